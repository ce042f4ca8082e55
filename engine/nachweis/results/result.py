"""The result of `check` or `eval` for one case."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from nachweis.cases.request import Request
from nachweis.evaluation.frame import Frame, Lease, root_frame
from nachweis.evaluation.step import Step, steps_below
from nachweis.evaluation.untraced.plans import untraced_values
from nachweis.expressions.column import Column, Items
from nachweis.files.schema import FORMAT
from nachweis.resources import VERSION
from nachweis.results.doubt_wording import derived_notes, doubt_entries
from nachweis.results.doubts import Doubts
from nachweis.results.entries import check_entry, missing_inputs, utilisation_of, value_entry
from nachweis.results.exit_status import exit_status_of
from nachweis.results.needs import Needs
from nachweis.results.notes import Note, note, step_notes
from nachweis.results.recording import case_as_typed, edition_hashes, inputs_as_understood
from nachweis.results.trace import trace_of
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.plain import plain_value
from nachweis.rulebook.validity import Validity, standing_of
from nachweis.text import Language, Text


class Result:
    """`verdict` is about the checks alone; `exit_status` takes the validity in as well.

    `request`, `frame` and all steps are for this package's own reports, and may change.
    """

    def __init__(
        self, catalog: Catalog, request: Request, names: list[str] | None = None, lazy: bool = False
    ) -> None:
        """Without `names`, it runs every check of the request's topics; if `lazy`, on demand."""
        self._catalog = catalog
        self.request = request
        self._names = names
        self._is_full_check = names is None
        self._plain: dict[str, Column] = {}
        if not lazy:
            self._start()
        self.validity: Validity = request.validity(catalog)

    def _start(self) -> None:
        request, names = self.request, self._names
        assert not request.overriding, "Only `result_of` checks the subcases."
        if names:
            self._plain = untraced_values(request.edition, names, request.given) or {}
        if not self._plain:
            _ = self._asked  # so that a fault of the rules shows at once

    @property
    def subcases(self) -> list["Result"]:
        """One for each pairing of the items of lists such as `combinations`; else itself."""
        return [self]

    @property
    def only_in(self) -> dict[str, str]:
        """Of a subcase, the name of its item in each list."""
        return dict(self.request.only_in)

    def subcase_of(self, name: str) -> dict[str, str]:
        """The items in which a check is worst, or from which a value is taken."""
        self.request.rule_named(name)
        return {}

    @cached_property
    def _lease(self) -> Lease:
        return Lease(root_frame(self.request.edition, self.request.given, self.request.confirmed))

    @property
    def frame(self) -> Frame:
        return self._lease.frame

    @cached_property
    def _computed(self) -> dict[str, Step]:
        request = self.request
        return self.frame.evaluate(self._names or request.edition.verifications(request.topics))

    @cached_property
    def _asked(self) -> dict[str, Step]:
        return self._doubts.judged_steps() if self._is_full_check else self._computed

    def value(self, name: str) -> Any:
        """A value in its rule's unit, or a check's utilisation; None if it has none."""
        edition = self.request.edition
        if column := self._plain.get(name):
            return plain_value(column, edition.rules[name], edition)
        step = self._step(name)
        if step.rule.is_verification:
            return utilisation_of(step)
        return plain_value(step.column, step.rule, edition)

    def status(self, name: str) -> str:
        return "ok" if self._plain.get(name) else self._step(name).status

    def _step(self, name: str) -> Step:
        if name in self._asked:
            return self._asked[name]
        return self.frame.evaluate([self.request.rule_named(name).name])[name]

    @cached_property
    def _doubts(self) -> Doubts:
        """A full check withholds what rests on them. A what-if only names them."""
        request = self.request
        relations = request.edition.relations_around(self._names or ())
        return Doubts(
            request, request.given, self.frame, self.frame.evaluate(relations) | self._computed
        )

    def doubts(self, lang: Language = "en") -> list[dict[str, Any]]:
        """Unusual numbers, contradictions, and typed values that the others do not bear out."""
        return doubt_entries(self._doubts, self.request.edition, lang)

    @cached_property
    def _scope(self) -> dict[str, Step]:
        """It waits until a verdict is wanted, so that a value alone costs less."""
        names = [] if self._is_full_check else self.request.edition.scope
        return self.frame.evaluate(names)

    @cached_property
    def steps(self) -> dict[str, Step]:
        """All that the verdict rests on."""
        broken = {name: step for name, step in self._scope.items() if step.status == "fail"}
        return self._asked | self.frame.evaluate(self.request.bad_entries()) | broken

    def needs(self) -> Needs:
        return Needs(self._catalog, self.request, list(self._asked), [self.frame])

    @property
    def verdict(self) -> str:
        return verdict_of(self.steps, self._is_full_check)

    @property
    def exit_status(self) -> int:
        return exit_status_of([self.verdict], self.validity.status == "valid")

    @property
    def missing(self) -> list[str]:
        return missing_inputs(self.steps.values(), self.request.edition)

    @property
    def governing(self) -> str | None:
        """The worst failed check, or else the most utilised one that is no scope or detail."""
        return governing_of(self.steps, self._withholds)

    @property
    def _withholds(self) -> bool:
        return self._is_full_check and bool(self._doubts.found)

    @cached_property
    def _used(self) -> list[Step]:
        told = (s for s in self.steps.values() if not (self._is_full_check and s.is_silent))
        return list(steps_below(told))

    def all_steps(self) -> Iterable[Step]:
        return steps_below(self.steps.values())

    def to_dict(self, lang: Language = "en", *, trace: bool = True) -> dict[str, Any]:
        """A record that can be replayed and explained. Without `trace`, just the outcome."""
        request, header = self.request, self.request.edition.header
        doubts, values = self.doubts(lang), self.value_steps
        topics = request.topics if self._is_full_check else []
        entries = {
            "format": FORMAT,
            "engine_version": VERSION,
            "language": lang,
            "title": request.title,
            "document": header.document,
            "edition": header.edition,
            "date": request.date.isoformat(),
            "date_is_today": request.date_is_today,
            "verdict": self.verdict,
            "doubts": doubts,
            "justified": {
                name: reason
                for name, reason in request.justified.items()
                if name.partition(".")[0] in _names_given(request)
            },
            "validity": self.validity.to_dict(lang),
            "checks_affected": self._checks_affected(),
            "topics": topics,
            "topics_left_out": [
                t for t in header.topics if self._is_full_check and t not in topics
            ],
            "governing": self.governing,
            "values": {
                name: value_entry(step, lang)
                for name, step in values.items()
                if not step.rule.is_verification
            },
            "checks": {
                name: check_entry(step, lang)
                for name, step in self.steps.items()
                if step.rule.is_verification
            },
            "missing": self.missing,
            "notes": self._step_notes(lang) + self._case_notes(doubts, lang),
        }
        if request.only_in:
            entries["only_in"] = self.only_in
        if not trace:
            return entries
        roots, inputs = self.steps | values | self.steps, inputs_as_understood(request)
        return entries | {
            "asked": self._names,
            "case": case_as_typed(request, inputs),
            "inputs": inputs,
            "editions": edition_hashes(request.edition, self.all_steps()),
            "steps": {name: index for index, name in enumerate(roots)},
            "trace": trace_of(roots.values(), lang),
        }

    def _checks_affected(self) -> list[str]:
        """A requirement holds for a whole document, and so for each check that applies."""
        chain = self.validity.documents.values()
        if all(standing.status == "valid" for standing in chain if standing.required_by):
            return []
        steps = self.steps.items()
        return [n for n, s in steps if s.rule.is_verification and s.status != "not_applicable"]

    @cached_property
    def value_steps(self) -> dict[str, Step]:
        """The steps of the case itself, as opposed to those with rebound names."""
        if not self._is_full_check:
            return self.steps
        rules = self.request.edition.rules
        names = {step.rule.name for step in self._used if self._is_of_case(step)}
        return self.frame.evaluate(name for name in rules if name in names)

    def _is_of_case(self, step: Step) -> bool:
        """An input that is given holds in every frame, and may be read in none but an inner one."""
        if step.frame is self.frame:
            return step.origin != "rebound"
        is_own = step.frame.edition is self.request.edition and not step.is_field
        return is_own and step.origin == "given" and step.rule.name in self.request.given

    def _unused(self) -> list[str]:
        request, rules = self.request, self.request.edition.rules
        read = {step.rule for step in self._used if step.origin == "given" and not step.is_field}
        unused = (n for n in request.given if rules[n] not in read and not rules[n].overrides)
        return [*unused, *self._unused_fields()]

    def _unused_fields(self) -> Iterator[str]:
        rules = self.request.edition.rules
        read = {step.rule.name for step in self._used if not step.rule.overrides}
        beams = (s.rule.beam for s in self._used if s.rule.beam and s.origin == "default")
        for beam in beams:  # which reads the items of its lists without a step for each
            read.update(beam.names(), rules[beam.spans].fields)
        for name, column in self.request.given.items():
            if name in read and isinstance(column.domain, Items) and column.domain.length:
                fields = column.domain.fields.items()
                yield from (
                    f"{name}.{n}"
                    for n, field in fields
                    if n not in read and n in rules[name].fields and not field.rows_with().all()
                )

    def _step_notes(self, lang: Language) -> list[Note]:
        return [*step_notes(self._used, lang), *derived_notes(self._doubts, self.request, lang)]

    def _case_notes(self, doubts: list[dict[str, Any]], lang: Language) -> list[Note]:
        request, notes = self.request, list[Note]()
        if not self._is_full_check:
            notes += [{"kind": "doubt", "name": d["name"], "text": d["text"]} for d in doubts]
        if request.edition.header.kind == "research":
            text = Text(
                "This is a research method. It is no approval, and a pass permits nothing.",
                "Dies ist ein Forschungsverfahren. Es ist keine Zulassung und erlaubt nichts.",
            )
            notes.append(note("research", None, text, lang))
        if request.date_is_today:
            text = Text("No date was given; today is used.", "Kein Datum angegeben; es gilt heute.")
            notes.append(note("date", None, text, lang))
        if unchecked := ", ".join(n for n, s in self._scope.items() if s.status == "open"):
            text = Text(
                f"These limits of the scope are not verified: {unchecked}.",
                f"Diese Grenzen des Anwendungsbereichs sind nicht nachgewiesen: {unchecked}.",
            )
            notes.append(note("scope", None, text, lang))
        in_use = {step.rule.edition for step in self._used}
        for cited in (c for c in request.edition.cited.values() if c.header.id in in_use):
            status = standing_of(self._catalog, cited.header, request.date).status
            if status in ("superseded", "withdrawn", "expired"):
                text = Text(
                    "This cited edition no longer applies on the date; the reference stands.",
                    "Diese zitierte Ausgabe gilt am Stichtag nicht mehr; der Verweis bleibt.",
                )
                notes.append(note("citation", cited.header.id, text, lang))
        text = Text(
            "Given, but known only to another edition.",
            "Angegeben, aber nur einer anderen Ausgabe bekannt.",
        )
        notes += [note("unused", name, text, lang) for name in request.of_other_editions]
        if self._is_full_check:
            text = Text("Given, but not used.", "Angegeben, aber nicht verwendet.")
            notes += [note("unused", name, text, lang) for name in self._unused()]
        return notes


def verdict_of(steps: Mapping[str, Step], is_full_check: bool) -> str:
    statuses = {step.status for step in steps.values() if not step.is_silent}
    if "fail" in statuses:
        return "fail"
    if statuses & {"open", "missing", "undefined"}:
        return "open"
    # A case in which nothing at all was checked has not passed.
    return "open" if is_full_check and "pass" not in statuses else "pass"


def governing_of(steps: Mapping[str, Step], are_some_withheld: bool) -> str | None:
    checks = {name: step for name, step in steps.items() if step.rule.kind == "check"}
    if failed := [name for name, step in checks.items() if step.status == "fail"]:
        return max(failed, key=lambda name: utilisation_of(checks[name]) or 1)
    if are_some_withheld:
        return None  # it may be one of those
    ratios = {
        name: ratio
        for name, step in checks.items()
        if not (step.rule.scope or step.rule.detailing)
        and (ratio := utilisation_of(step)) is not None
    }
    return max(ratios, key=ratios.__getitem__, default=None)


def _names_given(request: Request) -> set[str]:
    """By the case or by its items, with the fields of each list."""
    names = [*request.given, *request.set_by(*request.overriding)]
    return {*names, *(field for name in names for field in request.edition.rules[name].fields)}


class Explanation(Result):
    """A result for one name, with the steps that lead to it."""

    def __init__(self, catalog: Catalog, request: Request, name: str) -> None:
        super().__init__(catalog, request, [name])
        self.name = name

    def to_dict(self, lang: Language = "en", *, trace: bool = True) -> dict[str, Any]:
        return super().to_dict(lang, trace=trace) | {"name": self.name}
