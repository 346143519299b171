"""The worked calculation: symbol = formula = numbers = result, as by hand.

Each branch of each step is printed once, as a template whose slots ⟦0⟧, ⟦1⟧ ... take the numbers. The browser fills the
same templates.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from sympy import Expr, Integer, S, Symbol

from concretebook.core import syntax, units
from concretebook.core.codegen import Program, numpy_program
from concretebook.core.numbers import number_latex, number_text, quantity_latex, significant
from concretebook.core.printing import LatexPrinter, TextPrinter, formula_text
from concretebook.core.quantities import Step
from concretebook.core.scope import Namespace
from concretebook.core.syntax import OPERATORS, apply, head, is_name

SLOT = re.compile(r"⟦(\d+)(\^?)⟧")
#: Numbers get more digits than this until the printed line gives its result within the tolerance.
DIGITS, MOST_DIGITS, TOLERANCE = 4, 12, 6e-4


@dataclass(frozen=True)
class Written:
    latex: str
    text: str


@dataclass(frozen=True)
class Template:
    """One branch of a step."""

    name: str
    applies: Expr | None
    formula: Written | None
    also: Written | None
    numbers: Written | None
    condition: Written | None
    condition_numbers: Written | None
    slots: tuple[Expr, ...]
    #: The line as printed, in the slots `s0`, `s1` ...; it has no value unless the printed condition holds too.
    recalculation: Expr


@dataclass(frozen=True)
class Line:
    """One step of a worked calculation. A function of a variable has a formula but no value."""

    step: Step
    symbol: Written
    value: float | None
    branch: str
    formula: Written | None
    also: Written | None
    numbers: Written | None
    result: Written | None
    condition: Written | None
    condition_numbers: Written | None
    #: Why the step has no solution, if it has none.
    unsolved: str = ""

    @property
    def key(self) -> str:
        return self.step.key

    @property
    def parts(self) -> list[Written]:
        return [part for part in (self.symbol, self.formula, self.numbers, self.result) if part]

    @property
    def latex(self) -> str:
        return " = ".join(part.latex for part in self.parts)

    @property
    def text(self) -> str:
        return " = ".join(part.text for part in self.parts)

    @property
    def why(self) -> Written | None:
        """The condition under which this branch applies, with its numbers."""
        if not self.condition or not self.condition_numbers:
            return self.condition
        return Written(
            rf"{self.condition.latex} \quad ({self.condition_numbers.latex})",
            f"{self.condition.text} ({self.condition_numbers.text})",
        )


def in_symbols(model: Namespace, expr: Expr) -> Written:
    def is_angle(term: Expr) -> bool:
        """An angle, or a multiple of one."""
        factors = [factor for factor in term.args if factor.free_symbols] if term.is_Mul else []
        return model.quantities[term.name].unit.angle if is_name(term) else len(factors) == 1 and is_angle(factors[0])

    sums = [part for part in syntax.walk(expr) if part.is_Add and any(map(is_angle, part.args))]
    # A number that is added to an angle is in degrees.
    degrees = {term for part in sums for term in part.args if term in (45, 90, 180)}

    def substitute(part: Expr, is_base: bool) -> str | None:
        if part in degrees:
            return rf"{part}^\circ"
        return model.quantities[part.name].symbol if is_name(part) else None

    printer = LatexPrinter(substitute)
    return Written(printer(expr), formula_text(expr))


def symbol_of(model: Namespace, step: Step) -> Written:
    variables = model.variables_in(step.expr)
    if not variables:
        return Written(step.symbol, step.key)
    symbols = ", ".join(model.quantities[key].symbol for key in variables)
    return Written(f"{step.symbol}({symbols})", f"{step.key}({', '.join(variables)})")


def printed_steps(model: Namespace) -> list[Step]:
    """The outputs, and the functions that they call."""
    wanted = set(model.outputs)
    for step in reversed(model.steps.values()):
        if step.key in wanted:
            wanted.update(model.mentioned_by(step))
    return [step for step in model.steps.values() if step.key in wanted]


def _is_slot(expr: Expr) -> bool:
    return is_name(expr) or head(expr) == "call" or head(expr) in OPERATORS


def _first_choice(expr: Expr) -> Expr | None:
    if _is_slot(expr):
        return None
    inner = expr.args[:1] if head(expr) == "if" else expr.args
    found = next((choice for part in inner if (choice := _first_choice(part)) is not None), None)
    return expr if found is None and head(expr) == "if" else found


def _replace(expr: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    changed = change(expr)
    return syntax.rebuild(expr, [_replace(part, change) for part in expr.args]) if changed is None else changed


def _without_choices(expr: Expr, conditions: list[Expr]) -> Iterator[tuple[Expr, list[Expr]]]:
    choice = _first_choice(expr)
    if choice is None:
        yield expr, conditions
        return
    test, then, otherwise = choice.args
    for taken, holds in ((then, test), (otherwise, syntax.opposite(test))):
        if syntax.opposite(holds) not in conditions:
            chosen = _replace(expr, {choice: taken}.get)
            yield from _without_choices(chosen, conditions if holds in conditions else [*conditions, holds])


def _all_of(conditions: list[Expr]) -> Expr | None:
    return apply("and", *conditions) if len(conditions) > 1 else next(iter(conditions), None)


def _has_option(expr: Expr) -> bool:
    return any(syntax.option_of(part) for part in expr.args) and head(expr) in ("eq", "ne")


def _template(model: Namespace, name: str, expr: Expr, also: Expr | None, own: list[Expr], why: list[Expr]) -> Template:
    slots: list[Expr] = []

    def index_of(part: Expr) -> int:
        if part not in slots:
            slots.append(part)
        return slots.index(part)

    def slot(part: Expr, is_base: bool) -> str | None:
        return f"⟦{index_of(part)}{'^' * is_base}⟧" if _is_slot(part) else None

    def in_numbers(part: Expr) -> Written:
        return Written(LatexPrinter(slot, numbers=True)(part), TextPrinter(slot)(part))

    def in_slots(part: Expr) -> Expr:
        return _replace(part, lambda inner: Symbol(f"s{index_of(inner)}") if _is_slot(inner) else None)

    has_numbers = not _is_slot(expr) and any(map(_is_slot, syntax.walk(expr)))
    is_number = expr.is_Number or (syntax.negated(expr) or S.Pi).is_Number
    shown = _all_of([test for test in why if not (head(test) == "ne" and _has_option(test))])
    numeric = _all_of([test for test in why if not any(map(_has_option, syntax.walk(test)))])
    recalculation = in_slots(expr) if has_numbers else S.Zero
    return Template(
        name=name,
        applies=_all_of(own),
        formula=None if is_number else in_symbols(model, expr),
        also=None if also is None else in_symbols(model, also),
        numbers=in_numbers(expr) if has_numbers else None,
        condition=None if shown is None else in_symbols(model, shown),
        condition_numbers=None if numeric is None else in_numbers(numeric),
        recalculation=recalculation if numeric is None else apply("if", in_slots(numeric), recalculation, S.NaN),
        slots=tuple(slots),
    )


def _definitions(model: Namespace, expr: Expr) -> list[Template]:
    """A function is printed whole, but only for the option that the reader has chosen."""
    if head(expr) == "if" and _has_option(expr.args[0]):
        test, then, otherwise = expr.args
        chosen = Template("", test, in_symbols(model, then), None, None, None, None, (), S.Zero)
        return [chosen, *_definitions(model, otherwise)]
    return [Template("", None, in_symbols(model, expr), None, None, None, None, (), S.Zero)]


def _templates(model: Namespace, step: Step) -> list[Template]:
    if not step.branches:
        return [Template("", None, None, None, None, None, None, (), S.Zero)]
    if step.key not in model.outputs:
        return _definitions(model, step.expr)
    templates = []
    earlier: list[Expr] = []
    for branch in step.branches:
        own = [] if branch.condition is None else [branch.condition]
        why = own or [syntax.opposite(condition) for condition in earlier]
        for expr, inner in _without_choices(branch.expr, []):
            templates.append(_template(model, branch.name, expr, branch.also, own + inner, why + inner))
        earlier += own
    return templates


class Layout:
    """The templates of a model, and the formulas that pick one for each step and supply its calls and operators."""

    def __init__(self, model: Namespace) -> None:
        self.model = model
        self.steps = printed_steps(model)
        self.templates = [_templates(model, step) for step in self.steps]
        self.known = [*model.inputs, *model.outputs]
        self.formulas = [
            self._selector(step, options) for step, options in zip(self.steps, self.templates, strict=True)
        ]
        #: For each template, where its slots come from: a key, or a position in `formulas`.
        self.sources = [
            [[self._source(slot, number, place) for slot in template.slots] for place, template in enumerate(options)]
            for number, options in enumerate(self.templates)
        ]

    @staticmethod
    def _selector(step: Step, templates: list[Template]) -> Expr:
        selector = S.NaN
        for index, template in reversed(list(enumerate(templates))):
            chosen = Integer(index)
            selector = chosen if template.applies is None else apply("if", template.applies, chosen, selector)
        return selector if step.only_if is None else apply("if", step.only_if, selector, syntax.negate(S.One))

    def _source(self, slot: Expr, step: int, template: int) -> str | int:
        if is_name(slot):
            return slot.name
        self.formulas.append(apply("if", apply("eq", self.formulas[step], Integer(template)), slot, S.Zero))
        return len(self.formulas) - 1


def layout_of(model: Namespace) -> Layout:
    return model.once("layout", lambda: Layout(model))


def slot_keys(template: Template) -> list[str]:
    return [f"s{index}" for index in range(len(template.slots))]


def _recalculator(template: Template) -> Program:
    return numpy_program(Namespace("line"), [template.recalculation], slot_keys(template))


def _enough_digits(recalculate: Program, numbers: list[float], result: float) -> int:
    if all(map(math.isfinite, numbers)):
        for digits in range(DIGITS, MOST_DIGITS + 1):
            rounded = {f"s{index}": float(significant(number, digits)) for index, number in enumerate(numbers)}
            if abs(recalculate(rounded)[0] - result) <= TOLERANCE * abs(result) + 1e-13:
                return digits
    return DIGITS


def _filled(template: Written | None, numbers: list[float], digits: int) -> Written | None:
    def slot(write: Callable[[float, int], str], match: re.Match[str]) -> str:
        number = numbers[int(match[1])]
        text = write(number, digits)
        has_power = "·" in number_text(number, digits)
        before = match.string[: match.start()]
        return f"({text})" if number < 0 or (has_power and (match[2] or before.endswith("/ "))) else text

    if template is None:
        return None
    return Written(
        SLOT.sub(partial(slot, number_latex), template.latex), SLOT.sub(partial(slot, number_text), template.text)
    )


def _result(step: Step, value: float, in_figures: bool) -> Written:
    """The numbers of a line are in N, mm and MPa, so its result is too, and then in the usual unit."""
    latex, text = quantity_latex(value, step.unit), step.text(value)
    if step.unit.factor == 1 or not in_figures or value == 0:
        return Written(latex, text)
    base = units.unit(units.base_name(step.unit))
    return Written(
        f"{quantity_latex(value, base)} = {latex}", f"{number_text(value)} {base.name}".strip() + f" = {text}"
    )


def working(model: Namespace, values: Mapping[str, Any], unsolved: Mapping[str, str]) -> list[Line]:
    """The lines for one set of values of the inputs and outputs."""
    layout = layout_of(model)
    lines = []
    with np.errstate(all="ignore"):
        extras = model.once("working", lambda: numpy_program(model, layout.formulas, layout.known))(values)
        for number, step in enumerate(layout.steps):
            choice = extras[number]
            if choice < 0:
                continue
            symbol = model.once(("symbol", step.key), partial(symbol_of, model, step))
            if step.key in unsolved or math.isnan(choice):
                lines.append(
                    Line(step, symbol, None, "", None, None, None, None, None, None, unsolved.get(step.key, ""))
                )
                continue
            template = layout.templates[number][int(choice)]
            sources = layout.sources[number][int(choice)]
            numbers = [float(values[source] if isinstance(source, str) else extras[source]) for source in sources]
            value = float(values[step.key]) if step.key in model.outputs else None
            recalculate = model.once(("line", number, int(choice)), partial(_recalculator, template))
            digits = _enough_digits(recalculate, numbers, value if template.numbers and value else 0.0)
            lines.append(
                Line(
                    *(step, symbol, value, template.name, template.formula, template.also),
                    numbers=_filled(template.numbers, numbers, digits),
                    result=None if value is None else _result(step, value, template.numbers is not None),
                    condition=template.condition,
                    condition_numbers=_filled(template.condition_numbers, numbers, digits),
                )
            )
    return lines
