"""What document.yaml says of an edition: its identity, dates, couplings and topics."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from nachweis import limits
from nachweis.errors import Faults, Place, RuleError
from nachweis.files.schema import check_structure
from nachweis.files.tree import Map, as_list, place_of
from nachweis.files.yaml_reader import read_yaml
from nachweis.rulebook.dates import read_date
from nachweis.text import Text

HEADER_FILE = "document.yaml"
LEDGER_FILE = "clauses.yaml"
EXAMPLES_SUFFIX = ".examples.yaml"
PHASES = ("design", "execution")
INDEFINITE = date.max


class Topic(NamedTuple):
    title: Text
    phase: str


class Requirement(NamedTuple):
    document: str
    clauses: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Header:
    document: str
    edition: str
    folder: Path
    entry: Map
    kind: str
    title: Text
    issued: date | None
    valid_from: date | None
    valid_until: date | None
    withdrawn: date | None
    replaces: str | None
    base: "Header | None"
    requires: tuple[Requirement, ...]
    cites: tuple[str, ...]
    topics: dict[str, Topic]

    @cached_property
    def id(self) -> str:
        return f"{self.document}@{self.edition}"

    @cached_property
    def topics_and_phases(self) -> list[str]:
        return [*self.topics, *(topic.phase for topic in self.topics.values())]

    @property
    def depth(self) -> int:
        return self.base.depth + 1 if self.base else 0

    def place(self, key: str | None = None) -> Place:
        return place_of(self.entry, key)

    def rule_files(self) -> list[Path]:
        return [
            path
            for path in sorted(self.folder.iterdir(), key=lambda path: path.name)
            if path.suffix in (".yaml", ".yml")
            and path.name not in (HEADER_FILE, LEDGER_FILE)
            and not path.name.endswith(EXAMPLES_SUFFIX)
        ]

    def has_rules(self) -> bool:
        return self._has_rules

    @cached_property
    def _has_rules(self) -> bool:
        return bool(self.rule_files()) or bool(self.base and self.base.has_rules())


def read_header(folder: Path, find_base: Callable[[str, Place], Header]) -> Header:
    faults = Faults(RuleError)
    entry = read_yaml(folder / HEADER_FILE, faults)
    if entry is not None:
        check_structure(entry, "document", faults)
    if entry is None or faults:
        raise faults.error()
    for key, name in (("document", folder.parent.name), ("edition", folder.name)):
        if entry[key] != name:
            faults.add(f"Expected '{name}', as the folder is named.", place_of(entry, key), key)
    base = None
    if "based_on" in entry:
        base = find_base(entry["based_on"], place_of(entry, "based_on"))
    inherited = _inherited(entry, base)
    for key in ("kind", "title"):
        if key not in inherited:
            faults.add(f"The key '{key}' is missing.", place_of(entry))
    for name in inherited.get("topics", {}).keys() & set(PHASES):
        faults.add(f"'{name}' names a phase, and cannot name a topic.", place_of(entry, "topics"))
    if "@" in entry.get("replaces", "") or entry.get("replaces") == entry["edition"]:
        message = "Expected the bare name of an earlier edition of this document."
        faults.add(message, place_of(entry, "replaces"), "replaces")
    cited = [reference.partition("@")[0] for reference in entry.get("cites", ())]
    if len(set(cited)) < len(cited):
        faults.add(
            "A document can be cited in one edition only.", place_of(entry, "cites"), "cites"
        )
    if base and base.depth + 1 >= limits.EDITION_CHAIN:
        message = f"Editions build on each other past the limit of {limits.EDITION_CHAIN}."
        faults.add(message, place_of(entry, "based_on"), "based_on")
    dates = _dates(entry, faults)
    faults.raise_if_any()
    return Header(
        document=entry["document"],
        edition=entry["edition"],
        folder=folder,
        entry=entry,
        kind=inherited["kind"],
        title=Text(**inherited["title"]),
        issued=dates.get("issued"),
        valid_from=dates.get("valid_from"),
        valid_until=dates.get("valid_until"),
        withdrawn=dates.get("withdrawn"),
        replaces=entry.get("replaces"),
        base=base,
        requires=tuple(
            Requirement(item["document"], tuple(as_list(item["clause"])))
            for item in inherited.get("requires", ())
        ),
        cites=tuple(inherited.get("cites", ())),
        topics={
            name: Topic(Text(**topic["title"]), topic["phase"])
            for name, topic in inherited.get("topics", {}).items()
        },
    )


def _inherited(entry: Map, base: Header | None) -> Map:
    result = _inherited(base.entry, base.base) if base else Map(entry.place)
    topics = {**result.get("topics", {}), **entry.get("topics", {})}
    requires = [*result.get("requires", ()), *entry.get("requires", ())]
    cites = {r.partition("@")[0]: r for r in (*result.get("cites", ()), *entry.get("cites", ()))}
    result.update(entry, topics=topics, requires=requires, cites=list(cites.values()))
    return result


def _dates(entry: Map, faults: Faults) -> dict[str, date]:
    dates = {}
    for key in entry.keys() & {"issued", "valid_from", "valid_until", "withdrawn"}:
        with faults.at(place_of(entry, key), key):
            open_ended = key == "valid_until" and entry[key] == "indefinite"
            dates[key] = INDEFINITE if open_ended else read_date(entry[key])
    if dates.get("valid_from", date.min) > dates.get("valid_until", date.max):
        faults.add("It lies before valid_from.", place_of(entry, "valid_until"), "valid_until")
    return dates
