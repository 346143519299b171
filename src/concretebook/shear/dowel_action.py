"""The transverse force that the tension bars carry until the concrete splits along them, by four laws."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, marks
from concretebook.shear._inputs import common, reported

dowel_action = m = Calculator(
    "dowel-action",
    "Dowel action",
    "The shear force that one layer of bars carries across a crack before the concrete splits.",
)

m.use(common, "b_w", slider=(120, 400))
m.use(common, "d", slider=(200, 1000))
m.use(common, "n_b", "d_b")
m.input(
    "c_b",
    "c_b",
    "clear cover below the bars",
    "mm",
    32,
    slider=(15, 60),
    valid="1 <= c_b <= 500",
    increment=1,
    why="Bars need some cover, and none is thicker.",
)
m.use(common, "f_c", "f_ct")

m.use(common, "b_n")
m.step("rho_l", r"\rho_l", "ratio of tension bars", "%", "n_b * pi * d_b^2 / (4 * b_w * d)", source="Definition")
m.use(common, "f_cube")
m.step(
    "V_baumann",
    r"V_{\mathrm{B}}",
    "dowel force by Baumann and Rüsch",
    "kN",
    "1.64 * b_n * d_b * cbrt(f_cube)",
    source=reported("Baumann and Rüsch", "2.1") + ", with the cube strength as in its table 5.5",
    empirical=True,
    slips={"this law takes the cube strength": "1.64 * b_n * d_b * cbrt(f_c)"},
)
m.step(
    "V_taylor",
    r"V_{\mathrm{T}}",
    "dowel force by Taylor",
    "kN",
    "9100 + 0.1 * b_n^2 * f_ct",
    source=reported("Taylor", "2.2") + ", converted to N",
    empirical=True,
)
m.step(
    "V_reineck",
    r"V_{\mathrm{Re}}",
    "dowel force by Reineck",
    "kN",
    "1.4 * rho_l^(8/9) * cbrt(f_c) * b_w * d / cbrt(d / 1000)",
    source=reported("Reineck", "2.3") + "; the depth in metres under the root is from general knowledge",
    empirical=True,
)
VINTZELEOU = "Vintzeleou and Tassios"
m.step(
    "V_vintzeleou_side",
    r"V_{\mathrm{side}}",
    "force that splits the plane of the bars",
    "kN",
    "2 * b_n * d_b * f_ct",
    source=reported(VINTZELEOU, "2.4"),
    slips={"only the concrete beside the bars can carry tension": "2 * b_w * d_b * f_ct"},
)
m.step(
    "V_vintzeleou_bottom",
    r"V_{\mathrm{bottom}}",
    "force that breaks out the cover",
    "kN",
    "5 * n_b * c_b^2 * d_b * f_ct / (0.66 * c_b + d_b)",
    source=reported(VINTZELEOU, "2.5"),
)
m.step(
    "V_vintzeleou",
    r"V_{\mathrm{V}}",
    "dowel force by Vintzeleou and Tassios",
    "kN",
    "min(V_vintzeleou_side, V_vintzeleou_bottom)",
    source="Our choice: the weaker of the two governs",
)

m.share_limits(common)
m.warn(
    "b_n > 250",
    "b_w",
    "Taylor's law was fitted to small beams. It grows with the square of the net width, here {b_n}, and is too "
    "high for wide ones.",
)

m.feature(inputs="d_b n_b b_w c_b f_ct", results="V_baumann V_taylor V_reineck V_vintzeleou")
m.preset("The Vienna section")
m.preset("Vienna, mix QSCC40", f_c=56.6, f_ct=3.33)
m.preset("A wide beam with thin cover", b_w=400, d=300, n_b=2, d_b=20, c_b=20, f_c=30)

m.variable("i", "i", "number of a bar", "")
m.define(
    bar="b_n / (n_b + 1) * i + d_b * (i - 0.5)",
    level="c_b + d_b/2",
    top="level + max(0.35 * b_w, 50)",
    thickest="min(max(32, d_b), b_w / n_b)",
)
BARS, SIDE = ("i", 1, "n_b"), "V_vintzeleou_side <= V_vintzeleou_bottom"
m.draw(
    "section",
    "Splitting",
    "The bottom of the section. The bars press downwards, and the concrete splits either in their plane or through the "
    "cover below them. The weaker of the two is drawn as a full line.",
    marks.drawing(
        marks.rectangle((0, 0), ("b_w", "top"), colour="concrete", fill=1),
        marks.line((0, "level"), ("b_w", "level"), colour="red", width=4, when=SIDE),
        marks.line((0, "level"), ("b_w", "level"), colour="grey", dash="dashed", when=f"not {SIDE}"),
        marks.line(("bar", 0), ("bar", "level"), each=BARS, colour="red", width=4, when=f"not {SIDE}"),
        marks.line(("bar", 0), ("bar", "level"), each=BARS, colour="grey", dash="dashed", when=SIDE),
        marks.circle(("bar", "level"), "d_b/2", each=BARS, colour="blue", fill=1),
        marks.arrow(("bar", "level + d_b/2 + 0.5 * (top - level)"), ("bar", "level + d_b/2"), each=BARS),
        marks.note("b_w/2", "top", "split in the plane of the bars: {V_vintzeleou_side}", "above"),
        marks.note("b_w/2", 0, "split through the cover: {V_vintzeleou_bottom}", "below"),
        y=Axis(include=("-0.2 * top", "1.2 * top")),
    ),
)

LAWS: dict[str, tuple[str, Colour, Dash]] = {
    "V_baumann": ("Baumann", "blue", "solid"),
    "V_taylor": ("Taylor", "gold", "dashdot"),
    "V_reineck": ("Reineck", "purple", "dotted"),
    "V_vintzeleou": ("Vintzeleou", "green", "dashed"),
}
m.draw(
    "laws",
    "Four laws",
    "Dowel force against bar diameter by four laws. Two of them peak where the bars take up half of the width.",
    marks.graph(
        Axis(r"Bar diameter $\varnothing$", "mm", include=(5, 32)),
        Axis("Dowel force", "kN", include=(0, 15000)),
        marks.vline("d_b"),
        *(
            mark
            for key, (name, colour, dash) in LAWS.items()
            for mark in (
                marks.curve(
                    "d_b", key, ("d_b", "min(6, d_b)", "thickest"), colour=colour, dash=dash, label=name, switch=name
                ),
                marks.point("d_b", key, colour=colour, switch=name),
            )
        ),
    ),
)
