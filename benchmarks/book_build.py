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


def within(bar: float, label: str, source: Path) -> bool:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", BUILD], cwd=source, check=True, stdout=subprocess.DEVNULL)
    seconds = time.perf_counter() - start
    print(f"{label:36} {seconds:5.0f} s   bar {bar:3.0f} s   {'ok' if seconds < bar else 'MISSED'}", flush=True)
    return seconds < bar


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder)
        for name in ("book", "notebooks"):
            shutil.copytree(ROOT / name, source / name)
        for name in ("_config.yml", "_toc.yml"):
            shutil.copy(ROOT / name, source)
        cold = within(240, "The whole book, cold", source)
        chapter = nbformat.read(source / CHAPTER, 4)
        chapter.cells.append(nbformat.v4.new_code_cell("changed = True"))
        nbformat.write(chapter, source / CHAPTER)
        warm = within(30, "After one chapter's code changes", source)
    return 0 if cold and warm else 1


if __name__ == "__main__":
    sys.exit(main())
