"""Static checks that every rule must pass before it may run: names, types and dimensions."""

import ast
from dataclasses import replace
from itertools import pairwise

import numpy as np

from nachweis.errors import Faults, Invalid
from nachweis.expressions.column import Choices
from nachweis.expressions.functions import CONSTANTS
from nachweis.expressions.syntax import Expression, name_asked_for, walk
from nachweis.expressions.types import Labels, Simple, TypeChecker, ValueType, common_type
from nachweis.rulebook.beam import BeamRule
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.figure import Series
from nachweis.rulebook.graph import reads_outside_lists
from nachweis.rulebook.header import PHASES
from nachweis.rulebook.labels import label_field
from nachweis.rulebook.overriding import overriding_faults
from nachweis.rulebook.rule import Axis, Best, Cases, Reuse, Rule, Table
from nachweis.text import one_of, quoted, spelling_hint
from nachweis.units.numbers import read_quantity
from nachweis.units.registry import Dimension, find_unit


def check_rules(edition: Edition, unreadable: set[str], faults: Faults) -> dict[str, Rule]:
    """Adds each fault. Returns the tables, with the numbers of their headings filled in.

    Names in `unreadable` have a fault already, and cause no further ones.
    """
    tables = {}
    for name, rule in edition.written_rules.items():
        with faults.at(rule.place, name):
            if table := _RuleChecker(edition, rule, unreadable, faults).check():
                tables[name] = replace(rule, body=table)
    return tables


def _fit(found: ValueType, wanted: ValueType, where: str) -> None:
    if isinstance(found, Choices) and isinstance(wanted, Choices):
        found = Labels(found.labels)  # each of its values must be one of those wanted
    common_type(found, wanted, where)


class _RuleChecker:
    def __init__(self, edition: Edition, rule: Rule, unreadable: set[str], faults: Faults) -> None:
        self._edition = edition
        self._inner = edition
        self._rule = rule
        self._unreadable = unreadable
        self._faults = faults

    def check(self) -> Table | None:
        rule = self._rule
        self._check_references()
        for message in overriding_faults(rule, self._edition, self._unreadable):
            self._fault(message)
        if rule.counts_if:
            self._expect(rule.counts_if, self._edition, Simple.BOOLEAN, "'counts_if'")
        if rule.applies:
            self._expect(rule.applies, self._edition, Simple.BOOLEAN, "'applies'")
        if rule.derivable:
            self._expect(rule.derivable, self._edition, Simple.BOOLEAN, "'derivable'")
        for key, condition in (("provided", rule.provided), ("offered", rule.offered)):
            if condition:
                self._expect(condition, self._edition, Simple.BOOLEAN, f"'{key}'")
        if rule.reuse:
            self._check_reuse(rule.reuse)
        if rule.best:
            self._check_best(rule.best)
        if rule.beam:
            self._check_beam(rule.beam)
        self._check_groups()
        for series in rule.figure.series if rule.figure else ():
            self._check_series(series)
        if isinstance(rule.body, Table):
            return rule.body._replace(axes=tuple(map(self._axis, rule.body.axes)))
        if isinstance(rule.body, Cases):
            for when, then in rule.body:
                if when:
                    self._expect(when, self._inner, Simple.BOOLEAN, "'when'")
                if isinstance(then, Expression):
                    self._expect_result(then)
        elif rule.body:
            self._expect_result(rule.body)
        return None

    def _fault(self, message: str) -> None:
        self._faults.add(message, self._rule.place, self._rule.name)

    def _check_references(self) -> None:
        rule, clauses, topics = self._rule, self._edition.clauses, self._edition.header.topics
        for ref in rule.clauses:
            if ref not in clauses:
                hint = spelling_hint(ref, clauses).en
                self._fault(f"The clause {quoted(ref)} is not listed in clauses.yaml.{hint}")
        for topic in rule.topics:
            if topic not in topics:
                self._fault(f"Unknown topic {quoted(topic)}.{one_of(topic, topics).en}")
        if rule.name in topics or rule.name in PHASES:
            self._fault("A rule cannot have the name of a topic or a phase.")
        for name in rule.about:
            if (named := self._named(name, self._edition)) and named.kind != "input":
                self._fault(f"'about' names inputs, and '{name}' is none.")
        for name in rule.item_names:
            field = self._named(name, self._edition)
            if field and (field.kind != "input" or field.type is Simple.LIST):
                self._fault(f"The field '{name}' must be an input, and no list.")
            elif field and field.derived:
                self._fault(f"The field '{name}' cannot be derived. Use a consistency rule.")
            elif field and rule.kind == "sequence" and (len(rule.fields) > 1 or not field.integer):
                self._fault("A sequence has one field, an integer, which numbers its items.")
            elif field and name == rule.numbered_by and (name in rule.fields or not field.integer):
                self._fault("'numbered_by' names an integer that is not among the 'fields'.")

    def _check_groups(self) -> None:
        rule, rules = self._rule, self._edition.rules
        if sum(rules[n].type is Simple.LABEL for n in rule.fields if n in rules) > 1:
            self._fault("A list has at most one label among its fields.")
        if rule.groups_of and self._named(rule.groups_of, self._edition) and not rule.fields:
            self._fault(f"'groups' needs a list with a label, and '{rule.groups_of}' is none.")
        groups = self._named(rule.across.groups, self._edition) if rule.across else None
        if groups and not groups.groups_of:
            self._fault(f"'{groups.name}' is no rule with the key 'groups'.")

    def _check_best(self, best: Best) -> None:
        name, edition = self._rule.name, self._edition
        for part in (best.lower, best.upper, best.step):
            self._expect(part, edition, self._rule.type, "'best'")
        if best.least:
            self._expect(best.least, edition, Simple.ANY_NUMBER, "'least'")
        for check in filter(None, (self._named(used, edition) for used in best.checks)):
            if check.kind != "check" or name not in edition.reach.get(check.name, [name]):
                self._fault(f"'for' names checks that read '{name}', and '{check.name}' is none.")

    def _check_beam(self, beam: BeamRule) -> None:
        edition, length, force = self._edition, find_unit("m").dimension, find_unit("kN").dimension
        kinds = {"moment": force.times(length, 1), "shear": force, "reaction": force}
        wanted = {beam.position: length}
        wanted |= {n: kinds[key] for line in beam.lines for key, n in line.fields.items()}
        wanted |= {n: kinds[key] for key, names in beam.envelope.items() for n in names}
        for mark in beam.marks:
            for end in (mark.start, mark.end):
                self._expect(end, edition, length, "the end of a mark")
            for condition in filter(None, (mark.applies, mark.above)):
                self._expect(condition, edition, Simple.BOOLEAN, "the condition of a mark")
        if spans := self._named(beam.spans, edition):
            if len(spans.fields) != 1:
                raise Invalid("'spans' needs a list with one field, the length.")
            wanted[spans.fields[0]] = length
        for load in beam.loads:
            wanted[load.size] = force if load.is_point else force.times(length, -1)
            wanted |= dict.fromkeys(load.places, length)
            items = self._named(load.over, edition) if load.over else None
            if items and not {load.size, *load.places} <= set(items.fields):
                self._fault(f"A load over '{items.name}' names fields of that list.")
        for name, dimension in wanted.items():
            if named := self._named(name, edition):
                common_type(named.type, dimension, f"'{name}'")
        for part in beam.expressions():
            self._expect(
                part, edition, length if part in beam.cantilevers else Dimension(), "'beam'"
            )
        if not label_field(self._rule, edition.rules):
            self._fault("A list with 'beam' needs a label among its fields, for the arrangements.")

    def _named(self, name: str, edition: Edition) -> Rule | None:
        if name not in edition.rules and name not in self._unreadable:
            self._fault(f"Unknown name {quoted(name)}.{spelling_hint(name, edition.rules).en}")
        return edition.rules.get(name)

    def _check_reuse(self, reuse: Reuse) -> None:
        if reuse.document and reuse.document not in self._edition.cited:
            hint = spelling_hint(reuse.document, self._edition.cited).en
            raise Invalid(f"{quoted(reuse.document)} is not under 'cites' in document.yaml.{hint}")
        self._inner = self._edition.body_edition(self._rule)
        for name, expression in reuse.bindings.items():
            if target := self._named(name, self._inner):
                self._check_binding(target, expression)
        if reuse.over and (items := self._named(reuse.over, self._edition)):
            self._check_over(items, reuse)
        if reuse.over and isinstance(self._rule.type, Choices):
            self._fault("Choices cannot be combined over a list.")
        if reuse.solve and (unknown := self._named(reuse.solve.unknown, self._edition)):
            common_type(unknown.type, Simple.ANY_NUMBER, "the unknown")
            common_type(self._rule.type, unknown.type, "the unit of the unknown")
            for end in (reuse.solve.lower, reuse.solve.upper):
                self._expect(end, self._inner, unknown.type, "'between'")

    def _check_binding(self, target: Rule, expression: Expression) -> None:
        self._expect(expression, self._edition, target.type, f"the value for '{target.name}'")
        reach, rules = self._inner.reach, self._inner.rules
        names = [name for inner in self._rule.inner_expressions() for name in inner.names]
        # A misspelt name below the body may be what cuts it off from the rebound one.
        below = (rules[n] for name in names for n in reach.get(name, ()))
        if (
            reach
            and not self._unreadable
            and not any(target.name in reach.get(n, ()) for n in names)
            and all(n in rules or n in CONSTANTS for rule in below for n in rule.own_names())
        ):
            self._fault(f"'{target.name}' is rebound, but the body does not depend on it.")
        source = self._edition.rules.get(expression.text)
        if source and source.fields and target.fields:
            if set(source.fields) != set(target.fields):
                raise Invalid(
                    f"The lists '{source.name}' and '{target.name}' differ in their fields."
                )
            for name in set(source.fields) & self._edition.rules.keys() & self._inner.rules.keys():
                _fit(self._edition.type_of(name), self._inner.type_of(name), f"the field '{name}'")

    def _check_over(self, items: Rule, reuse: Reuse) -> None:
        if items.type is not Simple.LIST:
            self._fault(f"'over' needs a list, and '{items.name}' is none.")
        for name in reuse.bindings.keys() & {items.name, *items.item_names}:
            self._fault(f"'over' binds '{name}' itself, so 'with' cannot.")
        if reuse.along:
            self._check_places(items, reuse.along, reuse.places(), bool(reuse.interpolate))
        if reuse.within and reuse.within.otherwise:
            self._expect(reuse.within.otherwise, self._edition, self._rule.type, "'otherwise'")
        applies = self._rule.applies
        for name in items.fields:
            if applies and reads_outside_lists(self._edition.rules, applies.names, name):
                self._fault(
                    f"'applies' is decided once for the whole list, so it cannot read the field "
                    f"'{name}'. To leave items out, give the rule per item its own 'applies'."
                )

    def _check_places(
        self, items: Rule, along: str, places: list[Expression], is_point: bool
    ) -> None:
        if items.kind != "input":
            self._fault("'interpolate' needs a list that is an input, and so does 'within'.")
        elif along not in items.fields:
            self._fault(f"'along' needs a field of '{items.name}'.{one_of(along, items.fields).en}")
        elif field := self._edition.rules.get(along):
            common_type(field.type, Simple.ANY_NUMBER, "'along'")
            for place in places:
                self._expect(place, self._edition, field.type, "'at'" if is_point else "'within'")

    def _check_series(self, series: Series) -> None:
        figure, edition = self._rule.figure, self._edition
        assert figure
        for x, y in series.points:
            self._expect(x, edition, figure.x.unit.dimension, "the x axis")
            self._expect(y, edition, figure.y.unit.dimension, "the y axis")
        if series.applies:
            self._expect(series.applies, edition, Simple.BOOLEAN, "'applies'")
        for name, expression in series.bindings.items():
            if target := self._named(name, edition):
                self._expect(expression, edition, target.type, f"the value for '{name}'")
        if series.sweep and self._named(series.sweep.name, edition):
            for end in (series.sweep.start, series.sweep.end):
                self._expect(end, edition, figure.x.unit.dimension, "'between'")
        if series.over and (items := self._named(series.over, edition)) and not items.fields:
            self._fault(f"'over' needs a list, and '{items.name}' is none.")

    def _type(
        self, expression: Expression, edition: Edition, empirical: bool = False
    ) -> ValueType | None:
        """None where a fault, reported here or before, leaves it unknown."""
        names = expression.names
        for name in names:
            if not (name in edition.rules or name in CONSTANTS or name in self._unreadable):
                hint = spelling_hint(name, [*edition.rules, *CONSTANTS]).en
                self._faults.add(f"Unknown name '{name}'.{hint}", expression.place, self._rule.name)
        if any(name not in edition.rules and name not in CONSTANTS for name in names):
            return None
        for name in filter(None, map(name_asked_for, walk(expression.tree))):
            if name not in edition.rules or edition.rules[name].kind != "input":
                message = f"given() asks for an input, and '{name}' is none."
                self._faults.add(message, expression.place, self._rule.name)
        with self._faults.at(expression.place, self._rule.name):
            checker = TypeChecker(expression, edition.type_of, empirical)
            return checker.infer(expression.tree)
        return None

    def _expect(
        self,
        expression: Expression,
        edition: Edition,
        wanted: ValueType,
        where: str,
        empirical: bool = False,
    ) -> None:
        if (found := self._type(expression, edition, empirical)) is not None:
            with self._faults.at(expression.place, self._rule.name):
                _fit(found, wanted, where)

    def _expect_result(self, expression: Expression) -> None:
        rule = self._rule
        wanted = Simple.ANY_NUMBER if rule.reuse and rule.reuse.solve else rule.type
        if rule.kind == "sequence":
            wanted = Dimension()
        unit = f" and its unit '{rule.unit.symbol}'" if isinstance(wanted, Dimension) else ""
        self._expect(expression, self._inner, wanted, f"the formula{unit}", rule.empirical)

    def _axis(self, axis: Axis) -> Axis:
        key_type = self._type(axis.key, self._inner)
        if key_type is None:
            return axis
        if len(set(axis.headings)) < len(axis.headings):
            raise Invalid("A heading of the table is repeated.")
        if isinstance(key_type, Choices):
            common_type(key_type, Labels(axis.headings), "the table's headings")
            if axis.match != "exact":
                raise Invalid("A choice can only be matched exactly.")
            return axis
        key = (
            self._inner.rules.get(axis.key.tree.id) if isinstance(axis.key.tree, ast.Name) else None
        )
        if key is None or not isinstance(key.type, Dimension):
            raise Invalid("The key of a table is a choice, or the name of a number.")
        # An inherited table keeps its meaning if the key's unit changes.
        unit = axis.unit or key.unit
        common_type(unit.dimension, key.type, "the table's headings")
        numbers = [read_quantity(text, unit, point_is_decimal=True) for text in axis.headings]
        if any(a >= b for a, b in pairwise(numbers)):
            raise Invalid("The headings of a table must rise.")
        return axis._replace(numbers=np.array(numbers), unit=unit)
