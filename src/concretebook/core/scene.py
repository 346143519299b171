"""Evaluate a figure's marks to shapes. `src/web/scene.ts` does the same with the JavaScript form of these formulas."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from sympy import Expr, S, Symbol

from concretebook.core.codegen import numpy_program
from concretebook.core.figures import Figure, Mark, Shape, Sweep
from concretebook.core.result import Result
from concretebook.core.syntax import apply, call
from concretebook.core.text import placeholders

MOST_INSTANCES = 400
#: How far to either side of a break the curve is sampled, as a share of the sweep.
BREAK_OFFSET = 1e-9


@dataclass(frozen=True)
class PanelScene:
    #: The values that each axis must include, or its limits.
    x_values: list[float]
    y_values: list[float]
    shapes: list[list[Shape]]


def figure_formulas(figure: Figure) -> list[Expr]:
    """For each panel its axes' values, then for each mark its first and last instance and a function of those."""
    formulas: list[Expr] = []
    for panel in figure.panels:
        formulas += [*(panel.x.expressions() if panel.x else ()), *panel.y.expressions()]
        for mark in panel.marks:
            each = mark.each or Sweep("_instance", S.Zero, S.Zero)
            parts = [call(part, dict(mark.at)) if part.args or part.is_Symbol else part for part in _instance(mark)]
            formulas += [each.start, each.end, apply("function", Symbol(each.key), *parts)]
    return formulas


def _instance(mark: Mark) -> list[Expr]:
    """Whether it shows, its radius, its shade, its label's values, then its points or its sweep."""
    header = [
        S.One if mark.when is None else mark.when,
        mark.radius or S.Zero,
        S.One if mark.shade is None else mark.shade,
    ]
    header += map(Symbol, placeholders(mark.label))
    sweep = mark.sweep
    if sweep is None:
        return [*header, *mark.coordinates]
    return [*header, apply("function", Symbol(sweep.key), *mark.coordinates), sweep.start, sweep.end, *sweep.breaks]


def sample_points(sweep: Sweep, start: float, end: float, breaks: Sequence[float]) -> Any:
    scale, unscale = (np.log, np.exp) if sweep.log else (np.float64, np.float64)
    first, span = scale(start), scale(end) - scale(start)
    inside = [share for value in breaks if 0 < (share := (scale(value) - first) / span) < 1]
    extra = [share + side * BREAK_OFFSET for share in inside for side in (-1, 1)]
    points: Any = unscale(first + span * np.sort(np.clip([*np.linspace(0, 1, sweep.points), *extra], 0, 1)))
    points[0], points[-1] = start, end
    return points


def _shapes(
    mark: Mark, first: float, last: float, instance: Any, computed: Mapping[str, Sequence[Shape]]
) -> list[Shape]:
    shapes: list[Shape] = []
    count = math.floor(last - first + 1 + 1e-9) if math.isfinite(last - first) else 0
    labelled = len(placeholders(mark.label))
    for index in range(min(count, MOST_INSTANCES)):
        shown, radius, shade, *rest = instance(np.float64(first + index))
        values, rest = [float(value) for value in rest[:labelled]], rest[labelled:]
        if not shown:
            continue
        if mark.computed:
            return list(computed.get(mark.computed, ()))
        x, y = mark.data or (rest[::2], rest[1::2])
        if mark.sweep:
            points = sample_points(mark.sweep, rest[1], rest[2], rest[3:])
            x, y, *other = np.broadcast_arrays(*rest[0](points), points)[:-1]
            if other:
                x, y = np.concatenate([x, x[::-1]]), np.concatenate([y, other[0][::-1]])
        shapes.append(
            Shape([float(value) for value in x], [float(value) for value in y], float(radius), float(shade), values)
        )
    return shapes


def scene(result: Result, figure: Figure) -> list[PanelScene]:
    model, values = result.calculator, result.single_case("A figure")
    solution = result.evaluation.solutions.get(0)
    program = model.once(("figure", figure.name), lambda: numpy_program(model, figure_formulas(figure), list(values)))
    panels = []
    with np.errstate(all="ignore"):
        parts = iter(program(values))
        for panel in figure.panels:
            x_values = [float(next(parts)) for _ in (panel.x.expressions() if panel.x else ())]
            y_values = [float(next(parts)) for _ in panel.y.expressions()]
            computed = solution.shapes if solution else {}
            shapes = [_shapes(mark, next(parts), next(parts), next(parts), computed) for mark in panel.marks]
            panels.append(PanelScene(x_values, y_values, shapes))
    return panels
