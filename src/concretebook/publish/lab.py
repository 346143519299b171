"""Give the reader a copy of the notebooks, and open it in JupyterLab."""

import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from concretebook.core.errors import InputError
from concretebook.publish import PublishError, require
from concretebook.publish.sources import book_source

DEFAULT_FOLDER = "concretebook-notebooks"
RECORD = ".concretebook-copies.json"  # the fingerprint of each file as it was copied


def lab(directory: Path | None = None, *, launch: bool = True) -> None:
    """Copy the notebooks and the pages that they link to, then run JupyterLab there."""
    require("opening the notebooks", "jupyterlab", "jupyterlab_myst", "pybtex")
    directory = Path(directory or DEFAULT_FOLDER).expanduser().resolve()
    for name in copy_book(book_source(), directory):
        print(f"Kept your {name}. Delete or rename it to get the book's version.")
    print(f"The notebooks are in {directory / 'notebooks'}. Open one and choose Run > Run All Cells.", flush=True)
    if launch:
        _run_jupyterlab(directory)


def copy_book(source: Path, directory: Path) -> list[str]:
    """Copy what is missing and update what is unedited. Returns the edited files, which are left alone."""
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory} is a file: the notebooks need a folder")
    if directory == source.resolve():
        return []
    record = _read_record(directory / RECORD)
    kept = []
    try:
        for name, content in _files(source):
            target = directory / name
            if target.exists() and _fingerprint(target.read_bytes()) not in (_fingerprint(content), record.get(name)):
                kept.append(name)
                continue
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
            record[name] = _fingerprint(content)
        (directory / RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    except OSError as error:
        raise PublishError(f"cannot copy the notebooks to {error.filename}: {error.strerror}") from error
    return kept


def _files(source: Path) -> Iterator[tuple[str, bytes]]:
    from concretebook.publish import calculator_pages, references

    generated = {
        "book/references.md": lambda: references.listing(references.read_entries(source)[0]),
        "book/calculators.md": lambda: calculator_pages.listing(source, linked=False),
    }
    for path in sorted([*source.glob("notebooks/**/*"), *source.glob("book/**/*")]):
        relative = path.relative_to(source)
        if path.is_file() and not any(part.startswith((".", "__")) for part in relative.parts):
            name = relative.as_posix()
            yield name, path.read_bytes() + (f"\n{generated[name]()}\n".encode() if name in generated else b"")


def _fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_record(path: Path) -> dict[str, str]:
    """Without a readable record, every file that differs counts as edited."""
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads(path.read_text(encoding="utf-8")))
    return {}


def _run_jupyterlab(directory: Path) -> None:
    as_root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []  # as in a container
    with subprocess.Popen([sys.executable, "-P", "-m", "jupyterlab", *as_root], cwd=directory) as process:
        while process.poll() is None:
            with suppress(KeyboardInterrupt):  # JupyterLab gets Ctrl+C too, and asks before it stops
                process.wait()
    if process.returncode > 0:
        raise PublishError(f"JupyterLab stopped with status {process.returncode}: its messages are above")
