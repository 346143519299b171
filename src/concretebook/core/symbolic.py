"""A written formula as an ordinary SymPy expression, ready for algebra."""

from collections.abc import Callable, Collection
from typing import Any

import sympy as sp
from sympy import Expr

from concretebook.core import syntax
from concretebook.core.errors import InputError
from concretebook.core.scope import Namespace

_DEGREE = sp.pi / 180
_MEANING: dict[str, Callable[..., Any]] = {
    "sqrt": sp.sqrt,
    "cbrt": sp.cbrt,
    "exp": sp.exp,
    "ln": sp.log,
    "abs": sp.Abs,
    "sign": sp.sign,
    "floor": sp.floor,
    "ceil": sp.ceiling,
    "min": sp.Min,
    "max": sp.Max,
    "clip": lambda x, low, high: sp.Min(sp.Max(x, low), high),
    "rad": lambda x: x * _DEGREE,
    "deg": lambda x: x / _DEGREE,
    **{f.__name__: lambda x, f=f: f(x * _DEGREE) for f in (sp.sin, sp.cos, sp.tan, sp.cot)},
    **{f.__name__: lambda *x, f=f: f(*x) / _DEGREE for f in (sp.asin, sp.acos, sp.atan, sp.atan2)},
    "acot": lambda x: 90 - sp.atan(x) / _DEGREE,
    **{name: getattr(sp, name.capitalize()) for name in (*syntax.OPPOSITE, "and", "or")},
    "if": lambda test, then, otherwise: sp.Piecewise((then, test), (otherwise, True)),
    "integral": lambda body, x, low, high, _: sp.Integral(body, (x, low, high)),
    "total": lambda body, x, low, high, _: sp.Sum(body, (x, low, high)),
}


def to_sympy(expr: Expr) -> Expr:
    """Decimals become exact fractions, so that a proof can end in zero. Angles stay in degrees."""
    if expr.is_Float:
        return sp.Rational(repr(float(expr)))
    name, arguments = syntax.head(expr), [to_sympy(argument) for argument in expr.args]
    if name in _MEANING:
        return _MEANING[name](*arguments)
    if name:
        return sp.Function(name)(sp.Lambda(arguments[1], arguments[0]), *arguments[2:4])
    return expr.func(*arguments) if arguments else expr


def written_form(model: Namespace, key: str, branch: str | None) -> Expr:
    step = model.steps[key]
    if not step.branches:
        raise InputError(f"{key} comes from a procedure, so it has no formula.", key)
    if branch is None:
        return step.expr
    for candidate in step.branches:
        if candidate.name == branch:
            return candidate.expr
    raise InputError(f"{key} has no branch {branch!r}. It has {[other.name for other in step.branches]}.", key)


def formula(model: Namespace, key: str, branch: str | None = None, keep: Collection[str] = ()) -> Expr:
    """With `branch`, every step that has a branch of that name takes it."""

    def has_branch(name: str) -> bool:
        return any(candidate.name == branch for candidate in model.steps[name].branches)

    def stays(name: str) -> bool:
        step = model.steps[name]
        iterates = any(syntax.head(part) in syntax.OPERATORS for part in syntax.walk(step.expr))
        return name in keep or (iterates and name in model.outputs)

    needed = model.step_needs(key)
    narrowed = Namespace(model.id)
    narrowed.quantities, narrowed.steps = model.quantities, dict(model.steps)
    for name, step in model.steps.items():
        if name in needed and has_branch(name):
            narrowed.steps[name] = step.only(written_form(model, name, branch))
    own = written_form(model, key, branch if has_branch(key) or narrowed.steps == model.steps else None)
    return to_sympy(narrowed.written_out(own, {}, stays))
