"""Chooses the units and digits with which a formula's numbers give its result on a calculator.

The numbers keep their own units where that works out, and else all go in N and mm. They get as many
digits as it takes. Angles are in degrees.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from nachweis.expressions.functions import ANGLE
from nachweis.mathematics.formulas import Setter
from nachweis.mathematics.nodes import Node, number, quantity, row, sign
from nachweis.mathematics.terms import Term
from nachweis.text import Language
from nachweis.units.numbers import format_number
from nachweis.units.registry import UNITS, Unit

DIGITS = 4
MOST_DIGITS = 12
_NOISE = 1e-7  # of the largest number put in: what a root search leaves of a zero
_LAST_BITS = 1e-13
_PI = Term("pi", value=math.pi)
_HALF_TURN = Term("value", value=math.pi, unit=UNITS["°"], is_exact=True)

_KEYS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "negative": operator.neg,
    "sum": lambda *terms: sum(terms),
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "floor": lambda x: math.floor(round(x, 9)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}


def rounded(value: float, unit: Unit, digits: int = DIGITS) -> float:
    """A value in base units, as it is shown in `unit`."""
    return float(format_number(value / unit.size, digits))


def shown_number(term: Term, digits: int) -> float:
    return rounded(term.value, term.unit, MOST_DIGITS if term.is_exact else digits)


def shown_value(term: Term, lang: Language, digits: int = DIGITS) -> Node:
    return quantity(shown_number(term, digits), term.unit, lang, term.link)


def _base_unit(unit: Unit) -> Unit:
    if unit.dimension == ANGLE:
        return _HALF_TURN.unit
    fitting = (u for u in UNITS.values() if u.kind == unit.kind and u.size == 1)
    return next(fitting, Unit(str(unit.dimension), 1.0, unit.dimension, unit.kind))


class _Typing(NamedTuple):
    in_base_units: bool
    digits: int

    def unit(self, own: Unit) -> Unit:
        return _base_unit(own) if self.in_base_units else own

    def number(self, term: Term) -> float:
        return shown_number(term, self.digits) * term.unit.size / self.unit(term.unit).size

    def result(self, term: Term) -> float:
        if not term.parts:
            return self.number(term) if term.kind == "value" else term.value
        try:
            return float(_KEYS[term.kind](*map(self.result, term.parts)))
        except (ArithmeticError, ValueError):
            return math.nan


def worked(
    term: Term,
    result: Term,
    lang: Language,
    *,
    empirical: bool = False,
    digits: int = DIGITS,
    is_compared: bool = False,
) -> Node:
    """The formula with its numbers, an equals sign, and the result.

    What remains of a zero is set as 0, unless it is compared: then its sign may decide.
    """
    outcome = shown_value(result, lang, digits)
    if not term.parts or (term.kind == "negative" and term.parts[0].kind == "value"):
        return outcome
    typing = _typing_for(term, result, empirical, digits)
    if typing is None and _needs_radians(term, result):
        term = _converted(term, result)
        typing = _typing_for(term, result, empirical, digits)
    # A calculator may meet the last bit of a sum by chance, and another one will not.
    is_last_bit = 0 < abs(result.value) < _LAST_BITS * _largest(term)
    is_noise = (typing is None or typing.digits > 9 or is_last_bit) and _cancels(term, result)
    if typing is None or is_noise:
        typing = _Typing(True, DIGITS + 2 if is_noise else MOST_DIGITS)

    def put_in(value: Term) -> Node:
        unit = typing.unit(value.unit)
        is_bare = empirical and unit.dimension != ANGLE
        return quantity(typing.number(value), None if is_bare else unit, lang, value.link)

    numbers, unit = Setter(lang, put_in).node(term), typing.unit(result.unit)
    if is_noise:
        return row(numbers, sign("≈"), outcome if is_compared else number(0, lang))
    if unit.size != result.unit.size:
        as_typed = _before_conversion(typing.result(term), unit, result, digits)
        outcome = row(quantity(as_typed, unit, lang), sign("="), outcome)
    return row(numbers, sign("="), outcome)


def _before_conversion(found: float, unit: Unit, result: Term, digits: int) -> float:
    """What the calculator shows. Between hours and seconds, or angles, the digits change."""
    wanted, factor = rounded(result.value, result.unit, digits), result.unit.size / unit.size
    if math.isfinite(found) and round(math.log10(factor), 9) % 1:
        for more in range(digits, MOST_DIGITS):
            as_typed = rounded(found * unit.size, unit, more)
            if rounded(as_typed * unit.size, result.unit, digits) == wanted:
                return as_typed
    return wanted * factor


def _miss(term: Term, result: Term, digits: int) -> float:
    """By how much a calculator misses the result, in base units."""
    typing = _Typing(True, digits)
    return abs(typing.result(term) * typing.unit(result.unit).size - result.value)


def _largest(term: Term) -> float:
    return max((abs(value.value) for value in term.values()), default=0)


def _cancels(term: Term, result: Term) -> bool:
    """A small quotient of large numbers is no zero, and few digits come close to it."""
    is_close = _miss(term, result, DIGITS + 2) < 1e-4 * abs(result.value)
    return abs(result.value) <= _NOISE * _largest(term) and not is_close


def _needs_radians(term: Term, result: Term) -> bool:
    """Where an angle serves as a plain number, or the reverse, degrees give another result."""
    in_degrees = _miss(term, result, MOST_DIGITS)
    is_close = in_degrees <= 1e-6 * max(abs(result.value), 1e-3)
    return not (
        is_close or in_degrees <= 1e3 * _miss(_converted(term, result), result, MOST_DIGITS)
    )


def _converted(term: Term, result: Term) -> Term:
    return _to_degrees(_in_radians(term)) if result.unit.dimension == ANGLE else _in_radians(term)


def _in_radians(term: Term) -> Term:
    """The same term with each conversion spelled out, for a calculator that is set to degrees."""
    parts = tuple(map(_in_radians, term.parts))
    if term.kind in ("sin", "cos", "tan", "cot"):
        parts = (_to_degrees(parts[0]),)
    term = term._replace(parts=parts)
    if term.kind == "atan" or (term.kind == "value" and term.unit.dimension == ANGLE):
        return Term("*", (term, Term("/", (_PI, _HALF_TURN))))
    return term


def _to_degrees(term: Term) -> Term:
    if term.kind == "*" and term.parts[1] == Term("/", (_PI, _HALF_TURN)):
        return term.parts[0]
    return Term("*", (term, Term("/", (_HALF_TURN, _PI))))


def _typing_for(term: Term, result: Term, empirical: bool, digits: int) -> _Typing | None:
    wanted = rounded(result.value, result.unit, digits)
    for in_base_units in (True,) if empirical else (False, True):
        for put_in in range(digits, MOST_DIGITS + 1):
            typing = _Typing(in_base_units, put_in)
            found = typing.result(term) * typing.unit(result.unit).size
            if math.isfinite(found) and rounded(found, result.unit, digits) == wanted:
                return typing
    return None
