"""Part of a calculation as a model of its own, so that an exercise can run from a drawn section to a crack width."""

from collections.abc import Collection
from dataclasses import replace

from concretebook.core.model import Model
from concretebook.core.quantities import Input, Step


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
