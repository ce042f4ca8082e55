"""What an input accepts, in words."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.text import Language, Text, yes_or_no
from nachweis.units.numbers import format_number

Entry = dict[str, Any]

OFFERED = Text(
    "To begin with: what applies here can replace inputs below",
    "Zu Beginn: Was hier zutrifft, kann Eingaben unten ersetzen",
)
_RELATIONS = {"above": ">", "min": ">=", "max": "<="}


def accepted_values(entry: Entry, lang: Language) -> str:
    if entry["type"] == "boolean":
        return Text("yes | no", "ja | nein").get(lang)
    if entry["type"] == "label":
        return Text("a name or a number", "ein Name oder eine Nummer").get(lang)
    if entry["type"] == "choice":
        titles = entry["choice_titles"]
        return " | ".join(
            c if titles.get(c, c) == c else f"{c} ({titles[c]})" for c in entry["choices"]
        )
    if entry["type"] == "list":
        fields = list(entry["fields"])
        if overrides := ", ".join(entry.get("overrides", ())):
            own = "".join(f"{name}: ..., " for name in ("name", *fields))
            return Text(
                f"list [{{{own}...}}, ...]; an item may set {overrides}",
                f"Liste [{{{own}...}}, ...]; ein Eintrag darf setzen: {overrides}",
            ).get(lang)
        item = fields[0] if len(fields) == 1 else f"{{{', '.join(f'{n}: ...' for n in fields)}}}"
        return f"{Text('list', 'Liste').get(lang)} [{item}, ...]"
    kind = (
        Text("whole number", "ganze Zahl") if entry["type"] == "integer" else Text("number", "Zahl")
    )
    bounds = [f"{_RELATIONS[key]} {format_number(n)}" for key, n in entry["range"].items()]
    unit = kind.get(lang) if entry["unit"] == "-" else entry["unit"]
    scope = Text("scope", "Anwendungsbereich").get(lang)
    limits = "".join(f"; {scope}: {limit}" for limit in entry["limits"])
    return localised(", ".join([unit, *bounds]) + _habits(entry, lang) + limits, lang)


def _habits(entry: Entry, lang: Language) -> str:
    text = Text("", "")
    if usual := entry.get("usual"):
        least, most = format_number(usual["min"]), format_number(usual["max"])
        text = Text(f"; usual: {least} to {most}", f"; üblich: {least} bis {most}")
        text = text.then(Text(" or 0", " oder 0")) if usual["or_zero"] else text
    if entry.get("action") == "magnitude":
        text = text.then(Text("; only the magnitude counts", "; nur der Betrag zählt"))
    return text.get(lang)


def default_of(entry: Entry, lang: Language) -> str:
    if provided := entry.get("provided"):
        text, condition = default_of(provided, lang), provided["condition"]
        return text and Text(f"{text}, if {condition}", f"{text}, wenn {condition}").get(lang)
    if "best" in entry:
        return Text("default: the best value", "Vorgabe: der günstigste Wert").get(lang)
    default = entry.get("default", entry.get("default_formula"))
    if default is None:
        return ""
    if isinstance(default, bool):
        default = yes_or_no(default, lang)
    elif isinstance(default, float):
        default = localised(format_number(default, 10), lang)
    if entry.get("derived"):
        return Text(f"derived: {default}", f"abgeleitet: {default}").get(lang)
    return Text(f"default: {default}", f"Vorgabe: {default}").get(lang)


def facts_of(entry: Entry, lang: Language, *more: str) -> Iterator[str]:
    """What an input accepts; for a list, a further line for each field."""
    facts = (accepted_values(entry, lang), default_of(entry, lang), *more)
    yield "; ".join(fact for fact in facts if fact)
    for name, field in entry.get("fields", {}).items():
        about = f"{name}: {field['title']}. {field['description'] or ''}".rstrip()
        yield f"{about} [{next(facts_of(field, lang))}]"
