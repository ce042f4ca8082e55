"""Writes the results as CSV or JSON, block by block. User text stays text."""

import csv
import json
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime, time
from pathlib import Path
from types import NoneType
from typing import Any, NamedTuple

from nachweis.batch.empty_cells import EmptyCells
from nachweis.batch.outcomes import Outcomes
from nachweis.batch.summary import BatchSummary
from nachweis.batch.table import RESULT_HEADINGS, CaseTable
from nachweis.phrases.subcases import subcase_text
from nachweis.phrases.words import status_word
from nachweis.rulebook.plain import unit_symbol
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.sheet import Dialect, is_filled
from nachweis.text import Language, Text, yes_or_no

Write = Callable[[Outcomes], None]
_EMPTY_CELLS = Text("empty cells", "leere Zellen")
_GOVERNED_IN = Text("governed in", "maßgebend in")
_OF_MEMBER = Text("governing row|rows", "maßgebende Zeile|Zeilen")
_FORMULA = re.compile(r"\s*[=+@-]|[\t\r]")
_MAY_HAVE_FORMULA = re.compile(r"\0(?!-[0-9.,]*[0-9](?:\0|\Z))(?:\s*[=+@-]|[\t\r])")
NUMBER = re.compile(r"\s*[+-]?[0-9.,]*[0-9]([eE][+-]?[0-9]+)?\s*")


class Target(NamedTuple):
    path: Path
    table: CaseTable
    values: list[Rule]
    empty: EmptyCells
    summary: BatchSummary  # complete once the last row is written
    lang: Language
    has_subcases: bool

    @property
    def reason_position(self) -> int:
        return self.table.width + RESULT_HEADINGS.en.count("|") + len(self.values)

    def headings(self) -> list[str]:
        *results, reason = RESULT_HEADINGS.get(self.lang).split("|")
        units = {rule.name: unit_symbol(rule) for rule in self.values}
        results += [n if unit in (None, "-") else f"{n} [{unit}]" for n, unit in units.items()]
        results += [reason, *[_GOVERNED_IN.get(self.lang)] * self.has_subcases]
        results += [_EMPTY_CELLS.get(self.lang)] * self.empty.may_fill
        results += _OF_MEMBER.get(self.lang).split("|") if self.table.layout.group else []
        own = self.table.layout.headings
        own = own + [""] * (self.table.width - len(own))
        # A result of an earlier run must not be taken for this one's.
        added = (*RESULT_HEADINGS, *_GOVERNED_IN, *_EMPTY_CELLS)
        stale = {*results, *(word for words in added for word in words.split("|"))}
        stale -= {own[column.position] for column in self.table.layout.inputs}
        old = Text("{} (old)", "{} (alt)").get(self.lang)
        return [*(old.format(h) if h in stale else h for h in own), *results]

    def results(self, outcomes: Outcomes) -> list[Sequence[Any]]:
        def worded(statuses: list[str]) -> list[str]:
            words = {s: status_word(s, "de").lower() for s in set(statuses)}
            return [words[status] for status in statuses] if self.lang == "de" else statuses

        results: list[Sequence[Any]] = [
            worded(outcomes.verdict),
            worded(outcomes.validity),
            outcomes.governing,
            outcomes.utilisation,
            *outcomes.values.values(),
            outcomes.reason,
        ]
        if outcomes.governed_in:
            results.append(list(map(subcase_text, outcomes.governed_in)))
        if self.empty.may_fill:
            said = {names: " ".join(self.sentences(names)) for names in set(outcomes.from_case)}
            results.append([said[names] for names in outcomes.from_case])
        if outcomes.members:
            results += zip(*outcomes.members, strict=True)
        return results

    def sentences(self, from_case: tuple[str, ...]) -> list[str]:
        return [self.empty.sentence(name).get(self.lang) for name in from_case]


@contextmanager
def csv_writer(target: Target, dialect: Dialect) -> Iterator[Write]:
    def text(cell: Any) -> str:
        if type(cell) is str:
            return f"'{cell}" if _FORMULA.match(cell) and not NUMBER.fullmatch(cell) else cell
        if isinstance(cell, float):
            return str(cell).removesuffix(".0").replace(".", dialect.decimal)
        if isinstance(cell, datetime) and cell.time() == time():
            return cell.date().isoformat()
        return (
            ""
            if cell is None
            else yes_or_no(cell, target.lang)
            if type(cell) is bool
            else str(cell)
        )

    def result(cell: Any) -> str:
        """Without the noise of the last digits. The table's own numbers keep all of theirs."""
        is_number = isinstance(cell, float)
        return f"{cell:.12g}".replace(".", dialect.decimal) if is_number else text(cell)

    def texts(column: Sequence[Any]) -> Iterable[str]:
        """One search of a whole column of texts saves a test of each cell."""
        with suppress(TypeError):
            if not _MAY_HAVE_FORMULA.search("\0" + "\0".join(column)):
                return column
        return map(text, column)

    def worded(column: Sequence[Any]) -> Iterable[str]:
        kinds = set(map(type, column)) - {NoneType}
        if kinds == {float}:
            numbers = "\0".join(["" if cell is None else f"{cell:.12g}" for cell in column])
            return numbers.replace(".", dialect.decimal).split("\0")
        if kinds <= {str}:
            return map({cell: text(cell) for cell in set(column)}.__getitem__, column)
        return map(result, column)

    def write(outcomes: Outcomes) -> None:
        own = map(texts, outcomes.block.columns[: target.table.width])
        results = map(worded, target.results(outcomes))
        writer.writerows(zip(*own, *results, strict=True))

    with target.path.open("w", encoding=dialect.encoding, errors="replace", newline="") as file:
        file.write("\ufeff" * dialect.has_mark)
        # The writer quotes only the line breaks that it ends its own rows with.
        lines = _Lines(file.write, dialect.newline)
        writer = csv.writer(lines, delimiter=dialect.delimiter, lineterminator="\r\n")
        writer.writerow(map(text, target.headings()))
        yield write


class _Lines(NamedTuple):
    put: Callable[[str], int]
    newline: str

    def write(self, line: str) -> int:
        return self.put(line[:-2] + self.newline)


@contextmanager
def json_writer(target: Target) -> Iterator[Write]:
    headings = target.headings()
    carried: dict[str, int] = {}
    for position in target.table.layout.carried(target.table.width):
        heading = headings[position]
        is_free = heading and heading not in carried
        carried[heading if is_free else f"{heading} ({position + 1})".strip()] = position
    about = {
        rule.name: {"unit": unit_symbol(rule), "clause": rule.clause} for rule in target.values
    }

    def write(found: Outcomes) -> None:
        for row, key in enumerate(found.ids):
            cells = ((heading, found.block.columns[at][row]) for heading, at in carried.items())
            entry = {
                "id": key,
                "verdict": found.verdict[row],
                "validity": found.validity[row],
                "governing": found.governing[row],
                "utilisation": found.utilisation[row],
                "values": {
                    n: {"status": found.status[n][row], "value": found.values[n][row], **facts}
                    for n, facts in about.items()
                },
                "reason": found.reason[row],
                "carried": {heading: cell for heading, cell in cells if is_filled(cell)},
            }
            if found.governed_in:
                entry["governed_in"] = found.governed_in[row]
            if found.members:
                entry["row"], entry["rows"] = found.members[row]
            entry["from_case"] = found.from_case[row]
            entry["warnings"] = target.sentences(found.from_case[row])
            rows.write(json.dumps(entry, default=str).removesuffix("]}") + "\n")

    # Each row ends with the table's warnings, of which some are known only after the last one.
    with tempfile.TemporaryFile("w+", encoding="ascii", prefix="nachweis-") as rows:
        yield write
        rows.seek(0)
        shared = json.dumps([w.describe(target.lang) for w in target.summary.warnings])[1:-1]
        with target.path.open("w", encoding="utf-8", newline="\n") as file:
            for index, line in enumerate(rows):
                comma = ", " if shared and not line.endswith("[\n") else ""
                file.write(f"{',' if index else '['}\n{line[:-1]}{comma}{shared}]}}")
            file.write("\n]\n")
