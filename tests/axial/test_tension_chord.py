import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import bond_slip, crack_width_codes, tension_chord

ties = st.fixed_dictionaries(
    {"rho": st.floats(0.008, 0.1), "d_s": st.floats(6, 40), "f_ctm": st.floats(1.5, 3.2), "lam": st.floats(0.5, 1)}
)


def along_element(result, formula):
    return field(result, formula, x=np.linspace(-result.s_r / 2, result.s_r / 2, 201))


@given(ties)
def test_every_section_is_in_equilibrium(tie):
    result = tension_chord(**tie, sigma_sr=435)
    steel, concrete = along_element(result, "sigma_s"), along_element(result, "sigma_c")
    np.testing.assert_allclose(tie["rho"] * steel + (1 - tie["rho"]) * concrete, tie["rho"] * 435)
    assert concrete.max() == pytest.approx(tie["lam"] * tie["f_ctm"])


@given(ties)
def test_width_is_twice_the_slip_at_the_crack(tie):
    result = tension_chord(**tie, sigma_sr=435)
    slip = along_element(result, "u_s - u_c")[-1]
    assert result.w_r == pytest.approx(2 * slip)


@given(ties)
def test_width_at_first_cracking_lies_within_the_published_bounds(tie):
    first = tension_chord(**tie)
    width = tension_chord(**tie, sigma_sr=first.sigma_sr0).w_r / (first.s_r0 * first.sigma_sr0 / 205000)
    assert 3 / 8 - 1e-12 <= width <= 1 / 2 + 1e-12


@given(ties)
def test_cracking_adds_the_tension_stiffening_to_the_strain(tie):
    tie["lam"] = 1
    first = tension_chord(**tie)
    before, after = tension_chord(**tie, sigma_sr=first.sigma_sr0 * np.array([1 - 1e-12, 1])).eps_sm
    assert before == pytest.approx(tie["f_ctm"] / 33600)
    assert after - before == pytest.approx(first.delta_eps)


@given(ties, st.floats(0, 1))
def test_equals_the_slip_equation_with_constant_bond(tie, share):
    first = tension_chord(**tie)
    assume(first.sigma_sr0 < 435)
    stress = first.sigma_sr0 + share * (434 - first.sigma_sr0)
    chord = tension_chord(**tie, sigma_sr=stress)
    slip = bond_slip(rho=tie["rho"], d_s=tie["d_s"], alpha=0, tau_max=2 * tie["f_ctm"], s_r=chord.s_r, sigma_sr=stress)
    assert (slip.w_r, slip.eps_sm) == pytest.approx((chord.w_r, chord.eps_sm), rel=1e-5)


def test_yielding_is_refused_and_points_to_the_next_model():
    with pytest.raises(cb.InputError, match=r"sigma_sr.*435 MPa.*chord-ductility"):
        tension_chord(sigma_sr=436)


def test_warnings():
    assert not tension_chord().warnings
    assert "yield at the first crack" in tension_chord(rho=0.005).warnings[0]
    assert "split" in tension_chord(rho=0.035).warnings[0]


def test_a_tie_can_be_entered_as_drawn():
    assert tension_chord(a=400, b=400, n_bars=8, d_s=26).inputs["rho"] == pytest.approx(0.026546, abs=5e-7)
    assert tension_chord(t=300, spacing=150, d_s=16).inputs["rho"] == pytest.approx(0.008936, abs=5e-7)
    assert tension_chord(concrete="C50/60").inputs["f_ctm"] == pytest.approx(4.07, abs=0.005)
    with pytest.raises(cb.InputError, match="do not fit"):
        tension_chord(a=200, b=200, n_bars=20)


def test_numbers_in_the_chapter():
    says = Chapter("axial/04-tension-chord").says
    tie, at_yield = tension_chord(), tension_chord(sigma_sr=435)
    drawn = tension_chord(n_bars=8).preliminary[0]
    says("4247 mm²", drawn.A_s)
    says("2.65 %", drawn.rho)
    says("6.10", tie.n)
    says("17.7 MPa", tie.n * 2.9)
    says("124 MPa", tie.sigma_sr0)
    says("527 kN", tie.sigma_sr0 * drawn.A_s)
    says("1274 kN", 300 * drawn.A_s)
    says("1848 kN", 435 * drawn.A_s)
    says("5.8 MPa", tie.tau_b0)
    says("238 mm", tie.s_r0)
    says("119 mm", tension_chord(lam=0.5).s_r)
    says("0.26 ‰", tie.delta_eps)
    says("2.12 ‰", 435 / 205000)
    says("1.86 ‰", at_yield.eps_sm)
    says("0.28 mm", tie.w_r)
    says("0.16 mm", tension_chord(lam=0.5).w_r)
    widths = tension_chord(lam=[[0.5], [1]], sigma_sr=[tie.sigma_sr0, 435]).w_r
    for text, width in zip(["0.05 mm", "0.23 mm", "0.07 mm", "0.43 mm"], widths.ravel(), strict=True):
        says(text, width)
    says("109 MPa", 2.9 / drawn.rho)
    says("245 mm", 26 / (4 * drawn.rho))
    says("0.51 mm", tie.s_r0 * 435 / 205000)
    says("0.14 mm", tension_chord(d_s=13).w_r)
    assert tension_chord(d_s=13, n_bars=32).inputs["rho"] == pytest.approx(drawn.rho)
    stronger = tension_chord(f_ctm=4)
    assert stronger.s_r == pytest.approx(tie.s_r)
    says("0.25 mm", stronger.w_r)
    says("0.10 mm", tension_chord(f_ctm=4, sigma_sr=stronger.sigma_sr0).w_r)
    light = tension_chord(rho=0.01)
    says("305 MPa", light.sigma_sr0)
    says("0.48 mm", tension_chord(rho=0.01, sigma_sr=light.sigma_sr0).w_r)
    says("0.69 %", 2.9 / (435 - 2.9 * (tie.n - 1)))
    code = crack_width_codes()
    says("493 mm", code.s_r_max_ec2)
    says("160 mm", 3.4 * 47)
    says("333 mm", code.s_r_max_ec2 - 3.4 * 47)
    says("0.54 mm", code.w_k_ec2)
    says("1.09 ‰", code.eps_ec2)
    says("1.16 ‰", tie.eps_sm - tie.eps_cm)
    says("0.62 mm", crack_width_codes(c=70).w_k_ec2)
    assert crack_width_codes(c=70).w_r_max == code.w_r_max
    says("0.36 mm", crack_width_codes(d_s=13).w_k_ec2)
    says("40 %", 1 - crack_width_codes(sigma_sr=150).eps_ec2 * 205000 / 150)
