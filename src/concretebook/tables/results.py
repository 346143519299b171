"""The tables that `calc --table` and `check --table` write, row by row."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..core.entered import as_entered
from ..core.errors import InputError
from ..core.model import Model
from ..core.units import base_name
from .cases import Case, Cases, titled
from .writing import Cell

if TYPE_CHECKING:
    from ..core.checker import Report


@dataclass
class Tally:
    """What the rows came to, once all are written."""

    errors: list[str] = field(default_factory=list)
    failed: int = 0


def calculated(cases: Cases, tally: Tally) -> Iterator[list[Cell]]:
    """Each row, then every output in N, mm and MPa, its warnings and its error."""
    outputs = [titled(key, base_name(step.unit)) for key, step in cases.calculator.outputs.items()]
    yield [*cases.titles([*outputs, "warnings", "error"])]
    for block in cases.blocks():
        for case in block:
            yield [*case.cells, *(case.outputs or [None] * len(outputs)), *_remarks(case, tally)]


def checked(cases: Cases, tally: Tally) -> Iterator[list[Cell]]:
    """Each row, then for every answer its verdict, the expected value in the answer's unit, and the reason."""
    keys = cases.answer_keys
    added = [
        title
        for key in keys
        for title in (f"{key} verdict", titled(f"{key} expected", cases.unit_of(key)), f"{key} reason")
    ]
    yield [*cases.titles([*added, "passed", "warnings", "error"])]
    for block in cases.blocks():
        for case in block:
            if not (case.answers or case.error):
                cases.refuse(case, InputError("the row has no answer to check.", keys[0]))
        reports = _reports(cases.calculator, [case for case in block if not case.error])
        for case in block:
            report = reports.get(case.line)
            cells: list[Cell] = [None] * (len(added) + 1)
            if isinstance(report, InputError):
                cases.refuse(case, report)
            elif report is not None:
                for position, key in enumerate(keys):
                    if key in case.answers:
                        found = report[key]
                        expected = None if found.expected is None else found.expected / cases.factors[key]
                        cells[3 * position : 3 * position + 3] = [found.verdict, expected, found.reason]
                cells[-1] = "yes" if report.passed else "no"
                tally.failed += not report.passed
            yield [*case.cells, *cells, *_remarks(case, tally)]


def _reports(calculator: Model, cases: list[Case]) -> "dict[int, Report | InputError]":
    """By line. Rows that are entered in the same way are judged together."""
    from ..core.checker import check_rows

    alike = defaultdict(list)
    for case in cases:
        alike[as_entered(calculator, case.inputs)].append(case)
    found: dict[int, Report | InputError] = {}
    for model, group in alike.items():
        reports = check_rows(model, [case.inputs for case in group], [case.answers for case in group])
        found.update(zip((case.line for case in group), reports, strict=True))
    return found


def _remarks(case: Case, tally: Tally) -> list[Cell]:
    if case.error:
        tally.errors.append(case.error)
    return [" ".join(case.warnings), case.error]
