"""Check that the dimensions of a formula agree. A dimension is the pair of exponents of force and length."""

from fractions import Fraction

from sympy import Expr, S

from concretebook.core import syntax
from concretebook.core.errors import ModelError
from concretebook.core.printing import formula_text
from concretebook.core.quantities import Step
from concretebook.core.scope import Namespace
from concretebook.core.symbolic import to_sympy

#: None fits any dimension: zero does, and so does a missing value.
Dimension = tuple[Fraction, Fraction] | None
PURE = (Fraction(0), Fraction(0))


def check_step(model: Namespace, step: Step) -> None:
    """Raise ModelError unless every form of the step has the dimension of its unit. A constant may have any."""
    forms = [step.expr, *(branch.also for branch in step.branches), *(shortcut.expr for shortcut in step.shortcuts)]
    for form in forms:
        if form is not None and form.free_symbols:
            _agree(form, [_declared(model, step.key), dimension(model, form)])


def _declared(model: Namespace, key: str) -> Dimension:
    unit = model.quantities[key].unit
    return Fraction(unit.force), Fraction(unit.length)


def _agree(expr: Expr, dimensions: list[Dimension]) -> Dimension:
    found = {item for item in dimensions if item is not None}
    if len(found) > 1:
        listed = " and ".join(f"N^{force} mm^{length}" for force, length in sorted(found))
        raise ModelError(f"{formula_text(expr)} mixes {listed}")
    return next(iter(found), None)


def _product(factors: list[tuple[Dimension, Fraction]]) -> Dimension:
    force, length = PURE
    for item, power in factors:
        if item is None:
            return None
        force, length = force + item[0] * power, length + item[1] * power
    return force, length


def dimension(model: Namespace, expr: Expr) -> Dimension:
    def of(part: Expr) -> Dimension:
        return dimension(model, part)

    def of_bound(part: Expr) -> Dimension:
        """A limit or a trial value may be a bare number."""
        return of(part) if any(map(syntax.is_name, syntax.walk(part))) else None

    name, args = syntax.head(expr), expr.args
    if syntax.is_name(expr):
        return _declared(model, expr.name)
    if not args:
        return None if expr is S.NaN or expr.is_zero else PURE
    if expr.is_Mul:
        return _product([(of(factor), Fraction(1)) for factor in args])
    if expr.is_Pow and not expr.exp.free_symbols:
        return _product([(of(expr.base), Fraction(str(to_sympy(expr.exp))))])
    if name in ("sqrt", "cbrt"):
        return _product([(of(args[0]), Fraction(1, 2 if name == "sqrt" else 3))])
    if expr.is_Add or name in ("min", "max", "clip", "abs"):
        return _agree(expr, [of(arg) for arg in args])
    if name == "if":
        of(args[0])
        return _agree(expr, [of(arg) for arg in args[1:]])
    if name in (*syntax.OPPOSITE, "atan2", "sign"):
        _agree(expr, [of_bound(arg) for arg in args])
        return PURE
    if name == "call":
        for key, value in syntax.replacements_of(expr).items():
            _agree(expr, [_declared(model, key), of_bound(value)])
        return of(args[0])
    if name in syntax.OPERATORS:
        body, variable = of(args[0]), _agree(expr, [of(args[1]), of_bound(args[2]), of_bound(args[3])])
        if name == "integral":
            return _product([(body, Fraction(1)), (variable, Fraction(1))])
        return variable if name in ("root", "argmax", "argmin") else body
    return _agree(expr, [PURE, *map(of, args)])
