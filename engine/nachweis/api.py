"""The Python interface."""

import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nachweis.audit.record import Excerpt, Record, RecordSource, read_record
from nachweis.audit.replay import Replay
from nachweis.batch.run import Batch
from nachweis.cases.arrays import Table
from nachweis.cases.case_schema import case_schema
from nachweis.cases.description import describe_edition, describe_header
from nachweis.cases.folder import CaseFolder, Paths
from nachweis.cases.reader import CaseReader, CaseSource, Day
from nachweis.cases.request import Request
from nachweis.cases.rows import Days, RowReader
from nachweis.cases.subcases import Choice, narrowed
from nachweis.cases.tables.assignment import Pairs, read_assignment
from nachweis.errors import Faults, InputError, Problem
from nachweis.maintenance.coverage import Coverage
from nachweis.maintenance.difference import Difference
from nachweis.maintenance.editor import EditorSetup, set_up_editor
from nachweis.maintenance.examples import ExampleReport, run_examples
from nachweis.maintenance.expiry import Expiry, read_days
from nachweis.maintenance.impact import Impact
from nachweis.maintenance.lint import LintReport, lint_editions
from nachweis.maintenance.probe.run import Probe
from nachweis.maintenance.reissue import Reissue, write_edition
from nachweis.resources import SHIPPED_RULES
from nachweis.results.many import ManyResults
from nachweis.results.needs import Needs
from nachweis.results.result import Explanation, Result
from nachweis.results.template import case_template
from nachweis.results.worst import explanation_of, result_of
from nachweis.rulebook.catalog import Catalog, find_editions, header_files
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.references import matching_clause
from nachweis.rulebook.validity import Validity, overview, status_of_document
from nachweis.spreadsheets.sheet import Source
from nachweis.text import Language, Text

if TYPE_CHECKING:
    from nachweis.report.document import Report

Folder = str | os.PathLike[str]
Names = str | Iterable[str]
Inputs = Mapping[str, Any]


class Rulebook:
    """The shipped rules and a user's own. It can be shared between threads, and pickled."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog

    def check(self, case: CaseSource, *, on: Day = None) -> Result:
        """Runs every check of the case's topics. `case` is a path or a mapping."""
        return result_of(self._catalog, self._request(case, on))

    def evaluate(
        self,
        document: str,
        names: Names,
        inputs: Inputs | None = None,
        on: Day = None,
        *,
        case: CaseSource | None = None,
        only_in: Choice | None = None,
    ) -> Result:
        """Computes values or single checks. `inputs` override the case, and may pin any value.

        `only_in` chooses items of lists such as `combinations`.
        """
        reader, edition, wanted = self._read(document, names, inputs, on, case)
        return result_of(self._catalog, narrowed(reader.request(edition), only_in), wanted)

    def evaluate_many(
        self,
        document: str,
        names: Names,
        inputs: Table,
        on: Days = None,
        *,
        case: CaseSource | None = None,
        fill_from_case: bool = False,
    ) -> ManyResults:
        """As `evaluate`, for arrays and scalars, or a frame. A key may carry a unit: `e_x [cm]`."""
        reader = RowReader(self._catalog, case, document, names, fill_from_case)
        return ManyResults(self._catalog, reader.read(inputs, on))

    def check_many(
        self,
        case: CaseSource,
        inputs: Table,
        on: Days = None,
        *,
        values: Names = (),
        fill_from_case: bool = True,
    ) -> ManyResults:
        """As `check`, once for each row. A row overrides the case. `values` are computed too."""
        reader = RowReader(self._catalog, case, None, values, fill_from_case, full_check=True)
        return ManyResults(self._catalog, reader.read(inputs, on))

    def batch(
        self,
        table: Folder | Source,
        case: CaseSource,
        values: Names = (),
        on: Day = None,
        *,
        decimal: str | None = None,
        sheet: str | None = None,
        map: Pairs | None = None,
        ignore: Names = (),
        mapping: Folder | None = None,
        group: Names | None = None,
        strict: bool = False,
    ) -> Batch:
        """Opens a .csv, .tsv or .xlsx file with one case for each row. `write` checks them all.

        `map` gives headings their inputs, and `mapping` is a file that does so.
        """
        names = [values] if isinstance(values, str) else values
        assignment = read_assignment(map, ignore, group, mapping, decimal, sheet)
        source = table if isinstance(table, Source) else Source(Path(table))
        return Batch(self._catalog, source, case, names, on, assignment, strict)

    def needs(
        self,
        document: str,
        names: Names,
        inputs: Inputs | None = None,
        on: Day = None,
        *,
        case: CaseSource | None = None,
    ) -> Needs:
        """The inputs still needed for these rules, topics or phases."""
        reader, edition, wanted = self._read(document, names, inputs, on, case, topics=True)
        return Needs(self._catalog, reader.request(edition), wanted)

    def explain(
        self,
        case: CaseSource,
        name: str,
        inputs: Inputs | None = None,
        on: Day = None,
        *,
        only_in: Choice | None = None,
    ) -> Explanation:
        """Unfolds one value or check of a case down to its inputs and clauses."""
        reader, edition, wanted = self._read(None, [name], inputs, on, case)
        return explanation_of(self._catalog, narrowed(reader.request(edition), only_in), wanted[0])

    def explain_clause(
        self,
        case: CaseSource,
        clause: str,
        inputs: Inputs | None = None,
        on: Day = None,
        *,
        lang: Language = "en",
        only_in: Choice | None = None,
    ) -> Excerpt:
        """The results of a case that one clause produced, and the checks that rest on them."""
        reader = CaseReader(self._catalog, case, on)
        edition = reader.choose_edition()
        reader.read_inputs(edition, inputs, pins=True)
        result = result_of(self._catalog, narrowed(reader.request(edition), only_in))
        return Record(result.to_dict(lang)).explain_clause(clause, edition.clauses)

    def report(self, case: CaseSource, on: Day = None, *, lang: Language = "en") -> "Report":
        """The calculation document of a case. It has `html()`, `pdf()` and `write(path)`."""
        from nachweis.report.case_report import CaseReport

        return CaseReport(self.check(case, on=on), lang).report()

    def report_rules(self, document: str, on: Day = None, *, lang: Language = "en") -> "Report":
        """A whole edition, typeset for proofreading."""
        from nachweis.report.rules_report import rules_report

        return rules_report(self._edition(document, on), lang)

    def replay(self, record: RecordSource) -> Replay:
        """Recomputes a stored result under the edition and on the date that it names."""
        stored = read_record(record)
        data = stored.data
        case = data["case"] | {"document": f"{data['document']}@{data['edition']}"}
        day, only_in = data["date"], data.get("only_in")
        try:
            if data["asked"] is None:
                request = narrowed(self._request(case, day), only_in)
                return Replay(stored, result_of(self._catalog, request))
            result = self.evaluate(
                case["document"], data["asked"], on=day, case=case, only_in=only_in
            )
        except InputError as error:
            raise InputError(p._replace(place=stored.place) for p in error.problems) from None
        return Replay(stored, result)

    def new_case(
        self, document: str, topics: Names = (), on: Day = None, *, lang: Language = "en"
    ) -> str:
        """The text of a case file to fill in; without topics, for those of the design phase."""
        chosen = [topics] if isinstance(topics, str) else list(topics)
        edition = CaseReader(self._catalog, None, on).choose_edition(document)
        chosen = chosen or [n for n, t in edition.header.topics.items() if t.phase == "design"]
        reader = CaseReader(self._catalog, {"document": document, "topics": chosen or None}, on)
        request = reader.request(edition)
        needs = Needs(self._catalog, request, edition.verifications(request.topics))
        return case_template(needs, document, lang)

    def status(
        self, document: str | None = None, on: Day = None, *, case: CaseSource | None = None
    ) -> Validity:
        """The validity of a document and of all it requires; without one, of every approval.

        A case supplies the date and `known_validity`.
        """
        reader = CaseReader(self._catalog, case, on)
        known = reader.known_validity()
        if document is not None:
            with reader.faults.at(None, "document"):
                self._catalog.editions_named(str(document))
        reader.faults.raise_if_any()
        if document is None:
            return overview(self._catalog, reader.date, known)
        return status_of_document(self._catalog, document, reader.date, known)

    def expiry(
        self,
        document: str | None = None,
        on: Day = None,
        *,
        within: int | str | timedelta = 0,
        cases: Paths | None = None,
        case: CaseSource | None = None,
    ) -> Expiry:
        """As `status`, and whether it lasts for some days. With `cases`, for what they use."""
        reader = CaseReader(self._catalog, case, on)
        with reader.faults.at(None, "within"):
            days = read_days(within)
        reader.faults.raise_if_any()
        expiry = Expiry(self.status(document, on, case=case), days)
        if cases:
            expiry.watch_cases(self._catalog, CaseFolder(cases), document)
            return expiry
        for reference in expiry.validity.documents if document is None else [document]:
            expiry.watch(self._catalog, reference, reader.known_validity())
        return expiry

    def diff(self, old: str, new: str, cases: Paths | None = None) -> Difference:
        """What the edition `new` means otherwise than `old`, and what that does to the cases."""
        before, after = self._edition(old), self._edition(new)
        return Difference(self._catalog, before, after, CaseFolder(cases) if cases else None)

    def impact(self, document: str, subject: str | None = None, on: Day = None) -> Impact:
        """All that depends on a rule or a clause, in any document; without one, on any rule."""
        edition, faults = self._edition(document, on), Faults(InputError)
        with faults.at(None, subject):
            if subject is not None and subject not in edition.rules:
                is_name = str(subject).isidentifier() and subject not in edition.clauses
                subject = (
                    edition.rule(subject).name
                    if is_name
                    else matching_clause(subject, edition.clauses)
                )
        faults.raise_if_any()
        return Impact(self._catalog, edition, subject)

    def documents(self, lang: Language = "en") -> list[dict[str, Any]]:
        """Each edition on record, with its dates and topics. No rule file is read for this."""
        headers = (h for name in self._catalog.documents() for h in self._catalog.headers(name))
        return [describe_header(header, lang) for header in headers]

    def describe(self, document: str, on: Day = None, *, lang: Language = "en") -> dict[str, Any]:
        """An edition's topics, inputs and duties, with units, ranges, choices and titles."""
        return describe_edition(self._edition(document, on), lang)

    def case_schema(self, document: str, *, lang: Language = "en") -> dict[str, Any]:
        """The JSON Schema of the cases of a document, or of one edition."""
        self._edition(document)
        return case_schema(list(self._catalog.encoded(document)), lang)

    def coverage(self, document: str, on: Day = None) -> Coverage:
        """The ledger: each clause, and the rules that encode it."""
        return Coverage(self._edition(document, on))

    def test(self, document: str | None = None) -> ExampleReport:
        """Runs the examples that stand beside the rules."""
        return run_examples(self._catalog, document)

    def probe(
        self,
        document: str,
        cases: CaseSource | Iterable[CaseSource],
        on: Day = None,
        *,
        seed: int = 0,
    ) -> Probe:
        """Hunts for false passes around these cases. `write(folder)` gives a file for each."""
        several = [cases] if isinstance(cases, str | os.PathLike | Mapping) else list(cases)
        results = []
        for number, case in enumerate(several, 1):
            label = f"case {number}" if isinstance(case, Mapping) else str(case)
            results.append((label, result_of(self._catalog, self._request(case, on, document))))
        if not results:
            message = Text("Give at least one case.", "Geben Sie mindestens einen Fall an.")
            raise InputError([Problem(message, name="cases")])
        return Probe(self._catalog, results, seed)

    def _request(self, case: CaseSource, on: Day, document: str | None = None) -> Request:
        reader = CaseReader(self._catalog, case, on)
        edition = reader.choose_edition(document)
        reader.read_inputs(edition, None, pins=False)
        return reader.request(edition)

    def _edition(self, document: str, on: Day = None) -> Edition:
        reader = CaseReader(self._catalog, None, on)
        return reader.request(reader.choose_edition(document)).edition

    def _read(
        self,
        document: str | None,
        names: Names,
        inputs: Inputs | None,
        on: Day,
        case: CaseSource | None,
        topics: bool = False,
    ) -> tuple[CaseReader, Edition, list[str]]:
        reader = CaseReader(self._catalog, case, on)
        edition = reader.choose_edition(document)
        wanted = reader.read_names(edition, names, topics)
        reader.read_inputs(edition, inputs, pins=True)
        return reader, edition, wanted


def load(*rule_folders: Folder) -> Rulebook:
    """The shipped rules, and those of the folders. An edition is read when it is first needed."""
    return Rulebook(Catalog(find_editions([SHIPPED_RULES, *map(Path, rule_folders)])))


def lint(folder: Folder | None = None, rule_folders: Iterable[Folder] = ()) -> LintReport:
    """Checks the editions of one folder; without one, all that `load` would find.

    Editions in `folder` stand in for shipped ones of the same name, so a copy can be checked.
    """
    others = find_editions([SHIPPED_RULES, *map(Path, rule_folders)])
    own = others if folder is None else find_editions([Path(folder)])
    return lint_editions(Catalog(others | own), sorted(own))


def reissue(
    document: str,
    into: Folder,
    *,
    issued: Day,
    valid_until: Day,
    valid_from: Day = None,
    edition: str | None = None,
    rule_folders: Iterable[Folder] = (),
) -> Reissue:
    """Writes a new edition into a rule folder, based on the last one there or on record."""
    target = Path(into)
    roots = [SHIPPED_RULES, *map(Path, rule_folders), *[target] * bool(header_files(target))]
    dates: dict[str, object] = {
        "issued": issued,
        "valid_from": valid_from or issued,
        "valid_until": valid_until,
    }
    return write_edition(Catalog(find_editions(roots)), document, dates, edition, target)


def editor(
    folder: Folder, rule_folders: Iterable[Folder] = (), *, lang: Language = "en"
) -> EditorSetup:
    """Writes schemas and settings below `folder`, for its case files and these rule folders."""
    own = [Path(root) for root in rule_folders]
    return set_up_editor(Catalog(find_editions([SHIPPED_RULES, *own])), Path(folder), own, lang)
