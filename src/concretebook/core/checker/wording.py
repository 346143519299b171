"""A finding in plain words. ⟨key⟩ stands for a quantity. `src/web/checker/wording.ts` writes the same sentences."""

import math
import re
from collections.abc import Mapping, Sequence

from concretebook.core.numbers import number_text
from concretebook.core.quantities import Step
from concretebook.core.scope import Namespace
from concretebook.core.text import plain

from .causes import named
from .diagnosis import Suspect
from .judging import Finding
from .matching import TOLERANCE


def _listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def _difference(value: float, expected: float) -> str:
    """Such as "2.7 % higher", or nothing where a comparison of sizes would mislead."""
    ratio = value / expected if expected else 0
    if ratio <= 0:
        return ""
    higher, lower = ("higher", "lower") if expected > 0 else ("larger in size", "smaller in size")
    if ratio > 2.5 or ratio < 0.4:
        return f"{higher if ratio > 1 else lower} by a factor of {number_text(max(ratio, 1 / ratio), 3)}"
    return f"{number_text(100 * abs(ratio - 1), 2)} % {higher if ratio > 1 else lower}"


def slip_text(suspect: Suspect, key: str) -> str:
    return suspect.cause.text if suspect.step in (None, key) else f"in {named(str(suspect.step))}, {suspect.cause.text}"


def _explanation(model: Namespace, step: Step, finding: Finding, typed: Mapping[str, float]) -> str:
    if finding.verdict == "follows":
        values = [f"{named(key)} = {model.outputs[key].text(typed[key])}" for key in finding.because]
        wrong = "which is wrong" if len(values) == 1 else "which are wrong"
        return f"This step is right, given your own {_listed(values)}, {wrong}."
    if finding.verdict == "shortcut":
        count = "an accepted shortcut" if len(finding.shortcuts) == 1 else "accepted shortcuts"
        return f"It comes from {count}: {_listed(finding.shortcuts)}."
    slips = [slip_text(suspect, step.key) for suspect in finding.suspects]
    if not slips:
        return "This is not the case that applies." if step.names else "No slip that the checker knows explains it."
    others = f" Other slips that give this number: {'; '.join(slips[1:])}." if slips[1:] else ""
    return f"Likely slip: {slips[0]}.{others}"


def reason(model: Namespace, step: Step, finding: Finding, expected: float, typed: Mapping[str, float]) -> str:
    if math.isnan(expected):
        return f"{named(step.key)} has no solution for these inputs, so no number is right."
    value, right = typed[step.key], step.text(expected)
    if finding.verdict == "correct":
        if finding.reached is not None:
            return f"It differs from {right} only because earlier values were rounded."
        coarse = abs(value - expected) > TOLERANCE * abs(expected)
        return f"It agrees with {right}{' to the digits you gave' if coarse else ''}."
    short = finding.verdict == "shortcut" and finding.reached is not None
    difference = "" if step.names else _difference(finding.reached or 0 if short else value, expected)
    comparison = f"; {'the shortcut' if short else 'yours'} is {difference}" if difference else ""
    return f"{_explanation(model, step, finding, typed)} Expected {right}{comparison}."


def in_keys(text: str) -> str:
    """As plain text, with each quantity under the key that the reader types."""
    text = text.replace("⟨", "").replace("⟩", "")
    return re.sub(r"\$[^$]*\$", lambda maths: plain(maths[0]), text) if "$" in text else text
