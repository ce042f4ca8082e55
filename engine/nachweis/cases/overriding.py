"""Reads the lists of a case whose items override its inputs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import prod
from typing import Any

import numpy as np

from nachweis import limits
from nachweis.cases.request import Item, Request, bare_inputs
from nachweis.errors import Faults, InputError, Invalid, Place
from nachweis.expressions.column import NO_ROW, Column, Items
from nachweis.expressions.types import Simple
from nachweis.files.tree import place_of
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.values import column_of, is_blank, listed_items, read_value
from nachweis.text import Text, hint_or_list, one_of, quoted

NAME = "name"
_NO_MAPPING = Text(
    "Expected {name: ..., INPUT: ..., ...}.", "Erwartet: {name: ..., EINGABE: ..., ...}."
)


class ItemReader:
    """`leaves_aside` tells an input that only another edition knows.

    `spelled_out` gives the items of a list that is a table, and any other value as it is.
    """

    def __init__(
        self,
        rule: Rule,
        edition: Edition,
        faults: Faults,
        leaves_aside: Callable[[str], bool],
        spelled_out: Callable[[Rule, object, Place], object],
    ) -> None:
        self._rule, self._rules, self._faults = rule, edition.rules, faults
        self._leaves_aside, self._spelled_out = leaves_aside, spelled_out
        self._settable = (*rule.fields, *rule.overrides)

    def read(self, raw: object) -> tuple[Item, ...]:
        entries, items = listed_items(self._rule, raw), list[Item]()
        for index, entry in enumerate(entries):
            label, place = f"{self._rule.name}[{index + 1}]", place_of(entries, index)
            with self._faults.at(place, label):
                if not isinstance(entry, Mapping):
                    raise Invalid(_NO_MAPPING)
                item = self._item(entry, index + 1, label, place)
                if any(other.name == item.name for other in items):
                    name = quoted(item.name)
                    raise Invalid(
                        Text(f"Two items are named {name}.", f"Zwei Einträge heißen {name}.")
                    )
                items.append(item)
        return tuple(items)

    def _item(self, entry: Mapping[Any, Any], number: int, label: str, start: Place) -> Item:
        name, given, typed = str(number), {}, {}
        for key, raw in entry.items():
            place = place_of(entry, key) if place_of(entry).file else start
            with self._faults.at(place, f"{label}.{key}"):
                if key in self._settable:
                    if not is_blank(raw):
                        typed[key] = self._spelled_out(self._rules[key], raw, place)
                        given[key] = self._value(self._rules[key], typed[key], label)
                elif key == NAME:
                    name = _as_name(raw) or name
                elif not self._leaves_aside(key):
                    raise Invalid(self._not_settable(key))
        return Item(name, given, typed, bare_inputs(typed, self._rules), start)

    def _value(self, rule: Rule, raw: object, label: str) -> Column:
        within = Faults(InputError)
        column = read_value(rule, raw, self._rules, within)
        for message, place, name in within.problems:
            self._faults.add(message, place, f"{label}.{name}")
        return column

    def _not_settable(self, key: object) -> Text:
        if key not in self._rules:
            unknown = Text("Unknown field.", "Unbekanntes Feld.")
            return unknown.then(hint_or_list(key, [NAME, *self._settable], [NAME, *self._settable]))
        return Text(
            f"This cannot differ between the items of {self._rule.name}.",
            f"Das kann sich zwischen den Einträgen von {self._rule.name} nicht unterscheiden.",
        ).then(one_of("", self._settable))


def _as_name(raw: object) -> str:
    if isinstance(raw, Mapping | list | tuple):
        raise Invalid(Text("Expected a text.", "Erwartet: ein Text."))
    return "" if is_blank(raw) else " ".join(str(raw).split())


def refuse_clashes(request: Request, faults: Faults) -> None:
    """No list is set above another, so two of them may not set one name."""
    setters: dict[str, str] = {}
    for name, items in request.overriding.items():
        for number, item in enumerate(items, 1):
            for key in item.given:
                if (other := setters.setdefault(key, name)) != name:
                    message = Text(
                        f"An item of {other} sets this too. Only one list may set it.",
                        f"Auch ein Eintrag von {other} setzt das. Nur eine Liste darf es setzen.",
                    )
                    faults.add(message, item.place, f"{name}[{number}].{key}")
    count, most = prod(map(len, request.overriding.values())), limits.SUBCASES
    if count > most:
        message = Text(
            f"The items give {count} subcases, and the limit is {most}.",
            f"Die Einträge ergeben {count} Teilfälle; die Grenze ist {most}.",
        )
        name, items = max(request.overriding.items(), key=lambda pair: len(pair[1]))
        faults.add(message, items[0].place, name)


def refuse_shadowed(request: Request, name: str, lists: Iterable[str], faults: Faults) -> None:
    """For a value from outside the case: either it or the items would go unheeded."""
    for other in (other for other in lists if name in request.set_by(other)):
        message = Text(
            f"The items of {other} set this, so it cannot be given here. Change it there, or "
            "take it out of the items.",
            f"Die Einträge von {other} setzen das; hier ist es daher nicht möglich. Ändern Sie "
            "es dort, oder nehmen Sie es aus den Einträgen.",
        )
        faults.add(message, name=name)


def list_column(request: Request, name: str) -> Column:
    """The list as `over` reads it. An item takes the case's value where it overrides none."""
    rules, items = request.edition.rules, request.overriding[name]
    fields, bare = {}, {}
    for key in request.set_by(name):
        if rules[key].type is Simple.LIST:
            continue
        is_own = key in rules[name].fields
        sources: Sequence[Item | Request] = [
            item if is_own or key in item.given else request for item in items
        ]
        values = [s.given[key].value if key in s.given else None for s in sources]
        fields[key] = column_of(rules[key], values, f"{name}.{key}" if is_own else key)
        if rules[key].usual:
            bare[key] = np.array([source.bare.get(key, NO_ROW).any() for source in sources])
    return Column(np.array([len(items)]), domain=Items(len(items), fields, bare))
