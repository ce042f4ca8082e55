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
from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import unread_columns
from nachweis.errors import Faults, InputError, Invalid, Place
from nachweis.files.tree import as_list
from nachweis.rulebook.labels import label_field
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
_NO_LOAD = Text(
    "The cell is empty, so the case's own load would count. Write the value, even if it is 0.",
    "Die Zelle ist leer; es gälte die Last des Falls. Schreiben Sie den Wert hin, auch eine 0.",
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
        self._overrides = bool(table.names.of_list and table.names.of_list.overrides)
        self._series: dict[int, dict[str, None]] = {
            column.heading.position: {}
            for column in unread_columns(table)
            if table.names.has_loads and any(map(self._tells_apart, column.heading.aliases()))
        }
        self._labels = {c.position for c in layout.inputs if takes_any_word(c.rule)}
        self._last: dict[int, Any] = {}  # a program names a member only in its first row

    def _tells_apart(self, heading: str) -> bool:
        """Items that override are each checked alone, so they may be of several load cases."""
        return is_word("member", heading) if self._overrides else is_series(heading)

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
        for column in (c for c, cell in cells.items() if c.rule.action and not is_filled(cell)):
            if self._overrides:
                raise Invalid(Text(*[f"{column.rule.name}: "] * 2).then(_NO_LOAD))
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

    def _is_load_case(self, position: int) -> bool:
        return any(is_word("load_case", n) for n in self._table.layout.columns[position].aliases())

    def _how_to_take_all(self, position: int) -> str:
        """Load cases stay apart under the list's label, if it has one."""
        layout, names = self._table.layout, self._table.names
        handle, label = layout.handle(position), label_field(names.of_list, names.rules)
        if label and self._is_load_case(position) and not self._labels:
            return names.assignment.how_to_map(handle, label)
        return names.assignment.how_to_ignore(handle)

    def _refuse_mixture(self, rows: int) -> None:
        layout = self._table.layout
        if self._wanted and not rows:
            raise Invalid(Text("No row fits `where`.", "Keine Zeile passt zu `where`."))
        for position, seen in self._series.items():
            # A name of its own in each row is no mixture, unless it is that of a load case.
            if 1 < len(seen) < rows or (len(seen) > 1 and self._is_load_case(position)):
                handle, (first, second, *_) = layout.handle(position), seen
                one = f"`where: {{{_in_yaml(handle)}: {_in_yaml(first)}}}`"
                whole = self._how_to_take_all(position)
                raise Invalid(
                    Text(
                        f"The rows differ in {handle} ({first}, {second}). Choose some, as with "
                        f"{one}, or take them all with {whole}.",
                        f"Die Zeilen unterscheiden sich in {handle} ({first}, {second}). Wählen "
                        f"Sie etwa mit {one} aus, oder nehmen Sie alle mit {whole}.",
                    )
                )
