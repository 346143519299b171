"""The rival lever arms for the shear truss of a girder with two tension chords, after Maurer et al. (2011)."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.prestress._tendon_inputs import shared

MAURER = "Maurer et al. (2011), "

shear_lever_arm = m = Calculator(
    "shear-lever-arm",
    "The lever arm under a draped tendon",
    "A girder with bars and a raised tendon has two tension chords. Five answers to the question of how deep its "
    "truss is.",
)

m.use(shared, "h", default=900, slider=(880, 1200))
m.use(shared, "d_s")
m.input(
    "d_p",
    "d_p",
    "depth of the tendon",
    "mm",
    692,
    slider=("0.3 * h", "d_s"),
    valid="10 <= d_p <= d_s",
    increment=1,
    why="The tendon lies in the section, and no lower than the bars.",
)
m.input(
    "a",
    "a_c",
    "depth of the compression chord",
    "mm",
    75,
    slider=(30, 300),
    valid="0 < a < d_p",
    increment=1,
    why="The compression chord lies in the section, above the tendon.",
)
m.use(shared, "A_s", default=100, slider=(0, 6000), increment=50)
m.use(shared, "A_p", default=2800, slider=(500, 5000))
m.use(shared, "f_y", default=451.3, slider=(400, 550))
m.use(shared, "f_py", default=1189, slider=(1100, 1700))
m.use(
    shared,
    "sigma_pe",
    default=625,
    slider=(0, 1100),
    valid="0 <= sigma_pe < f_py",
    why="The tendon is elastic before the girder is loaded.",
)
m.choice(
    "zone", "concrete round the tendon", {"cracked": "cracked in bending", "compressed": "still compressed"}, "cracked"
)

m.step("F_s", "F_s", "yield force of the bars", "kN", "A_s * f_y", source="Definition")
m.step("F_p", "F_{py}", "yield force of the tendon", "kN", "A_p * f_py", source="Definition")
m.step("z_s", "z_s", "lever arm of the bars", "mm", "d_s - a", source="Geometry")
m.step("z_p", "z_p", "lever arm of the tendon", "mm", "d_p - a", source="Geometry")
m.step(
    "d_m",
    "d_m",
    "mean effective depth",
    "mm",
    "(F_s * d_s + F_p * d_p) / (F_s + F_p)",
    source=MAURER + "eq. 1.34",
    slips={"the depths were weighted by area, not by force": "(A_s * d_s + A_p * d_p) / (A_s + A_p)"},
)
m.step("z_m", "z_m", "lever arm from the mean depth", "mm", "0.9 * d_m", source=MAURER + "eq. 1.33")
m.step("z_09", "z_{0.9}", "lever arm of DIN 1045-1, from the bars", "mm", "0.9 * d_s", source=MAURER + "eq. 1.24")
m.step(
    "z_flex", r"z_{\mathrm{flex}}", "lever arm of bending", "mm", "d_m - a", source="Derived here, for yielding chords"
)
m.step(
    "d_v",
    "d_v",
    "lever arm of CSA A23.3",
    "mm",
    "max(0.9 * d_m, 0.72 * h)",
    source=MAURER + "eq. 1.26",
    slips={"the lower limit of 0.72 h was left out": "0.9 * d_m"},
)
m.step(
    "dF_p",
    r"\Delta F_p",
    "growth of the tendon force",
    "kN",
    [case("cracked", "A_p * (f_py - sigma_pe)", "zone == 'cracked'"), case("compressed", 0)],
    source=MAURER + "section 3.1",
    slips={"this is the whole force; the prestress enters at the anchorage": "F_p"},
)
m.step(
    "z_w",
    "z_w",
    "weighted lever arm",
    "mm",
    [case("cracked", "(F_s * z_s + dF_p * z_p) / (F_s + dF_p)", "zone == 'cracked'"), case("compressed", "z_s")],
    source=MAURER + "section 3.1",
    slips={"the tendon was weighted by its whole force, not by its growth": "(F_s * z_s + F_p * z_p) / (F_s + F_p)"},
)

m.warn(
    "zone == 'compressed' and A_s <= 0", "A_s", "There are no bars, so no chord lies at the depth that $z_w$ refers to."
)

m.feature(inputs="d_p A_s sigma_pe zone", results="z_09 z_m z_flex d_v z_w")
m.preset("Girder TG1, 2.05 m from the support")
m.preset("Girder TG2, 0.85 m from the support", d_s=864, d_p=524, zone="compressed")
m.preset("Girder TP3, straight tendon", d_s=866, d_p=825)
m.preset("Strong bars, high tendon", A_s=3000, f_y=500, d_p=500)

ARMS: dict[str, marks.Style] = {
    "z_09": {"label": "$z_{0.9}$", "colour": "blue", "dash": "dashed"},
    "d_v": {"label": "$d_v$", "colour": "green", "dash": "dashdot"},
    "z_m": {"label": "$z_m$", "colour": "orange", "width": 1.2},
    "z_flex": {"label": r"$z_{\mathrm{flex}}$", "colour": "teal", "dash": "dotted"},
    "z_w": {"label": "$z_w$", "colour": "red", "width": 3},
}
m.draw(
    "arms",
    "Lever arms",
    "A T-section with its compression chord, tendon and bars. Beside it the five lever arms hang from the "
    "compression chord, with their values.",
    marks.drawing(
        marks.polygon(
            (0, 0),
            (1.6, 0),
            (1.6, "-0.2 * h"),
            (1.1, "-0.2 * h"),
            (1.1, "-h"),
            (0.5, "-h"),
            (0.5, "-0.2 * h"),
            (0, "-0.2 * h"),
            colour="concrete",
            fill=1,
        ),
        marks.line((0.8, "-a"), (7, "-a"), colour="teal", width=1.5),
        marks.line((0.8, "-d_p"), (7, "-d_p"), colour="purple", dash="dashed", width=1),
        marks.line((0.8, "-d_s"), (7, "-d_s"), colour="blue", dash="dashed", width=1, when="A_s > 0"),
        marks.point(0.8, "-d_p", colour="purple"),
        *(marks.point(x, "-d_s", colour="blue", when="A_s > 0") for x in (0.63, 0.97)),
        marks.note(0.5, "-d_p", "tendon", "left", colour="purple"),
        marks.note(0.5, "-d_s", "bars", "left", colour="blue", when="A_s > 0 and d_s - d_p > 0.05 * h"),
        marks.note(0.8, "-h", "bars", "below", colour="blue", when="A_s > 0 and d_s - d_p <= 0.05 * h"),
        *(
            mark
            for column, (key, style) in enumerate(ARMS.items())
            for colour in [style["colour"]]
            for mark in (
                marks.rectangle((2.25 + column, "-a"), (2.65 + column, f"-a - {key}"), colour=colour, fill=0.4),
                marks.note(2.45 + column, "-a", style["label"], "above", colour=colour),
                marks.note(2.45 + column, f"-h * {1.03 + 0.06 * (column % 2)}", f"{{{key}}}", "below", colour=colour),
            )
        ),
        to_scale=False,
        x=Axis(limits=(-0.8, 7.2)),
        y=Axis(include=("-1.18 * h", "0.05 * h")),
    ),
)
m.draw(
    "depth",
    "Tendon depth",
    "The five lever arms against the depth of the tendon. They nearly agree for a low tendon, and part as it rises "
    "towards the support.",
    marks.graph(
        Axis("Depth of the tendon $d_p$", "mm", include=("1.2 * d_s",)),
        Axis("Lever arm", "mm", include=(200, "d_s")),
        *(
            marks.curve(
                "d_p",
                key,
                ("d_p", "min(d_p, max(0.3 * h, a))", "d_s"),
                breaks=["(0.8 * h * (F_s + F_p) - F_s * d_s) / F_p"],
                points=2,
                **marks.unlabelled(style),
            )
            for key, style in reversed(ARMS.items())
        ),
        *marks.key(
            list(ARMS.values()),
            ("1.03 * d_s", "0.9 * d_s"),
            sample="0.07 * d_s",
            pitch="0.09 * d_s",
        ),
        marks.vline("d_p"),
        marks.point("d_p", "z_w", colour="red"),
    ),
)
