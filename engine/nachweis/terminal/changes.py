"""A new edition, the difference between two, and what depends on a rule."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.numbers import local_date, localised
from nachweis.terminal.layout import heading, paragraph, row, status_label, styled
from nachweis.terminal.maintenance import problem_lines
from nachweis.text import Language, Text

Entry = dict[str, Any]

_MOVED_SHOWN = 15
_IDLE_SHOWN = 5
_SECTIONS = {
    "changed": Text("Rules changed", "Geänderte Regeln"),
    "removed": Text("Rules removed", "Entfallene Regeln"),
    "added": Text("Rules added", "Neue Regeln"),
}
_ESSENTIAL = ("formula", "limit", "default", "duty", "applies")


def reissue_report(new: Entry, lang: Language) -> Iterator[str]:
    document, file = new["document"], new["file"]
    old, own = (f"{document}@{new[key]}" for key in ("based_on", "edition"))
    start, end = (local_date(new[key], lang) for key in ("valid_from", "valid_until"))
    yield Text(f"Written: {file}", f"Geschrieben: {file}").get(lang)
    yield from paragraph(
        Text(
            f"{own} is valid from {start} to {end}, with all rules of {old}. Pass its rule folder "
            f"with --rules. After amending it, run `lint`, `test`, and `diff {old} {own}`.",
            f"{own} gilt von {start} bis {end}, mit allen Regeln von {old}. Geben Sie den "
            f"Regelordner mit --rules an. Nach Änderungen: `lint`, `test` und `diff {old} {own}`.",
        ).get(lang)
    )
    if new["gap"]:
        first, last = (local_date(day, lang) for day in new["gap"])
        text = Text(
            f"No edition is valid from {first} to {last}.",
            f"Von {first} bis {last} gilt keine Ausgabe.",
        )
        yield styled(text.get(lang), "warn")


def difference_report(difference: Entry, lang: Language) -> Iterator[str]:
    counts = ", ".join(f"{t.get(lang)}: {len(difference[k])}" for k, t in _SECTIONS.items())
    yield from paragraph(styled(f"{difference['old']} -> {difference['new']}", "bold"))
    yield counts
    for key, title in (
        ("document", Text("Document", "Dokument")),
        ("clauses", Text("Clauses", "Fundstellen")),
    ):
        if difference[key]:
            yield from heading(title.get(lang))
            yield from _side_by_side(difference[key], 2)
    for key, title in _SECTIONS.items():
        if difference[key]:
            yield from heading(title.get(lang))
        # Where some rules feed a check, those that feed none would only hide them.
        idle = [name for name, rule in difference[key].items() if not rule["checks"]]
        idle = idle if key != "changed" and _IDLE_SHOWN < len(idle) < len(difference[key]) else []
        for name, rule in difference[key].items():
            if name not in idle:
                yield from _rule(name, rule, lang)
        if idle:
            label = Text("Feeding no check here", "Hier ohne Wirkung auf Nachweise").get(lang)
            yield from paragraph(f"{label}: {', '.join(idle)}", 2)
    if difference["reworded"]:
        yield from heading(Text("Only reworded", "Nur anders formuliert").get(lang))
        reworded = difference["reworded"].items()
        named = (f"{name} ({', '.join(c['what'] for c in own)})" for name, own in reworded)
        yield from paragraph(", ".join(named), 2)
    if "cases" in difference:
        yield from _cases(difference["cases"], lang)


def _side_by_side(changes: list[Entry], indent: int) -> Iterator[str]:
    for change in changes:
        cells = [change["what"], change["old"] or "-", "->", change["new"] or "-"]
        yield from row(cells, (22 - indent, 35, 2), indent)


def _rule(name: str, rule: Entry, lang: Language) -> Iterator[str]:
    yield from paragraph(f"{name}: {rule['title']} ({rule['clause']})", 2)
    yield from _side_by_side(rule.get("changes", []), 4)
    for what, text in rule.get("meaning", {}).items():
        if what in _ESSENTIAL:
            yield from row([what, text], (18,), 4)
    if checks := [check for check in rule["checks"] if check != name]:
        yield from row([Text("feeds", "wirkt auf").get(lang), ", ".join(checks)], (18,), 4)


def _cases(cases: Entry, lang: Language) -> Iterator[str]:
    count, flips = cases["compared"], len(cases["flipped"])
    title = Text(
        f"Cases compared: {count}. Verdicts that flip: {flips}",
        f"Verglichene Fälle: {count}. Gekippte Ergebnisse: {flips}",
    )
    yield from heading(title.get(lang))
    for case in cases["flipped"]:
        yield f"  {case['file']}: {_shift(case['old'], case['new'], lang)}"
        for check in case["checks"]:
            shift = _shift(check["old_status"], check["new_status"], lang)
            yield from paragraph(f"{check['check']}: {shift}", 6)
        if case["missing"]:
            needs = ", ".join(case["missing"])
            yield from paragraph(Text(f"needs {needs}", f"benötigt {needs}").get(lang), 6)
    if moved := cases["moved"]:
        shown = min(len(moved), _MOVED_SHOWN)
        title = Text(
            f"Utilisations that move most ({shown} of {len(moved)})",
            f"Größte Änderungen der Ausnutzung ({shown} von {len(moved)})",
        )
        yield from heading(title.get(lang))
        for check in moved[:shown]:
            numbers = localised(f"{check['old']:.3f} -> {check['new']:.3f}", lang)
            yield f"  {numbers}  {check['check']:28}  {check['file']}"
    yield from leftover_lines(cases, lang)


def _shift(old: str | None, new: str | None, lang: Language) -> str:
    return " -> ".join(status_label(status, lang) if status else "-" for status in (old, new))


def leftover_lines(cases: Entry, lang: Language) -> Iterator[str]:
    if count := len(cases["skipped"]):
        yield ""
        yield Text(
            f"Skipped, as they are no such cases: {count} files.",
            f"Übergangen, da keine solchen Fälle: {count} Dateien.",
        ).get(lang)
    if cases["problems"]:
        yield from heading(Text("Cases that could not be read", "Nicht lesbare Fälle").get(lang))
        yield from problem_lines(cases["problems"])


def impact_report(impact: Entry, lang: Language) -> Iterator[str]:
    subject = ", ".join(filter(None, (impact["document"], impact["subject"])))
    yield from paragraph(
        styled(
            Text(f"All that depends on {subject}", f"Alles, was von {subject} abhängt").get(lang),
            "bold",
        )
    )
    if impact["subject"] and impact["sources"] != [impact["subject"]]:
        names = ", ".join(impact["sources"]) or "-"
        yield from paragraph(Text(f"Its rules: {names}", f"Regeln dazu: {names}").get(lang))
    for document, rules in impact["documents"].items():
        checks = {n: rule for n, rule in rules.items() if rule["kind"] in ("check", "duty")}
        yield from heading(document)
        for name, check in checks.items():
            yield from row([name, check["title"], check["clause"]], (28, 46), 2)
        if values := ", ".join(name for name in rules if name not in checks):
            yield from row([Text("values", "Werte").get(lang) + ":", values], (7,), 2)
    if requiring := ", ".join(impact["required_by"]):
        yield ""
        yield from paragraph(
            Text(
                f"Its validity is required by {requiring}.", f"Seine Geltung fordert {requiring}."
            ).get(lang)
        )
