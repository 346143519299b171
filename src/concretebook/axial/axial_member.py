"""A symmetric member under axial force as the sum of its concrete and its steel, after Kaufmann (2023)."""

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.axial._as_drawn import concrete_class, section
from concretebook.axial._bars import bars_round_rectangle
from concretebook.axial._inputs import common
from concretebook.axial.materials import materials

LECTURE = "Kaufmann (2023), example 1"

axial_member = m = Calculator(
    "axial-member",
    "A member under axial force",
    "Stiffness, cracking load and both resistances of a reinforced concrete tie or short column.",
)

m.use(common, "a", "b", "n_bars")
m.use(common, "d_s", slider=(8, 40))
m.use(common, "f_cd", "f_ctm", "E_c", "f_sd", "E_s")
m.input(
    "eps",
    r"\varepsilon",
    "strain",
    "‰",
    -0.002,
    slider=(-0.003, 0.005),
    valid="-0.003 <= eps <= 0.2",
    increment=0.00001,
    why="At a shortening of 3 ‰ the concrete has failed by crushing, and no bar stretches by more than 20 %.",
)

m.use(section, "A_s", "A_c", "rho")
m.use(common, "n")
m.step(
    "A_i",
    "A_i",
    "transformed area",
    "mm²",
    "A_c * (1 + rho * (n - 1))",
    source=LECTURE,
    slips={"the concrete that the bars displace was not deducted": "A_c * (1 + rho * n)"},
)
m.step("EA_I", r"EA^{\mathrm{I}}", "uncracked stiffness", "MN", "E_c * A_i", source=LECTURE)
m.step("EA_II", r"EA^{\mathrm{II}}", "cracked stiffness, bare bars", "MN", "E_s * A_s", source=LECTURE)
m.step("eps_r", r"\varepsilon_r", "cracking strain", "‰", "f_ctm / E_c", source=LECTURE)
m.step("eps_sy", r"\varepsilon_{sy}", "yield strain", "‰", "f_sd / E_s", source=LECTURE)
m.step(
    "N_r",
    "N_r",
    "cracking load",
    "kN",
    "f_ctm * A_i",
    also="f_ctm * A_c * (1 + rho * (n - 1))",
    source=LECTURE,
    shortcuts={"the bars were neglected": "A_c * f_ctm"},
    slips={"the bars were taken to yield when the concrete cracks": "f_ctm * (A_c - A_s) + f_sd * A_s"},
)
m.step(
    "N_Rd_t",
    "N_{Rd,t}",
    "resistance in tension",
    "kN",
    "f_sd * A_s",
    source=LECTURE,
    slips={"the concrete was counted, but it has cracked": "f_sd * A_s + f_ctm * (A_c - A_s)"},
)
m.step(
    "N_Rd_c",
    "N_{Rd,c}",
    "resistance in compression",
    "kN",
    "f_cd * A_c * (1 - rho) + f_sd * A_s",
    source=LECTURE,
    shortcuts={"the gross area of the concrete": "A_c * f_cd + A_s * f_sd"},
    slips={
        "the modular ratio was used, but it holds only while both materials are elastic": "f_cd * A_i",
        "the bars were left out": "f_cd * A_c",
    },
)

m.step(
    "state",
    r"\text{state}",
    "state",
    "",
    [
        case("shortened", 0, "eps < 0"),
        case("not yet cracked", 1, "eps <= eps_r"),
        case("cracked", 2, "eps < eps_sy"),
        case("yielding", 3),
    ],
    source=LECTURE,
    names={0: "compression", 1: "I, uncracked", 2: "II, cracked", 3: "III, yielding"},
)
m.use(materials, "k")
zeta = materials.steps["zeta"]
m.step("zeta", zeta.symbol, zeta.meaning, "", materials.borrow("zeta"), source=zeta.source, only_if="eps < 0")
m.use(materials, "sigma_c", "sigma_s")
m.step(
    "N_c",
    "N_c",
    "force in the concrete",
    "kN",
    "sigma_c * (A_c - A_s)",
    source=LECTURE,
    shortcuts={"the gross area of the concrete": "sigma_c * A_c"},
)
m.step("N_s", "N_s", "force in the bars", "kN", "sigma_s * A_s", source=LECTURE)
m.step("N", "N", "axial force", "kN", "N_c + N_s", source=LECTURE)

m.share_limits(section)
m.refuse(
    "k <= 1",
    "E_c",
    r"The design curve needs $k_\sigma$ above 1, but it is {k}. So soft a concrete cannot reach {f_cd} at 2 ‰.",
)
m.refuse(
    "eps_r >= eps_sy", "f_ctm", "The concrete must crack before the bars yield, but {eps_r} is not below {eps_sy}."
)
m.warn(
    "N_r > N_Rd_t",
    "n_bars",
    "The cracking load of {N_r} exceeds the {N_Rd_t} that the bars can carry. As a tie, this member fails at its "
    "first crack.",
)
m.warn(
    "eps_sy > 0.003",
    "f_sd",
    "The bars yield only at {eps_sy}, but the concrete crushes at 3 ‰. The member does not reach $N_{Rd,c}$.",
)
m.warn("eps > 0.05", "eps", "Ordinary bars rupture at a strain of about 5 %. This model lets them yield without end.")

m.alternative(concrete_class, "f_cd", "f_ctm", "E_c")
m.feature(inputs="eps a b n_bars d_s f_cd", results="N N_r N_Rd_t N_Rd_c")
m.preset("Example 1: the concrete at its strength")
m.preset("Example 1: just before cracking", eps=0.000086)
m.preset("Example 1: cracked", eps=0.001)
m.preset("Too little steel: 4 bars of 12 mm", n_bars=4, d_s=12, eps=0.001)

m.variable("i", "i", "number of a crack", "")
m.define(
    end="4 * (1 + 40 * min(eps, 0.005))",
    eps_jump="N_r / EA_II",
    last="max(0.005, 1.2 * eps_sy, eps)",
    reach="max(1.4 * eps_sy, 1.03 * eps)",
    edge="min(60, min(a, b) / 4)",
    size="max(a, b, 500)",
)
KINKS: list[str | float] = ["-eps_sy", -0.002, 0, "eps_r", "eps_sy"]
STATES = ("compression", "state I: uncracked", "state II: cracked", "state III: the bars yield")


def concrete_in_its_state(corner: tuple[str, str], opposite: tuple[str, str]) -> list[Mark]:
    return [
        marks.rectangle(corner, opposite, colour="concrete", fill=1),
        marks.rectangle(corner, opposite, colour="teal", fill=0.3, shade="-sigma_c / f_cd", when="eps < 0"),
        marks.rectangle(corner, opposite, colour="orange", fill=0.3, shade="sigma_c / f_ctm", when="state == 1"),
    ]


member = marks.drawing(
    *concrete_in_its_state(("-end", "-0.6"), ("end", "0.6")),
    marks.line(
        ("end * i / 4", -0.6), ("end * i / 4", 0.6), each=("i", -3, 3), when="state == 2", colour="red", width=1.5
    ),
    marks.line(
        ("end * i / 4", -0.6), ("end * i / 4", 0.6), each=("i", -3, 3), when="state == 3", colour="red", width=4
    ),
    *(marks.line(("-end", z), ("end", z), colour="blue") for z in (-0.38, 0.38)),
    *(marks.arrow((f"{side}(end + 0.1)", 0), (f"{side}(end + 1.3)", 0), when="eps > 0") for side in ("", "-")),
    *(marks.arrow((f"{side}(end + 1.3)", 0), (f"{side}(end + 0.1)", 0), when="eps < 0") for side in ("", "-")),
    *(marks.note(0, 0.7, words, "above", when=f"state == {number}") for number, words in enumerate(STATES)),
    x=Axis(limits=(-6.3, 6.3)),
    y=Axis(limits=(-0.7, 1.8)),
    to_scale=False,
    size=0.25,
)

WHOLE = ("eps", -0.003, "last")
m.draw(
    "response",
    "Force and strain",
    "The member, and its axial force against strain with the shares of concrete and steel. In compression both carry "
    "load. In tension the concrete drops out at a tiny strain, and the bars are left alone.",
    member,
    marks.graph(
        Axis(r"Strain $\varepsilon$", "‰"),
        Axis("Force $N$", "MN", include=(-6e6, "-1.15 * N_Rd_c", 2.5e6)),
        marks.line((0, 0), ("-N_Rd_c / EA_I", "-N_Rd_c"), colour="grey", dash="dotted", width=1.5),
        marks.note("-N_Rd_c / EA_I", "-N_Rd_c", "elastic", "below", colour="grey"),
        marks.curve("eps", "N_c", ("eps", -0.003, 0), colour="teal", dash="dashed", label="concrete", label_at=0.15),
        marks.curve(
            "eps",
            "N_s",
            ("eps", -0.003, "eps_r"),
            breaks=KINKS,
            colour="blue",
            dash="dashed",
            label="steel",
            label_at=0.1,
        ),
        marks.curve("eps", "N", WHOLE, breaks=KINKS, points=120),
        marks.point(-0.003, "N(eps=-0.003)", marker="cross"),
        marks.note("eps_r", "N_r", "I", "above"),
        marks.note("0.6 * eps_sy", "0.5 * N_Rd_t", "II", "below"),
        marks.note("(eps_sy + last) / 2", "N_Rd_t", "III", "below"),
        marks.point("eps", "N", colour="red"),
    ),
)

m.draw(
    "tension",
    "Tension",
    "The tension side enlarged. The force rises steeply to the cracking load. Under a steady load the strain then "
    "jumps to the line of the bare bars, which rises until they yield.",
    marks.graph(
        Axis(r"Strain $\varepsilon$", "‰", limits=(0, "reach")),
        Axis("Force $N$", "kN", include=(0, 2e6)),
        marks.line((0, 0), ("eps_r", "N_r"), colour="orange"),
        marks.note("1.3 * eps_r", "0.6 * N_r", "I", "right", colour="orange"),
        marks.line(("eps_r", "N_r"), ("eps_r", "N_s(eps=eps_r)"), colour="grey", dash="dotted", width=1.5),
        marks.line((0, 0), ("eps_sy", "N_Rd_t"), colour="blue", label="II", label_at=0.65),
        marks.line(("eps_sy", "N_Rd_t"), ("reach", "N_Rd_t"), colour="blue", label="III", label_at=0.5),
        marks.arrow(
            ("eps_r", "N_r"),
            ("eps_jump if N_r <= N_Rd_t else reach", "N_r"),
            colour="red",
            width=1.5,
        ),
        marks.point("eps_r", "N_r", colour="orange", marker="ring", label="$N_r$"),
        marks.point("eps", "N", colour="red", when="eps >= 0"),
        marks.note(0, "max(1.9e6, N_Rd_t, 1.25 * N_r)", "now in compression", "right", colour="red", when="eps < 0"),
    ),
)

m.draw(
    "section",
    "Section",
    "The section to scale with its bars. Below it, bars show the force in the concrete and in the steel at this "
    "strain.",
    marks.drawing(
        *concrete_in_its_state(("-b / 2", "-a / 2"), ("b / 2", "a / 2")),
        *bars_round_rectangle(m, "b - 2 * edge", "a - 2 * edge"),
        marks.note(0, "a / 2", "$b$ = {b}", "above"),
        marks.note("-b / 2", 0, "$a$ = {a}", "left"),
        marks.note("b / 2", 0, r"$\rho$ = {rho}", "right"),
        x=Axis(limits=("-1.05 * size", "1.05 * size")),
        y=Axis(limits=("-0.52 * size", "0.65 * size")),
    ),
    marks.graph(
        Axis("Force", "kN", include=(-4e6, 2e6)),
        Axis(limits=(0.3, 2.7), ticks={1: "steel", 2: "concrete"}),
        marks.rectangle((0, 1.7), ("N_c", 2.3), colour="teal", fill=0.5, when="eps < 0"),
        marks.rectangle((0, 1.7), ("N_c", 2.3), colour="orange", fill=0.5, when="eps >= 0"),
        marks.rectangle((0, 0.7), ("N_s", 1.3), colour="blue", fill=0.5),
        *(
            note
            for row, text in ((2, "at {sigma_c}"), (1, "at {sigma_s}"))
            for note in (
                marks.note(0, row, text, "right", when="eps < 0"),
                marks.note(0, row, text, "left", when="eps >= 0"),
            )
        ),
        size=0.45,
    ),
)
