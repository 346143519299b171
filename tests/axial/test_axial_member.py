import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter
from support.samples import field

import concretebook as cb
from concretebook.axial import axial_member, materials

members = st.fixed_dictionaries(
    {
        "a": st.floats(350, 1000),
        "b": st.floats(350, 1000),
        "n_bars": st.integers(4, 16),
        "d_s": st.floats(8, 30),
        "f_cd": st.floats(8, 32),
        "f_sd": st.floats(300, 600),
    }
)


@given(members)
def test_the_curve_passes_through_the_three_loads_and_no_further(member):
    first = axial_member(**member)
    points = axial_member(**member, eps=[-0.003, 0, first.eps_r, first.eps_sy]).N
    assert points == pytest.approx([-first.N_Rd_c, 0, first.N_r, first.N_Rd_t])
    curve = axial_member(**member, eps=np.linspace(-0.003, 0.005, 161)).N
    assert -first.N_Rd_c * (1 + 1e-12) <= curve.min()
    assert curve.max() <= max(first.N_r, first.N_Rd_t) * (1 + 1e-12)


@given(members)
def test_only_cracking_makes_the_force_jump(member):
    first = axial_member(**member)
    borders = np.array([-first.eps_sy, -0.002, 0, first.eps_sy, first.eps_r])
    before, after = (axial_member(**member, eps=borders + step).N for step in (-1e-13, 1e-13))
    assert before - after == pytest.approx([0, 0, 0, 0, 2.9 * (first.A_c - first.A_s)], abs=0.1)


def test_states():
    assert list(axial_member(eps=[-0.001, 0, 0.00005, 0.001, 0.003]).state) == [0, 1, 1, 2, 3]


@pytest.mark.parametrize("count", [1, 2, 3, 4, 7, 8, 12, 24])
def test_drawn_bars_are_apart_and_inside(count):
    result = axial_member(a=300, b=700, n_bars=count, d_s=20)
    half = np.array([field(result, key, bar=np.arange(1.0, count // 2 + 1)) for key in ("bar_y", "bar_z")]).T
    centres = np.vstack([half, -half, np.zeros((count % 2, 2))])
    distances = np.linalg.norm(centres[:, None] - centres, axis=2) + 1000 * np.eye(count)
    assert distances.min() > 20
    assert (np.abs(centres) < [340, 140]).all()


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"eps": -0.0031}, "eps.*concrete has failed"),
        ({"a": 200, "b": 200, "n_bars": 24}, "n_bars.*do not fit"),
        ({"a": 20, "b": 5000, "n_bars": 1}, "d_s.*do not fit"),
        ({"E_c": 8000}, "E_c.*design curve"),
        ({"E_c": 33.6}, "E_c"),
        ({"f_ctm": 10, "f_sd": 50}, "f_ctm.*crack before"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(cb.InputError, match=reason):
        axial_member(**inputs)


def test_warnings():
    assert not axial_member().warnings
    assert "first crack" in axial_member(n_bars=4, d_s=12).warnings[0]
    assert "rupture" in axial_member(eps=0.06).warnings[0]
    strong = axial_member(f_sd=700, eps=-0.003)
    assert "does not reach" in strong.warnings[0] and strong.N_Rd_c > -strong.N


def test_a_class_gives_the_concrete():
    inputs, concrete = axial_member(concrete="C50/60").inputs, materials(f_ck=50)
    assert all(inputs[key] == pytest.approx(concrete[key]) for key in ("f_cd", "f_ctm", "E_c"))


def test_materials_in_the_chapter():
    says = Chapter("axial/01-concrete-plus-steel").says
    usual, strong, soft = materials(), materials(f_ck=50), materials(k_E=7000)
    says("20 MPa", usual.f_cd)
    says("2.9 MPa", usual.f_ctm)
    says("38 MPa", usual.f_cm)
    says("33.6 GPa", usual.E_c)
    says("435 MPa", usual.f_sd)
    says("28.1 MPa", strong.f_cd)
    says("4.1 MPa", strong.f_ctm)
    says("41 %", strong.f_cd / usual.f_cd - 1)
    says("41 %", strong.f_ctm / usual.f_ctm - 1)
    says("15 %", strong.E_c / usual.E_c - 1)
    says("23.5 GPa", soft.E_c)
    assert (soft.f_cd, soft.f_ctm) == (usual.f_cd, usual.f_ctm)


def test_example_in_the_chapter():
    says = Chapter("axial/01-concrete-plus-steel").says
    member = axial_member()
    for text, key in {
        "160000 mm²": "A_c",
        "4247 mm²": "A_s",
        "2.65 %": "rho",
        "6.10": "n",
        "181667 mm²": "A_i",
        "0.086 ‰": "eps_r",
        "2.12 ‰": "eps_sy",
        "527 kN": "N_r",
        "6104 MN": "EA_I",
        "871 MN": "EA_II",
        "1848 kN": "N_Rd_t",
        "4963 kN": "N_Rd_c",
        "-3115 kN": "N_c",
        "-1741 kN": "N_s",
        "-4856 kN": "N",
    }.items():
        says(text, member[key])
    assert pytest.approx(-4856.5e3, abs=10) == member.N
    assert (round(member.eps_sy / member.eps_r), round(member.EA_I / member.EA_II)) == (25, 7)
    says("17.7 MPa", axial_member(eps=member.eps_r).sigma_s)
    says("0.35 mm", 4000 * member.eps_r)
    says("2.4 mm", 4000 * member.N_r / member.EA_II)
    service = 1200e3 / member.A_i
    says("6.6 MPa", service)
    says("40 MPa", member.n * service)
    says("0.79 mm", 4000 * 1200e3 / member.EA_I)
    says("14 %", member.EA_II / member.EA_I)
    says("410 MPa", -member.sigma_s)
    says("37 %", member.N_Rd_t / member.N_Rd_c)
    says("2.7", member.N_Rd_c / member.N_Rd_t)
    rough = member.A_c * 20 + member.N_Rd_t
    says("5048 kN", rough)
    says("1.7 %", rough / member.N_Rd_c - 1)
    says("464 kN", member.A_c * 2.9)
    says("12 %", 1 - member.A_c * 2.9 / member.N_r)


def test_predictions_in_the_chapter():
    says = Chapter("axial/01-concrete-plus-steel").says
    doubled, large, strong = axial_member(n_bars=16), axial_member(a=800, b=800), axial_member(f_sd=600)
    says("3695 kN", doubled.N_Rd_t)
    says("6725 kN", doubled.N_Rd_c)
    says("590 kN", doubled.N_r)
    says("1919 kN", large.N_r)
    assert large.warnings
    assert strong.N == axial_member().N
    says("2.93 ‰", strong.eps_sy)
    says("615 MPa", -axial_member(f_sd=2000, eps=-0.003).sigma_s)
