"""The general method for shear of CSA A23.3-04, as Maurer et al. (2011) report it."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.prestress._tendon_inputs import restate, shared
from concretebook.prestress.shear_lever_arm import shear_lever_arm

REPORTED = "CSA A23.3-04, as reported by Maurer et al. (2011), "
UNCHECKED = " from general knowledge, not checked against the code's text"

shear_csa = m = Calculator(
    "shear-csa",
    "Shear by the Canadian general method",
    "Concrete, stirrups and tendon share the shear. The first two weaken as the moment stretches the web.",
)

m.use(shared, "b_w")
m.use(shared, "h", default=900, slider=(700, 2000))
m.input(
    "d",
    "d",
    "effective depth",
    "mm",
    694,
    slider=("0.5 * h", "0.95 * h"),
    valid="10 <= d < h",
    increment=1,
    why="The tension steel lies inside the section.",
)
m.input(
    "a_v",
    "a_v",
    "moment over shear at the section",
    "mm",
    2050,
    slider=(700, 5000),
    valid="0 < a_v <= 500000",
    increment=10,
    why="Moment and shear count by their size, and no span is longer.",
)
m.use(
    shared,
    "a_sw",
    valid="0 <= a_sw <= 100",
    why="An area cannot be negative, and no web holds more. A bare number in Python is in mm²/mm.",
)
m.use(shared, "f_yw")
m.use(shared, "f_c", default=26.3, slider=(20, 60))
m.use(shared, "A_s", default=100, slider=(0, 6000), increment=50)
m.use(shared, "A_p", default=2800, slider=(0, 5000), valid="0 <= A_p <= 1000000", why=shared.inputs["A_s"].why)
m.use(shared, "E_s", default=193257)
m.use(shared, "E_p", default=203067)
m.use(shared, "P_0", default=1.93e6)
m.use(shared, "V_p")
m.input(
    "s_ze",
    "s_{ze}",
    "crack spacing parameter",
    "mm",
    300,
    slider=(300, 900),
    valid="20 <= s_ze <= 50000",
    increment=10,
    why="Cracks are never closer or further apart.",
)
FACTOR = "A resistance factor lowers the strength, and none takes nine tenths of it."
m.input(
    "phi_c",
    r"\phi_c",
    "resistance factor of the concrete",
    "",
    1,
    slider=(0.65, 1),
    valid="0.1 <= phi_c <= 1",
    increment=0.05,
    why=FACTOR,
)
m.input(
    "phi_s",
    r"\phi_s",
    "resistance factor of the stirrups",
    "",
    1,
    slider=(0.85, 1),
    valid="0.1 <= phi_s <= 1",
    increment=0.05,
    why=FACTOR,
)

restate(m, shear_lever_arm, "d_v", "d_v", "d_v", d_m="d")
m.step(
    "V_max",
    r"V_{\mathrm{max}}",
    "shear that crushes the web",
    "kN",
    "0.25 * phi_c * f_c * b_w * d_v + V_p",
    source=REPORTED + "eq. 1.32",
)

# The resistance under a trial shear force. A hat marks a trial value.
m.variable("V", "V", "applied shear force", "kN")
m.step(
    "V_net_hat",
    r"\hat{V}_{\mathrm{net}}",
    "shear left after the tendon's share",
    "kN",
    "max(0, V - V_p)",
    source=REPORTED + "eq. 1.26",
)
m.step(
    "F_t_hat",
    r"\hat{F}_t",
    "force in the tension chord",
    "kN",
    "max(V * a_v / d_v, V_net_hat) + V_net_hat",
    source=REPORTED + "eq. 1.26; the least moment" + UNCHECKED,
)
m.step(
    "eps_x_hat",
    r"\hat\varepsilon_x",
    "strain at mid-depth",
    "‰",
    "clip((F_t_hat - P_0) / (2 * (E_s * A_s + E_p * A_p)), 0, 0.003)",
    source=REPORTED + "eq. 1.26; the floor as in the report's tables, the cap" + UNCHECKED,
)
m.step(
    "beta_hat",
    r"\hat\beta",
    "factor of the concrete's share",
    "",
    "0.4 / (1 + 1500 * eps_x_hat) * 1300 / (1000 + s_ze)",
    empirical=True,
    source=REPORTED + "eq. 1.28",
)
m.step("theta_hat", r"\hat\theta", "strut angle", "°", "29 + 7000 * eps_x_hat", source=REPORTED + "eq. 1.29")
m.step(
    "V_c_hat",
    r"\hat{V}_c",
    "share of the concrete",
    "kN",
    "phi_c * beta_hat * min(8, sqrt(f_c)) * b_w * d_v",
    empirical=True,
    source=REPORTED + "eq. 1.30; the limit of 8" + UNCHECKED,
)
m.step(
    "V_s_hat",
    r"\hat{V}_s",
    "share of the stirrups",
    "kN",
    "phi_s * a_sw * f_yw * d_v * cot(theta_hat)",
    source=REPORTED + "eq. 1.31",
)
m.step("V_sum", r"\hat{V}_R", "sum of the shares", "kN", "V_c_hat + V_s_hat + V_p", source=REPORTED + "eq. 1.25")

m.step(
    "V_R",
    "V_R",
    "shear resistance",
    "kN",
    [
        case("the web crushes", "V_max", "V_sum(V=V_max) >= V_max"),
        case("the stirrups yield", "root(V_sum - V, V, 0, V_max)"),
    ],
    source=REPORTED + "eqs. 1.25 and 1.32",
    unsolved="No shear force equals the resistance that it leaves.",
    slips={"the strain was left at zero; it must be that under the resistance itself": "min(V_sum(V=0), V_max)"},
)
restate(m, m, "V_net_hat", "V_net", r"V_{\mathrm{net}}", V="V_R")
restate(m, m, "F_t_hat", "F_t", "F_t", V="V_R", V_net_hat="V_net")
restate(m, m, "eps_x_hat", "eps_x", r"\varepsilon_x", F_t_hat="F_t")
restate(m, m, "beta_hat", "beta", r"\beta", eps_x_hat="eps_x")
restate(m, m, "theta_hat", "theta", r"\theta", eps_x_hat="eps_x")
restate(m, m, "V_c_hat", "V_c", "V_c", beta_hat="beta")
restate(m, m, "V_s_hat", "V_s", "V_s", theta_hat="theta")

m.refuse("A_s + A_p <= 0", "A_s", "The tension side needs bars or a tendon: with neither, nothing carries the moment.")
m.warn(
    "P_0 > 2000 * A_p",
    "P_0",
    "A tendon of {A_p} cannot hold {P_0}. Lower the force, or set it to zero if there is no tendon.",
)
m.warn(
    "eps_x >= 0.003",
    "a_v",
    "The strain has reached its cap of 3 ‰. The tension chord has probably yielded: check the bending resistance.",
)
m.warn(
    "a_sw * f_yw < 0.06 * sqrt(f_c) * b_w and s_ze <= 300",
    "s_ze",
    "There are fewer than the minimum stirrups, so the code's 300 mm does not apply. Find $s_{ze}$ from the crack "
    "spacing and the aggregate size.",
)

m.feature(inputs="a_v a_sw P_0 V_p d", results="V_R V_c V_s eps_x theta")
m.preset("Girder TG2, left, 2.05 m from the support")
m.preset("Girder TG1, left", a_sw=0.335, f_yw=445.4, f_c=30)
m.preset("Girder TP3, left", d=825.6, a_v=2450, f_c=24.4, P_0=1.983e6, V_p=0)
m.preset("TG2 with the resistance factors", phi_c=0.65, phi_s=0.85)

m.define(
    far="1.15 * max(min(V_sum(V=0), V_max), V_R)", opens="root(F_t_hat - P_0, V, 0, far)", longest="max(5000, a_v)"
)
m.draw(
    "crossing",
    "Load and resistance",
    "The resistance against the applied shear. It is level while the prestress keeps the web closed, and then falls. "
    "The girder fails where it crosses the diagonal.",
    marks.graph(
        Axis("Applied shear $V$", "kN", include=(0,)),
        Axis("Resistance under that shear", "kN", include=(0,)),
        marks.line((0, 0), ("far", "far"), colour="grey", dash="dashed", label="resistance = load", label_at=0.97),
        marks.curve(
            "V",
            "min(V_sum, V_max)",
            ("V", 0, "far"),
            breaks=["opens", "V_R"],
            colour="blue",
            label="resistance",
            label_at=0.15,
        ),
        marks.line(
            ("V_R", 0), ("V_R", "V_R"), colour="red", dash="dotted", width=1, label="$V_R$ = {V_R}", label_at=0.1
        ),
        marks.point("V_R", "V_R", colour="red"),
    ),
)
ALONG = ("a_v", "min(300, a_v)", "longest")
m.define(closed="root(F_t - P_0, a_v, min(300, a_v), longest)", lower="min(V_p + V_c, V_R)")
m.draw(
    "shares",
    "Shares",
    "The shares of tendon, concrete and stirrups, stacked against the ratio of moment to shear. The last two shrink "
    "as the moment grows.",
    marks.graph(
        Axis("Moment over shear, $a_v$", "m"),
        Axis("Resistance $V_R$", "kN", include=(0, "1.12 * V_R(a_v=300)")),
        marks.band("a_v", 0, "V_p", ALONG, points=2, colour="purple", fill=0.3),
        marks.band("a_v", "V_p", "lower", ALONG, breaks=["closed"], points=40, colour="teal", fill=0.35),
        marks.band("a_v", "lower", "V_R", ALONG, breaks=["closed"], points=40, colour="blue", fill=0.3, width=1),
        marks.note("a_v", "V_p / 2", "tendon $V_p$", at={"a_v": "longest / 4"}, when="V_p > 0.07 * V_R"),
        marks.note("a_v", "(V_p + lower) / 2", "concrete $V_c$", at={"a_v": "longest / 4"}),
        marks.note(
            "a_v", "(lower + V_R) / 2", "stirrups $V_s$", at={"a_v": "longest / 4"}, when="V_R - lower > 0.07 * V_R"
        ),
        marks.point("a_v", "V_R", colour="red", label="{V_R}"),
    ),
)
