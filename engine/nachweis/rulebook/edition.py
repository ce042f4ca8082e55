"""One edition of a document, with its rules read and checked."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from nachweis.errors import Invalid, Place
from nachweis.expressions.functions import CONSTANTS
from nachweis.expressions.types import ValueType
from nachweis.rulebook.beam import BeamRule
from nachweis.rulebook.content_hash import content_hash
from nachweis.rulebook.graph import outside_reach
from nachweis.rulebook.header import PHASES, Header
from nachweis.rulebook.labels import label_field
from nachweis.rulebook.rule import Rule
from nachweis.text import Text, one_of, quoted, spelling_hint


class Clause(NamedTuple):
    title: Text | None
    status: str | None  # informative or not_in_source; None where rules must encode it
    reason: Text | None
    place: Place


@dataclass(frozen=True, eq=False)
class Edition:
    header: Header
    rules: dict[str, Rule]
    clauses: dict[str, Clause]
    cited: dict[str, "Edition"]
    reach: dict[str, frozenset[str]]  # each rule's name, and all that it may read

    @cached_property
    def outside_reach(self) -> dict[str, frozenset[str]]:
        return outside_reach(self.rules, self.reach)

    @property
    def written_rules(self) -> dict[str, Rule]:
        """Those that stand in its files, or in those of its base."""
        return {name: rule for name, rule in self.rules.items() if not rule.is_automatic}

    @cached_property
    def beams(self) -> dict[str, BeamRule]:
        return {name: rule.beam for name, rule in self.rules.items() if rule.beam}

    @cached_property
    def chosen_inputs(self) -> list[str]:
        return [name for name, rule in self.rules.items() if rule.best]

    @cached_property
    def cautious(self) -> list[Rule]:
        return [rule for rule in self.rules.values() if rule.cautious]

    @cached_property
    def grouped_lists(self) -> list[str]:
        return [name for name, rule in self.rules.items() if label_field(rule, self.rules)]

    @cached_property
    def overriding_lists(self) -> list[str]:
        return [name for name, rule in self.rules.items() if rule.overrides]

    @cached_property
    def content_hash(self) -> str:
        rules = {name: rule.entry for name, rule in self.written_rules.items()}
        ledger = {ref: (c.title, c.status, c.reason) for ref, c in self.clauses.items()}
        return content_hash(self.header, rules, ledger)

    def rule(self, name: object, also: Iterable[str] = ()) -> Rule:
        if isinstance(name, str) and name in self.rules:
            return self.rules[name]
        document = self.header.document
        unknown = Text(f"Unknown name in {document}.", f"Unbekannter Name in {document}.")
        raise Invalid(unknown.then(spelling_hint(name, [*self.rules, *also])))

    def rule_with_value(self, name: object, also: Iterable[str] = ()) -> Rule:
        rule = self.rule(name, also)
        if rule.figure:
            raise Invalid(
                Text(
                    "This is a figure: `report` draws it.",
                    "Das ist ein Bild: `report` zeichnet es.",
                )
            )
        return rule

    def type_of(self, name: str) -> ValueType:
        return self.rules[name].type if name in self.rules else CONSTANTS[name][1]

    def body_edition(self, rule: Rule) -> "Edition":
        """Where the names of a rule's body are looked up."""
        return self.cited[rule.reuse.document] if rule.reuse and rule.reuse.document else self

    def topics_named(self, name: object) -> list[str]:
        """One topic, or all of a phase."""
        topics = self.header.topics
        found = [key for key, topic in topics.items() if name in (key, topic.phase)]
        if found:
            return found
        phases = [phase for phase in PHASES if any(t.phase == phase for t in topics.values())]
        unknown = Text(f"Unknown topic {quoted(name)}.", f"Unbekanntes Thema {quoted(name)}.")
        raise Invalid(unknown.then(one_of(name, [*phases, *topics])))

    def verifications(self, topics: Iterable[str]) -> list[str]:
        """The checks and duties of these topics, after those that run with any topic."""
        wanted = set(topics)
        return [
            rule.name
            for rule in self._verifications
            if rule.scope or not rule.topics or not wanted.isdisjoint(rule.topics)
        ]

    @cached_property
    def scope(self) -> list[str]:
        return [rule.name for rule in self._verifications if rule.scope and not rule.consistency]

    def relations_around(self, names: Iterable[str]) -> list[str]:
        """The consistency rules that may read what these names may read."""
        reach = frozenset().union(*(self.reach[name] for name in names))
        relations = (rule for rule in self._verifications if rule.consistency)
        return [r.name for r in relations if not reach.isdisjoint(r.about or self.reach[r.name])]

    @cached_property
    def _verifications(self) -> list[Rule]:
        order = [None, *self.header.topics]
        rules = (rule for rule in self.rules.values() if rule.is_verification)
        return sorted(rules, key=lambda rule: 0 if rule.scope else order.index(rule.topic))
