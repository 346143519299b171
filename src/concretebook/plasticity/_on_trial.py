"""Solve a model for some of its inputs.

A compression field is written as if its unknowns were given. The calculator copies the steps with trial values in their
place, finds the roots, and then takes the same steps once more, so that the working shows each with its numbers.
"""

import re
from dataclasses import replace

from sympy import Expr, Symbol

from concretebook.authoring import Calculator
from concretebook.core import syntax

NEVER = syntax.parse("0 > 1")


def _with_hat(symbol: str) -> str:
    return re.sub(r"^(\\[a-zA-Z]+|[a-zA-Z])", r"\\hat{\1}", symbol)


def use_on_trial(m: Calculator, state: Calculator, unknowns: set[str], *residuals: str) -> None:
    """Give `m` a variable KEY_trial for each unknown, and a function KEY_trial for each residual and its steps."""
    needed = set(residuals).union(*map(state.step_needs, residuals))
    varying = unknowns | {key for key in needed if state.step_needs(key) & unknowns}

    def on_trial(expr: Expr) -> Expr:
        if syntax.is_name(expr):
            return Symbol(f"{expr.name}_trial") if expr.name in varying else expr
        return syntax.rebuild(expr, [on_trial(part) for part in expr.args]) if expr.args else expr

    for key, item in state.quantities.items():
        if key in unknowns:
            m.variable(f"{key}_trial", _with_hat(item.symbol), f"trial {item.meaning}", item.unit.name)
        elif key in varying:
            step = state.steps[key]
            for part in syntax.walk(step.expr):
                if syntax.is_name(part) and part.name not in varying and part.name not in m.quantities:
                    m.use(state, part.name)
            branches = tuple(
                replace(
                    branch,
                    expr=on_trial(branch.expr),
                    condition=None if branch.condition is None else on_trial(branch.condition),
                    also=None,
                )
                for branch in step.branches
            )
            m.add(
                replace(
                    step,
                    key=f"{key}_trial",
                    symbol=_with_hat(step.symbol),
                    meaning=f"{step.meaning}; a hat marks a quantity below, at trial values",
                    branches=branches,
                    only_if=None if key in residuals else NEVER,
                    shortcuts=(),
                    slips=(),
                )
            )
