"""The inputs of a case, as they were understood."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from nachweis.cases.request import Request
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Column, Items
from nachweis.mathematics.nodes import digits_text, symbol, unit_text
from nachweis.phrases.subcases import item_text, place_of_value
from nachweis.phrases.words import KINDS
from nachweis.report import model
from nachweis.report.calculation import input_anchor
from nachweis.report.model import Block, Cell, math, styled
from nachweis.results.wording import shown
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text

_COLUMNS = Text("Input|Symbol|Value|Clause", "Eingabe|Zeichen|Wert|Fundstelle")
_ITEMS_ABREAST = 4
_IN_ONE_CELL = 8  # values of a list with one field
_NOT_GIVEN = Text(
    "–: not given. Where it is needed, the calculation derives it or names it as missing.",
    "–: nicht angegeben. Wo der Wert nötig ist, leitet ihn die Berechnung ab oder nennt ihn als "
    "fehlend.",
)


def input_tables(steps: list[Step], values: Mapping[str, Any], lang: Language) -> Iterator[Block]:
    """`values` are the result's entries, which tell a default that differs between subcases."""
    rows = (_row(step, place_of_value(values[step.rule.name]), lang) for step in steps)
    anchors = [input_anchor(step.rule.name) for step in steps]
    yield model.table(_COLUMNS.get(lang).split("|"), rows, [5, 0, 4, 3], anchors)
    for step in steps:
        items = step.column.domain
        if isinstance(items, Items) and items.length and not _is_short(step.rule, items):
            place = place_of_value(values[step.rule.name])
            yield model.heading(f"{step.rule.title.get(lang)} ({step.rule.name}){place}", 3)
            yield from _list(step.rule, items, step.frame.edition.rules, lang)


def item_tables(request: Request, name: str, lang: Language) -> Iterator[Block]:
    """The inputs that the items of a list set, with a column for each item."""
    rules, items = request.edition.rules, request.overriding[name]
    set_by = [rules[key] for key in request.set_by(name)]
    of_case = {key: column for key, column in request.given.items() if key in rules[name].overrides}
    yield model.heading(f"{rules[name].title.get(lang)} ({name})", 3, input_anchor(name))
    for start in range(0, len(items), _ITEMS_ABREAST) if set_by else ():
        some = items[start : start + _ITEMS_ABREAST]
        rows: Iterator[list[Cell]] = (
            [
                rule.title.get(lang),
                math(symbol(rule.name)),
                *(_quantity(rule, _set_in(rule, of_case | item.given), lang) for item in some),
            ]
            for rule in set_by
        )
        head = [*_COLUMNS.get(lang).split("|")[:2], *(item_text(name, i.name) for i in some)]
        anchors = [] if start else [input_anchor(rule.name) for rule in set_by]
        yield model.table(head, rows, [5, 0, *[3] * len(some)], anchors)
    if any(not _set_in(rule, of_case | item.given) for rule in set_by for item in items):
        yield model.paragraph(styled("quiet", _NOT_GIVEN.get(lang)))
    for rule in (rule for rule in set_by if rule.fields):
        users: dict[Column | None, list[str]] = {}
        for item in items:
            column = (of_case | item.given).get(rule.name)
            users.setdefault(column, []).append(item_text(name, item.name))
        for column, labels in users.items():
            if column and isinstance(column.domain, Items) and column.domain.length:
                title = f"{rule.title.get(lang)} ({rule.name}) in {', '.join(labels)}"
                yield model.heading(title, 3)
                yield from _list(rule, column.domain, rules, lang)


def _set_in(rule: Rule, given: Mapping[str, Column]) -> Column | None:
    return given.get(rule.name) or _sure_default(rule)


def _sure_default(rule: Rule) -> Column | None:
    return None if rule.provided else rule.default


def _is_short(rule: Rule, items: Items) -> bool:
    return len(rule.fields) == 1 and 0 < items.length <= _IN_ONE_CELL


def _quantity(rule: Rule, column: Column | None, lang: Language) -> str:
    return f"{_value(rule, column, lang)} {unit_text(rule.unit)}".strip() if column else "–"


def _row(step: Step, place: str, lang: Language) -> list[Cell]:
    rule = step.rule
    value: list[model.Inline] = [_quantity(rule, step.column, lang)]
    if isinstance(items := step.column.domain, Items) and _is_short(rule, items):
        field = step.frame.edition.rules[rule.fields[0]]
        cells = _cells(field, items)
        value = ["; ".join(_quantity(field, cell, lang) for cell in cells)]
    if step.column.gaps:
        value = [model.status(step.status, lang)]
    elif step.origin == "default":
        value.append(styled("quiet", f" ({KINDS['default'].get(lang)})"))
    return [
        rule.title.get(lang) + place,
        math(symbol(rule.name)),
        value,
        model.clause(rule.clause, lang),
    ]


def _value(rule: Rule, column: Column, lang: Language) -> str:
    if column.gaps:
        return "–"
    if column.data.dtype.kind == "f":
        number = column.data[0] / rule.unit.size
        return digits_text(np.format_float_positional(number, 12, fractional=False, trim="-"), lang)
    label = shown(column, rule.unit, lang)
    title = rule.choice_titles[label].get(lang) if label in rule.choice_titles else label
    return label if title == label else f"{title} ({label})"


def _cells(field: Rule, items: Items) -> list[Column]:
    """An item that leaves the field out has its default."""
    cells = (items.fields[field.name].take(np.array([at])) for at in range(items.length))
    return [(_sure_default(field) or cell) if cell.gaps else cell for cell in cells]


def _list(of: Rule, items: Items, rules: Mapping[str, Rule], lang: Language) -> Iterator[Block]:
    fields = {
        rules[name]: _cells(rules[name], items)
        for name, column in items.fields.items()
        if name != of.numbered_by and not column.rows_with().all()
    }
    head: list[Cell] = [
        [math(symbol(rule.name)), f" [{unit_text(rule.unit)}]" * bool(unit_text(rule.unit))]
        for rule in fields
    ]
    rows = (
        [str(at + 1), *(_value(rule, cells[at], lang) for rule, cells in fields.items())]
        for at in range(items.length)
    )
    yield model.table([Text("No.", "Nr.").get(lang), *head], rows, [0] * (len(head) + 1))
    legend = (
        (math(symbol(rule.name)), styled("quiet", f": {rule.title.get(lang)}. ")) for rule in fields
    )
    yield model.paragraph(*(part for parts in legend for part in parts))
