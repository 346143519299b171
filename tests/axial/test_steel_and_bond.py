import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import bond_slip, steel_and_bond

LAWS = ("sigma_hot_rolled", "sigma_cold_worked", "sigma_strand")
steels = st.fixed_dictionaries({"f_y": st.floats(200, 900), "k_t": st.floats(1, 1.4), "eps_su": st.floats(0.03, 0.15)})
bars = st.fixed_dictionaries({"slip": st.floats(0.005, 0.1), "diameter": st.floats(6, 40), "f_c": st.floats(20, 90)})


@given(steels)
def test_laws_are_continuous_up_to_rupture(steel):
    first = steel_and_bond(**steel)
    kinks = np.array([first.eps_y, 0.02, first.eps_py])
    before, after = (steel_and_bond(**steel, eps_s=kinks + step) for step in (-1e-12, 1e-12))
    for law in LAWS:
        assert before[law] == pytest.approx(after[law])
    end = steel_and_bond(**steel, eps_s=[steel["eps_su"], steel["eps_su"] + 1e-9])
    for law in LAWS[:2]:
        assert end[law] == pytest.approx([steel["k_t"] * steel["f_y"], 0])


def test_strand_ends_at_its_tensile_strength():
    assert steel_and_bond(eps_s=[0.05, 0.0501]).sigma_strand == pytest.approx([1840, 0])


@given(bars)
def test_bond_along_the_bar_balances_the_pull_and_the_strain_adds_up_to_the_slip(bar):
    result = steel_and_bond(**bar)
    x = np.linspace(0, result.l_b, 2001)
    bond = np.trapezoid(field(result, "tau_x", x=x), x)
    assert 4 * bond / bar["diameter"] == pytest.approx(result.sigma_s_pullout, rel=1e-4)
    assert np.trapezoid(field(result, "sigma_x", x=x), x) / 205000 == pytest.approx(bar["slip"], rel=1e-4)


@given(bars)
def test_pull_out_equals_a_long_element_with_almost_no_steel(bar):
    pulled = steel_and_bond(**bar)
    law = {"tau_max": pulled.tau_max, "delta_1": 0.1, "alpha": 0.21}
    element = bond_slip(**law, rho=1e-9, d_s=bar["diameter"], s_r=10000, sigma_sr=pulled.sigma_s_pullout)
    assert (element.w_r / 2, element.l_b) == pytest.approx((bar["slip"], pulled.l_b), rel=1e-5)


@pytest.mark.parametrize("count", [7, 19, 37])
def test_perimeter_is_the_convex_hull_of_the_drawn_strands(count):
    result = steel_and_bond(n_strands=count, A_p=150 * count)
    centres = np.array([field(result, key, i=np.arange(1.0, count + 1)) for key in ("strand_y", "strand_z")]).T
    thickness = 3 * math.sqrt(4 * 150 / (7 * math.pi))
    distances = np.linalg.norm(centres[:, None] - centres, axis=2) + 1000 * np.eye(count)
    assert distances.min() == pytest.approx(thickness)
    assert ConvexHull(centres).area + math.pi * thickness == pytest.approx(result.u_strand)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"slip": 0.11}, "slip.*rising branch"),
        ({"eps_sh": 0.002}, "eps_sh.*before it begins"),
        ({"eps_su": 0.02}, "eps_su.*plateau"),
        ({"k_t": 0.9}, "k_t"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(cb.InputError, match=reason):
        steel_and_bond(**inputs)


def test_warnings():
    assert not steel_and_bond().warnings
    assert ["ruptured" in text for text in steel_and_bond(eps_s=0.06).warnings] == [True, True]
    assert "yields" in steel_and_bond(slip=0.1, diameter=6, f_c=60).warnings[0]
    assert "breaks" in steel_and_bond(sigma_p=1900).warnings[0]


def test_a_class_gives_the_mean_strength():
    assert steel_and_bond(concrete="C30/37").inputs["f_c"] == 38


def test_numbers_in_the_chapter():
    says = Chapter("axial/03-bond").says
    result, further, single = steel_and_bond(), steel_and_bond(slip=0.1), steel_and_bond(n_strands=1, A_p=150)
    for text, key in {
        "575 MPa": "f_su",
        "1.58 GPa": "E_sh",
        "8.2 ‰": "eps_py",
        "6.66 MPa": "tau_b",
        "168 MPa": "sigma_s_pullout",
        "155 mm": "l_b",
        "143 mm": "u_strand",
        "2.7 MPa": "tau_bp_strand",
        "3.3 m": "l_bp_strand",
        "6.8 m": "l_bp_wire",
    }.items():
        says(text, result[key])
    says("255 MPa", further.sigma_s_pullout)
    says("203 mm", further.l_b)
    says("1.4 m", single.l_bp_strand)
    assert round(result.u_strand / single.u_strand) == 3
