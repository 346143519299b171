"""The tension chord model of Marti and Sigrist in the elastic range, after Kaufmann (2023)."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.axial._as_drawn import offer_tie_as_drawn
from concretebook.axial._inputs import common

LECTURE = "Kaufmann (2023), tension chord model"

tension_chord = m = Calculator(
    "tension-chord",
    "The tension chord",
    "Crack spacing, tension stiffening and crack width of a reinforced concrete tie.",
)

m.use(common, "rho", "d_s", "f_ctm", "E_c", "E_s", "f_sy")
m.input(
    "lam",
    r"\lambda",
    "spacing factor",
    "",
    1,
    slider=(0.5, 1),
    valid="0.5 <= lam <= 1",
    increment=0.01,
    why="A longer element would crack again, and a shorter one cannot form.",
)
m.input(
    "sigma_sr",
    r"\sigma_{sr}",
    "steel stress at a crack",
    "MPa",
    300,
    slider=(0, "f_sy"),
    valid="0 <= sigma_sr <= f_sy",
    why="This calculator is for a tie in tension whose bars are elastic; for yielding bars use chord-ductility.",
)

m.use(common, "n")
m.step(
    "sigma_sr0",
    r"\sigma_{sr0}",
    "steel stress at the first crack",
    "MPa",
    "f_ctm * (1/rho - 1 + n)",
    source=LECTURE,
    shortcuts={"the approximation for a small ratio": "f_ctm / rho"},
    slips={"this is the steel stress just before cracking, not in the crack": "n * f_ctm"},
)
m.step("tau_b0", r"\tau_{b0}", "bond stress", "MPa", "2 * f_ctm", source=LECTURE)
m.step(
    "s_r0",
    "s_{r0}",
    "largest crack spacing",
    "mm",
    "d_s * f_ctm * (1 - rho) / (2 * tau_b0 * rho)",
    also="d_s / 4 * (1/rho - 1)",
    source=LECTURE,
    shortcuts={"the approximation for a small ratio": "d_s / (4 * rho)"},
    slips={"this is the transfer length on one side of a crack, which is half the spacing": "d_s / 8 * (1/rho - 1)"},
)
m.step("s_r", "s_r", "crack spacing", "mm", "lam * s_r0", source=LECTURE)
m.step(
    "delta_eps",
    r"\Delta\varepsilon",
    "tension stiffening",
    "‰",
    "lam * f_ctm * (1 - rho) / (2 * rho * E_s)",
    also="tau_b0 * s_r / (d_s * E_s)",
    source=LECTURE,
)

CRACKED = "sigma_sr >= sigma_sr0"
m.step(
    "eps_sm",
    r"\varepsilon_{sm}",
    "mean steel strain",
    "‰",
    [case("cracked", "sigma_sr / E_s - delta_eps", CRACKED), case("uncracked", "sigma_sr / sigma_sr0 * f_ctm / E_c")],
    source=LECTURE,
)
m.step(
    "eps_cm",
    r"\varepsilon_{cm}",
    "mean concrete strain",
    "‰",
    [case("cracked", "lam * f_ctm / (2 * E_c)", CRACKED), case("uncracked", "eps_sm")],
    source=LECTURE,
)
m.step(
    "w_r",
    "w_r",
    "crack width",
    "mm",
    [
        case(
            "cracked",
            "s_r * (eps_sm - eps_cm)",
            CRACKED,
            also="lam * s_r0 * (2 * sigma_sr - lam * sigma_sr0) / (2 * E_s)",
        ),
        case("uncracked", 0),
    ],
    source=LECTURE,
    slips={"tension stiffening was ignored, which gives only an upper bound": "s_r * sigma_sr / E_s"},
)

m.warn(
    "sigma_sr0 > f_sy",
    "rho",
    r"The bars yield at the first crack: $\sigma_{sr0}$ = {sigma_sr0} exceeds $f_{sy}$ = {f_sy}. "
    "No crack pattern forms, and the tie is brittle. It needs more steel.",
)
m.warn(
    "rho > 0.03",
    "rho",
    "Above a ratio of 3 % the concrete round the bars may split lengthwise, and bond is weaker than the model assumes.",
)

offer_tie_as_drawn(m)
m.feature(inputs="sigma_sr rho d_s f_ctm lam", results="sigma_sr0 s_r eps_sm w_r")
m.preset("Example 1: tie with 8 bars of 26 mm")
m.preset("Example 1 at yield", sigma_sr=435)
m.preset("Example 1 with bars of 13 mm", d_s=13)
m.preset("Example 2: wall, 16 mm at 150 mm", rho=0.008936, d_s=16, sigma_sr=340)

# One element between two cracks, with x from its middle.
m.variable("x", "x", "distance from the middle of an element", "mm")
m.variable("i", "i", "number of an element", "")
m.define(
    handed_over=f"4 * tau_b0 * (s_r/2 - abs(x)) / d_s if {CRACKED} else sigma_sr - E_s * eps_sm",
    sigma_s="sigma_sr - handed_over",
    sigma_c="handed_over * rho / (1 - rho)",
    u_s="x * (sigma_s + sigma_s(x=0)) / (2 * E_s)",
    u_c="x * (sigma_c + sigma_c(x=0)) / (2 * E_c)",
    window="800 * 2^max(0, ceil(ln(s_r0 / 520) / ln(2)))",
    middle="(i - 0.25) * s_r",
    gap="window / 45 * w_r / (w_r + 0.5)",
    bar="0.1 + d_s / (d_s + 100)",
)
ELEMENTS = ("i", 0, "window / s_r + 1")
ELEMENT = ("x", "-s_r/2", "s_r/2")

m.draw(
    "tie",
    "Tie and stresses",
    "A cracked tie. Below it: the bond stress, which changes sign at each crack and midway between cracks; the steel "
    "stress, which peaks at the cracks; and the concrete stress, which is zero there.",
    marks.drawing(
        marks.rectangle((0, -1), ("window", 1), colour="concrete", fill=1, when=f"not {CRACKED}"),
        marks.rectangle(
            ("middle - s_r/2 + gap", -1),
            ("middle + s_r/2 - gap", 1),
            each=ELEMENTS,
            colour="concrete",
            fill=1,
            when=CRACKED,
        ),
        marks.rectangle((0, "-bar/2"), ("window", "bar/2"), colour="blue", fill=1, width=0),
        marks.dimension(("s_r/4", 1.4), ("5 * s_r/4", 1.4), when=CRACKED),
        marks.note("s_r/4", 1.5, "$s_r$ = {s_r},  $w_r$ = {w_r}", "above", when=CRACKED),
        marks.note("window/2", 1.5, "uncracked", "above", when=f"not {CRACKED}"),
        y=Axis(limits=(-1.1, 2.7)),
        share_x=True,
        size=1.1,
    ),
    marks.graph(
        None,
        Axis(r"Bond $\tau_b$", "MPa", include=(-8, 8)),
        marks.curve(
            "middle + x",
            "tau_b0 * sign(x) if abs(x) < s_r/2 else 0",
            ELEMENT,
            breaks=["-0.4999 * s_r", 0, "0.4999 * s_r"],
            points=2,
            each=ELEMENTS,
            colour="green",
            fill=0.15,
            when=CRACKED,
        ),
        marks.line((0, 0), ("window", 0), colour="green", when=f"not {CRACKED}"),
        size=0.7,
    ),
    marks.graph(
        None,
        Axis(r"Steel $\sigma_s$", "MPa", include=(0, "f_sy")),
        marks.curve("middle + x", "sigma_s", ELEMENT, breaks=[0], points=2, each=ELEMENTS, colour="blue"),
        size=1.3,
    ),
    marks.graph(
        Axis("Distance along the tie", "mm", limits=(0, "window")),
        Axis(r"Concrete $\sigma_c$", "MPa", include=(0, 3.5)),
        marks.hline("f_ctm", label="$f_{ctm}$"),
        marks.curve("middle + x", "sigma_c", ELEMENT, breaks=[0], points=2, each=ELEMENTS, colour="orange"),
    ),
)

m.draw(
    "width",
    "Crack width",
    "One element between two cracks. The area between the strain of the steel and that of the concrete is the crack "
    "width. Below, the displacements of both differ by half the width at each crack.",
    marks.graph(
        None,
        Axis(r"Strain $\varepsilon$", "‰", include=(0, "f_sy / E_s")),
        marks.band(
            "x",
            "sigma_c / E_c",
            "sigma_s / E_s",
            ELEMENT,
            breaks=[0],
            points=2,
            colour="purple",
            when=CRACKED,
            label="area $w_r$ = {w_r}",
        ),
        marks.curve("x", "sigma_s / E_s", ELEMENT, breaks=[0], points=2, colour="blue", label="steel", label_at=1),
        marks.curve("x", "sigma_c / E_c", ELEMENT, breaks=[0], points=2, colour="orange", label="concrete", label_at=0),
    ),
    marks.graph(
        Axis("Distance $x$ from the middle", "mm", include=(-200, 200)),
        Axis("Displacement $u$", "mm", include=(-0.3, 0.3)),
        marks.curve("x", "u_s", ELEMENT, colour="blue"),
        marks.note("-s_r/2", "u_s(x=-s_r/2)", "steel", "below", colour="blue"),
        marks.curve("x", "u_c", ELEMENT, colour="orange"),
        marks.note("-s_r/2", 0, "concrete", "above", colour="orange"),
        marks.dimension(
            ("s_r/2", "u_c(x=s_r/2)"),
            ("s_r/2", "u_s(x=s_r/2)"),
            colour="purple",
            when=CRACKED,
            label="slip $w_r/2$",
            label_at=1,
        ),
    ),
)

LOADING = ("sigma_sr", 0, "f_sy")
m.draw(
    "stiffening",
    "Stiffening",
    "Steel stress at the crack against mean strain. The tie is very stiff until it cracks, and then runs "
    "parallel to the "
    "bare bar, shifted towards smaller strains.",
    marks.graph(
        Axis(r"Mean strain $\varepsilon_{sm}$", "‰", include=(0,)),
        Axis(r"$\sigma_{sr} = N/A_s$", "MPa", include=(0, "1.12 * f_sy")),
        marks.polygon(
            ("eps_sm(lam=1, sigma_sr=sigma_sr0)", "sigma_sr0"),
            ("eps_sm(lam=1, sigma_sr=f_sy)", "f_sy"),
            ("eps_sm(lam=0.5, sigma_sr=f_sy)", "f_sy"),
            ("eps_sm(lam=0.5, sigma_sr=sigma_sr0)", "sigma_sr0"),
            when="sigma_sr0 < f_sy",
            colour="blue",
            fill=0.15,
            width=0,
        ),
        marks.line((0, 0), ("f_sy / E_s", "f_sy"), colour="grey", dash="dashed", label="bare bar", label_at=0.45),
        marks.hline("f_sy", label="$f_{sy}$", label_at=0.15),
        *(
            marks.curve(
                "eps_sm",
                "sigma_sr",
                LOADING,
                breaks=["sigma_sr0"],
                points=2,
                colour="blue",
                label=label,
                label_at=0.85,
                when=when,
            )
            for label, when in (
                (r"tie; band: $\lambda$ = 0.5 to 1", "sigma_sr0 < f_sy"),
                ("tie, uncracked", "sigma_sr0 >= f_sy"),
            )
        ),
        marks.dimension(
            ("eps_sm", "sigma_sr"),
            ("sigma_sr / E_s", "sigma_sr"),
            when=CRACKED,
            label=r"$\Delta\varepsilon$ = {delta_eps}",
        ),
        marks.point("eps_sm", "sigma_sr", colour="red"),
    ),
)
