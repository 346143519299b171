"""Inputs that the calculators of limit analysis share."""

from concretebook.authoring import Calculator

common = m = Calculator("limit-inputs", "Inputs of limit analysis")

m.input(
    "f_ce",
    "f_{ce}",
    "effective strength of the concrete",
    "MPa",
    20,
    slider=(10, 50),
    valid="0.5 <= f_ce <= 500",
    why="No structural concrete is weaker or stronger.",
)
m.input(
    "f_y",
    "f_{sy}",
    "yield stress of the stirrups",
    "MPa",
    500,
    slider=(400, 600),
    valid="50 <= f_y <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "b_w",
    "b_w",
    "web width",
    "mm",
    200,
    slider=(80, 500),
    valid="10 <= b_w <= 50000",
    increment=10,
    why="No concrete web is thinner or wider.",
)
m.input(
    "d_v",
    "d_v",
    "lever arm between the chords",
    "mm",
    800,
    slider=(400, 1500),
    valid="20 <= d_v <= 50000",
    increment=10,
    why="No concrete beam is shallower or deeper.",
)
m.input(
    "a_0",
    "a_0",
    "clear shear span",
    "mm",
    2400,
    slider=(400, 6000),
    valid="10 <= a_0 <= 500000",
    increment=10,
    why="It is the gap between the plates of the load and the support, and no beam has a shorter or longer one.",
)
