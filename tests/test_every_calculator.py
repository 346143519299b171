"""What every calculator is held to. A new one needs no line here."""

import html
import math
import re

import numpy as np
import pytest
import sympy as sp
from support import pocket_calculator
from support.engine import numbers
from support.samples import accepted_results, random_cases, slider_ends

import concretebook as cb
from concretebook.core import dimensions
from concretebook.core.codegen import numpy_program
from concretebook.core.evaluation import NO_SOLUTION
from concretebook.core.scene import scene
from concretebook.core.working import layout_of
from concretebook.data import cases
from concretebook.views.plot import svg
from concretebook.views.widget import STATIC

pytestmark = pytest.mark.parametrize("id", cb.calculators())


def agreement(calculator):
    return 1e-6 if calculator.iterative else 1e-9


def floors(id):
    """A result that cancels to nearly nothing is compared on the scale that it usually has."""
    outputs = [result.outputs for result in accepted_results(id)]
    return {key: 1e-3 * np.median([abs(row[key] or 0) for row in outputs]) + 1e-9 for key in outputs[0]}


def assert_same(got, expected, tolerance, floor, where):
    if expected is None or got is None or math.isnan(got):
        assert (got is None or math.isnan(got)) and expected is None, where
    else:
        assert abs(got - expected) <= tolerance * max(abs(expected), floor), where


def test_reference_cases(id):
    assert cases(id)
    for case in cases(id):
        result = cb.calculator(id)(**case["inputs"])
        for key, expected in case["expect"].items():
            assert abs(result[key] - expected) <= case.get("atol", 0) + case["rtol"] * abs(expected), (
                key,
                result[key],
                case,
            )


def test_is_complete(id):
    calculator = cb.calculator(id)
    assert calculator.id == id
    assert calculator.summary and calculator.figures and calculator.presets
    assert 2 <= len(calculator.main_inputs) <= 6
    assert 1 <= len(calculator.main_outputs) <= 6
    assert all(step.source for step in calculator.outputs.values())
    assert all(item.why for item in calculator.inputs.values() if not item.options)
    symbols = [item.symbol for item in calculator.quantities.values() if item.symbol]
    assert len(set(symbols)) == len(symbols), "two quantities share a symbol"
    assert not calculator().unsolved


def test_sliders_hold_the_default_and_stay_valid(id):
    calculator = cb.calculator(id)
    for key, (low, high) in slider_ends(calculator).items():
        item = calculator.inputs[key]
        assert low <= item.default <= high and low < high, key
        assert item.accepts(low) and item.accepts(high), key


def test_scalar_equals_array(id):
    calculator, drawn, floor = cb.calculator(id), random_cases(id), floors(id)
    batch = calculator.each({key: [inputs[key] for inputs, _ in drawn] for key in calculator.inputs})
    for row, (inputs, result) in enumerate(drawn):
        if isinstance(result, cb.InputError):
            assert str(batch.errors[row]) == str(result)
            continue
        assert batch.errors[row] is None
        assert batch.warnings[row] == result.warnings
        for key, value in result.outputs.items():
            assert_same(batch.outputs[key][row], value, agreement(calculator), floor[key], (key, inputs))


def test_javascript_equals_numpy(id, engine):
    calculator, floor = cb.calculator(id), floors(id)
    for inputs, result in random_cases(id):
        outcome = engine.on_outcome(calculator, inputs)
        if isinstance(result, cb.InputError):
            assert outcome["refusal"]["key"] == result.key
            continue
        assert "refusal" not in outcome
        assert len(outcome["warnings"]) == len(result.warnings)
        for key, value in result.outputs.items():
            assert_same(outcome["values"][key], value, agreement(calculator), floor[key], (key, inputs))
    assert sum(isinstance(result, cb.Result) for _, result in random_cases(id)) >= len(random_cases(id)) / 4


def test_both_renderers_get_the_same_shapes(id, engine):
    calculator = cb.calculator(id)
    result = accepted_results(id)[0]
    drawn = engine.on_outcome(calculator, result.inputs, "model.spec.figures.map(f => concretebook.scene(f, outcome))")
    for figure, panels in zip(calculator.figures, drawn, strict=True):
        for panel, twin in zip(scene(result, figure), panels, strict=True):
            assert any(np.isfinite(shape.y).any() for group in panel.shapes for shape in group), "an empty panel"
            for shapes, twins in zip(panel.shapes, twin["shapes"], strict=True):
                for shape, other in zip(shapes, twins, strict=True):
                    for ours, theirs in ((shape.x, other["x"]), (shape.y, other["y"])):
                        ours = np.where(np.isfinite(ours), ours, np.nan)
                        # A procedure's shapes travel with four digits.
                        size = np.nanmax(np.abs([*ours, 1e-6])) * (1e-3 if calculator.procedure else 1e-5)
                        np.testing.assert_allclose(numbers(theirs), ours, rtol=0, atol=size, err_msg=figure.name)
    assert "<svg" in svg(calculator.figure())


def test_every_slider_end_gives_a_result_or_a_named_refusal(id):
    calculator = cb.calculator(id)
    ends = {key: list(item.options) or slider_ends(calculator)[key] for key, item in calculator.inputs.items()}
    rows = [{key: end} for key, values in ends.items() for end in values]
    batch = calculator.each(
        {key: [row.get(key, item.default) for row in rows] for key, item in calculator.inputs.items()}
    )
    for index, row in enumerate(rows):
        if error := batch.errors[index]:
            assert error.key in calculator.inputs and error.key in str(error), row
            continue
        assert not any(NO_SOLUTION in warning for warning in batch.warnings[index]), (row, batch.warnings[index])
        if not all(np.isfinite(values[index]) for values in batch.outputs.values()):
            assert any("has no solution" in warning for warning in batch.warnings[index]), row


def test_no_step_fails_without_a_reason_of_its_own(id):
    for result in accepted_results(id):
        assert NO_SOLUTION not in result.unsolved.values(), (result.inputs, result.unsolved)


def test_dimensions_agree(id):
    calculator = cb.calculator(id)
    for model in (calculator, *(option.model for option in calculator.alternatives)):
        for step in model.steps.values():
            if step.symbol and step.branches and not step.empirical:
                dimensions.check_step(model, step)


def test_second_forms_equal_the_first(id):
    calculator = cb.calculator(id)
    for result in accepted_results(id)[:12]:
        values = result.single_case("A test")
        for line in result.working():
            if line.also and line.value is not None:
                also = next(branch.also for branch in line.step.branches if branch.name == line.branch)
                value = numpy_program(calculator, [also], list(values))(values)[0]
                assert value == pytest.approx(line.value, rel=max(1e-8, agreement(calculator)), abs=1e-12), line.key


def test_each_printed_line_gives_its_result(id):
    for result in accepted_results(id):
        for line in result.working():
            if line.numbers:
                redone = pocket_calculator.evaluate(line.numbers.latex)
                assert redone == pytest.approx(line.value, rel=1e-3, abs=1e-9), line.latex
            if line.condition_numbers:
                assert pocket_calculator.evaluate(line.condition_numbers.latex), line.why.text


def test_the_page_prints_the_same_working(id, engine):
    calculator = cb.calculator(id)
    for result in accepted_results(id)[-4:]:
        printed = engine.on_outcome(
            calculator,
            result.inputs,
            "concretebook.workedLines(model, outcome).filter(Boolean).map(concretebook.lineText)",
        )
        for line, twin in zip(result.working(), printed, strict=True):
            # A result that is only round-off, or that needs every digit of an iteration, may print differently.
            if line.value is not None and abs(line.value) > 1e-9 and not re.search(r"\.\d{7}|10⁻", line.text + twin):
                assert html.unescape(twin) == line.text


def test_all_mathematics_can_be_typeset(id, engine):
    engine.v8.eval(
        "if (typeof katex === 'undefined') {" + (STATIC / "katex/katex.min.js").read_text(encoding="utf-8") + "}"
    )
    calculator = cb.calculator(id)
    templates = [template for options in layout_of(calculator).templates for template in options]
    parts = [part for item in templates for part in (item.formula, item.also, item.numbers, item.condition) if part]
    formulas = [re.sub("⟦.*?⟧", "1", part.latex) for part in parts] + [
        item.symbol for item in calculator.quantities.values()
    ]
    assert all(
        engine.run("formulas.map(latex => katex.renderToString(latex, {strict: false}).length)", formulas=formulas)
    )


def test_formulas_are_sympy(id):
    calculator = cb.calculator(id)
    key = next(key for key, step in calculator.outputs.items() if step.branches)
    assert isinstance(calculator.formula(key), sp.Basic)


def test_widget_has_a_trait_for_each_input(id):
    calculator = cb.calculator(id)
    assert calculator.widget().inputs == calculator().inputs
