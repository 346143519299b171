"""Formulas as an engineer writes them, held as unevaluated SymPy expressions.

SymPy's own parser reorders terms, and its Min, And and Piecewise sort their arguments. So sums, products and powers are
built here without evaluation, and everything else is an undefined function. `symbolic` turns those into SymPy's own.
Only model files are parsed; a reader's text never reaches this module.
"""

import ast
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise

from sympy import Add, Expr, Float, Function, Integer, Mul, Pow, S, Symbol
from sympy.core.function import AppliedUndef

from concretebook.core.errors import ModelError

#: Functions and their number of arguments; None is two or more. Angles are in degrees.
FUNCTIONS: dict[str, int | None] = {
    **dict.fromkeys(("sqrt", "cbrt", "exp", "ln", "abs", "sign", "floor", "ceil", "rad", "deg"), 1),
    **dict.fromkeys(("sin", "cos", "tan", "cot", "asin", "acos", "atan", "acot"), 1),
    "atan2": 2,
    "clip": 3,
    "min": None,
    "max": None,
}
#: Numeric operators, written `name(body, variable, from, to)`, and their default number of points.
OPERATORS = {"root": 0, "total": 0, "integral": 24, "maximum": 24, "minimum": 24, "argmax": 24, "argmin": 24}
COMPARISONS = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne"}
OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}
CONSTANTS = {"pi": S.Pi, "nan": S.NaN}


@cache
def _function(name: str) -> Callable[..., Expr]:
    return Function(name)


def apply(name: str, *arguments: Expr) -> Expr:
    return _function(name)(*arguments)


def head(expr: Expr) -> str:
    """The name of the function that `expr` applies, or "" for anything else."""
    return expr.func.__name__ if isinstance(expr, AppliedUndef) else ""


def option_of(expr: Expr) -> str | None:
    """The text of a quoted option such as 'cracked'."""
    return expr.name[1:-1] if expr.is_Symbol and expr.name.startswith("'") else None


def is_name(expr: Expr) -> bool:
    return bool(expr.is_Symbol) and option_of(expr) is None


def negated(expr: Expr) -> Expr | None:
    """x if `expr` was written -x."""
    return expr.args[1] if expr.is_Mul and expr.args[0] is S.NegativeOne else None


def divisor(expr: Expr) -> Expr | None:
    """x if `expr` is a factor that was written /x."""
    return expr.base if expr.is_Pow and expr.exp is S.NegativeOne else None


def negate(expr: Expr) -> Expr:
    return Mul(S.NegativeOne, expr, evaluate=False)


def opposite(condition: Expr) -> Expr:
    name = head(condition)
    if name in OPPOSITE:
        return apply(OPPOSITE[name], *condition.args)
    return apply("or" if name == "and" else "and", *map(opposite, condition.args))


def call(target: Expr, replacements: dict[str, Expr]) -> Expr:
    """`target` as it would be if these quantities had other values."""
    pairs = [part for key, value in replacements.items() for part in (Symbol(key), value)]
    return apply("call", target, *pairs) if pairs else target


def replacements_of(expr: Expr) -> dict[str, Expr]:
    return {key.name: value for key, value in zip(expr.args[1::2], expr.args[2::2], strict=True)}


def rebuild(expr: Expr, arguments: list[Expr]) -> Expr:
    """`expr` with other arguments, still in its written form."""
    if not expr.args:
        return expr
    return expr.func(*arguments) if head(expr) else expr.func(*arguments, evaluate=False)


def without_factors_of_one(expr: Expr) -> Expr:
    """Drop the factors of 1 that a substitution left behind. The 1 of 1/x stays."""
    arguments = [without_factors_of_one(argument) for argument in expr.args]
    if expr.is_Mul and negated(expr) is None:
        arguments = [factor for factor in arguments if factor is not S.One]
        if not arguments or divisor(arguments[0]) is not None:
            arguments.insert(0, S.One)
        if len(arguments) == 1:
            return arguments[0]
    return rebuild(expr, arguments)


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    for argument in expr.args:
        yield from walk(argument)


def parse(formula: str | float) -> Expr:
    return _parse(formula if isinstance(formula, str) else repr(float(formula)).removesuffix(".0"))


@cache
def _parse(text: str) -> Expr:
    try:
        return _convert(ast.parse(f"({text.replace('^', '**')})", mode="eval").body)
    except (SyntaxError, ModelError) as error:
        raise ModelError(f"Cannot read the formula {text!r}: {error}") from None


def _convert(node: ast.expr) -> Expr:
    match node:
        case ast.Constant(value=str(text)):
            return Symbol(f"'{text}'")
        case ast.Constant(value=int(number)):
            return Integer(number)
        case ast.Constant(value=float(number)):
            return Float(number)
        case ast.Name(id=name):
            return CONSTANTS[name] if name in CONSTANTS else Symbol(name)
        case ast.UnaryOp(op=ast.USub()):
            return negate(_convert(node.operand))
        case ast.UnaryOp(op=ast.Not()):
            return opposite(_convert(node.operand))
        case ast.BinOp():
            return _arithmetic(node.op, _convert(node.left), _convert(node.right))
        case ast.BoolOp():
            return apply("and" if isinstance(node.op, ast.And) else "or", *map(_convert, node.values))
        case ast.Compare() if all(type(op) in COMPARISONS for op in node.ops):
            sides = pairwise(map(_convert, [node.left, *node.comparators]))
            tests = [apply(COMPARISONS[type(op)], *pair) for op, pair in zip(node.ops, sides, strict=True)]
            return tests[0] if len(tests) == 1 else apply("and", *tests)
        case ast.IfExp():
            return apply("if", _convert(node.test), _convert(node.body), _convert(node.orelse))
        case ast.Call(func=ast.Name(id=name)):
            keywords = {str(keyword.arg): _convert(keyword.value) for keyword in node.keywords}
            return _application(name, [_convert(argument) for argument in node.args], keywords)
    raise ModelError(f"{ast.unparse(node)!r} is not part of the formula language")


def _arithmetic(op: ast.operator, left: Expr, right: Expr) -> Expr:
    if isinstance(op, ast.Add | ast.Sub):
        terms = left.args if left.is_Add else (left,)
        return Add(*terms, right if isinstance(op, ast.Add) else negate(right), evaluate=False)
    if isinstance(op, ast.Pow):
        return Pow(left, right, evaluate=False)
    if not isinstance(op, ast.Mult | ast.Div):
        raise ModelError("the operators are + - * / ^")
    if (positive := negated(left)) is not None:  # -a/b is read -(a/b), so that the sign stands before the fraction
        return negate(_arithmetic(op, positive, right))
    factors = left.args if left.is_Mul else (left,)
    return Mul(*factors, right if isinstance(op, ast.Mult) else Pow(right, -1, evaluate=False), evaluate=False)


def _application(name: str, arguments: list[Expr], keywords: dict[str, Expr]) -> Expr:
    if name in OPERATORS:
        if len(arguments) != 4 or not is_name(arguments[1]) or set(keywords) - {"points"}:
            raise ModelError(f"write {name}(formula, variable, from, to), and optionally points=")
        return apply(name, *arguments, keywords.get("points", Integer(OPERATORS[name])))
    if name in FUNCTIONS:
        count = FUNCTIONS[name]
        if keywords or (len(arguments) < 2 if count is None else len(arguments) != count):
            raise ModelError(f"{name} takes {count or 'two or more'} arguments")
        return apply(name, *arguments)
    if arguments or not keywords:
        raise ModelError(f"{name} is no function; a step is called with named values, as in w_r(lam=0.5)")
    return call(Symbol(name), keywords)
