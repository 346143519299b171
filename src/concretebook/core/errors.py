"""What can go wrong, in the reader's hands and in the author's."""


class InputError(ValueError):
    """An input that cannot be used. The message names the input, the limit and the reason."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback."""
        return [f"{type(self).__name__}: {self}"]


class NoSolution(InputError):
    """A step that has no value for these inputs. The other steps may still have one."""


class ModelError(Exception):
    """A fault in a calculator's definition."""
