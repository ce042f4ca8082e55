"""A derived input that an item types reaches every subcase, through the rules over its list."""

from collections.abc import Iterable, Mapping

import numpy as np

from nachweis.evaluation.frame import Frame
from nachweis.evaluation.items import frame_of_items
from nachweis.evaluation.step import Step
from nachweis.expressions.column import Column, Items, StandIn
from nachweis.rulebook.edition import Edition


class TypedValues:
    """Those of the derived inputs. Where a subcase types none, the first item's stands for all."""

    def __init__(self, given: Mapping[str, Column], edition: Edition) -> None:
        rules, self._given = edition.rules, given
        self.columns = {name: column for name, column in given.items() if rules[name].derived}
        self._lists = {
            name: column.domain
            for name, column in given.items()
            if rules[name].overrides and isinstance(column.domain, Items)
        }
        self._of_items: dict[str, tuple[str, int]] = {}
        for name, items in self._lists.items():
            for key, field in items.fields.items():
                if rules[key].derived and key not in given:
                    first = np.argmin(field.rows_with(), keepdims=True)
                    self.columns[key], self._of_items[key] = field.take(first), (name, first[0])

    def label(self, name: str) -> str:
        list_name, index = self._of_items.get(name, ("", 0))
        return f"{list_name}[{index + 1}].{name}" if list_name else name

    def giving_way(self, names: tuple[str, ...]) -> dict[str, Column]:
        """The inputs with which these are derived, in the items too."""
        found: dict[str, Column] = {n: StandIn(self._given[n]) for n in names if n in self._given}
        for name, items in self._lists.items():
            if not items.fields.keys().isdisjoint(names):
                fields = {n: StandIn(c) if n in names else c for n, c in items.fields.items()}
                found[name] = Column(self._given[name].data, domain=items._replace(fields=fields))
        return found

    def derived(self, names: Iterable[str], frame: Frame) -> dict[str, Step]:
        """Each where it was typed. The frame has the inputs of `giving_way`."""
        steps: dict[str, Step] = {}
        for name in names:
            home = frame
            if name in self._of_items:
                list_name, index = self._of_items[name]
                items = frame.evaluate([list_name])[list_name].column.domain
                assert isinstance(items, Items)
                home = frame_of_items(frame, items, np.full((frame.rows, 1), index))
            steps |= home.evaluate([name])
        return steps
