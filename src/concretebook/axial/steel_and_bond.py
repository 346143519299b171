"""Laws for bars and strand, the pull-out of a long bar, and the bond of grouted tendons, after Hars (2006)."""

from typing import Literal

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.axial._as_drawn import mean_strength
from concretebook.axial._inputs import common
from concretebook.axial.bond_slip import bond_slip

PULL_OUT = "Derived here from Hars (2006), eq. 2.39, for a long elastic bar in a massive block"

steel_and_bond = m = Calculator(
    "steel-and-bond",
    "Steel and its bond",
    "Stress-strain laws of bars and strand, the pull-out of a bar, and the length over which bond anchors a tendon.",
)

m.input(
    "eps_s",
    r"\varepsilon_s",
    "steel strain",
    "%",
    0.03,
    slider=(0, 0.15),
    valid="0 <= eps_s <= 1",
    increment=0.0005,
    why="These laws are for tension, and no steel doubles its length.",
)
m.input(
    "f_y",
    "f_{sy}",
    "yield stress of the bars",
    "MPa",
    500,
    slider=(400, 600),
    valid="50 <= f_y <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "k_t",
    "k_{su}",
    "tensile strength over yield stress",
    "",
    1.15,
    slider=(1.05, 1.3),
    valid="1 <= k_t <= 3",
    increment=0.01,
    why="The tensile strength is never below the yield stress, nor so far above it.",
)
m.input(
    "eps_sh",
    r"\varepsilon_{sh}",
    "strain at the end of the yield plateau",
    "%",
    0.02,
    slider=(0.005, 0.03),
    valid="0 < eps_sh <= 0.3",
    why="No yield plateau is longer.",
)
m.input(
    "eps_su",
    r"\varepsilon_{su}",
    "rupture strain of the bars",
    "%",
    0.05,
    slider=(0.05, 0.15),
    valid="0 < eps_su <= 0.8",
    why="No reinforcing steel stretches further.",
)
m.input(
    "f_p01",
    "f_{py}",
    "0.1 % proof stress of the strand",
    "MPa",
    1600,
    slider=(1400, 1700),
    valid="200 <= f_p01 <= 3000",
    why="No prestressing steel is weaker or stronger.",
)
m.input(
    "f_c",
    "f_c",
    "mean cylinder strength",
    "MPa",
    35,
    slider=(20, 60),
    valid="2 <= f_c <= 250",
    why="No concrete is weaker or stronger.",
)
m.input(
    "diameter",
    r"\varnothing",
    "bar diameter",
    "mm",
    16,
    slider=(10, 40),
    valid="1 <= diameter <= 100",
    increment=1,
    why="No reinforcing bar is thinner or thicker.",
)
m.input(
    "slip",
    r"\delta_0",
    "slip at the loaded end",
    "mm",
    0.05,
    slider=(0.005, 0.1),
    valid="0 < slip <= 0.1",
    increment=0.001,
    why="This bond law has only its rising branch, which ends at 0.1 mm; for larger slips use bond-slip.",
)
m.input(
    "A_p",
    "A_p",
    "steel area of the tendon",
    "mm²",
    1050,
    slider=(100, 4000),
    valid="3 <= A_p <= 100000",
    increment=10,
    why="No tendon is smaller or larger.",
)
m.input(
    "n_strands",
    "n_p",
    "number of strands",
    "",
    7,
    slider=(1, 27),
    valid="1 <= n_strands <= 300",
    whole=True,
    why="Strands are counted, and a tendon needs at least one.",
)
m.input(
    "sigma_p",
    r"\sigma_p",
    "tendon stress to be anchored",
    "MPa",
    1200,
    slider=(600, 1400),
    valid="0 <= sigma_p <= 3500",
    why="A tendon is in tension, and no steel is stronger.",
)
m.use(common, "E_s")
m.input(
    "E_p",
    "E_p",
    "modulus of the strand",
    "GPa",
    195000,
    slider=(185000, 205000),
    valid="100000 <= E_p <= 300000",
    why="No steel strand is softer or stiffer.",
)

m.step("eps_y", r"\varepsilon_{sy}", "yield strain", "‰", "f_y / E_s", source="Hooke's law")
m.step("f_su", "f_{su}", "tensile strength of the bars", "MPa", "k_t * f_y", source="Hars (2006), eq. 2.32")
m.step(
    "sigma_hot_rolled",
    r"\sigma_{s,\mathrm{hot}}",
    "stress in a hot-rolled bar",
    "MPa",
    [
        case("elastic", "E_s * eps_s", "eps_s <= eps_y"),
        case("on the plateau", "f_y", "eps_s <= eps_sh"),
        case("hardening", "f_y + (f_su - f_y) * (eps_s - eps_sh) / (eps_su - eps_sh)", "eps_s <= eps_su"),
        case("ruptured", 0),
    ],
    source="Hars (2006), eqs 4.41 and 4.42",
)
m.step(
    "E_sh",
    "E_{sh}",
    "hardening modulus of a cold-worked bar",
    "GPa",
    "(f_su - f_y) / (eps_su - eps_y)",
    source="Derived here",
    shortcuts={"the yield strain was neglected": "(f_su - f_y) / eps_su"},
)
m.step(
    "sigma_cold_worked",
    r"\sigma_{s,\mathrm{cold}}",
    "stress in a cold-worked bar",
    "MPa",
    [
        case("elastic", "E_s * eps_s", "eps_s <= eps_y"),
        case("hardening", "f_y + E_sh * (eps_s - eps_y)", "eps_s <= eps_su"),
        case("ruptured", 0),
    ],
    source="Hars (2006), eqs 4.43 and 4.44",
    slips={"Hooke's law was used beyond yield": "E_s * eps_s"},
)

STRAND = "Hars (2006), eq. 2.34"
m.step("eps_py", r"\varepsilon_{py}", "yield strain of the strand", "‰", "f_p01 / E_p", source="Hooke's law")
m.step("f_pu", "f_{pu}", "tensile strength of the strand", "MPa", "1.15 * f_p01", source=STRAND)
m.step("eps_pu", r"\varepsilon_{pu}", "rupture strain of the strand", "%", 0.05, source=STRAND)


def bilinear_strand(branch: str) -> str:
    return m.borrow(
        "sigma_cold_worked", branch=branch, E_s="E_p", f_y="f_p01", f_su="f_pu", eps_y="eps_py", eps_su="eps_pu"
    )


m.step(
    "sigma_strand",
    r"\sigma_{p,\mathrm{strand}}",
    "stress in a strand",
    "MPa",
    [
        case("elastic", bilinear_strand("elastic"), "eps_s <= eps_py"),
        case("hardening", bilinear_strand("hardening"), "eps_s <= eps_pu"),
        case("ruptured", 0),
    ],
    source="Our idealisation, with the numbers of Hars (2006), eq. 2.34",
)

LAW = "Hars (2006), eq. 2.35"
m.step("tau_max", r"\tau_{b,\mathrm{max}}", "bond strength", "MPa", "0.22 * f_c", source=LAW)
m.step("delta_1", r"\delta_1", "slip at the bond strength", "mm", 0.1, source=LAW, empirical=True)
m.step("alpha", r"\alpha", "exponent of the bond law", "", 0.21, source=LAW)
m.step("tau_b", r"\tau_b", "bond stress at the loaded end", "MPa", bond_slip.borrow("tau_b", delta="slip"), source=LAW)
m.step(
    "sigma_s_pullout",
    r"\sigma_{s0}",
    "steel stress at the loaded end",
    "MPa",
    "sqrt(8 * E_s * tau_b * slip / ((1 + alpha) * diameter))",
    source=PULL_OUT,
    slips={"the bond stress at the loaded end was taken to act all along": "sqrt(8 * E_s * tau_b * slip / diameter)"},
)
m.step(
    "l_b",
    "l_b",
    "slipping length",
    "mm",
    "2 * slip * E_s / ((1 - alpha) * sigma_s_pullout)",
    source=PULL_OUT,
    slips={"the bond stress at the loaded end was taken to act all along": "sigma_s_pullout * diameter / (4 * tau_b)"},
)

m.step(
    "u_strand",
    r"u_{p,\mathrm{strand}}",
    "bonded perimeter of a bundle of strands",
    "mm",
    "6 * (pi - 3 + sqrt(12 * n_strands - 3)) * sqrt(A_p / (7 * pi * n_strands))",
    source="Hars (2006), eq. 2.50",
    slips={"the perimeters of all the strands were added up": "6 * pi * n_strands * sqrt(A_p / (7 * pi * n_strands))"},
)
m.step(
    "u_wire",
    r"u_{p,\mathrm{wire}}",
    "bonded perimeter of a bundle of wires",
    "mm",
    "sqrt(4 * pi * A_p)",
    source="Hars (2006), eq. 2.51",
)
for kind, factor, equation in (("strand", 0.25, "5.57"), ("wire", 0.15, "5.58")):
    m.step(
        f"tau_bp_{kind}",
        rf"\tau_{{bp,\mathrm{{{kind}}}}}",
        f"bond stress of grouted {kind}s",
        "MPa",
        f"{factor} * f_c^(2/3)",
        source=f"Hars (2006), eq. {equation}",
        empirical=True,
    )
    m.step(
        f"l_bp_{kind}",
        rf"l_{{bp,\mathrm{{{kind}}}}}",
        f"bond length of {kind}s",
        "mm",
        f"sigma_p * A_p / (tau_bp_{kind} * u_{kind})",
        source="Derived here from equilibrium, as Hars (2006), eq. 2.52, is",
    )

m.refuse("eps_sh < eps_y", "eps_sh", "The yield plateau cannot end before it begins, at the yield strain of {eps_y}.")
m.refuse("eps_su <= eps_sh", "eps_su", "A bar ruptures after its yield plateau has ended, which is at {eps_sh}.")
m.warn("eps_s > eps_su", "eps_s", "The bars have ruptured at {eps_su}, so they carry no stress.")
m.warn("eps_s > eps_pu", "eps_s", "The strand has ruptured at {eps_pu}, so it carries no stress.")
m.warn(
    "sigma_s_pullout > f_y",
    "slip",
    "This slip needs {sigma_s_pullout}, but the bar yields at {f_y}. The pull-out formulas hold for an elastic bar.",
)
m.warn("sigma_p > f_pu", "sigma_p", "The strand breaks at {f_pu}, so it cannot carry this stress.")

m.alternative(mean_strength, "f_c")
m.feature(
    inputs="eps_s slip diameter f_c A_p n_strands",
    results="sigma_hot_rolled sigma_cold_worked sigma_s_pullout l_b l_bp_strand",
)
m.preset("Bar of 16 mm, tendon of 7 strands")
m.preset("Ductile bar", k_t=1.2, eps_su=0.12)
m.preset("One strand of 150 mm²", A_p=150, n_strands=1)
m.preset("Tendon of 19 strands", A_p=2850, n_strands=19)


def steel_law(
    stress: str, rupture: str, kinks: list[str], label: str, colour: Literal["blue", "teal", "purple"]
) -> list[Mark]:
    """A curve up to rupture, a cross there, and the present strain."""
    return [
        marks.curve(
            "eps_s", stress, ("eps_s", 0, rupture), breaks=kinks, points=2, label=label, label_at=0.6, colour=colour
        ),
        marks.point(rupture, f"{stress}(eps_s={rupture})", marker="cross"),
        marks.point("eps_s", stress, colour="red", when=f"eps_s <= {rupture}"),
    ]


m.draw(
    "steel",
    "Steel laws",
    "Stress against strain up to rupture for a hot-rolled bar with its yield plateau, a cold-worked bar that hardens "
    "at once, and a strand, which is three times as strong.",
    marks.graph(
        None,
        Axis(r"Stress $\sigma$", "MPa", include=(0, 2000)),
        marks.vline("eps_s"),
        *steel_law("sigma_strand", "eps_pu", ["eps_py"], "strand", colour="purple"),
        *steel_law("sigma_cold_worked", "eps_su", ["eps_y"], "bars", colour="teal"),
        *steel_law("sigma_hot_rolled", "eps_su", ["eps_y", "eps_sh"], "", colour="blue"),
        size=1.4,
    ),
    marks.graph(
        Axis(r"Strain $\varepsilon_s$", "%", include=(0, 0.06)),
        Axis("The bars enlarged", "MPa", limits=("0.85 * f_y", "f_su + 0.08 * f_y")),
        marks.vline("eps_s"),
        *steel_law("sigma_cold_worked", "eps_su", ["eps_y"], "cold-worked", colour="teal"),
        *steel_law("sigma_hot_rolled", "eps_su", ["eps_y", "eps_sh"], "hot-rolled", colour="blue"),
    ),
)

# The pulled bar, with x from the loaded face into the block.
m.variable("x", "x", "distance from the loaded end", "mm")
m.variable("i", "i", "number of a strand", "")
m.variable("angle", r"\psi", "angle round the tendon", "°")
m.define(
    left="max(1 - x / l_b, 0)",
    slip_x="slip * left^(2 / (1 - alpha))",
    tau_x="tau_b(slip=slip_x)",
    sigma_x="sigma_s_pullout * left^((1 + alpha) / (1 - alpha))",
    depth="300 * 2^max(0, ceil(ln(l_b / 290) / ln(2)))",
    bar="0.1 + diameter / (diameter + 100)",
)
SLIPPING = ("x", 0, "l_b")
m.draw(
    "pullout",
    "Pull-out",
    "A bar pulled out of a block. Slip, bond stress and steel stress are largest at the loaded face, and all three die "
    "away within the slipping length. The rest of the bar feels nothing.",
    marks.drawing(
        marks.rectangle((0, -1), ("depth", 1), colour="concrete", fill=1),
        marks.rectangle(("-0.08 * depth", "-bar/2"), ("depth", "bar/2"), colour="blue", fill=1, width=0),
        marks.arrow(("-0.08 * depth", 0), ("-0.2 * depth", 0)),
        marks.line((0, "bar"), ("l_b", "bar"), colour="green", width=3),
        marks.line((0, "-bar"), ("l_b", "-bar"), colour="green", width=3),
        marks.dimension((0, 1.4), ("l_b", 1.4)),
        marks.note("depth / 4", 1.5, "slips over $l_b$ = {l_b}", "above"),
        y=Axis(limits=(-1.1, 2.9)),
        share_x=True,
    ),
    marks.graph(None, Axis(r"Slip $\delta$", "mm", include=(0, 0.1)), marks.curve("x", "slip_x", SLIPPING)),
    marks.graph(
        None,
        Axis(r"Bond $\tau_b$", "MPa", include=(0, 10)),
        marks.curve("x", "tau_x", SLIPPING, colour="green"),
    ),
    marks.graph(
        Axis("Distance $x$ from the loaded face", "mm", limits=("-0.2 * depth", "depth")),
        Axis(r"Steel $\sigma_s$", "MPa", include=(0, 300)),
        marks.line(("-0.2 * depth", "sigma_s_pullout"), (0, "sigma_s_pullout"), colour="blue"),
        marks.curve("x", "sigma_x", SLIPPING, colour="blue", label=r"$\sigma_{s0}$ = {sigma_s_pullout}", label_at=0.2),
    ),
)

# Strand i of a close-packed bundle lies on a hexagonal ring round strand 1.
m.define(
    strand="u_strand(n_strands=1, A_p=A_p / n_strands) / pi",
    ring="ceil((sqrt(12 * i - 3) - 3) / 6 - 0.000001)",
    rings="ring(i=n_strands)",
    place="i - 2 - 3 * ring * (ring - 1)",
    side="floor(place / max(ring, 1))",
    along="place - side * ring + 1 if i > 1 else 0",
    strand_y="strand * (ring * cos(60 * side) + along * cos(60 * side + 120))",
    strand_z="strand * (ring * sin(60 * side) + along * sin(60 * side + 120))",
    corner="60 * floor(angle / 60 + 0.5)",
    extent="max(strand * (rings + 0.5), 30)",
    solid="u_wire / (2 * pi)",
)
m.draw(
    "tendon",
    "Tendon",
    "The section of a bundle of strands, with the outline on which bond acts where the strands fill a hexagon. Beside "
    "it is a round bar of the same steel area, which stands for a bundle of wires.",
    marks.drawing(
        marks.circle(
            ("strand_y", "strand_z"), "strand / 2", each=("i", 1, "n_strands"), colour="blue", fill=0.5, width=1
        ),
        marks.curve(
            "strand * (rings * cos(corner) + cos(angle) / 2)",
            "strand * (rings * sin(corner) + sin(angle) / 2)",
            ("angle", 0, 360),
            breaks=list(range(30, 360, 60)),
            points=42,
            colour="green",
            width=3,
            when="n_strands == 3 * rings * (rings + 1) + 1",
        ),
        marks.circle(("2.4 * extent", 0), "solid", colour="blue", fill=0.5, width=0),
        marks.circle(("2.4 * extent", 0), "solid", colour="green", width=3),
        marks.note(0, "1.05 * extent", "strands", "above"),
        marks.note(0, "-1.05 * extent", "$u_p$ = {u_strand}", "below"),
        marks.note(0, "-1.38 * extent", "$l_{bp}$ = {l_bp_strand}", "below"),
        marks.note("2.4 * extent", "1.05 * extent", "wires, same area", "above"),
        marks.note("2.4 * extent", "-1.05 * extent", "$u_p$ = {u_wire}", "below"),
        marks.note("2.4 * extent", "-1.38 * extent", "$l_{bp}$ = {l_bp_wire}", "below"),
        x=Axis(limits=("-1.2 * extent", "3.6 * extent")),
        y=Axis(limits=("-1.9 * extent", "1.5 * extent")),
    ),
)
