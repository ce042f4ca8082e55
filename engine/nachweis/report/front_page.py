"""The first page of the calculation document: what was checked, and with what outcome."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from nachweis.mathematics.nodes import symbol
from nachweis.phrases.numbers import local_date
from nachweis.phrases.outcome import affected, tally_of
from nachweis.phrases.subcases import item_verdict, missing_text, places_text
from nachweis.phrases.validity import standing_facts
from nachweis.phrases.words import DOUBTS, is_listed, utilisation_text
from nachweis.report import model
from nachweis.report.drawing import timeline_svg
from nachweis.report.headlines import governing_text
from nachweis.report.model import Block, Cell, paragraph, status, styled
from nachweis.results.exit_status import GRAVITY
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.header import Header
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.validity import Validity
from nachweis.text import Language, Text

Entry = dict[str, Any]

_TRANSCRIBED = Text(
    "The rules behind this document were transcribed by language models from OCR text, and no "
    "engineer has checked them.",
    "Die Regeln hinter diesem Dokument haben Sprachmodelle aus OCR-Text übertragen; kein Ingenieur "
    "hat sie geprüft.",
)
_CHECK_COLUMNS = Text(
    "Check|Clause|Step|Utilisation|Result", "Nachweis|Fundstelle|Schritt|Ausnutzung|Ergebnis"
)
_ITEM_COLUMNS = Text("Item|Governs|Utilisation|Result", "Eintrag|Maßgebend|Ausnutzung|Ergebnis")
_NOT_VALID = Text(
    "The checks alone permit nothing: on the date, their basis is not known to be valid.",
    "Die Nachweise allein erlauben nichts: Die Geltung der Grundlage am Stichtag ist nicht belegt.",
)


def caution(header: Header) -> Text:
    governs = Text(" The original text governs.", " Maßgebend ist der Originaltext.")
    if header.kind == "approval":
        governs = Text(" The original approval governs.", " Maßgebend ist die Originalzulassung.")
    return _TRANSCRIBED.then(governs)


def is_limit(check: Entry) -> bool:
    return bool(check["scope"] or check["detailing"])


def front_page(
    result: Entry,
    edition: Edition,
    validity: Validity,
    step_link: Callable[[str], Cell],
    lang: Language,
    chosen: Mapping[Rule, str] | None = None,
) -> Iterator[Block]:
    header = edition.header
    facts = ([label.get(lang), cell] for label, cell in _facts(result, header, chosen or {}, lang))
    yield model.table([], facts, [0, 1])
    yield model.figure(
        timeline_svg(validity, lang),
        Text("Timeline of validity", "Zeitstrahl der Geltung").get(lang),
        "",
    )
    research = (note["text"] + " " for note in result["notes"] if note["kind"] == "research")
    yield paragraph(*research, caution(header).get(lang), boxed=True)
    signers = Text("Prepared by, date:|Checked by, date:", "Aufgestellt, Datum:|Geprüft, Datum:")
    yield model.table([], [[styled("quiet", s) for s in signers.get(lang).split("|")]], [1, 1])
    yield from _items(result, edition, lang)
    checks = {
        n: c
        for n, c in result["checks"].items()
        if c["kind"] == "check" and c["status"] != "not_applicable" and is_listed(c)
    }
    order = sorted(checks, key=lambda name: -GRAVITY[checks[name]["status"]])
    main = [
        name for name in order if not is_limit(checks[name]) or checks[name]["status"] != "pass"
    ]
    for title, names in (
        (Text("Checks", "Nachweise"), main),
        (
            Text("Limits of scope and detailing, kept", "Eingehaltene Grenzen"),
            [n for n in order if n not in main],
        ),
    ):
        if names:
            yield model.heading(title.get(lang), 2)
            rows = (_check_row(checks[name], step_link(name), lang) for name in names)
            yield model.table(_CHECK_COLUMNS.get(lang).split("|"), rows, [5, 2, 0, 0, 0])


def placed(check: Entry, lang: Language) -> list[model.Inline]:
    """The items and the arrangement in which it is worst, to follow its title."""
    places = places_text(check, lang)
    return [styled("quiet", f" ({places})")] if places else []


def _items(result: Entry, edition: Edition, lang: Language) -> Iterator[Block]:
    for name, items in result.get("items", {}).items():
        rows: Iterator[list[Cell]] = (
            [
                item["name"],
                result["checks"][item["governing"]]["title"] if item["governing"] else "–",
                _bar(item | {"status": item["verdict"]}, lang),
                status(item["verdict"] or "not_applicable", lang, item_verdict(item, lang)),
            ]
            for item in items
        )
        yield model.heading(edition.rules[name].title.get(lang), 2)
        yield model.table(_ITEM_COLUMNS.get(lang).split("|"), rows, [3, 5, 0, 0])


def _bar(check: Entry, lang: Language) -> Cell:
    ratio = check["utilisation"]
    return "" if ratio is None else model.bar(ratio, check["status"], utilisation_text(check, lang))


def _check_row(check: Entry, step: Cell, lang: Language) -> list[Cell]:
    return [
        [check["title"], *placed(check, lang)],
        model.clause(check["clause"], lang),
        step,
        _bar(check, lang),
        status(check["status"], lang),
    ]


def _facts(
    result: Entry, header: Header, chosen: Mapping[Rule, str], lang: Language
) -> Iterator[tuple[Text, Cell]]:
    def topics(names: list[str]) -> str:
        return "; ".join(header.topics[name].title.get(lang) for name in names) or "–"

    word = Text("edition", "Ausgabe").get(lang)
    edition = f"{header.document}, {word} {local_date(header.edition, lang)}"
    today = Text(" (none was given)", " (keiner angegeben)").get(lang) * result["date_is_today"]
    yield Text("Project", "Vorhaben"), styled("strong", result["title"] or "–")
    yield Text("Document", "Grundlage"), [styled("strong", edition), f": {header.title.get(lang)}"]
    yield Text("Date", "Stichtag"), local_date(result["date"], lang) + today
    yield (
        Text("Verdict", "Ergebnis"),
        [status(result["verdict"], lang), f" {tally_of(result['checks'], lang)}"],
    )
    for doubt in result["doubts"]:
        yield DOUBTS[doubt["kind"]], styled("strong", doubt["text"].replace("`", ""))
    derived = {n["name"]: f" {n['text']}" for n in result["notes"] if n["kind"] == "derived"}
    for name, reason in result["justified"].items():
        said = f": {reason.rstrip('.')}.{derived.get(name, '')}"
        yield Text("Justified", "Begründet"), [styled("strong", name), said]
    if result["validity"]["status"] != "valid":
        yield Text("", ""), status("unknown", lang, _NOT_VALID.get(lang))
    if result["checks_affected"]:
        yield Text("Affected", "Betroffen"), affected(result).get(lang)
    if result["governing"]:
        yield Text("Governs", "Maßgebend"), governing_text(result, lang)
    for index, (rule, text) in enumerate(chosen.items()):
        label = Text("", "") if index else Text("Chosen", "Gewählt")
        yield label, [f"{rule.title.get(lang)} ", model.math(symbol(rule.name)), f" = {text}"]
    for index, (document, entry) in enumerate(result["validity"]["documents"].items()):
        facts = "; ".join(
            fact.get(lang) for fact in standing_facts(document, entry, lang, advice=False)
        )
        label = Text("", "") if index else Text("Validity", "Geltung")
        yield label, [status(entry["status"], lang), f" {document}: {facts}"]
    yield Text("Topics", "Themen"), topics(result["topics"])
    yield Text("Left out", "Ausgespart"), topics(result["topics_left_out"])
    duties = (check for check in result["checks"].values() if check["kind"] == "duty")
    if unconfirmed := [duty["title"] for duty in duties if duty["status"] == "open"]:
        yield Text("Open duties", "Offene Pflichten"), "; ".join(unconfirmed)
    if result["missing"]:
        yield Text("Missing", "Es fehlen"), missing_text(result)
