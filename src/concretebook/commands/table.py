"""`calc --table` and `check --table`."""

from argparse import Namespace
from collections.abc import Collection, Iterable

from concretebook.commands.arguments import Request
from concretebook.commands.console import BAD_INPUT, FINE, WRONG, complain, document
from concretebook.core.entered import checkable
from concretebook.core.errors import InputError
from concretebook.tables.cases import Cases
from concretebook.tables.parsing import read_table
from concretebook.tables.results import Tally, calculated, checked
from concretebook.tables.writing import write_rows

ERRORS_SHOWN = 20


def run(request: Request, arguments: Namespace) -> int:
    calculator, checking = request.calculator, arguments.command == "check"
    if request.answers:
        raise InputError(f"With --table, the answers belong in the table, not here: {', '.join(request.answers)}.")

    def steps(named: Iterable[str]) -> Collection[str]:
        return checkable(calculator, {*request.inputs, *named}) if checking else ()

    table = read_table(arguments.table, [*calculator.accepted_inputs, *calculator.outputs], arguments.encoding, steps)
    wanted = steps(column.key for column in table.columns if column.key) or calculator.accepted_inputs
    if not any(column.key in wanted for column in table.columns):
        what = "answer to check" if checking else "input"
        problem = f"line {table.header_line}: the header names no {what}. Choose from: {', '.join(wanted)}."
        raise InputError(" ".join([problem, *table.near_misses]))
    decimal = {"point": ".", "comma": ","}.get(arguments.decimal)
    cases = Cases(calculator, table, fixed=request.inputs, preset=request.preset, answers=checking, decimal=decimal)
    tally = Tally()
    # Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
    with document(arguments.output, "utf-8-sig") as stream:
        write_rows((checked if checking else calculated)(cases, tally), stream, semicolons=arguments.semicolons)
    for message in [*table.notes, *table.near_misses, *tally.errors[:ERRORS_SHOWN]]:
        complain(message)
    if len(tally.errors) > ERRORS_SHOWN:
        complain(f"{len(tally.errors)} rows in all were refused. The column `error` gives each reason.")
    return BAD_INPUT if tally.errors else WRONG if tally.failed else FINE
