"""Columns that are not read, though they are plainly meant for an input."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from nachweis.cases.tables.names import folded, is_numeric, is_value, taken_for_coordinate
from nachweis.cases.tables.table import InputTable
from nachweis.errors import Problem
from nachweis.expressions.column import Choices, Column
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.values import read_choice
from nachweis.spreadsheets.header import Heading
from nachweis.spreadsheets.headings import is_figure, name_and_unit, unit_behind
from nachweis.spreadsheets.words import is_series, is_word, pattern_of
from nachweis.text import Text
from nachweis.units.registry import Unit, known_unit

_SHORTEST_MISSPELT = 4  # letters; `V_Rd` is no slip for `V_Ed`
_SHORTEST_TITLE = 8
_COMPUTED = Text(
    "This value is computed, so the column is not read.",
    "Dieser Wert wird berechnet; die Spalte wird nicht gelesen.",
)


class Unread(NamedTuple):
    """A column that the user has neither assigned nor ignored."""

    heading: Heading
    cells: list[Any]  # some of the distinct ones
    unit: Unit | None

    @property
    def has_numbers(self) -> bool:
        return 2 * sum(map(is_figure, self.cells)) >= len(self.cells) > 0


def unread_columns(table: InputTable, skipped: Collection[int] = ()) -> list[Unread]:
    layout, found = table.layout, []
    settled = {*layout.ignored, *skipped, *(column.position for column in layout.group)}
    for position, cells in table.samples.items():
        if cells and position not in settled:
            heading = layout.columns[position]
            spellings = [said.text for said in heading.units]
            spellings += [unit_behind(cell) or "" for cell in cells[:3]]
            spellings += [said.text for said in heading.shared]
            found.append(
                Unread(heading, cells, next(filter(None, map(known_unit, spellings)), None))
            )
    return found


def words_of(text: str) -> list[str]:
    """Without signs and letter case, and with Greek letters spelled out, as in a rule's name."""

    def spelled(letter: re.Match[str]) -> str:
        return f" {unicodedata.name(letter[0]).split()[-1].replace('LAMDA', 'LAMBDA')} "

    plain = re.sub("[Α-Ρ]|[Σ-Ω]|[α-ω]", spelled, unicodedata.normalize("NFKC", text))
    return re.findall(r"[^\W_]+", plain.casefold())


def squashed(text: str) -> str:
    return "".join(words_of(text))


def suspects(
    table: InputTable, unread: list[Unread], given: Mapping[str, Column]
) -> dict[int, Problem]:
    """By position. `given` is what would count in their place."""
    layout, assignment, found = table.layout, table.names.assignment, {}
    for column in unread:
        position = column.heading.position
        if rule := _meant_by(column, table, given):
            handle = layout.handle(position)
            read, ignore = (
                assignment.how_to_map(handle, rule.name),
                assignment.how_to_ignore(handle),
            )
            message = Text(
                f"Not read. Use {read} if it is {rule.name}, or {ignore} if not.",
                f"Nicht gelesen. Mit {read} gilt es als {rule.name}; {ignore} übergeht es.",
            )
            if fed := [c.position for c in layout.inputs if c.rule is rule]:
                other = layout.headings[fed[0]]
                message = Text(
                    f"Not read, since {rule.name} comes from {other}. Check each in a run of its "
                    f"own, and leave the other out: {ignore}",
                    f"Nicht gelesen, denn {rule.name} kommt aus {other}. Prüfen Sie jede Spalte in "
                    f"einem eigenen Lauf, ohne die andere: {ignore}",
                )
            found[position] = Problem(message, layout.place(position), layout.headings[position])
    return found


def lookalikes(table: InputTable, unread: list[Unread]) -> Iterator[Problem]:
    """Columns that a user may expect to count: a computed value, or a lone `Z` beside a `z`."""
    layout, names = table.layout, table.names
    axes = [column for column in layout.columns if is_word("coordinate", column.name)]
    for heading in (column.heading for column in unread if column.has_numbers):
        rule, at, other = names.rules.get(heading.name), heading.position, heading.name.swapcase()
        if rule and rule.kind != "input" and "_" in rule.name:
            yield Problem(_COMPUTED, layout.place(at), layout.headings[at])
        elif axes == [heading] and other in names.inputs:
            message = taken_for_coordinate(names.assignment.how_to_map(heading.name, other))
            yield Problem(message, layout.place(at), layout.headings[at])


def _meant_by(column: Unread, table: InputTable, given: Mapping[str, Column]) -> Rule | None:
    heading, names = column.heading, table.names
    fed = {each.rule.name for each in table.layout.inputs}
    # A second column for a load may hold the larger one.
    rules = [r for r in names.inputs.values() if r.name not in fed or r.action]
    rules = [rule for rule in rules if _may_hold(column, rule)]
    rules.sort(key=lambda r: (not _has_its_unit(column, r), r.name not in given, -len(r.name)))
    for read in (each for each in table.layout.inputs if each.rule.action):
        is_alike = read.rule in rules and not _has_other_unit(column, read.rule)
        if is_alike and _is_twin(column, table.layout.columns[read.position]):
            return read.rule
    texts = [*reversed(heading.names), *heading.groups, " ".join(heading.names)]
    if any(text in names.fields for text in heading.names) and not names.of_list:
        return None
    is_known = any(name in names.rules for name in heading.names) and not names.of_list
    for test in (_is_respelled,) if is_known else (_is_respelled, _contains, _is_titled):
        for rule in rules:
            if any(test(text, column, rule) for text in texts):
                return rule
    unfed = [rule for rule in rules if rule.name not in fed and not is_known]
    misspelt = (rule for rule in unfed if _is_misspelt(heading.name, column, rule))
    return next(misspelt, None) or _by_its_choices(column, unfed, table, given)


def _is_twin(column: Unread, read: Heading) -> bool:
    """`Vz min` beside `Vz max`, or the `Vz` of another load case."""
    side = pattern_of("side")
    one, other = (
        re.sub(rf"^{side}|{side}$", "", squashed(heading.name))
        for heading in (column.heading, read)
    )
    if not one:  # `max` and `min`, below the name of the force
        return not other and not set(column.heading.groups).isdisjoint([*read.groups, *read.names])
    return one == other


def _may_hold(column: Unread, rule: Rule) -> bool:
    if is_numeric(rule):
        return column.has_numbers
    return any(is_value(rule, cell) for cell in column.cells)


def _has_its_unit(column: Unread, rule: Rule) -> bool:
    return column.unit is not None and column.unit.kind == rule.unit.kind


def _has_other_unit(column: Unread, rule: Rule) -> bool:
    return column.unit is not None and not _has_its_unit(column, rule)


def _is_respelled(text: str, column: Unread, rule: Rule) -> bool:
    """`VEd`, `V,Ed`, `|V_Ed|`. With its unit, a lone `H` has shown that it is something else."""
    if len(rule.name) == 1 and (is_word("coordinate", text) or column.unit):
        return False
    return squashed(text) == squashed(rule.name)


def _contains(text: str, column: Unread, rule: Rule) -> bool:
    """`max V_Ed`, `V_Ed,links`, `V_z,Ed`, `Height h`; but no `z` in `V_z`."""
    words, own = words_of(text), words_of(rule.name)
    if _has_other_unit(column, rule):
        return False
    if len(rule.name) == 1:
        is_word_of_it = rule.name in text.split() and not is_word("coordinate", rule.name)
        is_indexed = re.match(rf"{re.escape(rule.name)}[_,]", text) is not None
        is_force = is_word("force", squashed(text)) and not column.unit
        return (is_word_of_it and not is_force) or (is_indexed and column.unit is not None)
    whole, extreme = "".join(own), "(?:max|min|abs)?"
    runs = {"".join(words[a:b]) for a in range(len(words)) for b in range(a + 1, len(words) + 1)}
    if len(whole) > 2 and any(re.fullmatch(rf"{extreme}{whole}{extreme}\d?", r) for r in runs):
        return True
    if any(words[at : at + len(own)] == own for at in range(len(words))):
        return True
    directed = rf"{own[0]}[xyz]{''.join(own[1:])}|{whole}[xyz]"
    return bool(rule.action and own[1:]) and any(re.fullmatch(directed, run) for run in runs)


def _is_titled(text: str, column: Unread, rule: Rule) -> bool:
    """By the title that the rules give the input, or by its beginning."""
    words = words_of(text)
    if _has_other_unit(column, rule) or not words:
        return False
    is_telling = len("".join(words)) >= _SHORTEST_TITLE and _has_its_unit(column, rule)
    is_telling &= not is_word("station", text)
    titles = [words_of(name_and_unit(title)[0]) for title in rule.title]
    return any(words == (title[: len(words)] if is_telling else title) for title in titles)


def _is_misspelt(text: str, column: Unread, rule: Rule) -> bool:
    """One letter more, less or other, or two swapped."""
    typed, name = squashed(text), squashed(rule.name)
    longer = max(len(typed), len(name))
    is_short = longer < _SHORTEST_MISSPELT and typed.isascii()  # unlike a Cyrillic E
    if is_short or typed[:1] != name[:1] or _has_other_unit(column, rule):
        return False
    same = sum(block.size for block in SequenceMatcher(None, typed, name).get_matching_blocks())
    return same >= longer - 1


def _by_its_choices(
    column: Unread, rules: list[Rule], table: InputTable, given: Mapping[str, Column]
) -> Rule | None:
    """`Material` above C20/25, where the case has C30/37. A plain word may be a remark."""
    grades = [
        c for c in column.cells if re.search(r"[^\W\d_]", str(c)) and re.search(r"\d", str(c))
    ]
    fed = [each.rule for each in table.layout.inputs]
    grades = [cell for cell in grades if not any(is_value(rule, cell) for rule in fed)]
    if is_series(column.heading.name) or folded(column.heading.name) in table.names.special:
        return None
    choices = [r for r in rules if isinstance(r.type, Choices) and r.name in given]
    fitting = {cell: [rule for rule in choices if is_value(rule, cell)] for cell in grades}
    if 2 * sum(map(bool, fitting.values())) < len(grades):
        return None
    for cell, own in fitting.items():
        if own and not any(_is_given_as(rule, cell, given) for rule in own):
            return own[0]
    return None


def _is_given_as(rule: Rule, cell: Any, given: Mapping[str, Column]) -> bool:
    assert isinstance(rule.type, Choices)
    return bool(given[rule.name].data[0] == read_choice(cell, rule.type))
