"""The words for each status, in both languages."""

from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.text import Language, Text

_STATUSES = {
    "pass": Text("PASS", "ERFÜLLT"),
    "fail": Text("FAIL", "NICHT ERFÜLLT"),
    "open": Text("OPEN", "OFFEN"),
    "not_applicable": Text("not applicable", "entfällt"),
    "missing": Text("missing", "fehlt"),
    "undefined": Text("undefined", "nicht definiert"),
    "valid": Text("VALID", "GÜLTIG"),
    "expired": Text("EXPIRED", "ABGELAUFEN"),
    "not_yet_valid": Text("NOT YET VALID", "NOCH NICHT GÜLTIG"),
    "superseded": Text("SUPERSEDED", "ERSETZT"),
    "withdrawn": Text("WITHDRAWN", "ZURÜCKGEZOGEN"),
    "unknown": Text("UNKNOWN", "UNBEKANNT"),
}

KINDS = {
    "doubt": Text("doubt", "Zweifel"),
    "derived": Text("derived", "abgeleitet"),
    "research": Text("research", "Forschung"),
    "scope": Text("scope", "Bereich"),
    "not_in_source": Text("not in source", "fehlt in Quelle"),
    "corrected": Text("corrected", "berichtigt"),
    "interpreted": Text("interpreted", "ausgelegt"),
    "secondary": Text("secondary", "sekundär"),
    "recalled": Text("recalled", "unbelegt"),
    "remark": Text("remark", "Anmerkung"),
    "default": Text("default", "Vorgabe"),
    "chosen": Text("chosen", "gewählt"),
    "pinned": Text("pinned", "gesetzt"),
    "unused": Text("unused", "ungenutzt"),
    "date": Text("date", "Datum"),
    "citation": Text("citation", "Verweis"),
    "given": Text("given", "Eingabe"),
    "encoded": Text("encoded", "erfasst"),
    "informative": Text("informative", "informativ"),
    "unaccounted": Text("unaccounted", "ohne Regel"),
}


BY_NAME = Text(
    "Only its own name confirms this duty, not its topic.",
    "Diese Pflicht wird nur mit ihrem eigenen Namen bestätigt, nicht mit dem Thema.",
)
DOUBTS = {
    "unusual": Text("Unusual", "Unüblich"),
    "contradiction": Text("Conflict", "Konflikt"),
    "derived": Text("Conflict", "Konflikt"),
    "estimate": Text("Undecided", "Unklar"),
}


def is_listed(check: dict[str, Any]) -> bool:
    """A consistency rule is shown only where it is open."""
    return not check.get("consistency") or check["status"] == "open"


def status_word(status: str, lang: Language) -> str:
    return _STATUSES[status].get(lang)


def utilisation_text(check: dict[str, Any], lang: Language) -> str:
    """Rounding never shows a failed check as 1.00."""
    if check.get("utilisation") is None:
        return ""
    shown = f"{check['utilisation']:.2f}" if check["utilisation"] < 100 else ">99"
    return localised(">1.00" if shown == "1.00" and check["status"] == "fail" else shown, lang)


def why_open(entry: dict[str, Any], lang: Language, most: int = 6) -> list[str]:
    lines = [entry["reason"]] if "reason" in entry else []
    if missing := entry.get("missing"):
        names = ", ".join(missing[:most]) + (", ..." if len(missing) > most else "")
        lines.append(Text(f"needs {names}", f"benötigt {names}").get(lang))
    return lines
