"""Inputs that the calculators for unbonded and draped tendons share. The defaults are those of chapter 15's beam."""

from sympy import Expr

from concretebook.authoring import Calculator
from concretebook.axial._inputs import common
from concretebook.core.printing import formula_text
from concretebook.core.syntax import parse

shared = m = Calculator("tendon-inputs", "Inputs of prestressed beams")

SIZE = "No concrete beam is smaller or larger."

m.input("L", "L", "span", "m", 12000, slider=(5000, 30000), valid="200 <= L <= 500000", increment=100, why=SIZE)
m.input("b", "b", "width", "mm", 300, slider=(200, 600), valid="20 <= b <= 50000", increment=10, why=SIZE)
m.input("b_w", "b_w", "web width", "mm", 300, slider=(150, 600), valid="20 <= b_w <= 50000", increment=10, why=SIZE)
m.input("h", "h", "depth", "mm", 600, slider=(300, 1200), valid="40 <= h <= 20000", increment=10, why=SIZE)
m.input(
    "A_s",
    "A_s",
    "area of the bonded bars",
    "mm²",
    400,
    slider=(0, 2000),
    valid="0 <= A_s <= 1000000",
    increment=10,
    why="An area cannot be negative, and no beam holds a square metre of steel.",
)
m.input(
    "A_p",
    "A_p",
    "area of the tendon",
    "mm²",
    750,
    slider=(300, 2000),
    valid="1 <= A_p <= 1000000",
    increment=10,
    why="The beam needs a tendon, and none holds a square metre of steel.",
)
m.input(
    "f_c",
    "f_c",
    "strength of the concrete",
    "MPa",
    40,
    slider=(25, 60),
    valid="5 <= f_c <= 250",
    why="No structural concrete is weaker or stronger.",
)
m.input(
    "f_ct",
    "f_{ct}",
    "flexural tensile strength",
    "MPa",
    4,
    slider=(0, 6),
    valid="0 <= f_ct <= 20",
    why="It cannot be negative, and no structural concrete is stronger in tension.",
)
m.use(common, "E_c", default=32000, slider=(26000, 40000))
m.use(common, "E_s", default=200000, meaning="modulus of the bars")
m.input(
    "f_y",
    "f_{sy}",
    "yield stress of the bars",
    "MPa",
    500,
    slider=(220, 550),
    valid="50 <= f_y <= 2500",
    why="No reinforcing steel is weaker or stronger.",
)
m.input(
    "f_py",
    "f_{py}",
    "yield stress of the tendon",
    "MPa",
    1600,
    slider=(1350, 1700),
    valid="200 <= f_py <= 4000",
    why="No tendon is weaker or stronger.",
)
m.input(
    "E_p",
    "E_p",
    "modulus of the tendon",
    "GPa",
    195000,
    slider=(190000, 210000),
    valid="20000 <= E_p <= 500000",
    why="No tendon is softer or stiffer.",
)
m.input(
    "sigma_pe",
    r"\sigma_{pe}",
    "prestress after losses",
    "MPa",
    1000,
    slider=(600, 1300),
    valid="10 <= sigma_pe < f_py",
    increment=5,
    why="The tendon is taut, and elastic before the beam is loaded.",
)
m.input(
    "d_s",
    "d_s",
    "depth of the bars",
    "mm",
    868,
    slider=("0.85 * h", "0.97 * h"),
    valid="10 <= d_s < h",
    increment=1,
    why="The bars lie inside the section.",
)
m.input(
    "P_0",
    "P_0",
    "tendon force at zero concrete strain",
    "kN",
    1.9e6,
    slider=(0, 3e6),
    valid="0 <= P_0 <= 2e9",
    increment=1e4,
    why="A tendon can only pull, and none pulls harder.",
)
m.input(
    "a_sw",
    "a_{sw}",
    "stirrup area per length",
    "mm²/m",
    0.785,
    slider=(0.2, 4),
    valid="0 < a_sw <= 100",
    increment=0.005,
    why="A truss needs stirrups, and no web holds more. A bare number in Python is in mm²/mm.",
)
m.input(
    "f_yw",
    "f_{sy}",
    "yield stress of the stirrups",
    "MPa",
    402.2,
    slider=(400, 550),
    valid="10 <= f_yw <= 2500",
    why="No stirrup is weaker or stronger.",
)
m.input(
    "V_p",
    "V_p",
    "vertical part of the prestress",
    "kN",
    255500,
    slider=(0, 5e5),
    valid="0 <= V_p <= 1e9",
    increment=500,
    why="The tendon must lift against the shear. If it adds to the shear, count it with the load.",
)


def restate(model: Calculator, other: Calculator, key: str, new_key: str, symbol: str, **names: str) -> None:
    """Declare `other`'s step in `model` under a new key, in the quantities that `names` puts in place of its own."""
    step = other.steps[key]
    renamed = {name: parse(names.get(name, name)) for name in other.mentioned_by(step)}

    def text(expr: Expr) -> str:
        return formula_text(other.written_out(expr, renamed))

    model.step(
        *(new_key, symbol, step.meaning, step.unit.name, text(step.expr)),
        source=step.source,
        empirical=step.empirical,
        shortcuts={variant.name: text(variant.expr) for variant in step.shortcuts},
        slips={variant.name: text(variant.expr) for variant in step.slips},
    )
