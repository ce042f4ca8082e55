"""Finds the rows below the header that are no cases, or only parts of one."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from nachweis.cases.tables.layout import Layout
from nachweis.cases.tables.names import Vocabulary, has_kind, is_numeric, is_value, second_header
from nachweis.cases.tables.unheeded_units import unheeded_unit
from nachweis.errors import Faults, Place, Problem
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.headings import is_bare_unit, units_mentioned
from nachweis.spreadsheets.sheet import Block, is_filled
from nachweis.text import Text

_LINES_SHOWN = 5
_mentioned = lru_cache(maxsize=1024)(units_mentioned)
_NO_FIRST_DIGIT = re.compile(r"\0(?!-?[0-9])")
OVERLONG = Text(
    "The row has more cells than the header. Is a decimal comma or a delimiter not in quotes?",
    "Die Zeile hat mehr Zellen als die Kopfzeile. Fehlen Anführungszeichen um ein Trennzeichen?",
)
_STRAY_UNIT = Text(
    "This cell holds only a unit. A row of units is a part of the header, and has no values.",
    "Diese Zelle enthält nur eine Einheit. Einheitenzeilen gehören zum Kopf, ohne Werte.",
)
_SHORT = Text(
    "Rows that end before an input column; the cells that they lack count as empty",
    "Zeilen, die vor einer Eingabespalte enden; die fehlenden Zellen gelten als leer",
)
_EMPTY = Text(
    "Rows that fill no input and no date; their result is that of the case itself",
    "Zeilen ohne Eingabe und Datum; ihr Ergebnis ist das des Falls selbst",
)
_SWALLOWING = Text(
    "Rows with a quoted cell that runs over several lines; it may have swallowed other rows",
    "Zeilen mit einer Zelle in Anführungszeichen über mehrere Zeilen; sie kann andere enthalten",
)


@dataclass
class _Tally:
    what: Text
    count: int = 0
    first: list[int] = field(default_factory=list)

    def add(self, block: Block, indexes: Sequence[int]) -> None:
        self.count += len(indexes)
        self.first += [block.lines[i] for i in indexes[: _LINES_SHOWN - len(self.first)]]

    def message(self) -> Text:
        return self.what.then(listed_lines(self.first, self.count))


def listed_lines(first: Sequence[int], count: int) -> Text:
    lines = ", ".join(map(str, first[:_LINES_SHOWN])) + ", ..." * (count > _LINES_SHOWN)
    return Text(f": {count} (line {lines}).", f": {count} (Zeile {lines}).")


class Strays:
    def __init__(self, layout: Layout, names: Vocabulary, faults: Faults) -> None:
        self._layout, self._names, self._file, self._faults = layout, names, layout.file, faults
        self.has_empty_cells = False
        self._short, self._empty = _Tally(_SHORT), _Tally(_EMPTY)
        self._swallowing = _Tally(_SWALLOWING)

    def add(self, block: Block) -> None:
        """Only a row that has text in place of a value, or no value at all, is looked at."""
        empty: Sequence[int] = range(len(block.lines))
        without_value = set(empty)
        found: dict[int, tuple[Text, str | None]] = {}
        for position, rule in self._layout.read_columns().items():
            cells = block.columns[position]
            empty = [index for index in empty if not is_filled(cells[index])]
            others = _other_than_values(rule, cells)
            self.has_empty_cells |= not all(map(is_filled, others))
            causes = {cell: self._cause(rule, cell) for cell in others}
            indexes = [i for i, cell in enumerate(cells) if cell in others] if others else []
            without_value.intersection_update(indexes)
            heading = self._layout.headings[position]
            found |= {i: (cause, heading) for i in indexes if (cause := causes[cells[i]])}
        for index in without_value:
            row = [cells[index] for cells in block.columns]
            if self._names.is_surely_header(row) or _has_other_units(row, self._layout):
                found[index] = second_header(self._layout.header[0][0]), None
            elif index not in found and (why := self._unheeded_unit(row)):
                found[index] = why, None
        for index, (message, name) in sorted(found.items()):
            self._faults.add(message, Place(self._file, block.lines[index]), name)
        self._short.add(block, block.short)
        self._empty.add(block, empty)
        if dialect := self._layout.sheet.dialect:
            broken = (cells for cells in block.columns if "\n" in "".join(cells))
            pairs = (pair for cells in broken for pair in enumerate(cells))
            found_in = {i for i, cell in pairs if "\n" in cell and dialect.delimiter in cell}
            self._swallowing.add(block, sorted(found_in))

    def _unheeded_unit(self, cells: Sequence[Any]) -> Text | None:
        """As in a caption or a footnote."""
        texts = (cell for cell in cells if type(cell) is str and " " in cell.strip())
        units = [unit for text in texts for unit in _mentioned(text)]
        return unheeded_unit(self._layout, self._names.assignment, units)

    def _cause(self, rule: Rule | None, cell: Any) -> Text | None:
        """Why this cell puts the rows below it in doubt."""
        if is_numeric(rule):
            if is_bare_unit(cell):
                return _STRAY_UNIT
        elif len(str(cell).strip()) == 1 and rule not in self._names.named(cell):
            return None  # `n` for no is a bad cell, even where an input has that name
        return second_header(self._layout.header[0][0]) if self._names.is_heading(cell) else None

    def warnings(self) -> Iterator[Problem]:
        tallies = (self._short, self._empty, self._swallowing)
        return (Problem(tally.message(), Place(self._file)) for tally in tallies if tally.count)


def _has_other_units(cells: Sequence[Any], layout: Layout) -> bool:
    """As the `Forces [MN]` of a second table, or a row of units that has none under an input."""
    texts = [cell for cell in cells if type(cell) is str and cell.rstrip().endswith(("]", ")"))]
    mentioned = [unit for text in texts for unit in units_mentioned(text)]
    return any(has_kind(column.rule, unit) for column in layout.inputs for unit in mentioned)


def _other_than_values(rule: Rule | None, cells: Sequence[Any]) -> set[Any]:
    """A first digit is enough to tell a number or a date from a heading or a unit."""
    if is_numeric(rule):
        with suppress(TypeError):  # a workbook's cells are not all texts
            if not _NO_FIRST_DIGIT.search("\0" + "\0".join(cells)):
                return set()
    distinct = (cell for cell in set(cells) if cell is None or type(cell) is str)
    texts = {cell for cell in distinct if not (cell or "").lstrip(" -")[:1].isdigit()}
    if rule is None or is_numeric(rule):
        return texts
    return {cell for cell in texts if not is_value(rule, cell)}
