"""A figure as data: panels of marks whose coordinates are formulas. The views draw it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sympy import Expr

from concretebook.core import units
from concretebook.core.syntax import parse

Formula = str | float
Colour = Literal["ink", "grey", "concrete", "paper", "blue", "orange", "green", "red", "purple", "teal", "gold"]
Dash = Literal["solid", "dashed", "dotted", "dashdot"]
Kind = Literal["line", "area", "dots", "circle", "text", "arrow", "dimension", "hline", "vline"]
Marker = Literal["circle", "ring", "square", "triangle", "diamond", "cross"]
Anchor = Literal["centre", "left", "right", "above", "below"]


@dataclass(frozen=True)
class Sweep:
    """`key` runs from `start` to `end`. Each of `breaks` is sampled on both sides, so kinks and jumps are sharp."""

    key: str
    start: Expr
    end: Expr
    breaks: tuple[Expr, ...] = ()
    points: int = 0
    log: bool = False


@dataclass(frozen=True)
class Mark:
    kind: Kind
    #: x, y, x, y ... of fixed points; or, along a sweep, x and y (and the second y of a band).
    coordinates: tuple[Expr, ...] = ()
    sweep: Sweep | None = None
    each: Sweep | None = None
    at: Mapping[str, Expr] = field(default_factory=dict)
    when: Expr | None = None
    #: A circle's radius, and a value from 0 to 1 that sets the depth of a fill.
    radius: Expr | None = None
    shade: Expr | None = None
    #: Fixed points, such as test results; or the name of the shapes that a procedure supplies.
    data: tuple[tuple[float, ...], tuple[float, ...]] | None = None
    computed: str = ""
    label: str = ""
    label_at: float = 0.85
    anchor: Anchor = "centre"
    colour: Colour = "ink"
    dash: Dash = "solid"
    width: float = 2
    fill: float = 0
    marker: Marker = "circle"
    #: The reader can switch off all marks that share this name.
    switch: str = ""

    def expressions(self) -> Iterator[Expr]:
        yield from self.coordinates
        yield from self.at.values()
        yield from map(parse, self.at)
        yield from (expr for expr in (self.when, self.radius, self.shade) if expr is not None)
        for sweep in filter(None, (self.sweep, self.each)):
            yield from (parse(sweep.key), sweep.start, sweep.end, *sweep.breaks)


@dataclass(frozen=True)
class Shape:
    """One drawn instance of a mark, in N, mm and MPa. `values` fill the placeholders of its label, in order."""

    x: Sequence[float]
    y: Sequence[float]
    radius: float = 0
    shade: float = 1
    values: Sequence[float] = ()


@dataclass(frozen=True)
class Axis:
    """An axis grows to hold its marks and the values in `include`. With `limits` it spans exactly those, and clips."""

    label: str = ""
    unit: str = ""
    include: tuple[Formula, ...] = ()
    limits: tuple[Formula, Formula] | None = None
    log: bool = False
    reverse: bool = False
    #: Words in place of numbers, by position.
    ticks: Mapping[float, str] | None = None

    @property
    def factor(self) -> float:
        return units.unit(self.unit).factor

    @property
    def title(self) -> str:
        return f"{self.label} [{self.unit}]" if self.unit else self.label

    def expressions(self) -> list[Expr]:
        return [parse(value) for value in self.limits or self.include]


@dataclass(frozen=True)
class Panel:
    """A graph, or with `drawing` a picture without axes. An `x` of None is shared with the panel below."""

    x: Axis | None
    y: Axis
    marks: tuple[Mark, ...]
    drawing: bool = False
    to_scale: bool = False
    size: float = 1
    title: str = ""


@dataclass(frozen=True)
class Figure:
    name: str
    title: str
    description: str
    panels: tuple[Panel, ...]
    beside: bool = False

    def expressions(self) -> Iterator[Expr]:
        for panel in self.panels:
            yield from (*(panel.x.expressions() if panel.x else ()), *panel.y.expressions())
            for mark in panel.marks:
                yield from mark.expressions()
