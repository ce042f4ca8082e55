"""Finds the rows that only sum up others: sums, minima, maxima, and captions between them.

A label is not enough, since a maximum may hold a force that no other row has. A row is set aside
only where its numbers follow from the rows that it sums up.
"""

import re
from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from nachweis.spreadsheets.header_rows import cell_at, is_filler
from nachweis.spreadsheets.headings import is_figure, unit_behind
from nachweis.spreadsheets.numbers import plain_number, rough_number
from nachweis.spreadsheets.sheet import Block, Row, is_filled, label_of
from nachweis.spreadsheets.tally import Kind, Numbers, Tally
from nachweis.spreadsheets.words import is_word, pattern_of
from nachweis.units.registry import known_unit


@cache
def _label() -> re.Pattern[str]:
    """`Max Vz`, `Summe:`, and the `B1 Ergebnis` of a spreadsheet's subtotals."""
    words = "|".join(f"(?P<{kind}>{pattern_of(kind)})" for kind in ("sum", "mean", "extreme"))
    return re.compile(
        rf"(?m)^ *(?:(?:{words})(?:[ :/._](?P<rest>.*))?|\S+ (?P<sub>total|ergebnis|summe))$", re.I
    )


class Totals(NamedTuple):
    aside: list[int]  # lines
    kept: list[int]  # those that have such a label, and numbers of their own
    names: dict[int, tuple[int, Any]]  # by line: a position, and the member's name in its place


class Shape(NamedTuple):
    """Of a table, by the positions of its columns."""

    numbers: Mapping[int, tuple[str, float]]  # those read as such: decimal mark, size of the unit
    others: Sequence[int]  # the other columns that are read
    labels: Sequence[int]  # those that name a row or a member
    load_cases: Sequence[int]
    has_captions: bool
    sums_count: bool  # the rows are the load cases of one member, so that their sum is one too


class _Labelled(NamedTuple):
    position: int
    kind: Kind
    is_bare: bool  # it does not say of what it is the extreme


def _labelled(cells: Sequence[Any], shape: Shape) -> _Labelled | None:
    first = next(position for position, cell in enumerate(cells) if is_filled(cell))
    for position in (*shape.labels, first):
        if found := _label().fullmatch(label_of(cell_at(cells, position))):
            kind: Kind = "extreme" if found["extreme"] else "mean" if found["mean"] else "sum"
            return _Labelled(position, kind, not found["rest"])
    return None


def _is_caption(cells: Sequence[Any], shape: Shape) -> bool:
    (position, cell), *others = ((at, cell) for at, cell in enumerate(cells) if is_filled(cell))
    is_read = position in shape.numbers or position in shape.others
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
    position = next(iter([*shape.numbers, *shape.others]))
    return not all(map(is_filled, set(block.columns[position])))


class _Walk:
    def __init__(self, shape: Shape) -> None:
        self._shape, self.aside = shape, list[int]()
        self._table, self._run, self._member = Tally(), Tally(), Tally()
        self._name, self._rows_of_member, self._members = "", set[Numbers](), 0
        self._follows_label = self._in_legend = False
        self._has_names = False  # in plain rows; then a caption is rather that of a load case
        self._steps: set[int] = set()  # columns in which `Max` tells the rows of an envelope apart
        self._waiting: list[tuple[int, Numbers, Kind, int]] = []  # with the rows that came before
        self._kept: list[int] = []
        self._above: deque[Sequence[Any]] = deque(maxlen=2)  # the last plain rows
        self._caption: tuple[int, Any] | None = None  # that may name the next row's member
        self._names: dict[int, tuple[int, Any]] = {}
        self._extremes: dict[int, tuple[int, str]] = {}  # that stand where a member's name would

    def add(self, line: int, cells: Sequence[Any]) -> None:
        shape = self._shape
        label = _labelled(cells, shape)
        numbers = tuple(
            None if label and at == label.position else _number(cell_at(cells, at), *how)
            for at, how in shape.numbers.items()
        )
        is_place = self._follows_label and is_word("place_of_extreme", label_of(cell_at(cells, 0)))
        if is_place or self._is_legend(cells, numbers):
            self.aside.append(line)
        elif shape.has_captions and _is_caption(cells, shape):
            self.aside.append(line)
            named = ((at, cell_at(cells, at)) for at in shape.labels if not label)
            self._caption = next((pair for pair in named if pair[1] is not None), self._caption)
        elif label and (label.kind != "extreme" or label.position not in self._steps):
            self._add_labelled(line, cells, numbers, label)
        else:
            self._add_plain(line, cells, numbers)

    def _is_legend(self, cells: Sequence[Any], numbers: Numbers) -> bool:
        is_empty = numbers.count(None) == len(numbers) and not self._has_choices(cells)
        self._in_legend = is_empty and (
            self._in_legend or any(is_word("legend", label_of(cell)) for cell in cells)
        )
        return self._in_legend

    def _has_choices(self, cells: Sequence[Any]) -> bool:
        return any(cell_at(cells, at) is not None for at in self._shape.others)

    def _add_plain(self, line: int, cells: Sequence[Any], numbers: Numbers) -> None:
        if self._follows_label:
            self._run, self._follows_label = Tally(), False
        names = [label_of(cell_at(cells, at)) for at in self._shape.labels or [0]]
        self._has_names |= any(names)
        if self._caption and cell_at(cells, self._caption[0]) is None:
            self._names[line] = self._caption
            names.append(label_of(self._caption[1]))
        if (name := "".join(names)) and name != self._name:
            self._name, self._member, self._rows_of_member = name, Tally(), set()
            self._members += 1
        if not self._table.rows or self._steps:
            texts = ((at, cell) for at, cell in enumerate(cells) if type(cell) is str)
            self._steps |= {at for at, text in texts if _label().fullmatch(text)}
        self._caption = None
        self._above.append(cells)
        self._rows_of_member.add(numbers)
        for tally in (self._table, self._run, self._member):
            tally.add(numbers)

    def _add_labelled(
        self, line: int, cells: Sequence[Any], numbers: Numbers, label: _Labelled
    ) -> None:
        self._follows_label = True
        is_extreme, at = label.kind == "extreme", label.position
        if is_extreme and at in self._shape.labels and self._members:
            self._extremes[line] = at, label_of(cells[at])
        is_indented = at > 0 and at not in self._shape.labels
        if self._adds_load_cases(at) if label.kind == "sum" else self._has_choices(cells):
            self._kept.append(line)
        elif is_indented and is_extreme and not label.is_bare:
            if numbers in self._rows_of_member or numbers.count(None) == len(numbers):
                self.aside.append(line)  # any other is one more row of its member
        elif (is_extreme and numbers in self._rows_of_member) or any(
            tally.explains(numbers, label.kind) for tally in (self._member, self._run)
        ):
            self.aside.append(line)
        else:
            self._waiting.append((line, numbers, label.kind, self._table.rows))

    def _adds_load_cases(self, position: int) -> bool:
        """Such a sum acts on the member, unlike that of several members or combinations."""
        names = {label_of(cell_at(cells, position)) for cells in self._above}
        is_of_member = position in self._shape.load_cases and self._member.rows > 1
        are_single = all(is_word("single_load", name) for name in names)
        return self._shape.sums_count or (len(names) > 1 and (is_of_member or are_single))

    def totals(self) -> Totals:
        """Only a row at the top or at the bottom can be of the whole table."""
        aside, kept = list(self.aside), list(self._kept)
        for line, numbers, kind, before in self._waiting:
            is_whole = before in (0, self._table.rows) and self._table.explains(numbers, kind)
            (aside if is_whole else kept).append(line)
        # A label that comes again, or follows the only member, is no name of its own.
        counts = Counter(self._extremes.values())
        own = {line: self._extremes[line] for line in kept if line in self._extremes}
        is_alone = self._members == 1
        nameless = {n: (key[0], None) for n, key in own.items() if counts[key] > 1 or is_alone}
        captioned = {} if self._has_names else self._names
        return Totals(sorted(aside), sorted(kept), captioned | nameless)


def _number(cell: Any, mark: str, size: float) -> float | None:
    """In base units. What cannot be read is NaN, which follows from nothing."""
    if cell is None:
        return None
    if type(cell) in (int, float):
        return float(cell) * size
    text = plain_number(str(cell), mark)
    with suppress(ValueError):
        return float(text.replace(",", ".")) * size
    if is_filler(cell):
        return None
    number, spelling = rough_number(text, mark), unit_behind(text)
    unit = known_unit(spelling or "")
    if number is None or not (unit or spelling == ""):
        return float("nan")
    return number * (unit.size if unit else size)


def find_totals(rows: Iterable[Row], shape: Shape) -> Totals:
    walk = _Walk(shape)
    for line, cells in rows:
        if any(map(is_filled, cells)):
            walk.add(line, cells)
    return walk.totals()
