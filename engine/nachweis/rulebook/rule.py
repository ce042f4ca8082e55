"""One rule, as read from its file."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import numpy as np

from nachweis.errors import Place
from nachweis.expressions.column import (
    EVERY_ROW,
    Array,
    Choices,
    Column,
    Gap,
    Items,
    codes_in,
    unboxed,
)
from nachweis.expressions.syntax import Expression, parse
from nachweis.expressions.types import Simple, ValueType
from nachweis.files.tree import Map
from nachweis.rulebook.beam import BeamRule
from nachweis.rulebook.figure import Figure
from nachweis.rulebook.usual import Usual
from nachweis.text import Text
from nachweis.units.registry import ONE, Unit

Kind = Literal[
    "input",
    "formula",
    "condition",
    "cases",
    "table",
    "sequence",
    "groups",
    "check",
    "duty",
    "figure",
]
KINDS: tuple[Kind, ...] = get_args(Kind)


class Case(NamedTuple):
    when: Expression | None  # None: otherwise
    then: Expression | Text  # a Text says why there is no value


class Cases(tuple[Case, ...]):
    pass


class Axis(NamedTuple):
    key: Expression
    match: Literal["exact", "up_to", "from", "linear"]
    headings: tuple[str, ...]
    numbers: Array | None  # the headings in base units, where the key is a number
    unit: Unit | None = None  # of a bare heading


class Table(NamedTuple):
    axes: tuple[Axis, ...]
    cells: Array  # NaN where the printed table has no entry


class Solve(NamedTuple):
    unknown: str
    lower: Expression
    upper: Expression


class Interpolate(NamedTuple):
    along: str  # the field that gives each item's position
    at: Expression


class Window(NamedTuple):
    """The stretch of a list whose items count."""

    along: str
    start: Expression | None
    is_start_strict: bool  # an item exactly there does not count
    end: Expression | None
    is_end_strict: bool
    otherwise: Expression | None  # the value where no item counts

    def __str__(self) -> str:
        start = f"{self.start.text} {'<' if self.is_start_strict else '<='} " if self.start else ""
        end = f" {'<' if self.is_end_strict else '<='} {self.end.text}" if self.end else ""
        return start + self.along + end


class Reuse(NamedTuple):
    """Runs the body with some names rebound: by hand, per list item, or in a root search."""

    document: str | None
    bindings: dict[str, Expression]
    over: str | None
    combine: str | None
    solve: Solve | None
    interpolate: Interpolate | None = None
    within: Window | None = None

    @property
    def along(self) -> str | None:
        return (self.interpolate or self.within or (None,))[0]

    @property
    def signature(self) -> tuple[str | None, ...]:
        """Equal for two that rebind alike."""
        return self.document, *(f"{name}={value.text}" for name, value in self.bindings.items())

    def places(self) -> list[Expression]:
        """The positions on the list that it asks for."""
        if self.interpolate:
            return [self.interpolate.at]
        return [end for end in (self.within.start, self.within.end) if end] if self.within else []


class Across(NamedTuple):
    """What a rule is where a list has several groups, such as load arrangements."""

    groups: str
    worst: str | None  # how they combine while none is chosen; None: it ignores the chosen one


class Best(NamedTuple):
    """A free choice that the evaluator makes where the case does not."""

    lower: Expression
    upper: Expression
    step: Expression
    checks: tuple[str, ...]
    least: Expression | None  # among the values that pass, this counts before the utilisation

    def expressions(self) -> list[Expression]:
        return [part for part in (self.lower, self.upper, self.step, self.least) if part]


class Bounds(NamedTuple):
    """What is physically possible, in base units. Limits of an approval are checks instead."""

    above: float | None = None
    min: float | None = None
    max: float | None = None


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    kind: Kind
    title: Text
    clauses: tuple[str, ...]
    place: Place
    type: ValueType
    entry: Map  # as its file has it
    edition: str = ""  # the one that it is part of, even if its file is in a base edition
    unit: Unit = ONE
    description: Text | None = None
    body: Expression | Cases | Table | None = None
    applies: Expression | None = None
    reuse: Reuse | None = None
    empirical: bool = False
    basis: str = "printed"
    reason: Text | None = None
    source: str | None = None
    across: Across | None = None
    label: str | None = None  # the field that chooses the group of which this rule speaks
    groups_of: str | None = None
    cautious: Text | None = None  # why a check is open that fails only while this condition holds
    # checks and duties
    topics: tuple[str, ...] = ()  # it runs with any of them, and belongs to the first
    scope: bool = False
    detailing: bool = False
    duty: Text | None = None
    reference: str | None = None
    by_name: bool = False  # a duty that its topic does not confirm
    consistency: bool = False
    about: tuple[str, ...] = ()
    remedy: Text | None = None
    figure: Figure | None = None
    # inputs
    integer: bool = False
    bounds: Bounds = field(default_factory=Bounds)
    default: Column | None = None
    provided: Expression | None = None  # elsewhere the input has no default
    offered: Expression | None = None  # where forms show it, though nothing asks for it
    best: Best | None = None
    beam: BeamRule | None = None
    derived: bool = False  # its body is no mere default: a typed value is held against it
    derivable: Expression | None = None
    free: bool = False  # a choice that neither follows from other inputs nor is bound by them
    usual: Usual | None = None
    action: Literal["magnitude", "signed", "relieving"] | None = None
    choice_titles: dict[str, Text] = field(default_factory=dict)
    fields: tuple[str, ...] = ()
    min_items: int = 1
    numbered_by: str | None = None
    overrides: tuple[str, ...] = ()  # the inputs that an item of this list may replace
    counts_if: Expression | None = None  # no name of its own: it may read the list itself
    is_automatic: bool = False  # it stands in no file

    @property
    def clause(self) -> str:
        return self.clauses[0]

    @property
    def topic(self) -> str | None:
        return self.topics[0] if self.topics else None

    @property
    def over(self) -> str | None:
        return self.reuse.over if self.reuse else None

    @property
    def is_required_input(self) -> bool:
        return self.kind == "input" and not (self.default or self.body or self.best or self.beam)

    @property
    def item_names(self) -> tuple[str, ...]:
        """Of a list: all that an item gives."""
        computed = [self.numbered_by, *(self.beam.outputs if self.beam else ())]
        return tuple(dict.fromkeys([*self.fields, *filter(None, computed)]))

    @cached_property
    def of_all_groups(self) -> "Rule":
        """Stands in for a rule with `across`, and has that rule's name as its formula."""
        assert self.across
        groups, worst = self.across
        return replace(
            self,
            kind="formula" if self.kind in ("cases", "table") else self.kind,
            body=parse(self.name, self.place),
            applies=self.applies if worst else None,
            reuse=Reuse(None, {}, groups if worst else None, worst, None),
            empirical=False,
        )

    @property
    def is_verification(self) -> bool:
        return self.kind in ("check", "duty")

    def outer_expressions(self) -> Iterator[Expression]:
        """Those that run before any name is rebound."""
        if self.applies:
            yield self.applies
        if self.derivable:
            yield self.derivable
        if self.provided:
            yield self.provided
        if self.reuse:
            yield from self.reuse.bindings.values()
            yield from self.reuse.places()
        if self.reuse and self.reuse.within and self.reuse.within.otherwise:
            yield self.reuse.within.otherwise

    def inner_expressions(self) -> Iterator[Expression]:
        if self.reuse and self.reuse.solve:
            yield from (self.reuse.solve.lower, self.reuse.solve.upper)
        if isinstance(self.body, Expression):
            yield self.body
        elif isinstance(self.body, Table):
            yield from (axis.key for axis in self.body.axes)
        elif self.body:
            yield from (part for case in self.body for part in case if isinstance(part, Expression))

    def own_names(self) -> list[str]:
        """The names of its own document that this rule reads. A best value rests on the case."""
        if self.best:
            return []
        expressions = list(self.outer_expressions())
        if not (self.reuse and self.reuse.document):
            expressions += self.inner_expressions()
        over = [self.over] if self.over else self.figure.names() if self.figure else []
        if self.reuse and self.reuse.along:
            over.append(self.reuse.along)
        over += filter(None, (self.label, self.groups_of, self.across and self.across.groups))
        over += self.beam.names() if self.beam else []
        return over + [name for expression in expressions for name in expression.names]

    def coerced(self, column: Column) -> Column:
        """A choice, numbered as this rule numbers its choices."""
        if (
            column.domain is None
            or not isinstance(self.type, Choices)
            or column.domain == self.type
        ):
            return column
        return unboxed(Column(codes_in(column, self.type.labels), column.gaps, self.type))

    def without_value(self, gap: Gap) -> Column:
        """A column of this rule's type that has the gap in every row."""
        gaps, zero = {gap: EVERY_ROW}, np.array([0])
        if isinstance(self.type, Choices):
            return Column(zero, gaps, self.type)
        if self.type is Simple.LABEL:
            return Column(zero, gaps, Choices(("",)))
        if self.type is Simple.LIST:
            return Column(zero, gaps, Items(0, {}))
        return Column(np.array([False if self.type is Simple.BOOLEAN else 1.0]), gaps)
