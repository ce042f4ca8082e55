"""Names the item of a list, or the group, for which a side calculation runs."""

from collections.abc import Iterator

import numpy as np

from nachweis.evaluation.items import per_row
from nachweis.evaluation.step import Step
from nachweis.report import model
from nachweis.results.shown_items import items_of, label_of_item
from nachweis.text import Language, Text

_WORST = {
    "max": Text("the greatest of {} values is that of", "der größte von {} Werten gehört zu"),
    "min": Text("the least of {} values is that of", "der kleinste von {} Werten gehört zu"),
    "all": Text("of {}, the worst is", "von {} ist am ungünstigsten"),
}
_ALIKE = Text("alike in all {}; shown is", "in allen {} gleich; gezeigt wird")
_ONE_OF = Text("of {}, shown is", "von {} wird gezeigt")
REGARDLESS = Text("taken over all, whichever is at hand", "über alle zugleich bestimmt")


def item_title(step: Step, index: int, lang: Language) -> str:
    count, label = items_of(step).length, label_of_item(step, index)
    title = Text(
        f"item {index + 1} of {count} in {step.rule.over}",
        f"Eintrag {index + 1} von {count} in {step.rule.over}",
    )
    return title.get(lang) + (f" ({label})" if label else "")


def group_line(step: Step, index: int, lang: Language) -> Iterator[model.Inline]:
    """Of a step that takes the worst of all groups."""
    assert step.inner and step.rule.across
    values, words = per_row(step.inner.column.data, step)[0], _WORST[str(step.rule.across.worst)]
    if (step.as_computed or step).column.gaps:
        words = _ONE_OF
    elif not step.rule.is_verification and np.allclose(values, values[0], 1e-9, 0):
        words = _ALIKE
    title = step.uses[str(step.rule.over)].rule.title.get(lang)
    yield model.styled("quiet", f"{title}: {words.get(lang).format(len(values))} ")
    yield model.styled("strong", label_of_item(step, index))
