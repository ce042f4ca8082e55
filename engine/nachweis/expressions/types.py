"""Derives the type and dimension of a formula, and rejects what does not fit together."""

import ast
from collections.abc import Callable
from enum import Enum
from itertools import pairwise

from nachweis.errors import Invalid
from nachweis.expressions.column import Choices
from nachweis.expressions.functions import FUNCTIONS, GIVEN, PURE
from nachweis.expressions.syntax import Expression, constant_value, function_name, operands
from nachweis.text import one_of, quoted
from nachweis.units.registry import Dimension


class Simple(Enum):
    BOOLEAN = "true or false"
    LIST = "a list"
    FIGURE = "a figure"
    LABEL = "a label"
    ANY_NUMBER = "a number"  # zero, and every number of an empirical formula


class Labels(tuple[str, ...]):
    """Choice values written out in a formula."""


ValueType = Dimension | Choices | Labels | Simple


def describe(value_type: ValueType) -> str:
    if isinstance(value_type, Simple):
        return value_type.value
    return str(value_type) if isinstance(value_type, Dimension) else "a choice"


def _is_number(value_type: ValueType) -> bool:
    return isinstance(value_type, Dimension) or value_type is Simple.ANY_NUMBER


def common_type(a: ValueType, b: ValueType, where: str) -> ValueType:
    """The type of two things that are added, compared, or stand for each other."""
    if isinstance(a, Choices | Labels) and isinstance(b, Choices | Labels):
        return _common_choice(a, b, where)
    if _is_number(a) and _is_number(b):
        if Simple.ANY_NUMBER in (a, b):
            return b if a is Simple.ANY_NUMBER else a
        if a != b:
            raise Invalid(f"Dimension mismatch in {where}: {a} against {b}.")
    elif a is not b:
        raise Invalid(f"Type mismatch in {where}: {describe(a)} against {describe(b)}.")
    return a


def _common_choice(a: Choices | Labels, b: Choices | Labels, where: str) -> Choices | Labels:
    if isinstance(a, Labels):
        return Labels((*a, *b)) if isinstance(b, Labels) else _common_choice(b, a, where)
    if isinstance(b, Choices):
        a, b = sorted((a, b), key=lambda choices: -len(choices.labels))
        if a.ordered and b.ordered and [x for x in a.labels if x in b.labels] != list(b.labels):
            raise Invalid(f"The choices in {where} differ in their values or their order.")
    for label in b if isinstance(b, Labels) else b.labels:
        if label not in a.labels:
            hint = one_of(label, a.labels).en
            raise Invalid(f"The choice value {quoted(label)} in {where} does not exist.{hint}")
    return a


class TypeChecker:
    def __init__(
        self, expression: Expression, type_of: Callable[[str], ValueType], empirical: bool = False
    ) -> None:
        self._expression = expression
        self._type_of = type_of
        self._empirical = empirical

    def infer(self, node: ast.expr) -> ValueType:
        found = self._infer(node)
        return Simple.ANY_NUMBER if self._empirical and _is_number(found) else found

    def _infer(self, node: ast.expr) -> ValueType:
        match node:
            case ast.Name():
                if self._type_of(node.id) is Simple.FIGURE:
                    raise Invalid(f"'{node.id}' is a figure, and has no value.")
                if self._type_of(node.id) is Simple.LABEL:
                    raise Invalid(f"'{node.id}' is a label. A formula can only ask given().")
                return self._type_of(node.id)
            case ast.Constant(value=bool()):
                return Simple.BOOLEAN
            case ast.Constant(value=str() as label):
                return Labels((label,))
            case ast.Constant():
                return Simple.ANY_NUMBER if node.value == 0 else PURE
            case ast.BoolOp() | ast.UnaryOp(op=ast.Not()):
                return self._common(operands(node), node, Simple.BOOLEAN)
            case ast.IfExp():
                self._common([node.test], node, Simple.BOOLEAN)
                found = self._common([node.body, node.orelse], node)
                if found is Simple.LIST:
                    raise Invalid("if/else cannot choose between lists.")
                return found
            case ast.Compare():
                return self._comparison(node)
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self._product(node)
            case ast.BinOp(op=ast.Pow()):
                return self._power(node)
            case ast.Call() if function_name(node) == GIVEN:
                return Simple.BOOLEAN
            case ast.Call() if function_name(node) in FUNCTIONS:
                return self._function(node)
        return self._common(operands(node), node, Simple.ANY_NUMBER)

    def _common(
        self, nodes: list[ast.expr], parent: ast.expr, start: ValueType | None = None
    ) -> ValueType:
        where = quoted(self._expression.source(parent))
        found = [self.infer(node) for node in nodes]
        result = found[0] if start is None else start
        for value_type in found:
            result = common_type(result, value_type, where)
        return result

    def _number(self, node: ast.expr, parent: ast.expr) -> ValueType:
        return self._common([node], parent, Simple.ANY_NUMBER)

    def _comparison(self, node: ast.Compare) -> ValueType:
        right = node.comparators[0]
        sides = [node.left, *(right.elts if isinstance(right, ast.Tuple) else node.comparators)]
        where = quoted(self._expression.source(node))
        typed = [(side, self.infer(side)) for side in sides]
        pairs = (
            [(typed[0], other) for other in typed[1:]]
            if isinstance(right, ast.Tuple)
            else pairwise(typed)
        )
        by_order = any(isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for op in node.ops)
        for pair in pairs:
            found = common_type(pair[0][1], pair[1][1], where)
            if found is Simple.LIST or isinstance(found, Labels):
                raise Invalid(f"{where} compares things that cannot be compared.")
            if by_order and not all(_has_order(*side) for side in pair):
                raise Invalid(
                    f"{where} needs numbers, or the name of a choice with 'ordered: true'."
                )
        return Simple.BOOLEAN

    def _product(self, node: ast.BinOp) -> ValueType:
        left, right = self._number(node.left, node), self._number(node.right, node)
        if isinstance(left, Dimension) and isinstance(right, Dimension):
            return left.times(right, -1 if isinstance(node.op, ast.Div) else 1)
        return Simple.ANY_NUMBER

    def _power(self, node: ast.BinOp) -> ValueType:
        base = self._number(node.left, node)
        self._common([node.right], node, PURE)
        if not isinstance(base, Dimension) or base == PURE:
            return base
        exponent = constant_value(node.right)
        if exponent is None:
            where = quoted(self._expression.source(node))
            raise Invalid(f"Dimension mismatch in {where}: {base} needs a constant exponent.")
        return PURE.times(base, exponent)

    def _function(self, node: ast.Call) -> ValueType:
        function = FUNCTIONS[function_name(node)]
        if function.takes is not None:
            self._common(node.args, node, function.takes)
            return function.gives
        argument = self._number(node.args[0], node)
        return PURE.times(argument, function.power) if isinstance(argument, Dimension) else argument


def _has_order(node: ast.expr, value_type: ValueType) -> bool:
    """A choice carries its order only as a bare name; an if/else could lose it."""
    if isinstance(value_type, Choices):
        return value_type.ordered and isinstance(node, ast.Name)
    return (
        isinstance(node, ast.Constant) if isinstance(value_type, Labels) else _is_number(value_type)
    )
