"""The numbers and the claims in chapters 17 and 18."""

import numpy as np
import pytest
from support.prose import Chapter
from support.samples import field

from concretebook.data import table
from concretebook.prestress import (
    compatible_web,
    duct_reduction,
    duct_splitting,
    fan_stress_field,
    prestressed_girder,
    web_crushing_resistance,
    web_effective_strength,
)
from concretebook.prestress._evidence_webs import comparisons, splitting
from concretebook.prestress._prisms import KINDS, prisms

GIRDERS = {row["specimen"]: row for row in table("hars-girders")}


def strength_of(*specimens):
    rows = [row for row in table("hars-prisms") if row["specimen"] in specimens and "Hars" in row["experimenters"]]
    return np.mean([row["eta_D_test"] for row in rows])


def test_the_prisms_in_chapter_17():
    says = Chapter("prestress/17-ducts").says
    says("92 %", strength_of("W3", "W4"))
    says("80 %", strength_of("W5", "W6"))
    says("58 %", strength_of("W1", "W2", "W9", "W10"))
    says("0.58", strength_of("W1", "W2", "W9", "W10"))
    says("35 %", strength_of("W7", "W8"))
    says("0.48", strength_of("W21"))
    says("0.51", strength_of("W22"))
    for f_c in (53.9, 47.2):
        says("0.57", web_effective_strength(f_c=f_c, eps_1=0.0035).eta)
    says("83", len(prisms()))
    says("0.98", splitting().mean)
    says("10 %", splitting().scatter)
    says("48 MPa", max(row["f_c_MPa"] for row in prisms()))
    assert np.mean([row["eta_D_test"] < 1 - row["delta"] for row in prisms("empty")]) > 0.5
    below = [row["duct"] for row in prisms(*KINDS["steel"]) if row["eta_D_test"] < 1 - row["delta"] / 2]
    assert below.count("steel_grout_only") > len(below) / 2 > 10


def test_the_calculations_in_chapter_17():
    says = Chapter("prestress/17-ducts").says
    says("0.80", duct_splitting(mu=0.2).k_duct)
    says("0.49", duct_splitting().k_duct)
    says("19", 1 / duct_splitting(mu=0).chi)
    web, strip = web_effective_strength(), duct_splitting(f_c=53.4, delta=0.48, mu=0.5)
    quoted = {"phi": "26.6°", "k_duct": "0.553", "eta_net": "0.735", "b_1_ratio": "0.354", "chi": "0.0146"}
    quoted |= {"p_0": "4.21 MPa", "eta_D": "0.647", "eta_eps": "0.683", "eta": "0.502", "f_ce": "26.8 MPa"}
    for key, text in (quoted | {"eta_fc": "0.825", "f_ce_pl": "22.1 MPa"}).items():
        says(text, web[key])
    says("0.50 MPa", strip.p)
    says("12 %", strip.p_over_f_ct)
    says("0.44", web.eta_D * web.eta_eps)
    says("0.70", duct_splitting(f_c=53.9, delta=0.45).eta_D)
    for f_c, stress, factor in ((36, "15.6 MPa", "0.43"), (72, "22.4 MPa", "0.31")):
        says(stress, duct_splitting(mu=0, f_c=f_c).sigma_c)
        says(factor, duct_splitting(mu=0, f_c=f_c).eta_D)
    says("0.68", duct_splitting(a_ratio=1).eta_D)
    says("0.74", duct_splitting(a_ratio=2).eta_D)
    says("0.76", duct_splitting().eta_net)
    steel, plastic = duct_reduction().outputs, duct_reduction(duct="plastic").outputs
    assert [key for key in steel if steel[key] != plastic[key]] == ["eta_ec2"]
    says("0.80", steel["eta_ec2"])
    says("0.52", plastic["eta_ec2"])
    says("0.75", duct_reduction(duct="plastic", duct_width=75).eta_sia262)
    says("0.40", duct_reduction(duct="plastic", duct_width=75).eta_ec2)
    assert list(web_effective_strength(eps_1=[0.002, 0.0022]).splitting_governs) == [1, 0]
    assert web_effective_strength(mu=0, f_c=90).splitting_governs
    assert not np.any(web_effective_strength(f_c=[40, 45, 50], delta=0.35, mu=0.6).splitting_governs)
    says("34.5 MPa", web_effective_strength(eps_1=0).f_ce)
    says("22.4 MPa", web_effective_strength(mu=0.2).f_ce)
    says("16 %", 1 - web_effective_strength(mu=0.2).f_ce / web.f_ce)
    says("19.0 MPa", web_effective_strength(mu=0).f_ce)


def test_the_reinforced_webs_in_chapter_18():
    says = Chapter("prestress/18-thin-webs").says
    web, doubled = web_crushing_resistance(), web_crushing_resistance(rho_w=0.02328)
    quoted = {"omega": "0.0965", "eta_fc": "0.785", "eta_eps": "0.602", "f_ce_pl": "29.3 MPa", "theta": "26.9°"}
    for key, text in (quoted | {"V_R": "543 kN"}).items():
        says(text, web[key])
    says("0.59", (1 + np.sin(np.radians(25)) ** 2) / 2)
    says("530 kN", GIRDERS["StbIII"]["V_exp_N"])
    says("35 %", doubled.V_R / web.V_R - 1)
    for key, text in {"V_R": "732 kN", "theta": "37°", "eta_eps": "0.68"}.items():
        says(text, doubled[key])

    uniform, light = compatible_web(), compatible_web(rho_w=0.006)
    for key, text in {"theta": "25.5°", "eps_1": "8.1 ‰", "V_R": "596 kN"}.items():
        says(text, uniform[key])
    says("16 ‰", field(uniform, "eps_sm(sigma=f_t)"))
    says("12 %", uniform.V_R / GIRDERS["StbIII"]["V_exp_N"] - 1)
    assert light.rupture and compatible_web(**compatible_web.presets["Girder VN4: few stirrups"]).rupture
    says("384 kN", light.V_R)
    says("21°", light.theta)
    says("538 kN", compatible_web(eps_x=0.002).V_R)


def test_the_shear_span_in_chapter_18():
    says = Chapter("prestress/18-thin-webs").says
    span, light = fan_stress_field(), fan_stress_field(rho_w=0.008)
    shapes = span.evaluation.solutions[0].shapes
    says("25", len(shapes["direct"]) + len(shapes["indirect"]))
    says("14", len(shapes["direct"]))
    assert (span.zeta_fail, span.x_fail) == pytest.approx((0, 2700 - span.l_fan - 108 / 2))
    for key, text in {"theta": "25.8°", "eps_1": "8.3 ‰", "V_R": "516 kN", "l_fan": "1.48 m"}.items():
        says(text, span[key])
    says("1.73 m", light.l_fan)
    says("436 kN", light.V_R)
    assert light.x_fail < span.x_fail
    says("493 kN", fan_stress_field(**fan_stress_field.presets["Girder T1: elastic stirrups"]).V_R)
    assert fan_stress_field(**fan_stress_field.presets["Girder T1: elastic stirrups"] | {"b_Q": 150}).V_R < 400e3
    says("800 kN", GIRDERS["T1"]["V_exp_N"])
    says("3 %", 1 - fan_stress_field(s=54).V_R / span.V_R)


def test_the_prestressed_girder_in_chapter_18():
    says = Chapter("prestress/18-thin-webs").says
    girder, smooth = prestressed_girder(), prestressed_girder(mu=0.2)
    quoted = {"f_ce_pl": "22.1 MPa", "k_b": "0.43", "l_b": "19.3 m", "r": "0.834", "sigma_p": "1012 MPa"}
    quoted |= {"V_p": "353 kN", "x_C": "2048 mm", "d_v": "1153 mm", "V_C": "149 kN", "rho_sigma_sw": "3.95 MPa"}
    for key, text in (quoted | {"V_w": "1104 kN", "V_R": "1605 kN"}).items():
        says(text, girder[key])
    says("167 mm", girder.x_pl)
    says("261 N/mm", girder.n_b)
    says("582 MPa", GIRDERS["SH1"]["f_y_MPa"])
    says("628 MPa", girder.rho_sigma_sw / GIRDERS["SH1"]["rho_w"])
    without_bond = field(girder, "V_w(n_b=0)")
    says("1219 kN", without_bond)
    says("116 kN", without_bond - girder.V_w)
    says("1491 kN", GIRDERS["SH1"]["V_exp_N"])
    assert 0.3 < 1 - girder.V_w / girder.V_R < 1 / 3
    sectional = web_crushing_resistance.presets["Girder SH1: ducts and tendons"]
    says("224 kN", sectional["V_p"])
    says("1339 kN", web_crushing_resistance(**sectional, criterion="constant").V_R)
    for key, text in {"V_w": "963 kN", "V_p": "436 kN", "V_R": "1548 kN"}.items():
        says(text, smooth[key])
    assert not prestressed_girder(theta=27).warnings and prestressed_girder(theta=27.5).warnings


def test_the_table_of_girders_in_chapter_18():
    chapter = Chapter("prestress/18-thin-webs")
    _, constant, ratio, prestressed, angle, compatible, shares = comparisons()
    for tests in (constant, ratio, compatible, prestressed, angle, shares):
        assert f"| {tests.mean:.2f} | {100 * tests.scatter:.0f} % |" in chapter.prose
    chapter.says("1.33", constant.ratios[0])
    chapter.says("0.90", constant.ratios[2])
