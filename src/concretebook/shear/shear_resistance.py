"""Seven predictions of the shear resistance of a slender beam without stirrups, as Bernsteiner (2018) reports them."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, case, marks
from concretebook.shear._inputs import THESIS, common, reported
from concretebook.shear._vienna import BEAMS, section
from concretebook.shear.compression_zone import compression_zone

shear_resistance = m = Calculator(
    "shear-resistance",
    "Shear resistance without stirrups",
    "Seven predictions for a slender beam under a point load, with mean strengths and no partial factors.",
)

m.use(common, "b_w")
m.use(common, "d", slider=(150, 2000))
m.input(
    "a_d",
    r"\alpha",
    "shear span ratio $a/d$",
    "",
    3.04,
    slider=(2.5, 8),
    valid="2.5 <= a_d <= 100",
    increment=0.01,
    why="These models are for slender beams. A shorter span carries its load as an arch: use kani-valley.",
)
m.use(common, "rho_l", slider=(0.001, 0.025))
m.use(common, "f_c", slider=(20, 90))
m.use(common, "f_ct", default=3.0, meaning="splitting tensile strength, for Zink's model")
m.use(common, "d_g", valid="0 <= d_g <= 200")
m.use(common, "f_y", "E_s")
m.input(
    "M_E",
    "M_E",
    "acting moment at $d/2$ from the load, for the SIA check",
    "kNm",
    87.5e6,
    slider=(0, 300e6),
    valid="0 <= M_E <= 1e14",
    why="Give the size of the moment that stretches the bars.",
)

m.step("a", "a", "shear span", "mm", "a_d * d", source=f"{THESIS}, eq. 2.33")
m.step("A_s", "A_s", "area of the bars", "mm²", "rho_l * b_w * d", source="Definition")
m.use(common, "x", "M_R")
m.step("V_flex", r"V_{\mathrm{flex}}", "shear force at bending failure", "kN", "M_R / a", source="Equilibrium")

EC2 = reported("EN 1992-1-1:2004", "2.54 and 2.55")
m.step(
    "k",
    "k",
    "size factor of Eurocode 2",
    "",
    "min(1 + sqrt(200 / d), 2)",
    source=EC2,
    empirical=True,
    slips={"the size factor is limited to 2": "1 + sqrt(200 / d)"},
)
m.step(
    "v_ec2",
    r"v_{\mathrm{EC2}}",
    "nominal shear strength",
    "MPa",
    "0.18 * k * cbrt(100 * min(rho_l, 0.02) * f_c)",
    source=EC2,
    empirical=True,
    slips={
        "a prediction has no partial factor 1.5": "0.12 * k * cbrt(100 * min(rho_l, 0.02) * f_c)",
        "the ratio counts only up to 2 %": "0.18 * k * cbrt(100 * rho_l * f_c)",
    },
)
m.step(
    "v_min",
    r"v_{\mathrm{min}}",
    "least nominal shear strength",
    "MPa",
    "0.035 * k^1.5 * sqrt(f_c)",
    source=EC2,
    empirical=True,
)
m.step(
    "V_ec2",
    r"V_{\mathrm{EC2}}",
    "resistance by Eurocode 2",
    "kN",
    "max(v_ec2, v_min) * b_w * d",
    source=EC2,
    slips={"this formula takes the effective depth, not the lever arm": "max(v_ec2, v_min) * b_w * 0.9 * d"},
)
m.step(
    "V_aci",
    r"V_{\mathrm{ACI}}",
    "resistance by ACI 318-11",
    "kN",
    "min(sqrt(f_c), 8.3) * b_w * d / 6",
    source=reported("ACI 318-11", "2.56"),
    empirical=True,
    shortcuts={"the factor 0.17 for 1/6": "0.17 * min(sqrt(f_c), 8.3) * b_w * d"},
)

m.use(common, "l_ch")
m.step(
    "V_zink",
    r"V_{\mathrm{Z}}",
    "resistance by Zink",
    "kN",
    compression_zone.borrow("V_zink", x="x") + " * (4 / a_d)^0.25 * (5 * l_ch / d)^0.25",
    source=reported("Zink", "2.34 to 2.37"),
)
m.step(
    "V_tureyen",
    r"V_{\mathrm{TF}}",
    "resistance by Tureyen and Frosch",
    "kN",
    compression_zone.borrow("V_tureyen_simple", x="x"),
    source=reported("Tureyen and Frosch", "2.32"),
    empirical=True,
)


def crossing(unstrained: str, loss: str) -> str:
    """The positive root of V = V_0 / (1 + c V), where a load line meets a failure criterion."""
    return f"2 * {unstrained} / (1 + sqrt(1 + 4 * {loss} * {unstrained}))"


SOLVED = "; solved for the load here"
CSCT = reported("Muttoni's critical shear crack theory", "2.44 to 2.46")
m.step(
    "e_c",
    "e",
    "strain at the depth $0.6d$ per unit of shear force",
    "‰/kN",
    "(a - d/2) / (A_s * E_s * (d - x/3)) * (0.6 * d - x) / (d - x)",
    source=CSCT,
    slips={"this is the strain of the bars, not that at the depth 0.6 d": "(a - d/2) / (A_s * E_s * (d - x/3))"},
)
m.step(
    "V_0_csct", "V_0", "resistance of an unstrained beam", "kN", "b_w * d * sqrt(f_c) / 3", source=CSCT, empirical=True
)
m.step(
    "c_csct",
    "c",
    "loss of resistance per unit of shear force",
    "1/kN",
    "120 * e_c * d / (16 + d_g)",
    source=CSCT,
    empirical=True,
)
m.step(
    "V_csct",
    r"V_{\mathrm{CSCT}}",
    "resistance by the critical shear crack theory",
    "kN",
    crossing("V_0_csct", "c_csct"),
    source=CSCT + SOLVED,
)
m.step(
    "eps_csct",
    r"\varepsilon_{\mathrm{CSCT}}",
    "strain at the depth $0.6d$ at failure",
    "‰",
    "e_c * V_csct",
    source=CSCT,
)

MC = reported("fib Model Code 2010, level II", "2.39 to 2.42")
m.step("z", "z", "lever arm", "mm", "0.9 * d", source=MC)
m.step(
    "d_ge",
    "d_{ge}",
    "aggregate size that counts",
    "mm",
    [case("the crack runs through the grains", 0, "f_c > 70"), case("the crack runs round the grains", "d_g")],
    source=MC,
)
m.step("k_dg", "k_{dg}", "aggregate factor", "", "max(32 / (16 + d_ge), 0.75)", source=MC, empirical=True)
m.step(
    "e_x",
    "e_x",
    "strain at mid-depth per unit of shear force",
    "‰/kN",
    "((a - z) / z + 1) / (2 * E_s * A_s)",
    source=MC,
)
m.step(
    "V_0_mc2010",
    r"V_{0,\mathrm{MC}}",
    "resistance of an unstrained beam",
    "kN",
    "0.4 * 1300 / (1000 + k_dg * z) * min(sqrt(f_c), 8) * b_w * z",
    source=MC,
    empirical=True,
)
m.step("c_mc2010", r"c_{\mathrm{MC}}", "loss of resistance per unit of shear force", "1/kN", "1500 * e_x", source=MC)
m.step(
    "V_mc2010",
    r"V_{\mathrm{MC}}",
    "resistance by Model Code 2010",
    "kN",
    crossing("V_0_mc2010", "c_mc2010"),
    source=MC + SOLVED,
)
m.step("eps_x", r"\varepsilon_x", "strain at mid-depth at failure", "‰", "e_x * V_mc2010", source=MC)

SIA = reported("SIA 262:2013", "2.48 to 2.53")
m.step(
    "V_0_sia",
    r"V_{0,\mathrm{SIA}}",
    "resistance of an unstrained beam",
    "kN",
    "0.3 * sqrt(f_c) * b_w * d",
    source=SIA,
    empirical=True,
)
m.step("g", "g", "factor of depth and aggregate", "", "48 * d / (16 + d_ge)", source=SIA, empirical=True)
m.step(
    "c_sia",
    r"c_{\mathrm{SIA}}",
    "loss of resistance per unit of shear force",
    "1/kN",
    "g * f_y / E_s * (a - d/2) / M_R",
    source=SIA,
)
m.step(
    "V_sia",
    r"V_{\mathrm{SIA}}",
    "resistance by SIA 262",
    "kN",
    crossing("V_0_sia", "c_sia"),
    source=SIA + SOLVED + ", with elastic bars",
)
m.step(
    "eps_v",
    r"\varepsilon_v",
    "strain of the bars under the acting moment",
    "‰",
    [case("elastic bars", "f_y / E_s * M_E / M_R", "M_E <= M_R"), case("yielding bars", "1.5 * f_y / E_s")],
    source=SIA,
)
m.step(
    "V_sia_check",
    r"V_{\mathrm{SIA},E}",
    "resistance by SIA 262 under the acting moment",
    "kN",
    "V_0_sia / (1 + g * eps_v)",
    source=SIA,
)

MODELS: dict[str, tuple[str, Colour, Dash]] = {
    "V_ec2": ("EC2", "blue", "solid"),
    "V_aci": ("ACI", "grey", "dashed"),
    "V_zink": ("Zink", "green", "dashdot"),
    "V_tureyen": ("Tureyen", "gold", "dotted"),
    "V_mc2010": ("MC2010", "purple", "dashed"),
    "V_csct": ("CSCT", "orange", "solid"),
    "V_sia": ("SIA", "teal", "dotted"),
}

m.share_limits(common)
m.refuse(
    "k_x >= 0.6",
    "rho_l",
    "The compression zone takes {k_x} of the depth. It must take less than 0.6, because the critical shear "
    "crack theory needs tension at $0.6d$.",
)
m.warn(
    f"V_flex < max({', '.join(MODELS)})",
    "rho_l",
    "The beam fails in bending at {V_flex}. Bending governs for each model that predicts more; no shear result "
    "is capped.",
)

m.feature(inputs="d rho_l a_d f_c d_g", results="V_ec2 V_mc2010 V_csct V_sia V_flex")
m.preset("The Vienna section")
for beam in (BEAMS[0], BEAMS[7]):
    m.preset(
        f"Beam {beam['specimen']}, failed at {beam['V_test_N'] / 1000:.1f} kN",
        **section(beam),
        f_ct=beam["f_ct_sp_MPa"],
    )
m.preset("Four times as large", b_w=600, d=1840)
m.preset("One metre of a slab", b_w=1000, d=200, rho_l=0.012, a_d=4, f_c=38)

m.variable("eps", r"\varepsilon", "strain at the depth $0.6d$", "‰")
m.variable("i", "i", "number of a crack", "")
m.define(
    criterion="V_0_csct / (1 + c_csct * eps / e_c)",
    eps_end="0.001 * max(2, ceil(1300 * eps_csct))",
    tip="1 - k_x",
    mouth="a_d - 1.75",
    gap="0.2 * eps_csct * d / (eps_csct * d + 1)",
    nominal="b_w * d * sqrt(f_c)",
)
m.draw(
    "criterion",
    "Criterion",
    "Above, the shear span with its critical crack. Below, shear force against strain: the failure criterion "
    "falls, the load line rises, and the beam fails where they cross.",
    marks.drawing(
        marks.rectangle((-0.3, -0.1), ("a_d + 0.6", 1), colour="concrete", fill=1),
        marks.line(
            ("a_d - 0.45 * i", -0.1),
            ("a_d - 0.42 * i", "tip * (1 - 0.2 * i)"),
            each=("i", 0, 2),
            colour="grey",
            width=1,
        ),
        marks.polygon(
            ("mouth - gap", -0.1),
            ("mouth + 0.4 - gap", "0.65 * tip"),
            ("a_d - 0.3", "tip"),
            ("mouth + 0.4", "0.65 * tip - gap/2"),
            ("mouth + gap", -0.1),
            colour="red",
            fill=1,
        ),
        marks.line((-0.25, 0), ("a_d + 0.6", 0), colour="blue"),
        marks.arrow((0, -0.6), (0, -0.1)),
        marks.arrow(("a_d", 1.5), ("a_d", 1)),
        marks.point("a_d - 0.5", 0.4, colour="ink", marker="cross"),
        marks.note("a_d - 0.5", -0.15, r"$\varepsilon$ at the cross", "below"),
        marks.note(0, 1.25, "$d$ = {d}", "right"),
        y=Axis(limits=(-0.7, 1.6)),
        size=0.5,
    ),
    marks.graph(
        Axis(r"Strain $\varepsilon$ at the depth $0.6d$", "‰", limits=(0, "eps_end")),
        Axis("Shear force $V$", "kN", include=(0,)),
        marks.curve("eps", "criterion", ("eps", 0, "eps_end"), points=100, colour="orange", label="failure criterion"),
        marks.line((0, 0), ("e_c * V_0_csct", "V_0_csct"), colour="blue", label="load line", label_at=0.85),
        marks.point("eps_csct", "V_csct", colour="red", label="{V_csct}"),
    ),
)

m.draw(
    "size",
    "Size effect",
    "Nominal strength against effective depth on logarithmic axes, for beams of the same proportions. ACI 318-11 and "
    "Tureyen and Frosch are level, and the other five fall. The ten Vienna tests all lie at one depth.",
    marks.graph(
        Axis("Effective depth $d$", "mm", limits=(100, 5000), log=True),
        Axis("$V$ / ($b_w d$ √$f_c$), in √MPa", include=(0.06, 0.3), log=True),
        marks.vline("d"),
        *(
            marks.curve(
                "d",
                f"{key} / nominal",
                ("d", 100, 5000),
                breaks=[200] if key == "V_ec2" else [],
                points=24,
                log=True,
                colour=colour,
                dash=dash,
                label=name,
                label_at={"V_csct": 0.15, "V_tureyen": 0.08, "V_sia": 0.7}.get(key, 0.93),
                switch=name,
            )
            for key, (name, colour, dash) in MODELS.items()
        ),
        *(
            marks.point("d", f"{key} / nominal", colour=colour, switch=name)
            for key, (name, colour, _) in MODELS.items()
        ),
        marks.measured(
            [beam["d_mm"] for beam in BEAMS],
            [beam["V_test_N"] / (beam["b_w_mm"] * beam["d_mm"] * beam["f_c_MPa"] ** 0.5) for beam in BEAMS],
            label="Vienna tests",
            switch="tests",
        ),
    ),
)

m.draw(
    "models",
    "Seven models",
    "The seven resistances as bars, with the shear force at which the beam fails in bending.",
    marks.graph(
        Axis("Shear resistance", "kN", include=(0, f"1.3 * max({', '.join(MODELS)})")),
        Axis(limits=(-0.6, 7.2), ticks={6 - row: name for row, (name, *_) in enumerate(MODELS.values())}),
        marks.vline("V_flex", label="bending", label_at=0.97),
        *(
            mark
            for row, (key, (_, colour, _)) in enumerate(MODELS.items())
            for mark in (
                marks.rectangle((0, 5.7 - row), (key, 6.3 - row), colour=colour, fill=0.6),
                marks.note(key, 6 - row, f"{{{key}}}", "right"),
            )
        ),
    ),
)
