"""Makes a free choice that the case leaves open: all candidates run as rows, and the best counts.

The checks then run on that value as on a typed one, so a poor choice can cost a pass, not give one.
"""

from functools import reduce

import numpy as np

from nachweis import limits
from nachweis.evaluation.step import Step
from nachweis.evaluation.utilisation import utilisation
from nachweis.expressions.column import (
    NO_ROW,
    Array,
    Column,
    Gap,
    gaps_of,
    restricted,
    stretched,
    unboxed,
)
from nachweis.expressions.logic import as_operand
from nachweis.rulebook.rule import Best
from nachweis.rulebook.values import within_bounds
from nachweis.text import Text

_CIRCULAR = Gap(
    "undefined",
    reason=Text(
        "its best value depends on a choice that depends on it; give one of them",
        "der günstigste Wert hängt von einer Wahl ab, die von ihm abhängt; geben Sie einen an",
    ),
)
_DIGITS = 9  # beyond them, two candidates are equally good


def best_value(step: Step, best: Best) -> Column:
    rule, choosing = step.rule, step.frame.run.choosing
    if rule in choosing:
        return rule.without_value(_CIRCULAR)
    choosing.add(rule)
    try:
        return unboxed(within_bounds(rule, _chosen(Step(rule, step.frame), best)))
    finally:
        choosing.discard(rule)


def _chosen(step: Step, best: Best) -> Column:
    """`step` is a scratch one: the trace shows the choice, and not the search."""
    outer, rule = step.frame, step.rule
    bounds = [as_operand(step.run(part)) for part in (best.lower, best.upper, best.step)]
    gaps = gaps_of(bounds)
    if Column(np.zeros(1), gaps).rows_with().all():
        return Column(np.ones(1), gaps)
    candidates = _candidates(*(stretched(bound.data, outer.rows) for bound in bounds))
    trial = Step(rule, outer, "rebound")
    trial.column = Column(candidates.ravel())
    owners = np.arange(outer.rows).repeat(candidates.shape[1])
    outer.run.reserve(2 * len(owners))
    frame = outer.child(bound={rule.name: trial}, owners=owners)
    frame.is_shown = False
    checks = [frame.step(name) for name in best.checks]
    outcome = Column(NO_ROW, gaps_of(check.column for check in checks))
    fails = reduce(np.logical_or, (c.column.false_rows() for c in checks), NO_ROW)
    worst = reduce(np.fmax, map(utilisation, checks), np.zeros(1))
    worst = np.where(undefined := outcome.rows_with("undefined"), np.inf, worst)
    fails = fails | undefined
    lacks = outcome.rows_with("missing") & ~fails
    cost = _rounded(Step(rule, frame).run(best.least).data if best.least else np.zeros(1))
    # The last counts first. Of equally good values, the greatest is taken.
    ranks = (-trial.column.data, cost, _rounded(worst), np.where(fails, 0, cost), lacks, fails)
    order = np.lexsort([stretched(rank, frame.rows).reshape(candidates.shape) for rank in ranks])
    frame.release()
    # An input is asked for only if no candidate passes without it, and the best one might with it.
    lacking = {gap: rows for gap, rows in outcome.gaps.items() if gap.status == "missing"}
    found = Column(trial.column.data, restricted(lacking, lacks))
    return found.take(order[:, 0] + candidates.shape[1] * np.arange(outer.rows)).with_gaps(gaps)


def _candidates(lower: Array, upper: Array, step: Array) -> Array:
    """A line for each row: both ends, and the multiples of the step between them."""
    width = np.maximum(upper - lower, 0)
    step = np.maximum(step, np.maximum(width / limits.CANDIDATES, 1e-30))
    counts = np.floor(lower / step)[:, np.newaxis] + np.arange(int((width / step).max()) + 3)
    ends = (np.minimum(lower, upper)[:, np.newaxis], upper[:, np.newaxis])
    return np.asarray(np.clip(counts * step[:, np.newaxis], *ends))


def _rounded(values: Array) -> Array:
    digits, powers = np.frexp(values)
    return np.asarray(np.ldexp(np.round(digits, _DIGITS), powers))
