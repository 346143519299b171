"""CSV that is safe to open in a spreadsheet."""

import csv
import math
import re
from collections.abc import Iterable
from typing import TextIO

Cell = str | float | None

_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(?:[.,][0-9]+)?(?:[eE][+-]?[0-9]+)?")
# A spreadsheet set up for semicolons also starts a cell after each of them.
_FORMULA_START = re.compile(r"^(?=\s*[-+=@＋－＝＠])|(?<=[;\t\n])(?=\"?[=@]|\"?[-+][^\s(|]*[(|])")


def as_text(cell: str) -> str:
    """Put an apostrophe before whatever a spreadsheet would run as a formula."""
    return cell if cell == "-" or _NEGATIVE_NUMBER.fullmatch(cell) else _FORMULA_START.sub("'", cell)


def write_rows(rows: Iterable[list[Cell]], stream: TextIO, *, semicolons: bool = False) -> None:
    """Write with commas and decimal points, or with semicolons and decimal commas."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return cell and as_text(cell)
        if cell is None or math.isnan(cell):
            return ""
        number = f"{cell + 0.0:.12g}"
        return number.replace(".", ",") if semicolons else number

    writer = csv.writer(stream, delimiter=";" if semicolons else ",", lineterminator="\n")
    writer.writerows(map(written, row) for row in rows)
