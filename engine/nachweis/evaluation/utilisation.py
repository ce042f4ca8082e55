"""How far a check is used up. The comparison alone decides whether it passes."""

import ast

import numpy as np

from nachweis.evaluation.items import item_counts, per_row
from nachweis.evaluation.step import Step
from nachweis.expressions.column import NO_ROW, Array, pick
from nachweis.expressions.logic import TOLERANCE, settled_rows
from nachweis.expressions.syntax import Expression

_NONE = np.array([np.nan])


def utilisation(step: Step) -> Array:
    """NaN where a row has none, or where a ratio would contradict the outcome."""
    if step.ratios is None:
        step.ratios = _derived(step)
    return step.ratios


def _derived(step: Step) -> Array:
    if step.rule.consistency and step.as_computed:
        return _NONE
    if step.as_computed:
        return np.where(step.column.rows_with(), np.nan, utilisation(step.as_computed))
    if step.spread_from:
        original, owners = step.spread_from
        return pick(utilisation(original), owners)
    with np.errstate(all="ignore"):
        if step.inner and step.rule.over:
            lines = per_row(utilisation(step.inner), step)
            counts = item_counts(step.uses[step.rule.over].column)[:, np.newaxis]
            ratios = np.fmax.reduce(np.where(np.arange(lines.shape[1]) < counts, lines, np.nan), 1)
        elif step.inner:
            ratios = utilisation(step.inner)
        elif isinstance(step.rule.body, Expression):
            ratios = _of_condition(step.rule.body.tree, step)
        else:
            return _NONE
    fits = np.where(step.column.data, ratios <= 1 + 2 * TOLERANCE, ratios >= 1 - 2 * TOLERANCE)
    return np.where(fits & np.isfinite(ratios) & ~step.column.rows_with(), ratios, np.nan)


def _of_condition(node: ast.expr, step: Step) -> Array:
    if isinstance(node, ast.Name) and node.id in step.uses:
        return utilisation(step.uses[node.id])
    if isinstance(node, ast.BoolOp):
        return _of_and_or(node, step)
    sides = step.record.get(node)
    if not isinstance(node, ast.Compare) or not sides or sides[0].data.dtype.kind != "f":
        return _NONE
    ratios = _NONE
    for operator, left, right in zip(node.ops, sides, sides[1:], strict=False):
        if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
            small, large = (
                (left, right) if isinstance(operator, ast.Lt | ast.LtE) else (right, left)
            )
            known = ~(small.rows_with() | large.rows_with())
            ratios = np.fmax(ratios, np.where(known, _ratio(small.data, large.data), np.nan))
    return ratios


def _of_and_or(node: ast.BoolOp, step: Step) -> Array:
    """An operand counts only in the rows that needed it, whatever other rows needed."""
    is_and, ratios, settled = isinstance(node.op, ast.And), _NONE, NO_ROW
    for operand, so_far in zip(node.values, step.record.get(node, ()), strict=False):
        own = np.where(settled, np.nan, _of_condition(operand, step))
        ratios = (np.fmax if is_and else np.fmin)(ratios, own)
        settled = settled_rows(so_far, is_and)
    return ratios


def _ratio(small: Array, large: Array) -> Array:
    """For small <= large. A negative bound, as in -4 <= x, is used up from zero downwards."""
    return np.where(
        small < 0, np.maximum(large / small, 0), np.where(large > 0, small / large, np.nan)
    )
