"""`concretebook build`, `serve` and `lab`."""

import sys
from argparse import Namespace

from concretebook.commands.console import BAD_INPUT, FINE, say
from concretebook.publish import PublishError


def run(arguments: Namespace) -> int:
    try:
        if arguments.command == "build":
            from concretebook.publish.build import build

            build(arguments.directory, pdf=arguments.pdf)
        elif arguments.command == "serve":
            from concretebook.publish.serve import serve

            port = {} if arguments.port is None else {"port": arguments.port}
            serve(arguments.directory, open_browser=not arguments.no_browser, **port)
        else:
            from concretebook.publish.lab import lab

            lab(arguments.directory, launch=not arguments.no_launch)
    except PublishError as error:
        say(f"concretebook: {error}", sys.stderr)
        return BAD_INPUT
    return FINE
