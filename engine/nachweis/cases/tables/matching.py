"""Gives each column its input: as the user has assigned it, or else by its own name."""

from collections import Counter
from collections.abc import Callable

from nachweis.cases.tables.assignment import Entry
from nachweis.cases.tables.column_units import ColumnUnit
from nachweis.cases.tables.finding import find_header, sheets_of
from nachweis.cases.tables.layout import GroupColumn, InputColumn, Layout
from nachweis.cases.tables.names import Vocabulary, folded, is_value, taken_for_coordinate
from nachweis.errors import Faults, Invalid, Place, Problem
from nachweis.expressions.column import Choices
from nachweis.expressions.types import Simple
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.header import Heading, Said
from nachweis.spreadsheets.header_rows import cell_at
from nachweis.spreadsheets.headings import is_figure, name_and_unit, units_mentioned
from nachweis.spreadsheets.sheet import Source
from nachweis.spreadsheets.words import is_series, is_word
from nachweis.text import Text, one_of, spelling_hint
from nachweis.units.registry import UNITS, known_unit

_LENGTH = UNITS["m"].kind
_LIST = Text(
    "A list cannot vary by row. Give it in the case file.",
    "Eine Liste kann nicht je Zeile wechseln. Sie gehört in die Falldatei.",
)


def read_layout(source: Source, names: Vocabulary, faults: Faults) -> Layout:
    """It raises Invalid where there is no header. With `faults`, some columns are not settled."""
    layout, titles = find_header(sheets_of(source, names), names, str(source.path), faults)
    _Matcher(layout, names, titles, faults).match()
    return layout


def columns_called(layout: Layout, heading: str, may_fold: bool = True) -> list[int]:
    """A unit counts only where it tells two columns apart, and so does a group."""
    name = name_and_unit(heading)[0]
    tests: list[Callable[[Heading], bool]] = [
        lambda column: heading != name and heading in column.typed,
        lambda column: name == column.name,
        lambda column: not {heading, name}.isdisjoint(column.aliases()),
        lambda column: may_fold and len(name) > 1 and folded(name) in map(folded, column.aliases()),
    ]
    found = ([column.position for column in layout.columns if test(column)] for test in tests)
    return next(filter(None, found), [])


def one_column(layout: Layout, heading: str) -> int:
    found = columns_called(layout, heading)
    if len(found) == 1:
        return found[0]
    if found:
        listed = ", ".join(f"'{layout.handle(position)}'" for position in found)
        raise Invalid(
            Text(
                f"Several columns have this heading. Name one of: {listed}.",
                f"Mehrere Spalten heißen so. Nennen Sie eine von: {listed}.",
            )
        )
    handles = [layout.handle(column.position) for column in layout.columns if column.name]
    absent = Text("The table has no such column.", "Die Tabelle hat keine solche Spalte.")
    raise Invalid(absent.then(one_of(heading, handles)))


class _Matcher:
    def __init__(
        self, layout: Layout, names: Vocabulary, titles: list[Said], faults: Faults
    ) -> None:
        self._layout, self._names, self._titles, self._faults = layout, names, titles, faults
        self._assignment = names.assignment
        self._place = Place(layout.file, layout.columns[0].line)
        self._entries: dict[int, Entry] = {}
        self._taken: dict[str, int] = {}  # by the name of an input, `id` or `date`

    def match(self) -> None:
        layout = self._layout
        layout.headings = _shown_headings(layout)
        for entry in self._assignment.entries:
            with self._faults.at(entry.place if entry.place.file else self._place, entry.heading):
                self._assign(entry)
        for heading in self._assignment.group:
            with self._faults.at(self._place, heading):
                layout.group.append(self._group_column(heading))
        for column in sorted(layout.columns, key=lambda c: c.position not in self._entries):
            if column.position in self._entries or column.position not in layout.ignored:
                with self._faults.at(self._place, layout.headings[column.position]):
                    self._match(column)
        layout.ignored -= self._entries.keys()
        layout.inputs.sort(key=lambda column: column.position)
        self._warn_of_absent()

    def _assign(self, entry: Entry) -> None:
        """No near miss may silence a column that has an input's very name."""
        layout, may_fold = self._layout, entry.target is not None
        found = columns_called(layout, entry.heading, may_fold)
        if entry.target is None:
            near = columns_called(layout, entry.heading)
            near = [at for at in near if layout.columns[at].name not in self._names.inputs]
            layout.ignored.update(found or near)
        elif found or not entry.is_optional:
            self._check_target(entry.target)
            if self._entries.setdefault(one_column(layout, entry.heading), entry) is not entry:
                raise Invalid(
                    Text("This column is assigned twice.", "Diese Spalte ist doppelt zugeordnet.")
                )

    def _check_target(self, name: str) -> None:
        names = self._names
        if name in names.inputs or name in names.special.values():
            return
        if names.of_list:
            unknown = Text(f"{name} is no field of the list.", f"{name} ist kein Feld der Liste.")
            raise Invalid(unknown.then(one_of(name, names.inputs)))
        if owner := names.fields.get(name):
            field = Text(f"{name} is a field of {owner}. ", f"{name} ist ein Feld von {owner}. ")
            raise Invalid(field.then(_LIST))
        unknown = Text(f"{name} is no input of the document.", f"{name} ist keine Eingabe.")
        raise Invalid(unknown.then(spelling_hint(name, names.inputs)))

    def _group_column(self, heading: str) -> GroupColumn:
        if not columns_called(self._layout, heading):
            for column in self._layout.columns:
                parts = [folded(part) for part in column.name.split("/")]
                if folded(heading) in parts:
                    return GroupColumn(column.position, parts.index(folded(heading)))
        return GroupColumn(one_column(self._layout, heading))

    def _match(self, column: Heading) -> None:
        layout, entry = self._layout, self._entries.get(column.position)
        name = entry.target if entry else self._own_name(column)
        if name is None:
            return
        if (other := self._taken.setdefault(name, column.position)) != column.position:
            if entry is None and other in self._entries and self._yields(name):
                layout.ignored.add(column.position)
                return
            how = self._assignment.how_to_ignore(layout.handle(column.position))
            raise Invalid(
                Text(
                    f"{name} has two columns. To read only {layout.headings[other]}: {how}",
                    f"{name} hat zwei Spalten. Um nur {layout.headings[other]} zu lesen: {how}",
                )
            )
        if name not in self._names.inputs:
            layout.special[name] = column.position
        elif (rule := self._names.inputs[name]).type is Simple.LIST:
            raise Invalid(_LIST)
        else:
            self._add_input(column, rule, entry)

    def _yields(self, name: str) -> bool:
        """Whether a column with this name gives way to one that is mapped to it."""
        return self._names.of_list is not None or name not in self._names.inputs

    def _own_name(self, column: Heading) -> str | None:
        units = [said.text for said in column.units or column.shared]
        for typed in reversed(column.typed):
            name, unit = name_and_unit(typed)
            fitting = self._names.by_own_name(name, unit or next(iter(units), None))
            if len(fitting) > 1:
                both = Text("The letter case matters here.", "Hier zählt die Schreibweise.")
                raise Invalid(both.then(spelling_hint(name, (rule.name for rule in fitting))))
            if fitting and not self._means_another_thing(column, name, fitting[0]):
                self._show(column, typed)
                return fitting[0].name
            if folded(name) in self._names.special:
                self._show(column, typed)
                return self._names.special[folded(name)]
        return None

    def _means_another_thing(self, column: Heading, name: str, rule: Rule) -> bool:
        """`Member` above B1 and B2 is a label, and `z` beside `x` and `y` a coordinate."""
        layout, sample = self._layout, self._layout.sample(column.position)
        if isinstance(rule.type, Choices) and is_series(name):
            is_named = any(group.position == column.position for group in layout.group)
            are_numbered = all(any(map(str.isdigit, str(cell))) for cell in sample)
            is_label = is_named or (name != rule.name and are_numbered)
            return is_label and not any(is_value(rule, cell) for cell in sample)
        if rule.type is Simple.LIST:
            return name != rule.name  # `Combinations` above CO1
        units = filter(None, (known_unit(said.text) for said in column.units or column.shared))
        if is_word("coordinate", name) and any(u.kind == _LENGTH != rule.unit.kind for u in units):
            layout.ignored.add(column.position)
            return True
        axes = {other.name for other in layout.columns if is_word("coordinate", other.name)}
        if name in axes and len({axis for axis in axes if axis.islower()}) == 3 and name.islower():
            if self._names.of_list or name == min(axes):  # which also runs along a member
                return False
            how = self._assignment.how_to_map(layout.handle(column.position), rule.name)
            message = taken_for_coordinate(how)
            layout.warnings.append(Problem(message, self._place, layout.headings[column.position]))
            layout.ignored.add(column.position)
            return True
        return False

    def _show(self, column: Heading, typed: str) -> None:
        if len(self._layout.header) > 1:
            self._layout.headings[column.position] = typed

    def _add_input(self, column: Heading, rule: Rule, entry: Entry | None) -> None:
        layout, at = self._layout, column.position
        reader, unit = ColumnUnit(rule, column, entry, self._assignment), None
        try:
            unit = reader.settle(self._titles, layout.sample(at))
        except Invalid as invalid:
            self._faults.add(invalid.message, Place(layout.file, reader.line), layout.headings[at])
        layout.inputs.append(InputColumn(at, rule, unit))
        shown = layout.headings[at]
        if unit and not name_and_unit(shown)[1] and unit not in units_mentioned(shown):
            layout.headings[at] += f" [{unit}]"

    def _warn_of_absent(self) -> None:
        """An input that the office's file expects from the table, and that no column feeds."""
        expected = {e.target: e for e in self._assignment.entries if e.target in self._names.inputs}
        for name, entry in expected.items():
            if entry.is_optional and name not in self._taken:
                message = Text(
                    f"The table has no such column, so {name} is not read from it.",
                    f"Die Tabelle hat keine solche Spalte; {name} wird nicht aus ihr gelesen.",
                )
                self._layout.warnings.append(Problem(message, entry.place, entry.heading))


def _shown_headings(layout: Layout) -> list[str]:
    if len(layout.header) == 1:
        cells = layout.header[0][1]
        return [str(cell_at(cells, column.position) or "").strip() for column in layout.columns]
    counts, shown = Counter(column.name for column in layout.columns), []
    for column in layout.columns:
        name = column.full_name if counts[column.name] > 1 else column.name
        shared = column.shared * any(map(is_figure, layout.sample(column.position)))
        units = [said.text for said in column.units or shared if said.text.strip("-–—")]
        shown.append(f"{name} [{units[0]}]".strip() if len(set(units)) == 1 else name)
    return shown
