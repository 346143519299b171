"""The verdicts on the answers of many cases at once. `src/web/checker/judging.ts` does the same for one case."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from operator import add
from typing import Any

import numpy as np

from .chain import Chain, Columns, Edit, Trial, Way, in_blocks, rounded, select
from .diagnosis import COARSEST, Suspect, diagnose
from .matching import SLACK, agrees, cleaned, lies_between
from .rules import Rules

#: Rounding that moves a value by more than this share has changed a branch, and the values in between are no answers.
_JUMP = 0.2
#: Along a second form or a shortcut, rounding is retraced only for an answer that is this near.
_NEAR = 0.1
_NO_EFFECT = 1e-6


@dataclass(frozen=True)
class Finding:
    """A verdict before it is put into words."""

    verdict: str
    #: The value that the reader's way gives, where it is not the expected one.
    reached: float | None = None
    shortcuts: tuple[str, ...] = ()
    #: The reader's earlier wrong values that carry through.
    because: tuple[str, ...] = ()
    suspects: tuple[Suspect, ...] = ()


_CORRECT, _WRONG = Finding("correct"), Finding("wrong")


class Judge:
    """`typed` and `resolution` have a column for each key that some case answers, with NaN for the other cases."""

    def __init__(self, rules: Rules, exact: Columns, typed: Columns, resolution: Columns) -> None:
        self.rules, self.exact, self.typed, self.resolution = rules, exact, typed, resolution
        self.findings: dict[str, dict[int, Finding]] = {}
        #: For each key that has been judged: the cases where it is correct, and those where it is wrong or follows.
        self._correct: dict[str, Any] = {}
        self._failed: dict[str, Any] = {}

    def judge(self) -> dict[str, dict[int, Finding]]:
        with np.errstate(all="ignore"):
            for key in self.rules.steps:
                if key in self.typed:
                    found = self.findings[key] = self._judge(key)
                    verdicts = np.array([found.get(row, _CORRECT).verdict for row in range(len(self.typed[key]))])
                    self._correct[key] = verdicts == "correct"
                    self._failed[key] = (verdicts == "wrong") | (verdicts == "follows")
        return self.findings

    def _agrees(self, key: str, rows: Any, value: Any) -> Any:
        step, typed = self.rules.model.outputs[key], self.typed[key][rows]
        return typed == value if step.names else agrees(typed, self.resolution[key][rows], value)

    def _judge(self, key: str) -> dict[int, Finding]:
        step = self.rules.model.outputs[key]
        rows = np.flatnonzero(~np.isnan(self.typed[key]))
        expected = cleaned(self.exact[key][rows], step.unit.factor)
        direct = self._agrees(key, rows, expected)
        found = dict.fromkeys(rows.tolist(), _WRONG) | dict.fromkeys(rows[direct].tolist(), _CORRECT)
        rows = rows[~direct & ~np.isnan(expected)]
        if not len(rows):
            return found
        afresh = Chain(self.rules, key)
        own = {other: self.typed[other] for other in self.findings if other in afresh.distances}
        chain = Chain(self.rules, key, [other for other in own if not np.isnan(own[other][rows]).any()])
        routes: list[tuple[Chain, Columns]] = [(chain, own), (afresh, {})] if own else [(afresh, {})]
        for with_shortcuts in (False, True):
            for route, values in routes:
                for way in route.ways()[with_shortcuts]:
                    retraced = dict(self._retrace(route, values, way, rows))
                    found |= retraced
                    rows = rows[~np.isin(rows, list(retraced))] if retraced else rows
                    if not len(rows):
                        return found
        if not step.names:
            carried = {
                other: np.where(self._correct[other] & ~np.isnan(column), self.exact[other], column)
                for other, column in own.items()
            }
            exact, written, unrounded = (select(values, rows) for values in (self.exact, own, carried))
            named = diagnose(chain, exact, written, unrounded, self.typed[key][rows], self.resolution[key][rows])
            for row, suspects in zip(rows.tolist(), named, strict=True):
                found[row] = Finding("wrong", suspects=tuple(suspects))
            # An earlier wrong value may have been miscopied only, and never used.
            misled = [row for row in rows.tolist() if any(self._failed[other][row] for other in own)]
            if left := [row for row in misled if not found[row].suspects]:
                named = diagnose(
                    afresh, select(self.exact, left), {}, {}, self.typed[key][left], self.resolution[key][left]
                )
                for row, suspects in zip(left, named, strict=True):
                    found[row] = Finding("wrong", suspects=tuple(item for item in suspects if item.step == key))
        return found

    def _retrace(self, chain: Chain, own: Columns, way: Way, rows: Any) -> Iterator[tuple[int, Finding]]:
        """The findings for the cases whose answer comes out along this way."""
        key, step = chain.target.key, chain.target.step
        words = {other: self.rules.steps[other].forms[form].shortcut for other, form in way.items()}
        shortcuts = {other: text for other, text in words.items() if text}
        for block in in_blocks(chain, rows, 4):
            exact, given = select(self.exact, block), select(own, block)
            reached = cleaned(chain.run(exact, given, way)[0], step.unit.factor)
            plainly = self._agrees(key, block, reached)
            near = (np.abs(self.typed[key][block] - reached) <= _NEAR * np.abs(reached)) | (not way)
            for other in shortcuts if (plainly | near).any() else ():
                without = chain.run(exact, given, {**way, other: 0})[0]
                matters = ~(np.abs(without - reached) <= _NO_EFFECT * np.abs(reached))
                plainly, near = plainly & matters, near & matters
            by_rounding = np.zeros(len(block), bool)
            for part in in_blocks(chain, np.flatnonzero(near), len(chain.numbers) + 3 * len(own) + 3):
                by_rounding[part] = self._within_rounding(chain, own, way, block[part])
            for part in in_blocks(chain, np.flatnonzero(plainly | by_rounding), len(own) + 1):
                sources = self._sources(chain, own, way, block[part])
                for index, row, used in zip(part.tolist(), block[part].tolist(), sources, strict=True):
                    earlier = {other: self.findings[other][row] for other in used}
                    taken = (*(text for finding in earlier.values() for text in finding.shortcuts), *shortcuts.values())
                    because = tuple(other for other in used if self._failed[other][row])
                    if because or taken:
                        verdict = "follows" if because else "shortcut"
                        yield row, Finding(verdict, float(reached[index]), tuple(dict.fromkeys(taken)), because)
                    elif by_rounding[index] and cleaned(self.exact[key][row], step.unit.factor) != 0:
                        yield row, Finding("correct", float(reached[index]))

    def _within_rounding(self, chain: Chain, own: Columns, way: Way, rows: Any) -> Any:
        """Whether rounding any of the earlier values, or carrying more digits than were written, gives the answer."""
        key = chain.target.key
        given = select(own, rows)

        def rounding(other: str) -> Edit:
            return (lambda x: np.where(np.isnan(given[other]), rounded(x), x)) if other in own else rounded

        def unrounding(other: str) -> Edit:
            return _replacing(self._correct[other][rows] & ~np.isnan(given[other]), self.exact[other][rows])

        singly = [Trial({other: rounding(other)}) for other in chain.numbers]
        for other in (other for other in chain.numbers if other in own):
            play = np.minimum(self.resolution[other][rows] / 2, COARSEST * np.abs(given[other]))
            play = np.where(self._correct[other][rows], 0.0, play)
            singly += [Trial({other: edit}) for edit in (unrounding(other), partial(add, play), partial(add, -play))]
        together = [
            Trial({other: rounding(other) for other in chain.numbers if inputs or other in self.rules.steps})
            for inputs in (False, True)
        ]
        values = chain.run(select(self.exact, rows), given, way, [Trial(), *singly, *together])
        typed, resolution = self.typed[key][rows], self.resolution[key][rows]
        if chain.target.step.names:
            return (values == typed).any(axis=0)
        effects = values[1 : len(singly) + 1] - values[0]
        effects = np.where(np.abs(effects) <= _JUMP * np.abs(values[0]), effects, 0.0)
        low, high = (values[0] + side(effects, 0).sum(axis=0) for side in (np.minimum, np.maximum))
        return lies_between(typed, resolution, low, high) | lies_between(typed, resolution, values, values).any(axis=0)

    def _sources(self, chain: Chain, own: Columns, way: Way, rows: Any) -> list[list[str]]:
        """For each case, the reader's earlier values that are not correct and that move this step."""
        keys = [key for key in chain.keys if key in own and not self._correct[key][rows].all()]
        if not keys:
            return [[]] * len(rows)

        def corrected(some: list[str]) -> Trial:
            return Trial({key: _replacing(~self._correct[key][rows], self.exact[key][rows]) for key in some})

        trials = [Trial(), *(corrected([key]) for key in keys), corrected(keys)]
        values = chain.run(select(self.exact, rows), select(own, rows), way, trials)
        moves = ~(np.abs(values[1:] - values[0]) <= SLACK * np.abs(values[0]))
        # Where no value moves the step alone but all do together, as under a minimum, they share the blame.
        jointly = moves[-1] & ~moves[:-1].any(axis=0)
        blamed = (moves[:-1] | jointly) & np.array([~self._correct[key][rows] for key in keys])
        return [[key for key, flag in zip(keys, flags, strict=True) if flag] for flags in blamed.T.tolist()]


def _replacing(where: Any, by: Any) -> Edit:
    return lambda value: np.where(where, by, value)
