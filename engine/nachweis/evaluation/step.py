"""One rule evaluated in one frame, with all that is needed to explain it afterwards."""

import ast
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Literal

from nachweis.errors import Problem, RuleError
from nachweis.expressions.column import GAP_STATUSES, Array, Column, Gap
from nachweis.expressions.functions import CONSTANTS
from nachweis.expressions.interpreter import THREAD, Record
from nachweis.expressions.syntax import Expression
from nachweis.rulebook.rule import Rule
from nachweis.text import as_text
from nachweis.units.registry import Dimension

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame

Origin = Literal["computed", "given", "default", "pinned", "rebound"]


class TooLarge(Exception):
    """These rows need more memory than their run allows."""


class RowByRow(TooLarge):
    """These rows differ in something that they must share, such as the length of a beam."""


class Step:
    __slots__ = (
        "as_computed",
        "column",
        "conditions",
        "frame",
        "inner",
        "origin",
        "picked",
        "ratios",
        "record",
        "rule",
        "spread_from",
        "uses",
        "via",
    )
    column: Column

    def __init__(self, rule: Rule, frame: "Frame", origin: Origin = "computed") -> None:
        self.rule = rule
        self.frame = frame
        self.origin = origin
        self.uses: dict[str, Step] = {}
        self.record: Record = {}
        self.conditions: list[Column] = []  # of the rule's cases
        self.inner: Step | None = None  # the body, where it ran with names rebound
        self.picked: Array | None = None  # within a stretch, each row's deciding item, or -1
        self.ratios: Array | None = None  # the utilisation, once it has been asked for
        self.via: Expression | None = None  # what a rebound name stands for
        self.spread_from: tuple[Step, Array] | None = None
        self.as_computed: Step | None = None  # of a check whose outcome does not count as such

    def run(self, expression: Expression) -> Column:
        if type(tree := expression.tree) is ast.Name:  # a bare name that does not apply stays so
            return self.read(tree.id)
        return THREAD.interpreter.evaluate(expression, self)

    def read(self, name: str) -> Column:
        step = self.uses.get(name)
        if step is None:
            frame = self.frame
            if name not in frame.edition.rules:
                return CONSTANTS[name][0]
            step = self.uses[name] = frame.steps.get(name) or frame.step(name)
        return step.column

    def is_given(self, name: str) -> Column:
        return self.frame.is_given(name)

    def size_of_terms(self, name: str) -> Column | None:
        return self.uses[name]._size() if name in self.uses else None

    def _size(self) -> Column | None:
        if self.spread_from:
            size = self.spread_from[0]._size()
            return size and size.take(self.spread_from[1])
        rule, reuse = self.rule, self.rule.reuse
        formula = self.via or (rule.body if self.origin in ("computed", "default") else None)
        if not isinstance(formula, Expression) or not isinstance(rule.type, Dimension):
            return None
        if self.via or not reuse:
            has_run = all(name in self.uses or name in CONSTANTS for name in formula.certain_names)
            return THREAD.interpreter.size_of_terms(formula, self) if has_run else None
        if self.inner and not (reuse.over or reuse.solve):
            return THREAD.interpreter.size_of_terms(formula, self.inner)
        return None

    @property
    def may_cancel(self) -> bool:
        """Whether a comparison with 0 may look at the terms behind the value."""
        formula = self.via or (self.rule.body if self.origin in ("computed", "default") else None)
        return isinstance(formula, Expression) and not self.rule.over

    def overruled(self, column: Column) -> "Step":
        """The same step with another outcome."""
        step = Step(self.rule, self.frame, self.origin)
        step.uses, step.record, step.conditions = self.uses, self.record, self.conditions
        step.inner, step.spread_from, step.column = self.inner, self.spread_from, column
        step.as_computed = self.as_computed or self
        return step

    def spread(self, owners: Array) -> "Step":
        """The same step, for a frame in which each row belongs to one of this step's rows."""
        if len(self.column.data) == 1 and self.frame.rows == 1:
            return self
        step = Step(self.rule, self.frame, self.origin)
        step.uses, step.record, step.conditions = self.uses, self.record, self.conditions
        step.inner, step.via, step.column = self.inner, self.via, self.column.take(owners)
        step.spread_from, step.picked = (self, owners), self.picked
        step.as_computed = self.as_computed and self.as_computed.spread(owners)
        return step

    @property
    def is_field(self) -> bool:
        return self.frame.is_field(self.rule.name)

    @property
    def is_silent(self) -> bool:
        """Of a single case: a consistency rule that has nothing to say."""
        return self.rule.consistency and self.status != "open"

    @property
    def status(self) -> str:
        """Of a single case: that of a check for a check or duty, else that of a value."""
        status = status_of(self.column.gaps)
        if not self.rule.is_verification or status == "not_applicable":
            return status
        return "open" if status != "ok" else "pass" if self.column.data[0] else "fail"


def status_of(gaps: Iterable[Gap]) -> str:
    present = {gap.status for gap in gaps}
    return next((s for s in GAP_STATUSES if s in present), "ok")


def behind(step: Step) -> Step:
    """A name passed on under its own name is no step of its own."""
    while step.via and step.via.text == step.rule.name and step.rule.name in step.uses:
        step = step.uses[step.rule.name]
    return step


def steps_below(roots: Iterable[Step]) -> Iterator[Step]:
    """The roots and every step that they read, each once, in reading order."""
    seen: set[Step] = set()
    pending = list(roots)[::-1]
    while pending:
        step = pending.pop()
        if step not in seen:
            seen.add(step)
            yield step
            pending += [step.inner] if step.inner else []
            pending += reversed(step.uses.values())


def past_limit(rule: Rule, limit: str) -> RuleError:
    message = as_text(f"The evaluation passes the limit of {limit}.")
    return RuleError([Problem(message, rule.place, rule.name)])
