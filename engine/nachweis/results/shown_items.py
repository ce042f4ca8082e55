"""The items of a rule over a list that a single case shows, each run again by itself."""

import numpy as np

from nachweis.evaluation.bodies import body_step, rebound_frame
from nachweis.evaluation.groups import labels_of
from nachweis.evaluation.interpolation import neighbours
from nachweis.evaluation.items import frame_of_items, per_row
from nachweis.evaluation.step import Step
from nachweis.evaluation.utilisation import utilisation
from nachweis.expressions.column import Items, strict_arithmetic
from nachweis.rulebook.labels import label_field

_SHORT_LIST = 6  # of a longer one only the deciding item is shown, where there is one


def items_of(step: Step) -> Items:
    items = step.uses[str(step.rule.over)].column.domain
    assert isinstance(items, Items)
    return items


def label_of_item(step: Step, index: int) -> str:
    """Empty unless the list has several groups."""
    items = items_of(step)
    field = label_field(step.uses[str(step.rule.over)].rule, step.frame.edition.rules)
    labels = labels_of(items, field)
    return labels[int(items.fields[str(field)].data[index])] if len(labels) > 1 else ""


def is_stand_in(step: Step) -> bool:
    """It speaks for all groups, and its body is the rule itself."""
    own = step.frame.edition.rules.get(step.rule.name)
    return bool(own and own.across and step.rule is own.of_all_groups)


def is_count(step: Step) -> bool:
    """A sum that reads nothing of its items."""
    return bool(step.rule.reuse and step.rule.reuse.combine == "sum") and not any(
        part.names for part in step.rule.inner_expressions()
    )


def shown_items(step: Step) -> list[int]:
    reuse = step.rule.reuse
    if not (reuse and reuse.over and step.inner and items_of(step).length) or is_count(step):
        return []
    items = items_of(step)
    if step.picked is not None:
        return [index for index in step.picked[:1].tolist() if index >= 0]
    if reuse.interpolate:
        with strict_arithmetic():
            found = neighbours(step, reuse.interpolate, items)
        return [] if found.gaps else list(dict.fromkeys(found.indexes[0].tolist()))
    # Lists within lists multiply, so there one item must stand for all.
    if items.length > _SHORT_LIST or step.frame.is_nested or step.rule.across:
        if (index := deciding_item(step)) is not None:
            return [index]
        column = step.inner.column
        unsettled = per_row(column.rows_with("missing") | column.rows_with("undefined"), step)[0]
        if unsettled.any():
            return [int(unsettled.argmax())]
    return list(range(items.length))


def deciding_item(step: Step) -> int | None:
    """The worst item of a check, or the one that gives a min or max. None if it is not settled."""
    step = step.as_computed or step
    if not (step.inner and step.rule.reuse) or step.column.gaps:
        return None
    column, how = step.inner.column, step.rule.reuse.combine
    values = per_row(column.data, step)[0]
    if how in ("min", "max"):
        ranks = [values if how == "max" else -values]
    elif how in ("all", "any"):
        ratios = np.nan_to_num(per_row(utilisation(step.inner), step)[0])
        ranks = [ratios, ~values] if how == "all" else [-ratios, values]
    else:
        return None
    earlier, counted = -np.arange(len(values)), ~per_row(column.rows_with(), step)[0]
    return int(np.lexsort((earlier, *ranks, counted))[-1])


def item_step(step: Step, index: int) -> Step:
    assert step.rule.reuse
    step.frame.run.steps = 0  # showing a result must not use up the limit of its evaluation
    with strict_arithmetic():
        outer = rebound_frame(step, step.rule.reuse)
        return body_step(step.rule, frame_of_items(outer, items_of(step), np.array([[index]])))
