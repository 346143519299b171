"""The rows of a table as cases of a calculator."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from ..core.calculator import CallableModel
from ..core.entered import checkable
from ..core.errors import InputError
from ..core.quantities import Quantity
from ..core.reading import Reading
from ..core.units import base_name
from .cells import DecimalMark, cell_reader, column_factor
from .parsing import Row, Table
from .writing import Cell

BLOCK = 2000  # rows worked at a time, so that results stream out


@dataclass(slots=True)
class Case:
    line: int
    #: The row as it is written back: numbers in one spelling, and all else as typed.
    cells: list[Cell]
    inputs: dict[str, Any] = field(default_factory=dict)
    answers: dict[str, Reading] = field(default_factory=dict)
    outputs: list[Cell] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: str = ""


def titled(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def filled_in(calculator: CallableModel, given: Collection[str]) -> set[str]:
    """The inputs that follow from others that were given, such as a ratio from a section."""
    return {key for option in calculator.alternatives_chosen(given) for key in option.fills}


def with_preset(calculator: CallableModel, preset: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """The preset gives way to whatever the reader gave."""
    filled = filled_in(calculator, given)
    return {key: value for key, value in preset.items() if key not in filled} | dict(given)


class Cases:
    """Reads and calculates the rows. `fixed` inputs hold for every row; `answers` also reads the outputs' columns."""

    def __init__(
        self,
        calculator: CallableModel,
        table: Table,
        *,
        fixed: Mapping[str, Any],
        preset: Mapping[str, Any],
        answers: bool,
        decimal: str | None,
    ) -> None:
        self.calculator, self.table, self._preset = calculator, table, preset
        self._inputs = calculator.accepted_inputs
        self._fixed = {key: self._inputs[key].read(value) for key, value in fixed.items()}
        #: The steps that may be answered, given the keys of a row's cells. A ratio beside its section is one.
        self._steps = cache(lambda keys: checkable(calculator, {*fixed, *keys}) if answers else {})
        steps = self._steps(tuple(column.key for column in table.columns))
        self._quantities: dict[str, Quantity] = {**self._inputs, **steps}
        self.columns = {column.key: column for column in table.columns if column.key and column.key in self._quantities}
        self.answer_keys = [key for key in self.columns if key in steps]
        mark = DecimalMark(table, decimal)
        self._readers, self.factors = {}, {}
        for key, column in self.columns.items():
            if key in fixed:
                raise InputError(f"{key} is given both on the command line and in {column.place}. Keep one.", key)
            self.factors[key] = column_factor(column, self._quantities[key], table.header_line)
            self._readers[key] = cell_reader(column, self._quantities[key], self.factors[key], mark)

    def unit_of(self, key: str) -> str:
        """The unit of a column as it is written back: the header's own, or else the base unit."""
        return self.columns[key].unit or base_name(self._quantities[key].unit)

    def titles(self, added: list[str]) -> list[str]:
        """The header, then `added`. A column that could be taken for one of ours is marked as given."""
        titles = []
        for column in self.table.columns:
            if column.key in self.columns:
                titles.append(titled(column.key, self.unit_of(column.key)))
            else:
                titles.append(f"given {column.title}" if column.key or column.title in added else column.title)
        return titles + added

    def blocks(self) -> Iterator[list[Case]]:
        rows = self.table.rows
        for start in range(0, len(rows), BLOCK):
            cases = [self._read(row) for row in rows[start : start + BLOCK]]
            alike = defaultdict(list)
            for case in cases:
                if not case.error:
                    alike[tuple(case.inputs)].append(case)
            for keys, group in alike.items():
                self._calculate(keys, group)
            yield cases

    def refuse(self, case: Case, error: InputError) -> None:
        column = self.columns.get(error.key or "")
        place = f"line {case.line}, {column.place}" if column else f"line {case.line}"
        case.error = f"{case.error} {place}: {error}".lstrip()

    def _read(self, row: Row) -> Case:
        case = Case(row.line, [row.cells[column.index] for column in self.table.columns], error=row.fault)
        if row.fault:
            return case
        steps = self._steps(tuple(key for key, column in self.columns.items() if row.cells[column.index]))
        for position, column in enumerate(self.table.columns):
            key, cell = column.key, row.cells[column.index]
            if not cell or key not in self._readers:
                continue
            found = self._readers[key](cell)
            if isinstance(found, InputError):
                self.refuse(case, found)
            elif isinstance(found, str):
                case.inputs[key] = case.cells[position] = found
            else:
                case.cells[position] = found.value / self.factors[key]
                if key in self._inputs and key not in steps:
                    case.inputs[key] = found.value
                else:
                    case.answers[key] = found
        if not (case.inputs or case.answers or case.error):
            self.refuse(case, InputError(f"the row gives none of {', '.join(self.columns)}."))
        return case

    def _calculate(self, given: tuple[str, ...], cases: list[Case]) -> None:
        """Cases that give the same inputs are calculated together."""
        columns = {key: [case.inputs[key] for case in cases] for key in given}
        inputs = with_preset(self.calculator, self._preset, self._fixed | columns)
        shared = {key: value for key, value in inputs.items() if key not in columns}
        try:
            batch = self.calculator.each(inputs)
        except InputError as error:
            for case in cases:
                self.refuse(case, error)
            return
        notes = [*self.table.near_misses, *self._empty_cells(inputs, given)]
        outputs = list(zip(*(values.reshape(-1).tolist() for values in batch.outputs.values()), strict=True))
        for index, case in enumerate(cases):
            row = index if given else 0
            case.inputs |= shared
            if refusal := batch.errors[row]:
                self.refuse(case, refusal)
            else:
                case.outputs, case.warnings = list(outputs[row]), notes + batch.warnings[row]

    def _empty_cells(self, inputs: Mapping[str, Any], given: Collection[str]) -> Iterator[str]:
        """Say so wherever a default stands in for an empty cell."""
        needed = set(self.calculator.inputs) - filled_in(self.calculator, inputs)
        for option in self.calculator.alternatives_chosen(inputs):
            needed.update(option.own_inputs)
        for key in self.columns:
            if key in needed and key not in given:
                item = self._inputs[key]
                used = item.text(item.encode(item.read(inputs.get(key, item.default))), 6)
                yield f"{key} is empty, so {used} was used."
