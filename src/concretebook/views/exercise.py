"""Exercises and questions as a notebook shows them, and as plain HTML for the published book."""

from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

from concretebook.core.evaluation import given_keys
from concretebook.core.exercise import INPUT_DIGITS, Exercise, Question
from concretebook.core.text import html
from concretebook.core.working import working
from concretebook.views.page import building_the_book, script_json
from concretebook.views.spec import Json, model_spec

if TYPE_CHECKING:
    from anywidget import AnyWidget


class _Shown:
    """A widget in a notebook, and HTML while the book is built."""

    def markup(self) -> str:
        raise NotImplementedError

    def widget(self) -> "AnyWidget":
        raise NotImplementedError

    @cached_property
    def _widget(self) -> "AnyWidget":
        return self.widget()

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        if building_the_book():
            return {"text/html": self.markup(), "text/plain": repr(self)}
        bundle = self._widget._repr_mimebundle_(**options)
        return {**(bundle[0] if bundle else {}), "text/plain": repr(self)}


def _fold(title: str, name: str, content: str) -> str:
    return f'<details class="cb-fold {name}"><summary>{title}</summary>{content}</details>'


def _paragraphs(text: str) -> str:
    return "".join(f"<p>{html(part.strip())}</p>" for part in text.split("\n\n") if part.strip())


def _mounted(function: str, *arguments: Json) -> str:
    listed = ",".join(["document.currentScript.previousElementSibling", *map(script_json, arguments)])
    return f"<script>concretebook.{function}({listed})</script>"


class ShownExercise(Exercise, _Shown):
    """A numeric problem with answer fields, a hint, a folded solution and new numbers. `docs/checker.md` has the rules.

    `problem`, `hint` and `solution` may hold $symbols$, and {key} for a value with its unit. `given` sets inputs,
    `vary` lists other values for some of them, and `ask` names the steps to work out, with spaces between them.
    """

    def spec(self) -> Json:
        """What the browser needs. `src/web/exercise/view.ts` describes the same shape."""
        first = self.variants[0].values
        keys = given_keys(self.model)
        changes = [
            {key: variant.values[key] for key in keys if number == 0 or variant.values[key] != first[key]}
            for number, variant in enumerate(self.variants)
        ]
        return {
            "model": model_spec(self.model),
            "problem": self._statement(self.problem, self.further_data),
            "hint": _paragraphs(self.hint),
            "solution": _paragraphs(self.solution),
            "ask": self.ask,
            "steps": self.steps,
            "inputDigits": INPUT_DIGITS,
            # JSON has no NaN: a value that a procedure did not find travels as null.
            "variants": [{key: x if x == x else None for key, x in change.items()} for change in changes],
        }

    @staticmethod
    def _statement(problem: str, further_data: str) -> str:
        return _paragraphs(problem) + (f'<p class="cb-given">{html(further_data)}</p>' if further_data else "")

    def markup(self) -> str:
        first, model = self.variants[0], self.model
        asked = [model.outputs[key] for key in self.ask]
        wanted = "; ".join(f"{step.meaning} ${step.symbol}$" for step in asked)
        lines = [line for line in working(model, first.values, {}) if line.key in self.steps]
        steps = "".join(f"<li>{html(line.step.meaning)}: <code>{escape(line.text)}</code></li>" for line in lines)
        statement = self._statement(first.filled(self.problem), first.filled(self.further_data))
        solution = f'<div class="cb-prose">{_paragraphs(first.filled(self.solution))}</div><ol>{steps}</ol>'
        return (
            f'<div class="cb" data-exercise="{escape(model.id)}"><p class="cb-title">Exercise</p>'
            f'<div class="cb-prose">{statement}<p>Find: {html(wanted)}.</p></div>'
            f"{_fold('Hint', 'cb-hint', _paragraphs(first.filled(self.hint)))}"
            f"{_fold('Worked solution', 'cb-solution', solution)}</div>{_mounted('mountExercise', self.spec())}"
        )

    def widget(self) -> "AnyWidget":
        """The exercise as an ipywidget. Its trait `seed` is the number of the variant on show."""
        from concretebook.views.exercise_widgets import ExerciseWidget

        return ExerciseWidget(_spec=self.spec())


class ShownQuestion(Question, _Shown):
    """A concept question. `right` and each of `wrong` are an option and the explanation that picking it shows."""

    def _content(self) -> str:
        options = "".join(
            _fold(
                html(option.text),
                "cb-option cb-right" if option.right else "cb-option",
                f"<p><b>{'Right.' if option.right else 'No.'}</b> {html(option.why)}</p>",
            )
            for option in self.options
        )
        return f'<p class="cb-title">Question</p><div class="cb-prose">{_paragraphs(self.prompt)}</div>{options}'

    def markup(self) -> str:
        return f'<div class="cb" data-question>{self._content()}</div>{_mounted("mountQuestion")}'

    def widget(self) -> "AnyWidget":
        """The question as an ipywidget."""
        from concretebook.views.exercise_widgets import QuestionWidget

        return QuestionWidget(_content=self._content())


exercise, question = ShownExercise, ShownQuestion
