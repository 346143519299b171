"""The words in which a model file describes its figures. Coordinates are formulas in N, mm and MPa."""

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict, Unpack

from concretebook.core.figures import Anchor, Axis, Colour, Dash, Formula, Kind, Mark, Marker, Panel, Sweep
from concretebook.core.syntax import parse

Point = tuple[Formula, Formula]
Span = tuple[str, Formula, Formula]


class Style(TypedDict, total=False):
    #: Placed clear of other labels. It may hold $symbols$, and {key} for a value with its unit.
    label: str
    #: Where along a line the label would best stand, from 0 to 1.
    label_at: float
    colour: Colour
    dash: Dash
    width: float
    #: The opacity of a fill, and a formula from 0 to 1 that scales it.
    fill: float
    shade: Formula
    marker: Marker
    #: Draw only if this holds.
    when: str
    #: Draw as if these quantities had other values.
    at: Mapping[str, Formula]
    #: Draw once for each value of a variable: first, first + 1, ... last.
    each: Span
    switch: str


def _mark(kind: Kind, coordinates: Sequence[Formula], style: Mapping[str, Any], **defaults: Any) -> Mark:
    fields = {**defaults, **style}
    for name in ("when", "shade", "radius"):
        if name in fields:
            fields[name] = parse(fields[name])
    if "each" in fields:
        fields["each"] = _sweep(fields["each"])
    fields["at"] = {key: parse(value) for key, value in fields.get("at", {}).items()}
    return Mark(kind, tuple(map(parse, coordinates)), **fields)


def _sweep(over: Span, breaks: Sequence[Formula] = (), points: int = 0, log: bool = False) -> Sweep:
    return Sweep(over[0], parse(over[1]), parse(over[2]), tuple(map(parse, breaks)), points, log)


def _flat(points: Sequence[Point]) -> list[Formula]:
    return [coordinate for point in points for coordinate in point]


def curve(
    x: Formula,
    y: Formula,
    over: Span,
    *,
    breaks: Sequence[Formula] = (),
    points: int = 60,
    log: bool = False,
    **style: Unpack[Style],
) -> Mark:
    """(x, y) as an input, a step or a variable runs through `over`. With `fill` it is a closed, filled outline."""
    return _mark("area" if "fill" in style else "line", (x, y), style, sweep=_sweep(over, breaks, points, log))


def band(
    x: Formula,
    y_1: Formula,
    y_2: Formula,
    over: Span,
    *,
    breaks: Sequence[Formula] = (),
    points: int = 60,
    log: bool = False,
    **style: Unpack[Style],
) -> Mark:
    """The area between two curves."""
    return _mark("area", (x, y_1, y_2), style, sweep=_sweep(over, breaks, points, log), fill=0.2, width=0)


def line(*points: Point, **style: Unpack[Style]) -> Mark:
    return _mark("line", _flat(points), style)


def polygon(*points: Point, **style: Unpack[Style]) -> Mark:
    return _mark("area", _flat(points), style, fill=0.25, width=1)


def rectangle(corner: Point, opposite: Point, **style: Unpack[Style]) -> Mark:
    return polygon(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), **style)


def circle(centre: Point, radius: Formula, **style: Unpack[Style]) -> Mark:
    return _mark("circle", centre, style, radius=radius, width=1.5)


def point(x: Formula, y: Formula, **style: Unpack[Style]) -> Mark:
    return _mark("dots", (x, y), style)


def arrow(start: Point, end: Point, **style: Unpack[Style]) -> Mark:
    return _mark("arrow", _flat([start, end]), style, label_at=0.5)


def dimension(start: Point, end: Point, **style: Unpack[Style]) -> Mark:
    """A dimension line with a tick at each end."""
    return _mark("dimension", _flat([start, end]), style, label_at=0.5, width=1)


def note(x: Formula, y: Formula, text: str, anchor: Anchor = "centre", **style: Unpack[Style]) -> Mark:
    """Text that stays where it is put: on the point, or on its `anchor` side."""
    return _mark("text", (x, y), style, label=text, anchor=anchor)


def key(styles: Sequence[Style], corner: Point, *, sample: Formula, pitch: Formula = 0) -> list[Mark]:
    """For lines too close to be labelled: rows `pitch` apart from `corner` down, each a sample and its label."""
    drawn: list[Mark] = []
    left, right = corner[0], f"{corner[0]} + {sample}"
    for row, style in enumerate(styles):
        level = f"{corner[1]} - {row} * ({pitch})"
        text: Style = {"colour": style["colour"], "switch": style.get("switch", "")}
        if "when" in style:
            text["when"] = style["when"]
        drawn.append(line((left, level), (right, level), **unlabelled(style)))
        drawn.append(note(right, level, style["label"], "right", **text))
    return drawn


def unlabelled(style: Style) -> Style:
    """The style of a line whose label stands in a key."""
    return style | {"label": ""}


def hline(y: Formula, **style: Unpack[Style]) -> Mark:
    return _mark("hline", ("nan", y), style, colour="grey", dash="dashed", width=1)


def vline(x: Formula, **style: Unpack[Style]) -> Mark:
    return _mark("vline", (x, "nan"), style, colour="grey", dash="dashed", width=1)


def measured(x: Sequence[float], y: Sequence[float], **style: Unpack[Style]) -> Mark:
    """Fixed points, such as test results."""
    return _mark("dots", (), style, data=(tuple(map(float, x)), tuple(map(float, y))), marker="ring")


def computed(kind: Kind, name: str, **style: Unpack[Style]) -> Mark:
    """The shapes that a model's procedure returns under `name`."""
    return _mark(kind, (), style, computed=name)


def graph(x: Axis | None, y: Axis, *marks: Mark, size: float = 1, to_scale: bool = False, title: str = "") -> Panel:
    """A panel with axes. With `x=None` it shares the x axis of the panel below."""
    return Panel(x, y, marks, to_scale=to_scale, size=size, title=title)


def drawing(
    *marks: Mark,
    size: float = 1,
    to_scale: bool = True,
    share_x: bool = False,
    x: Axis | None = None,
    y: Axis | None = None,
    title: str = "",
) -> Panel:
    """A panel without axes. With `share_x` it lines up with the panel below, and so is not to scale."""
    return Panel(None if share_x else x or Axis(), y or Axis(), marks, True, to_scale and not share_x, size, title)
