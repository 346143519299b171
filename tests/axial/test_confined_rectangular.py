import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support.prose import Chapter

import concretebook as cb
from concretebook.axial import axial_member, confined_rectangular

columns = st.fixed_dictionaries(
    {
        "a": st.floats(300, 1200),
        "b": st.floats(300, 1200),
        "legs_y": st.integers(2, 6),
        "legs_z": st.integers(2, 6),
        "d_sc": st.floats(8, 20),
    }
)


@given(columns)
def test_turning_the_column_changes_nothing(column):
    turned = column | {"a": column["b"], "b": column["a"], "legs_y": column["legs_z"], "legs_z": column["legs_y"]}
    assert confined_rectangular(**turned).N_core == pytest.approx(confined_rectangular(**column).N_core)


@given(columns, st.floats(30, 200))
def test_equals_the_lectures_sum_of_core_gain_and_bars(column, s_c):
    r = confined_rectangular(**column, s_c=s_c)
    gain = (r.a_c - s_c) * (r.b_c - s_c) * r.rho_t * 435 * 4
    assert r.N_core == pytest.approx(r.a_c * r.b_c * 20 + gain + r.A_sx * (435 - 20))
    assert r.N_gross == pytest.approx(axial_member(a=column["a"], b=column["b"]).N_Rd_c)
    assert r.N_Rd == max(r.N_core, r.N_gross)


@given(columns)
def test_the_resistances_cross_where_the_hoops_start_to_pay(column):
    spacing = confined_rectangular(**column).s_pays
    assume(spacing > column["d_sc"])
    result = confined_rectangular(**column, s_c=spacing)
    assert result.N_core == pytest.approx(result.N_gross)


def test_a_spacing_as_large_as_the_core_confines_nothing():
    assert confined_rectangular(a=900, s_c=318 - 1e-6).f_cd3 == pytest.approx(20)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"c_nom": 195}, "c_nom.*No core is left"),
        ({"s_c": 500}, "s_c.*smaller than both sides"),
        ({"a": 900, "s_c": 400}, "s_c.*smaller than both sides"),
        ({"s_c": 11}, "s_c.*overlap"),
        ({"a": 200, "b": 200, "n_bars": 24}, "n_bars.*do not fit"),
        ({"legs_y": 30}, "legs_y.*do not fit"),
        ({"legs_z": 30}, "legs_z.*do not fit"),
        ({"legs_z": 2.5}, "legs_z"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(cb.InputError, match=reason):
        confined_rectangular(**inputs)


def test_warnings():
    assert not confined_rectangular().warnings
    assert "SIA 262" in confined_rectangular(s_c=30, legs_y=6, legs_z=6).warnings[0]
    assert "one layer" in confined_rectangular(n_bars=100, d_s=12).warnings[0]


def test_numbers_in_the_chapter():
    says = Chapter("axial/02-confinement").says
    wide, close = confined_rectangular(s_c=100), confined_rectangular()
    for key, texts in {
        "rho_t": ("0.71 %", "1.42 %"),
        "f_cd3": ("25.8 MPa", "37.6 MPa"),
        "eps_cd3": ("4.9 ‰", "10.8 ‰"),
        "N_core": ("4373 kN", "5563 kN"),
        "N_Rd": ("4963 kN", "5563 kN"),
    }.items():
        says(texts[0], wide[key])
        says(texts[1], close[key])
    says("318 mm", close.a_c)
    says("63 %", close.a_c * close.b_c / close.A_c)
    says("66 mm", close.s_pays)
    says("12 %", close.N_Rd / close.N_gross - 1)
    says("1.3 %", close.A_sx * (close.f_cd3 - 20) / close.N_core)
    assert confined_rectangular(legs_y=3).N_Rd == close.N_Rd
    says("6452 kN", confined_rectangular(legs_y=3, legs_z=3).N_Rd)
    says("28.6 MPa", confined_rectangular(a=800).f_cd3)
