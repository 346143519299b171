"""The ultimate moment of a uniformly loaded beam with an unbonded parabolic tendon, after Plähn (1970)."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.prestress._tendon_inputs import restate, shared
from concretebook.prestress.unbonded_section import PLAEHN
from concretebook.prestress.unbonded_section import unbonded_section as section

unbonded_beam = m = Calculator(
    "unbonded-beam",
    "A beam with an unbonded tendon",
    "The tendon stress at failure, from the condition that the tendon lengthens as much as the concrete beside it.",
)

m.use(shared, "b", "h", "L")
m.use(section, "lambda_m", meaning="eccentricity at midspan over the depth")
m.input(
    "lambda_0",
    r"\lambda_0",
    "eccentricity at the supports over the depth",
    "",
    0,
    slider=(-0.1, "lambda_m"),
    valid="-1/6 < lambda_0 <= lambda_m",
    increment=0.01,
    why="The tendon sags or is straight, and an anchorage above the kern would crack the soffit at the support.",
)
m.use(section, "delta_s")
m.use(shared, "A_s", "A_p", "f_py", "sigma_pe", "f_c", "f_ct", "E_c", "f_y", "E_s", "E_p")

m.use(section, "d_p", meaning="depth of the tendon at midspan")
m.use(section, "d_s", "eps_0", "k_u", "G_u", "eta_u")
m.step("D", "D", "sag of the tendon over the depth", "", "lambda_m - lambda_0", source="Geometry")
m.step(
    "prestress_ratio",
    r"n_p",
    "mean prestress over the strength",
    "",
    "A_p * sigma_pe / (b * h * f_c)",
    source=PLAEHN + "section 7",
)
m.step(
    "f",
    "f",
    "mean shortening beside the tendon per unit of its force",
    "1/MN",
    "(1 + 12 * (lambda_0^2 + 4 * lambda_0 * D / 3 + 8 * D^2 / 15)) / (E_c * b * h)",
    source="Derived here from Plähn (1970), section 3",
    slips={"the bending of the beam was left out": "1 / (E_c * b * h)"},
)
m.step(
    "zeta",
    r"\zeta",
    "the concrete's share of the flexibility",
    "",
    "f / (f + 1 / (E_p * A_p))",
    source=PLAEHN + "section 3",
)
m.step(
    "eps_p0",
    r"\varepsilon_{p0}",
    "strain of the tendon when the concrete is unstressed",
    "‰",
    "sigma_pe / (E_p * (1 - zeta))",
    source=PLAEHN + "section 3",
    slips={"the shortening of the concrete under prestress was left out": "sigma_pe / E_p"},
)

# A cracked section as a function of the tendon stress and the top strain. A hat marks a trial value.
m.variable("sigma_p", r"\hat\sigma_p", "trial stress of the tendon", "MPa")
m.variable("eta", r"\eta", "top strain over the strain at peak stress", "")
m.variable("phi", "m", "moment over the moment at midspan", "")
m.variable("u", "u", "distance from midspan over half the cracked zone", "")
m.step("P", r"\hat{P}", "tendon force", "kN", "A_p * sigma_p", source="Definition")
m.use(section, "c", "S", "x_el", "k")
restate(m, section, "sigma_s", "sigma_s_hat", r"\hat\sigma_s")
restate(m, section, "x", "x_hat", r"\hat{x}", C=section.borrow("C", sigma_s="sigma_s_hat"))
restate(m, section, "M", "M_hat", r"\hat{M}", a=section.borrow("a", x="x_hat", k="k"), x="x_hat", sigma_s="sigma_s_hat")
restate(m, section, "eps_cp", "eps_hat", r"\hat\varepsilon", x="x_hat")

# The whole beam for a trial stress, with midspan at its peak.
m.step("M_u_hat", r"\hat{M}_u", "moment at midspan", "kNm", "M_hat(eta=eta_u)", source=PLAEHN + "section 6")
m.step("s_N_hat", r"\hat\sigma_N", "mean stress from the tendon", "MPa", "-P / (b * h)", source=PLAEHN + "eq. 6")
m.step(
    "s_M_hat",
    r"\hat\sigma_M",
    "edge stress from the moment, if uncracked",
    "MPa",
    "6 * M_u_hat / (b * h^2)",
    source=PLAEHN + "eq. 6",
)
m.step(
    "phi_cr_hat",
    r"\hat{m}_{cr}",
    "share of the midspan moment that cracks the soffit",
    "",
    "(f_ct - s_N_hat * (1 + 6 * lambda_0)) / (6 * s_N_hat * D + s_M_hat)",
    source=PLAEHN + "eq. 8",
)
m.step(
    "beta_hat",
    r"\hat\beta",
    "uncracked share of the span",
    "",
    "1 - sqrt(1 - phi_cr_hat) if 0 <= phi_cr_hat < 1 else 1",
    source=PLAEHN + "eq. 8",
)
m.step(
    "B",
    r"\hat{B}",
    "share of the span that is treated as uncracked",
    "",
    "max(0, beta_hat - h / L)",
    source=PLAEHN + "section 4",
)
m.step(
    "delta_1_hat",
    r"\hat\Delta_1",
    "elongation beside the tendon, uncracked ends",
    "mm",
    "2 * L / E_c * (s_N_hat * (1 + 12 * lambda_0^2) * B / 2 + (4 * s_N_hat * D + s_M_hat / 3) * lambda_0 * (3 * B^2 "
    "- B^3)"
    " + (s_N_hat * D + s_M_hat / 6) * D * (8 * B^3 - 6 * B^4 + 1.2 * B^5))",
    source=PLAEHN + "eq. 9, corrected",
)
m.step(
    "d_phi",
    "d_{p,m}",
    "depth of the tendon along the span",
    "mm",
    "(0.5 + lambda_0 + D * phi) * h",
    source=PLAEHN + "eq. 5",
)
m.step(
    "surplus",
    r"\Delta M",
    "moment of the section less that of the load",
    "kNm",
    "M_hat(d_p=d_phi) - phi * M_u_hat",
    source=PLAEHN + "eqs. 11 and 25",
)
# The factor eta takes the pole out of the function, and halves the number of iterations.
m.step(
    "eta_phi",
    r"\eta_m",
    "top strain ratio along the span",
    "",
    "root(eta * surplus, eta, 1e-6, eta_u) if surplus(eta=eta_u) > 0 else eta_u",
    source=PLAEHN + "eqs. 24 to 27",
)
m.step(
    "eps_phi",
    r"\varepsilon_{cp}",
    "strain beside the tendon in the cracked zone",
    "‰",
    "eps_hat(eta=eta_phi, d_p=d_phi)",
    source=PLAEHN + "eq. 28",
)
m.step(
    "delta_2_hat",
    r"\hat\Delta_2",
    "elongation beside the tendon, cracked zone",
    "mm",
    "L * (1 - B) * integral(eps_phi(phi=1 - (1 - B)^2 * u^2), u, 0, 1, points=96)",
    source=PLAEHN + "eq. 29",
)
m.step(
    "delta_p_hat",
    r"\hat\Delta_p",
    "elastic elongation of the tendon",
    "mm",
    "L * (sigma_p / E_p - eps_p0)",
    source=PLAEHN + "eq. 4",
)
m.step(
    "gap",
    r"\hat\Delta",
    "misfit of tendon and concrete",
    "mm",
    "delta_p_hat - delta_1_hat - delta_2_hat",
    source=PLAEHN + "eq. 1a",
)

m.step("gap_y", r"\Delta_y", "misfit at the tendon's yield stress", "mm", "gap(sigma_p=f_py)", source=PLAEHN + "eq. 1a")
m.step(
    "tendon_yields",
    r"\text{yields}",
    "state of the tendon at failure",
    "",
    [case("the tendon yields", 1, "gap_y <= 0"), case("the tendon stays elastic", 0)],
    names={0: "elastic", 1: "yields"},
    source="Our idealisation: an elastic, perfectly plastic tendon",
)
m.step(
    "sigma_pu",
    r"\sigma_{pu}",
    "tendon stress at failure",
    "MPa",
    [
        case("the tendon yields", "f_py", "gap_y <= 0"),
        case("the tendon stays elastic", "root(gap, sigma_p, sigma_pe, f_py)"),
    ],
    source=PLAEHN + "eq. 1a",
    unsolved="No tendon stress between the prestress and the yield stress fits the concrete.",
    slips={
        "the tendon was taken to yield, as a bonded one would": "f_py",
        "the tendon's gain under load was left out": "sigma_pe",
    },
)
m.step("dsigma_p", r"\Delta\sigma_p", "gain of tendon stress", "MPa", "sigma_pu - sigma_pe", source="Definition")
m.step(
    "rho", "r_p", "tendon stress at failure over the prestress", "", "sigma_pu / sigma_pe", source=PLAEHN + "section 4"
)
m.step("P_u", "P_u", "tendon force at failure", "kN", "A_p * sigma_pu", source="Definition")
m.step(
    "sigma_s",
    r"\sigma_s",
    "stress in the bars at midspan",
    "MPa",
    "sigma_s_hat(sigma_p=sigma_pu, eta=eta_u)",
    source=PLAEHN + "eqs. 20 and 21",
)
restate(m, section, "a_u", "a_u", "a_u", P="P_u", sigma_su="sigma_s")
m.use(section, "x_u")
restate(m, section, "M_u", "M_u", "M_u", P="P_u", sigma_su="sigma_s")
m.step("q_u", "q_u", "failure load, own weight included", "kN/m", "8 * M_u / L^2", source="Statics")
restate(m, section, "eps_cp", "eps_cp_mid", r"\varepsilon_{cp,\mathrm{mid}}", eta="eta_u", x="x_u")
restate(m, m, "s_N_hat", "s_N", r"\sigma_N", P="P_u")
restate(m, m, "s_M_hat", "s_M", r"\sigma_M", M_u_hat="M_u")
restate(m, m, "phi_cr_hat", "phi_cr", "m_{cr}", s_N_hat="s_N", s_M_hat="s_M")
restate(m, m, "beta_hat", "beta", r"\beta", phi_cr_hat="phi_cr")
restate(m, m, "B", "beta_bar", r"\bar\beta", beta_hat="beta")
restate(m, m, "delta_1_hat", "delta_1", r"\Delta_1", s_N_hat="s_N", s_M_hat="s_M", B="beta_bar")
m.step(
    "delta_2",
    r"\Delta_2",
    "elongation beside the tendon, cracked zone",
    "mm",
    "delta_2_hat(sigma_p=sigma_pu)",
    source=PLAEHN + "eq. 29",
)
m.step(
    "eps_cp_mean",
    r"\varepsilon_{cp,\mathrm{mean}}",
    "mean strain beside the tendon",
    "‰",
    "(delta_1 + delta_2) / L",
    source=PLAEHN + "eq. 1a",
)

m.refuse(
    "L < 8 * h",
    "L",
    "The span must be at least 8 times the depth $h$ = {h}. The model is for slender beams, whose sections stay plane.",
)
m.refuse(
    "gap_y > 0 and gap(sigma_p=sigma_pe) > 0",
    "A_p",
    "The tendon would lose stress under load, because it lies in compressed concrete. The model needs a smaller or a "
    "lower tendon.",
)
m.refuse(
    "x_u > h",
    "A_p",
    "At failure the compression zone would be {x_u} deep, more than $h$ = {h}. The model is for a beam that cracks.",
)
m.refuse(
    "phi_cr < 0",
    "A_p",
    "The compression zone is so deep that the beam crushes before its soffit cracks. The model is for a beam that "
    "cracks.",
)
m.refuse(
    "phi_cr >= 1",
    "f_ct",
    "The beam fails as it cracks: its cracked section carries only {M_u}, no more than the cracking moment. It needs "
    "more bars, or a lower tendon.",
)
m.warn(
    "prestress_ratio > 0.2",
    "A_p",
    "The mean prestress is {prestress_ratio} of the strength. Above 0.2 the uncracked ends are no longer linear: a "
    "test at 0.29 was much stronger than calculated.",
)
m.warn(
    "A_s > 0 and sigma_s < f_y",
    "A_s",
    "At failure the bars carry only {sigma_s}. Plähn assumes that they yield; the true peak lies somewhat above $M_u$.",
)
m.warn(
    "s_N * (1 - 6 * lambda_0) > f_ct",
    "lambda_0",
    "The low anchorage cracks the top of the beam near the supports. The model ignores these cracks.",
)
m.share_limits(section)

m.feature(inputs="A_p lambda_m A_s sigma_pe L", results="dsigma_p sigma_pu M_u q_u")
m.preset("Beam of chapter 15")
m.preset("No bars", A_s=0)
m.preset("Straight tendon", lambda_m=0.16, lambda_0=0.16, A_s=0, A_p=1200)
m.preset("The tendon yields", A_p=500, lambda_m=0.38, sigma_pe=1200, f_py=1500)

# Along the span at failure. The variable v runs from -1 at one support to 1 at the other.
m.variable("v", "v", "distance from midspan over half the span", "")
m.variable("i", "i", "number of a crack", "")
m.define(
    lam="lambda_0 + D * (1 - v^2)",
    bending="6 * s_N * lam + s_M * (1 - v^2)",
    strain="eps_phi(sigma_p=sigma_pu, phi=1 - v^2) if abs(v) <= 1 - beta_bar else (s_N + 2 * lam * bending) / E_c",
    zone="min(h, x_hat(sigma_p=sigma_pu, eta=eta_phi(sigma_p=sigma_pu, phi=1 - v^2))) if abs(v) <= 1 - beta_bar"
    " else (h if bending <= -s_N else h * (bending - s_N) / (2 * bending))",
    place="L * (1 + v) / 2",
)
SPAN = ("v", -1, 1)
BORDERS: list[str | float] = ["beta_bar - 1", 0, "1 - beta_bar"]
m.draw(
    "beam",
    "Beam",
    "The beam at failure, drawn too deep, with its tendon, compression zone and cracks. Below it, the strain of the "
    "concrete beside the "
    "tendon has a sharp peak at midspan. The tendon feels only its mean.",
    marks.drawing(
        marks.rectangle((0, 0), ("L", -1), colour="concrete", fill=1),
        marks.band("place", 0, "-zone / h", SPAN, breaks=BORDERS, points=61, colour="teal", fill=0.4),
        marks.line(
            ("place", -1),
            ("place", "-zone / h"),
            each=("i", "-floor(10 * (1 - beta))", "floor(10 * (1 - beta))"),
            at={"v": "i / 10"},
            colour="red",
            width=1.5,
        ),
        marks.line((0, "-delta_s"), ("L", "-delta_s"), colour="blue", width=1, when="A_s > 0"),
        marks.curve("place", "-0.5 - lam", SPAN, points=31, colour="purple", width=2.5),
        marks.dimension(("beta * L / 2", -1.2), ("L - beta * L / 2", -1.2), colour="red"),
        marks.note("L / 2", -1.22, "cracked length", "below", colour="red"),
        marks.note("L / 2", 0.02, "compression zone, $x_u$ = {x_u}", "above", colour="teal"),
        y=Axis(limits=(-1.65, 0.4)),
        share_x=True,
        size=0.75,
    ),
    marks.graph(
        Axis("Distance $s$ from the support", "m", limits=(0, "L")),
        Axis("Strain beside the tendon", "‰", include=(0, 0.009)),
        marks.band("place", 0, "strain", SPAN, breaks=BORDERS, points=81, colour="orange", fill=0.15),
        marks.curve("place", "strain", SPAN, breaks=BORDERS, points=81, colour="orange"),
        marks.point("L / 2", "eps_cp_mid", colour="orange", label="concrete: {eps_cp_mid}"),
        marks.line(
            (0, "eps_cp_mean"), ("L", "eps_cp_mean"), colour="purple", label="mean: {eps_cp_mean}", label_at=0.13
        ),
    ),
)
TRIALS = ("sigma_p", "sigma_pe", "f_py")
m.draw(
    "elongations",
    "Elongations",
    "The elongations of the tendon and of the concrete beside it, against a trial tendon stress. The first rises and "
    "the second falls; "
    "they cross at the stress at failure.",
    marks.graph(
        Axis(r"Trial tendon stress $\sigma_p$", "MPa", include=(1000, "1.03 * f_py")),
        Axis("Elongation", "mm", include=(0, 35)),
        marks.curve(
            "sigma_p",
            "delta_1_hat + delta_2_hat",
            TRIALS,
            breaks=["sigma_pu"],
            points=12,
            colour="orange",
            label="concrete",
            label_at=0.12,
        ),
        marks.curve("sigma_p", "delta_p_hat", TRIALS, points=2, colour="purple", label="tendon", label_at=0.15),
        marks.line(
            ("f_py", "delta_p_hat(sigma_p=f_py)"),
            ("f_py", "1.12 * max(delta_p_hat(sigma_p=f_py), delta_1 + delta_2)"),
            colour="purple",
        ),
        marks.point(
            "sigma_pu",
            "delta_1 + delta_2",
            colour="red",
        ),
        marks.vline("sigma_pu", label=r"failure, $\sigma_{pu}$", label_at=0.85),
    ),
)
