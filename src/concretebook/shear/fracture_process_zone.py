"""Residual tension across a narrow crack, by four softening laws of equal fracture energy."""

from concretebook.authoring import Axis, Calculator, Colour, Dash, marks
from concretebook.shear._inputs import common, reported

fracture_process_zone = m = Calculator(
    "fracture-process-zone",
    "Tension across a narrow crack",
    "The stress that a crack still carries near its tip, by four softening laws.",
)

m.input(
    "w",
    "w",
    "crack opening",
    "mm",
    0.03,
    slider=(0, 0.3),
    valid="0 <= w <= 50",
    increment=0.002,
    why="A crack cannot close beyond zero, and a wider gap is no crack.",
)
m.use(common, "f_c", "f_ct", "G_f", "l_ch")

MODEL_CODE = reported("fib Model Code 2010", "2.23")
m.step(
    "w_1",
    "w_1",
    "opening at the kink of the Model Code's law",
    "mm",
    "G_f / f_ct",
    source=MODEL_CODE,
    slips={"this is where the linear law ends": "2 * G_f / f_ct"},
)
m.step(
    "sigma_hillerborg",
    r"\sigma_{\mathrm{Hi}}",
    "stress by Hillerborg's linear law",
    "MPa",
    "f_ct * max(1 - w / (2 * w_1), 0)",
    source=reported("Hillerborg", "2.20"),
)
m.step(
    "sigma_reinhardt",
    r"\sigma_{\mathrm{Re}}",
    "stress by Reinhardt's power law",
    "MPa",
    "f_ct * max(1 - (w / (4.226 * w_1))^0.31, 0)",
    source=reported("Reinhardt", "2.21"),
)
HORDIJK = reported("Hordijk", "2.22")
m.step("t", "t", "opening over that at the end of Hordijk's law", "", "w / (5.14 * w_1)", source=HORDIJK)
m.step(
    "sigma_hordijk",
    r"\sigma_{\mathrm{Ho}}",
    "stress by Hordijk's law",
    "MPa",
    "f_ct * ((1 + (3 * t)^3) * exp(-6.93 * t) - 28 * t * exp(-6.93)) if t < 1 else 0",
    source=HORDIJK + ", with a product in the cubed term",
)
m.step(
    "sigma_mc2010",
    r"\sigma_{\mathrm{MC}}",
    "stress by the Model Code's bilinear law",
    "MPa",
    "f_ct * max(1 - 0.8 * w / w_1, 0.25 - 0.05 * w / w_1, 0)",
    source=MODEL_CODE,
    slips={"beyond the kink the flat line applies": "f_ct * max(1 - 0.8 * w / w_1, 0)"},
)

m.share_limits(common)
m.feature(inputs="w f_ct f_c", results="G_f w_1 l_ch sigma_mc2010")
m.preset("Near the tip")
m.preset("On the tail", w=0.15)
m.preset("Strong concrete", f_c=80, f_ct=4.8)

LAWS: dict[str, tuple[str, Colour, Dash, float, float]] = {
    "sigma_hillerborg": ("Hillerborg", "blue", "dashdot", 2, 0.45),
    "sigma_reinhardt": ("Reinhardt", "green", "dashed", 4.226, 0.45),
    "sigma_hordijk": ("Hordijk", "purple", "dotted", 5.14, 0.8),
}
m.variable("u", "u", "position along a curve", "")
OPENINGS = ("w", 0, "5 * w_1")
m.draw(
    "laws",
    "Four laws",
    "Stress against crack opening by four laws. All start at the tensile strength and enclose the same area, the "
    "fracture energy, which is shaded for the Model Code's law.",
    marks.graph(
        Axis("Crack opening $w$", "mm", include=(0, 0.3)),
        Axis(r"Stress $\sigma$", "MPa", include=(0, 3)),
        marks.band("w", 0, "sigma_mc2010", OPENINGS, breaks=["w_1"], points=2, colour="orange", switch="MC2010"),
        marks.note("1.15 * w_1", "0.08 * f_ct", "$G_F$", colour="orange", switch="MC2010"),
        *(
            marks.curve(
                f"{end} * w_1 * u^2",
                f"{key}(w={end} * w_1 * u^2)",
                ("u", 0, 1),
                colour=colour,
                dash=dash,
                label=name,
                label_at=place,
                switch=name,
            )
            for key, (name, colour, dash, end, place) in LAWS.items()
        ),
        marks.curve(
            "w",
            "sigma_mc2010",
            OPENINGS,
            breaks=["w_1"],
            points=2,
            colour="orange",
            label="MC2010",
            label_at=0.6,
            switch="MC2010",
        ),
        marks.vline("w"),
        marks.point("w", "sigma_mc2010", colour="red", switch="MC2010"),
    ),
)

# The faces are straight, so the opening grows in proportion to the distance u from the tip.
m.define(gap="0.8 * w / (w + 0.2)", bridged="min(1, 5 * w_1 / max(w, 1e-9))")
m.draw(
    "tip",
    "Crack tip",
    "A wedge-shaped crack whose mouth has the chosen opening. Below, the tension across it falls from the tensile "
    "strength at the tip, and vanishes where the crack is too wide.",
    marks.drawing(
        marks.polygon(
            (-0.2, -1), (1, -1), (1, "-gap"), (0, 0), (1, "gap"), (1, 1), (-0.2, 1), colour="concrete", fill=1
        ),
        marks.polygon((0, 0), ("bridged", "gap * bridged"), ("bridged", "-gap * bridged"), colour="orange", fill=0.7),
        marks.note(0, 0, "tip", "left"),
        marks.note(0.8, 1.05, "mouth: {w}", "above"),
        y=Axis(limits=(-1.1, 1.7)),
        share_x=True,
        size=0.7,
    ),
    marks.graph(
        Axis("From the tip to the mouth", limits=(-0.2, 1.05), ticks={0: "tip", 1: "mouth"}),
        Axis(r"Stress $\sigma$", "MPa", include=(0, 3)),
        marks.hline("f_ct", label="$f_{ct}$"),
        marks.band(
            "u",
            0,
            "sigma_mc2010(w=u * w)",
            ("u", 0, 1),
            breaks=["w_1 / max(w, 1e-9)", "bridged"],
            points=2,
            colour="orange",
            fill=0.4,
            width=1.5,
        ),
    ),
)
