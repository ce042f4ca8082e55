"""Reads the value that a user gives for a rule."""

import math
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any, TypeVar, cast

import numpy as np

from nachweis import limits
from nachweis.errors import Faults, Invalid
from nachweis.expressions.column import Array, Choices, Column, Gap, Items, Mask, Single
from nachweis.expressions.types import Simple
from nachweis.files.tree import place_of
from nachweis.rulebook.labels import (
    ONLY_IN_A_LIST,
    label_column,
    label_field,
    labels_of_items,
    read_label,
)
from nachweis.rulebook.rule import Rule
from nachweis.text import Text, one_of, quoted
from nachweis.units.numbers import (
    decimal_mark,
    format_quantity,
    has_unit,
    in_base_units,
    read_quantity,
)
from nachweis.units.pint_bridge import is_pint, read_pint
from nachweis.units.registry import ONE, Dimension, Unit

Numbers = TypeVar("Numbers", float, Array)
_YES = ("true", "yes", "ja", "wahr")
_SOLVER_NOISE = 1e-6  # of an action's unit
_NO = ("false", "no", "nein", "falsch")


def is_blank(raw: object) -> bool:
    return not raw.strip() if isinstance(raw, str) else is_null(raw)


def is_null(raw: object) -> bool:
    """None, or the NA or NaT of pandas. NaN is none: it may be a failed calculation."""
    return raw is None or type(raw).__name__ in ("NAType", "NaTType")


def is_yes_or_no(word: str) -> bool:
    return word.strip().casefold() in _YES + _NO


def read_boolean(raw: object) -> bool:
    word = str(raw).strip().casefold()
    if word in _YES or word in _NO:
        return word in _YES
    raise Invalid(
        Text(
            f"Expected yes or no (ja, nein, true, false), found {quoted(raw)}.",
            f"Erwartet: ja oder nein (yes, no, true, false); hier: {quoted(raw)}.",
        )
    )


def read_choice(raw: object, choices: Choices, titles: Mapping[str, Text] | None = None) -> int:
    word = str(raw)
    if word in choices.labels:
        return choices.labels.index(word)
    fitting = [i for i, label in enumerate(choices.labels) if _folded(label) == _folded(word)]
    if len(fitting) == 1:
        return fitting[0]
    unknown = Text(f"Unknown choice {quoted(raw)}.", f"Unbekannte Auswahl {quoted(raw)}.")
    titled = (
        label for label, title in (titles or {}).items() if _folded(word) in map(_folded, title)
    )
    raise Invalid(unknown.then(one_of(next(titled, word), choices.labels)))


def _folded(word: str) -> str:
    return "".join(word.casefold().replace("_", " ").split())


def is_bare(raw: object) -> bool:
    """Whether a number comes without a unit."""
    return not (has_unit(raw) if isinstance(raw, str) else is_pint(raw))


def as_action(rule: Rule, numbers: Numbers) -> Numbers:
    """A load, or an array of them, without the noise of a solver and a sign that does not count."""
    if not rule.action:
        return numbers
    sizes: Any = abs(numbers)
    kept = (sizes if rule.action == "magnitude" else numbers) * (
        sizes >= _SOLVER_NOISE * rule.unit.size
    )
    return cast(Numbers, kept + 0.0)  # which is never -0.0


def read_scalar(
    rule: Rule, raw: object, unit: Unit | None = None, mark: str | None = None
) -> float | int | bool:
    """A number in base units, the index of a choice, or a truth value.

    `mark` is the decimal mark of the numbers beside it.
    """
    if type(raw) is float and type(rule.type) is Dimension and abs(raw) <= limits.MAGNITUDE:
        number = as_action(rule, raw * (unit or rule.unit).size)
        if is_possible(rule, number):  # the usual case of a program, kept short
            return number
    if isinstance(rule.type, Choices):
        return read_choice(raw, rule.type, rule.choice_titles)
    if rule.type is Simple.BOOLEAN:
        return read_boolean(raw)
    if rule.type is Simple.LABEL:
        raise Invalid(ONLY_IN_A_LIST)
    unit = unit or rule.unit
    if type(raw) is float or (not isinstance(raw, bool) and isinstance(raw, int | Real)):
        number = in_base_units(cast(float, raw), unit)
    elif isinstance(raw, Decimal):
        number = in_base_units(float(raw) if raw.is_finite() else math.nan, unit)
    elif is_pint(raw):
        number = read_pint(raw, rule.unit)
    else:
        small = rule.unit is ONE and rule.bounds.max is not None and rule.bounds.max < 1000
        is_usual = rule.usual.admits if rule.usual else None
        number = read_quantity(str(raw), unit, point_is_decimal=small, mark=mark, is_usual=is_usual)
    number = as_action(rule, number)
    if not is_possible(rule, number):
        expected = next(demand for demand, broken in violations(rule, number) if broken)
        found = format_quantity(number, rule.unit, 10)
        raise Invalid(
            Text(
                f"Expected {expected.en}, found {found}.",
                f"Erwartet: {expected.de}; hier: {found}.",
            )
        )
    return number


def is_possible(rule: Rule, number: float) -> bool:
    above, least, most = rule.bounds
    return (
        (above is None or number > above)
        and (least is None or number >= least)
        and (most is None or number <= most)
        and not (rule.integer and number % 1)
    )


def violations(rule: Rule, numbers: Array | float) -> Iterator[tuple[Text, Mask | bool]]:
    """Each demand on an input's number, and where it is broken."""
    above, least, most = rule.bounds
    if rule.integer:
        yield Text("a whole number", "eine ganze Zahl"), numbers % 1 != 0
    if above is not None:
        yield _bound("more than", "mehr als", above, rule), numbers <= above
    if least is not None:
        yield _bound("at least", "mindestens", least, rule), numbers < least
    if most is not None:
        yield _bound("at most", "höchstens", most, rule), numbers > most


def within_bounds(rule: Rule, column: Column) -> Column:
    """Rows that an input could not hold become undefined."""
    if column.value is not None and (column.domain or is_possible(rule, column.value)):
        return column
    if column.data.dtype.kind != "f":
        return column
    ends = (column.data.min(), column.data.max())
    if rule.integer or not (is_possible(rule, ends[0]) and is_possible(rule, ends[1])):
        for expected, broken in violations(rule, column.data):
            column = column.with_gap(unexpected(rule, expected), broken & ~column.rows_with())
    return column


def unexpected(rule: Rule, expected: Text) -> Gap:
    message = Text(f"Expected {expected.en}.", f"Erwartet: {expected.de}.")
    return Gap("undefined", rule.name, message)


def _bound(en: str, de: str, number: float, rule: Rule) -> Text:
    shown = format_quantity(number, rule.unit)
    return Text(f"{en} {shown}", f"{de} {shown}")


def single_of(rule: Rule, value: float | int | bool) -> Column:
    return Single(value, rule.type if isinstance(rule.type, Choices) else None)


def column_of(rule: Rule, values: Sequence[float | int | bool | None], name: str) -> Column:
    """Values from `read_scalar` as a column. None is missing, under `name`."""
    if len(values) == 1 and values[0] is not None:
        return single_of(rule, values[0])
    absent = rule.without_value(Gap("missing", name))
    filler = absent.data[0]
    data = np.array([filler if value is None else value for value in values], absent.data.dtype)
    column = Column(data, domain=absent.domain)
    if None not in values:
        return column
    return column.with_gap(Gap("missing", name), np.array([value is None for value in values]))


def read_value(rule: Rule, raw: object, rules: Mapping[str, Rule], faults: Faults) -> Column:
    """The value as a column of one. `faults` gets those of a list's items."""
    if rule.type is Simple.LIST:
        return _read_list(rule, raw, rules, faults)
    if rule.type is Simple.LABEL:
        return label_column([read_label(raw)])
    return single_of(rule, read_scalar(rule, raw))


def listed_items(rule: Rule, raw: object) -> Sequence[Any]:
    if isinstance(raw, np.ndarray):
        raw = raw.tolist()
    if not isinstance(raw, list | tuple):
        raise Invalid(
            Text(
                f"Expected a list in [brackets], found {quoted(raw)}.",
                f"Erwartet: eine Liste in [Klammern]; hier: {quoted(raw)}.",
            )
        )
    if not rule.min_items <= len(raw) <= limits.LIST_ITEMS:
        span = (rule.min_items, limits.LIST_ITEMS)
        raise Invalid(
            Text(
                f"Expected from {span[0]} to the limit of {span[1]} items, found {len(raw)}.",
                f"Erwartet: {span[0]} bis {span[1]} Einträge; hier: {len(raw)}.",
            )
        )
    return raw


def _read_list(rule: Rule, raw: object, rules: Mapping[str, Rule], faults: Faults) -> Column:
    raw = listed_items(rule, raw)
    typed = [item if isinstance(item, Mapping) else {rule.fields[0]: item} for item in raw]
    label = label_field(rule, rules)
    texts = {v for item in typed for n, v in item.items() if isinstance(v, str) and n != label}
    mark = decimal_mark(texts)
    items = [_read_item(rule, raw, index, rules, faults, mark) for index in range(len(raw))]
    bare = {
        name: np.array([is_bare(item.get(name)) for item in typed], bool)
        for name in rule.fields
        if rules[name].usual
    }
    fields = {
        name: column_of(rules[name], [item.get(name) for item in items], f"{rule.name}.{name}")
        for name in rule.fields
        if name != label
    }
    if label and (labels := labels_of_items(label, typed)):
        fields = {label: labels} | fields
    if rule.numbered_by:
        fields[rule.numbered_by] = Column(np.arange(1.0, len(raw) + 1))
    return Column(np.array([len(raw)]), domain=Items(len(raw), fields, bare))


def _read_item(
    rule: Rule,
    raw: Sequence[object],
    index: int,
    rules: Mapping[str, Rule],
    faults: Faults,
    mark: str | None,
) -> dict[str, float | int | bool]:
    item, label, place = raw[index], f"{rule.name}[{index + 1}]", place_of(raw, index)
    if not isinstance(item, Mapping):
        if len(rule.fields) > 1:
            form = "{" + ", ".join(f"{name}: ..." for name in rule.fields) + "}"
            faults.add(Text(f"Expected {form}.", f"Erwartet: {form}."), place, label)
            return {}
        item = {rule.fields[0]: item}
    values = {}
    for name, value in item.items():
        with faults.at(place_of(item, name) if place_of(item).file else place, f"{label}.{name}"):
            if name not in rule.fields:
                unknown = Text("Unknown field.", "Unbekanntes Feld.")
                raise Invalid(unknown.then(one_of(name, rule.fields)))
            if not (is_null(value) or rules[name].type is Simple.LABEL):
                values[name] = read_scalar(rules[name], value, mark=mark)
    return values
