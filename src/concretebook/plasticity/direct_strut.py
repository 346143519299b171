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
    "trial angle of the jump from the vertical",
    "°",
    20,
    slider=(0, 70),
    valid="0 <= delta_trial < 90",
    increment=0.5,
    why="The loaded part must move down, and must not push the tie together.",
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

m.warn(
    "a_0 > 2 * h",
    "a_0",
    "The clear span is more than twice the depth. In so slender a beam a crack can cut the strut, and the real "
    "strength may be far below this one.",
)
m.warn(
    "omega < 0.002", "T_y", "The tie is very weak: {T_y}. Check its unit. Such a beam would break at its first crack."
)

m.feature(inputs="delta_trial T_y a_0 h f_ce", results="V_R V_upper theta delta_opt")
m.preset("Transfer wall")
m.preset("The best mechanism", delta_trial=25.1)
m.preset("Strong tie", T_y=3000e3, delta_trial=0)
m.preset("Too slender", a_0=3000, T_y=400e3, delta_trial=15)

m.variable("ratio", "r", "clear span over depth", "")
m.define(
    end="x_0 + 0.12 * h",
    slide="0.09 * h * sin(delta_trial)",
    drop="0.09 * h * cos(delta_trial)",
    relative="V_R / (f_ce * b_w * h)",
)


def plates(shift: str = "0", drop: str = "0") -> list[Mark]:
    """The support and the load, which moves with the mechanism."""
    left, top = f"a_0 + {shift}", f"h - {drop}"
    return [
        marks.rectangle(("-x_0", "-0.04 * h"), (0, 0), fill=1),
        marks.rectangle((left, top), (f"{left} + x_0", f"{top} + 0.04 * h"), fill=1),
        marks.arrow(("-x_0 / 2", "-0.26 * h"), ("-x_0 / 2", "-0.04 * h")),
        marks.arrow((f"{left} + x_0 / 2", f"{top} + 0.26 * h"), (f"{left} + x_0 / 2", f"{top} + 0.04 * h")),
    ]


STRUT = ((0, 0), ("a_0 + x_0", "h - y_0"), ("a_0", "h"), ("-x_0", "y_0"))
m.draw(
    "bounds",
    "Both bounds",
    "The beam breaks along a line from plate to plate, and its loaded part moves off "
    "at the trial angle. Below, the load "
    "that this needs, against that angle. Its lowest point touches the load that the strut carries.",
    marks.drawing(
        marks.polygon(("-end", 0), (0, 0), ("a_0", "h"), ("-end", "h"), colour="concrete", fill=1),
        marks.polygon(
            ("slide", "-drop"),
            ("a_0 + end + slide", "-drop"),
            ("a_0 + end + slide", "h - drop"),
            ("a_0 + slide", "h - drop"),
            colour="concrete",
            fill=1,
        ),
        marks.line((0, 0), ("a_0", "h"), colour="red"),
        marks.line(
            ("-x_0", "y_0 / 2"),
            ("a_0 * y_0 / (2 * h)", "y_0 / 2"),
            ("a_0 * y_0 / (2 * h) + slide", "y_0 / 2 - drop"),
            ("a_0 + end + slide", "y_0 / 2 - drop"),
            colour="blue",
            width=3,
        ),
        marks.arrow(("0.85 * a_0", "0.55 * h"), ("0.85 * a_0 + 4 * slide", "0.55 * h - 4 * drop"), colour="red"),
        *plates("slide", "drop"),
        y=Axis(include=("-0.26 * h", "1.26 * h")),
        size=0.85,
    ),
    marks.graph(
        Axis(r"Trial angle $\delta$", "°", limits=(0, "max(70, delta_trial, delta_opt)")),
        Axis("Shear $V$", "kN", limits=(0, "max(2.5 * V_R, 1.15 * V_upper)")),
        marks.rectangle((0, 0), (90, "V_R"), colour="teal", fill=0.12, width=0),
        marks.line((0, "V_R"), ("max(70, delta_trial, delta_opt)", "V_R"), colour="teal"),
        marks.note(35, "0.7 * V_R", "the strut carries {V_R}", colour="teal"),
        marks.curve(
            "delta_trial",
            "V_upper",
            ("delta_trial", 0, "max(70, delta_trial, delta_opt)"),
            points=70,
            colour="red",
            label="mechanisms",
            label_at=0.7,
        ),
        marks.point("delta_trial", "V_upper", colour="red", label="{V_upper}"),
    ),
    beside=True,
)

m.draw(
    "field",
    "Stress field",
    "The beam to scale. A straight strut joins a triangular node over the support to one under the load. The tie is "
    "anchored behind the lower node, and the rest of the beam pushes on the upper one.",
    marks.drawing(
        marks.rectangle(("-end", 0), ("a_0 + end", "h"), colour="concrete", fill=1),
        marks.polygon(*STRUT, colour="teal", fill=0.35),
        marks.polygon(("-x_0", 0), (0, 0), ("-x_0", "y_0"), colour="teal", fill=0.85),
        marks.polygon(("a_0", "h"), ("a_0 + x_0", "h"), ("a_0 + x_0", "h - y_0"), colour="teal", fill=0.85),
        marks.rectangle(("a_0 + x_0", "h - y_0"), ("a_0 + end", "h"), colour="teal", fill=0.35),
        marks.line((0, 0), ("a_0", "h"), colour="red", dash="dashed", width=1.5, switch="yield line"),
        marks.line(("-x_0", "y_0 / 2"), ("a_0 + end", "y_0 / 2"), colour="blue", width=3, label="tie", label_at=0.8),
        marks.line(("-x_0", 0), ("-x_0", "y_0"), colour="blue", width=4),
        *plates(),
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

m.define(longest="max(4, a_0 / h)")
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
        marks.note("1 + longest / 2", 0.45, "unsafe here", colour="grey"),
        *(
            marks.curve(
                "ratio",
                f"relative(a_0=ratio * h, omega={omega})",
                ("ratio", 0, "longest"),
                colour="grey",
                width=1,
                label=label,
                label_at=place,
            )
            for omega, label, place in (
                (0.03, r"$\omega$ = 0.03", 0.12),
                (0.1, "0.1", 0.15),
                (0.5, r"$\omega$ ≥ 0.5", 0.12),
            )
        ),
        marks.curve("ratio", "relative(a_0=ratio * h)", ("ratio", 0, "longest"), colour="teal"),
        marks.point("a_0 / h", "relative", colour="red", label=r"$\omega$ = {omega}"),
    ),
)
