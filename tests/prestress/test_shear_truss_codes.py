import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from structuralcodes.codes import ec2_2004

import concretebook as cb
from concretebook.plasticity import beam_shear_bounds
from concretebook.prestress import shear_truss_codes
from concretebook.prestress.shear_truss_codes import CODES

webs = st.fixed_dictionaries(
    {
        "b_w": st.floats(120, 600),
        "a_sw": st.floats(0.05, 8),
        "f_c": st.floats(20, 50),
        "sigma_cp": st.floats(0, 10),
        "d": st.floats(150, 2000),
        "A_sl": st.floats(0, 8000),
        "gamma_c": st.floats(1, 1.5),
    }
)
codes = st.sampled_from(list(CODES))


@given(webs, codes)
def test_no_allowed_angle_gives_a_stronger_truss(web, code):
    result = shear_truss_codes(code=code, **web)
    cot = np.linspace(1, result.cot_code, 4001)
    best = np.minimum(result.q * cot, web["b_w"] * 625 * result.f_cw / (cot + 1 / cot)).max()
    assert best <= result.V_truss * (1 + 1e-12) <= best * 1.001


@given(st.floats(0.1, 1.3), codes)
def test_designing_for_the_resistance_gives_back_the_stirrups(a_sw, code):
    result = shear_truss_codes(code=code, a_sw=a_sw)
    assert shear_truss_codes(code=code, V_E=result.V_truss + 255500).a_sw_req == pytest.approx(a_sw)


@given(webs)
def test_eurocode_agrees_with_structuralcodes(web):
    result = shear_truss_codes(code="en-1992", **web)
    area, f_c, b_w = 4e5, web["f_c"], web["b_w"]
    force = web["sigma_cp"] * area
    without = ec2_2004.VRdc(f_c, web["d"], web["A_sl"], b_w, force, area, result.f_cd, gamma_c=web["gamma_c"])
    struts = ec2_2004.VRdmax(b_w, 625, f_c, result.theta, force, area, result.f_cd)
    assert (result.V_ct, result.V_max) == pytest.approx((without, struts), rel=1e-9)


def test_where_the_struts_set_the_angle_it_is_the_plastic_solution():
    result = shear_truss_codes(code="en-1992", a_sw=3)
    plastic = beam_shear_bounds(b_w=300, d_v=625, rho_w=3 / 300, f_y=402.2, f_ce=result.f_cw)
    assert (result.theta, result.V_truss) == pytest.approx((plastic.theta, plastic.V_R))


def test_a_tendon_that_lifts_all_the_shear_needs_no_stirrups():
    result = shear_truss_codes(V_E=2e5)
    assert result.a_sw_req == result.strut_use == 0


def test_limits():
    assert not shear_truss_codes().warnings
    assert "struts crush" in shear_truss_codes(code="en-1992", V_E=1.5e6).warnings[0]
    with pytest.raises(cb.InputError, match=r"sigma_cp.*five sixths"):
        shear_truss_codes(sigma_cp=22)
    with pytest.raises(cb.InputError, match="a_sw"):
        shear_truss_codes(a_sw=785)
