"""Formulas as one graph of elementary operations, from which both the NumPy and the JavaScript code are written.

Equal subexpressions become one node. Calls of steps are written out. An operator's body becomes a function node.
"""

import math
import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from sympy import Expr, S

from concretebook.core import syntax
from concretebook.core.errors import ModelError
from concretebook.core.scope import Namespace
from concretebook.core.syntax import OPERATORS, OPPOSITE, head

_FOLDED: dict[str, Callable[..., Any]] = {
    name: getattr(operator, name) for name in ("add", "sub", "mul", "neg", *OPPOSITE)
} | {"div": lambda a, b: a / b if b else math.nan}
_CAN_FAIL = {"sqrt", "pow", "ln", "asin", "acos", *OPERATORS}
_DEGREE = math.pi / 180


@dataclass(frozen=True, eq=False)
class Node:
    index: int
    op: str
    args: tuple["Node", ...]
    value: Any
    #: The parameters and the unbound variables below this node.
    leaves: frozenset["Node"]
    can_fail: bool


Scope = Mapping[str, Node]


class Graph:
    """`known` are the keys whose values the generated function is handed; every other step is computed."""

    def __init__(self, model: Namespace, known: Collection[str]) -> None:
        self.model = model
        self.known = known
        self._nodes: dict[Any, Node] = {}
        self._steps: dict[Any, Node] = {}

    def node(self, op: str, *args: Node, value: Any = None) -> Node:
        if op in _FOLDED and all(arg.op == "number" for arg in args):
            return self.number(float(_FOLDED[op](*(arg.value for arg in args))))
        if op == "if" and args[0].op == "number":
            return args[1] if args[0].value else args[2]
        if op in ("and", "or") and (fixed := next((arg for arg in args if arg.op == "number"), None)):
            return fixed if bool(fixed.value) == (op == "or") else args[1 - args.index(fixed)]
        key = (op, args, repr(value) if op == "number" else value)
        if key not in self._nodes:
            leaves = frozenset[Node]().union(*(arg.leaves for arg in args))
            can_fail = op in _CAN_FAIL or any(arg.can_fail for arg in args)
            can_fail |= (op == "number" and math.isnan(value)) or (op == "known" and value not in self.model.inputs)
            made = Node(len(self._nodes), op, args, value, leaves - {args[0]} if op == "function" else leaves, can_fail)
            if op in ("known", "variable"):
                object.__setattr__(made, "leaves", frozenset([made]))
            self._nodes[key] = made
        return self._nodes[key]

    def number(self, value: float) -> Node:
        return self.node("number", value=value)

    def lower(self, expr: Expr, scope: Scope) -> Node:
        if expr.is_Symbol:
            return scope[expr.name] if expr.name in scope else self._name(expr.name, scope)
        if not expr.args and not head(expr):
            return self.number(math.nan if expr is S.NaN else float(expr))
        if (positive := syntax.negated(expr)) is not None:
            return self.node("neg", self.lower(positive, scope))
        if expr.is_Add or expr.is_Mul:
            inverse_of, (forward, backward) = (
                (syntax.negated, ("add", "sub")) if expr.is_Add else (syntax.divisor, ("mul", "div"))
            )
            result = self.lower(expr.args[0], scope)
            for part in expr.args[1:]:
                inverse = inverse_of(part)
                op, operand = (forward, part) if inverse is None else (backward, inverse)
                result = self.node(op, result, self.lower(operand, scope))
            return result
        if expr.is_Pow:
            return self._power(self.lower(expr.base, scope), self.lower(expr.exp, scope))
        return self._application(head(expr), expr, scope)

    def _name(self, key: str, scope: Scope) -> Node:
        step = self.model.steps.get(key)
        needs = self.model.step_needs(key)
        relevant = {name: node for name, node in scope.items() if name in needs}
        if key in self.known and not relevant:
            return self.node("known", value=key)
        if step is None or not step.branches:
            raise ModelError(f"{self.model.id}: {key} has no value here; give it one by a call, an operator or a curve")
        memo = (key, frozenset(relevant.items()))
        if memo not in self._steps:
            self._steps[memo] = self.lower(step.expr, relevant)
        return self._steps[memo]

    def _power(self, base: Node, exponent: Node) -> Node:
        if exponent.op != "number" or exponent.value not in range(1, 11):
            return self.node("pow", base, exponent)
        count = int(exponent.value)
        if count == 1:
            return base
        half = self._power(base, self.number(float(count // 2)))
        square = self.node("mul", half, half)
        return self.node("mul", square, base) if count % 2 else square

    def _application(self, name: str, expr: Expr, scope: Scope) -> Node:
        args = expr.args
        if name == "call":
            given = {key: self._value_for(key, value, scope) for key, value in syntax.replacements_of(expr).items()}
            called = args[0].name if args[0].is_Symbol and args[0].name in self.model.steps else None
            outer = {key: node for key, node in scope.items() if key != called}
            return self.lower(args[0], outer | given)
        if name == "if":
            holds = self.lower(args[0], scope)
            if holds.op == "number":
                return self.lower(args[1] if holds.value else args[2], scope)
            otherwise = self.lower(args[2], scope)
            if holds.can_fail:  # a comparison with a missing value must not pick a branch
                otherwise = self.node(
                    "if", self.lower(syntax.opposite(args[0]), scope), otherwise, self.number(math.nan)
                )
            return self.node("if", holds, self.lower(args[1], scope), otherwise)
        if name in OPERATORS:
            body = self.function(args[1].name, args[:1], scope)
            return self.node(name, body, self.lower(args[2], scope), self.lower(args[3], scope), value=int(args[4]))
        if name == "function":
            return self.function(args[0].name, args[1:], scope, listed=True)
        if name in ("eq", "ne") and syntax.option_of(args[1]) is not None:
            return self.node(name, self.lower(args[0], scope), self._value_for(args[0].name, args[1], scope))
        return self._elementary(name, [self.lower(arg, scope) for arg in args])

    def function(self, key: str, bodies: Sequence[Expr], scope: Scope, listed: bool = False) -> Node:
        identity = (key, tuple(bodies), frozenset(scope.items()))
        variable = self.node("variable", value=identity)
        return self.node(
            "function", variable, *(self.lower(body, {**scope, key: variable}) for body in bodies), value=listed
        )

    def _value_for(self, key: str, value: Expr, scope: Scope) -> Node:
        option = syntax.option_of(value)
        if option is None:
            return self.lower(value, scope)
        options = list(self.model.inputs[key].options)
        return self.number(float(options.index(option)) if option in options else -1.0)

    def _elementary(self, name: str, args: list[Node]) -> Node:
        node, degree = self.node, self.number(_DEGREE)
        match name:
            case "min" | "max" | "and" | "or":
                return reduce(lambda left, right: node(name, left, right), args)
            case "clip":
                return node("min", node("max", args[0], args[1]), args[2])
            case "rad":
                return node("mul", args[0], degree)
            case "deg":
                return node("div", args[0], degree)
            case "sin" | "cos" | "tan":
                return node(name, node("mul", args[0], degree))
            case "cot":
                return node("div", self.number(1.0), self._elementary("tan", args))
            case "asin" | "acos" | "atan" | "atan2":
                return node("div", node(name, *args), degree)
            case "acot":
                return self._elementary("atan2", [self.number(1.0), args[0]])
        return node(name, *args)
