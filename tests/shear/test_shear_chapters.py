"""The numbers and the claims in chapters 12 to 14."""

import numpy as np
import pytest
from support.prose import Chapter

from concretebook.data import table
from concretebook.shear import (
    aggregate_interlock,
    compression_zone,
    crack_shares,
    dowel_action,
    fracture_process_zone,
    kani_valley,
    push_off,
    shear_resistance,
)
from concretebook.shear._evidence_beams import comparisons
from concretebook.shear._vienna import BEAMS, MIXES, section, shares


def scatter(values):
    return np.std(values, ddof=1) / np.mean(values)


def slopes(w, f_c):
    crack = aggregate_interlock(w=w, s=[1, 2], f_c=f_c)
    return np.diff(crack.tau_mc2010)[0], -np.diff(crack.sigma_mc2010)[0]


def test_interlock_in_chapter_12():
    chapter = Chapter("shear/12-crack-transfer")
    says = chapter.says
    narrow, wide, coarse = aggregate_interlock(), aggregate_interlock(w=1), aggregate_interlock(d_g=32)
    laws = ["walraven", "mc2010", "two_phase", "rough_crack", "gambarova", "contact_density"]
    for key in (f"tau_{law}" for law in laws):
        assert f"| {narrow[key]:.2f} MPa | {wide[key]:.2f} MPa |" in chapter.prose
        assert wide[key] < narrow[key] / 2
    assert [coarse[f"tau_{law}"] > narrow[f"tau_{law}"] for law in laws] == [False, False, True, True, True, False]
    k_tau, k_sigma = slopes(0.5, 40)
    says("12.11 MPa/mm", k_tau)
    says("8.66 MPa/mm", k_sigma)
    says("0.13 mm", 0.04 * 40 / k_tau)
    says("-1.93 MPa", narrow.sigma_mc2010)
    says("1.66 MPa", narrow.tau_mcft)
    says("5.31 MPa", coarse.tau_two_phase)
    says("22.6 MPa", aggregate_interlock(s=2).tau_mc2010)
    says("0.38", min(mix["C_f"] for mix in MIXES.values()))
    says("0.81", max(mix["C_f"] for mix in MIXES.values()))
    says("63.5 MPa", max(mix["f_c_MPa"] for mix in MIXES.values()))
    stresses = [narrow[f"tau_{law}"] for law in laws]
    assert max(stresses) / min(stresses) == pytest.approx(1.5, abs=0.05)
    gap = aggregate_interlock(s=0.2)
    assert gap.tau_mc2010 > 0 and gap.sigma_mc2010 == 0
    first_slip = [test["tau_first_slip_approx_MPa"] for test in table("vienna-push-off")]
    says("3.2 MPa", min(first_slip))
    says("4.3 MPa", max(first_slip))


def test_push_off_in_chapter_12():
    says = Chapter("shear/12-crack-transfer").says
    k_tau, k_sigma = slopes(0.6, 47.2)
    slip = (0.06 * 47.2 + (0.42 + 4.71 * 0.57) / 0.691) / k_sigma
    example, stiff, soft, smooth = push_off(s=slip), push_off(), push_off(k_r=0.9), push_off(C_f=0.35)
    assert example.w == pytest.approx(0.6)
    softest = push_off(**push_off.presets["Specimen PoQSCC40F"], s=[0.5, 2]).tau
    for text, value in {
        "10.62 MPa/mm": k_tau,
        "8.02 MPa/mm": k_sigma,
        "0.91 mm": slip,
        "-3.10 MPa": example.sigma,
        "5.39 MPa": example.tau,
        "194 kN": example.F,
        "0.63 mm": stiff.w,
        "5.47 MPa": stiff.tau,
        "0.90 mm": soft.w,
        "2.14 MPa": soft.tau,
        "4.33 MPa": smooth.tau,
        "0.49 mm": smooth.w,
        "208 kN": push_off(s=2).F,
        "2.1 MPa": softest[0],
        "1.4 MPa": softest[1],
    }.items():
        says(text, value)
    assert push_off(k_r=0.9, s=1.1).tau < soft.tau
    says("5.39 MPa", 10.62 / 8.02 * (0.06 * 0.691 * 47.2 + 3.10) - 0.04 * 0.691 * 47.2)
    for law in push_off.inputs["law"].options:
        assert push_off(law=law, k_r=0.001, sigma_0=0, s=1.5).tau < 0.2


def test_softening_in_chapter_12():
    says = Chapter("shear/12-crack-transfer").says
    tip, tail, strong = fracture_process_zone(), fracture_process_zone(w=0.15), fracture_process_zone(f_c=80, f_ct=4.8)
    for text, value in {
        "0.142 N/mm": tip.G_f,
        "0.053 mm": tip.w_1,
        "1.47 MPa": tip.sigma_mc2010,
        "0.26 mm": 5 * tip.w_1,
        "649 mm": tip.l_ch,
        "0.161 N/mm": strong.G_f,
        "286 mm": strong.l_ch,
        "0.29 MPa": tail.sigma_mc2010,
    }.items():
        says(text, value)
    assert tail.sigma_hillerborg == 0
    assert (tail.sigma_reinhardt, tail.sigma_hordijk) == pytest.approx((0.27, 0.27), abs=0.05)


def test_dowels_and_compression_zone_in_chapter_13():
    says = Chapter("shear/13-shares").says
    bars, thick, wide = dowel_action(), dowel_action(d_b=28), dowel_action(b_w=400)
    zone, doubled = compression_zone(), compression_zone(rho_l=0.0234)
    for text, value in {
        "86 mm": bars.b_n,
        "7.4 kN": bars.V_vintzeleou,
        "8.3 kN": bars.V_baumann,
        "8.2 kN": bars.V_reineck,
        "11.1 kN": bars.V_taylor,
        "1.17 %": bars.rho_l,
        "5.7 kN": thick.V_vintzeleou,
        "22.1 kN": thick.V_reineck,
        "23.8 kN": wide.V_vintzeleou,
        "29.0 kN": wide.V_vintzeleou_side,
        "39.6 kN": wide.V_taylor,
        "6.0": zone.n,
        "143 mm": zone.x,
        "23 %": zone.share_moersch,
        "77 %": 1 - zone.share_moersch,
        "38.6 kN": zone.V_zink,
        "51.0 kN": zone.V_tureyen,
        "188 mm": doubled.x,
        "50.6 kN": doubled.V_zink,
    }.items():
        says(text, value)
    assert thick.V_baumann < bars.V_baumann and thick.V_taylor < bars.V_taylor
    cracking_moment = 2.7 * 150 * 500**2 / 6
    assert pytest.approx(cracking_moment, rel=0.05) == zone.M
    assert zone.tau_max_tureyen > zone.tau_R
    assert compression_zone(sigma_top=0).V_tureyen == pytest.approx(zone.V_zink)


def test_the_crack_in_chapter_13():
    says = Chapter("shear/13-shares").says
    crack, wide = crack_shares(), crack_shares(u_s=1.5)
    along = aggregate_interlock(w=np.linspace(crack.w_knee, crack.w_bar, 300), s=crack.s_2)
    for text, value in {
        "1.61 ‰": crack.psi,
        "299 mm": crack.l_2,
        "0.16 mm": crack.s_2,
        "0.19 mm": crack.w_knee,
        "0.67 mm": crack.w_bar,
        "3.8 MPa": along.tau_mc2010[0],
        "0.142 N/mm": crack.G_f,
        "12.4 kN": 150 * crack.G_f * np.cos(np.radians(20)) / crack.psi,
        "40.5 kN": crack.V_cz,
        "39.0 kN": crack.V_ag,
        "18.4 kN": crack.V_ag_cut,
        "12.7 kN": crack.V_cr,
        "7.4 kN": crack.V_cr_cut,
        "99.6 kN": crack.V_sum,
        "73.7 kN": crack.V_sum_cut,
        "11.0 kN": wide.V_ag_cut,
        "2.4 kN": wide.V_cr_cut,
        "54.0 kN": crack_shares(theta_1=40, theta_2=40).V_sum_cut,
        "62.7 kN": crack_shares(law="contact_density").V_ag_cut,
    }.items():
        says(text, value)
    for law in crack_shares.inputs["law"].options:
        before, after = crack_shares(law=law, u_s=[0.5, 1.5]).V_ag_cut
        assert after == pytest.approx(before) if law == "contact_density" else after < before
    assert crack.V_ag_cut < crack_shares(u_s=0.65).V_ag_cut < 1.1 * crack.V_ag_cut < 0.55 * crack.V_ag
    assert crack.w_knee < crack.psi * 150 < 5 * crack.w_1
    says("50 mm", round(crack.l_2 * np.mean(along.sigma_mc2010 < 0), -1))
    li = crack_shares(law="contact_density")
    assert li.V_ag_cut == pytest.approx(li.V_ag)
    vertical = along.tau_mc2010 * 3**0.5 / 2 + along.sigma_mc2010 / 2
    assert vertical[-1] == 0 and vertical[:100].sum() > 0.7 * vertical.sum()


def test_the_ten_beams_in_chapter_13():
    chapter = Chapter("shear/13-shares")
    rows = {
        "Compression zone": "V_cz",
        "Aggregate interlock": "V_ag",
        "Residual tension": "V_cr",
        "Dowel action": "V_da",
    }
    peak, last = (
        {name: np.array([beam[key] / beam["V"] for beam in shares(stage)]) for name, key in rows.items()}
        for stage in ("peak", "last")
    )
    peak["Sum"], last["Sum"] = sum(peak.values()), sum(last.values())
    for name in peak:
        assert f"| {name} | {100 * peak[name].mean():.0f} % | {100 * last[name].mean():.0f} % |" in chapter.prose
    chapter.says("12 %", scatter(peak["Sum"]))
    chapter.says("24 %", scatter(last["Sum"]))
    interlock = peak["Aggregate interlock"]
    chapter.says("98 %", interlock.max())
    chapter.says("-0.92", np.corrcoef(interlock, peak["Compression zone"])[0, 1])
    assert (interlock == 0).sum() == 3
    beams = [beam for beam in table("vienna-shares") if beam["stage"] == "peak"]
    chapter.says("102 %", np.mean([beam["V_ag_contact_density_N"] / beam["V_N"] for beam in beams]))


def test_resistance_in_chapter_14():
    says = Chapter("shear/14-size-effect").says
    beam, large, long = shear_resistance(), shear_resistance(b_w=600, d=1840), shear_resistance(a_d=6)
    loss = beam.c_csct * beam.V_0_csct
    for text, value in {
        "249 mm": 460 / loss,
        "1398 mm": beam.a,
        "807 mm²": beam.A_s,
        "143 mm": beam.x,
        "412": 460 - beam.x / 3,
        "0.00736 ‰": 1000 * beam.e_c,
        "145.5 kN": beam.V_0_csct,
        "0.0127": 1000 * beam.c_csct,
        "1.85": loss,
        "74.7 kN": beam.V_csct,
        "0.55 ‰": beam.eps_csct,
        "1.66": beam.k,
        "1.076 MPa": beam.v_ec2,
        "74.3 kN": beam.V_ec2,
        "188 kNm": beam.M_R,
        "134 kN": beam.V_flex,
        "7.39": large.c_csct * large.V_0_csct,
        "713 kN": large.V_csct,
        "1195 kN": 16 * beam.V_csct,
        "60 %": large.V_csct / (16 * beam.V_csct),
        "952 kN": large.V_ec2,
        "1164 kN": large.V_aci,
        "63 %": large.V_aci / large.V_csct - 1,
        "84.7 kN": shear_resistance(d_g=32).V_csct,
        "56.8 kN": long.V_csct,
        "68.0 kN": long.V_flex,
        "56.3 kN": shear_resistance(rho_l=0.00585, f_y=1100).V_csct,
    }.items():
        says(text, value)
    huge = shear_resistance(d=[10000, 20000])
    slope = {key: np.log2(huge[key][1] / huge[key][0]) - 1 for key in ("V_mc2010", "V_csct", "V_sia", "V_ec2")}
    assert slope["V_mc2010"] < -0.5 < slope["V_csct"] < -0.45 < slope["V_ec2"] < 0
    assert slope["V_sia"] == pytest.approx(slope["V_csct"], abs=0.01)
    assert large.V_flex == pytest.approx(16 * beam.V_flex)
    assert large.eps_csct < beam.eps_csct < 4 * large.eps_csct
    assert long.V_ec2 == beam.V_ec2 == shear_resistance(d_g=32).V_ec2


def test_the_ten_beams_in_chapter_14():
    chapter = Chapter("shear/14-size-effect")
    models = comparisons()
    for model in models:
        assert f"| {model.model} | {model.mean:.2f} | {100 * model.scatter:.1f} % |" in chapter.prose
    assert sum(abs(model.mean - 1) < 0.1 for model in models) == 6
    loads = models[0].measured
    assert scatter(loads) < min(model.scatter for model in models)
    checks = [
        shear_resistance(**section(beam), M_E=beam["M_peak_Nmm"] * (1 - 230 / 1400)).V_sia_check for beam in BEAMS
    ]
    for text, value in {
        "75 kN": np.mean(loads),
        "11.6 %": scatter(loads),
        "69.9 kN": loads[6],
        "56.9 kN": loads[7],
        "71 %": min(models[0].ratios),
        "18 %": scatter(np.divide(loads, checks)),
        "38.4 MPa": min(beam["f_c_MPa"] for beam in BEAMS),
        "63.5 MPa": max(beam["f_c_MPa"] for beam in BEAMS),
    }.items():
        chapter.says(text, value)


def test_the_valley_in_chapter_14():
    says = Chapter("shear/14-size-effect").says
    valley, heavy, short = kani_valley(), kani_valley(rho_l=0.02), kani_valley(a_d=1.5)
    for text, value in {
        "1.11": 1 / 0.9,
        "5.50": valley.a_d_tr,
        "2.47": valley.a_d_min,
        "45 %": valley.M_ratio_min,
        "88.8 kN": heavy.V_R,
        "39 %": heavy.M_ratio_min,
        "7.37": heavy.a_d_tr,
        "202 kN": short.V_R,
        "74 %": short.M_ratio,
    }.items():
        says(text, value)
    assert list(kani_valley(a_d=6, rho_l=[0.0117, 0.02]).mode) == [1, 3]
