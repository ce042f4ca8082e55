"""What the user says about a table's headings, in options or in a mapping file."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from nachweis.errors import Faults, InputError, Place
from nachweis.files.schema import check_structure
from nachweis.files.tree import as_list, place_of
from nachweis.files.yaml_reader import read_yaml
from nachweis.spreadsheets.headings import name_and_unit, split_heading
from nachweis.text import Text

Pairs = Mapping[str, str] | Iterable[str] | str
Headings = Iterable[str] | str
_TWICE = Text("This heading is assigned twice.", "Diese Überschrift ist doppelt zugeordnet.")


class Entry(NamedTuple):
    """One heading, and what is to become of its column."""

    heading: str
    target: str | None = None  # an input, `id` or `date`; None leaves the column unread
    unit: str | None = None  # stated with the target
    place: Place = Place()
    is_optional: bool = False  # an office's file also names headings that this table lacks

    @property
    def name(self) -> str:
        return name_and_unit(self.heading)[0]


@dataclass
class Assignment:
    entries: list[Entry] = field(default_factory=list)
    group: list[str] = field(default_factory=list)
    decimal: str | None = None
    sheet: str | None = None
    file: Path | None = None  # the mapping file that it was read from

    def add(self, heading: object, target: object, place: Place, is_optional: bool = False) -> None:
        name, unit = (None, None) if target is None else split_heading(str(target))
        self.entries.append(Entry(" ".join(str(heading).split()), name, unit, place, is_optional))

    def how_to_map(self, heading: str, target: str) -> str:
        return f"--map {_for_a_shell(f'{heading}={target}')}"

    def how_to_ignore(self, *headings: str) -> str:
        return " ".join(f"--ignore {_for_a_shell(heading)}" for heading in headings)

    def how_to_set(self, option: str, value: str) -> str:
        return f"--{option} {_for_a_shell(value)}"


def _for_a_shell(word: str) -> str:
    """Double quotes work in cmd, PowerShell and sh alike."""
    return word if re.fullmatch(r"\w[\w=./-]*", word) else f'"{word}"'


def read_assignment(
    pairs: Pairs | None,
    ignore: Headings,
    group: Headings | None,
    file: str | os.PathLike[str] | None,
    decimal: str | None,
    sheet: str | None,
) -> Assignment:
    """What is said directly outranks the file."""
    faults = Faults(InputError)
    own = Assignment([], _listed(group), decimal, sheet)
    for heading, target in _split(pairs, faults):
        own.add(heading, target, Place())
    for heading in dict.fromkeys(_listed(ignore)):
        own.add(heading, None, Place())
    _refuse_twins(own, faults)
    if file is not None:
        kept = _read_file(Path(file), faults)
        _refuse_twins(kept, faults)
        names, targets = {e.name for e in own.entries}, {e.target for e in own.entries} - {None}
        own.entries += [e for e in kept.entries if e.name not in names and e.target not in targets]
        own.group, own.decimal = own.group or kept.group, decimal or kept.decimal
        own.sheet, own.file = sheet or kept.sheet, Path(file)
    faults.raise_if_any()
    return own


def _listed(headings: Headings | None) -> list[str]:
    return [headings] if isinstance(headings, str) else [str(each) for each in headings or ()]


def _split(pairs: Pairs | None, faults: Faults) -> Iterable[tuple[str, str]]:
    split = (pair.rpartition("=")[::2] for pair in _listed(pairs))
    for heading, target in pairs.items() if isinstance(pairs, Mapping) else split:
        if str(heading).strip() and str(target or "").strip():
            yield heading, target
        else:
            message = Text("Expected HEADING=INPUT.", "Erwartet: ÜBERSCHRIFT=EINGABE.")
            faults.add(message, name=f"--map {heading or target}")


def _refuse_twins(assignment: Assignment, faults: Faults) -> None:
    first: dict[str, Entry] = {}
    for entry in assignment.entries:
        if first.setdefault(entry.heading, entry).target != entry.target:
            faults.add(_TWICE, entry.place, entry.heading)


def _read_file(path: Path, faults: Faults) -> Assignment:
    tree: Any = read_yaml(path, faults)
    if tree is None or check_structure(tree, "mapping", faults) or faults:
        return Assignment()
    kept = Assignment([], as_list(tree.get("group")), tree.get("decimal"), tree.get("sheet"))
    for heading, target in (tree.get("map") or {}).items():
        kept.add(heading, target, place_of(tree["map"], heading), is_optional=True)
    for heading in as_list(tree.get("ignore")):
        kept.add(heading, None, place_of(tree, "ignore"), is_optional=True)
    return kept
