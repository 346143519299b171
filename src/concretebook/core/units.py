"""Units: what they measure and what they are worth in N, mm, MPa and degrees.

The table is units.json, which src/web/units.ts reads too.
"""

import json
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from .errors import ModelError

Dimension = tuple[int, int, int, int]  # powers of force, length, angle and temperature

_TABLE = json.loads(Path(__file__).with_name("units.json").read_text(encoding="utf-8"))
_BY_NAME: dict[str, dict[str, Any]] = {name: entry for entry in _TABLE["units"] for name in entry["names"]}
_BY_LOWER_NAME = {name.lower(): entry for name, entry in _BY_NAME.items()}
_TO_SUPERSCRIPT = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_FACTOR = re.compile(r"([A-Za-z%‰°µε]+)(?:\^?(-?[1-9]))?")


@dataclass(frozen=True)
class Unit:
    """A unit for display. A number in this unit times `factor` is in N, mm, MPa or degrees."""

    name: str
    factor: float
    force: int
    length: int
    angle: bool
    latex: str
    temperature: int = 0

    @property
    def dimension(self) -> Dimension:
        return (self.force, self.length, int(self.angle), self.temperature)


class Measure(NamedTuple):
    """A parsed unit. The power of ten is kept apart, so that 2.65 % is exactly the float 0.0265."""

    scale: float = 1.0
    exponent: int = 0
    force: int = 0
    length: int = 0
    angle: int = 0
    radian: int = 0
    temperature: int = 0


def plain_powers(text: str) -> str:
    """mm², mm**2 and mm^(2) all become mm^2."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+", lambda power: "^" + power[0].translate(_FROM_SUPERSCRIPT), text)
    text = re.sub(r" ?(?:\*\*|\^) ?", "^", text)
    return re.sub(r"\^[({]([+-]?[0-9]+)[)}]", r"^\1", text)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Measure | None:
    """A product or quotient of known units, or None. All that follows a slash divides."""
    text = plain_powers(text).replace("o/oo", "‰").replace("per cent", "%").replace("per mille", "‰")
    measure = Measure()
    if text in ("", "-"):
        return measure
    parts = [re.sub(r"^\((.*)\)$", r"\1", part.strip(" ")) for part in text.split("/")]
    for position, part in enumerate(parts):
        if position == 0 and len(parts) > 1 and part in ("", "1"):
            continue
        for word in re.split(r" ?[·*] ?| |[-.](?=[A-Za-z])", part):
            factors = _factors(word)
            if factors is None:
                return None
            for entry, power in factors:
                measure = _times(measure, entry, -power if position else power)
    return measure


def _entry(name: str) -> dict[str, Any] | None:
    if name in _BY_NAME:
        return _BY_NAME[name]
    # Letter case is forgiven, except where it would turn milli into mega.
    return None if re.match("m[NP]", name) else _BY_LOWER_NAME.get(name.lower())


def _factors(word: str) -> list[tuple[dict[str, Any], int]] | None:
    """One unit with its power, or a force and a length run together, as in kNm."""
    match = _FACTOR.fullmatch(word)
    if not match:
        return None
    name, power = match[1], int(match[2] or 1)
    if entry := _entry(name):
        return [(entry, power)]
    for cut in range(1, len(name)):
        force, length = _entry(name[:cut]), _entry(name[cut:])
        if force and length and "force" in force and "length" not in force and _is_length(length):
            return [(force, 1), (length, power)]
    return None


def _is_length(entry: dict[str, Any]) -> bool:
    return "length" in entry and "force" not in entry


def _times(measure: Measure, entry: dict[str, Any], power: int) -> Measure:
    scale = measure.scale
    for _ in range(abs(power)):  # not **, which differs from JavaScript's in the last bit
        scale = scale * entry.get("scale", 1) if power > 0 else scale / entry.get("scale", 1)
    return Measure(scale, *(getattr(measure, field) + power * entry.get(field, 0) for field in Measure._fields[1:]))


@lru_cache(maxsize=256)
def unit(name: str) -> Unit:
    """The display unit that an author writes as `name`. Here rad and mrad are plain ratios."""
    measure = parse_unit(name)
    if measure is None or measure.angle not in (0, 1):
        raise ModelError(f"{name!r} is not a unit, or a product or quotient of units, in core/units.json")
    factor = float(f"1e{measure.exponent}") * measure.scale
    return Unit(name, factor, measure.force, measure.length, bool(measure.angle), _latex(name), measure.temperature)


def _latex(name: str) -> str:
    special = {"": "", "%": r"\%", "‰": r"\text{‰}", "°": r"^\circ"}
    if name in special:
        return special[name]
    text = re.sub(r"\^(-[0-9])", r"^{\1}", plain_powers(name))
    for sign, latex in {" ": r"\,", "·": r"{\cdot}", "*": r"{\cdot}", "°": r"{}^\circ ", "µ": r"\mu "}.items():
        text = text.replace(sign, latex)
    return r"\mathrm{" + text.replace("%", special["%"]).replace("‰", special["‰"]) + "}"


def base_name(unit: Unit) -> str:
    """The unit that a bare number means in Python and on the command line: MPa for GPa, none for %."""
    return _base_name(unit.dimension)


def _known(dimension: Dimension) -> list[str] | None:
    return _TABLE["dimensions"].get(",".join(map(str, dimension)))


def _base_name(dimension: Dimension) -> str:
    if known := _known(dimension):
        return known[1]

    def product(sign: int) -> list[str]:
        powers = zip(("N", "mm", "°", "K"), (sign * power for power in dimension), strict=True)
        return [name + (str(n).translate(_TO_SUPERSCRIPT) if n > 1 else "") for name, n in powers if n > 0]

    return "/".join(["·".join(product(1)) or "1", *product(-1)])


def describe(dimension: Dimension) -> str:
    """What a dimension measures, in words: "a stress"."""
    known = _known(dimension)
    return known[0] if known else f"a quantity in {_base_name(dimension)}"
