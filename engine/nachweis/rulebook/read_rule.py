"""Turns one entry of a rule file, already checked against the schema, into a Rule."""

import keyword
import re
from dataclasses import replace
from typing import Any

from nachweis.errors import Faults, Invalid, Place
from nachweis.expressions.column import Choices
from nachweis.expressions.syntax import Expression, parse
from nachweis.expressions.types import Simple, ValueType
from nachweis.files.tree import Map, as_list, place_of
from nachweis.rulebook.beam import read_beam
from nachweis.rulebook.overriding import absent_list
from nachweis.rulebook.read_figure import read_figure
from nachweis.rulebook.read_table import read_table
from nachweis.rulebook.rule import (
    KINDS,
    Across,
    Best,
    Bounds,
    Case,
    Cases,
    Interpolate,
    Kind,
    Reuse,
    Rule,
    Solve,
    Window,
)
from nachweis.rulebook.usual import Usual, read_usual
from nachweis.rulebook.values import column_of, read_scalar
from nachweis.text import Text
from nachweis.units.numbers import read_quantity
from nachweis.units.registry import ONE, Unit, find_unit

_COMMON = {"title", "clause", "description", "basis", "reason", "source"}
_REBIND = {"of", "with", "empirical"}
_ACROSS = {"across", "worst", "regardless_of"}
_COMPUTED = {"applies", "unit", "choices", "ordered", *_REBIND, *_ACROSS}
_DEFAULTS = {"default", "default_formula", "provided", "free", "derived", "derivable", *_REBIND}
_CONSISTENCY = {"consistency", "about", "remedy"}
_KEYS = {
    "number": {"unit", "above", "min", "max", "usual", "action", "best", *_DEFAULTS, *_ACROSS},
    "integer": {"above", "min", "max", "usual", *_DEFAULTS},
    "boolean": _DEFAULTS,
    "choice": {"choices", "ordered", *_DEFAULTS},
    "label": set(),
    "list": {"fields", "min_items", "numbered_by", "beam", "provided", "overrides", "counts_if"},
    "formula": {"over", "combine", "interpolate", "within", "solve", *_COMPUTED},
    "condition": {"applies", "over", "combine", "cautious", "across", "regardless_of", *_REBIND},
    "cases": _COMPUTED,
    "table": _COMPUTED,
    "sequence": {"fields"},
    "groups": set(),
    "check": {"applies", "topic", "scope", "detailing", "over", "across", *_CONSISTENCY, *_REBIND},
    "duty": {"applies", "topic", "scope", "reference", "by_name"},
    "figure": {"applies", "topic"},
}
_COMBINE = {"formula": ("sum", "min", "max", "mean"), "condition": ("all", "any")}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def read_text(entry: Any) -> Text | None:
    return Text(" ".join(entry["en"].split()), " ".join(entry["de"].split())) if entry else None


def read_rule(name: str, entry: Map, place: Place, faults: Faults) -> Rule | None:
    """None if `faults` got a reason why the entry is no rule."""
    before = len(faults)
    with faults.at(place, name):
        rule = _RuleReader(name, entry, faults).read(place)
        if len(faults) == before:
            return rule
    return None


class _RuleReader:
    def __init__(self, name: str, entry: Map, faults: Faults) -> None:
        self._name = name
        self._entry = entry
        self._faults = faults

    def read(self, place: Place) -> Rule:
        entry, kind = self._entry, self._kind()
        self._check_keys(kind)
        unit = find_unit(entry["unit"]) if "unit" in entry else ONE
        choices = entry.get("choices")
        title = read_text(entry["title"])
        assert title
        rule = Rule(
            name=self._name,
            kind=kind,
            title=title,
            clauses=tuple(as_list(entry["clause"])),
            place=place,
            type=self._type(kind, unit),
            entry=entry,
            unit=unit,
            description=read_text(entry.get("description")),
            applies=self._expression(entry, "applies"),
            reuse=self._reuse(kind),
            empirical=entry.get("empirical", False),
            basis=entry.get("basis", "printed"),
            reason=read_text(entry.get("reason")),
            source=entry.get("source"),
            across=self._across(),
            groups_of=entry.get("groups"),
            cautious=read_text(entry.get("cautious")),
            topics=tuple(as_list(entry.get("topic"))),
            scope=entry.get("scope", False),
            detailing=entry.get("detailing", False),
            duty=read_text(entry.get("duty")),
            reference=entry.get("reference"),
            by_name=entry.get("by_name", False),
            consistency=entry.get("consistency", False),
            about=tuple(entry.get("about", ())),
            remedy=read_text(entry.get("remedy")),
            free=entry.get("free", False),
            offered=self._expression(entry, "offered"),
            provided=self._expression(entry, "provided"),
            best=self._best(entry["best"]) if "best" in entry else None,
            beam=read_beam(entry["beam"]) if "beam" in entry else None,
            derived="derived" in entry,
            derivable=self._expression(entry, "derivable"),
            usual=self._usual(unit),
            action=entry.get("action"),
            integer=entry.get("input") == "integer",
            bounds=Bounds(*(self._number(key, unit) for key in Bounds._fields)),
            choice_titles={k: Text(**v) for k, v in choices.items()}
            if isinstance(choices, dict)
            else {},
            fields=tuple(entry.get("fields", ())),
            min_items=int(entry.get("min_items", 1)),
            numbered_by=entry.get("numbered_by"),
            overrides=tuple(entry.get("overrides", ())),
            counts_if=self._expression(entry, "counts_if"),
        )
        return self._with_body(rule)

    def _fault(self, key: str | None, message: str) -> None:
        self._faults.add(message, place_of(self._entry, key), self._name)

    def _kind(self) -> Kind:
        name = self._name
        if not _NAME.fullmatch(name) or keyword.iskeyword(name) or name in ("true", "false"):
            raise Invalid("A name is made of letters, digits and _, and is no reserved word.")
        kinds = [kind for kind in KINDS if kind in self._entry]
        if len(kinds) != 1:
            raise Invalid(f"A rule has exactly one of the keys {', '.join(KINDS)}.")
        return kinds[0]

    def _check_keys(self, kind: Kind) -> None:
        entry = self._entry
        sort = entry.get("input", kind)
        allowed = _COMMON | _KEYS[sort] | {kind} | ({"offered"} if kind == "input" else set())
        for key in entry.keys() - allowed:
            self._fault(key, f"The key '{key}' does not belong in a rule of the sort '{sort}'.")
        required = {"choice": ["choices"], "list": ["fields"], "sequence": ["fields"]}.get(sort, [])
        if sort == "list" and entry.keys() & {"overrides", "counts_if"}:
            required = ["overrides"]
        if entry.get("basis", "printed") != "printed":
            required += ["reason", "source"] if entry["basis"] == "secondary" else ["reason"]
        if kind in ("check", "duty", "figure") and not (
            entry.get("scope") or entry.get("consistency")
        ):
            required.append("topic")
        if kind == "input" and _REBIND & entry.keys() and "derived" not in entry:
            required.append("default_formula")
        if "derivable" in entry:
            required.append("derived")
        if _CONSISTENCY & entry.keys():
            required.append("consistency")
        if entry.keys() & {"interpolate", "within"}:
            required.append("over")
        if "provided" in entry and not entry.keys() & {
            "default",
            "default_formula",
            "best",
            "beam",
        }:
            required.append("default")
        if "across" in entry and kind not in ("check", "condition"):
            required.append("worst")
        if "worst" in entry:
            required.append("across")
        for key in required:
            if key not in entry:
                self._fault(None, f"The key '{key}' is missing.")
        for a, b in (
            ("default", "default_formula"),
            ("default", "derived"),
            ("default_formula", "derived"),
            ("free", "derived"),
            *(("best", key) for key in ("default", "default_formula", "derived")),
            *(("across", key) for key in ("regardless_of", "consistency", "choices")),
            ("unit", "choices"),
            ("combine", "interpolate"),
            ("over", "solve"),
            ("over", "of"),
            ("solve", "of"),
        ):
            if a in entry and b in entry:
                self._fault(b, f"'{a}' and '{b}' exclude each other; use two rules.")

    def _type(self, kind: Kind, unit: Unit) -> ValueType:
        sort = self._entry.get("input", kind)
        if labels := self._entry.get("choices"):
            return Choices(tuple(labels), self._entry.get("ordered", False))
        if sort in ("figure", "label"):
            return Simple.FIGURE if sort == "figure" else Simple.LABEL
        if sort in ("boolean", "condition", "check", "duty"):
            return Simple.BOOLEAN
        return Simple.LIST if sort in ("list", "sequence", "groups") else unit.dimension

    def _number(self, key: str, unit: Unit) -> float | None:
        if key not in self._entry:
            return None
        return read_quantity(self._entry[key], unit, point_is_decimal=True)

    def _usual(self, unit: Unit) -> Usual | None:
        if "usual" in self._entry:
            with self._faults.at(place_of(self._entry, "usual"), self._name):
                return read_usual(self._entry["usual"], unit)
        return None

    def _expression(self, container: Any, key: str | int) -> Expression | None:
        if isinstance(key, int) or key in container:
            with self._faults.at(place_of(container, key), self._name):
                return parse(container[key], place_of(container, key))
        return None

    def _across(self) -> Across | None:
        entry = self._entry
        if "across" in entry:
            return Across(entry["across"], entry.get("worst", "all"))
        return Across(entry["regardless_of"], None) if "regardless_of" in entry else None

    def _best(self, entry: Map) -> Best | None:
        lower, upper = (self._expression(entry["between"], end) for end in (0, 1))
        step, least = (self._expression(entry, key) for key in ("step", "least"))
        return (
            Best(lower, upper, step, tuple(entry["for"]), least)
            if lower and upper and step
            else None
        )

    def _reuse(self, kind: Kind) -> Reuse | None:
        entry = self._entry
        if not entry.keys() & {"of", "with", "over", "solve", "combine"}:
            return None
        combine = "all" if kind == "check" and "over" in entry else entry.get("combine")
        interpolate = None
        if "interpolate" in entry:
            at = self._expression(entry["interpolate"], "at")
            interpolate = Interpolate(entry["interpolate"]["along"], at) if at else None
        elif kind in _COMBINE and combine not in (_COMBINE[kind] if "over" in entry else (None,)):
            self._fault(None, f"'over' and 'combine' ({', '.join(_COMBINE[kind])}) go together.")
        parsed = {name: self._expression(entry["with"], name) for name in entry.get("with", ())}
        bindings = {name: expression for name, expression in parsed.items() if expression}
        solve = None
        if "solve" in entry:
            lower, upper = (self._expression(entry["solve"]["between"], end) for end in (0, 1))
            solve = Solve(entry["solve"]["for"], lower, upper) if lower and upper else None
        within = self._window(entry["within"], combine) if "within" in entry else None
        return Reuse(
            entry.get("of"), bindings, entry.get("over"), combine, solve, interpolate, within
        )

    def _window(self, entry: Map, combine: str | None) -> Window:
        if combine not in ("min", "max"):
            self._fault("within", "'within' goes with 'combine' min or max.")
        for a, b in (("from", "above"), ("up_to", "below")):
            if a in entry and b in entry:
                self._fault("within", f"'{a}' and '{b}' exclude each other.")
        start = self._expression(entry, "above" if "above" in entry else "from")
        end = self._expression(entry, "below" if "below" in entry else "up_to")
        otherwise = self._expression(entry, "otherwise")
        return Window(entry["along"], start, "above" in entry, end, "below" in entry, otherwise)

    def _with_body(self, rule: Rule) -> Rule:
        entry = self._entry
        if rule.kind == "table":
            return replace(rule, body=read_table(rule, entry["table"], self._faults))
        if rule.kind == "figure":
            return replace(rule, figure=read_figure(entry["figure"]))
        if rule.overrides:
            return replace(rule, default=absent_list(rule.fields))
        if rule.kind == "cases":
            return replace(rule, body=self._cases(entry["cases"]))
        if "default" in entry:
            with self._faults.at(place_of(entry, "default"), self._name):
                value = read_scalar(rule, entry["default"])
                return replace(rule, default=column_of(rule, [value], rule.name))
        if rule.kind in ("duty", "groups"):
            return rule
        of_input = "derived" if rule.derived else "default_formula"
        key = of_input if rule.kind == "input" else rule.kind
        return replace(rule, body=self._expression(entry, key))

    def _cases(self, entries: list[Map]) -> Cases:
        cases = []
        for entry in entries:
            with self._faults.at(place_of(entry), self._name):
                if ("then" in entry) == ("undefined" in entry):
                    raise Invalid("A case has either 'then' or 'undefined'.")
                otherwise = entry["when"] == "otherwise"
                if otherwise and entry is not entries[-1]:
                    raise Invalid("Only the last case can be 'otherwise'.")
                when = None if otherwise else self._expression(entry, "when")
                if then := read_text(entry.get("undefined")) or self._expression(entry, "then"):
                    cases.append(Case(when, then))
        return Cases(cases)
