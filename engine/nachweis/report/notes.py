"""The notes of a calculation document, each with the steps that it concerns."""

from collections.abc import Callable, Iterator
from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.phrases.subcases import where_found
from nachweis.phrases.words import KINDS
from nachweis.report import model
from nachweis.report.model import Block, Cell, Inline, styled
from nachweis.text import Language, Text

_LEGEND = {
    "not_in_source": Text("our copy of the text lacks this part", "der Teil fehlt in der Vorlage"),
    "corrected": Text("a misprint is mended", "ein Druckfehler ist behoben"),
    "interpreted": Text("one reading of an open point", "eine Lesart einer offenen Stelle"),
    "secondary": Text(
        "a standard's value, read in a secondary source", "ein Normwert nach einer Sekundärquelle"
    ),
    "recalled": Text(
        "a standard's value without a source at hand; check it against the standard",
        "ein Normwert ohne vorliegende Quelle; an der Norm zu prüfen",
    ),
}


def note_blocks(
    notes: list[dict[str, Any]], subject: Callable[[str, str], list[Inline]], lang: Language
) -> Iterator[Block]:
    """`subject` names a rule, given its edition and its name."""
    subjects: dict[tuple[str, str], list[Inline]] = {}
    for note in sorted(notes, key=lambda note: list(KINDS).index(note["kind"])):
        if note["kind"] != "default":  # the inputs and the steps show those
            source = f" [{note['source']}]" if "source" in note else ""
            text = localised(note["text"], lang) if note["kind"] == "pinned" else note["text"]
            text += source + where_found(note.get("found_in"))
            named = subjects.setdefault((note["kind"], text), [])
            named += (
                [*subject(note.get("document", ""), note["name"]), "; "] if note["name"] else []
            )
    kinds = dict.fromkeys(kind for kind, _ in subjects if kind in _LEGEND)
    if legend := " ".join(f"{KINDS[kind].get(lang)}: {_LEGEND[kind].get(lang)}." for kind in kinds):
        yield model.paragraph(styled("quiet", legend))
    rows: list[list[Cell]] = [
        [KINDS[kind].get(lang), named[:-1], text] for (kind, text), named in subjects.items()
    ]
    head = Text("Kind|Concerns|Note", "Art|Betrifft|Hinweis").get(lang).split("|")
    yield from [model.table(head, rows, [0, 2, 3])] if rows else []
