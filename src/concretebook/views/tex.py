"""The book's text as LaTeX in pure ASCII, which pdflatex sets with its standard fonts."""

import re
import unicodedata

_SPECIAL = {sign: "\\" + sign for sign in "#$%&_{}"} | {
    **{"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", '"': "''"},
    **{"<": "$<$", ">": "$>$", "|": "$|$", "[": "{[}", "]": "{]}", "*": "{*}"},
}
_MATHS = {
    **{"−": "-", "·": r"\cdot", "×": r"\times", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "±": r"\pm"},
    **{"→": r"\to", "∞": r"\infty", "√": r"\surd", "°": r"{}^\circ", "′": "{}'", "ℓ": r"\ell", "µ": r"\mu"},
    **{"‰": r"{}^{0}\mkern-4mu/\mkern-3mu{}_{00}", "ε": r"\varepsilon", "φ": r"\varphi", "ϑ": r"\vartheta"},
    **{"λ": r"\lambda", "Λ": r"\Lambda", "∅": r"\varnothing", "⌀": r"\varnothing", "ο": "o"},
}
_PROSE = {"–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''", "…": r"\ldots", "ß": r"\ss"}
_PROSE |= {"Ø": r"\O", "ø": r"\o", "ł": r"\l", "§": r"$\mathsection$", "\u202f": r"\,", "\u2009": r"\,", "\xa0": "~"}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u030a\u030c\u0327", "`'^~=.\"rvc", strict=True))
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def _sign(match: re.Match[str]) -> str:
    """LaTeX that works both in prose and in a formula."""
    sign = match[0]
    if sign[0] in _SUPERSCRIPTS:
        return rf"\ensuremath{{{{}}^{{{sign.translate(str.maketrans(_SUPERSCRIPTS, '0123456789-'))}}}}}"
    if sign in _MATHS:
        return rf"\ensuremath{{{_MATHS[sign]}}}"
    if sign in _PROSE:
        return rf"\text{{{_PROSE[sign]}}}"
    name = unicodedata.name(sign, "unknown sign")
    if name.startswith("GREEK") and (sign.islower() or sign in "ΓΔΘΞΠΣΦΨΩ"):
        word = name.removesuffix(" SYMBOL").split()[-1]
        return rf"\ensuremath{{\{word.lower() if sign.islower() else word.title()}}}"
    letter, *accents = list(unicodedata.normalize("NFKD", sign))
    if letter.isascii() and accents and accents[0] in _ACCENTS:
        return rf"\text{{\{_ACCENTS[accents[0]]}{{{letter}}}}}"
    if letter.isascii() and not accents:
        return letter
    return "" if unicodedata.combining(sign) else rf"\text{{({name.lower()})}}"


def formula(latex: str) -> str:
    return re.sub(rf"[{_SUPERSCRIPTS}]+|[^\x00-\x7f]", _sign, latex)


def prose(text: str) -> str:
    """Escape text whose mathematics stands between dollar signs."""
    pieces = text.split("$")
    pieces[::2] = ["".join(_SPECIAL.get(sign, sign) for sign in piece) for piece in pieces[::2]]
    return formula("$".join(pieces))
