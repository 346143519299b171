"""For every calculator: right answers pass, and the page gives the verdicts and reasons that Python gives."""

import gzip
import math
import random

import numpy as np
import pytest
from support.samples import accepted_results

import concretebook as cb
from concretebook.core.checker.chain import Chain, Trial
from concretebook.core.checker.diagnosis import suspects
from concretebook.core.checker.rules import rules_of
from concretebook.core.entered import joined
from concretebook.core.reading import read_text
from concretebook.core.text import html
from concretebook.views.checker_spec import checker_spec
from concretebook.views.page import script_json
from concretebook.views.spec import model_spec

every_calculator = pytest.mark.parametrize("id", cb.calculators())
SHEETS = 10
ON_THE_PAGE = """new concretebook.Checker({model}, {values}, {answers}).verdicts().map(
    (found) => [found.key, found.verdict, [found.explanation, found.expectation].filter(Boolean).join(" ")])"""


def answer_sheet(result, draw):
    """Some steps as they come out after one slip or shortcut, with a stray number now and then."""
    calculator, values = joined(result)
    rules = rules_of(calculator)
    exact = {key: value.reshape(1) for key, value in values.items()}
    solved = [key for key in calculator.outputs if key not in result.unsolved]
    last = Chain(rules, draw.choice(solved))
    trial = draw.choice([suspect.trial for suspect in suspects(last) if suspect.trial] or [Trial()])
    way = draw.choice(draw.choice([ways for ways in last.ways() if ways]))
    trial = Trial() if way and draw.random() < 0.7 else trial
    earlier = [key for key in solved if key in last.keys]
    sheet = {}
    for key in [*draw.sample(earlier, min(len(earlier), draw.randrange(4))), last.target.key]:
        value = Chain(rules, key).run(exact, {}, way, [Trial(), trial], draw.choice([0, 3]))[1, 0]
        if not math.isfinite(value) or draw.random() < 0.2:
            value = float(values[key]) * draw.choice([1.013, 1000, draw.uniform(0.3, 3)])
        sheet[key] = read_text(f"{value:.{draw.choice([1, 2, 2, 3])}e}", key, calculator.outputs[key].unit)
    return sheet


@every_calculator
def test_the_results_to_three_figures_are_correct(id):
    for result in accepted_results(id)[:6]:
        answers = {key: f"{value:.2e}" for key, value in result.outputs.items() if value is not None}
        assert {key: found for key, found in result.check(**answers).items() if found.verdict != "correct"} == {}


def assert_same_verdicts(engine, result, draw, model="model", values="outcome.values"):
    with np.errstate(all="ignore"):
        sheet = answer_sheet(result, draw)
    answers = {key: {"value": item.value, "resolution": item.resolution} for key, item in sheet.items()}
    script = ON_THE_PAGE.format(model=model, values=values, answers=script_json(answers))
    expected = [[key, found.verdict, html(found.marked_reason)] for key, found in result.check(**sheet).items()]
    assert engine.on_outcome(result.calculator, result.inputs, script) == expected


@every_calculator
def test_the_page_agrees_with_python(id, engine):
    draw, results = random.Random(id), accepted_results(id)
    for _ in range(SHEETS):
        assert_same_verdicts(engine, draw.choice(results), draw)


@pytest.mark.parametrize("id", [id for id in cb.calculators() if cb.calculator(id).alternatives])
def test_the_page_agrees_with_python_on_a_member_as_drawn(id, engine):
    calculator, draw = cb.calculator(id), random.Random(id)
    preludes = model_spec(calculator)["preludes"]
    assert preludes
    for used in preludes:
        keys = [key for position in used.split(",") for key in calculator.alternatives[int(position)].own_inputs]
        result = calculator(**{key: calculator.accepted_inputs[key].default for key in keys})
        prelude = f"new concretebook.Model(model.spec.preludes['{used}'])"
        values = f"{{...{prelude}.evaluate(outcome.values).values, ...outcome.values}}"
        for _ in range(SHEETS):
            assert_same_verdicts(engine, result, draw, f"model.after({prelude})", values)


@every_calculator
def test_the_page_carries_little(id):
    """The rules grow with the number of steps, and no faster."""
    calculator = cb.calculator(id)
    size = len(gzip.compress(script_json(checker_spec(calculator)).encode()))
    assert size < max(6000, 300 * len(calculator.outputs))
