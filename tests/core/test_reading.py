import json
import math
from dataclasses import asdict
from decimal import Decimal
from fractions import Fraction
from importlib.resources import files

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from py_mini_racer import MiniRacer

from concretebook.core.errors import InputError
from concretebook.core.reading import read_text, read_value, unknown_key
from concretebook.core.units import unit

UNDERSTOOD = {
    "GPa": {
        33600: [
            *["33600", "33.6 GPa", "33,6GPa", " 33.6 gpa ", "33'600", "33’600", "33 600", "33\u202f600", "33\xa0600"],
            *["33\u2009600 N/mm²", "33600 N/mm2", "33600 N/mm^2", "33600 N/mm**2", "33600 N mm⁻²", "33.6 kN/mm²"],
            *["3360 kN/cm2", "3.36e4", "3,36E+04", "3,360e4", "3.36·10^4", "3.36 × 10⁴ MPa", "3.36*10**4", "33_600"],
            *["33.600,0", "33,600.0", "+33600.", "\ufeff33600 Mpa", "33600 MN/(m·m)", "3.36 x 10^(4)"],
        ],
        33.6: ["33.600", "33,6", "33,60", "33,6000", "３３．６"],
        1234567: ["1.234.567", "1,234,567", "1 234 567"],
        1234.567: ["1234,567", "1.234,567", "1'234,567"],
        -5: ["-5", "−5", "– 5 MPa"],
    },
    "%": {
        0.0265: ["2.65 %", "2,65%", "26.5‰", "26.5 permille", "26.5 mm/m", "2.65 per cent", "0,0265", ".026 5"],
        0.026: ["0,026", ",026"],
        0.001: ["1e-3", "10^-3", "10⁻³", "1×10⁻³", "1e−3", "1000 µε", "1000 μm/m", "1 o/oo"],
    },
    "kNm": {2e6: ["2 kNm", "2 kN·m", "2 kN*m", "2 kN m", "2 kN-m", "2 KNM", "2000 Nm", "2e6 Nmm", "0.002 MNm"]},
    "mm²": {530: ["5.3 cm²", "5,3 cm2"]},
    "mm": {0.465: ["0,465", "0,465 mm"], 25.4: ["1 in"], 2400: ["2.4 m"]},
    "1/mm": {2e-6: ["2e-6 1/mm", "2e-6/mm", "0.002 1/m", "2 mrad/m", "0.002 m^-1"]},
    "°": {30: ["30", "30°", "30 deg", "30º"], 180 / math.pi: ["1 rad"]},
    "mrad": {0.002: ["2 mrad", "0.002 rad", "2 ‰"], math.pi / 180: ["1°"]},
    "K": {20: ["20 K", "20 °C"]},
}
REFUSED = {
    "GPa": {
        "can mean 33.600 or 33600": ["33,600", "33,600 MPa"],
        "can mean -1.200 or -1200": ["−1,200"],
        r"is a force, but x is a stress \(GPa\)": ["30 kN"],
        "is a quantity in N²/mm, but": ["3 N²/mm"],
        "unknown unit": ["30 MPA s", "30 mPa", "30 bananas", "1e", "0x1F", "1e99999"],
        "not a finite number": ["nan", "-inf", "Infinity", "∞"],
        "too large or too small": ["1e999", "1e-999"],
        "is empty": ["", " \xa0"],
        "too long": ["1" * 101],
        "grouped in threes": ["33 60", "1.2.3", "3'3600", "1,23.4", "1.5 2", "0.123.456", "1.234,567,8"],
        "formulas are not worked out": ["2+3", "1/2", "2^3", "1-2", "5²", "3,", "30 -5", "1 1/2"],
        "is not a number": ["abc", "__import__('os')", "--5", "MPa", "٣", "<b>1</b>", "\ud800\x00😀" * 20],
    },
    "%": {"is an angle, but x is a plain number": ["2°", "0.02 rad"], "is a length": ["2 mm"]},
    "°": {"is a plain number, but x is an angle": ["30 %"]},
}


def flat(cases):
    return [(name, text, outcome) for name in cases for outcome, texts in cases[name].items() for text in texts]


@pytest.mark.parametrize(("name", "text", "value"), flat(UNDERSTOOD))
def test_understood(name, text, value):
    assert read_text(text, "x", unit(name)).value == value


@pytest.mark.parametrize(("name", "text", "message"), flat(REFUSED), ids=ascii)
def test_refused(name, text, message):
    with pytest.raises(InputError, match=message) as caught:
        read_text(text, "x", unit(name))
    assert caught.value.key == "x"
    assert str(caught.value).startswith("x")


def test_resolution_is_one_unit_of_the_last_digit():
    expected = {"240": 1, "0.460": 0.001, "0,46 m": 10, "2.4e2": 10, "1'200.5": 0.1}
    assert {text: read_text(text, "x", unit("mm")).resolution for text in expected} == expected


def test_a_bare_number_may_be_in_the_unit_shown():
    bare = read_text("2.65", "x", unit("%"), bare_in_unit=True)
    assert (bare.value, bare.resolution, bare.has_unit) == (0.0265, 0.0001, False)
    typed = read_text("2.65 ‰", "x", unit("%"), bare_in_unit=True)
    assert (typed.value, typed.has_unit) == (0.00265, True)


@settings(derandomize=True, deadline=None)
@given(st.floats(-1e100, 1e100).filter(lambda x: x == 0 or abs(x) > 1e-100))
def test_every_float_reads_back(number):
    assert read_text(repr(number), "x", unit("mm")).value == number


@settings(derandomize=True, deadline=None)
@given(st.integers(0, 10**12), st.sampled_from([",.", ".,", "'.", "’,", " ,", "\u202f."]))
def test_grouping_never_changes_a_number(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_text(text, "x", unit("mm")).value == hundredths / 100


@pytest.fixture(scope="module")
def javascript():
    with MiniRacer() as engine:
        engine.eval((files("concretebook") / "static/concretebook.js").read_text(encoding="utf-8"))
        engine.eval(
            """function attempt(given) {
              try { const r = concretebook.readText(...JSON.parse(given));
                    return JSON.stringify([r.value, r.resolution, r.hasUnit].map(String)); }
              catch (e) { if (e instanceof concretebook.InputError) return JSON.stringify(e.message); throw e; } }"""
        )
        yield engine


def assert_same_in_both(javascript, text, name, bare_in_unit):
    theirs = json.loads(javascript.call("attempt", json.dumps([text, "x", asdict(unit(name)), bare_in_unit])))
    if isinstance(theirs, list):
        theirs = (float(theirs[0]), float(theirs[1]), theirs[2] == "true")
    try:
        ours = tuple(asdict(read_text(text, "x", unit(name), bare_in_unit=bare_in_unit)).values())
    except InputError as error:
        ours = str(error)
    assert theirs == ours


def test_javascript_reads_the_examples_alike(javascript):
    for name, text, _ in flat(UNDERSTOOD) + flat(REFUSED):
        assert_same_in_both(javascript, text, name, False)
        assert_same_in_both(javascript, text, name, True)


PIECES = [*"0159.,' -−e/·*^()²⁻%‰°\n", "600", "10", "mm", "m", "kN", "N", "GPa", "ksi", "rad", "in", "K", "µ"]
TEXTS = st.tuples(st.sampled_from(["", "1", "33", "0,4"]), st.lists(st.sampled_from(PIECES), max_size=6).map("".join))


@settings(derandomize=True, deadline=None, max_examples=600)
@given(text=TEXTS.map("".join) | st.text(), name=st.sampled_from(list(UNDERSTOOD)), bare_in_unit=st.booleans())
def test_javascript_reads_any_text_alike(javascript, text, name, bare_in_unit):
    assert_same_in_both(javascript, text, name, bare_in_unit)


@pytest.mark.parametrize("value", [2, 2.0, "2 mm", np.float32(2), np.int64(2), np.array(2), Decimal(2), Fraction(2)])
def test_scalars_become_floats(value):
    number = read_value(value, "x", unit("m"))
    assert type(number) is float
    assert number == 2


@pytest.mark.parametrize("value", [[1, 2], (1.0, "0.2 cm"), range(1, 3), np.array([1, 2]), np.array(["1", "2 mm"])])
def test_sequences_become_float_arrays(value):
    array = read_value(value, "x", unit("mm"))
    assert array.dtype == float
    assert array.tolist() == [1, 2]


def test_the_callers_array_is_copied():
    mine = np.ones((2, 3))
    assert not np.shares_memory(read_value(mine, "x", unit("mm")), mine)


NOT_NUMBERS = [True, np.True_, None, 1j, np.array([1j]), math.nan, math.inf, 10**400, [10**400], b"1", {1}, {}, object]
BAD_LISTS = [[], [[]], [1, [2]], [[1, 2], [3]], [1, True], [1, None], [1, "a"], np.array([True]), np.array([1, np.nan])]


@pytest.mark.parametrize("value", [*NOT_NUMBERS, *BAD_LISTS, np.ma.array([1, 2], mask=[0, 1]), np.timedelta64(1, "ns")])
def test_what_is_not_a_number_is_refused(value):
    with pytest.raises(InputError, match=r"^x"):
        read_value(value, "x", unit("mm"))


def test_pint_quantities():
    quantity = pint.UnitRegistry().Quantity
    for value, name, expected in [
        (quantity(33.6, "GPa"), "MPa", 33600),
        (quantity([1, 2], "kN*m"), "kNm", [1e6, 2e6]),
        ([quantity(1, "m"), 5], "mm", [1000, 5]),
        (quantity(2.65, "percent"), "%", 0.0265),
        (quantity(math.pi, "rad"), "°", 180),
        (quantity(2, "mrad"), "mrad", 0.002),
        (quantity(20, "K"), "K", 20),
    ]:
        assert read_value(value, "x", unit(name)) == pytest.approx(expected, rel=1e-14)
    for given_in, name in [("kN", "MPa"), ("degree", "%"), ("percent", "°"), ("kg", "N"), ("degC", "K")]:
        with pytest.raises(InputError, match="but x is"):
            read_value(quantity(1, given_in), "x", unit(name))


def test_an_unknown_key_gets_the_nearest():
    known = ["rho", "sigma_sr", "E_c", "E_s"]
    assert str(unknown_key("sigma_rs", known, "input")) == 'Unknown input "sigma_rs". Did you mean sigma_sr?'
    assert str(unknown_key("ec", known, "input")).endswith("Did you mean E_c?")
    assert str(unknown_key("zzz", known, "input")).endswith("Choose from: rho, sigma_sr, E_c, E_s.")
