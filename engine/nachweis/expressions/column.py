"""A column holds one value per row, and for each row without a value the reason.

A column of length one stands for the same value in every row. The data is always finite: a row
with a gap holds a placeholder that no result depends on.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import inf
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nachweis.text import Text

Array = NDArray[Any]
Mask = NDArray[np.bool_]
GapStatus = Literal["missing", "undefined", "not_applicable"]
# A row with several gaps has the status that comes first.
GAP_STATUSES: tuple[GapStatus, ...] = ("undefined", "missing", "not_applicable")

EVERY_ROW: Mask = np.array([True])
NO_ROW: Mask = np.array([False])
_LONG_MASK = 4000


def in_both(a: Mask, b: Mask) -> Mask:
    """NumPy is thirty times slower at this where one mask stands for every row."""
    if len(a) == 1:
        return b if a[0] else a
    return a & b if len(b) > 1 else a if b[0] else b


def in_either(a: Mask, b: Mask) -> Mask:
    if len(a) == 1:
        return a if a[0] else b
    return a | b if len(b) > 1 else b if b[0] else a


class Choices(NamedTuple):
    """The values that a choice can take. A column holds indexes into `labels`."""

    labels: tuple[str, ...]
    ordered: bool = False


class Items(NamedTuple):
    """A list. Each field is a column with one row per item.

    The items are the same for every row, and the data of the list's column says how many a row
    has. Only in a computed list may the rows differ: then the fields hold several `sets` of items,
    one after the other, and the data says which set a row has.
    """

    length: int
    fields: dict[str, "Column"]
    bare: Mapping[str, Mask] = {}  # for a field, the items that were typed without a unit
    sets: int = 1


class Gap(NamedTuple):
    status: GapStatus
    subject: str = ""  # the missing input, or the rule where the gap arose
    reason: Text = Text("", "")
    conditional: bool = False  # missing only if an undecided branch is taken


Gaps = dict[Gap, Mask]
_NO_GAPS: Gaps = {}


class Column:
    __slots__ = ("data", "domain", "gaps")
    value: Any = None  # see Single

    def __init__(
        self, data: Array, gaps: Gaps = _NO_GAPS, domain: Choices | Items | None = None
    ) -> None:
        self.data = data
        self.gaps = gaps
        self.domain = domain

    def rows_with(self, status: GapStatus | None = None) -> Mask:
        """The rows with a gap of this status, or with any gap."""
        rows = NO_ROW
        for gap, mask in self.gaps.items():
            if status is None or gap.status == status:
                rows = in_either(rows, mask)
        return rows

    def true_rows(self) -> Mask:
        return in_both(self.data, ~self.rows_with()) if self.gaps else self.data

    def false_rows(self) -> Mask:
        return ~in_either(self.data, self.rows_with()) if self.gaps else ~self.data

    def with_gaps(self, gaps: Gaps) -> "Column":
        return Column(self.data, merged(self.gaps, gaps), self.domain) if gaps else self

    def with_gap(self, gap: Gap, rows: Mask) -> "Column":
        return self.with_gaps({gap: rows}) if rows.any() else self

    def take(self, rows: Array | slice) -> "Column":
        if not self.gaps:
            return unboxed(Column(pick(self.data, rows), domain=self.domain))
        gaps = {gap: pick(mask, rows) for gap, mask in self.gaps.items()}
        return Column(pick(self.data, rows), restricted(gaps, EVERY_ROW), self.domain)

    def __add__(self, other: "Column") -> "Column":
        return calculate(np.add, self, other)

    def __sub__(self, other: "Column") -> "Column":
        return calculate(np.subtract, self, other)

    def __mul__(self, other: "Column") -> "Column":
        return calculate(np.multiply, self, other)

    def __truediv__(self, other: "Column") -> "Column":
        return calculate(np.divide, self, other)

    def __pow__(self, other: "Column") -> "Column":
        return self * self if other.value == 2 else calculate(raised, self, other)

    def __neg__(self) -> "Column":
        return Column(-self.data, self.gaps)


class Single(Column):
    """A column of one without a gap. It holds a plain Python value, and so spares NumPy's overhead.

    Only operations that IEEE 754 defines to the last bit use that value. All others, and any that
    gives no finite number, go through NumPy as for a long column.
    """

    __slots__ = ("value",)

    def __init__(self, value: float | int | bool, domain: Choices | None = None) -> None:
        self.value = value
        self.gaps = _NO_GAPS
        self.domain = domain

    @property
    def data(self) -> Array:  # type: ignore[override]
        return np.array([self.value])

    def __reduce__(self) -> tuple[Any, ...]:
        return Single, (self.value, self.domain)

    def take(self, rows: Array | slice) -> Column:
        return self

    def __add__(self, other: Column) -> Column:
        if other.value is not None and -inf < (result := self.value + other.value) < inf:
            return Single(result)
        return calculate(np.add, self, other)

    def __sub__(self, other: Column) -> Column:
        if other.value is not None and -inf < (result := self.value - other.value) < inf:
            return Single(result)
        return calculate(np.subtract, self, other)

    def __mul__(self, other: Column) -> Column:
        if other.value is not None and -inf < (result := self.value * other.value) < inf:
            return Single(result)
        return calculate(np.multiply, self, other)

    def __truediv__(self, other: Column) -> Column:
        if other.value and -inf < (result := self.value / other.value) < inf:
            return Single(result)
        return calculate(np.divide, self, other)

    def __neg__(self) -> Column:
        return Single(-self.value)


class StandIn(Column):
    """A typed value that counts only in the rows where its input cannot be derived."""

    __slots__ = ("typed",)

    def __init__(self, typed: Column) -> None:
        super().__init__(typed.data, typed.gaps, typed.domain)
        self.typed = typed

    def take(self, rows: Array | slice) -> Column:
        return StandIn(self.typed.take(rows))


TRUE: Column = Single(True)
FALSE: Column = Single(False)


def unboxed(column: Column) -> Column:
    domain = column.domain
    if column.gaps or column.data.shape != (1,) or isinstance(domain, Items):
        return column
    return Single(column.data.item(), domain)


def raised(base: Array, exponent: Array) -> Array:
    # NumPy has fast paths for squares and roots, but only for a scalar exponent.
    if exponent.size == 1 and exponent.item() == 1.5:
        return np.asarray(base * np.sqrt(base))
    result: Array = base ** (exponent.item() if exponent.size == 1 else exponent)
    return result


def selected(mask: Mask, a: Any, b: Any) -> Array:
    """As `np.where`, which takes three times as long over a mask that it cannot predict."""
    if mask.size < _LONG_MASK or not np.result_type(a) == np.result_type(b) == np.float64:
        return np.asarray(np.where(mask, a, b))
    bits = np.asarray(b).view(np.int64)
    chosen: Array = (np.asarray(a).view(np.int64) ^ bits) * mask
    chosen ^= bits
    return chosen.view(np.float64)


def constant(value: float | bool | str) -> Column:
    if isinstance(value, str):
        return Single(0, Choices((value,)))
    return Single(value if isinstance(value, bool) else float(value))


def stretched(values: Array, rows: int) -> Array:
    """With an entry for each row. For the usual lengths this is faster than broadcasting."""
    return values if len(values) == rows else values.repeat(rows)


def pick(values: Array, rows: Array | slice) -> Array:
    if len(values) == 1:
        return values
    return values[rows] if isinstance(rows, slice) else values.take(rows)


def concatenated(parts: Sequence[tuple[Column, int]]) -> Column:
    """Of columns of numbers, each with its number of rows."""

    def joined(arrays: Iterable[Array]) -> Array:
        return np.concatenate([stretched(a, n) for a, (_, n) in zip(arrays, parts, strict=True)])

    gaps = dict.fromkeys(gap for column, _ in parts for gap in column.gaps)
    return Column(
        joined(column.data for column, _ in parts),
        {gap: joined(column.gaps.get(gap, NO_ROW) for column, _ in parts) for gap in gaps},
    )


def merged(*several: Gaps) -> Gaps:
    result: Gaps = {}
    for gaps in several:
        for gap, mask in gaps.items():
            result[gap] = in_either(result[gap], mask) if gap in result else mask
    return result


def restricted(gaps: Gaps, rows: Mask) -> Gaps:
    masks = ((gap, in_both(mask, rows)) for gap, mask in gaps.items())
    return {gap: mask for gap, mask in masks if mask.any()}


def replaced(gaps: Gaps, change: Callable[[Gap], Gap]) -> Gaps:
    return merged(*({change(gap): mask} for gap, mask in gaps.items()))


def gaps_of(columns: Iterable[Column]) -> Gaps:
    return merged(*(column.gaps for column in columns))


_NOT_FINITE = Gap(
    "undefined",
    reason=Text(
        "the formula has no finite value (a division by zero, a root of a negative number, "
        "or an overflow)",
        "die Formel hat keinen endlichen Wert (Division durch null, Wurzel aus einer negativen "
        "Zahl oder Überlauf)",
    ),
)


def strict_arithmetic() -> np.errstate:
    """The state in which `calculate` must run: NumPy then tells it of each NaN and infinity."""
    return np.errstate(divide="raise", invalid="raise", over="raise", under="ignore")


def _has_error_flags() -> bool:
    try:
        with strict_arithmetic():
            return not np.isinf(np.ones(1) / 0).any()
    except FloatingPointError:
        return True


HAS_ERROR_FLAGS = _has_error_flags()  # WebAssembly, for one, has none


def calculate(function: Callable[..., Array], *operands: Column) -> Column:
    """Applies a NumPy function. A NaN or infinity becomes a gap before anything can hide it."""
    arrays = []
    gaps = _NO_GAPS
    for operand in operands:
        arrays.append(operand.data)
        if operand.gaps:
            gaps = merged(gaps, operand.gaps) if gaps else operand.gaps
    try:
        data = function(*arrays)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            return finite(Column(function(*arrays), gaps))
    if not gaps and len(data) == 1 and -inf < (value := data.item()) < inf:
        return Single(value)
    return Column(data, gaps)


def finite(column: Column) -> Column:
    good = np.isfinite(column.data)
    if good.all():
        return column
    cleaned = Column(np.where(good, column.data, 1.0), column.gaps)
    return cleaned.with_gap(_NOT_FINITE, ~good & ~column.rows_with())


def label_of(single: Column) -> str:
    assert isinstance(single.domain, Choices)
    label: str = single.domain.labels[single.value]
    return label


def codes_in(column: Column, labels: Sequence[str]) -> Array:
    """A choice column as indexes into other labels; -1 where they lack its value."""
    assert isinstance(column.domain, Choices)
    if column.domain.labels == labels:
        return column.data
    codes = [labels.index(label) if label in labels else -1 for label in column.domain.labels]
    result: Array = np.array(codes).take(column.data)
    return result
