"""Static checks of rule folders: all that loading refuses, and what only lint looks for."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from itertools import combinations
from pathlib import Path
from typing import Any

from nachweis.errors import Faults, Problem, RuleError
from nachweis.maintenance.case_analysis import check_cases
from nachweis.maintenance.coverage import Coverage
from nachweis.maintenance.examples import examples_of
from nachweis.resources import SHIPPED_RULES
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.graph import cited_reach
from nachweis.rulebook.header import Header
from nachweis.rulebook.read_edition import read_unchecked
from nachweis.rulebook.rule import Cases, Rule
from nachweis.rulebook.validity import standing_of
from nachweis.text import Language, as_text
from nachweis.units.registry import Dimension

_NO_RANGE = as_text("This number has no usual range, so a slip of its unit goes unnoticed.")


@dataclass(frozen=True)
class LintReport:
    editions: list[str]
    problems: list[Problem]
    advice: list[Problem] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return 2 if self.problems else 0

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {
            "editions": self.editions,
            "problems": [problem.to_dict(lang) for problem in self.problems],
            "advice": [problem.to_dict(lang) for problem in self.advice],
        }


def lint_editions(catalog: Catalog, editions: Iterable[tuple[str, str]]) -> LintReport:
    problems: list[Problem] = []
    advice: list[Problem] = []
    names = []
    for document, edition in editions:
        names.append(f"{document}@{edition}")
        faults = Faults(RuleError)
        try:
            for problem in _lint(catalog, catalog.header(document, edition), faults):
                is_shipped = Path(problem.place.file or "").is_relative_to(SHIPPED_RULES)
                (problems if is_shipped else advice).append(problem)
        except RuleError as error:
            problems += error.problems
        problems += faults.problems
    return LintReport(names, list(dict.fromkeys(problems)), list(dict.fromkeys(advice)))


def _lint(catalog: Catalog, header: Header, faults: Faults) -> list[Problem]:
    """Returns what is a fault only in shipped rules."""
    edition, is_complete = read_unchecked(header, *catalog.foundations(header), faults)
    faulty = {problem.name for problem in faults.problems}
    # An unreadable rule would make its inputs and its clause look unused.
    if is_complete:
        _check_inputs_used(edition, faults)
        for ref in Coverage(edition).unaccounted:
            message = "No rule encodes this clause. Add one, or give it a status and a reason."
            faults.add(message, edition.clauses[ref].place, ref)
        for name, rule in edition.rules.items():
            if name not in faulty and isinstance(rule.body, Cases):
                check_cases(edition, rule, rule.body, faults)
            if name not in faulty and rule.reuse and rule.reuse.document:
                _check_citation(edition, rule, faults)
    examples_of(header, faults)
    for reference, clauses in header.requires:
        catalog.referenced(reference, header.place("requires"))
        for clause in clauses:
            if edition.clauses and clause not in edition.clauses:
                message = f"The clause '{clause}' is not listed in clauses.yaml."
                faults.add(message, header.place("requires"), "requires")
    _check_overlaps(catalog, header.document, faults)
    return [Problem(_NO_RANGE, rule.place, rule.name) for rule in _without_usual_range(edition)]


def _without_usual_range(edition: Edition) -> list[Rule]:
    """Of the numbers that a case gives. Those that only rules bind need none."""
    rules = edition.rules
    fields = {name for rule in rules.values() if rule.kind == "input" for name in rule.fields}
    read = {name for rule in rules.values() for name in rule.own_names()}
    ends = (name for name in rules if name not in read or rules[name].is_verification)
    free = fields.union(*(edition.outside_reach.get(n, ()) for n in ends if not rules[n].figure))
    return [
        rule
        for name, rule in rules.items()
        if name in free and rule.kind == "input" and isinstance(rule.type, Dimension)
        if not rule.usual
    ]


def _check_inputs_used(edition: Edition, faults: Faults) -> None:
    used = {name for rule in edition.rules.values() for name in rule.own_names()}
    used.update(
        n for rule in edition.rules.values() if rule.counts_if for n in rule.counts_if.names
    )
    for name, rule in edition.rules.items():
        if rule.kind == "input" and name not in used and not rule.overrides:
            faults.add("Unused input: no rule reads it.", rule.place, name)


def _check_citation(edition: Edition, rule: Rule, faults: Faults) -> None:
    """A case cannot give the inputs of a cited document, so the citing rule must."""
    cited = edition.body_edition(rule).rules
    reached = [cited[name] for name in sorted(cited_reach(rule, cited))]
    passed_in = [cited[n] for n in (rule.reuse.bindings if rule.reuse else ()) if n in cited]
    rebound_inside = {field for used in (*reached, *passed_in) for field in used.fields}
    for reuse in (used.reuse for used in reached if used.reuse):
        rebound_inside.update(reuse.bindings, reuse.solve[:1] if reuse.solve else ())
    for used in reached:
        if used.is_required_input and used.name not in rebound_inside:
            message = f"The cited input '{used.name}' gets no value under 'with'."
            faults.add(message, rule.place, rule.name)


def _check_overlaps(catalog: Catalog, document: str, faults: Faults) -> None:
    for a, b in combinations(catalog.headers(document), 2):
        first_common_day = max(a.valid_from or date.min, b.valid_from or date.min)
        if all(standing_of(catalog, h, first_common_day).status == "valid" for h in (a, b)):
            message = (
                f"Overlapping editions: {a.id} and {b.id} are both valid on {first_common_day}. "
                "Correct the dates, or say which one `replaces` the other."
            )
            faults.add(message, b.place("valid_from"), "valid_from")
