"""A simulated reader who makes one slip. It edits the text of the formulas, and shares no code with the checker."""

import ast
import copy
import math
import random
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from concretebook.core.codegen import Program, numpy_program
from concretebook.core.model import Model
from concretebook.core.printing import formula_text
from concretebook.core.quantities import Step
from concretebook.core.syntax import OPERATORS, parse

Values = Mapping[str, float]


@dataclass(frozen=True)
class Plant:
    kind: str
    #: Patterns that the checker's words for this slip must all hold.
    words: tuple[str, ...]
    step: str | None = None
    formula: str = ""
    #: Inputs that are misread, with their factors.
    inputs: Values = field(default_factory=dict)


@cache
def _program(model: Model, formula: str) -> Program:
    return numpy_program(model, [parse(formula)], [*model.inputs, *model.outputs])


def _value(model: Model, formula: str, values: Values) -> float:
    with np.errstate(all="ignore"):
        return float(_program(model, formula)({key: np.float64(value) for key, value in values.items()})[0])


@cache
def by_hand(model: Model) -> dict[str, str]:
    """The steps that need no iteration once the earlier results are known, with their formulas."""

    def iterates(text: str) -> bool:
        calls = re.findall(r"(\w+)\(", text)
        return any(name in OPERATORS or (name in model.steps and model.is_iterative(parse(name))) for name in calls)

    texts = {key: formula_text(step.expr) for key, step in model.outputs.items() if step.branches}
    return {key: text for key, text in texts.items() if not iterates(text)}


def work(model: Model, exact: Values, plant: Plant, figures: Callable[[], int]) -> dict[str, float]:
    """Every step as the reader finds it, carrying on with so many `figures`.

    An iteration is looked up in the book, so the reader gets no further where the slip has reached one.
    """
    values = dict(exact) | {key: exact[key] * factor for key, factor in plant.inputs.items()}
    found = {}
    for key, step in model.outputs.items():
        if key in by_hand(model):
            found[key] = _value(model, plant.formula if key == plant.step else by_hand(model)[key], values)
            values[key] = float(f"{found[key]:.{figures()}g}")
        elif {plant.step, *plant.inputs} & (model.step_needs(key) if step.branches else model.inputs.keys()):
            values[key] = math.nan
    return found


def _nodes(node: ast.expr) -> Iterator[ast.expr]:
    """The arithmetic of a formula: not its conditions, its exponents or the values handed to other steps."""
    yield node
    match node:
        case ast.BinOp(op=ast.Pow()):
            children = [node.left]
        case ast.BinOp():
            children = [node.left, node.right]
        case ast.UnaryOp():
            children = [node.operand]
        case ast.IfExp():
            children = [node.body, node.orelse]
        case ast.Call():
            children = node.args
        case _:
            children = []
    for child in children:
        yield from _nodes(child)


def _is_product(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def _first_name(model: Model, node: ast.expr) -> str:
    names = [name for name in re.findall(r"[A-Za-z]\w*", ast.unparse(node)) if name in model.quantities]
    return names[0] if names else ""


def _edits(model: Model, node: ast.expr) -> Iterator[tuple[str, tuple[str, ...], str]]:
    text = ast.unparse
    match node:
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            name = _first_name(model, node.right)
            yield "term", ("term.*left out", name), text(node.left)
            other = "-" if isinstance(node.op, ast.Add) else "+"
            yield "sign", ("sign", name), f"({text(node.left)}) {other} ({text(node.right)})"
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            if not _is_product(node.right):
                yield "factor", ("(factor|divisor).*left out", _first_name(model, node.right)), text(node.left)
            if isinstance(node.op, ast.Mult) and not _is_product(node.left) and not isinstance(node.left, ast.UnaryOp):
                yield "factor", ("factor.*left out", _first_name(model, node.left)), text(node.right)
        case ast.BinOp(op=ast.Pow(), right=ast.Constant(value=2)):
            yield "square or root", ("square",), text(node.left)
        case ast.Call(func=ast.Name(id="sqrt" | "cbrt")):
            yield "square or root", ("root",), text(node.args[0])
        case ast.Call(func=ast.Name(id="tan" | "cot" as name)):
            yield "tangent", ("cotangent",), f"{'cot' if name == 'tan' else 'tan'}({text(node.args[0])})"
        case ast.Call(func=ast.Name(id="min" | "max" as name)):
            yield "branch", ("branch",), f"{'max' if name == 'min' else 'min'}({', '.join(map(text, node.args))})"


def _in_step(model: Model, step: Step, exact: Values) -> Iterator[Plant]:
    key = step.key
    taken = next(b for b in step.branches if b.condition is None or _value(model, formula_text(b.condition), exact))
    formula = formula_text(taken.expr)
    tree = ast.parse(formula.replace("^", "**"), mode="eval")
    for node in _nodes(tree.body):
        for kind, words, replacement in _edits(model, node):
            edited = copy.deepcopy(tree, {id(node): ast.parse(replacement, mode="eval").body})
            yield Plant(kind, words, key, ast.unparse(edited))
    for other in step.branches:
        if other is not taken:
            yield Plant("branch", ("branch",), key, formula_text(other.expr))
    for slip in step.slips:
        yield Plant("declared", (re.escape(slip.name.split("$")[0]),), key, formula_text(slip.expr))
    if re.search(r"\b(sin|cos|tan|cot)\(", formula) and not re.search(r"\ba(sin|cos|tan|cot)", formula):
        in_radians = copy.deepcopy(tree)
        for node in ast.walk(in_radians):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("sin", "cos", "tan", "cot"):
                node.args = [ast.BinOp(node.args[0], ast.Mult(), ast.Constant(180 / math.pi))]
        yield Plant("radians", ("radians",), key, ast.unparse(in_radians))
    if step.unit.factor != 1:
        yield Plant("unit", ("unit|entered in",), key, f"({formula}) / {step.unit.factor}")


def plants(model: Model, exact: Values) -> list[Plant]:
    """Every slip that this reader can make in this case."""
    steps = [model.outputs[key] for key in by_hand(model) if math.isfinite(exact[key])]
    found = [plant for step in steps if not step.names for plant in _in_step(model, step, exact)]
    for key, item in model.inputs.items():
        unit = "unit|entered in"
        if item.unit.name in ("kN", "kNm", "GPa", "%", "‰"):
            found.append(Plant("unit", (unit,), inputs={key: 1 / item.unit.factor}))
        if item.unit.name == "mm":
            found.append(Plant("unit", (unit,), inputs={key: 1e-3}))
        if item.unit.name == "mm" and re.search("diameter", item.meaning):
            found.append(Plant("radius", ("radius",), inputs={key: 0.5}))
        if item.unit.name == "MPa" and "design" in item.meaning:
            factor = 1.5 if key.startswith("f_c") else 1.15
            found.append(Plant("design", ("characteristic",), inputs={key: factor}))
    return found


def choose(found: list[Plant], draw: random.Random) -> Plant:
    """Each kind of slip is as likely as any other."""
    kind = draw.choice(sorted({plant.kind for plant in found}))
    return draw.choice([plant for plant in found if plant.kind == kind])
