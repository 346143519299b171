"""The names of a model, and which of them a formula depends on."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar

from sympy import Expr

from concretebook.core import syntax
from concretebook.core.errors import ModelError
from concretebook.core.quantities import Input, Quantity, Step
from concretebook.core.syntax import OPERATORS, head, is_name

T = TypeVar("T")


class Namespace:
    def __init__(self, id: str) -> None:
        self.id = id
        self.quantities: dict[str, Quantity] = {}
        self.inputs: dict[str, Input] = {}
        self.steps: dict[str, Step] = {}
        #: The steps that have one value: those with a symbol and no free variable.
        self.outputs: dict[str, Step] = {}
        self.compiled: dict[Hashable, Any] = {}
        self._needs: dict[tuple[str, frozenset[str]], frozenset[str]] = {}

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """Keep generated code until the model changes."""
        if key not in self.compiled:
            self.compiled[key] = make()
        return self.compiled[key]

    def quantity(self, key: str) -> Quantity:
        if key not in self.quantities:
            raise ModelError(f"{self.id} has no quantity {key}")
        return self.quantities[key]

    def add(self, item: Quantity, borrowed: bool = False) -> None:
        if item.key in self.quantities or item.key in syntax.CONSTANTS:
            raise ModelError(f"{self.id}: the name {item.key} is taken")
        if isinstance(item, Step):
            for expr in _formulas(item):
                self.check_names(expr, item.key, any_option=borrowed)
            unprinted = [key for key in self.mentioned_by(item) if not self.quantities[key].symbol]
            if item.symbol and unprinted:
                raise ModelError(f"{self.id}: the working of {item.key} cannot print {unprinted[0]}; make that a step")
            self.steps[item.key] = item
            if item.symbol and not self.variables_in(item.expr):
                self.outputs[item.key] = item
        elif isinstance(item, Input):
            self.inputs[item.key] = item
        self.quantities[item.key] = item
        self.compiled.clear()

    def check_names(self, expr: Expr, place: str, any_option: bool = False) -> None:
        for part in syntax.walk(expr):
            if is_name(part) and part.name not in self.quantities:
                raise ModelError(f"{self.id}: {place} uses {part.name}, which is not declared before it")
            if head(part) in ("eq", "ne") and (option := syntax.option_of(part.args[1])) and not any_option:
                choice = self.inputs.get(str(part.args[0]))
                if is_name(part.args[0]) and (choice is None or option not in choice.options):
                    raise ModelError(f"{self.id}: {place} asks for {option!r}, which {part.args[0]} does not offer")

    def mentioned_by(self, item: Quantity) -> list[str]:
        """The keys that a step's own formulas name, in the order of their declaration."""
        formulas = _formulas(item) if isinstance(item, Step) else []
        names = {part.name for expr in formulas for part in syntax.walk(expr) if is_name(part)}
        return [key for key in self.quantities if key in names]

    def needs(self, expr: Expr, given: frozenset[str] = frozenset()) -> frozenset[str]:
        """Every key whose value `expr` depends on, directly or through steps, leaving out those `given`."""
        if is_name(expr):
            return frozenset() if expr.name in given else self.step_needs(expr.name, given) | {expr.name}
        name, arguments = head(expr), expr.args
        inner: frozenset[str] = frozenset()
        if name == "call":
            replaced = syntax.replacements_of(expr)
            inner = self.needs(arguments[0], (given - {str(arguments[0])}) | frozenset(replaced)) - {str(arguments[0])}
            arguments = tuple(replaced.values())
        elif name in OPERATORS:
            inner, arguments = self.needs(arguments[0], given | {arguments[1].name}), arguments[2:4]
        return inner.union(*(self.needs(argument, given) for argument in arguments))

    def step_needs(self, key: str, given: frozenset[str] = frozenset()) -> frozenset[str]:
        if key not in self.steps:
            return frozenset()
        if (key, given) not in self._needs:
            self._needs[key, given] = self.needs(self.steps[key].expr, given)
        return self._needs[key, given]

    def variables_in(self, expr: Expr) -> list[str]:
        needed = self.needs(expr)
        return [key for key, item in self.quantities.items() if key in needed and type(item) is Quantity]

    def is_iterative(self, expr: Expr) -> bool:
        """Whether a numeric operator takes part in `expr` or in a step that it names."""
        return any(
            head(part) in OPERATORS or (is_name(part) and part.name in self.steps and self._step_iterates(part.name))
            for part in syntax.walk(expr)
        )

    def _step_iterates(self, key: str) -> bool:
        return self.once(("iterates", key), lambda: self.is_iterative(self.steps[key].expr))

    @property
    def iterative(self) -> bool:
        return any(map(self._step_iterates, self.outputs))

    def written_out(
        self, expr: Expr, replacements: Mapping[str, Expr], keep: Callable[[str], bool] = lambda key: False
    ) -> Expr:
        """`expr` with quantities replaced, and with steps written out unless `keep` says they may stay."""
        if is_name(expr):
            key = expr.name
            if key in replacements:
                return replacements[key]
            stays = key not in self.steps or not self.steps[key].branches
            if stays or (keep(key) and not self.step_needs(key) & replacements.keys()):
                return expr
            return self.written_out(self.steps[key].expr, replacements, keep)
        name = head(expr)
        if name == "call":
            given = {
                key: self.written_out(value, replacements, keep) for key, value in syntax.replacements_of(expr).items()
            }
            outer = {key: value for key, value in replacements.items() if key != str(expr.args[0])}
            return self.written_out(expr.args[0], outer | given, keep)
        if name in OPERATORS:
            body, variable, *rest = expr.args
            renamed = replacements.get(variable.name, variable)
            bound = renamed if is_name(renamed) else variable
            inner = self.written_out(body, {**replacements, variable.name: bound}, keep)
            return syntax.apply(name, inner, bound, *(self.written_out(part, replacements, keep) for part in rest))
        arguments = [self.written_out(argument, replacements, keep) for argument in expr.args]
        if name == "if" and head(arguments[0]) == "eq" and all(map(syntax.option_of, arguments[0].args)):
            return arguments[1] if arguments[0].args[0] == arguments[0].args[1] else arguments[2]
        return syntax.rebuild(expr, arguments)


def _formulas(step: Step) -> list[Expr]:
    others = [step.only_if, *(branch.also for branch in step.branches)]
    variants = [variant.expr for variant in (*step.shortcuts, *step.slips)]
    return [step.expr, *variants, *(expr for expr in others if expr is not None)]
