"""Run a chapter for the book, and decide which of its code the reader sees."""

import json
import os
import re
import tempfile

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from concretebook.publish import PublishError

STATIC_ENVIRONMENT = {"CONCRETEBOOK_STATIC": "1"}


def _run_cells(notebook: NotebookNode) -> list[NotebookNode]:
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [cell for cell in code if "skip-execution" not in cell.metadata.get("tags", [])]


def code_of(text: str) -> list[str]:
    """The code that the build runs. Outputs depend on this alone, so new prose needs no new run."""
    return [cell.source for cell in _run_cells(nbformat.reads(text, 4))]


def run(name: str, code: list[str]) -> str:
    """Run the cells in an empty folder. Returns their outputs as JSON."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in code])
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        client = NotebookClient(
            notebook,
            timeout=600,
            startup_timeout=180,
            coalesce_streams=True,
            extra_arguments=["--log-level=ERROR"],
            resources={"metadata": {"path": folder}},
        )
        # With no kernel folders to search, the kernel is this Python, whatever else the user has installed.
        client.km = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        try:
            client.execute(env=os.environ | STATIC_ENVIRONMENT)
        except CellExecutionError as error:
            failed = next(cell for cell in notebook.cells if any(o.output_type == "error" for o in cell.outputs))
            reason = " ".join(re.sub(r"\x1b\[[0-9;]*m", "", f"{error.ename}: {error.evalue}").split())
            raise PublishError(f"{name}: the cell '{failed.source.splitlines()[0]}' failed with {reason}") from error
        except (CellTimeoutError, DeadKernelError) as error:
            raise PublishError(f"{name}: the kernel stopped or did not finish") from error
    return json.dumps([cell.outputs for cell in notebook.cells])


def for_the_book(text: str, outputs: str) -> str:
    """The notebook with fresh outputs, its derivations folded and its set-up code removed."""
    notebook = nbformat.reads(text, 4)
    for cell in notebook.cells:
        if cell.cell_type != "code":
            continue
        cell.outputs = []
        tags = cell.metadata.setdefault("tags", [])
        if "derivation" in tags:
            tags.append("hide-input")
        elif "shown" not in tags:
            tags.append("remove-input")
    for cell, fresh in zip(_run_cells(notebook), json.loads(outputs), strict=True):
        cell.outputs = fresh
    return json.dumps(notebook)
