"""A row must not pass on the case's loads while the table's own forces go unread."""

from collections.abc import Collection, Iterator, Mapping

from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import Unread, squashed, words_of
from nachweis.errors import Problem
from nachweis.expressions.column import Column
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.words import has_letter, is_series, is_word
from nachweis.text import Text
from nachweis.units.registry import UNITS

_LONGEST_SYMBOL = 4
_LARGEST_LABEL = 50  # of a support or the like
_POSSIBLE, _LIKELY, _PLAIN = 1, 2, 3  # that a column is meant for a load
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
        headings = (self._layout.columns[column.position].name for column in self._layout.inputs)
        self._is_export = any(is_word("component", squashed(name)) for name in headings)
        self._rules = table.names.rules
        self._lists = [rule for rule in self._rules.values() if rule.fields and rule.name in given]

    def faults(self, used: Collection[str] | None = None) -> list[Problem]:
        """Before the run; or after it, with the inputs that the checks have `used`."""
        read = [rule for rule in self._fed if used is None or rule.name in used]
        if self._columns and not read:
            return [self._none_read()]
        if self._fed and not read:
            return [self._none_used()]
        return [self._passed_over(c, rule) for rule, c, is_plain in self._rivals(read) if is_plain]

    def warnings(self) -> Iterator[Problem]:
        """An axial force beside the shear, say: its sign convention is the user's to settle."""
        return (self._passed_over(column, rule) for rule, column, _ in self._rivals(self._fed))

    def _rivals(self, read: list[Rule]) -> Iterator[tuple[Rule, Unread, bool]]:
        """For each load, a column that seems to hold its values, and whether it plainly does."""
        columns = [c for c in self._columns if _peak(c) and not c.is_a("resistance")]
        rules = [rule for rule in self._actions if rule not in read]
        pairs = [(r, c, n) for r in rules for c in columns if (n := self._claim(c, r, read))]
        pairs.sort(key=lambda pair: (pair[2], self._likeness(pair[1], pair[0])), reverse=True)
        while pairs:
            rule, column, claim = pairs[0]
            yield rule, column, claim == _PLAIN
            pairs = [pair for pair in pairs if pair[0] is not rule and pair[1] is not column]

    def _claim(self, column: Unread, rule: Rule, read: list[Rule]) -> int:
        """0 where nothing suggests that the column is meant for this load."""
        akin = [other for other in read if other.unit.kind == rule.unit.kind]
        letters = {other.name[0] for other in akin if not other.name.startswith(f"{rule.name}_")}
        is_named = self._has_letter(column, rule) and rule.name[0] not in letters
        if rule.name not in self._given:
            return self._claim_if_derived(column, rule, read) * is_named
        is_magnitude, is_own = rule.action == "magnitude", not column.is_a("component")
        fits = not column.has_other_unit(rule)
        if rule.action == "relieving":
            is_possible = is_own and column.has_its_unit(rule)
            return _LIKELY if is_named and fits else _POSSIBLE * is_possible
        if all(other.action == "relieving" for other in read):
            is_likely = fits and (is_magnitude or column.unit)
            return _PLAIN if is_named or is_likely else _LIKELY
        if not fits:  # as `q [kN/m2]` for a load along a line
            return _LIKELY * (is_named and is_own)
        if is_named:
            is_axial = not is_magnitude and rule.unit.kind == UNITS["kN"].kind
            return _LIKELY if is_axial else _PLAIN
        if not akin and column.unit and is_magnitude:
            return _PLAIN
        return _POSSIBLE * (is_own and (column.unit is not None or not akin))

    def _claim_if_derived(self, column: Unread, rule: Rule, read: list[Rule]) -> int:
        """The case may give such forces in a list, or the loads from which they follow."""
        if not (self._lists and rule.action == "magnitude" and column.has_its_unit(rule)):
            return 0
        fields = (self._rules[name] for own in self._lists for name in own.fields)
        is_listed = any(field.action and column.has_its_unit(field) for field in fields)
        return _PLAIN if is_listed and all(r.action != "magnitude" for r in read) else _LIKELY

    def _has_letter(self, column: Unread, rule: Rule) -> bool:
        """`V_z`, `max V2` and `Shear` fit `V_Ed`. A program's `FX` is an axial force, no `F_t`."""
        words = (word for word in column.heading.name.split() if not is_word("extreme", word))
        symbol = next(words, "")
        if any(has_letter(rule.name[0], text) for text in (symbol, squashed(column.heading.name))):
            return not (symbol == "P" and any(other.name[0] == "P" for other in self._actions))
        is_axis = column.is_a("component") and symbol[:1] in "FP"
        if is_axis and (self._is_export or symbol != "P"):
            return False
        return symbol[:1] == rule.name[0] and (_is_symbol(symbol) or symbol[1] in "_,")

    def _likeness(self, column: Unread, rule: Rule) -> tuple[object, ...]:
        """Only to choose the example in a message. A beam's main shear is along z, or axis 2."""
        is_main = squashed(column.heading.name)[-1:] in "z2" and rule.unit.kind == UNITS["kN"].kind
        is_named, is_magnitude = self._has_letter(column, rule), rule.action == "magnitude"
        is_of_case = rule.name in self._given and (is_magnitude or (is_named and _peak(column) > 0))
        facts = (not column.has_other_unit(rule), is_of_case, is_magnitude, is_named or is_of_case)
        return *facts, is_main and _peak(column) > 0, is_named, _peak(column)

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
            loads = [r for r in self._actions if r.name in self._given or r is rule]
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
        if rule.name not in self._given:
            message = Text(
                f"Not read; such forces follow from the case. To accept that: {ignore}",
                f"Nicht gelesen; solche Kräfte folgen aus dem Fall. Ist das gewollt: {ignore}",
            )
        return Problem(message, self._layout.place(position), self._layout.headings[position])


def _is_force(column: Unread) -> bool:
    """Without a unit, the heading or its group must tell. A lone `n` or `t` tells nothing."""
    heading = column.heading
    if not column.has_numbers:
        return False
    if column.unit:
        is_area_load = column.unit == UNITS["kN/m2"] and column.is_a("force")
        return column.unit.kind in _KINDS or is_area_load
    texts = [text for text in (*heading.names, *heading.groups) if text not in tuple("nmtfp")]
    texts = [text for text in texts if not is_series(text)]
    words = [squashed(text) for text in texts]
    words += [word for text in texts for word in words_of(text) if len(word) > _LONGEST_SYMBOL]
    words += [squashed(text.split()[0]) for text in texts if _is_symbol(text.split()[0])]
    units = [said.text for said in heading.units or heading.shared]
    if column.is_a("force_or_label") and _peak(column) > _LARGEST_LABEL:
        return True
    return any(is_word("force", word) for word in words) or any(
        is_word("force_unit", unit) for unit in units
    )


def _is_symbol(word: str) -> bool:
    is_spelled_out = word.isalpha() and word.istitle() and len(word) > 3
    return len(squashed(word)) <= _LONGEST_SYMBOL and not is_spelled_out


def _peak(column: Unread) -> float:
    return max(column.sizes)
