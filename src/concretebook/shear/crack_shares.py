"""The four shares of the shear force along a kinked crack that rotates about its tip. The crack is our idealisation."""

from concretebook.authoring import Calculator
from concretebook.shear._crack_figures import draw_crack
from concretebook.shear._inputs import THESIS, common
from concretebook.shear._interlock_laws import CHOICES, LINEAR, add_laws
from concretebook.shear.compression_zone import compression_zone
from concretebook.shear.dowel_action import dowel_action
from concretebook.shear.fracture_process_zone import fracture_process_zone

OURS = "Derived here for our idealised crack"

crack_shares = m = Calculator(
    "crack-shares",
    "The shares along a crack",
    "What interlock, residual tension, the bars and the compression zone transmit across a given crack. It is "
    "not a failure load.",
)

m.use(common, "b_w", slider=(150, 400))
m.use(common, "d", slider=(400, 1000))
m.input(
    "x",
    "x",
    "depth of the crack tip",
    "mm",
    150,
    slider=(40, 220),
    valid="0 < x < d",
    increment=1,
    why="The tip lies between the top of the beam and the bars.",
)
m.input(
    "l_1",
    "l_1",
    "length of the flat branch",
    "mm",
    150,
    slider=(50, 250),
    valid="0 <= l_1 <= 50000",
    increment=1,
    why="A length is not negative, and no crack is longer.",
)
m.input(
    "theta_1",
    r"\beta_1",
    "slope of the flat branch",
    "°",
    20,
    slider=(5, 40),
    valid="0 <= theta_1 <= 90",
    increment=1,
    why="The crack runs from its tip down towards the support.",
)
m.input(
    "theta_2",
    r"\beta_2",
    "slope of the steep branch",
    "°",
    60,
    slider=(40, 90),
    valid="2 <= theta_2 <= 90",
    increment=1,
    why="The crack runs down towards the support, and must reach the bars.",
)
m.input(
    "u_s",
    "u_s",
    "horizontal opening at the bars",
    "mm",
    0.5,
    slider=(0.1, 1.5),
    valid="0 < u_s <= 50",
    increment=0.01,
    why="The crack is open, and a wider gap is no crack.",
)
m.use(common, "f_c", slider=(20, 65))
m.use(common, "f_ct", slider=(1.5, 4.5))
m.use(common, "d_g", "C_f")
m.use(common, "n_b", slider=(2, 4))
m.use(common, "d_b")
m.choice("law", "interlock law", CHOICES, "mc2010")

m.step(
    "psi",
    r"\psi",
    "rotation about the tip",
    "‰",
    "u_s / (d - x)",
    source=OURS,
    slips={"the crack turns about its tip, not about the top of the beam": "u_s / d"},
)
m.step("l_2", "l_2", "length of the steep branch", "mm", "(d - x - l_1 * sin(theta_1)) / sin(theta_2)", source=OURS)
m.step(
    "w_knee",
    r"w_{\mathrm{knee}}",
    "opening just below the knee",
    "mm",
    "psi * l_1 * cos(theta_2 - theta_1)",
    source=OURS,
)
m.step("s_2", "s_2", "slip of the steep branch", "mm", "psi * l_1 * sin(theta_2 - theta_1)", source=OURS)
m.step("w_bar", "w_s", "opening at the bars", "mm", "w_knee + psi * l_2", source=OURS)

m.variable("w", "w", "crack opening", "mm")
m.variable("s", "s", "slip", "mm")
m.variable("i", "i", "number of a segment", "")
add_laws(m)
m.use(fracture_process_zone, "w_1")
m.step(
    "sigma_t",
    r"\sigma_t",
    "residual tension",
    "MPa",
    fracture_process_zone.borrow("sigma_mc2010", w_1="w_1"),
    source=fracture_process_zone.steps["sigma_mc2010"].source,
)

SUM, CUT = f"{THESIS}, eq. 5.1, by the midpoint rule", f"{THESIS}, sections 5.2.2 and 5.2.4"
m.step("segments", "N", "segments of each branch", "", 200, source="Our choice")
m.step(
    "w_flat", "w_f", "opening of a segment of the flat branch", "mm", "psi * l_1 * (i - 0.5) / segments", source=OURS
)
m.step(
    "w_steep",
    "w_g",
    "opening of a segment of the steep branch",
    "mm",
    "w_knee + psi * l_2 * (i - 0.5) / segments",
    source=OURS,
)
m.step(
    "v_ag",
    "v_{ag}",
    "vertical stress from interlock",
    "MPa",
    "tau_law * sin(theta_2) + sigma_law * cos(theta_2)",
    source=SUM,
)
m.step(
    "v_ag_cut", "v_{ag}^*", "the same, only where the faces press", "MPa", "v_ag if sigma_law < 0 else 0", source=CUT
)
m.step(
    "sigma_t_cut", r"\sigma_t^*", "residual tension without its tail", "MPa", "sigma_t if w <= w_1 else 0", source=CUT
)

# The flat branch does not slip, so it has no interlock.
for cut, star, words, source in (("", "", "", SUM), ("_cut", "^*", ", with the cut-off", CUT)):
    m.step(
        f"V_ag{cut}",
        f"V_{{ag}}{star}",
        f"aggregate interlock{words}",
        "kN",
        f"b_w * l_2 / segments * total(v_ag{cut}(w=w_steep, s=s_2), i, 1, segments)",
        source=source,
    )
    m.step(
        f"V_cr{cut}",
        f"V_{{cr}}{star}",
        f"residual tension{words}",
        "kN",
        f"b_w / segments * (l_1 * cos(theta_1) * total(sigma_t{cut}(w=w_flat), i, 1, segments) "
        f"+ l_2 * cos(theta_2) * total(sigma_t{cut}(w=w_steep), i, 1, segments))",
        source=source,
    )
m.use(common, "b_n")
m.step(
    "V_da",
    "V_{da}",
    "dowel action",
    "kN",
    dowel_action.borrow("V_vintzeleou_side", b_n="b_n"),
    source=dowel_action.steps["V_vintzeleou_side"].source,
)
m.step(
    "V_cz",
    "V_{cz}",
    "compression zone",
    "kN",
    compression_zone.borrow("V_zink", x="x"),
    source=compression_zone.steps["V_zink"].source,
)
m.step("V_sum", r"V_\Sigma", "sum of the shares", "kN", "V_ag + V_cr + V_da + V_cz", source=SUM)
m.step(
    "V_sum_cut",
    r"V_\Sigma^*",
    "sum, with the cut-offs",
    "kN",
    "V_ag_cut + V_cr_cut + V_da + V_cz",
    source=CUT,
)

m.refuse(
    "theta_2 < theta_1", "theta_2", "The steep branch must be at least as steep as the flat one, which has {theta_1}."
)
m.refuse("l_2 <= 0", "l_1", "The flat branch must end above the bars. Shorten it, flatten it or raise the tip.")
m.share_limits(common)
m.refuse(
    "law == 'gambarova' and f_c < 16",
    "f_c",
    "This law needs at least 16 MPa. For weaker concrete it divides by zero at some slip.",
)
m.warn(
    f"{LINEAR} and s_2 > 2 * w_knee",
    "theta_2",
    "Below the knee the slip is more than twice the opening. A linear law has no ceiling, and may be too high there.",
)
m.warn(
    "V_ag < 0",
    "theta_2",
    "The pressure on the steep branch outweighs its shear stress, so interlock acts against the other shares.",
)

m.feature(inputs="u_s theta_2 l_1 x law", results="V_ag_cut V_cr_cut V_da V_cz V_sum_cut V_sum")
m.preset("A kinked crack in the Vienna section")
m.preset("A straight crack", theta_1=40, theta_2=40)
m.preset("A long flat branch and a high tip", x=80, l_1=220, theta_2=75, u_s=1.2)

draw_crack(m)
