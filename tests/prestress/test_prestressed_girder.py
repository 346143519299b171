import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support.samples import result_or_none

import concretebook as cb
from concretebook.prestress import prestressed_girder

girders = st.fixed_dictionaries(
    {
        "theta": st.floats(20, 45),
        "x_p": st.floats(1500, 4000),
        "d_p": st.floats(200, 900),
        "beta": st.floats(0, 15),
        "mu": st.floats(0.1, 0.6),
        "n_strands": st.sampled_from([0, 7]),
    }
)


@given(girders)
def test_the_cut_joins_tendon_and_thrust_line_at_the_strut_angle(girder):
    r = result_or_none(prestressed_girder, **girder)
    assume(r)
    assert math.degrees(math.atan2(r.d_v - girder["d_p"], girder["x_p"] - r.x_C)) == pytest.approx(girder["theta"])


@given(girders)
def test_bond_force_is_the_rate_at_which_the_tendons_lose_force(girder):
    pair = result_or_none(prestressed_girder, **girder | {"x_p": girder["x_p"] + np.array([-0.01, 0.01])})
    assume(pair)
    assert -2 * 1039 * np.diff(pair.sigma_p)[0] / 0.02 == pytest.approx(pair.n_b.mean(), rel=1e-5, abs=1e-3)


@given(girders)
def test_kinked_struts_balance_the_bond_force(girder):
    """Struts of the angle theta_T take the thrust of those above, less the bond force along the tendon."""
    r = result_or_none(prestressed_girder, **girder)
    assume(r)
    above = r.w * np.array([1 / math.tan(math.radians(girder["theta"])), 1])
    below = above + r.n_b * np.array([-1, math.tan(math.radians(girder["beta"]))])
    assert math.degrees(math.atan2(below[1], below[0])) == pytest.approx(r.theta_T)
    assert r.theta_T >= girder["theta"] - 1e-9


def test_without_an_increase_in_stress_the_web_is_a_plain_parallel_field():
    r = prestressed_girder(sigma_ref=1000, sigma_p0=1000)
    assert (r.n_b, r.sigma_p, r.theta_T) == pytest.approx((0, 1000, 25))
    assert r.V_w == pytest.approx(125 * r.d_v * r.f_ce_pl * math.sin(math.radians(50)) / 2)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"N_C0": 12e6}, "within the flange"),
        ({"x_p": 1000}, "beyond the section"),
        ({"x_p": 6000}, "misses"),
        ({"d_p": 1200}, "above the thrust line"),
        ({"mu": 0}, "no bond"),
    ],
)
def test_impossible_girders_are_refused(inputs, words):
    with pytest.raises(cb.InputError, match=words):
        prestressed_girder(**inputs)


def test_a_steep_angle_needs_more_stirrups_than_there_are():
    assert not prestressed_girder().warnings
    assert "stirrups break" in prestressed_girder(theta=30).warnings[0]
