"""`concretebook list`: each calculator's id and title, one a line."""

from argparse import Namespace

import concretebook
from concretebook.commands.console import FINE, say
from concretebook.core.text import plain


def run(arguments: Namespace) -> int:
    ids = concretebook.calculators()
    width = max(map(len, ids), default=0)
    say("\n".join(f"{id:{width}}  {plain(concretebook.calculator(id).title)}" for id in ids))
    return FINE
