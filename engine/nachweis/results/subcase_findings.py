"""Collects what the subcases found: each thing once, and with its items unless it is in all."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, TypeVar

from nachweis.cases.request import Request
from nachweis.evaluation.step import Step
from nachweis.phrases.subcases import subcases_text

Entry = dict[str, Any]
Names = Mapping[str, str]  # an item for each of some lists
Found = TypeVar("Found", bound=Hashable)


def projected(items: Names, lists: Iterable[str]) -> tuple[tuple[str, str], ...]:
    return tuple((name, items[name]) for name in lists)


def shortest_names(some: Sequence[Names], every: Sequence[Names]) -> list[dict[str, str]]:
    """Names some subcases by as few lists as tell them from the others. Empty if they are all."""
    lists = list(every[0])
    inside = {projected(items, lists) for items in some}
    others = [items for items in every if projected(items, lists) not in inside]
    for count in range(1, len(lists) + 1) if others else ():
        for chosen in combinations(lists, count):
            own = dict.fromkeys(projected(items, chosen) for items in some)
            if not any(projected(items, chosen) in own for items in others):
                return [dict(pairs) for pairs in own]
    return []


def deciding_lists(outcomes: Sequence[tuple[Names, Hashable]], *guesses: list[str]) -> list[str]:
    """The first guess whose items settle the outcome; none if that is alike in several subcases.

    Else all lists: a doubt about one input can withhold a check that does not read it.
    """
    if len({outcome for _, outcome in outcomes}) == 1 < len(outcomes):
        return []
    for lists in guesses:
        pairs = {(projected(items, lists), outcome) for items, outcome in outcomes}
        if len(dict(pairs)) == len(pairs):
            return lists
    return list(outcomes[0][0])


def places_of(found: Sequence[tuple[Names, Iterable[Found]]]) -> dict[Found, list[dict[str, str]]]:
    """`found` has each subcase with what it found."""
    places: dict[Found, list[Names]] = {}
    for items, things in found:
        for thing in things:
            places.setdefault(thing, []).append(items)
    every = [items for items, _ in found]
    return {thing: shortest_names(some, every) for thing, some in places.items()}


def missing_in(found: Sequence[tuple[Names, list[str]]]) -> Entry:
    return {name: where for name, where in places_of(found).items() if where}


def _each_once(
    found: Sequence[tuple[Names, list[Entry]]], key: Callable[[Entry], Hashable]
) -> Iterator[tuple[list[Entry], list[dict[str, str]]]]:
    alike: dict[Hashable, list[Entry]] = {}
    for entry in (entry for _, entries in found for entry in entries):
        alike.setdefault(key(entry), []).append(entry)
    places = places_of([(items, map(key, entries)) for items, entries in found])
    return ((entries, places[own]) for own, entries in alike.items())


def collected_notes(found: Sequence[tuple[Names, list[Entry]]]) -> list[Entry]:
    return [
        notes[0] | ({"found_in": where} if where else {})
        for notes, where in _each_once(found, lambda note: tuple(note.items()))
    ]


def _doubt_text(text: str, where: list[dict[str, str]]) -> str:
    return f"In {subcases_text(where)}: {text}" if where else text


def _is_repeated(name: str, unusual: Iterable[str], lists: Iterable[str]) -> bool:
    """An item's number is doubted in its own subcase, and again where a rule reads the list."""
    list_name, _, field = name.partition(".")
    return list_name in lists and field in unusual


def collected_doubts(found: Sequence[tuple[Names, list[Entry]]]) -> list[Entry]:
    doubts: list[Entry] = [
        alike[0]
        | {"affects": list(dict.fromkeys(name for doubt in alike for name in doubt["affects"]))}
        | ({"found_in": where, "text": _doubt_text(alike[0]["text"], where)} if where else {})
        for alike, where in _each_once(found, lambda doubt: doubt["text"])
    ]
    unusual = {doubt["name"]: doubt for doubt in doubts if doubt["kind"] == "unusual"}
    lists = {name for items, _ in found for name in items}
    repeated = [doubt for doubt in doubts if _is_repeated(doubt["name"], unusual, lists)]
    for doubt in repeated:
        own = unusual[doubt["name"].partition(".")[2]]
        own["affects"] = list(dict.fromkeys(own["affects"] + doubt["affects"]))
    return [doubt for doubt in doubts if doubt not in repeated]


def unused_inputs(request: Request, used: Sequence[tuple[Names, list[Step]]]) -> Iterator[str]:
    """The values of the case and of its items that no subcase has read.

    `used` has the steps of each subcase. A rule over a list reads the values of all its items.
    """
    read: dict[tuple[str, str], set[str]] = {}
    by_rules: set[str] = set()
    for items, steps in used:
        own = [step for step in steps if step.frame.edition is request.edition]
        by_rules |= {step.rule.name for step in own if step.is_field}
        names = {step.rule.name for step in own if step.origin == "given" and not step.is_field}
        for pair in items.items():
            read.setdefault(pair, set()).update(names)
    of_case, rules = set[str]().union(*read.values(), request.overriding), request.edition.rules
    of_items = []
    for name, listed in request.overriding.items():
        for key in request.set_by(name):
            readers = [i for i in listed if key in by_rules or key in read.get((name, i.name), ())]
            if key in rules[name].fields or all(key in item.given for item in readers):
                of_case.discard(key)
            else:
                of_case.add(key)
            setters = {n: item for n, item in enumerate(listed, 1) if key in item.given}
            idle = [n for n, item in setters.items() if not any(item is r for r in readers)]
            is_all = len(idle) == len(setters) > 1
            of_items += [f"{name}.{key}"] if is_all else [f"{name}[{n}].{key}" for n in idle]
    yield from (name for name in request.given if name not in of_case)
    yield from of_items
