"""A deep beam without stirrups: one strut, two nodes and a tie, and the mechanism that proves them exact."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.plasticity._limit_inputs import common

DERIVED = "Derived here"

direct_strut = m = Calculator(
    "direct-strut",
    "The direct strut",
    "The plastic shear strength of a deep beam without stirrups, from a stress field and from a mechanism.",
)

m.use(common, "f_ce")
m.use(common, "b_w", meaning="width", slider=(150, 500))
m.use(common, "a_0", default=1000, slider=(250, 4000))
m.input(
    "h",
    "h",
    "depth",
    "mm",
    1000,
    slider=(500, 2000),
    valid="20 <= h <= 50000",
    increment=10,
    why="No concrete beam is shallower or deeper.",
)
m.input(
    "T_y",
    "T_y",
    "yield force of the tie",
    "kN",
    800e3,
    slider=(100e3, 4000e3),
    valid="0 < T_y <= 1e11",
    increment=10e3,
    why="Without a tie nothing holds the foot of the strut.",
)
m.input(
    "delta_trial",
    r"\delta",
    "trial jump, from the vertical",
    "°",
    20,
    slider=(0, 70),
    valid="0 <= delta_trial < 90",
    increment=0.1,
    why="The loaded part must move down, and must not push the tie together.",
)
m.input(
    "theta_trial",
    r"\theta_t",
    "trial angle of the strut",
    "°",
    25,
    slider=(1, 70),
    valid="0 < theta_trial < 90",
    increment=0.1,
    why="It is measured from the tie, and only an inclined strut carries shear.",
)

m.step("omega", r"\omega", "mechanical ratio of the tie", "", "T_y / (f_ce * b_w * h)", source="Definition")
m.step(
    "y_0",
    "y_0",
    "height of a node",
    "mm",
    [case("tie yields", "omega * h", "omega <= 0.5", also="T_y / (f_ce * b_w)"), case("tie stays elastic", "h / 2")],
    source=DERIVED,
)
m.step(
    "x_0",
    "x_0",
    "length of a node",
    "mm",
    "(sqrt(a_0^2 + 4 * y_0 * (h - y_0)) - a_0) / 2",
    source=DERIVED,
    slips={
        "the strut spans from the middle of one node to the other, not only the clear span": "y_0 * (h - y_0) / a_0"
    },
)
m.step(
    "theta",
    r"\theta",
    "angle of the strut",
    "°",
    "atan(x_0 / y_0)",
    also="atan((h - y_0) / (a_0 + x_0))",
    source=DERIVED,
    slips={"this is the slope of the yield line, not of the strut": "atan(h / a_0)"},
)
m.step("V_R", "V_R", "shear strength", "kN", "f_ce * b_w * x_0", source=DERIVED)
# Every trial field fits the same beam: its lower node is centred on the tie, which stays at y_0 / 2.
m.step(
    "y_trial",
    "y_t",
    "height of a node of the trial strut",
    "mm",
    [
        case("flatter than the best", "y_0", "theta_trial <= theta"),
        case(
            "steeper than the best",
            "(2 * h - y_0 - 2 * a_0 * tan(theta_trial)) / (1 + 2 * tan(theta_trial)^2)",
            "a_0 * tan(theta_trial) < h - y_0 / 2",
        ),
        case("too steep to reach the load", 0),
    ],
    source=DERIVED,
)
m.step(
    "V_lower",
    r"V_{\mathrm{lower}}",
    "lower bound from the trial strut",
    "kN",
    "f_ce * b_w * y_trial * tan(theta_trial)",
    source=DERIVED,
)
m.step("l", "l", "length of the yield line", "mm", "sqrt(a_0^2 + h^2)", source=DERIVED)
CRUSHING = "f_ce * b_w * (l - a_0 * cos(delta_trial) - h * sin(delta_trial))"
m.step(
    "V_upper",
    r"V_{\mathrm{upper}}",
    "upper bound from the trial mechanism",
    "kN",
    f"{CRUSHING} / (2 * cos(delta_trial)) + T_y * tan(delta_trial)",
    source=DERIVED,
    slips={"the work that stretches the tie was left out": f"{CRUSHING} / (2 * cos(delta_trial))"},
)
m.step("delta_opt", r"\delta_{\mathrm{opt}}", "angle of the true jump", "°", "asin((h - 2 * y_0) / l)", source=DERIVED)
m.step("closeness", r"\text{closeness}", "lower over upper bound", "%", "V_lower / V_upper", source="Definition")

m.warn(
    "a_0 > 2 * h",
    "a_0",
    "The clear span is more than twice the depth. In so slender a beam a crack can cut the strut, and the real "
    "strength may be far below this one.",
)
m.warn(
    "omega < 0.002", "T_y", "The tie is very weak: {T_y}. Check its unit. Such a beam would break at its first crack."
)

m.feature(inputs="theta_trial delta_trial T_y a_0 h f_ce", results="V_lower V_upper closeness V_R")
m.preset("Transfer wall")
m.preset("Both trials at their best", theta_trial=35.05, delta_trial=25.1)
m.preset("Strong tie", T_y=3000e3, theta_trial=22.5, delta_trial=0)
m.preset("Too slender", a_0=3000, T_y=400e3, theta_trial=12, delta_trial=15)

m.variable("ratio", "r", "clear span over depth", "")
m.define(
    end="x_0 + 0.12 * h",
    slide="0.09 * h * sin(delta_trial)",
    drop="0.09 * h * cos(delta_trial)",
    x_trial="y_trial * tan(theta_trial)",
    foot="(y_0 - y_trial) / 2",
    head="(y_0 + y_trial) / 2 + (a_0 + x_trial) * tan(theta_trial)",
    apart="a_0 + 2 * end + 0.3 * h",
    widest="max(70, theta_trial, theta + 5, delta_trial, delta_opt)",
    relative="V_R / (f_ce * b_w * h)",
)


def plates(origin: str = "0", slide: str = "0", drop: str = "0") -> list[Mark]:
    """The support and the load, which moves with the mechanism."""
    left, top = f"{origin} + a_0 + {slide}", f"h - {drop}"
    return [
        marks.rectangle((f"{origin} - x_0", "-0.04 * h"), (origin, 0), fill=1),
        marks.rectangle((left, top), (f"{left} + x_0", f"{top} + 0.04 * h"), fill=1),
    ]


def strut(x: str, y: str, foot: str, head: str) -> list[Mark]:
    """A strut whose nodes are `x` long and `y` high, with their level faces at the heights `foot` and `head`."""
    lower = ((0, foot), (f"-{x}", f"{foot} + {y}"))
    upper = (("a_0", head), (f"a_0 + {x}", f"{head} - {y}"))
    band: marks.Style = {"colour": "teal", "fill": 0.35, "when": f"{y} > 0"}
    node: marks.Style = {**band, "fill": 0.85}
    return [
        marks.rectangle(("-end", 0), ("a_0 + end", "h"), colour="concrete", fill=1),
        marks.polygon(*lower, *upper, **band),
        marks.rectangle((f"-{x}", 0), lower[0], **band),
        marks.rectangle(upper[0], (f"a_0 + {x}", "h"), **band),
        marks.rectangle(upper[1], ("a_0 + end", head), **band),
        marks.polygon(*lower, (f"-{x}", foot), **node),
        marks.polygon(*upper, (f"a_0 + {x}", head), **node),
    ]


TIE = (("-x_0", "y_0 / 2"), ("a_0 + end", "y_0 / 2"))
MECHANISM = [
    marks.polygon(
        ("apart - end", 0), ("apart", 0), ("apart + a_0", "h"), ("apart - end", "h"), colour="concrete", fill=1
    ),
    marks.polygon(
        ("apart + slide", "-drop"),
        ("apart + a_0 + end + slide", "-drop"),
        ("apart + a_0 + end + slide", "h - drop"),
        ("apart + a_0 + slide", "h - drop"),
        colour="concrete",
        fill=1,
    ),
    marks.line(("apart", 0), ("apart + a_0", "h"), colour="red"),
    marks.line(
        ("apart - x_0", "y_0 / 2"),
        ("apart + a_0 * y_0 / (2 * h)", "y_0 / 2"),
        ("apart + a_0 * y_0 / (2 * h) + slide", "y_0 / 2 - drop"),
        ("apart + a_0 + end + slide", "y_0 / 2 - drop"),
        colour="blue",
        width=2,
    ),
    marks.arrow(
        ("apart + 0.85 * a_0", "0.55 * h"), ("apart + 0.85 * a_0 + 4.5 * slide", "0.55 * h - 4.5 * drop"), colour="red"
    ),
    *plates("apart", "slide", "drop"),
]

m.draw(
    "bounds",
    "Both bounds",
    "The trial strut and the trial mechanism side by side. Below, the load of each against its angle, with the gap "
    "between the two trials shaded. The highest lower bound and the lowest upper bound are the same load.",
    marks.drawing(
        *strut("x_trial", "y_trial", "foot", "head"),
        marks.line(*TIE, colour="blue", width=2),
        *plates(),
        *MECHANISM,
        marks.note("a_0 / 2", "1.04 * h", "field", "above", colour="teal", when="y_trial > 0"),
        marks.note("a_0 / 2", "1.04 * h", "too steep", "above", colour="teal", when="y_trial == 0"),
        marks.note("apart + a_0 / 2", "1.04 * h", "mechanism", "above", colour="red"),
        x=Axis(include=("apart + a_0 + end + 0.3 * h",)),
        y=Axis(include=("-0.1 * h", "1.35 * h")),
        size=0.6,
    ),
    marks.graph(
        Axis(r"Trial angles $\theta_t$ and $\delta$", "°", limits=(0, "widest")),
        Axis("Shear $V$", "kN", limits=(0, "max(2 * V_R, 1.15 * V_upper)")),
        marks.rectangle((0, "V_lower"), ("widest", "V_upper"), colour="grey", fill=0.15, width=0),
        marks.hline("V_R", label="$V_R$", label_at=0.95),
        marks.curve(
            "theta_trial",
            "V_lower",
            ("theta_trial", 0, "atan((h - y_0 / 2) / a_0)"),
            breaks=["theta"],
            points=50,
            colour="teal",
        ),
        marks.curve("delta_trial", "V_upper", ("delta_trial", 0, "min(widest, 89.9)"), points=70, colour="red"),
        marks.point("theta_trial", "V_lower", colour="teal", label="field"),
        marks.point("delta_trial", "V_upper", colour="red", label="mechanism"),
    ),
)

m.draw(
    "field",
    "Best field",
    "The beam to scale. A straight strut joins a triangular node over the support to one under the load. The tie is "
    "anchored behind the lower node, and the rest of the beam pushes on the upper one.",
    marks.drawing(
        *strut("x_0", "y_0", "0", "h"),
        marks.line((0, 0), ("a_0", "h"), colour="red", dash="dashed", width=1.5, switch="yield line"),
        marks.line(*TIE, colour="blue", width=3, label="tie", label_at=0.8),
        marks.line(("-x_0", 0), ("-x_0", "y_0"), colour="blue", width=4),
        *plates(),
        marks.arrow(("-x_0 / 2", "-0.26 * h"), ("-x_0 / 2", "-0.04 * h")),
        marks.arrow(("a_0 + x_0 / 2", "1.26 * h"), ("a_0 + x_0 / 2", "1.04 * h")),
        marks.dimension((0, "-0.12 * h"), ("a_0", "-0.12 * h")),
        marks.note("a_0 / 2", "-0.13 * h", "$a_0$", "below"),
        marks.dimension(("-end - 0.06 * h", 0), ("-end - 0.06 * h", "y_0")),
        marks.note("-end - 0.07 * h", "y_0 / 2", "$y_0$", "left"),
        marks.dimension(("-x_0", "-0.32 * h"), (0, "-0.32 * h")),
        marks.note("-x_0 / 2", "-0.33 * h", "$x_0$", "below"),
        marks.note("a_0 / 2", "1.28 * h", r"$V_R$ = {V_R},  $\theta$ = {theta}", "above"),
        x=Axis(include=("-end - 0.25 * h",)),
        y=Axis(include=("-0.48 * h", "1.45 * h")),
    ),
)

m.define(longest="max(4, 1.03 * a_0 / h)")
TIES: dict[float, marks.Style] = {
    0.5: {"label": r"$\omega$ ≥ 0.5", "colour": "grey", "dash": "dashed", "width": 1.5},
    0.1: {"label": r"$\omega$ = 0.1", "colour": "grey", "dash": "dashdot", "width": 1.5},
    0.03: {"label": r"$\omega$ = 0.03", "colour": "grey", "dash": "dotted", "width": 1.5},
}
m.draw(
    "span",
    "Span",
    "Shear strength against the ratio of clear span to depth, for several ties. It "
    "falls steeply as the span grows, and "
    "no tie raises it above the curve for a mechanical ratio of one half.",
    marks.graph(
        Axis("Slenderness $a_0/h$", "", limits=(0, "longest")),
        Axis("$V_R/(f_{ce} b_w h)$", "", limits=(0, 0.5)),
        marks.rectangle((2, 0), ("longest", 0.5), colour="grey", fill=0.12, width=0),
        marks.note("1 + longest / 2", 0.47, "shaded: may be unsafe", colour="grey"),
        *(
            marks.curve(
                "ratio",
                f"relative(a_0=ratio * h, omega={omega})",
                ("ratio", 0, "longest"),
                **marks.unlabelled(style),
            )
            for omega, style in TIES.items()
        ),
        marks.curve("ratio", "relative(a_0=ratio * h)", ("ratio", 0, "longest"), colour="teal"),
        marks.point("a_0 / h", "relative", colour="red"),
        *marks.key(
            [*TIES.values(), {"label": r"$\omega$ = {omega}", "colour": "teal"}],
            ("0.62 * longest", 0.35),
            sample="0.1 * longest",
            pitch=0.05,
        ),
    ),
)
