"""How often the checker names a planted slip, how often it gives a random number a cause, and how fast it is."""

import math
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from _planted_slips import Plant, by_hand, choose, plants, work

import concretebook as cb
from concretebook.authoring import Calculator
from concretebook.core.checker import Verdict, check_values

CASES, PLANTS, GUESSES = 3, 20, 12  # cases for each calculator; slips and random numbers for each case
#: A slip that moves a value less than this can pass for rounding.
VISIBLE = 0.03
#: The figures that a reader keeps from step to step: always three, always four, all, or now one and now another.
HABITS = ([3], [4], [17], [3, 4, 17])
ROWS = 10_000


@dataclass(frozen=True)
class Attempt:
    calculator: str
    key: str
    verdict: Verdict
    plant: Plant | None = None
    #: Whether the reader left out the step in which the slip first shows.
    hidden: bool = False

    @property
    def named(self) -> bool:
        plant = self.plant
        return plant is not None and any(
            all(re.search(pattern, suspect.cause.text) for pattern in plant.words)
            and (plant.step is None or suspect.step in (None, plant.step) or plant.kind == "unit")
            for suspect in self.verdict.suspects
        )


def cases(calculator: Calculator, draw: random.Random) -> Iterator[dict[str, float]]:
    """The defaults, then the presets with their main inputs changed to other numbers of three figures."""
    yield calculator().single_case("A benchmark")
    for _ in range(0 if calculator.procedure else 20):
        inputs = dict(draw.choice([{}, *calculator.presets.values()]))
        for key in calculator.main_inputs:
            item = calculator.inputs[key]
            if item.options:
                inputs[key] = draw.choice(list(item.options))
            elif not item.whole:
                inputs[key] = float(f"{item.read(inputs.get(key, item.default)) * draw.uniform(0.75, 1.25):.3g}")
        try:
            yield calculator(**inputs).single_case("A benchmark")
        except cb.InputError:
            continue


def _written(value: float, draw: random.Random) -> str:
    return f"{value:.{draw.choice([2, 2, 2, 3])}e}"


def _planted(calculator: Calculator, exact: dict[str, float], draw: random.Random) -> Iterator[Attempt]:
    possible = plants(calculator, exact)
    for _ in range(5 * PLANTS if possible else 0):
        plant = choose(possible, draw)
        found = work(calculator, exact, plant, partial(draw.choice, draw.choice(HABITS)))
        found = {
            key: x for key, x in found.items() if math.isfinite(x + exact[key]) and not calculator.steps[key].names
        }
        moved = [key for key, value in found.items() if abs(value - exact[key]) > VISIBLE * abs(exact[key]) + 1e-12]
        unrounded = work(calculator, exact, plant, lambda: 17)
        touched = [key for key in found if not math.isclose(unrounded[key], exact[key], abs_tol=1e-12)]
        if not moved or moved[:1] != touched[:1] or (found[moved[0]] == 0 and plant.kind != "branch"):
            continue
        later = [key for key in moved[1:] if key in calculator.main_outputs and key in touched and found[key]]
        style = draw.choice(["every step", "that step", "a later result"] if later else ["every step", "that step"])
        key = draw.choice(later) if style == "a later result" else moved[0]
        keys = list(found)[: list(found).index(key) + 1] if style == "every step" else [key]
        report = check_values(calculator, exact, {other: _written(found[other], draw) for other in keys})
        yield Attempt(calculator.id, key, report[key], plant, hidden=key != moved[0])


def _guessed(calculator: Calculator, exact: dict[str, float], draw: random.Random) -> Iterator[Attempt]:
    """Numbers that are 5 % to five times off, where most slips land too."""
    keys = [key for key in by_hand(calculator) if abs(exact[key]) > 1e-12 and not calculator.steps[key].names]
    for _ in range(GUESSES if keys else 0):
        key = draw.choice(keys)
        factor = math.exp(draw.choice([-1, 1]) * draw.uniform(math.log(1.05), math.log(5)))
        report = check_values(calculator, exact, {key: _written(exact[key] * factor, draw)})
        yield Attempt(calculator.id, key, report[key])


def sound_steps(id: str, seed: int = 0) -> Iterator[Attempt]:
    """Steps with no slip of their own: in a rounded calculation, and after a wrong value that the reader gives."""
    calculator, draw = cb.calculator(id), random.Random(f"{id} sound {seed}")
    for _, exact in zip(range(CASES), cases(calculator, draw), strict=False):
        numbers = [key for key in by_hand(calculator) if abs(exact[key]) > 1e-12 and not calculator.steps[key].names]
        for habit in HABITS if numbers else ():
            spoilt = draw.choice(numbers)
            slip = Plant("any", (), spoilt, f"1.23 * ({by_hand(calculator)[spoilt]})")
            for plant in (Plant("none", ()), slip):
                found = work(calculator, exact, plant, partial(draw.choice, habit))
                share = draw.choice([1, 0.3])
                keys = [key for key in found if math.isfinite(found[key]) and (key == spoilt or draw.random() < share)]
                report = check_values(calculator, exact, {key: _written(found[key], draw) for key in keys})
                yield from (Attempt(id, key, report[key], plant) for key in keys if key != plant.step)


def attempts(id: str, seed: int = 0) -> Iterator[Attempt]:
    calculator, draw = cb.calculator(id), random.Random(f"{id} {seed}")
    for _, exact in zip(range(CASES), cases(calculator, draw), strict=False):
        yield from (attempt for _, attempt in zip(range(PLANTS), _planted(calculator, exact, draw), strict=False))
        yield from _guessed(calculator, exact, draw)


def _seconds_for_a_class() -> float:
    """Half of the rows hold a slip that carries through, and a fifth end on a random number."""
    draw, chord = random.Random(0), cb.calculator("tension-chord")
    inputs = {
        key: [round(draw.uniform(*ends), 4) for _ in range(ROWS)]
        for key, ends in {"rho": (0.012, 0.03), "d_s": (10, 30), "sigma_sr": (300, 430)}.items()
    }
    result = chord(**inputs)
    lines = ["rho,d_s,sigma_sr,sigma_sr0,s_r0,eps_sm,w_r"]
    for row, (*given, stress, spacing, strain, width) in enumerate(
        zip(*inputs.values(), result.sigma_sr0, result.s_r0, result.eps_sm, result.w_r, strict=True)
    ):
        slip, guess = draw.choice([1, 1, 0.5, 2]), draw.uniform(0.3, 3) if row % 5 == 0 else 1
        answers = (stress, spacing * slip, strain, width * slip * guess)
        lines.append(",".join([*map(str, given), *(f"{answer:.2e}" for answer in answers)]))
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "class.csv")
        table.write_text("\n".join(lines), encoding="utf-8")
        command = [sys.executable, "-m", "concretebook", "check", "tension-chord", "--table", str(table)]
        start = time.perf_counter()
        done = subprocess.run(command, capture_output=True, check=False)
        seconds = time.perf_counter() - start
    if (done.returncode, done.stdout.count(b"\n")) != (1, ROWS + 1):
        raise RuntimeError(f"the table gave status {done.returncode}: {done.stderr.decode(errors='replace')}")
    return seconds


def _share(flags: list[bool]) -> str:
    return f"{100 * sum(flags) / len(flags):.1f} % of {len(flags)}"


def measure() -> list[tuple[str, str, str, str, bool]]:
    found = [attempt for id in cb.calculators() for attempt in attempts(id)]
    named = [attempt.named for attempt in found if attempt.plant]
    hidden = [attempt.named for attempt in found if attempt.hidden]
    guesses = [attempt.verdict for attempt in found if not attempt.plant]
    invented = [bool(verdict.suspects) or verdict.verdict != "wrong" for verdict in guesses]
    sound = [attempt for id in cb.calculators() for attempt in sound_steps(id)]
    rounded = [attempt.verdict.verdict != "correct" for attempt in sound if attempt.plant == Plant("none", ())]
    blamed = [attempt.verdict.verdict == "wrong" for attempt in sound if attempt.plant != Plant("none", ())]
    seconds = _seconds_for_a_class()
    return [
        (
            f"Planted slips that are named, in {len(cb.calculators())} calculators",
            _share(named),
            f"{_share(hidden)} where the faulty step is not given",
            "at least 95 %",
            sum(named) >= 0.95 * len(named),
        ),
        (
            "Random wrong numbers that are given a cause",
            _share(invented),
            "5 % to five times off",
            "under 10 %",
            sum(invented) < 0.1 * len(invented),
        ),
        (
            "Rounded steps with no slip that are not called correct",
            _share(rounded),
            f"{_share(blamed)} called wrong after an earlier wrong value",
            "under 1 % each",
            sum(rounded) < 0.01 * len(rounded) and sum(blamed) < 0.01 * len(blamed),
        ),
        (
            "Checking 10,000 rows of four answers",
            f"{seconds:.2f} s",
            "over half of them wrong",
            "under 5 s",
            seconds < 5,
        ),
    ]


if __name__ == "__main__":
    for *texts, met in measure():
        print(*texts, "met" if met else "MISSED", sep=" | ")
