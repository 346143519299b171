"""The case that `calc` and `check` are given: key=value words and a preset."""

import re
from argparse import Namespace
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import concretebook
from concretebook.authoring import Calculator
from concretebook.commands.console import expect_new
from concretebook.core.entered import checkable, refuse_if_not_entered
from concretebook.core.errors import InputError
from concretebook.core.reading import quoted, unknown_key
from concretebook.core.result import Result
from concretebook.core.text import plain
from concretebook.tables.cases import with_preset


@dataclass(frozen=True)
class Request:
    calculator: Calculator
    preset: Mapping[str, Any]
    inputs: dict[str, str]
    answers: dict[str, str]

    def result(self) -> Result:
        return self.calculator(**with_preset(self.calculator, self.preset, self.inputs))


def read_request(arguments: Namespace) -> Request:
    calculator = concretebook.calculator(arguments.id)
    expect_new(arguments.output)
    for option in ("decimal", "encoding", "semicolons"):
        if getattr(arguments, option) and arguments.table is None:
            raise InputError(f"--{option} applies only with --table.")
    takes_answers = arguments.command == "check"
    inputs, answers = {}, {}
    given = assignments(arguments.values)
    steps = checkable(calculator, given) if takes_answers else {}
    for key, value in given.items():
        if key in steps:
            answers[key] = value
        elif key in calculator.accepted_inputs:
            inputs[key] = value
        elif key in calculator.outputs:
            raise InputError(f"{key} is a result, not an input. To check your value, use `concretebook check`.", key)
        else:
            if takes_answers:
                refuse_if_not_entered(calculator, given, key)
            known = list({**calculator.accepted_inputs, **steps})
            raise unknown_key(key, known, "input or result" if takes_answers else "input")
    return Request(calculator, _preset(calculator, arguments.preset), inputs, answers)


def assignments(words: list[str]) -> dict[str, str]:
    """Read key=value words. The shell may have cut one at a space before its unit or round its equals sign."""
    joined: list[str] = []
    for word in words:
        # A stray number is never joined to the one before: d_s=1 200 could be two values.
        continues = word.startswith("=") or ("=" not in word and re.match(r"[^-+0-9.,]|1/", word))
        if joined and (("=" not in word and joined[-1].endswith("=")) or continues):
            if word.startswith("=") and "=" in joined[-1] and " " in joined[-1].partition("=")[2].strip():
                joined[-1:] = joined[-1].rsplit(" ", 1)  # the word before was this one's key, not a unit
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    values: dict[str, str] = {}
    for text in joined:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals):
            raise InputError(f'{quoted(text)} is not key=value. Put a value with spaces in quotes: "E_c=33 600".')
        if key in values:
            raise InputError(f"{key} is given twice. Keep one.", key)
        values[key] = value
    return values


def _preset(calculator: Calculator, name: str | None) -> Mapping[str, Any]:
    """The preset of this name, or the only one whose name contains it, in any letter case."""
    if name is None:
        return {}
    presets = {plain(title): inputs for title, inputs in calculator.presets.items()}

    def loosely(text: str) -> str:
        return re.sub(r"[\W_]", "", text).casefold()

    found = [title for title in presets if loosely(title) == loosely(name)] or [
        title for title in presets if loosely(name) and loosely(name) in loosely(title)
    ]
    if len(found) > 1:
        raise InputError(f"The preset {quoted(name)} can mean {' or '.join(map(quoted, found))}. Write more of it.")
    if not found:
        raise unknown_key(name, presets, "preset")
    return presets[found[0]]
