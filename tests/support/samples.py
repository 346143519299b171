"""Seeded inputs for any calculator."""

import random
from contextlib import suppress
from functools import cache

import numpy as np

import concretebook as cb
from concretebook.core.codegen import numpy_program
from concretebook.core.syntax import parse


@cache
def slider_ends(calculator):
    """Each slider's ends when all inputs have their defaults."""
    values = calculator().single_case("A test")
    numeric = [item for item in calculator.inputs.values() if not item.options]
    ends = numpy_program(calculator, [parse(end) for item in numeric for end in item.slider], list(values))(values)
    return {item.key: (float(ends[2 * index]), float(ends[2 * index + 1])) for index, item in enumerate(numeric)}


def draw(calculator, generator, share=1.0):
    """Random slider positions. Only about `share` of the inputs leave their defaults."""
    inputs = {}
    for key, item in calculator.inputs.items():
        if item.options:
            inputs[key] = generator.choice(list(item.options))
        elif generator.random() < share:
            value = generator.uniform(*slider_ends(calculator)[key])
            inputs[key] = float(np.round(value)) if item.whole else value
        else:
            inputs[key] = float(item.default)
    return inputs


@cache
def random_cases(id):
    """Inputs with their result, or with the InputError that refuses them."""
    calculator = cb.calculator(id)
    generator = random.Random(id)
    cases = []
    for index in range(8 if calculator.iterative or calculator.procedure else 40):
        inputs = draw(calculator, generator, share=1 if index % 2 else 0.4)
        try:
            cases.append((inputs, calculator(**inputs)))
        except cb.InputError as error:
            cases.append((inputs, error))
    return cases


@cache
def accepted_results(id):
    calculator = cb.calculator(id)
    results = [calculator(), *(calculator(**preset) for preset in calculator.presets.values() if preset)]
    return results + [result for _, result in random_cases(id) if isinstance(result, cb.Result)]


def result_or_none(calculator, **inputs):
    """For property tests, which pass over the inputs that a calculator refuses."""
    with suppress(cb.InputError):
        return calculator(**inputs)
    return None


def field(result, formula, **variables):
    """Any formula in a calculator's quantities, such as a stress along a member, for one result."""
    values = {**result.single_case("A test"), **variables}
    with np.errstate(all="ignore"):
        return numpy_program(result.calculator, [parse(formula)], list(values))(values)[0]
