"""Inputs that the calculators for thin webs share. The defaults are those of girder StbIII in Hars (2006)."""

from concretebook.authoring import Calculator

web = m = Calculator("web-inputs", "Inputs of a thin web")

m.input(
    "f_c",
    "f_c",
    "cylinder strength",
    "MPa",
    62.1,
    slider=(25, 70),
    valid="10 <= f_c <= 250",
    why="The laws used here are for structural concrete, which is neither weaker nor stronger.",
)
m.input(
    "k_E",
    "k_E",
    "aggregate factor",
    "",
    9500,
    slider=(8000, 12000),
    valid="3000 <= k_E <= 20000",
    increment=100,
    why="Real aggregates lie between 6000 and 12 000.",
)
m.input(
    "b_w",
    "b_w",
    "web width",
    "mm",
    80,
    slider=(80, 400),
    valid="10 <= b_w <= 10000",
    increment=5,
    why="No concrete web is thinner or thicker.",
)
m.input(
    "d_v",
    "d_v",
    "lever arm",
    "mm",
    574,
    slider=(400, 2500),
    valid="50 <= d_v <= 30000",
    why="No concrete girder is shallower or deeper.",
)
m.input(
    "rho_w",
    r"\rho_w",
    "stirrup ratio",
    "%",
    0.01164,
    slider=(0.003, 0.03),
    valid="0 < rho_w <= 0.15",
    why="The struts need stirrups to hang on, and more than 15 % cannot be placed and concreted.",
)
m.input(
    "f_y",
    "f_{sy}",
    "yield stress of the stirrups",
    "MPa",
    515,
    slider=(400, 600),
    valid="50 <= f_y <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "f_t",
    "f_{su}",
    "tensile strength of the stirrups",
    "MPa",
    539,
    slider=(530, 650),
    valid="50 <= f_t <= 3000",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "eps_1",
    r"\varepsilon_1",
    "principal tensile strain",
    "‰",
    0.005,
    slider=(0, 0.03),
    valid="0 <= eps_1 <= 0.2",
    why="It is the strain across the cracks, and no stirrup survives more than 200 ‰.",
)
m.input(
    "delta",
    r"\delta_D",
    "duct ratio",
    "",
    0.5,
    slider=(0, 0.66),
    valid="0 <= delta <= 0.66",
    why="It is the width of the ducts over that of the web, and Hars's stress field has no room for more than 0.66.",
)
m.input(
    "mu",
    r"\mu",
    "friction coefficient of the duct",
    "",
    0.6,
    slider=(0, 0.6),
    valid="0 <= mu <= 2",
    increment=0.05,
    why="An empty duct has 0, a grouted plastic duct 0.2 and a grouted steel duct 0.6.",
)
