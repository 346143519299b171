"""How long the whole book takes to build: cold, and after the code of one chapter changes."""

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import nbformat

ROOT = Path(__file__).resolve().parent.parent
CHAPTER = "notebooks/axial/04-tension-chord.ipynb"
BUILD = "from pathlib import Path; from concretebook.publish.build import build; build(Path('_build'), source=Path())"


def timed_build(source: Path) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", BUILD], cwd=source, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def measure() -> list[tuple[str, str, str, str, bool]]:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder)
        for name in ("book", "notebooks"):
            shutil.copytree(ROOT / name, source / name)
        for name in ("_config.yml", "_toc.yml"):
            shutil.copy(ROOT / name, source)
        cold = timed_build(source)
        chapter = nbformat.read(source / CHAPTER, 4)
        chapter.cells.append(nbformat.v4.new_code_cell("changed = True"))
        nbformat.write(chapter, source / CHAPTER)
        warm = timed_build(source)
    return [
        ("Building the whole book, cold", f"{cold:.0f} s", "", "under 240 s", cold < 240),
        ("Building after one chapter's code changes", f"{warm:.0f} s", f"{cold:.0f} s cold", "under 30 s", warm < 30),
    ]
