"""Kani's valley, as a teaching model of our own: his arch, with Eurocode 2 for the beam action."""

from concretebook.authoring import Axis, Calculator, case, marks
from concretebook.shear._inputs import common
from concretebook.shear._vienna import BEAMS, section
from concretebook.shear.shear_resistance import shear_resistance

OURS = "Our idealisation"

kani_valley = m = Calculator(
    "kani-valley",
    "Kani's valley",
    "Why beams of medium slenderness fail in shear before they reach their bending strength. A schematic model.",
)

m.use(common, "b_w", "d")
m.use(
    shear_resistance,
    "a_d",
    slider=(1, 8),
    valid="1 <= a_d <= 100",
    why="A shorter span is a deep beam, whose strut may crush: use direct-strut.",
)
m.use(common, "rho_l", slider=(0.003, 0.02))
m.use(common, "f_c", slider=(28, 60))
m.use(common, "f_y", slider=(400, 550))
m.input(
    "k_arch",
    "k_a",
    "Kani's arch factor",
    "",
    0.9,
    slider=(0.8, 1),
    valid="0.1 <= k_arch <= 2",
    increment=0.01,
    why="It is a correction close to 1.",
)

m.use(shear_resistance, "V_flex", "v_ec2", "v_min")
m.step(
    "V_beam",
    r"V_{\mathrm{beam}}",
    "resistance by beam action",
    "kN",
    shear_resistance.borrow("V_ec2", v_ec2="v_ec2", v_min="v_min"),
    source=f"{OURS}: Eurocode 2 in place of the strength of Kani's teeth",
)
m.step(
    "V_arch",
    r"V_{\mathrm{arch}}",
    "resistance by arch action",
    "kN",
    "V_flex / (k_arch * a_d)",
    source="Kani (1964), from general knowledge; not checked against the paper",
)
m.step(
    "V_R",
    "V_R",
    "resistance",
    "kN",
    "min(V_flex, max(V_beam, V_arch))",
    source=OURS,
    slips={
        "the stronger action counts, and the two do not add": "min(V_flex, V_beam + V_arch)",
        "the arch can take over after beam action fails, so the larger counts": "min(V_flex, V_beam, V_arch)",
    },
)
m.step(
    "mode",
    r"\mathrm{mode}",
    "what governs",
    "",
    [
        case("bending", 1, "V_flex <= max(V_beam, V_arch)"),
        case("arch action", 2, "V_arch > V_beam"),
        case("beam action", 3),
    ],
    source=OURS,
    names={1: "bending", 2: "arch action", 3: "beam action"},
)
m.step("M_ratio", "m", "part of $M_R$ reached", "%", "V_R / V_flex", source="Definition")
m.step(
    "a_d_tr",
    r"\alpha_{\mathrm{tr}}",
    "span ratio beyond which bending governs",
    "",
    "M_R / (V_beam * d)",
    source="Derived here",
)
m.step(
    "a_d_min",
    r"\alpha_{\mathrm{min}}",
    "span ratio at the floor of the valley",
    "",
    "sqrt(a_d_tr / k_arch)",
    source="Derived here",
)
m.step(
    "M_ratio_min",
    r"m_{\mathrm{min}}",
    "floor of the valley",
    "%",
    "min(1, 1 / sqrt(k_arch * a_d_tr))",
    source="Derived here",
)

m.share_limits(common)
m.warn(
    "k_arch * a_d_tr <= 1",
    "rho_l",
    r"There is no valley: bending governs at every span, and $\alpha_{\mathrm{min}}$ has no meaning.",
)

m.feature(inputs="a_d rho_l d f_y", results="V_R mode M_ratio M_ratio_min")
m.preset("The Vienna section")
m.preset("A short span", a_d=1.5)
m.preset("A long span", a_d=7)
m.preset("Light reinforcement", rho_l=0.005)

m.variable("i", "i", "number of a crack", "")
m.define(longest="max(8, a_d)", foot="a_d - 0.5 * i")
SPANS = ("a_d", 1, "longest")
KINKS = ["1 / k_arch", "a_d_min", "a_d_tr"]
SPAN_AXIS = Axis(r"Shear span ratio $\alpha = a/d$", limits=(0.5, "longest + 0.5"))
m.draw(
    "valley",
    "Valley",
    "Above, the shear span with the mechanism that governs. Below, the moment at failure over the bending strength, "
    "against the shear span ratio. It dips to a valley that deepens with the reinforcement. The Vienna beams "
    "lie near its floor.",
    marks.drawing(
        marks.rectangle((-0.3, -0.1), ("a_d + 0.4", 1), colour="concrete", fill=1),
        marks.polygon(
            (-0.2, 0), ("a_d - 0.2", 1), ("a_d + 0.2", 1), (0.2, 0), colour="teal", fill=0.6, when="V_arch > V_beam"
        ),
        marks.line(
            ("foot", -0.1),
            ("foot", 0.3),
            ("foot + 0.2 * min(i, 1)", 0.65),
            each=("i", 0, "min(2 * a_d - 2, 30)"),
            colour="grey",
            width=1,
            when="V_arch <= V_beam",
        ),
        marks.line(
            ("max(a_d - 1.8, 0.3)", -0.1),
            ("max(a_d - 1.4, 0.5)", 0.5),
            ("a_d - 0.2", 0.85),
            colour="red",
            width=3,
            when="mode > 2.5",
        ),
        marks.polygon(
            ("a_d - 0.08", -0.1), ("a_d", 0.85), ("a_d + 0.08", -0.1), colour="red", fill=1, when="mode < 1.5"
        ),
        marks.line((-0.25, 0), ("a_d + 0.4", 0), colour="blue"),
        marks.arrow((0, -0.6), (0, -0.1)),
        marks.arrow(("a_d", 1.5), ("a_d", 1)),
        x=Axis(limits=(-0.5, "longest + 0.5")),
        y=Axis(limits=(-0.7, 1.6)),
        size=0.4,
    ),
    marks.graph(
        SPAN_AXIS,
        Axis("Part $m$ of $M_R$ reached", "%", limits=(0, 1.1)),
        *(
            marks.curve(
                "a_d",
                "M_ratio",
                SPANS,
                breaks=KINKS,
                points=30,
                at={"rho_l": ratio},
                colour="grey",
                dash="dashed",
                width=1,
                label=f"{100 * ratio:g} %",
                label_at=place,
                switch="other ratios",
                when=f"{ratio} * f_y <= f_c",
            )
            for ratio, place in ((0.005, 0.32), (0.02, 0.62))
        ),
        marks.curve(
            "a_d", "M_ratio", SPANS, breaks=KINKS, points=40, colour="blue", label=r"$\rho_l$ = {rho_l}", label_at=0.85
        ),
        *(
            marks.point(
                "a_d",
                f"{beam['V_test_N']} / V_flex",
                at={**section(beam), "f_y": 550},
                marker="ring",
                label="Vienna tests" * (row == 7),
                switch="tests",
            )
            for row, beam in enumerate(BEAMS)
        ),
        marks.point("a_d", "M_ratio", colour="red"),
    ),
)

m.draw(
    "forces",
    "Three forces",
    "Shear force against the shear span ratio for bending, arch action and beam action. The resistance follows the "
    "stronger of the two actions, but never exceeds the force for bending.",
    marks.graph(
        SPAN_AXIS,
        Axis("Shear force", "kN", limits=(0, "1.15 * max(M_R / d, V_beam)")),
        marks.band("a_d", 0, "V_R", SPANS, breaks=KINKS, points=40, colour="grey"),
        marks.curve("a_d", "V_flex", SPANS, points=40, colour="blue", label="bending", label_at=0.25),
        marks.curve("a_d", "V_arch", SPANS, points=40, colour="teal", label="arch action", label_at=0.7),
        marks.line((1, "V_beam"), ("longest", "V_beam"), colour="orange", label="beam action", label_at=0.9),
        marks.point("a_d", "V_R", colour="red", label="$V_R$ = {V_R}"),
    ),
)
