"""A case under the probe: its numbers, and the verdicts of its variants."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from nachweis.cases.reader import CaseReader
from nachweis.cases.rows import RowReader
from nachweis.errors import NachweisError
from nachweis.evaluation.step import steps_below
from nachweis.expressions.column import Array
from nachweis.results.many import ManyResults
from nachweis.results.recording import case_as_typed, inputs_as_understood
from nachweis.results.result import Result
from nachweis.results.worst import result_of
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.rule import Rule
from nachweis.units.registry import ONE, UNITS, Dimension

Case = dict[str, Any]
Changes = Mapping[str, Any]  # by input; a number is in its input's unit, and None removes it
_LOADS = {UNITS[symbol].kind for symbol in ("kN", "kNm", "kN/m")}


class Bare(float):
    """A number that is typed without its unit."""


class Specimen:
    """Every duty that is open in the case counts as confirmed, so that it hides no pass."""

    def __init__(self, catalog: Catalog, result: Result) -> None:
        self._catalog, request = catalog, result.request
        self.result, self.rules = result, request.edition.rules
        understood = inputs_as_understood(request)
        self.values: dict[str, Any] = {name: entry["value"] for name, entry in understood.items()}
        self._case = case_as_typed(request, understood)
        self.set_by_items = request.set_by(*request.overriding)
        for name in request.overriding:  # each item stands for itself, so that all can be varied
            inherited = (key for key in request.set_by(name) if key in self.rules[name].overrides)
            own = {key: self.values[key] for key in inherited if key in self.values}
            self.values[name] = [own | item for item in self.values[name]]
        duties = (n for n, s in result.steps.items() if s.rule.duty and s.status == "open")
        self._case["confirmed"] = list(dict.fromkeys([*self._case["confirmed"], *duties]))
        # Unlike a time, this is the same in each run.
        self.cost = sum(subcase.frame.run.cells for subcase in result.subcases)
        self._has_actions = any(rule.action for rule in self.rules.values())

    def varied(self, changes: Changes) -> "Specimen | None":
        """None where the changes are no valid input."""
        reader = CaseReader(self._catalog, self.case(changes))
        try:
            edition = reader.choose_edition()
            reader.read_inputs(edition, None, pins=False)
            return Specimen(self._catalog, result_of(self._catalog, reader.request(edition)))
        except NachweisError:
            return None

    def case(self, changes: Changes) -> Case:
        written = {name: self._written(name, value) for name, value in changes.items()}
        inputs = self._case["inputs"] | written
        return self._case | {"inputs": {n: v for n, v in inputs.items() if v is not None}}

    def _written(self, name: str, value: Any) -> Any:
        if isinstance(value, list):
            return [{n: self._written(n, v) for n, v in i.items() if v is not None} for i in value]
        if not isinstance(value, float):
            return value
        unit = self.rules[name].unit
        number = f"{value:.12g}"
        number += "0" * (number[-4:-3] == ".")  # three decimals could be read as thousands
        return number if isinstance(value, Bare) or unit is ONE else f"{number} {unit.symbol}"

    def verdicts(self, variants: Sequence[Changes], shared: Changes | None = None) -> Array:
        """Each variant changes single numbers, and so is a row. `shared` holds for all."""
        names = dict.fromkeys(name for variant in variants for name in variant)
        columns = {name: [self._cell(name, variant) for variant in variants] for name in names}
        reader = RowReader(self._catalog, self.case(shared or {}), None, (), True, full_check=True)
        if not variants:
            return np.array([], str)
        try:
            verdicts = ManyResults(self._catalog, reader.read(columns, None)).verdict
        except NachweisError:  # such as a row that passes a limit of the evaluation
            half = len(variants) // 2
            parts = (self.verdicts(part, shared) for part in (variants[:half], variants[half:]))
            verdicts = np.concatenate(list(parts)) if half else np.array(["open"])
        return np.broadcast_to(verdicts, len(variants))

    def _cell(self, name: str, variant: Changes) -> Any:
        return self._written(name, variant.get(name))

    def read(self, roots: Sequence[str] | None = None) -> set[str]:
        """The names that these checks read; without any, all checks."""
        request, found = self.result.request, (own.steps for own in self.result.subcases)
        told = (steps[n] for steps in found for n in roots or steps if not steps[n].is_silent)
        names = {s.rule.name for s in steps_below(told) if s.frame.edition is request.edition}
        conditions = filter(None, (self.rules[name].counts_if for name in request.overriding))
        reach = (request.edition.reach.get(n, ()) for own in conditions for n in own.names)
        return names.union(request.overriding, *reach)

    def numbers(self) -> list[str]:
        """Those that are given, read, and not 0."""
        read = self.read()
        return [
            name
            for name, value in self.values.items()
            if isinstance(self.rules[name].type, Dimension) and value and name in read
            if name not in self.set_by_items
        ]

    def fields(self, name: str) -> Sequence[str]:
        """The numbers and other single values that the items of a list give."""
        if name not in self.result.request.overriding:
            return self.rules[name].fields
        return [key for key in self.result.request.set_by(name) if not self.rules[key].fields]

    def lists(self) -> list[str]:
        read = self.read()
        lists = (n for n, items in self.values.items() if isinstance(items, list) and items)
        return [name for name in lists if name in read and name not in self.set_by_items]

    def is_load(self, rule: Rule) -> bool:
        """Rules that declare no action are taken to have one in each force and moment."""
        if self._has_actions:
            return rule.action in ("magnitude", "signed")
        return isinstance(rule.type, Dimension) and rule.unit.kind in _LOADS and not rule.body

    def scaled(self, name: str, fields: Sequence[str], factor: float, kind: type = float) -> Any:
        """A list, with these fields of each item multiplied."""
        return [
            {n: kind(v * factor) if n in fields and v is not None else v for n, v in item.items()}
            for item in self.values[name]
        ]

    def loaded_lists(self, factor: float) -> dict[str, Any]:
        loads = {
            n: [f for f in self.fields(n) if self.is_load(self.rules[f])] for n in self.lists()
        }
        return {name: self.scaled(name, some, factor) for name, some in loads.items() if some}

    def loads(self) -> list[str]:
        return [name for name in self.numbers() if self.is_load(self.rules[name])]

    def loaded(self, factor: float) -> dict[str, Any]:
        """The changes that multiply every load."""
        return {name: self.values[name] * factor for name in self.loads()} | self.loaded_lists(
            factor
        )
