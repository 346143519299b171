import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.plasticity import beam_shear_bounds
from concretebook.prestress import web_crushing_resistance

CRITERIA = ("constant", "ratio", "angle", "strain")
webs = st.fixed_dictionaries({"f_c": st.floats(20, 90), "rho_w": st.floats(0.002, 0.05), "delta": st.floats(0, 0.6)})


@given(webs)
def test_the_angle_rule_is_consistent_with_the_angle_that_results(web):
    result = web_crushing_resistance(**web)
    assert result.eta_eps == pytest.approx((1 + math.sin(math.radians(result.theta)) ** 2) / 2)


@given(webs, st.sampled_from(CRITERIA))
def test_no_other_angle_carries_more(web, criterion):
    result = web_crushing_resistance(**web, criterion=criterion)
    theta = np.radians(np.linspace(1, 60, 6000))
    hung = np.minimum(web["rho_w"] * 515, result.f_ce_pl * np.sin(theta) ** 2)
    assert result.V_w == pytest.approx((80 * 574 * hung / np.tan(theta)).max(), rel=2e-3)


def test_equals_the_exact_plastic_solution_for_a_long_span():
    result = web_crushing_resistance(delta=0.3)
    exact = beam_shear_bounds(f_ce=result.f_ce_pl, rho_w=0.01164, f_y=515, b_w=80, d_v=574, a_0=5000)
    assert (result.V_w, result.theta) == pytest.approx((exact.V_R, exact.theta))


@pytest.mark.parametrize("criterion", CRITERIA)
def test_resistance_rises_without_a_jump_where_the_stirrups_stop_yielding(criterion):
    result = web_crushing_resistance(criterion=criterion, rho_w=np.linspace(0.01, 0.06, 2000))
    assert set(result.stirrups_yield) == {0, 1}
    assert np.diff(result.V_R).min() >= -1e-6 and np.diff(result.V_R).max() < 1000


def test_limits():
    assert not web_crushing_resistance().warnings
    assert "15°" in web_crushing_resistance(rho_w=0.002).warnings[0]
    assert "splits" in web_crushing_resistance(criterion="strain", eps_1=0.001, delta=0.5, k_duct=1).warnings[0]
    with pytest.raises(cb.InputError, match="no width"):
        web_crushing_resistance(delta=0.6, k_duct=2)
