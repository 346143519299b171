"""Laboratory results and reference cases. `README.md` in this folder credits the experimenters."""

import csv
import json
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
