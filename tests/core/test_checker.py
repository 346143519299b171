"""The checker's verdicts and reasons. Expected values are worked here with plain arithmetic."""

import json
import math
from decimal import Decimal

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.authoring import Calculator, Solution, case
from concretebook.axial import materials, tension_chord
from concretebook.core.checker import check_rows
from concretebook.core.reading import read_text

AT_YIELD = tension_chord(sigma_sr=435)


def number(model, key, meaning, unit, default):
    model.input(key, "x", meaning, unit, default, slider=(0, 2 * default), valid=f"0 < {key}")


def make_web():
    m = Calculator("web", "A web")
    number(m, "d", "stirrup diameter", "mm", 10)
    number(m, "s", "spacing", "mm", 170)
    number(m, "z", "lever arm", "mm", 630)
    number(m, "f_sd", "design yield stress", "MPa", 435)
    number(m, "f_cd", "design strength", "MPa", 20)
    number(m, "theta", "strut angle", "°", 33)
    number(m, "V_d", "design shear", "kN", 270_000)
    m.step("A", "A", "area of two legs", "mm²", "2 * pi * d^2 / 4", source="Test")
    m.step("V_s", "V", "resistance of the stirrups", "kN", "A / s * z * f_sd * cot(theta)", source="Test")
    m.step("tau", "t", "shear strength", "MPa", "0.3 * sqrt(f_cd)", source="Test")
    m.step("V", "V", "resistance", "kN", "min(V_s, 500 * z * tau)", source="Test")
    m.step("reserve", "R", "reserve", "kN", "V - V_d", source="Test")
    m.step("holds", "h", "outcome", "", "1 if reserve > 0 else 0", source="Test", names={0: "fails", 1: "holds"})
    excess = [case("overloaded", "-reserve", "reserve < 0"), case("safe", 0)]
    m.step("excess", "e", "excess", "kN", excess, source="Test")
    m.step("gap", "g", "gap", "mm", "sqrt(s^2 - 200^2)", source="Test", unsolved="The stirrups are too close.")
    m.variable("x", "x", "trial", "mm")
    m.step("c", "c", "iterated length", "mm", "root(x^3 + x - 1000 * A, x, 0, 1000)", source="Test")
    m.step("l", "l", "length", "mm", "c + z / 10", source="Test")
    return m


WEB = make_web()
A = 2 * math.pi * 10**2 / 4
COT = 1 / math.tan(math.radians(33))
V_S = A / 170 * 630 * 435 * COT


def verdicts(result, **answers):
    return {key: found.verdict for key, found in result.check(**answers).items()}


def figures(value, count=3):
    return f"{value:.{count - 1}e}"


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (0.4337 * 1.0099, "correct"),
        (0.4337 * 0.9901, "correct"),
        (0.4337 * 0.985, "wrong"),
        ("0,43 mm", "correct"),
        ("0.4", "correct"),
        (0.4, "correct"),
        (np.float32(0.4), "correct"),
        ("0.40", "wrong"),
        (Decimal("0.40"), "wrong"),
        ("434 µm", "correct"),
        (pint.Quantity(0.04, "cm"), "correct"),
        (pint.Quantity(0.041, "cm"), "wrong"),
        (0, "wrong"),
        (1, "wrong"),
        (-0.434, "wrong"),
    ],
)
def test_one_per_cent_or_the_digits_typed(answer, verdict):
    found = AT_YIELD.check(w_r=answer)["w_r"]
    assert (found.verdict, found["verdict"], found.expected) == (verdict, verdict, AT_YIELD.w_r)


def test_a_match_keeps_the_first_significant_figure():
    assert verdicts(tension_chord(d_s=33, sigma_sr=435), w_r=1) == {"w_r": "wrong"}  # 0.55 mm
    assert verdicts(tension_chord(d_s=58, sigma_sr=435), w_r=1) == {"w_r": "correct"}  # 0.97 mm


def test_zero_matches_only_zero():
    uncracked = tension_chord(sigma_sr=100)
    assert [verdicts(uncracked, w_r=answer)["w_r"] for answer in (0, "0.00", 1e-6)] == ["correct", "correct", "wrong"]
    assert "wrong branch" in AT_YIELD.check(w_r=0)["w_r"].reason


@pytest.mark.parametrize(
    "keys", ["s_r0", "sigma_sr0", "w_r", "s_r0 w_r", "sigma_sr0 w_r", "s_r0 sigma_sr0", "s_r0 sigma_sr0 w_r"]
)
def test_the_shortcuts_of_example_1_alone_and_together(keys):
    published = {"s_r0": 245, "sigma_sr0": 109, "w_r": 0.46}
    report = AT_YIELD.check(**{key: published[key] for key in keys.split()})
    assert report.passed
    assert all(found.verdict == "shortcut" and "small ratio" in found.reason for found in report.values())


def test_a_shortcut_gives_its_error():
    assert "2.7 % higher" in AT_YIELD.check(s_r0=245)["s_r0"].reason
    assert "12 % lower" in AT_YIELD.check(sigma_sr0=109)["sigma_sr0"].reason


def test_a_sensitive_step_may_follow_from_rounded_values():
    result = WEB(V_d=385_000)
    assert pytest.approx(4925, rel=0.01) == V_S - 385_000
    assert verdicts(result, reserve=5000) == {"reserve": "correct"}  # 390 kN less 385 kN
    assert verdicts(result, V="390 kN", reserve="5.00 kN") == {"V": "correct", "reserve": "correct"}
    assert "rounded" in result.check(reserve=5000)["reserve"].reason
    assert verdicts(result, reserve=5600) == {"reserve": "wrong"}


def test_follows_names_the_readers_own_value():
    report = AT_YIELD.check(n=6.1, s_r0=300, w_r=figures(AT_YIELD.w_r * 300 / AT_YIELD.s_r0))
    assert [found.verdict for found in report.values()] == ["correct", "wrong", "follows"]
    assert "s_r0 = 300 mm" in report["w_r"].reason
    assert (report.passed, report.first_wrong) == (False, "s_r0")


def test_follows_along_the_second_form_and_only_from_values_that_matter():
    width = AT_YIELD.s_r0 * (2 * 435 - 200) / (2 * 205_000)
    report = AT_YIELD.check(sigma_sr0=200, eps_cm="0.5 ‰", w_r=figures(width))
    assert report["w_r"].verdict == "follows"
    assert "sigma_sr0" in report["w_r"].reason
    assert "eps_cm" not in report["w_r"].reason


def test_a_right_value_after_a_wrong_one_is_correct_and_a_second_slip_is_named():
    assert verdicts(AT_YIELD, s_r0=300, w_r=0.434) == {"s_r0": "wrong", "w_r": "correct"}
    found = AT_YIELD.check(s_r0=300, w_r=figures(300 * 435 / 205_000))["w_r"]
    assert (found.verdict, "tension stiffening" in found.reason) == ("wrong", True)


def test_follows_through_an_iteration():
    c = max(np.roots([1, 0, 1, -1000 * 300]).real)
    assert verdicts(WEB(), A=300, c=figures(c), l=figures(c + 63)) == {"A": "wrong", "c": "follows", "l": "follows"}


@pytest.mark.parametrize(
    ("result", "key", "value", "words"),
    [
        (WEB(), "V_s", V_S / 1000, "N and kN"),
        (WEB(), "reserve", V_S - 270, "V_d was entered in kN"),
        (WEB(), "V_s", V_S * 1000, "s was entered in metres"),
        (WEB(), "A", A / 4, "radius"),
        (WEB(), "A", A / math.pi, "factor π was left out"),
        (WEB(), "A", A / 10, "square of d"),
        (WEB(), "tau", 0.3 * 20, "square root of f_cd"),
        (WEB(), "V_s", V_S / COT / math.tan(33), "radians"),
        (WEB(), "V_s", V_S / COT**2, "tangent of theta was used in place of the cotangent"),
        (WEB(), "V_s", V_S * 500 / 435, "characteristic"),
        (WEB(), "tau", 0.3 * math.sqrt(30), "characteristic"),
        (WEB(), "V", 500 * 630 * 0.3 * math.sqrt(20), "wrong branch"),
        (WEB(), "excess", 270_000 - V_S, "“overloaded”"),
        (WEB(), "reserve", V_S + 270_000, "V_d in (V − V_d) has the wrong sign"),
        (WEB(), "reserve", 270_000 - V_S, "sign is reversed"),
        (WEB(), "reserve", V_S / COT - 270_000, "in V_s, the factor cot(theta) was left out"),
        (materials(), "f_cd", 30, "characteristic"),
        (AT_YIELD, "n", 205_000 / 33.6, "E_c was entered in GPa"),
        (AT_YIELD, "sigma_sr0", 2.9 * (1 / 2.6546 - 1 + 205 / 33.6), "rho was entered in per cent"),
        (AT_YIELD, "eps_sm", 1000 * AT_YIELD.eps_sm, "per mille"),
        (AT_YIELD, "eps_sm", 435 / 205_000, "Likely slip: the term delta_eps in"),
        (AT_YIELD, "s_r0", 119.2, "transfer length"),
        (AT_YIELD, "w_r", AT_YIELD.w_r / 2, "radius"),
    ],
)
def test_each_kind_of_slip_is_named(result, key, value, words):
    found = result.check(**{key: figures(value)})[key]
    assert found.verdict == "wrong"
    assert words in found.reason


def test_nothing_is_invented():
    found = AT_YIELD.check(w_r=0.777)["w_r"]
    assert (found.verdict, found.suspects) == ("wrong", ())
    assert found.reason == "No slip that the checker knows explains it. Expected 0.4337 mm; yours is 79 % higher."


def test_few_random_numbers_get_a_cause_even_at_the_end_of_a_long_chain():
    guesses = AT_YIELD.w_r * np.exp(np.random.default_rng(1).uniform(0.08, 1.2, 600) * np.tile([1, -1], 300))
    unit = tension_chord.outputs["w_r"].unit
    answers = [{"w_r": read_text(figures(guess), "w_r", unit)} for guess in guesses]
    reports = check_rows(tension_chord, [{"sigma_sr": 435.0}] * len(answers), answers)
    assert np.mean([bool(report["w_r"].suspects) for report in reports]) < 0.1


@given(st.floats(0.01, 0.03), st.floats(8, 40), st.floats(330, 435))
def test_a_calculation_to_three_figures_is_correct(rho, d_s, sigma_sr):
    def r(value):
        return float(figures(value))

    s_r0 = r(r(d_s) / 4 * (1 / r(rho) - 1))
    sigma_sr0 = r(2.9 * (1 / r(rho) - 1 + 6.10))
    w_r = r(s_r0 * (2 * r(sigma_sr) - sigma_sr0) / (2 * 205_000))
    result = tension_chord(rho=rho, d_s=d_s, sigma_sr=sigma_sr)
    assert set(verdicts(result, s_r0=s_r0, sigma_sr0=sigma_sr0, w_r=w_r).values()) == {"correct"}
    assert verdicts(result, w_r=w_r) == {"w_r": "correct"}


def test_a_flag_is_answered_by_number_or_name():
    assert [verdicts(WEB(), holds=x)["holds"] for x in (1, True, "Holds", 0, 1.005)] == ["correct"] * 3 + ["wrong"] * 2
    assert verdicts(WEB(), V="200 kN", holds="fails") == {"V": "wrong", "holds": "follows"}
    with pytest.raises(cb.InputError, match=r"none of 0 \(fails\), 1 \(holds\)"):
        WEB().check(holds="maybe")


def test_a_step_with_no_solution():
    report = WEB().check(gap=10)
    assert (report["gap"].verdict, report["gap"].expected) == ("wrong", None)
    assert "The stirrups are too close." in str(report)
    json.dumps(report.as_json(), allow_nan=False)


def test_a_procedure_is_taken_as_it_stands():
    m = Calculator("procedure", "A procedure")
    number(m, "a", "length", "mm", 7)
    m.computed("b", "b", "found length", "mm", source="Test")
    m.step("c", "c", "area", "mm²", "a * b", source="Test")
    m.solve_with(lambda a: Solution({"b": a + 6}), {"a": [7]})
    assert verdicts(m(), b=13, c=91) == {"b": "correct", "c": "correct"}
    assert verdicts(m(), b=17, c=119) == {"b": "wrong", "c": "follows"}


def test_what_filled_an_input_can_be_checked_too():
    wall = tension_chord(t=250, d_s=12, spacing=100)
    rho = math.pi * 12**2 / 4 / (100 * 250)
    report = wall.check(rho=figures(rho), s_r0=figures(3 * (1 / rho - 1)))
    assert [found.verdict for found in report.values()] == ["wrong", "follows"]
    assert "factor layers was left out" in report["rho"].reason


def test_the_report_leads_with_the_first_wrong_step_and_its_working():
    report = AT_YIELD.check(w_r=0.217, s_r0=119, n=6.1)
    first, second, *_ = str(report).splitlines()
    assert first == "The first wrong value is s_r0, the largest crack spacing."
    assert second.endswith("= 26 * 2.9 * (1 - 0.02655) / (2 * 5.8 * 0.02655) = 238.4 mm")
    assert list(report) == ["n", "s_r0", "w_r"]
    assert list(report.as_json()["n"]) == ["verdict", "expected", "reason"]
    assert "**follows**" in report._repr_markdown_()
    assert "⟨" not in report._repr_markdown_() + str(report)


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({}, "Nothing to check"),
        ({"wr": 1}, "Did you mean w_r"),
        ({"rho": 0.02}, "rho is an input"),
        ({"spacing": 100}, "spacing is an input"),
        ({"w_r": "3 kN"}, "is a force"),
        ({"w_r": [0.3, 0.4]}, "several values"),
        ({"w_r": math.nan}, "not a finite number"),
        ({"w_r": None}, "not a real number"),
        ({"w_r": "__import__('os')"}, "not a number"),
    ],
)
def test_bad_answers(answers, message):
    with pytest.raises(cb.InputError, match=message):
        AT_YIELD.check(**answers)


def test_arrays_cannot_be_checked():
    with pytest.raises(cb.InputError, match="d_s holds several values"):
        tension_chord(d_s=[10, 12]).check(w_r=0.2)


@pytest.mark.parametrize("answer", [1e308, -1e308, 5e-324, 10**30, "1e300", "0e-200"])
def test_extreme_answers_are_wrong_and_nothing_worse(answer):
    assert verdicts(AT_YIELD, s_r0=answer, w_r=answer)["s_r0"] == "wrong"


def test_rows_get_the_verdicts_of_single_checks():
    generator = np.random.default_rng(2)
    inputs, answers = [], []
    for _ in range(60):
        inputs.append({"d_s": float(generator.integers(10, 30))} if generator.random() < 0.8 else {})
        result, factor = tension_chord(**inputs[-1]), generator.choice([1, 0.5, 1.027, 1000, 1.37])
        keys = [key for key in result if generator.random() < 0.4] or ["w_r"]
        values = {key: result[key] * (factor if key in ("s_r0", "s_r", "w_r") else 1) for key in keys}
        answers.append({key: read_text(figures(x), key, tension_chord.outputs[key].unit) for key, x in values.items()})
    together = check_rows(tension_chord, inputs, answers)
    singly = [tension_chord(**given).check(**answered) for given, answered in zip(inputs, answers, strict=True)]
    assert list(map(str, together)) == list(map(str, singly))
    assert len({found.verdict for report in together for found in report.values()}) == 4


def test_a_bad_row_gets_its_error():
    answer = {"n": read_text("6.1", "n", tension_chord.outputs["n"].unit)}
    found = check_rows(tension_chord, [{"d_s": 10}, {"d_s": -1}, {"d_s": "x"}, {}], [answer, answer, answer, {}])
    assert found[0].passed
    assert [isinstance(error, cb.InputError) for error in found[1:]] == [True] * 3
    assert check_rows(tension_chord, [], []) == []


def test_a_mistaken_regime_is_named_although_it_spans_several_steps():
    verdict = cb.calculator("tension-chord")(sigma_sr=100).check(w_r=0.0442)["w_r"]
    assert "wrong branch was taken (“cracked”)" in verdict.reason


def test_a_slip_is_found_beside_an_earlier_wrong_value_that_was_not_used():
    report = cb.calculator("tension-chord")().check(n=6101, eps_sm=1.204)
    assert "per mille" in report["eps_sm"].reason


def test_a_step_that_was_overridden_is_not_blamed_on_a_missing_class():
    with pytest.raises(cb.InputError, match="worked out from concrete"):
        tension_chord().check(f_cm=38)
    with pytest.raises(cb.InputError, match='Unknown result "f_cm"'):
        tension_chord(concrete="C30/37", E_c=30000).check(f_cm=38)
