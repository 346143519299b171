"""Screenshot every figure of some calculators onto contact sheets, to be looked over.

python tools/shots.py OUT_DIR ID [ID ...]     each figure: wide, on a dark phone, and in matplotlib
python tools/shots.py OUT_DIR ID --ends       each figure with each featured slider at both ends, and each preset
"""

import argparse
import base64
import shutil
from html import escape
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

import concretebook as cb
from concretebook.views.page import calculator_html
from concretebook.views.plot import svg
from concretebook.views.widget import STATIC

SLIDE = """(slider, end) => {
    slider.value = slider[end];
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type));
}"""


def standalone_page(body: str, theme: str = "light") -> str:
    """A page with nothing on it but calculators."""
    links = "".join(
        f'<link rel="stylesheet" href="{(STATIC / name).as_uri()}">' for name in ("katex/katex.css", "concretebook.css")
    )
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Calculator</title>{links}'
    script = f'<script src="{(STATIC / "concretebook.js").as_uri()}"></script>'
    return f'<!doctype html><html lang="en" data-theme="{theme}"><head>{head}{script}</head><body>{body}</body></html>'


def _tile(picture: bytes, caption: str, kind: str = "png") -> str:
    source = f"data:image/{kind};base64,{base64.b64encode(picture).decode()}"
    style = "display:inline-block;margin:3px;vertical-align:top"
    return f'<figure style="{style}">{escape(caption)}<br><img src="{source}"></figure>'


def _show_figure(page: Page, index: int, count: int) -> None:
    if count > 1:
        page.locator(".cb-tabs button").nth(index).click()


def _defaults(page: Page, calculator: cb.Calculator) -> dict[str, list[str]]:
    rows: list[list[str]] = [[] for _ in calculator.figures]
    for width, theme in ((900, "light"), (360, "dark")):
        page.set_viewport_size({"width": width, "height": 740})
        page.evaluate("theme => document.documentElement.dataset.theme = theme", theme)
        for index, row in enumerate(rows):
            _show_figure(page, index, len(rows))
            row.append(_tile(page.locator(".cb-body" if width == 900 else ".cb-stage").screenshot(), ""))
    for figure, row in zip(calculator.figures, rows, strict=True):
        row += [_tile(svg(calculator.figure(figure.name)).encode(), "", "svg+xml"), "<br>"]
    return {calculator.id: [tile for row in rows for tile in row]}


def _ends(page: Page, calculator: cb.Calculator) -> dict[str, list[str]]:
    page.set_viewport_size({"width": 470, "height": 700})
    sheets: dict[str, list[str]] = {}
    for index, figure in enumerate(calculator.figures):
        _show_figure(page, index, len(calculator.figures))
        tiles = sheets[f"{calculator.id}-{figure.name}-ends"] = []
        for key in calculator.procedure.grid if calculator.procedure else calculator.main_inputs:
            for end in calculator.inputs[key].options or ("min", "max"):
                page.click("[data-action=reset]")
                if calculator.inputs[key].options:
                    page.select_option(f"[data-input={key}] select", end)
                else:
                    page.locator(f"[data-input={key}] [type=range]").first.evaluate(SLIDE, end)
                tiles.append(_tile(page.locator(".cb-frame").screenshot(), f"{key}: {end}"))
        for name in calculator.presets:
            page.select_option(".cb-header select", label=name)
            tiles.append(_tile(page.locator(".cb-frame").screenshot(), name[:50]))
    return sheets


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("directory", type=Path)
    parser.add_argument("ids", nargs="+")
    parser.add_argument("--ends", action="store_true")
    arguments = parser.parse_args()
    arguments.directory.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.on("pageerror", lambda error: print("Script error:", error))
        page.on("console", lambda message: print("Console:", message.text))
        for calculator in map(cb.calculator, arguments.ids):
            path = arguments.directory.resolve() / f"{calculator.id}.html"
            path.write_text(standalone_page(calculator_html(calculator)), encoding="utf-8")
            page.goto(path.as_uri())
            for name, tiles in (_ends if arguments.ends else _defaults)(page, calculator).items():
                page.set_viewport_size({"width": 1830, "height": 300})
                page.set_content("".join(tiles))
                page.screenshot(path=arguments.directory / f"{name}.png", full_page=True)
                print(arguments.directory / f"{name}.png")


if __name__ == "__main__":
    main()
