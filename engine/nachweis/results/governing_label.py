"""Finds the group of items, such as the load arrangement, under which a check is at its worst."""

import ast
from collections.abc import Iterator

import numpy as np

from nachweis.evaluation.groups import labels_of
from nachweis.evaluation.items import per_row
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Items
from nachweis.expressions.syntax import walk
from nachweis.expressions.types import Simple
from nachweis.results.shown_items import deciding_item, item_step, items_of
from nachweis.results.wording import formula_that_ran, governing_terms
from nachweis.rulebook.labels import label_field


def governing_label(check: Step) -> str | None:
    """That of the first value, from the left, in which the groups differ; None without groups."""
    check = check.as_computed or check
    frame = check.frame
    reach = frame.edition.reach[check.rule.name]
    lists = (frame.steps.get(name) for name in frame.edition.grouped_lists if name in reach)
    if not any(step and len(_labels(step)) > 1 for step in lists):
        return None
    pending, seen = [check], set()
    while pending:
        step = pending.pop()
        if step not in seen:
            seen.add(step)
            if label := _own_label(step):
                return label
            pending += reversed(list(_sources(step)))
    return None


def _labels(items: Step) -> tuple[str, ...]:
    assert isinstance(items.column.domain, Items)
    return labels_of(items.column.domain, label_field(items.rule, items.frame.edition.rules))


def _own_label(step: Step) -> str | None:
    rule = step.rule
    if not (rule.over and step.inner and rule.reuse) or rule.reuse.along:
        return None
    labels = _labels(step.uses[rule.over])
    if len(labels) < 2 or (index := deciding_item(step)) is None:
        return None
    values = per_row(step.inner.column.data, step)[0]
    if rule.kind != "check" and np.allclose(values, values[0], 1e-9, 0):
        return None
    label = label_field(step.uses[rule.over].rule, step.frame.edition.rules)
    return labels[int(items_of(step).fields[str(label)].data[index])]


def _sources(step: Step) -> Iterator[Step]:
    """The numbers that its value comes from: first what it rebinds, then those of its own kind."""
    if (reuse := step.rule.reuse) and reuse.over and step.inner:
        is_worst = reuse.combine in ("all", "max") and not step.rule.label
        if is_worst and (index := deciding_item(step)) is not None:
            yield item_step(step, index)
        return
    if step.inner:
        yield from (b for _, some in step.inner.frame.rebound_since(step.frame) for b in some)
        yield step.inner
        return
    if (expression := formula_that_ran(step)) is None:
        return
    idle = {
        t for call, term in governing_terms(step, expression) for t in call.args if t is not term
    }
    idle |= {node.test for node in walk(expression.tree) if isinstance(node, ast.IfExp)}
    skipped = {node for term in idle for node in walk(term)}
    names = [n for n in walk(expression.tree) if isinstance(n, ast.Name) and n not in skipped]
    used = [step.uses[n.id] for n in sorted(names, key=lambda n: n.col_offset) if n.id in step.uses]
    numbers = [other for other in used if other.rule.type is not Simple.BOOLEAN]
    yield from sorted(numbers, key=lambda other: other.rule.type != step.rule.type)
