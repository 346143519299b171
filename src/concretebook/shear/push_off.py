"""A cracked specimen sheared against elastic rods: the opening at which the rods balance the wedging of the crack."""

from typing import Literal

from concretebook.authoring import Axis, Calculator, Mark, case, marks
from concretebook.data import table
from concretebook.shear._inputs import THESIS, common
from concretebook.shear._interlock_laws import CHOICES, LINEAR, add_laws
from concretebook.shear._vienna import MIXES
from concretebook.shear.aggregate_interlock import aggregate_interlock

push_off = m = Calculator(
    "push-off", "The push-off test", "Slip wedges a crack open, rods clamp it, and the clamping sets the shear stress."
)

m.use(aggregate_interlock, "s", default=1.0, slider=(0, 2.5))
m.input(
    "k_r",
    "k_r",
    "stiffness of the restraint",
    "MPa/mm",
    4.71,
    slider=(0.5, 10),
    valid="0 < k_r <= 10000",
    why="Without restraint the crack opens freely, and no rods are stiffer.",
)
m.input(
    "w_0",
    "w_0",
    "initial opening",
    "mm",
    0.03,
    slider=(0.02, 0.3),
    valid="0 < w_0 <= 10",
    increment=0.01,
    why="The specimen is cracked before the test, and a wider gap does not interlock.",
)
m.input(
    "sigma_0",
    r"\sigma_0",
    "initial normal stress",
    "MPa",
    -0.42,
    slider=(-2, 0),
    valid="-100 <= sigma_0 <= 0",
    increment=0.01,
    why="The rods can only press the faces together, and pressure is negative.",
)
m.use(aggregate_interlock, "f_c", default=47.2)
m.use(common, "d_g")
m.use(common, "C_f", default=0.691, increment=0.001)
m.choice("law", "interlock law", CHOICES, "mc2010")

m.variable("w_t", r"\hat{w}", "trial opening", "mm")
add_laws(m, opening="w_t")
m.step(
    "sigma_r",
    r"\sigma_r",
    "normal stress from the rods",
    "MPa",
    "sigma_0 - k_r * (w_t - w_0)",
    source=f"{THESIS}, eq. 4.3",
)
m.step(
    "sigma_wedge",
    r"\sigma_w",
    "normal stress that would hold the crack at its initial opening",
    "MPa",
    "sigma_law(w_t=w_0)",
    source="Derived here",
)
m.step(
    "w",
    "w",
    "crack opening",
    "mm",
    [
        case("the crack wedges open", "root(sigma_r - sigma_law, w_t, w_0, 20)", "sigma_wedge < sigma_0"),
        case("the preload holds the crack", "w_0"),
    ],
    source="Derived here; that a preloaded crack does not close is our assumption",
    unsolved="The rods are too soft to stop the crack before it is 20 mm wide.",
)
m.step(
    "sigma",
    r"\sigma",
    "normal stress",
    "MPa",
    m.borrow("sigma_r", w_t="w"),
    source=f"{THESIS}, eq. 4.3",
    slips={
        "the rods stretch only by the growth of the opening": "sigma_0 - k_r * w",
        "the preload was left out": "-k_r * (w - w_0)",
    },
)
m.step(
    "tau",
    r"\tau",
    "shear stress",
    "MPa",
    [
        case("Model Code 2010", m.borrow("tau_mc2010", w_t="w"), "law == 'mc2010'"),
        case("another law", "tau_law(w_t=w)"),
    ],
    source="The chosen law",
    empirical=True,
)
m.step("A_cr", "A_{cr}", "area of the crack, 120 mm by 300 mm", "mm²", 36000, source=f"{THESIS}, eq. 4.1")
m.step("F", "F", "load", "kN", "A_cr * tau", source=f"{THESIS}, eq. 4.1")

m.refuse("sigma_0 < -f_c", "sigma_0", "The preload cannot exceed the strength of {f_c}.")
m.warn(
    f"{LINEAR} and s > 2 * w",
    "s",
    "The slip is more than twice the opening of {w}. A linear law has no ceiling, and may be too high here.",
)
m.warn("w > 2", "k_r", "The crack opens to {w}. Beyond 2 mm the laws are extrapolated.")

m.feature(inputs="s k_r sigma_0 C_f law", results="w sigma tau F")
for test in table("vienna-push-off"):
    mix = MIXES[test["mix"]]
    m.preset(
        f"Specimen {test['specimen']}",
        k_r=test["k_r_MPa_per_mm"],
        w_0=test["w_0_mm"],
        sigma_0=test["sigma_0_MPa"],
        f_c=mix["f_c_MPa"],
        C_f=mix["C_f"],
    )

# The slip grows as a cube, to put more points where the curves bend most.
m.variable("v", "v", "position along a curve", "")
m.define(s_end="max(2.5, s)", gap="30 * w / (1 + w/4)", drop="20 * s / (1 + s/4)")


TESTED_RODS = {"softest": 0.90, "stiffest": 5.24}


def paths(result: str, labelled: bool = True) -> list[Mark]:
    """A result against slip: for these rods, and for the softest and the stiffest that were tested."""
    x, y, along = "s_end * v^3", f"{result}(s=s_end * v^3)", ("v", 0, 1)
    return [
        *(
            marks.curve(
                x,
                y,
                along,
                points=16,
                at={"k_r": TESTED_RODS[name]},
                colour="grey",
                dash="dashed",
                width=1,
                label=name * labelled,
                label_at=place,
                switch="tested rods",
            )
            for name, place in (("softest", 0.8), ("stiffest", 0.9))
        ),
        marks.curve(x, y, along, points=28, colour="blue"),
        marks.point("s", result, colour="red"),
    ]


SLIP = Axis("Slip $s$", "mm", limits=(0, "1.04 * s_end"))


def rods_label(name: str, side: Literal["above", "below"]) -> Mark:
    """Outside the two tested paths, where it cannot be taken for the path between them."""
    where = "0.85 * s_end", f"w(s={0.92 if side == 'above' else 0.78} * s_end, k_r={TESTED_RODS[name]})"
    return marks.note(*where, name, side, colour="grey", switch="tested rods")


m.draw(
    "specimen",
    "Specimen",
    "A sketch of the specimen, with its movements magnified. One half slides down, the crack between the halves opens, "
    "and the rods stretch. Beside it, the shear stress against slip.",
    marks.drawing(
        marks.polygon(
            (0, -150),
            (0, 150),
            (-130, 150),
            (-130, -290),
            (130, -290),
            (130, -210),
            (0, -210),
            colour="concrete",
            fill=1,
        ),
        marks.polygon(
            *(
                (f"{x} + gap", f"{y} - drop")
                for x, y in ((0, 150), (0, -150), (130, -150), (130, 290), (-130, 290), (-130, 210), (0, 210))
            ),
            colour="concrete",
            fill=1,
        ),
        marks.rectangle((0, -150), ("gap", "150 - drop"), colour="red", fill=0.7),
        marks.rectangle((-145, -120), (-130, 120), colour="blue", fill=1),
        marks.rectangle(("130 + gap", "-120 - drop"), ("145 + gap", "120 - drop"), colour="blue", fill=1),
        *(marks.line((-160, level), ("160 + gap", f"{level} - drop"), colour="blue", width=3) for level in (-80, 80)),
        marks.arrow(("gap/2", "390 - drop"), ("gap/2", "290 - drop")),
        marks.arrow(("gap/2", -380), ("gap/2", -290)),
        marks.note("gap/2", "390 - drop", "{F}", "above"),
        marks.note("gap/2", -400, "opening {w}", "below"),
        x=Axis(limits=(-170, 230)),
        y=Axis(limits=(-460, 470)),
    ),
    marks.graph(SLIP, Axis(r"Shear stress $\tau$", "MPa", include=(0, 8)), *paths("tau")),
    beside=True,
)
m.draw(
    "opening",
    "Opening",
    "Crack opening against slip. Softer rods let the crack open further.",
    marks.graph(
        SLIP,
        Axis("Crack opening $w$", "mm", include=(0, 1.5)),
        *paths("w", labelled=False),
        rods_label("softest", "above"),
        rods_label("stiffest", "below"),
    ),
)

m.define(w_end="max(1.5, 1.2 * w)")
m.draw(
    "balance",
    "Balance",
    "Pressure against opening at the chosen slip. The pressure that the crack needs falls as it opens, and the "
    "pressure that the rods supply rises. The specimen settles where they cross.",
    marks.graph(
        Axis("Crack opening $w$", "mm", limits=(0, "w_end")),
        Axis(r"Pressure $-\sigma$", "MPa", limits=(0, "max(8, -1.3 * sigma)")),
        marks.curve(
            "w_t",
            "-sigma_law",
            ("w_t", "w_0", "w_end"),
            breaks=["w"],
            colour="teal",
            label="crack needs",
            label_at=0.15,
        ),
        marks.curve(
            "w_t", "-sigma_r", ("w_t", "w_0", "w_end"), points=20, colour="blue", label="rods supply", label_at=0.75
        ),
        marks.point("w", "-sigma", colour="red"),
    ),
)
