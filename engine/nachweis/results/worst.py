"""The result of a case with subcases: of each check the worst, and where that is."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from nachweis.cases.request import Request
from nachweis.cases.subcases import subcases_of
from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step, steps_below
from nachweis.results.counting import conditions_of, counted_rows, exclusions_of, unchecked_items
from nachweis.results.entries import missing_inputs, utilisation_of, value_entry
from nachweis.results.exit_status import GRAVITY
from nachweis.results.needs import Needs
from nachweis.results.notes import Note
from nachweis.results.recording import understood
from nachweis.results.result import Explanation, Result, governing_of, verdict_of
from nachweis.results.subcase_findings import (
    collected_doubts,
    collected_notes,
    deciding_lists,
    missing_in,
    projected,
    unused_inputs,
)
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.plain import plain_value
from nachweis.text import Language

Entry = dict[str, Any]
_SEVERITY = ("not_applicable", "pass", "open", "fail")


def result_of(catalog: Catalog, request: Request, names: list[str] | None = None) -> Result:
    return (WorstResult if request.overriding else Result)(catalog, request, names)


def explanation_of(catalog: Catalog, request: Request, name: str) -> Explanation:
    return (WorstExplanation if request.overriding else Explanation)(catalog, request, name)


def severity(step: Step) -> tuple[int, float]:
    """Of a check or duty. Among equals, `max` takes the first."""
    ratio = utilisation_of(step)
    return _SEVERITY.index(step.status), -1 if ratio is None else ratio


def outcome_of(step: Step) -> tuple[object, ...]:
    column = step.column
    if step.rule.is_verification:
        return severity(step), *column.gaps
    return tuple(column.gaps) or (repr(plain_value(column, step.rule, step.frame.edition)),)


def _worst_steps(subcases: Sequence[Result]) -> dict[str, Step]:
    """Of a value, one that is lacking: then the verdict is that of all these subcases."""
    alike: dict[str, list[Step]] = {}
    for name, step in (pair for subcase in subcases for pair in subcase.steps.items()):
        alike.setdefault(name, []).append(step)
    return {
        name: max(steps, key=severity if steps[0].rule.is_verification else _is_lacking)
        for name, steps in alike.items()
    }


def _is_lacking(step: Step) -> bool:
    return step.status in ("missing", "undefined")


class WorstResult(Result):
    """Its steps are those of its subcases. The case without their items is never evaluated."""

    def _start(self) -> None:
        requests = subcases_of(self.request)
        self._every = [Result(self._catalog, own, self._names, lazy=True) for own in requests]
        exclusions = [exclusions_of(r.request, r.request.given, r.frame) for r in self._every]
        pairs = zip(self._every, exclusions, strict=True)
        self._counted = [result for result, own in pairs if counted_rows(own).all()]
        self._unchecked = list(unchecked_items(requests, exclusions))
        self._worst = _worst_steps(self._counted)

    @property
    def subcases(self) -> list[Result]:
        return list(self._counted)

    @cached_property
    def _leading(self) -> Result:
        """The subcase of the governing check; without one, the first with the worst verdict."""
        if name := self.governing:
            return self._home_of(self._worst[name])
        return max(self._counted or self._every, key=lambda r: GRAVITY[verdict_of(r.steps, False)])

    @property
    def frame(self) -> Frame:
        return self._leading.frame

    def _home_of(self, step: Step) -> Result:
        return next(result for result in self._every if result.frame.run is step.frame.run)

    def _step(self, name: str) -> Step:
        rule = self.request.rule_named(name)
        if not self._counted:
            return self._nothing(name)
        if rule.is_verification:
            return max((result._step(name) for result in self._counted), key=severity)
        steps = (result._step(name) for result in (self._leading, *self._counted))
        return next((step for step in steps if step.status == "ok"), self._leading._step(name))

    def _nothing(self, name: str) -> Step:
        step = Step(self.request.edition.rules[name], self.frame)
        step.column = step.rule.without_value(self._unchecked[0].gap)
        return step

    @cached_property
    def steps(self) -> dict[str, Step]:
        if not self._counted:
            return {name: self._nothing(name) for name in self._names or ()}
        worst = self._worst.items()
        return {n: step if step.rule.is_verification else self._step(n) for n, step in worst}

    def subcase_of(self, name: str) -> dict[str, str]:
        items = self._home_of(self._step(name)).only_in
        return dict(projected(items, self._lists_changing(name)))

    def _lists_changing(self, name: str) -> list[str]:
        request = self.request
        reach = request.edition.outside_reach[name]
        lists = [n for n in request.overriding if not reach.isdisjoint(request.set_by(n))]
        outcomes = [(result.only_in, outcome_of(result._step(name))) for result in self._counted]
        return deciding_lists(outcomes, lists) if name not in request.overriding else []

    @property
    def verdict(self) -> str:
        verdict = verdict_of(self._worst, self._is_full_check)
        return "open" if self._unchecked and verdict == "pass" else verdict

    @cached_property
    def governing(self) -> str | None:
        return governing_of(self._worst, self._withholds)

    @property
    def _withholds(self) -> bool:
        is_doubted = any(result._withholds for result in self._counted)
        return self._is_full_check and (is_doubted or bool(self._unchecked))

    @property
    def missing(self) -> list[str]:
        steps = (step for result in self._counted for step in result.steps.values())
        return missing_inputs(steps, self.request.edition)

    def needs(self) -> Needs:
        request, frames = self.request, [result.frame for result in self._every]
        names = self._names or request.edition.verifications(request.topics)
        return Needs(self._catalog, request, names, frames)

    def doubts(self, lang: Language = "en") -> list[Entry]:
        unchecked = [
            {"kind": "contradiction", "name": found.list_name, "inputs": {}, "affects": []}
            | {"text": found.text.get(lang)}
            for found in self._unchecked
        ]
        return unchecked + collected_doubts([(r.only_in, r.doubts(lang)) for r in self._counted])

    @cached_property
    def value_steps(self) -> dict[str, Step]:
        if not self._is_full_check:
            return self.steps
        names = {name for result in self._counted for name in result.value_steps}
        return {name: self._step(name) for name in self.request.edition.rules if name in names}

    def all_steps(self) -> Iterable[Step]:
        return (step for result in self._counted for step in result.all_steps())

    @cached_property
    def _used(self) -> list[Step]:
        return [step for result in self._counted for step in result._used]

    @cached_property
    def _scope(self) -> dict[str, Step]:
        names = [] if self._is_full_check else self.request.edition.scope
        return {name: self._step(name) for name in names}

    def _step_notes(self, lang: Language) -> list[Note]:
        return collected_notes([(r.only_in, r._step_notes(lang)) for r in self._counted])

    def _unused(self) -> list[str]:
        conditions = {r: conditions_of(r.request, r.frame).values() for r in self._every}
        used = [(r.only_in, list(steps_below(steps))) for r, steps in conditions.items()]
        used += [(result.only_in, result._used) for result in self._counted]
        fields = [list(result._unused_fields()) for result in self._counted] or [[]]
        in_none = (name for name in fields[0] if all(name in own for own in fields))
        return [*unused_inputs(self.request, used), *in_none]

    def to_dict(self, lang: Language = "en", *, trace: bool = True) -> Entry:
        data = super().to_dict(lang, trace=trace)
        for part, key in (("checks", "governed_in"), ("values", "taken_from")):
            for name, entry in data[part].items():
                entry |= {key: items} if (items := self.subcase_of(name)) else {}
        for name, entry in data["checks"].items():
            entry |= {"also_in": others} if (others := self._also_in(name, entry)) else {}
        return data | {
            "governed_in": self._leading.only_in if self._counted else {},
            "missing_in": missing_in([(r.only_in, r.missing) for r in self._counted]),
            "items": {name: self._items(name) for name in self.request.overriding},
            "subcases": [self._subcase_entry(result, lang) for result in self._counted],
        }

    def _also_in(self, name: str, check: Entry) -> list[dict[str, str]]:
        """The other items in which a check is just as unsettled, or to which a duty applies."""
        worst = check.get("governed_in", {})
        if check["kind"] == "check" and check["status"] == "pass":
            return []
        alike = (r for r in self._counted if r.status(name) == check["status"])
        places = dict.fromkeys(projected(result.only_in, worst) for result in alike)
        return [dict(place) for place in places if dict(place) != worst]

    def _items(self, name: str) -> list[Entry]:
        request, entries = self.request, []
        unchecked = {(found.list_name, found.item) for found in self._unchecked}
        for item in request.overriding[name]:
            every = [result for result in self._every if result.only_in[name] == item.name]
            if not every:  # another one has been chosen
                continue
            entry = self._outcome([result for result in every if result in self._counted])
            entry |= {"verdict": "open"} if (name, item.name) in unchecked else {}
            given = every[0].request.given
            inputs = {
                key: understood(given[key], request.edition.rules[key], request.edition)
                for key in request.set_by(name)
                if key in given and not given[key].gaps
            }
            entries.append({"name": item.name, **entry, "inputs": inputs})
        return entries

    def _outcome(self, subcases: list[Result]) -> Entry:
        steps = _worst_steps(subcases)
        name = governing_of(steps, any(result._withholds for result in subcases))
        verdict = verdict_of(steps, False)
        is_idle = verdict != verdict_of(steps, self._is_full_check)
        return {
            "verdict": ("not_applicable" if is_idle else verdict) if subcases else None,
            "governing": name,
            "utilisation": utilisation_of(steps[name]) if name else None,
        }

    def _subcase_entry(self, result: Result, lang: Language) -> Entry:
        steps = result.steps.items()
        values = {n: value_entry(s, lang) for n, s in steps if not s.rule.is_verification}
        checks = {
            name: {"status": step.status, "utilisation": utilisation_of(step)}
            for name, step in steps
            if step.rule.is_verification and self._changes[name]
        }
        return {"items": result.only_in, **self._outcome([result])} | {
            "checks": checks,
            "values": values,
        }

    @cached_property
    def _changes(self) -> dict[str, list[str]]:
        return {name: self._lists_changing(name) for name in self.steps}


class WorstExplanation(WorstResult, Explanation):
    """A check is explained in the subcase that governs it."""
