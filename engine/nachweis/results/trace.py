"""Turns the steps of a single case into plain data that needs no rules to be shown."""

import ast
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any

from nachweis.evaluation.step import Step, behind
from nachweis.evaluation.tables import locate
from nachweis.expressions.column import strict_arithmetic
from nachweis.expressions.syntax import Expression, function_name, walk
from nachweis.expressions.types import Simple
from nachweis.results.beam_system import is_from_statics, labels_in
from nachweis.results.default_workings import Working, default_workings
from nachweis.results.entries import check_entry, value_entry
from nachweis.results.shown_items import (
    is_stand_in,
    item_step,
    items_of,
    label_of_item,
    shown_items,
)
from nachweis.results.wording import (
    case_taken,
    comparison,
    formula_that_ran,
    governing_terms,
    shown,
    substituted,
)
from nachweis.rulebook.rule import Cases, Reuse, Table
from nachweis.text import Language


def trace_of(roots: Iterable[Step], lang: Language) -> list[dict[str, Any]]:
    """The roots come first. Each step lists the indexes of those that it uses."""
    indexes = {root: index for index, root in enumerate(roots)}
    queue: list[tuple[Step, int | None]] = [(root, None) for root in indexes]
    trace = []
    for step, item in queue:
        below = _below(step)
        for used, number in below:
            if used not in indexes:
                indexes[used] = len(queue)
                queue.append((used, number))
        trace.append(_entry(step, item, lang) | {"uses": [indexes[used] for used, _ in below]})
    return trace


def _body_of(step: Step) -> Step:
    return step if step.rule.over else step.inner or step


def _below(step: Step) -> list[tuple[Step, int | None]]:
    used = dict.fromkeys(map(behind, [*step.uses.values(), *_body_of(step).uses.values()]))
    items = [(item_step(step, index), index + 1) for index in shown_items(step)]
    if is_stand_in(step):  # its body is only its own name
        return [(other, None) for other in (*used, *(i.uses[step.rule.name] for i, _ in items))]
    return [*((other, None) for other in used), *items]


def _entry(step: Step, item: int | None, lang: Language) -> dict[str, Any]:
    rule = step.rule
    *_, document, edition, file = PurePath(rule.place.file or "").parts
    entry = check_entry(step, lang) if rule.is_verification else value_entry(step, lang)
    origin = "computed" if step.origin == "given" and is_from_statics(step) else step.origin
    return {
        "name": rule.name,
        "item": item,
        **entry,
        "clauses": list(rule.clauses),
        "kind": rule.kind,
        "origin": origin,
        "shown": shown(step.column, rule.unit, lang, 4 if origin == "computed" else 6),
        "document": rule.edition,
        "file": f"{document}/{edition}/{file}",
        "line": rule.place.line,
        "basis": rule.basis,
        "empirical": rule.empirical,
        "workings": list(_workings(step, item, lang)),
    }


def _workings(step: Step, item: int | None, lang: Language) -> Iterator[Working]:
    rule, reuse = step.rule, step.rule.reuse
    if step.origin in ("given", "pinned"):
        return
    if step.origin == "rebound":
        yield from _formula(step, lang)
        return
    if step.origin == "default" and item is None:
        yield from default_workings(step, lang)
    if rule.groups_of and not step.column.gaps:
        yield {"role": "groups", "list": rule.groups_of, "labels": ", ".join(labels_in(step))}
    if rule.across and not rule.across.worst and is_stand_in(step):
        yield {"role": "regardless", "list": rule.across.groups}
        return
    if rule.applies and item is None:
        yield _condition("applies", step, rule.applies, lang)
    if reuse and reuse.over and item is None:
        if isinstance(rule.body, Expression) and reuse.over in step.uses:
            yield from _rebinding(reuse)
            yield _over(step, reuse, lang) | {"formula": rule.body.text}
        return
    body = _body_of(step)
    if reuse and step.inner and item is None:
        yield from _rebinding(reuse)
    if reuse and reuse.solve and step.inner:
        unknown, lower, upper = reuse.solve
        yield {"role": "solve", "unknown": unknown, "lower": lower.text, "upper": upper.text}
    if isinstance(rule.body, Cases) and body.conditions:
        yield from _cases(body, rule.body, lang)
    if isinstance(rule.body, Table) and step.status != "not_applicable":
        yield from _table(body, rule.body, lang)
    yield from _formula(body, lang)


def _rebinding(reuse: Reuse) -> Iterator[Working]:
    if reuse.document or reuse.bindings:
        bindings = ", ".join(f"{name} = {value.text}" for name, value in reuse.bindings.items())
        yield {"role": "rebinding", "document": reuse.document or "", "formula": bindings}


def _over(step: Step, reuse: Reuse, lang: Language) -> Working:
    if reuse.interpolate:
        along, at = reuse.interpolate
        position = substituted(step, at, lang)
        return {"role": "interpolate", "list": str(reuse.over), "along": along, "at": position}
    working = {"role": "over", "list": str(reuse.over), "combine": str(reuse.combine)}
    if reuse.within:
        working["list"] += f" ({reuse.within})"
    length, indexes = items_of(step).length, shown_items(step)
    if len(indexes) == 1 and (label := label_of_item(step, indexes[0])):
        working["label"] = label
    return working | ({"one_of": str(length)} if 0 < len(indexes) < length else {})


def _condition(role: str, step: Step, expression: Expression, lang: Language) -> Working:
    return {
        "role": role,
        "formula": expression.text,
        "substituted": comparison(step, expression, lang),
    }


def _cases(step: Step, cases: Cases, lang: Language) -> Iterator[Working]:
    index = case_taken(step)
    when = cases[index].when if index is not None and index < len(cases) else None
    if when:
        yield _condition("case", step, when, lang)
    else:
        role = "case_undecided" if index is None else "case_not_taken"
        yield from (_condition(role, step, case.when, lang) for case in cases if case.when)


def _table(step: Step, table: Table, lang: Language) -> Iterator[Working]:
    for side, axis in zip(("row", "column"), table.axes, strict=False):
        with strict_arithmetic():
            key = step.run(axis.key)
        position = locate(axis, key)
        working = {"role": side, "formula": axis.key.text, "match": axis.match}
        working["substituted"] = substituted(step, axis.key, lang)
        if not (key.gaps or position.outside[0]):
            ends = dict.fromkeys(axis.headings[end[0]] for end in (position.lower, position.upper))
            working["heading"] = " ... ".join(ends)
        yield working


def _formula(step: Step, lang: Language) -> Iterator[Working]:
    expression = formula_that_ran(step)
    if expression is None:
        return
    if step.rule.type is Simple.BOOLEAN:
        yield _condition("condition", step, expression, lang)
    else:
        numbers = substituted(step, expression, lang)
        yield {"role": "formula", "formula": expression.text, "substituted": numbers}
    for call, term in governing_terms(step, expression):
        yield {
            "role": "governs",
            "function": function_name(call),
            "formula": expression.source(term),
        }
    for node in walk(expression.tree):
        if isinstance(node, ast.IfExp) and node in step.record and not step.record[node][0].gaps:
            taken = node.body if step.record[node][0].data[0] else node.orelse
            yield {"role": "governs", "function": "if", "formula": expression.source(taken)}
