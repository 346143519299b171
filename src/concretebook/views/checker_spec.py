"""The checker's rules for one model as data for the browser. `src/web/checker/rules.ts` has the same shape."""

from collections.abc import Collection
from typing import Any

from concretebook.core.checker.causes import EARLIER, RANKS, Cause
from concretebook.core.checker.rules import StepRules, rules_of
from concretebook.core.codegen import javascript_program
from concretebook.core.scope import Namespace
from concretebook.core.text import html


def _cause(cause: Cause) -> list[Any]:
    return [cause.kind, html(cause.text)]


def _step(rules: StepRules) -> dict[str, Any]:
    model, known = rules.model, rules.known
    return {
        "key": rules.key,
        "uses": rules.uses,
        "forms": [[javascript_program(model, [form.expr], known), html(form.shortcut)] for form in rules.forms],
        "code": javascript_program(model, rules.slip_formulas, known),
        "slips": [[*_cause(slip.cause), slip.branch] for slip in rules.slips],
    }


def checker_spec(model: Namespace, only: Collection[str] | None = None) -> dict[str, Any]:
    """With `only`, the other steps are left out, as the page has them already."""
    rules = rules_of(model)
    used = {key for step in rules.steps.values() for key in step.uses}
    return {
        "ranks": RANKS,
        "earlier": EARLIER,
        "steps": [_step(step) for key, step in rules.steps.items() if only is None or key in only],
        "scalings": [[*_cause(item.cause), item.factors] for item in rules.scalings if item.factors.keys() & used],
        "resultFactors": {
            step.step.unit.name: [[*_cause(cause), factor] for cause, factor in step.result_factors]
            for step in rules.steps.values()
            if step.result_factors
        },
    }
