"""What a reader must know beyond the numbers: readings, sources, defaults and pins."""

from collections.abc import Iterable, Iterator
from typing import Any

from nachweis.evaluation.step import Step
from nachweis.results.wording import shown
from nachweis.text import Language, Text

Note = dict[str, Any]


def note(kind: str, name: str | None, text: Text, lang: Language) -> Note:
    return {"kind": kind, "name": name, "text": text.get(lang)}


def step_notes(steps: Iterable[Step], lang: Language) -> list[Note]:
    notes: dict[tuple[str, str, str], Note] = {}
    for step in steps:
        for found in _notes_of(step, lang):
            notes.setdefault((found["kind"], found["document"], found["name"]), found)
    return list(notes.values())


def _notes_of(step: Step, lang: Language) -> Iterator[Note]:
    rule = step.rule
    own = step.frame.edition.rules.get(rule.name)
    is_body_elsewhere = own is None or own.entry is not rule.entry or own.edition != rule.edition
    if step.origin == "rebound" or is_body_elsewhere or rule.overrides:
        return
    where = {"document": step.frame.edition.header.id, "clause": rule.clause}
    is_own = step.frame.edition is step.frame.run.edition
    is_default = step.origin == "default" and (is_own or not rule.body)
    if step.origin == "pinned" or (is_default and not step.column.gaps):
        value = shown(step.column, rule.unit, lang, 6) if len(step.column.data) == 1 else "..."
        text = Text(f"Not given; taken as {value}.", f"Nicht angegeben; angesetzt: {value}.")
        if rule.best:
            text = Text(
                f"Not given; the best admissible value is {value}.",
                f"Nicht angegeben; der günstigste zulässige Wert ist {value}.",
            )
        if rule.body or rule.beam:
            text = Text(f"Not given; derived as {value}.", f"Nicht angegeben; abgeleitet: {value}.")
        if step.origin == "pinned":
            text = Text(f"Set to {value}, not computed.", f"Auf {value} gesetzt, nicht berechnet.")
        yield note(step.origin, rule.name, text, lang) | where
    # The reason of an input with a default is about that default.
    overridden = step.origin in ("pinned", "given") and not rule.is_required_input
    # A reading may be why a rule does not apply; a source or a gap in the text cannot.
    idle = step.status == "not_applicable" and rule.basis not in ("interpreted", "corrected")
    if rule.reason and not (overridden or idle):
        kind = "remark" if rule.basis == "printed" else rule.basis
        source = {"source": rule.source} if rule.source else {}
        yield note(kind, rule.name, rule.reason, lang) | where | source
