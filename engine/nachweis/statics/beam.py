"""A straight beam of constant stiffness on rigid supports, by the three-moment equation.

Positions count from its left end. Loads act downwards, sagging moments are positive, and the shear
is the slope of the moment.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_DECIMALS = 6  # so that sums of lengths meet the positions that were typed
_SHORT = 1e-4  # of the beam's length: a piece this short needs no station within it
_NOISE = 1e-11  # of the greatest force


class Load(NamedTuple):
    """Of size 1: a force where both ends are the same, else a force per length."""

    start: float
    end: float

    @property
    def is_point(self) -> bool:
        return self.start == self.end


class Stations(NamedTuple):
    position: Array
    is_right: Array  # of a jump at that position


class Forces(NamedTuple):
    """The last axis runs over the stations. A reaction stands at those of its support."""

    moment: Array
    shear: Array
    reaction: Array


def rounded(position: float) -> float:
    return round(float(position), _DECIMALS)


class Beam:
    def __init__(self, spans: Sequence[float], left: float = 0, right: float = 0) -> None:
        """`left` and `right` are the lengths of the cantilevers."""
        self.supports: Array = np.array([rounded(left + x) for x in np.cumsum([0, *spans])])
        self.length = rounded(self.supports[-1] + right)
        ends = [0.0, *self.supports.tolist(), self.length]
        # The spans count from 1, so that a cantilever on the left is 0.
        self.parts = {n: (a, b) for n, (a, b) in enumerate(pairwise(ends)) if a < b}

    def stations(self, loads: Iterable[Load]) -> Stations:
        """Each place where a line of forces breaks, twice at a jump, and the middles between."""
        loads = list(loads)
        jumps = {*self.supports.tolist(), *(load.start for load in loads if load.is_point)}
        breaks = sorted({0.0, self.length, *jumps, *(end for load in loads for end in load)})
        found = []
        for start, end in pairwise(breaks):
            found += [(start, True)] if start in jumps or start == 0 else []
            found += [((start + end) / 2, True)] if end - start > _SHORT * self.length else []
            found.append((end, False))
        return Stations(*map(np.array, zip(*found, strict=True)))

    def forces(self, load: Load, stations: Stations) -> Forces:
        """One line for each of `parts`: from as much of the load as lies on that part."""
        lines = np.zeros((3, len(self.parts), len(stations.position)))
        for line, (start, end) in enumerate(self.parts.values()):
            piece = Load(max(load.start, start), min(load.end, end))
            is_here = start <= load.start < end or load.start == end == self.length
            if is_here if load.is_point else piece.start < piece.end:
                lines[:, line] = self._forces(piece, stations)
        greatest = np.abs(lines).max(axis=2, keepdims=True)
        return Forces(*np.where(np.abs(lines) > _NOISE * greatest, lines, 0.0))

    def _forces(self, load: Load, stations: Stations) -> Forces:
        x, reactions = stations.position, self._reactions(load)

        def passed(place: Any) -> Array:
            return np.asarray((x > place) | ((x == place) & stations.is_right))

        supports = self.supports[:, np.newaxis]
        covered = np.clip(x, *load) - load.start
        weight = passed(load.start) * 1.0 if load.is_point else covered
        moment = reactions @ np.maximum(x - supports, 0) - weight * (x - load.start - covered / 2)
        return Forces(moment, reactions @ passed(supports) - weight, reactions @ (x == supports))

    def _reactions(self, load: Load) -> Array:
        """Of a load within one part."""
        supports, spans = self.supports, np.diff(self.supports)
        reactions, moments, turns = np.zeros((3, len(supports)))
        for at, force in _as_forces(load):
            if not supports[0] < at < supports[-1]:
                end = 0 if at <= supports[0] else -1
                reactions[end] += force
                moments[end] -= force * abs(at - supports[end])
                continue
            n = int(np.searchsorted(supports, at, "right")) - 1
            a, b, span = at - supports[n], supports[n + 1] - at, spans[n]
            reactions[n : n + 2] += force * np.array([b, a]) / span
            turns[n : n + 2] += force * a * b * np.array([span + b, span + a]) / span
        equations = np.eye(len(supports))
        for n in range(1, len(spans)):
            equations[n, n - 1 : n + 2] = spans[n - 1], 2 * (spans[n - 1] + spans[n]), spans[n]
            moments[n] = -turns[n]
        slopes = np.diff(np.linalg.solve(equations, moments)) / spans
        return np.asarray(reactions + np.diff([0, *slopes, 0]))


def _as_forces(load: Load) -> list[tuple[float, float]]:
    """A force turns a span's ends by a cubic of its position: two Gauss points are exact."""
    if load.is_point:
        return [(load.start, 1.0)]
    middle, half = (load.start + load.end) / 2, (load.end - load.start) / 2
    return [(middle + side * half / 3**0.5, half) for side in (-1, 1)]
