"""`concretebook check`: the verdicts on a hand calculation, or on a table of them."""

import json
from argparse import Namespace

from concretebook.commands import describe, table
from concretebook.commands.arguments import read_request
from concretebook.commands.console import FINE, WRONG, complain, deliver
from concretebook.core.entered import checkable
from concretebook.core.errors import InputError


def run(arguments: Namespace) -> int:
    if arguments.help:
        return describe.run(arguments)
    request = read_request(arguments)
    if arguments.table is not None:
        return table.run(request, arguments)
    if not request.answers:
        steps = checkable(request.calculator, request.inputs)
        raise InputError(f"Nothing to check. Give your value for any of: {', '.join(steps)}.")
    result = request.result()
    report = result.check(**request.answers)
    as_json = arguments.format == "json"
    deliver(json.dumps(report.as_json(), indent=2, allow_nan=False) if as_json else str(report), arguments.output)
    for warning in result.warnings:
        complain(f"Warning: {warning}")
    return FINE if report.passed else WRONG
