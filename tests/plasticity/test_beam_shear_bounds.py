import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter

from concretebook.plasticity import beam_shear_bounds, direct_strut, membrane_yield, stress_field_fans
from concretebook.plasticity._evidence_webs import comparisons
from concretebook.plasticity._web_specimens import specimens

webs = st.fixed_dictionaries(
    {"f_ce": st.floats(5, 80), "rho_w": st.floats(0, 0.05), "d_v": st.floats(200, 3000), "a_0": st.floats(50, 20000)}
)


def test_no_lower_bound_exceeds_an_upper_bound_at_random_angles():
    draw = np.random.default_rng(9).uniform
    web = {"f_ce": draw(8, 60, (400, 1)), "rho_w": 0.05 * draw(0, 1, (400, 1)) ** 3, "a_0": draw(100, 8000, (400, 1))}
    result = beam_shear_bounds(**web, theta_trial=draw(0.1, 89.9, 200), beta_trial=draw(0.1, 90, 200))
    assert set(result.regime.ravel()) == {0, 2, 4}
    assert (result.V_lower.max(axis=1) <= result.V_R[:, 0] * (1 + 1e-12)).all()
    assert (result.V_upper.min(axis=1) >= result.V_R[:, 0] * (1 - 1e-12)).all()


@given(webs)
def test_the_best_trials_meet(web):
    result = beam_shear_bounds(**web)
    best = beam_shear_bounds(**web, theta_trial=result.theta, beta_trial=result.beta)
    assert (best.V_lower, best.V_upper) == pytest.approx((result.V_R, result.V_R), rel=1e-9)


@given(webs)
def test_the_truss_and_the_code_are_lower_bounds(web):
    result = beam_shear_bounds(**web)
    assert result.V_truss <= result.V_code * (1 + 1e-12) + 1e-9
    assert result.V_code <= result.V_R * (1 + 1e-12)


@pytest.mark.parametrize("a_0", [300, 2400, 9000])
def test_regimes_join(a_0):
    for ratio in (beam_shear_bounds(a_0=a_0).psi_0, 0.5):
        sides = beam_shear_bounds(a_0=a_0, rho_w=ratio * 20 / 500 * np.array([1 - 1e-9, 1 + 1e-9]))
        assert sides.regime[0] < sides.regime[1]
        assert (sides.V_R[0], sides.theta[0]) == pytest.approx((sides.V_R[1], sides.theta[1]))


@given(st.floats(0.002, 0.05))
def test_a_long_web_is_a_panel_with_strong_bars_along_it(rho_w):
    web, panel = beam_shear_bounds(rho_w=rho_w), membrane_yield(rho_x=0.2, rho_z=rho_w)
    assert (web.V_R / (200 * 800), web.theta, web.regime) == pytest.approx((panel.tau_R, panel.theta, panel.regime))


@given(st.floats(50, 9000))
def test_without_stirrups_it_is_the_direct_strut_with_a_strong_tie(a_0):
    web, strut = beam_shear_bounds(rho_w=0, a_0=a_0), direct_strut(h=800, a_0=a_0, T_y=1e8)
    assert (web.V_R, web.theta) == pytest.approx((strut.V_R, strut.theta))


def test_warnings():
    assert not beam_shear_bounds().warnings
    assert "do not fit" in beam_shear_bounds(a_0=700).warnings[0]
    assert "direct strut" in beam_shear_bounds(rho_w=0).warnings[0]


def test_the_tests_in_the_chapter():
    says = Chapter("plasticity/09-stress-fields").says
    (evidence,) = comparisons()
    table = [("45°", 800, 602, "1.33"), ("27°", 530, 540, "0.98"), ("14°", 564, 625, "0.90")]
    for index, (angle, measured, calculated, ratio) in enumerate(table):
        result = beam_shear_bounds(**specimens()[index].inputs)
        assert result.regime != 0, "the clear span, which the table of tests lacks, would matter"
        assert result.psi == pytest.approx(specimens()[index].psi, rel=1e-3)
        says(angle, result.theta)
        says(f"{measured} kN", evidence.measured[index])
        says(f"{calculated} kN", evidence.calculated[index])
        says(ratio, evidence.ratios[index])


def test_numbers_in_the_chapter():
    says = Chapter("plasticity/09-stress-fields").says
    girder = beam_shear_bounds()
    says("0.125", girder.psi)
    says("3200 kN", girder.U)
    says("18.4°", girder.beta_min)
    says("0.026", girder.psi_0)
    says("400 kN", girder.V_truss)
    says("1058 kN", girder.V_R)
    says("858 kN", girder.V_code)
    says("20.7°", girder.theta)
    says("41.4°", girder.beta)
    for angle, (stirrups, struts) in {45: (400, 1600), 30: (693, 1386), 25: (858, 1226)}.items():
        says(f"{stirrups} kN", beam_shear_bounds(theta_trial=angle).V_lower)
        says(f"{struts} kN", beam_shear_bounds(theta_trial=angle, rho_w=0.1).V_lower)
    doubled = beam_shear_bounds(rho_w=0.01)
    says("800 kN", doubled.V_truss)
    says("1386 kN", doubled.V_R)
    says("30°", doubled.theta)
    says("1600 kN", beam_shear_bounds(rho_w=0.02).V_R)
    assert beam_shear_bounds(a_0=1200).V_R == girder.V_R
    says("907 mm", 800 / np.tan(np.radians(girder.beta)))
    assert list(beam_shear_bounds(a_0=[906, 908]).regime) == [0, 2]
    says("1189 kN", beam_shear_bounds(a_0=400).V_R)
    says("260 kN", beam_shear_bounds(rho_w=0).V_R)
    says("9.2°", beam_shear_bounds(rho_w=0).theta)

    span, steep, long_plate = (stress_field_fans(a=2700, **change) for change in ({}, {"theta": 45}, {"b_A": 500}))
    says("1386 mm", span.run)
    says("361 kN/m", span.f_w)
    says("500 kN/m", 0.005 * 200 * 500)
    says("7.2 MPa", -span.sigma_c)
    says("1688 kN", span.N_max)
    says("527 kN", span.N_anchor)
    says("33.3 MPa", -span.sigma_c_fan_A)
    says("8.3 MPa", 500e3 / (200 * 300))
    says("344 kN", steep.N_anchor)
    says("625 kN/m", steep.f_w)
    assert steep.N_max == span.N_max
    says("20.0 MPa", -long_plate.sigma_c_fan_A)
    says("589 kN", long_plate.N_anchor)
    assert (long_plate.f_w, long_plate.sigma_c) == (span.f_w, span.sigma_c)
