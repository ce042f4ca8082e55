"""What is said of a table as a whole, and of one of its rows in full."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from nachweis.batch.table import CaseTable
from nachweis.cases.request import Request
from nachweis.errors import Problem
from nachweis.results.exit_status import exit_status_of
from nachweis.results.result import Result
from nachweis.results.worst import WorstResult
from nachweis.rulebook.catalog import Catalog
from nachweis.spreadsheets.headings import unit_behind
from nachweis.spreadsheets.sheet import label_of
from nachweis.text import Language

Entry = dict[str, Any]


class Feed(NamedTuple):
    """Which column fed which input, in which unit."""

    heading: str
    input: str
    unit: str | None = None
    unit_from: str | None = None  # `table`, `cells` or `rules`


def feeds_of(table: CaseTable) -> list[Feed]:
    layout, feeds = table.layout, []
    for position, rule, unit in layout.inputs:
        feed = Feed(label_of(layout.headings[position]), rule.name)
        if position in table.marks:
            shared = unit or rule.unit.symbol
            feed = feed._replace(unit=shared, unit_from="table" if unit else "rules")
            own = {unit_behind(cell) for cell in layout.sample(position)} - {None}
            if any(own):
                listed = ", ".join(sorted({each or shared for each in own}))
                feed = feed._replace(unit=listed, unit_from="cells")
        feeds.append(feed)
    if "date" in layout.special:
        feeds.append(Feed(layout.headings[layout.special["date"]], "date"))
    return feeds


@dataclass
class BatchSummary:
    document: str
    topics_left_out: list[str]
    warnings: list[Problem]
    verdicts: Counter[str] = field(default_factory=Counter)
    validities: Counter[str] = field(default_factory=Counter)
    columns: list[Feed] = field(default_factory=list)
    from_case: Counter[str] = field(default_factory=Counter)  # empty cells, by their input
    members: Counter[str] = field(default_factory=Counter)  # their verdicts, if rows are grouped

    @property
    def exit_status(self) -> int:
        return exit_status_of(self.verdicts, set(self.validities) == {"valid"})

    def to_dict(self, lang: Language = "en") -> Entry:
        return {
            "document": self.document,
            "rows": self.verdicts.total(),
            "verdicts": dict(self.verdicts),
            "validities": dict(self.validities),
            "topics_left_out": self.topics_left_out,
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "columns": [feed._asdict() for feed in self.columns],
            "from_case": dict(self.from_case),
            "members": dict(self.members),
        }


class RowResult(Result):
    """The result of one row, with what the reading of its table has to say."""

    def __init__(self, catalog: Catalog, request: Request, summary: BatchSummary) -> None:
        super().__init__(catalog, request)
        self.columns, self.warnings = summary.columns, list(summary.warnings)
        self.from_case: list[str] = []

    def to_dict(self, lang: Language = "en", *, trace: bool = True) -> Entry:
        return super().to_dict(lang, trace=trace) | {
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
            "columns": [feed._asdict() for feed in self.columns],
            "from_case": self.from_case,
        }


class _WorstRowResult(RowResult, WorstResult):
    """Of a row whose case has subcases."""


def row_result(catalog: Catalog, request: Request, summary: BatchSummary) -> RowResult:
    return (_WorstRowResult if request.overriding else RowResult)(catalog, request, summary)
