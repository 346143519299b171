"""The list of calculators, and a page for each."""

import os
import subprocess
import sys
from html import escape
from pathlib import Path

import concretebook
from concretebook.publish import PublishError
from concretebook.publish.cache import Entry
from concretebook.publish.sources import chapter_of

PARTS = {
    "axial": "Axial members",
    "plasticity": "Plasticity",
    "shear": "Shear without stirrups",
    "prestress": "Prestressed and thin-webbed girders",
}


def listing(source: Path, *, linked: bool) -> str:
    """Every calculator as MyST, by part and in the order of the chapters; `linked` to their own pages or not."""
    chapters = {name: chapter_of(name, source) for name in concretebook.calculators()}
    rows: dict[str, list[str]] = {part: [] for part in PARTS}
    for name, chapter in sorted(chapters.items(), key=lambda item: item[1].name if item[1] else "~"):
        calculator = concretebook.calculator(name)
        title = escape(calculator.title, quote=False)
        title = f'<a href="../calculators/{name}.html">{title}</a>' if linked else title
        row = f"- **{title}** `{name}`\\\n  {escape(calculator.summary, quote=False)}"
        if chapter:
            number = chapter.name.partition("-")[0].lstrip("0")
            row += f" [Chapter {number}](../{chapter.relative_to(source).as_posix()})"
        rows[str(calculator.part)].append(row)
    return "\n\n".join(f"## {PARTS[part]}\n\n" + "\n\n".join(lines) for part, lines in rows.items() if lines)


def page_body(name: str, calculator_html: str, chapter_link: str) -> str:
    calculator = concretebook.calculator(name)
    taught = f"The model, its assumptions and its limits are explained in {chapter_link}. " if chapter_link else ""
    return (
        f'<section id="{name}-calculator"><h1>{escape(calculator.title)}</h1><p>{escape(calculator.summary)}</p>'
        f"{calculator_html}"
        f"<p>{taught}The calculator is for learning and checking, and replaces no design code.</p>"
        f"<p>On the command line it is <code>concretebook calc {name}</code>. "
        'See also <a href="../book/calculators.html">all calculators</a>.</p></section>'
    )


def draw(entries: dict[str, Entry]) -> None:
    """Fill the cache with these calculators' HTML, in a process of its own so that several can run at once."""
    arguments = [text for name, entry in entries.items() for text in (name, str(entry.folder), entry.key)]
    command = [sys.executable, "-P", "-m", __name__, *arguments]
    environment = os.environ | {"CONCRETEBOOK_STATIC": "1", "MPLBACKEND": "agg"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, errors="replace")
    if done.returncode:
        failed = next(name for name, entry in entries.items() if not entry.exists())
        reason = done.stderr.strip().rpartition("\n")[2]
        raise PublishError(f"the calculator {failed} could not be drawn: {reason}")


def _draw_here(arguments: list[str]) -> None:
    from concretebook.views.page import calculator_html

    for name, folder, key in zip(arguments[::3], arguments[1::3], arguments[2::3], strict=True):
        Entry(Path(folder), key).write(calculator_html(concretebook.calculator(name)))


if __name__ == "__main__":
    _draw_here(sys.argv[1:])
