"""What a calculator is made of: inputs, variables, steps and limits."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from sympy import Expr, S

from concretebook.core import units
from concretebook.core.errors import InputError
from concretebook.core.numbers import number_text, quantity_text
from concretebook.core.reading import read_text, read_value
from concretebook.core.syntax import apply
from concretebook.core.text import plain
from concretebook.core.units import Unit


@dataclass(frozen=True)
class Quantity:
    """On its own, a variable: a coordinate or a trial value that an operator, a call or a curve gives a value."""

    key: str
    symbol: str
    meaning: str
    unit: Unit

    def text(self, value: float, digits: int = 4) -> str:
        return quantity_text(value, self.unit, digits)


@dataclass(frozen=True)
class Range:
    low: float = -math.inf
    high: float = math.inf
    low_open: bool = True
    high_open: bool = True

    def holds(self, value: Any) -> Any:
        above = value > self.low if self.low_open else value >= self.low
        return above & (value < self.high if self.high_open else value <= self.high)

    def describe(self, unit: Unit) -> str:
        sides = (
            ("above" if self.low_open else "at least", self.low),
            ("below" if self.high_open else "at most", self.high),
        )
        return " and ".join(f"{words} {quantity_text(end, unit)}" for words, end in sides if math.isfinite(end))


@dataclass(frozen=True)
class Input(Quantity):
    """A number, or one of `options`. Inside the formulas an option is its position in that list."""

    default: float | str
    slider: tuple[float | str, float | str]
    valid: Range
    why: str = ""
    whole: bool = False
    increment: float | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    #: The part of the valid range that depends on other quantities, as written and as conditions.
    depends: tuple[tuple[str, Expr], ...] = ()

    def describe_range(self) -> str:
        if self.options:
            return "one of " + ", ".join(self.options)
        parts = [self.valid.describe(self.unit), *(words for words, _ in self.depends)]
        return ("a whole number, " if self.whole else "") + (" and ".join(filter(None, parts)) or "any value")

    def read(self, value: object, bare_in_unit: bool = False) -> Any:
        """The value in N, mm and MPa, or the option's name. Its range is checked when the calculator runs."""
        if self.options:
            if isinstance(value, list | tuple | np.ndarray):
                return np.vectorize(self._option, otypes=[object])(np.asarray(value, dtype=object))
            return self._option(value)
        if isinstance(value, str):
            return read_text(value, self.key, self.unit, bare_in_unit=bare_in_unit).value
        return read_value(value, self.key, self.unit)

    def _option(self, value: object) -> str:
        for option in self.options:
            if isinstance(value, str) and value.strip().casefold() == option.casefold():
                return option
        raise InputError(
            f"{self.key} = {str(value)[:40]!r} is not on offer: it must be {self.describe_range()}.", self.key
        )

    def encode(self, value: Any) -> Any:
        """A value that has been read, as the formulas take it."""
        if not self.options:
            return np.float64(value) if np.ndim(value) == 0 else value
        return np.vectorize(list(self.options).index, otypes=[float])(value)[()]

    def text(self, value: float, digits: int = 4) -> str:
        return list(self.options.values())[int(value)] if self.options else super().text(value, digits)

    def accepts(self, value: Any) -> Any:
        return self.valid.holds(value) & (value == np.round(value)) if self.whole else self.valid.holds(value)

    @property
    def requirement(self) -> str:
        limit = ("a whole number, " if self.whole else "") + self.valid.describe(self.unit)
        return f"the {self.meaning} must be {limit}. {self.why or 'The model has no meaning outside that range.'}"

    def refusal(self, value: float, place: str = "") -> InputError:
        message = f"{self.key}{place} = {self.text(value, 6)} is out of range: {plain(self.requirement)}"
        return InputError(message + self._unit_hint(value), self.key)

    def _unit_hint(self, value: float) -> str:
        base = units.base_name(self.unit)
        meant = {"mm": units.unit("m")}.get(self.unit.name, self.unit)
        if meant.factor != 1 and not self.whole and self.valid.holds(value * meant.factor):
            bare = f"in {base}" if base else "a plain ratio"
            return f" Did you mean {number_text(value, 6)} {meant.name}? A number with no unit is {bare}."
        return ""


@dataclass(frozen=True)
class Branch:
    """One regime of a step. The first whose condition holds applies; the last has none."""

    expr: Expr
    condition: Expr | None = None
    name: str = ""
    #: An equivalent form, as hand calculations use.
    also: Expr | None = None


@dataclass(frozen=True)
class Variant:
    """Another formula for a step: an accepted shortcut, or a slip that people make."""

    name: str
    expr: Expr


@dataclass(frozen=True)
class Step(Quantity):
    """A formula in inputs and earlier steps. One with no branches gets its value from the model's procedure."""

    branches: tuple[Branch, ...]
    source: str = ""
    empirical: bool = False
    #: Why the step can have no solution.
    unsolved: str = ""
    #: The working leaves the step out unless this holds.
    only_if: Expr | None = None
    #: What the values of a flag or a regime number mean.
    names: Mapping[int, str] = field(default_factory=dict)
    shortcuts: tuple[Variant, ...] = ()
    slips: tuple[Variant, ...] = ()

    @property
    def expr(self) -> Expr:
        expr = S.NaN
        for branch in reversed(self.branches):
            expr = branch.expr if branch.condition is None else apply("if", branch.condition, branch.expr, expr)
        return expr

    def only(self, expr: Expr) -> "Step":
        """This step with one formula in place of its branches."""
        return replace(self, branches=(Branch(expr),))

    def text(self, value: float, digits: int = 4) -> str:
        name = self.names.get(int(value)) if self.names and math.isfinite(value) else None
        return f"{value:g} ({name})" if name else super().text(value, digits)


@dataclass(frozen=True)
class Limit:
    """When `condition` holds, the inputs are refused or the result carries a warning. `key` is the input to change."""

    condition: Expr
    key: str
    message: str
    refuses: bool
