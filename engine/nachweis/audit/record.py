"""A stored result. It can be explained with no rules at hand."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nachweis import limits
from nachweis.errors import Faults, InputError, Invalid, Place, Problem
from nachweis.files.decoding import read_text
from nachweis.files.schema import check_structure
from nachweis.results.exit_status import exit_status_of
from nachweis.rulebook.references import matching_clause
from nachweis.text import Language, Text, spelling_hint

Entry = dict[str, Any]
RecordSource = str | os.PathLike[str] | Mapping[str, Any]
_NEEDED = ("case", "asked", "editions", "inputs", "trace", "steps")
_HEAD = ("format", "title", "document", "edition", "date", "validity")


@dataclass(frozen=True)
class Excerpt:
    """A part of a record. It is in the record's language, whichever is asked for."""

    data: Entry
    exit_status: int

    def to_dict(self, lang: Language = "en") -> Entry:
        return self.data


class Record:
    def __init__(self, data: Entry, place: Place | None = None) -> None:
        self.data = data
        self.place = place or Place()

    def explain(self, name: str) -> Excerpt:
        """As `Rulebook.explain`, for a value or check that the record holds."""
        data, trace = self.data, self.data["trace"]
        inner = {step["name"]: index for index, step in reversed(list(enumerate(trace)))}
        root = data["steps"].get(name, inner.get(name))
        if root is None:
            unknown = Text(
                "The record has no such step.", "Das Protokoll hat keinen solchen Schritt."
            )
            raise InputError([Problem(unknown.then(spelling_hint(name, inner)), self.place, name)])
        indexes = self._below([root])
        steps = [trace[i] | {"uses": [indexes[u] for u in trace[i]["uses"]]} for i in indexes]
        checks = {name: data["checks"][name]} if name in data["checks"] else {}
        verdict = {"ok": "pass", "not_applicable": "pass", "pass": "pass", "fail": "fail"}.get(
            steps[0]["status"], "open"
        )
        failed = {n: c for n, c in data["checks"].items() if c["scope"] and c["status"] == "fail"}
        used = {step["name"] for step in steps}
        verdict = "fail" if failed else verdict
        place = {k: v for k, v in data["values"].get(name, {}).items() if k == "taken_from"}
        excerpt = {key: data.get(key) for key in _HEAD} | {
            "verdict": verdict,
            "doubts": [
                doubt
                for doubt in data.get("doubts", ())
                if name in doubt["affects"] or not used.isdisjoint(map(_input_of, doubt["inputs"]))
            ],
            "justified": {
                n: why for n, why in data.get("justified", {}).items() if _input_of(n) in used
            },
            "checks_affected": [n for n in data.get("checks_affected", ()) if n in checks],
            "governing": next(iter(failed), None),
            "topics_left_out": [],
            "values": {} if checks else {name: steps[0] | place},
            "checks": checks | failed,
            "missing": steps[0].get("missing", []),
            "notes": [note for note in data["notes"] if note["name"] in (None, *used)],
            "name": name,
            "trace": steps,
        }
        excerpt |= {"only_in": data["only_in"]} if "only_in" in data else {}
        return Excerpt(excerpt, self._exit_status(verdict))

    def explain_clause(self, clause: str, ledger: Iterable[str] = ()) -> Excerpt:
        """The results that a clause produced, and the checks that rest on each."""
        data, trace = self.data, self.data["trace"]
        faults = Faults(InputError)
        with faults.at(self.place, "clause"):
            ref = matching_clause(clause, [*ledger, *(c for s in trace for c in s["clauses"])])
        faults.raise_if_any()
        below = {name: self._below([data["steps"][name]]) for name in data["checks"]}
        results: dict[tuple[str, ...], Entry] = {}
        for index, step in enumerate(trace):
            if ref in step["clauses"] and step["origin"] != "rebound" and not step["item"]:
                keys = ("name", "document", "title", "kind", "origin", "status", "shown")
                about = {key: step.get(key) for key in (*keys, "value", "unit", "utilisation")}
                entry = results.setdefault(tuple(step[key] for key in keys), about | {"checks": []})
                entry["checks"] += [
                    name for name in below if index in below[name] and name not in entry["checks"]
                ]
        excerpt = {key: data.get(key) for key in (*_HEAD, "verdict")}
        excerpt |= {"clause": ref, "results": list(results.values())}
        return Excerpt(excerpt, self._exit_status(data["verdict"]))

    def _below(self, roots: list[int]) -> dict[int, int]:
        """The steps that the roots rest on, each with its place in reading order."""
        indexes = {root: place for place, root in enumerate(roots)}
        for index in roots:
            for used in self.data["trace"][index]["uses"]:
                if used not in indexes:
                    indexes[used] = len(roots)
                    roots.append(used)
        return indexes

    def _exit_status(self, verdict: str) -> int:
        return exit_status_of([verdict], self.data["validity"]["status"] == "valid")


def _input_of(label: str) -> str:
    """Of `stations[3].M_Ed` or `stations.M_Ed`, the list."""
    return label.replace("[", ".").partition(".")[0]


def is_record(source: object) -> bool:
    """As opposed to a case, which may be written in JSON too."""
    if isinstance(source, str | os.PathLike):
        try:
            text = read_text(Path(source), limits.RECORD_BYTES)
        except Invalid:
            return False
        return text.lstrip().startswith("{") and '"verdict"' in text
    return isinstance(source, Mapping) and "verdict" in source


def read_record(source: RecordSource) -> Record:
    """From a file that `--format json` wrote, or from what `to_dict()` returned."""
    faults = Faults(InputError)
    place = Place() if isinstance(source, Mapping) else Place(str(source))
    with faults.at(place):
        data = dict(source) if isinstance(source, Mapping) else _parsed(Path(source))
        if not isinstance(data, dict) or not data.keys() & {"verdict", "format"}:
            raise Invalid(_NO_RECORD)
        _check(data, place)
    faults.raise_if_any()
    return Record(data, place)


_NO_RECORD = Text(
    "This is no stored result. `check CASE --format json` writes one.",
    "Das ist kein gespeichertes Ergebnis. `check CASE --format json` schreibt eines.",
)


def _parsed(path: Path) -> Any:
    def refuse(word: str) -> None:
        raise ValueError(f"{word} is no number")

    try:
        return json.loads(read_text(path, limits.RECORD_BYTES), parse_constant=refuse)
    except (ValueError, RecursionError) as error:
        broken = Text(
            f"This is not valid JSON: {error}. ", f"Das ist kein gültiges JSON: {error}. "
        )
        raise Invalid(broken.then(_NO_RECORD)) from None


def _check(data: Entry, place: Place) -> None:
    faults = Faults(InputError)
    try:
        check_structure(data, "result", faults)
        faults.raise_if_any()
    except InputError as error:
        raise InputError(problem._replace(place=place) for problem in error.problems) from None
    if absent := ", ".join(key for key in _NEEDED if key not in data):
        raise Invalid(
            Text(
                f"This result is no full record; it lacks: {absent}.",
                f"Dieses Ergebnis ist kein vollständiges Protokoll; es fehlt: {absent}.",
            )
        )
    if data["document"] not in data["validity"]["documents"]:
        raise Invalid(_NO_RECORD)
    _check_steps(data)


def _check_steps(data: Entry) -> None:
    steps, trace = data["steps"], data["trace"]
    indexes = [*steps.values(), *(used for step in trace for used in step["uses"])]
    if not all(isinstance(index, int) for index in indexes):  # to JSON Schema, 1.0 is an integer
        raise Invalid(_NO_RECORD)
    has_all = (data["values"] | data["checks"]).keys() <= steps.keys()
    if not (has_all and all(0 <= index < len(trace) for index in indexes)):
        raise Invalid(Text("The trace is incomplete.", "Der Rechengang ist unvollständig."))
    if wrong := ", ".join(name for name, at in steps.items() if not _is_own(name, trace[at])):
        raise Invalid(
            Text(
                f"`steps` points to another step of the trace for: {wrong}.",
                f"`steps` verweist auf einen anderen Schritt des Rechengangs für: {wrong}.",
            )
        )


def _is_own(name: str, step: Entry) -> bool:
    """A list's item, and a name that stands for another value, have steps of the same name."""
    return bool(step["name"] == name and not step["item"] and step["origin"] != "rebound")
