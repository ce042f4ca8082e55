"""Columns that are not read, though they are plainly meant for an input."""

from collections.abc import Iterator, Mapping

from nachweis.cases.tables.likeness import may_be_meant, meant_by
from nachweis.cases.tables.names import taken_for_coordinate
from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import Unread, squashed
from nachweis.errors import Problem
from nachweis.expressions.column import Column
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.words import is_word
from nachweis.text import Text

_COMPUTED = Text(
    "This value is computed, so the column is not read.",
    "Dieser Wert wird berechnet; die Spalte wird nicht gelesen.",
)


def suspects(
    table: InputTable, unread: list[Unread], given: Mapping[str, Column]
) -> dict[int, Problem]:
    """By position. `given` is what would count in their place."""
    layout, assignment, found = table.layout, table.names.assignment, {}
    for column in unread:
        position = column.heading.position
        if rule := meant_by(column, table, given):
            message = _maybe(table, position, rule)
            ignore = assignment.how_to_ignore(layout.handle(position))
            if fed := [c.position for c in layout.inputs if c.rule is rule]:
                other = layout.headings[fed[0]]
                message = Text(
                    f"Not read, since {rule.name} comes from {other}. Check each in a run of its "
                    f"own, and leave the other out: {ignore}",
                    f"Nicht gelesen, denn {rule.name} kommt aus {other}. Prüfen Sie jede Spalte in "
                    f"einem eigenen Lauf, ohne die andere: {ignore}",
                )
        elif why := _meant_otherwise(column, table, given):
            message = why
        else:
            continue
        heading = layout.headings[position] or layout.handle(position)
        found[position] = Problem(message, layout.place(position), heading)
    return found


def _meant_otherwise(column: Unread, table: InputTable, given: Mapping[str, Column]) -> Text | None:
    """For the date, or for a field of one of the case's lists."""
    names, name = table.names, column.heading.name
    handle = table.layout.handle(column.heading.position)
    ignore = names.assignment.how_to_ignore(handle)
    if names.of_list:
        return None
    if is_word("date_of_check", squashed(name)) and "date" not in table.layout.special:
        read = names.assignment.how_to_map(handle, "date")
        return Text(
            f"Not read. Use {read} if it is the date of the check, or {ignore} if not.",
            f"Nicht gelesen. Mit {read} gilt es als Stichtag; {ignore} übergeht es.",
        )
    lists = (rule for rule in names.rules.values() if name in rule.fields and rule.name in given)
    owner = next(lists, None)
    if not owner or not column.has_numbers or is_word("station", name):
        return None
    field = names.rules[name]
    if column.has_other_unit(field) or not (column.unit or "_" in name):
        return None
    return Text(
        f"Not read: {name} is a field of {owner.name}, and a list cannot vary by row. "
        f"For the case's own list, use {ignore}",
        f"Nicht gelesen: {name} ist ein Feld von {owner.name}, und eine Liste kann nicht je Zeile "
        f"wechseln. Die Liste des Falls gilt mit {ignore}",
    )


def lookalikes(
    table: InputTable, unread: list[Unread], given: Mapping[str, Column]
) -> Iterator[Problem]:
    """Columns that a user may expect to count, though that is not plain."""
    layout, names = table.layout, table.names
    axes = [column for column in layout.columns if is_word("coordinate", column.name)]
    computed = {squashed(n): r for n, r in names.rules.items() if r.kind != "input" and "_" in n}
    fed = {each.rule.name for each in layout.inputs}
    of_case = [names.inputs[n] for n in sorted(given, key=len) if n in names.inputs]
    for column in (column for column in unread if column.has_numbers):
        name, at = column.heading.name, column.heading.position
        likely = [rule for rule in of_case if may_be_meant(column, rule)]
        if _is_computed(column, computed.get(squashed(name))):
            message = _COMPUTED
        elif axes == [column.heading] and name.swapcase() in names.inputs:
            message = taken_for_coordinate(names.assignment.how_to_map(name, name.swapcase()))
        elif likely and fed.isdisjoint(rule.name for rule in likely):
            message = _maybe(table, at, likely[0])
        else:
            continue
        yield Problem(message, layout.place(at), layout.headings[at])


def _is_computed(column: Unread, rule: Rule | None) -> bool:
    """By its very name, or as `fck` is."""
    name = column.heading.name
    if rule is None or name == rule.name:
        return rule is not None
    is_of_program = column.is_a("component") or column.is_a("resistance")
    return name[0] == rule.name[0] and not (is_of_program or column.has_other_unit(rule))


def _maybe(table: InputTable, position: int, rule: Rule) -> Text:
    assignment, handle = table.names.assignment, table.layout.handle(position)
    read, ignore = assignment.how_to_map(handle, rule.name), assignment.how_to_ignore(handle)
    return Text(
        f"Not read. Use {read} if it is {rule.name}, or {ignore} if not.",
        f"Nicht gelesen. Mit {read} gilt es als {rule.name}; {ignore} übergeht es.",
    )
