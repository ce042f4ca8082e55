"""The result of `check` and `eval`: verdict, validity and failed checks first."""

from collections.abc import Iterator
from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.phrases.outcome import affected, grouped_notes, tally_of
from nachweis.phrases.subcases import ONLY_IN, also_in, missing_text, subcase_text, where_worst
from nachweis.phrases.values import value_text
from nachweis.phrases.words import (
    BY_NAME,
    DOUBTS,
    KINDS,
    is_listed,
    utilisation_text,
    why_open,
)
from nachweis.terminal.layout import heading, paragraph, row, status_label, styled
from nachweis.terminal.subcases import item_outcomes, values_by_subcase
from nachweis.terminal.validity import LABEL_WIDTH, validity_lines
from nachweis.terminal.values import inputs_used
from nachweis.text import Language, Text

Entry = dict[str, Any]

_SECTIONS = {
    "fail": Text("Failed", "Nicht erfüllt"),
    "doubted": Text(
        "Open until the inputs named above are settled",
        "Offen, bis die oben genannten Eingaben geklärt sind",
    ),
    "open check": Text("Open checks", "Offene Nachweise"),
    "open duty": Text(
        "Open duties: confirm each under `confirmed` once it is met",
        "Offene Pflichten: wenn erfüllt, unter `confirmed` bestätigen",
    ),
    "pass check": Text("Passed", "Erfüllte Nachweise"),
    "pass limit": Text("Limits of scope and detailing, kept", "Eingehaltene Grenzen"),
    "pass duty": Text("Duties confirmed by the user", "Vom Anwender bestätigte Pflichten"),
}
_AS_TYPED = Text(
    "The inputs count here as typed. Only `check` leaves open what rests on a doubtful one.",
    "Die Eingaben gelten hier wie angegeben. Nur `check` lässt offen, was auf einer zweifelhaften "
    "Eingabe beruht.",
)
_COLUMNS = Text("util.|name|title|clause", "Ausn.|Name|Titel|Fundstelle")
_WIDTHS = (5, 26, 44)


def check_report(result: Entry, lang: Language) -> Iterator[str]:
    yield from summary(result, lang)
    yield from item_outcomes(result, lang)
    yield from _checks(result, lang)
    yield from inputs_used(result, lang)
    yield from closing(result, lang)


def eval_report(result: Entry, lang: Language) -> Iterator[str]:
    yield from summary(result, lang)
    if result["values"]:
        yield from heading(Text("Values", "Werte").get(lang))
    for name, value in result["values"].items():
        several = values_by_subcase(result, name, lang)
        outcome = name if several else f"{name} = {value_text(value, lang)}"
        yield from row([outcome, value["title"], value["clause"]], (35, 44), 2)
        for line in several or why_open(value, lang):
            yield from paragraph(line, 4)
    yield from item_outcomes(result, lang) if result["checks"] else ()
    yield from _checks(result, lang)
    yield from closing(result, lang)


def summary(result: Entry, lang: Language) -> Iterator[str]:
    title = result["validity"]["documents"][result["document"]]["title"]
    yield from paragraph(styled(f"{result['document']}@{result['edition']}: {title}", "bold"))
    if result["title"]:
        yield from paragraph(result["title"])
    yield ""
    checks = result["checks"]
    if only_in := result.get("only_in"):
        yield from row([ONLY_IN.get(lang), subcase_text(only_in)], [LABEL_WIDTH])
    if checks or result["verdict"] != "pass" or not result["values"]:
        verdict = status_label(result["verdict"], lang)
        label = Text("Verdict", "Ergebnis").get(lang)
        yield from row([label, verdict, tally_of(checks, lang)], [LABEL_WIDTH, len(verdict)])
    for doubt in result.get("doubts", ()):
        label = styled(DOUBTS[doubt["kind"]].get(lang), "warn")
        yield from row([label, doubt["text"]], [LABEL_WIDTH])
    if result.get("doubts") and result["verdict"] != "open" and not result.get("topics"):
        yield from paragraph(_AS_TYPED.get(lang), LABEL_WIDTH + 2)
    for name, reason in result.get("justified", {}).items():
        label = Text("Justified", "Begründet").get(lang)
        yield from row([label, f"{name}: {reason}"], [LABEL_WIDTH])
    yield from validity_lines(result["validity"], lang)
    if result["checks_affected"]:
        label = Text("Affected", "Betroffen").get(lang)
        yield from row([label, affected(result).get(lang)], [LABEL_WIDTH])
    if name := result["governing"]:
        check = checks[name]
        facts = [f"{name} ({check['clause']}) {where_worst(check, lang)}".rstrip()]
        if ratio := utilisation_text(check, lang):
            facts.append(Text(f"utilisation {ratio}", f"Ausnutzung {ratio}").get(lang))
        label = Text("Governs", "Maßgebend").get(lang)
        yield from row([label, ", ".join(facts)], [LABEL_WIDTH])
        for line in _mode(check, lang):
            yield from paragraph(line, LABEL_WIDTH + 2)
    for names, word in (
        (", ".join(result["topics_left_out"]), Text("Left out", "Ausgespart")),
        (missing_text(result), Text("Missing", "Es fehlen")),
    ):
        if names:
            yield from row([word.get(lang), names], [LABEL_WIDTH])


def _mode(check: Entry, lang: Language) -> Iterator[str]:
    if mode := check.get("governed_by"):
        by = Text("governed by", "maßgebend ist").get(lang)
        yield f"{by} {mode['name']}: {mode['title']}, {mode['clause']}"


def _section(check: Entry) -> str:
    status = str(check["status"])
    if "as_typed" in check and check["as_typed"]["status"] != "open":
        return "doubted"
    if status == "pass" and check["kind"] == "check" and (check["scope"] or check["detailing"]):
        return "pass limit"
    return status if status == "fail" else f"{status} {check['kind']}"


def _checks(result: Entry, lang: Language) -> Iterator[str]:
    is_what_if = not result["topics"]  # each of its checks was asked for
    checks = {n: c for n, c in result["checks"].items() if is_what_if or is_listed(c)}
    doubted = {name for doubt in result.get("doubts", ()) for name in doubt["affects"]}
    sections = {
        name: "doubted" if check.get("consistency") and name in doubted else _section(check)
        for name, check in checks.items()
    }
    modes_shown = set()
    for section, title in _SECTIONS.items():
        chosen = {name: check for name, check in checks.items() if sections[name] == section}
        if chosen:
            yield from heading(title.get(lang))
        if chosen and section == "doubted":
            yield from paragraph(", ".join(chosen), 2)
            continue
        if chosen and section in ("fail", "open check", "pass check"):
            yield from row(_COLUMNS.get(lang).split("|"), _WIDTHS, 2)
        for name, check in chosen.items():
            ratio = utilisation_text(check, lang)
            label = styled(name, "bad") if section == "fail" else name
            yield from row([ratio, label, check["title"], check["clause"]], _WIDTHS, 2)
            modes = [mode for mode in _mode(check, lang) if mode not in modes_shown]
            modes_shown.update(modes)
            for line in [*_placed(check, lang), *modes]:
                yield from paragraph(line, 11)
    if skipped := [name for name, check in checks.items() if check["status"] == "not_applicable"]:
        yield from heading(Text("Not applicable", "Entfällt").get(lang))
        yield from paragraph(", ".join(skipped), 2)


def _placed(check: Entry, lang: Language) -> Iterator[str]:
    """The details, with the items that they are about."""
    first, *rest = [*_details(check, lang)] or [""]
    first = ": ".join(filter(None, (where_worst(check, lang), first)))
    return filter(None, (first, *rest, also_in(check, lang)))


def _details(check: Entry, lang: Language) -> Iterator[str]:
    if check["kind"] == "duty":
        if check["status"] == "open":
            yield check["duty"] + (f" [{check['reference']}]" if "reference" in check else "")
            yield from [BY_NAME.get(lang)] * check.get("by_name", False)
            yield from why_open({"missing": check.get("missing")}, lang)
        return
    if "comparison" in check:
        unmet = Text("not met: ", "nicht erfüllt: ").get(lang) * (check["status"] == "fail")
        item = f"{check['item_checked']}: " if "item_checked" in check else ""
        yield unmet + item + localised(check["comparison"], lang)
    yield from why_open(check, lang)


def closing(result: Entry, lang: Language) -> Iterator[str]:
    if notes := list(grouped_notes(result, lang)):
        yield from heading(Text("Notes", "Hinweise").get(lang))
    for kind, text in notes:
        yield from row([KINDS[kind].get(lang), text], [15], 2)
