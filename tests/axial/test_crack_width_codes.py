import pytest
from hypothesis import given
from hypothesis import strategies as st
from structuralcodes.codes import ec2_2004

from concretebook.axial import crack_width_codes, tension_chord


@given(st.floats(0.003, 0.04), st.floats(6, 40), st.floats(15, 80), st.sampled_from([0.4, 0.6]), st.floats(1, 500))
def test_agrees_with_structuralcodes(rho, d_s, c, k_t, sigma_sr):
    ours = crack_width_codes(rho=rho, d_s=d_s, c=c, k_t=k_t, sigma_sr=sigma_sr)
    spacing = ec2_2004.sr_max_close(c, d_s, rho, ec2_2004.k1("bond"), ec2_2004.k2(1))
    strain = ec2_2004.eps_sm_eps_cm(sigma_sr, 205000 / 33600, rho, k_t, 2.9, 205000)
    assert ours.s_r_max_ec2 == pytest.approx(spacing, rel=1e-12)
    assert ours.w_k_ec2 == pytest.approx(ec2_2004.wk(spacing, strain), rel=1e-12)


@given(st.floats(0.005, 0.04), st.floats(0, 435))
def test_bounds_are_the_tension_chord(rho, sigma_sr):
    ours = crack_width_codes(rho=rho, sigma_sr=sigma_sr)
    assert [ours.w_r_min, ours.w_r_max] == pytest.approx(tension_chord(rho=rho, sigma_sr=sigma_sr, lam=[0.5, 1]).w_r)


def test_warns_while_the_chord_is_uncracked():
    result = crack_width_codes(sigma_sr=100)
    assert result.w_r_max == 0 < result.w_k_ec2
    assert "presumes a crack" in result.warnings[0]


def test_warns_of_yielding_unless_the_steel_is_stronger():
    assert "yield" in crack_width_codes(sigma_sr=550).warnings[0]
    assert not crack_width_codes(sigma_sr=550, f_sy=600).warnings
