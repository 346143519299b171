"""The kinds of slip, how likely each is, and those that only scale a value: units, radii and partial factors."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from concretebook.core.numbers import number_text
from concretebook.core.quantities import Input, Quantity, Step
from concretebook.core.scope import Namespace
from concretebook.core.units import base_name

#: The kinds from the likeliest down. A slip in an earlier step counts as less likely by EARLIER, and 1 for each step.
RANKS = {"declared": 0, "unit of the result": 2, "radius": 4, "design": 4, "radians": 4, "tangent": 4, "branch": 5}
RANKS |= {"sign of the result": 5, "term": 6, "unit": 7, "power": 7, "function": 8, "factor": 9, "sign": 10}
RANKS |= {"metres": 12, "diameter": 12, "brackets": 14, "first sign": 15, "converted": 15, "yield": 16, "rare unit": 24}
EARLIER = 8

#: The usual partial factors, by the first index of a strength: c for concrete; s, y or p for steel.
_PARTIAL_FACTORS = {"c": 1.5, "s": 1.15, "y": 1.15, "p": 1.15}
_RADIAN = 180 / math.pi
#: Pairs of units that get mixed up, by the powers of force and length, and then by their power of ten.
_PAIRS = {
    (0, 0): {1: "per cent and per mille", 2: "a ratio and per cent", 3: "a ratio and per mille"},
    (0, 1): {1: "mm and cm", 3: "mm and metres"},
    (0, 2): {2: "mm² and cm²", 6: "mm² and m²"},
    (0, 3): {3: "mm³ and cm³", 9: "mm³ and m³"},
    (0, 4): {4: "mm⁴ and cm⁴", 12: "mm⁴ and m⁴"},
    (0, -1): {3: "1/mm and 1/m", 6: "1/mm and 1/km"},
    (1, 0): {3: "N and kN", 6: "N and MN"},
    (1, 1): {3: "Nm and kNm", 6: "Nmm and kNm", 9: "Nmm and MNm"},
    (1, 2): {6: "N·mm² and N·m²", 9: "N·mm² and kN·m²", 12: "N·mm² and MN·m²"},
    (1, -1): {3: "N/mm and kN/mm, or N/m and kN/m,"},
    (1, -2): {3: "MPa and GPa, or kPa and MPa,", 6: "Pa and MPa"},
}


@dataclass(frozen=True)
class Cause:
    """A slip in words. ⟨key⟩ stands for a quantity."""

    kind: str
    text: str

    @property
    def rank(self) -> int:
        return RANKS[self.kind]


@dataclass(frozen=True)
class Scaling:
    """Some values, each taken too large or too small by its factor."""

    cause: Cause
    factors: Mapping[str, float]


def named(key: str) -> str:
    return f"⟨{key}⟩"


def is_number(item: Quantity) -> bool:
    """Not a choice, and not a flag."""
    return not (isinstance(item, Input) and item.options) and not (isinstance(item, Step) and item.names)


def is_diameter(item: Quantity) -> bool:
    return item.unit.dimension == (0, 1, 0, 0) and "diameter" in item.meaning


def of_result(step: Step) -> Iterator[tuple[Cause, float]]:
    """Ways to get the digits right and the size or the sign wrong."""
    unit = step.unit
    yield Cause("sign of the result", "the sign is reversed"), -1.0
    if unit.angle or "rad" in unit.name:
        for factor in (_RADIAN, 1 / _RADIAN):
            yield Cause("unit of the result", "degrees and radians were mixed up"), factor
    if unit.angle:
        return
    pairs = _PAIRS.get((unit.force, unit.length), {})
    for power in sorted({*pairs, 1, 2, 3, 6, abs(round(math.log10(unit.factor)))} - {0}):
        size = number_text(10.0**power)
        if power in pairs:
            cause = Cause("unit of the result", f"a unit was mixed up: {pairs[power]} differ by a factor of {size}")
        else:
            cause = Cause("rare unit", f"the digits are right, but a unit or the decimal point is out by {size} times")
        yield cause, 10.0**power
        yield cause, 10.0**-power


def _in_other_units(item: Quantity) -> Iterator[tuple[str, str, float]]:
    unit, name = item.unit, named(item.key)
    base = base_name(unit)
    needed = base or "a plain ratio"
    others = [] if unit.factor == 1 else [("unit", unit.name, 1 / unit.factor)]
    if unit.dimension == (0, 1, 0, 0):
        others += [("metres", "metres", 1e-3), ("rare unit", "cm", 0.1)]
    elif unit.dimension == (0, 2, 0, 0):
        others += [("metres", "m²", 1e-6), ("rare unit", "cm²", 0.01)]
    elif unit.dimension == (1, 1, 0, 0):
        others += [("metres", "Nm or kN·mm", 1e-3)]
    for kind, other, factor in others:
        if kind == "unit" or not math.isclose(factor * unit.factor, 1):
            words = {"%": "per cent", "‰": "per mille"}.get(other, other)
            yield kind, f"{name} was entered in {words}, where the formula needs {needed}", factor
    if unit.name in ("%", "‰"):
        yield "metres", f"per cent and per mille were mixed up in {name}", 0.1 if unit.name == "%" else 10
    if unit.angle:
        yield "radians", f"degrees and radians were mixed up: the degrees of {name} were taken for radians", _RADIAN
        yield (
            "converted",
            f"degrees and radians were mixed up: the radians of {name} were taken for degrees",
            1 / _RADIAN,
        )


def _mistaken(item: Quantity) -> Iterator[tuple[str, str, float]]:
    name = named(item.key)
    if is_diameter(item):
        yield "radius", f"the radius was used in place of the diameter {name}", 0.5
        yield "diameter", f"the diameter {name} was taken for a radius", 2
    elif item.unit.dimension == (0, 1, 0, 0) and "radius" in item.meaning:
        yield "radius", f"the diameter was used in place of the radius {name}", 2
    strength = re.fullmatch(r"f_([csyp])[a-z0-9]*", item.key)
    if strength and item.unit.dimension == (1, -2, 0, 0):
        factor = _PARTIAL_FACTORS[strength[1]]
        if item.key.endswith("d"):
            yield "design", f"the characteristic strength was used in place of the design strength {name}", factor
        elif item.key.endswith("k"):
            yield "design", f"the design strength was used in place of the characteristic strength {name}", 1 / factor
        elif "y" in item.key:
            text = f"{name} was taken {factor} times too high, as when a characteristic strength replaces a design one"
            yield "yield", text, factor


def scalings(model: Namespace) -> list[Scaling]:
    """For each input and step, the wrong sizes in which it may enter later formulas; then the same for whole groups."""
    found = [
        Scaling(Cause(kind, text), {key: factor})
        for key, item in (model.inputs | model.outputs).items()
        if is_number(item)
        for kind, text, factor in (*_in_other_units(item), *_mistaken(item))
    ]
    groups = {
        "the characteristic strengths were used in place of the design strengths": "in place of the design strength",
        "the moduli were entered in GPa, where the formulas need MPa": "in GPa",
        "the forces were entered in kN, where the formulas need N": "in kN,",
        "the lengths were entered in metres, where the formulas need mm": "in metres",
        "degrees and radians were mixed up: the pocket calculator was set to radians": "taken for radians",
    }
    for text, sign in groups.items():
        members = [item for item in found if sign in item.cause.text and item.factors.keys() <= model.inputs.keys()]
        if len(members) > 1:
            factors = {key: factor for item in members for key, factor in item.factors.items()}
            found.append(Scaling(Cause(members[0].cause.kind, text), factors))
    return found
