"""A trace as a tree: formula, values put in, result and clause at each step."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from nachweis.phrases.numbers import localised
from nachweis.phrases.subcases import subcase_text
from nachweis.phrases.words import KINDS, utilisation_text, why_open
from nachweis.terminal.layout import paragraph, row, status_label, styled
from nachweis.terminal.result import closing, summary
from nachweis.terminal.validity import LABEL_WIDTH
from nachweis.text import Language, Text

Entry = dict[str, Any]

_DEEPEST_INDENT = 40
_SHOWN_IN = Text("Shown in", "Gezeigt in")
_CONDITIONS = {
    "applies": Text("applies if", "gilt, wenn"),
    "case": Text("case", "Fall"),
    "case_not_taken": Text("not the case", "nicht der Fall"),
    "case_undecided": Text("possible case", "möglicher Fall"),
    "condition": Text("condition", "Bedingung"),
}
_SIDES = {
    "row": Text("table row", "Tabellenzeile"),
    "column": Text("table column", "Tabellenspalte"),
}


def explanation_report(result: Entry, lang: Language, depth: int | None = None) -> Iterator[str]:
    yield from summary(result, lang)
    entry = (result["values"] | result["checks"]).get(result.get("name"), {})
    if items := entry.get("governed_in") or entry.get("taken_from"):
        yield from row([_SHOWN_IN.get(lang), subcase_text(items)], [LABEL_WIDTH])
    yield ""
    trace, shown = result["trace"], set()
    pending = [(0, 0)]
    while pending:
        index, level = pending.pop()
        step, indent = trace[index], min(2 * level, _DEEPEST_INDENT)
        is_leaf = not (step["workings"] or step["uses"])
        # The same formula with the same numbers recurs in other frames, as after a root search.
        content = repr([step[key] for key in ("document", "name", "item", "shown", "workings")])
        if is_leaf or content in shown:
            yield from _short(step, indent, lang, repeated=not is_leaf)
            continue
        shown.add(content)
        yield from _step(step, f"{result['document']}@{result['edition']}", indent, lang)
        if depth is None or level < depth:
            pending += [(used, level + 1) for used in reversed(step["uses"])]
    yield from closing(result, lang)


def _result(step: Entry, lang: Language) -> str:
    name = step["name"] + (f"[{step['item']}]" if step["item"] else "")
    if step["status"] == "ok":
        return f"{name} = {localised(step['shown'], lang)}"
    ratio = utilisation_text(step, lang)
    used = Text(f", utilisation {ratio}", f", Ausnutzung {ratio}").get(lang) if ratio else ""
    return f"{name}: {status_label(step['status'], lang)}{used}"


def _short(step: Entry, indent: int, lang: Language, repeated: bool) -> Iterator[str]:
    if repeated:
        remark = Text("see above", "siehe oben").get(lang)
    elif step["origin"] in KINDS and step["status"] == "ok":
        remark = f"{KINDS[step['origin']].get(lang)}: {step['title']}, {step['clause']}"
    else:
        remark = "; ".join([f"{step['title']}, {step['clause']}", *why_open(step, lang)])
    yield from paragraph(f"{_result(step, lang)}  ({remark})", indent)


def _step(step: Entry, own_document: str, indent: int, lang: Language) -> Iterator[str]:
    marks = [KINDS[mark].get(lang) for mark in (step["origin"], step["basis"]) if mark in KINDS]
    title = step["title"] + (f" ({', '.join(marks)})" if marks else "")
    yield from paragraph(styled(f"{_result(step, lang)}  {title}", "bold"), indent)
    document = "" if step["document"] == own_document else f"{step['document']}, "
    lines = [f"{document}{step['clause']}  [{step['file'].rpartition('/')[2]}:{step['line']}]"]
    for working in step["workings"]:
        lines += _working(defaultdict(str, working), step, lang)  # a stored one may lack a key
    if "duty" in step:
        lines.append(step["duty"])
    bar = " " * indent + "| "
    for line in lines + why_open(step, lang):
        yield from (bar + part[len(bar) :] for part in paragraph(line, len(bar)))


def _working(working: dict[str, str], step: Entry, lang: Language) -> Iterator[str]:
    role = working["role"]
    formula, numbers = (localised(working.get(k, ""), lang) for k in ("formula", "substituted"))
    if role == "formula":
        yield f"= {formula}"
        if numbers not in (formula, localised(step["shown"], lang)):
            units = (
                Text("  (in N and mm)", "  (in N und mm)").get(lang) if step["empirical"] else ""
            )
            yield f"= {numbers}{units}"
    elif role in _CONDITIONS:
        yield f"{_CONDITIONS[role].get(lang)}: {formula}"
        yield f"{Text('here', 'hier').get(lang)}: {numbers}"
    elif role in _SIDES:
        heading = working.get("heading", Text("none", "keine").get(lang))
        prefix = {"up_to": "<= ", "from": ">= "}.get(working["match"], "") * ("heading" in working)
        yield f"{_SIDES[role].get(lang)} {prefix}{heading}: {formula} = {numbers}"
    elif role == "governs":
        where = "if/else" if working["function"] == "if" else f"{working['function']}()"
        yield Text(f"{formula} governs the {where}", f"{formula} ist in {where} maßgebend").get(
            lang
        )
    elif role == "rebinding":
        parts = {Text("in", "in"): working["document"], Text("with", "mit"): formula}
        yield " ".join(f"{word.get(lang)} {part}" for word, part in parts.items() if part) + ":"
    elif role == "over":
        over = Text("over", "über").get(lang)
        yield f"{working['combine']} {over} {working['list']}: {formula}"
        if count := working.get("one_of"):
            yield Text(
                f"of {count} items, the deciding one is shown",
                f"von {count} Einträgen wird der maßgebende gezeigt",
            ).get(lang)
    elif role == "interpolate":
        where = f"{working['along']} = {localised(working['at'], lang)}"
        yield Text(
            f"linear between the {working['list']}, at {where}: {formula}",
            f"linear zwischen den {working['list']}, bei {where}: {formula}",
        ).get(lang)
    elif role == "solve":
        unknown, lower, upper = (localised(working[k], lang) for k in ("unknown", "lower", "upper"))
        yield Text(
            f"the {unknown} between {lower} and {upper} at which this is zero:",
            f"das {unknown} zwischen {lower} und {upper}, bei dem dies null ist:",
        ).get(lang)
