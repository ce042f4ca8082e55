"""A table whose columns are inputs, read block by block so that its length does not matter."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from nachweis.cases.tables.layout import InputColumn
from nachweis.cases.tables.matching import read_layout
from nachweis.cases.tables.names import Vocabulary, is_numeric
from nachweis.cases.tables.strays import Strays, listed_lines
from nachweis.cases.tables.unheeded_units import columns_of_units
from nachweis.errors import Faults, InputError, Place, Problem
from nachweis.spreadsheets.numbers import Evidence, cannot_tell
from nachweis.spreadsheets.sheet import Block, Source, as_columns, is_filled
from nachweis.spreadsheets.totals import Shape, find_totals, may_have_totals
from nachweis.spreadsheets.words import is_word
from nachweis.text import Text
from nachweis.units.registry import ONE, known_unit

_MARKS = {"comma": ",", "point": "."}
_BLOCK_ROWS = 16_000
_SURVEY_ROWS = 2_000  # whose cells fit the processor's cache
_SAMPLE = 200  # distinct cells of a column that is not read
_EXPORT_WIDTH = 3  # columns that are not read; with fewer, a lone cell is a row's name
_ASIDE = Text(
    "Rows that only sum up or head others, and are not checked",
    "Zeilen, die andere nur zusammenfassen oder überschreiben und nicht geprüft werden",
)
_KEPT = Text(
    "Rows that are labelled as totals, but are checked since their numbers are their own",
    "Zeilen, die wie Summen oder Extremwerte heißen, aber eigene Zahlen haben und geprüft werden",
)


class InputTable:
    """It surveys all rows once, and raises the faults of the table as a whole."""

    def __init__(self, source: Source, names: Vocabulary) -> None:
        faults, place = Faults(InputError), Place(str(source.path))
        self.names = names
        if names.assignment.decimal not in (None, *_MARKS):
            message = Text("Expected comma or point.", "Erwartet: comma oder point.")
            faults.add(message, name="decimal")
        with faults.at(place):
            self.layout = read_layout(source, names, faults)
        faults.raise_if_any()
        self.marks: dict[int, str] = {}  # by the position of each column of numbers
        self.width = len(self.layout.headings)
        strays = self._survey(faults)
        if self._may_have_totals and not faults and self._set_totals_aside():
            strays = self._survey(faults)
        for problem in columns_of_units(self.layout, names.assignment, self.samples):
            faults.add(*problem)
        self.has_empty_cells = strays.has_empty_cells
        self.layout.warnings.extend(strays.warnings())
        if not self.rows:
            faults.add(Text("The table has no rows.", "Die Tabelle hat keine Zeilen."), place)
        faults.raise_if_any()

    def blocks(self, most_rows: int | None = None) -> Iterator[Block]:
        rows, first, width = self.layout.data_rows(), 0, self._headed_width()
        size = min(_BLOCK_ROWS, most_rows or _BLOCK_ROWS)
        last = max(self.layout.read_columns(), default=0)
        # In a text file a cell too many means that the others may have slipped.
        may_slip = self.layout.sheet.dialect is not None
        while True:
            lines, lengths, columns = as_columns(islice(rows, size), self.width)
            if not lines:
                return
            beyond = zip(*columns[width:], strict=True) if may_slip else ()
            overlong = [i for i, rest in enumerate(beyond) if any(map(is_filled, rest))]
            is_ragged = may_slip and min(lengths) <= last
            short = [i for i, length in enumerate(lengths) if length <= last] if is_ragged else []
            yield Block(first, lines, columns, overlong, short)
            first += len(lines)

    def _headed_width(self) -> int:
        """Between commas, a decimal comma pushes a cell under an empty heading at the end."""
        headings, dialect = self.layout.headings, self.layout.sheet.dialect
        if dialect and dialect.delimiter == ",":
            return max(n for n, heading in enumerate(headings, 1) if heading)
        return len(headings)

    def _shape(self) -> Shape:
        layout, read = self.layout, self.layout.read_columns()
        labels = [column.position for column in layout.group]
        labels += [at for name, at in layout.special.items() if name == "id"]
        is_export = len(layout.headings) - len(read) >= _EXPORT_WIDTH and "id" not in layout.special
        others = [at for at, rule in read.items() if not is_numeric(rule)]
        numbers = {
            at: (self.marks.get(at, "."), (known_unit(unit or "") or rule.unit).size)
            for at, rule, unit in layout.inputs
            if at not in others
        }
        unread = layout.carried(len(layout.headings))
        cases = [at for at in unread if is_word("load_case", layout.columns[at].name)]
        sums_count = len(unread) == len(cases) == 1 and not layout.special
        return Shape(numbers, others, labels, cases, is_export and bool(read), sums_count)

    def _survey(self, faults: Faults) -> Strays:
        """Counts the rows, samples what is not read, and settles each column's decimal mark."""
        layout, stated = self.layout, _MARKS.get(self.names.assignment.decimal or "")
        evidence = {c: Evidence(c.rule.unit) for c in layout.inputs if is_numeric(c.rule)}
        strays, shape = Strays(layout, self.names, faults), self._shape()
        unread = layout.carried(len(layout.headings))
        self.rows, self._may_have_totals = 0, False
        seen: dict[int, dict[Any, None]] = {position: {} for position in unread}
        for block in self.blocks(_SURVEY_ROWS):
            self.rows += len(block.lines)
            strays.add(block)
            filled = (
                n
                for n, cells in enumerate(block.columns, 1)
                if n > self.width and any(map(is_filled, cells))
            )
            self.width = max(filled, default=self.width)
            for column, found in evidence.items() if stated is None else ():
                found.add(block.lines, block.columns[column.position])
            for position in (at for at in unread if len(seen[at]) < _SAMPLE):
                seen[position] |= dict.fromkeys(block.columns[position])
            self._may_have_totals = self._may_have_totals or may_have_totals(
                block, shape, {0, *unread, *shape.labels}
            )
        self.samples = {at: list(islice(filter(is_filled, s), _SAMPLE)) for at, s in seen.items()}
        self.decimal = self._settle_marks(evidence, stated, faults)
        return strays

    def _settle_marks(
        self, evidence: dict[InputColumn, Evidence], stated: str | None, faults: Faults
    ) -> str | None:
        """Returns the mark of the table, which an export may show only in columns not read."""
        marks = set[str]().union(*(found.marks for found in evidence.values()))
        marks = marks or self._marks_of_unread()
        dialect, how = self.layout.sheet.dialect, self.names.assignment.how_to_set
        for column, found in evidence.items():
            mark = stated or found.mark(marks, dialect.delimiter if dialect else None)
            self.marks[column.position] = mark or "."
            if mark is None and found.doubtful:
                line, cell = min(found.doubtful.values())
                message = cannot_tell(cell, how("decimal", "comma"), how("decimal", "point"))
                faults.add(message, Place(self.layout.file, line), column.rule.name)
        return stated or (marks.pop() if len(marks) == 1 else None)

    def _marks_of_unread(self) -> set[str]:
        """Only a position, or a column with a unit, counts: another `3.1` may be a name."""
        marks: set[str] = set()
        for position, cells in self.samples.items():
            column = self.layout.columns[position]
            units = (known_unit(said.text) for said in column.units or column.shared)
            is_position = is_word("station", column.name) and column.name.lower() != "position"
            if unit := next(filter(None, units), ONE if is_position else None):
                found = Evidence(unit)
                found.add(range(len(cells)), cells)
                marks |= found.marks
        return marks

    def _set_totals_aside(self) -> bool:
        totals = find_totals(self.layout.data_rows(), self._shape())
        self.layout.aside, self.layout.member_names = frozenset(totals.aside), totals.names
        for what, lines in ((_ASIDE, totals.aside), (_KEPT, totals.kept)):
            if lines:
                message = what.then(listed_lines(lines, len(lines)))
                self.layout.warnings.append(Problem(message, Place(self.layout.file)))
        return bool(totals.aside)
