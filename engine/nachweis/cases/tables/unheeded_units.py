"""A unit that stands where none is read: in a footnote, a caption or a column of its own."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import Any

from nachweis.cases.tables.assignment import Assignment
from nachweis.cases.tables.layout import InputColumn, Layout
from nachweis.cases.tables.names import has_kind, is_numeric
from nachweis.errors import Problem
from nachweis.spreadsheets.headings import is_bare_unit, spelling_in
from nachweis.spreadsheets.words import is_word
from nachweis.text import Text
from nachweis.units.registry import find_unit, known_unit


def unheeded_unit(layout: Layout, assignment: Assignment, spellings: Iterable[str]) -> Text | None:
    """Why the run must stop, if one of these may be the unit of a column that has none."""
    for spelling, column in product(spellings, layout.inputs):
        if _would_change(column, spelling):
            name, symbol = column.rule.name, column.rule.unit.symbol
            how = assignment.how_to_map(layout.handle(column.position), f"{name} [{symbol}]")
            return Text(
                f"The unit {spelling} is not read here, and {name} has none. "
                f"Use {how} or the like to state it.",
                f"Die Einheit {spelling} wird hier nicht gelesen, und {name} hat keine. "
                f"Geben Sie sie etwa mit {how} an.",
            )
    return None


def _would_change(column: InputColumn, spelling: str) -> bool:
    rule = column.rule
    if column.unit or not is_numeric(rule):
        return False
    if known_unit(spelling):
        return has_kind(rule, spelling) and find_unit(spelling).size != rule.unit.size
    return bool(rule.unit.dimension.force) and is_word("force_unit", spelling)


def columns_of_units(
    layout: Layout, assignment: Assignment, samples: Mapping[int, list[Any]]
) -> Iterator[Problem]:
    """Such a column is headed `Unit`, or stands to the right of a column that is read."""
    read = {column.position for column in layout.inputs}
    for position, cells in samples.items():
        name = layout.columns[position].name
        is_likely = is_word("units_follow", name) or (position - 1 in read and not name)
        if is_likely and position not in layout.ignored:
            units = map(spelling_in, filter(is_bare_unit, cells))
            if why := unheeded_unit(layout, assignment, units):
                yield Problem(why, layout.place(position), name or f"#{position + 1}")
