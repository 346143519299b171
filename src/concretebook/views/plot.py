"""Draw a calculator's figures with matplotlib: for print, for export, and for readers without scripts."""

import io
import json
import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Ellipse, Polygon
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from concretebook.core.figures import Axis, Figure, Mark, Panel, Shape
from concretebook.core.numbers import number_text
from concretebook.core.reading import unknown_key
from concretebook.core.result import Result
from concretebook.core.scene import PanelScene, scene
from concretebook.core.text import fill, placeholders, plain
from concretebook.views import labels
from concretebook.views.labels import Box

COLOURS = {name: pair[0] for name, pair in json.loads(Path(__file__).with_name("palette.json").read_text()).items()}
DASHES = {"solid": "-", "dashed": (0, (4, 2.5)), "dotted": (0, (1, 2)), "dashdot": (0, (5, 2, 1, 2))}
MARKERS = {"circle": "o", "ring": "o", "square": "s", "triangle": "^", "diamond": "D", "cross": "x"}
#: The size of one figure, and of its type, in points.
WIDTH, HEIGHT, TYPE = 420, 340, 9


class NotebookFigure(Canvas):
    """Shows itself in a notebook without pyplot, which would keep every figure alive."""

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def figure_named(result: Result, name: str) -> Figure:
    figures = {figure.name: figure for figure in result.calculator.figures}
    if name not in figures:
        raise unknown_key(name, figures, "figure")
    return figures[name]


def plot(result: Result, name: str | None = None) -> Canvas:
    figures = result.calculator.figures if name is None else [figure_named(result, name)]
    columns, rows = max(1, min(2, len(figures))), max(1, math.ceil(len(figures) / 2))
    canvas = NotebookFigure(figsize=(columns * WIDTH / 72, rows * HEIGHT / 72), dpi=110, facecolor="white")
    for index, figure in enumerate(figures):
        left, top = index % 2 * WIDTH, (rows - index // 2) * HEIGHT
        _draw_figure(canvas, result, figure, (left, top - HEIGHT, left + WIDTH, top))
    return canvas


def svg(canvas: Canvas) -> str:
    """The same text on every run, so that builds can be compared."""
    picture = io.StringIO()
    with matplotlib.rc_context({"svg.hashsalt": "concretebook"}):
        canvas.savefig(picture, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    return re.sub(r"(\.\d\d)\d+(?= |\n)(?![^<>]*\))", r"\1", picture.getvalue())


def _frames(figure: Figure, box: Box) -> list[Box]:
    """The plotting area of each panel."""
    left, bottom, right, top = box
    panels, total = figure.panels, sum(panel.size for panel in figure.panels)
    above = [20 if panel.title or not panel.drawing else 6 for panel in panels]
    below = [34 if panel.x and not panel.drawing else 6 for panel in panels]
    words = [max((len(plain(text)) for text in (panel.y.ticks or {}).values()), default=0) for panel in panels]
    indents = [
        8 if panel.drawing and panel.x else max(42, 8 + 0.55 * TYPE * count)
        for panel, count in zip(panels, words, strict=True)
    ]
    frames = []
    free = top - bottom - sum(above) - sum(below)
    for panel, head, foot, indent in zip(panels, above, below, indents, strict=True):
        if figure.beside:
            width = (box[2] - box[0]) * panel.size / total
            frames.append((left + indent, bottom + foot, left + width - 12, top - head))
            left += width
        else:
            height = free * panel.size / total
            frames.append((left + indent, top - head - height, right - 12, top - head))
            top -= head + height + foot
    return frames


def _limits(axis: Axis, given: Sequence[float], data: Sequence[float], drawing: bool) -> tuple[float, float]:
    if axis.limits:
        return given[0] / axis.factor, given[1] / axis.factor if given[1] != given[0] else given[0] / axis.factor + 1
    values = [value / axis.factor for value in (*given, *data) if math.isfinite(value) and (value > 0 or not axis.log)]
    low, high = min(values, default=1), max(values, default=1)
    if axis.log:
        return low / 1.1, high * 1.1
    margin = (high - low or abs(high) or 1) * (0.1 if drawing else 0.05)
    return low - margin * (drawing or low != 0), high + margin * (drawing or high != 0 or low == 0)


def _extent(view: PanelScene, direction: str) -> list[float]:
    shapes = [shape for group in view.shapes for shape in group]
    return [value + side * shape.radius for shape in shapes for value in getattr(shape, direction) for side in (-1, 1)]


def _draw_figure(canvas: Canvas, result: Result, figure: Figure, box: Box) -> None:
    views = scene(result, figure)
    owners = [next(j for j in range(i, len(views)) if figure.panels[j].x) for i in range(len(views))]
    width, height = canvas.get_size_inches() * 72
    for panel, view, frame, owner in zip(figure.panels, views, _frames(figure, box), owners, strict=True):
        left, bottom, right, top = frame
        axes = canvas.add_axes((left / width, bottom / height, (right - left) / width, (top - bottom) / height))
        x_axis = figure.panels[owner].x or Axis()
        shared = [
            value for other, index in zip(views, owners, strict=True) if index == owner for value in _extent(other, "x")
        ]
        spans = [
            _limits(x_axis, views[owner].x_values, shared, figure.panels[owner].drawing),
            _limits(panel.y, view.y_values, _extent(view, "y"), panel.drawing),
        ]
        if panel.to_scale:
            lengths = (right - left, top - bottom)
            scale = max((high - low) / length for (low, high), length in zip(spans, lengths, strict=True))
            spans = [
                ((sum(span) - scale * length) / 2, (sum(span) + scale * length) / 2)
                for span, length in zip(spans, lengths, strict=True)
            ]
        _dress(axes, panel, x_axis, spans, top - bottom)
        _draw_marks(axes, result, panel, view, (x_axis.factor, panel.y.factor), frame)


def _dress(axes: Axes, panel: Panel, x_axis: Axis, spans: list[tuple[float, float]], height: float) -> None:
    axes.set(xscale="log" if x_axis.log else "linear", yscale="log" if panel.y.log else "linear")
    axes.set(xlim=spans[0][:: -1 if x_axis.reverse else 1], ylim=spans[1][:: -1 if panel.y.reverse else 1])
    heading = "   ".join(filter(None, ["" if panel.drawing else panel.y.title, panel.title]))
    if heading:
        shift = (0 if panel.drawing else -36, 7)
        axes.annotate(heading, (0, 1), shift, xycoords="axes fraction", textcoords="offset points", fontsize=TYPE)
    if panel.drawing:
        axes.set_axis_off()
        return
    for ruler, axis, count in ((axes.xaxis, x_axis, 5), (axes.yaxis, panel.y, max(3, int(height / 35)))):
        ruler.set_major_formatter(FuncFormatter(lambda value, _: number_text(round(value, 12), 6)))
        ruler.set_minor_formatter(NullFormatter())
        if axis.ticks is not None:
            ruler.set_ticks([place / axis.factor for place in axis.ticks], list(axis.ticks.values()))
        elif axis.log:
            ruler.set_major_locator(matplotlib.ticker.LogLocator(subs=(1, 2, 5)))
        else:
            ruler.set_major_locator(MaxNLocator(count, steps=[1, 2, 5, 10]))
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=TYPE - 1, length=2, labelbottom=panel.x is not None)
    axes.grid(color=COLOURS["grid"], linewidth=0.6)
    axes.set_axisbelow(True)
    axes.set_xlabel(panel.x.title if panel.x else "", fontsize=TYPE)


def _points(axes: Axes, mark: Mark, shape: Shape, factors: tuple[float, float]) -> Any:
    points = np.column_stack([shape.x, shape.y]) / factors
    if mark.kind == "hline":
        return np.column_stack([axes.get_xlim(), [points[0, 1]] * 2])
    if mark.kind == "vline":
        return np.column_stack([[points[0, 0]] * 2, axes.get_ylim()])
    return points


def _draw_shape(axes: Axes, mark: Mark, shape: Shape, points: Any, factors: tuple[float, float]) -> None:
    colour, width = COLOURS[mark.colour], mark.width * 0.75
    stroke: dict[str, Any] = {"linewidth": width, "linestyle": DASHES[mark.dash] if width else "-", "zorder": 2}
    if mark.kind in ("area", "circle"):
        edge = COLOURS["grey"] if mark.colour == "concrete" else colour
        stroke |= {
            "facecolor": (colour, mark.fill * float(np.clip(np.nan_to_num(shape.shade), 0, 1))),
            "edgecolor": edge,
        }
        if mark.kind == "circle":
            axes.add_artist(Ellipse(points[0], 2 * shape.radius / factors[0], 2 * shape.radius / factors[1], **stroke))
        elif len(finite := points[np.isfinite(points).all(axis=1)]):
            axes.add_artist(Polygon(finite, **stroke))
    elif mark.kind == "dots":
        face = "none" if mark.marker == "ring" else colour
        axes.plot(*points.T, MARKERS[mark.marker], color=colour, markerfacecolor=face, markersize=5, zorder=2)
    elif mark.kind in ("arrow", "dimension"):
        style = "-|>" if mark.kind == "arrow" else "|-|,widthA=0.3,widthB=0.3"
        ends = {"arrowstyle": style, "color": colour, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 9, **stroke}
        if np.isfinite(points).all() and (points[0] != points[-1]).any():
            axes.annotate("", points[-1], points[0], arrowprops=ends)
    elif mark.kind != "text":
        axes.plot(*points.T, color=colour, **stroke)


def _draw_marks(
    axes: Axes, result: Result, panel: Panel, view: PanelScene, factors: tuple[float, float], frame: Box
) -> None:
    ink, wanted = [np.empty((0, 2))], []
    for mark, shapes in zip(panel.marks, view.shapes, strict=True):
        for shape in shapes:
            points = _points(axes, mark, shape, factors)
            _draw_shape(axes, mark, shape, points, factors)
            if mark.kind == "circle":
                turn = np.linspace(0, 2 * np.pi, 40)
                points = points + shape.radius * np.column_stack([np.cos(turn), np.sin(turn)]) / factors
            elif mark.kind == "area":
                points = np.concatenate([points, points[:1]])
            with np.errstate(all="ignore"):
                on_paper = axes.transData.transform(points) * 72 / axes.figure.dpi
            path = labels.inside(on_paper, frame, 1) if mark.kind in ("dots", "text") else labels.trace(on_paper, frame)
            if mark.kind != "text" and (mark.kind != "area" or mark.width):
                ink.append(path)
            if mark.label and len(path):
                wanted.append((mark, shape, path))
    taken: list[Box] = []
    for mark, shape, path in sorted(wanted, key=lambda item: item[0].kind != "text"):
        text = _label(result, mark, shape)
        size = (0.56 * TYPE * len(plain(text).replace("_", "")), 1.25 * TYPE)
        box = labels.place(mark, path, size, frame, np.concatenate(ink), taken)
        taken.append(box)
        # The width is an estimate, so a note beside its point is set from the edge that faces the point.
        side = mark.anchor if mark.kind == "text" else "centre"
        x, align = {"right": (box[0], "left"), "left": (box[2], "right")}.get(side, ((box[0] + box[2]) / 2, "center"))
        place = (x, (box[1] + box[3]) / 2)
        colour = COLOURS["ink" if mark.colour in ("concrete", "paper") else mark.colour]
        axes.annotate(text, place, xycoords="figure points", ha=align, va="center", fontsize=TYPE, color=colour)


def _label(result: Result, mark: Mark, shape: Shape) -> str:
    values = dict(zip(placeholders(mark.label), shape.values, strict=False))
    return fill(mark.label, lambda key: result.calculator.quantities[key].text(values[key], 3))
