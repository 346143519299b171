"""A calculator as the data that the browser runs. `src/web/spec.ts` describes the same shape."""

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from concretebook import __version__
from concretebook.core import units
from concretebook.core.calculator import run
from concretebook.core.codegen import javascript_program
from concretebook.core.entered import as_entered
from concretebook.core.errors import InputError
from concretebook.core.evaluation import NO_SOLUTION, everything, given_keys
from concretebook.core.excerpt import excerpt
from concretebook.core.figures import Axis, Figure, Mark
from concretebook.core.model import Model
from concretebook.core.quantities import Input, Quantity, Step
from concretebook.core.scene import figure_formulas
from concretebook.core.scope import Namespace
from concretebook.core.syntax import parse
from concretebook.core.text import html, placeholders, plain
from concretebook.core.working import Template, Written, layout_of, slot_keys, symbol_of
from concretebook.views.checker_spec import checker_spec

Json = dict[str, Any]


def model_spec(model: Model) -> Json:
    return model.once("spec", lambda: _model_spec(model) | {"checker": checker_spec(model)})


def _preludes(model: Model) -> Iterator[tuple[str, Json]]:
    """For each set of alternatives that can be used together, by their positions: the steps to the inputs they fill."""
    for size in range(1, len(model.alternatives) + 1):
        for chosen in itertools.combinations(enumerate(model.alternatives), size):
            fills = [key for _, option in chosen for key in option.fills]
            if len(set(fills)) == len(fills):
                whole = as_entered(model, [option.own_inputs[0] for _, option in chosen])
                prelude = excerpt(whole, fills)
                spec = _model_spec(prelude) | {"checker": checker_spec(whole, prelude.outputs)}
                yield ",".join(str(position) for position, _ in chosen), spec


def _model_spec(model: Model) -> Json:
    slider_ends = [parse(end) for item in model.inputs.values() for end in item.slider]
    return {
        "id": model.id,
        "title": plain(model.title),
        "version": __version__,
        "inputs": [_input(model, item) for item in model.inputs.values()],
        "outputs": [_output(model, step) for step in model.outputs.values()],
        "others": [_quantity(item) for key, item in model.quantities.items() if key in _in_labels(model)],
        "mainInputs": model.main_inputs or list(model.inputs),
        "mainOutputs": model.main_outputs or list(model.outputs),
        "limits": [
            {"key": limit.key, "message": _message(model, limit.message), "refuses": limit.refuses}
            for limit in model.limits
        ],
        "code": javascript_program(model, [*everything(model), *slider_ends], given_keys(model)),
        "working": _working(model),
        "figures": [_figure(model, figure) for figure in model.figures],
        "presets": [{"name": name, "inputs": encoded(model, inputs)} for name, inputs in model.presets.items()],
        "alternatives": [
            {"model": _model_spec(option.model), "fills": option.fills, "own": option.own_inputs}
            for option in model.alternatives
        ],
        "preludes": dict(_preludes(model)),
        "grid": {key: list(values) for key, values in model.procedure.grid.items()} if model.procedure else None,
    }


def encoded(model: Model, inputs: Json) -> dict[str, float]:
    """Inputs as the browser holds them: numbers in N, mm and MPa, and options by position."""
    return {key: float(model.inputs[key].encode(model.inputs[key].read(value))) for key, value in inputs.items()}


def _message(model: Model, message: str) -> str:
    """The page shows no keys, so one that a message names, such as f_sy, becomes its symbol."""

    def symbol(match: re.Match[str]) -> str:
        item = model.quantities.get(match[0])
        return f"${item.symbol}$" if item and item.symbol else match[0]

    return html(re.sub(r"\$[^$]*\$|\{\w+\}|\w+_\w+", symbol, message))


def _in_labels(model: Model) -> set[str]:
    marks = [mark for figure in model.figures for panel in figure.panels for mark in panel.marks]
    return {key for mark in marks for key in placeholders(mark.label)} - model.inputs.keys() - model.outputs.keys()


def _quantity(item: Quantity) -> Json:
    unit = {key: value for key, value in asdict(item.unit).items() if key != "latex"}
    spec = {"key": item.key, "symbol": html(f"${item.symbol}$"), "meaning": html(item.meaning), "unit": unit}
    return spec | ({"names": item.names} if isinstance(item, Step) and item.names else {})


def _input(model: Model, item: Input) -> Json:
    valid = item.valid
    return _quantity(item) | {
        "default": encoded(model, {item.key: item.default})[item.key],
        "low": valid.low if math.isfinite(valid.low) else None,
        "high": valid.high if math.isfinite(valid.high) else None,
        "lowOpen": valid.low_open,
        "highOpen": valid.high_open,
        "whole": item.whole,
        "increment": item.increment,
        "requirement": html(item.requirement),
        "options": [[name, plain(words)] for name, words in item.options.items()],
    }


def _output(model: Model, step: Step) -> Json:
    return _quantity(step) | {
        "unsolved": html(step.unsolved or NO_SOLUTION),
        "needs": [index for index, key in enumerate(model.outputs) if key in model.step_needs(step.key)],
    }


def _written(written: Written | None) -> list[str] | None:
    return [written.latex, written.text] if written else None


def _template(template: Template, sources: list[str | int]) -> Json:
    parts = {
        "formula": template.formula,
        "also": template.also,
        "numbers": template.numbers,
        "condition": template.condition,
        "conditionNumbers": template.condition_numbers,
    }
    return {name: _written(part) for name, part in parts.items() if part} | {
        "name": html(template.name),
        "sources": sources,
        "code": javascript_program(Namespace("line"), [template.recalculation], slot_keys(template)),
    }


def _working(model: Model) -> Json:
    layout = layout_of(model)
    return {
        "code": javascript_program(model, layout.formulas, layout.known),
        "steps": [
            {
                "key": step.key,
                "symbol": symbol_of(model, step).latex,
                "meaning": html(step.meaning),
                "source": html(step.source),
                "empirical": step.empirical,
                "baseUnit": units.base_name(step.unit),
                "templates": list(map(_template, templates, sources)),
            }
            for step, templates, sources in zip(layout.steps, layout.templates, layout.sources, strict=True)
        ],
    }


def _axis(axis: Axis) -> Json:
    return {
        "title": html(axis.title) if axis.label else "",
        "factor": axis.factor,
        "given": len(axis.expressions()),
        "fixed": axis.limits is not None,
        "log": axis.log,
        "reverse": axis.reverse,
        "ticks": None if axis.ticks is None else [[place, html(words)] for place, words in axis.ticks.items()],
    }


def _mark(mark: Mark) -> Json:
    style = {name: getattr(mark, name) for name in ("kind", "colour", "dash", "width", "fill")}
    optional = {
        "label": html(mark.label),
        "values": placeholders(mark.label),
        "labelAt": mark.label and mark.label_at,
        "anchor": mark.kind == "text" and mark.anchor,
        "marker": mark.kind == "dots" and mark.marker,
        "sweep": mark.sweep and {"points": mark.sweep.points, "log": mark.sweep.log},
        "data": mark.data,
        "computed": mark.computed,
        "switch": html(mark.switch),
    }
    return style | {name: value for name, value in optional.items() if value}


def _figure(model: Model, figure: Figure) -> Json:
    return {
        "name": figure.name,
        "title": html(figure.title),
        "description": plain(figure.description),
        "beside": figure.beside,
        "code": javascript_program(model, figure_formulas(figure), [*model.inputs, *model.outputs]),
        "panels": [
            {
                "x": _axis(panel.x) if panel.x else None,
                "y": _axis(panel.y),
                "drawing": panel.drawing,
                "toScale": panel.to_scale,
                "size": panel.size,
                "title": html(panel.title),
                "marks": list(map(_mark, panel.marks)),
            }
            for panel in figure.panels
        ],
    }


def _short(values: Any) -> list[float | None]:
    return [float(f"{value:.4g}") if math.isfinite(value) else None for value in values]


def solved(model: Model, inputs: dict[str, float]) -> Json:
    """What the model's procedure gives for these inputs, or why it gives nothing."""
    try:
        solution = run(model, inputs).evaluation.solutions[0]
    except InputError as error:
        return {"inputs": inputs, "refusal": str(error), "key": error.key}
    shapes = {
        name: [
            [_short(shape.x), _short(shape.y), _short([shape.radius, shape.shade, *shape.values])] for shape in group
        ]
        for name, group in solution.shapes.items()
    }
    values = {key: float(value) if math.isfinite(value) else None for key, value in solution.values.items()}
    return {"inputs": inputs, "values": values, "shapes": shapes}


def solved_in_advance(model: Model, opening: dict[str, float]) -> list[Json]:
    """The procedure's results for each point of its grid, and for each preset."""
    if model.procedure is None:
        return []
    defaults = encoded(model, {key: item.default for key, item in model.inputs.items()})
    grid = model.procedure.grid
    changes = [dict(zip(grid, map(float, point), strict=True)) for point in itertools.product(*grid.values())]
    changes += [opening, *(encoded(model, preset) for preset in model.presets.values())]
    cases = {tuple((defaults | change).values()): defaults | change for change in changes}
    return [solved(model, inputs) for inputs in cases.values()]
