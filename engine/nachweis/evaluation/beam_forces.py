"""Gives a list its items from the statics: each station of a beam under each load arrangement."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from nachweis import limits
from nachweis.evaluation.items import item_frame, per_item
from nachweis.evaluation.step import RowByRow, Step
from nachweis.expressions.column import (
    EVERY_ROW,
    Array,
    Choices,
    Column,
    Gap,
    Gaps,
    Items,
    gaps_of,
    merged,
)
from nachweis.expressions.logic import as_operand
from nachweis.rulebook.beam import OUTPUTS, BeamLoad, BeamRule, Line
from nachweis.rulebook.labels import label_field
from nachweis.statics.beam import Beam, Load, Stations, rounded
from nachweis.statics.patterns import patterns
from nachweis.text import Text


class Applied(NamedTuple):
    action: str
    load: Load
    size: Array  # for each row, or one for all
    name: str  # of the input that gives the size


class System(NamedTuple):
    beam: Beam
    loads: list[Applied]


class Arrangement(NamedTuple):
    label: str
    variant: int
    loaded: tuple[bool, ...]  # for each part of the beam


def beam_forces(step: Step, rule: BeamRule) -> Column:
    system, gaps = system_of(step, rule)
    gaps = merged(gaps, gaps_of(as_operand(step.run(part)) for part in rule.expressions()))
    unusable = Column(np.array([0]), gaps, Items(0, {}))
    if system is None or unusable.rows_with().all():
        return unusable
    stations = system.beam.stations(applied.load for applied in system.loads)
    # There are more arrangements than parts, and listing those of a very long beam takes minutes.
    most = limits.BEAM_ITEMS // len(stations.position)
    is_listable = not rule.spanwise or len(system.beam.parts) <= most
    arrangements = list(arrangements_of(system.beam, rule)) if is_listable else []
    if not 0 < len(arrangements) <= most:
        return unusable.with_gap(Gap("undefined", reason=_TOO_MANY), EVERY_ROW)
    places = dict.fromkeys(applied.load for applied in system.loads)  # actions share them
    of_place = {load: np.array(system.beam.forces(load, stations)) for load in places}
    unit = [of_place[applied.load] for applied in system.loads]
    found: dict[str, Array] = {}
    for line in rule.lines:
        forces = _combined(step, rule, line, system.loads, unit, arrangements)
        found |= {name: forces[OUTPUTS.index(key)] for key, name in line.fields.items()}
    return _as_list(step, rule, stations, arrangements, found).with_gaps(gaps)


def system_of(step: Step, rule: BeamRule) -> tuple[System | None, Gaps]:
    """None where the geometry is not known."""
    spans = _fields(step, rule.spans, step.frame.edition.rules[rule.spans].fields)
    ends = [as_operand(step.run(end)) for end in rule.cantilevers]
    loads = [_read_load(step, load) for load in rule.loads]
    geometry = [*spans, *ends, *(place for _, *places in loads for place in places)]
    gaps = gaps_of([*geometry, *(size for size, *_ in loads)])
    if any(column.rows_with().any() and not column.rows_with().all() for column in geometry):
        raise RowByRow
    if any(column.gaps for column in geometry):
        return None, gaps
    beam = Beam(_same_in_each_row(spans[0]).tolist(), *map(float, map(_same_in_each_row, ends)))
    applied = [
        one
        for load, read in zip(rule.loads, loads, strict=True)
        for one in _apply(beam, load, read)
    ]
    misplaced = [one for one in applied if not 0 <= one.load.start <= one.load.end <= beam.length]
    if misplaced or not np.diff(beam.supports).all():
        return None, gaps | {Gap("undefined", reason=_OFF_THE_BEAM): EVERY_ROW}
    return System(beam, applied), gaps


_OFF_THE_BEAM = Text(
    "a load lies off the beam, or does not end after its start",
    "eine Last liegt außerhalb des Trägers oder endet nicht nach ihrem Anfang",
)
_TOO_MANY = Text(
    f"the stations of all arrangements pass the limit of {limits.BEAM_ITEMS}",
    f"die Stellen aller Laststellungen überschreiten die Grenze von {limits.BEAM_ITEMS}",
)


def _fields(step: Step, over: str, names: tuple[str, ...]) -> list[Column]:
    """For each row a line of the items' values, with their defaults."""
    items = step.read(over)
    frame = item_frame(step.frame, step.rule, step.uses[over].rule, items)
    if frame is None or (items.gaps and items.rows_with().all()):
        return [Column(np.zeros((1, 0)), items.gaps) for _ in names]
    return [
        per_item(frame.step(name).column, step.frame, frame).with_gaps(items.gaps) for name in names
    ]


def _read_load(step: Step, load: BeamLoad) -> list[Column]:
    """Its size, then its places. A list of loads that the case does not give is empty."""
    if load.over is None:
        size = as_operand(step.read(load.size))
        return [Column(size.data[:, np.newaxis], size.gaps)]
    if not step.is_given(load.over).data.any():
        return [Column(np.zeros((1, 0)))] * (1 + len(load.places))
    return _fields(step, load.over, (load.size, *load.places))


def _same_in_each_row(column: Column) -> Array:
    if (column.data != column.data[0]).any():
        raise RowByRow
    return np.asarray(column.data[0])


def _apply(beam: Beam, load: BeamLoad, read: list[Column]) -> Iterator[Applied]:
    sizes, *places = read
    sizes_of_rows = sizes.data if (sizes.data != sizes.data[0]).any() else sizes.data[:1]
    ends = [_same_in_each_row(place) for place in places] or [np.zeros(1), np.array([beam.length])]
    for start, end, size in zip(ends[0], ends[-1], sizes_of_rows.T, strict=True):
        where = Load(rounded(start), rounded(end))
        # A line load without a length would count as a force.
        where = where if where.is_point == load.is_point else Load(where.start, -1)
        yield Applied(load.action, where, size, load.size)


def arrangements_of(beam: Beam, rule: BeamRule) -> Iterator[Arrangement]:
    loaded = patterns(len(beam.parts)) if rule.spanwise else [(True,) * len(beam.parts)]
    for (index, variant), pattern in product(enumerate(rule.variants), loaded):
        numbers = (n for n, is_on in zip(beam.parts, pattern, strict=True) if is_on)
        parts = [variant, *(f"{rule.spanwise}{n}" for n in numbers if rule.spanwise)]
        yield Arrangement("+".join(filter(None, parts)) or "0", index, pattern)


def _combined(
    step: Step,
    rule: BeamRule,
    line: Line,
    loads: list[Applied],
    unit: list[Array],
    arrangements: list[Arrangement],
) -> Array:
    """Its axes are the outputs, the rows, the arrangements and the stations."""
    loaded = np.array([arrangement.loaded for arrangement in arrangements], float)
    total = np.zeros((len(OUTPUTS), 1, len(arrangements), unit[0].shape[-1] if unit else 1))
    for applied, forces in zip(loads, unit, strict=True):
        if applied.action not in line.factors or (applied.load.is_point and not line.has_points):
            continue
        factors = np.broadcast_arrays(*(step.run(f).data for f in line.factors[applied.action]))
        of_each = np.stack([factors[a.variant % len(factors)] for a in arrangements], axis=1)
        weights = of_each * applied.size[:, np.newaxis]
        shape = (loaded if applied.action == rule.spanwise else np.ones_like(loaded)) @ forces
        step.frame.run.reserve(max(len(weights) - total.shape[1], 0) * shape.size)
        total = total + weights[:, :, np.newaxis] * shape[:, np.newaxis]
    return total


def _as_list(
    step: Step,
    rule: BeamRule,
    stations: Stations,
    arrangements: list[Arrangement],
    found: dict[str, Array],
) -> Column:
    own, rules = step.rule, step.frame.edition.rules
    shape = (max(map(len, found.values()), default=1), len(arrangements), len(stations.position))
    codes = np.broadcast_to(np.arange(shape[1])[:, np.newaxis], shape).ravel()
    fields = {n: rules[n].without_value(Gap("missing", f"{own.name}.{n}")) for n in own.fields}
    labels = Choices(tuple(arrangement.label for arrangement in arrangements))
    fields[str(label_field(own, rules))] = Column(codes, domain=labels)
    for name, values in (found | {rule.position: stations.position}).items():
        fields[name] = Column(np.broadcast_to(values, shape).ravel())
    items = Items(shape[1] * shape[2], fields, sets=shape[0])
    return Column(np.arange(shape[0]) if shape[0] > 1 else np.array([items.length]), domain=items)
