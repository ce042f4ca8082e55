"""All that depends on a rule or a clause, across documents."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.graph import cited_reach
from nachweis.rulebook.rule import Rule
from nachweis.text import Language


class Impact:
    """`graph` has an edge from each rule to each rule that reads it."""

    exit_status = 0

    def __init__(self, catalog: Catalog, edition: Edition, subject: str | None) -> None:
        """The subject is a rule, a clause, or None for the whole edition."""
        self._edition, self._subject = edition, subject
        self._sources = [
            rule
            for name, rule in (edition.rules if subject else edition.written_rules).items()
            if subject in (None, name, *rule.clauses)
        ]
        self.graph: nx.DiGraph[Rule] = nx.DiGraph()
        self._affected: dict[str, set[str]] = {}
        self._requiring: list[str] = []
        for document in dict.fromkeys([edition.header.document, *catalog.documents()]):
            for header in catalog.headers(document):
                required = (reference.partition("@")[0] for reference, _ in header.requires)
                if edition.header.document in required:
                    self._requiring.append(header.id)
                if document == edition.header.document or header.cites:
                    self._visit(catalog.edition(header))

    def _visit(self, edition: Edition) -> set[str]:
        """The names of this edition that are affected."""
        if edition.header.id in self._affected:
            return self._affected[edition.header.id]
        seeds = {name for name, rule in edition.rules.items() if self._is_source(rule, edition)}
        for name, rule in edition.rules.items():
            cited = edition.body_edition(rule)
            if cited is not edition and self._reaches(rule, cited):
                seeds.add(name)
        names = {name for name, reach in edition.reach.items() if not seeds.isdisjoint(reach)}
        for name, rule in edition.rules.items():
            if name in names:
                self.graph.add_node(rule)
                self._link((edition.rules[n] for n in rule.own_names() if n in names), rule)
        self._affected[edition.header.id] = names
        return names

    def _is_source(self, rule: Rule, edition: Edition) -> bool:
        """An edition that takes the rule over from its base has the same one."""
        link = edition.header
        while link.id != self._edition.header.id and link.base:
            link = link.base
        if link.id != self._edition.header.id:
            return False
        return any(rule.entry is source.entry for source in self._sources)

    def _reaches(self, rule: Rule, cited: Edition) -> bool:
        """A name that the citing rule passes in itself leads no further."""
        affected = self._visit(cited)
        reached = [cited.rules[name] for name in cited_reach(rule, cited.rules) & affected]
        if not any(self._is_source(r, cited) or (r.reuse and r.reuse.document) for r in reached):
            return False
        read = (name for part in rule.inner_expressions() for name in part.names)
        self._link((cited.rules[name] for name in read if name in affected), rule)
        return True

    def _link(self, used: Iterable[Rule], rule: Rule) -> None:
        self.graph.add_edges_from((other, rule) for other in used)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        documents: dict[str, dict[str, Any]] = {self._edition.header.id: {}}
        for rule in self.graph:
            documents.setdefault(rule.edition, {})[rule.name] = {
                "kind": rule.kind,
                "title": rule.title.get(lang),
                "clause": rule.clause,
            }
        return {
            "document": self._edition.header.id,
            "subject": self._subject,
            "sources": [rule.name for rule in self._sources],
            "documents": documents,
            "required_by": self._requiring,
            "edges": [[[a.edition, a.name], [b.edition, b.name]] for a, b in self.graph.edges],
        }
