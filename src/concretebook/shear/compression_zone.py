"""The shear that the uncracked concrete above the neutral axis carries, by three models in Bernsteiner (2018)."""

from concretebook.authoring import Axis, Calculator, marks
from concretebook.shear._inputs import common, reported

compression_zone = m = Calculator(
    "compression-zone",
    "Shear in the compression zone",
    "The share and the capacity of the uncracked concrete of a cracked elastic rectangle.",
)

m.use(common, "b_w", "d", "rho_l", "f_c", "f_ct", "E_s")
m.input(
    "V",
    "V",
    "acting shear force",
    "kN",
    75000,
    slider=(0, 300000),
    valid="0 <= V <= 1e10",
    why="Give the size of the shear force, without its sign.",
)
m.input(
    "sigma_top",
    r"\sigma_{\mathrm{top}}",
    "bending stress at the top",
    "MPa",
    -4,
    slider=(-12, 0),
    valid="-250 <= sigma_top <= 0",
    why="The top is in compression, which is negative.",
)

m.use(common, "x")
m.step(
    "z",
    "z",
    "lever arm",
    "mm",
    "d - x/3",
    source="Triangular stress block",
    shortcuts={"a lever arm of 0.9 d": "0.9 * d"},
    slips={"a triangle's resultant lies at a third of its depth": "d - x/2"},
)
m.step("M", "M", "moment that goes with the top stress", "kNm", "-sigma_top * b_w * x * z / 2", source="Derived here")

MOERSCH, TUREYEN = reported("Mörsch", "2.26"), "Tureyen and Frosch"
m.step(
    "tau_max_moersch",
    r"\tau_{\mathrm{M}}",
    "Mörsch's shear stress at the neutral axis",
    "MPa",
    "V / (b_w * z)",
    source=MOERSCH,
    slips={"this is the nominal stress on the effective depth": "V / (b_w * d)"},
)
m.step(
    "share_moersch",
    r"\kappa",
    "part of the shear force in the compression zone",
    "%",
    "2 * x / (3 * z)",
    also="2 * k_x / (3 - k_x)",
    source="Derived here from Mörsch's stresses",
)
m.step(
    "V_moersch",
    r"V_{\mathrm{M}}",
    "acting force in the compression zone",
    "kN",
    "share_moersch * V",
    source="Derived here",
)
m.step(
    "V_zink",
    r"V_{\mathrm{Z},0}",
    "Zink's capacity",
    "kN",
    "2/3 * b_w * x * f_ct",
    source=reported("Zink", "2.27"),
    slips={"the stress is parabolic, so its mean is two thirds of its peak": "b_w * x * f_ct"},
)
m.step(
    "tau_max_tureyen",
    r"\tau_{\mathrm{TF}}",
    "largest shear stress if the zone carries all",
    "MPa",
    "1.5 * V / (b_w * x)",
    source=reported(TUREYEN, "2.29"),
)
m.step(
    "tau_R",
    r"\tau_R",
    "shear stress that cracks the middle of the zone",
    "MPa",
    "sqrt(f_ct^2 - f_ct * sigma_top / 2)",
    source=reported(TUREYEN, "2.30"),
    slips={"the middle of the zone has half the top stress": "sqrt(f_ct^2 - f_ct * sigma_top)"},
)
m.step(
    "V_tureyen",
    r"V_{\mathrm{TF},\sigma}",
    "Tureyen and Frosch's capacity",
    "kN",
    "2/3 * b_w * x * tau_R",
    source=reported(TUREYEN, "2.30"),
)
m.step(
    "V_tureyen_simple",
    r"V_{\mathrm{TF}}",
    "their simplified capacity",
    "kN",
    "0.4152 * sqrt(f_c) * b_w * x",
    source=reported(TUREYEN, "2.32"),
    empirical=True,
)

m.share_limits(common)
m.refuse("sigma_top < -f_c", "sigma_top", "The compression at the top cannot exceed the strength of {f_c}.")
m.warn(
    "sigma_top < -0.6 * f_c",
    "sigma_top",
    "Beyond about 60 % of its strength the concrete is far from linear, as these models take it to be.",
)

m.feature(inputs="rho_l V sigma_top f_ct d", results="x share_moersch V_zink V_tureyen")
m.preset("The Vienna section")
m.preset("No bending stress", sigma_top=0)
m.preset("One metre of a lightly reinforced slab", b_w=1000, d=200, rho_l=0.005, f_c=30, f_ct=2.9, V=120000)

m.variable("y", "y", "depth below the top", "mm")
m.define(half_parabola="1 - (1 - y/x)^2", parabola="4 * y/x * (1 - y/x)")
ZONE, DEPTH = ("y", 0, "x"), (0, "1.05 * d")
m.draw(
    "profiles",
    "Stresses",
    "The bending stress and three profiles of shear stress over the depth. Mörsch's grows to the neutral axis "
    "and stays constant below it. Zink's has the same shape in the zone, with the tensile strength as its peak. "
    "Tureyen and Frosch's is a full parabola.",
    marks.graph(
        Axis(r"$\sigma$", "MPa", include=(-12, 1)),
        Axis("Depth", "mm", limits=DEPTH, reverse=True),
        marks.polygon((0, 0), ("sigma_top", 0), (0, "x"), colour="teal"),
        marks.hline("x", label="$x$", label_at=0.15),
        marks.line((0, "x"), (0, "d"), colour="red", label="crack", label_at=0.5),
        marks.point(0, "d", colour="blue", label="bars"),
        size=0.65,
    ),
    marks.graph(
        Axis(r"Shear stress $\tau$", "MPa", include=(0, 7)),
        Axis("Depth", "mm", limits=DEPTH, reverse=True),
        marks.hline("x"),
        marks.band("tau_max_moersch * half_parabola", "y", "x", ZONE, points=24, colour="blue", switch="Mörsch"),
        marks.curve("tau_max_moersch * half_parabola", "y", ZONE, points=24, colour="blue", switch="Mörsch"),
        marks.line(
            ("tau_max_moersch", "x"),
            ("tau_max_moersch", "d"),
            (0, "d"),
            colour="blue",
            label="Mörsch",
            label_at=0.4,
            switch="Mörsch",
        ),
        marks.curve(
            "f_ct * half_parabola",
            "y",
            ZONE,
            points=24,
            colour="green",
            dash="dashed",
            label="Zink, limit",
            label_at=1,
            switch="Zink",
        ),
        marks.curve(
            "tau_max_tureyen * parabola",
            "y",
            ZONE,
            points=31,
            colour="gold",
            label="Tureyen",
            label_at=0.5,
            switch="Tureyen",
        ),
    ),
    beside=True,
)

m.define(radius="sqrt((sigma_top/4)^2 + tau_max_tureyen^2)")
m.draw(
    "mohr",
    "Mohr's circle",
    "Mohr's circles for the middle of the compression zone after Tureyen and Frosch: under the acting force, "
    "and at the limit, where the principal tension equals the tensile strength.",
    marks.graph(
        Axis(r"Normal stress $\sigma$", "MPa", include=(-9, 6)),
        Axis(r"Shear stress $\tau$", "MPa", include=(-6, 6)),
        marks.vline("f_ct", label="$f_{ct}$", label_at=0.95),
        marks.circle(("sigma_top/4", 0), "f_ct - sigma_top/4", colour="orange", fill=0.12),
        marks.circle(("sigma_top/4", 0), "radius", colour="red"),
        marks.line(("sigma_top/2", "tau_max_tureyen"), (0, "-tau_max_tureyen"), colour="grey", width=1),
        marks.point("sigma_top/2", "tau_max_tureyen", colour="red", label="acting"),
        marks.point("sigma_top/2", "tau_R", colour="orange", label="limit"),
        to_scale=True,
    ),
)
