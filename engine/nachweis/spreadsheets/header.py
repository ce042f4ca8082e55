"""What the rows of a header say about each column: its names, its groups and its unit."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise, takewhile
from typing import Any, NamedTuple

from nachweis.spreadsheets.header_rows import Names, cell_at, is_filler
from nachweis.spreadsheets.headings import (
    is_bare_unit,
    is_figure,
    looks_like_unit,
    name_and_unit,
    spelling_in,
    units_mentioned,
)
from nachweis.spreadsheets.sheet import Range, Row, is_filled, label_of
from nachweis.spreadsheets.words import is_word

_LONGEST_UNIT = 5  # letters, of one that nobody knows


class Said(NamedTuple):
    text: str
    line: int


@dataclass
class Heading:
    """Each list runs from the top row down."""

    position: int
    line: int
    typed: list[str] = field(default_factory=list)  # the cells that name it
    names: list[str] = field(default_factory=list)  # the same without their units
    groups: list[str] = field(default_factory=list)  # that span it and other columns
    units: list[Said] = field(default_factory=list)  # in its own cells
    shared: list[Said] = field(default_factory=list)  # the units of its nearest group with any
    is_shared_surely: bool = False  # the group stands right above it, or is merged
    beside: Said | None = None  # a unit next to it, in a row where its own cell is empty
    unexplained: Said | None = None  # a word below its name, where a unit would stand

    @property
    def name(self) -> str:
        """The lowest that says something: `Stab Nr.`, or the `x` below `Stelle`."""
        is_numbered = len(self.names) > 1 and is_filler(self.names[-1])
        return " ".join(self.names[-1 - is_numbered :])

    @property
    def full_name(self) -> str:
        return " ".join(dict.fromkeys([*self.groups, *self.names]))

    def aliases(self) -> set[str]:
        """All that a user may call it."""
        short = {*self.names, *self.groups, *(name_and_unit(name)[0] for name in self.names)}
        without_filler = {
            " ".join(words[:-1]) for words in map(str.split, short) if is_filler(words[-1])
        }
        grouped = {f"{group} {self.name}" for group in self.groups}
        whole = {self.name, self.full_name, " ".join(self.names), f"#{self.position + 1}"}
        return (short | without_filler | grouped | whole | {*self.typed}) - {""}


def headings_of(rows: list[Row], main: Row, merged: list[Range], names: Names) -> list[Heading]:
    """`main` is the one among the header's rows that is known to hold names."""
    width = max(len(cells) for _, cells in rows)
    headings = [Heading(position, main[0]) for position in range(width)]
    starts: set[int] = set()  # a group ends where one of a higher row begins
    for index, (line, cells) in enumerate(rows):
        below = [lower for _, lower in rows[index + 1 :]]
        areas = {a.left: a for a in merged if a.top == line and a.left < a.right}
        starts |= {at for at, cell in enumerate(cells) if is_filled(cell)}
        starts |= {a.left for a in merged if a.top <= line <= a.bottom}
        is_unit_row = line != main[0] and _is_unit_row(cells)
        for position, cell in enumerate(cells):
            if not is_filled(cell):
                continue
            heading = headings[position]
            if area := areas.get(position):
                spanned = headings[position + 1 : area.right + 1]
            else:
                end = min((at for at in starts if at > position), default=width)
                spanned = [h for h in headings[position + 1 : end] if _is_named(h, below)]
            others = (cell_at(row, position) for at, row in rows if at != line)
            is_named = any(map(names.is_heading, others))
            if line != main[0] and _is_unit(cell, heading, is_unit_row, is_named, names):
                heading.units.append(Said(spelling_in(cell), line))
                _share(heading.units[-1:], spanned, area is not None)
                for other in takewhile(partial(_is_blank_in, cells), headings[position + 1 :]):
                    other.beside = heading.units[-1]
            elif not (is_unit_row and _is_type(cell)):
                if is_named and heading.names and not _is_description(cell, cells, is_unit_row):
                    heading.unexplained = Said(label_of(cell), line)
                is_group = _is_named(heading, below) and not names.is_heading(cell)
                _name(heading, Said(label_of(cell), line), spanned, area, is_group, names)
                if heading.groups and heading.shared and position and not area:
                    _reach_left(headings[position - 1], cells, heading.shared[0])
    return headings


def _name(
    heading: Heading,
    cell: Said,
    spanned: list[Heading],
    area: Range | None,
    is_group: bool,
    names: Names,
) -> None:
    name, unit = name_and_unit(cell.text)
    units = [Said(spelling, cell.line) for spelling in ([unit] if unit else [])]
    is_stated = bool(unit) and cell.text.endswith("]") and names.is_heading(cell.text)
    if not (is_stated or looks_like_unit(unit or "")):
        if mentioned := units_mentioned(cell.text):
            units = [Said(spelling, cell.line) for spelling in mentioned]
        elif unit and not cell.text.endswith("]") and not names.is_heading(cell.text):
            name, units = cell.text, []  # a remark in parentheses
        elif is_word("side", unit or ""):
            units = []
    if is_group and (len(units) > 1 or (spanned and (units or area))):
        heading.groups += [name] * bool(name)
        _share(units, [heading], True)
    else:
        heading.units += units
        if name:
            heading.typed.append(cell.text)
            heading.names.append(name)
    for other in spanned:
        other.groups += [name] * bool(name and (units or area or is_group or other.groups == []))
    if not names.is_heading(cell.text):
        _share(units, spanned, area is not None)


def _reach_left(heading: Heading, cells: Sequence[Any], unit: Said) -> None:
    """A printout centres a group above its columns."""
    if _is_blank_in(cells, heading):
        heading.beside = heading.beside or unit


def _share(units: list[Said], headings: list[Heading], is_sure: bool) -> None:
    for heading in headings if units else ():
        heading.shared, heading.is_shared_surely = units, is_sure


def _is_blank_in(cells: Sequence[Any], heading: Heading) -> bool:
    return cell_at(cells, heading.position) is None


def _is_named(heading: Heading, rows: list[list[Any]]) -> bool:
    return any(cell_at(row, heading.position) is not None for row in rows)


def _is_type(cell: Any) -> bool:
    """As the `Text` in a row of units. The `Nr.` there is a part of the name."""
    return is_filler(cell) and not spelling_in(cell).lower().startswith("n")


def _is_unit_row(cells: Sequence[Any]) -> bool:
    telling = [cell for cell in cells if is_filled(cell) and not is_filler(cell)]
    if any(label_of(cell).lower() == "max" for cell in telling):
        return False  # and its `min` is no minute
    units = sum(is_bare_unit(cell) or label_of(cell) == "1" for cell in telling)
    return 2 * units >= len(telling) or any(_is_type(c) and str(c).isalpha() for c in cells)


def _is_unit(cell: Any, heading: Heading, in_unit_row: bool, is_named: bool, names: Names) -> bool:
    """`N` is a name below `Forces [kN]`, and a unit below the name of a force."""
    text = label_of(cell)
    if text.startswith("[") and is_bare_unit(cell):
        return True
    if not is_named and (heading.units or heading.shared):
        return False
    if in_unit_row:
        return is_bare_unit(cell) or text in ("1", "-")
    return is_named and is_bare_unit(cell) and not (names.is_heading(cell) or text == "min")


def _is_description(cell: Any, row: Sequence[Any], in_unit_row: bool) -> bool:
    """Whether a word below a name is surely no unit."""
    text = label_of(cell)
    if is_filler(cell) or is_word("extreme", text):
        return True
    has_names = any(is_filler(other) or name_and_unit(other)[1] for other in row)
    return not in_unit_row and has_names and len(text) > _LONGEST_UNIT


def units_in_titles(rows: list[Row]) -> Iterator[Said]:
    """The unit of `Span [m];10` is that of the 10 alone."""
    for line, cells in rows:
        filled = [label_of(cell) for cell in cells if is_filled(cell)]
        texts = [text for text, beside in pairwise([*filled, ""]) if not is_figure(beside)]
        yield from (Said(unit, line) for unit in units_mentioned(" ".join(texts)))
