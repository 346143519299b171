"""What the round and the rectangular confined column share: inputs, the gain in strength, and three figures."""

from concretebook.authoring import Axis, Calculator, Panel, case, marks
from concretebook.axial._as_drawn import design_strength, section
from concretebook.axial._inputs import common
from concretebook.plasticity.modified_coulomb import modified_coulomb

LECTURE = "Kaufmann (2023), confinement"

hoops = m = Calculator("hoops", "Hoops and spirals")
m.input(
    "c_nom",
    r"c_{\mathrm{nom}}",
    "cover",
    "mm",
    35,
    slider=(20, 70),
    valid="0 <= c_nom <= 500",
    increment=1,
    why="A cover is never negative, nor so thick.",
)
m.input(
    "d_sc",
    r"\varnothing_c",
    "diameter of the confining bar",
    "mm",
    14,
    slider=(8, 20),
    valid="1 <= d_sc <= 100",
    increment=1,
    why="No reinforcing bar is thinner or thicker.",
)
m.input(
    "s_c",
    "s_c",
    "pitch",
    "mm",
    75,
    slider=(30, 300),
    valid="1 <= s_c <= 20000",
    increment=1,
    why="No hoops are closer or further apart.",
)
m.use(common, "n_bars", "d_s", "f_cd", "f_sd")

m.step("A_sx", "A_{sx}", "area of the longitudinal bars", "mm²", section.borrow("A_s"), source="Geometry")
m.step("A_leg", r"A_{\varnothing}", "area of one confining bar", "mm²", "pi * d_sc^2 / 4", source="Geometry")
m.step("phi", r"\varphi", "friction angle of concrete", "°", "atan(3/4)", source=LECTURE)
m.step("k", "k", "gain in strength per unit of lateral pressure", "", modified_coulomb.borrow("k"), source=LECTURE)


def add_confined_strength(m: Calculator, smeared: str) -> None:
    """Strength and strain of the core under `sigma_1`. `smeared` is the pressure with no pitch."""
    m.use(hoops, "phi", "k")
    m.step(
        "f_cd3",
        "f_{cd3}",
        "confined strength",
        "MPa",
        modified_coulomb.borrow("f_cc", f_c="f_cd", k="k"),
        source=LECTURE,
        slips={
            "the pitch was ignored, which is not allowed in design": f"f_cd + k * {smeared}",
            "the sign was lost: the lateral stress is negative, and adds to the strength": "f_cd + k * sigma_1",
            "the factor 4 was left out": "f_cd - sigma_1",
        },
    )
    m.step(
        "eps_cd3",
        r"\varepsilon_{cd3}",
        "confined failure strain",
        "‰",
        "0.002 * (5 * f_cd3 / f_cd - 4)",
        source=LECTURE,
    )


def add_resistance(m: Calculator) -> None:
    """The larger of `N_gross` and `N_core`."""
    m.step(
        "N_Rd",
        "N_{Rd}",
        "resistance",
        "kN",
        [case("the core governs", "N_core", "N_core > N_gross"), case("the whole section governs", "N_gross")],
        source=LECTURE,
        slips={"the smaller value was taken, but the column can reach each in turn": "min(N_gross, N_core)"},
    )


def add_limits(m: Calculator, inside: str) -> None:
    """The limits that do not depend on the shape. `inside` is the area within the hoops."""
    m.refuse("s_c < d_sc", "s_c", "The turns would overlap: the pitch must be at least the bar's diameter, {d_sc}.")
    m.refuse("A_sx > 0.1 * A_c", "n_bars", "The bars do not fit: their {A_sx} are over 10 % of the section of {A_c}.")
    m.refuse(
        f"A_sx > pi / 4 * ({inside})", "n_bars", "The bars do not fit: their {A_sx} cannot be packed into the core."
    )
    m.warn(
        "f_cd3 > 4 * f_cd",
        "s_c",
        "The confined strength of {f_cd3} exceeds $4 f_{cd}$. SIA 262 allows no more (from general knowledge; check "
        "the code).",
    )
    m.alternative(design_strength, "f_cd")


def both_resistances(include: float) -> Panel:
    return marks.graph(
        Axis("Resistance", "kN", include=(0, include)),
        Axis(limits=(0.3, 2.7), ticks={1: "core", 2: "whole"}),
        marks.rectangle((0, 1.62), ("N_gross", 2.38), colour="grey", fill=0.3),
        marks.rectangle((0, 0.62), ("N_core", 1.38), colour="teal", fill=0.4),
        marks.note(0, 2, " governs", "right", when="N_core <= N_gross"),
        marks.note(0, 1, " governs", "right", when="N_core > N_gross"),
        marks.vline("N_Rd"),
        size=0.4,
    )


def draw_pitch(m: Calculator, core: str) -> None:
    """`core` is the pitch at which nothing is confined any more."""
    pitches = ("s_c", "max(d_sc, min(30, s_c))", f"min({core}, max(300, s_c))")
    m.draw(
        "pitch",
        "Pitch",
        "The resistance of the confined core falls as the pitch grows, and crosses that of the whole, unconfined "
        "section. Below it, the shortening that the core can take falls in the same way.",
        marks.graph(
            None,
            Axis("Resistance", "kN"),
            marks.band("s_c", "N_gross", "N_Rd", pitches, breaks=["s_pays"], log=True, colour="teal"),
            marks.curve(
                "s_c", "N_gross", pitches, points=2, colour="grey", dash="dashed", label="whole section", label_at=1
            ),
            marks.curve("s_c", "N_core", pitches, log=True, colour="teal", label="core", label_at=0.1),
            marks.point("s_pays", "N_gross", marker="ring", when="s_pays >= d_sc", label="$s_c^*$"),
            marks.point("s_c", "N_Rd", colour="red"),
            size=1.6,
        ),
        marks.graph(
            Axis("Pitch $s_c$", "mm", include=(0, 300)),
            Axis(r"$\varepsilon_{cd3}$", "‰", include=(0,)),
            marks.curve("s_c", "eps_cd3", pitches, log=True, colour="teal"),
            marks.point("s_c", "eps_cd3", colour="red", label="{eps_cd3}"),
        ),
    )


def draw_mohr_circles(m: Calculator) -> None:
    m.variable("turn", r"\psi", "angle round a circle", "°")
    m.define(
        cohesion=modified_coulomb.borrow("c", f_c="f_cd", k="k"),
        radius="(f_cd3 + sigma_1) / 2",
        centre="sigma_1 - radius",
    )
    upper_half = ("turn", 0, 180)
    m.draw(
        "mohr",
        "Mohr circles",
        "Coulomb's straight line with two Mohr circles that touch it. Lateral pressure moves the right end of the "
        "circle a little, and lets its left end move four times as far.",
        marks.graph(
            Axis(r"Normal stress $\sigma$", "MPa", include=(-38, "-1.15 * f_cd3", 2)),
            Axis(r"Shear stress $\tau$", "MPa", include=(0, 24)),
            marks.curve("f_cd / 2 * (cos(turn) - 1)", "f_cd / 2 * sin(turn)", upper_half, colour="grey", dash="dashed"),
            marks.curve("centre + radius * cos(turn)", "radius * sin(turn)", upper_half, colour="teal", fill=0.12),
            marks.line(
                (0, "cohesion"),
                ("1.3 * centre", "cohesion - 1.3 * centre * tan(phi)"),
                label="sliding",
                label_at=0.8,
            ),
            marks.point("centre + radius * sin(phi)", "radius * cos(phi)", colour="red"),
            marks.point("-f_cd", 0, colour="grey"),
            marks.note("-f_cd", "max(1.5, radius / 9)", "$-f_{cd}$", "right", colour="grey"),
            marks.point("-f_cd3", 0, colour="teal"),
            marks.note("-f_cd3", "max(1.5, radius / 9)", "$-f_{cd3}$", "left", colour="teal"),
            marks.point("sigma_1", 0, colour="teal", label=r"$\sigma_1$"),
            to_scale=True,
        ),
    )
