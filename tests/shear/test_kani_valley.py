import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from concretebook.shear import kani_valley, shear_resistance


@given(st.floats(0.004, 0.02), st.floats(150, 1500), st.floats(0.8, 1))
def test_rims_and_floor_are_those_of_the_curve(rho_l, d, k_arch):
    beam = {"rho_l": rho_l, "d": d, "k_arch": k_arch}
    valley = kani_valley(**beam)
    corners = kani_valley(**beam, a_d=[1 / k_arch, valley.a_d_min, valley.a_d_tr])
    np.testing.assert_allclose(corners.M_ratio, [1, valley.M_ratio_min, 1])
    curve = kani_valley(**beam, a_d=np.linspace(1, 12, 100))
    assert curve.M_ratio.min() >= valley.M_ratio_min - 1e-12
    assert (np.diff(curve.V_R) <= 0).all()


def test_beam_action_is_eurocode_2():
    assert kani_valley().V_beam == shear_resistance().V_ec2


def test_the_mode_follows_the_span():
    assert list(kani_valley(a_d=[1, 2, 4, 7]).mode) == [1, 2, 3, 1]


def test_very_little_steel_leaves_no_valley():
    result = kani_valley(rho_l=0.0005)
    assert result.M_ratio == result.M_ratio_min == 1
    assert "no valley" in result.warnings[0]
