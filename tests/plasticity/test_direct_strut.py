import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter

import concretebook as cb
from concretebook.plasticity import direct_strut, modified_coulomb

beams = st.fixed_dictionaries(
    {"f_ce": st.floats(5, 80), "h": st.floats(200, 4000), "a_0": st.floats(50, 9000), "T_y": st.floats(2e4, 2e7)}
)


@given(beams, st.floats(0, 89.9), st.floats(0.1, 89.9))
def test_no_mechanism_falls_below_the_strut(beam, jump, strut):
    result = direct_strut(**beam, delta_trial=jump, theta_trial=strut)
    assert result.V_upper >= result.V_R * (1 - 1e-9)
    assert 0 <= result.V_lower <= result.V_R * (1 + 1e-9)


@given(beams, st.floats(0.05, 0.999))
def test_a_trial_strut_fits_in_the_beam_and_keeps_to_its_tie(beam, share):
    best = direct_strut(**beam)
    angle = share * np.arctan((beam["h"] - best.y_0 / 2) / beam["a_0"])
    result = direct_strut(**beam, theta_trial=np.degrees(angle))
    pull, length = result.V_lower / np.tan(angle), result.V_lower / (beam["f_ce"] * 200)
    height = pull / (beam["f_ce"] * 200)
    top = best.y_0 / 2 + result.V_lower * (beam["a_0"] + length) / pull + height / 2
    # Either the top edge or the largest node stops the strut from growing.
    assert max(top / beam["h"], height / best.y_0) == pytest.approx(1)
    assert pull <= beam["T_y"] * (1 + 1e-9)


@given(beams)
def test_the_best_mechanism_meets_the_strut(beam):
    result = direct_strut(**beam)
    assert direct_strut(**beam, delta_trial=result.delta_opt).V_upper == pytest.approx(result.V_R, rel=1e-8)
    assert direct_strut(**beam, delta_trial=result.delta_opt, theta_trial=result.theta).closeness == pytest.approx(1)


@given(beams)
def test_the_field_is_in_equilibrium_and_within_the_strengths(beam):
    result = direct_strut(**beam)
    angle = np.radians(result.theta)
    tie = result.V_R / np.tan(angle)
    assert result.V_R * (beam["a_0"] + result.x_0) == pytest.approx(tie * (beam["h"] - result.y_0))
    assert result.V_R / np.sin(angle) / (200 * np.hypot(result.x_0, result.y_0)) == pytest.approx(beam["f_ce"])
    assert tie <= beam["T_y"] * (1 + 1e-9)


@pytest.mark.parametrize("angle", [0, 20, 44, 70])
def test_the_mechanism_dissipates_as_a_slip_line(angle):
    jump = np.radians(angle)
    slip_line = modified_coulomb(f_c=20, alpha=90 - abs(45 - angle)).dissipation * 200 * 1000 * np.sqrt(2)
    work = direct_strut(delta_trial=angle).V_upper * np.cos(jump)
    assert work == pytest.approx(slip_line + 800e3 * np.sin(jump))


def test_the_tie_helps_up_to_a_ratio_of_one_half():
    weaker, below, above, stronger = direct_strut(T_y=[1.9e6, 2e6 - 1, 2e6 + 1, 9e6]).V_R
    assert weaker < below == pytest.approx(above)
    assert above == stronger


def test_limits():
    assert not direct_strut(a_0=2000).warnings
    assert "slender" in direct_strut(a_0=2010).warnings[0]
    assert "unit" in direct_strut(T_y=800).warnings[0]
    with pytest.raises(cb.InputError, match="a_0"):
        direct_strut(a_0=1.2)


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/07-limit-theorems").says
    prism, confined = modified_coulomb(), modified_coulomb(sigma_1=-10)
    says("4", prism.k)
    assert prism.c == pytest.approx(30 / 4, rel=0.005)
    says("38.0 MPa", prism.f_cc)
    says("26.5°", prism.beta_opt)
    says("70.2 MPa", confined.f_cc)
    assert confined.beta_opt == prism.beta_opt
    says("40.5 MPa", prism.p_upper)
    says("7 %", prism.p_upper / prism.f_cc - 1)
    assert modified_coulomb(f_ct=3).f_cc == prism.f_cc

    wall = direct_strut()
    says("0.20", wall.omega)
    says("200 mm", wall.y_0)
    says("140.3 mm", wall.x_0)
    says("35.1°", wall.theta)
    says("561 kN", wall.V_R)
    says("1414 mm", wall.l)
    says("25.1°", wall.delta_opt)
    table = {0: (828, 0, 828), 20: (282, 291, 573), wall.delta_opt: (186, 375, 561), 40: (14, 671, 685)}
    for angle, row in table.items():
        total, tie = direct_strut(delta_trial=angle).V_upper, 800e3 * np.tan(np.radians(angle))
        for printed, force in zip(row, (total - tie, tie, total), strict=True):
            says(f"{printed} kN", force)
    says("800 kN", direct_strut(T_y=1600e3).V_R)
    says("2000 kN", 800e3 * 0.5 / wall.omega)
    says("828 kN", direct_strut(T_y=2000e3).V_R)
    says("308 kN", direct_strut(a_0=2000).V_R)
