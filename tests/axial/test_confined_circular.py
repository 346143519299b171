import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support.prose import Chapter

import concretebook as cb
from concretebook.axial import confined_circular, materials

columns = st.fixed_dictionaries(
    {"D": st.floats(450, 1500), "c_nom": st.floats(20, 60), "d_sc": st.floats(8, 20), "f_cd": st.floats(10, 35)}
)


@given(columns, st.floats(30, 300))
def test_half_a_turn_is_in_equilibrium(column, s_c):
    result = confined_circular(**column, s_c=s_c)
    pressure = (result.f_cd3_smeared - column["f_cd"]) / 4
    assert pressure * result.d_c * s_c == pytest.approx(2 * math.pi * column["d_sc"] ** 2 / 4 * 435)
    assert column["f_cd"] < result.f_cd3 < result.f_cd3_smeared


@given(columns, st.floats(30, 300))
def test_the_mohr_circle_touches_coulombs_line(column, s_c):
    result = confined_circular(**column, s_c=s_c)
    centre, radius = (result.sigma_1 - result.f_cd3) / 2, (result.sigma_1 + result.f_cd3) / 2
    assert radius == pytest.approx(0.8 * column["f_cd"] / 4 - 0.6 * centre)


@given(columns)
def test_equals_the_lectures_form_in_ratios(column):
    result, f_cd = confined_circular(**column), column["f_cd"]
    rho_x, rho_c = result.A_sx / result.A_core, math.pi * column["d_sc"] ** 2 / (result.d_c * 75)
    stress = f_cd + 435 * (2 * rho_c + rho_x * (1 - 2 * rho_c - f_cd / 435))
    assert result.N_core_smeared == pytest.approx(result.A_core * stress)


@given(columns)
def test_the_resistances_cross_where_the_spiral_starts_to_pay(column):
    pitch = confined_circular(**column).s_pays
    assume(0.99 * pitch > column["d_sc"])
    result = confined_circular(**column, s_c=[0.99 * pitch, pitch, 1.01 * pitch])
    assert result.N_core[1] == pytest.approx(result.N_gross[1])
    assert result.N_Rd[0] == result.N_core[0] > result.N_gross[0] == result.N_Rd[2] > result.N_core[2]


def test_a_pitch_as_large_as_the_core_confines_nothing():
    result = confined_circular(s_c=616 - 1e-6)
    assert (result.f_cd3, result.eps_cd3) == pytest.approx((20, 0.002))


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"D": 300, "c_nom": 150}, "c_nom.*No core is left"),
        ({"s_c": 616}, "s_c.*smaller than the core"),
        ({"s_c": 13}, "s_c.*overlap"),
        ({"D": 300, "n_bars": 24, "d_s": 40}, "n_bars.*do not fit"),
        ({"c_nom": 300, "s_c": 30}, "n_bars.*do not fit"),
        ({"c_nom": 320, "s_c": 30, "n_bars": 1, "d_s": 40}, "d_s.*do not fit"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(cb.InputError, match=reason):
        confined_circular(**inputs)


def test_warnings():
    assert not confined_circular().warnings
    assert "SIA 262" in confined_circular(s_c=25, d_sc=20).warnings[0]
    assert "one ring" in confined_circular(n_bars=90).warnings[0]


def test_a_class_gives_the_strength():
    assert confined_circular(concrete="C40/50").inputs["f_cd"] == pytest.approx(materials(f_ck=40).f_cd)


def test_numbers_in_the_chapter():
    says = Chapter("axial/02-confinement").says
    column = confined_circular()
    for text, key in {
        "4562 mm²": "A_sx",
        "154 mm²": "A_leg",
        "616 mm": "d_c",
        "9.6 MN": "N_gross",
        "9590 kN": "N_gross",
        "0.145": "omega_c",
        "37°": "phi",
        "-2.55 MPa": "sigma_1",
        "31.6 MPa": "f_cd3_smeared",
        "30.2 MPa": "f_cd3",
        "7.8 ‰": "eps_cd3_smeared",
        "7.1 ‰": "eps_cd3",
        "11.3 MN": "N_core_smeared",
        "10.8 MN": "N_Rd",
        "119 mm": "s_pays",
    }.items():
        says(text, column[key])
    says("-2.90 MPa", -20 * column.omega_c)
    says("0.878", column.sigma_1 / (-20 * column.omega_c))
    says("158 %", column.f_cd3_smeared / 20)
    says("151 %", column.f_cd3 / 20)
    says("117 %", column.N_core_smeared / column.N_gross)
    says("113 %", column.N_core / column.N_gross)
    says("2988 kN", (column.A_core - column.A_sx) * (column.f_cd3 - 20))
    says("1648 kN", column.A_leg * math.pi * column.d_c / 75 * (435 - 20))
    says("1736 kN", (column.A_c - column.A_core) * 20)
    says("1252 kN", column.N_core - column.N_gross)
    wide, thick, strong = confined_circular(s_c=150), confined_circular(s_c=150, d_sc=20), confined_circular(f_cd=28)
    says("9141 kN", wide.N_core)
    says("95 %", wide.N_core / wide.N_Rd)
    says("4.2 ‰", wide.eps_cd3)
    says("0.149", thick.omega_c)
    says("10.3 MN", thick.N_Rd)
    says("10.2 MPa", column.f_cd3 - 20)
    says("10.2 MPa", strong.f_cd3 - 28)
    says("558 kN", strong.N_Rd - strong.N_gross)
    says("5.6 ‰", strong.eps_cd3)
