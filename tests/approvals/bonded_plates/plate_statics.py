"""Beams in closed form, in N and mm. Loads act downwards and sagging moments are positive."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np


def ramp(length, power):
    """Macaulay's bracket."""
    return length**power if length > 0 else 0.0


@dataclass(frozen=True)
class Beam:
    length: float
    q: float
    forces: tuple  # of (position, upward force): reactions and point loads
    patches: tuple = ()  # of (start, end, load per length), on top of q

    def patched(self, x, power):
        return sum(w * (ramp(x - a, power) - ramp(x - b, power)) for a, b, w in self.patches)

    def moment(self, x):
        x = min(max(x, 0), self.length)
        of_forces = sum(F * (x - at) for at, F in self.forces if at < x)
        return of_forces - (self.q * x * x + self.patched(x, 2)) / 2

    def shear(self, x, side):
        """Just left (-1) or just right (1) of x."""
        of_forces = sum(F for at, F in self.forces if at < x + side * 1e-6)
        return of_forces - self.q * x - self.patched(x, 1)

    def load(self, x):
        return self.q + sum(w for a, b, w in self.patches if a < x < b)

    def reaction(self, x):
        return sum(F for at, F in self.forces if at == x)

    @cached_property
    def kinks(self):
        ends = (x for patch in self.patches for x in patch[:2])
        return sorted({0, self.length, *(at for at, _ in self.forces), *ends})

    @cached_property
    def turning_points(self):
        """Every place where the moment can have an extreme."""
        pieces = pairwise(self.kinks)
        level = ((a + self.shear(a, 1) / self.load((a + b) / 2), a, b) for a, b in pieces)
        return sorted(self.kinks + [x for x, a, b in level if a < x < b])

    def scaled(self, factor):
        forces = tuple((at, F * factor) for at, F in self.forces)
        patches = tuple((a, b, w * factor) for a, b, w in self.patches)
        return Beam(self.length, self.q * factor, forces, patches)


def single_span(span, q, loads=(), overhang=0):
    """On supports at 0 and at `span`. Loads are pairs of position and force."""
    length = span + overhang
    right = (q * length**2 / 2 + sum(P * at for at, P in loads)) / span
    left = q * length + sum(P for _, P in loads) - right
    return Beam(length, q, ((0, left), (span, right), *((at, -P) for at, P in loads)))


def two_spans(first, second, q, loads=()):
    """Continuous over the middle support, whose reaction cancels the deflection there."""
    length = first + second

    def deflection(at):
        near, far = min(at, first), length - max(at, first)
        return near * far * (length**2 - near**2 - far**2) / (6 * length)

    sag = q * first * (length**3 - 2 * length * first**2 + first**3) / 24
    sag += sum(P * deflection(at) for at, P in loads)
    return single_span(length, q, (*loads, (first, -sag / deflection(first))))


def continuous(supports, length, q, loads=(), patches=()):
    """On any supports. The reactions hold the loads and keep the elastic line at zero on them."""
    free = Beam(length, q, tuple((at, -P) for at, P in loads), tuple(patches))

    def deflection(x):
        of_forces = sum(F * ramp(x - at, 3) for at, F in free.forces)
        return (of_forces / 6 - (q * x**4 + free.patched(x, 4)) / 24) / length**3

    # The last two unknowns move and turn the beam as a whole.
    rows = [[*(ramp((x - at) / length, 3) / 6 for at in supports), 1, x / length] for x in supports]
    rows += [[*(1 for _ in supports), 0, 0], [*(1 - at / length for at in supports), 0, 0]]
    known = [*map(deflection, supports), free.shear(length, 1), free.moment(length) / length]
    reactions = np.linalg.solve(rows, np.negative(known))[:-2].tolist()
    return Beam(length, q, (*zip(supports, reactions, strict=True), *free.forces), free.patches)
