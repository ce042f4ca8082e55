"""A list as a polyline: the body runs for the two items around a position, and is interpolated."""

from typing import NamedTuple

import numpy as np

from nachweis.evaluation.groups import Layout
from nachweis.evaluation.step import Step
from nachweis.expressions.column import (
    EVERY_ROW,
    Array,
    Column,
    Gap,
    Gaps,
    Items,
    Mask,
    calculate,
    merged,
    stretched,
)
from nachweis.expressions.logic import TOLERANCE, as_operand
from nachweis.rulebook.rule import Interpolate
from nachweis.text import Text

_ROUNDING = 0.01  # of a field's largest value: rounded positions can merge items this close


class Neighbours(NamedTuple):
    indexes: Array  # two items for each row
    share: Array  # of the way from the first to the second; NaN where both are at the position
    gaps: Gaps


def sorted_keys(keys: Array) -> tuple[Array, Array]:
    """The rising positions, and the index of the item at each. Equal ones keep their order."""
    order = np.argsort(keys, kind="stable")
    return keys[order], order


def corners(items: Items, keys: Array) -> tuple[Array, Array]:
    """As `sorted_keys`. Of three or more items at one position, those that repeat an end go."""
    keys, order = sorted_keys(keys)
    if is_polyline(keys):
        return keys, order
    ends = (np.searchsorted(keys, keys, "left"), np.searchsorted(keys, keys, "right") - 1)
    fields = [np.resize(f.data, len(keys))[order].astype(float) for f in items.fields.values()]
    repeats = (
        np.all([np.abs(f - f[end]) <= _ROUNDING * np.abs(f).max() for f in fields], axis=0)
        for end in ends
    )
    index = np.arange(len(keys))
    kept = (index == ends[0]) | (index == ends[1]) | ~np.logical_or(*repeats)
    return keys[kept], order[kept]


def is_polyline(keys: Array) -> bool:
    return bool((keys[2:] > keys[:-2]).all())


def enclosing(keys: Array, position: Array) -> tuple[Array, Array, Array, Mask]:
    """The two keys around each position, its share of the way, and whether it lies outside."""
    noise = TOLERANCE * np.abs(keys).max()
    before = np.searchsorted(keys, position - noise, "left")
    up_to = np.searchsorted(keys, position + noise, "right")
    hit = before < up_to
    first, second = before - ~hit, up_to - hit  # the keys hit, or else those on each side
    outside = (first < 0) | (second >= len(keys))
    first, second = np.maximum(first, 0), np.minimum(second, len(keys) - 1)
    start = keys.take(first)
    share = (position - start) / np.where(hit | outside, np.nan, keys.take(second) - start)
    return first, second, share, outside


def between(first: Array, second: Array, share: Array) -> Array:
    """At a jump the larger magnitude counts."""
    line: Array = first + share * (second - first)
    if not (on_item := np.isnan(share)).any():
        return line
    return np.where(on_item, np.where(np.abs(first) >= np.abs(second), first, second), line)


def neighbours(step: Step, how: Interpolate, items: Items) -> Neighbours:
    at, along, rows = as_operand(step.run(how.at)), items.fields[how.along], step.frame.rows
    layout = Layout(step, items, how.along)
    keys, order = corners(items, layout.keys)
    at = at.with_gaps(layout.chosen.gaps) if layout.chosen else at
    if gaps := _unusable(along, keys, str(step.rule.over), how.along):
        return Neighbours(np.zeros((rows, 2), int), np.zeros(rows), merged(gaps, at.gaps))
    first, second, share, outside = enclosing(keys, layout.placed(stretched(at.data, rows)))
    if layout.chosen:
        outside = outside | (layout.groups[order[first]] != layout.groups[order[second]])
    gaps = at.gaps
    if outside.any():
        reason = Text(
            f"{how.at.text} lies outside the list {step.rule.over}",
            f"{how.at.text} liegt außerhalb der Liste {step.rule.over}",
        )
        gaps = at.with_gap(Gap("undefined", reason=reason), outside & ~at.rows_with()).gaps
    return Neighbours(order.take(np.stack([first, second], axis=1)), share, gaps)


def _unusable(along: Column, keys: Array, over: str, field: str) -> Gaps:
    if along.gaps:
        return dict.fromkeys(along.gaps, EVERY_ROW)
    if is_polyline(keys):
        return {}
    reason = Text(
        f"{over} may have at most two items at one {field}",
        f"{over} darf höchstens zwei Einträge je {field} haben",
    )
    return {Gap("undefined", reason=reason): EVERY_ROW}


def interpolated(body: Column, found: Neighbours) -> Column:
    """`body` has two rows for each row of the result."""
    body, rows = as_operand(body), len(found.share)

    def pairs(values: Array) -> Array:
        return stretched(values, 2 * rows).reshape(rows, 2)

    gaps = {gap: np.logical_or(*pairs(mask).T) for gap, mask in body.gaps.items()}
    line = calculate(
        lambda ends: between(ends[:, 0], ends[:, 1], found.share), Column(pairs(body.data))
    )
    return line.with_gaps(merged(found.gaps, gaps))
