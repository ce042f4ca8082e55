"""The result of a case, in the words that the page shows."""

import re
from collections import Counter
from typing import Any

from nachweis.mathematics.mathml import mathml
from nachweis.mathematics.nodes import Node, symbol
from nachweis.phrases.outcome import grouped_notes, tally_of
from nachweis.phrases.subcases import item_verdict, place_of_value, places_text
from nachweis.phrases.validity import standing_facts
from nachweis.phrases.values import value_text
from nachweis.phrases.words import DOUBTS, KINDS, is_listed, status_word, utilisation_text, why_open
from nachweis.report.headlines import chosen_values, governing_text
from nachweis.results.doubts import DOUBT_REASONS
from nachweis.results.result import Result
from nachweis.rulebook.edition import Edition
from nachweis.text import Language, Text

Entry = dict[str, Any]
_DOUBTED = Text("rests on a doubtful input", "beruht auf einer zweifelhaften Eingabe")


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


def worded_outcome(result: Result, outcome: Entry, lang: Language) -> Entry:
    """The page shows the same words as the terminal."""
    edition, chain = result.request.edition, outcome["validity"]["documents"]
    reasons = (_reasons(check) for check in outcome["checks"].values() if check["kind"] == "check")
    shared = [text for text, n in Counter(r for some in reasons for r in some).items() if n > 2]
    return {
        "verdict": outcome["verdict"],
        "word": status_word(outcome["verdict"], lang),
        "tally": tally_of(outcome["checks"], lang),
        "governing": outcome["governing"],
        "governs": governing_text(outcome, lang),
        "chosen": [
            {"title": rule.title.get(lang), "text": text}
            | {"symbol": mathml(Node("row", parts=(symbol(rule.name),)))}
            for rule, text in chosen_values(result, lang).items()
        ],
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
