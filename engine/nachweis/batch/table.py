"""A table with one case in each row."""

from collections.abc import Collection
from typing import Any

import numpy as np

from nachweis.cases.overriding import refuse_shadowed
from nachweis.cases.request import Request
from nachweis.cases.tables.finding import no_header
from nachweis.cases.tables.forces import Forces
from nachweis.cases.tables.layout import InputColumn
from nachweis.cases.tables.names import Vocabulary
from nachweis.cases.tables.suspects import lookalikes, suspects
from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import unread_columns
from nachweis.errors import Faults, InputError, Problem
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.headings import name_and_unit
from nachweis.spreadsheets.numbers import number_cells
from nachweis.spreadsheets.sheet import Block, Source, is_filled
from nachweis.text import Text

RESULT_HEADINGS = Text(
    "verdict|validity|governing|utilisation|reason", "Ergebnis|Geltung|maßgebend|Ausnutzung|Grund"
)


class CaseTable(InputTable):
    """It refuses a table whose rows would pass on the case's values in place of their own."""

    def __init__(self, source: Source, names: Vocabulary, request: Request) -> None:
        super().__init__(source, names)
        self._refuse_shadowed(request)
        items = (item for items in request.overriding.values() for item in items)
        given = {name: own for item in items for name, own in item.given.items()} | request.given
        layout, unread = self.layout, unread_columns(self, self._earlier_results())
        meant = suspects(self, unread, given)
        unread = [column for column in unread if column.heading.position not in meant]
        self._forces = Forces(self, unread, given)
        if problems := list(meant.values()) or self._forces.faults():
            raise InputError(problems)
        if not layout.read_columns():
            headings = [layout.handle(column.position) for column in layout.columns if column.name]
            listed = ", ".join(headings)
            found = Text(f" The headings: {listed}.", f" Die Überschriften: {listed}.")
            raise InputError([Problem(no_header(names).then(found), layout.place(0))])
        layout.warnings += [*self._forces.warnings(), *lookalikes(self, unread, given)]

    def _refuse_shadowed(self, request: Request) -> None:
        layout, faults = self.layout, Faults(InputError)
        for position, rule, _ in layout.inputs:
            own = Faults(InputError)
            refuse_shadowed(request, rule.name, request.overriding, own)
            for problem in own.problems:
                faults.add(problem.message, layout.place(position), layout.headings[position])
        faults.raise_if_any()

    def _earlier_results(self) -> range:
        """The columns that a run has added, if this table is its output."""
        names = [name_and_unit(heading)[0] for heading in self.layout.headings]
        firsts = [words.split("|")[:2] for words in RESULT_HEADINGS]
        starts = (at for at in range(len(names)) if names[at : at + 2] in firsts)
        return range(next(starts, len(names)), len(names))

    def faults_of_use(self, used: Collection[str]) -> list[Problem]:
        """Given the inputs that the checks have read in any row."""
        layout, assignment = self.layout, self.names.assignment
        if problems := self._forces.faults(used):
            return problems
        if "date" in layout.special or any(column.rule.name in used for column in layout.inputs):
            return []
        how = assignment.how_to_map(layout.handle(layout.inputs[0].position), "INPUT")
        message = Text(
            "No check of this case reads any column, so each row would only repeat the case. "
            f"Choose other topics, or assign a column as with {how}",
            "Kein Nachweis dieses Falls liest eine Spalte; jede Zeile wäre nur der Fall selbst. "
            f"Wählen Sie andere Themen, oder ordnen Sie eine Spalte zu wie mit {how}",
        )
        names = ", ".join(layout.headings[column.position] for column in layout.inputs)
        return [Problem(message, layout.place(0), names)]

    def inputs(self, block: Block) -> dict[str, Cells]:
        return {c.key: self._cells(c, block.columns[c.position]) for c in self.layout.inputs}

    def _cells(self, column: InputColumn, cells: tuple[Any, ...]) -> Cells:
        if column.position in self.marks:
            return number_cells(cells, self.marks[column.position])
        meant = {cell: own for cell in set(cells) if (own := column.as_choice(cell)) != cell}
        chosen = (meant.get(cell, cell) for cell in cells) if meant else cells
        return Cells(np.fromiter(chosen, object, len(cells)))

    def dates(self, block: Block) -> tuple[Any, ...] | None:
        position = self.layout.special.get("date")
        return None if position is None else block.columns[position]

    def ids(self, block: Block) -> list[Any]:
        """Without a column `id`, the rows are numbered from 1."""
        numbers = range(block.first + 1, block.first + len(block.lines) + 1)
        if "id" not in self.layout.special:
            return list(numbers)
        cells = block.columns[self.layout.special["id"]]
        return [str(c).strip() if is_filled(c) else n for c, n in zip(cells, numbers, strict=True)]
