"""The parts of a result that make it a record: what went in, and which rules ran."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np

from nachweis.cases.overriding import NAME
from nachweis.cases.request import Item, Request
from nachweis.evaluation.step import Step
from nachweis.expressions.column import NO_ROW, Column, Items, Mask
from nachweis.files.schema import FORMAT
from nachweis.results.entries import field_units
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.plain import plain_value, unit_symbol
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.validity import written_date
from nachweis.rulebook.values import is_null
from nachweis.units.pint_bridge import is_pint


def understood(column: Column, rule: Rule, edition: Edition) -> dict[str, Any]:
    entry = {"value": plain_value(column, rule, edition), "unit": unit_symbol(rule)}
    return entry | field_units(rule, edition)


def inputs_as_understood(request: Request) -> dict[str, Any]:
    """An item of a list that overrides has its name, and what it sets itself."""
    edition, rules = request.edition, request.edition.rules
    inputs = {
        n: understood(request.given[n], rules[n], edition) for n in rules if n in request.given
    }
    for name, items in request.overriding.items():
        inputs[name]["value"] = [
            _name_of(item, rules[name])
            | {key: plain_value(column, rules[key], edition) for key, column in item.given.items()}
            for item in items
        ]
    return inputs


def _name_of(item: Item, rule: Rule) -> dict[str, Any]:
    return {} if NAME in (*rule.fields, *rule.overrides) else {NAME: item.name}


def case_as_typed(request: Request, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """A case that gives the same result again, with its edition and its date made explicit.

    `inputs` are those as understood.
    """
    if request.whole:
        return case_as_typed(request.whole, inputs_as_understood(request.whole))
    known = {
        document: {
            key: value if isinstance(value, str) else written_date(value)
            for key, value in supplied._asdict().items()
            if value is not None
        }
        for document, supplied in request.known_validity.items()
    }
    return {
        "format": FORMAT,
        "title": request.title,
        "document": request.edition.header.id,
        "date": request.date.isoformat(),
        "topics": request.topics or None,
        "known_validity": known,
        "inputs": _inputs_as_typed(request, inputs),
        "confirmed": [name for name in request.edition.rules if name in request.confirmed],
    } | ({"justified": dict(request.justified)} if request.justified else {})


def _inputs_as_typed(request: Request, inputs: Mapping[str, Any]) -> dict[str, Any]:
    typed = {name: _as_json(raw) for name, raw in request.typed.items() if not _has_pint(raw)}
    others = (name for name in inputs if name not in typed)
    return typed | {name: _as_understood(request, name, inputs[name]) for name in others}


def _item_as_typed(request: Request, item: Item) -> dict[str, Any]:
    own = request._replace(given=item.given, typed=item.typed, bare=item.bare, overriding={})
    return _inputs_as_typed(own, inputs_as_understood(own))


def _as_understood(request: Request, name: str, entry: Mapping[str, Any]) -> Any:
    """An unusual number that came with a unit keeps one, or it would be doubted in a replay."""
    rules, column = request.edition.rules, request.given[name]
    if listed := request.overriding.get(name):
        return [_name_of(item, rules[name]) | _item_as_typed(request, item) for item in listed]

    def written(value: Any, rule: Rule, bare: Mask) -> Any:
        is_plain = value is None or bare.any() or not rule.usual
        if is_plain or not (rule.usual and rule.usual.outside(np.array([value * rule.unit.size]))):
            return value
        return f"{value:.14e} {rule.unit.symbol}"

    if not isinstance(items := column.domain, Items) or entry["value"] is None:
        return written(entry["value"], rules[name], request.bare.get(name, NO_ROW))
    return [
        {n: written(v, rules[n], items.bare.get(n, NO_ROW)[at : at + 1]) for n, v in item.items()}
        for at, item in enumerate(entry["value"])
    ]


def _has_pint(raw: Any) -> bool:
    """A case file cannot spell pint's units, so such an input is stored as understood."""
    parts = (
        raw.values() if isinstance(raw, Mapping) else raw if isinstance(raw, list | tuple) else ()
    )
    return is_pint(raw) or any(map(_has_pint, parts))


def _as_json(raw: Any) -> Any:
    if isinstance(raw, np.ndarray | np.generic):
        raw = raw.tolist()
    if isinstance(raw, Mapping):
        return {str(key): _as_json(value) for key, value in raw.items()}
    if isinstance(raw, list | tuple):
        return [_as_json(item) for item in raw]
    if is_null(raw):
        return None
    if isinstance(raw, bool | str):
        return raw
    if isinstance(raw, Decimal):
        return int(raw) if str(raw).isdigit() else float(raw)
    if isinstance(raw, Real):
        return int(raw) if isinstance(raw, Integral) else float(raw)
    return str(raw)


def edition_hashes(edition: Edition, steps: Iterable[Step]) -> dict[str, str]:
    """Of the edition itself, and of each cited one whose rules ran."""
    cited = {step.frame.edition.header.id: step.frame.edition for step in steps}
    editions = {edition.header.id: edition} | dict(sorted(cited.items()))
    return {name: used.content_hash for name, used in editions.items()}
