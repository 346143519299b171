"""Write chapters as MyST text, and store notebooks with only the results that nbval compares.

python tools/notebook.py draft FILE.md NOTEBOOK.ipynb    text to notebook, executed and stored
python tools/notebook.py text NOTEBOOK.ipynb FILE.md     notebook to text
python tools/notebook.py store NOTEBOOK.ipynb ...        execute and store
"""

import argparse
import hashlib
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
TEXT_TYPES = {"text/plain", "text/latex", "text/markdown", "text/html"}
NOT_COMPARED = "nbval-ignore-output"


def tidy(notebook: NotebookNode) -> None:
    """Give the notebook its standard metadata, and each cell an id that depends on its text alone."""
    notebook.metadata = nbformat.from_dict(METADATA)
    notebook.nbformat, notebook.nbformat_minor = 4, 5
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        digest = hashlib.sha256(cell.source.encode()).hexdigest()[:8]
        seen[digest] += 1
        cell.id = digest if seen[digest] == 1 else f"{digest}-{seen[digest]}"
        tags = [tag for tag in cell.metadata.get("tags", []) if tag != NOT_COMPARED]
        cell.metadata = nbformat.from_dict({"tags": tags} if tags else {})
        if cell.cell_type == "code" and not {"derivation", "shown"} & set(tags):
            cell.metadata["jupyter"] = {"source_hidden": True}


def is_text(output: NotebookNode) -> bool:
    data = output.get("data", {})
    return set(data) <= TEXT_TYPES and not re.search(r"<(img|svg|script)\b", data.get("text/html", ""))


def keep_text(cell: NotebookNode) -> None:
    """Drop images and widgets. nbval still runs such a cell, but has nothing to compare it with."""
    kept = [output for output in cell.outputs if is_text(output)]
    if len(kept) < len(cell.outputs):
        cell.metadata.setdefault("tags", []).append(NOT_COMPARED)
    cell.outputs = kept
    for output in kept:
        if "text/plain" in output.get("data", {}):
            output.data["text/plain"] = re.sub(r"at 0x[0-9a-fA-F]+", "at ADDRESS", output.data["text/plain"])


def store(notebook: NotebookNode, path: Path) -> None:
    """Execute the notebook in an empty folder, as a reader might, and write it."""
    tidy(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    with tempfile.TemporaryDirectory() as folder:
        NotebookClient(
            notebook,
            timeout=600,
            record_timing=False,
            coalesce_streams=True,
            skip_cells_with_tag="nbval-skip",
            resources={"metadata": {"path": folder}},
            extra_arguments=["--log-level=ERROR"],
        ).execute()
    tidy(notebook)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            keep_text(cell)
            for output in cell.outputs:
                if output.get("name") == "stderr":
                    print(f"{path}: a cell wrote to stderr, which fails the build:\n{output.text}", file=sys.stderr)
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, path)


def as_text(notebook: NotebookNode) -> str:
    tidy(notebook)
    for cell in notebook.cells:
        cell.metadata.pop("jupyter", None)
    return jupytext.writes(notebook, fmt="md:myst")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=["draft", "text", "store"])
    parser.add_argument("paths", nargs="+", type=Path)
    arguments = parser.parse_args()
    suffixes = [path.suffix for path in arguments.paths]
    expected = {"draft": [".md", ".ipynb"], "text": [".ipynb", ".md"], "store": [".ipynb"] * len(suffixes)}
    if suffixes != expected[arguments.command]:
        parser.error(f"{arguments.command} takes {' '.join('FILE' + s for s in expected[arguments.command])}")
    try:
        if arguments.command == "draft":
            draft, target = arguments.paths
            store(jupytext.reads(draft.read_text(encoding="utf-8"), fmt="md:myst"), target)
        elif arguments.command == "text":
            source, target = arguments.paths
            target.write_text(as_text(nbformat.read(source, 4)), encoding="utf-8")
        else:
            for path in arguments.paths:
                store(nbformat.read(path, 4), path)
    except CellExecutionError as error:
        sys.exit(re.sub(r"\x1b\[[0-9;]*m", "", str(error)))


if __name__ == "__main__":
    main()
