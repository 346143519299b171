"""The stress field of a shear span: a fan at each plate, parallel struts between, and the forces in the chords."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.plasticity._limit_inputs import common

DERIVED = "Derived here"

stress_field_fans = m = Calculator(
    "stress-field-fans",
    "Fans and chord forces",
    "The whole stress field of a shear span: stirrup forces, concrete stresses, chord forces and the force to anchor.",
)

m.input(
    "V",
    "V",
    "shear force",
    "kN",
    500e3,
    slider=(100e3, 1500e3),
    valid="0 < V <= 1e10",
    increment=10e3,
    why="It is the force that the support takes from this span, as a positive number.",
)
m.input(
    "a",
    "a",
    "shear span between the middles of the plates",
    "mm",
    3000,
    slider=(2700, 6000),
    valid="20 <= a <= 500000",
    increment=10,
    why="No beam has a shorter or longer shear span.",
)
m.use(common, "d_v", slider=(500, 1000))
m.use(common, "b_w", slider=(100, 500))
for end, plate in (("A", "support"), ("Q", "load")):
    m.input(
        f"b_{end}",
        f"b_{end}",
        f"length of the {plate} plate",
        "mm",
        300,
        slider=(100, 500),
        valid=f"5 <= b_{end} <= 50000",
        increment=10,
        why="A force on a shorter plate would crush any concrete, and no plate is longer.",
    )
m.input(
    "theta",
    r"\theta",
    "angle of the parallel struts",
    "°",
    30,
    slider=(25, 45),
    valid="0 < theta < 90",
    increment=0.5,
    why="It is measured from the axis of the beam, and only inclined struts carry shear.",
)
m.input(
    "xi",
    r"\xi",
    "place of the section, $x/a$",
    "",
    0.5,
    slider=(0, 1),
    valid="0 <= xi <= 1",
    increment=0.01,
    why="The section lies between the middle of the support and that of the load.",
)

m.step(
    "run",
    "e",
    "length that a strut spans",
    "mm",
    "d_v * cot(theta)",
    source="Hars (2006), eq. 4.8",
    slips={"the tangent was taken for the cotangent": "d_v * tan(theta)"},
)
m.step("x_A", "x_A", "inner edge of the support plate", "mm", "b_A / 2", source="Geometry")
m.step("x_Q", "x_Q", "inner edge of the load plate", "mm", "a - b_Q / 2", source="Geometry")
m.step(
    "f_w",
    "f_w",
    "stirrup force per length",
    "kN/m",
    "V / run",
    source="Hars (2006), eq. 4.9",
    slips={
        "the shear was shared among all the stirrups of the span, but each strut's length must lift all of it": "V / a"
    },
)
m.step(
    "sigma_c",
    r"\sigma_c",
    "stress in the parallel struts",
    "MPa",
    "-V / (b_w * d_v * sin(theta) * cos(theta))",
    source="Hars (2006), eq. 4.14",
    slips={"this is the mean shear stress, not the stress along the struts": "-V / (b_w * d_v)"},
)
for end, plate in (("A", "support"), ("Q", "load")):
    m.step(
        f"sigma_c_fan_{end}",
        rf"\sigma_{{c,{end}}}",
        f"peak stress in the fan at the {plate}",
        "MPa",
        [
            case("short plate", f"-V * (1 + cot(theta)^2) / (b_w * b_{end})", f"b_{end} <= run"),
            case("long plate", f"-V * (1 + (b_{end} / d_v)^2) / (b_w * run)"),
        ],
        source=DERIVED,
        slips={"this is the pressure on the plate; the inclined struts are narrower": f"-V / (b_w * b_{end})"},
    )
m.step(
    "N_anchor",
    "N_A",
    "force to anchor at the support",
    "kN",
    "V / 2 * (cot(theta) + b_A / d_v)",
    source=DERIVED,
    shortcuts={"the length of the plate neglected": "V * cot(theta) / 2"},
    slips={"this is the moment over the lever arm, without the pull of the struts": "V * b_A / (2 * d_v)"},
)
m.step(
    "N_max",
    r"N_{\max}",
    "largest chord force",
    "kN",
    "V * a / d_v",
    source=DERIVED,
    slips={"the shift was added, but under the load the fan takes it away": "V * a / d_v + V * cot(theta) / 2"},
)

m.variable("s", "s", "share of a fan, from its strut at the outer edge of the plate", "")
for end, plate in (("A", "support"), ("Q", "load")):
    m.step(
        f"H_{end}",
        f"H_{end}",
        f"thrust of a share of the fan at the {plate}",
        "kN",
        f"V / d_v * (b_{end} * s + (run - b_{end}) * s^2 / 2)",
        source=DERIVED,
    )
m.step("x", "x", "distance of the section from the support", "mm", "xi * a", source="Definition")
UNSHIFTED = "the pull of the struts was left out"
m.step(
    "N_inf",
    r"N_{\mathrm{inf}}",
    "force in the bottom chord",
    "kN",
    [
        case("support fan", "H_A(s=(x + x_A) / b_A)", "x < x_A"),
        case("parallel field", "V * x / d_v + V * cot(theta) / 2", "x <= x_Q - run"),
        case("load fan", "N_max - H_Q(s=(x_Q - x) / run)", "x < x_Q"),
        case("under the load", "N_max"),
    ],
    source=DERIVED,
    slips={UNSHIFTED: "V * x / d_v"},
)
m.step(
    "N_sup",
    r"N_{\mathrm{sup}}",
    "force in the top chord",
    "kN",
    [
        case("over the support", 0, "x <= x_A"),
        case("support fan", "-H_A(s=(x - x_A) / run)", "x < x_A + run"),
        case("parallel field", "-V * x / d_v + V * cot(theta) / 2", "x <= x_Q"),
        case("load fan", "H_Q(s=(x_Q + b_Q - x) / b_Q) - N_max"),
    ],
    source=DERIVED,
    slips={UNSHIFTED: "-V * x / d_v"},
)

m.refuse(
    "x_Q <= x_A",
    "a",
    "The shear span must exceed half the lengths of both plates together. Otherwise the plates overlap.",
)
# Round-off in the cotangent must not refuse fans that just meet.
m.refuse(
    "run > (x_Q - x_A) * (1 + 1e-12)",
    "theta",
    "A strut spans {run}, and that must fit between the edges of the plates, at {x_A} "
    "and {x_Q}. Take steeper struts, or "
    "use direct-strut for a short span.",
)
m.warn(
    "theta < 15 or theta > 65",
    "theta",
    "Struts at this angle are in equilibrium, but a real web is unlikely to be ductile enough to "
    "form them. Codes stay within about 22° to 45°.",
)

m.feature(inputs="theta xi V a b_A", results="f_w sigma_c sigma_c_fan_A N_anchor N_inf N_sup")
m.preset("Girder with struts at 30°")
m.preset("Struts at 45°", theta=45)
m.preset("Long span, flat struts", a=6000, theta=25)
m.preset("Short support plate", b_A=100, xi=0.05)

TILES = 8
m.variable("i", "i", "number of a strut or a tile", "")
m.variable("z", "z", "height in a fan, from the plate, over the lever arm", "")
m.define(between="x_Q - x_A - run", far="x_Q + b_Q", column=f"floor((i + 0.5) / {TILES})", row=f"i - {TILES} * column")
for end in "AQ":
    m.define(
        **{
            f"fan_{end}": f"V * (1 + ((b_{end} + (run - b_{end}) * s) / d_v)^2) / (b_w * "
            f"(b_{end} + (run - b_{end}) * z))"
        }
    )


def depth_of_shade(stress: str) -> str:
    return f"clip(sqrt({stress} / 40), 0, 1)"


def fan(end: str) -> list[Mark]:
    """Tiles shaded by their stress, and some struts. The fan at the load is that at the support, turned over."""

    def point(share: str, height: str) -> tuple[str, str]:
        along = f"({share}) * b_{end} + ({height}) * (b_{end} + (run - b_{end}) * ({share}))"
        return (
            (f"{along} - x_A", f"({height}) * d_v") if end == "A" else (f"far - ({along})", f"(1 - ({height})) * d_v")
        )

    corners = [
        point(f"(column + {a}) / {TILES}", f"(row + {b}) / {TILES}") for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]
    stress = f"fan_{end}(s=(column + 0.5) / {TILES}, z=(row + 0.5) / {TILES})"
    return [
        marks.polygon(
            *corners, each=("i", 0, TILES**2 - 1), colour="teal", fill=0.95, shade=depth_of_shade(stress), width=0
        ),
        marks.line(point("i / 4", "0"), point("i / 4", "1"), each=("i", 0, 4), colour="teal", width=1),
    ]


m.define(struts="clip(ceil(4 * between / run), 1, 40)", foot="x_A + between * i / struts")
FIELD = [
    marks.rectangle(("-x_A", 0), ("far", "d_v"), colour="concrete", fill=0.5),
    marks.polygon(
        ("x_A", 0),
        ("x_Q - run", 0),
        ("x_Q", "d_v"),
        ("x_A + run", "d_v"),
        colour="teal",
        fill=0.95,
        shade=depth_of_shade("-sigma_c"),
        width=0,
    ),
    marks.line(("foot", 0), ("foot + run", "d_v"), each=("i", 0, "struts"), colour="teal", width=1),
    *fan("A"),
    *fan("Q"),
    marks.line(("x_A", 0), ("x_A + run", "d_v"), width=1.5),
    marks.line(("x_Q - run", 0), ("x_Q", "d_v"), width=1.5),
    marks.line(("-x_A", 0), ("far", 0), colour="blue", width=3),
    marks.line(("x_A", "d_v"), ("far", "d_v"), colour="teal", width=3),
    marks.rectangle(("-x_A", "-0.09 * d_v"), ("x_A", 0), fill=1),
    marks.rectangle(("x_Q", "d_v"), ("far", "1.09 * d_v"), fill=1),
    marks.arrow((0, "-0.4 * d_v"), (0, "-0.09 * d_v")),
    marks.arrow(("a", "1.4 * d_v"), ("a", "1.09 * d_v")),
]

ALONG = ("x", "-x_A", "far")
m.draw(
    "chords",
    "Chord forces",
    "The stress field, and below it the forces in both chords. The bottom chord carries more than the moment over the "
    "lever arm, and the top chord less. The largest force is not raised.",
    marks.drawing(
        *FIELD, marks.line(("x", "-0.2 * d_v"), ("x", "1.2 * d_v"), colour="red", width=1), share_x=True, size=0.6
    ),
    marks.graph(
        Axis("Distance $x$ from the support", "mm", limits=("-x_A - 0.02 * a", "far + 0.02 * a")),
        Axis("Chord force", "kN", include=("-1.15 * N_max", "1.15 * N_max")),
        marks.band(
            "x",
            "V * clip(x, 0, a) / d_v",
            "N_inf",
            ALONG,
            breaks=[0, "x_A", "x_Q - run", "x_Q", "a"],
            points=60,
            colour="blue",
        ),
        marks.line(
            ("a", "N_max"),
            (0, 0),
            ("a", "-N_max"),
            colour="grey",
            dash="dashed",
            width=1.5,
            label="$±M/d_v$",
            label_at=0.75,
        ),
        marks.curve(
            "x",
            "N_inf",
            ALONG,
            breaks=["x_A", "x_Q - run", "x_Q"],
            points=60,
            colour="blue",
            label="bottom",
            label_at=0.25,
        ),
        marks.curve(
            "x", "N_sup", ALONG, breaks=["x_A", "x_A + run", "x_Q"], points=60, colour="teal", label="top", label_at=0.8
        ),
        marks.point("x", "N_inf", colour="red", label="{N_inf}"),
        marks.point("x", "N_sup", colour="red", label="{N_sup}"),
    ),
)

m.define(ceiling="20 * ceil(max(40, 1.15 * fan_A(s=1, z=0), 1.15 * fan_A(s=0, z=0), 3 * fan_A(s=1, z=0.6)) / 20)")
m.draw(
    "field",
    "Fans",
    "The stress field to scale, darker where the concrete is more highly stressed. "
    "Below, the stress along the flattest "
    "and the steepest strut of the fan at the support: it peaks at the plate.",
    marks.drawing(
        *FIELD,
        marks.dimension(("x_A", "1.2 * d_v"), ("x_A + run", "1.2 * d_v")),
        marks.note("x_A + run / 2", "1.22 * d_v", "$e$ = {run}", "above"),
        y=Axis(include=("1.6 * d_v",)),
    ),
    marks.graph(
        Axis("Height above the support", "mm", limits=(0, "d_v")),
        Axis("Compression", "MPa", limits=(0, "ceiling")),
        marks.hline("-sigma_c", width=2),
        marks.curve("z * d_v", "fan_A(s=1)", ("z", 0, 1), points=40, colour="teal"),
        marks.curve("z * d_v", "fan_A(s=0)", ("z", 0, 1), points=40, colour="teal", dash="dotted"),
        *marks.key(
            [
                {"label": "fan, inner edge", "colour": "teal"},
                {"label": "fan, outer edge", "colour": "teal", "dash": "dotted"},
                {"label": "parallel field", "colour": "grey", "dash": "dashed"},
            ],
            ("0.52 * d_v", "0.92 * ceiling"),
            sample="0.09 * d_v",
            pitch="0.21 * ceiling",
        ),
        marks.point(0, "-sigma_c_fan_A", colour="red", label="peak", when="b_A <= run"),
    ),
)
