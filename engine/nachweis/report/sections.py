"""Sorts the checks of a case into sections: by topic, and by the items that change them."""

from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step, steps_below
from nachweis.results.result import Result
from nachweis.results.subcase_findings import deciding_lists, projected
from nachweis.results.worst import outcome_of, severity
from nachweis.rulebook.plain import plain_value
from nachweis.rulebook.rule import Rule

Items = tuple[tuple[str, str], ...]  # an item for each of some lists


class Section(NamedTuple):
    items: Items
    topic: str | None
    steps: list[Step]

    @property
    def frame(self) -> Frame:
        return self.steps[0].frame


def _is_calculated(step: Step) -> bool:
    return step.rule.kind == "check" and step.status != "not_applicable" and not step.is_silent


class Sections:
    """What no item changes comes first. Each item then shows each check where it is worst."""

    def __init__(self, result: Result, topic_of: Callable[[Rule], str | None]) -> None:
        request = self._request = result.request
        self._subcases = result.subcases
        self._set_by = {name: request.set_by(name) for name in request.overriding}
        self._shown: dict[Hashable, Step] = {}
        self._repeated: dict[Items, list[Step]] = {}
        found: dict[Items, list[Step]] = {}
        for name in (name for name, step in result.steps.items() if _is_calculated(step)):
            for items, step in self._worst_of_each_item(name).items():
                found.setdefault(items, []).append(step)
        self._sections: dict[Items, list[Section]] = {}
        for items in sorted(found, key=self._order):
            groups: dict[str | None, list[Step]] = {
                topic: [] for topic in (None, *request.edition.header.topics)
            }
            for step in found[items]:
                if (first := self._shown.setdefault(self._content(step), step)) is step:
                    groups[None if step.rule.scope else topic_of(step.rule)].append(step)
                else:
                    self._repeated.setdefault(items, []).append(first)
            self._sections[items] = [Section(items, t, own) for t, own in groups.items() if own]

    def by_items(self) -> Iterable[tuple[Items, list[Section], list[Step]]]:
        """With the earlier steps that hold for these items too."""
        return ((at, own, self._repeated.get(at, [])) for at, own in self._sections.items())

    def shown_for(self, step: Step) -> Step:
        return self._shown.get(self._content(step), step)

    def _order(self, items: Items) -> list[int]:
        own, lists = dict(items), self._request.overriding.items()
        return [
            next((n for n, item in enumerate(listed) if item.name == own.get(name)), -1)
            for name, listed in lists
        ]

    def _inputs_read(self, step: Step) -> frozenset[tuple[str, str]]:
        """Of those that items set, each with its value."""
        names, edition = set[str]().union(*self._set_by.values()), self._request.edition
        return frozenset(
            (used.rule.name, repr(plain_value(used.column, used.rule, edition)))
            for used in (steps_below([step]) if names else ())
            if used.rule.name in names and used.frame.edition is edition
            if used.origin != "rebound" and not used.is_field
        )

    def _content(self, step: Step) -> Hashable:
        """Equal for two steps of a check that would print alike."""
        return step.rule, outcome_of(step), self._inputs_read(step)

    def _worst_of_each_item(self, name: str) -> dict[Items, Step]:
        steps = [(subcase.only_in, subcase.steps[name]) for subcase in self._subcases]
        read = {key for _, step in steps for key, _ in self._inputs_read(step)}
        reach = self._request.edition.outside_reach[name]
        lists = deciding_lists(
            [(items, self._content(step)) for items, step in steps],
            [n for n, keys in self._set_by.items() if not read.isdisjoint(keys)],
            [n for n, keys in self._set_by.items() if not reach.isdisjoint(keys)],
        )
        steps = [(items, step) for items, step in steps if _is_calculated(step)]
        groups: dict[Items, list[tuple[Items, Step]]] = {}
        for items, step in steps:
            for item in [projected(items, [key]) for key in lists] or [()]:
                groups.setdefault(item, []).append((projected(items, lists), step))
        return dict(max(own, key=lambda pair: severity(pair[1])) for own in groups.values())
