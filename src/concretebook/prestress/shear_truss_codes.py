"""A web with vertical stirrups and an inclined tendon by three European truss rules, after Maurer et al. (2011)."""

from typing import Any

from concretebook.authoring import Axis, Calculator, Colour, Dash, Mark, case, marks
from concretebook.core.syntax import parse
from concretebook.prestress._stuttgart import Section, sections
from concretebook.prestress._tendon_inputs import shared
from concretebook.prestress.shear_csa import shear_csa
from concretebook.prestress.shear_lever_arm import MAURER
from concretebook.shear.shear_resistance import shear_resistance

UNCHECKED = ", from general knowledge; not checked against the code's text"
CODES = {"din-1045-1": "DIN 1045-1", "din-fb-102": "DIN FB 102", "en-1992": "EN 1992-1-1"}
EN, DIN = "code == 'en-1992'", "code != 'en-1992'"

shear_truss_codes = m = Calculator(
    "shear-truss-codes",
    "Shear by the European truss rules",
    "The shear resistance of a prestressed web by DIN 1045-1, DIN-Fachbericht 102 and EN 1992-1-1:2004.",
)

m.choice("code", "rule", CODES, "din-1045-1")
m.use(shared, "b_w", meaning="web width, less the ducts")
m.input(
    "z",
    "z",
    "lever arm",
    "mm",
    625,
    slider=(350, 800),
    valid="20 <= z <= 20000",
    increment=1,
    why="No girder is shallower or deeper.",
)
m.input(
    "d",
    "d",
    "depth of the bonded tension steel",
    "mm",
    694,
    slider=(450, 870),
    valid="20 <= d <= 20000",
    increment=1,
    why="No girder is shallower or deeper.",
)
m.input(
    "A_sl",
    "A_{sl}",
    "area of the bonded tension steel",
    "mm²",
    2900,
    slider=(100, 6000),
    valid="0 <= A_sl <= 1000000",
    increment=50,
    why=shared.inputs["A_s"].why,
)
m.use(shared, "a_sw", "f_yw")
m.use(
    shared,
    "f_c",
    default=26.3,
    slider=(20, 50),
    valid="5 <= f_c <= 50",
    why="No structural concrete is weaker, and these rules are given here for normal strengths only.",
)
m.use(
    shared,
    "f_ct",
    default=2.5,
    slider=(1.5, 4.5),
    valid="0.1 <= f_ct <= 20",
    meaning="tensile strength",
    why="No structural concrete is weaker or stronger in tension.",
)
m.input(
    "sigma_cp",
    r"\sigma_{cp}",
    "mean compression from prestress",
    "MPa",
    4.57,
    slider=(0, 9),
    valid="0 <= sigma_cp <= 100",
    why="The codes count this compression as positive, and the concrete must bear it.",
)
m.use(shared, "V_p")
m.input(
    "V_E",
    "V_E",
    "shear to be carried",
    "kN",
    740700,
    slider=(2e5, 1.5e6),
    valid="0 <= V_E <= 1e9",
    increment=100,
    why="Shear counts by its size, and no girder carries more.",
)
FACTOR = "A partial factor lowers the strength, and none is so large."
m.input(
    "gamma_c",
    r"\gamma_c",
    "partial factor of the concrete",
    "",
    1,
    slider=(1, 1.5),
    valid="1 <= gamma_c <= 3",
    increment=0.05,
    why=FACTOR,
)
m.input(
    "gamma_s",
    r"\gamma_s",
    "partial factor of the stirrups",
    "",
    1,
    slider=(1, 1.15),
    valid="1 <= gamma_s <= 3",
    increment=0.05,
    why=FACTOR,
)
m.input(
    "alpha_cc",
    r"\alpha_{cc}",
    "factor for lasting load",
    "",
    1,
    slider=(0.85, 1),
    valid="0.5 <= alpha_cc <= 1",
    increment=0.05,
    why="Lasting load lowers the strength, and never by half.",
)

m.step("f_cd", "f_{cd}", "design strength of the concrete", "MPa", "alpha_cc * f_c / gamma_c", source="Definition")
m.step("f_ywd", "f_{sy,d}", "design strength of the stirrups", "MPa", "f_yw / gamma_s", source="Definition")
m.step("n", "n_p", "mean prestress over the strength", "", "sigma_cp / f_cd", source="Definition")
m.step("q", "V_{45}", "stirrup force over a length $z$", "kN", "a_sw * f_ywd * z", source=MAURER + "eq. 1.2")
m.step(
    "beta_r",
    r"\beta_r",
    "angle of the first web crack",
    "°",
    "acot(sqrt(1 + sigma_cp / f_ct))",
    source=MAURER + "section 2.2.3",
)

m.step(
    "cot_r",
    r"\cot\beta_{r,d}",
    "DIN's slope of the cracks",
    "",
    "1.2 + 1.4 * n",
    only_if=DIN,
    source=MAURER + "section 2.2.3",
    slips={"the compression was entered as negative": "1.2 - 1.4 * n"},
)
m.step(
    "V_cr",
    "V_{cr}",
    "share of crack friction",
    "kN",
    [case("EN 1992", 0, EN), case("DIN", "0.24 * cbrt(f_c) * (1 - 1.2 * n) * b_w * z")],
    empirical=True,
    source=MAURER + "section 2.2.3, with the root over the strength alone",
)
m.step(
    "cot_max",
    r"\cot\theta_{\mathrm{min}}",
    "slope of the flattest strut allowed",
    "",
    [
        case("DIN 1045-1", 3, "code == 'din-1045-1'"),
        case("DIN FB 102", 1.75, "code == 'din-fb-102'"),
        case("EN 1992", 2.5),
    ],
    source=MAURER + "section 2.2.3, for DIN 1045-1; the others" + UNCHECKED,
)
m.step(
    "cot_code",
    r"\cot\theta_1",
    "slope that the rule gives",
    "",
    [case("EN 1992", "cot_max", EN), case("DIN", "min(cot_max, cot_r + V_cr / q)")],
    source="Derived here from " + MAURER + "section 2.2.3",
)
m.step(
    "f_cw",
    "f_{ce}",
    "effective strength of the struts",
    "MPa",
    [case("EN 1992", "min(1 + n, 1.25, 2.5 * (1 - n)) * 0.6 * (1 - f_c / 250) * f_cd", EN), case("DIN", "0.75 * f_cd")],
    empirical=True,
    source="EN 1992-1-1:2004, 6.2.3, and DIN 1045-1" + UNCHECKED,
)
m.step(
    "cot_both",
    r"\cot\theta_2",
    "slope at which stirrups and struts fail together",
    "",
    "sqrt(max(1, b_w * f_cw / (a_sw * f_ywd) - 1))",
    source="Derived here",
)
m.step(
    "cot_theta",
    r"\cot\theta",
    "slope of the struts",
    "",
    "min(cot_code, cot_both)",
    source="Derived here",
    slips={"the struts crush at so flat an angle": "cot_code", "the rule does not allow so flat an angle": "cot_both"},
)
m.step("theta", r"\theta", "strut angle", "°", "acot(cot_theta)", source="Definition")
m.step(
    "V_max",
    r"V_{\mathrm{max}}",
    "shear that crushes the struts",
    "kN",
    "b_w * z * f_cw / (cot_theta + 1 / cot_theta)",
    source=MAURER + "eq. 1.1",
)
m.step(
    "V_truss",
    r"V_{\mathrm{truss}}",
    "resistance of the truss",
    "kN",
    "min(q * cot_theta, V_max)",
    source=MAURER + "eq. 1.2",
    slips={"the tangent was taken for the cotangent": "q / cot_theta"},
)

WITHOUT = "EN 1992-1-1:2004, 6.2.2, and DIN 1045-1:2008" + UNCHECKED
m.step("rho_l", r"\rho_l", "ratio of tension steel", "%", "A_sl / (b_w * d)", source="Definition")
m.use(shear_resistance, "k", "v_ec2")
m.use(shear_resistance, "v_min", only_if=parse(EN))
m.step(
    "kappa_1",
    r"\kappa_1",
    "DIN's factor of the least resistance",
    "",
    "clip(0.0525 - 0.015 * (d - 600) / 200, 0.0375, 0.0525)",
    empirical=True,
    only_if=DIN,
    source=WITHOUT,
)
m.step(
    "V_ct",
    "V_{ct}",
    "resistance without stirrups",
    "kN",
    [
        case(
            "EN 1992",
            "(max(v_ec2 / gamma_c, v_min) + 0.15 * min(sigma_cp, 0.2 * f_cd)) * b_w * d",
            EN,
        ),
        case("DIN", "(max(0.15 / 0.18 * v_ec2, kappa_1 * sqrt(k^3 * f_c)) / gamma_c + 0.12 * sigma_cp) * b_w * d"),
    ],
    empirical=True,
    source=WITHOUT,
)
m.step(
    "V_R",
    "V_R",
    "shear resistance",
    "kN",
    "max(V_truss, V_ct) + V_p",
    source=MAURER + "section 1.5.3",
    slips={
        "the tendon's share was left out": "max(V_truss, V_ct)",
        "the resistance without stirrups was added to the truss": "V_truss + V_ct + V_p",
        "crack friction was counted twice; it is in the strut angle": "V_truss + V_cr + V_p",
    },
)

m.step(
    "V_net",
    r"V_{\mathrm{net}}",
    "shear left after the tendon's share",
    "kN",
    "max(0, V_E - V_p)",
    source=MAURER + "section 1.5.3",
)
m.step(
    "cot_E",
    r"\cot\theta_E",
    "slope of the struts under $V_E$",
    "",
    [case("DIN", "min(cot_max, cot_r / (1 - V_cr / V_net))", f"{DIN} and V_net > V_cr"), case("flattest", "cot_max")],
    source=MAURER + "section 2.2.3",
)
m.step(
    "a_sw_req",
    r"a_{sw,\mathrm{req}}",
    "stirrups that the truss needs for $V_E$",
    "mm²/m",
    "V_net / (f_ywd * z * cot_E)",
    source=MAURER + "eq. 1.2",
    slips={"the tendon's share was left out": "V_E / (f_ywd * z * cot_E)"},
)
m.step(
    "strut_use",
    r"u_c",
    "utilisation of the struts under $V_E$",
    "",
    "V_net / V_max(cot_theta=cot_E)",
    source=MAURER + "eq. 1.1",
)

m.refuse(
    "sigma_cp >= f_cd / 1.2",
    "sigma_cp",
    "The mean prestress must stay below five sixths of $f_{cd}$ = {f_cd}. There the share of crack friction "
    "vanishes, and the rules end.",
)
m.warn(
    "strut_use > 1",
    "V_E",
    r"Under $V_E$ the struts crush at the rule's angle, so $a_{sw,\mathrm{req}}$ = {a_sw_req} is not enough. Use "
    r"more stirrups with steeper struts, or a wider web.",
)

m.feature(inputs="code z a_sw V_p sigma_cp gamma_c", results="V_R V_truss V_ct theta a_sw_req")
m.preset("Girder TG2, left, mean lever arm")
m.preset("The same with the lever arm of the bars", z=779, d=866, A_sl=100)
m.preset("Girder TG1, left: few stirrups", a_sw=0.335, f_yw=445.4, f_c=30, V_E=658500)
m.preset("Girder TP3, left: straight tendon", z=743, d=825.6, f_c=24.4, sigma_cp=4.74, V_p=0, V_E=608600)
m.preset("TG2 with the design values of DIN", gamma_c=1.5, gamma_s=1.15, alpha_cc=0.85)

m.variable("V", "V", "applied shear force", "kN")
m.variable("i", "i", "number of a stirrup", "")
TESTED = sections()
TG2 = next(section for section in TESTED if section.name == "TG2 left")


def by_csa(section: Section, *free: str) -> str:
    """The Canadian resistance of a tested section, without resistance factors, as a formula in the inputs left "
    "`free`."""
    values = {key: float(item.default) for key, item in shear_csa.inputs.items()} | section.csa
    fixed: dict[str, Any] = {key: value for key, value in values.items() if key not in free}
    return shear_csa.borrow("V_R", **fixed)


# The Canadian rule needs the moment and the prestressing force, which are known only for the tested girder.
IS_TG2 = " and ".join(
    f"abs({key} - {TG2.truss[key]}) < {1e-4 * TG2.truss[key]}" for key in ("b_w", "f_c", "f_yw", "sigma_cp", "V_p")
)
IS_TG2 += " and gamma_c * gamma_s / alpha_cc < 1.0001"
STIRRUPS = ("a_sw", "min(0.02, a_sw)", "max(2, 1.1 * a_sw)")
LINES: dict[str, tuple[Colour, Dash, float]] = {
    "din-1045-1": ("blue", "solid", 0.97),
    "din-fb-102": ("orange", "dashed", 0.33),
    "en-1992": ("green", "dashdot", 0.7),
}
m.draw(
    "stirrups",
    "Stirrups",
    "The resistance against the stirrup area by the three rules. Each starts level, where the web is stronger "
    "without counting its stirrups. "
    "For girder TG2 the Canadian rule and the test are shown too.",
    marks.graph(
        Axis("Stirrups $a_{sw}$", "mm²/m", include=(0,)),
        Axis("Resistance $V_R$", "kN", include=(0, 1.5e6)),
        marks.band("a_sw", 0, "V_p", STIRRUPS, points=2, colour="purple", when="V_p > 0", label="tendon $V_p$"),
        *(
            marks.curve(
                "a_sw",
                "V_R",
                STIRRUPS,
                points=120,
                at={"code": f"'{code}'"},
                colour=colour,
                dash=dash,
                label=CODES[code],
                label_at=place,
            )
            for code, (colour, dash, place) in LINES.items()
        ),
        marks.curve(
            "a_sw",
            by_csa(TG2, "a_sw"),
            ("a_sw", "0.06 * sqrt(f_c) * b_w / f_yw", STIRRUPS[2]),
            points=20,
            when=IS_TG2,
            colour="ink",
            dash="dotted",
            label="CSA",
            label_at=0.08,
        ),
        marks.measured([TG2.truss["a_sw"]], [TG2.V_test], when=IS_TG2, label="test"),
        marks.point("a_sw", "V_R", colour="red"),
    ),
)


def against_test(row: int, section: Section) -> list[Mark]:
    """A bar for the chosen rule and factors with the mean lever arm, and markers for two rivals."""
    ratio = f"V_R / {section.V_test}"
    return [
        marks.rectangle((0, row - 0.3), (ratio, row + 0.3), at=section.truss, colour="blue", fill=0.35),
        marks.point(ratio, row - 0.1, at=section.truss | section.bars_alone, colour="orange", marker="triangle"),
        marks.point(f"{by_csa(section)} / {section.V_test}", row + 0.1, marker="diamond"),
    ]


KEY = -1
m.draw(
    "tests",
    "Tests",
    "Calculated over measured shear at first stirrup yield, for the six halves of the Stuttgart girders. The bars "
    "follow the chosen rule and "
    "factors. Nearly all values lie below one.",
    marks.graph(
        Axis("Calculated over measured shear", "", limits=(0, 1.55)),
        Axis(
            limits=(KEY - 0.5, len(TESTED) - 0.4),
            reverse=True,
            ticks=dict(enumerate(section.name for section in TESTED)),
        ),
        marks.line((1, -0.5), (1, len(TESTED)), colour="grey", dash="dashed", width=1),
        *(mark for row, section in enumerate(TESTED) for mark in against_test(row, section)),
        marks.rectangle((0.03, KEY - 0.15), (0.11, KEY + 0.15), colour="blue", fill=0.35),
        marks.note(0.11, KEY, "with $z_m$", "right"),
        marks.point(0.55, KEY, colour="orange", marker="triangle"),
        marks.note(0.57, KEY, "with $z_{0.9}$", "right"),
        marks.point(1.1, KEY, marker="diamond"),
        marks.note(1.12, KEY, "CSA", "right"),
    ),
)

m.define(run="z * cot_theta", pitch="700 / (3 + 4 * min(a_sw, 4))")
m.draw(
    "truss",
    "Truss",
    "The web cut along a strut. The stirrups that the cut crosses balance the shear; a longer lever arm or a "
    "flatter strut gives more of them.",
    marks.drawing(
        marks.polygon(("-0.4 * z", 0), (0, 0), ("run", "z"), ("-0.4 * z", "z"), colour="concrete", fill=1),
        marks.line((0, 0), ("run", "z"), colour="red", label=r"$\theta$ = {theta}", label_at=0.8),
        marks.arrow(
            ("(i - 0.5) * pitch", "(i - 0.5) * pitch / cot_theta"),
            ("(i - 0.5) * pitch", "(i - 0.5) * pitch / cot_theta - 0.25 * z"),
            each=("i", 1, "run / pitch + 0.5"),
            colour="blue",
            width=1.5,
        ),
        marks.arrow(("run + 0.6 * z", "z"), ("run", "z"), colour="teal", width=3),
        marks.arrow((0, 0), ("1.3 * z", 0), colour="purple", width=3),
        marks.dimension(("-0.55 * z", 0), ("-0.55 * z", "z")),
        marks.note("-0.55 * z", "z / 2", "$z$", "left"),
        marks.dimension((0, "1.15 * z"), ("run", "1.15 * z")),
        marks.note("run / 2", "1.17 * z", r"$z \cot\theta$", "above"),
        marks.arrow(("-0.4 * z", "-0.45 * z"), ("-0.4 * z", 0)),
        marks.note("run / 2 + 0.3 * z", "-0.25 * z", r"$V_{\mathrm{truss}}$ = {V_truss}", "below", colour="blue"),
        x=Axis(include=("-0.8 * z", 1900)),
        y=Axis(include=("-0.55 * z", "1.4 * z")),
    ),
)
