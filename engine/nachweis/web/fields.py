"""The fields that the form shows for a case, in their groups."""

import re
from typing import Any

from nachweis.cases.description import describe_input
from nachweis.cases.request import Request
from nachweis.mathematics.formulas import LOGIC
from nachweis.mathematics.mathml import mathml
from nachweis.mathematics.nodes import Node, symbol, unit_text
from nachweis.phrases.inputs import OFFERED, accepted_values
from nachweis.phrases.values import value_text
from nachweis.results.result import Result
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text

Entry = dict[str, Any]
_GENERAL = Text("General", "Allgemeines")
_SUBCASES = Text("Subcases", "Teilfälle")
_NOT_NEEDED = Text("Given, but not needed now", "Angegeben, aber derzeit nicht nötig")
_DOUBTS = {
    "unusual": Text(
        "Unusual. Correct it, type its unit behind it, or give a reason.",
        "Unüblich. Bitte berichtigen, die Einheit dazuschreiben oder begründen.",
    ),
    "contradiction": Text(
        "This contradicts other inputs; see the result.",
        "Das widerspricht anderen Eingaben; siehe Ergebnis.",
    ),
    "derived": Text(
        "The other inputs give another value. Leave this empty, or give a reason.",
        "Aus den übrigen Eingaben folgt ein anderer Wert. Leer lassen oder begründen.",
    ),
}


def field_groups(result: Result, outcome: Entry, typed: Entry, lang: Language) -> list[Entry]:
    """An input that only an undecided branch needs is not asked for yet."""
    request, edition, needs = result.request, result.request.edition, result.needs()
    missing = {name.partition(".")[0] for name in needs.missing if name in needs.certain}
    waiting = {name.partition(".")[0] for name in needs.missing} - missing
    offered = {*needs.offered, *(n for n in missing | waiting if edition.rules[n].offered)}
    read = {n for n, value in outcome["values"].items() if n not in waiting or n in typed}
    read |= {name for doubt in outcome["doubts"] for name in doubt["inputs"]}
    read |= {name for name, rule in edition.rules.items() if rule.overrides} | offered
    read -= {key for name in request.overriding for key in _left_to_items(request, name)}
    topics = (topic.title for topic in edition.header.topics.values())
    groups: dict[Text, list[Entry]] = {
        title: [] for title in (OFFERED, _GENERAL, *topics, _SUBCASES, _NOT_NEEDED)
    }
    reaches = _reach_by_topic(edition, request.topics)
    of_items = set(request.set_by(*request.overriding))
    for name, rule in edition.rules.items():
        if rule.kind != "input" or not (name in read or name in missing or name in typed):
            continue
        title = next((t for t, reach in reaches.items() if name in reach), _GENERAL)
        if rule.offered or rule.overrides:
            title = _SUBCASES if rule.is_automatic else OFFERED
        about = request.set_by(name) if name in request.overriding else [name]
        kinds = [doubt["kind"] for key in about for doubt in _doubts_about(key, outcome)]
        value, is_of_items = outcome["values"].get(name), name in of_items
        is_asked = rule.is_required_input or name in offered
        groups[title if name in read | missing else _NOT_NEEDED].append(
            _field(rule, edition, lang)
            | {
                "missing": name in missing,
                "optional": name not in missing and (is_of_items or not is_asked),
                "doubt": _DOUBTS[kinds[0]].get(lang) if kinds else "",
                "justifiable": any(kind != "contradiction" for kind in kinds),
            }
            | _if_empty(rule, None if name in missing else value, is_of_items, lang)
        )
    return [
        {"title": title.get(lang), "fields": fields} for title, fields in groups.items() if fields
    ]


def _if_empty(rule: Rule, value: Entry | None, is_of_items: bool, lang: Language) -> Entry:
    """What counts while the field is empty."""
    is_default = value and value["origin"] == "default" and value["status"] == "ok"
    if rule.fields or rule.overrides or not value or not (is_default or is_of_items):
        return {"taken_as": None, "varies": False}
    varies = is_of_items or "taken_from" in value
    return {"taken_as": None if varies else value_text(value, lang), "varies": varies}


def _doubts_about(name: str, outcome: Entry) -> list[Entry]:
    return [d for d in outcome["doubts"] if any(n.partition("[")[0] == name for n in d["inputs"])]


def _left_to_items(request: Request, name: str) -> list[str]:
    """The inputs for which no item of a list takes the case's value."""
    own, items = request.edition.rules[name].fields, request.overriding[name]
    return [k for k in request.set_by(name) if k in own or all(k in item.given for item in items)]


def _reach_by_topic(edition: Edition, topics: list[str]) -> dict[Text, set[str]]:
    titles = {_GENERAL: list[str]()} | {edition.header.topics[t].title: [t] for t in topics}
    return {
        title: set().union(*(edition.reach[name] for name in edition.verifications(own)))
        for title, own in titles.items()
    }


def _field(rule: Rule, edition: Edition, lang: Language) -> Entry:
    entry = describe_input(rule, edition, lang)
    limits = (
        accepted_values(entry, lang).partition("; ")[2] if entry["unit"] or rule.overrides else ""
    )
    return entry | {
        "name": rule.name,
        "symbol": mathml(Node("row", parts=(symbol(rule.name),))),
        "unit": unit_text(rule.unit),
        "hint": " ".join(filter(None, [entry["description"], _readable(limits, lang)])),
        "fields": [_field(edition.rules[name], edition, lang) for name in rule.fields],
    }


def _readable(limits: str, lang: Language) -> str:
    signs = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*deg": "°", "*percent": " %"}
    words = {f" {key} ": f" {text.get(lang)} " for key, text in LOGIC.items()}
    for old, new in (signs | words).items():
        limits = limits.replace(old, new)
    return re.sub(r"(?<=\d)\*(?=[A-Za-z])", " ", limits[:1].upper() + limits[1:])
