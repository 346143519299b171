"""A cracked rectangular section on which an unbonded tendon acts as a given force, after Plähn (1970)."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.prestress._tendon_inputs import shared

PLAEHN = "Plähn (1970), "

unbonded_section = m = Calculator(
    "unbonded-section",
    "A section with an unbonded tendon",
    "The moment of a cracked section under a given tendon force, and its peak, which needs no limit on the strain.",
)

m.use(shared, "b", "h")
m.input(
    "lambda_m",
    r"\lambda_m",
    "tendon's eccentricity over the depth",
    "",
    0.3,
    slider=(0.1, 0.42),
    valid="-0.5 < lambda_m < 0.5",
    increment=0.01,
    why="It is measured down from mid-depth, and the tendon lies inside the section.",
)
m.input(
    "delta_s",
    r"\delta_s",
    "depth of the bars over the depth",
    "",
    0.92,
    slider=(0.85, 0.95),
    valid="0 < delta_s < 1",
    increment=0.01,
    why="The bars lie inside the section.",
)
m.use(shared, "A_s", "f_c", "E_c", "f_y", "E_s")
m.input(
    "P",
    "P",
    "tendon force",
    "kN",
    1e6,
    slider=(2e5, 2e6),
    valid="0 < P <= 2e9",
    increment=1e4,
    why="A tendon can only pull, and none pulls harder.",
)
m.input(
    "eta",
    r"\eta",
    "top strain over the strain at peak stress",
    "",
    1.0,
    slider=(0.4, 2),
    valid="0 < eta <= 2",
    increment=0.01,
    why="The top is in compression, and at 2 the parabola has fallen back to zero stress.",
)
m.input(
    "M_E",
    "M_E",
    "moment to be carried",
    "kNm",
    4e8,
    slider=(1e8, 7e8),
    valid="0 <= M_E <= 1e14",
    increment=5e6,
    why="The moment sags, and no beam carries more.",
)

m.step(
    "d_p",
    "d_p",
    "depth of the tendon",
    "mm",
    "(0.5 + lambda_m) * h",
    source="Geometry",
    slips={"this is the eccentricity; depths run from the top face": "lambda_m * h"},
)
m.step("d_s", "d_s", "depth of the bars", "mm", "delta_s * h", source="Geometry")
m.step(
    "eps_0",
    r"\varepsilon_0",
    "shortening at the peak stress",
    "‰",
    "2 * f_c / E_c",
    source=PLAEHN + "eq. 3",
    slips={"the parabola peaks at twice the elastic strain": "f_c / E_c"},
)
m.step("eps_top", r"\varepsilon_{\mathrm{top}}", "strain at the top", "‰", "-eta * eps_0", source="Definition")
m.step(
    "c",
    "c",
    "concrete force per unit of compressed depth",
    "N/mm",
    "b * f_c * (eta - eta^2 / 3)",
    source=PLAEHN + "eq. 15",
)
m.step("S", "S", "force of elastic bars at the top's strain", "kN", "A_s * E_s * eta * eps_0", source="Derived here")
m.step(
    "x_el",
    r"x_{\mathrm{el}}",
    "compressed depth if the bars are elastic",
    "mm",
    "(P - S + sqrt((P - S)^2 + 4 * c * S * d_s)) / (2 * c)",
    source="Derived here from Plähn (1970), eqs. 18 and 21",
)
m.step(
    "sigma_s",
    r"\sigma_s",
    "stress in the bars",
    "MPa",
    "clip(E_s * eta * eps_0 * (d_s - x_el) / x_el, -f_y, f_y)",
    source=PLAEHN + "eqs. 20 and 21",
    slips={"the bars were taken to yield, but they are elastic": "f_y"},
)
m.step(
    "C",
    "C",
    "force in the concrete",
    "kN",
    "P + A_s * sigma_s",
    source=PLAEHN + "eq. 18",
    slips={"the bars were left out": "P"},
)
m.step(
    "x",
    "x",
    "compressed depth",
    "mm",
    "C / c",
    source=PLAEHN + "eq. 18",
    slips={"the whole zone was taken at the full strength": "C / (b * f_c)"},
)
m.step(
    "k",
    "k",
    "compressed depth over the depth of its resultant",
    "",
    "4 * (3 - eta) / (4 - eta)",
    source=PLAEHN + "eqs. 16 and 17",
)
m.step(
    "a",
    "a_c",
    "depth of the concrete force",
    "mm",
    "x / k",
    source=PLAEHN + "eq. 17",
    slips={
        "the resultant was put at the middle of the zone": "x / 2",
        "the stresses were taken as a triangle": "x / 3",
    },
)
m.step(
    "M",
    "M",
    "moment",
    "kNm",
    "P * (d_p - a) + A_s * sigma_s * (d_s - a)",
    source=PLAEHN + "eq. 11",
    slips={
        "the bars were left out": "P * (d_p - a)",
        "the lever arms end at the neutral axis, not at the concrete force": "P * (d_p - x) + A_s * sigma_s * (d_s - "
        "x)",
    },
)
m.step(
    "eps_cp",
    r"\varepsilon_{cp}",
    "strain of the concrete beside the tendon",
    "‰",
    "eta * eps_0 * (d_p - x) / x",
    source=PLAEHN + "eq. 10",
)
m.step(
    "G",
    "G",
    "efficiency of the compression zone",
    "",
    "C / (b * a * f_c)",
    also="(3 * k^2 - k^3) / (12 * (1 - k/4)^2)",
    source=PLAEHN + "eq. 19",
)

EXACT = "Derived here; Plähn (1970), section 6, finds it numerically"
m.step("k_u", "k_u", "$k$ at the peak", "", "6 - 2 * sqrt(3)", source=EXACT)
m.step("G_u", "G_u", "greatest efficiency", "", "8 * sqrt(3) - 12", source=EXACT)
m.step("eta_u", r"\eta_u", "strain ratio at the peak", "", "3 - sqrt(3)", source="Derived here")
m.step(
    "sigma_su",
    r"\sigma_{s,u}",
    "stress in the bars at the peak",
    "MPa",
    "sigma_s(eta=eta_u)",
    source=PLAEHN + "eqs. 20 and 21",
)
m.step(
    "a_u",
    "a_u",
    "depth of the concrete force at the peak",
    "mm",
    "(P + A_s * sigma_su) / (G_u * b * f_c)",
    source=PLAEHN + "eq. 19",
    shortcuts={"a rectangular block at the full strength": "(P + A_s * sigma_su) / (2 * b * f_c)"},
    slips={"the bars were left out": "P / (G_u * b * f_c)"},
)
m.step("x_u", "x_u", "compressed depth at the peak", "mm", "k_u * a_u", source=PLAEHN + "eq. 17")
m.step(
    "M_u",
    "M_u",
    "ultimate moment",
    "kNm",
    m.borrow("M", a="a_u", sigma_s="sigma_su", d_p="d_p", d_s="d_s"),
    source=PLAEHN + "eq. 11",
    slips={"the bars were left out": "P * (d_p - a_u)"},
)
m.step("g", "g", "concrete force per unit of its depth, at the peak", "N/mm", "G_u * b * f_c", source=PLAEHN + "eq. 19")
m.step("T", "T", "yield force of the bars", "kN", "A_s * f_y", source="Definition")
m.step(
    "P_min",
    r"P_{\mathrm{min}}",
    "least force for $M_E$",
    "kN",
    "max(0, g * d_p / 2 - sqrt((g * d_p / 2)^2 - g * (M_E - T * (d_s - d_p))) - T)",
    source=PLAEHN + "eq. 31, corrected",
    unsolved="No tendon force lets this section carry $M_E$ = {M_E}: the lever arm shrinks faster than the force "
    "grows.",
)

m.refuse(
    "x_u > h",
    "P",
    "At failure the compression zone would be {x_u} deep, more than $h$ = {h}. The model is for a cracked section.",
)
m.refuse(
    "x > h",
    "eta",
    "The compression zone would be {x} deep, more than $h$ = {h}: the section has not cracked yet. Raise the strain "
    "or lower the force.",
)
m.warn(
    "eps_0 < 0.0015 or eps_0 > 0.004",
    "E_c",
    r"This strength and modulus put the peak of the parabola at {eps_0}. Real concrete peaks between 1.5 ‰ and 4 ‰.",
)
m.warn(
    "A_s > 0 and sigma_su < f_y",
    "A_s",
    "At failure the bars carry only {sigma_su} and do not yield. They go on gaining force, so the true peak lies "
    "somewhat above $M_u$.",
)
m.warn(
    "(A_s > 0 and sigma_su(P=P_min) < f_y) or x_u(P=P_min) > h",
    "M_E",
    r"$P_{\mathrm{min}}$ = {P_min} assumes a cracked section with yielding bars, but that force makes the compression "
    r"zone too deep. Do not rely on it.",
)

m.feature(inputs="eta P A_s lambda_m f_c", results="x a M M_u P_min")
m.preset("Beam of chapter 15, before the peak")
m.preset("At the peak", eta=1.268)
m.preset("Bars still elastic", eta=0.55, P=1.2e6)
m.preset("No bars, past the peak", eta=1.8, A_s=0)

# Three pictures side by side, with depths over h: the section, its strains about 1.0 and its stresses about 2.45.
m.variable("y", "y", "height above the neutral axis over the compressed depth", "")
m.define(
    wide="0.7 * min(1, 1.5 * b / (b + h))",
    per_strain="0.6 / max(0.012, -eps_top * h / x)",
    per_force="0.6 / max(C, P, 1.5e6)",
    bars_yield="root(E_s * eta * eps_0 * (d_s - x_el) / x_el - f_y, eta, 1e-6, 2)",
    stress="eta * y * (2 - eta * y)",
)
m.draw(
    "section",
    "Section",
    "The cracked section, its plane of strain, and its parabolic block of stress with the forces of concrete, tendon "
    "and bars.",
    marks.drawing(
        marks.rectangle((0, 0), ("wide", -1), colour="concrete", fill=1),
        marks.rectangle((0, 0), ("wide", "-x/h"), colour="teal", fill=0.35, width=0),
        marks.line((0, "-x/h"), (2.45, "-x/h"), colour="grey", dash="dashed", width=1),
        marks.point("wide/2", "-d_p/h", colour="purple", marker="ring"),
        *(marks.point(f"{share} * wide", "-delta_s", colour="blue", when="A_s > 0") for share in (0.2, 0.8)),
        marks.note(1.6, "-x/h", "$x$ = {x}", "below"),
        marks.polygon((1, 0), ("1 + per_strain * eps_top", 0), (1, "-x/h"), colour="teal"),
        marks.polygon((1, "-x/h"), ("1 - per_strain * eps_top * (h - x) / x", -1), (1, -1), colour="orange"),
        marks.note(1, 0, "{eps_top}", "above"),
        marks.line((1, "-d_p/h"), ("1 + per_strain * eps_cp", "-d_p/h"), colour="orange"),
        marks.point("1 + per_strain * eps_cp", "-d_p/h", colour="orange", label=r"{eps_cp}"),
        marks.line((2.45, 0), (2.45, -1), width=1),
        marks.curve(
            "2.45 - 0.55 * f_c / max(f_c, 60) * (stress if y <= 1 else 0)",
            "(min(y, 1) - 1) * x/h",
            ("y", 0, 1.02),
            breaks=[1],
            points=30,
            colour="teal",
            fill=0.35,
            width=1.5,
        ),
        marks.arrow(("2.45 + per_force * C", "-a/h"), (2.45, "-a/h"), colour="teal"),
        marks.note(2.5, 0, "$C$ = {C}", "above", colour="teal"),
        marks.arrow((2.45, "-d_p/h"), ("2.45 + per_force * P", "-d_p/h"), colour="purple"),
        marks.note("2.45 + per_force * P", "-d_p/h", "$P$", "right", colour="purple"),
        marks.arrow(
            (2.45, "-delta_s"), ("2.45 + per_force * (C - P)", "-delta_s"), colour="blue", when="A_s > 0", label="bars"
        ),
        marks.note("wide/2", -1.02, "section", "below"),
        marks.note(1.2, -1.02, "strain", "below"),
        marks.note(2.5, -1.02, "stress, forces", "below"),
        to_scale=False,
        x=Axis(limits=(-0.15, 3.3)),
        y=Axis(limits=(-1.14, 0.12)),
    ),
)
m.draw(
    "moment",
    "Moment",
    "The moment against the strain at the top. It rises to a flat peak and falls again, although the tendon force "
    "stays the same.",
    marks.graph(
        Axis(r"Top strain over peak strain, $\eta$", "", limits=(0, 2.05)),
        Axis("Moment $M$", "kNm", include=("0.6 * M_u", "1.08 * M_u")),
        marks.curve(
            "eta",
            "M",
            ("eta", "root(x - h, eta, 1e-9, eta_u)", "2 if x(eta=2) <= h else root(x - h, eta, eta_u, 2)"),
            breaks=["bars_yield"],
            points=90,
            colour="teal",
            label="cracked section",
            label_at=0.1,
        ),
        marks.vline("eta_u"),
        marks.point(
            "eta", "M", at={"eta": "bars_yield"}, when="A_s > 0", colour="blue", marker="ring", label="bars yield"
        ),
        marks.point("eta_u", "M_u", marker="diamond", label="$M_u$ = {M_u}"),
        marks.point("eta", "M", colour="red"),
    ),
)
