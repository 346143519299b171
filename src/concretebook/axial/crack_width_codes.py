"""The crack width of EN 1992-1-1:2004, 7.3.4, beside the tension chord's: a tie whose whole section is effective."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial._as_drawn import offer_tie_as_drawn
from concretebook.axial.tension_chord import LECTURE, tension_chord

CODE = "EN 1992-1-1:2004, 7.3.4, with the recommended values; not checked against the code's text"

crack_width_codes = m = Calculator(
    "crack-width-codes",
    "Crack width: Eurocode 2 and the tension chord",
    "The characteristic crack width of Eurocode 2 (2004) beside the bounds of the tension chord model.",
)

m.use(tension_chord, "rho", "d_s")
m.input(
    "c",
    "c",
    "cover to the bar",
    "mm",
    47,
    slider=(15, 80),
    valid="1 <= c <= 300",
    increment=1,
    why="A bar needs some cover, and is never laid deeper.",
)
m.use(tension_chord, "f_ctm", "E_c", "E_s")
m.input(
    "k_t",
    r"k_{t,\mathrm{EC2}}",
    "duration factor (0.6 short, 0.4 long)",
    "",
    0.6,
    slider=(0.4, 0.6),
    valid="0 <= k_t <= 1",
    increment=0.05,
    why="It is the share of the tensile strength that the concrete keeps on average.",
)
m.use(tension_chord, "f_sy", default=500)
m.input(
    "sigma_sr",
    r"\sigma_{sr}",
    "steel stress at a crack",
    "MPa",
    300,
    slider=(0, "f_sy"),
    valid="0 <= sigma_sr <= 2500",
    why="Both formulas are for a tie in tension, and no reinforcing steel carries more.",
)

m.step(
    "s_r_max_ec2",
    r"s_{r,\mathrm{max}}",
    "largest spacing, Eurocode 2",
    "mm",
    "3.4 * c + 0.425 * 0.8 * d_s / rho",
    source=CODE,
    slips={
        "the factor 0.5 for bending was used in place of 1.0 for tension": "3.4 * c + 0.425 * 0.8 * 0.5 * d_s / rho"
    },
)
m.use(tension_chord, "n")
m.step(
    "eps_ec2",
    r"\varepsilon_{\mathrm{EC2}}",
    "mean strain of steel less concrete, Eurocode 2",
    "‰",
    "max(sigma_sr - k_t * f_ctm * (1 + n * rho) / rho, 0.6 * sigma_sr) / E_s",
    source=CODE,
)
m.step("w_k_ec2", "w_k", "characteristic width, Eurocode 2", "mm", "s_r_max_ec2 * eps_ec2", source=CODE)

m.use(tension_chord, "sigma_sr0", "s_r0")
for key, symbol, meaning, lam in (
    ("w_r_min", r"w_{r,\mathrm{min}}", "smallest width, tension chord", 0.5),
    ("w_r_max", r"w_{r,\mathrm{max}}", "largest width, tension chord", 1),
):
    width = tension_chord.borrow("w_r", branch="cracked", also=True, lam=lam, s_r0="s_r0", sigma_sr0="sigma_sr0")
    m.step(
        key,
        symbol,
        meaning,
        "mm",
        [case("cracked", width, "sigma_sr >= sigma_sr0"), case("uncracked", 0)],
        source=LECTURE,
    )

m.warn(
    "sigma_sr < sigma_sr0",
    "sigma_sr",
    r"Below $\sigma_{sr0}$ = {sigma_sr0} the tension chord is uncracked, while the code's formula presumes a crack.",
)
m.warn(
    "sigma_sr > f_sy",
    "sigma_sr",
    "Both formulas assume elastic bars, but these yield at $f_{sy}$ = {f_sy}. The real cracks would be far wider: "
    "see chord-ductility.",
)
m.share_limits(tension_chord)

offer_tie_as_drawn(m)
m.feature(inputs="sigma_sr rho d_s c k_t", results="s_r_max_ec2 w_k_ec2 w_r_min w_r_max")
m.preset("Example 1: tie with 8 bars of 26 mm")
m.preset("Example 2: wall, 16 mm at 150 mm", rho=0.008936, d_s=16, c=35, sigma_sr=340)

m.define(highest="max(f_sy, sigma_sr)")
LOADING = ("sigma_sr", 0, "highest")
m.draw(
    "width",
    "Width against stress",
    "Crack width against steel stress: the line of Eurocode 2, and the band between the tension chord's smallest and "
    "largest widths.",
    marks.graph(
        Axis(r"Steel stress at the crack $\sigma_{sr}$", "MPa", include=("1.2 * highest",)),
        Axis("Crack width", "mm", include=(0,)),
        marks.band("sigma_sr", "w_r_min", "w_r_max", LOADING, breaks=["sigma_sr0"], points=2, colour="blue"),
        marks.curve(
            "sigma_sr",
            "w_r_max",
            LOADING,
            breaks=["sigma_sr0"],
            points=2,
            colour="blue",
            label="tension chord",
            label_at=0.62,
        ),
        marks.curve("sigma_sr", "w_r_min", LOADING, breaks=["sigma_sr0"], points=2, colour="blue", dash="dashed"),
        *(
            marks.note(
                "highest",
                f"{key}(sigma_sr=highest)",
                rf"$\lambda$ = {lam}",
                "right",
                colour="blue",
                when="sigma_sr0 <= highest",
            )
            for key, lam in (("w_r_max", 1), ("w_r_min", 0.5))
        ),
        marks.note("highest / 4", 0, "uncracked", "above", colour="blue", when="sigma_sr0 > highest / 2"),
        marks.curve(
            "sigma_sr",
            "w_k_ec2",
            LOADING,
            breaks=["k_t * (sigma_sr0 + f_ctm) / 0.4"],
            points=2,
            colour="orange",
            label="Eurocode 2",
        ),
        marks.vline("sigma_sr"),
        marks.point("sigma_sr", "w_k_ec2", colour="orange"),
        marks.point("sigma_sr", "w_r_max", colour="blue"),
        marks.point("sigma_sr", "w_r_min", colour="blue"),
    ),
)
