"""Which input a heading names, and so which row is a header and which a title."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from nachweis.cases.tables.assignment import Assignment
from nachweis.errors import Invalid
from nachweis.expressions.types import Simple
from nachweis.rulebook.dates import read_date
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.values import read_scalar
from nachweis.spreadsheets.headings import is_unit, name_and_unit
from nachweis.spreadsheets.numbers import is_number
from nachweis.spreadsheets.sheet import Row, is_filled
from nachweis.spreadsheets.words import is_word
from nachweis.text import Text
from nachweis.units.registry import Dimension, known_unit

_SPECIAL = {"id": "id", "date": "date", "datum": "date", "stichtag": "date"}


class Rank(NamedTuple):
    """Of a row as a header. The greater one is the better."""

    mapped: int = 0
    plain: int = 0  # names that are no units as well, unlike `h` and `d`
    inputs: int = 0
    has_date: bool = False
    has_id: bool = False

    def __bool__(self) -> bool:
        return bool(self.inputs or self.has_date)


def folded(name: str) -> str:
    return "_".join(name.casefold().split())


def second_header(line: int) -> Text:
    return Text(
        f"This row looks like a header, and so does line {line}. "
        "Give each table a file or a sheet of its own.",
        f"Diese Zeile sieht aus wie eine Kopfzeile, ebenso Zeile {line}. "
        "Jede Tabelle braucht eine eigene Datei oder ein eigenes Blatt.",
    )


def taken_for_coordinate(how_to_map: str) -> Text:
    return Text(
        f"Taken for a coordinate, and not read. If it is the input: {how_to_map}",
        f"Gilt als Koordinate und wird nicht gelesen. Ist es die Eingabe: {how_to_map}",
    )


def is_numeric(rule: Rule | None) -> bool:
    return rule is not None and isinstance(rule.type, Dimension)


def is_value(rule: Rule | None, cell: Any) -> bool:
    """Whether the cell fits this input; without a rule, whether it is a date."""
    if not is_filled(cell) or (rule and rule.type is Simple.LIST):
        return False
    if rule and rule.type is Simple.LABEL:
        return True
    if rule and is_numeric(rule):
        return is_number(str(cell), rule.unit)
    try:
        _ = read_scalar(rule, cell) if rule else read_date(cell)
    except Invalid:
        return False
    return True


def has_kind(rule: Rule, spelling: str | None) -> bool:
    unit = known_unit(spelling or "")
    return unit is not None and is_numeric(rule) and unit.kind == rule.unit.kind


def _may_fold(name: str, unit: str | None, rule: Rule) -> bool:
    """In a symbol the letter case has a meaning: `Z` is a coordinate, `v_Ed` a force per length."""
    if name[0] == rule.name[0] or not re.fullmatch(r".(_.*)?", rule.name):
        return True
    if is_word("coordinate", name):
        return False
    if has_kind(rule, unit):
        return True
    is_deliberate = not (name.islower() or name.isupper())
    return len(name) > 1 and not (rule.unit.dimension.force and is_deliberate)


class Vocabulary:
    """The names that a heading can have."""

    def __init__(
        self, rules: Mapping[str, Rule], assignment: Assignment, of_list: Rule | None = None
    ) -> None:
        """The columns are the document's inputs, or else the fields `of_list`."""
        self.rules, self.assignment, self.of_list = rules, assignment, of_list
        self.fields = {name: r.name for r in rules.values() for name in r.fields}  # and their lists
        own = (n for n, rule in rules.items() if rule.kind == "input" and n not in self.fields)
        self.inputs = {name: rules[name] for name in (of_list.fields if of_list else own)}
        self.has_loads = any(rule.action for rule in self.inputs.values())
        self.special = {} if of_list else _SPECIAL
        self._by_folded: dict[str, list[Rule]] = {}
        for name, rule in self.inputs.items():
            self._by_folded.setdefault(folded(name), []).append(rule)
        self._mapped = {
            folded(entry.name): self.inputs[entry.target]
            for entry in assignment.entries
            if entry.target in self.inputs
        }
        self._special = self.special | {
            folded(e.name): e.target for e in assignment.entries if e.target in ("id", "date")
        }

    def by_own_name(self, name: str, unit: str | None) -> list[Rule]:
        """More than one where only the letter case tells them apart."""
        if name in self.inputs or (name in self.rules and not self.of_list):
            return [self.inputs[name]] if name in self.inputs else []
        fitting = [r for r in self._by_folded.get(folded(name), ()) if _may_fold(name, unit, r)]
        return [rule for rule in fitting if has_kind(rule, unit)] or fitting

    def named(self, cell: Any) -> list[Rule]:
        name, unit = name_and_unit(cell)
        if name not in self.inputs and folded(name) in self._mapped:
            return [self._mapped[folded(name)]]
        return self.by_own_name(name, unit)

    def _special_of(self, cell: Any) -> str | None:
        return self._special.get(folded(name_and_unit(cell)[0]))

    def is_heading(self, cell: Any) -> bool:
        return bool(self.named(cell) or self._special_of(cell))

    def takes_numbers(self, cell: Any) -> bool:
        return any(map(is_numeric, self.named(cell)))

    def takes(self, cell: Any, value: Any) -> bool:
        """Whether the value fits under this heading, as a heading or a unit would not."""
        if self._special_of(cell) == "date":
            return is_value(None, value)
        return any(is_value(r, value) and not takes_any_word(r) for r in self.named(cell))

    def best(self, head: list[Row]) -> tuple[Rank, int]:
        """The best rank among these rows, and the index of the first that has it."""
        ranks = [self._rank(cells) for _, cells in head] or [Rank()]
        best = max(filter(None, ranks), default=ranks[0])
        return best, ranks.index(best)

    def _rank(self, cells: Sequence[Any]) -> Rank:
        has_id = "id" in map(self._special_of, cells)
        headings = list(cells if has_id else self._without_labels(cells))
        names = [name_and_unit(cell)[0] for cell in headings if self.named(cell)]
        return Rank(
            sum(folded(name) in self._mapped and not is_unit(name) for name in names),
            sum(not is_unit(name) for name in names),
            len(names),
            "date" in map(self._special_of, headings),
            has_id,
        )

    def _without_labels(self, cells: Sequence[Any]) -> Iterable[Any]:
        """In a title such as `L;10`, a name labels the value beside it and heads no column."""
        for cell, beside in pairwise([*filter(is_filled, cells), ""]):
            rules: Sequence[Rule | None] = self.named(cell) or [None]
            if not any(is_value(rule, beside) and not takes_any_word(rule) for rule in rules):
                yield cell

    def is_surely_header(self, cells: Sequence[Any]) -> bool:
        """A lone `A` or `steel` may be a remark. `e_x`, `L [m]` or a name beside `id` is none."""
        if not any(map(self.is_heading, cells)):
            return False
        if (rank := self._rank(cells)).has_id:
            return bool(rank)
        names = (name_and_unit(c) for c in self._without_labels(cells) if self.named(c))
        return any("_" in name or is_unit(unit or "") for name, unit in names)

    def heads_rows(self, cells: Sequence[Any], below: list[Row]) -> bool:
        """Whether a row below holds a value under an input that this row names."""
        names = list(self._without_labels(cells))
        return any(
            is_value(rule, value)
            for _, values in below
            for cell, value in zip(cells, values, strict=False)
            for rule in (self.named(cell) if cell in names else ())
        )


def takes_any_word(rule: Rule | None) -> bool:
    """As a label does."""
    return is_value(rule, "any word")
