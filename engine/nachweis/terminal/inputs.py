"""The inputs that are still needed."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.inputs import OFFERED, facts_of
from nachweis.phrases.subcases import subcases_text
from nachweis.terminal.layout import heading, paragraph, row
from nachweis.terminal.validity import validity_lines
from nachweis.text import Language, Text

Entry = dict[str, Any]

_WIDTHS = (24, 52)


def needs_report(needs: Entry, lang: Language) -> Iterator[str]:
    count, document = len(needs["missing"]), f"{needs['document']}@{needs['edition']}"
    text = Text(f"Inputs still needed: {count}", f"Noch nötige Eingaben: {count}")
    yield from paragraph(f"{document}. {text.get(lang)}")
    yield from validity_lines(needs["validity"], lang)
    inputs = needs["inputs"].items()
    offered = {name: entry for name, entry in needs["optional"].items() if "offered" in entry}
    optional = {name: entry for name, entry in needs["optional"].items() if name not in offered}
    sections = {
        OFFERED: offered if count else {},
        Text("Needed", "Nötig"): {n: e for n, e in inputs if not e["conditional"]},
        Text("Needed or not, depending on the inputs above", "Je nach den Eingaben oben nötig"): {
            n: e for n, e in inputs if e["conditional"]
        },
        Text("Optional", "Optional"): optional if count else needs["optional"],
    }
    for title, entries in sections.items():
        if entries:
            yield from heading(title.get(lang))
        for name, entry in entries.items():
            yield from row([name, entry["title"], entry["clause"]], _WIDTHS, 2)
            places = subcases_text(needs.get("missing_in", {}).get(name, ()))
            for line in facts_of(entry, lang, places and f"in {places}"):
                yield from paragraph(line, _WIDTHS[0] + 6)
    if needs["unconfirmed"]:
        yield from heading(Text("Duties to confirm", "Zu bestätigende Pflichten").get(lang))
        yield from paragraph(", ".join(needs["unconfirmed"]), 2)
