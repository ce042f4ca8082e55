"""A rule per list item. The items become rows of a child frame, and are then combined."""

from collections.abc import Iterator, Mapping
from functools import partial, reduce
from typing import TYPE_CHECKING

import numpy as np

from nachweis import limits
from nachweis.evaluation.step import Step, past_limit
from nachweis.expressions.column import (
    Array,
    Column,
    Gap,
    Items,
    Mask,
    calculate,
    restricted,
    stretched,
)
from nachweis.rulebook.rule import Rule
from nachweis.text import Text

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame

NO_ITEM = Gap("undefined", reason=Text("no item of the list counts", "kein Eintrag zählt"))
_FOLDS: dict[str, np.ufunc] = {"sum": np.add, "mean": np.add, "min": np.minimum, "max": np.maximum}
_BAD_COUNT = Gap(
    "undefined",
    reason=Text(
        f"the number of items must be whole, from 0 to {limits.LIST_ITEMS}",
        f"die Anzahl der Einträge muss ganz sein, von 0 bis {limits.LIST_ITEMS}",
    ),
)


def numbered_items(rule: Rule, count: Column) -> Column:
    """The items 1, 2, ... up to the count of each row."""
    unfit = (count.data % 1 != 0) | (count.data < 0) | (count.data > limits.LIST_ITEMS)
    count = count.with_gap(_BAD_COUNT, unfit & ~count.rows_with())
    lengths = np.where(count.rows_with(), 0, count.data).astype(int)
    # Without any item, a list with a gap stands for one that is missing in every row.
    longest = max(lengths.max(), int(bool(count.gaps) and not count.rows_with().all()))
    numbers = Column(np.arange(1.0, longest + 1))
    return Column(lengths, count.gaps, Items(len(numbers.data), {rule.fields[0]: numbers}))


def item_frame(frame: "Frame", rule: Rule, list_rule: Rule, column: Column) -> "Frame | None":
    """A frame with a row for each item of each row; None for an empty list."""
    items = column.domain
    assert isinstance(items, Items)
    if column.gaps and not items.length:
        # One blank item brings out which other inputs the body needs.
        gap = next(iter(column.gaps))
        rules = frame.edition.rules
        return frame.child(
            given={name: rules[name].without_value(gap) for name in list_rule.item_names}
        )
    if not items.length:
        return None
    if shared := frame.shared.get(list_rule):
        return shared
    frame.run.reserve(2 * frame.rows * items.length)
    if frame.rows * items.length > limits.ITEM_ROWS:
        raise past_limit(rule, f"{limits.ITEM_ROWS} list rows")
    indexes = np.arange(frame.rows * items.length).reshape(frame.rows, -1) % items.length
    frame.shared[list_rule] = frame_of_items(frame, items, in_own_set(indexes, column))
    return frame.shared[list_rule]


def in_own_set(indexes: Array, column: Column) -> Array:
    """`indexes` has a line for each row, and counts the items of one set."""
    items = column.domain
    assert isinstance(items, Items)
    return indexes if items.sets == 1 else indexes + items.length * column.data[:, np.newaxis]


def item_counts(column: Column) -> Array:
    assert isinstance(column.domain, Items)
    return column.data if column.domain.sets == 1 else np.array([column.domain.length])


def frame_of_items(frame: "Frame", items: Items, indexes: Array) -> "Frame":
    """`indexes` has a line of items for each row of the frame."""
    rules, flat = frame.edition.rules, indexes.ravel()
    owners = None if indexes.shape[1] == 1 else np.arange(frame.rows).repeat(indexes.shape[1])
    return frame.child(given=_Fields(items, rules, flat), owners=owners)


class _Fields(Mapping[str, Column]):
    """Each is gathered when it is read: a rule reads few of them."""

    def __init__(self, items: Items, rules: Mapping[str, Rule], indexes: Array) -> None:
        self._fields, self._rules, self._indexes = items.fields, rules, indexes

    def __getitem__(self, name: str) -> Column:
        field = self._fields[name]
        return self._rules[name].coerced(field).take(self._indexes)

    def __contains__(self, name: object) -> bool:
        return name in self._fields

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)


def per_row(values: Array, step: Step) -> Array:
    """Values of the item frame, as one line of items for each row of the step."""
    rows = step.frame.rows
    return stretched(values, step.inner.frame.rows if step.inner else rows).reshape(rows, -1)


def per_item(column: Column, outer: "Frame", inner: "Frame") -> Column:
    """A line of data for each row of `outer`, which has the gaps of all its rows in `inner`."""

    def lines(values: Array) -> Array:
        return stretched(values, inner.rows).reshape(outer.rows, -1)

    gaps = {gap: np.asarray(lines(rows).any(axis=1)) for gap, rows in column.gaps.items()}
    return Column(lines(column.data), gaps)


def combine_items(step: Step, how: str) -> Column:
    """Items that do not apply are left out. An empty list counts as one such item."""
    column = step.inner.column if step.inner else step.rule.without_value(Gap("not_applicable"))
    column = _without_surplus(column, step)
    if not column.gaps:
        return _of_all_items(per_row(column.data, step), how)

    def in_any_item(rows: Mask) -> Mask:
        return np.asarray(per_row(rows, step).any(axis=1))

    counted = ~column.rows_with("not_applicable")
    gaps = {g: in_any_item(rows) for g, rows in column.gaps.items() if g.status != "not_applicable"}
    if how in ("all", "any"):
        decided = in_any_item(column.false_rows() if how == "all" else column.true_rows())
        result = Column(~decided if how == "all" else decided, restricted(gaps, ~decided))
        empty = Gap("not_applicable") if step.rule.kind == "check" else NO_ITEM
        return result.with_gap(empty, ~in_any_item(counted))
    reduction = partial(_reduced, counted=per_row(counted, step), how=how)
    result = calculate(reduction, Column(per_row(column.data, step))).with_gaps(gaps)
    return result if how == "sum" else result.with_gap(NO_ITEM, ~in_any_item(counted))


def _of_all_items(values: Array, how: str) -> Column:
    if how in ("all", "any"):
        return Column(np.asarray(values.all(axis=1) if how == "all" else values.any(axis=1)))
    return calculate(partial(_folded, how=how), Column(values))


def _folded(values: Array, how: str) -> Array:
    """NumPy reduces along a short last axis very slowly."""
    function = _FOLDS[how]
    is_short = values.shape[1] < 8 and len(values) > 16
    total: Array = reduce(function, values.T) if is_short else function.reduce(values, axis=1)
    return total / values.shape[1] if how == "mean" else total


def _without_surplus(column: Column, step: Step) -> Column:
    """A row with fewer items than the longest row has: its further ones do not apply."""
    whole = step.uses[str(step.rule.over)].column
    assert isinstance(whole.domain, Items)
    length, counts = whole.domain.length, item_counts(whole)
    if (counts == length).all():
        return column
    lengths = np.broadcast_to(counts, step.frame.rows)
    surplus = (np.arange(length) >= lengths[:, np.newaxis]).ravel()
    kept = Column(column.data, restricted(column.gaps, ~surplus))
    return kept.with_gap(Gap("not_applicable"), surplus)


def _reduced(values: Array, counted: Mask, how: str) -> Array:
    if how in ("sum", "mean"):
        total = _folded(np.where(counted, values, 0.0), "sum")
        return total if how == "sum" else total / np.maximum(counted.sum(axis=1), 1)
    sign = 1 if how == "min" else -1
    extreme = sign * _folded(np.where(counted, sign * values, np.inf), "min")
    return np.where(counted.any(axis=1), extreme, 1.0)
