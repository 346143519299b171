r"""Short texts with symbols in them, such as "stress $\sigma_{sr}$ at {x}", as plain text or as light HTML.

Labels and messages change on every slider move, so they use italics and indices instead of a typesetter.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from html import escape

from concretebook.core.errors import ModelError

_GREEK = (
    "alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ vartheta ϑ kappa κ lambda λ mu μ nu ν "
    "xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ"
)
_SIGNS = (
    "Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ Omega Ω varnothing Ø le ≤ leq ≤ ge ≥ geq ≥ ne ≠ approx ≈ "
    "cdot · times × pm ± to → infty ∞ circ ° prime ′ sum Σ % %"
)
_LETTERS = dict(zip(_GREEK.split()[::2], _GREEK.split()[1::2], strict=True))
_UPRIGHT = dict(zip(_SIGNS.split()[::2], _SIGNS.split()[1::2], strict=True)) | {",": "\u202f", " ": " ", "!": ""}
_UPRIGHT |= {name: name for name in ("sin", "cos", "tan", "cot", "ln", "min", "max")}
_ACCENTS = {r"\bar": "\u0304", r"\dot": "\u0307", r"\hat": "\u0302"}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_PLACEHOLDER = re.compile(r"\{([A-Za-z]\w*)\}")

Run = tuple[str, bool, str]  # text, italic, and "", "sub" or "sup"


def _group(tokens: Iterator[str]) -> list[str]:
    first = next(tokens, "")
    if first in (r"\mathrm", r"\text", *_ACCENTS):
        return [first, "{", *_group(tokens), "}"]
    if first != "{":
        return [first]
    inside, depth = [], 1
    for token in tokens:
        depth += (token == "{") - (token == "}")
        if depth == 0:
            break
        inside.append(token)
    return inside


def _runs(source: list[str], italic: bool = True, level: str = "") -> Iterator[Run]:
    tokens = iter(source)
    for token in tokens:
        if token in ("_", "^"):
            inside = _group(tokens)
            raised = "" if inside == [r"\circ"] else "sup"
            yield from _runs(inside, italic, level or ("sub" if token == "_" else raised))
        elif token in (r"\mathrm", r"\text"):
            yield from _runs(_group(tokens), False, level)
        elif token in _ACCENTS:
            yield "".join(run[0] for run in _runs(_group(tokens))) + _ACCENTS[token], italic, level
        elif token == r"\sqrt":
            yield "√", False, level
            yield from _runs(_group(tokens), italic, level)
        elif token[1:] in _LETTERS:
            yield _LETTERS[token[1:]], italic, level
        elif token[1:] in _UPRIGHT:
            yield _UPRIGHT[token[1:]], False, level
        elif token.startswith("\\"):
            raise ModelError(f"{token} cannot be used in a label or a symbol: {''.join(source)}")
        elif token not in "{}":
            yield {"-": "−", "'": "′"}.get(token, token), italic and token.isalpha(), level


def _convert(text: str, prose: Callable[[str], str], maths: Callable[[list[Run]], str]) -> str:
    pieces = enumerate(text.split("$"))
    return "".join(maths(list(_runs(_TOKEN.findall(piece)))) if index % 2 else prose(piece) for index, piece in pieces)


def _plain_maths(runs: list[Run]) -> str:
    text, previous = "", ""
    for letters, _, level in runs:
        text += ({"sub": "_", "sup": "^", "": ""}[level] if level != previous else "") + letters
        previous = level
    return text


def _html_maths(runs: list[Run]) -> str:
    text = ""
    for letters, italic, level in runs:
        piece = f"<i>{escape(letters)}</i>" if italic else escape(letters)
        text += f"<{level}>{piece}</{level}>" if level else piece
    return re.sub(r"</i><i>", "", re.sub(r"</(sub|sup)><\1>", "", text))


@cache
def plain(text: str) -> str:
    return _convert(text, str, _plain_maths)


@cache
def html(text: str) -> str:
    """Escaped, with no tags but <i>, <sub> and <sup>."""
    return _convert(text, lambda prose: escape(prose, quote=False), _html_maths)


def placeholders(text: str) -> list[str]:
    """The keys that stand in braces outside the mathematics."""
    return [key for prose in text.split("$")[::2] for key in _PLACEHOLDER.findall(prose)]


def fill(text: str, value_of: Callable[[str], str]) -> str:
    pieces = text.split("$")
    pieces[::2] = [_PLACEHOLDER.sub(lambda match: value_of(match[1]), prose) for prose in pieces[::2]]
    return "$".join(pieces)
