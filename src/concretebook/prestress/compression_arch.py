"""How a prestressed T-girder shares its shear among tendon, arch and web. The idea is from Maurer et al. (2011)."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.prestress._tendon_inputs import SIZE, shared
from concretebook.prestress.shear_lever_arm import shear_lever_arm

OURS = "Derived here"
SHARES = "Derived here, after Maurer et al. (2011), section 2.2.3"

compression_arch = m = Calculator(
    "compression-arch",
    "The compression arch",
    "The shares of tendon, arch and web in the shear of a prestressed girder under one load at midspan.",
)

m.use(shared, "L", default=6500, slider=(5000, 10000))
m.use(shared, "h", default=900, slider=(880, 1200))
m.use(shared, "b_w", slider=(150, 500))
m.input(
    "b_f",
    "b_f",
    "flange width",
    "mm",
    1000,
    slider=("b_w", 2000),
    valid="b_w <= b_f <= 100000",
    increment=10,
    why="A flange is no narrower than its web; for a rectangle make them equal.",
)
m.input("h_f", "h_f", "flange thickness", "mm", 175, slider=(100, 300), valid="0 <= h_f <= h", increment=5, why=SIZE)
m.input(
    "d_p_end",
    r"d_{p,\mathrm{end}}",
    "tendon depth at the support",
    "mm",
    405,
    slider=(300, 825),
    valid="10 <= d_p_end < h",
    increment=5,
    why="The tendon lies inside the section.",
)
m.input(
    "d_p_mid",
    r"d_{p,\mathrm{mid}}",
    "tendon depth at midspan",
    "mm",
    825,
    slider=(600, 830),
    valid="10 <= d_p_mid < h",
    increment=5,
    why="The tendon lies inside the section.",
)
m.use(shared, "d_s")
m.use(shared, "A_s", default=100, slider=(0, 5000), increment=50)
m.use(shared, "A_p", default=2800, slider=(1000, 4000))
m.use(shared, "P_0")
m.use(shared, "E_c", default=26000, slider=(24000, 38000))
m.use(shared, "E_p", default=203000)
m.use(shared, "E_s")
m.input(
    "F",
    "F",
    "load at midspan",
    "kN",
    1.2e6,
    slider=(2e5, 1.8e6),
    valid="0 < F <= 1e9",
    increment=1e4,
    why="The load acts downwards, and no girder carries more.",
)
m.input(
    "xi",
    r"\xi",
    "place of the section over the span",
    "",
    0.3,
    slider=(0.02, 0.48),
    valid="0 < xi < 0.5",
    increment=0.01,
    why="The section lies between the support and the load.",
)

m.step("V", "V", "shear force", "kN", "F / 2", source="Statics", slips={"each support takes half the load": "F"})
m.step("s", "s", "distance from the support", "mm", "xi * L", source="Geometry")
m.step("M", "M", "moment", "kNm", "V * s", source="Statics")
m.step(
    "t",
    "t",
    "slope of the tendon",
    "",
    "(d_p_mid - d_p_end) / (L / 2)",
    source="Geometry",
    slips={"the tendon drops over half the span, not the whole": "(d_p_mid - d_p_end) / L"},
)
m.step("d_p", "d_p", "depth of the tendon", "mm", "d_p_end + t * s", source="Geometry")

m.variable("y", "y", "trial depth of the neutral axis", "mm")
m.step(
    "Q",
    "Q",
    "first moment of stiffness about a trial neutral axis",
    "MNm",
    "E_c * (b_f * y^2 - (b_f - b_w) * max(y - h_f, 0)^2) / 2 + E_p * A_p * (y - d_p) + E_s * A_s * (y - d_s)",
    source=OURS,
)
m.step(
    "J",
    "J",
    "second moment of stiffness about it",
    "MN·m²",
    "E_c * (b_f * y^3 - (b_f - b_w) * max(y - h_f, 0)^3) / 3 + E_p * A_p * (y - d_p)^2 + E_s * A_s * (y - d_s)^2",
    source=OURS,
)
m.step("R", "R", "force out of balance", "kN", "Q * (M - P_0 * (d_p - y)) / J - P_0", source=OURS)
m.step("R_h", "R_h", "force out of balance with the neutral axis at the soffit", "kN", "R(y=h)", source=OURS)
m.step(
    "x",
    "x",
    "depth of the concrete that acts",
    "mm",
    [case("cracked", "root(R, y, 0, h)", "R_h > 0"), case("soffit compressed", "h")],
    source=OURS,
    unsolved="No compression zone at the top balances this section. Put the bars below the tendon.",
)

m.step("x_f", "x_f", "depth of the flange that acts", "mm", "min(x, h_f)", source="Geometry")
MOMENTS = (
    ("MN", "axial stiffness", "E_c * (b_w * x + (b_f - b_w) * x_f)", ""),
    ("MNm", "first moment of stiffness", "E_c * (b_w * x^2 + (b_f - b_w) * x_f^2) / 2", " * {}"),
    ("MN·m²", "second moment of stiffness", "E_c * (b_w * x^3 + (b_f - b_w) * x_f^3) / 3", " * {}^2"),
)
for n, (unit, meaning, concrete, _) in enumerate(MOMENTS):
    m.step(f"m_{n}", f"K_{{c{n}}}", f"{meaning} of the concrete", unit, concrete, source=OURS)
for n, (unit, meaning, _, arm) in enumerate(MOMENTS):
    m.step(
        f"K_{n}",
        f"K_{n}",
        f"{meaning} of the section",
        unit,
        f"m_{n} + E_p * A_p{arm.format('d_p')} + E_s * A_s{arm.format('d_s')}",
        source=OURS,
    )

m.step("EI", "EI", "bending stiffness about the centroid", "MN·m²", "K_2 - K_1^2 / K_0", source=OURS)
m.step("kappa", r"\kappa", "curvature", "1/km", "(M - P_0 * (d_p - K_1 / K_0)) / EI", source=OURS)
m.step("e0", r"\varepsilon_{\mathrm{top}}", "strain at the top", "‰", "-(P_0 + K_1 * kappa) / K_0", source=OURS)
m.step("sigma_top", r"\sigma_{\mathrm{top}}", "stress at the top", "MPa", "E_c * e0", source="Hooke's law")
m.step("F_p", "F_p", "horizontal force in the tendon", "kN", "P_0 + E_p * A_p * (e0 + kappa * d_p)", source=OURS)
m.step("sigma_p", r"\sigma_p", "stress in the tendon", "MPa", "F_p / A_p", source="Definition")
m.step("sigma_s", r"\sigma_s", "stress in the bars", "MPa", "E_s * (e0 + kappa * d_s)", source="Hooke's law")
m.step("C", "C", "force in the concrete", "kN", "-(m_0 * e0 + m_1 * kappa)", also="F_p + A_s * sigma_s", source=OURS)
m.step("a", "a_c", "depth of the arch", "mm", "-(m_1 * e0 + m_2 * kappa) / C", source=OURS)
m.use(shear_lever_arm, "z_p", "z_s")
m.step("z_flex", r"z_{\mathrm{flex}}", "lever arm of bending", "mm", "M / C", source="Definition")

# Both conditions of equilibrium, differentiated along the span.
# The stress at the neutral axis is zero, so its movement adds nothing.
m.step(
    "V_p",
    "V_p",
    "share of the tendon",
    "kN",
    "F_p * t",
    source=SHARES,
    slips={"the growth of the tendon force was left out": "P_0 * t"},
)
m.step("q_t", "q_t", "force that the tendon gains per length by sinking", "kN/m", "E_p * A_p * kappa * t", source=OURS)
m.step(
    "dkappa",
    r"\kappa'",
    "change of curvature along the span",
    "1/km²",
    "(V - V_p - q_t * (d_p - K_1 / K_0)) / EI",
    source=OURS,
)
m.step(
    "de0",
    r"\varepsilon'_{\mathrm{top}}",
    "change of the top strain along the span",
    "1/km",
    "-(q_t + K_1 * dkappa) / K_0",
    source=OURS,
)
m.step(
    "dF_p",
    "F'_p",
    "change of the tendon's force along the span",
    "kN/m",
    "q_t + E_p * A_p * (de0 + dkappa * d_p)",
    source=OURS,
)
m.step(
    "dF_s", "F'_s", "change of the bars' force along the span", "kN/m", "E_s * A_s * (de0 + dkappa * d_s)", source=OURS
)
m.step(
    "V_web",
    r"V_{\mathrm{web}}",
    "share of the web",
    "kN",
    "z_p * dF_p + z_s * dF_s",
    source=SHARES,
    slips={"the arch was left out": "V - V_p"},
)
m.step("V_cc", "V_{cc}", "share of the arch", "kN", "V - V_p - V_web", source=SHARES)

ELASTIC = "The model keeps it elastic."
m.warn(
    "sigma_p > 1189",
    "F",
    f"The tendon carries {{sigma_p}}; those of the Stuttgart girders yielded at 1189 MPa. {ELASTIC}",
)
m.warn(
    "A_s > 0 and sigma_s > 450",
    "F",
    "The bars carry {sigma_s}, and would yield at about 450 MPa. The model keeps them elastic.",
)
m.warn("sigma_top < -20", "F", f"The concrete at the top carries {{sigma_top}}, too much for a linear law. {ELASTIC}")
m.warn(
    "sigma_top > 3",
    "P_0",
    "The prestress puts a tension of {sigma_top} on the top, which may crack. The model keeps it whole.",
)

m.feature(inputs="F P_0 d_p_end xi A_s", results="V V_p V_cc V_web z_flex")
m.preset("Girder TG, draped tendon, service load")
m.preset("Girder TG near failure", F=1.6e6)
m.preset("Girder TP3, straight tendon", d_p_end=825)
m.preset("No prestress, level steel", d_p_end=825, P_0=0, F=5e5)

m.variable("i", "i", "number of a crack", "")
m.define(opens="root(R_h, xi, 1e-4, 0.5)")
HALF = ("xi", 1e-4, 0.5)
m.draw(
    "arch",
    "Arch and shares",
    "Half of the girder with its compression zone, the arch of the concrete force, the tendon and the cracks. Below "
    "it, the shear is "
    "split among tendon, arch and web. The web carries little until the soffit cracks.",
    marks.drawing(
        marks.rectangle((0, 0), ("L / 2", "-h"), colour="concrete", fill=1),
        marks.band(
            "s",
            "min(0, e0 / kappa) if e0 > 0 else 0",
            "-x",
            HALF,
            breaks=["opens"],
            points=50,
            colour="teal",
            fill=0.25,
        ),
        marks.line(
            ("s", "-h"), ("s", "-x"), each=("i", 1, 14), at={"xi": "i / 29"}, when="R_h > 0", colour="red", width=1.2
        ),
        marks.curve("s", "-a", HALF, breaks=["opens"], points=50, colour="teal", width=3, label="arch", label_at=0.25),
        marks.line((0, "-d_p_end"), ("L / 2", "-d_p_mid"), colour="purple", width=2.5, label="tendon", label_at=0.15),
        marks.line(("s", "0.05 * h"), ("s", "-1.05 * h"), dash="dashed", width=1),
        marks.arrow(("0.495 * L", "0.3 * h"), ("0.495 * L", 0)),
        marks.note("0.49 * L", "0.17 * h", "$F$ = {F}", "left"),
        marks.arrow(("0.005 * L", "-1.25 * h"), ("0.005 * L", "-h")),
        y=Axis(limits=("-1.27 * h", "0.32 * h")),
        share_x=True,
        size=0.9,
    ),
    marks.graph(
        Axis("Distance $s$ from the support", "m", limits=(0, "L / 2")),
        Axis("Shear", "kN", include=(0, "1.05 * V")),
        marks.band("s", 0, "V_p", HALF, breaks=["opens"], points=50, colour="purple", fill=0.3),
        marks.band("s", "V_p", "V_p + V_cc", HALF, breaks=["opens"], points=50, colour="teal", fill=0.35),
        marks.band("s", "V_p + V_cc", "V", HALF, breaks=["opens"], points=50, colour="orange", fill=0.3),
        marks.line((0, "V"), ("L / 2", "V"), width=1.5),
        marks.vline("s"),
        marks.note("s", "min(V_p, V) / 2", "tendon $V_p$", at={"xi": 0.25}, when="abs(V_p) > 0.12 * V"),
        marks.note("s", "V_p + V_cc / 2", "arch $V_{cc}$", at={"xi": 0.07}, when="V_cc > 0.12 * V"),
        marks.note("s", "V_p + V_cc / 2", "arch, negative", at={"xi": 0.12}, when="V_cc < -0.12 * V"),
        marks.note("s", "V - V_web / 2", r"web $V_{\mathrm{web}}$", at={"xi": 0.42}, when="abs(V_web) > 0.12 * V"),
    ),
)
LOADING = ("F", "F / 1000", "max(F, P_0 * h / L * 6.8)")
m.draw(
    "load",
    "Rising load",
    "The three shares at the chosen section as the load rises. The arch takes up the load until the section "
    "cracks; then the web takes over.",
    marks.graph(
        Axis("Load $F$", "kN", include=(0,)),
        Axis("Share of the shear", "kN", include=(0,)),
        marks.hline(0, dash="solid"),
        marks.curve("F", "V_p", LOADING, colour="purple", dash="dashdot", label="tendon", label_at=0.15),
        marks.curve("F", "V_cc", LOADING, colour="teal", width=3, label="arch", label_at=0.2),
        marks.curve("F", "V_web", LOADING, colour="orange", label="web", label_at=0.9),
        marks.vline("F"),
    ),
)
