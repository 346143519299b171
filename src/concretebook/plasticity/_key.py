"""A key for graphs whose curves run too close together for labels of their own."""

from collections.abc import Sequence

from concretebook.authoring import Mark, marks
from concretebook.core.figures import Colour, Dash, Formula

Entry = tuple[str, Colour, Dash]


def key_column(
    entries: Sequence[Entry], corner: marks.Point, *, sample: Formula, pitch: Formula, switched: bool = False
) -> list[Mark]:
    """Rows `pitch` apart from `corner` down: a line `sample` long and its name. A switched row hides with its curve."""
    drawn: list[Mark] = []
    left, right = corner[0], f"{corner[0]} + {sample}"
    for row, (name, colour, dash) in enumerate(entries):
        level = f"{corner[1]} - {row} * ({pitch})"
        style: marks.Style = {"colour": colour, "switch": name} if switched else {"colour": colour}
        line: marks.Style = {**style, "dash": dash}
        drawn += [marks.line((left, level), (right, level), **line), marks.note(right, level, name, "right", **style)]
    return drawn
