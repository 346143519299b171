import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.prose import Chapter
from support.samples import field

from concretebook.data import table
from concretebook.prestress import compression_arch, shear_csa, shear_lever_arm, shear_truss_codes
from concretebook.prestress._evidence_tendons import stuttgart_girders
from concretebook.prestress._stuttgart import sections

girders = st.fixed_dictionaries(
    {
        "F": st.floats(1e5, 2e6),
        "P_0": st.floats(0, 3e6),
        "xi": st.floats(0.02, 0.48),
        "A_s": st.floats(0, 5000),
        "d_p_end": st.floats(200, 890),
        "b_f": st.floats(300, 2500),
    }
)


@given(girders)
def test_thin_layers_are_in_equilibrium(girder):
    result = compression_arch(**girder)
    depth = (np.arange(9000) + 0.5) / 10
    strain = result.e0 + result.kappa * depth
    acting = np.minimum(strain, 0) if strain[-1] > 0 else strain
    forces = 26000 * acting * np.where(depth < 175, girder["b_f"], 300) / 10
    bars = girder["A_s"] * result.sigma_s
    assert -forces.sum() == pytest.approx(result.F_p + bars, rel=1e-5)
    assert forces @ depth + result.F_p * result.d_p + bars * 868 == pytest.approx(result.M, rel=1e-4, abs=1e3)


@given(girders)
def test_the_shares_equal_those_from_finite_differences(girder):
    result = compression_arch(**girder)
    near = compression_arch(**girder | {"xi": girder["xi"] + np.array([-0.01, 0.01]) / 6500})
    a, F_p, sigma_s = (np.diff(near[key])[0] / 0.02 for key in ("a", "F_p", "sigma_s"))
    web = result.z_p * F_p + result.z_s * girder["A_s"] * sigma_s
    assert (result.V_cc, result.V_web) == pytest.approx((-result.C * a, web), abs=1e-4 * result.V)


def test_without_prestress_and_slope_the_web_carries_everything():
    result = compression_arch(P_0=0, d_p_end=825, xi=[0.05, 0.25, 0.45])
    assert result.V_web == pytest.approx(600e3)
    assert result.z_flex == pytest.approx(result.z_flex[0])


def test_no_jump_where_the_soffit_cracks():
    result = compression_arch(xi=field(compression_arch(), "opens") + np.array([-1e-9, 1e-9]))
    assert result.x[0] == 900 > result.x[1]
    assert result.V_web[0] == pytest.approx(result.V_web[1], rel=1e-5)


def test_with_no_load_the_arch_follows_the_tendon():
    result = compression_arch(F=1e-3, A_s=0)
    assert (result.a, result.V_cc) == pytest.approx((result.d_p, -result.V_p))


def test_warnings():
    assert not compression_arch().warnings
    assert len(compression_arch(F=1.8e6, xi=0.48).warnings) == 3
    assert "top" in compression_arch(d_p_end=825, xi=0.02).warnings[0]


says = Chapter("prestress/16-draped-tendons").says


def test_numbers_of_the_arch_and_the_lever_arms_in_the_chapter():
    end, service, high, level = (
        compression_arch(**changes) for changes in ({"xi": 0.1}, {}, {"F": 1.6e6}, {"d_p_end": 825})
    )
    arms, raised, barred = (shear_lever_arm(d_s=866, **changes) for changes in ({}, {"d_p": 524}, {"A_s": 3500}))
    for text, value in {
        "0.65 m": end.s,
        "234 kN": end.V_p,
        "353 kN": end.V_cc,
        "13 kN": end.V_web,
        "1.95 m": service.s,
        "270 kN": service.V_p,
        "74 kN": service.V_cc,
        "257 kN": service.V_web,
        "71 %": high.V_web / service.V_web - 1,
        "440 kN": high.V_web,
        "19 kN": high.V_cc,
        "341 kN": high.V_p,
        "113 kN": level.V_web,
        "487 kN": level.V_cc,
        "222 kN": compression_arch(F=2e5).V_p,
        "454 mm": raised.z_flex,
        "779 mm": raised.z_09,
        "72 %": raised.z_09 / raised.z_flex - 1,
        "791 mm": shear_lever_arm(d_s=866, d_p=524, zone="compressed").z_w,
        "704 mm": barred.z_w,
        "673 mm": barred.z_flex,
        "3329 kN": arms.F_p,
        "45 kN": arms.F_s,
        "694 mm": arms.d_m,
        "625 mm": arms.z_m,
    }.items():
        says(text, value)
    assert level.x == 900 > service.x
    assert "linear law" in high.warnings[0]
    assert barred.F_s == pytest.approx(barred.dF_p, rel=1e-3)


def test_the_arch_steepens_until_the_section_cracks_and_then_flattens():
    light, closed, cracked = (compression_arch(F=load) for load in (5e5, 7e5, 1.6e6))
    assert light.x == closed.x == 900 > cracked.x
    assert light.V_cc / light.C < closed.V_cc / closed.C > cracked.V_cc / cracked.C


def test_absent_bars_are_not_said_to_yield():
    def warned(A_s):
        return any("The bars carry" in text for text in compression_arch(F=1.8e6, xi=0.48, A_s=A_s).warnings)

    assert warned(100)
    assert not warned(0)


def test_numbers_of_the_rules_in_the_chapter():
    din, csa, near, deeper = shear_truss_codes(), shear_csa(), shear_csa(a_v=850), shear_truss_codes(z=779)
    measured = next(section.V_test for section in sections() if section.name == "TG2 left")
    for text, value in {
        "799 kN": measured,
        "197 kN": din.q,
        "197.3": din.q / 1000,
        "31°": din.beta_r,
        "0.174": din.n,
        "1.443": din.cot_r,
        "106 kN": din.V_cr,
        "391 kN": din.V_truss,
        "1.98": din.cot_theta,
        "1488 kN": din.V_max,
        "274 kN": din.V_ct,
        "646 kN": din.V_R,
        "601 kN": shear_truss_codes(code="din-fb-102").V_R,
        "749 kN": shear_truss_codes(code="en-1992").V_R,
        "285 kN": din.q * din.cot_r,
        "153 kN": measured - din.V_R,
        "742 kN": deeper.V_R,
        "25 %": deeper.V_truss / din.V_truss - 1,
        "648 mm": csa.d_v,
        "741 kN": csa.V_R,
        "0.76 ‰": csa.eps_x,
        "0.186": csa.beta,
        "34.3": csa.theta,
        "186 kN": csa.V_c,
        "299 kN": csa.V_s,
        "980 kN": near.V_R,
        "163 kN": shear_csa(a_sw=1.57).V_R - csa.V_R,
    }.items():
        says(text, value)
    for resistance in shear_truss_codes(a_sw=[0.335, 0.2]).V_R:
        says("529 kN", resistance)
    assert shear_truss_codes(gamma_c=1.5).V_truss > din.V_truss
    assert 1.9 < near.V_c / csa.V_c < 2


def test_statistics_of_the_tests_in_the_chapter():
    rows = {
        "din-fb-102": "0.72 0.52 0.95",
        "din-1045-1": "0.76 0.59 0.95",
        "en-1992": "0.92 0.75 1.23",
        "csa": "0.87 0.78 0.97",
    }
    for rule, comparison in stuttgart_girders().items():
        ratios = 1 / np.array(comparison.ratios)
        for text, value in zip(rows[rule].split(), (ratios.mean(), ratios.min(), ratios.max()), strict=True):
            says(text, value)
    ends = [row for row in table("prestressed-stuttgart-shear") if row["distance_from_support_mm"] == 850]
    for text, column in {"0.48": "V_R_dinfb_zm_N", "0.49": "V_R_din_zm_N", "0.90": "V_R_csa_N"}.items():
        says(text, np.mean([row[column] / row["V_test_N"] for row in ends]))
    bars_alone = sorted(
        shear_truss_codes(**section.truss | section.bars_alone).V_R / section.V_test for section in sections()
    )
    says("12 %", bars_alone[-1] - 1)
    assert bars_alone[-2] < 1
