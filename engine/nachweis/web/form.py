"""The state of the page for a case that is being typed: what to ask, and what came out."""

import re
from collections import Counter
from typing import Any

from nachweis.api import Rulebook
from nachweis.cases.description import describe_input
from nachweis.cases.request import Request
from nachweis.errors import InputError, Problem
from nachweis.files.tree import as_list
from nachweis.mathematics.formulas import LOGIC
from nachweis.mathematics.mathml import mathml
from nachweis.mathematics.nodes import Node, symbol, unit_text
from nachweis.phrases.inputs import accepted_values
from nachweis.phrases.outcome import grouped_notes, tally_of
from nachweis.phrases.subcases import item_verdict, place_of_value, places_text
from nachweis.phrases.validity import standing_facts
from nachweis.phrases.values import value_text
from nachweis.phrases.words import DOUBTS, KINDS, is_listed, status_word, utilisation_text, why_open
from nachweis.results.doubts import DOUBT_REASONS
from nachweis.results.result import Result
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text

Entry = dict[str, Any]
_GENERAL = Text("General", "Allgemeines")
_NOT_NEEDED = Text("Given, but not needed now", "Angegeben, aber derzeit nicht nötig")
_DOUBTED = Text("rests on a doubtful input", "beruht auf einer zweifelhaften Eingabe")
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


def state_of(book: Rulebook, case: Entry, lang: Language) -> Entry:
    """With a bad entry there is still a form to mend it in, but no outcome."""
    problems: list[Problem] = []
    usable = case
    while True:
        try:
            result = book.check(usable)
            break
        except InputError as error:
            problems += error.problems
            if (fewer := _without(usable, error.problems)) == usable:
                raise
            usable = fewer
    outcome, request = result.to_dict(lang, trace=False), result.request
    typed = case.get("inputs")
    duties = {
        name: check
        for name, check in outcome["checks"].items()
        if check["kind"] == "duty" and check["status"] != "not_applicable"
        if not _is_only_doubted(name, outcome)
    }
    # A word on a whole topic must not tick a duty that only a later change brings up.
    seen = {*duties, *_names_in(usable.get("confirmed"))}
    return {
        "edition": request.edition.header.id,
        "topics": request.topics,
        "confirmed": sorted(request.confirmed & seen),
        "missing": outcome["missing"],
        "groups": _groups(result, outcome, typed if isinstance(typed, dict) else {}, lang),
        "duties": duties,
        "undated": [
            n
            for n, e in outcome["validity"]["documents"].items()
            if e["status"] == "unknown" or "user_supplied" in e
        ],
        "problems": [problem.to_dict(lang) for problem in problems],
        "outcome": None if problems else _worded(outcome, request.edition, lang),
    }


def _is_only_doubted(name: str, outcome: Entry) -> bool:
    """A duty that does not apply to the inputs as typed, and that no derived value brings up."""
    as_typed = outcome["checks"][name].get("as_typed", {}).get("status")
    kinds = {doubt["kind"] for doubt in outcome["doubts"] if name in doubt["affects"]}
    return as_typed == "not_applicable" and "derived" not in kinds


def _doubts_about(name: str, outcome: Entry) -> list[Entry]:
    return [d for d in outcome["doubts"] if any(n.partition("[")[0] == name for n in d["inputs"])]


def _names_in(confirmed: Any) -> list[str]:
    return list(confirmed) if isinstance(confirmed, dict) else as_list(confirmed)


def _without(case: Entry, problems: tuple[Problem, ...]) -> Entry:
    names = {(problem.name or "").replace("[", ".").partition(".")[0] for problem in problems}
    kept = {key: value for key, value in case.items() if key == "document" or key not in names}
    for key in ("inputs", "known_validity", "justified", "confirmed"):
        named = names | {problem.name for problem in problems}
        if isinstance(kept.get(key), dict):
            kept[key] = {name: value for name, value in kept[key].items() if name not in named}
        elif isinstance(kept.get(key), list):
            kept[key] = [name for name in kept[key] if str(name) not in named]
    return kept


def _groups(result: Result, outcome: Entry, typed: Entry, lang: Language) -> list[Entry]:
    """An input that only an undecided branch needs is not asked for yet."""
    edition, needs = result.request.edition, result.needs()
    missing = {name.partition(".")[0] for name in needs.missing if name in needs.certain}
    waiting = {name.partition(".")[0] for name in needs.missing} - missing
    read = {n for n, value in outcome["values"].items() if n not in waiting or n in typed}
    read |= {name for doubt in outcome["doubts"] for name in doubt["inputs"]}
    request = result.request
    read |= {name for name, rule in edition.rules.items() if rule.overrides}
    read -= {key for name in request.overriding for key in _left_to_items(request, name)}
    groups: dict[Text, list[Entry]] = {
        title: []
        for title in (_GENERAL, *(t.title for t in edition.header.topics.values()), _NOT_NEEDED)
    }
    reaches = _reach_by_topic(edition, result.request.topics)
    for name, rule in edition.rules.items():
        if rule.kind == "input" and (name in read or name in missing or name in typed):
            title = next((t for t, reach in reaches.items() if name in reach), _GENERAL)
            value = outcome["values"].get(name)
            has_default = value and value["origin"] == "default" and value["status"] == "ok"
            has_default = has_default and not (rule.overrides or "taken_from" in value)
            about = request.set_by(name) if name in request.overriding else [name]
            kinds = [doubt["kind"] for key in about for doubt in _doubts_about(key, outcome)]
            groups[title if name in read | missing else _NOT_NEEDED].append(
                _field(rule, edition, lang)
                | {
                    "missing": name in missing,
                    "doubt": _DOUBTS[kinds[0]].get(lang) if kinds else "",
                    "justifiable": any(kind != "contradiction" for kind in kinds),
                    "taken_as": value_text(value, lang) if has_default else None,
                }
            )
    return [
        {"title": title.get(lang), "fields": fields} for title, fields in groups.items() if fields
    ]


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
        "optional": not rule.is_required_input,
        "fields": [_field(edition.rules[name], edition, lang) for name in rule.fields],
    }


def _reasons(check: Entry) -> list[str]:
    """Without the names of the rules in which they arose, which the form does not show."""
    parts = re.split(r"(?:^|; )\w+: ", check.get("reason", ""))
    doubted = {words for reason in DOUBT_REASONS for words in reason}  # these stand by the verdict
    return list(dict.fromkeys(part for part in parts if part and part not in doubted))


def _why(check: Entry, edition: Edition, shared: list[str], lang: Language) -> str:
    """A reason that many checks share stands once, above them."""
    titles = [edition.rules[n.rpartition(".")[2]].title.get(lang) for n in check.get("missing", ())]
    own = [reason for reason in _reasons(check) if reason not in shared]
    own += [_DOUBTED.get(lang)] if "as_typed" in check else []
    own = [places, *own] if (places := places_text(check, lang)) else own
    return "; ".join(own + why_open({"missing": titles}, lang, most=3))


def _readable(limits: str, lang: Language) -> str:
    signs = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*deg": "°", "*percent": " %"}
    words = {f" {key} ": f" {text.get(lang)} " for key, text in LOGIC.items()}
    for old, new in (signs | words).items():
        limits = limits.replace(old, new)
    return re.sub(r"(?<=\d)\*(?=[A-Za-z])", " ", limits[:1].upper() + limits[1:])


def _for_the_page(text: str, lang: Language) -> str:
    place = Text("below its field", "unter seinem Feld").get(lang)
    return re.sub(r"\w+ `justified`", place, text)


def _item(item: Entry, edition: Edition, lang: Language) -> Entry:
    return {
        "name": item["name"],
        "verdict": item["verdict"],
        "counts": item["verdict"] in ("pass", "fail", "open"),
        "word": item_verdict(item, lang),
        "governs": edition.rules[item["governing"]].title.get(lang) if item["governing"] else "",
        "ratio": utilisation_text(item | {"status": item["verdict"]}, lang),
    }


def _worded(outcome: Entry, edition: Edition, lang: Language) -> Entry:
    """The page shows the same words as the terminal."""
    chain = outcome["validity"]["documents"]
    reasons = (_reasons(check) for check in outcome["checks"].values() if check["kind"] == "check")
    shared = [text for text, n in Counter(r for some in reasons for r in some).items() if n > 2]
    return {
        "verdict": outcome["verdict"],
        "word": status_word(outcome["verdict"], lang),
        "tally": tally_of(outcome["checks"], lang),
        "governing": outcome["governing"],
        "doubts": [
            [DOUBTS[doubt["kind"]].get(lang), _for_the_page(doubt["text"], lang)]
            for doubt in outcome["doubts"]
        ],
        "justified": outcome["justified"],
        "reasons": shared,
        "is_valid": outcome["validity"]["status"] == "valid",
        "validity": [
            {
                "document": name,
                "status": entry["status"],
                "word": status_word(entry["status"], lang),
            }
            | {"facts": "; ".join(f.get(lang) for f in standing_facts(name, entry, lang, False))}
            for name, entry in chain.items()
        ],
        "checks": [
            check
            | {"name": name, "word": status_word(check["status"], lang)}
            | {"ratio": utilisation_text(check, lang), "why": _why(check, edition, shared, lang)}
            for name, check in outcome["checks"].items()
            if check["kind"] == "check" and check["status"] != "not_applicable" and is_listed(check)
        ],
        "values": [
            {"name": name, "title": value["title"] + place_of_value(value)}
            | {"text": value_text(value, lang)}
            for name, value in outcome["values"].items()
            if value["status"] == "ok" and value["origin"] == "computed" and value["unit"]
        ],
        "lists": [
            {"title": edition.rules[name].title.get(lang)}
            | {"items": [_item(item, edition, lang) for item in items]}
            for name, items in outcome.get("items", {}).items()
        ],
        "notes": [
            [KINDS[kind].get(lang), text]
            for kind, text in grouped_notes(outcome, lang)
            if kind != "default"
        ],
    }
