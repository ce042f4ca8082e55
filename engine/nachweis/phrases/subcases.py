"""Names the items of lists that override inputs: load combinations, parts of a member."""

from collections.abc import Iterable, Mapping
from typing import Any

from nachweis.phrases.words import status_word
from nachweis.text import Language, Text

Entry = dict[str, Any]

LEFT_OUT = Text("does not count", "zählt nicht")
ONLY_IN = Text("Only in", "Nur in")


def item_text(list_name: str, item: str) -> str:
    """A number alone would say nothing."""
    return f"{list_name} {item}" if item.isdecimal() else item


def subcase_text(items: Mapping[str, str]) -> str:
    return " / ".join(item_text(name, item) for name, item in items.items())


def subcases_text(subcases: Iterable[Mapping[str, str]]) -> str:
    return ", ".join(map(subcase_text, subcases))


def in_subcase(check: Entry) -> str:
    """Reads alike in both languages. Empty where a check is the same for the whole case."""
    return f"in {subcase_text(check['governed_in'])}" if "governed_in" in check else ""


def also_in(check: Entry, lang: Language) -> str:
    others = subcases_text(check.get("also_in", ()))
    return others and Text(f"also in {others}", f"auch in {others}").get(lang)


def places_text(check: Entry, lang: Language) -> str:
    return "; ".join(filter(None, (where_worst(check, lang), also_in(check, lang))))


def where_worst(check: Entry, lang: Language) -> str:
    """The subcase and the load arrangement that govern a check."""
    under = Text("under arrangement", "unter Laststellung").get(lang)
    arrangement = f"{under} {check['arrangement']}" if "arrangement" in check else ""
    return " ".join(filter(None, (in_subcase(check), arrangement)))


def where_found(subcases: Iterable[Mapping[str, str]] | None) -> str:
    """To follow what is so only in some subcases."""
    return f" (in {subcases_text(subcases)})" if subcases else ""


def place_of_value(value: Entry) -> str:
    return where_found([value["taken_from"]]) if "taken_from" in value else ""


def missing_text(result: Entry) -> str:
    places = result.get("missing_in", {})
    return ", ".join(name + where_found(places.get(name)) for name in result["missing"])


def item_verdict(item: Entry, lang: Language) -> str:
    return LEFT_OUT.get(lang) if item["verdict"] is None else status_word(item["verdict"], lang)
