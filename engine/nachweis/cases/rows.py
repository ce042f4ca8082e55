"""Reads a table of cases, and groups its rows by the edition that their dates choose."""

from collections.abc import Iterable
from datetime import date
from typing import Any

import numpy as np

from nachweis.cases.arrays import Table, cells_of, factorised, is_column, named_columns
from nachweis.cases.columns import Store, bare_rows, filled, read_column
from nachweis.cases.groups import Dates, Group, ReadRows, Refused
from nachweis.cases.overriding import refuse_shadowed
from nachweis.cases.reader import CaseReader, CaseSource, Day, settable_rule
from nachweis.errors import Faults, InputError, Invalid, Problem
from nachweis.expressions.column import NO_ROW, Array, Column, Gap, Mask, pick
from nachweis.expressions.types import Simple
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.dates import read_date
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.values import is_bare, is_blank, is_null, read_scalar, read_value, single_of
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.headings import split_heading
from nachweis.units.pint_bridge import is_pint, magnitude_in
from nachweis.units.registry import Dimension, find_unit

Days = Day | Iterable[Any]


class RowReader:
    def __init__(
        self,
        catalog: Catalog,
        case: CaseSource | None,
        document: str | None,
        names: str | Iterable[str],
        fill_from_case: bool,
        full_check: bool = False,
    ) -> None:
        self._catalog, self._case, self._document = catalog, case, document
        is_single = isinstance(names, str) or not isinstance(names, Iterable)
        self._names: list[Any] = [names] if is_single else list(names)
        self._fill_from_case, self._full_check = fill_from_case, full_check

    def read(self, inputs: Table, on: Any) -> ReadRows:
        reader = CaseReader(self._catalog, self._case, None if is_column(on) or is_null(on) else on)
        columns = named_columns(inputs, reader.faults)
        if not is_column(on):
            group = self._group(reader, reader.choose_edition(self._document), columns, slice(None))
            dates = Dates([reader.date], np.zeros(1, int))
            return ReadRows([(slice(None), group)], dates, group.rows)
        with reader.faults.at(None, "date"):
            days, positions = _read_dates(cells_of(on), reader.date)
        reader.faults.raise_if_any()
        editions = [
            reader.choose_edition(self._document, day) if isinstance(day, date) else day
            for day in days
        ]
        numbers = {edition: number for number, edition in enumerate(dict.fromkeys(editions))}
        of_row = np.array([numbers[edition] for edition in editions])[positions]
        parts = [
            (rows, self._part(edition, reader, columns, rows, len(positions)))
            for edition, rows in zip(numbers, _rows_by_number(of_row), strict=True)
        ]
        if not any(isinstance(part, Group) for _, part in parts):
            # A fault of the call is raised. Bad dates alone leave a group without rows.
            usual = (e for e in numbers if isinstance(e, Edition))
            edition = next(usual, None) or reader.choose_edition(self._document)
            nothing = np.zeros(0, int)
            parts.append((nothing, self._group(reader, edition, columns, nothing, len(positions))))
        dates = Dates([day if isinstance(day, date) else None for day in days], positions)
        return ReadRows(parts, dates, len(positions))

    def _part(
        self,
        edition: Edition | Problem,
        reader: CaseReader,
        columns: list[tuple[str, Any]],
        rows: Array,
        total: int,
    ) -> Group | Refused:
        """What only one edition refuses spoils only the rows that take it."""
        if isinstance(edition, Problem):
            return Refused((edition,))
        try:
            own = CaseReader(self._catalog, self._case, reader.date)
            return self._group(own, edition, columns, rows, total)
        except InputError as error:
            return Refused(error.problems)

    def _group(
        self,
        reader: CaseReader,
        edition: Edition,
        columns: list[tuple[str, Any]],
        rows: Array | slice,
        total: int | None = None,
    ) -> Group:
        faults, pins = reader.faults, not self._full_check
        names = reader.read_names(edition, self._names, False) if self._names or pins else []
        lists = {n: raw for n, raw in columns if n in edition.rules and edition.rules[n].overrides}
        columns = [(heading, raw) for heading, raw in columns if heading not in lists]
        # As in any column, an empty entry does not take the case's list away.
        reader.read_inputs(edition, {n: raw for n, raw in lists.items() if not is_blank(raw)}, pins)
        read: dict[str, Column] = {}
        bare: dict[str, Mask] = {}
        blank: set[str] = set()  # in every row
        lengths = {} if total is None else {"date": total}
        store = Store(sum(is_column(raw) for _, raw in columns))
        for heading, raw in columns:
            with faults.at(None, heading):
                name, unit = split_heading(heading)
                if reader.leaves_aside(edition, name, "input"):
                    reader.refuse_lost_items(edition, name, raw)
                else:
                    rule = settable_rule(edition, name, pins)
                    if rule.overrides:
                        raise Invalid("A list has no unit.")
                    if name in read:
                        raise Invalid("This name is given twice.")
                    read[name], bare[name], length = _read(rule, raw, unit, edition, faults, store)
                    lengths |= {} if length is None else {name: length}
                    blank |= {name} if is_blank(raw) else set()
        if len(set(lengths.values())) > 1:
            listed = ", ".join(f"{name} has {length}" for name, length in lengths.items())
            faults.add(f"The columns differ in length: {listed}.")
        request = reader.request(edition)
        for name in read if request.overriding else ():
            refuse_shadowed(request, name, request.overriding, faults)
        faults.raise_if_any()
        for name in read.keys() & request.given.keys() if self._fill_from_case else ():
            if name in blank:
                del read[name], bare[name]
            elif name in lengths and (empty := read[name].rows_with("missing")).any():
                bare[name] = np.where(empty, request.bare.get(name, NO_ROW), bare[name])
                read[name] = filled(read[name], request.given[name])
        varying = {name: c.take(rows) for name, c in read.items() if name in lengths}
        request = request._replace(
            given={n: c for n, c in (request.given | read).items() if n not in varying},
            typed={name: raw for name, raw in request.typed.items() if name not in read},
            bare={**request.bare, **{name: pick(mask, rows) for name, mask in bare.items()}},
        )
        count = max(lengths.values(), default=1) if isinstance(rows, slice) else len(rows)
        return Group(request, varying, count, names, self._full_check)


def _read(
    rule: Rule, raw: Any, spelling: str | None, edition: Edition, faults: Faults, store: Store
) -> tuple[Column, Mask, int | None]:
    """The column, its rows without a unit, and its length unless it holds for every row."""
    unit = find_unit(spelling, like=rule.unit) if spelling else rule.unit
    if is_blank(raw):
        return rule.without_value(Gap("missing", rule.name)), NO_ROW, None
    if rule.type is Simple.LIST:
        return read_value(rule, raw, edition.rules, faults), NO_ROW, None
    may_be_bare = bool(rule.usual) and not spelling and is_bare(raw)
    if not is_column(raw):
        return single_of(rule, read_scalar(rule, raw, unit)), np.array([may_be_bare]), None
    if hasattr(raw, "units") and not (is_pint(raw) or hasattr(raw, "isna")):
        raise Invalid("Expected a plain array, with the unit in the key, or one of pint.")
    plain = magnitude_in(raw, unit) if is_pint(raw) else raw
    cells = cells_of(plain, numeric=isinstance(rule.type, Dimension))
    bare = bare_rows(cells) if may_be_bare else NO_ROW
    return read_column(rule, cells, unit, store), bare, len(cells.values)


def _read_dates(cells: Cells, fallback: date) -> tuple[list[date | Problem], Array]:
    """The distinct dates, and the index of each row's. A blank one is that of the case."""
    values = cells.values
    values = values.astype("datetime64[D]") if values.dtype.kind == "M" else values
    if cells.blank is not None and cells.blank.any():
        values = np.where(cells.blank, np.array([None]), values.astype(object))
    distinct, positions = factorised(values)
    days: list[date | Problem] = []
    for cell in distinct:
        is_empty = np.isnat(cell) if isinstance(cell, np.datetime64) else is_blank(cell)
        try:
            days.append(fallback if is_empty else read_date(cell))
        except Invalid as invalid:
            days.append(Problem(invalid.message, name="date"))
    return days, positions


def _rows_by_number(numbers: Array) -> list[Array]:
    return np.split(np.argsort(numbers, kind="stable"), np.cumsum(np.bincount(numbers))[:-1])
