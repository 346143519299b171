"""Calling a model: read the inputs as people give them, refuse what is impossible, and return the result."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from sympy import Expr

from concretebook.core import symbolic
from concretebook.core.errors import InputError
from concretebook.core.evaluation import Evaluation, fill_message, unsolved_steps
from concretebook.core.model import Alternative, Model
from concretebook.core.quantities import Input
from concretebook.core.reading import unknown_key
from concretebook.core.result import Batch, Result


class CallableModel(Model):
    def __call__(self, /, **inputs: Any) -> Result:
        """Calculate. Inputs left out take their defaults; lists and arrays broadcast."""
        return run(self, inputs)

    def each(self, columns: Mapping[str, Any]) -> Batch:
        """Calculate many cases, one for each row of `columns`. A refused row does not stop the others."""
        return run_rows(self, columns)

    @property
    def accepted_inputs(self) -> dict[str, Input]:
        """The inputs, and those that can be given in their place."""
        return accepted_inputs(self)

    def formula(self, key: str, *, branch: str | None = None, keep: Collection[str] = ()) -> Expr:
        """A step as a SymPy expression in the inputs, in the steps named in `keep`, and in any that need iteration."""
        if key not in self.steps:
            raise unknown_key(key, list(self.outputs), "output")
        return symbolic.formula(self, key, branch, keep)

    def __repr__(self) -> str:
        return f"<calculator {self.id}: {', '.join(self.inputs)}>"


def accepted_inputs(model: Model) -> dict[str, Input]:
    others = {key: option.model.inputs[key] for option in model.alternatives for key in option.own_inputs}
    return model.inputs | others


def _read(model: Model, given: Mapping[str, Any]) -> dict[str, Any]:
    accepted = accepted_inputs(model)
    for key in given:
        if key in model.outputs:
            raise InputError(
                f"{key} is a result of {model.id}, not an input. The inputs are {', '.join(model.inputs)}.", key
            )
        if key not in accepted:
            raise unknown_key(key, list(accepted), "input")
    return {key: accepted[key].read(value) for key, value in given.items()}


def alternatives_in_use(model: Model, given: Collection[str]) -> list[tuple[Alternative, list[str]]]:
    """Each alternative that the reader used, with the inputs that it fills. A value given directly is kept."""
    used = []
    sources = {key: key for key in given}
    for option in model.alternatives:
        chosen = next((key for key in option.own_inputs if key in given), None)
        if chosen is not None:
            fills = [key for key in option.fills if key not in sources]
            if not fills:
                key = option.fills[0]
                raise InputError(f"{sources[key]} and {chosen} both set {key}. Give only one of them.", chosen)
            sources |= dict.fromkeys(fills, chosen)
            used.append((option, fills))
    return used


def _complete(model: Model, given: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: given.get(key, item.default if item.options else float(item.default)) for key, item in model.inputs.items()
    }


def _passed_on(model: Model, option: Alternative, given: Mapping[str, Any]) -> dict[str, Any]:
    available = {**given, **_complete(model, given)}
    return {key: available[key] for key in option.model.inputs if key in available}


def _evaluate(model: Model, inputs: Mapping[str, Any]) -> Evaluation:
    return Evaluation(model, {key: model.inputs[key].encode(value) for key, value in inputs.items()})


def run(model: Model, inputs: Mapping[str, Any]) -> Result:
    given = _read(model, inputs)
    preliminary = []
    for option, fills in alternatives_in_use(model, given):
        preliminary.append(run(option.model, _passed_on(model, option, given)))
        given |= {key: preliminary[-1][key] for key in fills}
    complete = _complete(model, given)
    evaluation = _evaluate(model, complete)
    for error in evaluation.refusals(first_only=True).values():
        raise error
    return Result(evaluation, complete, tuple(preliminary), tuple(inputs))


def run_rows(model: Model, columns: Mapping[str, Any]) -> Batch:
    given = _read(model, columns)
    earlier = []
    for option, fills in alternatives_in_use(model, given):
        earlier.append(run_rows(option.model, _passed_on(model, option, given)))
        given |= {key: earlier[-1].outputs[key] for key in fills}
    complete = _complete(model, given)
    evaluation = _evaluate(model, complete)
    size = evaluation.size
    errors = evaluation.refusals(first_only=False)
    warnings: list[list[str]] = [[] for _ in range(size)]
    for batch in earlier:
        for row in range(size):
            warnings[row] += batch.warnings[row % len(batch.warnings)]
            if error := batch.errors[row % len(batch.errors)]:
                errors[row] = error
    for limit, rows in evaluation.limits_met(refusing=False):
        for row in rows:
            warnings[row].append(fill_message(model, limit.message, evaluation.row(row)))
    for row in evaluation.unsolved_rows():
        warnings[row] += unsolved_steps(model, evaluation.row(row))[1]
    refused = np.isin(np.arange(size), list(errors))
    outputs = {key: evaluation.output(key) for key in model.outputs}
    return Batch(
        inputs={key: np.broadcast_to(value, evaluation.shape).reshape(size) for key, value in complete.items()},
        outputs={key: np.where(refused | ~np.isfinite(value), np.nan, value + 0.0) for key, value in outputs.items()},
        errors=[errors.get(row) for row in range(size)],
        warnings=[[] if row in errors else warnings[row] for row in range(size)],
    )
