"""Altered copies of a formula: what a reader computes after one slip of the pen."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from sympy import Add, Expr, Integer, Mul, Pow, S

from concretebook.core import syntax
from concretebook.core.errors import ModelError
from concretebook.core.printing import TextPrinter
from concretebook.core.scope import Namespace
from concretebook.core.syntax import OPERATORS, apply, divisor, head, is_name, negate, negated
from concretebook.core.text import html

from .causes import Cause, is_diameter, named

_LONGEST_PIECE = 16  # nodes
_TRIGONOMETRY = ("sin", "cos", "tan", "cot")
_INVERSES = ("asin", "acos", "atan", "acot", "atan2")
_WORDS = {"sin": "sine", "cos": "cosine", "tan": "tangent", "cot": "cotangent"}
_WORDS |= {f"a{name}": f"inverse {word}" for name, word in _WORDS.items()}
_CONFUSED = {"sin": "cos", "tan": "cot", "asin": "acos", "atan": "acot"}
_CONFUSED |= {other: name for name, other in _CONFUSED.items()}
_HALF = syntax.parse("1/2")


@dataclass(frozen=True)
class Alteration:
    cause: Cause
    expr: Expr


def piece(model: Namespace, expr: Expr, *, whole: bool = False) -> str:
    """Part of a formula, short enough for a sentence."""

    def symbol(part: Expr, is_base: bool) -> str | None:
        if head(part) == "call":
            return f"{symbol(part.args[0], False)}(…)"
        if not is_name(part):
            return "π" if part is S.Pi else None
        if part.name in model.inputs or part.name in model.outputs:
            return named(part.name)
        maths = f"${model.quantities[part.name].symbol}$"
        try:
            html(maths)
        except ModelError:  # the symbol of a function may need the full typesetter
            return part.name
        return maths

    parts = list(syntax.walk(expr))
    names = list(dict.fromkeys(str(symbol(part, False)) for part in parts if is_name(part)))
    if not whole and names and (len(parts) > _LONGEST_PIECE or any(head(part) in ("if", *OPERATORS) for part in parts)):
        return f"with {' and '.join(names[:2])}"
    text = TextPrinter(symbol)(expr)
    for typed, printed in {" * ": "·", " / ": "/", " - ": " − ", "sqrt(": "√(", "cbrt(": "∛("}.items():
        text = text.replace(typed, printed)
    return f"({text})" if expr.is_Add and not whole else text


def _transformed(expr: Expr, change: dict[str, str]) -> Expr:
    """The angles that go into some functions, or come out of others, passed through `rad` or `deg`."""
    name = head(expr)
    if name in (*OPERATORS, "call"):
        return expr
    parts = [_transformed(part, change) for part in expr.args]
    if name in change and name in _TRIGONOMETRY:
        return apply(name, apply(change[name], *parts))
    rebuilt = syntax.rebuild(expr, parts)
    return apply(change[name], rebuilt) if name in change else rebuilt


def _halved(expr: Expr, key: str) -> Expr:
    if is_name(expr) and expr.name == key:
        return Mul(expr, _HALF, evaluate=False)
    if head(expr) in (*OPERATORS, "call"):
        return expr
    return syntax.rebuild(expr, [_halved(part, key) for part in expr.args])


def alterations(model: Namespace, expr: Expr) -> Iterator[Alteration]:
    """Each copy differs from `expr` by one slip. Conditions, calls and the bodies of operators stay as they are."""
    radian_mode = dict.fromkeys(_TRIGONOMETRY, "deg") | dict.fromkeys(_INVERSES, "rad")
    text = "degrees and radians were mixed up: the pocket calculator was set to radians"
    throughout = [Alteration(Cause("radians", text), _transformed(expr, radian_mode))]
    for key in dict.fromkeys(part.name for part in syntax.walk(expr) if is_name(part)):
        if is_diameter(model.quantities[key]) and (key in model.inputs or key in model.outputs):
            text = f"the radius was used in place of the diameter {named(key)}"
            throughout.append(Alteration(Cause("radius", text), _halved(expr, key)))
    yield from (item for item in throughout if item.expr != expr)
    yield from _within(model, expr)


def _within(model: Namespace, expr: Expr) -> Iterator[Alteration]:
    name = head(expr)
    if name in (*OPERATORS, "call"):
        return
    for kind, text, altered in _at(model, expr):
        yield Alteration(Cause(kind, text), altered)
    for index, part in enumerate(expr.args):
        if not (name == "if" and index == 0) and not (expr.is_Pow and index == 1 and not part.free_symbols):
            for item in _within(model, part):
                yield replace(item, expr=syntax.rebuild(expr, [*expr.args[:index], item.expr, *expr.args[index + 1 :]]))


def _at(model: Namespace, expr: Expr) -> Iterator[tuple[str, str, Expr]]:
    """The slips that change the outermost operation."""
    name, parts = head(expr), list(expr.args)
    if expr.is_Add:
        for index, term in enumerate(parts):
            positive = negated(term)
            before, after, words = parts[:index], parts[index + 1 :], piece(model, positive or term)
            if not (positive or term).args and (whole := piece(model, expr)).startswith("("):
                words = f"{words} in {whole}"
            yield "term", f"the term {words} was left out", Add(*before, *after, evaluate=False)
            flipped = Add(*before, positive or negate(term), *after, evaluate=False)
            yield "sign" if index else "first sign", f"the term {words} has the wrong sign", flipped
    elif expr.is_Mul and negated(expr) is None:
        yield from _in_product(model, parts)
    elif expr.is_Pow and divisor(expr) is None:
        power = {Integer(2): "square", Integer(3): "cube", _HALF: "square root"}.get(expr.exp)
        words = power or f"power {piece(model, expr.exp)}"
        yield "power", f"the {words} of {_operand(model, expr.base)} was left out", expr.base
    elif name in ("sqrt", "cbrt"):
        root = "square root" if name == "sqrt" else "cube root"
        yield "power", f"the {root} of {_operand(model, parts[0])} was left out", parts[0]
        if name == "cbrt":
            yield "function", "a square root was taken in place of the cube root", apply("sqrt", *parts)
    elif name in _CONFUSED:
        other = _CONFUSED[name]
        text = f"the {_WORDS[other]} of {_operand(model, parts[0])} was used in place of the {_WORDS[name]}"
        yield "tangent" if "t" in name else "function", text, apply(other, *parts)
    elif name in ("rad", "deg"):
        yield "radians", "an angle was not converted between degrees and radians", parts[0]
    elif name == "ln":
        common = Mul(expr, Pow(apply("ln", Integer(10)), -1, evaluate=False), evaluate=False)
        yield "function", "the logarithm to base 10 was used in place of the natural one", common
    elif name == "abs":
        yield "sign", f"the sign of {_operand(model, parts[0])} was kept, where only its size counts", parts[0]
    elif name in ("min", "max", "clip"):
        rule = {"min": "the smallest value governs", "max": "the largest value governs"}.get(
            name, "another value governs"
        )
        for part in parts:
            yield "branch", f"the wrong branch was taken ({_operand(model, part)} was used, but {rule})", part
    elif name == "if":
        for part in parts[1:]:
            if part is not S.NaN:
                yield "branch", f"the wrong branch was taken ({_operand(model, part)} does not apply here)", part


def _operand(model: Namespace, expr: Expr) -> str:
    words = piece(model, expr)
    return f"the expression {words}" if words.startswith("with ") else words


def _in_product(model: Namespace, factors: list[Expr]) -> Iterator[tuple[str, str, Expr]]:
    for index, factor in enumerate(factors):
        before, after, below = factors[:index], factors[index + 1 :], divisor(factor)
        if below is not None and below.is_Mul and negated(below) is None:
            first, *rest = below.args
            unbracketed = Mul(*before, Pow(first, -1, evaluate=False), *rest, *after, evaluate=False)
            yield "brackets", f"the brackets round the divisor {piece(model, below)} were left out", unbracketed
        elif factor is not S.One:
            part = factor if below is None else below
            without = syntax.without_factors_of_one(Mul(*before, S.One, *after, evaluate=False))
            if is_name(part) and "partial" in model.quantities[part.name].meaning:
                text = f"the partial factor {piece(model, part)} was left out, which gives a characteristic value"
                yield "design", f"{text} in place of a design value", without
            else:
                role = "factor" if below is None else "divisor"
                yield "factor", f"the {role} {piece(model, part)} was left out", without
