"""Which of a table's columns the checks have read."""

import re
from collections.abc import Iterator

from nachweis.results.many import ManyResults
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Rule


class Use:
    """An input is not `checked` where only a consistency rule or `--value` has read it."""

    def __init__(self, inputs: list[Rule], editions: list[Edition]) -> None:
        self._inputs, self._editions = inputs, editions
        self._read: set[str] = set()
        self.checked: set[str] = set()

    def add(self, many: ManyResults) -> None:
        self._read |= many.inputs_used
        waiting = many.inputs_used - self.checked
        for edition, rule in self._checks(many):
            if found := waiting & edition.reach[rule.name]:
                if (many.status_of(rule.name) == "not_applicable").all():
                    found &= _deciding(rule, edition)
                self.checked |= found
                waiting -= found

    def _checks(self, many: ManyResults) -> Iterator[tuple[Edition, Rule]]:
        for edition in self._editions:
            rules = (edition.rules[name] for name in many.units if name in edition.rules)
            yield from ((edition, r) for r in rules if r.is_verification and not r.consistency)

    def unused(self) -> list[str]:
        return sorted(
            rule.name
            for rule in self._inputs
            if rule.name not in (self.checked if rule.action else self._read)
        )


def _deciding(rule: Rule, edition: Edition) -> set[str]:
    """The names whose values may be why a check does not apply. Being given is no value."""
    text = re.sub(r"\bgiven\([^)]*\)", "", rule.applies.text if rule.applies else "")
    return {n for name in re.findall(r"\w+", text) for n in edition.reach.get(name, ())}
