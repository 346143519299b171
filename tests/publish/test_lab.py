import pytest
from support.small_book import CHAPTER, write_chapter, write_small_book

from concretebook.core.errors import InputError
from concretebook.publish.lab import RECORD, copy_book

NOTEBOOK = f"{CHAPTER}.ipynb"


@pytest.fixture
def source(tmp_path):
    return write_small_book(tmp_path / "source")


def test_the_copy_has_the_pages_that_the_notebooks_link_to(source, tmp_path):
    assert copy_book(source, tmp_path / "copy") == []
    references = (tmp_path / "copy" / NOTEBOOK).parent / "../../book/references.md"
    assert "Sigrist, V. (1995)" in references.read_text(encoding="utf-8")


def test_an_edited_file_is_kept_and_an_unedited_one_is_updated(source, tmp_path):
    copy = tmp_path / "copy"
    copy_book(source, copy)
    (copy / NOTEBOOK).write_text("my work")
    write_chapter(source, "# A new edition")
    (source / "book/welcome.md").write_text("# New")
    for _ in range(2):
        assert copy_book(source, copy) == [NOTEBOOK]
    assert (copy / NOTEBOOK).read_text() == "my work"
    assert (copy / "book/welcome.md").read_text() == "# New"


@pytest.mark.parametrize("record", ["", "[1]", "null"])
def test_a_damaged_record_overwrites_nothing(source, tmp_path, record):
    copy = tmp_path / "copy"
    copy_book(source, copy)
    (copy / NOTEBOOK).write_text("my work")
    (copy / RECORD).write_text(record)
    assert copy_book(source, copy) == [NOTEBOOK]


def test_a_file_is_not_a_folder(source):
    with pytest.raises(InputError, match="is a file"):
        copy_book(source, source / "_toc.yml")
