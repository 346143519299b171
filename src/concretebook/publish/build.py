"""Build the book into a folder."""

import io
import re
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from concretebook.core.errors import InputError
from concretebook.publish import PublishError, require
from concretebook.publish.sources import book_source, contents

WORK = ".concretebook"  # holds the cache, and marks the folder as ours
BUILD_MODULES = ("jupyter_book", "py_mini_racer")


def build(
    directory: Path, *, pdf: bool = False, source: Path | None = None, pages: Sequence[str] | None = None
) -> None:
    """Write the book to `directory`, whose `index.html` opens it. A warning fails the build.

    `source` is a folder with `_config.yml` and `_toc.yml` (default: this book). `pages` builds only those,
    named as in `_toc.yml`, and tolerates links to the rest.
    """
    require("building the book", *BUILD_MODULES)
    if pdf:
        require("writing the PDF", "playwright", "pypdf")
        from concretebook.publish.chromium import require_chromium

        require_chromium()  # before the long part
    source = (source or book_source()).resolve()
    directory = Path(directory).expanduser().resolve()
    work = claim(directory)
    toc = _partial_toc(source, pages, work) if pages else source / "_toc.yml"

    # Sphinx warns only about the pages that it reads, so after a failed build it must read them all again.
    finished = work / "finished"
    afresh = not finished.exists()
    finished.unlink(missing_ok=True)
    print(f"Building the book in {directory}" + (" (the first time takes a few minutes)" if afresh else ""), flush=True)
    warnings = _run_sphinx(source, directory, toc, partial=bool(pages), afresh=afresh)
    if warnings:
        print(*warnings, sep="\n", flush=True)
        raise PublishError(f"the build gave {len(warnings)} warning(s), the first: {warnings[0].splitlines()[0]}")
    finished.touch()
    print(f"Built {directory / 'index.html'}", flush=True)

    if pdf:
        from concretebook.publish.pdf import write_pdf

        print(f"Wrote {write_pdf(directory, contents(toc))}", flush=True)


def claim(directory: Path) -> Path:
    """Take a folder that is new, empty or an earlier build. Returns its work folder."""
    work = directory / WORK
    try:
        if directory.exists() and not directory.is_dir():
            raise InputError(f"{directory} is a file: the book needs a new or empty folder")
        if directory.exists() and not work.is_dir() and any(directory.iterdir()):
            raise InputError(
                f"{directory} holds other files, which the build might overwrite: choose a new or empty folder"
            )
        work.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise PublishError(f"cannot write to {directory}: {error.strerror}") from error
    return work


def _partial_toc(source: Path, pages: Sequence[str], work: Path) -> Path:
    import yaml

    for page in pages:
        if not any((source / f"{page}{suffix}").is_file() for suffix in (".md", ".ipynb")):
            raise InputError(f"{page} is not a page: there is no such .md or .ipynb file in {source}")
    tree: dict[str, Any] = {"format": "jb-book", "root": pages[0]}
    if pages[1:]:
        tree["parts"] = [{"chapters": [{"file": page} for page in pages[1:]]}]
    toc = work / "_toc.yml"
    toc.write_text(yaml.safe_dump(tree), encoding="utf-8")
    return toc


def _run_sphinx(source: Path, directory: Path, toc: Path, *, partial: bool, afresh: bool) -> list[str]:
    """Run Sphinx with Jupyter Book's configuration, and return its warnings."""
    from jupyter_book.config import get_final_config
    from sphinx.application import Sphinx
    from sphinx.errors import SphinxError
    from sphinx.util.docutils import docutils_namespace, patch_docutils

    with redirect_stdout(sys.stderr):
        config, _ = get_final_config(user_yaml=source / "_config.yml", cli_config={"latex_individualpages": False})
    config["external_toc_path"] = toc.as_posix()
    if partial:
        config["include_patterns"] = [f"{page.name}.*" for page in contents(toc)]
        config["suppress_warnings"] = [*config["suppress_warnings"], "myst.xref_missing"]
    log = io.StringIO()
    try:
        with patch_docutils(None), docutils_namespace():
            work = directory / WORK / "sphinx"
            Sphinx(source, None, directory, work, "html", config, None, log, freshenv=afresh).build(force_all=afresh)
    except SphinxError as error:
        if isinstance(error.__cause__, PublishError):
            raise error.__cause__ from None
        raise PublishError(f"the build failed: {' '.join(str(error).split())}") from error
    except OSError as error:
        raise PublishError(f"the build failed: {error}") from error
    plain = re.sub(r"\x1b\[[0-9;]*m", "", log.getvalue())
    return [warning.strip() for warning in re.split(r"\n(?=.*(?:WARNING|ERROR|CRITICAL):)", plain) if warning.strip()]
