"""A calculation as the reader entered it: from a section or a concrete class onwards, as one model."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from sympy import Expr, Symbol

from concretebook.core import syntax
from concretebook.core.calculator import alternatives_in_use
from concretebook.core.errors import InputError
from concretebook.core.excerpt import excerpt
from concretebook.core.model import Model
from concretebook.core.quantities import Branch, Step, Variant
from concretebook.core.result import Result


def _renamed(step: Step, names: Mapping[str, str]) -> Step:
    def new(expr: Expr) -> Expr:
        if syntax.is_name(expr):
            return Symbol(names.get(expr.name, expr.name))
        return syntax.rebuild(expr, [new(part) for part in expr.args])

    def optional(expr: Expr | None) -> Expr | None:
        return None if expr is None else new(expr)

    return replace(
        step,
        key=names.get(step.key, step.key),
        branches=tuple(Branch(new(b.expr), optional(b.condition), b.name, optional(b.also)) for b in step.branches),
        only_if=optional(step.only_if),
        shortcuts=tuple(Variant(item.name, new(item.expr)) for item in step.shortcuts),
        slips=tuple(Variant(item.name, new(item.expr)) for item in step.slips),
    )


def _join(model: Model, given: Collection[str]) -> tuple[Model, list[dict[str, str]]]:
    """The joined model, and for each alternative in use the keys that its quantities have there."""
    in_use = alternatives_in_use(model, given)
    if not in_use:
        return model, []

    def make() -> tuple[Model, list[dict[str, str]]]:
        whole = Model(model.id, model.title)
        earlier: dict[str, Any] = {}
        places = []
        for option, fills in in_use:
            part = excerpt(option.model, fills)
            taken = (model.quantities.keys() | earlier.keys()) - {*fills, *part.inputs}
            names = {key: f"{key}_{len(earlier)}" for key in part.quantities if key in taken}
            added = [key for key in part.quantities if key not in model.inputs or key in fills or key in names]
            places.append({key: names.get(key, key) for key in added})
            for key, place in places[-1].items():
                item = part.quantities[key]
                earlier[place] = _renamed(item, names) if isinstance(item, Step) else item
        inputs = {key: item for key, item in model.inputs.items() if key not in earlier}
        for key, item in (inputs | earlier | model.quantities).items():
            whole.add(earlier.get(key, item), borrowed=True)
        return whole, places

    return model.once(("joined", *((option.own_inputs, *fills) for option, fills in in_use)), make)


def as_entered(model: Model, given: Collection[str]) -> Model:
    """One model with no limits, in which the inputs that follow from `given`, as a ratio from a section, are steps."""
    return _join(model, given)[0]


def joined(result: Result) -> tuple[Model, dict[str, Any]]:
    """The model as it was entered, and its values."""
    whole, places = _join(result.calculator, result.given)
    values = result.single_case("A check")
    for source, keys in zip(result.preliminary, places, strict=True):
        values |= {keys[key]: value for key, value in source.single_case("A check").items() if key in keys}
    return whole, values


def checkable(model: Model, given: Collection[str]) -> dict[str, Step]:
    """The outputs, after the steps from whatever `given` enters in another way."""
    wholes = [as_entered(model, option.own_inputs) for option in model.alternatives_chosen(given)]
    return {key: step for whole in wholes for key, step in whole.outputs.items()} | model.outputs


def refuse_if_not_entered(model: Model, given: Collection[str], key: str) -> None:
    """For an answer that is not checkable: say so if it would be, had the inputs been entered in another way."""
    chosen = model.alternatives_chosen(given)
    for option in model.alternatives:
        if option not in chosen and key not in model.inputs and key in checkable(model, option.own_inputs):
            raise InputError(f"{key} is worked out from {', '.join(option.own_inputs)}, which you did not give.", key)
