import base64
import re

import pytest
from support.terminal import run, tie

import concretebook as cb
from concretebook.commands.console import in_ascii
from concretebook.views import sheet, tex

FORMS = [sheet.as_text, sheet.as_markdown, lambda result: sheet.as_latex(result, {})]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_holds_the_whole_calculation(form):
    text = form(tie(N="810 kN", a=225, load="long"))
    for part in ("810", "225", "long term", "with creep", "1.6", "Geometry", "Hooke's law", cb.__version__):
        assert part in text
    assert "The tie cracks" in text
    assert "has no solution. The tie has failed." in text


def test_the_text_reads_as_by_hand():
    text = sheet.as_text(tie(N="80 kN")).replace("\u202f", " ")
    assert "  Stress [1]\n    sigma = N / (n * A_c) = 80 000 / (1 * 40 000) = 2 MPa\n" in text
    assert "[1] Equilibrium\n  [2] Hooke's law\n" in text


def test_prose_is_escaped_for_tex():
    assert tex.prose(r"5 % & a_b < $x_1 \le 2$") == r"5 \% \& a\_b $<$ $x_1 \le 2$"
    assert tex.prose("σ mm² ä") == r"\ensuremath{\sigma} mm\ensuremath{{}^{2}} \text{\"{a}}"


@pytest.mark.parametrize("id", cb.calculators())
def test_every_calculator_has_a_sheet_in_ascii(id):
    result = cb.calculator(id)()
    latex = sheet.as_latex(result, {figure.name: "figure.pdf" for figure in result.calculator.figures})
    assert latex.isascii()
    unescaped = re.sub(r"\\[\\{}$]", "", latex)
    assert unescaped.count("{") == unescaped.count("}")
    assert unescaped.count("$") % 2 == 0
    text = sheet.as_text(result)
    assert "\\" not in text
    assert in_ascii(text).count("?") == text.count("?")


def test_markdown_carries_its_figures():
    text = run("calc", "tension-chord", "--markdown").out
    pictures = re.findall(r"^\[figure-\d+\]: data:image/png;base64,(.*)$", text, re.MULTILINE)
    assert len(pictures) == text.count("![") == len(cb.calculator("tension-chord").figures) > 0
    assert all(base64.b64decode(picture).startswith(b"\x89PNG") for picture in pictures)


def test_latex_figures_overwrite_nothing(tmp_path):
    mine = tmp_path / f"tension-chord-{cb.calculator('tension-chord').figures[0].name}.pdf"
    mine.write_text("mine")
    for name in ("first.tex", "second.tex"):
        assert run("calc", "tension-chord", "--latex", "-o", tmp_path / name).status == 0
    assert mine.read_text() == "mine"
    used = re.findall(r"\\sheetfigure\{([\w-]+\.pdf)\}", (tmp_path / "second.tex").read_text())
    assert {path.name for path in tmp_path.glob("*.pdf")} == {mine.name, *used}
    assert used[0] == f"{mine.stem}-2.pdf"
    assert all((tmp_path / name).read_bytes().startswith(b"%PDF") for name in used)
