"""What is kept of the blocks of many rows: values, statuses, judgements and doubts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any, TypeVar

import numpy as np

from nachweis.cases.groups import Group, Rows
from nachweis.evaluation.frame import Frame
from nachweis.expressions.column import Array
from nachweis.results.blocks import in_blocks, plain_values
from nachweis.results.doubt_wording import Statement, statement_of
from nachweis.results.doubts import Doubts
from nachweis.results.judgement import (
    Judgement,
    doubts_of,
    in_unit,
    judge,
    outside_scope,
    status_codes,
    values_of,
)
from nachweis.rulebook.rule import Rule
from nachweis.text import Language

Doubted = tuple[Array, Array, Statement]  # the rows, and the same as counted within their block
Pieces = list[tuple[Rows, Array]]
Found = TypeVar("Found")
_Outcomes = tuple[dict[str, tuple[Array, Array]], Judgement | None, list[Doubted]]


class Collected:
    def __init__(self, groups: list[tuple[Rows, Group]]) -> None:
        self._groups = groups
        self.rules: dict[str, Rule] = {}
        self.values: dict[str, Pieces] = defaultdict(list)
        self.codes: dict[str, Pieces] = defaultdict(list)
        self.judged: list[tuple[Rows, Judgement]] = []
        self._doubted: list[Doubted] = []
        self.inputs_used: set[str] = set()  # the columns that something has read
        for at, group in self._groups:
            self._evaluate(at, group)

    def _evaluate(self, at: Rows, group: Group) -> None:
        names = list(dict.fromkeys([*group.checks(), *group.names]))
        self.rules |= {n: group.request.edition.rules[n] for n in names if n not in self.rules}

        def outcomes(block: slice, frame: Frame) -> _Outcomes:
            steps = frame.evaluate(names)
            self.inputs_used.update(filter(frame.has_evaluated, group.varying))
            judgement, doubted = None, []
            if group.full_check:
                doubts = doubts_of(group, block, frame)
                checks = doubts.judged_steps()
                steps, judgement = steps | checks, judge(group, frame, checks)
                doubted = list(_statements(_within(at, block), doubts, group, frame.rows))
            found = {name: (values_of(step), status_codes(step)) for name, step in steps.items()}
            return found, judgement, doubted

        done = 0 if group.full_check else self._evaluate_plainly(at, group)
        for block, (found, judgement, doubted) in in_blocks(group, outcomes, done):
            rows = _within(at, block)
            for name, (values, codes) in found.items():
                self._keep(group.request.edition.rules[name], rows, values, codes)
            self.judged += [(rows, judgement)] if judgement else []
            self._doubted += doubted

    def _evaluate_plainly(self, at: Rows, group: Group) -> int:
        """Returns how many rows are done."""
        done, edition = 0, group.request.edition
        found: dict[str, Array] = {}
        for block, columns in plain_values(group):
            done = block.stop
            for name, column in columns.items():
                values = in_unit(column, edition.rules[name])
                if name not in found:
                    found[name] = np.empty(group.rows, values.dtype)
                found[name][block] = values
        for name, values in found.items():
            rows = _within(at, slice(0, done))
            self._keep(edition.rules[name], rows, values[:done], np.zeros(1, np.int8))
            self.inputs_used.update(edition.reach[name].intersection(group.varying))
        return done

    def _keep(self, rule: Rule, rows: Rows, values: Array, codes: Array) -> None:
        size = self.rules[rule.name].unit.size
        if rule.unit.size != size:  # another edition shows it in another unit
            values = values * rule.unit.size / size
        self.values[rule.name].append((rows, values))
        self.codes[rule.name].append((rows, codes))

    def judgements(self) -> list[tuple[Rows, Judgement]]:
        """Outside a full check this runs the rows again, with the scope."""
        return self.judged or self._again(
            lambda _, group, __, frame: judge(group, frame, frame.evaluate(group.names))
        )

    def outside_scope(self) -> Pieces:
        return self._again(lambda _, group, __, frame: outside_scope(group, frame))

    def doubts(self) -> Iterable[Doubted]:
        """Outside a full check this runs the rows again."""

        def statements(at: Rows, group: Group, block: slice, frame: Frame) -> list[Doubted]:
            doubts = doubts_of(group, block, frame)
            return list(_statements(_within(at, block), doubts, group, frame.rows))

        if self.judged:
            return self._doubted
        return chain.from_iterable(found for _, found in self._again(statements))

    def doubt_texts(self, rows: int, lang: Language) -> Array:
        texts = np.full(rows, None)
        for among_all, within, statement in self.doubts():
            for row, own in zip(among_all.tolist(), within.tolist(), strict=True):
                texts[row] = " ".join(filter(None, (texts[row], statement.text(own, lang))))
        return texts

    def governed_in(self, rows: int) -> Array:
        return joined(rows, (), {})

    def _again(self, job: Callable[[Rows, Group, slice, Frame], Found]) -> list[tuple[Rows, Found]]:
        return [
            (_within(at, block), found)
            for at, group in self._groups
            for block, found in in_blocks(group, partial(job, at, group))
        ]


def joined(rows: int, pieces: Iterable[tuple[Rows, Array]], otherwise: Any) -> Array:
    whole = np.full(rows, otherwise)
    for at, values in pieces:
        whole[at] = values
    return whole


def _within(at: Rows, block: slice) -> Rows:
    return block if isinstance(at, slice) else at[block]


def _statements(rows: Rows, doubts: Doubts, group: Group, count: int) -> Iterator[Doubted]:
    for doubt in doubts.found:
        within = np.flatnonzero(np.broadcast_to(doubt.rows, count))
        among_all = within + rows.start if isinstance(rows, slice) else rows[within]
        yield among_all, within, statement_of(doubt, group.request.edition)
