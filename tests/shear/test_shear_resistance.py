import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from structuralcodes.codes import ec2_2004, mc2010

import concretebook as cb
from concretebook.shear import shear_resistance


def test_resistances_agree_with_structuralcodes():
    draw = np.random.default_rng(14).uniform
    for _ in range(200):
        b_w, d, f_c, d_g = draw(100, 1000), np.exp(draw(4.7, 8)), draw(20, 100), draw(4, 40)
        result = shear_resistance(b_w=b_w, d=d, f_c=f_c, d_g=d_g, rho_l=np.exp(draw(-7.5, -3.5)), a_d=draw(2.5, 8))
        eurocode = ec2_2004.VRdc(f_c, d, result.A_s, b_w, NEd=0, Ac=b_w * d, fcd=f_c, gamma_c=1)
        assert result.V_ec2 == pytest.approx(eurocode, rel=1e-12)
        # Under the predicted load, the code's resistance must be that load.
        loads = mc2010.create_load_dict(result.V_mc2010 * (result.a - result.z), result.V_mc2010, 0, 0)
        model_code = mc2010.v_rdc_approx2(f_c, result.z, b_w, d_g, 200000, result.A_s, loads, gamma_c=1)
        assert result.V_mc2010 == pytest.approx(model_code, rel=1e-12)


@given(st.floats(150, 3000), st.floats(0.008, 0.025), st.floats(2.5, 4), st.floats(0, 32))
def test_the_predicted_load_lies_on_its_failure_criterion(d, rho_l, a_d, d_g):
    beam = {"d": d, "rho_l": rho_l, "a_d": a_d, "d_g": d_g}
    result = shear_resistance(**beam)
    assert result.V_csct == pytest.approx(150 * d * 40**0.5 / 3 / (1 + 120 * result.eps_csct * d / (16 + d_g)))
    moment = result.V_sia * (result.a - d / 2)
    check = shear_resistance(**beam, M_E=moment).V_sia_check
    assert check == pytest.approx(result.V_sia) if moment <= result.M_R else check < result.V_sia


def test_size_exponents():
    result = shear_resistance(d=[10000, 20000])
    keys = ("V_aci", "V_tureyen", "V_zink", "V_csct", "V_sia")
    slopes = [np.log2(result[key][1] / result[key][0]) - 1 for key in keys]
    assert slopes[:3] == pytest.approx([0, 0, -0.25])
    assert all(-0.5 < slope < -0.46 for slope in slopes[3:])


def test_the_grains_do_not_count_in_strong_concrete():
    result = shear_resistance(f_c=71, d_g=[8, 32])
    assert np.ptp(result.V_mc2010) == np.ptp(result.V_sia) == 0


def test_limits():
    assert not shear_resistance().warnings
    assert "fails in bending" in shear_resistance(rho_l=0.002).warnings[0]
    with pytest.raises(cb.InputError, match="kani-valley"):
        shear_resistance(a_d=2)
    with pytest.raises(cb.InputError, match=r"less than 0\.6"):
        shear_resistance(rho_l=0.09, f_y=300)
    with pytest.raises(cb.InputError, match="mechanical ratio"):
        shear_resistance(rho_l=0.04, f_c=20)
