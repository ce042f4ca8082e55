"""Rules over a list, as nodes of a graph."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce
from operator import add, truediv
from typing import TYPE_CHECKING

import numpy as np

from nachweis import limits
from nachweis.evaluation.chandrupatla import Values, anywhere, larger, smaller, where
from nachweis.evaluation.interpolation import between, corners, enclosing, is_polyline
from nachweis.evaluation.untraced.graph import NOTHING, Node, Unplannable
from nachweis.evaluation.untraced.operations import as_values
from nachweis.expressions.column import Items, StandIn, stretched
from nachweis.rulebook.rule import Reuse, Rule

if TYPE_CHECKING:
    from nachweis.evaluation.untraced.scope import Scope

UNROLLED = 4  # items; so few are faster one by one than as an axis
_PAIRWISE: dict[str, Callable[[Values, Values], Values]] = {
    "sum": add,
    "min": smaller,
    "max": larger,
    "all": smaller,
    "any": larger,
}
_REDUCTIONS: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "all": (np.minimum, np.inf),
    "any": (np.maximum, -np.inf),
}


def combined(outer: "Scope", rule: Rule, items: Items | Node, reuse: Reuse) -> Node:
    """`items` are those of an input, or the count of a sequence."""
    graph, how = outer.graph, "sum" if reuse.combine == "mean" else str(reuse.combine)
    if reuse.within:
        raise Unplannable
    count = graph.constant(items.length) if isinstance(items, Items) else items
    if isinstance(items, Items) and items.length <= UNROLLED:
        indexes = (graph.constant(index) for index in range(items.length))
        nodes = [_item_scope(outer, items, index).body(rule) for index in indexes]
        empty = graph.constant(0 if how == "sum" else NOTHING)
        node = reduce(partial(graph.apply, _PAIRWISE[how]), nodes) if nodes else empty
    else:
        depth, length = outer.depth + 1, graph.apply(_longest, count)
        rows = graph.apply(_item_rows, outer.rows, length)
        numbers = graph.apply(_ItemNumbers(depth), length, rows)
        if isinstance(items, Items):
            scope = _item_scope(outer, items, graph.apply(add, numbers, graph.constant(-1)))
        else:
            (field,) = outer.edition.rules[str(reuse.over)].fields
            scope = outer.child(given={field: (numbers, graph.constant(1))})
        scope.depth, scope.rows = depth, rows
        node = graph.apply(_Combined(how, depth), scope.body(rule), numbers, count)
    return graph.apply(truediv, node, count) if reuse.combine == "mean" else node


def interpolated(outer: "Scope", rule: Rule, items: Items | Node, along: str, at: Node) -> Node:
    if not (isinstance(items, Items) and items.length) or items.fields[along].gaps:
        raise Unplannable
    graph, (keys, order) = (
        outer.graph,
        corners(items, stretched(items.fields[along].data, items.length)),
    )
    if not is_polyline(keys):
        raise Unplannable

    def locate(position: Values) -> Values:
        first, second, share, outside = enclosing(keys, np.nan_to_num(position))
        absent = np.where(outside, NOTHING, 0 * position)
        return np.stack(
            [np.atleast_1d(part) for part in (order[first], order[second], share, absent)]
        )

    def part(index: int) -> Node:
        return graph.apply(_Part(index), found)

    found = graph.apply(locate, at)
    ends = (_item_scope(outer, items, part(index)).body(rule) for index in (0, 1))
    return graph.apply(add, graph.apply(_between, *ends, part(2)), part(3))


@dataclass(frozen=True)
class _Part:
    index: int

    def __call__(self, stack: Values) -> Values:
        part = stack[self.index]
        return part if part.size > 1 else part.flat[0]


def _between(first: Values, second: Values, share: Values) -> Values:
    return where((first != first) | (second != second), NOTHING, between(first, second, share)[()])


def _item_scope(outer: "Scope", items: Items, index: Node) -> "Scope":
    def picked(values: Values) -> Node:
        if type(values) is not np.ndarray:
            return outer.graph.constant(values)
        return outer.graph.apply(lambda at: values.take(at.astype(int)), index)

    fields = {}
    for name, field in items.fields.items():
        if isinstance(field, StandIn):
            raise Unplannable
        column = outer.edition.rules[name].coerced(field)
        present = 1.0 - column.rows_with("missing")
        fields[name] = (
            picked(as_values(column)),
            picked(present if len(present) > 1 else present[0]),
        )
    return outer.child(given=fields)


def item_count(count: Values) -> Values:
    return where((count % 1 == 0) & (count >= 0) & (count <= limits.LIST_ITEMS), count, NOTHING)


def _longest(count: Values) -> Values:
    return np.fmax.reduce(np.ravel(count), initial=1)


def _item_rows(outer: Values, length: Values) -> Values:
    if outer * length > limits.ITEM_ROWS:
        raise Unplannable
    return outer * length


def _along_items(values: Values, depth: int) -> Values:
    return np.reshape(values, (-1,) + (1,) * depth)


@dataclass(frozen=True)
class _ItemNumbers:
    depth: int  # how many lists enclose the items, their own included

    def __call__(self, length: Values, _rows: Values) -> Values:
        return _along_items(np.arange(1, length + 1), self.depth)


@dataclass(frozen=True)
class _Combined:
    """Of the items whose numbers do not pass each row's count."""

    how: str
    depth: int

    def __call__(self, values: Values, numbers: Values, count: Values) -> Values:
        function, neutral = _REDUCTIONS[self.how]
        if type(numbers) is not np.ndarray:  # a constant list of one item
            numbers = _along_items(numbers, self.depth)
        result = function.reduce(np.where(numbers <= count, values, neutral))
        if anywhere(unfit := ~(count >= (self.how != "sum"))):
            result = np.where(unfit, NOTHING, result)
        return result if result.size > 1 else result.flat[0]
