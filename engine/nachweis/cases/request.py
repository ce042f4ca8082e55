"""A case, read and checked: all that an evaluation starts from."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from nachweis.errors import InputError, Invalid, Place, Problem
from nachweis.expressions.column import EVERY_ROW, Column, Mask
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.validity import KnownValidity, Validity, validity_of
from nachweis.rulebook.values import is_bare


class Item(NamedTuple):
    """Of a list that overrides inputs. It holds its values as a request does."""

    name: str  # its number, where it has none
    given: dict[str, Column]
    typed: dict[str, Any]
    bare: dict[str, Mask]
    place: Place


class Request(NamedTuple):
    edition: Edition
    date: date
    date_is_today: bool
    title: str | None
    topics: list[str]
    known_validity: dict[str, KnownValidity]
    given: dict[str, Column]  # inputs, and pinned values
    typed: dict[str, Any]  # those of them that a user wrote, as they were written
    confirmed: frozenset[str]
    of_other_editions: tuple[str, ...] = ()  # inputs and duties that this edition does not know
    bare: Mapping[str, Mask] = {}  # for an input with a usual range, the rows typed without a unit
    justified: Mapping[str, str] = {}  # inputs that count as typed, and why
    overriding: Mapping[str, tuple[Item, ...]] = {}  # by list; with any, only subcases are checked
    only_in: Mapping[str, str] = {}  # the item chosen of some lists; of each one in a subcase
    whole: "Request | None" = None  # the case that this is a subcase of

    def set_by(self, *lists: str) -> list[str]:
        """The own fields of these lists, and the inputs that any of their items overrides."""
        rules = self.edition.rules
        return [
            key
            for name in lists
            for key in (*rules[name].fields, *rules[name].overrides)
            if key in rules[name].fields or any(key in item.given for item in self.overriding[name])
        ]

    def validity(self, catalog: Catalog) -> Validity:
        return validity_of(catalog, self.edition.header, self.date, self.known_validity)

    def rule_named(self, name: object) -> Rule:
        try:
            return self.edition.rule_with_value(name)
        except Invalid as invalid:
            raise InputError([Problem(invalid.message, name=str(name))]) from None

    def bad_entries(self) -> list[str]:
        """Names whose column has an unreadable entry. Such a row never passes."""
        return [
            name
            for name, column in self.given.items()
            if any(gap.status == "undefined" for gap in column.gaps)
        ]


def bare_inputs(typed: Mapping[str, Any], rules: Mapping[str, Rule]) -> dict[str, Mask]:
    return {
        name: EVERY_ROW
        for name, raw in typed.items()
        if rules[name].usual and (type(raw) is float or is_bare(raw))
    }
