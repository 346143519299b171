"""The `concretebook` command. Each command imports what it needs only when it runs, so that all start quickly."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from concretebook import __version__
from concretebook.commands.console import BAD_INPUT, complain
from concretebook.core.errors import InputError

_INTERRUPTED, _PIPE_CLOSED = 130, 141
_NUMBERS = (
    "A number with no unit is in N, mm, MPa or degrees, or is a plain ratio. "
    "Units and decimal commas are understood: rho=2,65% E_c=33.6GPa."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[:1].upper()}{message[1:]}. See {self.prog} --help.")


def _port(text: str) -> int:
    if not (text.isdecimal() and len(text) <= 5 and int(text) <= 65535):
        raise argparse.ArgumentTypeError("a port is a whole number from 0 to 65535")
    return int(text)


def _add_case_options(parser: argparse.ArgumentParser, values: str, formats: dict[str, str]) -> None:
    parser.add_argument("id", nargs="?", metavar="ID", help="a calculator; `concretebook list` names them")
    parser.add_argument("values", nargs="*", metavar="key=value", help=values)
    parser.add_argument("-h", "--help", action="store_true", help="show this help; after an ID, its inputs and results")
    parser.add_argument("--preset", metavar="NAME", help="start from one of the calculator's presets")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="write to a new file; never overwrites")
    exclusive = parser.add_mutually_exclusive_group()
    for name, meaning in formats.items():
        exclusive.add_argument(f"--{name}", dest="format", action="store_const", const=name, help=meaning)
    exclusive.add_argument("--table", metavar="FILE.csv", help="one case a row, and write a CSV; - is standard input")
    parser.add_argument("--decimal", choices=["point", "comma"], help="the table's decimal mark, if it is in doubt")
    parser.add_argument("--encoding", metavar="NAME", help="the table's encoding, if not Unicode or Windows-1252")
    parser.add_argument("--semicolons", action="store_true", help="write the CSV with semicolons and decimal commas")
    parser.set_defaults(parser=parser)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="concretebook",
        description="Structural Concrete, Live: the book and its calculators.",
        epilog="Exit status: 0 fine, 1 a checked value is wrong or follows from a wrong one, 2 bad input.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"concretebook {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def add(name: str, module: str, summary: str, takes_a_case: bool = False) -> argparse.ArgumentParser:
        command = commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            epilog=_NUMBERS if takes_a_case else None,
            add_help=not takes_a_case,
            allow_abbrev=False,
        )
        command.set_defaults(module=module)
        return command

    add("list", "listing", "name the calculators")
    _add_case_options(
        add("calc", "calc", "calculate, and show the working", takes_a_case=True),
        "inputs; those left out take their defaults",
        {
            "json": "write inputs, outputs and warnings as JSON, in N, mm and MPa",
            "markdown": "write the calculation sheet as Markdown, with its figures inside",
            "latex": "write the calculation sheet as LaTeX, with its figures beside it as new PDF files",
        },
    )
    _add_case_options(
        add("check", "check", "check a hand calculation", takes_a_case=True),
        "inputs set the case; results are your answers",
        {"json": "write the verdicts as JSON, in N, mm and MPa"},
    )
    build = add("build", "book", "build the book as a web site")
    build.add_argument("directory", metavar="DIR", type=Path, help="DIR/index.html is the built book")
    build.add_argument("--pdf", action="store_true", help="also write the whole book as one PDF; needs Chromium")
    serve = add("serve", "book", "serve the book on this computer")
    serve.add_argument("directory", metavar="DIR", type=Path, nargs="?", help="where the book is built")
    serve.add_argument("--port", type=_port, help="the port; 0 picks a free one")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")
    lab = add("lab", "book", "copy the notebooks to a folder and open them in JupyterLab")
    lab.add_argument("directory", metavar="DIR", type=Path, nargs="?", help="notebooks that you edited are kept")
    lab.add_argument("--no-launch", action="store_true", help="copy only")
    return parser


def _run(argv: Sequence[str] | None) -> int:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    # argparse leaves behind the key=value words that follow an option.
    if rest and (
        "values" not in arguments or any(word.startswith("-") and word[1:].lstrip("-")[:1].isalpha() for word in rest)
    ):
        getattr(arguments, "parser", parser).error(f"unknown arguments: {' '.join(rest)}")
    if arguments.command is None:
        parser.print_help()
        return 0
    if "values" in arguments:
        words = [word for word in (arguments.id, *arguments.values, *rest) if word is not None]
        if not words or "=" in words[0]:
            if not arguments.help:
                raise InputError("Name a calculator first. `concretebook list` shows them.")
            arguments.parser.print_help()
            return 0
        arguments.id, *arguments.values = words
    return import_module(f"concretebook.commands.{arguments.module}").run(arguments)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    try:
        status = _run(argv)
        sys.stdout.flush()
        return status
    except InputError as error:
        complain(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more on the way out, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror or error}.")
        return BAD_INPUT
