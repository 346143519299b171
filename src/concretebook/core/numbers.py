"""Numbers as the book prints them. `src/web/numbers.ts` prints the same text."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache

from concretebook.core.units import Unit

THIN_SPACE = "\u202f"
SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def _precision(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def significant(value: float, digits: int) -> Decimal:
    """Rounded as on paper: a half goes up, even where binary arithmetic left it a hair short."""
    return _precision(digits).create_decimal(f"{value:.14e}").normalize()


def _parts(value: float, digits: int) -> tuple[str, int | None]:
    rounded = significant(abs(value), digits)
    exponent = rounded.adjusted()
    if rounded and not -6 <= exponent < 7:
        return f"{rounded.scaleb(-exponent):f}", exponent
    return (f"{rounded:,f}".replace(",", THIN_SPACE) if exponent >= 4 else f"{rounded:f}"), None


def number_text(value: float, digits: int = 4) -> str:
    if not math.isfinite(value):
        return "no value"
    mantissa, exponent = _parts(value, digits)
    power = "" if exponent is None else "·10" + str(exponent).translate(SUPERSCRIPT)
    return ("−" if value < 0 else "") + mantissa + power


def number_latex(value: float, digits: int = 4) -> str:
    if not math.isfinite(value):
        return r"\text{no value}"
    mantissa, exponent = _parts(value, digits)
    power = "" if exponent is None else rf" \cdot 10^{{{exponent}}}"
    return ("-" if value < 0 else "") + mantissa.replace(THIN_SPACE, r"\,") + power


def quantity_text(value: float, unit: Unit, digits: int = 4) -> str:
    """A value in N, mm and MPa, printed in `unit`."""
    number = number_text(value / unit.factor, digits)
    if not math.isfinite(value):
        return number
    return number + unit.name if unit.name in ("", "°") else f"{number} {unit.name}"


def quantity_latex(value: float, unit: Unit, digits: int = 4) -> str:
    number = number_latex(value / unit.factor, digits)
    return number + unit.latex if unit.name in ("", "°") else rf"{number}\,{unit.latex}"
