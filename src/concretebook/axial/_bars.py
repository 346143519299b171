"""Longitudinal bars drawn round a rectangular section."""

from concretebook.authoring import Calculator, Mark, marks


def bars_round_rectangle(m: Calculator, width: str, depth: str) -> list[Mark]:
    """`n_bars` bars on a rectangle about the origin, in opposite pairs that start at the corners.

    An odd bar goes in the middle, which keeps the section symmetric.
    """
    m.variable("bar", "j", "number of a pair of bars", "")
    m.define(
        pairs="floor(n_bars / 2)",
        on_top=f"clip(floor(pairs * ({width}) / ({width} + {depth}) + 0.5), 1, max(pairs - 1, 1))",
        bar_y=f"({width}) * (min((bar - 1) / on_top, 1) - 0.5)",
        bar_z=f"({depth}) * (0.5 - max(bar - 1 - on_top, 0) / max(pairs - on_top, 1))",
    )
    pairs = ("bar", 1, "pairs")
    return [
        marks.circle(("bar_y", "bar_z"), "d_s / 2", each=pairs, colour="blue", fill=1, width=0),
        marks.circle(("-bar_y", "-bar_z"), "d_s / 2", each=pairs, colour="blue", fill=1, width=0),
        marks.circle((0, 0), "d_s / 2", when="n_bars > 2 * pairs", colour="blue", fill=1, width=0),
    ]
