"""Many rows of a case with subcases: in each row the worst of each check, as `WorstResult` has it.

Each subcase runs as a case of its own would. Only its outcomes are kept.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from nachweis.cases.groups import Group, Rows
from nachweis.cases.subcases import subcases_of
from nachweis.evaluation.bodies import CONTRADICTION
from nachweis.evaluation.frame import Frame
from nachweis.expressions.column import Array, Gap, Mask
from nachweis.results.blocks import in_blocks
from nachweis.results.collected import Collected, joined
from nachweis.results.counting import (
    Exclusions,
    Unchecked,
    counted_rows,
    exclusions_of,
    unchecked_items,
)
from nachweis.results.judgement import STATUS_CODES, Judgement, most_utilised
from nachweis.results.subcase_findings import collected_doubts
from nachweis.rulebook.rule import Rule
from nachweis.text import Language
from nachweis.units.registry import Dimension

_OK, _FAIL, _UNDEFINED, _MISSING, _ = range(len(STATUS_CODES))
_SEVERITY = np.array([1, 3, 2, 2, 0], np.int8)  # as STATUS_CODES


class _Outcome(NamedTuple):
    values: Array
    codes: Array


class _Subcase(NamedTuple):
    items: dict[str, str]
    counts: Mask
    found: Collected


class _Worst:
    """Of one check, over the subcases so far."""

    def __init__(self, rows: int) -> None:
        self.outcome = _Outcome(np.full(rows, np.nan), np.full(rows, _UNDEFINED, np.int8))
        self.subcase = np.full(rows, -1, np.int16)

    def add(self, number: int, other: _Outcome, counts: Mask) -> None:
        new, old = (_SEVERITY[outcome.codes] for outcome in (other, self.outcome))
        is_higher = np.fmax(other.values, -1) > np.fmax(self.outcome.values, -1)
        rows = counts & ((self.subcase < 0) | (new > old) | ((new == old) & is_higher))
        self.outcome.values[rows], self.outcome.codes[rows] = other.values[rows], other.codes[rows]
        self.subcase[rows] = number


class _Merged:
    """The subcases of one group."""

    def __init__(self, group: Group) -> None:
        self._group, rows, edition = group, group.rows, group.request.edition
        self.inputs_used: set[str] = set()
        self._scope = [] if group.full_check else edition.scope
        self._judged = group.checks() if group.full_check else group.names
        self.names = list(dict.fromkeys([*group.checks(), *group.names]))
        self._rules = {name: edition.rules[name] for name in (*self.names, *self._scope)}
        self._worst = {n: _Worst(rows) for n, rule in self._rules.items() if rule.is_verification}
        self._values: dict[str, list[_Outcome]] = {n: [] for n in self._rules.keys() - self._worst}
        self._ranks: list[Array] = []  # of each subcase: -1 left out, 0 pass, 1 open, 2 fail
        self._causes: list[Array] = []
        self.subcases: list[_Subcase] = []
        requests = subcases_of(group.request)
        exclusions = [self._exclusions(group._replace(request=own)) for own in requests]
        self.unchecked: list[Unchecked] = list(unchecked_items(requests, exclusions))
        for own, left_out in zip(requests, exclusions, strict=True):
            if (counts := np.broadcast_to(counted_rows(left_out), rows)).any():
                self._add(group._replace(request=own), counts)
        self.judgement, self._leading = self._judge()

    def _exclusions(self, group: Group) -> Exclusions:
        def left_out(block: slice, frame: Frame) -> Exclusions:
            found = exclusions_of(group.request_within(block), group.given_within(block), frame)
            self.inputs_used.update(filter(frame.has_evaluated, group.varying))
            return found

        lists = [
            name for name in group.request.only_in if group.request.edition.rules[name].counts_if
        ]
        blocks = list(in_blocks(group, left_out)) if lists else []
        return {n: joined(group.rows, ((at, own[n]) for at, own in blocks), False) for n in lists}

    def _add(self, group: Group, counts: Mask) -> None:
        found = Collected([(slice(None), group)])
        outcomes = self._taken_from(found)
        if self._scope:
            scope = Collected([(slice(None), group._replace(names=self._scope))])
            outcomes |= self._taken_from(scope)
        rank = np.zeros(group.rows, np.int8)
        for name, outcome in outcomes.items():
            if name in self._worst:
                self._worst[name].add(len(self.subcases), outcome, counts)
            else:
                self._values[name].append(outcome)
            if name in self._judged:
                rank = np.maximum(rank, np.isin(outcome.codes, (_UNDEFINED, _MISSING)))
            if name in self._judged or name in self._scope:
                rank[outcome.codes == _FAIL] = 2
        causes = joined(group.rows, ((at, j.causes) for at, j in found.judgements()), None)
        self._causes.append(np.where(counts, causes, np.array([None])))
        self._ranks.append(np.where(counts, rank, np.int8(-1)))
        self.subcases.append(_Subcase(dict(group.request.only_in), counts, found))
        self.inputs_used |= found.inputs_used

    def _taken_from(self, found: Collected) -> dict[str, _Outcome]:
        rows = self._group.rows
        return {
            name: _Outcome(
                joined(rows, found.values.pop(name), _nothing(rule)),
                joined(rows, found.codes.pop(name), np.int8(_UNDEFINED)),
            )
            for name, rule in found.rules.items()
        }

    def _judge(self) -> tuple[Judgement, Array]:
        """With each row's governing subcase, or -1 where none counts."""
        group, nowhere = self._group, np.zeros(self._group.rows, bool)
        ranks = np.array([np.full(group.rows, -1, np.int8), *self._ranks])
        worst, leading = ranks.max(axis=0), ranks.argmax(axis=0) - 1
        judged = {n: w for n, w in self._worst.items() if n in self._judged or n in self._scope}
        entries = (*group.request.given.values(), *group.varying.values())
        bad = _any([nowhere, *(column.rows_with("undefined") for column in entries)])
        unchecked = _any([nowhere, *(found.rows for found in self.unchecked)])
        unsettled, doubted = (worst == 1) | bad | unchecked, nowhere.copy()
        if group.full_check:  # a case in which nothing at all was checked has not passed
            told = (w for name, w in judged.items() if not self._rules[name].consistency)
            unsettled |= ~_any([nowhere, *(w.outcome.codes == _OK for w in told)])
            doubted |= unchecked
            for _, counts, found in self.subcases:
                for rows, _, _ in found.doubts():
                    doubted[rows] |= counts[rows]
        checks = [
            (self._rules[name], w.outcome.codes == _FAIL, w.outcome.values)
            for name, w in judged.items()
            if self._rules[name].kind == "check"
        ]
        governing, utilisation = most_utilised(checks, (worst == 2) | doubted)
        for name in set(governing.tolist()) - {None}:
            leading = np.where(governing == name, judged[name].subcase, leading)
        verdict = np.select([worst == 2, unsettled], [1, 2], 0).astype(np.int8)
        causes = self._joined_causes((verdict == 2) | bad)
        return Judgement(verdict, governing, utilisation, causes), leading

    def _joined_causes(self, wanted: Mask) -> Array:
        @cache
        def each_once(*found: tuple[Gap, ...] | None) -> tuple[Gap, ...]:
            return tuple(dict.fromkeys(gap for gaps in found for gap in gaps or ()))

        causes, gaps = np.full(len(wanted), None), dict[Gap, Mask]()
        for found in self.unchecked:  # a full check words these with its doubts
            gap = found.gap._replace(reason=CONTRADICTION) if self._group.full_check else found.gap
            gaps[gap] = found.rows | gaps.get(gap, False)
        for row in np.flatnonzero(wanted).tolist():
            unchecked = tuple(gap for gap, rows in gaps.items() if rows[row])
            causes[row] = each_once(unchecked, *(own[row] for own in self._causes))
        return causes

    def outcome(self, name: str) -> _Outcome:
        """A value is the governing subcase's, or else that of the first one that has it."""
        if name in self._worst:
            return self._worst[name].outcome
        rows, outcomes = self._group.rows, self._values[name]
        values = np.full(rows, _nothing(self._rules[name]))
        codes = np.full(rows, _UNDEFINED, np.int8)
        for number, own in enumerate(outcomes):
            leads = self._leading == number
            values[leads], codes[leads] = own.values[leads], own.codes[leads]
        for subcase, own in zip(self.subcases, outcomes, strict=True):
            fills = subcase.counts & (codes != _OK) & (own.codes == _OK)
            values[fills], codes[fills] = own.values[fills], _OK
        return _Outcome(values, codes)

    def governed_in(self) -> Array:
        return np.array([*(subcase.items for subcase in self.subcases), {}])[self._leading]

    def doubt_texts(self, lang: Language) -> Array:
        of_row: dict[int, dict[int, list[dict[str, Any]]]] = {}
        for number, subcase in enumerate(self.subcases):
            for rows, within, statement in subcase.found.doubts():
                entry = {"kind": statement.kind, "name": statement.rule.name, "affects": []}
                if statement.kind == "unusual" and "[" in (label := statement.inputs[0].label):
                    entry["name"] = f"{label.partition('[')[0]}.{statement.rule.name}"
                for row, own in zip(rows.tolist(), within.tolist(), strict=True):
                    entries = of_row.setdefault(row, {}).setdefault(number, [])
                    entries.append(entry | {"text": statement.text(own, lang)})
        texts = np.full(self._group.rows, None)
        for row, doubts in of_row.items():
            counted = ((n, own) for n, own in enumerate(self.subcases) if own.counts[row])
            found = collected_doubts([(own.items, doubts.get(n, [])) for n, own in counted])
            texts[row] = " ".join(doubt["text"] for doubt in found) or None
        for unchecked in reversed(self.unchecked):
            for row in np.flatnonzero(unchecked.rows).tolist():
                texts[row] = " ".join(filter(None, (unchecked.text.get(lang), texts[row])))
        return texts


class CollectedWorst(Collected):
    def __init__(self, groups: list[tuple[Rows, Group]]) -> None:
        self._merged: list[tuple[Rows, _Merged]] = []
        super().__init__(groups)

    def _evaluate(self, at: Rows, group: Group) -> None:
        merged, rules = _Merged(group), group.request.edition.rules
        self.rules |= {name: rules[name] for name in merged.names if name not in self.rules}
        for name in merged.names:
            self._keep(rules[name], at, *merged.outcome(name))
        self.judged.append((at, merged.judgement))
        self.inputs_used |= merged.inputs_used
        self._merged.append((at, merged))

    def doubt_texts(self, rows: int, lang: Language) -> Array:
        return joined(rows, ((at, merged.doubt_texts(lang)) for at, merged in self._merged), None)

    def governed_in(self, rows: int) -> Array:
        return joined(rows, ((at, merged.governed_in()) for at, merged in self._merged), {})


def _nothing(rule: Rule) -> float | None:
    return np.nan if rule.is_verification or isinstance(rule.type, Dimension) else None


def _any(masks: list[Mask]) -> Mask:
    return np.asarray(np.logical_or.reduce(np.broadcast_arrays(*masks)))
