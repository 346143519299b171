"""The plastic parallel field with four choices of the strength factor: Hars (2006), sections 6.2 and 6.4."""

from concretebook import data
from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.plasticity.beam_shear_bounds import beam_shear_bounds
from concretebook.prestress._web_inputs import web
from concretebook.prestress.duct_splitting import duct_splitting
from concretebook.prestress.web_effective_strength import web_effective_strength

web_crushing_resistance = m = Calculator(
    "web-crushing-resistance",
    "Crushing of a thin web",
    "The plastic shear resistance of a web with stirrups and ducts, for four rules on the strength of its struts.",
)

m.choice(
    "criterion",
    "rule for cracking",
    {
        "constant": "0.6, as in SIA 262",
        "ratio": "by the stirrup ratio",
        "angle": "by the strut angle",
        "strain": "by a given strain",
    },
    "angle",
)
m.use(web, "f_c", "rho_w", "f_y", "b_w", "d_v")
m.use(web, "delta", default=0, slider=(0, 0.6))
m.input(
    "k_duct",
    "k_D",
    "duct coefficient",
    "",
    0.5,
    slider=(0.5, 1.2),
    valid="0 <= k_duct <= 3",
    increment=0.05,
    why="Hars proposes 0.5 for grouted steel, 0.8 for grouted plastic and 1.2 for an empty duct.",
)
m.use(web, "eps_1", slider=(0.001, 0.015), meaning="principal tensile strain, if given")
m.input(
    "V_p",
    "V_p",
    "vertical force of the tendons",
    "kN",
    0,
    slider=(0, 5e5),
    valid="-1000000000 <= V_p <= 1000000000",
    why="It is positive where it relieves the web, and no girder has more.",
)

m.step("omega", r"\omega", "mechanical stirrup ratio", "", "rho_w * f_y / f_c", source="Definition")
m.use(web_effective_strength, "eta_fc")
m.use(duct_splitting, "eta_net", source="Hars (2006), eq. 6.42")
m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor for cracking",
    "",
    [
        case("constant", 0.6, "criterion == 'constant'"),
        case("ratio", "min(1, (1 + sqrt(1 + 8 * omega)) / 4)", "criterion == 'ratio'"),
        case("angle", "min(0.75, (1 + sqrt(1 + 8 * omega / (eta_fc * eta_net))) / 4)", "criterion == 'angle'"),
        case("strain", web_effective_strength.borrow("eta_eps")),
    ],
    source="Hars (2006), eqs. 3.13, 6.9, 6.43 (solved here for the angle) and 6.6; the cap of 1 is ours",
    empirical=True,
)
m.step(
    "f_ce_pl",
    r"f_{ce,\mathrm{pl}}",
    "effective strength for a plastic analysis",
    "MPa",
    "eta_fc * eta_eps * eta_net * f_c",
    source="Hars (2006), eq. 6.41",
    slips={
        "the brittleness factor was left out": "eta_eps * eta_net * f_c",
        "the ducts were left out": "eta_fc * eta_eps * f_c",
    },
)
m.step(
    "psi",
    r"\psi",
    "stirrup strength over strut strength",
    "",
    beam_shear_bounds.borrow("psi", f_ce="f_ce_pl"),
    source="Hars (2006), eq. 4.26",
    slips={"the cylinder strength was used": "omega"},
)
m.step(
    "stirrups_yield",
    r"\text{stirrups}",
    "state of the stirrups",
    "",
    [case("yielding", 1, "psi <= 1/2"), case("elastic", 0)],
    source="Hars (2006), eq. 4.34",
    names={0: "elastic", 1: "yielding"},
)
m.step(
    "theta",
    r"\theta",
    "strut angle",
    "°",
    beam_shear_bounds.borrow("theta", branch="stirrups yield", psi="min(psi, 1/2)"),
    source="Hars (2006), eq. 4.34",
)
m.step(
    "V_w",
    "V_w",
    "share of the web",
    "kN",
    "b_w * d_v * f_ce_pl * sin(theta) * cos(theta)",
    also=beam_shear_bounds.borrow("V_R", branch="stirrups yield", psi="min(psi, 1/2)", f_ce="f_ce_pl"),
    source="Hars (2006), eq. 4.32",
    slips={"the ducts were counted in the width as well": "eta_net * b_w * d_v * f_ce_pl * sin(theta) * cos(theta)"},
)
m.step(
    "V_R",
    "V_R",
    "shear resistance",
    "kN",
    "V_w + V_p",
    source="Equilibrium",
    slips={"the tendons were left out": "V_w"},
)

m.refuse("eta_net <= 0", "k_duct", "With a duct ratio of {delta}, it leaves no width to carry the struts.")
m.refuse("V_R <= 0", "V_p", "The tendons alone would crush the web, which carries {V_w}.")
m.warn(
    "theta < 15",
    "rho_w",
    "The struts lie at {theta}. Tests back these rules down to 15°; the stirrups may break first.",
)
m.warn("criterion == 'ratio' and omega > 0.49", "rho_w", r"This rule was fitted to girders with $\omega$ up to 0.49.")
m.warn(
    "criterion == 'ratio' and delta > 0",
    "delta",
    "This rule was fitted to webs without ducts. With ducts, take the rule that goes by the strut angle.",
)
m.warn("f_c > 70", "f_c", "Hars checked the product of the factors for concrete of up to 70 MPa.")
m.warn(
    f"criterion == 'strain' and k_duct <= 1 and {duct_splitting.borrow('eta_D', k_duct='k_duct', a_ratio=1.5)}"
    " < eta_eps * eta_net",
    "eps_1",
    "At so small a strain the web splits at the duct before it crushes. Take its strength from web-effective-strength.",
)
m.warn("criterion == 'strain' and eps_1 > 0.04", "eps_1", "Hars examined his softening law for strains of up to 40 ‰.")

m.feature(inputs="criterion rho_w f_c delta k_duct V_p", results="eta_eps f_ce_pl theta V_w V_R stirrups_yield")
m.preset("Girder StbIII")
m.preset("Girder T1: heavy stirrups", f_c=25.3, rho_w=0.02827, f_y=435, b_w=100, d_v=792)
m.preset("Girder VN4: light stirrups", f_c=57, rho_w=0.003353, f_y=484, b_w=150, d_v=640)
m.preset("Girder SH1: ducts and tendons", f_c=53.4, rho_w=0.006283, f_y=582, b_w=125, d_v=1151, delta=0.48, V_p=224000)

m.variable("i", "i", "number of a line", "")
m.variable("u", "u", "root of the share of the axis, which resolves the steep start", "")
m.define(
    most="max(0.04, 1.1 * rho_w)",
    swept="max(0.6 * eta_fc * eta_net * f_c / f_y, 1.05 * rho_w) * u^2",
    plastic="eta_fc * eta_net",
    amount="omega / plastic",
    strength="V_w / (b_w * d_v * plastic * f_c)",
    left="max(0, i / 2)",
    right="min(4, i / 2 + cot(theta))",
    named="min(0.12 * plastic * f_c / f_y, most / 2)",
    widest="max(0.6, 1.05 * amount)",
    stirrup_gap="0.5 / (1 + 60 * rho_w)",
)
m.draw(
    "web",
    "The web",
    "A web with its stirrups, struts and duct. Below it, the resistance against the stirrup ratio: it rises ever more "
    "slowly, far above the 45° truss at first, and ends on a plateau where the web crushes alone.",
    marks.drawing(
        marks.rectangle((0, 0), (4, 1), colour="teal", fill=0.2, width=0),
        marks.line(
            ("left", "(left - i / 2) * tan(theta)"),
            ("right", "(right - i / 2) * tan(theta)"),
            each=("i", "ceil(-2 * min(cot(theta), 20))", 7),
            colour="teal",
            width=1.5,
        ),
        marks.line(
            ("i * stirrup_gap", 0), ("i * stirrup_gap", 1), each=("i", 0, "4 / stirrup_gap"), colour="blue", width=1
        ),
        marks.rectangle(
            (0, "0.5 - 0.2 * delta"), (4, "0.5 + 0.2 * delta"), colour="concrete", fill=1, when="delta > 0"
        ),
        marks.line((0, 0), (4, 0), colour="blue", width=3),
        marks.line((0, 1), (4, 1), colour="teal", width=3),
        marks.note(4.05, 0.5, r"$\theta$ = {theta}", "right"),
        x=Axis(limits=(-0.1, 5.5)),
        size=0.4,
    ),
    marks.graph(
        Axis(r"Stirrup ratio $\rho_w$", "%", limits=(0, "most")),
        Axis("Resistance $V_R$", "kN", include=(0,)),
        marks.curve(
            "rho_w",
            "V_p + b_w * d_v * rho_w * f_y if psi <= 1/2 else nan",
            ("rho_w", 0, "most"),
            points=121,
            colour="grey",
            dash="dashed",
        ),
        marks.note("named + 0.06 * most", "V_p + b_w * d_v * named * f_y", "45° truss", "right", colour="grey"),
        marks.curve("most * u^2", "V_R(rho_w=most * u^2)", ("u", 0, 1), points=81, colour="teal"),
        marks.point("rho_w", "V_R", colour="red", label="{V_R}"),
    ),
)

# Both axes are divided by the strength that is left after brittleness and ducts, so that all girders share one graph.
TESTED = [row for row in data.table("hars-girders") if row["tendons"] == "none"]
RULES: dict[str, marks.Style] = {
    "constant": {"label": "constant 0.6", "colour": "grey", "dash": "dashed"},
    "ratio": {"label": "ratio, this web", "colour": "purple", "dash": "dashdot"},
    "angle": {"label": "angle", "colour": "teal"},
    "strain": {"label": "strain, this web", "colour": "orange", "dash": "dotted", "when": "criterion == 'strain'"},
}


def tested_point(row: dict[str, float]) -> tuple[str, str]:
    reduced = f"eta_fc(f_c={row['f_c_MPa']}) * {row['f_c_MPa']}"
    shear = row["V_exp_N"] / (row["b_w_mm"] * row["d_v_mm"])
    return f"{row['rho_w_f_y_MPa']} / ({reduced})", f"{shear} / ({reduced})"


m.draw(
    "criteria",
    "Rules and tests",
    "The resistance against the amount of stirrups for three rules, with three tests. The constant 0.6 is unsafe "
    "for light stirrups and wasteful for heavy ones.",
    marks.graph(
        Axis(r"Stirrups $\omega/(\eta_{fc}\eta_{\mathrm{net}})$", limits=(0, "widest")),
        Axis(r"$V_w/(b_w d_v \eta_{fc} \eta_{\mathrm{net}} f_c)$", include=(0, 0.43)),
        *(
            marks.curve(
                "amount(rho_w=swept)",
                "strength(rho_w=swept)",
                ("u", 0, 1),
                **(marks.unlabelled(style) | {"at": {} if "when" in style else {"criterion": f"'{name}'"}}),
            )
            for name, style in RULES.items()
        ),
        *marks.key(list(RULES.values()), ("0.5 * widest", 0.15), sample="0.1 * widest", pitch=0.035),
        *(marks.point(*tested_point(row), marker="ring", label=row["specimen"]) for row in TESTED),
        marks.point("amount", "strength", colour="red"),
    ),
)
