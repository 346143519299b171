"""Read the reader's answers, each with the digits that it was given to."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from concretebook.core.errors import InputError
from concretebook.core.quantities import Step
from concretebook.core.reading import Reading, quoted, read_text, read_value, unknown_key
from concretebook.core.scope import Namespace
from concretebook.core.text import plain


def expect_answers(model: Namespace, keys: Mapping[str, Any], inputs: Mapping[str, Any]) -> None:
    offer = f"Give your value for any of: {', '.join(model.outputs)}."
    if not keys:
        raise InputError(f"Nothing to check. {offer}")
    for key in keys:
        if key not in model.outputs:
            if key in inputs:
                raise InputError(f"{key} is an input, so there is nothing to check in it. {offer}", key)
            raise unknown_key(key, model.outputs, "result")


def read_answer(step: Step, value: Any) -> Reading:
    key = step.key
    if isinstance(value, Reading):
        return value
    if step.names:
        return _read_case(step, value)
    if isinstance(value, str):
        return read_text(value, key, step.unit)
    number = read_value(value, key, step.unit)
    if np.ndim(number):
        raise InputError(f"{key} holds several values, but a check takes one. For many cases use `check --table`.", key)
    written: Any = np.asarray(getattr(value, "magnitude", value))[()]
    if not isinstance(written, Decimal | int | float | np.integer | np.floating):
        written = number
    last_digit = 10.0 ** max(int(Decimal(str(written)).as_tuple().exponent), -300)
    scale = abs(float(number) / float(written)) if written else 1.0
    return Reading(float(number), last_digit * scale, hasattr(value, "magnitude"))


def _read_case(step: Step, value: Any) -> Reading:
    """A flag or a regime is answered by its number or by its name."""
    if isinstance(value, bool | np.bool_):
        value = int(value)
    if not isinstance(value, str):
        return read_answer(Step(step.key, "", "", step.unit, ()), value)
    for number, name in step.names.items():
        if value.strip().casefold() == plain(name).casefold():
            return Reading(float(number), 1.0, False)
    try:
        return read_text(value, step.key, step.unit)
    except InputError:
        cases = ", ".join(map(step.text, step.names))
        raise InputError(f"{step.key}: {quoted(value)} is none of {cases}.", step.key) from None
