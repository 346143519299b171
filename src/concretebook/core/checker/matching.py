"""When two numbers count as the same. `src/web/checker/matching.ts` has the same rules."""

from typing import Any

import numpy as np

TOLERANCE = 0.01
#: What is left for rounding that the checker does not retrace.
SLACK = 0.002
#: Below this, in the unit of the page, a computed value is a zero with round-off.
ZERO = 1e-9
_TIE = 1 + 1e-9


def cleaned(value: Any, unit_factor: float) -> Any:
    return np.where(np.abs(value) < ZERO * unit_factor, 0.0, np.where(np.isfinite(value), value, np.nan))


def half_digit(value: Any, resolution: Any) -> Any:
    """How far rounding to the digits typed can move `value`. It keeps at least its first significant figure."""
    return np.minimum(resolution, 10.0 ** np.floor(np.log10(np.abs(value) + 1e-300))) / 2 * _TIE


def agrees(typed: Any, resolution: Any, value: Any) -> Any:
    """Within 1 %, or equal once rounded to the digits typed. Zero matches only zero."""
    allowed = np.maximum(TOLERANCE * _TIE * np.abs(value), half_digit(value, resolution))
    return (np.abs(typed - value) <= allowed) & ((typed == 0) == (value == 0))


def lies_between(typed: Any, resolution: Any, low: Any, high: Any) -> Any:
    """Whether some value from `low` to `high` gives `typed` once rounded."""
    nearest = np.minimum(np.maximum(typed, low), high)
    allowed = half_digit(nearest, resolution) + SLACK * np.abs(nearest)
    return (np.abs(typed - nearest) <= allowed) & (typed != 0) & (nearest != 0)
