"""Turns rules into nodes. A scope is to the graph what a frame is to the traced evaluator."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from nachweis.evaluation.groups import labels_of
from nachweis.evaluation.untraced import operations
from nachweis.evaluation.untraced.formulas import FormulaPlanner, Planned
from nachweis.evaluation.untraced.graph import NOTHING, Graph, Node, Unplannable
from nachweis.evaluation.untraced.lists import combined, interpolated, item_count
from nachweis.evaluation.untraced.operations import as_values
from nachweis.expressions.column import Choices, Column, Items, StandIn
from nachweis.expressions.functions import CONSTANTS
from nachweis.expressions.syntax import Expression
from nachweis.expressions.types import Simple
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.labels import label_field
from nachweis.rulebook.rule import Cases, Reuse, Rule, Table

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame

Given = tuple[Node, Node]  # the value, and whether there is one


def choices_of(rule: Rule) -> Choices | None:
    return rule.type if isinstance(rule.type, Choices) else None


class Scope:
    def __init__(
        self,
        graph: Graph,
        edition: Edition,
        parent: "Scope | None" = None,
        *,
        bound: Mapping[str, Node] | None = None,
        given: Mapping[str, Given] | None = None,
    ) -> None:
        self.graph, self.edition, self._parent = graph, edition, parent
        self._bound, self._given = bound or {}, given or {}
        self._values = {n: Planned(v, choices_of(edition.rules[n])) for n, v in self._bound.items()}
        self._changed = {*self._bound, *self._given}
        self.fixed: frozenset[str] = frozenset(self._bound)
        self.depth, self.rows = 0, graph.constant(1)  # of lists; rows times their items
        if parent:
            self.fixed, self.depth, self.rows = self.fixed | parent.fixed, parent.depth, parent.rows

    def child(
        self, *, bound: Mapping[str, Node] | None = None, given: Mapping[str, Given] | None = None
    ) -> "Scope":
        return Scope(self.graph, self.edition, self, bound=bound, given=given)

    def value(self, name: str) -> Planned:
        if (planned := self._values.get(name)) is None:
            if name not in self.edition.rules:
                return Planned(self.graph.constant(CONSTANTS[name][0].value))
            home = self._home(name)
            planned = home.value(name) if home is not self else self._own(self.edition.rules[name])
            self._values[name] = planned
        return planned

    def _home(self, name: str) -> "Scope":
        parent = self._parent
        if parent is None or name in self._changed:
            return self
        is_same = name in parent.fixed or self._changed.isdisjoint(self.edition.outside_reach[name])
        return parent._home(name) if is_same else self

    def given(self, name: str) -> Given | None:
        if name in self._given or self._parent is None:
            return self._given.get(name)
        return self._parent.given(name)

    def is_given(self, name: str) -> Node:
        if name in self._bound:  # it may be missing, and then is not given
            return self.graph.apply(operations.is_at_most, *[self._bound[name]] * 2)
        if name in self._given:
            return self._given[name][1]
        return self._parent.is_given(name) if self._parent else self.graph.constant(0)

    def items(self, name: str) -> Items | Node:
        """Those of an input, or the count of a sequence."""
        if (home := self._home(name)) is not self:
            return home.items(name)
        rule = self.edition.rules[name]
        if rule.kind != "sequence" or name in self._bound or self.given(name):
            raise Unplannable
        return self.graph.apply(item_count, self.body(rule))

    def _own(self, rule: Rule) -> Planned:
        graph, choices = self.graph, choices_of(rule)
        graph.count_rule()
        if rule.is_verification or rule.type is Simple.LIST:
            raise Unplannable
        if given := self.given(rule.name):
            node = graph.choose(
                given[1], lambda: given[0], partial(self.made, rule), keeps_mark=True
            )
            return Planned(node, choices)
        if rule.applies is None:
            return Planned(self.made(rule), choices)
        applies = FormulaPlanner(graph, self).node(rule.applies.tree)
        nothing = graph.constant(NOTHING)
        node = graph.choose(applies, partial(self.made, rule), lambda: nothing, keeps_mark=True)
        return Planned(node, choices, applies)

    def made(self, rule: Rule) -> Node:
        graph = self.graph
        if rule.provided or rule.best:
            raise Unplannable
        if rule.default:
            return graph.constant(as_values(rule.default))
        if rule.body is None:
            return graph.constant(NOTHING)
        node = self._reused(rule, rule.reuse) if rule.reuse else self.body(rule)
        return self._possible(rule, node) if rule.kind == "input" else node

    def _possible(self, rule: Rule, node: Node) -> Node:
        if not (rule.integer or any(bound is not None for bound in rule.bounds)):
            return node
        checked = self.graph.apply(operations.Possible(rule), node)
        return self.graph.marked(checked, node.cancels)

    def body(self, rule: Rule) -> Node:
        body, planner = rule.body, FormulaPlanner(self.graph, self)
        if isinstance(body, Expression):
            return planner.node(body.tree, choices_of(rule))
        if isinstance(body, Table):
            keys = [planner.leaf(axis.key.tree) for axis in body.axes]
            look_up = operations.LookUp(rule, tuple(key.choices for key in keys))
            return self.graph.apply(look_up, *(key.node for key in keys))
        assert body is not None
        return self._cases(rule, body, planner)

    def _cases(self, rule: Rule, cases: Cases, planner: FormulaPlanner) -> Node:
        graph, nothing = self.graph, self.graph.constant(NOTHING)
        tests = [planner.node(case.when.tree) for case in cases if case.when]
        if len(tests) == 2 and any(
            graph.has_applied(operations.negation, *pair) for pair in (tests, tests[::-1])
        ):
            tests.pop()  # the second case is as good as `otherwise`

        def outcome(index: int) -> Node:
            then = cases[index].then if index < len(cases) else None
            if isinstance(then, Expression):
                return planner.node(then.tree, choices_of(rule))
            return nothing

        def from_case(index: int) -> Node:
            if index == len(tests):
                return outcome(index)
            return graph.choose(
                tests[index], partial(outcome, index), partial(from_case, index + 1)
            )

        if len(tests) <= 1:
            return graph.marked(from_case(0), False)
        is_clear = graph.apply(operations.at_most_one, *tests)
        return graph.choose(is_clear, partial(from_case, 0), lambda: nothing)

    def _reused(self, rule: Rule, reuse: Reuse) -> Node:
        graph, edition = self.graph, self.edition.body_edition(rule)
        planner, bound = FormulaPlanner(graph, self), {}
        for name, expression in reuse.bindings.items():
            if (target := edition.rules[name]).type is Simple.LIST:
                raise Unplannable
            bound[name] = self._possible(target, planner.node(expression.tree, choices_of(target)))
        if reuse.document:
            scope = Scope(graph, edition, bound=bound)
            scope.depth, scope.rows = self.depth, self.rows
            return scope.body(rule)
        scope = self.child(bound=bound) if bound else self
        if reuse.over and reuse.interpolate:
            at = planner.node(reuse.interpolate.at.tree)
            return interpolated(scope, rule, self.items(reuse.over), reuse.interpolate.along, at)
        if reuse.over:
            return graph.marked(combined(scope, rule, self.items(reuse.over), reuse), False)
        if not reuse.solve:
            return scope.body(rule)
        name, ends = reuse.solve.unknown, (reuse.solve.lower, reuse.solve.upper)
        unknown = graph.variable(rule)
        lower, upper = (FormulaPlanner(graph, scope).node(end.tree) for end in ends)
        return graph.root(unknown, scope.residual(rule, name, unknown), lower, upper)

    def residual(self, rule: Rule, name: str, unknown: Node) -> Node:
        return self.child(bound={name: unknown}).body(rule)


class FrameScope(Scope):
    """All that no planned rebinding changes comes from a traced frame."""

    def __init__(self, graph: Graph, frame: "Frame") -> None:
        super().__init__(graph, frame.edition)
        self._frame, self.fixed, self.rows = frame, frame.fixed, graph.constant(frame.rows)

    def _own(self, rule: Rule) -> Planned:
        step = self._frame.step(rule.name)
        column, applies = step.column, None
        if column.gaps and (lapsed := column.rows_with("not_applicable")).any():
            unsettled = column.rows_with("missing") | column.rows_with("undefined")
            applies = self.graph.constant(np.where(unsettled, NOTHING, ~lapsed))
        if isinstance(column.domain, Items):
            raise Unplannable
        node = self.graph.marked(self.graph.constant(as_values(column)), step.may_cancel)
        return Planned(node, column.domain, applies)

    def given(self, name: str) -> Given | None:
        if (column := self._frame.given(name)) is None:
            return None
        if isinstance(column, StandIn) or isinstance(column.domain, Items):
            raise Unplannable
        present = Column(~column.rows_with("missing"))
        return self.graph.constant(as_values(column)), self.graph.constant(as_values(present))

    def is_given(self, name: str) -> Node:
        return self.graph.constant(as_values(self._frame.is_given(name)))

    def items(self, name: str) -> Items | Node:
        column = self._frame.step(name).column
        assert isinstance(column.domain, Items)
        if self.edition.rules[name].kind == "sequence" and self._frame.given(name) is None:
            return self.graph.constant(as_values(column))
        label = label_field(self.edition.rules[name], self.edition.rules)
        if column.gaps or column.domain.sets > 1 or len(labels_of(column.domain, label)) > 1:
            raise Unplannable
        return column.domain
