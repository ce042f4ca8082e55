"""The lines of one step: its conditions, the formula, the formula with numbers, and the result."""

import ast
from collections.abc import Callable, Iterator

import numpy as np

from nachweis.evaluation.items import per_row
from nachweis.evaluation.step import Step
from nachweis.expressions.column import strict_arithmetic
from nachweis.expressions.syntax import Expression, walk
from nachweis.expressions.types import Simple
from nachweis.mathematics.calculator import shown_value, worked
from nachweis.mathematics.formulas import Setter
from nachweis.mathematics.nodes import Node, joined, number, row, sign, symbol, width_of, word
from nachweis.mathematics.terms import Linker, Term, TermReader, value_of
from nachweis.phrases.words import KINDS, utilisation_text, why_open
from nachweis.report import model
from nachweis.report.conditions import ConditionSetter
from nachweis.report.lookups import linear, lookup_blocks
from nachweis.report.model import Block, math, paragraph
from nachweis.results.aside import run_aside
from nachweis.results.entries import check_entry, value_entry
from nachweis.results.shown_items import is_count, is_stand_in, items_of
from nachweis.results.wording import case_taken, formula_that_ran, shown, unit_of_sides
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Axis, Best, Cases, Interpolate, Reuse, Table
from nachweis.text import Language, Text
from nachweis.units.registry import Dimension

_APPLIES, _CASE = Text("applies if", "gilt, wenn"), Text("case", "Fall")
_NOT_THE_CASE, _POSSIBLE = (
    Text("not the case", "nicht der Fall"),
    Text("possible case", "möglicher Fall"),
)
_ONE_LINE = 70  # letters
_HERE = Text("here", "hier")
_PROVIDED = Text("not given; it may be left out if", "nicht angegeben; darf fehlen, wenn")
_AS = Text("not given; derived, since", "nicht angegeben; abgeleitet, denn")
_OF_THE_GROUP = Text(
    " with the label at hand, if any", " mit der gerade gewählten Bezeichnung, falls es eine gibt"
)
_JUMP = Text(
    "At a jump, the value of larger magnitude counts.",
    "An einem Sprung gilt der betragsgrößere Wert.",
)
EMPIRICAL = Text(
    "Empirical: put the numbers in in N and mm.",
    "Zahlenwertgleichung: Werte in N und mm einsetzen.",
)
COMBINED = {
    "sum": Text("Sum over the list {}", "Summe über die Liste {}"),
    "mean": Text("Mean over the list {}", "Mittel über die Liste {}"),
    "min": Text("Least over the list {}", "Kleinstwert über die Liste {}"),
    "max": Text("Greatest over the list {}", "Größtwert über die Liste {}"),
    "all": Text("For every item of the list {}", "Für jeden Eintrag der Liste {}"),
    "any": Text("For any item of the list {}", "Für einen Eintrag der Liste {}"),
    "None": Text(
        "Linear between the items of the list {}", "Linear zwischen den Einträgen der Liste {}"
    ),
}


def result_node(step: Step, lang: Language) -> Node:
    if isinstance(step.rule.type, Dimension) and not step.column.gaps:
        return shown_value(value_of(step), lang)
    return word(shown(step.column, step.rule.unit, lang))


def quiet(text: Text, lang: Language, after: str = ": ") -> model.Inline:
    return model.styled("quiet", text.get(lang) + after)


def solve_line(reuse: Reuse, terms: TermReader, body: Expression, lang: Language) -> Block:
    assert reuse.solve
    lower, upper, formula = (
        Setter(lang).node(terms.written(e.tree)) for e in (*reuse.solve[1:], body)
    )
    bracket = math(lower, sign("≤"), symbol(reuse.solve.unknown), sign("≤"), upper)
    zero = math(formula, sign("="), number(0, lang))
    return paragraph(
        quiet(Text("by iteration", "iterativ"), lang),
        zero,
        quiet(Text(" for", " für"), lang, " "),
        bracket,
    )


def choice_lines(
    best: Best, bound: Callable[[Expression], Node], edition: Edition, lang: Language
) -> Iterator[Block]:
    words = Text("free choice from| to| in steps of", "freie Wahl von| bis| in Schritten von")
    pairs = zip(words.get(lang).split("|"), best[:3], strict=True)
    yield paragraph(
        *(p for w, e in pairs for p in (model.styled("quiet", f"{w} "), math(bound(e))))
    )
    titles = "; ".join(edition.rules[check].title.get(lang) for check in best.checks)
    yield paragraph(quiet(Text("best for", "am günstigsten für"), lang), titles)
    if best.least:
        first = Text(
            "among the values that pass, least", "unter den zulässigen Werten am kleinsten"
        )
        least = Setter(lang).node(TermReader(edition).written(best.least.tree))
        yield paragraph(quiet(first, lang), math(least))


class Workings:
    def __init__(self, lang: Language, link: Linker) -> None:
        self._lang, self._link = lang, link

    def before(self, step: Step) -> Iterator[Block]:
        if step.rule.applies and step.origin == "computed":
            yield from self._condition(_APPLIES, step, step.rule.applies, step.rule.applies.tree)
        if step.rule.provided and step.origin == "default" and not step.rule.beam:
            yield from self._provided(step, step.rule.provided)

    def _provided(self, step: Step, condition: Expression) -> Iterator[Block]:
        if named := step.uses.get(condition.text):
            yield paragraph(quiet(_AS, self._lang), named.rule.title.get(self._lang))
        elif not is_stand_in(step):  # which leaves that to the rule itself
            yield from self._condition(_PROVIDED, step, condition, condition.tree)

    def choice(self, step: Step, best: Best, name: Node) -> Iterator[Block]:
        """The range and the aim of a free choice. The checks then run on it like any others."""
        lang, unlinked = self._lang, Workings(self._lang, lambda _: None)
        if step.column.gaps:
            return
        scratch = run_aside(step, *best[:3])

        def bound(part: Expression) -> Node:
            value = Term("value", value=float(scratch.run(part).data[0]), unit=step.rule.unit)
            return joined(unlinked._worked(scratch, part, value), sign("="))

        yield from choice_lines(best, bound, step.frame.edition, lang)
        chosen = model.styled("strong", f"{KINDS['chosen'].get(lang)}: ")
        yield paragraph(chosen, math(name, sign("="), result_node(step, lang)))

    def body(self, step: Step, name: Node) -> Iterator[Block]:
        """Of a step that ran its own body, with no name rebound."""
        body, lang = step.rule.body, self._lang
        if step.origin == "rebound":
            body = step.via
        if isinstance(body, Cases) and step.conditions:
            yield from self._cases(step, body)
        if isinstance(body, Table) and step.status != "not_applicable":
            yield from self._table(step, body, name)
        elif (expression := formula_that_ran(step)) is None:
            yield from [] if step.column.gaps else [self.equation(name, result_node(step, lang))]
        elif step.rule.type is Simple.BOOLEAN:
            yield from self._condition(None, step, expression, expression.tree)
            if not (step.rule.is_verification or step.column.gaps):
                yield self.equation(name, result_node(step, lang))
        else:
            yield from self._formula(step, expression, name)

    def equation(self, *sides: Node) -> Block:
        return paragraph(math(*[part for side in sides for part in (sign("="), side)][1:]))

    def outcome(self, step: Step) -> Iterator[Block]:
        lang, is_check = self._lang, step.rule.is_verification
        entry = (check_entry if is_check else value_entry)(step, lang)
        if is_check or step.column.gaps:
            ratio = utilisation_text(entry, lang)
            remarks = [Text(f"utilisation {ratio}", f"Ausnutzung {ratio}").get(lang)] * bool(ratio)
            remarks += why_open(entry, lang)
            remarks += [step.rule.remedy.get(lang)] if step.rule.remedy and step.column.gaps else []
            if mode := entry.get("governed_by"):
                remarks.append(f"{Text('governed by', 'maßgebend').get(lang)}: {mode['title']}")
            if label := entry.get("arrangement"):
                remarks.append(f"{Text('arrangement', 'Laststellung').get(lang)} {label}")
            yield paragraph(model.status(step.status, lang), " " + "; ".join(remarks))

    def _condition(
        self, label: Text | None, step: Step, expression: Expression, node: ast.expr
    ) -> Iterator[Block]:
        if isinstance(node, ast.Constant):
            return
        if node is expression.tree:
            yield from self._branches(step, expression)
        lang, empirical = self._lang, step.rule.empirical and expression is step.rule.body
        setter = ConditionSetter(step, expression, lang, self._link, empirical)
        written, facts = setter.written(node), setter.facts(node)
        opening = [quiet(label, lang)] if label else []
        is_denied = label in (_NOT_THE_CASE, _POSSIBLE)
        if facts in (written, row()) or (isinstance(node, ast.Name) and not is_denied):
            lines = [[*opening, math(written if facts == row() else facts)]]
        elif width_of(written) + width_of(facts) > _ONE_LINE:
            lines = [[*opening, math(written)], [quiet(_HERE, lang), math(facts)]]
        else:
            lines = [[*opening, math(written), ";  ", quiet(_HERE, lang), math(facts)]]
        yield from (paragraph(*line) | {"is_premise": bool(label)} for line in lines)

    def _branches(self, step: Step, expression: Expression) -> Iterator[Block]:
        for node in walk(expression.tree):
            if isinstance(node, ast.IfExp) and node in step.record:
                (test,) = step.record[node]
                label = _POSSIBLE if test.gaps else _CASE if test.data[0] else _NOT_THE_CASE
                yield from self._condition(label, step, expression, node.test)

    def _cases(self, step: Step, cases: Cases) -> Iterator[Block]:
        index = case_taken(step)
        if index is not None and index < len(cases) and (when := cases[index].when):
            yield from self._condition(_CASE, step, when, when.tree)
            return
        label = _POSSIBLE if index is None else _NOT_THE_CASE
        for when in (case.when for case in cases if case.when):
            yield from self._condition(label, step, when, when.tree)

    def _table(self, step: Step, table: Table, name: Node) -> Iterator[Block]:
        blocks, interpolation = lookup_blocks(step, table, self._lang)
        keys = [self._key(step, axis) for axis in table.axes]
        listed = [part for key in keys for part in ("; ", math(key))][1:]
        yield paragraph(
            quiet(Text("from the table, for", "aus der Tabelle, für"), self._lang, " "), *listed
        )
        yield from blocks
        if not step.column.gaps:
            yield self.equation(name, interpolation or result_node(step, self._lang))

    def _key(self, step: Step, axis: Axis) -> Node:
        setter = ConditionSetter(step, axis.key, self._lang, self._link, False)
        if axis.numbers is None or axis.key.text not in step.uses:
            return setter.facts(axis.key.tree)
        return setter.fact(axis.key.text, [float(heading) for heading in axis.numbers])

    def _formula(self, step: Step, expression: Expression, name: Node) -> Iterator[Block]:
        lang, terms = self._lang, TermReader(step.frame.edition, step, self._link)
        term = terms.written(expression.tree)
        written = Setter(lang).node(term)
        yield from self._branches(step, expression)
        if step.column.gaps:
            yield self.equation(name, written)
            return
        result = result_node(step, lang)
        empirical = step.rule.empirical and step.via is None
        if isinstance(step.rule.type, Dimension):
            result = worked(
                terms.with_values(expression.tree), value_of(step), lang, empirical=empirical
            )
        says_nothing = term.kind in ("value", "label") or written._replace(link=None) in (
            name,
            result,
        )
        has_names = any(used in step.uses for used in expression.names)
        yield self.equation(name, *[written] * (has_names and not says_nothing), result)
        if empirical:
            yield paragraph(quiet(EMPIRICAL, lang, ""))

    def residual(self, body: Step, expression: Expression) -> Iterator[Block]:
        """The equation of a search, with the numbers at its solution."""
        yield from self._branches(body, expression)
        if not isinstance(expression.tree, ast.Name):  # that has a step of its own
            unit = unit_of_sides(body, expression, [expression.tree])
            left = Term("value", value=float(body.column.data[0]), unit=unit)
            yield self.equation(*self._worked(body, expression, left, body.rule.empirical))

    def position(self, step: Step, how: Interpolate) -> Iterator[Block]:
        """Where a list is read."""
        with strict_arithmetic():
            at = step.run(how.at)
        yield from self._branches(step, how.at)
        if at.gaps:
            sides = [
                Setter(self._lang).node(
                    TermReader(step.frame.edition, step, self._link).written(how.at.tree)
                )
            ]
        else:
            unit = step.frame.edition.rules[how.along].unit
            sides = self._worked(step, how.at, Term("value", value=float(at.data[0]), unit=unit))
        equation = self.equation(symbol(how.along), *sides)
        yield paragraph(quiet(Text("at", "bei"), self._lang, " "), *equation["content"])

    def _worked(
        self, step: Step, expression: Expression, result: Term, empirical: bool = False
    ) -> list[Node]:
        """Sides of an equation: the formula if it has names, then its numbers and the result."""
        terms = TermReader(step.frame.edition, step, self._link)
        written = Setter(self._lang).node(terms.written(expression.tree))
        numbers = worked(
            terms.with_values(expression.tree), result, self._lang, empirical=empirical
        )
        return [written, numbers] if any(n in step.uses for n in expression.names) else [numbers]

    def over_list(self, step: Step, reuse: Reuse, with_formula: bool) -> Block:
        assert isinstance(step.rule.body, Expression)
        lang, terms = self._lang, TermReader(step.frame.edition)
        words = COMBINED[str(reuse.combine)].get(lang).format(reuse.over)
        formula = math(Setter(lang).node(terms.written(step.rule.body.tree)))
        linked = TermReader(step.frame.edition, step, self._link)
        only = stretch_of(reuse, linked, lang)
        return paragraph(model.styled("quiet", f"{words}: "), *[formula] * with_formula, *only)

    def over_items(
        self, step: Step, reuse: Reuse, name: Node, shown_items: list[int]
    ) -> Iterator[Block]:
        """How the values of the items are combined."""
        lang, inner = self._lang, step.inner
        if step.column.gaps or step.rule.is_verification:
            return
        if inner is None or not isinstance(step.rule.type, Dimension):
            yield self.equation(name, result_node(step, lang))
            return
        counted = ~per_row(inner.column.rows_with(), step)[0]
        numbers = per_row(inner.column.data, step)[0][counted]
        parts = [Term("value", value=float(n), unit=step.rule.unit) for n in numbers]
        if parts and is_count(step):
            parts = [Term("*", (Term("value", value=len(parts), is_exact=True), parts[0]))]
        if (
            reuse.interpolate
            and len(shown_items) > 1
            and len(set(_places(step, reuse.interpolate, shown_items))) == 1
            and numbers.min() < numbers.max()
        ):
            yield paragraph(quiet(_JUMP, lang, ""))
        term = (
            self._interpolation(step, reuse, parts, shown_items)
            if reuse.interpolate
            else _combined(parts, str(reuse.combine))
        )
        yield self.equation(name, worked(term, value_of(step), lang))

    def _interpolation(
        self, step: Step, reuse: Reuse, ends: list[Term], indexes: list[int]
    ) -> Term:
        assert reuse.interpolate
        along, at = reuse.interpolate
        unit = step.frame.edition.rules[along].unit
        keys = _places(step, reuse.interpolate, indexes)
        if keys[0] == keys[-1]:  # exactly on an item, or on a jump
            return value_of(step)
        places = [Term("value", value=key, unit=unit, is_exact=True) for key in keys]
        position = TermReader(step.frame.edition, step, self._link).with_values(at.tree)
        return linear(position, places, ends)


def stretch_of(reuse: Reuse, terms: TermReader, lang: Language) -> Iterator[model.Inline]:
    if window := reuse.within:
        if window.start or window.end:
            yield quiet(Text(" where", " soweit"), lang, " ")
            yield math(Setter(lang).node(terms.stretch(window)))
        else:
            yield quiet(_OF_THE_GROUP, lang, "")
        if window.otherwise:
            yield quiet(Text("; without such an item", "; ohne solchen Eintrag"), lang)
            yield math(Setter(lang).node(terms.written(window.otherwise.tree)))


def _places(step: Step, how: Interpolate, indexes: list[int]) -> list[float]:
    items = items_of(step)
    return [
        float(at) for at in np.broadcast_to(items.fields[how.along].data, items.length)[indexes]
    ]


def _combined(parts: list[Term], how: str) -> Term:
    if len(parts) < 2:
        return parts[0] if parts else Term("value")
    if how in ("min", "max"):
        return Term(how, tuple(parts)) if len(parts) <= 6 else Term("value")
    total = Term("sum", tuple(parts))
    return (
        total
        if how == "sum"
        else Term("/", (total, Term("value", value=len(parts), is_exact=True)))
    )
