"""The outcomes of a block of rows, as `Result` gives those of a single case."""

from collections.abc import Iterable
from functools import reduce
from itertools import compress
from typing import NamedTuple

import numpy as np

from nachweis.cases.groups import Group
from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step
from nachweis.evaluation.utilisation import utilisation
from nachweis.expressions.column import (
    NO_ROW,
    Array,
    Choices,
    Column,
    Gap,
    Mask,
    gaps_of,
    in_either,
)
from nachweis.results.doubts import DOUBT_REASONS, Doubts
from nachweis.rulebook.rule import Rule

STATUS_CODES = ("ok", "fail", "undefined", "missing", "not_applicable")
VERDICT_CODES = ("pass", "fail", "open")


class Judgement(NamedTuple):
    """Each array has an entry for each row of a block, or one for all."""

    verdict: Array  # indexes into VERDICT_CODES
    governing: Array  # names, or None
    utilisation: Array
    causes: Array  # for each row that is open or has a bad entry, a tuple of gaps


def doubts_of(group: Group, rows: slice, frame: Frame) -> Doubts:
    request = group.request_within(rows)
    names = group.checks() or request.edition.relations_around(group.names) + group.names
    return Doubts(request, group.given_within(rows), frame, frame.evaluate(names))


def values_of(step: Step) -> Array:
    return utilisation(step) if step.rule.is_verification else in_unit(step.column, step.rule)


def in_unit(column: Column, rule: Rule) -> Array:
    if column.data.dtype.kind == "f":
        numbers: Array = column.data / rule.unit.size
        return np.where(column.rows_with(), np.nan, numbers) if column.gaps else numbers
    data = column.data.astype(object)
    if isinstance(column.domain, Choices):
        data = np.array(column.domain.labels, dtype=object)[column.data]
    return np.where(column.rows_with(), np.array([None]), data)


def status_codes(step: Step) -> Array:
    column = step.column
    codes = (~column.data if step.rule.is_verification else NO_ROW).astype(np.int8)
    for status in ("not_applicable", "missing", "undefined") if column.gaps else ():
        codes = np.where(column.rows_with(status), np.int8(STATUS_CODES.index(status)), codes)
    return codes


def outside_scope(group: Group, frame: Frame) -> Mask:
    steps = frame.evaluate(group.request.edition.scope)
    return _any(step.column.false_rows() for step in steps.values())


def judge(group: Group, frame: Frame, steps: dict[str, Step]) -> Judgement:
    """As `Result` judges a single case."""
    scope = frame.evaluate([] if group.full_check else group.request.edition.scope)
    checks = [step for step in (steps | scope).values() if step.rule.kind == "check"]
    failed = _any(step.column.false_rows() for step in checks)
    entries = [*group.request.given.values(), *map(frame.given, group.varying)]
    bad = {g: r for g, r in gaps_of(filter(None, entries)).items() if g.status == "undefined"}
    gaps = gaps_of([Column(NO_ROW, bad), *(step.column for step in steps.values())])
    gaps = {gap: rows for gap, rows in gaps.items() if gap.status != "not_applicable"}
    unsettled = _any(gaps.values())
    if group.full_check:  # a case in which nothing at all was checked has not passed
        passed = (step.column.true_rows() for step in steps.values() if not step.rule.consistency)
        unsettled = unsettled | ~_any(passed)
    verdict = np.select([failed, unsettled], [1, 2], 0).astype(np.int8)
    causes = _causes(gaps, np.broadcast_to((verdict == 2) | _any(bad.values()), frame.rows))
    doubted = _any(rows for gap, rows in gaps.items() if gap.reason in DOUBT_REASONS)
    doubted = doubted if group.full_check else NO_ROW
    outcomes = (
        (step.rule, fails, utilisation(step))
        for step in checks
        if (fails := step.column.false_rows()).any() or not _is_limit(step.rule)
    )
    return Judgement(verdict, *most_utilised(outcomes, failed | doubted), causes)


def _is_limit(rule: Rule) -> bool:
    return rule.scope or rule.detailing


def _any(masks: Iterable[Mask]) -> Mask:
    return reduce(in_either, masks, NO_ROW)


def most_utilised(
    checks: Iterable[tuple[Rule, Mask, Array]], only_failed: Mask
) -> tuple[Array, Array]:
    """The worst failed check, or else the most utilised one that is no scope or detail.

    Each check comes with the rows in which it fails, and its utilisation.
    """
    best, index, shown = np.array([-np.inf]), np.array([-1]), np.array([np.nan])
    names = []
    for number, (rule, fails, ratio) in enumerate(checks):
        names.append(rule.name)
        is_limit = _is_limit(rule)
        rank = np.where(fails, np.fmax(ratio, 1), np.where(only_failed | is_limit, np.nan, ratio))
        better = rank > best
        if better.any():
            pairs = ((rank, best), (number, index), (ratio, shown))
            best, index, shown = (np.where(better, new, old) for new, old in pairs)
    return np.array([*names, None], dtype=object)[index], shown


def _causes(gaps: dict[Gap, Mask], wanted: Mask) -> Array:
    causes = np.full(len(wanted) if wanted.any() else 1, None, dtype=object)
    if wanted.any():
        masks = [np.broadcast_to(mask, len(wanted))[wanted] for mask in [NO_ROW, *gaps.values()]]
        table = np.stack(masks, axis=1)
        packed = np.packbits(table, axis=1)
        _, firsts, kinds = np.unique(
            packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True
        )
        found = (tuple(compress(gaps, table[first, 1:])) for first in firsts)
        causes[wanted] = np.fromiter(found, object, len(firsts))[kinds]
    return causes
