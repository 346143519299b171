"""Evaluate a printed LaTeX line as a reader would, sharing no code with the printer."""

import math
import re


def _degrees_in(function):
    return lambda angle, power=1: function(math.radians(angle)) ** power


def _degrees_out(function):
    return lambda *arguments: math.degrees(function(*arguments))


KEYS = {
    **{name: _degrees_in(getattr(math, name)) for name in ("sin", "cos", "tan")},
    **{"arc" + name: _degrees_out(getattr(math, "a" + name)) for name in ("sin", "cos", "tan")},
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "floor", "ceil", "pi")},
    "cot": _degrees_in(lambda angle: 1 / math.tan(angle)),
    "arccot": _degrees_out(lambda x: math.atan2(1, x)),
    "atan2": _degrees_out(math.atan2),
    "ln": math.log,
    "rad": math.radians,
    "deg": math.degrees,
    "sign": lambda x: (x > 0) - (x < 0),
}
SPELLINGS = [
    (r"(?<=\d)\\,(?=\d)", ""),
    (r"\\left\||\\left\\l(floor|ceil) ", lambda match: f"{match[1] or 'abs'}("),
    (r"\\right\||\\right\\r(floor|ceil) ", ")"),
    (r"\\left|\\right|\\ ", ""),
    (r"\\operatorname\{(\w+)\}|\\text\{( and | or )\}", lambda match: match[1] or match[2]),
    (r"\\(sin|cos|tan|cot)(\^\{\d+\})? (\{[^{}]*(?:\{[^{}]*\}\))?\}|[\d.]+)\^\\circ", r"\\\1\2(\3)"),
    (r"\\(sin|cos|tan|cot)\^\{(\d+)\}", r"(lambda angle: \1(angle, \2))"),
    (r"\\sqrt\[3\]", "cbrt"),
    (r"\\cdot", "*"),
    (r"\\le\b", "<="),
    (r"\\ge\b", ">="),
    (r"\\ne\b", "!="),
    (r" = ", " == "),
    (r"\^", "**"),
]


def _closing(text, opening):
    depth = 0
    for index in range(opening, len(text)):
        depth += {"{": 1, "}": -1}.get(text[index], 0)
        if depth == 0:
            return index
    raise ValueError(text)


def evaluate(latex):
    for pattern, replacement in SPELLINGS:
        latex = re.sub(pattern, replacement, latex)
    while (start := latex.find(r"\frac")) >= 0:
        middle = _closing(latex, start + 5)
        end = _closing(latex, middle + 1)
        latex = f"{latex[:start]}({latex[start + 5 : middle + 1]}/{latex[middle + 1 : end + 1]}){latex[end + 1 :]}"
    return eval(latex.replace("\\", "").replace("{", "(").replace("}", ")"), dict(KEYS))
