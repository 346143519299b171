"""The plastic shear strength of a web with vertical stirrups, between a stress field and a mechanism."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.plasticity._limit_inputs import common
from concretebook.plasticity._web_specimens import specimens

DERIVED = "Derived here"

beam_shear_bounds = m = Calculator(
    "beam-shear-bounds",
    "Bounds on the shear strength of a web",
    "A trial stress field and a trial mechanism close in on the plastic shear strength of a web with stirrups.",
)

m.use(common, "f_ce", "f_y")
m.input(
    "rho_w",
    r"\rho_w",
    "stirrup ratio",
    "%",
    0.005,
    slider=(0, 0.03),
    valid="0 <= rho_w <= 0.15",
    increment=0.0001,
    why="It is an area of steel over an area of concrete, and more than 15 % cannot be placed.",
)
m.use(common, "b_w", "d_v", "a_0")
m.input(
    "theta_trial",
    r"\theta_t",
    "trial angle of the struts",
    "°",
    30,
    slider=(5, 60),
    valid="0 < theta_trial < 90",
    increment=0.1,
    why="It is measured from the axis of the beam, and only inclined struts carry shear.",
)
m.input(
    "beta_trial",
    r"\beta_t",
    "trial angle of the yield line",
    "°",
    50,
    slider=(10, 90),
    valid="0 < beta_trial <= 90",
    increment=0.1,
    why="It is measured from the axis of the beam, and the line rises towards the load.",
)

m.step("psi", r"\psi", "mechanical stirrup ratio", "", "rho_w * f_y / f_ce", source="Hars (2006), eq. 4.26")
m.step("U", "U", "crushing force of the web's section", "kN", "f_ce * b_w * d_v", source="Definition")
m.step("beta_min", r"\beta_{\min}", "slope from plate to plate", "°", "atan(d_v / a_0)", source="Geometry")
m.step("psi_0", r"\psi_0", "ratio below which a direct strut forms", "", "sin(beta_min / 2)^2", source=DERIVED)

DIRECT, YIELDING = "psi < psi_0", "psi < 0.5"
m.step(
    "regime",
    r"\text{regime}",
    "how the web fails",
    "",
    [case("direct support", 0, DIRECT), case("stirrups yield", 2, YIELDING), case("web crushes", 4)],
    names={0: "direct support", 2: "stirrups yield, web crushes", 4: "web crushes alone"},
    source="Hars (2006), table 4.1; direct support is derived here",
)
m.step(
    "theta",
    r"\theta",
    "best angle of the struts",
    "°",
    [
        case("direct support", "beta_min / 2", DIRECT),
        case("stirrups yield", "asin(sqrt(psi))", YIELDING),
        case("web crushes", 45),
    ],
    source="Hars (2006), section 4.4; direct support is derived here",
    slips={"the root was left out": "asin(psi)"},
)
m.step(
    "beta",
    r"\beta",
    "best angle of the yield line",
    "°",
    "2 * theta",
    source=DERIVED,
    slips={"the yield line does not follow the struts: it is twice as steep": "theta"},
)
m.step(
    "V_R",
    "V_R",
    "shear strength",
    "kN",
    [
        case("direct support", "U * ((sqrt(a_0^2 + d_v^2) - a_0) / (2 * d_v) + psi * a_0 / d_v)", DIRECT),
        case("stirrups yield", "U * sqrt(psi * (1 - psi))", YIELDING, also="rho_w * f_y * b_w * d_v * cot(theta)"),
        case("web crushes", "U / 2"),
    ],
    source="Hars (2006), eqs. 4.34 to 4.36; direct support is derived here",
    slips={"this is the truss with struts at 45°, which is only a lower bound": "U * psi"},
)
m.step(
    "psi_trial",
    r"\psi_t",
    "part of the stirrups that the trial field can use",
    "",
    "min(psi, sin(theta_trial)^2)",
    source="Hars (2006), eqs. 4.30 to 4.32",
    slips={"the struts crush before these stirrups yield": "psi"},
)
m.step(
    "V_lower",
    r"V_{\mathrm{lower}}",
    "lower bound from the trial field",
    "kN",
    [
        case("all hung from stirrups", "U * psi_trial * cot(theta_trial)", "theta_trial >= beta_min"),
        case("with a direct band", "U * (psi_trial * a_0 / d_v + sin(theta_trial)^2 * (cot(theta_trial) - a_0 / d_v))"),
    ],
    source="Hars (2006), eqs. 4.30 to 4.32; the direct band is derived here",
    slips={"the tangent was taken for the cotangent": "U * psi_trial * tan(theta_trial)"},
)
m.step(
    "beta_used",
    r"\beta_u",
    "trial yield line, kept between the plates",
    "°",
    "max(beta_trial, beta_min)",
    source="Geometry",
)
m.step(
    "V_upper",
    r"V_{\mathrm{upper}}",
    "upper bound from the trial mechanism",
    "kN",
    "U * (psi * cot(beta_used) + 0.5 * tan(beta_used / 2))",
    source="Derived here, after Nielsen and Braestrup",
    slips={"the work in the concrete was left out": "U * psi * cot(beta_used)"},
)
m.step(
    "closeness",
    r"\text{closeness}",
    "lower over upper bound",
    "%",
    "V_lower / V_upper",
    source="Definition",
)
m.step(
    "V_truss",
    "V_{45}",
    "strength of the truss with struts at 45°",
    "kN",
    "U * min(psi, 0.5)",
    source="Ritter and Mörsch, as reported by Hars (2006)",
)
CODE = "Hars (2006), eqs. 4.38 and 4.39"
m.step(
    "theta_code",
    r"\theta_{\mathrm{code}}",
    "strut angle within a code's limits",
    "°",
    "min(45, max(theta, 25, beta_min))",
    source=CODE,
)
m.step(
    "V_code",
    r"V_{\mathrm{code}}",
    "strength within a code's limits",
    "kN",
    "U * min(psi, sin(theta_code)^2) * cot(theta_code)",
    source=CODE,
)

m.warn(
    "a_0 < d_v",
    "a_0",
    r"The clear span is shorter than the lever arm. Struts at 45° do not fit, so $V_{45}$ and "
    r"$V_{\mathrm{code}}$ do not apply. The bounds still do.",
)
m.warn(
    "psi < psi_0 and a_0 > 2 * d_v",
    "rho_w",
    "This slender web has so few stirrups that the result leans on a direct strut. A crack can cut that strut, and the "
    "real strength may be far lower.",
)

m.feature(inputs="theta_trial beta_trial rho_w a_0 f_ce", results="V_lower V_upper closeness V_R regime")
m.preset("Girder with 0.5 % of stirrups")
m.preset("Both trials at their best", theta_trial=20.7, beta_trial=41.4)
m.preset("Short span", rho_w=0.001, a_0=1200, theta_trial=15)
for specimen in specimens():
    m.preset(f"Test {specimen.name}", **specimen.inputs)

# The sketches are in units of the lever arm, with the origin at the inner edge of the support.
m.variable("i", "i", "number of a strut or a stirrup", "")
m.define(
    span="a_0 / d_v",
    run="cot(theta_trial)",
    foot="(span - cot(beta_used)) / 2",
    pitch="span / clip(floor(4 * span), 2, 30)",
    gap="max(0.45, run / 4, span / 20)",
)
DROP = 0.14


def field(reach: str) -> list[Mark]:
    """The trial struts, drawn as far as `reach` beyond the clear span."""

    def strut(foot: str) -> list[tuple[str, str]]:
        ends = (f"clip({foot}, -{reach}, span + {reach})", f"clip({foot} + run, -{reach}, span + {reach})")
        return [(x, f"({x} - ({foot})) / run") for x in ends]

    plate = f"min(run, {reach})"
    first, last = strut("-run"), strut("span")
    return [
        marks.rectangle((f"-{reach}", 0), (f"span + {reach}", 1), colour="concrete", fill=1),
        marks.polygon(
            (f"-{plate}", 0),
            *first,
            (f"span + {plate}", 1),
            *last[::-1],
            colour="teal",
            fill=0.35,
            width=0,
            shade="psi_trial / sin(theta_trial)^2",
        ),
        marks.polygon(
            (f"-min(run - span, {reach})", 0),
            *strut("span - run"),
            (f"span + min(run - span, {reach})", 1),
            *strut("0")[::-1],
            colour="teal",
            fill=0.4,
            width=0,
            when="run > span",
        ),
        marks.line(
            *strut("i * (span + run) / ceil((span + run) / gap) - run"),
            each=("i", 0, "ceil((span + run) / gap)"),
            colour="teal",
            width=1,
            when="rho_w > 0",
        ),
        marks.line(
            ("(i + 0.5) * pitch", 0),
            ("(i + 0.5) * pitch", 1),
            each=("i", 0, "span / pitch - 0.5"),
            colour="blue",
            width=1,
            when="rho_w > 0",
        ),
        marks.rectangle((f"-{plate}", -0.1), (0, 0), fill=1),
        marks.rectangle(("span", 1), (f"span + {plate}", 1.1), fill=1),
    ]


def mechanism(origin: str, reach: str) -> list[Mark]:
    """The loaded part, dropped along the trial yield line."""
    left, right, foot, head = (f"{origin} + {x}" for x in (f"(-{reach})", f"span + {reach}", "foot", "span - foot"))
    stirrup, along = f"{origin} + (i + 0.5) * pitch", "(i + 0.5) * pitch"
    return [
        marks.polygon((left, 0), (foot, 0), (head, 1), (left, 1), colour="concrete", fill=1),
        marks.polygon((foot, -DROP), (right, -DROP), (right, 1 - DROP), (head, 1 - DROP), colour="concrete", fill=1),
        marks.polygon((foot, 0), (head, 1), (head, 1 - DROP), (foot, -DROP), colour="red", fill=0.5, width=1.5),
        marks.line(
            (stirrup, f"-{DROP} if {along} > foot else 0"),
            (stirrup, f"1 - {DROP} if {along} > span - foot else 1"),
            each=("i", 0, "span / pitch - 0.5"),
            colour="blue",
            width=1,
            when="rho_w > 0",
        ),
        marks.rectangle((left, -0.1), (origin, 0), fill=1),
        marks.rectangle((f"{origin} + span", 1 - DROP), (right, 1.1 - DROP), fill=1),
        marks.arrow((f"{origin} + span + {reach} / 2", 0.7), (f"{origin} + span + {reach} / 2", 0.05), colour="red"),
    ]


m.draw(
    "bounds",
    "Both bounds",
    "The trial stress field and the trial mechanism side by side. Below, the load of each against its angle, with the "
    "gap between the two trials shaded. The highest lower bound and the lowest upper bound are the same load.",
    marks.drawing(
        *field("0.4"),
        *mechanism("span + 1.15", "0.4"),
        marks.note("span / 2", 1.1, "field", "above", colour="teal"),
        marks.note("1.5 * span + 1.15", 1.1, "mechanism", "above", colour="red"),
        y=Axis(include=(-0.2, 1.7)),
        size=0.45,
    ),
    marks.graph(
        Axis(r"Trial angles $\theta_t$ and $\beta_t$", "°", limits=(0, 90)),
        Axis("Shear $V$", "kN", limits=(0, "max(1.7 * V_R, 1.15 * V_upper)")),
        marks.rectangle((0, "V_lower"), (90, "V_upper"), colour="grey", fill=0.15, width=0),
        marks.hline("V_R", label="$V_R$", label_at=0.95),
        marks.curve(
            "theta_trial",
            "V_lower",
            ("theta_trial", 0.01, 89.99),
            breaks=["theta", "beta_min", "asin(sqrt(min(psi, 0.99)))"],
            points=90,
            colour="teal",
        ),
        marks.curve("beta_trial", "V_upper", ("beta_trial", "beta_min", 90), colour="red"),
        marks.point("theta_trial", "V_lower", colour="teal", label="field"),
        marks.point("beta_used", "V_upper", colour="red", label="mechanism"),
    ),
)

m.define(reach="clip(run, 0.5, span + 1)")
m.draw(
    "sketches",
    "Close-up",
    "Above, parallel struts hang from the stirrups; where they are flat enough, a "
    "darker band runs from plate to plate. "
    "Below, the loaded part drops along a straight yield line and stretches the stirrups that cross it.",
    marks.drawing(
        *field("reach"),
        marks.note("span / 2", 1.12, r"$\theta_t$ = {theta_trial} carries {V_lower}", "above", colour="teal"),
        y=Axis(include=(-0.2, 1.7)),
    ),
    marks.drawing(
        *mechanism("0", "reach"),
        marks.note("span / 2", 1.12, r"$\beta_u$ = {beta_used} needs {V_upper}", "above", colour="red"),
        y=Axis(include=(-0.2, 1.7)),
    ),
)

m.define(richest="max(0.9, 1.05 * psi)")
RATIOS = ("psi", 0, "richest")
m.draw(
    "stirrups",
    "Stirrups",
    "Shear strength against the mechanical stirrup ratio. A short straight line leads into a quarter circle and then a "
    "plateau. The truss with struts at 45 degrees lies below the circle. Three tests are marked.",
    marks.graph(
        Axis(r"Mechanical stirrup ratio $\psi$", "", limits=(0, "richest")),
        Axis("$V/(f_{ce} b_w d_v)$", "", limits=(0, 0.75)),
        marks.curve("psi", "V_truss / U", RATIOS, breaks=[0.5], points=2, colour="grey", dash="dashed"),
        marks.curve(
            "psi",
            "V_code / U",
            ("psi", 0, 0.5),
            breaks=["sin(clip(beta_min, 25, 45))^2"],
            points=50,
            colour="purple",
            dash="dotted",
        ),
        marks.curve("psi", "V_R / U", RATIOS, breaks=["psi_0", 0.1, 0.5], points=90, colour="teal"),
        *marks.key(
            [
                {"label": "plastic", "colour": "teal"},
                {"label": "25° limit", "colour": "purple", "dash": "dotted"},
                {"label": "45° truss", "colour": "grey", "dash": "dashed"},
            ],
            ("0.58 * richest", 0.25),
            sample="0.1 * richest",
            pitch=0.08,
        ),
        *(
            marks.measured([test.psi], [test.relative_strength], label=test.name, switch="tests")
            for test in specimens()
        ),
        marks.point("psi", "V_R / U", colour="red"),
        marks.note("0.3 * richest", 0.65, r"struts at $\theta$ = {theta}", colour="red"),
    ),
)
