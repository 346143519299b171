from pypdf import PdfReader
from support.small_book import write_small_book

from concretebook.publish.build import build
from concretebook.publish.pdf import FILE_NAME, write_pdf
from concretebook.publish.sources import Page


def test_the_pdf_has_every_page_in_order_with_its_solutions(chromium_path, tmp_path):
    build(tmp_path / "site", source=write_small_book(tmp_path / "source"), pdf=True)
    book = PdfReader(tmp_path / "site" / FILE_NAME)
    assert [bookmark.title for bookmark in book.outline] == ["Welcome", "1. A tie", "References"]
    number = book.get_destination_page_number(book.outline[1])
    chapter = book.pages[number].extract_text()
    assert "Equilibrium settles it." in chapter
    assert "\\sigma" not in chapter
    assert book.page_labels[number] == "2" and "2" in chapter.splitlines()
    links = [note.get_object().get("/A", {}).get("/URI", "") for page in book.pages for note in page.annotations or []]
    assert not any(link.startswith("file:") for link in links)


def test_a_live_chapter_prints_without_the_menus(chromium_path, site):
    book = PdfReader(write_pdf(site, [Page("notebooks/axial/04-tension-chord", "")]))
    text = "".join(page.extract_text() for page in book.pages[2:])
    assert "MPa" in text and "\\frac" not in text
    assert "Search" not in text
