"""What stands beside the verdict, in the document and on the page."""

from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.phrases.subcases import subcases_text, where_worst
from nachweis.phrases.words import utilisation_text
from nachweis.results.result import Result
from nachweis.results.wording import shown
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text


def governing_text(result: dict[str, Any], lang: Language) -> str:
    """The governing check with its subcase and arrangement; empty if there is none."""
    if not result["governing"]:
        return ""
    check = result["checks"][result["governing"]]
    ratio = utilisation_text(check, lang)
    used = Text(f", utilisation {ratio}", f", Ausnutzung {ratio}").get(lang) * bool(ratio)
    return f"{check['title']} ({check['clause']}) {where_worst(check, lang)}".rstrip() + used


def chosen_values(result: Result, lang: Language) -> dict[Rule, str]:
    """The best values of the free choices, with their subcases unless one holds for all."""
    found: dict[Rule, dict[str, list[dict[str, str]]]] = {}
    for own in result.subcases:
        for step in own.value_steps.values():
            if step.rule.best and step.origin == "default" and step.status == "ok":
                text = localised(shown(step.column, step.rule.unit, lang), lang)
                found.setdefault(step.rule, {}).setdefault(text, []).append(dict(own.only_in))
    return {
        rule: "; ".join(
            text if len(places) == len(result.subcases) else f"{text} in {subcases_text(places)}"
            for text, places in values.items()
        )
        for rule, values in found.items()
    }
