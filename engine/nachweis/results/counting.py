"""Which subcases count, and which items that leaves unchecked. For one case, and for many rows."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from nachweis.cases.request import Request
from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step
from nachweis.expressions.column import NO_ROW, Column, Gap, Mask, merged, strict_arithmetic
from nachweis.expressions.logic import as_operand
from nachweis.phrases.subcases import item_text
from nachweis.results.doubts import Doubts
from nachweis.text import Text

Exclusions = dict[str, Mask]  # for each list with `counts_if`, the rows that it leaves out


class Unchecked(NamedTuple):
    list_name: str
    item: str | None  # None: no subcase counts at all
    rows: Mask
    text: Text

    @property
    def gap(self) -> Gap:
        return Gap("undefined", self.list_name, self.text)


def conditions_of(subcase: Request, frame: Frame) -> dict[str, Step]:
    """The `counts_if` of each of its lists, evaluated."""
    steps = {}
    for rule in (frame.edition.rules[name] for name in subcase.only_in):
        if rule.counts_if:
            step = steps[rule.name] = Step(rule, frame)
            with strict_arithmetic():
                step.column = as_operand(step.run(rule.counts_if))
    return steps


def exclusions_of(subcase: Request, given: Mapping[str, Column], frame: Frame) -> Exclusions:
    """A condition that is unknown, or that rests on an unusual number, leaves nothing out."""
    found = {}
    for name, step in conditions_of(subcase, frame).items():
        found[name] = step.column.false_rows()
        if found[name].any():
            doubts = Doubts(subcase, given, frame, dict(step.uses))
            found[name] = found[name] & ~Column(NO_ROW, merged(*doubts.gaps.values())).rows_with()
    return found


def counted_rows(exclusions: Exclusions) -> Mask:
    return ~reduce(np.logical_or, exclusions.values(), NO_ROW)


def unchecked_items(
    subcases: Sequence[Request], exclusions: Sequence[Exclusions]
) -> Iterator[Unchecked]:
    """An item may be left out by its own list's condition, but not by that of another."""
    of_item: dict[tuple[str, str], list[Exclusions]] = {}
    for subcase, own in zip(subcases, exclusions, strict=True):
        for pair in subcase.only_in.items():
            of_item.setdefault(pair, []).append(own)
    unnamed = ~reduce(np.logical_or, map(counted_rows, exclusions))  # rows in which nothing counts
    for (name, item), own_subcases in of_item.items():
        checked = reduce(np.logical_or, map(counted_rows, own_subcases))
        waived = reduce(np.logical_and, (own.get(name, NO_ROW) for own in own_subcases))
        if (rows := ~checked & ~waived).any():
            others, label = ", ".join(n for n in exclusions[0] if n != name), item_text(name, item)
            text = Text(
                f"{label} is not checked: no item of {others} counts for it. Add one that does.",
                f"{label} ist nicht geprüft: Kein Eintrag von {others} zählt dafür. Ergänzen Sie "
                "einen.",
            )
            unnamed = unnamed & ~rows
            yield Unchecked(name, item, rows, text)
    if unnamed.any():
        lists = ", ".join(exclusions[0])
        text = Text(
            f"Nothing is checked: no item of {lists} counts.",
            f"Nichts ist geprüft: Kein Eintrag von {lists} zählt.",
        )
        yield Unchecked(lists, None, unnamed, text)
