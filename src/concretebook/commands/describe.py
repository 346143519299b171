"""`calc ID --help` and `check ID --help`: a calculator's inputs, units, ranges, results and presets."""

import shutil
import textwrap
from argparse import Namespace
from collections.abc import Iterator

import concretebook
from concretebook.authoring import Calculator
from concretebook.commands.console import FINE, say
from concretebook.core.quantities import Input, Quantity
from concretebook.core.text import plain
from concretebook.core.units import base_name


def run(arguments: Namespace) -> int:
    say("\n".join([*_lines(concretebook.calculator(arguments.id)), "", arguments.parser.format_help().rstrip()]))
    return FINE


def _named(quantity: Quantity) -> str:
    base = base_name(quantity.unit)
    return plain(quantity.meaning) + (f" [{base}]" if base else "")


def _described(item: Input) -> str:
    default = item.default if isinstance(item.default, str) else item.text(item.default, 6)
    return f"{_named(item)}; default {default}; {item.describe_range()}"


def _lines(calculator: Calculator) -> Iterator[str]:
    width = min(max(shutil.get_terminal_size().columns, 60), 120)
    indent = max(map(len, [*calculator.accepted_inputs, *calculator.outputs])) + 4

    def entry(key: str, text: str) -> str:
        return textwrap.fill(text, width, initial_indent=f"  {key}".ljust(indent), subsequent_indent=" " * indent)

    yield f"{calculator.id}: {plain(calculator.title)}"
    yield from textwrap.wrap(plain(calculator.summary), width)
    yield "\ninputs (a number with no unit is in the unit in brackets):"
    yield from (entry(key, _described(item)) for key, item in calculator.inputs.items())
    for option in calculator.alternatives:
        yield f"\nin place of {', '.join(option.fills)}:"
        yield from (entry(key, _described(option.model.inputs[key])) for key in option.own_inputs)
    yield "\nresults:"
    yield from (entry(key, _named(step)) for key, step in calculator.outputs.items())
    if calculator.presets:
        yield "\npresets:"
        yield from (f"  {plain(name)}" for name in calculator.presets)
