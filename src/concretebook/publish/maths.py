"""Typeset a page's formulas with KaTeX, so that the reader's browser has nothing to do."""

import html
import re
from collections.abc import Callable

from py_mini_racer import MiniRacer

from concretebook.publish.sources import PACKAGE

FORMULA_OR_SCRIPT = re.compile(
    r"<script\b.*?</script>"
    r'|(?P<open><(?:span|div)\b[^<>]*\bclass="(?:[^"]* )?math(?: [^"]*)?"[^<>]*>)\s*'
    r'(?P<number><span class="eqno">[^<]*</span>)?'
    r"\\(?P<bracket>[(\[])(?P<latex>.*?)\\[)\]]\s*(?=</(?:span|div)>)",
    re.DOTALL,
)
# A browser may break a line after a formula, so a unit and punctuation that follow it are typeset with it.
TRAILER = re.compile(
    r'(?P<formula><span class="math[^"]*">\\\([^<]*?)\\\)</span>'
    r"(?P<trailer>(?: (?:[kM]Nm?|[MG]Pa|mm|m|%)(?![\w/²]))?[.,;:)?]*)"
)
RENDER = r"""
function render(latex, displayMode) {
  try {
    const trust = (context) => context.command === "\\htmlClass";
    return [katex.renderToString(latex, { displayMode, trust, strict: "ignore" }), ""];
  } catch (error) {
    return ["", error.message];
  }
}
"""


class Typesetter:
    """KaTeX in an embedded JavaScript engine. Close it after use."""

    def __init__(self) -> None:
        self._engine = MiniRacer()
        self._engine.eval((PACKAGE / "static/katex/katex.min.js").read_text(encoding="utf-8") + ";" + RENDER)

    def close(self) -> None:
        self._engine.close()

    def typeset(self, page: str, warn: Callable[[str], None]) -> str:
        def replace(match: re.Match[str]) -> str:
            if not match["open"]:
                return match[0]
            latex = html.unescape(match["latex"])
            rendered, error = self._engine.call("render", latex, match["bracket"] == "[")
            if error:
                warn(f"{error} (in {latex.strip()[:200]})")
                return match[0]
            return match["open"] + (match["number"] or "") + rendered

        return FORMULA_OR_SCRIPT.sub(replace, TRAILER.sub(_with_trailer, page))


def _with_trailer(match: re.Match[str]) -> str:
    trailer = match["trailer"].replace("%", r"\%")
    return rf"{match['formula']}\text{{{trailer}}}\)</span>" if trailer else match[0]
