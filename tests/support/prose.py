"""Tie the numbers in a chapter's prose to the calculators."""

import json
import re
from pathlib import Path

from concretebook.core.reading import read_text
from concretebook.core.units import unit

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def _as_read(text):
    """The same number may be typed in prose or in LaTeX."""
    text = re.sub(r"(?<=\d)(\\,|[\u202f\xa0 ])(?=\d{3}\b)", "", text)
    text = re.sub(r"\\(?:mathrm|text)\{\s*([^{}]*)\}", r"\1", text)
    text = re.sub(r"\\[, ]|[~$\xa0\u202f]", " ", text)
    for written, read in (("\\%", "%"), ("^\\circ", "°"), ("^2", "²"), ("−", "-"), ("**", "")):
        text = text.replace(written, read)
    return re.sub(r"\s+", " ", text)


class Chapter:
    def __init__(self, name):
        cells = json.loads((NOTEBOOKS / f"{name}.ipynb").read_text(encoding="utf-8"))["cells"]
        self.prose = _as_read(" ".join("".join(cell["source"]) for cell in cells))

    def says(self, text, value):
        """The chapter contains `text`, such as "527 kN", and `value` (in N, mm and MPa) rounds to it."""
        text = _as_read(text)
        assert re.search(rf"(?<![\d.]){re.escape(text)}(?!\.?\d)", self.prose), f"the chapter does not say {text}"
        reading = read_text(text, "quoted", unit(re.sub(r"^[-+\d.]+ ?", "", text)))
        assert abs(value - reading.value) <= 0.500001 * reading.resolution, (
            f"the chapter says {text}, but it is {value}"
        )
