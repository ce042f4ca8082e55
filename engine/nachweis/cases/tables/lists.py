"""Reads the items of a list input from a table file, or from a pasted block of text."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from nachweis.cases.overriding import NAME
from nachweis.cases.tables.finding import no_header
from nachweis.cases.tables.forces import Forces
from nachweis.cases.tables.list_rows import InCaseFile, ListRows
from nachweis.cases.tables.names import Vocabulary, is_value, takes_any_word
from nachweis.cases.tables.suspects import suspects
from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import unread_columns
from nachweis.errors import InputError, Invalid, Place, Problem
from nachweis.expressions.column import Column
from nachweis.expressions.types import Simple
from nachweis.files.tree import Map, Seq, as_list, place_of
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.sheet import Source
from nachweis.text import Text, one_of, quoted

TABLE_KEYS = {
    "file": (str, Path),
    "text": str,
    "columns": Mapping,
    "ignore": (str, list, tuple),
    "where": Mapping,
    "sheet": str,
    "decimal": str,
}
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")  # so no report can take its place


class TableError(InputError):
    """The faults of a list's table, which join those of its case."""


def is_table(rule: Rule, raw: object) -> bool:
    """Whether this value of an input names or holds a table."""
    is_block = isinstance(raw, str) and "\n" in raw
    return rule.type is Simple.LIST and (is_block or isinstance(raw, Mapping))


def _as_columns(rule: Rule, rules: Mapping[str, Rule]) -> tuple[Rule, Mapping[str, Rule]]:
    """A list that overrides has a column for its items' names, and for each single value."""
    single = [name for name in rule.overrides if rules[name].type is not Simple.LIST]
    name = Rule(NAME, "input", Text(NAME, NAME), (), rule.place, Simple.LABEL, rule.entry)
    return replace(rule, fields=(NAME, *rule.fields, *single)), {**rules, NAME: name}


class ListTable:
    """`place` is that of the input in its case file, from whose folder a relative path starts."""

    def __init__(self, rule: Rule, raw: Any, rules: Mapping[str, Rule], place: Place) -> None:
        self._rule, self._rules = _as_columns(rule, rules) if rule.overrides else (rule, rules)
        self._place = place
        self._entry: Mapping[str, Any] = {"text": raw} if isinstance(raw, str) else raw
        self._check_keys()
        self.file: Path | None = None
        if "file" in self._entry:
            written = Path(str(self._entry["file"]).replace("\\", "/"))
            self.file = Path(place.file or "").parent / written

    def _check_keys(self) -> None:
        if ("file" in self._entry) == ("text" in self._entry):
            raise Invalid(
                Text(
                    "Expected a list in [brackets], or a table under either `file` or `text`.",
                    "Erwartet: eine Liste in [Klammern], oder eine Tabelle in `file` oder `text`.",
                )
            )
        for key, value in self._entry.items():
            shown = quoted(key)
            if key not in TABLE_KEYS:
                unknown = Text(f"Unknown key {shown}.", f"Unbekannter Schlüssel {shown}.")
                raise Invalid(unknown.then(one_of(key, TABLE_KEYS)))
            if not isinstance(value, TABLE_KEYS[key]):  # type: ignore[arg-type]
                found = quoted(value)
                raise Invalid(
                    Text(f"{shown} cannot be {found}.", f"{shown} kann nicht {found} sein.")
                )

    def items(self, of_case: Mapping[str, Column] | None = None) -> Seq:
        """As if they were typed: each number with its unit, and each item with its line.

        `of_case` is what would count in place of a column that is not read.
        """
        try:
            return self._read(of_case if of_case and self._rule.overrides else {})
        except InputError as error:
            raise TableError(map(self._in_case, error.problems)) from None

    def _in_case(self, problem: Problem) -> Problem:
        """A pasted block has no file of its own."""
        name = ": ".join(filter(None, (self._rule.name, problem.name)))
        is_own = problem.place.file == self._rule.name or not problem.place.file
        place = self._place_of(problem.place.line) if is_own else problem.place
        return Problem(problem.message, place, name)

    def _place_of(self, line: int | None) -> Place:
        if self.file:
            return Place(str(self.file), line) if line else self._place
        start = place_of(self._entry, "text").line or self._place.line
        return Place(self._place.file, start + (line or 0) if start else line)

    def _source(self) -> Source:
        if self.file is None:
            return Source(Path(self._rule.name), self._entry["text"].encode("utf-8-sig", "replace"))
        if self.file.suffix.lower() not in _ENDINGS:
            endings = ", ".join(_ENDINGS)
            raise Invalid(
                Text(
                    f"The name of a table's file ends in one of {endings}.",
                    f"Der Name einer Tabellendatei endet auf eines von {endings}.",
                )
            )
        return Source(self.file)

    def _read(self, of_case: Mapping[str, Column]) -> Seq:
        entry, fields = self._entry, self._rule.fields
        lines = [line.strip() for line in entry.get("text", "").splitlines() if line.strip()]
        if len(fields) == 1 and lines and all(is_value(self._rules[fields[0]], x) for x in lines):
            return self._sequence(enumerate(lines, 1))  # a single column needs no heading
        assignment = InCaseFile([], [], entry.get("decimal"), entry.get("sheet"))
        for name, heading in entry.get("columns", {}).items():
            assignment.add(heading, name, place_of(entry["columns"], name))
        for heading in as_list(entry.get("ignore")) if "ignore" in entry else ():
            assignment.add(heading, None, place_of(entry, "ignore"))
        assignment.group = [str(heading) for heading in entry.get("where", {})]
        names = Vocabulary(self._rules, assignment, self._rule)
        table = InputTable(self._source(), names)
        unread = unread_columns(table)
        if problems := list(suspects(table, unread, of_case).values()):
            raise InputError(problems)
        if all(takes_any_word(column.rule) for column in table.layout.inputs):
            raise InputError([Problem(no_header(names), table.layout.place(0))])
        if names.has_loads and (problems := Forces(table, unread, of_case).faults()):
            raise InputError(problems)
        return self._sequence(ListRows(table, entry.get("where", {})).items())

    def _sequence(self, rows: Iterable[tuple[int, Any]]) -> Seq:
        items = Seq(self._place_of(1))
        for line, values in rows:
            place = self._place_of(line)
            items.lines[len(items)] = place.line or line
            items.append(Map(place) if isinstance(values, dict) else values)
            if isinstance(values, dict):
                items[-1].update(values)
        return items
