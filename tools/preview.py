"""Build one page of the book, and check how it looks.

python tools/preview.py notebooks/axial/04-tension-chord.ipynb OUT_DIR [--shots]

With --shots, screenshots go to OUT_DIR/shots/ (wide and light; phone and dark), and console errors,
raw LaTeX and anything wider than the screen are printed.
"""

import argparse
import sys
from pathlib import Path

from playwright.sync_api import Browser

from concretebook.core.errors import InputError
from concretebook.publish import PublishError
from concretebook.publish.build import WORK, build
from concretebook.publish.chromium import chromium
from concretebook.publish.sources import book_source

# Width, height of a slice and theme. Phone slices are narrow, so they may be tall.
VIEWS = {"wide": (1400, 1500, "light"), "phone": (360, 1900, "dark")}
FAULTS = (Path(__file__).parent.parent / "tests/support/page_faults.js").read_text(encoding="utf-8")


def photograph(browser: Browser, page: Path, shots: Path, view: str) -> list[str]:
    width, height, theme = VIEWS[view]
    tab = browser.new_page(viewport={"width": width, "height": 900}, color_scheme=theme)
    tab.set_default_timeout(180_000)
    faults = []
    tab.on("console", lambda message: message.type == "error" and faults.append(f"console: {message.text}"))
    tab.on("pageerror", lambda error: faults.append(f"script error: {error}"))
    tab.goto(page.as_uri())
    faults += tab.evaluate(FAULTS)
    total = tab.evaluate("document.documentElement.scrollHeight")
    for number, top in enumerate(range(0, total, height), 1):
        clip = {"x": 0, "y": top, "width": width, "height": min(height, total - top)}
        tab.screenshot(path=shots / f"{view}-{number:02}.png", clip=clip, full_page=True)
    print(f"{shots}/{view}-01.png to {view}-{number:02}.png")
    tab.close()
    return [f"{view}: {fault}" for fault in faults]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("page", type=Path)
    parser.add_argument("directory", type=Path)
    parser.add_argument("--shots", action="store_true")
    arguments = parser.parse_args()
    page, site = arguments.page.resolve(), arguments.directory.resolve()
    source = next((folder for folder in page.parents if (folder / "_config.yml").exists()), None)
    if source is None:
        parser.error(f"{page} is not inside a book such as {book_source()}")
    name = page.relative_to(source).with_suffix("").as_posix()
    built = site / f"{name}.html"
    faults = []
    if (site / WORK).is_dir():
        built.unlink(missing_ok=True)  # never photograph an earlier build
    try:
        build(site, source=source, pages=[name])
    except (PublishError, InputError) as error:
        faults.append(str(error))
    if arguments.shots and (site / WORK).is_dir() and built.exists():
        shots = site / "shots"
        shots.mkdir(exist_ok=True)
        with chromium() as browser:
            for view in VIEWS:
                for older in shots.glob(f"{view}-*.png"):
                    older.unlink()
                faults += photograph(browser, built, shots, view)
    print(*faults or ["No faults found."], sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
