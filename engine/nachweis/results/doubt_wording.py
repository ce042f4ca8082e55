"""Says of a doubt which inputs it is about, with their values, and what to do."""

import ast
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from nachweis.cases.request import Request
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Column, Items
from nachweis.expressions.logic import compare
from nachweis.expressions.syntax import Expression
from nachweis.phrases.numbers import localised
from nachweis.results.doubts import Doubt, Doubts
from nachweis.results.entries import comparison_entry
from nachweis.results.notes import Note, note
from nachweis.results.wording import shown, unit_of_sides
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.plain import plain_value, unit_symbol
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text
from nachweis.units.registry import ONE, Unit

_CORRECT_ONE = Text("Correct the one that is wrong.", "Berichtigen Sie die falsche Angabe.")
_AGREEMENT = 0.005  # a typed value is a rounded one


class Figure(NamedTuple):
    label: str
    column: Column
    unit: Unit

    def value(self, row: int, lang: Language, digits: int = 6) -> str:
        return localised(shown(self.column.take(np.array([row])), self.unit, lang, digits), lang)


class Statement(NamedTuple):
    """All that a message needs of a doubt, without the steps that it came from."""

    kind: str
    rule: Rule
    inputs: list[Figure]
    others: list[Figure]  # the derived value, or the sides of a broken comparison

    def text(self, row: int, lang: Language, relation: str | None = None) -> str:
        if self.kind == "estimate" and self.rule.cautious:
            return self.rule.cautious.get(lang)
        given = (f for f in self.inputs if not f.column.take(np.array([row])).gaps)
        inputs = ("; " if lang == "de" else ", ").join(
            f.label if isinstance(f.column.domain, Items) else f"{f.label} = {f.value(row, lang)}"
            for f in given
        )
        if self.kind == "unusual":
            return _unusual(inputs, self.rule, lang).get(lang)
        if self.kind == "derived":
            gaps = self.others[0].column.take(np.array([row])).gaps
            lacking = ", ".join(dict.fromkeys(g.subject for g in gaps if g.status == "missing"))
            value = self.others[0].value(row, lang, 4)
            return _derived(inputs, self.rule.name, value, lacking).get(lang)
        sides = (f"{side.label} = {side.value(row, lang, 5)}" for side in self.others)
        relation = relation or Text(" against ", " gegen ").get(lang).join(sides)
        return _contradiction(inputs, self.rule, f" ({relation})" if relation else "").get(lang)


def _contradiction(given: str, rule: Rule, found: str) -> Text:
    text = Text(
        f"The inputs do not fit together: {given}. Not kept: {rule.title.en}{found}. ",
        f"Die Eingaben passen nicht zusammen: {given}. Nicht eingehalten: {rule.title.de}{found}. ",
    )
    return text.then(rule.remedy or _CORRECT_ONE)


def _unusual(given: str, rule: Rule, lang: Language) -> Text:
    assert rule.usual
    usual = localised(rule.usual.worded(rule.unit).get(lang), lang)
    if rule.unit is ONE:
        return Text(
            f"{given} is unusual; usual is {usual}. Correct it, or give the reason under "
            "`justified`.",
            f"{given} ist unüblich; üblich ist {usual}. Berichtigen Sie den Wert, oder begründen "
            "Sie ihn unter `justified`.",
        )
    return Text(
        f"{given} was given without a unit, and is unusual; usual is {usual}. Write the number "
        "with the unit that you mean, or give the reason under `justified`.",
        f"{given} wurde ohne Einheit angegeben und ist unüblich; üblich ist {usual}. Schreiben Sie "
        "die gemeinte Einheit dazu, oder begründen Sie den Wert unter `justified`.",
    )


def _derived(given: str, name: str, value: str, lacking: str) -> Text:
    others = Text(
        f"the other inputs give {value}, and with that not every check passes",
        f"aus den übrigen Eingaben folgt {value}, und damit ist nicht jeder Nachweis erfüllt",
    )
    if lacking:
        return Text(
            f"{given} was typed, but it follows from inputs of this case. To compare the two, give "
            f"{lacking}; or say under `justified` why the typed value counts.",
            f"{given} wurde eingegeben, folgt aber aus Eingaben dieses Falls. Für den Vergleich "
            f"fehlt {lacking}; oder begründen Sie unter `justified`, warum der Wert gilt.",
        )
    if value == "?":
        others = Text(
            f"under the other inputs {name} has no value",
            f"mit den übrigen Eingaben hat {name} keinen Wert",
        )
    return Text(
        f"{given} was typed, but {others.en}. Leave {name} out, or say under `justified` why the "
        "typed value counts.",
        f"{given} wurde eingegeben, doch {others.de}. Lassen Sie {name} weg, oder begründen Sie "
        "unter `justified`, warum der eingegebene Wert gilt.",
    )


def statement_of(doubt: Doubt, edition: Edition) -> Statement:
    inputs = [Figure(n, c, _rule_of(n, edition).unit) for n, c in doubt.inputs.items()]
    others = []
    if doubt.step and doubt.kind == "derived":
        others = [Figure(doubt.rule.name, doubt.step.column, doubt.rule.unit)]
    elif doubt.step:
        others = list(_sides(doubt.step))
    return Statement(doubt.kind, doubt.rule, inputs, others)


def _rule_of(label: str, edition: Edition) -> Rule:
    return edition.rules[label.rpartition(".")[2]]


def _sides(step: Step) -> Iterator[Figure]:
    """Of a rule that is one comparison of numbers."""
    original, owners = step.spread_from or (step, slice(None))
    body = step.rule.body
    if isinstance(body, Expression) and isinstance(body.tree, ast.Compare):
        nodes, columns = [body.tree.left, *body.tree.comparators], step.record.get(body.tree, [])
        for node, column in zip(nodes, columns, strict=False):
            if column.data.dtype.kind == "f" and not (original.spread_from or step.inner):
                unit = unit_of_sides(step, body, nodes)
                yield Figure(body.source(node), column.take(owners), unit)


def doubt_entries(doubts: Doubts, edition: Edition, lang: Language) -> list[dict[str, Any]]:
    """Of a single case."""
    entries = []
    for doubt in doubts.found:
        relation = None
        if doubt.step and doubt.kind == "contradiction":
            found = comparison_entry(doubt.step, lang)
            parts = (found.get("item_checked"), localised(found.get("comparison", ""), lang))
            relation = ": ".join(filter(None, parts))
        entry: dict[str, Any] = {
            "kind": doubt.kind,
            "name": doubt.gap.subject if doubt.kind == "unusual" else doubt.rule.name,
            "inputs": {
                n: _value(c, _rule_of(n, edition), edition) for n, c in doubt.inputs.items()
            },
            "affects": [name for name, gaps in doubts.gaps.items() if doubt.gap in gaps],
            "text": statement_of(doubt, edition).text(0, lang, relation),
        }
        if doubt.step and doubt.kind == "derived":
            entry["derived"] = _value(doubt.step.column, doubt.rule, edition)
        entries.append(entry)
    return entries


def _value(column: Column, rule: Rule, edition: Edition) -> dict[str, Any]:
    value = None if rule.fields else plain_value(column, rule, edition)
    return {"value": value, "unit": unit_symbol(rule)}


def derived_notes(doubts: Doubts, request: Request, lang: Language) -> Iterator[Note]:
    """A typed value that differs from the derived one, also where no outcome hangs on it."""
    doubted = {doubt.rule.name for doubt in doubts.found if doubt.kind == "derived"}
    for name, step in doubts.derived.items():
        typed, derived = request.given[name], step.column
        if name not in doubted and not (typed.gaps or derived.gaps or _agree(typed, derived)):
            given, own = (shown(c, step.rule.unit, lang, n) for c, n in ((typed, 6), (derived, 4)))
            text = Text(
                f"Typed as {given}; the other inputs give {own}.",
                localised(f"Eingegeben: {given}; aus den übrigen Eingaben folgt {own}.", "de"),
            )
            yield note("derived", name, text, lang)


def _agree(typed: Column, derived: Column) -> bool:
    if typed.data.dtype.kind == "f":
        return bool(np.isclose(typed.data[0], derived.data[0], _AGREEMENT, 0))
    return bool(compare(ast.Eq, typed, derived).data[0])
