"""`concretebook calc`: one case as a calculation sheet or as JSON, or a table of cases."""

import json
import re
from argparse import Namespace
from pathlib import Path

from concretebook.commands import describe, table
from concretebook.commands.arguments import read_request
from concretebook.commands.console import FINE, complain, deliver, document, save_under_free_name
from concretebook.core.result import Result
from concretebook.views import sheet


def run(arguments: Namespace) -> int:
    if arguments.help:
        return describe.run(arguments)
    request = read_request(arguments)
    if arguments.table is not None:
        return table.run(request, arguments)
    result = request.result()
    if arguments.format == "json":
        inputs = {key: value for earlier in result.preliminary for key, value in earlier.inputs.items()} | result.inputs
        content = {"inputs": inputs, "outputs": result.outputs, "warnings": result.warnings}
        deliver(json.dumps(content, indent=2, allow_nan=False), arguments.output)
    elif arguments.format == "markdown":
        with document(arguments.output) as stream:
            print(sheet.as_markdown(result), file=stream)
    elif arguments.format == "latex":
        with document(arguments.output) as stream:
            print(sheet.as_latex(result, _save_figures(result, arguments.output)), file=stream)
    else:
        deliver(sheet.as_text(result), arguments.output)
    return FINE


def _save_figures(result: Result, output: Path | None) -> dict[str, str]:
    """Save each figure beside the sheet, or in the current folder, under a name that TeX can read."""
    files = {}
    for figure in result.calculator.figures:
        stem = re.sub(r"[^A-Za-z0-9]+", "-", f"{result.calculator.id}-{figure.name}")
        content = sheet.picture(result, figure.name, "pdf")
        path = save_under_free_name(output.parent if output else Path(), stem, ".pdf", content)
        complain(f"Keep the figure {path} beside the sheet.")
        files[figure.name] = path.name
    return files
