"""What is said of a whole result: its tally, and its notes."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.phrases.subcases import where_found
from nachweis.phrases.words import (
    KINDS,
    is_listed,
)
from nachweis.text import Language, Text

Entry = dict[str, Any]


_COUNTS = {
    "fail": Text("failed", "nicht erfüllt"),
    "open": Text("open", "offen"),
    "pass": Text("passed", "erfüllt"),
    "confirmed": Text("confirmed", "bestätigt"),
    "not_applicable": Text("not applicable", "entfallen"),
}


def tally_of(checks: Entry, lang: Language) -> str:
    counts = Counter(
        "confirmed" if (c["kind"], c["status"]) == ("duty", "pass") else c["status"]
        for c in filter(is_listed, checks.values())
    )
    return ", ".join(f"{counts[k]} {word.get(lang)}" for k, word in _COUNTS.items() if counts[k])


def affected(result: Entry) -> Text:
    own, checks = result["document"], result["checks"]
    names = [name for name in result["checks_affected"] if is_listed(checks[name])]
    names = names or result["checks_affected"]  # a what-if may ask for a consistency rule alone
    chain = result["validity"]["documents"].items()
    required = ", ".join(n for n, e in chain if "required_by" in e and e["status"] != "valid")
    which = Text(*[", ".join(names)] * 2)
    if len(names) > 3:
        which = Text(
            f"all {len(names)} checks and duties below",
            f"alle {len(names)} Nachweise und Pflichten unten",
        )
    return Text(
        f"{which.en}: {own} may be used only while {required} is valid.",
        f"{which.de}: {own} ist nur anwendbar, solange {required} gilt.",
    )


def grouped_notes(result: Entry, lang: Language) -> Iterator[tuple[str, str]]:
    """The kind and the text of each note; one that several rules share stands once."""
    own = f"{result['document']}@{result['edition']}"
    names_by_text: dict[tuple[str, str, str], list[str]] = {}
    notes = (note for note in result["notes"] if note["kind"] != "doubt")  # those stand at the top
    for note in sorted(notes, key=lambda note: list(KINDS).index(note["kind"])):
        text = (
            localised(note["text"], lang) if note["kind"] in ("default", "pinned") else note["text"]
        )
        text += f" [{note['source']}]" if "source" in note else ""
        text += where_found(note.get("found_in"))
        names = names_by_text.setdefault((note["kind"], note.get("document", own), text), [])
        names += [note["name"]] if note["name"] and note["name"] not in names else []
    for (kind, document, text), names in names_by_text.items():
        cited = "" if document == own else f" ({document.partition('@')[0]})"
        subject = f"{', '.join(names)}{cited}: " if names else ""
        yield kind, subject + text
