"""Inputs that several calculators share. The defaults are those of example 1 in Kaufmann (2023)."""

from concretebook.authoring import Calculator

common = m = Calculator("common-inputs", "Common inputs")

m.input(
    "rho",
    r"\rho",
    "reinforcement ratio",
    "%",
    0.026546,
    slider=(0.003, 0.04),
    valid="0 < rho <= 0.1",
    why="A tie needs some steel, and more than 10 % cannot be placed and concreted.",
)
m.input(
    "d_s",
    r"\varnothing",
    "bar diameter",
    "mm",
    26,
    slider=(6, 40),
    valid="1 <= d_s <= 100",
    increment=1,
    why="No reinforcing bar is thinner or thicker.",
)
m.input(
    "f_ctm",
    r"f_{ctm}",
    "tensile strength of the concrete",
    "MPa",
    2.9,
    slider=(1.5, 5),
    valid="0.1 <= f_ctm <= 20",
    why="No structural concrete is weaker or stronger in tension.",
)
m.input(
    "E_c",
    r"E_c",
    "modulus of the concrete",
    "GPa",
    33600,
    slider=(20000, 50000),
    valid="1000 <= E_c <= 100000",
    why="No structural concrete is softer or stiffer.",
)
m.input(
    "E_s",
    r"E_s",
    "modulus of the steel",
    "GPa",
    205000,
    slider=(190000, 210000),
    valid="20000 <= E_s <= 500000",
    why="No reinforcement is softer or stiffer.",
)
m.input(
    "f_sy",
    r"f_{sy}",
    "yield stress of the steel",
    "MPa",
    435,
    slider=(400, 700),
    valid="50 <= f_sy <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "a",
    "a",
    "first side of the section",
    "mm",
    400,
    slider=(200, 1000),
    valid="20 <= a <= 20000",
    increment=10,
    why="No concrete member is smaller or larger.",
)
m.input(
    "b",
    "b",
    "second side of the section",
    "mm",
    400,
    slider=(200, 1000),
    valid="20 <= b <= 20000",
    increment=10,
    why="No concrete member is smaller or larger.",
)
m.input(
    "n_bars",
    r"n_s",
    "number of bars",
    "",
    8,
    slider=(4, 24),
    valid="1 <= n_bars <= 400",
    whole=True,
    why="Bars are counted, and a member needs at least one.",
)
m.input(
    "t",
    "t",
    "thickness",
    "mm",
    300,
    slider=(100, 1500),
    valid="20 <= t <= 20000",
    increment=10,
    why="No concrete wall is thinner or thicker.",
)
m.input(
    "f_cd",
    "f_{cd}",
    "design strength of the concrete",
    "MPa",
    20,
    slider=(8, 32),
    valid="1 <= f_cd <= 200",
    increment=0.5,
    why="No structural concrete is weaker or stronger.",
)
m.input(
    "f_sd",
    "f_{sd}",
    "design yield stress of the steel",
    "MPa",
    435,
    slider=(300, 600),
    valid="50 <= f_sd <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)

m.step("n", "n", "modular ratio", "", "E_s / E_c", source="Definition", slips={"the moduli were swapped": "E_c / E_s"})
