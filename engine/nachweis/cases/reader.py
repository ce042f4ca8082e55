"""Reads a case, and reports all of its faults at once."""

import os
from collections.abc import Iterable, Mapping
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from nachweis import limits
from nachweis.cases.overriding import ItemReader, list_column, refuse_clashes, refuse_shadowed
from nachweis.cases.request import Item, Request, bare_inputs
from nachweis.cases.tables.lists import ListTable, TableError, is_table
from nachweis.errors import Faults, InputError, Invalid, Place
from nachweis.expressions.column import Column
from nachweis.expressions.types import Simple
from nachweis.files.schema import check_structure
from nachweis.files.tree import Map, as_list, place_of
from nachweis.files.yaml_reader import read_yaml
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.dates import read_date
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.labels import ONLY_IN_A_LIST
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.validity import KnownValidity, encoded_edition, has_dates
from nachweis.rulebook.values import is_blank, is_yes_or_no, listed_items, read_boolean, read_value
from nachweis.text import Text, hint_or_list, quoted, spelling_hint

CaseSource = str | os.PathLike[str] | Mapping[str, Any]
Day = str | date | None


class CaseReader:
    """Arguments override the case. Nothing that it returns counts before `request` has passed."""

    def __init__(self, catalog: Catalog, case: CaseSource | None, on: Day = None) -> None:
        self._catalog = catalog
        self.faults = Faults(InputError)
        self._case = self._usable_part(case) if case is not None else Map(Place())
        self.files: list[Path] = []  # the tables that its lists come from
        self._given: dict[str, Column] = {}
        self._typed: dict[str, Any] = {}
        self._overriding: dict[str, tuple[Item, ...]] = {}
        self._arguments: Mapping[str, Any] = {}  # the inputs that do not come from the case
        self._of_other_editions: list[str] = []
        self._has_date = on is not None or self._case.get("date") is not None
        day = None
        for value, container in ((self._case.get("date"), self._case), (on, None)):
            try:
                day = day if value is None else read_date(value)
            except Invalid as invalid:
                self.faults.add(invalid.message, place_of(container, "date"), "date")
        self.date = day or date.today()

    def _usable_part(self, case: CaseSource) -> Map:
        tree: Map | None = None
        if isinstance(case, Mapping):
            tree = Map(Place())
            tree.update(
                (str(key), _as_typed(value, key == "inputs")) for key, value in case.items()
            )
        elif isinstance(case, str | os.PathLike):
            tree = read_yaml(Path(case), self.faults)
        else:
            self.faults.add(f"Expected a path or a mapping, found {quoted(case)}.", name="case")
        if tree is None:
            raise self.faults.error()
        for key in check_structure(tree, "case", self.faults):
            del tree[key]
        return tree

    def choose_edition(self, document: str | None = None, day: date | None = None) -> Edition:
        """The edition named, or else that of the case; `day` overrides the case's date."""
        in_case, place = self._case.get("document"), place_of(self._case, "document")
        if document and in_case and str(document).partition("@")[0] != in_case.partition("@")[0]:
            message = Text(
                f"The case is for {in_case}, not for {document}.",
                f"Der Fall gehört zu {in_case}, nicht zu {document}.",
            )
            self.faults.add(message, place, "document")
        elif document is not None or in_case is not None:
            from_case = in_case is not None and "@" not in str(document)
            with self.faults.at(place if from_case else None, "document"):
                reference = str(in_case if from_case else document).strip()
                header = encoded_edition(self._catalog, reference, day or self.date)
                return self._catalog.edition(header)
        elif not self.faults:
            self.faults.add(
                Text("No case and no document given.", "Weder Fall noch Dokument angegeben.")
            )
        raise self.faults.error()

    def read_inputs(self, edition: Edition, inputs: Mapping[str, Any] | None, pins: bool) -> None:
        """Those of the case, then `inputs`. With `pins`, computed values may be among them."""
        self._arguments = as_mapping(inputs, self.faults)
        last = edition.overriding_lists  # their tables are held against the other inputs
        for entries in (self._case.get("inputs") or {}, self._arguments):
            for name, raw in sorted(entries.items(), key=lambda pair: pair[0] in last):
                try:
                    rule = edition.rules.get(name)
                    if rule is None and self.leaves_aside(edition, name, "input"):
                        self.refuse_lost_items(edition, name, raw)
                        continue
                    if rule is None or rule.kind != "input" or rule.type is Simple.LABEL:
                        rule = settable_rule(edition, name, pins)
                    if is_blank(raw):
                        self._given.pop(name, None)
                        self._typed.pop(name, None)
                        self._overriding.pop(name, None)
                        continue
                    if rule.type is Simple.LIST:
                        raw = self._spelled_out(edition, rule, raw, place_of(entries, name))
                    if rule.overrides:
                        self._read_items(edition, rule, raw)
                    else:
                        self._given[name] = read_value(rule, raw, edition.rules, self.faults)
                        self._typed[name] = raw
                except Invalid as invalid:
                    self.faults.add(invalid.message, place_of(entries, name), str(name))
                except TableError as error:
                    for problem in error.problems:
                        self.faults.add(*problem)

    def _spelled_out(self, edition: Edition, rule: Rule, raw: object, place: Place) -> object:
        if not is_table(rule, raw):
            return raw
        table = ListTable(rule, raw, edition.rules, place)
        self.files += [table.file] if table.file else []
        return table.items(self._given)

    def _read_items(self, edition: Edition, rule: Rule, raw: object) -> None:
        reader = ItemReader(
            rule,
            edition,
            self.faults,
            partial(self.leaves_aside, edition, kind="input"),
            partial(self._spelled_out, edition),
        )
        items = self._overriding[rule.name] = reader.read(raw)
        written = (entry for entry in listed_items(rule, raw) if isinstance(entry, Mapping))
        self._typed[rule.name] = [{**e, **i.typed} for e, i in zip(written, items, strict=False)]
        if not items:
            del self._overriding[rule.name], self._typed[rule.name]

    def refuse_lost_items(self, edition: Edition, name: str, raw: object) -> None:
        """A list that overrides cannot be left aside: the case would pass without its items."""
        others = (other.rules.get(name) for other in self._catalog.encoded(edition.header.document))
        if not is_blank(raw) and any(rule and rule.overrides for rule in others):
            raise Invalid(
                Text(
                    f"{edition.header.id} does not know this list, and cannot check its items.",
                    f"{edition.header.id} kennt diese Liste nicht und kann ihre Einträge nicht "
                    "prüfen.",
                )
            )

    def leaves_aside(self, edition: Edition, name: str, kind: str) -> bool:
        """Notes a name that only another edition knows, so that one case can run under each."""
        if name in edition.rules:
            return False
        others = (other.rules for other in self._catalog.encoded(edition.header.document))
        known = any(name in rules and rules[name].kind == kind for rules in others)
        self._of_other_editions += [name] if known else []
        return known

    def read_names(self, edition: Edition, names: str | Iterable[str], topics: bool) -> list[str]:
        """Names of rules; with `topics`, a topic or phase stands for its checks and duties."""
        found: list[str] = []
        groups = edition.header.topics_and_phases
        for name in (
            names if isinstance(names, Iterable) and not isinstance(names, str) else [names]
        ):
            with self.faults.at(None, str(name)):
                if name not in groups:
                    found.append(edition.rule_with_value(name, also=groups if topics else ()).name)
                elif topics:
                    found += edition.verifications(edition.topics_named(name))
                else:
                    raise Invalid(
                        Text(
                            "This is a topic. Name a value or a check, or use `check`.",
                            "Das ist ein Thema. Nennen Sie einen Wert oder Nachweis.",
                        )
                    )
        if not (found or self.faults):
            self.faults.add(Text("Name at least one rule.", "Nennen Sie mindestens eine Regel."))
        return list(dict.fromkeys(found))

    def request(self, edition: Edition) -> Request:
        request = Request(
            edition=edition,
            date=self.date,
            date_is_today=not self._has_date,
            title=self._case.get("title"),
            topics=self._topics(edition),
            known_validity=self.known_validity(),
            given=dict(self._given),
            typed=dict(self._typed),
            confirmed=self._confirmed(edition),
            justified=self._justified(edition),
            of_other_editions=tuple(dict.fromkeys(self._of_other_editions)),
            bare=bare_inputs(self._typed, edition.rules),
        )
        request = self._with_items(request) if self._overriding else request
        self.faults.raise_if_any()
        return request

    def _with_items(self, request: Request) -> Request:
        lists = [name for name in request.edition.overriding_lists if name in self._overriding]
        request = request._replace(overriding={name: self._overriding[name] for name in lists})
        refuse_clashes(request, self.faults)
        of_case = [name for name in lists if name not in self._arguments]
        for name in self._arguments:
            refuse_shadowed(request, name, of_case, self.faults)
        return request._replace(given=request.given | {n: list_column(request, n) for n in lists})

    def _entries(self, key: str) -> Iterable[tuple[Any, Any, Place]]:
        """The names under a key, each with its value (True in a list) and its place."""
        value = self._case.get(key)
        if value is None:
            return ()
        if isinstance(value, dict):
            return [(name, item, place_of(value, name)) for name, item in value.items()]
        own = place_of(self._case, key)
        names = enumerate(as_list(value))
        return [(n, True, place_of(value, i) if isinstance(value, list) else own) for i, n in names]

    def _topics(self, edition: Edition) -> list[str]:
        wanted: set[str] = set()
        for name, _, place in self._entries("topics"):
            with self.faults.at(place, "topics"):
                wanted.update(edition.topics_named(name))
        return [topic for topic in edition.header.topics if topic in wanted or not wanted]

    def _justified(self, edition: Edition) -> dict[str, str]:
        """A field of a list is named as `list.field`; the list's name stands for all of them."""
        justified = {}
        for name, reason, place in self._entries("justified"):
            inputs = [n for n, rule in edition.rules.items() if rule.kind == "input"]
            lists = [edition.rules[n] for n in inputs]
            inputs += [f"{r.name}.{field}" for r in lists for field in (*r.fields, *r.overrides)]
            with self.faults.at(place, name):
                if name not in inputs and not self.leaves_aside(edition, name, "input"):
                    message = Text(
                        "Only an input can be justified, and this is none.",
                        "Begründen lässt sich nur eine Eingabe; das ist keine.",
                    )
                    raise Invalid(message.then(spelling_hint(name, inputs)))
                if is_blank(reason) or is_yes_or_no(reason):
                    raise Invalid(
                        Text(
                            "Say in words where the value comes from.",
                            "Geben Sie in Worten an, woher der Wert stammt.",
                        )
                    )
                if name in inputs:
                    justified[name] = " ".join(reason.split())
        return justified

    def _confirmed(self, edition: Edition) -> frozenset[str]:
        """A word on a single duty outranks the word on its topic."""
        if not self._case.get("confirmed") and self._case.get("confirmed") != "":
            return frozenset()
        duties = {
            name: None if rule.by_name else rule.topic
            for name, rule in edition.rules.items()
            if rule.duty
        }
        said: dict[str | None, bool] = {}
        for name, answer, place in self._entries("confirmed"):
            with self.faults.at(place, str(name)):
                if name not in duties and name not in edition.header.topics:
                    if self.leaves_aside(edition, name, "duty"):
                        continue
                    message = Text(
                        "Only a duty or a topic can be confirmed, and this is neither.",
                        "Bestätigen lässt sich nur eine Pflicht oder ein Thema; das ist keines.",
                    )
                    topics = edition.header.topics
                    raise Invalid(message.then(hint_or_list(name, [*duties, *topics], topics)))
                if answer is not None:
                    said[name] = read_boolean(answer)
        return frozenset(n for n, topic in duties.items() if said.get(n, said.get(topic, False)))

    def known_validity(self) -> dict[str, KnownValidity]:
        known = {}
        for document, entry, place in self._entries("known_validity"):
            with self.faults.at(place, document):
                if "@" in document or any(map(has_dates, self._catalog.headers(document))):
                    raise Invalid(
                        Text(
                            "known_validity is only for a document that has no dates on record.",
                            "known_validity gilt nur für Dokumente ohne erfasste Geltungsdauer.",
                        )
                    )
                start, end = (
                    read_date(entry[key]) if key in entry else None
                    for key in ("valid_from", "valid_until")
                )
                if start and end and end < start:
                    message = Text(
                        "valid_until lies before valid_from.", "valid_until liegt vor valid_from."
                    )
                    raise Invalid(message)
                known[document] = KnownValidity(start, end, entry.get("source"))
        return known


def as_mapping(inputs: object, faults: Faults) -> Mapping[str, Any]:
    if not isinstance(inputs, Mapping | None):
        faults.add(f"Expected a mapping, found {quoted(inputs)}.", name="inputs")
    return inputs if isinstance(inputs, Mapping) else {}


def settable_rule(edition: Edition, name: object, may_pin: bool) -> Rule:
    rule = edition.rule_with_value(name)
    if rule.is_verification:
        raise Invalid(
            Text(
                "A check or duty cannot be given a value. Duties go under 'confirmed'.",
                "Nachweise und Pflichten haben keinen Wert. Pflichten stehen unter 'confirmed'.",
            )
        )
    if rule.type is Simple.LABEL and not may_pin:
        raise Invalid(ONLY_IN_A_LIST)
    if rule.kind != "input" and not may_pin:
        raise Invalid(
            Text(
                "This value is computed, not an input. `eval` can pin it as a what-if.",
                "Dieser Wert wird berechnet und ist keine Eingabe. `eval` kann ihn setzen.",
            )
        )
    return rule


def _as_typed(value: Any, keep_values: bool, depth: int = 0) -> Any:
    """Python data in the shape that a file would give, so that one schema fits both."""
    if depth > limits.FILE_NESTING:
        return None
    if isinstance(value, Mapping):
        if keep_values:
            return value if isinstance(value, dict) else dict(value)
        return {str(key): _as_typed(item, False, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        return [_as_typed(item, False, depth + 1) for item in value]
    return read_date(value).isoformat() if isinstance(value, date) else value
