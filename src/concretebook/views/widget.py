"""The browser bundle as an ipywidget. Each input is a trait in N, mm and MPa, for `observe`, `link` and `VBox`."""

import base64
import re
from functools import cache
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from concretebook.core.calculator import run
from concretebook.core.errors import InputError, ModelError
from concretebook.core.model import Model
from concretebook.core.quantities import Input
from concretebook.core.result import Result
from concretebook.views.spec import Json, model_spec, solved

STATIC = Path(__file__).parents[1] / "static"
#: The fonts that a worked calculation can need. A widget cannot load files, so they travel inside its style sheet.
FONTS = re.compile(r"Main-Regular|Math-Italic|AMS|Size")


@cache
def bundle(export: str) -> str:
    """The bundle as a module whose default export is the named widget."""
    return (STATIC / "concretebook.js").read_text(encoding="utf-8") + f"\nexport default concretebook.{export};"


@cache
def style_sheet() -> str:
    katex = (STATIC / "katex" / "katex.css").read_text(encoding="utf-8")
    font_face = re.compile(r"@font-face\s*\{[^}]*\}")

    def inline(match: re.Match[str]) -> str:
        return f"url(data:font/woff2;base64,{base64.b64encode((STATIC / 'katex' / match[1]).read_bytes()).decode()})"

    fonts = [re.sub(r"url\(([^)]+)\)", inline, face) for face in font_face.findall(katex) if FONTS.search(face)]
    # Nested, so that it leaves the notebook's own mathematics alone.
    own_maths = f".cb{{{font_face.sub('', katex)}}}"
    return "".join([*fonts, own_maths, (STATIC / "concretebook.css").read_text(encoding="utf-8")])


class _InputTrait(traitlets.TraitType[Any, Any]):
    """Takes what the calculator takes, such as "2.65 %", and refuses what is out of range."""

    def __init__(self, item: Input) -> None:
        super().__init__(item.read(item.default), help=item.meaning)
        self.item = item

    def validate(self, owner: Any, value: Any) -> Any:
        if isinstance(value, list | tuple) or getattr(value, "shape", None):
            raise InputError(f"{self.item.key} takes one value in a widget, not several.", self.item.key)
        value = self.item.read(value)
        if not self.item.options and not self.item.accepts(value):
            raise self.item.refusal(value)
        return value


class CalculatorWidget(anywidget.AnyWidget):
    _model: Model
    _spec = traitlets.Dict().tag(sync=True)
    _options = traitlets.Dict().tag(sync=True)
    #: The kernel's answer, for a model that is a procedure.
    _solved = traitlets.Dict().tag(sync=True)

    @property
    def inputs(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self._model.inputs}

    @property
    def result(self) -> Result:
        """The calculation for the inputs as they stand."""
        return run(self._model, self.inputs)

    def _solve(self, change: Any = None) -> None:
        # A preset changes many traits at once, and each of them reports it.
        if self._solved.get("inputs") != self.inputs:
            self._solved = solved(self._model, self.inputs)

    def __repr__(self) -> str:
        return f"<live calculator {self._model.id}>"


def calculator_widget(result: Result, options: Json) -> CalculatorWidget:
    model = result.calculator
    taken = [key for key in model.inputs if hasattr(CalculatorWidget, key)]
    if taken:
        raise ModelError(f"{model.id}: a widget already uses the name {taken[0]}; give that input another key")
    traits = {key: _InputTrait(item).tag(sync=True) for key, item in model.inputs.items()}
    members = {"_model": model, "_esm": bundle("calculatorWidget"), "_css": style_sheet(), **traits}
    widget = type("CalculatorWidget", (CalculatorWidget,), members)(
        _spec=model_spec(model), _options=options, **result.inputs
    )
    if model.procedure:
        widget.observe(widget._solve, list(model.inputs))
        widget._solve()
    return widget
