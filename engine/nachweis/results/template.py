"""Writes a commented case file to fill in."""

import textwrap
from collections.abc import Iterator
from typing import Any

from nachweis.cases.description import describe_input
from nachweis.cases.writing import written_name
from nachweis.files.characters import one_line
from nachweis.files.schema import FORMAT
from nachweis.phrases.inputs import OFFERED, facts_of
from nachweis.phrases.words import BY_NAME
from nachweis.results.needs import Needs
from nachweis.rulebook.overriding import NO_CLAUSE
from nachweis.rulebook.validity import has_dates
from nachweis.text import Language, Text, yes_or_no

_INTRODUCTION = Text(
    "Fill in the values, then run `nachweis check` on this file. A bare number is in the unit "
    "shown. An input that stays empty is asked for only if the case needs it.",
    "Tragen Sie die Werte ein und prüfen Sie die Datei mit `nachweis check`. Eine Zahl ohne "
    "Einheit gilt in der genannten Einheit. Leere Eingaben fehlen nur, wenn der Fall sie braucht.",
)
_DATE = Text(
    "The day on which the document must be valid, such as 2020-06-01. Empty means today.",
    "Der Tag, an dem das Dokument gelten muss, etwa 01.06.2020. Leer heißt heute.",
)
_LEFT_OUT = Text("Further topics:", "Weitere Themen:")
_UNDATED = Text(
    "The dates of {} are not on record. Fill them in below, and uncomment that line.",
    "Die Geltungsdauer von {} ist nicht erfasst. Unten eintragen und Kommentarzeichen löschen.",
)
_SOMETIMES = Text("only in some cases", "nur in manchen Fällen")
_NEEDED = Text("Needed, unless replaced", "Nötig, soweit nicht ersetzt")
_OPTIONAL = Text("Optional inputs", "Optionale Eingaben")
_JUSTIFIED = Text(
    "To let an unusual or a typed derived value count, add `justified: {name: the reason}`.",
    "Soll ein unüblicher oder statt der Ableitung eingegebener Wert gelten, ergänzen Sie "
    "`justified: {Name: Begründung}`.",
)
_DUTIES = Text(
    "Change no to yes for each duty that is met. A topic's name stands for all of its duties.",
    "Ändern Sie nein in ja, wenn die Pflicht erfüllt ist. Ein Thema steht für all seine Pflichten.",
)


def case_template(needs: Needs, reference: str, lang: Language) -> str:
    """A line break in a title would end its comment, and the rest would be read as YAML."""
    return "".join(f"{one_line(line)}\n" for line in _lines(needs, reference, lang))


def _comment(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 100, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _lines(needs: Needs, reference: str, lang: Language) -> Iterator[str]:
    edition, topics = needs.request.edition, needs.request.topics
    yield from _comment(f"{edition.header.document}: {edition.header.title.get(lang)}")
    yield from _comment(_INTRODUCTION.get(lang))
    yield from (f"format: {FORMAT}", "title:", f"document: {written_name(reference.strip())}")
    yield from (*_comment(_DATE.get(lang)), "date:", "topics:")
    for name in topics:
        yield f"  - {written_name(name)}  # {edition.header.topics[name].title.get(lang).strip()}"
    if left_out := [name for name in edition.header.topics if name not in topics]:
        yield from _comment(f"{_LEFT_OUT.get(lang)} {', '.join(left_out)}", "  ")
    for name, standing in needs.validity.documents.items():
        if standing.status == "unknown" and not has_dates(standing.header):
            yield from _comment(_UNDATED.get(lang).format(name))
            yield f"# known_validity: {{{name}: {{valid_from: ..., valid_until: ...}}}}"
    yield from ("", "inputs:")
    described = needs.to_dict(lang)
    optional = described["optional"].items()
    sections = {
        OFFERED: {name: entry for name, entry in optional if name in needs.offered},
        _NEEDED: described["inputs"],
        _OPTIONAL: {name: entry for name, entry in optional if name not in needs.offered},
    }
    for title, entries in sections.items():
        if entries and (title is not _NEEDED or sections[OFFERED]):
            yield from (f"  # ----- {title.get(lang)} -----", "")
        for name, entry in entries.items():
            yield from (*_input_comments(entry, lang), f"  {name}:", "")
    for name, rule in edition.rules.items():
        if rule.overrides and name not in described["optional"]:
            yield from _input_comments(describe_input(rule, edition, lang), lang)
            yield from (f"  # {name}:", "")
    yield from _comment(_JUSTIFIED.get(lang))
    if needs.unconfirmed:
        yield from ("", *_comment(_DUTIES.get(lang)), "confirmed:")
    for name in needs.unconfirmed:
        rule = edition.rules[name]
        assert rule.duty
        reference = f" [{rule.reference}]" if rule.reference else ""
        yield from _comment(f"{rule.duty.get(lang)} ({rule.clause}){reference}", "  ")
        yield from _comment(BY_NAME.get(lang), "  ") if rule.by_name else ()
        yield f"  {name}: {yes_or_no(False, lang)}"


def _input_comments(entry: dict[str, Any], lang: Language) -> Iterator[str]:
    clause = "" if entry["clause"] == NO_CLAUSE else f" ({entry['clause']})"
    yield from _comment(f"{entry['title']}{clause}. {entry['description'] or ''}", "  ")
    sometimes = _SOMETIMES.get(lang) if entry.get("conditional") else ""
    for line in facts_of(entry, lang, sometimes):
        yield from _comment(line, "  ")
