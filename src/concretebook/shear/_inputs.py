"""Inputs and material rules that the calculators of part III share. Strengths are mean values."""

from concretebook.authoring import Calculator
from concretebook.axial._inputs import common as axial

THESIS = "Bernsteiner (2018)"


def reported(author: str, equation: str) -> str:
    return f"{author}, as reported by {THESIS}, eq. {equation}"


common = m = Calculator("shear-inputs", "Common inputs")

m.input(
    "b_w",
    "b_w",
    "width",
    "mm",
    150,
    slider=(100, 1000),
    valid="10 <= b_w <= 50000",
    increment=10,
    why="No concrete member is narrower or wider.",
)
m.input(
    "d",
    "d",
    "effective depth",
    "mm",
    460,
    slider=(150, 1500),
    valid="20 <= d <= 20000",
    increment=10,
    why="No concrete member is shallower or deeper.",
)
m.input(
    "rho_l",
    r"\rho_l",
    "ratio of tension bars",
    "%",
    0.0117,
    slider=(0.003, 0.03),
    valid="0 < rho_l <= 0.1",
    why="A cracked beam needs some steel, and more than 10 % cannot be placed and concreted.",
)
m.input(
    "f_c",
    "f_c",
    "cylinder strength",
    "MPa",
    40,
    slider=(20, 80),
    valid="5 <= f_c <= 250",
    why="No structural concrete is weaker or stronger.",
)
m.use(axial, "E_s", default=200000, slider=(195000, 210000))
m.input(
    "f_ct",
    "f_{ct}",
    "tensile strength",
    "MPa",
    2.7,
    slider=(1.5, 5),
    valid="0.1 <= f_ct <= 20",
    why="No structural concrete is weaker or stronger in tension.",
)
m.input(
    "f_y",
    "f_{sy}",
    "yield stress of the bars",
    "MPa",
    550,
    slider=(400, 600),
    valid="50 <= f_y <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "d_g",
    "d_g",
    "largest aggregate size",
    "mm",
    16,
    slider=(8, 32),
    valid="0.1 <= d_g <= 200",
    increment=1,
    why="No aggregate is finer or coarser.",
)
m.input(
    "C_f",
    "C_f",
    "roughness factor of the Model Code's law",
    "",
    1.0,
    slider=(0.35, 1),
    valid="0 < C_f <= 2",
    increment=0.01,
    why="It is 1 for a crack that runs round the grains, and 0.35 for one that runs through them.",
)
m.input(
    "n_b",
    "n_b",
    "number of bars, in one layer",
    "",
    4,
    slider=(2, 6),
    valid="1 <= n_b <= 500",
    whole=True,
    why="Bars are counted, and a beam needs at least one.",
)
m.input(
    "d_b",
    r"\varnothing",
    "bar diameter",
    "mm",
    16,
    slider=(10, 28),
    valid="1 <= d_b <= 100",
    increment=1,
    why="No reinforcing bar is thinner or thicker.",
)

m.step(
    "b_n",
    "b_n",
    "net width beside the bars",
    "mm",
    "b_w - n_b * d_b",
    source="Definition",
    slips={"every bar of the layer takes up width": "b_w - d_b"},
)
m.step(
    "f_cube", r"f_{c,\mathrm{cube}}", "cube strength", "MPa", "1.25 * f_c", source=f"Recovered from {THESIS}, table 5.5"
)
m.step(
    "E_c",
    "E_c",
    "modulus of the concrete",
    "GPa",
    "22000 * (f_c / 10)^0.3",
    source=f"{THESIS}, section 5.2.1",
    empirical=True,
)
m.step(
    "G_f",
    "G_F",
    "fracture energy",
    "N/mm",
    "0.073 * f_c^0.18",
    source=reported("fib Model Code 2010", "2.24"),
    empirical=True,
    slips={"the formula with 73 gives N/m, not N/mm": "73 * f_c^0.18"},
)
m.step("l_ch", "l_{ch}", "characteristic length", "mm", "E_c * G_f / f_ct^2", source=reported("Hillerborg", "2.35"))
m.use(axial, "n")
m.step(
    "k_x",
    "k_x",
    "depth of the compression zone over $d$",
    "",
    "2 / (1 + sqrt(1 + 2 / (n * rho_l)))",
    also="sqrt((n * rho_l)^2 + 2 * n * rho_l) - n * rho_l",
    source=f"Cracked elastic section; {THESIS}, eq. 2.28",
)
m.step("x", "x", "depth of the compression zone", "mm", "k_x * d", source="Definition")
m.step("omega", r"\omega", "mechanical reinforcement ratio", "", "rho_l * f_y / f_c", source="Definition")
m.step(
    "M_R",
    "M_R",
    "bending resistance",
    "kNm",
    "rho_l * f_y * b_w * d^2 * (1 - omega / 2)",
    source=f"{THESIS}, eq. 2.52",
    shortcuts={"a lever arm of 0.9 d": "rho_l * f_y * b_w * d * 0.9 * d"},
)

m.refuse("f_ct >= f_c", "f_ct", "The tensile strength must be below the compressive strength of {f_c}.")
m.refuse(
    "b_n <= 0",
    "b_w",
    "The bars do not fit in one layer: the width must exceed their number, {n_b}, times their diameter of {d_b}.",
)
m.refuse("d <= d_b", "d", "The effective depth must exceed the bar diameter of {d_b}.")
m.refuse(
    "omega > 1",
    "rho_l",
    r"The mechanical ratio $\omega$ = {omega} must be at most 1, or the whole depth of concrete could not "
    r"balance the bars.",
)
m.warn(
    "omega > 0.4",
    "rho_l",
    r"With $\omega$ = {omega}, above 0.4, the concrete may crush before the bars yield. $M_R$ is then too high.",
)
