import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.shear import aggregate_interlock, crack_shares, fracture_process_zone

LAWS = list(crack_shares.inputs["law"].options)


@given(st.floats(5, 40), st.floats(40, 90), st.floats(50, 250), st.floats(0.1, 1.5))
def test_opening_and_slip_add_up_to_the_movement_at_the_bars(theta_1, theta_2, l_1, u_s):
    result = crack_shares(theta_1=theta_1, theta_2=theta_2, l_1=l_1, u_s=u_s)
    slope = np.radians(theta_2)
    assert result.w_bar * np.sin(slope) - result.s_2 * np.cos(slope) == pytest.approx(u_s)


@pytest.mark.parametrize("law", LAWS)
def test_shares_equal_a_sum_over_a_rotated_polygon(law):
    result = crack_shares(law=law, theta_2=70, u_s=0.4)
    middles, start, interlock, tension = (np.arange(200) + 0.5) / 200, 0, 0, 0
    for length, slope in ((150, np.radians(20)), (result.l_2, np.radians(70))):
        direction = np.exp(1j * slope)
        movement = 1j * result.psi * (start + length * middles * direction) / direction
        w, s = movement.imag, np.maximum(movement.real, 0)
        crack = aggregate_interlock(w=w, s=s)
        interlock += length * np.mean(crack[f"tau_{law}"] * np.sin(slope) + crack[f"sigma_{law}"] * np.cos(slope))
        tension += length * np.mean(fracture_process_zone(w=w).sigma_mc2010) * np.cos(slope)
        start += length * direction
    assert (result.V_ag, result.V_cr) == pytest.approx((150 * interlock, 150 * tension), rel=1e-9)


@pytest.mark.parametrize("law", LAWS)
def test_a_straight_crack_has_no_interlock(law):
    assert crack_shares(law=law, theta_1=40, theta_2=40).V_ag == crack_shares(law=law, l_1=0).V_ag == 0


def test_residual_tension_is_the_fracture_energy_over_the_rotation():
    result = crack_shares(u_s=1)
    assert result.V_cr == pytest.approx(150 * result.G_f * np.cos(np.radians(20)) / result.psi, rel=1e-3)


@pytest.mark.parametrize(
    ("key", "inputs"),
    [
        ("x", {"x": 460}),
        ("l_1", {"l_1": 950}),
        ("theta_2", {"theta_2": 15}),
        ("b_w", {"b_w": 60}),
        ("f_c", {"f_c": 15, "law": "gambarova"}),
    ],
)
def test_impossible_cracks_are_refused_by_name(key, inputs):
    with pytest.raises(cb.InputError) as refusal:
        crack_shares(**inputs)
    assert refusal.value.key == key
