"""The examples on the page for lecturers run as printed."""

import re
from pathlib import Path

import matplotlib
import pytest

from concretebook.views.page import calculator_html

PAGE = (Path(__file__).parents[1] / "book/lecturers.md").read_text(encoding="utf-8")
OWN_CALCULATOR, INTERACT = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


def test_a_calculator_of_ones_own():
    names = {}
    exec(OWN_CALCULATOR, names)
    result = names["m"]()
    assert result.l_b == pytest.approx(435 * 16 / (4 * 2.7))
    assert result.check(l_b=644)["l_b"].verdict == "correct"
    assert 'data-calculator="anchorage"' in calculator_html(names["m"])


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_interact_with_matplotlib():
    matplotlib.use("agg")
    names = {}
    exec(INTERACT, names)
    names["widths"](26)
    assert names["plt"].gca().lines[-1].get_ydata()[-1] == pytest.approx(0.43, abs=0.005)
    names["plt"].close("all")
