"""A model that is a procedure, not a set of formulas: plain Python that supplies some steps and shapes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from concretebook.core.figures import Shape


@dataclass(frozen=True)
class Solution:
    """The values of the computed steps, and the shapes of the computed marks by name."""

    values: Mapping[str, float]
    shapes: Mapping[str, Sequence[Shape]] = field(default_factory=dict)


@dataclass(frozen=True)
class Procedure:
    #: Takes every input by name. Raises InputError where it finds no solution.
    solve: Callable[..., Solution]
    #: The values that the published book's sliders step through.
    grid: Mapping[str, Sequence[float]]
