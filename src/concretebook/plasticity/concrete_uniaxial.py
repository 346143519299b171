"""Plain concrete under uniaxial stress, through its peak and beyond: Hars (2006), section 2.2."""

from typing import Any

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial.materials import materials

concrete_uniaxial = m = Calculator(
    "concrete-uniaxial",
    "Softening and snap-back",
    "Three curves for concrete in compression, and why a longer specimen is more brittle, pushed or pulled.",
)

m.input(
    "f_c",
    "f_c",
    "cylinder strength",
    "MPa",
    35,
    slider=(20, 100),
    valid="10 <= f_c <= 250",
    increment=1,
    why="The curves are for structural concrete, which is neither weaker nor stronger.",
)
m.use(materials, "k_E", default=9500)
m.input(
    "k_ct",
    "k_f",
    "factor for the tensile strength",
    "",
    0.3,
    slider=(0.2, 0.3),
    valid="0.02 <= k_ct <= 1",
    increment=0.01,
    why="Real concrete lies between 0.2 and 0.3.",
)
m.input(
    "G_F",
    "G_F",
    "fracture energy",
    "N/mm",
    0.1,
    slider=(0.05, 0.2),
    valid="0.001 <= G_F <= 10",
    increment=0.005,
    why="Plain concrete has about 0.1 N/mm, which is 100 J/m².",
)
m.input(
    "l",
    r"\ell",
    "length of the specimen",
    "mm",
    480,
    slider=(320, 2000),
    valid="10 <= l <= 100000",
    increment=10,
    why="No concrete specimen is shorter or longer.",
)
m.input(
    "d",
    "t",
    "thickness or diameter",
    "mm",
    160,
    slider=(50, 200),
    valid="5 <= d <= 20000",
    increment=5,
    why="No concrete specimen is thinner or thicker.",
)
m.input(
    "eps_3",
    r"\varepsilon_3",
    "strain in the failure zone",
    "‰",
    -0.003,
    slider=(-0.006, 0),
    valid="-0.1 <= eps_3 <= 0",
    increment=0.00005,
    why="Compression is negative, and concrete is rubble long before it has shortened by a tenth.",
)
m.input(
    "stress_ratio",
    r"\kappa",
    "share of the tensile strength left",
    "",
    0.5,
    slider=(0, 1),
    valid="0 <= stress_ratio <= 1",
    increment=0.01,
    why="The stress falls from the tensile strength to zero.",
)

m.step(
    "E_c",
    "E_c",
    "modulus of the concrete",
    "GPa",
    materials.borrow("E_c", f_cm="f_c"),
    source="Hars (2006), eq. 2.11",
    empirical=True,
)
m.step(
    "m",
    "m",
    "brittleness exponent",
    "",
    "(0.8 + f_c / 22) * (0.67 + f_c / 50)",
    source="Fernández Ruiz and Muttoni, in Hars (2006), eq. 2.17",
    empirical=True,
)
m.step(
    "eps_0",
    r"\varepsilon_0",
    "strain at the peak",
    "‰",
    "-f_c / E_c * m / (m - 1)",
    source="Hars (2006), eq. 2.18",
    slips={"the concrete was taken as elastic up to the peak": "-f_c / E_c"},
)
m.step(
    "sigma_3",
    r"\sigma_3",
    "compressive stress",
    "MPa",
    "E_c * eps_3 / (1 + (eps_3 / eps_0)^m / (m - 1))",
    source="Hars (2006), eq. 2.19",
)
m.step(
    "share",
    r"\xi",
    "share of the length that softens",
    "",
    "min(1, 2 * d / l)",
    source="Sigrist, in Hars (2006), section 2.2",
    slips={"the failure zone is twice as long as it is thick": "min(1, d / l)"},
)
m.step(
    "eps_rest",
    r"\varepsilon_{\mathrm{rest}}",
    "strain outside the failure zone",
    "‰",
    [case("unloading", "eps_0 + (sigma_3 + f_c) / E_c", "eps_3 < eps_0"), case("before the peak", "eps_3")],
    source="Hars (2006), section 2.2",
    slips={"unloading starts from the peak, and leaves a lasting strain": "sigma_3 / E_c"},
)
m.step(
    "eps_mean",
    r"\varepsilon_m",
    "mean strain of the specimen",
    "‰",
    "share * eps_3 + (1 - share) * eps_rest",
    source="Hars (2006), eq. 2.20",
)
m.step(
    "l_cr_compression",
    r"\ell_{cr,c}",
    "snap-back length in compression",
    "mm",
    "2 * d * ((m + 1) / (m - 1))^2",
    source="Derived here",
)

m.step("f_ct", "f_{ct}", "tensile strength", "MPa", "k_ct * f_c^(2/3)", source="Hars (2006), eq. 2.1", empirical=True)
m.step(
    "w_max",
    r"w_{\mathrm{max}}",
    "crack width at which the stress vanishes",
    "mm",
    "2 * G_F / f_ct",
    source="Hillerborg, in Hars (2006), eq. 2.6",
    slips={"the area under the softening line is a triangle, not a rectangle": "G_F / f_ct"},
)
m.step(
    "elongation",
    r"\Delta\ell",
    "elongation after the peak",
    "mm",
    "stress_ratio * f_ct * l / E_c + w_max * (1 - stress_ratio)",
    source="Hars (2006), eq. 2.7",
    slips={"the concrete beside the crack unloads as the stress falls": "f_ct * l / E_c + w_max * (1 - stress_ratio)"},
)
m.step(
    "l_cr_tension",
    r"\ell_{cr,t}",
    "snap-back length in tension",
    "mm",
    "2 * G_F * E_c / f_ct^2",
    source="Derived here from Hars (2006), eqs 2.4 and 2.5",
    slips={"this is Hillerborg's characteristic length, which is half of it": "G_F * E_c / f_ct^2"},
)

m.step("r_parabola", "r_P", "strain over that at the parabola's peak", "", "-eps_3 / 0.002", source="Definition")
m.step(
    "sigma_parabola",
    r"\sigma_{3,P}",
    "stress by the parabola",
    "MPa",
    [case("parabola", "-f_c * (2 * r_parabola - r_parabola^2)", "0 < r_parabola < 2"), case("no stress", 0)],
    source="Hars (2006), eq. 3.8, continued here beyond the peak",
)

THORENFELDT = "Thorenfeldt, Tomaszewicz and Jensen, in Hars (2006), eqs 2.13 to 2.15"
m.step("n_T", "n_T", "Thorenfeldt's exponent", "", "0.8 + f_c / 17", source=THORENFELDT, empirical=True)
m.step("E_T", "E_T", "Thorenfeldt's modulus", "GPa", "3320 * sqrt(f_c) + 6900", source=THORENFELDT, empirical=True)
m.step(
    "eps_0_thorenfeldt",
    r"\varepsilon_{0,T}",
    "Thorenfeldt's strain at the peak",
    "‰",
    "-f_c / E_T * n_T / (n_T - 1)",
    source=THORENFELDT,
)
m.step("r_T", "r_T", "strain over that at Thorenfeldt's peak", "", "eps_3 / eps_0_thorenfeldt", source="Definition")
m.step(
    "k_T",
    "k_T",
    "Thorenfeldt's factor for the falling branch",
    "",
    [case("rising", 1, "r_T <= 1"), case("falling", "0.67 + f_c / 62")],
    source=THORENFELDT,
    empirical=True,
)
m.step(
    "g_T",
    "g_T",
    "Thorenfeldt's stress over the strength",
    "",
    "n_T * r_T / (n_T - 1 + r_T^(n_T * k_T))",
    source=THORENFELDT,
)
m.step("sigma_thorenfeldt", r"\sigma_{3,T}", "stress by Thorenfeldt", "MPa", "-f_c * g_T", source=THORENFELDT)

m.warn(
    "f_c < 20",
    "f_c",
    "The curves are meant for concrete of 20 MPa and more. Below that, they put the peak at too large a strain or "
    "too high a stress.",
)
m.warn(
    "l > l_cr_compression",
    "l",
    "In compression the specimen snaps back, being longer than {l_cr_compression}. It fails suddenly in any "
    "machine that only pushes on.",
)
m.warn(
    "l > l_cr_tension",
    "l",
    "In tension the specimen snaps back, being longer than {l_cr_tension}. It breaks at the peak in any machine "
    "that only pulls on.",
)

m.feature(inputs="l f_c eps_3 d stress_ratio G_F", results="eps_mean l_cr_compression l_cr_tension")
m.preset("Prism, three times as long as thick")
m.preset("Standard cylinder", l=320)
m.preset("Slender strut in a thin web", l=2000, d=80)
m.preset("High strength", f_c=80, k_E=8000, l=1280, eps_3=-0.0035)

m.variable("i", "i", "number of a splitting crack", "")
m.define(
    last="min(-0.006, eps_3, 1.5 * eps_0)",
    zone="share * l",
    damage="clip(1 - eps_0 / min(eps_3, eps_0), 0, 1)",
    swell="d * (0.5 + 0.3 * damage)",
    frame="max(2000, l)",
    opening="frame / 25 * (1 - stress_ratio)",
)
SHORTENING = ("eps_3", 0, "last")
PUSH = Axis(r"Compression $-\sigma_3$", "MPa", include=(0, 40))
SPECIMEN: dict[str, Any] = {
    "x": Axis(limits=("-0.62 * frame", "0.62 * frame")),
    "y": Axis(limits=("-max(d, 0.09 * frame)", "max(d, 0.09 * frame)")),
}

m.draw(
    "snap-back",
    "Compression",
    "A prism with its failure zone, and stress against strain. The failure zone follows the material's curve, the rest "
    "unloads, and the whole prism lies between them. For a long prism the curve turns back after the peak.",
    marks.drawing(
        marks.rectangle(("-l/2", "-d/2"), ("l/2", "d/2"), colour="concrete", fill=1),
        marks.polygon(
            *(("-zone/2", "-d/2"), (0, "-swell"), ("zone/2", "-d/2")),
            *(("zone/2", "d/2"), (0, "swell"), ("-zone/2", "d/2")),
            colour="orange",
            fill=0.35,
            when="eps_3 < eps_0",
        ),
        marks.line(
            ("-0.4 * zone", "i * d/5"),
            (0, "i * swell / 2.5"),
            ("0.4 * zone", "i * d/5"),
            each=("i", -1.5, 1.5),
            colour="red",
            width=1,
            when="eps_3 < eps_0",
        ),
        marks.arrow(("-l/2 - 0.1 * frame", 0), ("-l/2", 0)),
        marks.arrow(("l/2 + 0.1 * frame", 0), ("l/2", 0)),
        size=0.3,
        **SPECIMEN,
    ),
    marks.graph(
        Axis(r"Shortening $-\varepsilon$", "‰", include=(0,)),
        PUSH,
        marks.curve(
            "-eps_3", "-sigma_3", SHORTENING, breaks=["eps_0"], colour="orange", dash="dashed", label="failure zone"
        ),
        marks.line(
            ("-eps_0", "f_c"),
            ("-eps_0 - f_c / E_c", 0),
            colour="grey",
            dash="dotted",
            when="share < 1",
            label="the rest",
            label_at=0.8,
        ),
        marks.curve(
            "-eps_mean",
            "-sigma_3",
            SHORTENING,
            breaks=["eps_0"],
            points=160,
            colour="teal",
            width=3,
            label="whole prism",
            label_at=0.97,
        ),
        marks.line(("-eps_rest", "-sigma_3"), ("-eps_3", "-sigma_3"), colour="red", width=1, when="share < 1"),
        marks.point("-eps_mean", "-sigma_3", colour="red"),
    ),
)

m.draw(
    "tension",
    "Tension",
    "A bar with one crack, and stress against elongation. The rising line flattens as the bar gets longer, but the "
    "curve always ends at the same crack width. Beyond the critical length the falling line leans backwards.",
    marks.drawing(
        marks.rectangle(("-l/2", "-d/2"), ("-opening/2", "d/2"), colour="concrete", fill=1),
        marks.rectangle(("opening/2", "-d/2"), ("l/2", "d/2"), colour="concrete", fill=1),
        marks.rectangle(("-opening/2", "-d/2"), ("opening/2", "d/2"), colour="red", fill=0.6, shade="stress_ratio"),
        marks.arrow(("-l/2", 0), ("-l/2 - 0.1 * frame", 0)),
        marks.arrow(("l/2", 0), ("l/2 + 0.1 * frame", 0)),
        size=0.3,
        **SPECIMEN,
    ),
    marks.graph(
        Axis(r"Elongation $\Delta\ell$", "mm", include=(0, 0.12)),
        Axis(r"Tension $\sigma_c$", "MPa", include=(0, 4)),
        marks.line(
            (0, 0),
            ("w_max", "f_ct"),
            ("w_max", 0),
            colour="grey",
            dash="dashed",
            width=1,
            label=r"$\ell_{cr,t}$ = {l_cr_tension}",
            label_at=0.65,
        ),
        marks.polygon(
            (0, 0),
            ("elongation(stress_ratio=1)", "f_ct"),
            ("w_max", 0),
            colour="orange",
            fill=0.15,
            width=2.5,
            label="area $G_F$",
        ),
        marks.point("elongation", "stress_ratio * f_ct", colour="red"),
    ),
)

m.draw(
    "curves",
    "Three curves",
    "The parabola, Thorenfeldt's curve and that of Fernández Ruiz and Muttoni. They agree roughly up to the peak and "
    "differ after it.",
    marks.graph(
        Axis(r"Shortening $-\varepsilon_3$", "‰", include=(0,)),
        PUSH,
        marks.curve(
            "-eps_3",
            "-sigma_parabola",
            ("eps_3", 0, -0.004),
            colour="grey",
            dash="dotted",
            label="parabola",
            label_at=0.95,
        ),
        marks.curve(
            "-eps_3",
            "-sigma_thorenfeldt",
            SHORTENING,
            breaks=["eps_0_thorenfeldt"],
            points=100,
            colour="purple",
            dash="dashed",
            label="Thorenfeldt",
            label_at=0.55,
        ),
        marks.curve("-eps_3", "-sigma_3", SHORTENING, points=120, colour="teal", label="Fernández Ruiz", label_at=0.95),
        marks.point("-eps_3", "-sigma_3", colour="red"),
    ),
)
