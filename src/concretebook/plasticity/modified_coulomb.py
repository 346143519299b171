"""Coulomb's yield condition with a tension cut-off, and both bounds for a prism under lateral pressure."""

from concretebook.authoring import Axis, Calculator, case, marks

modified_coulomb = m = Calculator(
    "modified-coulomb",
    "The yield condition of concrete",
    "Coulomb's condition with a tension cut-off, the work in a slip line, and both bounds for a confined prism.",
)

m.input(
    "f_c",
    "f_c",
    "compressive strength",
    "MPa",
    30,
    slider=(20, 100),
    valid="0.5 <= f_c <= 500",
    why="No structural concrete is weaker or stronger.",
)
m.input(
    "f_ct",
    "f_{ct}",
    "tensile strength",
    "MPa",
    0,
    slider=(0, 3),
    valid="0 <= f_ct <= 500",
    why="A strength is a positive number, and concrete is weak in tension.",
)
m.input(
    "phi",
    r"\varphi",
    "friction angle",
    "°",
    37,
    slider=(30, 40),
    valid="0 < phi < 90",
    increment=0.5,
    why="Its tangent is a coefficient of friction, which is positive and finite.",
)
m.input(
    "sigma_1",
    r"\sigma_1",
    "lateral stress on the prism",
    "MPa",
    -2,
    slider=(-15, 0),
    valid="-5000 <= sigma_1 <= 0",
    why="The prism is confined: tension is positive, so a pressure is negative.",
)
m.input(
    "sigma_n",
    r"\sigma_n",
    "normal stress on a plane",
    "MPa",
    -5,
    slider=(-40, "f_ct"),
    valid="-10000 <= sigma_n <= f_ct",
    why="Tension is positive, and a plane separates when it reaches the tensile strength.",
)
m.input(
    "alpha",
    r"\alpha",
    "angle of the jump to its slip line",
    "°",
    45,
    slider=(0, 90),
    valid="0 <= alpha <= 90",
    increment=1,
    why="It runs from pure sliding at 0° to pure opening at 90°.",
)
m.input(
    "beta",
    r"\beta",
    "trial angle of the slip plane",
    "°",
    20,
    slider=(10, 45),
    valid="0 < beta < 90",
    increment=0.5,
    why="It is measured from the axis of the load, and the plane must cross the prism.",
)

m.step(
    "k",
    "k",
    "gain in strength per unit of pressure",
    "",
    "(1 + sin(phi)) / (1 - sin(phi))",
    also="tan(45 + phi/2)^2",
    source="Hars (2006), eq. 4.7",
    shortcuts={"the round value for a friction angle of 37°": "4"},
    slips={"the tangent was not squared": "tan(45 + phi/2)"},
)
m.step(
    "c",
    "c",
    "cohesion",
    "MPa",
    "f_c / (2 * sqrt(k))",
    also="f_c * (1 - sin(phi)) / (2 * cos(phi))",
    source="Hars (2006), eq. 4.6",
    slips={"this is the radius of Mohr's circle, which is the cohesion only without friction": "f_c / 2"},
)
m.step(
    "f_cc",
    "f_{cc}",
    "confined strength",
    "MPa",
    "f_c - k * sigma_1",
    source="Hars (2006), eq. 4.7",
    slips={"the pressure was taken as positive, but tension is positive here": "f_c + k * sigma_1"},
)
m.step(
    "beta_opt",
    r"\beta_{\mathrm{opt}}",
    "angle of the true slip plane",
    "°",
    "45 - phi/2",
    source="Hars (2006), section 4.4",
    slips={"this angle is measured from the loaded face, not from the axis": "45 + phi/2"},
)
m.step(
    "p_upper",
    r"p_{\mathrm{upper}}",
    "upper bound from the trial wedge",
    "MPa",
    "(c * cos(phi) - sigma_1 * cos(beta) * sin(beta + phi)) / (sin(beta) * cos(beta + phi))",
    source="Derived here",
    slips={"the work against the lateral pressure was left out": "c * cos(phi) / (sin(beta) * cos(beta + phi))"},
)
m.step("R", "R", "radius of the cut-off circle", "MPa", "(f_c - (k - 1) * f_ct) / 2", source="Derived here")
m.step(
    "sigma_T",
    r"\sigma_T",
    "stress at which the cut-off begins",
    "MPa",
    "f_ct - R * (1 - sin(phi))",
    source="Derived here",
)
m.step(
    "tau_R",
    r"\tau_R",
    "shear strength of the plane",
    "MPa",
    [
        case("sliding", "c - sigma_n * tan(phi)", "sigma_n <= sigma_T"),
        case("cut-off", "sqrt((f_ct - sigma_n) * (2 * R - f_ct + sigma_n))"),
    ],
    source="Hars (2006), eq. 4.6, with tension positive; the cut-off is derived here",
    slips={"the sign of the normal stress was lost: pressure adds friction": "c + sigma_n * tan(phi)"},
)
m.step(
    "dissipation",
    "D",
    "dissipation per unit of area and of jump",
    "MPa",
    [
        case("crushing", "f_c * (1 - sin(alpha)) / 2", "alpha <= phi or f_ct == 0"),
        case("crushing and tearing", "f_c * (1 - sin(alpha)) / 2 + f_ct * (sin(alpha) - sin(phi)) / (1 - sin(phi))"),
    ],
    source="Derived here",
    slips={"the angle was measured from the normal, not from the slip line": "f_c * (1 - cos(alpha)) / 2"},
)

m.refuse(
    "f_ct >= f_c / k",
    "f_ct",
    "The tensile strength must be below $f_c/k$, with $f_c$ = {f_c} and $k$ = {k}. Otherwise the concrete slides "
    "before it separates, and there is no cut-off.",
)
m.refuse(
    "beta + phi >= 90",
    "beta",
    r"The trial angle and the friction angle $\varphi$ = {phi} must add up to less than 90°. Otherwise the wedge "
    "does not move down, and the load does no work.",
)
m.warn(
    "alpha < phi",
    "alpha",
    r"A jump flatter than $\varphi$ = {phi} needs plane stress: the concrete must be free to swell out of the plane.",
)
m.warn("phi < 20 or phi > 55", "phi", "Concrete has a friction angle of about 37°. Angles are in degrees.")
m.warn(
    "-sigma_1 > f_c",
    "sigma_1",
    "The lateral pressure exceeds $f_c$. The real envelope flattens at such pressures, so "
    "the straight line overrates the strength.",
)

m.feature(inputs="sigma_1 beta alpha phi f_c f_ct", results="f_cc p_upper k tau_R dissipation")
m.preset("Prism under 2 MPa of pressure")
m.preset("The best wedge", beta=26.5)
m.preset("Cylinder test", sigma_1=0, beta=26.5)
m.preset("With tensile strength", f_ct=2.5, sigma_n=0, alpha=70)

m.variable("t", "t", "angle round a circle", "°")
m.variable("i", "i", "number of an arrow", "")
m.define(centre="(sigma_1 - f_cc) / 2", radius="(sigma_1 + f_cc) / 2", far="min(-0.85 * f_cc, 1.05 * sigma_n)")
HALF_CIRCLE = ("t", 0, 180)

m.draw(
    "envelope",
    "Circles",
    "Shear stress against normal stress. Coulomb's straight line ends in a circular cut-off. The Mohr circles of the "
    "unconfined and the confined prism both touch it.",
    marks.graph(
        Axis(r"Normal stress $\sigma$", "MPa", include=(-50, 5)),
        Axis(r"Shear stress $\tau$", "MPa", include=(0, 30)),
        marks.curve(
            "f_c * (cos(t) - 1) / 2",
            "f_c * sin(t) / 2",
            HALF_CIRCLE,
            colour="grey",
            dash="dashed",
            label="unconfined",
            label_at=0.6,
        ),
        marks.curve("centre + radius * cos(t)", "radius * sin(t)", HALF_CIRCLE, colour="teal", fill=0.12),
        marks.line(("sigma_T", "tau_R(sigma_n=sigma_T)"), (0, "c"), dash="dotted", width=1),
        marks.line(("far", "tau_R(sigma_n=far)"), ("sigma_T", "tau_R(sigma_n=sigma_T)"), label="sliding", label_at=0.3),
        marks.curve("f_ct - R + R * cos(t)", "R * sin(t)", ("t", 0, "90 - phi"), points=24, colour="orange", width=3),
        marks.line(("centre", 0), ("centre + radius * sin(phi)", "radius * cos(phi)"), colour="teal", width=1),
        marks.point("centre + radius * sin(phi)", "radius * cos(phi)", colour="teal"),
        marks.point("-f_cc", 0, colour="teal", label="$f_{cc}$ = {f_cc}"),
        marks.point("sigma_n", "tau_R", colour="red", label=r"$\tau_R$ = {tau_R}"),
        to_scale=True,
    ),
)

# The prism is 1 wide, and tall enough for the slip plane through its centre.
m.define(rise="cot(beta) / 2", top="max(1.5, rise + 0.5)", out="0.22 * sin(beta + phi)", down="0.22 * cos(beta + phi)")
m.define(
    level="0.35 * top * i",
    left_face="out - 0.5 if level > rise else -0.5",
    right_face="0.5 if level < -rise - down else out + 0.5",
)
m.draw(
    "wedge",
    "Wedge",
    "A prism whose upper part slides off along an inclined plane. Beside it, the load "
    "that this mechanism needs, against "
    "the angle of the plane. Its lowest point touches the lower bound.",
    marks.drawing(
        marks.polygon((-0.5, "-top"), (0.5, "-top"), (0.5, "-rise"), (-0.5, "rise"), colour="concrete", fill=1),
        marks.polygon(
            ("out - 0.5", "rise - down"),
            ("out + 0.5", "-rise - down"),
            ("out + 0.5", "top - down"),
            ("out - 0.5", "top - down"),
            colour="concrete",
            fill=1,
        ),
        marks.line((-0.5, "rise"), (0.5, "-rise"), colour="red"),
        marks.arrow(("out - 0.25", "0.9 * top - down"), ("3.5 * out - 0.25", "0.9 * top - 3.5 * down"), colour="red"),
        marks.arrow(
            ("out + 0.35 * i", "top - down + 0.5"), ("out + 0.35 * i", "top - down"), each=("i", -1, 1), width=1.5
        ),
        marks.arrow(("0.35 * i", "-top - 0.5"), ("0.35 * i", "-top"), each=("i", -1, 1), width=1.5),
        marks.arrow(
            ("left_face - 0.35", "level"),
            ("left_face", "level"),
            each=("i", -2, 2),
            colour="teal",
            width=1,
            when="sigma_1 < 0",
        ),
        marks.arrow(
            ("right_face + 0.35", "level"),
            ("right_face", "level"),
            each=("i", -2, 2),
            colour="teal",
            width=1,
            when="sigma_1 < 0",
        ),
        marks.note("out", "top - down + 0.5", "$p$", "above"),
        x=Axis(include=(-0.9, 1.1)),
        y=Axis(include=(-2.4, 2.6)),
        size=0.85,
    ),
    marks.graph(
        Axis(r"Trial angle $\beta$", "°", limits=(0, "90 - phi")),
        Axis("Load $p$", "MPa", limits=(0, "50 * ceil(max(1.8 * f_cc, 1.05 * p_upper) / 50)")),
        marks.rectangle((0, 0), ("90 - phi", "f_cc"), colour="teal", fill=0.12, width=0),
        marks.line((0, "f_cc"), ("90 - phi", "f_cc"), colour="teal"),
        marks.note("beta_opt", "0.85 * f_cc", "lower bound {f_cc}", colour="teal"),
        marks.curve(
            "beta",
            "p_upper",
            ("beta", "beta_opt / 20", "1.95 * beta_opt"),
            colour="red",
            label="upper bounds",
            label_at=0.85,
        ),
        marks.point("beta", "p_upper", colour="red", label="{p_upper}"),
    ),
    beside=True,
)

m.define(jump_x="0.5 * cos(alpha)", jump_y="0.5 * sin(alpha)")
m.draw(
    "slip",
    "Slip line",
    "Two rigid blocks move apart at an angle to the line between them. Below, the dissipation falls from half the "
    "compressive strength for pure sliding to the tensile strength for pure opening.",
    marks.drawing(
        marks.rectangle((-2, -0.5), (2, 0), colour="concrete", fill=1),
        marks.polygon(
            (-2, 0), (2, 0), ("2 + jump_x", "jump_y"), ("jump_x - 2", "jump_y"), colour="red", fill=0.15, width=0
        ),
        marks.rectangle(("jump_x - 2", "jump_y"), ("jump_x + 2", "jump_y + 0.5"), colour="concrete", fill=1),
        marks.arrow((0, 0), ("jump_x", "jump_y"), colour="red"),
        marks.note(0, -0.25, r"jump at $\alpha$ = {alpha}"),
        x=Axis(include=(-2.1, 2.6)),
        y=Axis(include=(-0.5, 1.05)),
        size=0.5,
    ),
    marks.graph(
        Axis(r"Angle of the jump $\alpha$", "°", limits=(0, 90)),
        Axis("Dissipation $D$", "MPa", include=(0,)),
        marks.vline("phi", label=r"$\varphi$"),
        marks.curve(
            "alpha",
            "dissipation",
            ("alpha", 0, "phi"),
            points=16,
            colour="red",
            dash="dashed",
            label="plane stress only",
            label_at=0.4,
        ),
        marks.curve("alpha", "dissipation", ("alpha", "phi", 90), points=24, colour="red"),
        marks.point("alpha", "dissipation", colour="red", label="{dissipation}"),
    ),
)

m.define(pulled="f_ct if alpha > phi else 0", pushed="k * pulled - f_c")
m.draw(
    "plane",
    "Plane stress",
    "The stresses that concrete can carry in a plane: a square, with a narrow rim if "
    "it has tensile strength. The strain "
    "rates of the slip line point outwards from the corner at which they do the most work.",
    marks.graph(
        Axis("First principal stress", "MPa", include=("-1.15 * f_c", "0.45 * f_c")),
        Axis("Second principal stress", "MPa", include=("-1.25 * f_c", "0.2 * f_c")),
        marks.polygon(
            ("f_ct", "f_ct"),
            ("f_ct", "k * f_ct - f_c"),
            (0, "-f_c"),
            ("-f_c", "-f_c"),
            ("-f_c", 0),
            ("k * f_ct - f_c", "f_ct"),
            colour="teal",
            fill=0.15,
            width=2,
        ),
        marks.note("-f_c / 2", "-f_c / 2", "no yielding", colour="teal"),
        marks.arrow(
            ("pulled", "pushed"),
            ("pulled + f_c * (sin(alpha) + 1) / 6", "pushed + f_c * (sin(alpha) - 1) / 6"),
            colour="red",
            label="strain rates",
        ),
        marks.point("pulled", "pushed", colour="red"),
        to_scale=True,
    ),
)
