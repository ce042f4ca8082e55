"""A min or max over the items within a stretch of a list.

Each row has its own stretch. Trying every item for every row would take their product, so the body
runs once for each item, in the outermost frame that it allows, and the rows look up their best.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from nachweis.evaluation.groups import Layout
from nachweis.evaluation.interpolation import sorted_keys
from nachweis.evaluation.items import NO_ITEM, frame_of_items, in_own_set, item_frame
from nachweis.evaluation.step import Step
from nachweis.expressions.column import (
    EVERY_ROW,
    Array,
    Column,
    Items,
    gaps_of,
    stretched,
    unboxed,
)
from nachweis.expressions.logic import TOLERANCE, as_operand, branch, negation
from nachweis.rulebook.rule import Rule, Window

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame

RunBody = Callable[[Rule, "Frame"], Step]


def best_within(step: Step, window: Window, outer: "Frame", items: Items, run: RunBody) -> Column:
    """For a single row the body then runs once more, on the item that `step.picked` names."""
    rule, rows = step.rule, outer.rows
    start, end = (as_operand(step.run(e)) if e else None for e in (window.start, window.end))
    layout = Layout(step, items, window.along, may_pool=True)
    gaps = gaps_of(filter(None, (start, end, layout.chosen)))
    gaps |= dict.fromkeys(items.fields[window.along].gaps, EVERY_ROW)
    keys, order = sorted_keys(layout.keys)
    first, past = (stretched(at, rows) for at in _stretches(keys, layout, window, start, end))
    home, owners = outer.home_of(_names_read(rule, outer))
    of_each = _run_for_each(rule, home, run)
    ranks = _ranks(of_each, home.rows)[:, order]
    best = _best(ranks, owners, first, past)
    found = Column((past > first) & (ranks[owners, best] > -np.inf))
    step.picked = np.where(found.data, order[best], -1)

    def of_item() -> Column:
        if rows > 1:  # no trace shows these
            step.inner = of_each
            return of_each.column.take(owners * items.length + order[best])
        indexes = in_own_set(order[best][:, np.newaxis], step.uses[str(rule.over)].column)
        step.inner = run(rule, frame_of_items(outer, items, indexes))
        return step.inner.column

    def otherwise() -> Column:
        return step.run(window.otherwise) if window.otherwise else rule.without_value(NO_ITEM)

    return unboxed(branch([(found, of_item), (negation(found), otherwise)]).with_gaps(gaps))


def _stretches(
    keys: Array, layout: Layout, window: Window, start: Column | None, end: Column | None
) -> tuple[Array, Array]:
    """The index of the first item within, and of the first beyond."""
    noise = TOLERANCE * np.abs(keys).max()
    lowest = layout.placed(start.data if start else np.array([-np.inf]))
    highest = layout.placed(end.data if end else np.array([np.inf]))
    lowest = lowest + noise * (1 if window.is_start_strict else -1)
    highest = highest + noise * (-1 if window.is_end_strict else 1)
    first = np.searchsorted(keys, lowest, "right" if window.is_start_strict else "left")
    return first, np.searchsorted(keys, highest, "left" if window.is_end_strict else "right")


def _names_read(rule: Rule, frame: "Frame") -> frozenset[str]:
    edition = frame.edition
    names = (n for part in rule.inner_expressions() for n in part.names if n in edition.rules)
    read = frozenset().union(*(edition.outside_reach[name] for name in names))
    items = edition.rules[str(rule.over)]
    return read.difference(items.item_names) | edition.outside_reach[items.name]


def _run_for_each(rule: Rule, home: "Frame", run: RunBody) -> Step:
    whole = home.step(str(rule.over)).column
    frame = item_frame(home, rule, home.edition.rules[str(rule.over)], whole)
    assert frame
    return run(rule, frame)


def _ranks(of_each: Step, lines: int) -> Array:
    """The greater, the better. An item without a value beats all, so that its gap shows."""
    column, reuse = of_each.column, of_each.rule.reuse
    ranks = column.data if reuse and reuse.combine == "max" else -column.data
    ranks = np.where(column.rows_with("not_applicable"), -np.inf, ranks)
    ranks = np.where(column.rows_with("missing") | column.rows_with("undefined"), np.inf, ranks)
    return stretched(ranks, of_each.frame.rows).reshape(lines, -1)


def _best(ranks: Array, owners: Array, first: Array, past: Array) -> Array:
    """For each stretch, the index of its greatest rank. Two runs of one power of two cover it."""
    lines = np.arange(len(ranks))[:, np.newaxis]
    best, lengths = np.zeros(len(first), int), past - first
    of_run, width = np.broadcast_to(np.arange(ranks.shape[1]), ranks.shape), 1

    def better(line: Array, a: Array, b: Array) -> Array:
        return np.where(ranks[line, b] > ranks[line, a], b, a)

    while True:
        now = np.flatnonzero((width <= lengths) & (lengths < 2 * width))
        line = owners[now]
        best[now] = better(line, of_run[line, first[now]], of_run[line, past[now] - width])
        if 2 * width > lengths.max():
            return best
        of_run, width = better(lines, of_run[:, :-width], of_run[:, width:]), 2 * width
