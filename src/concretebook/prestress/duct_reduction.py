"""Rules for the strength that a web loses to its ducts, in the editions that Hars (2006) compares in table 3.1."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.prestress._prisms import KINDS, LEGEND, prisms_by_filling
from concretebook.prestress._web_inputs import web

duct_reduction = m = Calculator(
    "duct-reduction",
    "Code rules for ducts",
    "The factor by which eight rules reduce the strength, or the width, of a web with ducts.",
)

m.choice(
    "duct",
    "kind of duct",
    {"empty": "empty or greased", "steel": "steel, grouted", "plastic": "plastic, grouted"},
    "steel",
)
m.use(web, "b_w", default=150, slider=(125, 400))
m.input(
    "duct_width",
    r"\varnothing_D",
    "sum of the duct diameters at one level",
    "mm",
    60,
    slider=(0, 90),
    valid="0 <= duct_width < b_w",
    increment=1,
    why="The ducts must fit into the web.",
)
m.input(
    "f_ck",
    "f_{ck}",
    "characteristic strength (DIN only)",
    "MPa",
    40,
    slider=(20, 90),
    valid="5 <= f_ck <= 250",
    increment=1,
    why="Structural concrete is neither weaker nor stronger.",
)

m.step(
    "delta",
    r"\delta_D",
    "duct ratio",
    "",
    "duct_width / b_w",
    source="Hars (2006), eq. 3.20",
    slips={"the radius was taken for the diameter": "duct_width / (2 * b_w)"},
)

REPORTED = "As reported by Hars (2006), table 3.1; not checked against the code's text"
EMPTY = "duct == 'empty'"
SMALL = case("small duct", 1, "delta <= 1/8")
HALF = "1 - 0.5 * delta"
MORE_THAN_ALL = "max(0, 1 - 1.2 * delta)"

m.step(
    "eta_leonhardt",
    r"\eta_{D,\mathrm{Leo}}",
    "Leonhardt's prism tests",
    "",
    [case("empty", "1 - delta", EMPTY), case("grouted", "1 - 2/3 * delta")],
    source="Leonhardt, as reported by Hars (2006), eqs. 3.21 and 3.22",
)
m.step(
    "eta_aashto",
    r"\eta_{D,\mathrm{AASHTO}}",
    "AASHTO 2004",
    "",
    [case("empty", HALF, EMPTY), case("grouted", "1 - 0.25 * delta")],
    source=REPORTED,
)
m.step("eta_bs5400", r"\eta_{D,\mathrm{BS}}", "BS 5400-4, 1990", "", "eta_leonhardt", source=REPORTED)
m.step("eta_mc78", r"\eta_{D,\mathrm{MC78}}", "Model Code 1978", "", [SMALL, case("any duct", HALF)], source=REPORTED)
m.step(
    "eta_mc90",
    r"\eta_{D,\mathrm{MC90}}",
    "Model Code 1990",
    "",
    [case("small duct", 1, "delta <= 1/6"), case("empty", MORE_THAN_ALL, EMPTY), case("grouted", HALF)],
    source=REPORTED,
)
m.step(
    "eta_din1045",
    r"\eta_{D,\mathrm{DIN}}",
    "DIN 1045-1, 2001",
    "",
    [
        case("empty", "max(0, 1 - 1.3 * delta)", EMPTY),
        SMALL,
        case("grouted, in strong concrete", "1 - delta", "f_ck > 50"),
        case("grouted", HALF),
    ],
    source=REPORTED,
)
m.step(
    "eta_ec2",
    r"\eta_{D,\mathrm{EC2}}",
    "Eurocode 2, 2004",
    "",
    [
        case("empty", MORE_THAN_ALL, EMPTY),
        case("plastic", MORE_THAN_ALL, "duct == 'plastic'"),
        SMALL,
        case("grouted steel", HALF),
    ],
    source=REPORTED,
    slips={"this is the rule for a large grouted steel duct": HALF},
)
m.step(
    "eta_sia262",
    r"\eta_{D,\mathrm{SIA}}",
    "SIA 262, 2003",
    "",
    [case("empty", MORE_THAN_ALL, EMPTY), SMALL, case("grouted", HALF)],
    source=REPORTED,
    slips={"the whole duct was taken off the width": "1 - delta"},
)

m.warn(
    "delta > 2/3",
    "duct_width",
    "The ducts fill more than two thirds of the web. The rules were not meant for so little concrete.",
)

m.feature(inputs="duct duct_width b_w f_ck", results="delta eta_aashto eta_din1045 eta_ec2 eta_sia262")
m.preset("Steel duct of 60 mm in 150 mm")
m.preset("Girder SH1: steel duct", b_w=125)
m.preset("The same with a plastic duct", b_w=125, duct="plastic")
m.preset("Girder B7: no grout", duct="empty", duct_width=40, b_w=100)

#: Each rule's label and line. Many coincide, so they differ in dash and width as well as in colour.
RULES: dict[str, marks.Style] = {
    "eta_aashto": {"label": "AASHTO", "colour": "gold", "width": 1.2},
    "eta_leonhardt": {"label": "Leonh., BS", "colour": "green"},
    "eta_sia262": {"label": "SIA", "colour": "purple", "width": 3.5, "label_at": 0.95},
    "eta_ec2": {"label": "EC2", "colour": "blue", "dash": "dashed", "label_at": 0.45},
    "eta_din1045": {"label": "DIN", "colour": "orange", "dash": "dashdot"},
    "eta_mc78": {"label": "MC78", "colour": "teal", "dash": "dotted", "switch": "Model Codes"},
    "eta_mc90": {"label": "MC90", "colour": "grey", "dash": "dashed", "width": 1, "switch": "Model Codes"},
}
RATIO = Axis(r"Duct ratio $\delta_D$", limits=(0, 0.75))
FACTOR = Axis(r"Factor $\eta_D$", limits=(0, 1.05))


def rule_line(key: str, style: marks.Style) -> Mark:
    return marks.curve("delta", key, ("delta", 0, 0.75), breaks=["1/8", "1/6"], points=2, **style)


def names_of_three(duct: str) -> dict[str, str]:
    """The labels of AASHTO, SIA and EC2. The last two share one line, except for a plastic duct."""
    if duct == "plastic":
        return {"eta_aashto": "AASHTO", "eta_sia262": "SIA", "eta_ec2": "EC2"}
    return {"eta_aashto": "AASHTO", "eta_sia262": "SIA, EC2", "eta_ec2": ""}


m.draw(
    "rules",
    "Rules and tests",
    "The factor of each rule against the duct ratio, for the chosen kind of duct, over the prism tests with that kind. "
    "Most rules are straight lines, some with a jump where a small duct begins to count. The key gives each "
    "rule's factor at the chosen ratio.",
    marks.graph(
        RATIO,
        FACTOR,
        *(mark for duct in KINDS for mark in prisms_by_filling(duct, when=f"duct == '{duct}'")),
        *(marks.note(0.01, 0.05, f"○ prism tests{LEGEND[duct]}", "right", when=f"duct == '{duct}'") for duct in KINDS),
        *(rule_line(key, marks.unlabelled(style)) for key, style in RULES.items()),
        *marks.key(
            [
                style | {"label": f"{style['label']}: {{{key}}}"}
                for key, style in sorted(RULES.items(), key=lambda rule: len(rule[1]["label"]))
            ],
            (0.015, 0.55),
            sample=0.06,
            pitch=0.07,
        ),
        # The line stops short of the key.
        marks.line(
            ("delta", "0.6 if delta < 0.37 else 0.1"),
            ("delta", 1.05),
            colour="red",
            dash="dashed",
            width=1,
            label=r"$\delta_D$ = {delta}",
            label_at=0.05,
        ),
    ),
)

m.draw(
    "width",
    "Width left",
    "A section through the web at the duct. Below it, to the same scale, the width that each rule lets you count on.",
    marks.drawing(
        marks.rectangle(("-b_w/2", "-0.5 * b_w"), ("b_w/2", "0.5 * b_w"), colour="concrete", fill=1),
        marks.circle((0, 0), "duct_width / 2", colour="paper", fill=1),
        marks.circle((0, 0), "duct_width / 2", colour="grey", fill=0.35, when="duct != 'empty'"),
        marks.circle((0, 0), "duct_width / 2", colour="ink"),
        marks.circle((0, 0), "duct_width / 5", colour="blue", fill=1, when="duct != 'empty'"),
        *(
            mark
            for row, (key, style) in enumerate(RULES.items())
            for y in [f"-{0.64 + 0.17 * row:.2f} * b_w"]
            for mark in (
                marks.rectangle(
                    (f"-{key} * b_w/2", f"{y} - 0.06 * b_w"), (f"{key} * b_w/2", f"{y} + 0.06 * b_w"), colour="teal"
                ),
                marks.note("-0.55 * b_w", y, style["label"], "left"),
                marks.note("0.55 * b_w", y, f"{{{key}}}", "right"),
            )
        ),
        marks.line(("-b_w/2", "-0.5 * b_w"), ("-b_w/2", "-1.75 * b_w"), colour="grey", dash="dotted", width=1),
        marks.line(("b_w/2", "-0.5 * b_w"), ("b_w/2", "-1.75 * b_w"), colour="grey", dash="dotted", width=1),
        marks.note("0.55 * b_w", 0, "$b_w$ = {b_w}", "right"),
        x=Axis(include=("-1.1 * b_w", "1.2 * b_w")),
    ),
)

m.draw(
    "kinds",
    "Three ducts",
    "One panel for each kind of duct, with the rules of AASHTO, SIA 262 and Eurocode 2 over the prism tests. Only the "
    "Eurocode tells plastic from steel.",
    *(
        marks.graph(
            RATIO if duct == "steel" else None,
            Axis(r"$\eta_D$", limits=(0, 1.05)),
            *prisms_by_filling(duct),
            *(
                rule_line(key, {**RULES[key], "at": {"duct": f"'{duct}'"}, "label": name})
                for key, name in names_of_three(duct).items()
            ),
            marks.vline("delta", colour="red"),
            title=m.inputs["duct"].options[duct],
        )
        for duct in KINDS
    ),
)
