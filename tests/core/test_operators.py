"""The numeric operators, in NumPy and in JavaScript, on functions whose answers are known."""

import math

import numpy as np
import pytest

from concretebook.authoring import Calculator


def model(formula, id):
    m = Calculator(id, "Operators")
    m.input("a", "a", "parameter", "", 2, slider=(1, 9), valid="-100 <= a <= 100")
    for key in "xyz":
        m.variable(key, key, "variable", "")
    m.step("answer", "r", "answer", "", formula, source="Test", unsolved="There is none for {a}.")
    m.step("twice", "t", "twice the parameter", "", "2 * a", source="Test")
    m.step("flag", "f", "which side", "", "1 if answer > 1 else 2", source="Test")
    return m


KNOWN = {
    "root(x^2 - a, x, 0, 10)": math.sqrt,
    "root(a - x, x, 10, 0)": lambda a: a,
    "root(x - a, x, a, 20)": lambda a: a,
    "root(sign(x - a), x, 0, 10.5)": lambda a: a,
    "root(1 / x - a, x, 0, 5)": lambda a: 1 / a,
    "integral(exp(x), x, 0, a)": math.expm1,
    "integral(a, x, 1, 3, points=2)": lambda a: 2 * a,
    "integral(integral(x * y, y, 0, x), x, 0, a)": lambda a: a**4 / 8,
    "total(x^2, x, 1, a)": lambda a: a * (a + 1) * (2 * a + 1) / 6,
    "total(x, x, 1, -a)": lambda a: 0,
    "maximum(x * (a - x), x, 0, 10)": lambda a: a * a / 4,
    "argmin(abs(x - a), x, 0, 10.3)": lambda a: a,
    "minimum(x + a, x, 1, 2)": lambda a: a + 1,
    "maximum(x if x < a else nan, x, 0, 10.3)": lambda a: a,
    "argmax(max(1 - (x - 0.5)^2, 1.01 - abs(x - a - 1)), x, 0, 10.3)": lambda a: a + 1,
    "root(integral(root(z^2 - y^4, z, 0, 100), y, 0, x) - a, x, 0, 5)": lambda a: math.cbrt(3 * a),
    "maximum(root(y - x * (a - x), y, -200, 200), x, 0, 10)": lambda a: a * a / 4,
}


@pytest.mark.parametrize("formula", KNOWN)
def test_known_answers(formula, engine):
    m, values = model(formula, formula), [2, 3, 7]
    expected = pytest.approx([KNOWN[formula](a) for a in values], rel=1e-7)
    assert [m(a=a).answer for a in values] == expected
    assert m(a=np.reshape(values, (3, 1))).answer.ravel() == expected
    assert [engine.on_outcome(m, {"a": a})["values"]["answer"] for a in values] == expected


@pytest.mark.parametrize("formula", ["root(x^2 - a, x, 0, 10)", "maximum(sqrt(a - x), x, 0, 1)", "sqrt(a)"])
def test_no_solution_is_named_and_picks_no_branch(formula, engine):
    m = model(formula, "unsolved " + formula)
    result = m(a=-4)
    assert result.twice == -8
    assert result.outputs == {"answer": None, "twice": -8, "flag": None}
    assert result.warnings == ["answer has no solution. There is none for −4."]
    with pytest.raises(ValueError, match=r"flag has no solution\. There is none"):
        result["flag"]
    assert list(engine.on_outcome(m, {"a": -4})["unsolved"]) == ["answer", "flag"]
    several = m(a=[4, -4, 9])
    assert np.isnan(several.flag).tolist() == [False, True, False]
    assert several.warnings == ["In 1 of 3 cases, first at [1]: answer has no solution. There is none for −4."]
