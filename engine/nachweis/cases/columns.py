"""Reads the entries of one input for many rows. A bad entry spoils its own row and no other."""

from typing import Any

import numpy as np

from nachweis import limits
from nachweis.cases.arrays import factorised
from nachweis.errors import Invalid
from nachweis.expressions.column import EVERY_ROW, Array, Column, Gap, Mask, merged, restricted
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.values import (
    as_action,
    column_of,
    is_bare,
    is_blank,
    is_possible,
    read_scalar,
    unexpected,
    within_bounds,
)
from nachweis.spreadsheets.cells import Cells
from nachweis.text import Text
from nachweis.units.registry import Dimension, Unit

_PART = 32_768
_STORED = 16_000_000  # numbers in one piece
_UNREADABLE = Text("The value cannot be read.", "Der Wert ist nicht lesbar.")
_FINITE = Text("a finite number", "eine endliche Zahl")


class Store:
    """Room for some columns of numbers in one piece, which the system hands out much faster."""

    def __init__(self, columns: int) -> None:
        self._left, self._lines = columns, np.empty((0, 0))

    def take(self, length: int) -> Array:
        if not len(self._lines) or self._lines.shape[1] != length:
            self._lines = np.empty((min(max(self._left, 1), _STORED // length + 1), length))
        line, self._lines, self._left = self._lines[0], self._lines[1:], self._left - 1
        return np.asarray(line)


def read_column(rule: Rule, cells: Cells, unit: Unit, store: Store) -> Column:
    values, blank, refusal = cells
    if values.dtype.kind in "mM":  # `tolist` would turn them into counts of nanoseconds
        raise Invalid("Expected numbers, found dates or durations. Dates go to `on`.")
    if isinstance(rule.type, Dimension) and values.dtype.kind in "fiu":
        column = _read_numbers(rule, values, unit, store)
    else:
        distinct, positions = factorised(values)
        column = _read_cells(rule, distinct, unit).take(positions)
    if blank is None or not blank.any():
        return column
    gap = Gap("undefined", rule.name, refusal) if refusal else Gap("missing", rule.name)
    gaps = merged(restricted(column.gaps, ~blank), {gap: blank})
    return Column(np.broadcast_to(column.data, len(blank)), gaps, column.domain)


def bare_rows(cells: Cells) -> Mask:
    """The entries that do not name a unit themselves."""
    if cells.values.dtype.kind in "fiu":
        return EVERY_ROW
    distinct, positions = factorised(cells.values)
    return np.array([is_bare(cell) for cell in distinct]).take(positions)


def filled(column: Column, fallback: Column) -> Column:
    """Each blank row takes the fallback's value."""
    gaps = {gap: rows for gap, rows in column.gaps.items() if gap.status != "missing"}
    if len(gaps) == len(column.gaps):
        return column
    data = np.where(column.rows_with("missing"), fallback.data, column.data)
    return Column(data, gaps, column.domain)


def _read_numbers(rule: Rule, numbers: Array, unit: Unit, store: Store) -> Column:
    """The column is a copy, since the caller may change the array before all is computed."""
    if (scaled := _scaled_if_sound(rule, numbers, unit, store)) is not None:
        return Column(scaled)
    numbers = numbers.astype(float)
    finite = np.abs(numbers) <= limits.MAGNITUDE
    column = Column(as_action(rule, np.where(finite, numbers, 1.0) * unit.size))
    return within_bounds(rule, column.with_gap(unexpected(rule, _FINITE), ~finite))


def _scaled_if_sound(rule: Rule, numbers: Array, unit: Unit, store: Store) -> Array | None:
    """The usual case, part by part, so that each number comes from memory only once."""
    if rule.integer and (numbers.dtype.kind == "f" or unit.size != 1):
        return None
    scaled = store.take(len(numbers))
    for start in range(0, len(numbers), _PART):
        part = scaled[start : start + _PART]
        part[:] = numbers[start : start + _PART]
        ends = float(part.min()), float(part.max())
        if not -limits.MAGNITUDE <= ends[0] <= ends[1] <= limits.MAGNITUDE:
            return None
        if unit.size != 1:
            part *= unit.size
        ends = ends[0] * unit.size, ends[1] * unit.size
        if rule.action:
            part[:] = as_action(rule, part)
            ends = float(part.min()), float(part.max())
        if not all(is_possible(rule, end) for end in ends):
            return None
    return scaled


def _read_cells(rule: Rule, cells: list[Any], unit: Unit) -> Column:
    values: list[float | None] = []
    bad: dict[Text, list[int]] = {}
    filler = rule.without_value(Gap("missing")).data.item()
    for row, cell in enumerate(cells):
        try:
            values.append(None if is_blank(cell) else read_scalar(rule, cell, unit))
        except Invalid as invalid:
            values.append(filler)
            # Each distinct message costs a mask over all rows.
            message = invalid.message if len(bad) < limits.PROBLEMS_SHOWN else _UNREADABLE
            bad.setdefault(message, []).append(row)
    column = column_of(rule, values, rule.name)
    for message, rows in bad.items():
        mask = np.zeros(len(cells), bool)
        mask[rows] = True
        column = column.with_gap(Gap("undefined", rule.name, message), mask)
    return column
