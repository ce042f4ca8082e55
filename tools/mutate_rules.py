"""Reports the slips in the rules that no worked example would notice.

    python tools/run.py tools/mutate_rules.py [DOC...] [--sample N] [--write]

It exits 1 if a survivor is not on the list in tools/data/survivors/, or, in a run of all mutants,
if fewer than 98 % of an approval's are caught.
"""

import argparse
import random
import sys
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from mutants import Mutant, mutants_of
from nachweis.cases.request import Request
from nachweis.errors import Faults, NachweisError, RuleError
from nachweis.evaluation.frame import Run
from nachweis.files.tree import Map
from nachweis.maintenance.examples import disagreements, examples_of, request_of
from nachweis.resources import SHIPPED_RULES
from nachweis.rulebook.catalog import Catalog, find_editions
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.header import Header
from nachweis.rulebook.rule import Rule

SURVIVORS = Path(__file__).with_name("data") / "survivors"
TARGET = 0.98


class _Watched(Run):
    def __init__(self, edition: Edition, confirmed: frozenset[str]) -> None:
        super().__init__(edition, confirmed)
        self.rules: set[Rule] = set()

    def count_step(self, rule: Rule, weight: int = 1) -> None:
        self.rules.add(rule)
        if rule.reuse and rule.reuse.solve:  # its trials run without steps
            editions = (self.edition, *self.edition.cited.values())
            self.rules.update(r for edition in editions for r in edition.rules.values())
        super().count_step(rule, weight)


class Witness(NamedTuple):
    example: Map
    request: Request
    run: _Watched  # of the unchanged rules

    def objects(self, edition: Edition, run: Run | None = None) -> bool:
        run = run or Run(edition, self.request.confirmed)
        try:
            return bool(disagreements(self.example, self.request, run))
        except NachweisError:
            return True


class Trial:
    def __init__(self, catalog: Catalog, header: Header) -> None:
        self._edition = edition = catalog.edition(header)
        self.mutants = [m for r in edition.rules.values() for m in mutants_of(r, edition.rules)]
        self._witnesses: list[Witness] = []
        for name, example in examples_of(header, Faults(RuleError)).items():
            request = request_of(catalog, header, example)
            witness = Witness(example, request, _Watched(edition, request.confirmed))
            if witness.objects(edition, witness.run):
                raise SystemExit(f"{header.id}: the example '{name}' fails without any mutant.")
            self._witnesses.append(witness)
        self._witnesses.sort(key=lambda witness: witness.run.steps)

    def survives(self, mutant: Mutant) -> bool:
        original = self._edition.rules[mutant.rule.name]
        edition = replace(self._edition, rules=self._edition.rules | {original.name: mutant.rule})
        vars(edition)["outside_reach"] = self._edition.outside_reach  # no mutant changes a name
        return not any(w.objects(edition) for w in self._witnesses if original in w.run.rules)


def _arguments(words: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("documents", nargs="*", metavar="DOC", help="all if absent")
    parser.add_argument("--rules", action="append", default=[], type=Path, metavar="DIR")
    parser.add_argument("--seed", type=int, default=1)
    either = parser.add_mutually_exclusive_group()
    either.add_argument("--sample", type=int, metavar="N", help="mutants of each edition")
    either.add_argument("--write", action="store_true", help="write the lists of survivors anew")
    return parser.parse_args(words)


def _try_edition(catalog: Catalog, header: Header, options: argparse.Namespace) -> bool:
    trial = Trial(catalog, header)
    mutants = trial.mutants
    if options.sample:
        mutants = random.Random(options.seed).sample(mutants, min(options.sample, len(mutants)))
    survivors = [str(mutant) for mutant in mutants if trial.survives(mutant)]
    listing = SURVIVORS / f"{header.document}_{header.edition}.txt"
    if options.write:
        SURVIVORS.mkdir(exist_ok=True)
        listing.write_text("".join(f"{line}\n" for line in survivors), "utf-8", newline="\n")
        if not survivors:
            listing.unlink()
    known = set(listing.read_text("utf-8").splitlines()) if listing.exists() else set()
    caught = len(mutants) - len(survivors)
    share = caught / len(mutants) if mutants else 1.0
    print(f"{header.id}: {caught} of {len(mutants)} caught ({share:.1%})")
    for line in survivors:
        print(f"  {'listed' if line in known else 'NEW   '} {line}", flush=True)
    enough = options.sample or header.kind != "approval" or share >= TARGET
    return bool(enough) and known.issuperset(survivors)


def main(words: list[str] | None = None) -> int:
    options = _arguments(words)
    catalog = Catalog(find_editions([SHIPPED_RULES, *options.rules]))
    headers = [
        h for name in options.documents or catalog.documents() for h in catalog.headers(name)
    ]
    outcomes = [_try_edition(catalog, header, options) for header in headers if header.has_rules()]
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    sys.exit(main())
