"""The calculation sheet, to hand in or to file: as plain text, as Markdown and as LaTeX."""

import base64
import io
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from concretebook import __version__
from concretebook.core.numbers import quantity_latex
from concretebook.core.quantities import Input
from concretebook.core.result import Result
from concretebook.core.text import plain
from concretebook.core.working import Line
from concretebook.views import tex

_INPUT_DIGITS = 8
_TEXT_WIDTH = 100
_PREAMBLE = r"""\documentclass[a4paper,10pt]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\raggedright
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
% One side of an equation. Lines break between these, and one that is wider than the page is scaled down.
\newsavebox{\sidebox}
\newcommand{\side}[1]{\sbox{\sidebox}{$\displaystyle #1$}%
  \ifdim\wd\sidebox>0.9\linewidth\resizebox{0.9\linewidth}{!}{\usebox{\sidebox}}\else\usebox{\sidebox}\fi\allowbreak}
\newenvironment{working}{\par\nopagebreak\leftskip=2em\hangindent=1.5em\lineskip=6pt\lineskiplimit=6pt}{\par\smallskip}
\newcommand{\sheetfigure}[2]{\par\medskip\begin{minipage}{\linewidth}\centering
  \IfFileExists{#1}{\includegraphics[width=\linewidth,height=0.4\textheight,keepaspectratio]{#1}}%
  {\fbox{The file #1 is missing.}}\par\small #2\end{minipage}\par}"""


class _Given(NamedTuple):
    item: Input
    value: float | str

    @property
    def text(self) -> str:
        return self.item.text(self.item.encode(self.value), _INPUT_DIGITS)

    @property
    def symbol(self) -> str:
        return "" if self.item.options else f"${self.item.symbol}$"

    @property
    def typeset(self) -> str:
        if isinstance(self.value, str):
            return self.text
        return f"${quantity_latex(self.value, self.item.unit, _INPUT_DIGITS)}$"


class _Sheet:
    """What the three forms share. Its texts have their mathematics between dollar signs."""

    def __init__(self, result: Result) -> None:
        self.calculator = calculator = result.calculator
        self.lines = result.working()
        self.warnings = result.warnings
        given = {
            key: _Given(part.calculator.inputs[key], value)
            for part in (*result.preliminary, result)
            for key, value in part.inputs.items()
        }
        worked = {line.key: line for line in self.lines}
        self.inputs = [entry for key, entry in given.items() if key not in worked]
        self.results = [worked[key] for key in calculator.main_outputs if key in worked]
        self.sources = list(dict.fromkeys(line.step.source for line in self.lines if line.step.source))
        self.footer = (
            f"Structural Concrete, Live: calculator {calculator.id}, concretebook {__version__}. "
            "For learning and checking; it replaces no design code."
        )

    def heading(self, line: Line) -> str:
        """What the step is, which case applies, and the number of its source."""
        words = ", ".join(filter(None, [_capitalised(line.step.meaning), line.branch]))
        return words + (f" [{self.sources.index(line.step.source) + 1}]" if line.step.source else "")

    @staticmethod
    def outcome(line: Line) -> str:
        if line.value is None:
            return f"${line.symbol.latex}$ has no solution"
        return f"${line.symbol.latex} = {quantity_latex(line.value, line.step.unit)}$" + _named_value(line)


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _named_value(line: Line) -> str:
    """What a flag or a regime number means."""
    name = line.step.names.get(int(line.value)) if line.value is not None else None
    return f" ({name})" if name else ""


_UNITS_NOTE = "The numbers in the formulas are in N, mm, MPa and degrees."


def as_text(result: Result) -> str:
    """For the terminal. It has no figure; the headline results come last, where the eye lands."""
    return "\n".join(_text(_Sheet(result)))


def _text(sheet: _Sheet) -> Iterator[str]:
    def wrapped(text: str, first: str = "  ") -> str:
        return textwrap.fill(plain(text), _TEXT_WIDTH, initial_indent=first, subsequent_indent=" " * len(first))

    def columns(rows: list[tuple[str, str, str]]) -> Iterator[str]:
        keys, values = (max(len(row[side]) for row in rows) for side in (0, 1))
        return (f"  {key:{keys}} = {value:{values}}  {plain(meaning)}" for key, value, meaning in rows)

    yield plain(sheet.calculator.title)
    yield "\nInputs"
    yield from columns([(given.item.key, plain(given.text), given.item.meaning) for given in sheet.inputs])
    yield f"\nSteps\n  {_UNITS_NOTE}"
    for line in sheet.lines:
        yield "\n" + wrapped(sheet.heading(line))
        if line.why:
            yield f"    since {line.why.text}"
        if line.unsolved:
            yield wrapped(f"{line.key} has no solution. {line.unsolved}", "    ")
        elif len(line.text) <= _TEXT_WIDTH - 4:
            yield f"    {line.text}"
        else:
            name, *sides = (part.text for part in line.parts)
            yield f"    {name} = " + f"\n    {' ' * len(name)} = ".join(sides)
    yield "\nSources"
    yield from (wrapped(source, f"  [{number}] ") for number, source in enumerate(sheet.sources, 1))
    if sheet.results:
        yield "\nResults"
        yield from columns(
            [
                (
                    line.key,
                    "no solution" if line.value is None else plain(line.step.text(line.value)),
                    line.step.meaning,
                )
                for line in sheet.results
            ]
        )
    yield "\nWarnings"
    yield from [wrapped(warning, "  - ") for warning in sheet.warnings] or ["  None."]
    yield "\n" + wrapped(sheet.footer, "")


def picture(result: Result, name: str, file_format: str) -> bytes:
    """One figure as a PNG or PDF file. The same case always gives the same bytes."""
    from concretebook.views.plot import plot

    content = io.BytesIO()
    metadata = {"CreationDate": None} if file_format == "pdf" else None
    plot(result, name).savefig(content, format=file_format, dpi=130, metadata=metadata)
    return content.getvalue()


def _markdown_prose(text: str) -> str:
    pieces = text.split("$")
    pieces[::2] = [re.sub(r"[\\`*|]|<(?! )|(?<!\w)_|_(?!\w)", r"\\\g<0>", piece) for piece in pieces[::2]]
    pieces[1::2] = [piece.replace("|", r"\vert ").strip() for piece in pieces[1::2]]
    return "$".join(pieces)


def as_markdown(result: Result) -> str:
    """One file, with its figures inside."""
    return "\n\n".join(filter(None, _markdown(_Sheet(result), result)))


def _markdown(sheet: _Sheet, result: Result) -> Iterator[str]:
    prose, figures = _markdown_prose, sheet.calculator.figures
    yield from (f"# {prose(sheet.calculator.title)}", prose(sheet.calculator.summary), "## Inputs")
    rows = [
        (prose(_capitalised(given.item.meaning)), f"`{given.item.key}`", prose(given.symbol), prose(given.typeset))
        for given in sheet.inputs
    ]
    yield "\n".join(f"| {' | '.join(row)} |" for row in [("Input", "Key", "Symbol", "Value"), ("---",) * 4, *rows])
    yield from ("## Steps", _UNITS_NOTE)
    for line in sheet.lines:
        yield prose(
            sheet.heading(line) + (f", since ${line.why.latex}$" if line.why else "") + _named_value(line) + ":"
        )
        yield (
            prose(f"${line.symbol.latex}$ has no solution. {line.unsolved}")
            if line.unsolved
            else f"$$\n{line.latex}\n$$"
        )
    if sheet.results:
        yield "## Results"
        yield "\n".join(prose(f"- {_capitalised(line.step.meaning)}: {sheet.outcome(line)}") for line in sheet.results)
    yield from ("## Warnings", "\n".join(f"- {prose(warning)}" for warning in sheet.warnings) or "None.")
    if figures:
        yield "## Figures"
    for number, figure in enumerate(figures, 1):
        yield f"![{re.sub(r'[][]', '', plain(figure.description))}][figure-{number}]"
        yield prose(f"Figure {number}. {figure.title}")
    yield from ("## Sources", "\n".join(f"{n}. {prose(source)}" for n, source in enumerate(sheet.sources, 1)))
    yield from ("---", sheet.footer)
    for number, figure in enumerate(figures, 1):
        encoded = base64.b64encode(picture(result, figure.name, "png")).decode()
        yield f"[figure-{number}]: data:image/png;base64,{encoded}"


def as_latex(result: Result, figure_files: Mapping[str, str]) -> str:
    """A whole document for pdflatex. `figure_files` gives the file of each figure, by name."""
    return "\n".join(_latex(_Sheet(result), figure_files))


def _latex_list(kind: str, items: list[str]) -> str:
    entries = [rf"\item {tex.prose(item)}" for item in items]
    return "\n".join([rf"\begin{{{kind}}}\itemsep=0pt", *entries, rf"\end{{{kind}}}"]) if items else "None."


def _latex(sheet: _Sheet, figure_files: Mapping[str, str]) -> Iterator[str]:
    prose = tex.prose
    yield from (_PREAMBLE, r"\begin{document}", rf"{{\LARGE\bfseries {prose(sheet.calculator.title)}\par}}")
    yield from (prose(sheet.calculator.summary), r"\subsection*{Inputs}")
    yield r"\begin{longtable}[l]{@{}L{0.55\linewidth}lL{0.28\linewidth}@{}}"
    for given in sheet.inputs:
        yield " & ".join(map(prose, (_capitalised(given.item.meaning), given.symbol, given.typeset))) + r" \\"
    yield from (r"\end{longtable}", r"\subsection*{Steps}", _UNITS_NOTE)
    for line in sheet.lines:
        since = rf", since \side{{{tex.formula(line.why.latex)}}}" if line.why else ""
        yield "\n" + prose(sheet.heading(line)) + since + prose(_named_value(line)) + ":"
        if line.unsolved:
            body = prose(f"${line.symbol.latex}$ has no solution. {line.unsolved}")
        else:
            sides = [("{}= " if position else "") + part.latex for position, part in enumerate(line.parts)]
            body = "%\n".join(rf"\side{{{tex.formula(side)}}}" for side in sides)
        yield f"\\begin{{working}}\\leavevmode\n{body}\n\\end{{working}}"
    if sheet.results:
        yield r"\subsection*{Results}"
        results = [f"{_capitalised(line.step.meaning)}: {sheet.outcome(line)}" for line in sheet.results]
        yield _latex_list("itemize", results)
    yield from (r"\subsection*{Warnings}", _latex_list("itemize", sheet.warnings))
    for number, figure in enumerate(sheet.calculator.figures, 1):
        yield rf"\sheetfigure{{{figure_files[figure.name]}}}{{Figure {number}. {prose(figure.title)}}}"
    yield from (r"\subsection*{Sources}", _latex_list("enumerate", sheet.sources))
    yield from (rf"\par\bigskip{{\footnotesize {prose(sheet.footer)}\par}}", r"\end{document}")
