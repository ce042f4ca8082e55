"""A formula as terms: either as written, or with one case's values and only the branch it took."""

import ast
from collections.abc import Callable, Iterator
from typing import NamedTuple

from nachweis.evaluation.step import Step
from nachweis.expressions.functions import CONSTANTS, EXTREMES
from nachweis.expressions.syntax import function_name, operands
from nachweis.results.beam_system import is_from_statics
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Window
from nachweis.units.registry import FORMULA_UNITS, ONE, Unit

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.USub: "negative",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
}


class Term(NamedTuple):
    """`kind` is an operator, a function, or name, label, truth, unit, pi, value, if or compare."""

    kind: str
    parts: tuple["Term", ...] = ()
    text: str = ""
    value: float = 0  # in base units
    unit: Unit = ONE
    is_exact: bool = False  # printed in the rule or typed by the user, and so never rounded
    link: str | None = None

    def values(self) -> Iterator["Term"]:
        if self.kind == "value":
            yield self
        for part in self.parts:
            yield from part.values()


Linker = Callable[[Step], str | None]


def value_of(step: Step, link: str | None = None) -> Term:
    is_stated = step.origin == "default" and not (step.rule.body or step.rule.best)
    typed = is_stated or (step.origin in ("given", "pinned") and not is_from_statics(step))
    return Term(
        "value", value=float(step.column.data[0]), unit=step.rule.unit, is_exact=typed, link=link
    )


class TermReader:
    def __init__(
        self, edition: Edition, step: Step | None = None, link: Linker = lambda _: None
    ) -> None:
        self._edition, self._step, self._link = edition, step, link

    def written(self, node: ast.expr) -> Term:
        """Of an if/else that the step decided, only the branch that it took."""
        tests = self._step.record.get(node) if self._step and isinstance(node, ast.IfExp) else None
        if isinstance(node, ast.IfExp) and tests and not tests[0].gaps:
            return self.written(node.body if tests[0].data[0] else node.orelse)
        return self._term(node, self.written) or self._as_written(node)

    def stretch(self, window: Window) -> Term:
        """The condition that an item must meet."""
        start, end = ([self.written(e.tree)] if e else [] for e in (window.start, window.end))
        strict = [window.is_start_strict] * len(start) + [window.is_end_strict] * len(end)
        relations = ("Lt" if is_strict else "LtE" for is_strict in strict)
        return Term("compare", (*start, Term("name", text=window.along), *end), " ".join(relations))

    def with_values(self, node: ast.expr) -> Term:
        """Only for a numeric part that ran, and has a value."""
        step = self._step
        assert step
        if isinstance(node, ast.Name) and node.id in step.uses:
            return value_of(step.uses[node.id], self._link(step.uses[node.id]))
        if isinstance(node, ast.IfExp):
            return self.with_values(node.body if step.record[node][0].data[0] else node.orelse)
        if isinstance(node, ast.Call) and function_name(node) in EXTREMES:
            pairs = zip(node.args, step.record[node], strict=True)
            parts = tuple(self.with_values(term) for term, column in pairs if not column.gaps)
            return Term(function_name(node), parts) if len(parts) > 1 else parts[0]
        if (term := self._term(node, self.with_values)) is None:
            return self._as_written(node, self.with_values)
        return (
            Term("value", value=term.unit.size, unit=term.unit, is_exact=True)
            if term.kind == "unit"
            else term
        )

    def _unit(self, node: ast.expr) -> Unit | None:
        is_constant = isinstance(node, ast.Name) and node.id not in self._edition.rules
        return FORMULA_UNITS.get(getattr(node, "id", "")) if is_constant else None

    def _term(self, node: ast.expr, read: Callable[[ast.expr], Term]) -> Term | None:
        """Constants, and a number with its unit as one value."""
        if isinstance(node, ast.Constant):
            if isinstance(node.value, str | bool):
                return Term(
                    "label" if isinstance(node.value, str) else "truth", text=str(node.value)
                )
            return Term("value", value=float(str(node.value)), is_exact=True)
        if isinstance(node, ast.Name) and node.id not in self._edition.rules:
            unit = self._unit(node)
            return (
                Term("unit", unit=unit) if unit else Term("pi", value=CONSTANTS[node.id][0].value)
            )
        if (
            isinstance(node, ast.BinOp)
            and isinstance(node.op, ast.Mult)
            and (unit := self._unit(node.right))
        ):
            return _times_unit(read(node.left), unit, node.left)
        return None

    def _as_written(self, node: ast.expr, read: Callable[[ast.expr], Term] | None = None) -> Term:
        if isinstance(node, ast.Name):
            used = self._step.uses.get(node.id) if self._step else None
            return Term("name", text=node.id, link=self._link(used) if used else None)
        parts = tuple(map(read or self.written, operands(node)))
        if isinstance(node, ast.Call):
            return Term(function_name(node), parts)
        if isinstance(node, ast.Compare):
            return Term("compare", parts, " ".join(type(op).__name__ for op in node.ops))
        if isinstance(node, ast.IfExp | ast.Tuple):
            return Term("if" if isinstance(node, ast.IfExp) else "set", parts)
        assert isinstance(node, ast.BinOp | ast.UnaryOp | ast.BoolOp)
        return parts[0] if isinstance(node.op, ast.UAdd) else Term(_OPERATORS[type(node.op)], parts)


def _times_unit(term: Term, unit: Unit, node: ast.expr) -> Term | None:
    if isinstance(node, ast.Constant):
        return term._replace(value=term.value * unit.size, unit=unit)
    is_product = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
    if (is_product or isinstance(node, ast.UnaryOp)) and term.kind in ("*", "negative"):
        last = _times_unit(term.parts[-1], unit, operands(node)[-1])
        return last and term._replace(parts=(*term.parts[:-1], last))
    return None
