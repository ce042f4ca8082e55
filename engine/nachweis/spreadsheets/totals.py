"""Finds the rows that only sum up others: sums, minima, maxima, and captions between them.

A label is not enough, since a maximum may hold a force that no other row has. A row is set aside
only where its numbers follow from the rows that it sums up.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from nachweis.spreadsheets.header_rows import cell_at
from nachweis.spreadsheets.headings import is_figure
from nachweis.spreadsheets.numbers import rough_number
from nachweis.spreadsheets.sheet import Block, Row, is_filled, label_of
from nachweis.spreadsheets.words import is_word, pattern_of

_ROUNDING = 0.005  # a sum may be of numbers with more digits than the table shows
Numbers = tuple[float | None, ...]


@cache
def _label() -> re.Pattern[str]:
    """`Max Vz`, `Summe:`, and the `B1 Ergebnis` of a spreadsheet's subtotals."""
    words = rf"(?:(?P<sum>{pattern_of('sum')})|{pattern_of('extreme')})"
    return re.compile(
        rf"(?m)^ *(?:{words}(?:[ :/](?P<rest>.*))?|\S+ (?P<sub>total|ergebnis|summe))$", re.I
    )


class Totals(NamedTuple):
    aside: list[int]  # lines
    kept: list[int]  # those that have such a label, and numbers of their own


class Shape(NamedTuple):
    """Of a table, by the positions of its columns."""

    marks: Mapping[int, str]  # the columns of numbers that are read, with their decimal marks
    others: Sequence[int]  # the other columns that are read
    labels: Sequence[int]  # those that name a row or a member
    has_captions: bool
    sums_count: bool  # the rows are the load cases of one member, so that their sum is one too


class _Labelled(NamedTuple):
    position: int
    is_sum: bool
    is_bare: bool  # it does not say of what it is the extreme


def _labelled(cells: Sequence[Any], shape: Shape) -> _Labelled | None:
    first = next(position for position, cell in enumerate(cells) if is_filled(cell))
    for position in (*shape.labels, first):
        if found := _label().fullmatch(label_of(cell_at(cells, position))):
            return _Labelled(position, bool(found["sum"] or found["sub"]), not found["rest"])
    return None


def _is_caption(cells: Sequence[Any], shape: Shape) -> bool:
    (position, cell), *others = ((at, cell) for at, cell in enumerate(cells) if is_filled(cell))
    is_read = position in shape.marks or position in shape.others
    may_be_member = is_figure(cell) or re.fullmatch(r"\S*\d\S*", label_of(cell))
    return not (others or is_read or may_be_member)


def may_have_totals(block: Block, shape: Shape, unread: Iterable[int]) -> bool:
    """One search of each column spares most tables the walk over their rows."""
    for position in unread:
        cells = block.columns[position]
        text = "\n".join(cell.strip() for cell in set(cells) if type(cell) is str)
        if _label().search(text):
            return True
    if not shape.has_captions:
        return False
    position = next(iter([*shape.marks, *shape.others]))
    return not all(map(is_filled, set(block.columns[position])))


@dataclass
class _Tally:
    """Of the numbers in some rows, column by column."""

    least: dict[int, float] = field(default_factory=dict)
    most: dict[int, float] = field(default_factory=dict)
    sums: dict[int, float] = field(default_factory=dict)
    sizes: dict[int, float] = field(default_factory=dict)
    rows: int = 0

    def add(self, numbers: Numbers) -> None:
        self.rows += 1
        for at, number in enumerate(numbers):
            if number is not None:
                self.least[at] = min(self.least.get(at, number), number)
                self.most[at] = max(self.most.get(at, number), number)
                self.sums[at] = self.sums.get(at, 0) + number
                self.sizes[at] = self.sizes.get(at, 0) + abs(number)

    def explains(self, numbers: Numbers, is_sum: bool) -> bool:
        given = ((at, number) for at, number in enumerate(numbers) if number is not None)
        return bool(self.rows) and all(self._explains(*entry, is_sum) for entry in given)

    def _explains(self, at: int, number: float, is_sum: bool) -> bool:
        if at not in self.sums:
            return number == 0
        if self.least[at] <= number <= self.most[at] or number == -self.least[at]:
            return True
        sums, slack = (abs(self.sums[at]), self.sizes[at]), _ROUNDING * self.sizes[at]
        return is_sum and any(abs(abs(number) - total) <= slack for total in sums)


class _Walk:
    def __init__(self, shape: Shape) -> None:
        self._shape, self.aside = shape, list[int]()
        self._table, self._run, self._member = _Tally(), _Tally(), _Tally()
        self._name, self._rows_of_member = "", set[Numbers]()
        self._follows_label = False
        self._steps: set[int] = set()  # columns in which `Max` tells the rows of an envelope apart
        self._waiting: list[tuple[int, Numbers, bool, int]] = []  # with the rows that came before
        self._kept: list[int] = []

    def add(self, line: int, cells: Sequence[Any]) -> None:
        shape = self._shape
        numbers = tuple(_number(cell_at(cells, at), mark) for at, mark in shape.marks.items())
        label = _labelled(cells, shape)
        is_place = self._follows_label and is_word("place_of_extreme", label_of(cell_at(cells, 0)))
        if is_place or (shape.has_captions and _is_caption(cells, shape)):
            self.aside.append(line)
        elif label and (label.is_sum or label.position not in self._steps):
            self._add_labelled(line, cells, numbers, label)
        else:
            self._add_plain(cells, numbers)

    def _add_plain(self, cells: Sequence[Any], numbers: Numbers) -> None:
        if self._follows_label:
            self._run, self._follows_label = _Tally(), False
        names = (label_of(cell_at(cells, at)) for at in self._shape.labels or [0])
        if (name := "".join(names)) and name != self._name:
            self._name, self._member, self._rows_of_member = name, _Tally(), set()
        if not self._table.rows or self._steps:
            texts = ((at, cell) for at, cell in enumerate(cells) if type(cell) is str)
            self._steps |= {at for at, text in texts if _label().fullmatch(text)}
        self._rows_of_member.add(numbers)
        for tally in (self._table, self._run, self._member):
            tally.add(numbers)

    def _add_labelled(
        self, line: int, cells: Sequence[Any], numbers: Numbers, label: _Labelled
    ) -> None:
        self._follows_label = True
        is_indented = label.position > 0 and label.position not in self._shape.labels
        has_choices = any(cell_at(cells, at) is not None for at in self._shape.others)
        if self._shape.sums_count if label.is_sum else has_choices:
            self._kept.append(line)
        elif is_indented and not (label.is_sum or label.is_bare):
            if numbers in self._rows_of_member or numbers.count(None) == len(numbers):
                self.aside.append(line)  # any other is one more row of its member
        elif any(tally.explains(numbers, label.is_sum) for tally in (self._member, self._run)):
            self.aside.append(line)
        else:
            self._waiting.append((line, numbers, label.is_sum, self._table.rows))

    def totals(self) -> Totals:
        """Only a row at the top or at the bottom can be of the whole table."""
        aside, kept = list(self.aside), list(self._kept)
        for line, numbers, is_sum, before in self._waiting:
            is_whole = before in (0, self._table.rows) and self._table.explains(numbers, is_sum)
            (aside if is_whole else kept).append(line)
        return Totals(sorted(aside), sorted(kept))


def _number(cell: Any, mark: str) -> float | None:
    return None if cell is None else rough_number(cell, mark)


def find_totals(rows: Iterable[Row], shape: Shape) -> Totals:
    walk = _Walk(shape)
    for line, cells in rows:
        if any(map(is_filled, cells)):
            walk.add(line, cells)
    return walk.totals()
