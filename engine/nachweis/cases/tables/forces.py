"""A row must not pass on the case's loads while the table's own forces go unread."""

from collections.abc import Collection, Iterator, Mapping

from nachweis.cases.tables.suspects import Unread, squashed, words_of
from nachweis.cases.tables.table import InputTable
from nachweis.errors import Problem
from nachweis.expressions.column import Column
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.numbers import rough_number
from nachweis.spreadsheets.words import is_series, is_word
from nachweis.text import Text
from nachweis.units.registry import UNITS

_LONGEST_SYMBOL = 4
_KINDS = {UNITS[symbol].kind for symbol in ("kN", "kNm", "kN/m", "kNm/m")}


class Forces:
    """The unread columns of forces and moments, against the actions that the rules declare."""

    def __init__(
        self, table: InputTable, unread: list[Unread], given: Mapping[str, Column]
    ) -> None:
        self._layout, self._assignment, self._given = table.layout, table.names.assignment, given
        inputs = table.names.inputs.values()
        self._actions = [rule for rule in inputs if rule.action]
        has_actions = any(rule.action for rule in table.names.rules.values())
        if not has_actions:  # rules that declare none leave only the units to go by
            self._actions = [rule for rule in inputs if rule.unit.kind in _KINDS]
        self._fed = [column.rule for column in self._layout.inputs if column.rule in self._actions]
        self._columns = [column for column in unread if _is_force(column)]

    def faults(self, used: Collection[str] | None = None) -> list[Problem]:
        """Before the run; or after it, with the inputs that the checks have `used`."""
        read = [rule for rule in self._fed if used is None or rule.name in used]
        if self._columns and not read:
            return [self._none_read()]
        if self._fed and not read:
            return [self._none_used()]
        return [
            self._passed_over(column, rule)
            for rule, column in self._rivals(read)
            if rule.action == "magnitude"
        ]

    def warnings(self) -> Iterator[Problem]:
        """An axial force beside the shear, say: its sign convention is the user's to settle."""
        return (self._passed_over(column, rule) for rule, column in self._rivals(self._fed))

    def _rivals(self, read: list[Rule]) -> Iterator[tuple[Rule, Unread]]:
        """The case's loads of which the table seems to hold its own values."""
        for rule in self._actions:
            akin = [other for other in read if other.unit.kind == rule.unit.kind]
            if rule.name not in self._given or rule.name[0] in (other.name[0] for other in akin):
                continue
            columns = [c for c in self._columns if _may_be(c, rule) and _peak(c)]
            if not akin and rule.action == "magnitude":
                columns = [c for c in columns if c.unit or _has_letter(c, rule)]
            else:
                columns = [c for c in columns if _has_letter(c, rule)]
            if columns:
                yield rule, max(columns, key=lambda column: self._likeness(column, rule))

    def _likeness(self, column: Unread, rule: Rule) -> tuple[object, ...]:
        """Only to choose the example in a message. A beam's main shear is along z, or axis 2."""
        is_main = squashed(column.heading.name)[-1:] in "z2" and rule.unit.kind == UNITS["kN"].kind
        facts = (_may_be(column, rule), rule.name in self._given, rule.action == "magnitude")
        return *facts, is_main and _peak(column) > 0, _has_letter(column, rule), _peak(column)

    def _handle(self, column: Unread) -> str:
        return self._layout.handle(column.heading.position)

    def _none_read(self) -> Problem:
        layout, assignment = self._layout, self._assignment
        ignore = assignment.how_to_ignore(*map(self._handle, self._columns))
        pairs = [(c, r) for c in self._columns for r in self._actions if r not in self._fed]
        message = Text("No check reads these forces. ", "Kein Nachweis liest diese Kräfte. ")
        if pairs:
            column, rule = max(pairs, key=lambda pair: self._likeness(*pair))
            how = assignment.how_to_map(self._handle(column), rule.name)
            loads = [r for r in self._actions if r.name in self._given] or [rule]
            en, de = (", ".join(f"{r.name} ({r.title[n]})" for r in loads) for n in (0, 1))
            message = Text(
                f"No force is read. Use {how} or the like to feed a load: {en}. ",
                f"Keine Kraft wird gelesen. Ordnen Sie etwa mit {how} eine Last zu: {de}. ",
            )
        rest = Text(
            f"For the case's own loads, use {ignore}", f"Die Lasten des Falls gelten mit {ignore}"
        )
        positions = [column.heading.position for column in self._columns]
        names = ", ".join(layout.headings[position] for position in positions)
        return Problem(message.then(rest), layout.place(positions[0]), names)

    def _none_used(self) -> Problem:
        layout = self._layout
        positions = [column.position for column in layout.inputs if column.rule in self._fed]
        handles = [layout.handle(position) for position in positions]
        others = [r.name for r in self._actions if r.name in self._given and r not in self._fed]
        read = self._assignment.how_to_map(handles[0], next(iter(others), "INPUT"))
        ignore = self._assignment.how_to_ignore(*handles)
        message = Text(
            f"No check of this case reads this load. Use {read} or the like to feed another. "
            f"For the case's own loads, use {ignore}",
            f"Kein Nachweis des Falls liest diese Last. Ordnen Sie sie etwa mit {read} anders zu. "
            f"Die Lasten des Falls gelten mit {ignore}",
        )
        names = ", ".join(layout.headings[position] for position in positions)
        return Problem(message, layout.place(positions[0]), names)

    def _passed_over(self, column: Unread, rule: Rule) -> Problem:
        handle, position = self._handle(column), column.heading.position
        read = self._assignment.how_to_map(handle, rule.name)
        ignore = self._assignment.how_to_ignore(handle)
        message = Text(
            f"Not read; the case gives {rule.name}. Use {read} to read it, or else {ignore}",
            f"Nicht gelesen; {rule.name} kommt aus dem Fall. {read} liest es, sonst: {ignore}",
        )
        return Problem(message, self._layout.place(position), self._layout.headings[position])


def _is_force(column: Unread) -> bool:
    """Without a unit, the heading or its group must tell. A lone `n` or `t` tells nothing."""
    heading = column.heading
    if not column.has_numbers or column.unit:
        return column.has_numbers and column.unit is not None and column.unit.kind in _KINDS
    texts = [text for text in (*heading.names, *heading.groups) if text not in tuple("nmtfp")]
    texts = [text for text in texts if not is_series(text)]
    words = [squashed(text) for text in texts]
    words += [word for text in texts for word in words_of(text) if len(word) > _LONGEST_SYMBOL]
    words += [squashed(text.split()[0]) for text in texts if _is_symbol(text.split()[0])]
    units = [said.text for said in heading.units or heading.shared]
    return any(is_word("force", word) for word in words) or any(
        is_word("force_unit", unit) for unit in units
    )


def _is_symbol(word: str) -> bool:
    is_spelled_out = word.isalpha() and word.istitle() and len(word) > 3
    return len(squashed(word)) <= _LONGEST_SYMBOL and not is_spelled_out


def _may_be(column: Unread, rule: Rule) -> bool:
    return column.unit is None or column.unit.kind == rule.unit.kind


def _has_letter(column: Unread, rule: Rule) -> bool:
    """`V_z`, `VZ` and `max V2` begin as `V_Ed` does; `Moment` does not begin as `M_Ed`."""
    names = (name for name in column.heading.name.split() if not is_word("extreme", name))
    name = next(names, "")
    return name[:1] == rule.name[0] and _is_symbol(name)


def _peak(column: Unread) -> float:
    return max(abs(rough_number(cell, ",") or 0) for cell in column.cells)
