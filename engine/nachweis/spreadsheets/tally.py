"""Whether the numbers of one row follow from those of others."""

from dataclasses import dataclass, field
from typing import Literal

_ROUNDING = 0.005  # a sum may be of numbers with more digits than the table shows
Numbers = tuple[float | None, ...]
Kind = Literal["sum", "mean", "extreme"]


@dataclass
class Tally:
    """Of the numbers in some rows, column by column."""

    least: dict[int, float] = field(default_factory=dict)
    most: dict[int, float] = field(default_factory=dict)
    sums: dict[int, float] = field(default_factory=dict)
    sizes: dict[int, float] = field(default_factory=dict)
    outermost: dict[tuple[int, bool], Numbers] = field(default_factory=dict)  # whole rows
    rows: int = 0

    def add(self, numbers: Numbers) -> None:
        self.rows += 1
        for at, number in enumerate(numbers):
            if number is None or number != number:
                continue
            if at not in self.sums:
                self.sums[at] = self.sizes[at] = 0
                self.least[at], self.most[at] = float("inf"), float("-inf")
            if number < self.least[at]:
                self.least[at], self.outermost[at, False] = number, numbers
            if number > self.most[at]:
                self.most[at], self.outermost[at, True] = number, numbers
            self.sums[at] += number
            self.sizes[at] += abs(number)

    def explains(self, numbers: Numbers, kind: Kind) -> bool:
        """Numbers that all occur above may still make a new case: a large force on a thin web."""
        given = {at: n for at, n in enumerate(numbers) if n is not None and (n or at in self.sums)}
        if not self.rows or not given.keys() <= self.sums.keys():
            return False
        if kind == "mean":
            return self.rows > 1 and all(self._is_near(n * self.rows, a) for a, n in given.items())
        unsummed = [at for at, n in given.items() if kind != "sum" or not self._is_near(n, at)]
        if len(unsummed) < len(given) and all(self._spans(given[at], at) for at in unsummed):
            return True
        if len(numbers) == 1 and all(self._spans(n, at) for at, n in given.items()):
            return True
        largest = {at: max(self.most[at], -self.least[at]) for at in given}
        ends = (self.least, self.most, largest)
        return numbers in self.outermost.values() or any(
            all(n == end[at] for at, n in given.items()) for end in ends
        )

    def _spans(self, number: float, at: int) -> bool:
        return self.least[at] <= number <= self.most[at] or number == -self.least[at]

    def _is_near(self, total: float, at: int) -> bool:
        sums, slack = (abs(self.sums[at]), self.sizes[at]), _ROUNDING * self.sizes[at]
        return any(abs(abs(total) - own) <= slack for own in sums)
