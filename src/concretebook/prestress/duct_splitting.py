"""Hars's lower bound for an uncracked strip of web that splits at a duct: Hars (2006), section 6.3."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.axial.materials import materials
from concretebook.prestress._prisms import LEGEND, prism_marks, prisms_by_filling
from concretebook.prestress._web_inputs import web
from concretebook.prestress.duct_reduction import RULES, duct_reduction, names_of_three

duct_splitting = m = Calculator(
    "duct-splitting",
    "Splitting at a duct",
    "The compression arches round a duct, and the tension that this needs splits the web.",
)

m.use(web, "f_c", default=36, slider=(20, 100))
m.use(web, "delta", "mu")
m.input(
    "a_ratio",
    r"\alpha_D",
    "length of the tension zone, in web widths",
    "",
    1.5,
    slider=(1, 2),
    valid="0.1 <= a_ratio <= 10",
    increment=0.05,
    why="A disturbance dies away within a few widths of the web. Hars fitted 1.5.",
)

m.step("phi", r"\varphi", "friction angle of the duct", "°", "atan(mu)", source="Hars (2006), eq. 6.17")
m.step(
    "k_duct",
    "k_D",
    "share of the duct that carries nothing",
    "",
    "1 - sin(phi)",
    source="Hars (2006), eq. 6.40",
    slips={"the friction coefficient was taken for the sine of its angle": "1 - mu"},
)
m.step(
    "eta_net",
    r"\eta_{\mathrm{net}}",
    "share of the width that carries load",
    "",
    "1 - k_duct * delta",
    source="Hars (2006), eq. 6.29",
    slips={"the whole duct was taken off, although grout carries load": "1 - delta"},
)
m.step(
    "b_1_ratio",
    r"\beta_1",
    "share of the load in each arch",
    "",
    "(1 - delta) / (2 * eta_net)",
    source="Hars (2006), eq. 6.23",
)
m.step(
    "chi",
    r"\chi",
    "transverse tension per unit of compression",
    "",
    "k_duct * delta * b_1_ratio^2 / (a_ratio^2 + k_duct * delta * b_1_ratio^2)",
    source="Hars (2006), eq. 6.24, rearranged",
)
m.step(
    "p_0",
    "p_0",
    "tension at which the failure line starts",
    "MPa",
    "225 / f_c",
    source="Hars (2006), eqs. 6.26 and 6.27",
    empirical=True,
)
m.step(
    "eta_D",
    r"\eta_D",
    "strength factor for splitting",
    "",
    "1 / (chi * f_c / p_0 + 1 / eta_net)",
    source="Hars (2006), eq. 6.32",
    slips={"this is the net section alone, without the transverse tension": "eta_net"},
)
m.step("sigma_c", r"\sigma_c", "compression far from the duct", "MPa", "eta_D * f_c", source="Hars (2006), eq. 6.12")
m.step(
    "sigma_cI",
    r"\sigma_{cI}",
    "compression beside the duct",
    "MPa",
    "sigma_c / eta_net",
    source="Hars (2006), eq. 6.29",
    slips={"the stress beside the duct is higher, not lower": "sigma_c * eta_net"},
)
m.step(
    "p",
    "p",
    "transverse tension",
    "MPa",
    "chi * sigma_c",
    also="p_0 * (1 - sigma_cI / f_c)",
    source="Hars (2006), eqs. 6.24 to 6.26",
)
m.step(
    "f_ct",
    "f_{ct}",
    "tensile strength",
    "MPa",
    materials.borrow("f_ctm", f_ck="f_c"),
    source="Hars (2006), eq. 6.26",
    empirical=True,
)
m.step("p_over_f_ct", r"\kappa_p", "share of the tensile strength used", "", "p / f_ct", source="Hars (2006), eq. 6.28")

m.warn(
    "f_c > 55 and delta > 0",
    "f_c",
    "The prisms behind the splitting criterion reach about 50 MPa. For stronger concrete it is an extrapolation.",
)
m.warn("mu > 0.6", "mu", "Hars gives no duct more friction than 0.6, the value for grouted steel.")
m.warn(
    "p_over_f_ct > 0.5",
    "a_ratio",
    "The arch needs more than half the tensile strength. The straight failure line holds only for small tension.",
)

m.feature(inputs="delta mu f_c a_ratio", results="eta_net eta_D sigma_c sigma_cI p")
m.preset("Grouted steel duct")
m.preset("Steel duct with grout but no tendon", mu=0.4)
m.preset("Grouted plastic duct", mu=0.2)
m.preset("Empty duct", mu=0)

# A strip of web of width 1, with x along the strut from the centre of the duct. The outlines are schematic.
m.variable("x", "x", "distance along the strut, in web widths", "")
m.variable("i", "i", "number of an arrow", "")
m.define(
    run="min(abs(x) / a_ratio, 1)",
    inner="delta/2 + (0.5 - b_1_ratio - delta/2) * run^2",
    core="min(inner, delta/2 * sin(phi) + (0.5 - b_1_ratio - delta/2 * sin(phi)) * run)",
    pull="a_ratio * (i - 3.5) / 3",
)
STRIP, ENDS = ("x", -2.2, 2.2), ("-a_ratio", 0, "a_ratio")
SIDES = ("", "-")

m.draw(
    "arch",
    "The arch",
    "A strip of web cut along a strut. Two arches of compression pass the duct, held together by tension across the "
    "web; friction lets a third band pass through the duct. Below, the loading path meets the failure line.",
    marks.drawing(
        marks.band("x", "-inner", "inner", STRIP, breaks=ENDS, colour="orange", fill=0.3),
        marks.band("x", "-core", "core", STRIP, breaks=ENDS, colour="paper", fill=1),
        marks.band("x", "-core", "core", STRIP, breaks=ENDS, colour="teal", fill=0.25),
        *(
            marks.band("x", f"{side}inner", f"{side}0.5", STRIP, breaks=ENDS, colour="teal", fill=0.55)
            for side in SIDES
        ),
        marks.rectangle((-2.2, -0.5), (2.2, 0.5), fill=0),
        marks.circle((0, 0), "delta / 2", colour="paper", fill=1),
        marks.circle((0, 0), "delta / 2", colour="grey", fill=0.35, when="mu > 0"),
        marks.rectangle(
            ("-delta/2 * cos(phi)", "-core(x=0)"),
            ("delta/2 * cos(phi)", "core(x=0)"),
            colour="teal",
            fill=0.45,
            width=0,
        ),
        marks.circle((0, 0), "delta / 2"),
        *(
            marks.line((f"{side}delta/2", 0), (f"{side}a_ratio", 0), colour="red", dash="dashed", when="delta > 0")
            for side in SIDES
        ),
        *(
            marks.arrow((f"{side}2.55", "0.33 * i"), (f"{side}2.22", "0.33 * i"), each=("i", -1, 1), colour="teal")
            for side in SIDES
        ),
        *(
            marks.arrow(
                ("pull", f"{side}(inner(x=pull) + 0.12)"),
                ("pull", f"{side}0.5 * inner(x=pull)"),
                each=("i", 1, 6),
                colour="orange",
                width=1.2,
                when="delta > 0 and abs(pull) > delta / 2",
            )
            for side in SIDES
        ),
        marks.dimension((0, -0.65), ("a_ratio", -0.65), when="delta > 0"),
        marks.note("a_ratio / 2", -0.67, "tension $p$ over $a_D$", "below", colour="orange", when="delta > 0"),
        marks.note(-1.4, -0.67, "crack at failure", "below", colour="red", when="delta > 0"),
        marks.note(0, 0.52, r"$\sigma_{cI}$ = {sigma_cI}", "above", colour="teal"),
        marks.note(-2.35, 0.52, r"$\sigma_c$", "above", colour="teal"),
        x=Axis(limits=(-2.6, 2.6)),
        y=Axis(limits=(-1.05, 0.9)),
        size=1.5,
    ),
    marks.graph(
        Axis(r"Compression beside the duct $\sigma_{cI}/f_c$", limits=(0, 1.05)),
        Axis("Tension $p$", "MPa", limits=(0, "max(2, 1.3 * p)")),
        marks.line((0, "p_0"), (1, 0), colour="grey", label="failure", label_at=0.75),
        marks.line((0, 0), ("sigma_cI / f_c", "p"), colour="orange", label="loading", label_at=0.5),
        marks.point("sigma_cI / f_c", "p", colour="red"),
    ),
)

RATIO = Axis(r"Duct ratio $\delta_D$", limits=(0, 0.87))
FACTOR = Axis(r"Factor $\eta_D = \sigma_c/f_c$", limits=(0.1, 1.1))
DUCTS = ("delta", 0, 0.66)
TYPES: list[tuple[str, float, marks.Style]] = [
    ("steel_with_tendon", 0.6, {"colour": "blue", "label": "steel", "marker": "square"}),
    ("steel_grout_only", 0.4, {"colour": "green", "label": "grout only", "marker": "cross"}),
    ("plastic_with_tendon", 0.2, {"colour": "purple", "label": "plastic", "marker": "triangle"}),
    ("empty", 0, {"colour": "orange", "label": "empty", "marker": "ring"}),
]
m.draw(
    "tests",
    "Prism tests",
    "The strength factor against the duct ratio for four kinds of duct, with the prism tests. The dotted lines are the "
    "net sections; the criterion lies below them, most of all for an empty duct.",
    marks.graph(
        RATIO,
        FACTOR,
        *(
            mark
            for kind, mu, style in TYPES
            for colour in [style["colour"]]
            for mark in (
                marks.curve(
                    "delta",
                    "eta_net",
                    DUCTS,
                    points=2,
                    at={"mu": mu},
                    colour=colour,
                    dash="dotted",
                    width=1,
                    switch="net section",
                ),
                marks.curve("delta", "eta_D", DUCTS, points=24, at={"mu": mu}, colour=colour),
                marks.note(0.665, "eta_D", style["label"], "right", at={"mu": mu, "delta": DUCTS[2]}, colour=colour),
                prism_marks(kind, colour=colour, marker=style["marker"], switch="tests"),
            )
        ),
        marks.point("delta", "eta_D", colour="red"),
    ),
)

#: The kind of duct that a code would call one with this friction.
KIND_BY_FRICTION = {"empty": "mu < 0.1", "plastic": "0.1 <= mu < 0.3", "steel": "mu >= 0.3"}
m.draw(
    "codes",
    "Code rules",
    "Hars's criterion and the rules of AASHTO, SIA 262 and Eurocode 2 over the prism tests, for the kind of duct that "
    "the friction stands for.",
    marks.graph(
        RATIO,
        FACTOR,
        *(
            mark
            for duct, when in KIND_BY_FRICTION.items()
            for mark in (
                *prisms_by_filling(duct, when=when),
                marks.note(0.02, 0.17, f"{duct.capitalize()} ducts" + LEGEND[duct], "right", when=when),
                *(
                    marks.curve(
                        "delta",
                        duct_reduction.borrow(key, duct=f"'{duct}'", delta="delta"),
                        DUCTS,
                        breaks=["1/8"],
                        points=2,
                        **marks.unlabelled(RULES[key] | {"when": when}),
                    )
                    for key in names_of_three(duct)
                ),
                *(
                    marks.note(
                        0.665,
                        duct_reduction.borrow(key, duct=f"'{duct}'", delta=DUCTS[2]),
                        name,
                        "right",
                        colour=RULES[key]["colour"],
                        when=when,
                    )
                    for key, name in names_of_three(duct).items()
                    if name
                ),
            )
        ),
        marks.curve("delta", "eta_D", DUCTS, points=24, colour="teal", width=3, label="Hars", label_at=0.95),
        marks.point("delta", "eta_D", colour="red"),
    ),
)
