"""Redo the way to one step as a reader might have gone it, for many trials and many cases at once.

`src/web/checker/chain.ts` does the same for one case.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .causes import is_number
from .rules import ANY_BRANCH, Rules, StepRules

#: Values in N, mm and MPa, one for each case. The reader's own are NaN where a case gives none.
Columns = Mapping[str, Any]
#: The form in which some steps are worked; the others take their first.
Way = Mapping[str, int]
Edit = Callable[[Any], Any]

#: "Properly rounded" means to this many significant figures.
FIGURES = 3
_MOST_SHORTCUT_SETS, _MOST_FORM_SETS = 24, 8


@dataclass(frozen=True)
class Trial:
    #: What becomes of some values before later formulas use them.
    edits: Mapping[str, Edit] = field(default_factory=dict)
    #: The edits act only in the formula of the last step.
    local: bool = False
    #: A step, and the number of the slip that is made in it.
    slip: tuple[str, int] | None = None


def rounded(value: Any, figures: int = FIGURES) -> Any:
    place = 10.0 ** (np.floor(np.log10(np.abs(value) + 1e-300)) - (figures - 1))
    return np.copysign(np.floor(np.abs(value) / place + 0.5 + 1e-9) * place, value)


def _distances(rules: Rules, target: str, stop_at: Collection[str] = ()) -> dict[str, int]:
    """How many steps lie between the target and each value that it rests on."""
    distances = {target: 0}
    for step in reversed(rules.steps.values()):
        if step.key in distances and step.key not in stop_at:
            for key in step.uses:
                distances[key] = min(distances.get(key, len(rules.steps)), distances[step.key] + 1)
    return distances


def _combinations(options: Sequence[tuple[str, int]], most: int) -> list[Way]:
    """The smallest sets of options that name no step twice."""
    found: list[Way] = [{}]
    for key, form in options:
        found = sorted([*found, *({**way, key: form} for way in found if key not in way)], key=len)[:most]
    return found


class Chain:
    """The steps up to `target`. Those behind a value that every case `gives` cannot matter, and are left out."""

    def __init__(self, rules: Rules, target: str, gives: Collection[str] = ()) -> None:
        self.rules, self.target = rules, rules.steps[target]
        self.distances = _distances(rules, target)
        reached = _distances(rules, target, gives)
        self.keys = [key for key in self.target.known if key in reached and key != target]
        self.steps = [step for key, step in rules.steps.items() if key in reached and key not in gives]
        self.numbers = [key for key in self.keys if is_number(rules.model.quantities[key])]

    def ways(self) -> tuple[list[Way], list[Way]]:
        """The ways that are exact, and those that take shortcuts."""
        forms = [
            (key, index, bool(form.shortcut))
            for key, step in self.rules.steps.items()
            if key in self.distances
            for index, form in enumerate(step.forms)
            if index
        ]
        exact = _combinations([(key, index) for key, index, short in forms if not short], _MOST_FORM_SETS)
        shortcuts = _combinations([(key, index) for key, index, short in forms if short], _MOST_SHORTCUT_SETS)[1:]
        mixed = [{**way, **short} for short in shortcuts for way in exact if not way.keys() & short.keys()]
        worked = {step.key for step in self.steps}
        return [way for way in exact if way.keys() <= worked], [way for way in mixed if way.keys() <= worked]

    def run(
        self, exact: Columns, own: Columns, way: Way, trials: Sequence[Trial] = (Trial(),), figures: int = 0
    ) -> Any:
        """The target for each trial and each case. The first trial must change nothing.

        The reader's `own` values replace the computed ones. The others are rounded on the way, if `figures` is given.
        """
        shape = (len(trials), len(exact[self.target.key]))
        edits: dict[tuple[str, bool], list[tuple[int, Edit]]] = {}
        slips: dict[str, list[tuple[int, int]]] = {}
        for index, trial in enumerate(trials):
            for key, edit in trial.edits.items():
                edits.setdefault((key, trial.local), []).append((index, edit))
            if trial.slip:
                slips.setdefault(trial.slip[0], []).append((index, trial.slip[1]))

        def edited(key: str, value: Any, local: bool) -> Any:
            if (key, local) in edits:
                value = np.array(np.broadcast_to(value, shape))
                for index, edit in edits[key, local]:
                    value[index] = edit(value[index])
            return value

        values = dict(exact) | {key: np.where(np.isnan(typed), exact[key], typed) for key, typed in own.items()}
        worked = {step.key: step for step in self.steps}
        for key in self.keys:
            value = values[key]
            if key in worked:
                value = _work(worked[key], values | {key: exact[key]}, way, slips.get(key), shape)
                value = rounded(value, figures) if figures else value
                value = np.where(np.isnan(own[key]), value, own[key]) if key in own else value
            values[key] = edited(key, value, False)
        values |= {key: edited(key, values[key], True) for key in self.target.uses}
        return np.broadcast_to(_work(self.target, values, way, slips.get(self.target.key), shape), shape)


def _work(step: StepRules, values: Columns, way: Way, slips: list[tuple[int, int]] | None, shape: Any) -> Any:
    value = np.asarray(step.program(way.get(step.key, 0))(values)[0], float)
    if slips:
        branch, *altered = step.slip_program({key: x[0] if np.ndim(x) == 2 else x for key, x in values.items()})
        value = np.array(np.broadcast_to(value, shape))
        for index, number in slips:
            wanted = step.slips[number].branch
            np.copyto(value[index], altered[number], where=wanted == ANY_BRANCH or branch == wanted)
    return value


def select(columns: Columns, rows: Any) -> dict[str, Any]:
    return {key: column[rows] for key, column in columns.items()}


def in_blocks(chain: Chain, rows: Any, trials: int) -> list[Any]:
    """The rows in runs whose arrays stay small. Operators add axes, so theirs are shorter."""
    cost = max((step.cost for step in chain.steps if not step.held), default=1)
    size = max(60_000 // (trials * cost), 1)
    return [rows[start : start + size] for start in range(0, len(rows), size)]
