"""Checks each row of a table, and writes the results whole or not at all."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack
from itertools import chain
from pathlib import Path

import numpy as np

from nachweis.batch.empty_cells import DATE, REFUSED, EmptyCells
from nachweis.batch.members import Members
from nachweis.batch.outcomes import Outcomes, outcomes_of
from nachweis.batch.summary import BatchSummary, RowResult, feeds_of, row_result
from nachweis.batch.table import CaseTable
from nachweis.batch.use import Use
from nachweis.batch.workbook_writer import xlsx_writer
from nachweis.batch.writers import Target, Write, csv_writer, json_writer
from nachweis.cases.reader import CaseReader, CaseSource, Day
from nachweis.cases.rows import RowReader
from nachweis.cases.tables.assignment import Assignment
from nachweis.cases.tables.names import Vocabulary
from nachweis.cases.tables.strays import OVERLONG
from nachweis.errors import InputError, Invalid, Place, Problem
from nachweis.expressions.column import Mask
from nachweis.expressions.types import Simple
from nachweis.files.writing import not_written, refuse_to_replace, replacing, writing_to
from nachweis.results.many import ManyResults
from nachweis.results.result import Result
from nachweis.rulebook.catalog import Catalog
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.sheet import Block, Dialect, Source, is_filled
from nachweis.text import Language, Text, quoted

Progress = Callable[[int, int], None]  # rows done, and in all
_UNUSED = Text(
    "No check that ran reads this column.", "Kein geführter Nachweis liest diese Spalte."
)


class Batch:
    """A table that has been surveyed, and the case that its rows override."""

    def __init__(
        self,
        catalog: Catalog,
        source: Source,
        case: CaseSource,
        values: Iterable[str],
        on: Day,
        assignment: Assignment,
        is_strict: bool = False,
    ) -> None:
        reader = CaseReader(catalog, case, on)
        edition = reader.choose_edition()
        reader.read_inputs(edition, None, pins=False)
        editions = [*catalog.encoded(edition.header.document), edition]
        rules = {name: rule for each in editions for name, rule in each.rules.items()}
        self._values = []
        for name in dict.fromkeys(values):
            with reader.faults.at(None, name):
                self._values.append(rules.get(name) or edition.rule(name))
                if self._values[-1].type is Simple.LIST:
                    raise Invalid(Text("A list fits no cell.", "Eine Liste passt in keine Zelle."))
        self._request = reader.request(edition)
        self._catalog, self._path = catalog, source.path
        self._sources = [source.path, case, assignment.file, *reader.files]
        self._names = [rule.name for rule in self._values]
        self._reader = RowReader(catalog, case, None, self._names, True, full_check=True)
        self._editions = editions
        self._has_subcases = bool(self._request.overriding)
        self._table = CaseTable(source, Vocabulary(rules, assignment), self._request)
        self._empty = EmptyCells(self._table, self._request, is_strict)

    @property
    def warnings(self) -> list[Problem]:
        """Those that are known before any row has run. `write` returns them all."""
        return list(self._table.layout.warnings)

    def write(
        self,
        *files: str | os.PathLike[str],
        lang: Language = "en",
        progress: Progress | None = None,
    ) -> BatchSummary:
        """Each file's ending selects its format: .csv, .tsv, .xlsx or .json."""
        summary = self._new_summary()
        with ExitStack() as stack:
            writers = [(path, self._open(path, summary, lang, stack)) for path in map(Path, files)]
            for found in self._lines(summary, lang, progress):
                for path, write in writers:
                    with writing_to(path):
                        write(found)
        return summary

    def _new_summary(self) -> BatchSummary:
        header = self._request.edition.header
        left_out = [topic for topic in header.topics if topic not in self._request.topics]
        return BatchSummary(header.document, left_out, self.warnings, columns=feeds_of(self._table))

    def _lines(
        self, summary: BatchSummary, lang: Language, progress: Progress | None = None
    ) -> Iterator[Outcomes]:
        """Of the rows, or else of the members."""
        rows = self._rows(summary, lang, progress)
        if not self._table.layout.group:
            yield from rows
            return
        members = Members(self._table.layout)
        for found in rows:
            members.add(found)
        found = members.outcomes()
        summary.members.update(found.verdict)
        yield found

    def _rows(
        self, summary: BatchSummary, lang: Language, progress: Progress | None
    ) -> Iterator[Outcomes]:
        """It fills in the summary, and raises at the end if rows have passed on the case alone."""
        table, use = self._table, self._new_use()
        for block in table.blocks():
            if progress:
                progress(block.first, table.rows)
            inputs, empty = table.inputs(block), self._empty.masks(block)
            many = self._check(block, inputs, empty)
            filled, unread = self._empty.filled(empty, len(many)), self._unread(block, empty)
            ids, names, has_subcases = table.ids(block), self._names, self._has_subcases
            found = outcomes_of(many, block, inputs, ids, names, filled, unread, lang, has_subcases)
            use.add(many)
            summary.verdicts.update(found.verdict)
            summary.validities.update(found.validity)
            summary.from_case.update(chain.from_iterable(filled) if empty else ())
            yield found
        if progress:
            progress(table.rows, table.rows)
        if summary.verdicts["pass"] and (problems := table.faults_of_use(use.checked)):
            raise InputError(problems)
        summary.warnings += [Problem(_UNUSED, Place(str(self._path)), n) for n in use.unused()]

    def _new_use(self) -> Use:
        return Use([column.rule for column in self._table.layout.inputs], self._editions)

    def _unread(self, block: Block, empty: dict[str, Mask]) -> dict[int, Text]:
        """The rows of which nothing can be said, and why."""
        undated = np.flatnonzero(empty.get(DATE, False) & self._empty.is_strict).tolist()
        why = Text(*(f"{DATE}: {words}" for words in REFUSED))
        return dict.fromkeys(undated, why) | dict.fromkeys(block.overlong, OVERLONG)

    def row(self, key: object) -> RowResult:
        """The whole result of the row with this id, or of this number where it has none.

        Where the rows are grouped, `key` names a member, and its governing row is meant.
        """
        table, summary = self._table, self._new_summary()
        block, index = self._find(self._governing_line(key, summary), str(key).strip())
        place = Place(str(self._path), block.lines[index])
        cells = [(cells[index],) for cells in block.columns]
        one = Block(0, (block.lines[index],), cells, [0] * (index in block.overlong), [])
        empty = self._empty.masks(one)
        if why := self._unread(one, empty):
            raise InputError([Problem(why[0], place)])
        try:
            many = self._check(one, table.inputs(one), empty)
            result = row_result(self._catalog, many.row(0).request, summary)
        except InputError as error:
            raise InputError(error.problems_at(place)) from None
        if problems := list(self._bad_cells(result, place)):
            raise InputError(problems)
        use = self._new_use()
        use.add(many)
        if use.unused() or table.faults_of_use(use.checked):  # then only all rows can tell
            result.warnings = (summary if summary.verdicts else self.write()).warnings
        result.from_case = list(self._empty.filled(empty, 1)[0])
        result.warnings += [Problem(self._empty.sentence(name), place) for name in result.from_case]
        return result

    def _governing_line(self, key: object, summary: BatchSummary) -> int | None:
        if not self._table.layout.group:
            return None
        (found,) = self._lines(summary, "en")
        if (name := " ".join(str(key).split())) in found.ids:
            return found.block.lines[found.ids.index(name)]
        message = Text(f"There is no member {quoted(key)}.", f"Kein Bauteil heißt {quoted(key)}.")
        raise InputError([Problem(message, Place(str(self._path)))])

    def _find(self, line: int | None, key: str) -> tuple[Block, int]:
        """By its line if that is known, else by its id."""
        found: list[tuple[Block, int]] = []
        for block in self._table.blocks():
            own = block.lines if line else map(str, self._table.ids(block))
            found += [(block, index) for index, each in enumerate(own) if each == (line or key)]
            if len(found) > 1:
                break
        if len(found) != 1:
            message = Text(f"No row has the id {quoted(key)}.", f"Keine Zeile heißt {quoted(key)}.")
            if found:
                message = Text(
                    f"Several rows have the id {quoted(key)}.",
                    f"Mehrere Zeilen heißen {quoted(key)}.",
                )
            raise InputError([Problem(message, Place(str(self._path)))])
        return found[0]

    def _bad_cells(self, result: Result, place: Place) -> Iterator[Problem]:
        """As in a case file, a value that cannot be read is an error of a single case."""
        layout, given = self._table.layout, result.request.given
        for position, rule, _ in layout.inputs:
            for gap in given[rule.name].gaps if rule.name in given else ():
                if gap.status == "undefined" and gap.reason != REFUSED:
                    yield Problem(gap.reason, place, layout.headings[position])

    def _check(self, block: Block, inputs: dict[str, Cells], empty: dict[str, Mask]) -> ManyResults:
        day, dates = self._request.date, self._table.dates(block)
        on = day if dates is None else [cell if is_filled(cell) else day for cell in dates]
        return ManyResults(
            self._catalog, self._reader.read(self._empty.refusing(inputs, empty), on)
        )

    def _open(self, path: Path, summary: BatchSummary, lang: Language, stack: ExitStack) -> Write:
        refuse_to_replace(path, *self._sources)
        kind = path.suffix.lower()
        if kind not in (".csv", ".tsv", ".txt", ".xlsx", ".json"):
            endings = ".csv, .tsv, .xlsx, .json"
            raise not_written(
                path,
                Text(f"its ending is none of {endings}", f"die Endung ist keine von {endings}"),
            )
        scratch = stack.enter_context(replacing(path))
        target = Target(
            scratch, self._table, self._values, self._empty, summary, lang, self._has_subcases
        )
        writer: AbstractContextManager[Write]
        if kind in (".xlsx", ".json"):
            writer = xlsx_writer(target) if kind == ".xlsx" else json_writer(target)
        else:
            dialect = self.dialect(lang)
            writer = csv_writer(
                target, dialect._replace(delimiter="\t") if kind == ".tsv" else dialect
            )
        return stack.enter_context(writer)

    def dialect(self, lang: Language) -> Dialect:
        """That of the table. What it does not show is as Excel expects it in this language."""
        own = self._table.layout.sheet.dialect
        own = own or Dialect(";" if lang == "de" else ",", "utf-8", has_mark=True)
        if own.encoding == "ascii":
            own = own._replace(encoding="utf-8", has_mark=lang == "de")
        return own._replace(decimal=self._table.decimal or ("," if own.delimiter == ";" else "."))
