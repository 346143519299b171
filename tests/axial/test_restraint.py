import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import minimum_reinforcement, restraint, tension_chord

walls = st.fixed_dictionaries({"rho": st.floats(0.009, 0.03), "d_s": st.floats(8, 30), "L": st.floats(1000, 30000)})


@given(walls, st.floats(0, 0.0013))
def test_concrete_and_cracks_together_take_up_the_strain(wall, eps):
    """Over the transfer lengths the concrete carries half of what it does elsewhere."""
    result = restraint(**wall, eps=eps)
    share = min(result.r, 1)
    concrete = share * result.eps_r * (wall["L"] - result.k * share * result.s_r0 / 2)
    assert concrete + result.k * result.w_r == pytest.approx(eps * wall["L"], abs=1e-9)


@given(walls)
def test_the_force_stays_below_the_cracking_load_until_the_pattern_is_complete(wall):
    end = restraint(**wall).eps_stabilised
    result = restraint(**wall, eps=end * np.linspace(0, 1 - 1e-9, 500))
    assert (result.r <= 1 + 1e-12).all() and (np.diff(result.n_cracks) >= 0).all()
    assert (result.w_r <= result.w_design * (1 + 1e-12)).all()
    assert result.w_r[-1] == pytest.approx(restraint(**wall, eps=end).w_r)


@given(walls, st.floats(0.0001, 0.0013))
def test_the_drawn_stresses_give_the_width_for_both_kinds_of_restraint(wall, eps):
    result = restraint(**wall, eps=eps)
    x = np.linspace(-result.l_b, result.l_b, 5)
    concrete = field(result, "sigma_c", x=x)
    assert (concrete[2], concrete[0]) == pytest.approx((0, min(result.r, 1) * 2.9))
    for steel, shrinkage in (("steel_cooled", 0), ("steel_shrunk", eps)):
        gap = field(result, steel, x=x) / 205000 - (concrete / 33600 - shrinkage)
        assert np.trapezoid(gap, x) == pytest.approx(result.w_r)


def test_shrinkage_widens_a_complete_pattern_at_a_constant_stress():
    wall = restraint(eps=[0.001, 0.0013])
    assert wall.sigma_sr_internal == pytest.approx(205000 * wall.delta_eps)
    assert wall.w_r[1] > wall.w_r[0]


def test_a_complete_pattern_is_the_loaded_tie():
    wall = restraint(eps=0.0012)
    tie = tension_chord(rho=0.008936, d_s=16, sigma_sr=wall.sigma_sr_external)
    assert (tie.eps_sm, tie.w_r) == pytest.approx((0.0012, wall.w_design))


def test_bars_before_the_first_crack():
    wall = restraint(eps=5e-5)
    assert (wall.sigma_s_external, wall.sigma_s_internal, wall.w_design) == (pytest.approx(10.25), 0, 0)


def test_limits():
    for inputs, key in (({"rho": 0.006}, "rho"), ({"eps": 0.0014}, "eps")):
        with pytest.raises(cb.InputError, match=f"^{key} .*yield"):
            restraint(**inputs)
    assert "five crack spacings" in restraint(L=2000).warnings[0]


@given(st.floats(150, 1500), st.floats(8, 30), st.floats(0.1, 0.7))
def test_the_required_ratios_just_meet_their_conditions(t, d_s, w_lim):
    need = minimum_reinforcement(t=t, d_s=d_s, w_lim=w_lim)
    wall = {"d_s": d_s, "f_ctm": need.f_ctd, "f_sy": 2500}
    assert restraint(**wall, rho=need.rho_min).sigma_sr0 == pytest.approx(435)
    assert restraint(**wall, rho=need.rho_w).w_r_max == pytest.approx(w_lim)
    assert 2 * np.pi * d_s**2 / 4 / (need.s_req * t) == pytest.approx(need.rho_req)
    assert (need.s_req < 3 * d_s) == any("too close" in warning for warning in need.warnings)


def test_numbers_in_the_chapter():
    says = Chapter("axial/06-restraint").says
    wall, need = restraint(t=300, spacing=150), minimum_reinforcement()
    quoted = {
        "rho": "0.894 %",
        "eps_r": "0.086 ‰",
        "sigma_sr0": "339 MPa",
        "s_r0": "444 mm",
        "delta_eps": "0.78 ‰",
        "eps_stabilised": "0.87 ‰",
        "w_design": "0.37 mm",
        "w_r_min": "0.28 mm",
        "k": "7",
        "r": "0.947",
        "sigma_s_external": "321 MPa",
        "sigma_s_internal": "260 MPa",
        "w_r": "0.33 mm",
    }
    for key, text in quoted.items():
        says(text, wall[key])
    quoted = {
        "k_t": "0.87",
        "f_ctd": "2.52 MPa",
        "rho_min": "0.60 %",
        "rho_w": "0.92 %",
        "s_req": "145 mm",
        "sigma_s_adm": "278 MPa",
        "sigma_s_adm_sia": "317 MPa",
    }
    for key, text in quoted.items():
        says(text, need[key])
    says("222 mm", wall.s_r0 / 2)
    says("0.55 MPa", wall["rho"] * 205000 * 0.0003)
    says("10 MPa", 33600 * 0.0003)
    says("61.5 MPa", 205000 * 0.0003)
    says("15", restraint(eps=0.0006).n_cracks)
    strong = restraint(f_ctm=3.5)
    says("5", strong.n_cracks)
    says("0.44 mm", strong.w_design)
    says("410 MPa", strong.sigma_sr0)
    says("0.32 mm", restraint(f_ctm=need.f_ctd).w_design)
    assert restraint(eps=0.0006).w_design == restraint().w_design
    assert restraint(d_s=8).w_design == pytest.approx(restraint().w_design / 2)
    lenient = minimum_reinforcement(w_lim=0.7, d_s=12)
    says("0.52 %", lenient.rho_w)
    assert (lenient.rho_req, lenient.sigma_s_adm) == (need.rho_min, 435)
    says("1.31 %", minimum_reinforcement(w_lim=0.15).rho_w)

    def kept(r):
        """Reversed bond acts twice as strongly, so an unloaded crack keeps this share of its width."""
        return 1 - (1 - r) ** 2 / 2

    tooth = wall.delta_eps * wall.s_r0 / 10_000
    r = brentq(lambda r: r * wall.eps_r + tooth * ((wall.k - 1) * kept(r) + r**2) - 0.0003, 0, 1)
    says("0.36 mm", kept(r) * wall.w_r_max)
