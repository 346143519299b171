"""Web, bonded tendons and flange, by the laws of Hars (2006), section 5.3. The single cut along the struts is ours."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial.steel_and_bond import steel_and_bond
from concretebook.prestress._web_inputs import web
from concretebook.prestress.web_effective_strength import web_effective_strength

OURS = "Derived here"
BOND = "Derived here from Hars (2006), eqs. 5.59 to 5.62"

prestressed_girder = m = Calculator(
    "prestressed-girder",
    "Web, tendon and flange",
    "The three shares of the shear in a girder with bonded, inclined tendons when its web crushes.",
)

m.input(
    "theta",
    r"\theta",
    "strut angle, chosen",
    "°",
    25,
    slider=(24, 35),
    valid="5 <= theta <= 80",
    increment=0.5,
    why="The struts must be inclined, and the angle is in degrees.",
)
m.use(web, "f_c", default=53.4, slider=(45, 65))
m.use(web, "b_w", default=125, slider=(110, 200))
m.use(web, "eps_1", slider=(0.002, 0.01))
m.use(
    web,
    "delta",
    default=0.48,
    slider=(0.3, 0.55),
    valid="0 < delta <= 0.66",
    why="Bonded tendons need a duct, and Hars's stress field has no room for a ratio above 0.66.",
)
m.use(
    web,
    "mu",
    default=0.5,
    slider=(0.2, 0.6),
    valid="0 < mu <= 2",
    why="Without friction there is no bond; for unbonded tendons use web-crushing-resistance.",
)
m.use(web, "rho_w", default=0.006283)
m.use(web, "f_t", default=730, slider=(530, 800))


def length(
    key: str, symbol: str, meaning: str, default: float, slider: tuple[float, float], valid: str, why: str
) -> None:
    m.input(key, symbol, meaning, "mm", default, slider=slider, valid=valid, why=why)


length(
    "d", "d", "depth of the tension chord", 1279, (1200, 1400), "100 <= d <= 30000", "No girder is shallower or deeper."
)
length(
    "h_C",
    "h_C",
    "depth of the compression flange",
    285,
    (250, 320),
    "10 <= h_C < d",
    "A web must be left below the flange.",
)
length(
    "b_C",
    "b_C",
    "width of the compression flange",
    740,
    (700, 1200),
    "b_w <= b_C <= 100000",
    "A flange is no narrower than its web.",
)
m.input(
    "N_C0",
    "N_{C0}",
    "flange force under the load",
    "kN",
    6.61e6,
    slider=(3e6, 7e6),
    valid="0 <= N_C0 <= 10000000000",
    why="Give the compression as a positive force.",
)
length(
    "x_0",
    "x_0",
    "distance to where the flange force ends",
    4440,
    (3600, 6000),
    "100 <= x_0 <= 300000",
    "No shear span is shorter or longer.",
)
length(
    "x_p",
    "x_p",
    "place of the cut, at the tendons",
    3220,
    (2200, 3500),
    "0 < x_p <= 300000",
    "Distances run from the largest moment towards the support.",
)
length(
    "d_p",
    "h_p",
    "height of the tendons there, above the chord",
    606,
    (450, 800),
    "0 <= d_p < d",
    "The tendons lie between the chords.",
)
m.input(
    "beta",
    r"\beta",
    "slope of the tendons there",
    "°",
    9.65,
    slider=(0, 12),
    valid="0 <= beta <= 45",
    increment=0.05,
    why="The model is for tendons that rise gently towards the support.",
)
m.input(
    "n_t",
    "n_t",
    "number of tendons",
    "",
    2,
    slider=(1, 2),
    valid="1 <= n_t <= 100",
    whole=True,
    why="Tendons are counted, and there must be one.",
)
m.input(
    "A_p",
    "A_p",
    "steel area of one tendon",
    "mm²",
    1039,
    slider=(800, 1500),
    valid="10 <= A_p <= 50000",
    why="No tendon is smaller or larger.",
)
m.input(
    "n_strands",
    r"n_{\mathrm{str}}",
    "strands in a tendon; 0 for smooth wires",
    "",
    0,
    slider=(0, 7),
    valid="0 <= n_strands <= 200",
    whole=True,
    why="Strands are counted.",
)
m.input(
    "f_p01",
    "f_{py}",
    "0.1 % proof stress of the tendons",
    "MPa",
    1457,
    slider=(1450, 1650),
    valid="300 <= f_p01 <= 3000",
    why="No prestressing steel is weaker or stronger.",
)
m.input(
    "sigma_ref",
    r"\sigma_{p\infty}",
    "prestress that the anchorages hold",
    "MPa",
    0,
    slider=(0, 1000),
    valid="0 <= sigma_ref < f_p01",
    why="The prestress is a tension below the proof stress. It is zero if the anchorages were cut off.",
)
m.input(
    "sigma_p0",
    r"\sigma_{p,\max}",
    "tendon stress at the largest moment",
    "MPa",
    1457,
    slider=(1150, "f_p01"),
    valid="sigma_ref <= sigma_p0 <= f_p01",
    why="Load raises the stress above the prestress, and the bond law ends where the tendons yield.",
)

m.use(web_effective_strength, "f_ce_pl")

WIRES = "n_strands < 1"
m.step(
    "u_p",
    "u_p",
    "perimeter of a tendon",
    "mm",
    [case("wires", steel_and_bond.borrow("u_wire"), WIRES), case("strands", steel_and_bond.borrow("u_strand"))],
    source="Hars (2006), eqs. 2.50 and 2.51",
)
m.step(
    "tau_bp1",
    r"\tau_{bp1}",
    "mean bond stress",
    "MPa",
    [
        case("wires", steel_and_bond.borrow("tau_bp_wire"), WIRES),
        case("strands", steel_and_bond.borrow("tau_bp_strand")),
    ],
    source="Hars (2006), eqs. 5.57 and 5.58",
    empirical=True,
)
m.step("k_b", "k_b", "share of the perimeter that bonds", "", "2 * sin(phi) * delta", source="Hars (2006), eq. 5.62")
m.step(
    "l_b",
    "l_b",
    "length in which bond sheds the largest increase",
    "mm",
    "4 * A_p * (f_p01 - sigma_ref) / (3 * k_b * u_p * tau_bp1)",
    source=BOND,
    slips={"the bond stress was taken as constant": "A_p * (f_p01 - sigma_ref) / (k_b * u_p * tau_bp1)"},
)
m.step(
    "r",
    "r",
    "bond stress at the cut, as a share of its peak",
    "",
    "max(0, sqrt((sigma_p0 - sigma_ref) / (f_p01 - sigma_ref)) - x_p / l_b)",
    source=BOND,
)
m.step("sigma_p", r"\sigma_p", "tendon stress at the cut", "MPa", "sigma_ref + (f_p01 - sigma_ref) * r^2", source=BOND)
m.step("n_b", "f_b", "bond force per length", "N/mm", "1.5 * n_t * k_b * u_p * tau_bp1 * r", source=BOND)
m.step(
    "V_p",
    "V_p",
    "share of the tendons",
    "kN",
    "n_t * A_p * sigma_p * sin(beta)",
    source="Equilibrium",
    shortcuts={"the tangent was taken for the sine": "n_t * A_p * sigma_p * tan(beta)"},
    slips={"the stress at the largest moment was used; bond has lowered it": "n_t * A_p * sigma_p0 * sin(beta)"},
)

m.step(
    "x_pl",
    "x_f",
    "depth of the compression zone",
    "mm",
    "N_C0 / (b_C * f_c)",
    source="Hars (2006), section 5.3",
)
m.step("c", "c", "coefficient of the thrust line", "1/mm", "(h_C - x_pl / 2) / x_0^2", source="Hars (2006), eq. 5.64")
m.step(
    "g",
    "x_g",
    "where the cut would meet a level thrust line",
    "mm",
    "x_p - (d - x_pl / 2 - d_p) * cot(theta)",
    source=OURS,
)
m.step(
    "x_C",
    "x_C",
    "where the cut meets the thrust line",
    "mm",
    "2 * g / (1 + sqrt(1 - 4 * c * g * cot(theta)))",
    source=OURS,
)
m.step("d_v", "d_v", "lever arm there", "mm", "d - x_pl / 2 - c * x_C^2", source="Hars (2006), eq. 5.64")
m.step(
    "V_C",
    "V_C",
    "share of the flange",
    "kN",
    "N_C0 * (1 - x_C / x_0) * 2 * c * x_C",
    source="Hars (2006), eq. 5.63; that the flange force falls linearly is our idealisation",
    slips={"the flange force has fallen by the time it reaches the cut": "N_C0 * 2 * c * x_C"},
)

m.step(
    "rho_sigma_sw",
    "q_w",
    "stirrup force per area that the struts need",
    "MPa",
    "f_ce_pl * sin(theta)^2",
    source="Equilibrium of a parallel field",
)
m.step(
    "V_w",
    "V_w",
    "share of the web",
    "kN",
    "b_w * d_v * rho_sigma_sw * cot(theta) - n_b * d_p / (1 + cot(theta) * tan(beta))",
    source=OURS,
    slips={"the bond force of the tendons was left out": "b_w * d_v * rho_sigma_sw * cot(theta)"},
)
m.step("V_R", "V_R", "shear resistance", "kN", "V_w + V_p + V_C", source=OURS)
m.step(
    "w",
    "q_p",
    "vertical thrust of the struts per length, at the tendons",
    "N/mm",
    "b_w * rho_sigma_sw * (1 + cot(theta) * tan(beta))",
    source=OURS,
)
m.step(
    "theta_T",
    r"\theta_T",
    "angle below the tendons, if the struts kinked instead",
    "°",
    "atan2(w + n_b * tan(beta), w * cot(theta) - n_b)",
    source="Derived here from Hars (2006), eq. 5.81",
)

m.refuse(
    "x_pl > h_C",
    "N_C0",
    "It needs a compression zone of {x_pl}, which must stay within the flange of {h_C}.",
)
m.refuse(
    "g < 0",
    "x_p",
    "At {theta} the cut would reach the flange beyond the section of the largest moment, where the field is a fan. "
    "Move it towards the support, or steepen the struts.",
)
m.refuse(
    "4 * c * g * cot(theta) > 1 or x_C > x_0",
    "x_p",
    "The cut misses the part of the flange that is in compression, which ends at {x_0}. Move it towards the load.",
)
m.refuse("x_C > x_p", "d_p", "The tendons would lie above the thrust line in the flange.")
m.warn("d_p > d - h_C", "d_p", "The tendons lie in the flange at the cut. The model takes them to be in the web.")
m.warn(
    "rho_sigma_sw > rho_w * f_t",
    "theta",
    r"At this angle the struts need {rho_sigma_sw} from the stirrups, more than $\rho_w f_{su}$. The stirrups break "
    "before $V_R$ is reached: choose a flatter angle, or more stirrups.",
)
m.warn(
    "n_b > w * cot(theta)",
    "theta",
    "The bond force is more than the struts can balance, so the stirrups below the tendons would have to push. "
    "The share of the web is not valid.",
)
m.warn("theta < 15", "theta", "Hars's criterion is backed by tests down to a strut angle of 15°.")
m.warn("beta > 20", "beta", "The model measures bond along the girder, which holds for gentle slopes only.")
m.share_limits(web_effective_strength)

m.feature(inputs="x_p beta theta mu eps_1 N_C0", results="V_w V_p V_C V_R sigma_p")
m.preset("Girder SH1")
m.preset("Girder SH2", f_c=52.3, b_C=745, theta=28, eps_1=0.009, N_C0=5.05e6, x_p=3020, d_p=767, beta=8.05)
m.preset("Girder SH3", f_c=55.8, b_C=750, eps_1=0.0055, N_C0=6.79e6)
m.preset("Girder SH5", f_c=47.2, b_C=750, N_C0=6.01e6, x_0=3600, x_p=2480, d_p=516, beta=10.18)
m.preset("SH1 with anchored strands", n_strands=7, A_p=1050, f_p01=1600, sigma_p0=1450, sigma_ref=1000)

# Heights are above the tension chord. The tendon is drawn as a parabola with the given height and slope at the cut.
m.variable("x", "x", "distance from the largest moment", "mm")
m.variable("i", "i", "number of a stirrup", "")
m.define(
    foot="x_p + d_p * cot(theta)",
    far="max(x_0, foot) + 0.15 * d",
    tendon="clip(d_p + (x^2 - x_p^2) * tan(beta) / (2 * x_p), 0, d)",
    first="x_p - g",
    last="min(x_0, first + 1 / (4 * c * cot(theta))) - 1",
)
m.draw(
    "cut",
    "The cut",
    "The girder from the load to the support, with the thrust line in its flange, the tendon, and a cut along the "
    "struts. The bar below divides the resistance between web, tendons and flange.",
    marks.drawing(
        marks.rectangle(("-0.15 * d", "-0.06 * d"), ("far", "d"), colour="concrete", fill=1),
        marks.line(("-0.15 * d", "d - h_C"), ("far", "d - h_C"), colour="grey", width=1),
        marks.line(("-0.15 * d", 0), ("far", 0), colour="grey"),
        marks.line(
            ("x_C + (foot - x_C) * i / 12", "d_v * (1 - i / 12)"),
            ("x_C + (foot - x_C) * i / 12", 0),
            each=("i", 1, 11),
            colour="purple",
            width=1,
        ),
        marks.curve("x", "d_v(x_C=x)", ("x", 0, "x_0"), points=24, colour="teal", width=3),
        marks.curve("x", "tendon", ("x", "-0.15 * d", "far"), points=24, colour="blue", width=3),
        marks.line(("x_C", "d_v"), ("foot", 0), colour="red", dash="dashed"),
        marks.point("x_C", "d_v", colour="teal"),
        marks.point("x_p", "d_p", colour="blue"),
        marks.arrow((0, "1.4 * d"), (0, "d")),
        marks.arrow(("x_0", "-0.4 * d"), ("x_0", "-0.06 * d")),
        marks.note("x_0 / 2", "1.02 * d", "thrust line", "above", colour="teal"),
        marks.note("0.25 * d", "tendon(x=0.4 * d) + 0.03 * d", "tendons", "above", colour="blue"),
        marks.note("x_p", "-0.08 * d", "stirrups in the cut", "below", colour="purple"),
        size=2.4,
    ),
    marks.graph(
        Axis("Shear", "kN", include=(0, "1.15 * V_R")),
        Axis(limits=(0, 3), ticks={2.5: "web", 1.5: "tendons", 0.5: "flange"}),
        marks.rectangle((0, 2.15), ("V_w", 2.85), colour="purple", fill=0.6),
        marks.rectangle(("V_w", 1.15), ("V_w + V_p", 1.85), colour="blue", fill=0.6),
        marks.rectangle(("V_w + V_p", 0.15), ("V_R", 0.85), colour="teal", fill=0.6),
        marks.vline("V_R", colour="red", label="$V_R$"),
    ),
)

CUTS = ("x_p", "first", "max(x_p, last)")
m.draw(
    "shares",
    "Shares",
    "The shares of web, tendons and flange, stacked, as the cut moves along the girder. The height and slope of the "
    "tendons at the cut are held.",
    marks.graph(
        Axis("Position $x_p$ of the cut", "mm"),
        Axis("Shear", "kN", include=(0,)),
        marks.band("x_p", 0, "V_w", CUTS, points=24, colour="purple", label="web"),
        marks.band("x_p", "V_w", "V_w + V_p", CUTS, points=24, colour="blue", label="tendons", when="beta > 0"),
        marks.band("x_p", "V_w + V_p", "V_R", CUTS, points=24, colour="teal", fill=0.35, label="flange"),
        marks.curve("x_p", "V_R", CUTS, points=24, colour="ink"),
        marks.point("x_p", "V_R", colour="red", label="$V_R$"),
    ),
)
REAL_BOND: marks.Style = {"label": "$k_b$ = {k_b}", "colour": "blue"}
FULL_BOND: marks.Style = {"label": "whole perimeter bonded", "colour": "green", "dash": "dashed"}
m.draw(
    "bond",
    "Bond",
    "The tendon stress falls from the largest moment towards the support, as bond hands its force to the "
    "web. With poor bond it stays high.",
    marks.graph(
        Axis("Distance $x$ from the largest moment", "mm", include=(0,)),
        Axis(r"Tendon stress $\sigma_p$", "MPa", include=(0,)),
        marks.hline("f_p01", label="$f_{py}$"),
        marks.hline("sigma_ref", label=r"$\sigma_{p\infty}$", label_at=0.97, when="sigma_ref > 0"),
        marks.curve(
            "x_p", "sigma_p", ("x_p", 0, "max(x_0, x_p)"), **(marks.unlabelled(FULL_BOND) | {"at": {"k_b": 1}})
        ),
        marks.curve("x_p", "sigma_p", ("x_p", 0, "max(x_0, x_p)"), **marks.unlabelled(REAL_BOND)),
        *marks.key([REAL_BOND, FULL_BOND], ("0.03 * x_0", "0.16 * f_p01"), sample="0.1 * x_0", pitch="0.09 * f_p01"),
        marks.point("x_p", "sigma_p", colour="red"),
    ),
)
