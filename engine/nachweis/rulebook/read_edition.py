"""Reads the rule files and the ledger of an edition, and refuses rules that are unsound."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from nachweis.errors import Faults, Place, RuleError
from nachweis.files.schema import check_structure
from nachweis.files.tree import Map, place_of
from nachweis.files.yaml_reader import read_yaml
from nachweis.rulebook.amendment import amended
from nachweis.rulebook.edition import Clause, Edition
from nachweis.rulebook.graph import reach_of
from nachweis.rulebook.header import LEDGER_FILE, Header
from nachweis.rulebook.labels import with_labels
from nachweis.rulebook.overriding import combinations_for
from nachweis.rulebook.read_rule import read_rule, read_text
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.soundness import check_rules
from nachweis.text import spelling_hint


def read_edition(header: Header, base: Edition | None, cited: dict[str, Edition]) -> Edition:
    faults = Faults(RuleError)
    edition, _ = read_unchecked(header, base, cited, faults)
    faults.raise_if_any()
    return edition


def read_unchecked(
    header: Header, base: Edition | None, cited: dict[str, Edition], faults: Faults
) -> tuple[Edition, bool]:
    """The edition, and whether every rule was readable. Only without faults is it fit to run."""
    rules = base.written_rules if base else {}
    clauses = dict(base.clauses) if base else {}
    for name in header.entry.get("removes", ()):
        if rules.pop(name, None) is None and clauses.pop(name, None) is None:
            hint = spelling_hint(name, [*rules, *clauses]).en
            faults.add(f"No such rule or clause to remove.{hint}", header.place("removes"), name)
    own, unreadable = _read_rules(header, rules, faults)
    # A relation with a name that is gone can contradict nothing.
    gone = base.written_rules.keys() - rules.keys() - own.keys() if base else set()
    rules = {
        name: rule
        for name, rule in rules.items()
        if not rule.consistency or gone.isdisjoint([*rule.own_names(), *rule.about])
    }
    rules = {name: replace(rule, edition=header.id) for name, rule in (rules | own).items()}
    rules = with_labels(rules)
    rules |= combinations_for(rules, header)
    ledger = header.folder / LEDGER_FILE
    if ledger.exists():
        clauses.update(_read_ledger(ledger, faults))
    edition = Edition(header, rules, clauses, cited, reach_of(rules, faults))
    if unreadable is not None:
        rules.update(check_rules(edition, unreadable, faults))
    return edition, unreadable == set()


def entries_of(path: Path, schema: str, faults: Faults) -> Iterator[tuple[str, Map | None, Place]]:
    """The named entries of a file; None for each that breaks the schema."""
    tree = read_yaml(path, faults)
    if tree is None:
        yield "", None, Place(str(path))
        return
    spoiled = check_structure(tree, schema, faults)
    for name, entry in tree.items():
        yield name, None if name in spoiled else entry or Map(tree.place), place_of(tree, name)


def _read_rules(
    header: Header, base: dict[str, Rule], faults: Faults
) -> tuple[dict[str, Rule], set[str] | None]:
    """The rules, and the names of those that are unreadable; None if a whole file is."""
    rules: dict[str, Rule] = {}
    places: dict[str, Place] = {}
    for path in header.rule_files():
        for name, entry, place in entries_of(path, "rules", faults):
            if name and name in places:
                faults.add(f"This name is already taken at {places[name]}.", place, name)
            elif entry is not None:
                whole = amended(name, entry, base.get(name), faults)
                if whole and (rule := read_rule(name, whole, place, faults)):
                    rules[name] = rule
            places.setdefault(name, place)
    return rules, None if "" in places else places.keys() - rules.keys()


def _read_ledger(path: Path, faults: Faults) -> Iterator[tuple[str, Clause]]:
    for ref, entry, place in entries_of(path, "clauses", faults):
        if ref:
            entry = entry or Map(place)
            title, reason = read_text(entry.get("title")), read_text(entry.get("reason"))
            yield ref, Clause(title, entry.get("status"), reason, place)
