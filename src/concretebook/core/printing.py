"""Print a formula in its written order, as LaTeX or as text that `syntax.parse` reads back."""

from collections.abc import Callable

from sympy import Expr, S

from concretebook.core import syntax
from concretebook.core.syntax import OPERATORS, OPPOSITE, divisor, head, negated

#: Prints a quantity, a call or an operator, or returns None to leave it to the printer. The flag marks a power's base.
Substitute = Callable[[Expr, bool], str | None]

_CHOICE, _OR, _AND, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(8)
_TRIGONOMETRY = ("sin", "cos", "tan", "cot")


def _rank(expr: Expr) -> int:
    name = head(expr)
    if expr.is_Add or negated(expr) is not None:
        return _SUM
    if expr.is_Mul or expr.is_Pow:
        return _PRODUCT if expr.is_Mul else _POWER
    return _COMPARISON if name in OPPOSITE else {"if": _CHOICE, "or": _OR, "and": _AND}.get(name, _ATOM)


def _digits(expr: Expr) -> str:
    return str(expr) if expr.is_Integer else repr(float(expr)).removesuffix(".0")


class TextPrinter:
    signs = {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!=", "and": "and", "or": "or"}  # noqa: RUF012

    def __init__(self, substitute: Substitute = lambda expr, is_base: None) -> None:
        self.substitute = substitute

    def __call__(self, expr: Expr, least_rank: int = _CHOICE, is_base: bool = False) -> str:
        text = self.substitute(expr, is_base)
        if text is not None:
            return text
        return self.bracket(self._print(expr)) if _rank(expr) < least_rank else self._print(expr)

    def _print(self, expr: Expr) -> str:
        name = head(expr)
        if (positive := negated(expr)) is not None:
            return "-" + self(positive, _PRODUCT)
        if expr.is_Add:
            text = self(expr.args[0], _SUM)
            for term in expr.args[1:]:
                positive = negated(term)
                text += " + " + self(term, _PRODUCT) if positive is None else " - " + self(positive, _PRODUCT)
            return text
        if expr.is_Mul:
            return self.product(expr.args)
        if expr.is_Pow:
            return self.power(expr.base, expr.exp)
        if name in self.signs:
            return f" {self.signs[name]} ".join(self(side, _rank(expr) + (name != "and")) for side in expr.args)
        return self.application(name, expr) if name else self.atom(expr)

    def bracket(self, text: str) -> str:
        return f"({text})"

    def atom(self, expr: Expr) -> str:
        return str(expr) if expr.is_Symbol or expr in (S.Pi, S.NaN) else _digits(expr)

    def product(self, factors: tuple[Expr, ...]) -> str:
        text = self(factors[0], _PRODUCT)
        for factor in factors[1:]:
            below = divisor(factor)
            text += " * " + self(factor, _POWER) if below is None else " / " + self(below, _POWER)
        return text

    def power(self, base: Expr, exponent: Expr) -> str:
        return f"{self(base, _ATOM, is_base=True)}^{self(exponent, _ATOM, is_base=True)}"

    def application(self, name: str, expr: Expr) -> str:
        if name == "if":
            test, then, otherwise = expr.args
            return f"{self(then, _OR)} if {self(test, _OR)} else {self(otherwise)}"
        if name == "call":
            given = ", ".join(f"{key}={self(value)}" for key, value in syntax.replacements_of(expr).items())
            return f"{expr.args[0]}({given})"
        arguments = [self(argument) for argument in expr.args]
        if name in OPERATORS:
            points = arguments.pop()
            arguments += [] if int(points) == OPERATORS[name] else [f"points={points}"]
        return f"{name}({', '.join(arguments)})"


class LatexPrinter(TextPrinter):
    """With `numbers`, products get a dot, since figures side by side would run together."""

    signs = {"lt": "<", "le": r"\le", "gt": ">", "ge": r"\ge", "eq": "=", "ne": r"\ne"}  # noqa: RUF012
    signs |= {"and": r"\text{ and }", "or": r"\text{ or }"}

    def __init__(self, substitute: Substitute, numbers: bool = False) -> None:
        super().__init__(substitute)
        self.numbers = numbers

    def bracket(self, text: str) -> str:
        return rf"\left({text}\right)"

    def atom(self, expr: Expr) -> str:
        if (option := syntax.option_of(expr)) is not None:
            return r"\text{" + option.replace("_", " ") + "}"
        if expr in (S.Pi, S.NaN):
            return r"\pi" if expr is S.Pi else r"\text{no value}"
        mantissa, _, exponent = _digits(expr).partition("e")
        return ("" if mantissa == "1" else mantissa + r" \cdot ") + f"10^{{{int(exponent)}}}" if exponent else mantissa

    def product(self, factors: tuple[Expr, ...]) -> str:
        fractions: list[tuple[list[Expr], list[Expr]]] = []
        for factor in factors:
            below = divisor(factor)
            if below is not None:
                fractions[-1][1].append(below)
            elif fractions and not fractions[-1][1]:
                fractions[-1][0].append(factor)
            else:
                fractions.append(([factor], []))
        parts = [
            rf"\frac{{{self._factors(above, True)}}}{{{self._factors(below, True)}}}" if below else self._factors(above)
            for above, below in fractions
        ]
        return self._join(parts)

    def _factors(self, factors: list[Expr], enclosed: bool = False) -> str:
        return self._join([self(factor, _CHOICE if enclosed and len(factors) == 1 else _PRODUCT) for factor in factors])

    def _join(self, parts: list[str]) -> str:
        text = parts[0]
        for part in parts[1:]:
            run_together = part[0].isdigit() or (part.startswith(r"\frac") and text[-1].isdigit())
            text += (r" \cdot " if self.numbers or run_together else r"\,") + part
        return text

    def power(self, base: Expr, exponent: Expr) -> str:
        raised = self(exponent)
        if exponent.is_Mul and len(exponent.args) == 2 and (below := divisor(exponent.args[1])) is not None:
            raised = f"{self(exponent.args[0], _PRODUCT)}/{self(below, _POWER, is_base=True)}"
        if head(base) in _TRIGONOMETRY and exponent.is_Integer:
            return rf"\{head(base)}^{{{raised}}}{self._angle(base.args[0])}"
        text = self(base, _ATOM, is_base=True)
        return f"{{{self.bracket(text) if head(base) and text[-1] != '⟧' else text}}}^{{{raised}}}"

    def _angle(self, angle: Expr) -> str:
        """An angle in figures carries its degree sign."""
        if angle.is_Number:
            return rf" {self(angle)}^\circ"
        if angle.is_Symbol:
            return rf" {{{self(angle, is_base=True)}}}^\circ" if self.numbers else f" {self(angle)}"
        return self.bracket(self(angle))

    def application(self, name: str, expr: Expr) -> str:
        if name in _TRIGONOMETRY:
            return f"\\{name}{self._angle(expr.args[0])}"
        if name == "call":
            pairs = zip(expr.args[1::2], expr.args[2::2], strict=True)
            return self(expr.args[0]) + self.bracket(
                r",\ ".join(f"{self(key)} = {self(value)}" for key, value in pairs)
            )
        if name in OPERATORS:
            return self._operator(name, *expr.args[:4])
        args = [self(argument) for argument in expr.args]
        if name == "if":
            return rf"\begin{{cases}}{args[1]} & \text{{if }} {args[0]} \\ {args[2]} & \text{{otherwise}}\end{{cases}}"
        if name == "clip":
            return rf"\min\left(\max\left({args[0]},\ {args[1]}\right),\ {args[2]}\right)"
        around = {
            "sqrt": (r"\sqrt{", "}"),
            "cbrt": (r"\sqrt[3]{", "}"),
            "abs": (r"\left|", r"\right|"),
            "floor": (r"\left\lfloor ", r"\right\rfloor "),
            "ceil": (r"\left\lceil ", r"\right\rceil "),
        }
        if name in around:
            return args[0].join(around[name])
        word = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "acot": "arccot"}.get(name, name)
        return rf"\operatorname{{{word}}}" + self.bracket(r",\ ".join(args))

    def _operator(self, name: str, body: Expr, variable: Expr, low: Expr, high: Expr) -> str:
        x, start, end = self(variable), self(low), self(high)
        if name == "root":
            last = negated(body.args[-1]) if body.is_Add and len(body.args) == 2 else None
            equation = f"{self(body)} = 0" if last is None else f"{self(body.args[0])} = {self(last)}"
            return rf"\left[{x} \text{{ such that }} {equation}\right]"
        if name == "integral":
            return rf"\int_{{{start}}}^{{{end}}} {self(body, _PRODUCT)}\,\mathrm{{d}}{x}"
        if name == "total":
            return rf"\sum_{{{x} = {start}}}^{{{end}}} {self(body, _PRODUCT)}"
        word = {"maximum": "max", "minimum": "min"}.get(name, rf"arg\,{name[3:]}")
        return rf"\operatorname*{{{word}}}_{{{start} \le {x} \le {end}}} {self(body, _POWER)}"


def formula_text(expr: Expr) -> str:
    return TextPrinter()(expr)
