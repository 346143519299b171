"""Write a list of formulas as one function, in NumPy or in JavaScript.

Each node is computed once, as late as its uses allow: inside the branch that needs it, but outside any operator's
loop whose variable it does not depend on.
"""

import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from sympy import Expr

from concretebook.core import operators
from concretebook.core.graph import Graph, Node
from concretebook.core.scope import Namespace
from concretebook.core.syntax import OPERATORS

Program = Callable[[Mapping[str, Any]], list[Any]]

_INFIX = {
    "add": "+",
    "sub": "-",
    "mul": "*",
    "div": "/",
    "lt": "<",
    "le": "<=",
    "gt": ">",
    "ge": ">=",
    "eq": "==",
    "ne": "!=",
}
_NUMPY = {"pow": "power", "ln": "log", "min": "minimum", "max": "maximum", "and": "logical_and", "or": "logical_or"}
_NUMPY |= {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "atan2": "arctan2"}


@dataclass(eq=False)
class _Block:
    parent: "_Block | None" = None
    variable: Node | None = None
    nodes: list[Node] = field(default_factory=list)

    def path(self) -> list["_Block"]:
        return [*(self.parent.path() if self.parent else []), self]


class _Writer:
    def __init__(self, results: Sequence[Node]) -> None:
        self.top = _Block()
        self.inner: dict[Node, list[_Block]] = {}
        self.inlined: set[Node] = set()
        self.names: dict[Node, str] = {}
        self._place(results)

    def _place(self, results: Sequence[Node]) -> None:
        uses: dict[Node, Counter[_Block]] = {}
        for result in results:
            uses.setdefault(result, Counter())[self.top] += 1
        for node in sorted(_reachable(results), key=lambda node: -node.index):
            if not node.args:
                continue
            shared = [
                blocks[0] for blocks in zip(*(use.path() for use in uses[node]), strict=False) if len(set(blocks)) == 1
            ]
            block = _outside_loops(shared, node)
            places = [block] * len(node.args)
            if node.op == "if":
                self.inner[node] = places[1:] = [_Block(block), _Block(block)]
            elif node.op == "function":
                self.inner[node] = [_Block(block, node.args[0])]
                places = self.inner[node] * len(node.args)
            if node.op not in ("if", "function", *OPERATORS) and uses[node] == Counter([block]):
                self.inlined.add(node)
            else:
                block.nodes.insert(0, node)
            for argument, place in zip(node.args, places, strict=True):
                uses.setdefault(argument, Counter())[place] += 1

    def name(self, node: Node) -> str:
        return self.names.setdefault(node, f"t{len(self.names)}")

    def value(self, node: Node) -> str:
        if node.op in ("number", "known"):
            return self.leaf(node)
        return self.operation(node) if node in self.inlined else self.name(node)

    def operation(self, node: Node) -> str:
        args = [self.value(arg) for arg in node.args]
        if node.op in _INFIX:
            return f"({args[0]}{_INFIX[node.op]}{args[1]})"
        return f"(-{args[0]})" if node.op == "neg" else self.call(node, args)

    def leaf(self, node: Node) -> str:
        raise NotImplementedError

    def call(self, node: Node, args: list[str]) -> str:
        raise NotImplementedError


def _reachable(results: Sequence[Node]) -> set[Node]:
    seen, pending = set(results), list(results)
    while pending:
        fresh = set(pending.pop().args) - seen
        seen |= fresh
        pending += fresh
    return seen


def _outside_loops(path: list[_Block], node: Node) -> _Block:
    chosen = path[-1]
    for block in reversed(path):
        if block.variable in node.leaves:
            break
        if block.variable is not None and block.parent is not None:
            chosen = block.parent
    return chosen


def _literal(value: float, nan: str) -> str:
    text = nan if not math.isfinite(value) else repr(value)
    return f"({text})" if text.startswith("-") else text


class _NumPyWriter(_Writer):
    def leaf(self, node: Node) -> str:
        return f"v[{node.value!r}]" if node.op == "known" else _literal(node.value, "np.nan")

    def operation(self, node: Node) -> str:
        if node.op == "div":  # two plain floats would raise on a division by zero
            return f"np.divide({self.value(node.args[0])},{self.value(node.args[1])})"
        return super().operation(node)

    def call(self, node: Node, args: list[str]) -> str:
        if node.op not in OPERATORS:
            return f"np.{_NUMPY.get(node.op, node.op)}({','.join(args)})"
        context = [self.value(leaf) for leaf in sorted(node.args[0].leaves, key=lambda leaf: leaf.index)]
        return f"ops.{node.op}({','.join(args)},{node.value},[{','.join(context)}])"

    def lines(self, block: _Block, last: Callable[[], str]) -> list[str]:
        lines: list[str] = []
        for node in block.nodes:
            lines += self.statement(node, self.name(node))
        return [" " + line for line in (*lines, last())]

    def statement(self, node: Node, name: str) -> list[str]:
        if node.op == "function":
            return [
                f"def {name}({self.name(node.args[0])}):",
                *self.body(self.inner[node][0], node.args[1:], node.value),
            ]
        if node.op != "if":
            return [f"{name}={self.operation(node)}"]
        (then, otherwise), (test, first, second) = self.inner[node], node.args
        return [
            f"{name}c={self.value(test)}; {name}n=np.count_nonzero({name}c); {name}a={name}b=np.nan",
            f"if {name}n:",
            *self.lines(then, lambda: f"{name}a={self.value(first)}"),
            f"if {name}n<np.size({name}c):",
            *self.lines(otherwise, lambda: f"{name}b={self.value(second)}"),
            f"{name}=ops.choose({name}c,{name}n,{name}a,{name}b)",
        ]

    def body(self, block: _Block, results: Sequence[Node], listed: bool) -> list[str]:
        return self.lines(
            block, lambda: ("return [{}]" if listed else "return {}").format(",".join(map(self.value, results)))
        )


class _JavaScriptWriter(_Writer):
    def leaf(self, node: Node) -> str:
        return f"v.{node.value}" if node.op == "known" else _literal(node.value, "NaN").removesuffix(".0")

    def call(self, node: Node, args: list[str]) -> str:
        if node.op in ("and", "or"):
            return f"({args[0]}{'&&' if node.op == 'and' else '||'}{args[1]})"
        if node.op in OPERATORS:
            return f"ops.{node.op}({','.join(args)},{node.value})"
        return f"Math.{'log' if node.op == 'ln' else node.op}({','.join(args)})"

    def statements(self, block: _Block) -> str:
        return "".join(self.statement(node, self.name(node)) for node in block.nodes)

    def statement(self, node: Node, name: str) -> str:
        if node.op == "function":
            variable = self.name(node.args[0])
            return f"let {name}={variable}=>{{{self.body(self.inner[node][0], node.args[1:], node.value)}}};"
        if node.op != "if":
            return f"let {name}={self.operation(node)};"
        then, otherwise = map(self.statements, self.inner[node])
        test, first, second = map(self.value, node.args)
        if not then and not otherwise:
            return f"let {name}={test}?{first}:{second};"
        return f"let {name};if({test}){{{then}{name}={first}}}else{{{otherwise}{name}={second}}}"

    def body(self, block: _Block, results: Sequence[Node], listed: bool) -> str:
        return self.statements(block) + ("return[{}]" if listed else "return {}").format(
            ",".join(map(self.value, results))
        )


def _lower(model: Namespace, formulas: Sequence[Expr], known: Collection[str]) -> list[Node]:
    graph = Graph(model, known)
    return [graph.lower(formula, {}) for formula in formulas]


def numpy_program(model: Namespace, formulas: Sequence[Expr], known: Collection[str]) -> Program:
    """A function from the values of the `known` keys to those of the formulas. Run it with NumPy's warnings off."""
    results = _lower(model, formulas, known)
    writer = _NumPyWriter(results)
    source = "\n".join(["def program(v):", *writer.body(writer.top, results, listed=True)])
    namespace: dict[str, Any] = {"np": np, "ops": operators}
    exec(compile(source, f"<{model.id}>", "exec"), namespace)
    return namespace["program"]


def javascript_program(model: Namespace, formulas: Sequence[Expr], known: Collection[str]) -> str:
    """The body of a JavaScript function of `v` (the known values) and `ops` (the numeric operators)."""
    results = _lower(model, formulas, known)
    writer = _JavaScriptWriter(results)
    return writer.body(writer.top, results, listed=True)
