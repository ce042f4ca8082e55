"""The lines of forces that the items of a list give, fine enough to be drawn."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from nachweis.evaluation.groups import labels_of
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Array, Items
from nachweis.rulebook.labels import label_field
from nachweis.rulebook.rule import Rule

_SAMPLES = 161
_FIT = 0.02  # of the greatest moment: typed forces are rounded


class Extreme(NamedTuple):
    value: float
    position: float
    label: str


class Diagram(NamedTuple):
    """In base units. Each position stands twice: for the value left of it, and right of it."""

    field: Rule
    x: Array
    lines: Array  # NaN where a line has no stations
    labels: list[str]
    stations: tuple[Array, Array]

    def envelope(self, sign: int) -> Array:
        return np.asarray(sign * np.fmax.reduce(sign * self.lines))

    def extreme(self, sign: int, start: float, end: float) -> Extreme:
        """The greatest or least value from just right of `start` to just left of `end`."""
        first, last = np.searchsorted(self.x, [start, end])
        first, last = (first + 1, last + 1) if start < end else (first, first + 2)
        values = sign * self.lines[:, first:last]
        # Among equals the first line counts, whatever the last digits are.
        is_best = values >= np.nanmax(values) - 1e-9 * np.nanmax(np.abs(self.lines))
        line, at = np.argwhere(is_best)[0]
        value, position = self.lines[line, first + at], self.x[first + at]
        return Extreme(float(value), float(position), self.labels[line])


class _Polygon(NamedTuple):
    label: str
    x: Array
    y: Array
    sag: Array  # of each piece: four times the rise of its parabola

    def summits(self) -> Array:
        is_curved = self.sag != 0
        share = 0.5 + np.diff(self.y)[is_curved] / (2 * self.sag[is_curved])
        inner = self.x[:-1][is_curved] + share * np.diff(self.x)[is_curved]
        return np.asarray(inner[(share > 0) & (share < 1)])

    def at(self, x: Array, is_right: bool) -> Array:
        after = np.searchsorted(self.x, x, "right" if is_right else "left")
        piece = np.clip(after - 1, 0, len(self.sag) - 1)
        length, otherwise = np.diff(self.x)[piece], np.full(len(x), float(is_right))
        share = np.divide(x - self.x[piece], length, out=otherwise, where=length > 0)
        y = self.y[piece] + share * (np.diff(self.y)[piece] + (1 - share) * self.sag[piece])
        return np.where((x < self.x[0]) | (x > self.x[-1]), np.nan, y)


def diagram_of(step: Step, fields: Sequence[str], slope: str | None = None) -> Diagram | None:
    """A line for each label and field; None without any. `slope` bends those of the first field."""
    polygons = [
        polygon
        for field in fields
        for polygon in _polygons(step, field, slope if field == fields[0] else None)
    ]
    if not polygons:
        return None
    stations = np.concatenate([p.x for p in polygons]), np.concatenate([p.y for p in polygons])
    even = np.linspace(stations[0].min(), stations[0].max(), _SAMPLES)
    x = np.unique(np.concatenate([stations[0], even, _outer_summits(polygons)]))
    lines = [np.stack([p.at(x, False), p.at(x, True)], axis=1).ravel() for p in polygons]
    field, labels = step.frame.edition.rules[fields[0]], [p.label for p in polygons]
    return Diagram(field, x.repeat(2), np.array(lines), labels, stations)


def _outer_summits(polygons: list[_Polygon]) -> Array:
    """Only those on the envelope need a point of their own."""
    summits = [polygon.summits() for polygon in polygons]
    x, owners = np.concatenate(summits), np.arange(len(summits)).repeat([*map(len, summits)])
    values = np.array([polygon.at(x, False) for polygon in polygons])
    own = values[owners, np.arange(len(x))]
    return np.asarray(x[(own == np.fmax.reduce(values)) | (own == np.fmin.reduce(values))])


def _polygons(step: Step, field: str, slope: str | None) -> Iterator[_Polygon]:
    items, beam = step.column.domain, step.rule.beam
    assert isinstance(items, Items) and beam
    label = label_field(step.rule, step.frame.edition.rules)
    x, y, slopes, codes = (_numbers(items, name) for name in (beam.position, field, slope, label))
    for code, name in enumerate(labels_of(items, label) or ("",)):
        own = np.flatnonzero((np.nan_to_num(codes) == code) & np.isfinite(x + y))
        own = own[np.argsort(x[own], kind="stable")]
        if len(own) > 1 and x[own[0]] < x[own[-1]]:
            yield _Polygon(name, x[own], y[own], _sags(x[own], y[own], slopes[own]))


def _numbers(items: Items, name: str | None) -> Array:
    field = items.fields.get(name or "")
    known = np.where(field.rows_with(), np.nan, field.data) if field else np.nan
    return np.resize(known, items.length)


def _sags(x: Array, y: Array, slopes: Array) -> Array:
    """A piece stays straight unless one parabola fits the values and slopes at both its ends."""
    misfit = np.diff(y) - np.diff(x) * (slopes[:-1] + slopes[1:]) / 2
    fits = np.abs(misfit) <= _FIT * np.abs(y).max()
    return np.where(fits, -np.diff(slopes) * np.diff(x) / 2, 0.0)
