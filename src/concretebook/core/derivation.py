"""SymPy derivations in a chapter: symbols in the calculator's notation, and proof that the results agree."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy import Expr
from sympy.printing.latex import LatexPrinter

from concretebook.core import symbolic
from concretebook.core.errors import ModelError
from concretebook.core.printing import LatexPrinter as WrittenPrinter
from concretebook.core.scope import Namespace
from concretebook.core.syntax import parse
from concretebook.core.working import in_symbols


@dataclass(frozen=True)
class Equations:
    """Displayed mathematics, one equation a row."""

    rows: tuple[str, ...]

    def __add__(self, other: "Equations") -> "Equations":
        return Equations(self.rows + other.rows)

    def _repr_latex_(self) -> str:
        return r"$$\begin{aligned}" + r" \\[1ex] ".join(self.rows) + r"\end{aligned}$$"

    def __repr__(self) -> str:
        return "\n".join(row.replace("&", "") for row in self.rows)


class _TextbookPrinter(LatexPrinter):
    def _as_ordered_terms(self, expr: Expr, order: str | None = None) -> list[Expr]:
        """a - b, where SymPy would print -b + a."""
        return sorted(super()._as_ordered_terms(expr, order), key=lambda term: term.could_extract_minus_sign())


class Derivation:
    def __init__(self, calculator: Namespace) -> None:
        self.calculator = calculator
        self._symbols: dict[str, sp.Symbol] = {}
        self._notation = {key: item.symbol for key, item in calculator.quantities.items() if item.symbol}

    def symbols(self, keys: str = "", *, positive: bool = True, **notation: str) -> Any:
        """Symbols for the keys, then for any new names with their LaTeX. They are positive, or else real."""
        self._notation |= notation
        names = [*keys.split(), *notation]
        for name in names:
            self._symbols[name] = sp.Symbol(name, positive=True) if positive else sp.Symbol(name, real=True)
        made = [self._symbols[name] for name in names]
        return made[0] if len(made) == 1 else made

    def formula(self, key: str, *, branch: str | None = None, keep: Collection[str] = ()) -> Expr:
        """The calculator's formula in this derivation's symbols."""
        return self._own(symbolic.formula(self.calculator, key, branch, keep))

    def _own(self, expr: Expr) -> Expr:
        return expr.xreplace({symbol: self._symbols.get(symbol.name, symbol) for symbol in expr.atoms(sp.Symbol)})

    def _in_inputs(self, expr: Expr, keep: Collection[str] = ()) -> Expr:
        """With the calculator's steps written out, except those to keep and those that need iteration."""
        model, expr = self.calculator, sp.sympify(expr)
        steps = [symbol for symbol in expr.free_symbols if symbol.name in model.outputs and symbol.name not in keep]
        closed = [symbol for symbol in steps if not model.is_iterative(sp.Symbol(symbol.name))]
        return expr.xreplace({symbol: self.formula(symbol.name, keep=keep) for symbol in closed})

    def latex(self, expr: Expr | str) -> str:
        """A string is a key, or else LaTeX as it stands."""
        if isinstance(expr, str):
            return self._notation.get(expr, expr)
        expr = sp.sympify(expr)
        names = {
            symbol: self._notation[symbol.name] for symbol in expr.atoms(sp.Symbol) if symbol.name in self._notation
        }
        return _TextbookPrinter({"symbol_names": names, "ln_notation": True, "inv_trig_style": "full"}).doprint(expr)

    def show(self, left: Expr | str, *right: Expr | str) -> Equations:
        """The row left = right = ...; add rows with +."""
        return Equations((f"{self.latex(left)} &= " + " = ".join(map(self.latex, right)),))

    def tidy(self, left: Expr | str, derived: Expr, formula: str) -> Equations:
        """Prove that `derived` equals `formula`, which is written as in a model file, and show it in that form."""
        written = parse(formula)
        difference = derived - self._own(symbolic.to_sympy(written))
        if sp.cancel(difference) != 0:  # the formula may name steps where the derivation has their inputs
            own = [symbol.name for symbol in sp.sympify(derived).free_symbols]
            _prove_zero(self._in_inputs(difference, keep=own), formula)
        printer = WrittenPrinter(lambda part, is_base: self._notation.get(part.name) if part.is_Symbol else None)
        return self.show(left, printer(written))

    def confirm(
        self,
        key: str,
        derived: Expr,
        *,
        branch: str | None = None,
        keep: Collection[str] = (),
        given: Mapping[Expr, Expr] | None = None,
        also: bool = True,
    ) -> Equations:
        """Prove that `derived` equals the calculator's step once `given` is put in, and show the step as written."""
        model = self.calculator
        difference = (self._in_inputs(derived, keep) - self.formula(key, branch=branch, keep=keep)).subs(given or {})
        _prove_zero(difference, f"{key} of {model.id}")
        return self.written(key, branch=branch, also=also)

    def written(self, *keys: str, branch: str | None = None, also: bool = True) -> Equations:
        """The calculator's steps as its file writes them, so that a chapter need not type them again."""
        model, rows = self.calculator, Equations(())
        for key in keys:
            step = model.steps[key]
            chosen = next((option for option in step.branches if option.name == branch), None)
            chosen = chosen or (step.branches[0] if len(step.branches) == 1 else None)
            forms = [step.expr] if chosen is None else [form for form in (chosen.expr, chosen.also) if form is not None]
            rows += self.show(key, *(in_symbols(model, form).latex for form in forms[: 1 + also]))
        return rows


def _prove_zero(difference: Expr, claim: str) -> None:
    if sp.cancel(difference) != 0 and sp.simplify(difference) != 0:
        raise ModelError(f"The derivation differs from {claim} by {sp.simplify(difference)}")
