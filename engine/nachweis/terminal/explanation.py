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
_NO_POINTS = Text("without point loads", "ohne Einzellasten")
_NAMES = ("labels", "checks", "list", "action")  # they hold no numbers to be localised
# For each role its lines, each with the key without which it is left out.
_SENTENCES = {
    "provided": [
        ("formula", Text("may be left out if: {formula}", "darf fehlen, wenn: {formula}"))
    ],
    "beam": [
        (
            "length",
            Text(
                "linear statics of a beam of {length}, supported at {supports}",
                "lineare Statik eines Trägers von {length}, gelagert bei {supports}",
            ),
        )
    ],
    "load": [("at", Text("{action}: {formula} at {at}", "{action}: {formula} bei {at}"))],
    "arrangements": [
        ("spanwise", Text("{spanwise} is set span by span", "{spanwise} wirkt feldweise")),
        ("labels", Text("arrangements: {labels}", "Laststellungen: {labels}")),
    ],
    "groups": [
        ("list", Text("one for each label in {list}", "je Bezeichnung in {list} ein Eintrag")),
        ("labels", Text("here: {labels}", "hier: {labels}")),
    ],
    "regardless": [("list", Text("taken over all {list}", "über alle {list} bestimmt"))],
    "best": [
        (
            "step",
            Text(
                "free choice from {lower} to {upper} in steps of {step}",
                "freie Wahl von {lower} bis {upper} in Schritten von {step}",
            ),
        ),
        ("checks", Text("best for {checks}", "am günstigsten für {checks}")),
        (
            "formula",
            Text(
                "among the values that pass, least: {formula}",
                "unter den zulässigen Werten am kleinsten: {formula}",
            ),
        ),
    ],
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
    is_chosen = any(working["role"] == "best" for working in step["workings"])
    origin = "chosen" if is_chosen else step["origin"]
    marks = [KINDS[mark].get(lang) for mark in (origin, step["basis"]) if mark in KINDS]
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
            ).get(lang) + (f": {working['label']}" if working["label"] else "")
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
    elif role in _SENTENCES:
        texts = {k: v if k in _NAMES else localised(v, lang) for k, v in working.items()}
        for needed, sentence in _SENTENCES[role]:
            if working[needed]:
                yield sentence.get(lang).format_map(defaultdict(str, texts))
    elif role == "combination":
        remarks = [working["variant"], _NO_POINTS.get(lang) if working["without"] else ""]
        remark = f" ({', '.join(filter(None, remarks))})" * any(remarks)
        yield f"{working['fields']}{remark}: {' = '.join(dict.fromkeys([formula, numbers]))}"
