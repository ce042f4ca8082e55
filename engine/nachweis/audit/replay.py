"""Recomputes a stored result, and names each value that differs."""

import math
from collections.abc import Iterator
from typing import Any

from nachweis.audit.record import Entry, Record
from nachweis.errors import InputError, Problem
from nachweis.phrases.subcases import subcase_text
from nachweis.results.result import Result
from nachweis.text import Language, Text

TOLERANCE = 1e-9  # relative; far above the noise between platforms, and of the root search
_NEAR_ZERO = 1e-9  # absolute, in a value's own unit: a residual has no relative accuracy
_SETTLED = ("ok", "pass", "not_applicable")
_BAD_ENTRY = Text(
    "This entry of the row could not be read, so the record holds no case to replay. "
    "Correct the entry and check the row again.",
    "Dieser Eintrag der Zeile war nicht lesbar; das Protokoll enthält daher keinen Fall zum "
    "Nachrechnen. Berichtigen Sie den Eintrag und prüfen Sie die Zeile erneut.",
)


class Replay:
    """Numbers and statuses are compared. Texts are not: a later engine may word them otherwise."""

    def __init__(self, record: Record, result: Result) -> None:
        stored = self._stored = record.data
        if bad := _bad_entries(stored):
            raise InputError(Problem(_BAD_ENTRY, record.place, name) for name in bad)
        fresh = self._fresh = result.to_dict(stored.get("language", "en"))
        self.result = result
        self.rules_changed = stored["editions"] != fresh["editions"]
        self.trace_compared = _names(stored) == _names(fresh)
        recast = _recast(stored, fresh) if self.rules_changed else set()
        before, after = (dict(_facts(d, self.trace_compared, recast)) for d in (stored, fresh))
        self.differences = [
            {"name": name, "stored": before.get(name), "now": after.get(name)}
            for name in before | after
            if not _agree(before.get(name), after.get(name))
        ]
        same_program = stored.get("engine_version") == fresh["engine_version"]
        if same_program and not (self.trace_compared or self.rules_changed):
            steps = [f"{len(data['trace'])} steps" for data in (stored, fresh)]
            self.differences.append({"name": "trace", "stored": steps[0], "now": steps[1]})

    @property
    def exit_status(self) -> int:
        return 1 if self.differences else 0

    def to_dict(self, lang: Language = "en") -> Entry:
        stored, fresh = self._stored, self._fresh
        return {
            **{key: stored.get(key) for key in ("title", "document", "edition", "date", "verdict")},
            "agrees": not self.differences,
            "tolerance": TOLERANCE,
            "differences": self.differences,
            "trace_compared": self.trace_compared,
            "rules_changed": self.rules_changed,
            "editions": {
                name: {"stored": stored["editions"].get(name), "now": fresh["editions"].get(name)}
                for name in stored["editions"] | fresh["editions"]
            },
            "engine_version": {
                "stored": stored.get("engine_version"),
                "now": fresh["engine_version"],
            },
        }


def _bad_entries(data: Entry) -> list[str]:
    """Only a row of many can have one. Its case lacks the entry, and so is another case."""
    lacking = (name for name, entry in data["inputs"].items() if entry.get("value") is None)
    steps = (data["trace"][data["steps"][name]] for name in lacking if name in data["steps"])
    return [s["name"] for s in steps if s["status"] == "undefined" and s["origin"] != "default"]


def _names(data: Entry) -> list[tuple[str, list[int]]]:
    return [(step["name"], step["uses"]) for step in data["trace"]]


def _recast(stored: Entry, fresh: Entry) -> set[str]:
    """What changed rules have added, dropped or made a consistency rule, with no outcome lost."""
    old, new = ({**data["values"], **data["checks"]} for data in (stored, fresh))
    relations = {name for name in old if new.get(name, {}).get("consistency")}
    return {
        name
        for name in (old.keys() ^ new.keys()) | relations
        if all(side[name]["status"] in _SETTLED for side in (old, new) if name in side)
    }


def _facts(data: Entry, with_trace: bool, recast: set[str]) -> Iterator[tuple[str, Any]]:
    for key in ("verdict", "governing", "missing", "topics", "topics_left_out"):
        yield key, data.get(key)
    yield "validity", data["validity"]["status"]
    for name, entry in data["validity"]["documents"].items():
        yield f"validity of {name}", entry["status"]
    for name, entry in data["inputs"].items():
        if entry.get("value") is not None:  # a row's empty entry is as good as none
            yield f"input {name}", _outcome(entry)
    for name, entry in (data["values"] | data["checks"]).items():
        if name not in recast:
            yield name, _outcome(entry)
    for subcase in data.get("subcases", ()):
        place = f"in {subcase_text(subcase['items'])}"
        yield f"verdict {place}", subcase["verdict"]
        for name, entry in (subcase["values"] | subcase["checks"]).items():
            if name not in recast:
                yield f"{name} {place}", _outcome(entry)
    for name, index in data["steps"].items():
        if name not in recast:
            yield f"{name} (in the trace)", _outcome(data["trace"][index])
    own = set(data["steps"].values())
    for index, step in enumerate(data["trace"] if with_trace else ()):
        if index not in own:
            yield f"{step['name']} (step {index} of the trace)", _outcome(step)


def _outcome(entry: Entry) -> Entry:
    return {key: entry[key] for key in ("status", "value", "unit", "utilisation") if key in entry}


def _agree(a: Any, b: Any) -> bool:
    if isinstance(a, dict) and isinstance(b, dict):  # a list may have gained optional fields
        return all(_agree(a.get(key), b.get(key)) for key in a | b)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(_agree, a, b))
    if all(
        isinstance(x, int | float) and not isinstance(x, bool) and abs(x) < 1e308 for x in (a, b)
    ):
        return math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=_NEAR_ZERO)
    return type(a) is type(b) and bool(a == b)
