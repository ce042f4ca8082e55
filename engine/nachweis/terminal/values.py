"""The inputs of a case as they were understood."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.subcases import item_text
from nachweis.phrases.values import scalar_text, value_text
from nachweis.terminal.layout import heading, paragraph, row
from nachweis.text import Language, Text

Entry = dict[str, Any]


def inputs_used(result: Entry, lang: Language) -> Iterator[str]:
    """As they were understood, so that a slip of a unit can be seen."""
    lists = result.get("items", {})
    of_items = {key for items in lists.values() for item in items for key in item["inputs"]}
    given = {
        name: entry
        for name, entry in result["values"].items()
        if (entry["origin"], entry["status"]) == ("given", "ok")
        if name not in of_items and name not in lists
    }
    if given:
        yield from heading(Text("Inputs used", "Verwendete Eingaben").get(lang))
    yield from _inputs(given, lang)
    for name, items in lists.items():
        for item in (item for item in items if item["inputs"]):
            label = item_text(name, item["name"])
            yield from heading(Text(f"Inputs in {label}", f"Eingaben in {label}").get(lang))
            yield from _inputs({n: e | {"status": "ok"} for n, e in item["inputs"].items()}, lang)


def _inputs(given: Entry, lang: Language) -> Iterator[str]:
    lists = {name: entry for name, entry in given.items() if "field_units" in entry}
    single = [f"{n} = {value_text(entry, lang)}" for n, entry in given.items() if n not in lists]
    for start in range(0, len(single), 3):
        yield from row(single[start : start + 3], (31, 31), 2)
    for name, entry in lists.items():
        if len(entry["field_units"]) > 1 and entry["value"]:
            yield from _table(name, entry, lang)
        else:
            yield from paragraph(f"{name} = {value_text(entry, lang)}", 2)


def _table(name: str, entry: Entry, lang: Language) -> Iterator[str]:
    units, items = entry["field_units"], entry["value"]
    fields = [field for field in units if any(item.get(field) is not None for item in items)]
    lines = [[name, *fields]] + [
        [f"[{number}]", *(scalar_text(item[field], units[field], lang) for field in fields)]
        for number, item in enumerate(items, 1)
    ]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        yield "  " + "  ".join(map(str.rjust, line, widths)).rstrip()
