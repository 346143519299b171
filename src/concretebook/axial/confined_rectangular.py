"""A rectangular column confined by hoops and cross ties, after Kaufmann (2023)."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.axial import _confinement as confinement
from concretebook.axial._as_drawn import section
from concretebook.axial._bars import bars_round_rectangle
from concretebook.axial._confinement import LECTURE, hoops
from concretebook.axial._inputs import common

confined_rectangular = m = Calculator(
    "confined-rectangular",
    "A rectangular column with hoops",
    "Strength and ductility of a core confined by hoops and cross ties, and the spacing at which they start to pay.",
)

m.use(common, "a", meaning="side along $z$")
m.use(common, "b", meaning="side along $y$")
m.use(hoops, "c_nom")
m.use(hoops, "d_sc", default=12, meaning="diameter of the hoops")
m.use(hoops, "s_c", default=50, meaning="spacing of the hoops")
for direction in "yz":
    m.input(
        f"legs_{direction}",
        f"n_{direction}",
        f"legs that run along ${direction}$",
        "",
        2,
        slider=(2, 6),
        valid=f"2 <= legs_{direction} <= 100",
        whole=True,
        why="Legs are counted, and one closed hoop already has two each way.",
    )
m.use(hoops, "n_bars", "d_s", "f_cd", "f_sd")

m.use(hoops, "A_sx", "A_leg")
m.use(section, "A_c")
for side in "ab":
    m.step(
        f"{side}_c",
        f"{side}_c",
        f"side of the core, parallel to ${side}$",
        "mm",
        f"{side} - 2 * c_nom - d_sc",
        source=LECTURE,
        slips={"the core reaches to the axis of the hoop, not to its outside": f"{side} - 2 * c_nom"},
    )
m.step(
    "N_gross",
    r"N_{\mathrm{gross}}",
    "resistance of the whole section",
    "kN",
    "A_c * f_cd + A_sx * (f_sd - f_cd)",
    source=LECTURE,
    shortcuts={"the gross area of the concrete": "A_c * f_cd + A_sx * f_sd"},
)
for direction, face in (("y", "a_c"), ("z", "b_c")):
    m.step(
        f"rho_{direction}",
        rf"\rho_{direction}",
        f"ratio of the legs along ${direction}$",
        "%",
        f"legs_{direction} * A_leg / ({face} * s_c)",
        source=LECTURE,
        slips={"only one leg was counted": f"A_leg / ({face} * s_c)"},
    )
m.step(
    "rho_t",
    r"\rho_t",
    "governing ratio of the hoops",
    "%",
    "min(rho_y, rho_z)",
    source=LECTURE,
    slips={
        "the larger ratio was taken, but the smaller pressure governs": "max(rho_y, rho_z)",
        "both directions were added, but the smaller pressure governs": "rho_y + rho_z",
    },
)
m.step(
    "sigma_1",
    r"\sigma_1",
    "lateral stress, as a mean over the core",
    "MPa",
    "-rho_t * f_sd * (1 - s_c / a_c) * (1 - s_c / b_c)",
    source=LECTURE,
    slips={
        "the spacing was ignored, which is not allowed in design": "-rho_t * f_sd",
        "the rim was deducted in one direction only": "-rho_t * f_sd * (1 - s_c / a_c)",
    },
)
confinement.add_confined_strength(m, smeared="rho_t * f_sd")
m.step(
    "N_core",
    r"N_{\mathrm{core}}",
    "resistance of the confined core",
    "kN",
    "a_c * b_c * f_cd3 + A_sx * (f_sd - f_cd)",
    source=LECTURE,
    shortcuts={"the bars' area deducted at the confined strength": "a_c * b_c * f_cd3 + A_sx * (f_sd - f_cd3)"},
    slips={"the cover was counted, but it has spalled": "A_c * f_cd3 + A_sx * (f_sd - f_cd)"},
)
confinement.add_resistance(m)
m.step(
    "B",
    "B",
    "auxiliary length",
    "mm",
    "(a_c + b_c + (A_c - a_c * b_c) * f_cd / (k * rho_t * s_c * f_sd)) / 2",
    source="Derived here",
)
m.step(
    "s_pays",
    r"s_c^{*}",
    "spacing below which the core governs",
    "mm",
    "B - sqrt(B^2 - a_c * b_c)",
    source="Derived here",
)

m.refuse("min(a_c, b_c) <= d_sc", "c_nom", "No core is left: the cover and the hoop fill the section of {a} by {b}.")
m.refuse(
    "s_c >= min(a_c, b_c)",
    "s_c",
    "The pitch of the hoops must be smaller than both sides of the core, {a_c} and {b_c}, or nothing is confined.",
)
m.refuse("d_s > min(a_c, b_c) - d_sc", "d_s", "The bars do not fit inside the hoop of {a_c} by {b_c}.")
m.refuse("(legs_y - 1) * d_sc > a_c", "legs_y", "The legs do not fit side by side across the core's {a_c}.")
m.refuse("(legs_z - 1) * d_sc > b_c", "legs_z", "The legs do not fit side by side across the core's {b_c}.")
confinement.add_limits(m, inside="(a_c - d_sc) * (b_c - d_sc)")
m.warn(
    "n_bars * d_s > 2 * (a_c + b_c - 2 * d_sc - 2 * d_s)",
    "n_bars",
    "The bars do not fit side by side in one layer inside the hoop.",
)

m.feature(inputs="s_c d_sc a b legs_y legs_z", results="f_cd3 eps_cd3 N_gross N_core N_Rd")
m.preset("Example 1 with hoops at 50 mm")
m.preset("Example 1 with hoops at 100 mm", s_c=100)
m.preset("Oblong column with cross ties", a=600, b=350, legs_y=4, s_c=75, n_bars=10)

# The section is at the origin and a cut along the axis is to its right. Between two hoops the pressure spreads at 45°.
m.variable("i", "i", "number of a leg or a hoop", "")
m.variable("x", "x", "height", "mm")
m.define(
    size="max(a, b)",
    axis="b + 0.15 * size",
    to_hoop="abs(x - s_c * floor(x / s_c + 0.5))",
    levels="floor(size / (2 * s_c))",
    leg_z="a_c * ((i - 1) / (legs_y - 1) - 0.5)",
    leg_y="b_c * ((i - 1) / (legs_z - 1) - 0.5)",
)
HEIGHT, LEVELS = ("x", "-size/2", "size/2"), ("i", "-levels", "levels")
m.draw(
    "column",
    "Column",
    "The section and a cut along the axis, to scale. Midway between two hoops, a rim half as wide as their spacing is "
    "not confined. Below, the resistances of the whole section and of the core.",
    marks.drawing(
        marks.rectangle(("-b/2", "-a/2"), ("b/2", "a/2"), colour="concrete", fill=1),
        marks.rectangle(
            ("(s_c - b_c) / 2", "(s_c - a_c) / 2"),
            ("(b_c - s_c) / 2", "(a_c - s_c) / 2"),
            colour="teal",
            fill=0.4,
            width=0,
        ),
        marks.line(("-b_c/2", "leg_z"), ("b_c/2", "leg_z"), each=("i", 1, "legs_y"), colour="blue"),
        marks.line(("leg_y", "-a_c/2"), ("leg_y", "a_c/2"), each=("i", 1, "legs_z"), colour="blue"),
        *bars_round_rectangle(m, "b_c - d_sc - d_s", "a_c - d_sc - d_s"),
        marks.note(0, "a/2", "$b$ along $y$", "above"),
        marks.rectangle(("axis - b/2", "-size/2"), ("axis + b/2", "size/2"), colour="concrete", fill=1),
        *(
            marks.curve(
                f"axis {side} (b_c/2 - to_hoop if abs(x) < size/2 else 0)",
                "x",
                HEIGHT,
                breaks=["-0.4999 * size", "0.4999 * size"],
                points=240,
                colour="teal",
                fill=0.4,
                width=0,
            )
            for side in "+-"
        ),
        marks.line(("axis - b_c/2", "i * s_c"), ("axis + b_c/2", "i * s_c"), each=LEVELS, colour="blue", width=1),
        *(
            marks.circle((f"axis {side} b_c/2", "i * s_c"), "d_sc / 2", each=LEVELS, colour="blue", fill=1)
            for side in "+-"
        ),
        marks.note("axis", "size/2", "$s_c$ = {s_c}", "above"),
        x=Axis(limits=("axis/2 - 1.1 * size", "axis/2 + 1.1 * size")),
        y=Axis(limits=("-0.52 * size", "0.66 * size")),
    ),
    confinement.both_resistances(include=7e6),
)
confinement.draw_pitch(m, core="min(a_c, b_c)")
confinement.draw_mohr_circles(m)

m.define(
    push_y="size * (0.05 + 0.35 * rho_y / (rho_y + 0.015))",
    push_z="size * (0.05 + 0.35 * rho_z / (rho_z + 0.015))",
)
ARROWS = ("i", -2, 2)
m.draw(
    "pressure",
    "Pressures",
    "The core with its legs. Those that run along y press on the two faces that they join, and so do those along z. "
    "The smaller of the two pressures sets the strength.",
    marks.drawing(
        marks.rectangle(("-b_c/2", "-a_c/2"), ("b_c/2", "a_c/2"), colour="teal", fill=0.3, width=0),
        marks.line(("-b_c/2", "leg_z"), ("b_c/2", "leg_z"), each=("i", 1, "legs_y"), colour="blue", width=3),
        marks.line(("leg_y", "-a_c/2"), ("leg_y", "a_c/2"), each=("i", 1, "legs_z"), colour="purple", width=3),
        *(
            marks.arrow(
                (f"{side}(b_c/2 + push_y)", "i * a_c/5"), (f"{side}b_c/2", "i * a_c/5"), each=ARROWS, colour="blue"
            )
            for side in ("", "-")
        ),
        *(
            marks.arrow(
                ("i * b_c/5", f"{side}(a_c/2 + push_z)"), ("i * b_c/5", f"{side}a_c/2"), each=ARROWS, colour="purple"
            )
            for side in ("", "-")
        ),
        marks.note(0, "a_c/2 + push_z", r"$\rho_z$ = {rho_z}", "above", colour="purple"),
        marks.note("b_c/2", "-a_c/2 - 0.08 * size", r"$\rho_y$ = {rho_y}", "right", colour="blue"),
        x=Axis(limits=("-0.95 * size", "0.95 * size")),
        y=Axis(limits=("-0.8 * size", "0.9 * size")),
    ),
)
