"""Values and units as JSON has them."""

from typing import Any

import numpy as np

from nachweis.expressions.column import Choices, Column, Items
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule
from nachweis.units.registry import Dimension


def plain_value(column: Column, rule: Rule, edition: Edition) -> Any:
    """The value of a column of one as JSON has it, in the rule's unit."""
    if column.gaps:
        return None
    if isinstance(column.domain, Choices):
        return column.domain.labels[int(column.data[0])]
    if isinstance(column.domain, Items):
        items = column.domain
        fields = [_of_field(items, edition.rules[name], edition) for name in rule.fields]
        return [dict(zip(rule.fields, values, strict=True)) for values in zip(*fields, strict=True)]
    if column.data.dtype.kind == "b":
        return bool(column.data[0])
    number = float(f"{column.data[0] / rule.unit.size:.15g}")  # drops the noise of the conversion
    return int(number) if rule.integer else number


def _of_field(items: Items, rule: Rule, edition: Edition) -> list[Any]:
    field = items.fields.get(rule.name)
    if field is None or field.rows_with().all():
        return [None] * items.length
    return [plain_value(field.take(np.array([at])), rule, edition) for at in range(items.length)]


def unit_symbol(rule: Rule) -> str | None:
    return rule.unit.symbol if isinstance(rule.type, Dimension) else None
