"""The gain of stress in an unbonded tendon: Plähn's solution beside four code rules and a bonded tendon."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, Mark, case, marks
from concretebook.prestress.unbonded_beam import unbonded_beam as beam
from concretebook.prestress.unbonded_section import PLAEHN, unbonded_section

UNCHECKED = ", from general knowledge; not checked against the code's text"
ACI, CSA, AASHTO = "ACI 318M" + UNCHECKED, "CSA A23.3-04, 18.6.2" + UNCHECKED, "AASHTO LRFD, SI edition" + UNCHECKED

unbonded_code_comparison = m = Calculator(
    "unbonded-code-comparison",
    "Unbonded tendons in the codes",
    "The gain of tendon stress and the ultimate moment by Plähn, by four codes, and with bond. No safety factors.",
)

m.use(beam, *beam.inputs)
m.use(beam, "prestress_ratio", "sigma_pu", "x_u", "M_u", "phi_cr")
m.step(
    "dsigma_plaehn",
    r"\Delta\sigma_{\mathrm{Pl}}",
    "gain by Plähn",
    "MPa",
    beam.borrow("dsigma_p", sigma_pu="sigma_pu"),
    source=PLAEHN + "eq. 1a",
)
m.step("reserve", r"\Delta\sigma_y", "gain up to yield", "MPa", "f_py - sigma_pe", source="Definition")
m.use(unbonded_section, "T")

m.step(
    "dsigma_ec2",
    r"\Delta\sigma_{\mathrm{EC2}}",
    "gain by Eurocode 2",
    "MPa",
    "min(100, reserve)",
    empirical=True,
    source="EN 1992-1-1:2004, 5.10.8(2), recommended value" + UNCHECKED,
)

m.step(
    "rho_p",
    r"\rho_p",
    "ratio of prestressing steel",
    "%",
    "A_p / (b * d_p)",
    source=ACI,
    slips={"the ratio was taken on the whole depth": "A_p / (b * h)"},
)
m.step(
    "dsigma_aci",
    r"\Delta\sigma_{\mathrm{ACI}}",
    "gain by ACI 318",
    "MPa",
    [
        case("stocky", "min(70 + f_c / (100 * rho_p), 420, reserve)", "L / h <= 35"),
        case("slender", "min(70 + f_c / (300 * rho_p), 210, reserve)"),
    ],
    empirical=True,
    source=ACI,
    slips={"this is the rule for spans up to 35 depths": "min(70 + f_c / (100 * rho_p), 420, reserve)"},
)

m.step(
    "alpha_1",
    r"\alpha_1",
    "CSA's stress factor of the block",
    "",
    "max(0.67, 0.85 - 0.0015 * f_c)",
    empirical=True,
    source=CSA,
)
m.step(
    "beta_1",
    r"\beta_1",
    "CSA's depth factor of the block",
    "",
    "max(0.67, 0.97 - 0.0025 * f_c)",
    empirical=True,
    source=CSA,
)
m.step(
    "c_y",
    "c_y",
    "compressed depth if the tendon yielded",
    "mm",
    "(A_p * f_py + T) / (alpha_1 * beta_1 * f_c * b)",
    source=CSA,
)
m.step(
    "dsigma_csa",
    r"\Delta\sigma_{\mathrm{CSA}}",
    "gain by CSA A23.3",
    "MPa",
    "clip(8000 * (d_p - c_y) / L, 0, reserve)",
    empirical=True,
    source=CSA,
)

m.step(
    "w",
    "c_A",
    "AASHTO's concrete force per unit of compressed depth",
    "N/mm",
    "0.85 * clip(0.85 - 0.05 * (f_c - 28) / 7, 0.65, 0.85) * f_c * b",
    empirical=True,
    source=AASHTO,
)
m.step(
    "hinge",
    r"\Delta\sigma_h",
    "AASHTO's gain before its limits",
    "MPa",
    "6300 * (d_p - (A_p * sigma_pe + T) / w) / (L + 6300 * A_p / w)",
    empirical=True,
    source=AASHTO + "; solved for the gain here",
)
m.step(
    "dsigma_aashto",
    r"\Delta\sigma_{\mathrm{AASHTO}}",
    "gain by AASHTO",
    "MPa",
    "clip(hinge, 0, reserve)",
    source=AASHTO,
)

m.step(
    "sigma_bond",
    r"\hat\sigma_b",
    "stress of a bonded tendon at midspan, if elastic",
    "MPa",
    "E_p * (eps_p0 + eps_hat(eta=eta_u))",
    source="Derived here",
)
m.step(
    "dsigma_bonded",
    r"\Delta\sigma_{\mathrm{bond}}",
    "gain with bond",
    "MPa",
    [
        case("the bonded tendon yields", "reserve", "sigma_bond(sigma_p=f_py) >= f_py"),
        case("the bonded tendon stays elastic", "max(0, root(sigma_bond - sigma_p, sigma_p, 1, f_py) - sigma_pe)"),
    ],
    source="Derived here",
    unsolved="No stress of a bonded tendon fits the strain at midspan.",
)

#: Each rule's name in words, its index in a symbol, its label in a figure, and its line.
RULES: dict[str, tuple[str, str, str, Colour, Dash]] = {
    "plaehn": ("by Plähn", "Pl", "Plähn", "purple", "solid"),
    "ec2": ("by Eurocode 2", "EC2", "EC2", "blue", "dashed"),
    "aci": ("by ACI 318", "ACI", "ACI", "orange", "solid"),
    "csa": ("by CSA A23.3", "CSA", "CSA", "green", "dashdot"),
    "aashto": ("by AASHTO", "AASHTO", "AASHTO", "gold", "dotted"),
    "bonded": ("with bond", "bond", "bonded", "grey", "solid"),
}
for rule, (words, index, *_) in RULES.items():
    m.step(
        f"M_u_{rule}",
        rf"M_{{\mathrm{{{index}}}}}",
        f"ultimate moment {words}",
        "kNm",
        f"M_u_hat(sigma_p=sigma_pe + dsigma_{rule})",
        source=PLAEHN + "eq. 11, with this rule's tendon stress",
    )

m.share_limits(beam)
m.warn(
    "sigma_pe < 0.5 * f_py",
    "sigma_pe",
    "The ACI rule is meant for a prestress of at least half the tendon's tensile strength.",
)
m.warn(
    "x_hat(eta=eta_u, sigma_p=sigma_pe + max(dsigma_ec2, dsigma_aci)) > h",
    "A_p",
    "With the gain of Eurocode 2 or ACI the compression zone is deeper than the beam. Do not rely on their moments.",
)

m.feature(inputs="L A_p A_s sigma_pe f_c", results=" ".join(f"dsigma_{rule}" for rule in RULES))
m.preset("Beam of chapter 15")
m.preset("Slender: 40 depths", L=24000)
m.preset("Heavy prestress", A_p=1800, sigma_pe=900, lambda_m=0.2, A_s=0)

m.define(rigorous="dsigma_plaehn if 0 <= phi_cr < 1 and x_u <= h else nan", ceiling="max(600, f_py - sigma_pe)")


def rivals(x: str, ends: tuple[str, str], over: marks.Span, rigorous_points: int, breaks: list[str]) -> list[Mark]:
    """The six gains. Each point of Plähn's curve is a root over a quadrature over a root, so it gets few."""
    curves = [
        marks.curve(
            x, "rigorous", over, points=rigorous_points, log=True, colour="purple", width=3, label="Plähn", label_at=0.6
        )
    ]
    for column, (rule, (_, _, label, colour, dash)) in enumerate(list(RULES.items())[1:]):
        style: marks.Style = {"label": label, "colour": colour, "dash": dash, "label_at": 0.7}
        if rule != "bonded":
            span = f"({ends[1]} - {ends[0]})"
            corner = (f"{ends[0]} + {0.24 * column:.2f} * {span}", "1.15 * ceiling")
            curves += marks.key([style], corner, sample=f"0.08 * {span}")
            style = marks.unlabelled(style)
        curves.append(marks.curve(x, f"dsigma_{rule}", over, points=50, breaks=breaks, **style))
    here = marks.line((x, 0), (x, "1.07 * ceiling"), colour="grey", dash="dashed", width=1)
    return [*curves, here, marks.point(x, "dsigma_plaehn", colour="red")]


GAIN = Axis(r"Gain of tendon stress $\Delta\sigma_p$", "MPa", include=(0, "1.2 * ceiling"))
m.draw(
    "span",
    "Span",
    "The gain of tendon stress against the slenderness. Plähn's hardly changes, the rules of CSA and AASHTO fall "
    "with the span, "
    "and that of ACI has a step at 35.",
    marks.graph(
        Axis("Slenderness $L/h$", ""),
        GAIN,
        *rivals("L / h", ("8", "max(50, L / h)"), ("L", "8 * h", "max(50 * h, L)"), 5, ["35 * h"]),
    ),
)
AREAS = ("min(b * h / 600, A_p)", "max(b * h / 90, A_p)")
m.draw(
    "area",
    "Tendon area",
    "The gain of tendon stress against the area of the tendon. It falls as the compression zone deepens, by all "
    "rules but Eurocode 2.",
    marks.graph(
        Axis("Tendon area $A_p$", "mm²"),
        GAIN,
        *rivals("A_p", AREAS, ("A_p", *AREAS), 10, []),
    ),
)
m.draw(
    "moments",
    "Moments",
    "The ultimate moment by each rule, as bars. They differ much less than the gains of stress.",
    marks.graph(
        Axis("Ultimate moment $M_u$", "kNm", include=(0, "1.3 * M_u_bonded")),
        Axis(limits=(-0.6, 5.6), reverse=True, ticks={row: rule[2] for row, rule in enumerate(RULES.values())}),
        *(
            mark
            for row, (rule, look) in enumerate(RULES.items())
            for mark in (
                marks.rectangle((0, row - 0.3), (f"M_u_{rule}", row + 0.3), colour=look[3], fill=0.5),
                marks.note(f"M_u_{rule}", row, f"{{M_u_{rule}}}", "right"),
            )
        ),
    ),
)
