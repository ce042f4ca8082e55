"""An empty cell takes the case's value, and its row says so."""

import numpy as np

from nachweis.batch.table import CaseTable
from nachweis.cases.request import Request
from nachweis.expressions.column import Mask
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.sheet import Block, is_filled
from nachweis.text import Text, yes_or_no

REFUSED = Text(
    "The cell is empty, and with --strict nothing stands in for it.",
    "Die Zelle ist leer, und mit --strict gilt kein Ersatz.",
)
DATE = "date"


class EmptyCells:
    def __init__(self, table: CaseTable, request: Request, is_strict: bool) -> None:
        self._table, self._request, self.is_strict = table, request, is_strict
        self._rules = {c.rule.name: c.rule for c in table.layout.inputs}
        self.may_fill = table.has_empty_cells and not is_strict

    def masks(self, block: Block) -> dict[str, Mask]:
        """For each input and the date, where it has an empty cell in this block."""
        found = {}
        for position, rule in self._table.layout.read_columns().items():
            cells = block.columns[position] if self._table.has_empty_cells else ()
            if empty := {cell for cell in set(cells) if not is_filled(cell)}:
                found[rule.name if rule else DATE] = np.array([cell in empty for cell in cells])
        return found

    def refusing(self, inputs: dict[str, Cells], masks: dict[str, Mask]) -> dict[str, Cells]:
        """With `is_strict`, each empty cell is a bad one."""
        columns = (c for c in self._table.layout.inputs if self.is_strict and c.rule.name in masks)
        return inputs | {
            c.key: Cells(inputs[c.key].values, masks[c.rule.name], REFUSED) for c in columns
        }

    def filled(self, masks: dict[str, Mask], rows: int) -> list[tuple[str, ...]]:
        """For each row, the names for which something has stood in."""
        names: list[tuple[str, ...]] = [()] * rows
        for name, mask in masks.items():
            if self.may_fill and self._has_stand_in(name):
                for row in np.flatnonzero(mask).tolist():
                    names[row] += (name,)
        return names

    def _has_stand_in(self, name: str) -> bool:
        rule: Rule | None = self._rules.get(name)
        return rule is None or name in self._request.given or not rule.is_required_input

    def sentence(self, name: str) -> Text:
        typed = self._request.date if name == DATE else self._request.typed.get(name)
        if typed is None:
            return Text(
                f"{name} is empty; its default counts.", f"{name} ist leer; es gilt die Vorgabe."
            )
        shown = Text(str(typed), str(typed))
        if type(typed) is bool:
            shown = Text(yes_or_no(typed, "en"), yes_or_no(typed, "de"))
        return Text(
            f"{name} is empty; the case's {shown.en} counts.",
            f"{name} ist leer; es gilt {shown.de} aus dem Fall.",
        )
