"""A calculator as plain HTML, which is how the published book holds it."""

import base64
import json
import os
from dataclasses import dataclass
from html import escape
from typing import Any

from concretebook.core.calculator import run
from concretebook.core.model import Model
from concretebook.core.reading import unknown_key
from concretebook.core.result import Result
from concretebook.core.text import html, plain
from concretebook.views.spec import Json, encoded, model_spec, solved_in_advance


@dataclass(frozen=True)
class StaticView:
    name: str
    markup: str

    def _repr_html_(self) -> str:
        return self.markup

    def __repr__(self) -> str:
        return f"<{self.name}>"


def building_the_book() -> bool:
    """Widget state would pull require.js and a copy of the bundle into each page, so the build asks for HTML."""
    return os.environ.get("CONCRETEBOOK_STATIC") == "1"


def script_json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


def model_script(model: Model) -> str:
    return f'<script type="application/json" data-model="{escape(model.id)}">{script_json(model_spec(model))}</script>'


def view_options(result: Result, figure: str | None = None, show: str | None = None) -> Json:
    """How one view of a calculator opens."""
    model = result.calculator
    values = result.single_case("A live calculator")
    names = [item.name for item in model.figures]
    if figure is not None and figure not in names:
        raise unknown_key(figure, names, "figure")
    for key in (show or "").split():
        if key not in model.inputs:
            raise unknown_key(key, model.inputs, "input")
    return {
        "inputs": {key: float(values[key]) for key in model.inputs},
        "figure": names.index(figure) if figure else 0,
        "show": show.split() if show else None,
    }


def live(result: Result, figure: str | None, show: str | None) -> Any:
    options = view_options(result, figure, show)
    if building_the_book():
        return StaticView(f"live calculator {result.calculator.id}", _markup(result, options))
    from concretebook.views.widget import calculator_widget

    return calculator_widget(result, options)


def calculator_html(model: Model) -> str:
    result = run(model, {})
    return _markup(result, view_options(result))


def _markup(result: Result, options: Json) -> str:
    model = result.calculator
    options = options | {"solved": solved_in_advance(model, encoded(model, result.inputs))}
    return (
        f'{model_script(model)}<div class="cb" data-calculator="{escape(model.id)}">'
        f"<noscript>{_without_scripts(result, options['figure'])}</noscript></div>"
        f"<script>concretebook.mount(document.currentScript.previousElementSibling,{script_json(options)})</script>"
    )


def _without_scripts(result: Result, figure_index: int) -> str:
    from concretebook.views.plot import plot, svg

    model, values = result.calculator, result.single_case("A page")
    parts = [f'<p class="cb-title">{html(model.title)}</p>']
    if model.figures:
        figure = model.figures[figure_index]
        picture = base64.b64encode(svg(plot(result, figure.name)).encode()).decode()
        description = escape(plain(figure.description))
        parts.append(f'<img class="cb-still" alt="{description}" src="data:image/svg+xml;base64,{picture}">')
    for heading, items in (("Inputs", model.inputs), ("Results", model.outputs)):
        rows = ""
        for key, item in items.items():
            solved = key in model.outputs and key not in result.unsolved
            hook = f' data-output="{key}" data-value="{float(values[key])!r}"' if solved else ""
            symbol, value = html(f"${item.symbol}$"), escape(item.text(values[key]))
            rows += f"<tr{hook}><td>{html(item.meaning)}</td><td>{symbol}</td><td>{value}</td></tr>"
        parts.append(f'<table class="cb-table"><caption>{heading}</caption>{rows}</table>')
    parts += [f'<p class="cb-warning">{escape(text)}</p>' for text in result.warnings]
    return "".join(parts) + "<p>Switch scripts on to move the sliders.</p>"
