"""A table's header, and what each of its columns stands for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from nachweis.errors import Place, Problem
from nachweis.expressions.column import Choices
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.header import Heading
from nachweis.spreadsheets.header_rows import cell_at
from nachweis.spreadsheets.merged import spread
from nachweis.spreadsheets.sheet import Row, Sheet, label_of


class InputColumn(NamedTuple):
    position: int
    rule: Rule
    unit: str | None

    @property
    def key(self) -> str:
        return f"{self.rule.name} [{self.unit}]" if self.unit else self.rule.name

    def as_choice(self, cell: Any) -> Any:
        """A spreadsheet takes a choice such as 8.8 for a number, and writes it as 8,8."""
        labels = self.rule.type.labels if isinstance(self.rule.type, Choices) else ()
        dotted = cell.replace(",", ".") if type(cell) is str else None
        return dotted if dotted in labels else cell


class GroupColumn(NamedTuple):
    position: int
    part: int | None = None  # of a cell such as `1/ 2/ 3` under `Bar/Node/Case`

    def name_in(self, cell: Any) -> str:
        text = label_of(cell)
        return text if self.part is None else "".join(text.split("/")[self.part :][:1]).strip()


@dataclass
class Layout:
    file: str
    sheet: Sheet
    header: list[Row]
    columns: list[Heading]
    first_rows: list[Row]  # below the header
    headings: list[str] = field(default_factory=list)  # on one line, as the results show them
    inputs: list[InputColumn] = field(default_factory=list)
    special: dict[str, int] = field(default_factory=dict)  # the positions of `id` and `date`
    group: list[GroupColumn] = field(default_factory=list)
    ignored: set[int] = field(default_factory=set)
    aside: frozenset[int] = frozenset()  # the lines of totals
    member_names: dict[int, tuple[int, Any]] = field(default_factory=dict)  # as `Totals.names`
    warnings: list[Problem] = field(default_factory=list)

    def place(self, position: int) -> Place:
        return Place(self.file, self.columns[position].line)

    def sample(self, position: int) -> list[Any]:
        cells = (cell_at(cells, position) for _, cells in self.first_rows)
        return [cell for cell in cells if cell is not None]

    def handle(self, position: int) -> str:
        """The shortest name that fits this column and no other, to be copied into an option."""
        own = self.columns[position]
        others = {alias for other in self.columns if other is not own for alias in other.aliases()}
        names = (own.name, own.full_name, *own.typed, f"#{position + 1}")
        return next(name for name in names if name and name not in others)

    def read_columns(self) -> dict[int, Rule | None]:
        """By position: the inputs, and None for the date."""
        read: dict[int, Rule | None] = {column.position: column.rule for column in self.inputs}
        return read | {at: None for name, at in self.special.items() if name == "date"}

    def carried(self, width: int) -> list[int]:
        """The positions of the columns that are neither an input, nor `id`, nor the date."""
        read = {*self.special.values(), *(column.position for column in self.inputs)}
        return [position for position in range(width) if position not in read]

    def data_rows(self) -> Iterator[Row]:
        rows, ranges = self._below_header(), self.sheet.merged()
        ranges = [area for area in ranges if area.top > self.header[-1][0]]
        rows = spread(rows, ranges, self.read_columns()) if ranges else rows
        return (row for row in rows if row[0] not in self.aside) if self.aside else rows

    def _below_header(self) -> Iterator[Row]:
        """A printout repeats its header on each page. A part of it is no such repetition."""
        last, (first, *rest) = self.header[-1][0], (cells for _, cells in self.header)
        rows = self.sheet.rows()
        next(row for row in rows if row[0] == last)
        for row in rows:
            if row[1] != first:
                yield row
                continue
            following = list(islice(rows, len(rest)))
            if [cells for _, cells in following] != rest:
                yield from (row, *following)
