"""One element between two cracks with a power law for bond: the differential equation of slip, solved by quadrature."""

from concretebook.authoring import Axis, Calculator, Panel, case, marks
from concretebook.axial._as_drawn import concrete_class, section, wall
from concretebook.axial._classes import class_strength
from concretebook.axial._inputs import common

OURS = "Derived here from Hars (2006), eq. 2.39"

bond_slip = m = Calculator(
    "bond-slip",
    "Bond and slip between two cracks",
    "Slip, bond stress and crack width in one element of a tie, for a bond stress that grows with slip.",
)

m.use(common, "rho", default=0.01)
m.use(common, "d_s", default=16)
m.use(common, "E_c", "E_s")
m.input(
    "tau_max",
    r"\tau_{b,\mathrm{max}}",
    "bond strength",
    "MPa",
    15.4,
    slider=(3, 20),
    valid="0.1 <= tau_max <= 100",
    why="No bar bonds more weakly or more strongly.",
)
m.input(
    "delta_1",
    r"\delta_1",
    "slip at the bond strength",
    "mm",
    1.0,
    slider=(0.1, 2),
    valid="0.005 <= delta_1 <= 20",
    why="Bond peaks at a slip smaller than the spacing of the ribs.",
)
m.input(
    "alpha",
    r"\alpha",
    "exponent of the bond law",
    "",
    0.4,
    slider=(0, 0.6),
    valid="0 <= alpha <= 0.9",
    increment=0.01,
    why="Bond cannot fall with slip here, and near 1 the slipping length has no end.",
)
m.input(
    "s_r",
    "s_r",
    "crack spacing",
    "mm",
    250,
    slider=(50, 800),
    valid="5 <= s_r <= 20000",
    why="Cracks are never closer or further apart.",
)
m.input(
    "sigma_sr",
    r"\sigma_{sr}",
    "steel stress at a crack",
    "MPa",
    350,
    slider=(0, 500),
    valid="0 <= sigma_sr <= 2500",
    why="The bar is in tension, and no steel is stronger.",
)
m.use(common, "f_ctm")
m.use(common, "f_sy", default=500)

m.use(common, "n")
m.step("eps_sr", r"\varepsilon_{sr}", "steel strain at a crack", "‰", "sigma_sr / E_s", source="Hooke's law")
m.step(
    "K",
    "K",
    "constant of the slip equation",
    "mm/N",
    "4 * (1 + n * rho / (1 - rho)) / (d_s * E_s)",
    source="Hars (2006), eq. 2.39",
    shortcuts={"the strain of the concrete was neglected": "4 / (d_s * E_s)"},
)
m.step(
    "c",
    "c",
    "loss of slip gradient per unit of concrete stress",
    "mm²/N",
    "(1 - rho + n * rho) / (rho * E_s)",
    source=OURS,
)

m.variable("delta", r"\delta", "slip", "mm")
m.variable("g_trial", r"\hat{g}", "trial slip gradient in the middle", "‰")
m.variable("u", "u", "variable of integration", "")
m.step(
    "tau_b",
    r"\tau_b",
    "bond law",
    "MPa",
    "tau_max * min(delta / delta_1, 1)^alpha",
    source="fib Model Code 2010, from general knowledge, with no end to its plateau; Hars (2006), eq. 2.35",
)
m.step(
    "T_1", "T_1", "area under the rising part of the bond law", "N/mm", "tau_max * delta_1 / (1 + alpha)", source=OURS
)
m.step(
    "T",
    "T",
    "area under the bond law",
    "N/mm",
    "T_1 * (delta / delta_1)^(1 + alpha) if delta <= delta_1 else T_1 + tau_max * (delta - delta_1)",
    source=OURS,
)
m.step(
    "gradient", r"\delta'", "slip gradient, from the first integral", "‰", "sqrt(g_trial^2 + 2 * K * T)", source=OURS
)
m.step("T_r", "T_r", "area under the bond law at the crack", "N/mm", "(eps_sr^2 - g_trial^2) / (2 * K)", source=OURS)
m.step(
    "delta_r",
    r"\delta_r",
    "slip at the crack",
    "mm",
    "delta_1 * (T_r / T_1)^(1 / (1 + alpha)) if T_r <= T_1 else delta_1 + (T_r - T_1) / tau_max",
    source=OURS,
)

# The length is the integral of 1/gradient over the slip. Writing the slip as a power of u removes its pole at zero.
m.step("p", "p", "exponent of the substitution", "", "3 / (1 - alpha)", source=OURS)
m.step(
    "rising",
    r"\ell_1",
    "length to reach a slip on the rising part",
    "mm",
    "integral(p * delta * u^(p - 1) / gradient(delta=delta * u^p), u, 0, 1, points=32) if delta > 0 else 0",
    source=OURS,
)
m.step(
    "length",
    r"\ell",
    "length to reach a slip",
    "mm",
    "rising if delta <= delta_1 else rising(delta=delta_1) + (gradient - gradient(delta=delta_1)) / (K * tau_max)",
    source=OURS,
)
m.step("reach", r"\ell_r", "length to reach the strain at the crack", "mm", "length(delta=delta_r)", source=OURS)
m.step("l_b", "l_b", "transfer length of a single crack", "mm", "reach(g_trial=0)", source=OURS)

CONSTANT = "alpha == 0 and eps_sr > K * tau_max * s_r / 2"
m.step(
    "g",
    "g",
    "slip gradient in the middle",
    "‰",
    [
        case("constant bond stress", "eps_sr - K * tau_max * s_r / 2", CONSTANT),
        case("the whole element slips", "root(reach - s_r/2, g_trial, 0, eps_sr)", "l_b > s_r/2"),
        case("the middle does not slip", 0),
    ],
    source=OURS,
    unsolved="No slip gradient in the middle gives this crack spacing.",
)

m.step(
    "w_r",
    "w_r",
    "crack width",
    "mm",
    [
        case("constant bond stress", "s_r * eps_sr - K * tau_max * s_r^2 / 4", CONSTANT),
        case("twice the slip at the crack", "2 * delta_r(g_trial=g)"),
    ],
    source=OURS,
    slips={
        "this is the slip on one side of the crack, which is half its width": "delta_r(g_trial=g)",
        "bond was ignored, which gives only an upper bound": "s_r * eps_sr",
    },
)
m.step(
    "sigma_c_mid", r"\sigma_{c,\mathrm{mid}}", "concrete stress in the middle", "MPa", "(eps_sr - g) / c", source=OURS
)
m.step("sigma_cm", r"\sigma_{cm}", "mean concrete stress", "MPa", "(eps_sr - w_r / s_r) / c", source=OURS)
m.step(
    "eps_sm", r"\varepsilon_{sm}", "mean steel strain", "‰", "eps_sr - sigma_cm * (1 - rho) / (rho * E_s)", source=OURS
)

m.warn(
    "sigma_c_mid > 1.0001 * f_ctm",
    "s_r",
    "The concrete in the middle carries {sigma_c_mid}, more than $f_{ctm}$ = {f_ctm}. A new crack forms there and "
    "halves the spacing.",
)
m.warn("sigma_sr > f_sy", "sigma_sr", "The bar yields at {f_sy}, but this model keeps it elastic. Use chord-ductility.")

good_bond = Calculator("concrete-class", "Choose a concrete class, with the Model Code's bond strength")
good_bond.use(class_strength, "concrete")
good_bond.use(concrete_class, "f_ctm", "E_c")
good_bond.step(
    "tau_max",
    m.inputs["tau_max"].symbol,
    "bond strength",
    "MPa",
    "2.5 * sqrt(f_cm)",
    source="fib Model Code 2010, good bond, from general knowledge; not checked against the code's text",
    empirical=True,
)
m.alternative(section, "rho")
m.alternative(wall, "rho")
m.alternative(good_bond, "f_ctm", "E_c", "tau_max")
m.feature(inputs="sigma_sr s_r tau_max alpha delta_1", results="w_r sigma_c_mid eps_sm")
m.preset("Model Code 2010, good bond, C30/37")
m.preset("Power law quoted by Hars, C30/37", tau_max=0.22 * 38, delta_1=0.1, alpha=0.21)
m.preset("Stepped law of the tension chord", tau_max=5.8, alpha=0)

# From the middle to the right-hand crack. While u is negative the bar does not slip.
m.define(
    stuck="max(s_r/2 - l_b, 0)",
    slip="w_r/2 * max(u, 0)^p",
    x="stuck * (1 if u > -0.02 else 0) + length(delta=slip, g_trial=g)",
    sigma_c="(eps_sr - gradient(delta=slip, g_trial=g)) / c",
    sigma_s="sigma_sr - sigma_c * (1 - rho) / rho",
    bond="tau_b(delta=slip) if u > 0 and w_r > 0 else 0",
)
HALF = ("u", -0.03, 1)
STEPPED: dict[str, str | float] = {"alpha": 0, "tau_max": "2 * f_ctm"}


def along_element(y: str, axis: Axis, x: Axis | None = None, named: bool = False) -> Panel:
    """This bond law in colour, and the stepped law dashed."""
    return marks.graph(
        x,
        axis,
        marks.curve(
            "x",
            y,
            HALF,
            breaks=[0],
            points=12,
            at=STEPPED,
            colour="grey",
            dash="dashed",
            label="stepped law" * named,
            label_at=0.2,
        ),
        marks.curve("x", y, HALF, breaks=[0], points=40, colour="blue", label="this law" * named),
    )


m.variable("i", "i", "number of a rib or an arrow", "")
m.define(
    gap="0.08 * s_r * w_r / (w_r + 0.5)",
    tau_r="tau_b(delta=w_r/2) if w_r > 0 else 0",
    grip="0.14 + 0.8 * bond / max(tau_r, 10)",
)
m.draw(
    "tie",
    "Element",
    "One element between two cracks. The bond stress is drawn along the bar, and grows towards the cracks. Below, the "
    "concrete stress builds up from zero at each crack towards the tensile strength.",
    marks.drawing(
        marks.rectangle(("gap - s_r/2", -1), ("s_r/2 - gap", 1), colour="concrete", fill=1),
        *(
            mark
            for side in ("", "-")
            for mark in (
                marks.rectangle((f"{side}(s_r/2 + gap)", -1), (f"{side}0.62 * s_r", 1), colour="concrete", fill=1),
                marks.band(
                    f"{side}x * (1 - 2 * gap / s_r)",
                    "-grip",
                    "grip",
                    HALF,
                    breaks=[0],
                    points=24,
                    colour="green",
                    fill=0.4,
                ),
                marks.arrow((f"{side}0.62 * s_r", 0), (f"{side}0.72 * s_r", 0)),
            )
        ),
        marks.rectangle(("-0.62 * s_r", -0.14), ("0.62 * s_r", 0.14), colour="blue", fill=1, width=0),
        marks.note("s_r/2", 1.05, "$w_r$ = {w_r}", "above"),
        marks.note("-s_r/4", 1.05, "bond stress", "above", colour="green"),
        y=Axis(limits=(-1.1, 1.7)),
        share_x=True,
        size=0.8,
    ),
    marks.graph(
        Axis("Distance $x$ from the middle", "mm", limits=("-0.73 * s_r", "0.73 * s_r")),
        Axis(r"Concrete $\sigma_c$", "MPa", include=(0, 4)),
        marks.hline("f_ctm", label="$f_{ctm}$"),
        *(marks.curve(f"{side}x", "sigma_c", HALF, breaks=[0], points=24, colour="orange") for side in ("", "-")),
        marks.point(0, "sigma_c_mid", colour="red", label="{sigma_c_mid}"),
    ),
)

m.draw(
    "element",
    "Stresses",
    "Slip, bond stress, steel stress and concrete stress from the middle of an element to a crack, for this bond law "
    "and for the stepped law of the tension chord model.",
    along_element("slip", Axis(r"Slip $\delta$", "mm", include=(0, 0.2))),
    along_element("bond", Axis(r"Bond $\tau_b$", "MPa", include=(0, 10)), named=True),
    along_element("sigma_s", Axis(r"Steel $\sigma_s$", "MPa", include=(0, 500))),
    along_element(
        "sigma_c",
        Axis(r"Concrete $\sigma_c$", "MPa", include=(0, 3)),
        Axis("From the middle to the crack, $x$", "mm", limits=(0, "s_r/2")),
    ),
)

m.draw(
    "law",
    "Bond law",
    "Bond stress against slip, with the stepped law dashed. The element uses only the start of the curve, up to the "
    "slip at the crack. The area under that part is shaded.",
    marks.graph(
        Axis(r"Slip $\delta$", "mm", include=(0, 1.2)),
        Axis(r"Bond stress $\tau_b$", "MPa", include=(0, 20)),
        marks.band("w_r/2 * u^3", 0, "tau_b(delta=w_r/2 * u^3)", ("u", 0, 1), colour="green", fill=0.3),
        marks.line(
            (0, 0),
            (0, "2 * f_ctm"),
            ("1.2 * max(delta_1, 1, w_r/2)", "2 * f_ctm"),
            colour="grey",
            dash="dashed",
            label="stepped law, $2f_{ctm}$",
        ),
        marks.curve("delta_1 * u^3", "tau_b(delta=delta_1 * u^3)", ("u", 0, 1), colour="green"),
        marks.line(
            ("delta_1", "tau_max"),
            ("1.2 * max(delta_1, 1, w_r/2)", "tau_max"),
            colour="green",
            label=r"$\tau_{b,\mathrm{max}}$",
        ),
        marks.point("w_r/2", "tau_r", colour="red", label="at the crack"),
    ),
)

# A sketch, not to scale. The bar is pulled to the right, and the struts darken with the bond stress at the crack.
m.define(rib="1.3 * i + 0.3 * w_r / (w_r + 0.5)", used="tau_r / (tau_r + 4)", root_x="1.3 * i")
RIBS, AROUND, PULLED = ("i", 0, 2), ("i", 1, 8), "sigma_sr > 0"
m.draw(
    "ribs",
    "Ribs",
    "A sketch of real bond. Each rib pushes on a cone of concrete, and small cracks run from the ribs without reaching "
    "the surface. In the section, the cones press outwards, and a ring of concrete in tension holds them.",
    marks.drawing(
        marks.rectangle((-0.6, -2), (4.6, 2), colour="concrete", fill=1),
        *(
            mark
            for side in ("", "-")
            for mark in (
                marks.polygon(
                    ("rib + 0.1", f"{side}0.6"),
                    ("root_x + 1.2", f"{side}1.6"),
                    ("root_x + 1.75", f"{side}1.35"),
                    ("rib + 0.25", f"{side}0.35"),
                    each=RIBS,
                    colour="teal",
                    fill=0.9,
                    shade="used",
                    width=0,
                ),
                marks.line(
                    ("rib - 0.1", f"{side}0.6"),
                    ("rib - 0.1 + used", f"{side}(0.6 + 1.3 * used)"),
                    each=RIBS,
                    colour="red",
                    width=1.5,
                ),
                marks.polygon(
                    ("rib - 0.25", f"{side}0.35"),
                    ("rib - 0.1", f"{side}0.6"),
                    ("rib + 0.1", f"{side}0.6"),
                    ("rib + 0.25", f"{side}0.35"),
                    each=RIBS,
                    colour="blue",
                    fill=1,
                ),
            )
        ),
        marks.rectangle((-0.6, -0.36), (4.9, 0.36), colour="blue", fill=1, width=0),
        marks.arrow((4.9, 0), (5.7, 0), when=PULLED),
        marks.note(2, 2.05, "cones of struts", "above", colour="teal", when=PULLED),
        marks.note(2, 2.05, "no load", "above", when=f"not {PULLED}"),
        marks.note(2, -2.05, "inner cracks", "below", colour="red", when=PULLED),
        marks.rectangle((6, -2), (10, 2), colour="concrete", fill=1),
        marks.circle((8, 0), 1.5, colour="orange", width=5, when=PULLED),
        marks.circle((8, 0), 0.4, colour="blue", fill=1),
        marks.arrow(
            ("8 + 0.5 * cos(45 * i)", "0.5 * sin(45 * i)"),
            ("8 + (0.8 + 0.7 * used) * cos(45 * i)", "(0.8 + 0.7 * used) * sin(45 * i)"),
            each=AROUND,
            when=PULLED,
            colour="teal",
        ),
        marks.note(8, 2.05, "ring in tension", "above", colour="orange", when=PULLED),
        marks.note(8, -2.05, "section", "below"),
        y=Axis(limits=(-2.9, 2.9)),
    ),
)
