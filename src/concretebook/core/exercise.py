"""Exercises: a numeric problem with its variants, and a concept question."""

import itertools
import math
import random
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from sympy import Expr, Float, Symbol

from concretebook.core import syntax
from concretebook.core.calculator import accepted_inputs, run, run_rows
from concretebook.core.codegen import numpy_program
from concretebook.core.entered import joined
from concretebook.core.errors import InputError, ModelError
from concretebook.core.excerpt import excerpt
from concretebook.core.model import Model
from concretebook.core.result import Result
from concretebook.core.syntax import OPERATORS, apply, head, is_name
from concretebook.core.text import fill, html, placeholders, plain

if TYPE_CHECKING:
    from concretebook.core.checker import Report

FEWEST_VARIANTS, MOST_VARIANTS = 3, 24
#: Combinations that are tried. A procedure solves each on its own.
MOST_TRIED, MOST_TRIED_BY_PROCEDURE = 128, 8
INPUT_DIGITS = 6


def _value(model: Model, expr: Expr, values: Mapping[str, Any]) -> Any:
    with np.errstate(all="ignore"):
        return numpy_program(model, [expr], [*model.inputs, *model.outputs])(values)[0]


class _Route:
    """The way to some steps in one case: the keys that it passes, and the conditions that lead along it."""

    def __init__(self, model: Model, values: Mapping[str, Any], targets: Sequence[str]) -> None:
        self.model, self.values = model, values
        self.keys: set[str] = set()
        self.decisions: list[tuple[str, Expr]] = []
        self._seen: set[tuple[str, frozenset[str]]] = set()
        for key in targets:
            self._enter(key, frozenset())

    def _enter(self, key: str, replaced: frozenset[str]) -> None:
        if (key, replaced) in self._seen:
            return
        self._seen.add((key, replaced))
        self.keys.add(key)
        step = self.model.steps.get(key)
        if step is None:
            return
        if not step.branches:
            self.keys.update(self.model.inputs)
        if step.names and math.isfinite(self.values.get(key, math.nan)):
            self.decisions.append((key, apply("eq", Symbol(key), Float(self.values[key]))))
        mentioned = {part.name for part in syntax.walk(step.expr) if is_name(part)}
        if all(getattr(self.model.quantities[name], "options", None) for name in mentioned):
            self.keys |= mentioned - replaced  # a table of numbers, such as the strength of each class, is no branch
        else:
            self._follow(step.expr, key, replaced)

    def _follow(self, expr: Expr, key: str, replaced: frozenset[str]) -> None:
        model, name, parts = self.model, head(expr), expr.args

        def is_settled(part: Expr) -> bool:
            return not (model.needs(part) & replaced or model.variables_in(part))

        if is_name(expr) and expr.name not in replaced:
            self._enter(expr.name, replaced)
        elif name == "call":
            given = syntax.replacements_of(expr)
            self._follow(parts[0], key, (replaced - {str(parts[0])}) | frozenset(given))
            parts = tuple(given.values())
        elif name in OPERATORS:
            self._follow(parts[0], key, replaced | {parts[1].name})
            parts = parts[2:4]
        elif name == "if" and is_settled(parts[0]):
            holds = bool(_value(model, parts[0], self.values))
            self.decisions.append((key, parts[0] if holds else syntax.opposite(parts[0])))
            parts = (parts[0], parts[1 if holds else 2])
        elif name in ("min", "max", "clip") and is_settled(expr) and not _iterates(expr):
            tests = [apply("eq", part, expr) for part in parts]
            governing = [test for test in tests if _value(model, test, self.values)]
            if governing:
                self.decisions.append((key, apply("or", governing[0], *governing)))
        for part in parts:
            self._follow(part, key, replaced)


def _iterates(expr: Expr) -> bool:
    return any(head(part) in (*OPERATORS, "call") for part in syntax.walk(expr))


def _kinds(warnings: Sequence[str]) -> set[str]:
    """Warnings without their numbers."""
    return {re.sub(r"[−\d.\u202f·⁻⁰¹²³⁴⁵⁶⁷⁸⁹]", "", text) for text in warnings}


@dataclass(frozen=True, repr=False)
class Variant:
    """An exercise with one set of numbers."""

    exercise: "Exercise"
    #: What the calculator is given.
    inputs: dict[str, Any]
    #: The inputs and the steps, as the formulas take them.
    values: dict[str, float]

    def filled(self, text: str) -> str:
        model = self.exercise.model
        return fill(
            text, lambda key: model.quantities[key].text(self.values[key], INPUT_DIGITS if key in model.inputs else 4)
        )

    @property
    def problem(self) -> str:
        """The problem as plain text, with all that is needed to solve it."""
        return plain(self.filled(f"{self.exercise.problem} {self.exercise.further_data}".strip()))

    @property
    def answers(self) -> dict[str, float]:
        """The right answers, in N, mm and MPa."""
        return {key: self.values[key] for key in self.exercise.ask}

    @property
    def result(self) -> Result:
        return run(self.exercise.calculator, self.inputs)

    def check(self, /, **answers: Any) -> "Report":
        """Judge answers to this variant."""
        from concretebook.core.checker import check_values

        return check_values(self.exercise.model, self.values, answers)

    def __repr__(self) -> str:
        return self.problem


class Exercise:
    """A numeric problem. Variant 0 has the `given` numbers; the others combine values from `vary`."""

    def __init__(
        self,
        calculator: Model,
        *,
        problem: str,
        given: Mapping[str, Any],
        vary: Mapping[str, Sequence[Any]],
        ask: str,
        hint: str,
        solution: str,
    ) -> None:
        if not isinstance(calculator, Model):
            raise ModelError("An exercise needs a calculator first, such as concretebook.calculator('tension-chord').")
        self.calculator, self.problem, self.hint, self.solution = calculator, problem, hint, solution
        self.ask = tuple(ask.replace(",", " ").split() if isinstance(ask, str) else ask)
        try:
            result = run(calculator, given)
            whole, values = joined(result)
        except InputError as error:
            raise self._fault(f"its given values are refused. {error}") from None
        self._check_questions(whole, values)
        texts = self._check_texts(whole)
        route = _Route(whole, values, self.ask)
        #: All that the exercise needs of the calculator.
        self.model = excerpt(whole, [*self.ask, *texts])
        #: The steps of the worked solution.
        self.steps = [key for key in self.model.steps if key in route.keys]
        assumed = [key for key, step in self.model.outputs.items() if step.expr.is_Number and step.branches]
        stated = {*placeholders(problem), *self.ask}
        #: The inputs and the assumed constants that the solution needs and the problem does not state.
        self.unstated = [key for key in (*self.model.inputs, *assumed) if key in route.keys - stated]
        first = Variant(self, dict(given), {key: float(values[key]) for key in self.model.quantities if key in values})
        self.variants = [first, *self._other_variants(result, whole, route, first, vary)]

    def _fault(self, text: str) -> ModelError:
        return ModelError(f"An exercise on {self.calculator.id}: {text}")

    def _check_questions(self, model: Model, values: Mapping[str, Any]) -> None:
        if not self.ask or len(set(self.ask)) < len(self.ask):
            raise self._fault("`ask` must name at least one step, and each only once.")
        for key in self.ask:
            if key not in model.outputs:
                raise self._fault(f"{key} cannot be asked for. Choose from: {', '.join(model.outputs)}.")
            if not math.isfinite(values[key]):
                raise self._fault(f"{key} has no solution for the given values.")

    def _check_texts(self, model: Model) -> list[str]:
        stated = (model.inputs.keys() | self.calculator.inputs.keys()) - set(self.ask)
        known = {"problem": stated, "hint": stated, "solution": model.inputs.keys() | model.outputs.keys()}
        for name, keys in known.items():
            text = getattr(self, name)
            _check_text(text, f"An exercise on {self.calculator.id}: the {name}")
            for key in placeholders(text):
                if key not in keys:
                    raise self._fault(f"the {name} cannot show {{{key}}}. Choose from: {', '.join(sorted(keys))}.")
        return [key for name in known for key in placeholders(getattr(self, name))]

    def _combinations(self, whole: Model, first: Variant, vary: Mapping[str, Sequence[Any]]) -> list[dict[str, Any]]:
        accepted = accepted_inputs(self.calculator)
        choices = {}
        for key, options in vary.items():
            if key not in whole.inputs:
                raise self._fault(f"{key} cannot vary. Choose from: {', '.join(whole.inputs)}.")
            if isinstance(options, str) or not np.ndim(options):
                raise self._fault(f"`vary` needs a list of values for {key}.")
            try:
                choices[key] = list(dict.fromkeys(accepted[key].read(option) for option in options))
            except InputError as error:
                raise self._fault(str(error)) from None
        opening = tuple(accepted[key].read(first.inputs.get(key, accepted[key].default)) for key in choices)
        rows = [row for row in itertools.product(*choices.values()) if row != opening]
        most = MOST_TRIED_BY_PROCEDURE if self.calculator.procedure else MOST_TRIED
        return [dict(zip(choices, row, strict=True)) for row in _shuffled(rows, "variants")[:most]]

    def _other_variants(
        self, result: Result, whole: Model, route: _Route, first: Variant, vary: Mapping[str, Sequence[Any]]
    ) -> list[Variant]:
        changes = self._combinations(whole, first, vary)
        if len(changes) < FEWEST_VARIANTS - 1:
            raise self._fault(f"`vary` must give at least {FEWEST_VARIANTS} variants, counting the given one.")
        inputs = first.inputs | {key: [change[key] for change in changes] for key in vary}
        batch = run_rows(self.calculator, inputs)
        columns = {
            key: item.encode(item.read(inputs.get(key, item.default))) for key, item in whole.inputs.items()
        } | batch.outputs
        keys = [*self.model.inputs, *self.model.outputs]
        with np.errstate(all="ignore"):
            formulas = [*map(Symbol, keys), *(test for _, test in route.decisions)]
            found = [np.broadcast_to(x, len(changes)) for x in numpy_program(whole, formulas, columns)(columns)]
        variants, dropped = [], []
        for row, change in enumerate(changes):
            values = {key: float(column[row]) for key, column in zip(keys, found, strict=False)}
            turns = zip(route.decisions, found[len(keys) :], strict=True)
            problems = [
                *filter(None, [batch.errors[row]]),
                *(text for text in batch.warnings[row] if not _kinds([text]) <= _kinds(result.warnings)),
                *(f"{key} has no solution." for key in self.ask if not math.isfinite(values[key])),
                *(f"{key} takes another branch." for (key, _), holds in turns if not holds[row]),
            ]
            if problems:
                dropped.append(f"{change}: {problems[0]}")
            elif values != first.values:
                variants.append(Variant(self, first.inputs | change, values))
        if len(variants) < FEWEST_VARIANTS - 1:
            reasons = " ".join(dropped[:4]) or "The inputs that vary do not reach the steps that are asked for."
            raise self._fault(f"it needs {FEWEST_VARIANTS} valid variants and has {len(variants) + 1}. {reasons}")
        distinct = {repr(variant.values): variant for variant in variants}
        return list(distinct.values())[: MOST_VARIANTS - 1]

    @property
    def further_data(self) -> str:
        """The sentence that gives the inputs which the problem leaves out, with {key} for their values."""
        items = [self.model.quantities[key] for key in self.unstated]
        listed = [
            f"{item.meaning}: {{{item.key}}}"
            if getattr(item, "options", None)
            else f"{item.meaning} ${item.symbol}$ = {{{item.key}}}"
            for item in items
        ]
        return f"Also given: {'; '.join(listed)}." if listed else ""

    def variant(self, seed: int = 0) -> Variant:
        """The numbers that the page shows under this variant number. The variants repeat in a cycle."""
        if isinstance(seed, bool) or not isinstance(seed, int | np.integer) or seed < 0:
            raise InputError(f"seed = {seed!r} is not a variant number: it must be a whole number, at least 0.", "seed")
        return self.variants[seed % len(self.variants)]

    def __repr__(self) -> str:
        return f"<exercise {self.calculator.id}: {', '.join(self.ask)}>"


@dataclass(frozen=True)
class Option:
    text: str
    why: str
    right: bool


class Question:
    """A concept question. The order of its options depends only on its prompt."""

    def __init__(self, prompt: str, *, right: tuple[str, str], wrong: Sequence[tuple[str, str]]) -> None:
        _check_text(prompt, "A question's prompt")
        place = f"The question {prompt[:40]!r}"
        pairs = [right, *wrong]
        if len(pairs) < 2 or any(isinstance(pair, str) or len(pair) != 2 for pair in pairs):
            raise ModelError(f"{place} needs right=(option, why) and a list of at least one wrong (option, why).")
        for text, why in pairs:
            _check_text(text, f"{place}: an option")
            _check_text(why, f"{place}: an explanation")
        if len({text for text, _ in pairs}) < len(pairs):
            raise ModelError(f"{place} has the same option twice.")
        self.prompt = prompt
        self.options = _shuffled([Option(*pair, right=index == 0) for index, pair in enumerate(pairs)], prompt)

    def __repr__(self) -> str:
        return f"<question with {len(self.options)} options>"


def _shuffled(items: list[Any], seed: str) -> list[Any]:
    """Python promises the same `random()` in every version, but not the same `shuffle`."""
    draw = random.Random(seed).random
    return sorted(items, key=lambda _: draw())


def _check_text(text: object, place: str) -> None:
    if not isinstance(text, str) or not text.strip():
        raise ModelError(f"{place} needs some text.")
    if text.count("$") % 2:
        raise ModelError(f"{place} has a dollar sign without its partner: {text}")
    if re.search(r"[\x00-\x09\x0b-\x1f]", text):
        raise ModelError(f'{place} holds a control character. Write text with backslashes as r"...": {text!r}')
    html(text)
