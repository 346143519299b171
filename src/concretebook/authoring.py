"""Everything that a model file imports. `docs/architecture.md` explains how to write one."""

from typing import TYPE_CHECKING, Any

from concretebook.catalogue import parts_by_id
from concretebook.core import marks
from concretebook.core.calculator import CallableModel
from concretebook.core.figures import Axis, Colour, Dash, Mark, Panel, Shape
from concretebook.core.model import case
from concretebook.core.procedure import Solution

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["Axis", "Calculator", "Colour", "Dash", "Mark", "Panel", "Shape", "Solution", "case", "marks"]


class Calculator(CallableModel):
    """A model with its views, which are imported when first used."""

    @property
    def part(self) -> str | None:
        """The part of the book, or None for a calculator of your own."""
        return parts_by_id().get(self.id)

    def figure(self, name: str | None = None, /, **inputs: Any) -> "Figure":
        """A matplotlib Figure: the one with this name, or all of the calculator's side by side."""
        from concretebook.views.plot import plot

        return plot(self(**inputs), name)

    def widget(self, figure: str | None = None, /, *, show: str | None = None, **inputs: Any) -> Any:
        """The live calculator, an ipywidget whose inputs are traits. It opens on the named figure.

        `show` names a few inputs, and makes it a compact demonstration with everything else folded away.
        """
        from concretebook.views.page import live

        return live(self(**inputs), figure, show)
