"""Which inputs are still needed, following the branches that are decided."""

from collections.abc import Iterator, Sequence
from typing import Any

from nachweis.cases.description import describe_input
from nachweis.cases.request import Request
from nachweis.cases.subcases import subcases_of
from nachweis.evaluation.frame import Frame, Lease, root_frame
from nachweis.evaluation.step import Step, steps_below
from nachweis.expressions.column import strict_arithmetic
from nachweis.results.counting import counted_rows, exclusions_of
from nachweis.results.entries import missing_inputs
from nachweis.results.subcase_findings import missing_in
from nachweis.rulebook.catalog import Catalog
from nachweis.text import Language


class Needs:
    def __init__(
        self, catalog: Catalog, request: Request, names: list[str], frames: Sequence[Frame] = ()
    ) -> None:
        """`frames` are those in which its subcases have been evaluated already."""
        self.request = request
        self.validity = request.validity(catalog)
        edition, subcases = request.edition, subcases_of(request)
        if not frames:
            leases = [Lease(root_frame(edition, own.given, own.confirmed)) for own in subcases]
            frames = [lease.frame for lease in leases]
        names = [name for name in names if not edition.rules[name].consistency]
        found = [
            (own.only_in, list(frame.evaluate(names).values()))
            for own, frame in zip(subcases, frames, strict=True)
            if own is request or counted_rows(exclusions_of(own, own.given, frame)).all()
        ]
        steps = [step for _, own in found for step in own]
        gaps = [gap for step in steps for gap in step.column.gaps]
        self.missing = missing_inputs(steps, edition)
        self._missing_in = missing_in([(at, missing_inputs(own, edition)) for at, own in found])
        self.certain = {gap.subject for gap in gaps if not gap.conditional}
        used = steps_below(steps)
        defaults = {step.rule for step in used if step.origin == "default" and not step.is_field}
        self.offered = [n for n in _offered(frames[0], names) if n not in self.missing]
        defaults.update(edition.rules[name] for name in self.offered if name not in request.given)
        self.optional = [name for name, rule in edition.rules.items() if rule in defaults]
        duties = {step.rule.name for step in steps if step.rule.duty and step.status == "open"}
        self.unconfirmed = [name for name in names if name in duties - request.confirmed]

    @property
    def exit_status(self) -> int:
        return 3 if self.missing or self.unconfirmed else self.validity.exit_status

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        edition = self.request.edition
        inputs = {
            name: describe_input(edition.rules[name.rpartition(".")[2]], edition, lang)
            | {"conditional": name not in self.certain}
            for name in self.missing
        }
        return {
            "document": edition.header.document,
            "edition": edition.header.edition,
            "validity": self.validity.to_dict(lang),
            "missing": self.missing,
            "inputs": inputs,
            "optional": {n: describe_input(edition.rules[n], edition, lang) for n in self.optional},
            "unconfirmed": self.unconfirmed,
        } | ({"missing_in": self._missing_in} if self.request.overriding else {})


def _offered(frame: Frame, names: list[str]) -> Iterator[str]:
    """Inputs that the rules only read if they are given, and so would never ask for."""
    edition = frame.edition
    for name, rule in edition.rules.items():
        if rule.offered and any(name in edition.reach[other] for other in names):
            with strict_arithmetic():
                is_offered = Step(rule, frame).run(rule.offered).true_rows().any()
            yield from [name] * bool(is_offered)
