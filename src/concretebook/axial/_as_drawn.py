"""Other ways to enter a tie: by its section or its bar spacing, and by a concrete class."""

from concretebook.authoring import Calculator
from concretebook.axial._classes import class_strength
from concretebook.axial._inputs import common
from concretebook.axial.materials import materials

section = m = Calculator("section", "Enter a section with its bars")
m.use(common, "a", "b", "n_bars", "d_s")
m.step("A_s", "A_s", "area of the bars", "mm²", "n_bars * pi * d_s^2 / 4", source="Geometry")
m.step("A_c", "A_c", "gross area of the section", "mm²", "a * b", source="Geometry")
m.step(
    "rho",
    r"\rho",
    "reinforcement ratio",
    "%",
    "A_s / A_c",
    source="Definition",
    slips={"the net concrete area was used in place of the gross area": "A_s / (A_c - A_s)"},
)
m.refuse("d_s >= min(a, b)", "d_s", "The bars do not fit: they must be thinner than the section of {a} by {b}.")
m.refuse("rho > 0.1", "n_bars", "The bars do not fit: they would fill {rho} of the section, and 10 % is the limit.")

wall = m = Calculator("wall", "Enter a wall with its bar spacing")
m.use(common, "t", "d_s")
m.input(
    "spacing",
    "s",
    "spacing of the bars",
    "mm",
    150,
    slider=(75, 300),
    valid="5 <= spacing <= 2000",
    increment=5,
    why="Bars are never laid closer or further apart.",
)
m.input(
    "layers",
    "n_l",
    "number of layers",
    "",
    2,
    slider=(1, 4),
    valid="1 <= layers <= 20",
    whole=True,
    why="Layers are counted; a wall usually has one on each face.",
)
m.step("rho", r"\rho", "reinforcement ratio", "%", "layers * pi * d_s^2 / (4 * spacing * t)", source="Geometry")
m.refuse("spacing <= d_s", "spacing", "The bars do not fit: their spacing must exceed their diameter, {d_s}.")
m.refuse("layers * d_s >= t", "layers", "The bars do not fit: the layers must be thinner than the wall, {t}.")
m.refuse("rho > 0.1", "spacing", "The bars do not fit: they would fill {rho} of the wall, and 10 % is the limit.")

concrete_class = m = Calculator("concrete-class", "Choose a concrete class")
m.use(class_strength, "concrete", "f_ck")
for key in ("k_E", "gamma_c", "eta_t"):
    item = materials.inputs[key]
    m.step(key, item.symbol, item.meaning, "", item.default, source="Assumed, as in example 1 of Kaufmann (2023)")
m.use(materials, "f_cd", "f_ctm", "E_c")


def offer_tie_as_drawn(tie: Calculator) -> None:
    """Let the reader give a section or a wall for `rho`, and a class for the concrete's properties."""
    tie.alternative(section, "rho")
    tie.alternative(wall, "rho")
    tie.alternative(concrete_class, "f_ctm", "E_c")


mean_strength = m = Calculator("concrete-class", "Choose a concrete class")
m.use(class_strength, "concrete", "f_ck")
m.step(
    "f_c",
    "f_c",
    "mean cylinder strength",
    "MPa",
    materials.borrow("f_cm", f_ck="f_ck"),
    source=materials.steps["f_cm"].source,
    empirical=True,
)

design_strength = m = Calculator("concrete-class", "Choose a concrete class")
m.use(class_strength, "concrete")
m.use(concrete_class, "f_cd")
