"""A page that holds nothing but some calculators or exercises, for tests that need no built book."""

from pathlib import Path

import pytest

from concretebook.views.widget import STATIC

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"


def write_page(folder, body, theme="light"):
    """Returns the page's address."""
    sheets = [(STATIC / name).as_uri() for name in ("katex/katex.css", "concretebook.css")]
    path = folder / "page.html"
    path.write_text(
        f'<!doctype html><html lang="en" data-theme="{theme}"><meta charset="utf-8"><title>Test</title>'
        '<meta name="viewport" content="width=device-width">'
        + "".join(f'<link rel="stylesheet" href="{sheet}">' for sheet in sheets)
        + f'<script src="{(STATIC / "concretebook.js").as_uri()}"></script><main><h1>Test</h1>{body}</main></html>',
        encoding="utf-8",
    )
    return path.as_uri()


def assert_fits_and_is_accessible(page):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if not AXE.exists():
        pytest.skip("axe-core is not installed: run npm install")
    page.add_script_tag(path=AXE)
    found = page.evaluate("axe.run({include: ['.cb'], exclude: ['.katex-html']}, {preload: false})")["violations"]
    assert [(item["id"], item["nodes"][0]["html"]) for item in found] == []
