"""Runs the worked examples that stand beside the rule files."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from nachweis.cases.reader import CaseReader
from nachweis.cases.request import Request
from nachweis.cases.subcases import subcases_of
from nachweis.errors import Faults, InputError, Invalid, NachweisError, Place, Problem, RuleError
from nachweis.evaluation.frame import Frame, Run
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Choices
from nachweis.files.tree import Map, place_of
from nachweis.results.counting import counted_rows, exclusions_of
from nachweis.results.wording import shown
from nachweis.results.worst import severity
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.header import EXAMPLES_SUFFIX, Header
from nachweis.rulebook.read_edition import entries_of
from nachweis.rulebook.values import read_scalar
from nachweis.text import Language, as_text
from nachweis.units.numbers import read_quantity
from nachweis.units.registry import ONE, Dimension

_STATUSES = ("pass", "fail", "open", "missing", "undefined", "not_applicable")
_TOLERANCE = "0.0001"


class Outcome(NamedTuple):
    edition: str
    name: str
    problems: list[Problem]


@dataclass(frozen=True)
class ExampleReport:
    outcomes: list[Outcome]

    @property
    def exit_status(self) -> int:
        if not self.outcomes:
            return 3
        return 1 if any(outcome.problems for outcome in self.outcomes) else 0

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        examples = [
            {
                "document": outcome.edition,
                "name": outcome.name,
                "status": "fail" if outcome.problems else "pass",
                "problems": [problem.to_dict(lang) for problem in outcome.problems],
            }
            for outcome in self.outcomes
        ]
        failed = sum(example["status"] == "fail" for example in examples)
        return {"passed": len(examples) - failed, "failed": failed, "examples": examples}


def run_examples(catalog: Catalog, reference: str | None) -> ExampleReport:
    faults = Faults(InputError)
    headers = []
    for document in catalog.documents() if reference is None else [reference]:
        with faults.at(None, "document"):
            headers += catalog.headers(document)
    faults.raise_if_any()
    return ExampleReport([outcome for header in headers for outcome in _run_all(catalog, header)])


def examples_of(header: Header, faults: Faults) -> dict[str, Map]:
    """An edition's own examples replace those of its base that have the same name."""
    own: dict[str, Map] = {}
    for path in sorted(header.folder.glob(f"*{EXAMPLES_SUFFIX}")):
        for name, entry, place in entries_of(path, "examples", faults):
            if name in own:
                faults.add(f"This name is already taken at {own[name].place}.", place, name)
            elif entry:
                own[name] = entry
    inherited = examples_of(header.base, faults) if header.base else {}
    removed = set(header.entry.get("removes", ()))
    return {n: e for n, e in inherited.items() if removed.isdisjoint(e["expect"])} | own


def _run_all(catalog: Catalog, header: Header) -> Iterator[Outcome]:
    if not header.has_rules():
        return
    catalog.edition(header)
    faults = Faults(RuleError)
    examples = examples_of(header, faults)
    faults.raise_if_any()
    for name, example in examples.items():
        try:
            request = request_of(catalog, header, example)
            problems = disagreements(example, request, Run(request.edition, request.confirmed))
        except NachweisError as error:
            problems = error.problems_at(example.place)
        yield Outcome(header.id, name, problems)


def request_of(catalog: Catalog, header: Header, example: Map) -> Request:
    case = {"document": header.id, "confirmed": example.get("confirmed")}
    reader = CaseReader(catalog, case, header.valid_from or date.today())
    edition = reader.choose_edition()
    reader.read_names(edition, example["expect"], topics=False)
    reader.read_inputs(edition, example.get("inputs"), pins=True)
    return reader.request(edition)


def _steps(names: list[str], request: Request, run: Run) -> dict[str, Step]:
    """With subcases, the worst of each check, and the first value that there is."""
    found = []
    for subcase in subcases_of(request):
        frame, run.steps = Frame(run, run.edition, 1, given=subcase.given), 0
        if counted_rows(exclusions_of(subcase, subcase.given, frame)).all():
            found.append(frame.evaluate(names))
    if not found:
        raise RuleError([Problem(as_text("No item of the example counts."))])
    return {name: max((steps[name] for steps in found), key=_rank) for name in names}


def _rank(step: Step) -> tuple[int, float]:
    return severity(step) if step.rule.is_verification else (step.status == "ok", 0)


def disagreements(example: Map, request: Request, run: Run) -> list[Problem]:
    steps = _steps(list(example["expect"]), request, run)
    faults = Faults(RuleError)
    for name, expected in example["expect"].items():
        place: Place = place_of(example["expect"], name)
        with faults.at(place, name):
            step, tolerance = steps[name], read_quantity(example.get("tolerance", _TOLERANCE), ONE)
            if not 0 <= tolerance < 1:
                raise Invalid("The tolerance must lie from 0 to below 1.")
            if not _agrees(step, expected, tolerance):
                found = shown(step.column, step.rule.unit, "en", 7)
                found = found if step.status == "ok" else step.status
                faults.add(as_text(f"Expected {expected}, found {found}."), place, name)
    return faults.problems


def _agrees(step: Step, expected: object, tolerance: float) -> bool:
    labels = step.rule.type.labels if isinstance(step.rule.type, Choices) else ()
    if (expected in _STATUSES and expected not in labels) or step.status != "ok":
        return step.status == expected
    found = step.column.data[0]
    if isinstance(step.rule.type, Dimension):
        wanted = read_quantity(str(expected), step.rule.unit, point_is_decimal=True)
        return math.isclose(found, wanted, rel_tol=tolerance, abs_tol=1e-12)
    return bool(found == read_scalar(step.rule, expected))
