"""Run a model on numbers or arrays: its outputs, its refusals, its warnings and its steps with no solution."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from sympy import Expr, Symbol

from concretebook.core.codegen import numpy_program
from concretebook.core.errors import InputError
from concretebook.core.model import Model
from concretebook.core.procedure import Solution
from concretebook.core.quantities import Limit
from concretebook.core.text import fill, plain

NO_SOLUTION = "The formula has no finite value for these inputs."
#: Arrays are worked off in blocks that stay in the processor's cache. Operators add axes, so theirs are shorter.
BLOCK, ITERATIVE_BLOCK = 32_768, 128


def given_keys(model: Model) -> list[str]:
    """What the formulas start from: the inputs, and whatever a procedure computes."""
    return [*model.inputs, *(key for key, step in model.outputs.items() if not step.branches)]


def fill_message(model: Model, message: str, values: Mapping[str, Any]) -> str:
    return plain(fill(message, lambda key: model.quantities[key].text(float(values[key]))))


def refusal(model: Model, limit: Limit, values: Mapping[str, Any], place: str = "") -> InputError:
    given = model.inputs[limit.key].text(float(values[limit.key]), 6)
    return InputError(
        f"{limit.key}{place} = {given} is refused. {fill_message(model, limit.message, values)}", limit.key
    )


def unsolved_steps(model: Model, values: Mapping[str, Any]) -> tuple[dict[str, str], list[str]]:
    """Why each step without a value has none, and one warning for each first cause."""
    reasons: dict[str, str] = {}
    warnings = []
    for key, step in model.outputs.items():
        if not math.isfinite(values[key]):
            cause = next((other for other in reasons if other in model.step_needs(key)), None)
            own = fill_message(model, step.unsolved or NO_SOLUTION, values)
            reasons[key] = own if cause is None else reasons[cause]
            if cause is None:
                warnings.append(f"{key} has no solution. {own}")
    return reasons, warnings


class Evaluation:
    """The values of a model for inputs that have been read and encoded. Outputs are computed when first asked for."""

    def __init__(self, model: Model, inputs: Mapping[str, Any]) -> None:
        self.model = model
        try:
            self.shape = np.broadcast_shapes(*map(np.shape, inputs.values()))
        except ValueError:
            sizes = ", ".join(f"{key} has shape {np.shape(value)}" for key, value in inputs.items() if np.ndim(value))
            raise InputError(f"The arrays cannot be paired off, because their lengths differ: {sizes}.") from None
        self.size = math.prod(self.shape)
        self._inputs = {
            key: np.broadcast_to(value, self.shape).reshape(-1) if np.ndim(value) else value
            for key, value in inputs.items()
        }
        self._columns: dict[Expr, Any] = {}
        self._failures: dict[int, InputError] = {}
        self.solutions: dict[int, Solution] = {}

    def _run(self, formulas: tuple[Expr, ...], given: Mapping[str, Any]) -> list[Any]:
        model = self.model
        program = model.once(formulas, lambda: numpy_program(model, formulas, given_keys(model)))
        with np.errstate(all="ignore"):
            if not self.shape:
                return program(given)
            block = ITERATIVE_BLOCK if model.iterative else BLOCK
            columns: list[Any] = []
            for start in range(0, self.size, block):
                part = program({key: _rows(value, slice(start, start + block)) for key, value in given.items()})
                columns = columns or [np.empty(self.size, bool if _is_flag(value) else float) for value in part]
                for column, value in zip(columns, part, strict=True):
                    column[start : start + block] = value
            return columns

    @cached_property
    def _given(self) -> dict[str, Any]:
        """The inputs, and the outputs of the procedure for each case that no limit refuses beforehand."""
        model = self.model
        if model.procedure is None:
            return self._inputs
        computed = {key: np.full(self.size, np.nan) for key in given_keys(model) if key not in model.inputs}
        refusals = tuple(limit.condition for limit in model.limits if limit.refuses)
        refused = self._run(refusals, self._inputs | dict.fromkeys(computed, np.float64(np.nan)))
        for row in range(self.size):
            inputs = {key: float(_rows(value, row)) for key, value in self._inputs.items()}
            if any(_rows(flag, row) for flag in refused) or not all(
                model.inputs[k].accepts(x) for k, x in inputs.items()
            ):
                continue
            try:
                self.solutions[row] = model.procedure.solve(**inputs)
            except InputError as error:
                self._failures[row] = error
                continue
            for key, column in computed.items():
                column[row] = self.solutions[row].values[key]
        return self._inputs | {key: column if self.shape else column[0] for key, column in computed.items()}

    def columns(self, formulas: Sequence[Expr]) -> list[Any]:
        missing = tuple(formula for formula in formulas if formula not in self._columns)
        if missing:
            if not self.shape or self.model.iterative:  # the steps share their work, so one pass is cheapest
                missing = self.model.once("everything", lambda: tuple(everything(self.model)))
            self._columns.update(zip(missing, self._run(missing, self._given), strict=True))
        return [self._columns[formula] for formula in formulas]

    def output(self, key: str) -> Any:
        """A flat array, or one number."""
        return self.columns([Symbol(key)])[0]

    @cached_property
    def _values(self) -> dict[str, Any]:
        outputs = self.columns([Symbol(key) for key in self.model.outputs])
        return self._inputs | dict(zip(self.model.outputs, outputs, strict=True))

    def row(self, row: int = 0) -> dict[str, Any]:
        """The inputs and outputs of one case."""
        return {key: np.float64(_rows(value, row)) for key, value in self._values.items()}

    def place(self, row: int) -> str:
        return f"[{', '.join(map(str, np.unravel_index(row, self.shape)))}]" if self.shape else ""

    def _rows_where(self, flags: Any) -> Any:
        return np.flatnonzero(np.broadcast_to(flags, self.size)) if np.any(flags) else ()

    def limits_met(self, refusing: bool) -> list[tuple[Limit, Any]]:
        """The refusals or the warnings that apply, each with its rows."""
        limits = [limit for limit in self.model.limits if limit.refuses == refusing]
        flags = self.columns([limit.condition for limit in limits])
        return [(limit, rows) for limit, flag in zip(limits, flags, strict=True) if len(rows := self._rows_where(flag))]

    def refusals(self, first_only: bool) -> dict[int, InputError]:
        """The first reason to refuse each case. With `first_only`, that of one case, named by its index."""
        errors: dict[int, InputError] = {}
        for key, item in self.model.inputs.items():
            value = self._inputs[key]
            if np.ndim(value) and not item.whole and item.accepts(value.min()) and item.accepts(value.max()):
                continue
            for row in self._rows_where(np.logical_not(item.accepts(value))):
                if first_only:
                    return {row: item.refusal(float(_rows(value, row)), self.place(row) if np.ndim(value) else "")}
                if row not in errors:
                    errors[row] = item.refusal(float(_rows(value, row)))
        for limit, rows in self.limits_met(refusing=True):
            for row in rows:
                if first_only:
                    return {row: refusal(self.model, limit, self.row(row), self.place(row))}
                if row not in errors:
                    errors[row] = refusal(self.model, limit, self.row(row))
        return self._failures | errors if self.model.procedure and self._given else errors

    def unsolved_rows(self) -> Any:
        missing = np.zeros(self.size, bool)
        for key in self.model.outputs:
            missing |= ~np.isfinite(self._values[key])
        return np.flatnonzero(missing)


def everything(model: Model) -> list[Expr]:
    """The outputs, then the conditions of the limits."""
    return [*map(Symbol, model.outputs), *(limit.condition for limit in model.limits)]


def _rows(value: Any, rows: int | slice) -> Any:
    return value[rows] if isinstance(value, np.ndarray) and value.ndim else value


def _is_flag(value: Any) -> bool:
    return np.asarray(value).dtype == bool
