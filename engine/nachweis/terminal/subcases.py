"""The outcome of each load combination, or other item that overrides inputs."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.subcases import item_verdict, subcase_text
from nachweis.phrases.values import value_text
from nachweis.phrases.words import utilisation_text, why_open
from nachweis.terminal.layout import heading, row, status_label
from nachweis.text import Language, Text

Entry = dict[str, Any]

_COLUMNS = Text("util.|item|verdict|governs", "Ausn.|Eintrag|Ergebnis|maßgebend")
_WIDTHS = (5, 26, 14)


def item_outcomes(result: Entry, lang: Language) -> Iterator[str]:
    for name, items in result.get("items", {}).items():
        yield from heading(Text(f"Each of the {name}", f"Je Eintrag von {name}").get(lang))
        yield from row(_COLUMNS.get(lang).split("|"), _WIDTHS, 2)
        for item in items:
            status = item["verdict"]
            verdict = status_label(status, lang) if status else item_verdict(item, lang)
            ratio = utilisation_text(item | {"status": status}, lang)
            yield from row([ratio, item["name"], verdict, item["governing"] or ""], _WIDTHS, 2)


def values_by_subcase(result: Entry, name: str, lang: Language) -> list[str]:
    """Empty where the value is the same in all."""
    lists, lines = result["values"][name].get("taken_from", ()), {}
    for subcase in result["subcases"] if lists else ():
        value = subcase["values"][name]
        place = subcase_text({key: subcase["items"][key] for key in lists})
        lines[place] = "; ".join([f"in {place}: {value_text(value, lang)}", *why_open(value, lang)])
    return list(lines.values())
