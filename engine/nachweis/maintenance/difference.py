"""What changed between two editions, and what that does to a folder of cases."""

from collections.abc import Iterable, Iterator
from typing import Any

from nachweis.cases.folder import CaseFolder
from nachweis.cases.reader import CaseReader
from nachweis.errors import InputError
from nachweis.maintenance.meaning import Aspect, Aspects, meaning_of, wording_of
from nachweis.results.result import Result
from nachweis.results.worst import result_of
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.validity import written_date
from nachweis.text import Language

Entry = dict[str, Any]
_NOISE = 1e-9


class Difference:
    """Differences are no failure: the exit status is 2 only if a case could not be run."""

    def __init__(
        self, catalog: Catalog, old: Edition, new: Edition, cases: CaseFolder | None
    ) -> None:
        self._old, self._new, self._cases = old, new, cases
        self._runs: list[tuple[str, Result, Result]] = []
        self._others: list[str] = []
        for path, document in cases.documents.items() if cases else ():
            assert cases
            if document.partition("@")[0].strip() != old.header.document:
                self._others.append(str(path))
                continue
            try:
                before, after = (_run(catalog, str(path), edition) for edition in (old, new))
                self._runs.append((str(path), before, after))
            except InputError as error:
                cases.add_problems(path, error)

    @property
    def exit_status(self) -> int:
        return 2 if self._cases and self._cases.problems else 0

    def to_dict(self, lang: Language = "en") -> Entry:
        old, new = self._old, self._new
        changed, reworded = {}, {}
        for name in filter(old.written_rules.__contains__, new.written_rules):
            before, after = old.rules[name], new.rules[name]
            if changes := _changes(meaning_of(before, old), meaning_of(after, new)):
                changed[name] = _rule_entry(name, (new, old), lang) | {"changes": changes}
            if changes := _changes(wording_of(before), wording_of(after)):
                reworded[name] = changes
        entry = {
            "old": old.header.id,
            "new": new.header.id,
            "document": _changes(_header(old), _header(new)),
            "clauses": _changes(_ledger(old), _ledger(new)),
            "added": dict(_only_in(new, old, lang)),
            "removed": dict(_only_in(old, new, lang)),
            "changed": changed,
            "reworded": reworded,
        }
        return entry | ({"cases": self._case_entries(self._cases, lang)} if self._cases else {})

    def _case_entries(self, cases: CaseFolder, lang: Language) -> Entry:
        flipped, moved = [], []
        for file, *results in self._runs:
            before, after = (result.to_dict(lang, trace=False) for result in results)
            checks = list(_check_changes(before["checks"], after["checks"]))
            if before["verdict"] != after["verdict"]:
                flipped.append(
                    {"file": file, "title": after["title"]}
                    | {"old": before["verdict"], "new": after["verdict"]}
                    | {"checks": [c for c in checks if c["old_status"] != c["new_status"]]}
                    | {"missing": after["missing"]}
                )
            moved += [{"file": file, **c} for c in checks if None not in (c["old"], c["new"])]
        moved.sort(key=lambda check: -abs(check["new"] - check["old"]))
        return {
            "compared": len(self._runs),
            "flipped": flipped,
            "moved": [check for check in moved if abs(check["new"] - check["old"]) > _NOISE],
            "skipped": sorted([*map(str, cases.skipped), *self._others]),
            "problems": [problem.to_dict(lang) for problem in cases.problems],
        }


def _run(catalog: Catalog, path: str, edition: Edition) -> Result:
    reader = CaseReader(catalog, path)
    reader.read_inputs(edition, None, pins=False)
    return result_of(catalog, reader.request(edition))


def _check_changes(before: Entry, after: Entry) -> Iterator[Entry]:
    absent = {"status": None, "utilisation": None}
    for name in before | after:
        old, new = before.get(name, absent), after.get(name, absent)
        if any(old[key] != new[key] for key in absent):
            yield {"check": name, "old_status": old["status"], "new_status": new["status"]} | {
                "old": old["utilisation"],
                "new": new["utilisation"],
            }


def _changes(before: Aspects, after: Aspects) -> list[Entry]:
    pairs = ((what, before.get(what), after.get(what)) for what in before | after)
    return [
        {"what": what, "old": old and old.text, "new": new and new.text}
        for what, old, new in pairs
        if not (old and new and old.essence == new.essence)
    ]


def _only_in(edition: Edition, other: Edition, lang: Language) -> Iterator[tuple[str, Entry]]:
    for name, rule in edition.written_rules.items():
        if name not in other.rules or other.rules[name].is_automatic:
            meaning = {what: aspect.text for what, aspect in meaning_of(rule, edition).items()}
            yield name, _rule_entry(name, [edition], lang) | {"meaning": meaning}


def _rule_entry(name: str, editions: Iterable[Edition], lang: Language) -> Entry:
    first, *_ = editions = list(editions)
    checks = (
        other
        for edition in editions
        for other, rule in edition.rules.items()
        if rule.is_verification and name in edition.reach[other]
    )
    rule = first.rules[name]
    return {
        "title": rule.title.get(lang),
        "clause": rule.clause,
        "checks": [*dict.fromkeys(checks)],
    }


def _texts(texts: dict[str, str | None]) -> Aspects:
    return {what: Aspect(text, text) for what, text in texts.items() if text}


def _header(edition: Edition) -> Aspects:
    header = edition.header
    dates = ("issued", "valid_from", "valid_until", "withdrawn")
    return _texts(
        {key: written_date(getattr(header, key)) for key in dates}
        | {"kind": header.kind, "cites": ", ".join(sorted(header.cites))}
        | {f"requires {document}": ", ".join(clauses) for document, clauses in header.requires}
        | {f"topic {name}": topic.phase for name, topic in header.topics.items()}
    )


def _ledger(edition: Edition) -> Aspects:
    return _texts({ref: clause.status or "encoded" for ref, clause in edition.clauses.items()})
