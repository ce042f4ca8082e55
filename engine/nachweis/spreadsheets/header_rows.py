"""Finds the rows that make up a header: groups above the names, and units above or below them."""

from collections.abc import Iterator, Sequence
from typing import Any, Protocol

from nachweis.spreadsheets.headings import (
    is_bare_unit,
    is_figure,
    looks_like_unit,
    name_and_unit,
    spelling_in,
    units_mentioned,
)
from nachweis.spreadsheets.sheet import Row, is_filled, label_of
from nachweis.spreadsheets.words import is_word

_REACH = 2  # rows above and below that of the names


class Names(Protocol):
    """What the reader of a table looks for."""

    def is_heading(self, cell: Any) -> bool: ...

    def takes_numbers(self, cell: Any) -> bool: ...

    def takes(self, cell: Any, value: Any) -> bool: ...


def cell_at(cells: Sequence[Any], position: int) -> Any:
    return cells[position] if position < len(cells) and is_filled(cells[position]) else None


def is_filler(cell: Any) -> bool:
    return is_word("filler", spelling_in(cell))


def likely_header(head: list[Row]) -> int | None:
    """Where no name tells: the fullest row of words just above the first full row with numbers."""

    def words(index: int) -> int:
        cells = [cell for cell in head[index][1] if is_filled(cell)]
        is_text = not any(map(is_figure, cells))
        return is_text * sum(not (is_bare_unit(cell) or is_filler(cell)) for cell in cells)

    widths = [sum(map(is_filled, cells)) for _, cells in head]
    for index, (_, cells) in enumerate(head):
        if index and any(map(is_figure, cells)) and 2 * widths[index] > max(widths):
            best = max(reversed(range(max(index - 1 - _REACH, 0), index)), key=words)
            if words(best):
                return best
    return None


def header_around(head: list[Row], index: int, names: Names) -> range:
    """The indexes of all rows of the header to which this row of names belongs."""
    rows = [cells for _, cells in head]
    last = index
    for below in range(index + 1, min(index + _REACH + 1, len(rows))):
        if _holds_values(rows[below], rows[index], names):
            break
        if _continues(rows[below], rows[index], rows[below + 1 :], names):
            last = below
    first = index
    for above in reversed(range(max(index - _REACH, 0), index)):
        if any(map(is_figure, filter(is_filled, rows[above]))):
            break
        if _leads(rows[above], rows[index], rows[last + 1 :], names):
            first = above
    return range(first, last + 1)


def _holds_values(cells: Sequence[Any], headings: Sequence[Any], names: Names) -> bool:
    """Beside other units, a 1 is that of a pure number."""
    has_units = any(map(is_bare_unit, filter(is_filled, cells)))
    for position, cell in _filled(cells):
        heading = cell_at(headings, position)
        if has_units and label_of(cell) == "1":
            if names.takes_numbers(heading) and not names.takes(heading, "1 %"):
                return True
        elif is_figure(cell) or names.takes(heading, cell) or str(cell).startswith(("#D", "=")):
            return True
    return False


def _continues(
    cells: Sequence[Any], headings: Sequence[Any], below: list[list[Any]], names: Names
) -> bool:
    """Whether a row without values is a part of the header, and no faulty row of data."""
    first = cell_at(cells, 0)
    if _is_remark(cells, headings, names):
        return False
    is_unlabelled = first is None and any(cell_at(row, 0) is not None for row in below[:1])
    is_unlabelled |= not names.takes_numbers(cell_at(headings, 0)) and _has_numbers(below, 0)
    for position, cell in _filled(cells):
        heading = cell_at(headings, position)
        is_numeric = names.takes_numbers(heading) or _has_numbers(below, position)
        is_worded = any(map(str.isalpha, str(cell)))
        if is_filler(cell) and is_worded and (is_numeric or position == 0):
            return True
        if any(names.takes(cell, cell_at(row, position)) for row in below):
            return True
        if is_numeric and (is_bare_unit(cell) or _has_unit(cell) or heading is None):
            return True
        if is_unlabelled and names.takes_numbers(heading) and is_worded and str(cell)[0] != "#":
            return True
    return False


def _is_remark(cells: Sequence[Any], headings: Sequence[Any], names: Names) -> bool:
    """`Forces in MN`, alone below `Member`, says nothing about that column."""
    first = cell_at(cells, 0)
    is_alone = first is not None and sum(map(is_filled, cells)) == 1
    is_sentence = is_alone and bool(units_mentioned(str(first))) and not is_bare_unit(first)
    return is_sentence and len(headings) > 1 and not names.is_heading(headings[0])


def _leads(
    cells: Sequence[Any], headings: Sequence[Any], data: list[list[Any]], names: Names
) -> bool:
    """Whether a row of words above the names is a part of the header, and no title."""
    filled = list(_filled(cells))
    labels = [label_of(heading) for heading in headings if is_filled(heading)]
    if all(is_bare_unit(cell) or is_filler(cell) for _, cell in filled):
        return True
    is_title = len(filled) == 1 and filled[0][0] == 0
    for position, cell in filled:
        heading, values = cell_at(headings, position), [cell_at(row, position) for row in data]
        if not names.is_heading(heading) and any(names.takes(cell, value) for value in values):
            return True
        if heading is None and any(value is not None for value in values) and not is_title:
            return True
        is_numeric = names.takes_numbers(heading) or _has_numbers(data, position)
        has_unit = _has_unit(cell) or (is_numeric and bool(units_mentioned(f"[{cell}]")))
        if not is_title and (has_unit or is_filler(heading) or "[" in str(cell)):
            return True
        if is_word("side", label_of(heading)):
            return True
        if is_title and names.takes_numbers(heading) and str(cell).rstrip().endswith("]"):
            return True
    return not is_title and len(set(labels)) < len(labels)  # only the groups tell these apart


def _filled(cells: Sequence[Any]) -> Iterator[tuple[int, Any]]:
    return ((position, cell) for position, cell in enumerate(cells) if is_filled(cell))


def _has_numbers(rows: list[list[Any]], position: int) -> bool:
    cells = [cell for row in rows if (cell := cell_at(row, position)) is not None]
    return 2 * sum(map(is_figure, cells)) > len(cells)


def _has_unit(cell: Any) -> bool:
    return looks_like_unit(name_and_unit(cell)[1] or "") or bool(units_mentioned(str(cell)))
