"""What a rule means, aspect by aspect, in a form that ignores how it is written."""

import ast
from collections.abc import Hashable, Iterable, Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from nachweis.expressions.column import Choices, Column
from nachweis.expressions.functions import CONSTANTS, EXTREMES
from nachweis.expressions.syntax import Expression, constant_value, function_name, operands
from nachweis.results.wording import shown
from nachweis.rulebook.beam import BeamRule, written_sum
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.graph import cited_reach
from nachweis.rulebook.rule import Axis, Best, Cases, Reuse, Rule, Table
from nachweis.text import Text
from nachweis.units.numbers import format_quantity


class Aspect(NamedTuple):
    text: str  # as it is shown
    essence: Hashable  # as it is compared


Aspects = dict[str, Aspect]
_DIGITS = 12


def _said(text: str) -> Aspect:
    return Aspect(text, text)


def _both(text: Text) -> Aspect:
    return _said(f"{text.en} / {text.de}")


def wording_of(rule: Rule) -> Aspects:
    """What a reader sees, though no result depends on it."""
    texts = {"title": rule.title, "description": rule.description, "reason": rule.reason}
    texts["remedy"] = rule.remedy
    texts |= {f"title of {label}": title for label, title in rule.choice_titles.items()}
    texts["text of cautious"] = rule.cautious
    if beam := rule.beam:
        texts |= {f"title of {action}": title for action, title in beam.action_titles.items()}
        texts |= {f"title of mark {n}": mark.title for n, mark in enumerate(beam.marks, 1)}
    aspects = {key: _both(text) for key, text in texts.items() if text}
    aspects |= {"offered": _said(rule.offered.text)} if rule.offered else {}
    return aspects | ({"source": _said(rule.source)} if rule.source else {})


def meaning_of(rule: Rule, edition: Edition) -> Aspects:
    return dict(_Meaning(rule, edition).aspects())


class _Meaning:
    def __init__(self, rule: Rule, edition: Edition) -> None:
        self._rule = rule
        self._edition = edition
        self._inner = edition.body_edition(rule)

    def aspects(self) -> Iterator[tuple[str, Aspect]]:
        rule = self._rule
        yield "kind", _said(rule.kind + (" (integer)" if rule.integer else ""))
        yield "clause", Aspect("; ".join(rule.clauses), (rule.clause, frozenset(rule.clauses)))
        yield "basis", _said(rule.basis)
        yield "unit", _said(rule.unit.symbol)
        for flag in (
            "empirical",
            "scope",
            "detailing",
            "consistency",
            "derived",
            "free",
            "by_name",
            "cautious",
        ):
            if getattr(rule, flag):
                yield flag, _said("true")
        if rule.topics:
            yield "topic", Aspect(", ".join(rule.topics), (rule.topic, frozenset(rule.topics)))
        if rule.applies:
            yield "applies", self._formula(rule.applies, self._edition)
        if rule.about:
            yield "about", Aspect(", ".join(rule.about), frozenset(rule.about))
        if rule.duty:
            yield "duty", _both(rule.duty)
        if rule.reference:
            yield "reference", _said(rule.reference)
        if rule.figure:
            yield "figure", self._formulas(rule.figure.expressions())
        if rule.groups_of:
            yield "groups", _said(rule.groups_of)
        if rule.across:
            yield "across" if rule.across.worst else "regardless_of", _said(rule.across.groups)
        if rule.across and rule.across.worst:
            yield "worst", _said(rule.across.worst)
        yield from self._input()
        yield from self._body()
        if rule.reuse:
            yield from self._reuse(rule.reuse)

    def _input(self) -> Iterator[tuple[str, Aspect]]:
        rule = self._rule
        if rule.kind == "input":
            yield "input", _said(rule.entry["input"])
        if isinstance(rule.type, Choices):
            labels, ordered = rule.type
            yield "choices", Aspect(", ".join(labels), labels if ordered else frozenset(labels))
        if rule.fields:
            yield "fields", Aspect(", ".join(rule.fields), frozenset(rule.fields))
            yield "min_items", _said(str(rule.min_items))
        if rule.overrides:
            yield "overrides", Aspect(", ".join(rule.overrides), frozenset(rule.overrides))
        if rule.counts_if:
            yield "counts_if", self._formula(rule.counts_if, self._edition)
        for key, bound in rule.bounds._asdict().items():
            if bound is not None:
                yield key, self._value(bound)
        if usual := rule.usual:
            text = usual.worded(rule.unit).en + " (peak)" * usual.peak
            yield "usual", Aspect(text, tuple(map(_rounded, usual)))
        if rule.action:
            yield "action", _said(rule.action)
        if rule.derivable:
            yield "derivable", self._formula(rule.derivable, self._edition)
        if rule.default and not rule.overrides:
            yield "default", self._value(rule.default.data[0])
        if rule.numbered_by:
            yield "numbered_by", _said(rule.numbered_by)
        if rule.provided:
            yield "provided", self._formula(rule.provided, self._edition)
        yield from self._best(rule.best) if rule.best else ()
        yield from self._beam(rule.beam) if rule.beam else ()

    def _formulas(self, parts: Iterable[Expression]) -> Aspect:
        formulas = [self._formula(part, self._edition) for part in parts]
        return Aspect("; ".join(f.text for f in formulas), tuple(f.essence for f in formulas))

    def _best(self, best: Best) -> Iterator[tuple[str, Aspect]]:
        yield "best between", self._formulas([best.lower, best.upper])
        yield "best step", self._formulas([best.step])
        yield "best for", Aspect(", ".join(best.checks), frozenset(best.checks))
        if best.least:
            yield "best least", self._formulas([best.least])

    def _beam(self, beam: BeamRule) -> Iterator[tuple[str, Aspect]]:
        yield "beam spans", _said(beam.spans)
        yield "beam position", _said(beam.position)
        if beam.cantilevers:
            yield "beam cantilevers", self._formulas(beam.cantilevers)
        loads = sorted(
            f"{load.action}: {load.size}"
            + (f" over {load.over} at {', '.join(load.places)}" if load.over else "")
            for load in beam.loads
        )
        yield "beam loads", _said("; ".join(loads))
        if beam.spanwise:
            yield "beam spanwise", _said(beam.spanwise)
        if any(beam.variants):
            yield "beam variants", _said(", ".join(beam.variants))
        for line, variant, factors in beam.combinations():
            text = written_sum({action: factor.text for action, factor in factors.items()})
            text += "" if line.has_points else ", without point loads"
            terms = frozenset((a, _essence(f.tree, self._edition)) for a, f in factors.items())
            for output, name in line.fields.items():
                aspect = Aspect(f"{output} of {text}", (output, terms, line.has_points))
                yield f"beam {name} {variant}".strip(), aspect
        for number, (_, *parts) in enumerate(beam.marks, 1):
            formulas = self._formulas(part for part in parts if isinstance(part, Expression))
            present = tuple(part is not None for part in parts)
            yield f"beam mark {number}", Aspect(formulas.text, (formulas.essence, present))
        for output, names in beam.envelope.items():
            yield f"beam envelope {output}", Aspect(", ".join(names), frozenset(names))

    def _value(self, value: float | np.generic) -> Aspect:
        rule = self._rule
        if isinstance(rule.type, Choices):
            return _said(rule.type.labels[int(value)])
        text = shown(Column(np.array([value])), rule.unit, "en", _DIGITS)
        return Aspect(text, _rounded(float(value)))

    def _body(self) -> Iterator[tuple[str, Aspect]]:
        body, kind = self._rule.body, self._rule.kind
        if isinstance(body, Expression):
            key = {"input": "default", "check": "limit"}.get(kind, "formula")
            yield key, self._formula(body, self._inner)
        elif isinstance(body, Cases):
            yield "formula", self._cases(body)
        elif isinstance(body, Table):
            yield from self._table(body)

    def _formula(self, expression: Expression, edition: Edition) -> Aspect:
        return Aspect(expression.text, _essence(expression.tree, edition))

    def _cases(self, cases: Cases) -> Aspect:
        texts, essences = [], set()
        for when, then in cases:
            condition = self._formula(when, self._inner) if when else _said("otherwise")
            value = (
                _said("undefined") if isinstance(then, Text) else self._formula(then, self._inner)
            )
            texts.append(f"{condition.text}: {value.text}")
            essences.add((condition.essence, value.essence))
        return Aspect("; ".join(texts), frozenset(essences))

    def _table(self, table: Table) -> Iterator[tuple[str, Aspect]]:
        for side, axis in zip(("row", "column"), table.axes, strict=False):
            yield f"{side} key", self._formula(axis.key, self._inner)
            yield f"{side} match", _said(axis.match)
        places = product(*map(_headings, table.axes))
        for headings, cell in zip(places, table.cells.flat, strict=True):
            yield f"cell {', '.join(headings)}", _said("-") if np.isnan(cell) else self._value(cell)

    def _reuse(self, reuse: Reuse) -> Iterator[tuple[str, Aspect]]:
        for name, expression in reuse.bindings.items():
            yield f"with {name}", self._formula(expression, self._edition)
        if reuse.over:
            yield "over", _said(f"{reuse.over} ({reuse.combine or 'interpolated'})")
        if reuse.interpolate:
            yield "along", _said(reuse.interpolate.along)
            yield "at", self._formula(reuse.interpolate.at, self._edition)
        if window := reuse.within:
            parts = (window.start, window.end, window.otherwise)
            essences = (part and _essence(part.tree, self._edition) for part in parts)
            text = str(window) + (
                f", otherwise {window.otherwise.text}" if window.otherwise else ""
            )
            yield (
                "within",
                Aspect(
                    text, (window.along, window.is_start_strict, window.is_end_strict, *essences)
                ),
            )
        if reuse.solve:
            yield "solve for", _said(reuse.solve.unknown)
            yield "lower bound", self._formula(reuse.solve.lower, self._inner)
            yield "upper bound", self._formula(reuse.solve.upper, self._inner)
        if reuse.document:
            rules = (self._inner.rules[name] for name in cited_reach(self._rule, self._inner.rules))
            used = frozenset((r.name, _essences(meaning_of(r, self._inner))) for r in rules)
            yield "cited rules", Aspect(self._inner.header.id, used)


def _essences(aspects: Aspects) -> Hashable:
    return frozenset((key, aspect.essence) for key, aspect in aspects.items())


def _headings(axis: Axis) -> Iterable[str]:
    if axis.numbers is None or axis.unit is None:
        return axis.headings
    return [format_quantity(number, axis.unit, _DIGITS) for number in axis.numbers]


def _rounded(number: float) -> float:
    return float(f"{number:.{_DIGITS}g}")


def _essence(node: ast.expr, edition: Edition) -> Hashable:
    """Constant parts count by their value, and terms that commute in any order."""
    value = constant_value(node, lambda name: _unit_size(name, edition))
    if value is not None:
        return _rounded(value)
    if isinstance(node, ast.Constant | ast.Name):
        return ast.unparse(node)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Mult):
        return _commuted(type(node.op).__name__, _chained(node, type(node.op)), edition)
    if isinstance(node, ast.BoolOp):
        return _commuted(type(node.op).__name__, node.values, edition)
    if isinstance(node, ast.Tuple):
        return _commuted("members", node.elts, edition)
    if isinstance(node, ast.Call) and function_name(node) in EXTREMES:
        return _commuted(function_name(node), node.args, edition)
    parts = [_essence(operand, edition) for operand in operands(node)]
    if isinstance(node, ast.Compare):
        return frozenset(map(_relation, node.ops, parts, parts[1:]))
    if isinstance(node, ast.Call):
        return (function_name(node), *parts)
    return (type(getattr(node, "op", node)).__name__, *parts)


def _unit_size(name: str, edition: Edition) -> float | None:
    is_constant = name in CONSTANTS and name not in edition.rules
    return float(CONSTANTS[name][0].data[0]) if is_constant else None


def _chained(node: ast.expr, operator: type[ast.operator]) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, operator):
        return _chained(node.left, operator) + _chained(node.right, operator)
    return [node]


def _commuted(name: str, terms: list[ast.expr], edition: Edition) -> Hashable:
    essences = [_essence(term, edition) for term in terms]
    if name == "Mult":  # as in x * 15*cm
        numbers = [term for term in essences if isinstance(term, float)]
        essences = [term for term in essences if not isinstance(term, float)]
        essences.append(_rounded(float(np.prod(numbers))))
    return name, frozenset((term, essences.count(term)) for term in essences)


def _relation(operator: ast.cmpop, left: Hashable, right: Hashable) -> Hashable:
    if isinstance(operator, ast.Eq | ast.NotEq):
        return type(operator).__name__, frozenset((left, right))
    if isinstance(operator, ast.Gt | ast.GtE):
        return "Lt" if isinstance(operator, ast.Gt) else "LtE", right, left
    return type(operator).__name__, left, right
