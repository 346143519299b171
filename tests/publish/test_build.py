import shutil

import pytest
from bs4 import BeautifulSoup
from support.small_book import CHAPTER, PROSE, write_chapter, write_small_book

from concretebook import publish
from concretebook.core.errors import InputError
from concretebook.publish import PublishError, sources
from concretebook.publish.build import build
from concretebook.publish.computed import Computed
from concretebook.publish.lab import lab
from concretebook.publish.serve import serve


def article(site, page=CHAPTER):
    return BeautifulSoup((site / f"{page}.html").read_text(encoding="utf-8"), "html.parser").article


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small") / "Übung 1"
    build(folder / "site", source=write_small_book(folder / "source"))
    return folder / "site"


@pytest.fixture
def source(tmp_path):
    return write_small_book(tmp_path / "source")


def test_nothing_is_written_beside_the_site_or_in_the_source(built):
    assert sorted(path.name for path in built.parent.iterdir()) == ["site", "source"]
    assert {path.name for path in (built.parent / "source").iterdir()} == {
        "_config.yml",
        "_toc.yml",
        "book",
        "notebooks",
    }
    assert "book/welcome.html" in (built / "index.html").read_text()


def test_code_is_removed_folded_or_shown_by_its_tag(built):
    chapter = article(built)
    assert "set_up_only" not in chapter.text
    assert chapter.select_one(".output.stream").text.strip() == "42"
    assert "sympy.integrate" in chapter.select_one("details.hide").text
    assert "Show the SymPy code" in chapter.select_one("details.hide summary").text
    assert "never_run" in chapter.select_one(".tag_shown").text


def test_formulas_in_prose_and_in_outputs_are_typeset(built):
    formulas = article(built).select(".math")
    assert all(formula.select_one(".katex") for formula in formulas)
    sources = {formula.annotation.text for formula in formulas}
    assert {r"N = \sigma_s A_s", r"\displaystyle \frac{x^{2}}{2}"} <= sources
    assert r"0 < \sigma_s\text{,}" in sources, "a comma stays with its formula"


def test_chapters_are_numbered_and_their_sections_are_not(built):
    assert [number.text.strip() for number in article(built).select(".section-number")] == ["1."]


def test_a_citation_leads_to_its_entry(built):
    assert article(built).find("a", string="Sigrist (1995)")["href"] == "../../book/references.html#sigrist1995"
    entry = article(built, "book/references").select_one("#sigrist1995").parent.text
    assert entry == "Sigrist, V. (1995) Zum Verformungsvermögen von Stahlbetonträgern. Doctoral thesis. ETH Zürich."


def test_a_chapter_runs_again_only_when_its_code_changes(source, tmp_path, capsys):
    site = tmp_path / "site"
    build(site, source=source)
    assert f"ran {CHAPTER}" in capsys.readouterr().out

    write_chapter(source, PROSE + "\nA new sentence.")
    build(site, source=source)
    progress = capsys.readouterr().out
    assert "ran " not in progress and "reading book/references" not in progress
    assert "A new sentence." in article(site).text

    write_chapter(source, setup="print(43)")
    build(site, source=source)
    assert article(site).select_one(".output.stream").text.strip() == "43"


def test_the_cache_notices_a_changed_model(source, tmp_path, monkeypatch):
    package = shutil.copytree(sources.PACKAGE / "core", tmp_path / "package/core").parent
    monkeypatch.setattr(sources, "PACKAGE", package)

    def keys():
        computed = Computed(tmp_path, {CHAPTER: source / f"{CHAPTER}.ipynb"}, ["tie"])
        return {computed.outputs[CHAPTER].path, computed.calculators["tie"].path, computed.verification.path}

    before = keys()
    assert keys() == before
    (package / "core/errors.py").write_text("# changed")
    assert keys().isdisjoint(before)


def test_each_fault_in_a_page_fails_the_build_until_it_is_mended(source, tmp_path, capsys):
    faults = r"$\nonsense$ [x](../../book/references.md#nobody2000) [y](missing.ipynb)"
    write_chapter(source, PROSE + faults, setup="import sys; print('beware', file=sys.stderr)")
    for _ in range(2):
        with pytest.raises(PublishError, match="4 warning"):
            build(tmp_path / "site", source=source)
        report = capsys.readouterr().out
        assert all(word in report for word in ("nonsense", "nobody2000", "missing.ipynb", "stderr"))


def test_a_failing_cell_is_named_in_one_line(source, tmp_path):
    write_chapter(source, setup="1 / 0")
    with pytest.raises(PublishError, match=rf"^{CHAPTER}: the cell '1 / 0' failed with ZeroDivisionError[^\n]*$"):
        build(tmp_path / "site", source=source)


def test_one_page_builds_alone(source, tmp_path):
    build(tmp_path / "site", source=source, pages=["book/welcome"])
    assert "chapter 1" in article(tmp_path / "site", "book/welcome").text
    assert not (tmp_path / "site/notebooks").exists()


def test_a_folder_with_other_files_is_refused_and_left_alone(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(InputError, match="holds other files"):
        build(tmp_path)
    with pytest.raises(InputError, match="is a file"):
        build(tmp_path / "index.html")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("index.html", "mine")]


@pytest.mark.parametrize("command", [build, serve, lab])
def test_the_missing_extra_is_named(command, tmp_path, monkeypatch):
    monkeypatch.setattr(publish, "find_spec", lambda name: None)
    with pytest.raises(PublishError, match=r"\[book\]"):
        command(tmp_path / "new")
    assert not (tmp_path / "new").exists()
