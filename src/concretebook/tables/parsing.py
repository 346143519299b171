"""From a table's text to its header and rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from ..core.errors import InputError
from ..core.reading import quoted
from .decoding import decode, load
from .header import Column, Keys, is_unit

HEADER_WITHIN = 50  # rows
MOST_COLUMNS = 1000
# The comma comes last, so that a single column of decimal commas stays whole.
_DELIMITERS = ";\t|,"
_END = "\x00"  # never in a decoded table


class Row(NamedTuple):
    line: int
    cells: list[str]
    fault: str = ""


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    rows: list[Row]
    header_line: int
    delimiter: str
    notes: list[str]
    near_misses: list[str]


def read_table(
    path: str, keys: Collection[str], encoding: str | None, further: Callable[[list[str]], Collection[str]]
) -> Table:
    """Read a CSV file whose header names some of `keys`. `further` says which more it may name beside those."""
    text, notes = decode(load(path), encoding)
    known = Keys(keys)
    delimiter, header = _find_header(text, known, keys)
    named = [key for title in header.cells for key in known.meant_by(title)[0]]
    known = Keys(dict.fromkeys([*keys, *further(named)]))
    columns = known.columns(header.cells, header.line)
    rows = [row for row in _rows(text, delimiter) if row.line > header.line and row.cells != header.cells]
    if rows and (with_units := _with_units(columns, rows[0])):
        columns, rows = with_units, rows[1:]
    if not rows:
        raise InputError(f"The table has a header (line {header.line}) but no rows below it.")
    rows = _squared(rows, len(columns), delimiter)
    columns = [column for column in columns if column.title or any(row.cells[column.index] for row in rows)]
    return Table(columns, rows, header.line, delimiter, notes, known.near_misses(columns))


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that are not empty, each with the line on which it starts."""
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            cells = [cell.strip() for cell in cells]
            if any(cells) and cells != ["```"]:
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise InputError(f"line {line}: a quotation mark is never closed, or a cell is far too long.")


def _find_header(text: str, known: Keys, keys: Collection[str]) -> tuple[str, Row]:
    """The delimiter and the row, near the top, that together name the most keys."""
    most, best, fault = 0, None, None
    for delimiter in _DELIMITERS:
        try:
            for row in islice(_rows(text, delimiter), HEADER_WITHIN):
                count = sum(bool(known.meant_by(cell)[0]) for cell in row.cells[:MOST_COLUMNS])
                if count > most:
                    most, best = count, (delimiter, row)
        except InputError as error:
            fault = error
    if best is None:
        if not text.strip():
            raise InputError("The table is empty.")
        start = quoted(text.strip().partition("\n")[0][:200])
        raise fault or InputError(
            f"No header found: the table starts with {start}. One of its first {HEADER_WITHIN} rows must name "
            f"columns, between commas, semicolons or tabs, from: {', '.join(keys)}."
        )
    if len(best[1].cells) > MOST_COLUMNS:
        raise InputError(f"line {best[1].line}: the table is wider than the limit of {MOST_COLUMNS} columns.")
    return best


def _with_units(columns: list[Column], row: Row) -> list[Column] | None:
    """The columns with their units, if this row is a second header that holds only units."""
    units = {
        column.index: re.sub(r"^[(\[](.*)[)\]]$", r"\1", cell)
        for column, cell in zip(columns, row.cells, strict=False)
        if column.key and cell
    }
    named = [unit for unit in units.values() if unit.strip("-–—") and is_unit(unit)]
    if not named or any(re.match(r"[-+.,]?[0-9](?!/)", unit) for unit in units.values()):
        return None
    return [column.in_unit(units.get(column.index, "")) for column in columns]


def _squared(rows: list[Row], width: int, delimiter: str) -> list[Row]:
    """Every row as wide as the header. A longer one is a fault: its cells may have moved."""
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    advice = " Put a number with a decimal comma in quotation marks." if delimiter == "," else ""

    def squared(row: Row) -> Row:
        count, fault = len(row.cells), ""
        if count > width and (any(row.cells[width:]) or (delimiter == "," and count > usual)):
            fault = f"line {row.line}, column {width + 1}: the row has {count} cells but the header {width}.{advice}"
        return Row(row.line, (row.cells + [""] * width)[:width], fault)

    return [row if len(row.cells) == width else squared(row) for row in rows]
