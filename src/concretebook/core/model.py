"""A model: the inputs, steps, limits and figures of one calculator, as its file declares them."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from sympy import Expr, Symbol

from concretebook.core import syntax, units
from concretebook.core.errors import ModelError
from concretebook.core.figures import Figure, Panel
from concretebook.core.printing import formula_text
from concretebook.core.procedure import Procedure, Solution
from concretebook.core.quantities import Branch, Input, Limit, Quantity, Range, Step, Variant
from concretebook.core.scope import Namespace
from concretebook.core.syntax import head, parse
from concretebook.core.text import placeholders

Formula = str | float
_BOUND_WORDS = {"lt": "below", "le": "at most", "gt": "above", "ge": "at least"}
_MIRRORED = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}


def case(name: str, formula: Formula, when: str | None = None, *, also: str | None = None) -> Branch:
    """One regime of a step. The last case of a step has no `when`."""
    return Branch(parse(formula), parse(when) if when else None, name, parse(also) if also else None)


@dataclass(frozen=True)
class Alternative:
    """Another way to give some inputs: a small model whose outputs fill them in."""

    model: "Model"
    fills: tuple[str, ...]
    own_inputs: tuple[str, ...]


class Model(Namespace):
    def __init__(self, id: str, title: str, summary: str = "") -> None:
        super().__init__(id)
        self.title = title
        self.summary = summary
        self.limits: list[Limit] = []
        self.presets: dict[str, dict[str, Any]] = {}
        self.figures: list[Figure] = []
        self.alternatives: list[Alternative] = []
        self.procedure: Procedure | None = None
        self.main_inputs: tuple[str, ...] = ()
        self.main_outputs: tuple[str, ...] = ()

    def input(
        self,
        key: str,
        symbol: str,
        meaning: str,
        unit: str,
        default: float,
        *,
        slider: tuple[Formula, Formula],
        valid: str,
        why: str = "",
        whole: bool = False,
        increment: float | None = None,
    ) -> None:
        """Declare a number. All values are in N, mm and MPa; `unit` is how the page shows it.

        `valid` reads like "0 < rho <= 0.1", and `why` gives its reason. Its ends, and the slider's, may be formulas.
        """
        fixed, depends = _read_range(key, valid)
        self._add_input(
            Input(key, symbol, meaning, units.unit(unit), default, slider, fixed, why, whole, increment, {}, depends)
        )

    def choice(self, key: str, meaning: str, options: Mapping[str, str], default: str) -> None:
        """Declare a choice. `options` maps each name to its words on the page; formulas test `key == 'name'`."""
        symbol = r"\text{" + key.replace("_", " ") + "}"
        self._add_input(Input(key, symbol, meaning, units.unit(""), default, (0, 0), Range(), options=options))

    def _add_input(self, item: Input) -> None:
        self.add(item)
        for words, condition in item.depends:
            bound = condition.args[1]
            shown = f" = {{{bound.name}}}" if syntax.is_name(bound) else ""
            message = f"The {item.meaning} must be {words}{shown}. {item.why}".strip()
            self.limits.append(Limit(syntax.opposite(condition), item.key, message, refuses=True))

    def variable(self, key: str, symbol: str, meaning: str, unit: str) -> None:
        """Declare a coordinate or a trial value. A step that depends on it is a function, not an output."""
        self.add(Quantity(key, symbol, meaning, units.unit(unit)))

    def step(
        self,
        key: str,
        symbol: str,
        meaning: str,
        unit: str,
        formula: Formula | Sequence[Branch],
        *,
        source: str,
        also: str | None = None,
        empirical: bool = False,
        unsolved: str = "",
        only_if: str | None = None,
        names: Mapping[int, str] | None = None,
        shortcuts: Mapping[str, str] | None = None,
        slips: Mapping[str, str] | None = None,
    ) -> None:
        """Declare a line of the calculation: one formula, or a list of `case`s."""
        branches = (case("", formula, also=also),) if isinstance(formula, str | int | float) else tuple(formula)
        if [branch.condition is None for branch in branches] != [False] * (len(branches) - 1) + [True]:
            raise ModelError(f"{self.id}: every case of {key} but the last needs a condition, and the last has none")
        self.add(
            Step(
                *(key, symbol, meaning, units.unit(unit), branches, source, empirical, unsolved),
                only_if=parse(only_if) if only_if else None,
                names=names or {},
                shortcuts=_variants(shortcuts),
                slips=_variants(slips),
            )
        )

    def define(self, **formulas: Formula) -> None:
        """Name expressions that only figures and limits need. They appear neither in the working nor in the results."""
        for key, formula in formulas.items():
            self.add(Step(key, "", "", units.unit(""), (case("", formula),)))

    def use(self, other: "Model", *keys: str, **changes: Any) -> None:
        """Take over inputs, variables and steps of another model under the same keys, with the steps that they need.

        `changes` replace fields such as `default`, `slider`, `valid`, `symbol` or `meaning`.
        """
        for key in keys:
            item = other.quantity(key)
            fields = dict(changes)
            if "valid" in fields:
                fields["valid"], fields["depends"] = _read_range(key, fields["valid"])
            if "unit" in fields:
                fields["unit"] = units.unit(fields["unit"])
            for name in other.mentioned_by(item):
                if name not in self.quantities:
                    if name in other.inputs:
                        raise ModelError(f"{self.id}: {key} of {other.id} needs {name}; declare or use that first")
                    self.use(other, name)
            item = replace(item, **fields)
            if isinstance(item, Input):
                self._add_input(item)
            else:
                self.add(item, borrowed=True)

    def borrow(self, key: str, /, *, branch: str | None = None, also: bool = False, **names: Formula) -> str:
        """A step's formula as text for another model: all of it or one `branch`, in its first or its `also` form.

        `names` replace quantities by formulas of the borrower. Inputs keep their keys, and other steps are written out.
        """
        self._expect([key], self.steps, "step")
        self._expect(list(names), self.quantities, "quantity")
        expr = self.steps[key].expr
        if branch or also:
            found = [
                item.also if also else item.expr for item in self.steps[key].branches if item.name == (branch or "")
            ]
            if not found or found[0] is None:
                raise ModelError(f"{self.id}: {key} has no such branch or second form")
            expr = found[0]
        expr = self.written_out(expr, {name: parse(value) for name, value in names.items()})
        return f"({formula_text(syntax.without_factors_of_one(expr))})"

    def share_limits(self, other: "Model") -> None:
        """Take over those refusals and warnings of `other` whose quantities all exist here. Ranges stay behind."""
        ranges = {syntax.opposite(condition) for item in other.inputs.values() for _, condition in item.depends}
        for limit in (limit for limit in other.limits if limit.condition not in ranges):
            names = {part.name for part in syntax.walk(limit.condition) if syntax.is_name(part)}
            present = names | set(placeholders(limit.message)) <= self.quantities.keys() and limit.key in self.inputs
            if present and all(limit.condition != own.condition for own in self.limits):
                self._add_limit(limit)

    def refuse(self, condition: str, key: str, message: str) -> None:
        """Refuse inputs for which `condition` holds. The message gives the limit and the reason; {key} is a value."""
        self._add_limit(Limit(parse(condition), key, message, refuses=True))

    def warn(self, condition: str, key: str, message: str) -> None:
        """Give the result with a warning when `condition` holds."""
        self._add_limit(Limit(parse(condition), key, message, refuses=False))

    def _add_limit(self, limit: Limit) -> None:
        self.check_names(limit.condition, "a limit")
        self._expect([limit.key], self.inputs, "input")
        self._expect(placeholders(limit.message), self.inputs | self.outputs, "input or output")
        self.limits.append(limit)
        self.compiled.clear()

    def alternative(self, other: "Model", *fills: str) -> None:
        """Let the reader give `other`'s inputs in place of `fills`, which it computes."""
        self._expect(fills, self.inputs.keys() & other.outputs.keys(), "input that the alternative computes")
        own = tuple(key for key in other.inputs if key not in self.inputs)
        if taken := set(own) & self.quantities.keys():
            raise ModelError(f"{self.id}: {other.id} has inputs that mean something else here: {sorted(taken)}")
        self.alternatives.append(Alternative(other, fills, own))

    def alternatives_chosen(self, given: Collection[str]) -> list[Alternative]:
        """Those of which the reader gave an input, even if two of them fill the same one."""
        return [option for option in self.alternatives if any(key in given for key in option.own_inputs)]

    def preset(self, name: str, /, **inputs: float | str) -> None:
        self._expect(list(inputs), self.inputs, "input")
        self.presets[name] = inputs
        self.compiled.clear()

    def feature(self, inputs: str, results: str) -> None:
        """Name the three to six inputs that teach something, and the headline results. The rest are folded away."""
        self.main_inputs, self.main_outputs = tuple(inputs.split()), tuple(results.split())
        self._expect(self.main_inputs, self.inputs, "input")
        self._expect(self.main_outputs, self.outputs, "output")
        self.compiled.clear()

    def draw(self, name: str, title: str, description: str, *panels: Panel, beside: bool = False) -> None:
        """Add a figure of one or more panels, stacked unless `beside`. `description` is for those who cannot see it."""
        figure = Figure(name, title, description, panels, beside)
        for expr in figure.expressions():
            self.check_names(expr, f"the figure {name}")
        self.figures.append(figure)
        self.compiled.clear()

    def solve_with(self, solve: Callable[..., Solution], grid: Mapping[str, Sequence[float]]) -> None:
        """Compute the `computed` steps in plain Python. The book holds its results for every point of `grid`."""
        self._expect(list(grid), self.inputs, "input")
        self.procedure = Procedure(solve, grid)

    def computed(
        self, key: str, symbol: str, meaning: str, unit: str, *, source: str, names: Mapping[int, str] | None = None
    ) -> None:
        """Declare an output of the procedure."""
        self.add(Step(key, symbol, meaning, units.unit(unit), (), source, names=names or {}))

    def _expect(self, keys: Sequence[str], known: Any, what: str) -> None:
        for key in keys:
            if key not in known:
                raise ModelError(f"{self.id}: {key} is no {what}")


def _variants(formulas: Mapping[str, str] | None) -> tuple[Variant, ...]:
    return tuple(Variant(name, parse(formula)) for name, formula in (formulas or {}).items())


def _read_range(key: str, valid: str) -> tuple[Range, tuple[tuple[str, Expr], ...]]:
    """Split "0 < x <= a" into its fixed ends and the conditions that depend on other quantities."""
    condition = parse(valid)
    low, high = (-math.inf, True), (math.inf, True)
    depends = []
    tests = [part for part in syntax.walk(condition) if head(part) in _BOUND_WORDS]
    for test in tests:
        relation, (left, right) = head(test), test.args
        if right == Symbol(key):
            relation, left, right = _MIRRORED[relation], right, left
        if left != Symbol(key):
            raise ModelError(f"the range of {key} must compare {key} itself: {valid}")
        if right.free_symbols:
            depends.append((f"{_BOUND_WORDS[relation]} {formula_text(right)}", syntax.apply(relation, left, right)))
        elif relation in ("gt", "ge"):
            low = (float(right), relation == "gt")
        else:
            high = (float(right), relation == "lt")
    if not tests:
        raise ModelError(f"the range of {key} has no limit: {valid}")
    return Range(low[0], high[0], low[1], high[1]), tuple(depends)
