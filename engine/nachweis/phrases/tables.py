"""The summary of a table of cases in words, for the terminal, the workbook and the page."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.words import status_word
from nachweis.text import Language, Text

Entry = dict[str, Any]
WARNINGS = Text("Warnings", "Warnungen")
_ORIGINS = {
    "table": Text("", ""),
    "cells": Text(", as its cells say", ", laut den Zellen"),
    "rules": Text(", since the table names no unit", ", da die Tabelle keine Einheit nennt"),
}


def feed_lines(columns: list[Entry], lang: Language) -> Iterator[tuple[str, str]]:
    """Each with its label, which only the first has."""
    for index, column in enumerate(columns):
        text = f"{column['heading']} -> {column['input']}"
        if column["unit"] not in (None, "-"):
            text += f" in {column['unit']}{_ORIGINS[column['unit_from']].get(lang)}"
        yield "" if index else Text("Columns", "Spalten").get(lang), text


def summary_lines(summary: Entry, lang: Language) -> Iterator[tuple[str, str]]:
    def counted(counts: dict[str, int]) -> str:
        return ", ".join(f"{n} {status_word(key, lang)}" for key, n in sorted(counts.items()))

    empty = summary["from_case"]
    total, each = sum(empty.values()), ", ".join(f"{name}: {n}" for name, n in empty.items())
    stood_in = Text(
        f"cells that took the case's value or a default: {total} ({each})",
        f"Zellen mit dem Wert des Falls oder der Vorgabe: {total} ({each})",
    )
    yield from feed_lines(summary["columns"], lang)
    lines = {
        Text("Rows", "Zeilen"): f"{summary['rows']} ({summary['document']})",
        Text("Empty", "Leer"): stood_in.get(lang) if empty else "",
        Text("Verdict", "Ergebnis"): counted(summary["verdicts"]),
        Text("Members", "Bauteile"): counted(summary["members"]),
        Text("Validity", "Geltung"): counted(summary["validities"]),
        Text("Left out", "Ausgespart"): ", ".join(summary["topics_left_out"]),
    }
    yield from ((label.get(lang), text) for label, text in lines.items() if text)
