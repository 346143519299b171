import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from support.prose import Chapter
from support.samples import field

from concretebook.axial import bond_slip, materials

HARS = {"tau_max": 0.22 * 38, "delta_1": 0.1, "alpha": 0.21}
STEPPED = {"tau_max": 5.8, "alpha": 0}

elements = st.fixed_dictionaries(
    {
        "rho": st.floats(0.003, 0.08),
        "d_s": st.floats(6, 40),
        "tau_max": st.floats(3, 20),
        "delta_1": st.floats(0.02, 2),
        "alpha": st.floats(0, 0.9),
        "s_r": st.floats(50, 1500),
        "sigma_sr": st.floats(20, 600),
    }
)


@given(elements)
def test_runge_kutta_from_the_crack_arrives_at_no_slip_in_the_middle(element):
    result = bond_slip(**element)
    slip, strain, rho = result.w_r / 2, result.eps_sr, element["rho"]

    def slopes(_, state):
        delta, sigma_s, _ = state
        sigma_c = (element["sigma_sr"] - sigma_s) * rho / (1 - rho)
        tau = element["tau_max"] * np.clip(delta / element["delta_1"], 1e-300, 1) ** element["alpha"]
        return [sigma_c / 33600 - sigma_s / 205000, -4 * tau / element["d_s"], sigma_s / 205000]

    length = min(element["s_r"] / 2, result.l_b)
    start = [slip, element["sigma_sr"], 0]
    end = solve_ivp(slopes, (0, length), start, rtol=1e-9, atol=1e-13, max_step=length / 10).y[:, -1]
    stretch = end[2] + (element["s_r"] / 2 - length) * result.sigma_c_mid / 33600
    assert end[0] == pytest.approx(0, abs=1e-3 * slip)
    assert (element["sigma_sr"] - end[1]) * rho / (1 - rho) == pytest.approx(result.sigma_c_mid, rel=1e-3)
    assert stretch / (element["s_r"] / 2) == pytest.approx(result.eps_sm, abs=1e-3 * strain)


@given(elements)
def test_bond_narrows_the_crack_and_stiffens_the_bar(element):
    result = bond_slip(**element)
    assert 0 < result.w_r < element["s_r"] * result.eps_sm < element["s_r"] * result.eps_sr


@pytest.mark.parametrize("law", [{}, HARS, STEPPED])
def test_continuous_where_the_middle_stops_slipping(law):
    first = bond_slip(**law)
    result = bond_slip(**law, s_r=2 * first.l_b * np.array([0.9999, 1.0001, 5]))
    assert result.w_r == pytest.approx(result.w_r[2], rel=1e-5)
    uncracked = 350 * 0.01 / (1 + 0.01 * (first.n - 1))
    assert result.sigma_c_mid == pytest.approx(uncracked, rel=1e-3)


@given(elements)
def test_the_quadrature_tends_to_the_formula_for_constant_bond(element):
    widths = bond_slip(**element | {"alpha": [0, 1e-9]}).w_r
    assert widths[0] == pytest.approx(widths[1], rel=1e-5)


def test_no_stress_gives_no_width():
    result = bond_slip(sigma_sr=0)
    assert (result.w_r, result.sigma_c_mid, result.eps_sm) == (0, 0, 0)


def test_warnings():
    assert not bond_slip().warnings
    assert "new crack" in bond_slip(s_r=600).warnings[0]
    assert "chord-ductility" in bond_slip(sigma_sr=550).warnings[0]


def test_a_tie_can_be_entered_as_drawn():
    assert bond_slip(t=300, spacing=150).inputs["rho"] == pytest.approx(0.008936, abs=5e-7)
    assert bond_slip(concrete="C30/37").inputs["tau_max"] == pytest.approx(15.4, abs=0.05)
    assert bond_slip(concrete="C50/60").inputs["f_ctm"] == pytest.approx(materials(f_ck=50).f_ctm)
    assert bond_slip(concrete="C50/60", tau_max=6).inputs["tau_max"] == 6


def test_numbers_in_the_chapter():
    says = Chapter("axial/03-bond").says
    wall, hars, stepped = bond_slip(), bond_slip(**HARS), bond_slip(**STEPPED)
    says("15.4 MPa", bond_slip(concrete="C30/37").inputs["tau_max"])
    says("8.4 MPa", HARS["tau_max"])
    says("2.7", 15.4 / 5.8)
    says("6.10", wall.n)
    says("1.707 ‰", wall.eps_sr)
    says("1.295", wall.K * 1e6)
    says("0.427 mm", 250 * wall.eps_sr)
    says("0.117 mm", 250 * wall.eps_sr - stepped.w_r)
    says("0.77 ‰", stepped.g)
    says("181 MPa", stepped.sigma_c_mid * 0.99 / 0.01)
    for result, texts in (
        (wall, ("0.31 mm", "1.55 MPa", "1.26 ‰")),
        (hars, ("0.27 mm", "2.18 MPa", "1.12 ‰")),
        (stepped, ("0.31 mm", "1.83 MPa", "1.27 ‰")),
    ):
        for text, key in zip(texts, ("w_r", "sigma_c_mid", "eps_sm"), strict=True):
            says(text, result[key])
    says("0.15 mm", wall.w_r / 2)
    says("7.3 MPa", field(wall, "tau_r"))
    says("0.36 mm", bond_slip(tau_max=7.7).w_r)
    says("2.92 MPa", bond_slip(s_r=500).sigma_c_mid)
    says("0.39 mm", bond_slip(s_r=500).w_r)
    apart = bond_slip(s_r=800, sigma_sr=200)
    says("302 mm", apart.l_b)
    assert apart.sigma_c_mid < 2.9
    assert bond_slip(s_r=2000, sigma_sr=200).w_r == apart.w_r
