"""The numbers in a table's cells, read with the unit of their column and the decimal mark of their file."""

import math
import re
from collections.abc import Callable
from functools import cache

from ..core.errors import InputError
from ..core.quantities import Input, Quantity
from ..core.reading import Reading, quoted, read_text
from .header import Column, is_unit
from .parsing import Table

_DOUBTFUL = re.compile(r"([^0-9.,]*[1-9][0-9]{0,2})([.,])([0-9]{3})((?![0-9.,eE]|['’\s][0-9]).*)")
_LAST_MARK = re.compile(r"([.,])[0-9]+[^.,]*$")
_PLAIN = re.compile(r"(-?[0-9]{1,20})(?:[.,]([0-9]{1,20}))?")


class DecimalMark:
    """Settles cells such as 2,654 and 33.600, where the mark may be a decimal mark or group thousands."""

    def __init__(self, table: Table, stated: str | None) -> None:
        self._stated = stated
        cells = {row.cells[column.index] for column in table.columns if column.key for row in table.rows}
        marks = {
            match[1]
            for cell in cells
            if (match := _LAST_MARK.search(cell[:100])) and cell.count(match[1]) == 1 and not _DOUBTFUL.fullmatch(cell)
        }
        self._commas_only = marks == {","}
        self._point_in_doubt = self._commas_only or (not marks and table.delimiter == ";")

    def settle(self, cell: str, key: str) -> str:
        match = _DOUBTFUL.fullmatch(cell)
        if not match:
            return cell
        before, mark, after, rest = match.groups()
        small, large = f"{before}.{after}", before + after
        if self._stated:
            return (small if mark == self._stated else large) + rest
        if self._commas_only if mark == "," else not self._point_in_doubt:
            return small + rest
        raise InputError(
            f"{key}: {quoted(cell)} is ambiguous: it can mean {small} or {large}. "
            "Give --decimal point or --decimal comma.",
            key,
        )


def column_factor(column: Column, quantity: Quantity, line: int) -> float:
    """What 1 in this column is worth in base units. A header with a wrong unit stops the whole table."""
    if not column.unit:
        return 1.0
    try:
        if not is_unit(column.unit):
            raise InputError(f"{quoted(column.unit)} is not a known unit.")
        return read_text(f"1 {column.unit}", quantity.key, quantity.unit).value
    except InputError as error:
        raise InputError(f"line {line}, {column.place}: {error}", quantity.key) from None


def cell_reader(
    column: Column, quantity: Quantity, factor: float, mark: DecimalMark
) -> Callable[[str], Reading | str | InputError]:
    """A function from a cell to its number, its option, or what is wrong with it."""
    shift = round(math.log10(factor))
    is_power_of_ten = factor == float(f"1e{shift}")

    @cache
    def read(cell: str) -> Reading | str | InputError:
        try:
            if isinstance(quantity, Input) and quantity.options:
                return quantity.read(cell)
            text = mark.settle(cell, quantity.key)
            # Most cells are plain digits, and the general reader would be most of a table's cost.
            if is_power_of_ten and (plain := _PLAIN.fullmatch(text)):
                whole, fraction = plain.groups("")
                last_digit = f"e{shift - len(fraction)}"
                return Reading(float(whole + fraction + last_digit) + 0.0, float("1" + last_digit), bool(column.unit))
            reading = read_text(text, quantity.key, quantity.unit)
            if reading.has_unit or not column.unit:
                return reading
            return read_text(f"{text} {column.unit}", quantity.key, quantity.unit)
        except InputError as error:
            return error.with_traceback(None)

    return read
