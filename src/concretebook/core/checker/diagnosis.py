"""Name the slips that reproduce a wrong number, unless chance would do as well.

`src/web/checker/diagnosis.ts` does the same for one case.
"""

import math
from dataclasses import dataclass
from functools import partial
from operator import mul
from typing import Any

import numpy as np

from .causes import EARLIER, Cause
from .chain import FIGURES, Chain, Columns, Trial, Way, in_blocks, select
from .matching import SLACK, TOLERANCE, cleaned

MOST_CAUSES, MOST_UNITS = 4, 2
_UNITS = ("unit", "metres", "rare unit")
#: A slip is named only if the likelier ones cover no more than this share of the numbers within a factor of two:
#: first for a match to the digits typed, then for one within 1 %.
CHANCE_IF_CLOSE, CHANCE_IF_NEAR = 0.11, 0.02
#: A number with one digit is held to what a second digit would tell.
COARSEST = 0.05
_MODERATE = 3
_NEIGHBOURHOOD = math.log(2)


@dataclass(frozen=True)
class Suspect:
    """A slip, and where it was made: in a step, or with a value that is used all along the way."""

    cause: Cause
    step: str | None
    rank: int
    trial: Trial | None = None
    #: For a slip that scales the result itself.
    factor: float = 1.0


def suspects(chain: Chain) -> list[Suspect]:
    """The likeliest first."""
    target = chain.target
    found = [Suspect(cause, target.key, cause.rank, factor=factor) for cause, factor in target.result_factors]
    for scaling in chain.rules.scalings:
        edits = {key: partial(mul, factor) for key, factor in scaling.factors.items() if key in chain.distances}
        if len(edits) >= min(len(scaling.factors), 2) and target.key not in edits and edits.keys() & set(chain.keys):
            rank = scaling.cause.rank + 2 * (min(chain.distances[key] for key in edits) - 1)
            found.append(Suspect(scaling.cause, None, rank, Trial(edits)))
            if edits.keys() & set(target.uses):
                found.append(Suspect(scaling.cause, target.key, rank + 1, Trial(edits, local=True)))
    for step in reversed(chain.steps):
        remoteness = chain.distances[step.key] and chain.distances[step.key] + EARLIER
        for number, slip in enumerate(step.slips):
            found.append(Suspect(slip.cause, step.key, slip.cause.rank + remoteness, Trial(slip=(step.key, number))))
    return sorted(found, key=lambda suspect: suspect.rank)


def diagnose(
    chain: Chain, exact: Columns, written: Columns, carried: Columns, typed: Any, resolution: Any
) -> list[list[Suspect]]:
    """The slips behind each of `typed`. Earlier values were used either as `written`, or unrounded, as `carried`."""
    lineup = chain.rules.model.once(
        ("suspects", chain.target.key, *(s.key for s in chain.steps)), partial(suspects, chain)
    )
    trials = [Trial(), *(suspect.trial for suspect in lineup if suspect.trial)]
    places = np.cumsum([bool(suspect.trial) for suspect in lineup]) * [bool(suspect.trial) for suspect in lineup]
    factors = np.array([suspect.factor for suspect in lineup])[:, None]
    second_forms = {step.key: 1 for step in chain.steps if len(step.forms) > 1 and not step.forms[1].shortcut}
    ways: list[Way] = [{}, second_forms] if second_forms else [{}]
    habits = [(carried, 0), (written, FIGURES)]
    # Degrees that are taken for radians make the fourth figure of an angle count.
    if any(step.step.unit.angle for key, step in chain.rules.steps.items() if chain.distances.get(key)):
        habits.append((written, FIGURES + 1))
    explains_zero = np.array([suspect.cause.kind in ("declared", "branch") for suspect in lineup])[:, None]
    found: list[list[Suspect]] = []
    for rows in in_blocks(chain, np.arange(len(typed)), len(trials)):
        results = []
        for way in ways:
            for own, figures in habits:
                values = chain.run(select(exact, rows), select(own, rows), way, trials, figures)
                altered = values[places] * factors
                results.append(np.where(np.abs(altered - values[0]) <= SLACK * np.abs(values[0]), np.nan, altered))
        candidates = np.stack(results, axis=1)
        fits = _fits(candidates, typed[rows], resolution[rows])
        for row in np.flatnonzero(typed[rows] == 0).tolist():
            zeros = cleaned(candidates[:, :, row], chain.target.step.unit.factor) == 0
            fits[:, row] = (zeros & explains_zero).any(axis=1)
        block: list[list[Suspect]] = [[] for _ in rows]
        for row, index in np.argwhere(fits.T).tolist():
            block[row].append(lineup[index])
        found += map(_best_few, block, (typed[rows] / exact[chain.target.key][rows]).tolist())
    return found


def _best_few(fitting: list[Suspect], ratio: float) -> list[Suspect]:
    named: list[Suspect] = []
    for suspect in fitting:
        if _adds_to(named, suspect):
            named.append(suspect)
    if 1 / _MODERATE < ratio < _MODERATE:  # a wrong unit then only makes a term vanish, as many other slips do
        others = [suspect for suspect in named if suspect.cause.kind not in _UNITS]
        named = others[: MOST_CAUSES - 1] + [s for s in named if s.cause.kind in _UNITS] + others[MOST_CAUSES - 1 :]
    return named[:MOST_CAUSES]


def _adds_to(named: list[Suspect], suspect: Suspect) -> bool:
    """A slip made throughout covers the same slip in one step, and a list of units leaves room for other ideas."""
    if any(other.cause.text == suspect.cause.text and other.step in (None, suspect.step) for other in named):
        return False
    return suspect.cause.kind not in _UNITS or sum(other.cause.kind in _UNITS for other in named) < MOST_UNITS


def _fits(candidates: Any, typed: Any, resolution: Any) -> Any:
    """For each suspect and each case, whether the suspect is to be named. Each suspect has several candidate values."""
    ratios = candidates / typed
    misses = np.fmin.reduce(np.abs(ratios - 1), axis=1)
    close = np.minimum(resolution / 2 / np.abs(typed), COARSEST) + SLACK
    fits = np.zeros(misses.shape, bool)
    for reach, chance in ((close, CHANCE_IF_CLOSE), (np.maximum(close, TOLERANCE), CHANCE_IF_NEAR)):
        matches = misses <= reach
        rows = np.flatnonzero(matches.any(axis=0) & ~fits.any(axis=0))
        if len(rows):
            first = matches[:, rows].argmax(axis=0)
            rows = rows[_covered(ratios[: first.max(), :, rows], first, reach[rows]) <= chance]
            fits[:, rows] = matches[:, rows]
    return fits


def _covered(ratios: Any, first: Any, reach: Any) -> Any:
    """The share of the neighbourhood that the suspects before the `first` match would have matched."""
    offsets = np.log(ratios)
    counts = (np.abs(offsets) < _NEIGHBOURHOOD) & (np.arange(len(ratios))[:, None, None] < first)
    rows = np.nonzero(counts)[2]
    cells = np.floor(offsets[counts] / (2 * reach[rows])).astype(int)
    span = math.ceil(_NEIGHBOURHOOD / (2 * SLACK)) + 1
    taken = np.zeros((len(first), 2 * span), bool)
    taken[rows, cells + span] = True
    return taken.sum(axis=1) * reach / _NEIGHBOURHOOD
