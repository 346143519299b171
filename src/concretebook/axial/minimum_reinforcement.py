"""The least steel that survives the first crack, and the least that keeps cracks under restraint to a given width."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.axial._as_drawn import concrete_class
from concretebook.axial._inputs import common

LECTURE = "Kaufmann (2023), minimum reinforcement"

minimum_reinforcement = m = Calculator(
    "minimum-reinforcement",
    "Minimum reinforcement",
    "The reinforcement that a restrained wall needs against brittle failure and for a given crack width.",
)

m.use(common, "t")
m.use(common, "d_s", default=16)
m.use(common, "f_ctm")
m.input(
    "k_ct",
    "k_{ct}",
    "factor for a high tensile strength",
    "",
    1,
    slider=(1, 1.3),
    valid="0.2 <= k_ct <= 2",
    increment=0.05,
    why="It is 1 as a rule, and 1.3 where a high tensile strength harms adjoining members.",
)
m.use(common, "E_c", "E_s", "f_sd")
m.input(
    "w_lim",
    r"w_{\mathrm{lim}}",
    "admissible crack width",
    "mm",
    0.3,
    slider=(0.1, 0.7),
    valid="0.01 <= w_lim <= 5",
    increment=0.01,
    why="No structure is designed for finer or wider cracks.",
)

m.use(common, "n")
m.step(
    "k_t",
    "k_t",
    "size factor",
    "",
    "1 / (1 + 0.5 * t / 1000)",
    source=f"{LECTURE}, after SIA 262:2013",
    empirical=True,
    slips={"the thickness was put in millimetres, not metres": "1 / (1 + 0.5 * t)"},
)
m.step(
    "f_ctd", "f_{ctd}", "design tensile strength", "MPa", "k_t * k_ct * f_ctm", source=f"{LECTURE}, after SIA 262:2013"
)
m.step(
    "rho_min",
    r"\rho_{\mathrm{min}}",
    "ratio against yielding",
    "%",
    "f_ctd / (f_sd - f_ctd * (n - 1))",
    source=LECTURE,
    shortcuts={"the approximation for a small ratio": "f_ctd / f_sd"},
)
m.step(
    "rho_w_approx",
    r"\rho_{\mathrm{app}}",
    "ratio for the width, approximately",
    "%",
    "sqrt(d_s * f_ctd / (8 * E_s * w_lim))",
    source=LECTURE,
)
m.step(
    "rho_w",
    r"\rho_{\mathrm{lim}}",
    "ratio for the width",
    "%",
    "2 / (2 - n + sqrt(n^2 + 32 * E_s * w_lim / (d_s * f_ctd)))",
    source="Derived here",
    shortcuts={"the approximation for a small ratio": "rho_w_approx"},
)
m.step("rho_req", r"\rho_{\mathrm{req}}", "required ratio", "%", "max(rho_min, rho_w)", source="The larger of the two")
m.step(
    "s_req",
    r"s_{\mathrm{req}}",
    "largest bar spacing, with a layer on each face",
    "mm",
    "2 * pi * d_s^2 / (4 * rho_req * t)",
    source="Geometry",
)
m.step(
    "sigma_s_adm",
    r"\sigma_{s,\mathrm{adm}}",
    "admissible steel stress",
    "MPa",
    "min(f_sd, sqrt(8 * f_ctd * E_s * w_lim / d_s))",
    source=LECTURE,
)
m.step(
    "sigma_s_adm_sia",
    r"\sigma_{s,\mathrm{SIA}}",
    "admissible stress in the form of SIA 262, before any cap",
    "MPa",
    "sqrt(9 * f_ctm * E_s * w_lim / d_s)",
    source="SIA 262 as secondary sources give it; not checked against the code's text",
)

m.refuse(
    "f_sd <= n * f_ctd", "f_sd", "The bars would yield before the concrete cracks at {f_ctd}, however many there were."
)
m.refuse("rho_min > 0.1", "f_sd", "Steel this weak would have to fill {rho_min} of the section, and 10 % is the limit.")
m.refuse(
    "rho_w > 0.1",
    "w_lim",
    "It would need a ratio of {rho_w}, and 10 % is the limit. Use thinner bars, or allow wider cracks.",
)
m.refuse("2 * d_s >= t", "d_s", "A layer on each face does not fit into a thickness of {t}.")
m.warn("rho_req > 0.03", "d_s", "Above a ratio of 3 % the concrete round the bars may split. Use thinner bars.")
m.warn("s_req < 3 * d_s", "d_s", "At a spacing of {s_req} the bars are too close for one layer on each face.")
m.warn(
    "s_req > 300",
    "d_s",
    "A spacing of {s_req} leaves wide stretches of plain concrete, which the model does not see. Use thinner bars.",
)

m.alternative(concrete_class, "f_ctm", "E_c")
m.feature(inputs="w_lim d_s t f_ctm k_ct", results="rho_min rho_w s_req sigma_s_adm")
m.preset("Example 2: wall of 300 mm, cracks of 0.3 mm")
m.preset("Fine cracks: 0.2 mm, bars of 12 mm", w_lim=0.2, d_s=12)
m.preset("Wide cracks allowed: 0.7 mm", w_lim=0.7, d_s=12)

m.variable("i", "i", "number of a bar", "")
m.define(cover="min(40 + d_s/2, t/4)", drawn="min(ceil(max(1000, 3 * t) / s_req), 150)", strip="s_req * drawn")
m.define(thickest="max(40, d_s)")
WIDTHS = (0.1, 0.2, 0.7)
DIAMETERS = ("d_s", "min(6, d_s)", "thickest")
DIAMETER = Axis(r"Bar diameter $\varnothing$", "mm")

m.draw(
    "ratio",
    "Steel needed",
    "A section through the wall with the bars that it needs. Below, both required ratios against the bar diameter: "
    "that against "
    "yielding is constant, and that for the crack width grows with the diameter.",
    marks.drawing(
        marks.rectangle((0, 0), ("strip", "t"), colour="concrete", fill=1),
        *(
            marks.circle(
                ("(i - 0.5) * s_req", y),
                "d_s / 2",
                each=("i", 1, "drawn"),
                colour="blue",
                fill=1,
            )
            for y in ("cover", "t - cover")
        ),
        marks.note("strip / 2", "t", r"$\varnothing$ {d_s} at {s_req}", "above"),
        y=Axis(include=("t + strip / 10",)),
        size=0.55,
    ),
    marks.graph(
        DIAMETER,
        Axis("Reinforcement ratio", "%", include=(0, 0.02)),
        marks.curve("d_s", "rho_min", DIAMETERS, points=2, colour="grey", dash="dashed", label="against yielding"),
        marks.curve("d_s", "rho_w", DIAMETERS, points=30, colour="blue", label="for {w_lim}"),
        marks.point("d_s", "rho_req", colour="red"),
    ),
)

m.draw(
    "stress",
    "Admissible stress",
    "The admissible steel stress against the bar diameter for several crack widths. It falls with the root of the "
    "diameter, and is capped at the yield stress.",
    marks.graph(
        Axis(r"Bar diameter $\varnothing$", "mm", include=("1.25 * thickest",)),
        Axis(r"$\sigma_{s,\mathrm{adm}}$", "MPa", include=(0, 500)),
        *(marks.curve("d_s", "sigma_s_adm", DIAMETERS, at={"w_lim": w}, colour="grey", width=1) for w in WIDTHS),
        *(
            marks.note(
                "thickest",
                f"sigma_s_adm(d_s=thickest, w_lim={w})",
                f"{w} mm",
                "right",
                colour="grey",
                when=f"abs(ln(w_lim / {w})) > 0.25",
            )
            for w in WIDTHS
        ),
        marks.curve(
            "d_s",
            "sigma_s_adm_sia if sigma_s_adm_sia <= f_sd else nan",
            DIAMETERS,
            colour="orange",
            dash="dashed",
            label="SIA form",
            label_at=0.7,
        ),
        marks.curve("d_s", "sigma_s_adm", DIAMETERS, colour="blue"),
        marks.note("thickest", "sigma_s_adm(d_s=thickest)", "{w_lim}", "right", colour="blue"),
        marks.point("d_s", "sigma_s_adm", colour="red"),
    ),
)
