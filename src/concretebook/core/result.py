"""What a calculator returns."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from concretebook.core.errors import InputError, NoSolution
from concretebook.core.evaluation import Evaluation, fill_message, unsolved_steps
from concretebook.core.reading import unknown_key
from concretebook.core.text import plain
from concretebook.core.working import Line, working

if TYPE_CHECKING:
    from concretebook.core.checker import Report


class UnknownOutput(InputError, KeyError):
    """Also a KeyError, so that a Result behaves as a mapping."""

    __str__ = InputError.__str__


class Result(Mapping[str, Any]):
    """The outputs by key, in N, mm and MPa: `r["w_r"]` or `r.w_r`.

    Asking for a step that has no solution raises NoSolution. In an array those elements are NaN, and `warnings` and
    `unsolved` name them.
    """

    def __init__(
        self,
        evaluation: Evaluation,
        inputs: dict[str, Any],
        preliminary: tuple["Result", ...] = (),
        given: tuple[str, ...] = (),
    ) -> None:
        self.calculator = evaluation.model
        self.inputs = inputs
        self.evaluation = evaluation
        #: The results that filled in some inputs, such as a ratio from a section.
        self.preliminary = preliminary
        #: The keys that the reader gave.
        self.given = given

    def __getitem__(self, key: str) -> Any:
        if key not in self.calculator.outputs:
            if key in self.inputs:
                return self.inputs[key]
            raise UnknownOutput(str(unknown_key(str(key), list(self.calculator.outputs), "output")), key)
        value = self.evaluation.output(key)
        if self.evaluation.shape:
            infinite = np.isinf(value)
            return (np.where(infinite, np.nan, value) if infinite.any() else value).reshape(self.evaluation.shape)
        if not math.isfinite(value):
            raise NoSolution(f"{key} has no solution. {self.unsolved[key]}", key)
        return float(value) + 0.0

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or "evaluation" not in vars(self):
            raise AttributeError(key)
        try:
            return self[key]
        except UnknownOutput as error:
            raise AttributeError(str(error)) from None

    def __contains__(self, key: object) -> bool:
        return key in self.calculator.outputs

    def __iter__(self) -> Iterator[str]:
        return iter(self.calculator.outputs)

    def __len__(self) -> int:
        return len(self.calculator.outputs)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    @property
    def outputs(self) -> dict[str, Any]:
        """Every output. A single case has None where a step has no solution."""
        missing = self.unsolved
        return {key: None if key in missing and not self.evaluation.shape else self[key] for key in self}

    @cached_property
    def _unsolved(self) -> tuple[dict[str, str], list[str]]:
        evaluation = self.evaluation
        if not len(evaluation.unsolved_rows()):
            return {}, []
        reasons: dict[str, str] = {}
        warnings: list[str] = []
        for key in self:
            rows = np.flatnonzero(~np.isfinite(evaluation.output(key)))
            if len(rows):
                found, messages = unsolved_steps(self.calculator, evaluation.row(rows[0]))
                reasons[key] = found[key]
                warnings += [self._located(text, rows) for text in messages if text.startswith(f"{key} ")]
        return reasons, warnings

    @property
    def unsolved(self) -> dict[str, str]:
        """The steps that have no solution, each with the reason."""
        return self._unsolved[0]

    @cached_property
    def warnings(self) -> list[str]:
        evaluation = self.evaluation
        own = [
            self._located(fill_message(self.calculator, limit.message, evaluation.row(rows[0])), rows)
            for limit, rows in evaluation.limits_met(refusing=False)
        ]
        return [*(text for result in self.preliminary for text in result.warnings), *own, *self._unsolved[1]]

    def _located(self, message: str, rows: Any) -> str:
        evaluation = self.evaluation
        if not evaluation.shape:
            return message
        return f"In {len(rows)} of {evaluation.size} cases, first at {evaluation.place(rows[0])}: {message}"

    def single_case(self, purpose: str) -> dict[str, Any]:
        """The inputs and outputs as the formulas take them, or an InputError if this result holds arrays."""
        if self.evaluation.shape:
            arrays = ", ".join(key for key, value in self.inputs.items() if np.ndim(value))
            raise InputError(f"{purpose} needs one case, but {arrays} holds several values. Give a single value.")
        return self.evaluation.row()

    def check(self, /, **answers: Any) -> "Report":
        """Judge your own values for any of the steps. Text may carry a unit; a bare number is in N, mm and MPa."""
        from concretebook.core.checker import check

        return check(self, answers)

    def working(self) -> list[Line]:
        """The worked calculation, a line for each step."""
        own = working(self.calculator, self.single_case("The working"), self.unsolved)
        return [*(line for result in self.preliminary for line in result.working()), *own]

    def latex(self) -> str:
        """The working as one aligned LaTeX block."""
        rows = [line.latex.replace(" = ", " &= ", 1) for line in self.working() if len(line.parts) > 1]
        return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"

    def _repr_markdown_(self) -> str | None:
        if self.evaluation.shape:
            return None
        paragraphs = [f"**Warning.** {text}" for text in self.warnings]
        for line in self.working():
            meaning = line.step.meaning
            why = [text for text in (line.branch, f"since ${line.why.latex}$" if line.why else "") if text]
            paragraphs.append(", ".join([meaning[:1].upper() + meaning[1:], *why]) + ":")
            paragraphs.append(f"No solution. {line.unsolved}" if line.unsolved else f"$$\n{line.latex}\n$$")
        return "\n\n".join(paragraphs)

    def __repr__(self) -> str:
        if self.evaluation.shape:
            return f"<{self.calculator.id}: arrays of shape {self.evaluation.shape} for {', '.join(self)}>"
        values = self.evaluation.row()
        lines = [f"{key} = {step.text(values[key])}" for key, step in self.calculator.outputs.items()]
        return "\n".join([plain(self.calculator.title), *lines, *(f"Warning: {text}" for text in self.warnings)])


@dataclass(frozen=True)
class Batch:
    """Many independent cases. A refused row has an error and NaN outputs; the other rows still have their results."""

    inputs: dict[str, Any]
    outputs: dict[str, Any]
    errors: list[InputError | None]
    warnings: list[list[str]]
