"""Numbers as people type them. Text is matched against patterns and never evaluated.

src/web/reading.ts mirrors `read_text`, messages included; a test holds the two together.
"""

import difflib
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .errors import InputError
from .units import Measure, Unit, describe, parse_unit, plain_powers

LONGEST_TEXT = 100
_LONGEST_QUOTE = 40
_DEGREES_PER_RADIAN = 180 / math.pi

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}  # as East Asian keyboards type
_SPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        ("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]", ""),
        ("[ \t\r\n\u00a0\u2000-\u200a\u202f\u205f\u3000]+", " "),
        ("[\u2010-\u2014\u2212]", "-"),
        ("[’‘ʼ′´`_]", "'"),
        ("[⋅∙•×]", "·"),
        ("[º˚]", "°"),
        ("\u03bc", "µ"),
    ]
]
_NUMBER = re.compile(
    r"([+-]?) ?(?:10\^([+-]?[0-9]{1,4})"
    r"|([.,]?[0-9]+(?:[.,'][0-9]+| (?!1 ?/)[0-9]+)*\.?)(?:(?: ?[eE]| ?[·*xX] ?10\^)([+-]?[0-9]{1,4}))?)"
    r"(?![0-9]) ?(.*)",
    re.DOTALL,
)
_WHOLE_PART = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*")
_FRACTION = re.compile(r"[0-9]*|(?:[0-9]{3}[ '])+[0-9]{1,3}")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_NOT_FINITE = re.compile(r"[+-]?(?:nan|inf|infinity|∞)", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Reading:
    """A typed number, and one unit of its last digit, both in base units."""

    value: float
    resolution: float
    has_unit: bool


def quoted(text: str) -> str:
    """Somebody's text, made short and safe enough for a message of one line."""
    text = re.sub("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", " ", text).strip(" ")
    return f'"{text[:_LONGEST_QUOTE]}…"' if len(text) > _LONGEST_QUOTE else f'"{text}"'


def normalise(text: str) -> str:
    """One spelling for each kind of space, minus sign, apostrophe, product and power."""
    text = text.translate(_FULL_WIDTH)
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)
    return plain_powers(text).strip(" ")


def read_text(text: str, key: str, unit: Unit, *, bare_in_unit: bool = False) -> Reading:
    """Read a number and its unit. A bare number is in base units, or in `unit` if `bare_in_unit`."""

    def refusal(reason: str) -> InputError:
        return InputError(f"{key}: {quoted(text)} {reason}", key)

    if len(text) > LONGEST_TEXT:
        raise refusal(f"is too long for a number (more than {LONGEST_TEXT} characters).")
    clean = normalise(text)
    if not clean:
        raise InputError(f"{key} is empty. Give a number.", key)
    if _NOT_FINITE.fullmatch(clean):
        raise refusal("is not a finite number.")
    match = _NUMBER.fullmatch(clean)
    if not match:
        raise refusal("is not a number.")
    sign, power_alone, mantissa, power, unit_text = match.groups()
    if mantissa and not power and _AMBIGUOUS.fullmatch(mantissa):
        small, large = (sign + mantissa.replace(",", mark) for mark in (".", ""))
        raise refusal(f"is ambiguous: it can mean {small} or {large}. Write one of these.")
    parts = _split_digits(mantissa or "1")
    if parts is None:
        raise refusal("is not a number: check its decimal mark, and that digits are grouped in threes.")

    if unit_text:
        measure = parse_unit(unit_text)
        if measure is None and re.match("[A-Za-z%‰°µ]", unit_text):
            raise refusal(f"has the unknown unit {quoted(unit_text)}. {key} is {_expected(unit)}.")
        if measure is None:
            raise refusal("is not a number. Give one number and its unit; formulas are not worked out.")
        measure = _with_angles_as_in(unit, measure)
        dimension = (measure.force, measure.length, measure.angle, measure.temperature)
        if dimension != unit.dimension:
            raise refusal(f"is {describe(dimension)}, but {key} is {_expected(unit)}.")
    else:
        measure = (parse_unit(unit.name) if bare_in_unit else None) or Measure()

    whole, fraction = parts
    last_digit = int(power or power_alone or 0) - len(fraction) + measure.exponent
    value = float(f"{sign}{whole}{fraction}e{last_digit}") * measure.scale + 0.0
    resolution = float(f"1e{last_digit}") * measure.scale
    if not math.isfinite(value) or not 0 < resolution < math.inf:
        raise refusal("is too large or too small to calculate with.")
    return Reading(value, resolution, bool(unit_text))


def _split_digits(mantissa: str) -> tuple[str, str] | None:
    """The digits before and after the decimal mark: the last point or comma, unless it is repeated."""
    position = max(mantissa.rfind("."), mantissa.rfind(","))
    whole, fraction = mantissa, ""
    if position >= 0 and mantissa.count(mantissa[position]) == 1:
        whole, fraction = mantissa[:position], mantissa[position + 1 :]
    if not (_WHOLE_PART.fullmatch(whole) and _FRACTION.fullmatch(fraction)):
        return None
    return re.sub("[^0-9]", "", whole), re.sub("[^0-9]", "", fraction)


def _is_rotation(unit: Unit) -> bool:
    """Rotations and curvatures count radians as a plain ratio; angles are held in degrees."""
    return not unit.angle and ("rad" in unit.name or unit.dimension == (0, -1, 0, 0))


def _with_angles_as_in(unit: Unit, measure: Measure) -> Measure:
    if measure.angle + measure.radian != 1 or measure.angle * measure.radian:
        return measure._replace(angle=measure.angle + measure.radian)
    if _is_rotation(unit):
        return measure._replace(scale=measure.scale / (_DEGREES_PER_RADIAN if measure.angle else 1), angle=0)
    return measure._replace(scale=measure.scale * (_DEGREES_PER_RADIAN if measure.radian else 1), angle=1)


def _expected(unit: Unit) -> str:
    return describe(unit.dimension) + (f" ({unit.name})" if unit.name else "")


def read_value(value: object, key: str, unit: Unit) -> float | NDArray[np.float64]:
    """Anything given in Python, in base units: a float, or a new array of floats."""
    numbers = _numbers(value, key, unit)
    if isinstance(numbers, float) or numbers.ndim == 0:
        if not math.isfinite(numbers):
            raise InputError(f"{key}: {numbers} is not a finite number.", key)
        return float(numbers)
    if numbers.size == 0:
        raise InputError(f"{key} is an empty list. Give at least one number.", key)
    finite = np.isfinite(numbers)
    if not finite.all():
        index = tuple(int(i) for i in np.argwhere(~finite)[0])
        raise InputError(f"{key}{list(index)}: {numbers[index]} is not a finite number.", key)
    return numbers


def _numbers(value: Any, key: str, unit: Unit) -> float | NDArray[np.float64]:
    if type(value) is float:
        return value
    if isinstance(value, str):
        return read_text(value, key, unit).value
    if hasattr(value, "magnitude") and hasattr(value, "to_root_units"):
        return _from_pint(value, key, unit)
    if isinstance(value, list | tuple | range):
        return _from_list(value, key, unit)
    if hasattr(value, "__array__"):
        return _from_array(value, key, unit)
    if not isinstance(value, bool | complex) and hasattr(value, "__float__"):
        try:
            return float(value)
        except OverflowError:
            raise InputError(f"{key} is too large to calculate with.", key) from None
        except (TypeError, ValueError):
            pass
    raise InputError(f"{key}: {quoted(repr(value))} is not a real number. {key} is {_expected(unit)}.", key)


def _from_list(values: Any, key: str, unit: Unit) -> NDArray[np.float64]:
    if not set(map(type, values)) <= {float, int, np.float64}:
        values = [_numbers(value, key, unit) for value in values]
    try:
        return np.array(values, dtype=float)
    except OverflowError:
        raise InputError(f"{key} is too large to calculate with.", key) from None
    except ValueError:
        raise InputError(f"{key}: the rows of the list differ in length.", key) from None


def _from_array(value: Any, key: str, unit: Unit) -> float | NDArray[np.float64]:
    if isinstance(value, np.ndarray) and (hasattr(value, "unit") or hasattr(value, "units")):
        raise InputError(f"{key}: only Pint's quantities are understood. Give plain numbers or text instead.", key)
    if isinstance(value, np.ndarray) and np.any(getattr(value, "mask", False)):
        raise InputError(f"{key} has masked elements, which are not numbers.", key)
    if hasattr(getattr(value, "values", None), "quantity"):  # a pandas column with Pint units
        return _from_pint(value.values.quantity, key, unit)
    array = np.asarray(value)
    if array.dtype.kind in "fiu":
        return array.astype(float)
    if array.dtype.kind in "mM":
        raise InputError(f"{key}: dates and durations are not numbers. {key} is {_expected(unit)}.", key)
    return _numbers(array.tolist(), key, unit)


def _from_pint(quantity: Any, key: str, unit: Unit) -> float | NDArray[np.float64]:
    powers = zip(("newton", "millimeter", "degree", "delta_degC"), unit.dimension, strict=True)
    target = " * ".join(f"{name} ** {power}" for name, power in powers if power) or "dimensionless"
    try:
        # To Pint an angle is a plain number: it would take 2 % for 1.1 degrees.
        is_angle = "radian" in (1 * quantity.units).to_root_units()._units
        if is_angle == unit.angle or _is_rotation(unit):
            return _numbers(quantity.to(target).magnitude, key, unit)
    except TypeError:  # Pint's DimensionalityError and OffsetUnitCalculusError
        pass
    raise InputError(f"{key}: the quantity is in {quantity.units}, but {key} is {_expected(unit)}.", key)


def unknown_key(key: str, known: Iterable[str], what: str) -> InputError:
    """The error for a name that is not in `known`. `what` is a noun without its article, such as "input"."""
    names = list(known)

    def loosely(name: str) -> str:
        return re.sub(r"[-_ ,.]", "", name).lower()

    typed = loosely(str(key)[:LONGEST_TEXT])
    close = difflib.get_close_matches(typed, {loosely(name) for name in names}, n=1)
    nearest = [name for name in names if loosely(name) in close] or [
        name for name in names if typed and loosely(name).startswith(typed)
    ]
    advice = f"Did you mean {' or '.join(nearest[:3])}?" if nearest else f"Choose from: {', '.join(names) or 'none'}."
    return InputError(f"Unknown {what} {quoted(str(key))}. {advice}", key)
