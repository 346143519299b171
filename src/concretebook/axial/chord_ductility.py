"""The tension chord beyond yield: how bond shortens the stretch that a tie has before its bars break."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.axial._as_drawn import offer_tie_as_drawn
from concretebook.axial._inputs import common
from concretebook.axial.steel_and_bond import steel_and_bond
from concretebook.axial.tension_chord import LECTURE, tension_chord

chord_ductility = m = Calculator(
    "chord-ductility",
    "Ductility of a tie",
    "Mean strain of a cracked tie up to the rupture of its bars, and how much of the steel's ductility "
    "bond takes away.",
)

m.use(common, "rho", default=0.01, slider=(0.006, 0.04))
m.use(common, "d_s", default=14)
m.use(common, "f_ctm", "E_c", "E_s")
m.use(common, "f_sy", default=500, slider=(400, 520))
m.input(
    "f_su",
    "f_{su}",
    "tensile strength of the steel",
    "MPa",
    540,
    slider=(505, 700),
    valid="f_sy < f_su <= 3000",
    why="Without hardening the bar would break at one crack, with no yielded length at all.",
)
m.input(
    "eps_su",
    r"\varepsilon_{su}",
    "strain of a bare bar at its strength",
    "%",
    0.05,
    slider=(0.02, 0.15),
    valid="0 < eps_su <= 0.5",
    why="No reinforcing steel stretches further.",
)
m.use(tension_chord, "lam", "sigma_sr0", "s_r")
m.refuse(
    "sigma_sr0 > f_sy",
    "rho",
    r"The bars yield at the first crack, since $\sigma_{sr0}$ = {sigma_sr0} exceeds $f_{sy}$ = {f_sy}. "
    "No crack pattern forms, so the model does not apply. The tie needs more steel.",
)
m.input(
    "sigma_sr",
    r"\sigma_{sr}",
    "steel stress at a crack",
    "MPa",
    520,
    slider=("sigma_sr0", "f_su"),
    valid="0 < sigma_sr and sigma_sr0 <= sigma_sr <= f_su",
    why="This calculator is for a tie that has cracked and not yet broken.",
)

m.step("tau_b1", r"\tau_{b1}", "bond stress where the bar has yielded", "MPa", "tau_b0 / 2", source=LECTURE)
m.step(
    "eps_sy", r"\varepsilon_{sy}", "yield strain", "‰", steel_and_bond.borrow("eps_y", f_y="f_sy"), source="Hooke's law"
)
m.step(
    "E_sh",
    "E_{sh}",
    "hardening modulus",
    "MPa",
    steel_and_bond.borrow("E_sh", f_su="f_su", f_y="f_sy", eps_y="eps_sy"),
    source="Bilinear steel",
    shortcuts={"neglecting the yield strain": "(f_su - f_sy) / eps_su"},
)
m.refuse(
    "eps_su <= f_su / E_s",
    "eps_su",
    "It must exceed the elastic strain at the tensile strength, or the steel would grow stiffer as it yields.",
)
m.use(tension_chord, "delta_eps")

m.step("excess", r"\Delta\sigma", "stress above yield at a crack", "MPa", "sigma_sr - f_sy", source="Definition")
ELASTIC, PARTLY = "sigma_sr <= f_sy", "excess <= 2 * tau_b1 * s_r / d_s"
m.step(
    "x_pl",
    "x_{pl}",
    "yielded length on each side of a crack",
    "mm",
    [
        case("elastic", 0, ELASTIC),
        case("partly yielded", "excess * d_s / (4 * tau_b1)", PARTLY),
        case("fully yielded", "s_r / 2"),
    ],
    source="Derived here",
    slips={"the elastic bond stress was used where the bar has yielded": "excess * d_s / (4 * tau_b0)"},
)
m.step(
    "eps_sr",
    r"\varepsilon_{sr}",
    "steel strain at a crack",
    "‰",
    [case("elastic", "sigma_sr / E_s", ELASTIC), case("yielded", "eps_sy + excess / E_sh")],
    source="Bilinear steel",
)
m.step(
    "eps_sm",
    r"\varepsilon_{sm}",
    "mean steel strain",
    "‰",
    [
        case("elastic", tension_chord.borrow("eps_sm", branch="cracked", delta_eps="delta_eps"), ELASTIC),
        case(
            "partly yielded",
            "eps_sy + x_pl / s_r * excess / E_sh - delta_eps * (1 - 2 * x_pl / s_r)^2",
            PARTLY,
            also="excess^2 * d_s / (4 * E_sh * tau_b1 * s_r) * (1 - E_sh * tau_b0 / (E_s * tau_b1))"
            " + excess * tau_b0 / (E_s * tau_b1) + eps_sy - delta_eps",
        ),
        case("fully yielded", "eps_sr - tau_b1 * s_r / (E_sh * d_s)"),
    ],
    source=f"{LECTURE}; the partly yielded regime is derived here",
)
m.step("eps_smu", r"\varepsilon_{smu}", "mean strain at rupture", "‰", "eps_sm(sigma_sr=f_su)", source="Definition")
m.step(
    "ductility_ratio",
    r"\kappa_u",
    "share of the bar's ductility that is left",
    "",
    "eps_smu / eps_su",
    source="Definition",
)
m.share_limits(tension_chord)

offer_tie_as_drawn(m)
m.feature(inputs="sigma_sr f_su eps_su f_ctm rho lam", results="x_pl eps_sm eps_smu ductility_ratio")
m.preset("Steel with 8 % hardening and 5 % strain")
for grade, eps_su, hardening in (("H", 0.146, 1.26), ("N", 0.038, 1.05), ("L", 0.031, 1.06)):
    f_su = round(500 * hardening)
    m.preset(f"Alvarez and Marti, steel {grade} (predicted)", eps_su=eps_su, f_su=f_su, sigma_sr=f_su)

m.variable("x", "x", "distance from a crack", "mm")
m.variable("i", "i", "number of an element", "")
m.define(
    inward="min(x, s_r - x)",
    sigma_s="sigma_sr - 4 * (tau_b1 * min(inward, x_pl) + tau_b0 * max(inward - x_pl, 0)) / d_s",
    eps_s="eps_sr(sigma_sr=sigma_s)",
    all_yielded="f_sy + 2 * tau_b1 * s_r / d_s",
    gap="s_r * (0.003 + 0.04 * eps_sm / (eps_sm + 0.03))",
)
ELEMENT = ("x", 0, "s_r")
KINKS = ["x_pl", "s_r / 2", "s_r - x_pl"]
ALONG = Axis("From crack to crack", "mm", limits=("-0.12 * s_r", "1.12 * s_r"))

m.draw(
    "element",
    "Along the bar",
    "One element between two cracks, with the yielded lengths of its bar marked. The steel stress is only a little "
    "above yield at the cracks, but the strain has a sharp peak there, far above its mean.",
    marks.drawing(
        marks.rectangle(
            ("i * s_r + gap", -1), ("(i + 1) * s_r - gap", 1), each=("i", -1, 1), colour="concrete", fill=1
        ),
        marks.rectangle(("-s_r", -0.2), ("2 * s_r", 0.2), colour="blue", fill=1, width=0),
        marks.rectangle(
            ("i * s_r - x_pl", -0.34),
            ("i * s_r + x_pl", 0.34),
            each=("i", 0, 1),
            when="x_pl > 0",
            colour="red",
            fill=1,
            width=0,
        ),
        marks.note(0, 1.1, "yielded over $x_{pl}$ = {x_pl} each side", "above", when="x_pl > 0", colour="red"),
        marks.note(0, 1.1, "elastic throughout", "above", when="x_pl <= 0", colour="blue"),
        y=Axis(limits=(-1.1, 2.5)),
        share_x=True,
        size=0.7,
    ),
    marks.graph(
        None,
        Axis(r"Steel stress $\sigma_s$", "MPa", include=(0, "f_su")),
        marks.hline("f_sy", label="$f_{sy}$", label_at=0.5),
        marks.curve("x", "sigma_s", ELEMENT, breaks=KINKS, points=2, colour="blue"),
    ),
    marks.graph(
        ALONG,
        Axis(r"Steel strain $\varepsilon_s$", "‰", include=(0, "eps_su")),
        marks.hline("eps_su", label=r"rupture $\varepsilon_{su}$", label_at=0.5),
        marks.band("x", 0, "eps_s", ELEMENT, breaks=KINKS, points=2, colour="blue"),
        marks.curve("x", "eps_s", ELEMENT, breaks=KINKS, points=2, colour="blue"),
        marks.line((0, "eps_sm"), ("s_r", "eps_sm"), colour="red", dash="dashed", label="mean {eps_sm}", label_at=0.5),
        size=1.6,
    ),
)


def to_rupture(x: str, y: str) -> list[Mark]:
    """A curve from cracking to rupture, and the present state on it."""
    return [
        marks.curve(x, y, ("sigma_sr", "sigma_sr0", "f_sy"), points=12, colour="blue"),
        marks.curve(x, y, ("sigma_sr", "f_sy", "f_su"), breaks=["all_yielded"], points=120, colour="blue"),
        marks.point(x, y, colour="red"),
    ]


m.draw(
    "response",
    "To rupture",
    "Steel stress at the crack against mean strain, for the tie and for a bare bar. Both break at the same stress, the "
    "tie at a much smaller strain.",
    marks.graph(
        Axis(r"Mean strain $\varepsilon_{sm}$", "‰", include=(0,)),
        Axis(r"$\sigma_{sr} = N/A_s$", "MPa", include=(0, 600)),
        marks.line((0, 0), ("eps_sy", "f_sy"), ("eps_su", "f_su"), colour="grey", dash="dashed", label="bare bar"),
        marks.point("eps_su", "f_su", colour="grey", marker="cross"),
        marks.line((0, 0), ("f_ctm / E_c", "sigma_sr0"), ("eps_sm(sigma_sr=sigma_sr0)", "sigma_sr0"), colour="blue"),
        *to_rupture("eps_sm", "sigma_sr"),
        marks.point("eps_smu", "f_su", colour="blue", marker="cross", label="tie breaks at {eps_smu}"),
    ),
)

m.draw(
    "ratio",
    "Mean to peak",
    "The mean strain as a share of the strain at the crack. It drops steeply when the bar starts to yield, and "
    "recovers only as the yielded length spreads.",
    marks.graph(
        Axis(r"Strain at the crack $\varepsilon_{sr}$", "‰", include=(0,)),
        Axis(r"$\varepsilon_{sm}/\varepsilon_{sr}$", "", include=(0, 1)),
        marks.hline(1, label="no bond"),
        *to_rupture("eps_sr", "eps_sm / eps_sr"),
        marks.point("eps_su", "ductility_ratio", colour="blue", marker="cross", label="at rupture {ductility_ratio}"),
    ),
)
