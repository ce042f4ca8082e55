"""The evaluator. A frame gives each name of an edition its value, on demand and once.

Rebinding opens a child frame. The child computes anew only what depends on a rebound name, and
takes everything else from its parent.
"""

from collections.abc import Hashable, Iterable, Mapping
from math import inf

import numpy as np

from nachweis import limits
from nachweis.evaluation.bodies import evaluate_rule
from nachweis.evaluation.step import Step, TooLarge, past_limit
from nachweis.expressions.column import FALSE, Array, Column, Gap, strict_arithmetic, unboxed
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule


class Run:
    """What the frames of one evaluation share."""

    def __init__(self, edition: Edition, confirmed: frozenset[str]) -> None:
        self.edition = edition
        self.confirmed = confirmed
        self.steps = 0
        self.roots: dict[Hashable, Column] = {}  # of each search, by `Frame.state_of`
        self.choosing: set[Rule] = set()  # the inputs whose best value is being sought
        self.cells = 0  # about how many numbers its steps hold
        self.most_cells = inf

    def reserve(self, cells: int) -> None:
        self.cells += cells
        if self.cells > self.most_cells:
            raise TooLarge

    def count_step(self, rule: Rule, weight: int = 1) -> None:
        self.steps += weight
        if self.steps > limits.STEPS_PER_RUN:
            raise past_limit(rule, f"{limits.STEPS_PER_RUN} steps")


class Frame:
    def __init__(
        self,
        run: Run,
        edition: Edition,
        rows: int,
        *,
        given: Mapping[str, Column] | None = None,
        bound: Mapping[str, Step] | None = None,
        parent: "Frame | None" = None,
        owners: Array | None = None,
    ) -> None:
        self.run = run
        self.edition = edition
        self.rows = rows
        self._given = given or {}
        self.steps = dict(bound or {})
        self._bound = bound or {}
        self._parent = parent
        self._opened: list[Frame] = []
        self.shared: dict[Hashable, Frame] = {}  # children of several rules, by what they bind
        self._owners = owners  # the parent's row for each row; None if the rows are the same
        # Where it is false, only outcomes matter, and not the steps behind them.
        self.is_shown: bool = parent.is_shown if parent else True
        self.fixed: frozenset[str] = frozenset(self.steps)
        if parent:
            self._changed = self.fixed.union(self._given)
            self.fixed |= parent.fixed

    def child(
        self,
        *,
        given: Mapping[str, Column] | None = None,
        bound: Mapping[str, Step] | None = None,
        owners: Array | None = None,
    ) -> "Frame":
        rows = self.rows if owners is None else len(owners)
        frame = Frame(
            self.run, self.edition, rows, given=given, bound=bound, parent=self, owners=owners
        )
        self._opened.append(frame)
        return frame

    def of_cases(self, given: Mapping[str, Column], owners: Array | None = None) -> "Frame":
        """A child whose rows are other cases, each of which makes its own free choices."""
        rules = self.edition.rules
        unchosen = (n for n in self.edition.chosen_inputs if n not in given and not self.given(n))
        blank = {name: rules[name].without_value(Gap("missing", name)) for name in unchosen}
        return self.child(given={**blank, **given}, owners=owners)

    def rebound_since(self, outer: "Frame") -> list[tuple["Frame", list[Step]]]:
        """The frames from below `outer` down to this one, each with the names that it rebinds."""
        if self is outer:
            return []
        above = self._parent.rebound_since(outer) if self._parent else []
        return [*above, (self, list(self._bound.values()))]

    @property
    def is_nested(self) -> bool:
        return self._parent is not None

    def has_evaluated(self, name: str) -> bool:
        return name in self.steps

    def release(self) -> None:
        """Steps and frames refer to each other, so their columns would wait for the collector."""
        self.steps.clear()
        self.shared.clear()
        while self._opened:
            self._opened.pop().release()
        self._given, self._bound, self._owners = {}, {}, None

    def cited(self, edition: Edition, bound: Mapping[str, Step]) -> "Frame":
        frame = Frame(self.run, edition, self.rows, bound=bound)
        frame.is_shown = self.is_shown
        self._opened.append(frame)
        return frame

    def evaluate(self, names: Iterable[str]) -> dict[str, Step]:
        steps = {}
        with strict_arithmetic():
            for name in names:
                try:
                    steps[name] = self.step(name)
                except RecursionError:
                    raise past_limit(self.edition.rules[name], "nested rules") from None
        return steps

    # CPython maps and unmaps its stack in pieces of 16 kB, thousands of times in a deep check. For
    # a frame this large it takes one piece of 256 kB, half of which is left for the calls below.
    evaluate.__code__ = evaluate.__code__.replace(co_stacksize=16_400)

    def step(self, name: str) -> Step:
        if name in self.steps:
            return self.steps[name]
        parent = self._parent
        if parent is None or name in self._given:
            step = evaluate_rule(self.edition.rules[name], self, self._given.get(name))
        elif name in parent.fixed or self._changed.isdisjoint(self.edition.outside_reach[name]):
            step = self._inherited(parent.step(name))
        else:
            step = evaluate_rule(self.edition.rules[name], self, self.given(name))
        if step.column.value is None and (step.frame is self or self._owners is not None):
            self.run.reserve(len(step.column.data))
        self.steps[name] = step
        return step

    def given(self, name: str) -> Column | None:
        if name in self._given or self._parent is None:
            return self._given.get(name)
        column = self._parent.given(name)
        return column if column is None or self._owners is None else column.take(self._owners)

    def is_given(self, name: str) -> Column:
        column = self._bound[name].column if name in self._bound else self._given.get(name)
        if column is not None:
            return unboxed(Column(~column.rows_with("missing")))
        if self._parent is None:
            return FALSE
        answer = self._parent.is_given(name)
        return answer if self._owners is None else answer.take(self._owners)

    def home_of(self, names: frozenset[str]) -> tuple["Frame", Array]:
        """The outermost frame in which these names are the same, and its row for each row here."""
        frame, owners = self, np.arange(self.rows)
        while frame._parent and frame._changed.isdisjoint(names):
            owners = owners if frame._owners is None else frame._owners[owners]
            frame = frame._parent
        return frame, owners

    def state_of(self, names: frozenset[str]) -> Hashable | None:
        """Equal for two frames that give these names the same single values; None if not single."""
        state: dict[str, object] = {}
        frame: Frame | None = self
        while frame:
            changed = frame._changed if frame._parent else frame.fixed
            for name in (changed & names).difference(state):
                column = frame._bound[name].column if name in frame._bound else frame._given[name]
                if column.value is None:
                    return None
                state[name] = column.value
            frame = frame._parent
        return frozenset(state.items())

    def is_field(self, name: str) -> bool:
        """Whether a list item gives this name here, so that the case's value does not count."""
        return self._parent is not None and (name in self._given or self._parent.is_field(name))

    def _inherited(self, step: Step) -> Step:
        return step if self._owners is None else step.spread(self._owners)


class Lease:
    """Releases a frame as soon as its last holder is gone, without waiting for the collector."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame

    def __del__(self) -> None:
        self.frame.release()


def root_frame(
    edition: Edition,
    given: Mapping[str, Column],
    confirmed: frozenset[str] = frozenset(),
) -> Frame:
    return Frame(Run(edition, confirmed), edition, 1, given=given)
