"""Formulas keep their written form, and mean the same in every translation."""

import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st
from support import pocket_calculator

import concretebook as cb
from concretebook.authoring import Calculator
from concretebook.axial import tension_chord
from concretebook.core import dimensions
from concretebook.core.errors import ModelError
from concretebook.core.numbers import number_text
from concretebook.core.printing import formula_text
from concretebook.core.syntax import parse


def model(formula, unit=""):
    m = Calculator(f"formula {formula}", "A formula")
    m.input("a", "a", "a length", "mm", -1.7, slider=(-9, 9), valid="-99 < a < 99")
    m.input("b", "b", "a stress", "MPa", 2.3, slider=(-9, 9), valid="-99 < b < 99")
    m.step("y", "y", "result", unit, formula, source="Test")
    return m


def combined(parts):
    forms = ["({} + {})", "({} - {})", "{} * {}", "{} / (1 + abs({}))", "-{} * {}", "({})^2 - {}", "min({}, {})"]
    forms += ["sin({})^2 * {}", "({} if a < b else {})", "atan({}) - {}", "({} if a > b or b < 0 else {})"]
    return st.builds(str.format, st.sampled_from(forms), parts, parts)


formulas = st.recursive(st.sampled_from(["a", "b", "2", "0.35", "pi"]), combined, max_leaves=7)


@given(formulas)
def test_all_translations_agree(engine, formula):
    m = model(formula)
    result = m()
    expected = pytest.approx(result.y, rel=1e-9, abs=1e-9)
    assert engine.on_outcome(m, {})["values"]["y"] == expected
    assert float(m.formula("y").subs({"a": -1.7, "b": 2.3})) == expected
    assert model(formula_text(parse(formula)))().y == expected
    (line,) = result.working()
    if line.numbers:
        assert pocket_calculator.evaluate(line.numbers.latex) == pytest.approx(result.y, rel=1e-3, abs=1e-9)


def test_the_working_keeps_the_order_and_brackets_negative_numbers():
    assert model("b - 2 * a + a^2")().working()[0].text == "y = b - 2 * a + a^2 = 2.3 - 2 * (−1.7) + (−1.7)^2 = 8.59"


def test_a_difference_of_near_numbers_gets_more_digits():
    assert model("a - b")(a=1.234567, b=1.234).working()[0].text == "y = a - b = 1.234567 - 1.234 = 0.000567"


def test_only_the_branch_that_applies_is_printed_with_its_reason():
    line = tension_chord(sigma_sr=100).working()[-1]
    assert (line.branch, line.text, line.why.text) == ("uncracked", "w_r = 0 mm", "sigma_sr < sigma_sr0 (100 < 124)")


@given(
    st.floats(allow_nan=False, allow_infinity=False, min_value=-1e30, max_value=1e30, allow_subnormal=False),
    st.integers(1, 12),
)
def test_numbers_print_alike_in_both_languages(engine, value, digits):
    assert engine.run("concretebook.numberText(value, digits)", value=value, digits=digits) == number_text(
        value, digits
    )


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.00004315476, "0.00004315"),
        (205000, "205\u202f000"),
        (1.0005, "1.001"),
        (-4.2e-9, "−4.2·10⁻⁹"),
        (9999.9, "10\u202f000"),
    ],
)
def test_significant_figures(value, text):
    assert number_text(value) == text


@pytest.mark.parametrize(
    ("formula", "unit"), [("a + b", "mm"), ("a * b", "MPa"), ("sqrt(a)", "mm"), ("exp(a)", ""), ("a + 1", "mm")]
)
def test_mixed_dimensions_are_found(formula, unit):
    m = model(formula, unit)
    with pytest.raises(ModelError, match="mixes"):
        dimensions.check_step(m, m.steps["y"])


@pytest.mark.parametrize("formula", ["c + 1", "a +", "a.real", "__import__('os')", "sqrt(a, b)", "a // b"])
def test_a_faulty_formula_is_refused_when_it_is_declared(formula):
    with pytest.raises(ModelError):
        model(formula)


def test_a_wrong_derivation_is_caught():
    d = cb.Derivation(tension_chord)
    d_s, rho = d.symbols("d_s rho")
    assert "s_{r0}" in repr(d.confirm("s_r0", d_s * (1 - rho) / (4 * rho)))
    with pytest.raises(ModelError, match="differs"):
        d.confirm("s_r0", d_s / (4 * rho))
    with pytest.raises(ModelError, match="differs"):
        d.tidy("x", d_s / rho, "rho / d_s")


def test_formula_is_in_the_inputs_and_ready_for_algebra():
    d_s, rho = sp.symbols("d_s rho")
    assert sp.simplify(tension_chord.formula("s_r0") - d_s * (1 / rho - 1) / 4) == 0
    assert {symbol.name for symbol in tension_chord.formula("w_r").free_symbols} <= set(tension_chord.inputs)


def test_a_function_is_printed_for_the_chosen_option_only():
    lines = {line.key: line.text for line in cb.calculator("push-off")(law="walraven").working()}
    assert lines["sigma_law"].endswith("= sigma_walraven")


def test_a_number_that_is_added_to_an_angle_gets_a_degree_sign():
    lines = {line.key: line for line in cb.calculator("modified-coulomb")().working()}
    assert lines["beta_opt"].formula.latex == r"45^\circ - \frac{\varphi}{2}"
