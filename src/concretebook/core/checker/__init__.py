"""Judge a hand calculation against a calculator. `docs/checker.md` gives the rules."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from concretebook.core.calculator import accepted_inputs, run_rows
from concretebook.core.entered import joined, refuse_if_not_entered
from concretebook.core.errors import InputError
from concretebook.core.evaluation import unsolved_steps
from concretebook.core.model import Model
from concretebook.core.reading import Reading
from concretebook.core.result import Result

from .answers import expect_answers, read_answer
from .chain import Columns, select
from .judging import Judge
from .matching import cleaned
from .report import Report, Verdict
from .rules import rules_of
from .wording import reason

__all__ = ["Report", "Verdict", "check", "check_rows", "check_values"]


def check(result: Result, answers: Mapping[str, Any]) -> Report:
    """Answers may include what was worked out to fill an input, such as the ratio of a section."""
    model, values = joined(result)
    for key in answers:
        if key not in model.outputs:
            refuse_if_not_entered(result.calculator, result.given, key)
    expect_answers(model, answers, accepted_inputs(result.calculator))
    return check_values(model, values, answers)


def check_values(model: Model, values: Mapping[str, Any], answers: Mapping[str, Any]) -> Report:
    """Judge one case, whose inputs and outputs are `values`."""
    expect_answers(model, answers, model.inputs)
    readings = {key: read_answer(model.outputs[key], value) for key, value in answers.items()}
    exact = {key: np.array([values[key]], float) for key in (*model.inputs, *model.outputs)}
    return _reports(model, exact, [readings])[0]


def check_rows(
    model: Model, inputs: Sequence[Mapping[str, Any]], answers: Sequence[Mapping[str, Reading]]
) -> list[Report | InputError]:
    """Judge many cases. One that is refused gets its error, and the others their reports."""
    found: dict[int, Report | InputError] = {}
    alike = defaultdict(list)
    for row, (given, answered) in enumerate(zip(inputs, answers, strict=True)):
        if answered and answered.keys() <= model.outputs.keys():
            alike[tuple(given)].append(row)
            continue
        try:
            expect_answers(model, answered, accepted_inputs(model))
        except InputError as error:
            found[row] = error
    exact = {key: np.full(len(inputs), np.nan) for key in (*model.inputs, *model.outputs)}
    for rows in alike.values():
        found |= _calculate(model, inputs, rows, exact)
    sound = [row for row in range(len(inputs)) if row not in found]
    found |= zip(sound, _reports(model, select(exact, sound), [answers[row] for row in sound]), strict=True)
    return [found[row] for row in range(len(inputs))]


def _calculate(
    model: Model, inputs: Sequence[Mapping[str, Any]], rows: list[int], exact: Columns
) -> dict[int, InputError]:
    """Fill these rows of `exact`, which all give the same inputs, and return the errors."""
    try:
        batch = run_rows(model, {key: [inputs[row][key] for row in rows] for key in inputs[rows[0]]})
    except InputError as error:
        if len(rows) == 1:
            return {rows[0]: error}
        halves = (rows[: len(rows) // 2], rows[len(rows) // 2 :])
        return {row: error for half in halves for row, error in _calculate(model, inputs, half, exact).items()}
    for key, column in exact.items():
        column[rows] = model.inputs[key].encode(batch.inputs[key]) if key in model.inputs else batch.outputs[key]
    errors = {row: batch.errors[index % len(batch.errors)] for index, row in enumerate(rows)}
    return {row: error for row, error in errors.items() if error}


def _reports(model: Model, exact: Columns, answers: Sequence[Mapping[str, Reading]]) -> list[Report]:
    keys = [key for key in model.outputs if any(key in case for case in answers)]
    typed, resolution = (
        {key: np.array([getattr(case.get(key), part, math.nan) for case in answers]) for key in keys}
        for part in ("value", "resolution")
    )
    findings = Judge(rules_of(model), exact, typed, resolution).judge()
    expected = {key: cleaned(exact[key], model.outputs[key].unit.factor).tolist() for key in keys}
    reports = []
    for row, case in enumerate(answers):
        values = {key: reading.value for key, reading in case.items()}
        verdicts = {}
        for key in keys:
            if key in case:
                finding, right = findings[key][row], expected[key][row]
                text = reason(model, model.outputs[key], finding, right, values)
                if math.isnan(right):
                    text, right = f"{text} {unsolved_steps(model, select(exact, row))[0][key]}", None
                verdicts[key] = Verdict(finding.verdict, right, text, case[key], finding.suspects)
        reports.append(Report(model, verdicts, partial(select, exact, row)))
    return reports
