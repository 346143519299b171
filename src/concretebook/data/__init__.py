"""Laboratory results and reference cases. `README.md` in this folder credits the experimenters."""

import csv
import json
import statistics
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

_FOLDER = Path(__file__).parent


def _cell(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None


@cache
def table(name: str) -> tuple[dict[str, Any], ...]:
    """The rows of a table of tests, such as "vienna-beams". Numbers are floats, and empty cells are None."""
    with (_FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple({key: _cell(text) for key, text in row.items()} for row in csv.DictReader(file))


def cases(id: str) -> list[dict[str, Any]]:
    """A calculator's reference cases: `printed` in a source, or `computed` by an independent implementation."""
    path = _FOLDER / "cases" / f"{id}.json"
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else []


@dataclass(frozen=True)
class Comparison:
    """Laboratory results beside calculated values, specimen by specimen, in N, mm and MPa."""

    #: The series with its experimenters and the source that reports it; then the model, and its calculator's id.
    tests: str
    model: str
    calculator: str
    #: What was measured, and the unit in which to show it.
    quantity: str
    unit: str
    measured: tuple[float, ...]
    calculated: tuple[float, ...]
    #: False for a recalculation that uses measured or fitted inputs; the remark says which.
    is_prediction: bool
    remark: str = ""

    @property
    def ratios(self) -> list[float]:
        return [test / model for test, model in zip(self.measured, self.calculated, strict=True)]

    @property
    def mean(self) -> float:
        return statistics.fmean(self.ratios)

    @property
    def scatter(self) -> float:
        """The coefficient of variation of the ratios, from the sample standard deviation."""
        return statistics.stdev(self.ratios) / self.mean
