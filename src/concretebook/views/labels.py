"""Place direct labels clear of the curves and of each other. Lengths are in points, with y upwards."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from concretebook.core.figures import Mark

Box = tuple[float, float, float, float]  # left, bottom, right, top
SIDES = ((-1, 1), (1, -1), (1, 1), (-1, -1), (0, 1), (0, -1), (1, 0), (-1, 0))
ANCHORS = {"centre": (0, 0), "left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}
GAP = 3.5


def trace(points: Any, frame: Box) -> Any:
    """Points every few points along a line, as far as it lies in the frame."""
    pieces = [points[:1]]
    for start, end in pairwise(points):
        distance = math.dist(start, end)
        if math.isfinite(distance):
            count = min(math.ceil(distance / 2.5), 400)
            pieces.append(start + (end - start) * (np.arange(1, count + 1) / max(count, 1))[:, None])
    return inside(np.concatenate(pieces), frame, 1)


def inside(points: Any, box: Box, margin: float = 0) -> Any:
    x, y = points.T
    return points[(x >= box[0] - margin) & (x <= box[2] + margin) & (y >= box[1] - margin) & (y <= box[3] + margin)]


def _candidates(mark: Mark, path: Any) -> Iterator[tuple[float, Any, tuple[int, int]]]:
    if mark.kind == "text":
        yield 0, path[0], ANCHORS[mark.anchor]
        return
    if mark.kind == "area":
        yield -3, path.mean(axis=0), (0, 0)
    for share in {mark.label_at, *np.linspace(0, 1, 13)}:
        for rank, side in enumerate(SIDES):
            yield 14 * abs(share - mark.label_at) + 0.1 * rank, path[round(share * (len(path) - 1))], side


def _overlap(one: Box, other: Box) -> float:
    width, height = min(one[2], other[2]) - max(one[0], other[0]), min(one[3], other[3]) - max(one[1], other[1])
    return max(width, 0) * max(height, 0)


def place(mark: Mark, path: Any, size: tuple[float, float], frame: Box, ink: Any, taken: list[Box]) -> Box:
    """The best box for a label of this size beside `path`."""
    width, height = size
    best, least = frame, math.inf
    for cost, (x, y), (across, up) in sorted(_candidates(mark, path), key=lambda candidate: candidate[0]):
        if cost >= least:
            break
        wanted = x + across * GAP + (across - 1) * width / 2, y + up * GAP + (up - 1) * height / 2
        left = max(min(wanted[0], frame[2] - width), frame[0])
        bottom = max(min(wanted[1], frame[3] - height), frame[1])
        box = (left, bottom, left + width, bottom + height)
        cost += (
            math.dist(wanted, box[:2]) / 3
            + 2 * len(inside(ink, box))
            + sum(_overlap(box, other) for other in taken) / 2
        )
        if cost < least:
            best, least = box, cost
    return best
