import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import concretebook as cb
from concretebook.prestress import shear_csa

webs = st.fixed_dictionaries(
    {
        "a_v": st.floats(200, 8000),
        "a_sw": st.floats(0, 6),
        "f_c": st.floats(20, 90),
        "P_0": st.floats(0, 3e6),
        "V_p": st.floats(0, 5e5),
    }
)


def resistance_under(V, *, a_v, a_sw, f_c, P_0, V_p):
    moment = max(V * a_v, (V - V_p) * 648)
    strain = min(max(0, (moment / 648 + V - V_p - P_0) / (2 * (193257 * 100 + 203067 * 2800))), 0.003)
    stress = 0.4 / (1 + 1500 * strain) * min(8, f_c**0.5) + a_sw * 402.2 / 300 / math.tan(
        math.radians(29 + 7000 * strain)
    )
    return min(stress, 0.25 * f_c) * 300 * 648 + V_p


@given(webs)
def test_the_resistance_is_the_load_that_just_reaches_it(web):
    V_R = shear_csa(**web).V_R
    assert resistance_under(V_R, **web) == pytest.approx(V_R, rel=1e-9)


def test_more_moment_never_helps():
    assert (np.diff(shear_csa(a_v=np.linspace(100, 20000, 200)).V_R) <= 1e-6).all()


def test_stirrups_help_without_a_jump_until_the_web_crushes():
    result = shear_csa(b_w=150, a_sw=np.linspace(0, 4, 801))
    assert 0 <= np.diff(result.V_R).min() < np.diff(result.V_R).max() < 2500
    assert result.V_R[-1] == pytest.approx(0.25 * 26.3 * 150 * 648 + 255500)


def test_limits():
    assert not shear_csa().warnings
    assert "minimum stirrups" in shear_csa(a_sw=0).warnings[0]
    assert not shear_csa(a_sw=0, s_ze=750).warnings
    assert "cap" in shear_csa(a_v=20000).warnings[0]
    assert "cannot hold" in shear_csa(A_p=0, A_s=3000).warnings[0]
    with pytest.raises(cb.InputError, match="bars or a tendon"):
        shear_csa(A_s=0, A_p=0)
