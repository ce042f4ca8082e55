"""Changes a rule in one place at a time, as a slip in transcribing it would."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from nachweis.expressions.column import Choices, Column
from nachweis.expressions.functions import EXTREMES
from nachweis.expressions.syntax import Expression, function_name, parse, walk
from nachweis.rulebook.beam import BeamRule
from nachweis.rulebook.rule import Best, Cases, Reuse, Rule, Table

_FACTORS = (1.02, 0.98)
_CELL_FACTOR = 1.005
_RELATIONS: dict[type[ast.cmpop], tuple[str, ...]] = {
    ast.Lt: ("<=", ">"),
    ast.LtE: ("<", ">="),
    ast.Gt: (">=", "<"),
    ast.GtE: (">", "<="),
    ast.Eq: ("!=",),
    ast.NotEq: ("==",),
    ast.In: ("not in",),
    ast.NotIn: ("in",),
}
_OTHER_EXTREME = {"min": "max", "max": "min"}
_OTHER_WORST = _OTHER_EXTREME | {"all": "any", "any": "all"}


class Mutant(NamedTuple):
    rule: Rule
    change: str

    def __str__(self) -> str:
        return f"{self.rule.name}: {self.change}"


def mutants_of(rule: Rule, rules: Mapping[str, Rule]) -> Iterator[Mutant]:
    if rule.figure:  # no result depends on it
        return
    formulas = _Formulas(rules)
    for text, changed in formulas.variants(rule.applies):
        yield Mutant(replace(rule, applies=changed), f"applies {text}")
    if rule.default and not rule.overrides:
        for value in _other_values(rule, rule.default.data[0], _FACTORS):
            default = Column(np.array([value]), domain=rule.default.domain)
            yield Mutant(replace(rule, default=default), f"default {value / rule.unit.size:g}")
    if isinstance(rule.body, Expression):
        for text, changed in formulas.variants(rule.body):
            yield Mutant(replace(rule, body=changed), text)
    elif isinstance(rule.body, Cases):
        for text, cases in formulas.case_variants(rule.body):
            yield Mutant(replace(rule, body=cases), text)
    elif isinstance(rule.body, Table):
        for text, table in _table_variants(rule, rule.body):
            yield Mutant(replace(rule, body=table), text)
    if rule.reuse:
        for text, reuse in formulas.reuse_variants(rule.reuse):
            yield Mutant(replace(rule, reuse=reuse), text)
    yield from _mutants_of_choices(rule, formulas)


def _mutants_of_choices(rule: Rule, formulas: "_Formulas") -> Iterator[Mutant]:
    """Of what the evaluator supplies or picks by itself."""
    for text, changed in formulas.variants(rule.provided):
        yield Mutant(replace(rule, provided=changed), f"provided {text}")
    if rule.across and (other := _OTHER_WORST.get(rule.across.worst or "")):
        yield Mutant(replace(rule, across=rule.across._replace(worst=other)), f"worst «{other}»")
    if rule.best:
        for text, best in formulas.best_variants(rule.best):
            yield Mutant(replace(rule, best=best), text)
    if rule.beam:
        for text, beam in _beam_variants(rule.beam):
            yield Mutant(replace(rule, beam=beam), text)


def _beam_variants(beam: BeamRule) -> Iterator[tuple[str, BeamRule]]:
    for index, line in enumerate(beam.lines):
        others = {"«other» point_loads": line._replace(has_points=not line.has_points)}
        for action, factors in line.factors.items():
            for (n, factor), scale in product(enumerate(factors), _FACTORS):
                scaled = parse(f"{scale} * ({factor.text})", factor.place)
                changed = line.factors | {action: (*factors[:n], scaled, *factors[n + 1 :])}
                others[f"{action} «{scale} * »{factor.text}"] = line._replace(factors=changed)
        for text, other in others.items():
            lines = (*beam.lines[:index], other, *beam.lines[index + 1 :])
            yield f"line {index + 1}, {text}", beam._replace(lines=lines)


def _other_values(rule: Rule, value: float, factors: tuple[float, ...]) -> list[float]:
    if isinstance(rule.type, Choices):
        return [(value + 1) % len(rule.type.labels)]
    if isinstance(value, np.bool_):
        return [not value]
    return [value + 1] if rule.integer or not value else [value * factor for factor in factors]


def _table_variants(rule: Rule, table: Table) -> Iterator[tuple[str, Table]]:
    for index in np.ndindex(table.cells.shape):
        cells = table.cells.copy()
        absent = np.isnan(cells[index])
        cells[index] = 0 if absent else _other_values(rule, cells.item(index), (_CELL_FACTOR,))[0]
        headings = (axis.headings[i] for axis, i in zip(table.axes, index, strict=True))
        yield f"cell {', '.join(headings)}", table._replace(cells=cells)
    for side, axis in enumerate(table.axes):
        for position, heading in enumerate(axis.headings if axis.numbers is not None else ()):
            numbers = np.array(axis.numbers)
            numbers[position] = numbers[position] * _FACTORS[1] or -1
            axes = (*table.axes[:side], axis._replace(numbers=numbers), *table.axes[side + 1 :])
            yield f"heading {heading}", table._replace(axes=axes)


class _Formulas:
    def __init__(self, rules: Mapping[str, Rule]) -> None:
        self._whole = {name for name, rule in rules.items() if rule.integer}
        self._counts = _counts_among(rules, self._whole)

    def variants(self, expression: Expression | None) -> Iterator[tuple[str, Expression]]:
        """Each with its text, in which «» marks the change."""
        if expression is None:
            return
        text = expression.text.encode()
        for start, end, new in self._edits(expression):
            before, after = text[:start].decode(), text[end:].decode()
            yield f"{before}«{new}»{after}", parse(before + new + after, expression.place)

    def case_variants(self, cases: Cases) -> Iterator[tuple[str, Cases]]:
        for index, case in enumerate(cases):
            for key, part in case._asdict().items():
                for text, changed in self.variants(part if isinstance(part, Expression) else None):
                    others = [*cases[:index], case._replace(**{key: changed}), *cases[index + 1 :]]
                    yield f"case {index + 1}, {key} {text}", Cases(others)

    def reuse_variants(self, reuse: Reuse) -> Iterator[tuple[str, Reuse]]:
        for name, bound in reuse.bindings.items():
            for text, changed in self.variants(bound):
                bindings = reuse.bindings | {name: changed}
                yield f"with {name} = {text}", reuse._replace(bindings=bindings)
        if other := _OTHER_EXTREME.get(reuse.combine or ""):
            yield f"combine «{other}»", reuse._replace(combine=other)
        if window := reuse.within:
            for key in ("start", "end", "otherwise"):
                for text, changed in self.variants(getattr(window, key)):
                    moved: dict[str, Any] = {key: changed}
                    yield f"{key} {text}", reuse._replace(within=window._replace(**moved))
        if along := reuse.interpolate:
            for text, changed in self.variants(along.at):
                yield f"at {text}", reuse._replace(interpolate=along._replace(at=changed))

    def best_variants(self, best: Best) -> Iterator[tuple[str, Best]]:
        for key in ("lower", "upper", "step", "least"):
            for text, changed in self.variants(getattr(best, key)):
                moved: dict[str, Any] = {key: changed}
                yield f"best, {key} {text}", best._replace(**moved)

    def _edits(self, expression: Expression) -> Iterator[tuple[int, int, str]]:
        counts: set[ast.expr] = set()  # compared with a whole number, so 2 % would mean nothing
        for node in walk(expression.tree):
            if isinstance(node, ast.Compare):
                sides = [node.left, *node.comparators]
                if any(isinstance(side, ast.Name) and side.id in self._whole for side in sides):
                    counts.update(sides)
                if any(_is_count(side, self._counts) for side in sides):
                    counts.update(term for side in sides for term in _terms(side))
                for relation, left, right in zip(node.ops, sides, sides[1:], strict=False):
                    start, end = _between(expression, left, right)
                    yield from ((start, end, new) for new in _RELATIONS[type(relation)])
            elif isinstance(node, ast.Call) and (name := function_name(node)) in EXTREMES:
                yield node.col_offset, node.col_offset + len(name), _OTHER_EXTREME[name]
            elif isinstance(node, ast.Constant) and isinstance(node.value, int | float):
                for new in _other_numbers(node.value, node in counts):
                    yield node.col_offset, node.end_col_offset or 0, new


def _counts_among(rules: Mapping[str, Rule], whole: set[str]) -> set[str]:
    """The whole numbers, and the formulas that only add them up."""
    found = set(whole)
    for name, rule in [*rules.items()] * 2:  # one may use another that comes later
        if isinstance(rule.body, Expression) and _is_count(rule.body.tree, found):
            found.add(name)
    return found


def _terms(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        return [*_terms(node.left), *_terms(node.right)]
    return [node]


def _is_count(node: ast.expr, counts: set[str]) -> bool:
    names = [term for term in _terms(node) if not isinstance(term, ast.Constant)]
    return bool(names) and all(isinstance(n, ast.Name) and n.id in counts for n in names)


def _other_numbers(number: float, is_count: bool) -> list[str]:
    if isinstance(number, bool):
        return [str(not number).lower()]
    if is_count or not number:
        return [f"{number + 1:g}", f"({number - 1:g})"]
    return [f"{number * factor:.6g}" for factor in _FACTORS]


def _between(expression: Expression, left: ast.expr, right: ast.expr) -> tuple[int, int]:
    """Where the sign of a comparison stands."""
    start = left.end_col_offset or 0
    gap = expression.text.encode()[start : right.col_offset]
    return start + len(gap) - len(gap.lstrip(b" )")), start + len(gap.rstrip(b" ("))
