"""The concrete classes, and the characteristic strength that each stands for."""

from concretebook.authoring import Calculator

CLASSES = ("C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60")

class_strength = m = Calculator("concrete-class", "Choose a concrete class")
m.choice("concrete", "concrete class", {name: name for name in CLASSES}, "C30/37")
m.step(
    "f_ck",
    "f_{ck}",
    "characteristic cylinder strength",
    "MPa",
    " else ".join(f"{name[1:3]} if concrete == '{name}'" for name in CLASSES[:-1]) + f" else {CLASSES[-1][1:3]}",
    source="The first number of the class",
    empirical=True,
)
