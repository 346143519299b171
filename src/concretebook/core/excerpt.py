"""Part of a calculation as a model of its own, so that an exercise can run from a drawn section to a crack width."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from sympy import Expr, Symbol

from concretebook.core import syntax
from concretebook.core.model import Model
from concretebook.core.quantities import Branch, Input, Step, Variant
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


def with_mentions(model: Model, keys: Collection[str]) -> set[str]:
    """These keys, and all that their formulas name in any form, directly or not."""
    wanted = set(keys)
    for step in reversed(model.steps.values()):
        if step.key in wanted:
            wanted.update(model.mentioned_by(step) if step.branches else model.inputs)
    return wanted


def excerpt(model: Model, keys: Collection[str]) -> Model:
    """Only these quantities and what they rest on; no limits and no figures."""
    wanted = with_mentions(model, keys)
    part = Model(model.id, model.title)
    for key, item in model.quantities.items():
        if key in wanted:
            # Slider ends and messages may name quantities that are left out.
            if isinstance(item, Input):
                item = replace(item, slider=(0, 0), depends=())
            part.add(replace(item, unsolved="") if isinstance(item, Step) else item, borrowed=True)
    return part


def joined(result: Result) -> tuple[Model, dict[str, Any]]:
    """One model and its values, in which the inputs that were filled in, such as a ratio from a section, are steps."""
    model = result.calculator
    values = result.single_case("This")
    if not result.preliminary:
        return model, values
    whole = Model(model.id, model.title)
    earlier: dict[str, Any] = {}
    for source, fills in zip(result.preliminary, result.filled, strict=True):
        part = excerpt(source.calculator, fills)
        taken = (model.quantities.keys() | earlier.keys()) - {*fills, *part.inputs}
        names = {key: f"{key}_{len(earlier)}" for key in part.quantities if key in taken}
        found = source.single_case("This")
        for key, item in part.quantities.items():
            if key not in model.inputs or key in fills:
                earlier[names.get(key, key)] = (
                    _renamed(item, names) if isinstance(item, Step) else replace(item, key=names.get(key, key))
                )
                if key in found:
                    values[names.get(key, key)] = found[key]
    inputs = {key: item for key, item in model.inputs.items() if key not in earlier}
    for key, item in (inputs | earlier | model.quantities).items():
        whole.add(earlier.get(key, item), borrowed=True)
    return model.once(("joined", tuple(whole.quantities), tuple(whole.inputs)), lambda: whole), values
