"""Exercises and questions as ipywidgets."""

import anywidget
import traitlets

from concretebook.views.widget import bundle, style_sheet


class ExerciseWidget(anywidget.AnyWidget):
    _esm = bundle("exerciseWidget")
    _css = style_sheet()
    _spec = traitlets.Dict().tag(sync=True)
    seed = traitlets.Int(0, min=0, help="the number of the variant on show").tag(sync=True)

    def __repr__(self) -> str:
        return "<exercise>"


class QuestionWidget(anywidget.AnyWidget):
    _esm = bundle("questionWidget")
    _css = style_sheet()
    _content = traitlets.Unicode().tag(sync=True)

    def __repr__(self) -> str:
        return "<question>"
