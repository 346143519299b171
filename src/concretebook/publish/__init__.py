"""Build, serve and print the book, and open its notebooks. Needs the extra `[book]`."""

from importlib.util import find_spec


class PublishError(Exception):
    """The book could not be built, served or opened. The message is one line."""


def require(action: str, *modules: str) -> None:
    """Name the extra if one of its modules is missing."""
    for module in modules:
        if find_spec(module) is None:
            raise PublishError(
                f"{action} needs the extra concretebook[book] ({module} is missing): "
                'run  pip install ".[book]"  in a copy of the project'
            )
