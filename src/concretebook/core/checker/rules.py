"""All that the checker knows of one model. `views/checker_spec.py` hands the same to the browser."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import count

from sympy import Expr, Integer, S, Symbol

from concretebook.core import syntax
from concretebook.core.codegen import Program, numpy_program
from concretebook.core.graph import Graph, Node
from concretebook.core.quantities import Step
from concretebook.core.scope import Namespace
from concretebook.core.syntax import OPERATORS, apply, head

from .alterations import alterations, piece
from .causes import Cause, Scaling, of_result, scalings

#: Roughly how often an operator evaluates its body. A step that costs more than the limit is taken as it stands.
_EVALUATIONS = dict.fromkeys(OPERATORS, 130) | {"root": 12, "integral": 24, "total": 30}
_MOST_EVALUATIONS = 400
_MOST_OPERATIONS = 150
_MOST_SLIPS = 60  # for each branch
_LARGEST_FUNCTION = 70  # nodes
ANY_BRANCH = -1


@dataclass(frozen=True)
class Form:
    """A way to work a step: its formula, its second form, or a shortcut, which has words."""

    expr: Expr
    shortcut: str = ""


@dataclass(frozen=True)
class Slip:
    cause: Cause
    expr: Expr
    #: The branch of the step in which the slip can be made.
    branch: int = ANY_BRANCH


def _cost_counter() -> Callable[[Node], int]:
    @cache
    def cost(node: Node) -> int:
        if node.op not in OPERATORS:
            return max(map(cost, node.args), default=1)
        return max(_EVALUATIONS[node.op] * cost(node.args[0]), *map(cost, node.args[1:]))

    return cost


class StepRules:
    """One output, worked from the values of the inputs and of the outputs before it."""

    def __init__(self, model: Namespace, step: Step) -> None:
        self.model, self.step, self.key = model, step, step.key
        self.known = [*model.inputs, *model.outputs]
        graph = Graph(model, self.known)
        lowered = graph.lower(step.expr, {})
        self.cost = _cost_counter()(lowered)
        #: Nobody does a procedure, a nested iteration or a very long formula by hand.
        self.held = not step.branches or self.cost > _MOST_EVALUATIONS or lowered.index > _MOST_OPERATIONS
        self.forms = [Form(Symbol(step.key) if self.held else step.expr)]
        if not self.held and any(branch.also is not None for branch in step.branches):
            second = [replace(item, expr=item.expr if item.also is None else item.also) for item in step.branches]
            self.forms.append(Form(replace(step, branches=tuple(second)).expr))
        for item in step.shortcuts:
            formula = piece(model, item.expr)
            shown = "" if formula.startswith("with ") else f" ≈ {piece(model, item.expr, whole=True)}"
            self.forms.append(Form(item.expr, f"{item.name} (⟨{step.key}⟩{shown})"))
        leaves = {leaf.value for form in self.forms for leaf in graph.lower(form.expr, {}).leaves}
        self.uses = [key for key in self.known if key in leaves and key != step.key]
        self.result_factors = [] if step.names else list(of_result(step))
        self._programs: dict[int, Program] = {}

    def program(self, form: int) -> Program:
        if form not in self._programs:
            self._programs[form] = numpy_program(self.model, [self.forms[form].expr], self.known)
        return self._programs[form]

    @cached_property
    def slips(self) -> list[Slip]:
        found = [Slip(Cause("declared", item.name), item.expr) for item in self.step.slips]
        if not self.held and not self.step.names:
            found += self._generated()
        distinct: dict[tuple[Expr, int], Slip] = {}
        for slip in sorted(found, key=lambda slip: slip.cause.rank):
            distinct.setdefault((slip.expr, slip.branch), slip)
        counts: dict[int, Iterator[int]] = defaultdict(count)
        return [slip for slip in distinct.values() if next(counts[slip.branch]) < _MOST_SLIPS]

    def _generated(self) -> Iterator[Slip]:
        branches = self.step.branches
        for index, branch in enumerate(branches):
            if len(branches) > 1 and branch.expr is not S.NaN:
                words = f"“{branch.name}”" if branch.name else "that of another case"
                for expr in (branch.expr, self._in_branch(branch.expr, branch.name)):
                    yield Slip(Cause("branch", f"the wrong branch was taken ({words})"), expr)
            for expr in (branch.expr, branch.also):
                for item in () if expr is None else alterations(self.model, self._with_functions(expr)):
                    yield Slip(item.cause, item.expr, index)

    def _in_branch(self, expr: Expr, name: str) -> Expr:
        """Whoever mistakes the regime does so in the earlier steps too."""
        if head(expr) == "call" or head(expr) in OPERATORS:
            return expr
        if name and syntax.is_name(expr) and expr.name in self.model.outputs:
            same = [branch.expr for branch in self.model.outputs[expr.name].branches if branch.name == name]
            return self._in_branch(same[0], name) if same and not self.model.is_iterative(expr) else expr
        return syntax.rebuild(expr, [self._in_branch(part, name) for part in expr.args])

    def _with_functions(self, expr: Expr) -> Expr:
        """Calls of short functions written out, as the reader has to write them."""
        if head(expr) in OPERATORS:
            return expr
        if head(expr) != "call":
            return syntax.rebuild(expr, [self._with_functions(part) for part in expr.args])
        if str(expr.args[0]) in self.model.outputs or self.model.is_iterative(expr.args[0]):
            return expr
        written = self.model.written_out(expr, {}, self.model.outputs.__contains__)
        return written if sum(1 for _ in syntax.walk(written)) <= _LARGEST_FUNCTION else expr

    @property
    def slip_formulas(self) -> list[Expr]:
        """The number of the branch that applies, then each slip."""
        selector = Integer(0)
        for index, branch in reversed(list(enumerate(() if self.held else self.step.branches))):
            chosen = Integer(index)
            selector = chosen if branch.condition is None else apply("if", branch.condition, chosen, selector)
        return [selector, *(slip.expr for slip in self.slips)]

    @cached_property
    def slip_program(self) -> Program:
        return numpy_program(self.model, self.slip_formulas, self.known)


class Rules:
    def __init__(self, model: Namespace) -> None:
        self.model = model
        self.steps = {key: StepRules(model, step) for key, step in model.outputs.items()}
        self.scalings: Sequence[Scaling] = scalings(model)


def rules_of(model: Namespace) -> Rules:
    return model.once("checker", lambda: Rules(model))
