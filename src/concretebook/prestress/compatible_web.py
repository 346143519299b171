"""Hars's materials and failure criterion in a uniform parallel field. The reduction to one section is ours."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.prestress._web_inputs import web
from concretebook.prestress._web_laws import web_laws

OURS = "Derived here from Hars (2006), eq. 5.36"
EQUILIBRIUM = "Equilibrium of a parallel field"

compatible_web = m = Calculator(
    "compatible-web",
    "A web with compatible strains",
    "The strains set the strut angle and the strength. The struts crush, unless the stirrups break first.",
)

m.use(web_laws, *web_laws.inputs)
m.use(web, "b_w", "d_v")
m.input(
    "eps_x",
    r"\varepsilon_x",
    "longitudinal strain",
    "‰",
    0.001,
    slider=(0.0002, 0.002),
    valid="0 < eps_x <= 0.05",
    why="The model is for a web that is stretched along the girder, and no chord stretches more.",
)
m.use(web_laws, "eps_0", "alpha", "eps_bare", "eps_sm", "eps_strut", "softening")
m.share_limits(web_laws)

m.step(
    "eps_limit",
    r"\varepsilon_{cu}",
    "strain of a strut that is crushing",
    "‰",
    "eps_strut(strut=softening * f_c)",
    source="Hars (2006), eq. 5.3",
)
m.step(
    "demand",
    r"\sigma_{su}",
    "stirrup stress that such a strut needs",
    "MPa",
    "softening * f_c / rho_w * (eps_x - eps_limit) / (across - eps_limit)",
    source=OURS,
)
m.step(
    "eps_crush",
    r"\varepsilon_{1u}",
    "tensile strain at which the struts would crush",
    "‰",
    "root(across + eps_limit - eps_x - eps_sm(sigma=min(demand, f_t)), across, eps_x, 1)",
    source=OURS,
)
m.step(
    "sigma_crush",
    r"\sigma_{sw,u}",
    "stirrup stress needed to crush the struts",
    "MPa",
    "demand(across=eps_crush)",
    source=OURS,
)
BREAKS = "sigma_crush > f_t"
m.step(
    "rupture",
    r"\text{mode}",
    "failure",
    "",
    [case("rupture", 1, BREAKS), case("crushing", 0)],
    source=OURS,
    names={0: "struts crush", 1: "stirrups break"},
)
m.step("sigma_sw", r"\sigma_{sw}", "stirrup stress at a crack", "MPa", "min(sigma_crush, f_t)", source=OURS)

m.variable("slope", r"\vartheta", "trial angle of the struts", "°")
m.step(
    "eps_trial",
    r"\varepsilon_{c\vartheta}",
    "strain of a strut at that angle",
    "‰",
    "eps_strut(strut=rho_w * sigma / sin(slope)^2)",
    source=EQUILIBRIUM,
)
m.step(
    "theta_path",
    r"\theta_s",
    "compatible strut angle for a stirrup stress",
    "°",
    "root((eps_sm - eps_trial) * sin(slope)^2 - (eps_x - eps_trial) * cos(slope)^2, slope, 0.001, 90)",
    source=OURS,
)
m.step(
    "theta",
    r"\theta",
    "strut angle",
    "°",
    [
        case("rupture", "theta_path(sigma=f_t)", BREAKS),
        case("crushing", "asin(sqrt(rho_w * sigma_sw / (softening(across=eps_crush) * f_c)))"),
    ],
    source=OURS,
)
m.step(
    "sigma_c", r"\sigma_c", "compression in the struts", "MPa", "rho_w * sigma_sw / sin(theta)^2", source=EQUILIBRIUM
)
m.step(
    "eps_3", r"\varepsilon_3", "strain of the struts", "‰", "eps_strut(strut=sigma_c)", source="Hars (2006), eq. 5.2"
)
m.step(
    "eps_z",
    r"\varepsilon_z",
    "mean strain of the stirrups",
    "‰",
    "eps_sm(sigma=sigma_sw)",
    source="Hars (2006), eqs. 5.14 to 5.20",
)
m.step(
    "eps_1",
    r"\varepsilon_1",
    "principal tensile strain",
    "‰",
    "eps_x + eps_z - eps_3",
    source="Mohr's circle of strain",
    slips={"the strain of the struts is negative, so it adds": "eps_x + eps_z + eps_3"},
)
m.step(
    "eta_eps",
    r"\eta_\varepsilon",
    "strength factor for cracking",
    "",
    web_laws.borrow("softening", across="eps_1"),
    source="Hars (2006), eq. 6.6",
    empirical=True,
)
m.step(
    "V_R",
    "V_R",
    "shear resistance",
    "kN",
    "b_w * d_v * rho_w * sigma_sw * cot(theta)",
    also="b_w * d_v * sigma_c * sin(theta) * cos(theta)",
    source=EQUILIBRIUM,
    slips={"the stirrups were taken at their yield stress": "b_w * d_v * rho_w * f_y * cot(theta)"},
)

m.warn("eps_1 > 0.04", "rho_w", r"$\varepsilon_1$ is {eps_1}. Hars examined his softening law for up to 40 ‰.")

m.feature(inputs="rho_w f_c eps_x f_t eps_su", results="V_R theta eps_1 eta_eps sigma_sw rupture")
m.preset("Girder StbIII: the stirrups yield")
m.preset(
    "Girder T1: the stirrups stay elastic",
    f_c=25.3,
    rho_w=0.02827,
    f_y=435,
    f_t=547,
    eps_su=0.17,
    b_w=100,
    d_v=792,
    k_E=9130,
)
m.preset(
    "Girder VN4: few stirrups",
    f_c=57,
    rho_w=0.003353,
    f_y=484,
    f_t=561,
    eps_su=0.0532,
    b_w=150,
    d_v=640,
    k_E=9610,
    eps_x=0.0005,
)

# The loading path is swept by the stirrup stress, in two pieces because most of the strain comes near and after yield.
m.variable("i", "i", "number of a crack", "")
m.define(
    sigma_path="rho_w * sigma / sin(theta_path)^2",
    eps_path="eps_x + eps_sm - eps_strut(strut=sigma_path)",
    knee="min(0.9 * f_y, 0.9 * sigma_sw)",
    left="max(0, i / 2)",
    right="min(4, i / 2 + cot(theta))",
)
m.draw(
    "path",
    "Path to failure",
    "The cracked web at failure. Below it, the stress in the struts rises with the tensile strain while their strength "
    "falls. The web crushes where the two curves meet, unless the stirrups break before.",
    marks.drawing(
        marks.rectangle((0, 0), (4, 1), colour="teal", fill=0.25, width=0, shade="sigma_c / (eta_eps * f_c)"),
        marks.line(
            ("left", "(left - i / 2) * tan(theta)"),
            ("right", "(right - i / 2) * tan(theta)"),
            each=("i", "ceil(-2 * cot(theta))", 7),
            colour="red",
            width=1,
        ),
        marks.line(("i / 3", 0), ("i / 3", 1), each=("i", 0, 12), colour="blue", width=1),
        marks.line((0, 0), (4, 0), colour="blue", width=3),
        marks.line((0, 1), (4, 1), colour="teal", width=3),
        marks.note(4.05, 0.5, r"$\theta$ = {theta}", "right"),
        x=Axis(limits=(-0.1, 5.5)),
        size=0.35,
    ),
    marks.graph(
        Axis(r"Principal tensile strain $\varepsilon_1$", "‰", include=(0,)),
        Axis(r"Strut stress $\sigma_c$", "MPa", include=(0,)),
        marks.curve(
            "across",
            "softening * f_c",
            ("across", 0, "max(0.02, 1.15 * eps_1)"),
            colour="grey",
            label=r"strength $\eta_\varepsilon f_c$",
            label_at=0.75,
        ),
        marks.curve(
            "eps_path", "sigma_path", ("sigma", 0.001, "knee"), points=16, colour="teal", label="stress", label_at=0.6
        ),
        marks.curve("eps_path", "sigma_path", ("sigma", "knee", "sigma_sw"), points=24, colour="teal"),
        marks.point("eps_1", "sigma_c", colour="red", label="struts crush", when=f"not {BREAKS}"),
        marks.point("eps_1", "sigma_c", colour="red", label="stirrups break", when=BREAKS),
    ),
)
m.draw(
    "stirrup",
    "Stirrup",
    "Stress at the crack against strain for a bare and an embedded stirrup. The embedded one breaks at a much smaller "
    "mean strain, because it yields only near the cracks.",
    marks.graph(
        Axis("Strain", "‰", limits=(0, "min(eps_su, max(0.02, 1.6 * eps_sm(sigma=f_t)))")),
        Axis(r"Stress at the crack $\sigma_{sw}$", "MPa", include=(0, "1.12 * f_t")),
        marks.curve(
            "eps_bare",
            "sigma",
            ("sigma", 0, "0.85 * f_y"),
            points=20,
            colour="grey",
            dash="dashed",
            label="bare",
            label_at=0.7,
        ),
        marks.curve("eps_bare", "sigma", ("sigma", "0.85 * f_y", "f_t"), colour="grey", dash="dashed"),
        marks.curve("eps_sm", "sigma", ("sigma", 0, "0.85 * f_y"), points=20, colour="blue"),
        marks.curve("eps_sm", "sigma", ("sigma", "0.85 * f_y", "f_t"), colour="blue"),
        marks.point("eps_sm(sigma=f_t)", "f_t", colour="blue", marker="cross", label="embedded: breaks"),
        marks.point("eps_z", "sigma_sw", colour="red"),
    ),
)
