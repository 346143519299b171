"""The stresses on a rough crack for a given opening and slip: six laws side by side."""

from collections.abc import Iterator

from concretebook.authoring import Axis, Calculator, Dash, Mark, marks
from concretebook.shear._inputs import common, reported
from concretebook.shear._interlock_laws import LAWS, add_laws

aggregate_interlock = m = Calculator(
    "aggregate-interlock",
    "Aggregate interlock",
    "Shear and normal stress on a crack that opens and slips, by six laws.",
)

m.input(
    "w",
    "w",
    "crack opening",
    "mm",
    0.5,
    slider=(0.1, 1.5),
    valid="0 < w <= 50",
    increment=0.01,
    why="The laws are for an open crack, and a wider gap is no crack.",
)
m.input(
    "s",
    "s",
    "slip",
    "mm",
    0.5,
    slider=(0, 2),
    valid="0 <= s <= 50",
    increment=0.01,
    why="The laws are for a small slip that grows in one direction.",
)
m.use(
    common,
    "f_c",
    slider=(20, 65),
    valid="16.4 <= f_c <= 250",
    why="For weaker concrete the rough crack laws divide by zero at some slip, and none is stronger.",
)
m.use(common, "d_g", "C_f")

add_laws(m)
m.step(
    "tau_mcft",
    r"\tau_{\mathrm{MCFT}}",
    "shear limit of a crack without pressure",
    "MPa",
    "0.18 * sqrt(f_c) / (0.31 + 24 * w / (d_g + 16))",
    source=reported("Modified compression field theory", "2.38"),
    empirical=True,
)

m.warn(
    "s > 2 * w",
    "s",
    "The slip is more than twice the opening. The two linear laws have no ceiling, and are too high here.",
)
m.warn("w > 2", "w", "The crack is wider than 2 mm. All the laws are extrapolated here.")
m.warn(
    "f_c > 70",
    "f_c",
    "Above about 70 MPa a crack runs through the grains. Only the Model Code's law allows for that, with $C_f$ = 0.35.",
)

m.feature(inputs="w s f_c d_g C_f", results="tau_mc2010 sigma_mc2010 tau_two_phase tau_contact_density tau_mcft")
m.preset("Slip equal to opening")
m.preset("A wide crack", w=1.0)
m.preset("Hardly any slip", s=0.1)
m.preset("A crack through the grains", f_c=65, C_f=0.35)

m.variable("angle", r"\beta", "angle round a grain", "°")


def grain(place: float, size: float, in_lower_face: bool) -> Iterator[Mark]:
    """A grain held in one face, its hollow in the other, and the matrix that it crushes. Lengths are parts of d_g."""
    radius = f"{size / 2} * d_g"
    along, up = f"{radius} * cos(angle)", f"{radius} * sin(angle)"
    roof = f"min({up}, w + sqrt(max(({radius})^2 - ({along} - s)^2, 0)))"

    # A grain of the upper face is one of the lower face, turned through half a circle.
    def x(local: str) -> str:
        return f"{place} * d_g + {local}" if in_lower_face else f"{place} * d_g + s - ({local})"

    def y(local: str) -> str:
        return local if in_lower_face else f"w - ({local})"

    half = ("angle", 0, 180)
    yield marks.curve(x(f"s + {along}"), y(f"0.98 * w + {up}"), half, points=30, colour="paper", fill=1, width=0)
    yield marks.circle((x("0"), y("0")), radius, colour="grey", fill=1, width=0)
    yield marks.band(x(along), y(roof), y(up), half, points=60, colour="red", fill=1)


m.draw(
    "faces",
    "Rough faces",
    "Two faces of a crack, to scale, with round grains. The upper face has lifted and slid to the right. Where a grain "
    "overlaps the other face it crushes the matrix, shown in red. Below, the shear stress by each of the six laws.",
    marks.drawing(
        marks.rectangle((0, "-0.36 * d_g"), ("2.3 * d_g", 0), colour="concrete", fill=1, width=0),
        marks.rectangle(("s", "w"), ("2.3 * d_g + s", "w + 0.36 * d_g"), colour="concrete", fill=1, width=0),
        *grain(0.45, 0.6, True),
        *grain(1.05, 0.2, True),
        *grain(1.6, 0.45, False),
        *grain(2.05, 0.1, True),
        marks.arrow(("1.0 * d_g + s", "w + 0.25 * d_g"), ("1.3 * d_g + s", "w + 0.25 * d_g")),
        marks.arrow(("1.2 * d_g", "-0.25 * d_g"), ("0.9 * d_g", "-0.25 * d_g")),
        x=Axis(include=(0, "2.3 * d_g + 2")),
        y=Axis(include=("0.36 * d_g + 1.5",)),
    ),
    marks.graph(
        Axis(r"Shear stress $\tau$", "MPa", include=(0, 14, f"1.7 * max({', '.join(f'tau_{law}' for law in LAWS)})")),
        Axis(limits=(-0.6, 5.6), ticks={}),
        *(
            marks.note(f"tau_{law}", 5 - row, f"{name}, {{tau_{law}}}", "right")
            for row, (law, (_, name, _)) in enumerate(LAWS.items())
        ),
        *(
            marks.rectangle((0, 4.68 - row), (f"tau_{law}", 5.32 - row), colour=colour, fill=0.6)
            for row, (law, (_, _, colour)) in enumerate(LAWS.items())
        ),
    ),
)


DASHES: dict[str, Dash] = {"walraven": "dashed", "two_phase": "dashdot", "gambarova": "dashed"}


def stroke(law: str, width: float = 2) -> marks.Style:
    """Walraven's line is wider, so that it shows under that of the Model Code, which nearly covers it."""
    _, name, colour = LAWS[law]
    wider = 2 if law == "walraven" else 1
    return {"label": name, "colour": colour, "dash": DASHES.get(law, "solid"), "width": width * wider, "switch": name}


m.define(s_end="max(2, s)", w_end="max(1.5, w)")
m.draw(
    "slip",
    "Against slip",
    "Shear stress above the axis and normal stress below it, against slip at the chosen opening, by six laws. The two "
    "linear laws rise without end, and the others level off.",
    marks.graph(
        Axis("Slip $s$", "mm", limits=(0, "s_end")),
        Axis(r"$\sigma$ (below) and $\tau$ (above)", "MPa", limits=("-0.3 * f_c", "0.4 * f_c")),
        marks.vline("s"),
        *(
            marks.curve("s", f"{stress}_{law}", ("s", 0, "s_end"), points=41, **(style | {"label_at": 0.9}))
            for law in LAWS
            for stress, style in (("tau", stroke(law)), ("sigma", marks.unlabelled(stroke(law, 1.2))))
        ),
    ),
)

OPENINGS = ("w", "min(0.1, w)", "w_end")
m.draw(
    "opening",
    "Against opening",
    "Shear stress against opening at the chosen slip, by six laws. All fall steeply. The limit of the modified "
    "compression field theory, for a crack without pressure, is far lower for narrow cracks.",
    marks.graph(
        Axis("Crack opening $w$", "mm", limits=(0, "w_end")),
        Axis(r"Shear stress $\tau$", "MPa", limits=(0, "0.4 * f_c")),
        marks.vline("w"),
        *(
            marks.curve("w", f"tau_{law}", OPENINGS, points=41, **(stroke(law) | {"label_at": place, "when": "s > 0"}))
            for law, place in zip(LAWS, (0.05, 0.15, 0.48, 0.35, 0.05, 0.75), strict=True)
        ),
        marks.note("w_end / 2", "0.25 * f_c", "With no slip, all six laws give 0.", when="s <= 0"),
        marks.curve(
            "w", "tau_mcft", OPENINGS, points=30, colour="ink", dash="dotted", label="MCFT", label_at=0.1, switch="MCFT"
        ),
    ),
)
