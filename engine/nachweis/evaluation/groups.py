"""Lists whose items fall into groups by a label, such as the stations of load arrangements."""

from typing import TYPE_CHECKING

import numpy as np

from nachweis.evaluation.step import Step
from nachweis.expressions.column import Array, Choices, Column, Gap, Items, codes_in
from nachweis.rulebook.rule import Rule
from nachweis.text import Text

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame


def labels_of(items: Items, label: str | None) -> tuple[str, ...]:
    field = items.fields.get(label or "")
    return field.domain.labels if field and isinstance(field.domain, Choices) else ()


def list_of_groups(step: Step) -> Column:
    """One item for each label. A list without labels is one group."""
    (label,), whole = step.rule.fields, step.read(str(step.rule.groups_of))
    assert isinstance(whole.domain, Items)
    labels = labels_of(whole.domain, label)
    if whole.gaps and not whole.domain.length:
        return whole
    count = max(len(labels), 1)
    fields = {label: Column(np.arange(count), domain=Choices(labels or ("1",)))}
    return Column(np.array([count]), whole.gaps, Items(count, fields))


def is_chosen(frame: "Frame", label: str) -> bool:
    return bool(frame.is_given(label).data.all())


def needs_stand_in(rule: Rule, frame: "Frame") -> bool:
    """Of a rule with `across` or `regardless_of`. With one group, it is just its own body."""
    assert rule.across and rule.label
    groups = frame.step(rule.across.groups).column.domain
    if not isinstance(groups, Items) or groups.length < 2:
        return False
    return is_chosen(frame, rule.label) != bool(rule.across.worst)


class Layout:
    """Lays the groups end to end, so that each row finds the items of its own by one search."""

    def __init__(self, step: Step, items: Items, along: str, may_pool: bool = False) -> None:
        """With `may_pool`, the items of all groups count while none is chosen."""
        label = step.rule.label
        labels = labels_of(items, label)
        self.keys: Array = np.resize(items.fields[along].data, items.length)
        self.chosen: Column | None = None
        self._reach = np.inf
        if label and len(labels) > 1 and not (may_pool and not is_chosen(step.frame, label)):
            chosen = step.read(label)
            self.chosen = Column(codes_in(chosen, labels), chosen.gaps)
            unknown = Text(
                f"{step.rule.over} has no such {label}; it has {', '.join(labels)}",
                f"{step.rule.over} hat kein solches {label}, sondern {', '.join(labels)}",
            )
            absent = (self.chosen.data < 0) & ~chosen.rows_with()
            self.chosen = self.chosen.with_gap(Gap("undefined", reason=unknown), absent)
            self._reach = 1.25 * np.abs(self.keys).max() + 1
            self.groups: Array = items.fields[label].data[: items.length]
            self.keys = self.keys + 3 * self._reach * self.groups

    def placed(self, position: Array) -> Array:
        if self.chosen is None:
            return position
        within = np.clip(position, -self._reach, self._reach)
        return np.asarray(within + 3 * self._reach * self.chosen.data)
