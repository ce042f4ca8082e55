"""The unit of a column: from its own cells in the header, else its group's, else a title's."""

from collections.abc import Sequence
from itertools import pairwise
from math import isclose
from typing import Any

import numpy as np

from nachweis.cases.tables.assignment import Assignment, Entry
from nachweis.cases.tables.names import has_kind, is_numeric
from nachweis.errors import Invalid
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.header import Heading, Said
from nachweis.spreadsheets.headings import name_and_unit, unit_behind
from nachweis.spreadsheets.numbers import rough_number
from nachweis.text import Text, quoted
from nachweis.units.registry import ONE, UNITS, Unit, find_unit, known_unit

_METRE = UNITS["m"]


class ColumnUnit:
    def __init__(
        self, rule: Rule, heading: Heading, entry: Entry | None, assignment: Assignment
    ) -> None:
        self._rule, self._heading, self._entry, self._assignment = rule, heading, entry, assignment
        self.line = heading.line  # of what was read last, and so of a fault

    def settle(self, titles: list[Said], sample: Sequence[Any]) -> str | None:
        """None where nothing says it, so that the input's own holds."""
        if not is_numeric(self._rule):
            return None
        stated, own = self._entry.unit if self._entry else None, self._own()
        if stated:
            is_sure = self._heading.is_shared_surely
            return self._confirmed(stated, own or self._among(self._heading.shared * is_sure))
        if own:
            return self._checked(own)
        if shared := self._among(self._heading.shared):
            unit = self._checked(shared)
            return unit if self._heading.is_shared_surely else self._plausible(unit, sample)
        if self._entry and (named := name_and_unit(self._entry.heading)[1]):
            return self._checked(named)
        self._refuse_gap()
        titled = self._among([said for said in titles if not self._is_of_other_kind(said)])
        return self._plausible(self._checked(titled), sample) if titled else None

    def _own(self) -> str | None:
        """A dash in a row of units fills a gap, unless the input is a pure number."""
        heading, is_pure = self._heading, self._rule.unit.kind == ONE.kind
        typed = {name_and_unit(text)[1] for text in heading.typed}
        units = [u for u in heading.units if is_pure or u.text in typed or u.text.strip("-–—")]
        if heading.unexplained and not units and not heading.shared:
            units = [heading.unexplained]
        for first, second in pairwise(units):
            self.line = second.line
            sizes = (find_unit(said.text, like=self._rule.unit).size for said in (first, second))
            if not isclose(*sizes):
                one, other = quoted(first.text), quoted(second.text)
                raise Invalid(
                    Text(
                        f"The heading has the unit {one}, and the row below it {other}.",
                        f"Die Überschrift nennt die Einheit {one}, die Zeile darunter {other}.",
                    )
                )
        self.line = units[0].line if units else self.line
        return units[0].text if units else None

    def _refuse_gap(self) -> None:
        """Saved as text, a unit that was merged below several forces stays only with the first."""
        beside, declared = self._heading.beside, self._rule.unit
        if beside and declared.dimension.force and has_kind(self._rule, beside.text):
            self.line, unit = beside.line, beside.text
            if find_unit(unit).size != declared.size:
                why = Text(
                    f"It has none, beside one in {unit}.", f"Sie fehlt; daneben steht {unit}."
                )
                raise self._in_doubt(why)

    def _is_of_other_kind(self, said: Said) -> bool:
        """A unit that nobody knows is most likely one of force."""
        if known_unit(said.text):
            return not has_kind(self._rule, said.text)
        return not self._rule.unit.dimension.force

    def _among(self, units: list[Said]) -> str | None:
        """`Forces [MN]` says nothing of a length beside them, but leaves a moment in doubt."""
        fitting = {find_unit(s.text).size: s for s in units if has_kind(self._rule, s.text)}
        if len(fitting) > 1:
            listed = ", ".join(said.text for said in fitting.values())
            raise self._in_doubt(Text(f"It may be in {listed}.", f"Möglich sind {listed}."))
        akin = (said for said in units if _is_akin(known_unit(said.text), self._rule.unit))
        found = next(iter(fitting.values()), None) or next(akin, None)
        self.line = found.line if found else self.line
        return found.text if found else None

    def _checked(self, spelling: str) -> str:
        try:
            unit = find_unit(spelling, like=self._rule.unit)
        except Invalid as invalid:
            raise Invalid(invalid.message.then(self._way_out(known_unit(spelling)))) from None
        return ONE.symbol if unit is ONE else spelling

    def _way_out(self, found: Unit | None) -> Text:
        strip = (u for u in UNITS.values() if u.kind == self._rule.unit.kind)
        if whole := next((unit for unit in strip if found and _is_per_metre(found, unit)), None):
            how = self._how_to_state(whole.symbol)
            return Text(
                f" If the member is a strip 1 m wide, say so with {how}",
                f" Ist das Bauteil ein Streifen von 1 m Breite, so hilft {how}",
            )
        if found is None and self._entry:
            how = self._how_to_state(self._rule.unit.symbol)
            return Text(f" To state the unit: {how}", f" Die Einheit nennt etwa {how}")
        if found is None or self._entry:
            return Text("", "")
        how = self._assignment.how_to_ignore(self._heading.name)
        return Text(f" If it is not this input: {how}", f" Ist es nicht diese Eingabe: {how}")

    def _confirmed(self, stated: str, in_table: str | None) -> str:
        """A stated unit fills a gap, or explains one that is unknown. It overrules no other."""
        unit, found = find_unit(stated, like=self._rule.unit), known_unit(in_table or "")
        is_same = found and found.kind == unit.kind and isclose(found.size, unit.size)
        if found and not is_same and not _is_per_metre(found, unit):
            one, other = quoted(in_table), quoted(stated)
            raise Invalid(
                Text(
                    f"The table has the unit {one}, and the mapping {other}.",
                    f"Die Tabelle nennt die Einheit {one}, die Zuordnung {other}.",
                )
            )
        return stated

    def _plausible(self, spelling: str, sample: Sequence[Any]) -> str:
        """It is not certain where a group ends, or what a title is about."""
        usual, declared, unit = self._rule.usual, self._rule.unit, find_unit(spelling)
        bare = (rough_number(str(cell), ",") for cell in sample if unit_behind(cell) == "")
        sizes = np.abs([number for number in bare if number])
        if usual and len(sizes):
            is_odd, is_odd_as_declared = (usual.outside(sizes * u.size) for u in (unit, declared))
            if is_odd.all() and not is_odd_as_declared.any():
                raise self._in_doubt(
                    Text(
                        f"The unit {spelling} above may hold for it, but its numbers look like "
                        f"{declared.symbol}.",
                        f"Die Einheit {spelling} darüber kann hier gelten, doch die Zahlen sehen "
                        f"nach {declared.symbol} aus.",
                    )
                )
        return spelling

    def _in_doubt(self, why: Text) -> Invalid:
        how = self._how_to_state(self._rule.unit.symbol)
        start = Text(
            f"Use {how} or the like to state its unit. ",
            f"Geben Sie etwa mit {how} die Einheit an. ",
        )
        return Invalid(start.then(why))

    def _how_to_state(self, symbol: str) -> str:
        return self._assignment.how_to_map(self._heading.name, f"{self._rule.name} [{symbol}]")


def _is_akin(unit: Unit | None, wanted: Unit) -> bool:
    if unit is None:
        return True
    one, other = unit.dimension, wanted.dimension
    return bool(one.force and other.force) or (
        not (one.force or other.force) and one.length > 0 < other.length
    )


def _is_per_metre(unit: Unit, whole: Unit) -> bool:
    is_kind = (
        bool(unit.dimension.force) and unit.dimension.times(_METRE.dimension) == whole.dimension
    )
    return is_kind and isclose(unit.size * _METRE.size, whole.size)
