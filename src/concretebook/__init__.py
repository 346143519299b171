"""Structural Concrete, Live: the calculators behind the book. Units are N, mm and MPa; angles are in degrees."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from concretebook.catalogue import calculator, calculators
from concretebook.core.errors import InputError, NoSolution

if TYPE_CHECKING:
    from concretebook.authoring import Calculator
    from concretebook.core.derivation import Derivation
    from concretebook.core.result import Result
    from concretebook.views.exercise import exercise, question

__version__ = "0.1.0"
__all__ = [
    "Calculator",
    "Derivation",
    "InputError",
    "NoSolution",
    "Result",
    "calculator",
    "calculators",
    "exercise",
    "question",
]

# These need SymPy, which is most of the start-up time.
_LAZY = {"Calculator": "authoring", "Derivation": "core.derivation", "Result": "core.result"}
_LAZY |= {"exercise": "views.exercise", "question": "views.exercise"}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"concretebook has no attribute {name!r}")
    return getattr(import_module(f"concretebook.{_LAZY[name]}"), name)
