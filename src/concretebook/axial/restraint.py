"""A member held at both ends while it cools or shrinks: cracks form one by one, and each relieves the force."""

from concretebook.authoring import Axis, Calculator, Colour, Mark, case, marks
from concretebook.axial._as_drawn import offer_tie_as_drawn
from concretebook.axial._inputs import common
from concretebook.axial.tension_chord import tension_chord

LECTURE = "Kaufmann (2023), restraint"
OURS = "Our idealisation: bond follows the present stresses, as on first loading"

restraint = m = Calculator(
    "restraint",
    "Restraint",
    "Number of cracks, steel stress and crack width in a member that is held at both ends while it cools or shrinks.",
)

m.use(common, "rho", default=0.008936, slider=(0.007, 0.04))
m.use(common, "d_s", default=16)
m.use(common, "f_ctm", "E_c", "E_s", "f_sy")
m.input(
    "L",
    "L",
    "restrained length",
    "m",
    10000,
    slider=(1000, 30000),
    valid="100 <= L <= 2000000",
    increment=100,
    why="No restrained member is shorter or longer.",
)
m.input(
    "eps",
    r"\varepsilon",
    "restrained strain",
    "‰",
    0.0003,
    slider=(0, 0.0013),
    valid="0 <= eps <= 0.02",
    increment=0.000005,
    why="It is the shortening that the member is denied, given as a positive number.",
)

m.use(tension_chord, "sigma_sr0", "s_r0")
m.step(
    "delta_eps",
    r"\Delta\varepsilon",
    "tension stiffening",
    "‰",
    tension_chord.borrow("delta_eps", lam=1),
    source=LECTURE,
)
m.step("eps_r", r"\varepsilon_r", "strain at the first crack", "‰", "f_ctm / E_c", source=LECTURE)
m.step(
    "eps_stabilised",
    r"\varepsilon_{\mathrm{stab}}",
    "strain that completes the pattern",
    "‰",
    "eps_r + delta_eps",
    source=LECTURE,
)

for key, symbol, meaning, lam in (
    ("w_r_min", r"w_{r,\mathrm{min}}", "width at the cracking force, smallest spacing", 0.5),
    ("w_r_max", r"w_{r,\mathrm{max}}", "width at the cracking force, largest spacing", 1),
):
    width = tension_chord.borrow(
        "w_r", branch="cracked", also=True, lam=lam, s_r0="s_r0", sigma_sr0="sigma_sr0", sigma_sr="sigma_sr0"
    )
    m.step(key, symbol, meaning, "mm", width, source=LECTURE)

UNCRACKED, FORMING = "eps <= eps_r", "eps < eps_stabilised"
m.step(
    "k",
    "k",
    "number of cracks, the last one counted in part",
    "",
    [
        case("uncracked", 0, UNCRACKED),
        case("cracks are forming", "min(ceil((eps - eps_r) * L / (delta_eps * s_r0)), L / s_r0)", FORMING),
        case("stabilised", "L / s_r0"),
    ],
    source=OURS,
)
m.step("n_cracks", "n_r", "number of cracks", "", "ceil(k)", source=OURS)
m.step(
    "r",
    "r",
    "force under cooling as a share of the cracking force",
    "",
    [
        case("uncracked", "eps / eps_r", UNCRACKED),
        case("cracks are forming", "2 * eps / (eps_r + sqrt(eps_r^2 + 4 * k * delta_eps * eps * s_r0 / L))", FORMING),
        case("stabilised", "E_s * (eps + delta_eps) / sigma_sr0"),
    ],
    source=OURS,
)
m.step(
    "l_b",
    "l_b",
    "transfer length on each side of a crack",
    "mm",
    [
        case("uncracked", 0, UNCRACKED),
        case("cracks are forming", "r * s_r0 / 2", FORMING),
        case("stabilised", "s_r0 / 2"),
    ],
    source=OURS,
)
m.step("sigma_sr_external", r"\sigma_{sr,e}", "$N/A_s$ under cooling", "MPa", "r * sigma_sr0", source=OURS)
m.step(
    "sigma_sr_internal",
    r"\sigma_{sr,i}",
    "$N/A_s$ under shrinkage",
    "MPa",
    "sigma_sr_external - E_s * eps",
    source=LECTURE,
)
m.step(
    "sigma_s_external",
    r"\sigma_{s,e}",
    "largest bar stress under cooling",
    "MPa",
    [case("uncracked", "E_s * eps", UNCRACKED), case("at a crack", "sigma_sr_external")],
    source=LECTURE,
)
m.step(
    "sigma_s_internal",
    r"\sigma_{s,i}",
    "largest bar stress under shrinkage",
    "MPa",
    [case("uncracked", 0, UNCRACKED), case("at a crack", "sigma_sr_internal")],
    source=LECTURE,
)
m.step(
    "w_r",
    "w_r",
    "width at this moment, idealised",
    "mm",
    [
        case("uncracked", 0, UNCRACKED),
        case("cracks are forming", "r^2 * w_r_max", FORMING),
        case(
            "stabilised",
            tension_chord.borrow(
                "w_r",
                branch="cracked",
                also=True,
                lam=1,
                s_r0="s_r0",
                sigma_sr0="sigma_sr0",
                sigma_sr="sigma_sr_external",
            ),
        ),
    ],
    source=OURS,
)
m.step(
    "w_design",
    r"w_{r,d}",
    "crack width to reckon with",
    "mm",
    [case("uncracked", 0, UNCRACKED), case("cracks are forming", "w_r_max", FORMING), case("stabilised", "w_r")],
    source=LECTURE,
)

m.refuse(
    "sigma_sr0 > f_sy",
    "rho",
    r"The bars yield at the first crack, since $\sigma_{sr0}$ = {sigma_sr0} exceeds $f_{sy}$ = {f_sy}. "
    "That crack would take up all the strain. See minimum-reinforcement.",
)
m.refuse(
    "sigma_sr_external > f_sy",
    "eps",
    "Under cooling the bars would carry {sigma_sr_external} and yield at {f_sy}. This model keeps them elastic.",
)
m.warn(
    "L < 5 * s_r0",
    "L",
    "The member is shorter than five crack spacings of {s_r0}, so rounding the number of cracks up overstates "
    "their total width.",
)
m.share_limits(tension_chord)

offer_tie_as_drawn(m)
m.feature(inputs="eps rho d_s f_ctm L", results="w_design n_cracks sigma_s_external sigma_s_internal")
m.preset("Example 2: wall cooled by 30 K")
m.preset("Example 2 with bars of 10 mm", d_s=10)
m.preset("Example 1: tie with 8 bars of 26 mm", rho=0.026546, d_s=26)

m.variable("i", "i", "number of a crack", "")
m.define(
    tooth="delta_eps * s_r0 / L",
    teeth="ceil(L / s_r0)",
    opens="eps_r + (i - 1 + 1e-9) * tooth",
    closes="min(eps_r + (i - 1e-9) * tooth, eps_stabilised)",
    last="max(eps, min(0.0013, f_sy / E_s - delta_eps))",
    place="L * (0.03 + 0.94 * (0.618034 * i - floor(0.618034 * i)))",
)
#: With more teeth than this, a figure shows only the line of their tips.
MOST_TEETH = 80


def history(key: str, colour: Colour, label: str = "") -> list[Mark]:
    """A result as the strain grows: uncracked, then a tooth for each crack, then stabilised."""

    def at(strain: str) -> tuple[str, str]:
        return strain, f"{key}(eps={strain})"

    drop_and_rise = ["opens - 2e-9 * tooth", *(f"opens + {share} * (closes - opens)" for share in (0, 0.15, 0.5, 1))]
    return [
        marks.line(at("0"), at("eps_r"), colour=colour),
        marks.line(
            *map(at, drop_and_rise), each=("i", 1, f"teeth if teeth <= {MOST_TEETH} else 0"), colour=colour, width=1.5
        ),
        marks.line(
            at("eps_r"), at("eps_r + 0.999 * tooth"), at("eps_stabilised"), when=f"teeth > {MOST_TEETH}", colour=colour
        ),
        marks.line(at("eps_stabilised"), at("max(last, eps_stabilised)"), colour=colour, label=label, label_at=0.5),
    ]


STRAIN = Axis(r"Restrained strain $\varepsilon$", "‰", include=(0, 0.0013))

m.draw(
    "wall",
    "Wall",
    "A wall between two rigid ends, with its cracks. Below, the largest stress in its bars against the "
    "restrained strain: a "
    "saw-tooth that stays level under cooling and falls under shrinkage, until the crack pattern is complete.",
    marks.drawing(
        marks.rectangle((0, 0), ("L", 1), colour="concrete", fill=1),
        marks.rectangle(
            ("i * 1.025 * L - 0.025 * L", -0.15), ("i * 1.025 * L", 1.15), each=("i", 0, 1), colour="grey", fill=1
        ),
        marks.line((0, 0.3), ("L", 0.3), colour="blue", width=1),
        marks.line((0, 0.7), ("L", 0.7), colour="blue", width=1),
        marks.line(("place", 0), ("place", 1), each=("i", 1, "n_cracks"), colour="red", width=1.5),
        marks.note("L / 2", 1.05, "$L$ = {L}, cracks: {n_cracks}", "above"),
        to_scale=False,
        x=Axis(limits=("-0.04 * L", "1.04 * L")),
        y=Axis(limits=(-0.3, 1.7)),
        size=0.35,
    ),
    marks.graph(
        STRAIN,
        Axis("Largest stress in the bars", "MPa", include=(0, "f_sy")),
        marks.hline("sigma_sr0", label=r"$\sigma_{sr0}$", label_at=1),
        *history("sigma_s_external", "blue", "cooling"),
        *history("sigma_s_internal", "purple", "shrinkage"),
        marks.point("eps", "sigma_s_external", colour="red"),
        marks.point("eps", "sigma_s_internal", colour="red"),
    ),
)

m.variable("x", "x", "distance from a crack", "mm")
m.define(
    bonded=f"min(abs(x), l_b) if {FORMING} else min(abs(x), s_r0 - abs(x))",
    steel_cooled="sigma_s_external - 4 * tau_b0 * bonded / d_s",
    steel_shrunk="steel_cooled - E_s * eps",
    sigma_c="(sigma_sr_external - steel_cooled) * rho / (1 - rho)",
)


def near_crack(stress: str, colour: Colour, label: str = "", label_at: float = 0.5) -> Mark:
    around = ("x", "-0.9 * s_r0", "0.9 * s_r0")
    return marks.curve(
        "x", stress, around, breaks=["-l_b", 0, "l_b"], points=2, colour=colour, label=label, label_at=label_at
    )


m.draw(
    "crack",
    "One crack",
    "Stresses on both sides of one crack. Over the transfer length the steel stress falls and the concrete stress "
    "rises; beyond it both are constant. Under shrinkage the steel's line is lower, and dips into compression.",
    marks.graph(
        None,
        Axis(r"Steel $\sigma_s$", "MPa", include=(-100, "f_sy")),
        near_crack("steel_cooled", "blue", "cooling", 0.4),
        near_crack("steel_shrunk", "purple", "shrinkage", 0.9),
        size=1.6,
    ),
    marks.graph(
        Axis("Distance from the crack", "mm"),
        Axis(r"Concrete $\sigma_c$, in both cases", "MPa", include=(0, "1.5 * f_ctm")),
        marks.hline("f_ctm", label="$f_{ctm}$", label_at=0.1),
        near_crack("sigma_c", "orange"),
        marks.dimension((0, "1.3 * f_ctm"), ("l_b", "1.3 * f_ctm"), when="l_b > 0"),
        marks.note("l_b", "1.3 * f_ctm", "$l_b$ = {l_b}", "right", when="l_b > 0"),
    ),
)

m.draw(
    "force",
    "Force",
    "The restraining force, divided by the area of the bars, against the restrained strain, for cooling and for "
    "shrinkage, beside the line of a bare bar.",
    marks.graph(
        STRAIN,
        Axis("$N/A_s$", "MPa", include=(0, "f_sy")),
        marks.line(
            (0, 0), ("last", "E_s * last"), colour="grey", dash="dashed", label="bare bar, cooled", label_at=0.9
        ),
        *history("sigma_sr_external", "blue", "cooling"),
        *history("sigma_sr_internal", "purple", "shrinkage"),
        marks.dimension(
            ("eps", "sigma_sr_internal"),
            ("eps", "sigma_sr_external"),
            colour="red",
            label=r"$E_s \varepsilon$",
            when="eps > 0",
        ),
    ),
)

# A short or low band has no room for its labels, so they stand together above it.
CRAMPED = "eps_stabilised < 0.0006 or w_r_min < 0.08"
m.define(
    label_x=f"0.0003 if {CRAMPED} else (eps_r + eps_stabilised) / 2",
    lifted="w_r_max + 0.3 * max(0.6, w_r(eps=last))",
)
m.draw(
    "width",
    "Width",
    "Crack width against the restrained strain. It stays just below its upper bound while new cracks form, and grows "
    "only once the pattern is complete.",
    marks.graph(
        STRAIN,
        Axis("Crack width", "mm", include=(0, 0.6)),
        marks.rectangle(("eps_r", "w_r_min"), ("eps_stabilised", "w_r_max"), colour="grey", fill=0.15, width=0),
        *(
            marks.line(("eps_r", bound), ("eps_stabilised", bound), colour="grey", dash="dashed", width=1)
            for bound in ("w_r_max", "w_r_min")
        ),
        marks.note(
            "label_x", f"lifted if {CRAMPED} else w_r_max", r"$w_{r,\mathrm{max}}$ = {w_r_max}", "above", colour="grey"
        ),
        marks.note(
            "label_x", f"lifted if {CRAMPED} else w_r_min", r"$w_{r,\mathrm{min}}$ = {w_r_min}", "below", colour="grey"
        ),
        *history("w_r", "blue", "stabilised"),
        marks.point("eps", "w_r", colour="red"),
    ),
)
