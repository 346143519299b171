"""The numeric operators, on whole arrays. `src/web/operators.ts` has their twins for the browser.

Each takes the function, its interval, a number of points, and the arrays that the function depends on. Sample points
go on a new first axis, so operators nest. Where there is no solution the result is NaN, which the calculator reports.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np

Function = Callable[[Any], Any]

ROOT_TOLERANCE = 1e-13
MOST_ITERATIONS = 200
MOST_TERMS = 10_000
PEAKS = 3
ZOOM_POINTS, ZOOM_ROUNDS = 18, 9


def choose(condition: Any, count: int, then: Any, otherwise: Any) -> Any:
    if count == np.size(condition):
        return then
    return np.where(condition, then, otherwise) if count else otherwise


def _first_axis(points: Any, *context: Any) -> Any:
    return np.reshape(points, (-1,) + (1,) * max(map(np.ndim, context)))


def _sample(function: Function, points: Any) -> Any:
    return np.broadcast_arrays(function(points), points)[0]


def root(function: Function, low: Any, high: Any, points: int = 0, context: Sequence[Any] = ()) -> Any:
    """Chandrupatla's method: inverse quadratic interpolation where it is safe, bisection elsewhere."""
    a, b, fa, fb = (x[()] for x in np.broadcast_arrays(low, high, function(low), function(high)))
    best = np.where(fa == 0, a, np.where(fb == 0, b, np.nan))
    active = np.sign(fa) * np.sign(fb) < 0
    floor = 1e-3 * ROOT_TOLERANCE * abs(b - a)
    share: Any = 0.5
    for _ in range(MOST_ITERATIONS):
        if not active.any():
            break
        x = a + share * (b - a)
        fx = function(x)
        same_side = (fx < 0) == (fa < 0)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        least = (ROOT_TOLERANCE * abs(a) + floor) / abs(b - a)
        found = active & ((least > 0.5) | (fa == 0)) & (fa == fa)
        best = np.where(found, np.where(abs(fa) < abs(fb), a, b), best)
        active = active & ~found & (fa == fa)
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = np.where((phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi), quadratic, 0.5)
        share = np.where(active, np.minimum(np.maximum(share, least), 1 - least), 0.0)
    return best[()]


@cache
def _gauss_rule(points: int) -> tuple[Any, Any]:
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2


def integral(function: Function, low: Any, high: Any, points: int, context: Sequence[Any] = ()) -> Any:
    """Gauss-Legendre quadrature. It is exact for polynomials, and slow to converge across a kink: split there."""
    nodes, weights = (_first_axis(part, low, high, *context) for part in _gauss_rule(points))
    area = (high - low) * (weights * function(low + (high - low) * nodes)).sum(axis=0)
    return np.where(high == low, 0.0, area)[()]


def total(function: Function, low: Any, high: Any, points: int = 0, context: Sequence[Any] = ()) -> Any:
    """The sum over low, low + 1, ... high."""
    count = np.floor(high - low + 1)
    feasible = count <= MOST_TERMS
    steps = _first_axis(np.arange(np.max(np.where(feasible, count, 1), initial=1)), low, high, *context)
    return np.where(feasible, np.where(steps < count, function(low + steps), 0.0).sum(axis=0), np.nan)[()]


def _peak(function: Function, low: Any, high: Any, points: int, context: Sequence[Any]) -> tuple[Any, Any]:
    """Scan, then zoom in on the highest few local peaks. Points with no solution are passed over."""

    def heights(x: Any) -> Any:
        y = _sample(function, x)
        return np.where(y == y, y, -np.inf)

    def pick(values: Any, index: Any) -> Any:
        return np.take_along_axis(values, index[None], axis=0)[0]

    spacing = (high - low) / (points - 1)
    scan = heights(low + spacing * _first_axis(np.arange(points), low, high, *context))
    rim = np.full_like(scan[:1], -np.inf)
    is_peak = (scan > np.concatenate([rim, scan[:-1]])) & (scan >= np.concatenate([scan[1:], rim]))
    order = np.argsort(np.where(is_peak, -scan, np.inf), axis=0, kind="stable")
    order = order[: int(np.clip(is_peak.sum(axis=0).max(), 1, PEAKS))]
    order = np.where(np.take_along_axis(is_peak, order, axis=0), order, order[:1])
    left, right = low + spacing * np.maximum(order - 1, 0), low + spacing * np.minimum(order + 1, points - 1)
    place, height = low + spacing * order, np.take_along_axis(scan, order, axis=0)
    for _ in range(ZOOM_ROUNDS):
        x = left + (right - left) * _first_axis(np.linspace(0, 1, ZOOM_POINTS), left)
        y = heights(x)
        top = y.argmax(axis=0)
        place, height = np.where(pick(y, top) > height, pick(x, top), place), np.maximum(pick(y, top), height)
        left, right = pick(x, np.maximum(top - 1, 0)), pick(x, np.minimum(top + 1, ZOOM_POINTS - 1))
    winner = height.argmax(axis=0)
    found = pick(height, winner) > -np.inf
    return np.where(found, pick(place, winner), np.nan)[()], np.where(found, pick(height, winner), np.nan)[()]


def argmax(function: Function, low: Any, high: Any, points: int, context: Sequence[Any] = ()) -> Any:
    return _peak(function, low, high, points, context)[0]


def maximum(function: Function, low: Any, high: Any, points: int, context: Sequence[Any] = ()) -> Any:
    return _peak(function, low, high, points, context)[1]


def argmin(function: Function, low: Any, high: Any, points: int, context: Sequence[Any] = ()) -> Any:
    return argmax(lambda x: -function(x), low, high, points, context)


def minimum(function: Function, low: Any, high: Any, points: int, context: Sequence[Any] = ()) -> Any:
    return -maximum(lambda x: -function(x), low, high, points, context)
