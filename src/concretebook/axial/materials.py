"""Design values of concrete and reinforcing steel after SIA 262:2013, as Kaufmann (2023) uses them."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial._classes import class_strength
from concretebook.axial._inputs import common

LECTURE = "Kaufmann (2023), example 1"
CODE = "SIA 262:2013, from general knowledge; not checked against the code's text"

materials = m = Calculator(
    "materials",
    "Concrete and steel",
    "Design strengths, tensile strength and modulus from a concrete class and a steel grade.",
)

m.input(
    "f_ck",
    "f_{ck}",
    "characteristic cylinder strength",
    "MPa",
    30,
    slider=(12, 50),
    valid="5 <= f_ck <= 120",
    why="Structural concrete is neither weaker nor stronger.",
)
m.input(
    "k_E",
    "k_E",
    "aggregate factor",
    "",
    10000,
    slider=(6000, 12000),
    valid="3000 <= k_E <= 20000",
    increment=100,
    why="Real aggregates lie between 6000 and 12 000.",
)
m.input(
    "f_sk",
    "f_{sk}",
    "characteristic yield stress",
    "MPa",
    500,
    slider=(450, 700),
    valid="100 <= f_sk <= 2000",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "gamma_c",
    r"\gamma_c",
    "partial factor for concrete",
    "",
    1.5,
    slider=(1, 1.5),
    valid="1 <= gamma_c <= 3",
    increment=0.05,
    why="A partial factor reduces the strength, and never by more than this.",
)
m.input(
    "gamma_s",
    r"\gamma_s",
    "partial factor for steel",
    "",
    1.15,
    slider=(1, 1.3),
    valid="1 <= gamma_s <= 3",
    increment=0.05,
    why="A partial factor reduces the strength, and never by more than this.",
)
m.input(
    "eta_t",
    r"\eta_t",
    "factor for the duration of the load",
    "",
    1,
    slider=(0.85, 1.2),
    valid="0.5 <= eta_t <= 1.5",
    increment=0.05,
    why="The duration of a load changes the strength by less than this.",
)
m.use(common, "E_s")

m.step("eta_fc", r"\eta_{fc}", "brittleness factor", "", "min(1, (30 / f_ck)^(1/3))", source=CODE, empirical=True)
m.step(
    "f_cd",
    "f_{cd}",
    "design compressive strength",
    "MPa",
    "eta_fc * eta_t * f_ck / gamma_c",
    source=LECTURE,
    slips={
        "the brittleness factor was left out": "eta_t * f_ck / gamma_c",
        "the partial factor was left out": "eta_fc * eta_t * f_ck",
    },
)
m.step("f_cm", "f_{cm}", "mean compressive strength", "MPa", "f_ck + 8", source=LECTURE, empirical=True)
m.step("f_ctm", "f_{ctm}", "mean tensile strength", "MPa", "0.3 * f_ck^(2/3)", source=CODE, empirical=True)
m.step(
    "E_c",
    "E_c",
    "modulus of the concrete",
    "GPa",
    "k_E * cbrt(f_cm)",
    source=LECTURE,
    empirical=True,
    slips={"the characteristic strength was used in place of the mean": "k_E * cbrt(f_ck)"},
)
m.step(
    "f_sd",
    "f_{sd}",
    "design yield stress",
    "MPa",
    "f_sk / gamma_s",
    source=LECTURE,
    slips={"the partial factor for concrete was used": "f_sk / gamma_c"},
)

m.variable("eps", r"\varepsilon", "strain", "‰")
m.step("k", r"k_\sigma", "shape factor of the design curve", "", "E_c / (400 * f_cd)", source=CODE)
m.step("zeta", r"\zeta", "shortening over that at the peak", "", "min(-eps / 0.002, 1)", source=CODE)
m.step(
    "sigma_c",
    r"\sigma_c",
    "concrete stress",
    "MPa",
    [
        case("compression", "-f_cd * (k * zeta - zeta^2) / (1 + (k - 2) * zeta)", "eps < 0"),
        case("uncracked", "E_c * eps", "eps <= f_ctm / E_c"),
        case("cracked", 0),
    ],
    source=CODE,
)
m.step("sigma_s", r"\sigma_s", "steel stress", "MPa", "clip(E_s * eps, -f_sd, f_sd)", source=LECTURE)

m.warn("f_ck > 50", "f_ck", "The formula for $f_{ctm}$ holds up to C50/60, and overestimates stronger concrete.")
m.warn("k <= 1", "k_E", r"The design curve needs $k_\sigma$ above 1, but it is {k}. The curve is not drawn.")
m.alternative(class_strength, "f_ck")
m.feature(inputs="f_ck k_E f_sk", results="f_cd f_ctm E_c f_sd")
m.preset("Example 1: C30/37, B500B")
m.preset("C20/25 with micaceous rock", f_ck=20, k_E=7000)
m.preset("C50/60 with crushed limestone", f_ck=50, k_E=9000)

m.draw(
    "curves",
    "Design curves",
    "The design stress-strain curves. Concrete is curved in compression and cracks at a small tension. Steel is "
    "elastic and then yields, alike in tension and compression.",
    marks.graph(
        None,
        Axis(r"Concrete $\sigma_c$", "MPa", include=(-30, 5)),
        marks.curve(
            "eps",
            "sigma_c",
            ("eps", -0.003, 0),
            breaks=[-0.002],
            when="k > 1",
            colour="teal",
            label="$f_{cd}$ = {f_cd}",
            label_at=0.15,
        ),
        marks.point(-0.003, "-f_cd", marker="cross", colour="teal"),
        marks.line((0, 0), ("f_ctm / E_c", "f_ctm"), ("f_ctm / E_c", 0), (0.003, 0), colour="orange"),
        marks.point("f_ctm / E_c", "f_ctm", colour="orange", label="$f_{ctm}$ = {f_ctm}"),
    ),
    marks.graph(
        Axis(r"Strain $\varepsilon$", "‰", limits=(-0.004, 0.004)),
        Axis(r"Steel $\sigma_s$", "MPa", include=(-600, 600)),
        marks.curve(
            "eps",
            "sigma_s",
            ("eps", -0.004, 0.004),
            breaks=["-f_sd / E_s", "f_sd / E_s"],
            points=2,
            colour="blue",
            label="$f_{sd}$ = {f_sd}",
        ),
    ),
)

# Squares, side by side, that each carry 1000 kN.
m.define(
    pulled="sqrt(1000000 / f_ctm)",
    pushed="sqrt(1000000 / f_cd)",
    steel="sqrt(1000000 / f_sd)",
    room="max(pulled, 2 * pushed, 700)",
)
m.draw(
    "areas",
    "Same force",
    "Three squares to scale, each of which carries 1000 kN: a large one of concrete in tension, a smaller one of "
    "concrete in compression, and a tiny one of steel.",
    marks.drawing(
        marks.rectangle(("-pulled / 2", 0), ("pulled / 2", "pulled"), colour="orange", fill=0.4),
        marks.rectangle(("0.9 * room - pushed / 2", 0), ("0.9 * room + pushed / 2", "pushed"), colour="teal", fill=0.4),
        marks.rectangle(("1.5 * room - steel / 2", 0), ("1.5 * room + steel / 2", "steel"), colour="blue", fill=1),
        *(
            marks.note(f"{place} * room", f"{-0.03 - 0.115 * row:.2f} * room", text, "below")
            for place, lines in (
                (0, ("concrete", "in tension", "{f_ctm}")),
                (0.9, ("concrete", "compressed", "{f_cd}")),
                (1.5, ("steel", "either way", "{f_sd}")),
            )
            for row, text in enumerate(lines)
        ),
        x=Axis(limits=("-0.55 * room", "1.8 * room")),
        y=Axis(limits=("-0.5 * room", "1.05 * room")),
        title="Sections that carry 1000 kN",
    ),
)
