"""Which of a table's columns the checks have read."""

from collections.abc import Iterator

import numpy as np

from nachweis.evaluation.step import steps_below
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
        for edition, rule in self._checks(many):
            found = (many.inputs_used - self.checked) & edition.reach[rule.name]
            if found and (many.status_of(rule.name) != "not_applicable").any():
                self.checked |= found
        if waiting := many.inputs_used - self.checked:  # one may be why a check does not apply
            for row in np.flatnonzero(many.verdict == "pass")[:1].tolist():
                result = many.row(row)
                checks = (step for step in result.steps.values() if not step.rule.consistency)
                self.checked |= waiting & {step.rule.name for step in steps_below(checks)}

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
