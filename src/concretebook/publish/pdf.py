"""Print the built book to one PDF through Chromium."""

import io
from html import escape
from pathlib import Path

from playwright.sync_api import Error as BrowserError
from playwright.sync_api import Page as Tab
from pypdf import PdfReader, PdfWriter

from concretebook.publish import PublishError
from concretebook.publish.chromium import chromium
from concretebook.publish.sources import Page

FILE_NAME = "concretebook.pdf"
TITLE = "Structural Concrete, Live"
TEXT_WIDTH = 658  # px: A4 less the margins in book.css

PREPARE = """async (firstPage) => {
  const article = document.querySelector("article");
  await window.concretebook?.preparePrint();
  for (const fold of article.querySelectorAll("details:is(.fold, .cb-solution, .sd-dropdown)")) fold.open = true;
  // A link to another page would point into this computer's folders.
  for (const link of document.querySelectorAll("a[href]")) {
    if (link.protocol === "file:" && link.pathname !== location.pathname) link.removeAttribute("href");
  }
  for (const image of document.images) image.loading = "eager";
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  article.offsetHeight; // lay the page out, so that the fonts of unfolded formulas start to load
  await document.fonts.ready;
  // Paper cannot scroll.
  for (const box of article.querySelectorAll("div.math, .pst-scrollable-table-container")) {
    if (box.scrollWidth > box.clientWidth + 1) box.style.zoom = (0.98 * box.clientWidth) / box.scrollWidth;
  }
  const numbering = document.head.appendChild(document.createElement("style"));
  numbering.textContent = `@page :first { counter-increment: page ${firstPage}; }`;
  const title = article.querySelector("h1").cloneNode(true);
  for (const extra of title.querySelectorAll(".headerlink, .katex-mathml")) extra.remove();
  return title.textContent;
}"""
FRONT = """<!DOCTYPE html><html lang="en"><meta charset="utf-8"><style>
@page {{ size: A4; margin: 24mm 28mm; }}
body {{ font: 11pt/1.45 Charter, "Bitstream Charter", Georgia, serif; }}
header {{ padding-top: 70mm; break-after: page; font-size: 14pt; }}
h1 {{ font-size: 32pt; font-weight: normal; border-bottom: 1pt solid; }}
h3 {{ font-size: 11pt; margin: 1em 0 0.2em; }}
div {{ display: flex; justify-content: space-between; gap: 2em; }}
</style><header><h1>{title}</h1><p>A textbook on the mechanics of reinforced concrete</p>
<p>The calculators are printed at their starting values.</p></header><h2>Contents</h2>{contents}</html>"""


def write_pdf(site: Path, pages: list[Page]) -> Path:
    """Print the pages in order, with a title page, contents, page numbers and bookmarks."""
    try:
        with chromium() as browser:
            tab = browser.new_page(viewport={"width": TEXT_WIDTH, "height": 1000}, color_scheme="light")
            tab.set_default_timeout(120_000)
            tab.emulate_media(media="print")
            book = _assemble(tab, site, pages)
    except BrowserError as error:
        raise PublishError(f"Chromium could not print the book: {error.message.splitlines()[0]}") from error
    book.add_metadata({"/Title": TITLE})
    book.write(site / FILE_NAME)
    return site / FILE_NAME


def _assemble(tab: Tab, site: Path, pages: list[Page]) -> PdfWriter:
    chapters = []
    contents, part, number = "", "", 1
    for page in pages:
        print(f"printing {page.name}", flush=True)
        tab.goto((site / f"{page.name}.html").as_uri())
        title = tab.evaluate(PREPARE, number)
        chapters.append((title, printed := _print(tab)))
        if page.part != part:
            part = page.part
            contents += f"<h3>{escape(part)}</h3>"
        contents += f"<div><span>{escape(title)}</span><span>{number}</span></div>"
        number += len(printed.pages)
    tab.goto("about:blank")
    tab.set_content(FRONT.format(title=TITLE, contents=contents))
    book = PdfWriter(clone_from=_print(tab))
    front_pages = len(book.pages)
    for title, printed in chapters:
        book.append(printed, outline_item=title)
    book.set_page_label(0, front_pages - 1, style="/r")  # type: ignore[arg-type]
    book.set_page_label(front_pages, len(book.pages) - 1, style="/D")  # type: ignore[arg-type]
    return book


def _print(tab: Tab) -> PdfReader:
    return PdfReader(io.BytesIO(tab.pdf(prefer_css_page_size=True, print_background=True)))
