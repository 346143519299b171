"""One element between two cracks with a power law for bond: the differential equation of slip, solved by quadrature."""

from concretebook.authoring import Axis, Calculator, Panel, case, marks
from concretebook.axial._as_drawn import offer_tie_as_drawn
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
m.step(
    "g",
    "g",
    "slip gradient in the middle",
    "‰",
    [
        case("the whole element slips", "root(reach - s_r/2, g_trial, 0, eps_sr)", "l_b > s_r/2"),
        case("the middle does not slip", 0),
    ],
    source=OURS,
    unsolved="No slip gradient in the middle gives this crack spacing.",
)

m.step("w_r", "w_r", "crack width", "mm", "2 * delta_r(g_trial=g)", source=OURS)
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
    "The concrete in the middle carries {sigma_c_mid}, more than $f_{ctm}$ = {f_ctm}. A new crack forms there and halves the spacing.",
)
m.warn("sigma_sr > f_sy", "sigma_sr", "The bar yields at {f_sy}, but this model keeps it elastic. Use chord-ductility.")

offer_tie_as_drawn(m)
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
STEPPED = {"alpha": 0, "tau_max": "2 * f_ctm"}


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


m.draw(
    "element",
    "Along the element",
    "Slip, bond stress, steel stress and concrete stress from the middle of an element to a crack, for this bond law and for "
    "the stepped law of the tension chord model.",
    along_element("slip", Axis(r"Slip $\delta$", "mm", include=(0, 0.2))),
    along_element("bond", Axis(r"Bond $\tau_b$", "MPa", include=(0, 10)), named=True),
    along_element("sigma_s", Axis(r"Steel $\sigma_s$", "MPa", include=(0, 500))),
    along_element(
        "sigma_c",
        Axis(r"Concrete $\sigma_c$", "MPa", include=(0, 3)),
        Axis("From the middle to the crack, $x$", "mm", limits=(0, "s_r/2")),
    ),
)
