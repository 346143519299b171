"""Which column of a table holds which key, and in which unit."""

import difflib
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, replace

from ..core.errors import InputError
from ..core.reading import normalise, quoted
from ..core.units import parse_unit

_BRACKETED = re.compile(r"([^][()]+?)[\s/]*(?:\[([^][]*)\]|\(([^][]*)\))")
_APPENDED = re.compile(r"(\S+?)(?:\s+in\s+|\s*/\s*|,\s+|\s+)(.+)")
_LONGEST_NAME = 80


@dataclass(frozen=True)
class Column:
    """A column of the file. Without a key it passes through."""

    index: int
    title: str
    key: str | None = None
    unit: str = ""

    def in_unit(self, unit: str) -> "Column":
        """A dash stands for no unit."""
        return replace(self, unit=self.unit or unit.strip("-–—"))

    @property
    def place(self) -> str:
        return f"column {self.index + 1} ({self.title})"


def is_unit(text: str) -> bool:
    return len(text) <= _LONGEST_NAME and parse_unit(normalise(text)) is not None


def split_title(title: str) -> tuple[str, str]:
    """The name and the unit of `d_s [mm]`, `d_s (mm)`, `d_s / mm` or `d_s in mm`."""
    if len(title) <= _LONGEST_NAME:
        if match := _BRACKETED.fullmatch(title):
            return match[1], (match[2] or match[3] or "").strip()
        if (match := _APPENDED.fullmatch(title)) and is_unit(match[2]):
            return match[1], match[2]
    return title, ""


def _loosely(name: str) -> str:
    """A name without its letter case and separators, and with Greek letters spelt out."""

    def spelt(letter: re.Match[str]) -> str:
        return unicodedata.name(letter[0]).split()[-1].lower().replace("lamda", "lambda")

    return re.sub(r"[-_\s\u200b]", "", re.sub("[α-ω]", spelt, name[:_LONGEST_NAME].lower()))


class Keys:
    """The keys of a calculator, as a header may spell them."""

    def __init__(self, keys: Collection[str]) -> None:
        self._keys = keys
        self._by_loose_name: dict[str, list[str]] = {}
        for key in keys:
            self._by_loose_name.setdefault(_loosely(key), []).append(key)

    def meant_by(self, title: str) -> tuple[list[str], str]:
        """The keys that a title can stand for, and its unit. A whole name wins: `f cm` is f_cm, not f in cm."""
        for name, unit in ((title, ""), split_title(title)):
            if name in self._keys:
                return [name], unit
            if keys := self._by_loose_name.get(_loosely(name)):
                return keys, unit
        return [], ""

    def columns(self, titles: list[str], line: int) -> list[Column]:
        """Give each key to its one column. A title spelt exactly beats one in another letter case."""
        exact = {name for title in titles if (name := split_title(title)[0]) in self._keys}
        columns: list[Column] = []
        taken: dict[str, Column] = {}
        for index, title in enumerate(titles):
            column = Column(index, title)
            keys, unit = self.meant_by(title)
            if split_title(title)[0] not in exact:
                keys = [key for key in keys if key not in exact]
            if len(keys) > 1:
                raise InputError(f"line {line}, {column.place}: this can mean {' or '.join(keys)}. Write one of these.")
            if keys:
                if other := taken.get(keys[0]):
                    raise InputError(f"line {line}: {other.place} and {column.place} both give {keys[0]}. Keep one.")
                column = taken[keys[0]] = replace(column, key=keys[0]).in_unit(unit)
            columns.append(column)
        return columns

    def near_misses(self, columns: list[Column]) -> list[str]:
        """Notes on titles that look like a key misspelt: a default would silently stand in for the column."""
        used = {column.key for column in columns}
        unused = {_loosely(key): key for key in self._keys if key not in used}
        notes = []
        for column in columns:
            name = _loosely(split_title(column.title)[0])
            if column.key or not name:
                continue
            nearest = difflib.get_close_matches(name, unused, n=1, cutoff=0.75) or [
                loose for loose, key in unused.items() if name.startswith(loose) and (len(loose) > 2 or "_" in key)
            ]
            if nearest:
                notes.append(f"The column {quoted(column.title)} is not used. Did you mean {unused[nearest[0]]}?")
        return notes
