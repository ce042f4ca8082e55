"""The rows of a table as the items of a list."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from nachweis import limits
from nachweis.cases.tables.assignment import Assignment
from nachweis.cases.tables.layout import InputColumn
from nachweis.cases.tables.names import takes_any_word
from nachweis.cases.tables.strays import OVERLONG
from nachweis.cases.tables.suspects import unread_columns
from nachweis.cases.tables.table import InputTable
from nachweis.errors import Faults, InputError, Invalid, Place
from nachweis.files.tree import as_list
from nachweis.spreadsheets.headings import unit_behind
from nachweis.spreadsheets.numbers import plain_number
from nachweis.spreadsheets.sheet import Block, is_filled, label_of
from nachweis.spreadsheets.words import is_series, is_word
from nachweis.text import Text
from nachweis.units.registry import ONE

_RAGGED = Text(
    "Between spaces a row needs a cell under each heading. Tabs and semicolons allow gaps.",
    "Zwischen Leerzeichen braucht jede Spalte eine Zelle. Tabulator und Semikolon erlauben Lücken.",
)


class InCaseFile(Assignment):
    """It offers keys of the case file, where `batch` offers options."""

    def how_to_map(self, heading: str, target: str) -> str:
        return f"`columns: {{{_in_yaml(target)}: {_in_yaml(heading)}}}`"

    def how_to_ignore(self, *headings: str) -> str:
        return f"`ignore: [{', '.join(map(_in_yaml, headings))}]`"

    def how_to_set(self, option: str, value: str) -> str:
        return f"`{option}: {_in_yaml(value)}`"


def _in_yaml(text: str) -> str:
    return text if re.fullmatch(r"\w[\w ./-]*", text) else json.dumps(text, ensure_ascii=False)


class ListRows:
    """The rows that `where` selects. They must be those of one member and one load case."""

    def __init__(self, table: InputTable, where: Mapping[str, Any]) -> None:
        self._table, layout = table, table.layout
        self._wanted = {
            column: {label_of(value) for value in as_list(values)}
            for column, values in zip(layout.group, where.values(), strict=True)
        }
        has_loads = any(rule.action for rule in table.names.inputs.values())
        self._series: dict[int, dict[str, None]] = {
            column.heading.position: {}
            for column in unread_columns(table)
            if has_loads and any(is_series(name) for name in column.heading.aliases())
        }
        self._labels = {c.position for c in layout.inputs if takes_any_word(c.rule)}
        self._last: dict[int, Any] = {}  # a program names a member only in its first row

    def items(self) -> list[tuple[int, dict[str, Any]]]:
        layout, faults, found = self._table.layout, Faults(InputError), []
        for block in self._table.blocks():
            for index in self._selected(block):
                with faults.at(Place(layout.file, block.lines[index])):
                    found.append((block.lines[index], self._item(block, index)))
            if len(found) > limits.LIST_ITEMS:
                break  # which the reader of the items reports
        with faults.at(layout.place(0)):
            self._refuse_mixture(len(found))
        faults.raise_if_any()
        return found

    def _selected(self, block: Block) -> Iterator[int]:
        named = {*self._series, *self._labels, *(column.position for column in self._wanted)}
        for index in range(len(block.lines)):
            cells = ((at, block.columns[at][index]) for at in named)
            self._last |= {at: cell for at, cell in cells if is_filled(cell)}
            names = (
                (c.name_in(self._last.get(c.position)), own) for c, own in self._wanted.items()
            )
            if all(name in wanted for name, wanted in names):
                for position, seen in self._series.items():
                    seen[label_of(self._last.get(position))] = None
                yield index

    def _item(self, block: Block, index: int) -> dict[str, Any]:
        layout = self._table.layout
        if index in block.overlong:
            raise Invalid(OVERLONG)
        is_aligned = layout.sheet.dialect and layout.sheet.dialect.delimiter == " "
        if is_aligned and not is_filled(block.columns[len(layout.headings) - 1][index]):
            raise Invalid(_RAGGED)
        cells = {column: block.columns[column.position][index] for column in layout.inputs}
        cells |= {c: self._last.get(c.position) for c in cells if c.position in self._labels}
        return {c.rule.name: self._typed(c, cell) for c, cell in cells.items() if is_filled(cell)}

    def _typed(self, column: InputColumn, cell: Any) -> str:
        mark = self._table.marks.get(column.position)
        if mark is None or column.position in self._labels:
            return label_of(column.as_choice(cell))
        if isinstance(cell, str) and is_word("station", self._name_of(column)):
            cell = cell.strip().rstrip("+-")  # SCIA so marks the two sides of a jump
        text = plain_number(cell, mark) if isinstance(cell, str) else plain_number(str(cell), ".")
        is_bare = unit_behind(text) == "" and column.unit not in (None, ONE.symbol)
        return f"{text} {column.unit}" if is_bare else text

    def _name_of(self, column: InputColumn) -> str:
        return self._table.layout.columns[column.position].name

    def _refuse_mixture(self, rows: int) -> None:
        layout, assignment = self._table.layout, self._table.names.assignment
        if self._wanted and not rows:
            raise Invalid(Text("No row fits `where`.", "Keine Zeile passt zu `where`."))
        for position, seen in self._series.items():
            if 1 < len(seen) < rows:
                handle, (first, second, *_) = layout.handle(position), seen
                one = f"`where: {{{_in_yaml(handle)}: {_in_yaml(first)}}}`"
                whole = assignment.how_to_ignore(handle)
                raise Invalid(
                    Text(
                        f"The rows differ in {handle} ({first}, {second}). Choose some, as with "
                        f"{one}, or take them all with {whole}.",
                        f"Die Zeilen unterscheiden sich in {handle} ({first}, {second}). Wählen "
                        f"Sie etwa mit {one} aus, oder nehmen Sie alle mit {whole}.",
                    )
                )
