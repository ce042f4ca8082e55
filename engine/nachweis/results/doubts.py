"""Finds the inputs that cannot be trusted as typed, and withholds the outcomes that rest on them.

One case and a block of rows go the same way. What depends on an input is found by evaluating once
more with a gap in its place, so it is exact for each row and each branch.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from typing import Literal, NamedTuple

import numpy as np

from nachweis.cases.request import Request
from nachweis.evaluation.bodies import CONTRADICTION
from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step
from nachweis.expressions.column import (
    FALSE,
    NO_ROW,
    Column,
    Gap,
    Gaps,
    Items,
    Mask,
    StandIn,
    merged,
    pick,
    restricted,
    stretched,
)
from nachweis.results.typed_items import TypedValues
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.text import Text

UNUSUAL = Text("an unusual number without a unit", "eine unübliche Zahl ohne Einheit")
NOT_AS_DERIVED = Text(
    "it does not hold with the derived value", "mit dem abgeleiteten Wert nicht erfüllt"
)
ONLY_BY_ESTIMATE = Text(
    "it fails only by a cautious estimate", "nur mit einer vorsichtigen Schätzung nicht erfüllt"
)
DOUBT_REASONS = (UNUSUAL, CONTRADICTION, NOT_AS_DERIVED, ONLY_BY_ESTIMATE)


class Doubt(NamedTuple):
    kind: Literal["unusual", "contradiction", "derived", "estimate"]
    gap: Gap  # which it puts on each outcome that rests on it
    rule: Rule  # the input, the field, the consistency rule, or the cautious condition
    rows: Mask
    inputs: dict[str, Column]  # as typed; an item of a list as `list[3].field`
    step: Step | None = None  # the consistency rule as computed, or the input as derived


class Doubts:
    """`steps` were evaluated in `frame`, on the inputs `given`."""

    def __init__(
        self, request: Request, given: Mapping[str, Column], frame: Frame, steps: Mapping[str, Step]
    ) -> None:
        self._request, self._given, self._frame, self._steps = request, given, frame, steps
        self.gaps: dict[str, Gaps] = {}  # for each step, those of the doubts that it rests on
        self.derived: dict[str, Step] = {}  # each typed input that may be derived, as derived
        self._typed = TypedValues(given, request.edition)
        suspects = [*self._unusual_numbers(), *self._contradictions()]
        if suspects:
            self._follow(suspects)
        suspects += self._hold_against_derived()
        suspects += self._estimates()
        reached = merged(*self.gaps.values())
        self.found = [
            doubt._replace(rows=doubt.rows & reached[doubt.gap])
            for doubt in suspects
            if doubt.gap in reached
        ]

    def judged_steps(self) -> dict[str, Step]:
        """Each check that rests on a doubt is open."""
        return {
            name: step.overruled(step.column.with_gaps(self.gaps[name]))
            if self.gaps.get(name) and step.rule.is_verification
            else step
            for name, step in self._steps.items()
        }

    def _add(self, name: str, gaps: Gaps) -> None:
        if gaps:
            self.gaps[name] = merged(self.gaps.get(name, {}), gaps)

    def _evaluate_with(
        self, given: Mapping[str, Column], rows: Mask, names: Iterable[str] = ()
    ) -> tuple[Frame, dict[str, Step]]:
        self._frame.run.steps = 0  # the limit is for each evaluation of the case
        owners = None if rows.all() else np.flatnonzero(rows)
        given = given if owners is None else {n: c.take(owners) for n, c in given.items()}
        frame = self._frame.child(given=given, owners=owners)
        frame.is_shown = False
        return frame, frame.evaluate(names or self._steps)

    def _unusual_numbers(self) -> Iterator[Doubt]:
        request = self._request
        for name, column in self._given.items():
            rule = request.edition.rules[name]
            if name in request.justified:
                continue
            if isinstance(column.domain, Items):
                yield from self._unusual_items(name, column.domain)
            elif rule.usual and (bare := request.bare.get(name, NO_ROW)).any():
                rows = rule.usual.outside(column.data) & bare & ~column.rows_with()
                if rows.any():
                    yield Doubt("unusual", _gap(name, UNUSUAL), rule, rows, {name: column})

    def _unusual_items(self, name: str, items: Items) -> Iterator[Doubt]:
        for field, bare in items.bare.items():
            rule, column = self._request.edition.rules[field], items.fields[field]
            subject, present = f"{name}.{field}", ~column.rows_with()
            if not rule.usual or {field, subject} & self._request.justified.keys():
                continue
            peak = np.max(np.abs(column.data) * present, initial=0)
            outside = np.flatnonzero(rule.usual.outside(column.data, peak) & bare & present)
            if len(outside):
                first = {f"{name}[{outside[0] + 1}].{field}": column.take(outside[:1])}
                yield Doubt("unusual", _gap(subject, UNUSUAL), rule, ~NO_ROW, first)

    def _contradictions(self) -> Iterator[Doubt]:
        for name, step in self._steps.items():
            gap = _gap(name, CONTRADICTION)
            if step.rule.consistency and gap in step.column.gaps:
                inputs = {n: self._given[n] for n in self._inputs_behind(step.rule)}
                rows = step.column.gaps[gap]
                self._add(name, {gap: rows})
                yield Doubt("contradiction", gap, step.rule, rows, inputs, step.as_computed)

    def _inputs_behind(self, rule: Rule) -> list[str]:
        edition = self._request.edition
        names = rule.about or [n for n in edition.rules if n in edition.outside_reach[rule.name]]
        return [name for name in names if name in self._given]

    def _follow(self, suspects: list[Doubt]) -> None:
        marked: dict[str, Column] = {}
        for doubt in suspects:
            is_unusual = doubt.kind == "unusual"
            for subject in [doubt.gap.subject] if is_unusual else doubt.inputs:
                name, _, field = subject.partition(".")
                marked[name] = _marked(marked.get(name, self._given[name]), field, doubt)
        unusual = {doubt.gap for doubt in suspects if doubt.kind == "unusual"}
        contradictions = {doubt.gap for doubt in suspects} - unusual
        doubted = stretched(reduce(np.logical_or, (d.rows for d in suspects)), self._frame.rows)
        frame, steps = self._evaluate_with(marked, doubted)
        gaps = {
            n: _among(doubted, _only(step.column.gaps, unusual | contradictions))
            for n, step in steps.items()
            if n not in self._request.confirmed
        }
        relations = [name for name in gaps if steps[name].rule.consistency]
        # A contradiction that rests on an unusual number says nothing before that is settled.
        explained = {
            _gap(name, CONTRADICTION): Column(NO_ROW, _only(gaps[name], unusual)).rows_with()
            for name in relations
        }
        for name in (name for name in gaps if name not in relations):
            open_to_doubt = ~_stands(self._steps[name], self._request.edition)
            self._add(name, _only(gaps[name], unusual))
            self._add(name, restricted(_only(gaps[name], contradictions), open_to_doubt))
        # A consistency rule carries an unusual number's doubt only where no check does.
        carried = merged(*self.gaps.values())
        for name in relations:
            for gap, rows in _only(gaps[name], unusual).items():
                self._add(name, restricted({gap: rows}, ~carried.get(gap, NO_ROW)))
        for name, own in self.gaps.items():
            kept = (restricted({g: rows}, ~explained.get(g, NO_ROW)) for g, rows in own.items())
            self.gaps[name] = merged(*kept)
        for name in relations:
            broken = self._steps[name].column.gaps.get(_gap(name, CONTRADICTION), NO_ROW)
            self._add(name, restricted(_only(gaps[name], unusual), broken))
        frame.release()

    def _hold_against_derived(self) -> Iterator[Doubt]:
        request, rules = self._request, self._request.edition.rules
        typed = [name for name in self._given if rules[name].derived]
        for name in (name for name in typed if name in request.justified):
            frame = self._frame.child(given={name: StandIn(self._given[name])})
            self.derived |= frame.evaluate([name])
        held = [name for name in self._typed.columns if name not in request.justified]
        # What passes, or does not apply, and has not been withheld for a derived value yet.
        passing = {
            name: ~_not_passing(step)
            for name, step in self._steps.items()
            if step.rule.is_verification and held
        }
        is_typed = {name: ~self._typed.columns[name].rows_with("missing") for name in held}
        for names in _selections(held):
            # In a row that types only one of several names, that one alone has been tried.
            count = sum((is_typed[name].astype(int) for name in names), np.zeros(self._frame.rows))
            if (rows := count >= min(2, len(names))).any():
                yield from self._try_derived(names, rows, passing)

    def _estimates(self) -> Iterator[Doubt]:
        """What the inputs do not tell is estimated on the safe side, which proves no breach."""
        edition = self._request.edition
        for rule in edition.cautious:
            failing = {
                name: rows
                for name, step in self._steps.items()
                if step.rule.kind == "check" and rule.name in edition.outside_reach[name]
                if (rows := step.column.false_rows()).any()
            }
            if not failing:
                continue
            holds = self._frame.evaluate([rule.name])[rule.name].column.true_rows()
            among = stretched(holds & reduce(np.logical_or, failing.values()), self._frame.rows)
            if not among.any():
                continue
            frame, steps = self._evaluate_with({rule.name: FALSE}, among, failing)
            gap, places = _gap(rule.name, ONLY_BY_ESTIMATE), np.maximum(np.cumsum(among) - 1, 0)
            for name, rows in failing.items():
                spared = ~pick(_not_passing(steps[name]), places)
                self._add(name, restricted({gap: rows & among}, spared))
            frame.release()
            yield Doubt("estimate", gap, rule, among, {})

    def _try_derived(
        self, names: tuple[str, ...], among: Mask, passing: dict[str, Mask]
    ) -> Iterator[Doubt]:
        frame, steps = self._evaluate_with(self._typed.giving_way(names), among)
        places = np.maximum(np.cumsum(among) - 1, 0)  # of each row among those
        derived = {n: step.spread(places) for n, step in self._typed.derived(names, frame).items()}
        self.derived = {n: step for n, step in derived.items() if n in self._given} | self.derived
        gap, lost = _gap(", ".join(names), NOT_AS_DERIVED), NO_ROW
        for name in passing:
            if (not_passing := _not_passing(steps[name])).any():
                rows = passing[name] & among & pick(not_passing, places)
                gaps = steps[name].column.take(places).gaps
                lacking = {g: mask for g, mask in gaps.items() if g.status == "missing"}
                self._add(name, restricted({gap: rows} | lacking, rows))
                passing[name], lost = passing[name] & ~rows, lost | rows
        frame.release()
        for name in names if lost.any() else ():
            rule, typed = self._request.edition.rules[name], self._typed.columns[name]
            rows = lost & ~typed.rows_with("missing")
            yield Doubt("derived", gap, rule, rows, {self._typed.label(name): typed}, derived[name])


def _gap(subject: str, reason: Text) -> Gap:
    return Gap("undefined", subject, reason)


def _among(rows: Mask, gaps: Gaps) -> Gaps:
    """Gaps of these rows alone, as gaps of all."""
    spread = {gap: np.zeros(len(rows), bool) for gap in gaps}
    for gap, mask in spread.items():
        mask[rows] = gaps[gap]
    return spread


def _only(gaps: Gaps, wanted: set[Gap]) -> Gaps:
    return {gap: rows for gap, rows in gaps.items() if gap in wanted}


def _marked(column: Column, field: str, doubt: Doubt) -> Column:
    if not (field and isinstance(items := column.domain, Items)):
        return column.with_gap(doubt.gap, doubt.rows & ~column.rows_with("missing"))
    fields = items.fields | {field: _marked(items.fields[field], "", doubt)}
    return Column(column.data, column.gaps, items._replace(fields=fields))


def _stands(step: Step, edition: Edition) -> Mask:
    """The rows in which a contradiction elsewhere takes nothing from an outcome.

    A limit that one input breaks by itself says more about that input than the contradiction does.
    """
    inputs = [n for n in edition.reach[step.rule.name] if edition.rules[n].kind == "input"]
    return step.column.false_rows() if step.rule.kind == "check" and len(inputs) == 1 else NO_ROW


def _not_passing(step: Step) -> Mask:
    column = step.column
    return column.false_rows() | column.rows_with("missing") | column.rows_with("undefined")


def _selections(names: list[str]) -> list[tuple[str, ...]]:
    """Each alone, all but each, and all: one typed value must not make up for another."""
    others = (tuple(other for other in names if other != name) for name in names)
    return list(filter(None, dict.fromkeys([*((name,) for name in names), *others, tuple(names)])))
