"""A round column confined by a spiral, after Kaufmann (2023)."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.axial import _confinement as confinement
from concretebook.axial._confinement import LECTURE, hoops

confined_circular = m = Calculator(
    "confined-circular",
    "A round column with a spiral",
    "Lateral pressure, strength and ductility of a confined core, and the pitch at which the spiral starts to pay.",
)

m.input(
    "D",
    "D",
    "diameter of the column",
    "mm",
    700,
    slider=(300, 1200),
    valid="20 <= D <= 20000",
    increment=10,
    why="No concrete column is smaller or larger.",
)
m.use(hoops, "c_nom")
m.use(hoops, "d_sc", meaning="diameter of the spiral's bar")
m.use(hoops, "s_c")
m.use(hoops, "n_bars", default=12)
m.use(hoops, "d_s", default=22)
m.use(hoops, "f_cd", "f_sd")

m.use(hoops, "A_sx", "A_leg")
m.step("A_c", "A_c", "gross area of the section", "mm²", "pi * D^2 / 4", source="Geometry")
m.step(
    "d_c",
    "d_c",
    "diameter of the core",
    "mm",
    "D - 2 * c_nom - d_sc",
    source=LECTURE,
    slips={
        "the core reaches to the axis of the spiral, not to its outside": "D - 2 * c_nom",
        "the cover was deducted on one side only": "D - c_nom - d_sc",
    },
)
m.step("A_core", r"A_{\mathrm{core}}", "area of the core", "mm²", "pi * d_c^2 / 4", source="Geometry")
m.step(
    "N_gross",
    r"N_{\mathrm{gross}}",
    "resistance of the whole section",
    "kN",
    "(A_c - A_sx) * f_cd + A_sx * f_sd",
    source=LECTURE,
    shortcuts={"the gross area of the concrete": "A_c * f_cd + A_sx * f_sd"},
)
m.step(
    "omega_c",
    r"\omega_c",
    "mechanical ratio of the spiral",
    "",
    "2 * A_leg * f_sd / (s_c * d_c * f_cd)",
    source=LECTURE,
    slips={"a cut through the column meets each turn twice": "A_leg * f_sd / (s_c * d_c * f_cd)"},
)
m.step(
    "sigma_1",
    r"\sigma_1",
    "lateral stress",
    "MPa",
    "-omega_c * f_cd * (1 - s_c / d_c)",
    source=LECTURE,
    slips={"the pitch was ignored, which is not allowed in design": "-omega_c * f_cd"},
)
confinement.add_confined_strength(m, smeared="omega_c * f_cd")
m.step(
    "N_core",
    r"N_{\mathrm{core}}",
    "resistance of the confined core",
    "kN",
    "(A_core - A_sx) * f_cd3 + A_sx * f_sd",
    source=LECTURE,
    shortcuts={"the bars' area deducted at the unconfined strength": "A_core * f_cd3 + A_sx * (f_sd - f_cd)"},
    slips={"the cover was counted, but it has spalled": "(A_c - A_sx) * f_cd3 + A_sx * f_sd"},
)
confinement.add_resistance(m)
m.step(
    "s_pays",
    r"s_c^{*}",
    "pitch below which the core governs",
    "mm",
    "d_c / (1 + (A_c - A_core) / (A_core - A_sx) * f_cd * d_c^2 / (2 * k * A_leg * f_sd))",
    source="Derived here",
)

SMEARED = "Kaufmann (2023); not allowed in design"
m.step(
    "f_cd3_smeared",
    r"\bar{f}_{cd3}",
    "confined strength if the pitch is ignored",
    "MPa",
    m.borrow("f_cd3", k="k", sigma_1="-omega_c * f_cd", omega_c="omega_c"),
    also="f_cd * (1 + k * omega_c)",
    source=SMEARED,
)
m.step(
    "eps_cd3_smeared",
    r"\bar{\varepsilon}_{cd3}",
    "shortening if the pitch is ignored",
    "‰",
    m.borrow("eps_cd3", f_cd3="f_cd3_smeared"),
    source=SMEARED,
)
m.step(
    "N_core_smeared",
    r"\bar{N}_{\mathrm{core}}",
    "resistance of the core if the pitch is ignored",
    "kN",
    m.borrow("N_core", f_cd3="f_cd3_smeared", A_core="A_core", A_sx="A_sx"),
    source=SMEARED,
)

m.refuse("d_c <= d_sc", "c_nom", "No core is left: the cover and the spiral fill the whole diameter of {D}.")
m.refuse("s_c >= d_c", "s_c", "The pitch must be smaller than the core's diameter of {d_c}, or nothing is confined.")
m.refuse("d_s > d_c - d_sc", "d_s", "The bars do not fit inside the spiral, whose diameter is {d_c}.")
confinement.add_limits(m, inside="pi * (d_c - d_sc)^2 / 4")
m.define(ring="(d_c - d_sc - d_s) / 2")
m.warn(
    "n_bars > 1 and 2 * ring * sin(180 / n_bars) < d_s",
    "n_bars",
    "The bars do not fit side by side in one ring inside the spiral.",
)

m.feature(inputs="s_c d_sc D c_nom f_cd", results="f_cd3 eps_cd3 N_gross N_core N_Rd")
m.preset("Round column of the lecture")
m.preset("Wide pitch: 200 mm", s_c=200)
m.preset("Thin column: 400 mm", D=400, n_bars=8, d_s=20, d_sc=10)

# The section is at the origin and a cut along the axis is to its right. Between two turns the confined concrete narrows
# to a waist, whose area is the share 1 - s_c/d_c of the core.
m.variable("i", "i", "number of a bar, a turn or an arrow", "")
m.variable("z", "z", "height", "mm")
m.define(
    waist="d_c * sqrt(1 - s_c / d_c)",
    axis="1.15 * D",
    between="z / s_c - floor(z / s_c)",
    bulge="d_c / 2 - 2 * (d_c - waist) * between * (1 - between)",
    turns="floor(D / (2 * s_c))",
)
HEIGHT, TURNS = ("z", "-D/2", "D/2"), ("i", "-turns", "turns")
m.draw(
    "column",
    "Column",
    "The section and a cut along the axis, to scale. The confined concrete arches from one turn of the spiral to the "
    "next, and the cover lies outside it. Below, the resistances of the whole section and of the core.",
    marks.drawing(
        marks.circle((0, 0), "D / 2", colour="concrete", fill=1),
        marks.circle((0, 0), "waist / 2", colour="teal", fill=0.4, width=0),
        marks.circle((0, 0), "d_c / 2", colour="blue", width=2),
        marks.circle(
            ("ring * sin(360 * i / n_bars)", "ring * cos(360 * i / n_bars)"),
            "d_s / 2",
            each=("i", 1, "n_bars"),
            colour="blue",
            fill=1,
            width=0,
        ),
        marks.note(0, "D / 2", "$d_c$ = {d_c}", "above"),
        marks.rectangle(("axis - D/2", "-D/2"), ("axis + D/2", "D/2"), colour="concrete", fill=1),
        *(
            marks.curve(
                f"axis {side} (bulge if abs(z) < D/2 else 0)",
                "z",
                HEIGHT,
                breaks=["-0.4999 * D", "0.4999 * D"],
                points=200,
                colour="teal",
                fill=0.4,
                width=0,
            )
            for side in "+-"
        ),
        marks.line(("axis - d_c/2", "i * s_c"), ("axis + d_c/2", "i * s_c"), each=TURNS, colour="blue", width=0.7),
        *(
            marks.circle((f"axis {side} d_c/2", "i * s_c"), "d_sc / 2", each=TURNS, colour="blue", fill=1)
            for side in "+-"
        ),
        marks.note("axis", "D / 2", "$s_c$ = {s_c}", "above"),
        x=Axis(limits=("-0.52 * D", "1.67 * D")),
        y=Axis(limits=("-0.52 * D", "0.66 * D")),
    ),
    confinement.both_resistances(include=19e6),
)

m.define(
    hoop_force="A_leg * f_sd",
    pull="0.15 + 0.6 * hoop_force / (hoop_force + 60000)",
    push="0.1 + 0.7 * omega_c * f_cd / (omega_c * f_cd + 4)",
)
confinement.draw_pitch(m, core="d_c")
confinement.draw_mohr_circles(m)
HALF = ("turn", 0, 180)
m.draw(
    "hoop",
    "Half ring",
    "Half of one turn of the spiral with the concrete inside it, cut free. The two cut ends of the bar pull, and the "
    "pressure on the cut through the concrete balances them.",
    marks.drawing(
        marks.curve("cos(turn)", "sin(turn)", HALF, colour="teal", fill=0.3, width=0),
        marks.curve("cos(turn)", "sin(turn)", HALF, colour="blue", width=4),
        *(marks.arrow((side, 0), (side, "-pull"), colour="blue", width=3) for side in (-1, 1)),
        *(marks.note(side, "-pull", r"$A_{\varnothing} f_{sd}$", "below") for side in (-1, 1)),
        marks.arrow(("0.21 * i", "-push"), ("0.21 * i", 0), each=("i", -4, 4), colour="teal"),
        marks.note(0, "-push", r"pressure $p$ on $d_c\,s_c$", "below"),
        marks.dimension((-1, 1.12), (1, 1.12)),
        marks.note(0, 1.14, "$d_c$ = {d_c}", "above"),
        marks.note(0, 0.4, r"$p/f_{cd} = \omega_c$ = {omega_c}"),
        x=Axis(limits=(-1.35, 1.35)),
        y=Axis(limits=(-0.95, 1.35)),
    ),
)
