"""Each hunt yields leads: changes to a case under which it may pass although it must not."""

import random
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from nachweis.expressions.column import Array, Choices
from nachweis.maintenance.probe.specimen import Bare, Changes, Specimen
from nachweis.results.entries import utilisation_of
from nachweis.rulebook.rule import Rule
from nachweis.text import Text
from nachweis.units.registry import ONE, UNITS, Dimension

_FINE = np.geomspace(0.25, 4, 96).round(3).tolist()  # steps of 3 %
_COARSE = np.geomspace(0.6, 3, 6).round(2).tolist()
_NEIGHBOURS, _FEW_NEIGHBOURS = 23, 3
_COSTLY, _VERY_COSTLY = 5_000, 50_000  # numbers held by one check
_TYPED = (0.1, 0.5, 0.8, 0.95, 1.05, 1.25, 2, 10)
_FAR = 1000


class Lead(NamedTuple):
    kind: str
    names: tuple[str, ...]
    text: Text
    specimen: Specimen
    changes: Changes  # under which it passes
    before: Changes | None = None  # under which it does not, where the hunt compares two


def neighbours(specimen: Specimen, dice: random.Random) -> list[dict[str, float]]:
    """The case itself, and others with up to three of its measures changed by up to 30 %."""
    rules, loads = specimen.rules, specimen.loads()
    names = [n for n in specimen.numbers() if n not in loads and not rules[n].integer]
    count = _FEW_NEIGHBOURS if specimen.cost > _VERY_COSTLY else _NEIGHBOURS
    return [{}] + [
        {
            name: float(f"{specimen.values[name] * 1.3 ** dice.uniform(-1, 1):.3g}")
            for name in dice.sample(names, min(len(names), dice.randint(1, 3)))
        }
        for _ in range(count if names else 0)
    ]


def more_load(specimen: Specimen, around: list[dict[str, float]]) -> Iterator[Lead]:
    loads = specimen.loads()
    groups: list[tuple[str, ...]] = [(name,) for name in loads]
    groups += [tuple(loads)] if len(loads) > 1 else []
    # A list cannot vary by row, so there each step is a run of its own.
    ladder = _COARSE if specimen.loaded_lists(1) or specimen.cost > _COSTLY else _FINE
    for group in groups:
        steps = [{name: specimen.values[name] * factor for name in group} for factor in ladder]
        verdicts = specimen.verdicts([variant | step for step in steps for variant in around])
        yield from _passes_again(specimen, group, steps, around, verdicts)
    if lists := specimen.loaded_lists(1):
        steps = [specimen.loaded(factor) for factor in ladder]
        around = around[:1] if specimen.cost > _COSTLY else around
        verdicts = np.concatenate([specimen.verdicts(around, step) for step in steps])
        yield from _passes_again(specimen, (*lists, *loads), steps, around, verdicts)


def _passes_again(
    specimen: Specimen,
    names: tuple[str, ...],
    steps: list[dict[str, Any]],
    around: list[dict[str, float]],
    verdicts: Array,
) -> Iterator[Lead]:
    grid = verdicts.reshape(len(steps), len(around)).T
    again = (grid == "pass") & np.logical_or.accumulate(grid == "fail", axis=1)
    for index, higher in np.argwhere(again)[:1]:
        lower = np.flatnonzero(grid[index, :higher] == "fail")[-1]
        listed = ", ".join(names)
        text = Text(
            f"More of {listed} turns a fail into a pass.",
            f"Mehr {listed} macht aus „nicht erfüllt“ ein „erfüllt“.",
        )
        variant = around[index]
        yield Lead(
            "more_load", names, text, specimen, variant | steps[higher], variant | steps[lower]
        )


def typed_values(failing: Specimen) -> Iterator[Lead]:
    result, read = failing.result, failing.read()
    trials: list[Changes] = []
    for name, rule in failing.rules.items():
        follows = rule.kind == "input" and rule.body and not (rule.free or rule.provided)
        is_typed = name in failing.values or name in failing.set_by_items
        if follows and name in read and not is_typed and result.status(name) == "ok":
            trials += [{name: value} for value in _other_values(rule, result.value(name))]
    for changes in _passing(failing, trials):
        (name,) = changes
        text = Text(
            f"Typing {name}, which follows from the other inputs, turns a fail into a pass.",
            f"Die Eingabe von {name}, das aus den übrigen folgt, macht den Fall erfüllt.",
        )
        yield Lead("typed_value", (name,), text, failing, changes, {})


def _other_values(rule: Rule, own: Any) -> list[Any]:
    if isinstance(rule.type, Choices):
        return list(rule.type.labels)
    if not isinstance(rule.type, Dimension):
        return [not own]
    return [float(round(own * f) if rule.integer else own * f) for f in _TYPED]


def slips(specimen: Specimen, by: int) -> Iterator[Lead]:
    """A slip by 1000 must not pass at all. One by 10 may be a real size, but must save nothing."""

    def may_slip(rule: Rule) -> bool:
        sizes = {unit.size for unit in UNITS.values() if unit.kind == rule.unit.kind}
        has_neighbour = any(np.isclose(a * by, b) for a in sizes for b in sizes)
        return rule.unit is not ONE and (by == 1000 or (has_neighbour and not rule.free))

    def is_unguarded(rule: Rule, numbers: list[float]) -> bool:
        sizes = np.array(numbers) * rule.unit.size
        return not (rule.usual and rule.usual.outside(sizes, np.abs(sizes).max()).any())

    rules, factors = specimen.rules, (by, 1 / by)
    names = [name for name in specimen.numbers() if may_slip(rules[name])]
    slipped = ((name, specimen.values[name] * factor) for name in names for factor in factors)
    trials = [{name: Bare(value)} for name, value in slipped if is_unguarded(rules[name], [value])]
    found = [(next(iter(changes)), changes) for changes in _passing(specimen, trials)]
    read = specimen.read()
    for name in specimen.lists():
        fields = (f for f in specimen.fields(name) if f in read and may_slip(rules[f]))
        for field in (f for f in fields if any(item.get(f) for item in specimen.values[name])):
            for factor in factors:
                changes = {name: specimen.scaled(name, [field], factor, Bare)}
                numbers = [item[field] for item in changes[name] if item.get(field) is not None]
                is_tried = is_unguarded(rules[field], numbers)
                if is_tried and specimen.verdicts([{}], changes)[0] == "pass":
                    found.append((f"{name}.{field}", changes))
    for name, passing in found:
        text = Text(
            f"{name}, typed without a unit and off by {by}, passes in silence.",
            f"{name}, ohne Einheit und um den Faktor {by} falsch, bleibt unbemerkt.",
        )
        yield Lead("slip", (name,), text, specimen, passing, None if by == 1000 else {})


def orders(specimen: Specimen, dice: random.Random) -> Iterator[Lead]:
    for name in (name for name in specimen.lists() if not specimen.rules[name].numbered_by):
        items = specimen.values[name]
        for order in (range(len(items))[::-1], dice.sample(range(len(items)), len(items))):
            changes = {name: [items[index] for index in _jumps_kept(specimen, name, list(order))]}
            other = specimen.varied(changes) if changes[name] != items else None
            if other and not _same_outcome(specimen, other):
                text = Text(
                    f"The order of the items in {name} changes the result.",
                    f"Die Reihenfolge der Einträge in {name} ändert das Ergebnis.",
                )
                yield Lead("order", (name,), text, specimen, changes)


def _jumps_kept(specimen: Specimen, name: str, order: list[int]) -> list[int]:
    """The order of two items at one position has a meaning."""
    reuses = (rule.reuse for rule in specimen.rules.values() if rule.reuse and rule.over == name)
    along = sorted({reuse.interpolate.along for reuse in reuses if reuse.interpolate})
    if not along:
        return order
    places = [tuple(item[field] for field in along) for item in specimen.values[name]]
    waiting: dict[tuple[Any, ...], list[int]] = {}
    for index, place in enumerate(places):
        waiting.setdefault(place, []).append(index)
    return [waiting[places[index]].pop(0) for index in order]


def _same_outcome(one: Specimen, other: Specimen) -> bool:
    checks = ((n, step) for n, step in one.result.steps.items() if step.rule.kind == "check")
    return all(
        step.status == other.result.status(name)
        and np.isclose(utilisation_of(step) or 0, other.result.value(name) or 0, 1e-6, 1e-6)
        for name, step in checks
    )


def unrelated(failing: Specimen) -> Iterator[Lead]:
    """A measure that a failed check reads, moved far away from the others of its kind."""
    rules, values = failing.rules, failing.values
    read = failing.read([n for n, step in failing.result.steps.items() if step.status == "fail"])
    measures = [
        name
        for name in failing.numbers()
        if rules[name].unit is not ONE and not (rules[name].action or failing.is_load(rules[name]))
    ]
    partners = {
        name: [n for n in measures if n != name and rules[n].unit.kind == rules[name].unit.kind]
        for name in measures
        if name in read and not rules[name].free
    }
    trials = [{n: values[n] * f} for n in partners if partners[n] for f in (_FAR, 1 / _FAR)]
    # One wild row would make all others of its block as costly.
    parts = [[trial] for trial in trials] if failing.cost > _VERY_COSTLY else [trials]
    for changes in (changes for part in parts for changes in _passing(failing, part)):
        (name,) = changes
        others = ", ".join(partners[name])
        text = Text(
            f"No rule relates {name} to {others}: off by {_FAR}, it turns a fail into a pass.",
            f"Keine Regel verknüpft {name} mit {others}: um den Faktor {_FAR} verändert, macht es "
            "den Fall erfüllt.",
        )
        yield Lead("unrelated", (name, *partners[name]), text, failing, changes, {})


def _passing(specimen: Specimen, trials: Sequence[Changes]) -> Iterator[Changes]:
    verdicts = specimen.verdicts(trials)
    return (changes for changes, verdict in zip(trials, verdicts, strict=True) if verdict == "pass")
