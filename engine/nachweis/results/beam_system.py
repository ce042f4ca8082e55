"""The beam behind a list that the statics have computed, for those who show it."""

from collections.abc import Iterator
from typing import NamedTuple

from nachweis.evaluation.beam_forces import System, system_of
from nachweis.evaluation.groups import labels_of
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Items, strict_arithmetic
from nachweis.rulebook.labels import label_field
from nachweis.text import Text


class Stretch(NamedTuple):
    title: Text
    start: float
    end: float
    is_above: bool


def solved_system(step: Step) -> System | None:
    """Without the loads of size 0. None unless the statics gave this step its items."""
    if not step.rule.beam or step.origin != "default" or step.column.gaps:
        return None
    with strict_arithmetic():
        system, _ = system_of(Step(step.rule, step.frame), step.rule.beam)
    return system and System(system.beam, [load for load in system.loads if load.size[0]])


def labels_in(step: Step) -> tuple[str, ...]:
    assert isinstance(step.column.domain, Items)
    return labels_of(step.column.domain, label_field(step.rule, step.frame.edition.rules))


def is_from_statics(step: Step) -> bool:
    """Of a field. It counts as given, though nobody has typed it."""
    frame = step.frame
    return step.is_field and any(
        step.rule.name in beam.outputs and not frame.is_given(name).data.any()
        for name, beam in frame.edition.beams.items()
    )


def marked_stretches(step: Step) -> Iterator[Stretch]:
    """Those that apply, and whose ends are known."""
    scratch = Step(step.rule, step.frame)
    for mark in step.rule.beam.marks if step.rule.beam else ():
        with strict_arithmetic():
            if mark.applies and not scratch.run(mark.applies).true_rows()[0]:
                continue
            start, end = scratch.run(mark.start), scratch.run(mark.end)
            is_above = bool(mark.above and scratch.run(mark.above).true_rows()[0])
        if not (start.gaps or end.gaps):
            yield Stretch(mark.title, float(start.data[0]), float(end.data[0]), is_above)
