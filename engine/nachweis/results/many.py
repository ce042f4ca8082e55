"""Results for columns of cases."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import chain
from typing import Any

import numpy as np

from nachweis.cases.groups import Group, ReadRows, Refused, Rows
from nachweis.cases.request import Request
from nachweis.errors import InputError
from nachweis.evaluation.bodies import UNCONFIRMED
from nachweis.expressions.column import Array, Gap
from nachweis.results.collected import Collected, joined
from nachweis.results.doubts import DOUBT_REASONS
from nachweis.results.exit_status import exit_status_of
from nachweis.results.judgement import (
    STATUS_CODES,
    VERDICT_CODES,
    Judgement,
)
from nachweis.results.result import Explanation, Result
from nachweis.results.worst import explanation_of, result_of
from nachweis.results.worst_rows import CollectedWorst
from nachweis.rulebook.catalog import Catalog
from nachweis.rulebook.plain import unit_symbol
from nachweis.rulebook.validity import STATUSES, Validity
from nachweis.text import Language, Text
from nachweis.units.registry import Dimension

_UNSETTLED = [STATUS_CODES.index(status) for status in ("undefined", "missing")]
_CHECK_STATUSES = ("pass", "fail", "open", "open", "not_applicable")  # as STATUS_CODES


class ManyResults:
    """One array per name, with one entry per row.

    `values` holds numbers in `units`, and NaN where a row has none. Choices and truth values are
    object arrays with None there. The value of a check is its utilisation.
    """

    def __init__(self, catalog: Catalog, read: ReadRows) -> None:
        parts, dates, rows = read
        self._catalog, self._parts, self._dates, self._rows = catalog, parts, dates, rows
        self._groups = [(at, part) for at, part in parts if isinstance(part, Group)]
        has_subcases = any(group.request.overriding for _, group in self._groups)
        self._found = (CollectedWorst if has_subcases else Collected)(self._groups)
        self.inputs_used = self._found.inputs_used  # the columns that something has read
        self.units = {name: unit_symbol(rule) for name, rule in self._found.rules.items()}

    def __len__(self) -> int:
        return self._rows

    @cached_property
    def values(self) -> dict[str, Array]:
        return {name: self.values_of(name) for name in self._found.rules}

    @cached_property
    def status(self) -> dict[str, Array]:
        return {name: self.status_of(name) for name in self._found.rules}

    def values_of(self, name: str) -> Array:
        """One entry of `values`, without the memory for the others."""
        rule = self._found.rules[name]
        is_number = rule.is_verification or isinstance(rule.type, Dimension)
        (rows, first), *others = self._found.values[name] or [(slice(0), np.zeros(0))]
        if isinstance(rows, slice) and len(first) == self._rows and not others:
            return first
        return self._joined(self._found.values[name], np.nan if is_number else None)

    def status_of(self, name: str) -> Array:
        """A check that a row's edition does not have does not apply to it."""
        refused = [(at, np.array([STATUS_CODES.index("undefined")])) for at, _ in self._refused()]
        codes = self._joined(
            self._found.codes[name] + refused, STATUS_CODES.index("not_applicable")
        )
        words = _CHECK_STATUSES if self._found.rules[name].is_verification else STATUS_CODES
        return _worded(codes, words)

    @cached_property
    def _judgements(self) -> list[tuple[Rows, Judgement]]:
        """Outside a full check this needs the scope, and so waits until it is asked for."""
        return self._found.judgements()

    def _of_judgements(self, field: str, otherwise: Any) -> Array:
        return self._joined([(at, getattr(j, field)) for at, j in self._judgements], otherwise)

    @cached_property
    def verdict(self) -> Array:
        """As for a single case: a row that is outside the document's scope fails."""
        if self._found.judged:
            codes = self._of_judgements("verdict", np.int8(VERDICT_CODES.index("open")))
            return _worded(codes, VERDICT_CODES)
        failed = self._joined(self._found.outside_scope(), False)
        unsettled = self._joined(((at, np.array([True])) for at, _ in self._refused()), False)
        for at, group in self._groups:
            for column in (*group.request.given.values(), *group.varying.values()):
                if column.gaps:  # a bad entry
                    unsettled[at] |= column.rows_with("undefined")
        for rows, codes in chain.from_iterable(self._found.codes.values()):
            if codes.any():
                failed[rows] |= codes == STATUS_CODES.index("fail")
                unsettled[rows] |= np.isin(codes, _UNSETTLED)
        return _worded(
            failed.view(np.int8) + 2 * (unsettled & ~failed).view(np.int8), VERDICT_CODES
        )

    @cached_property
    def governing(self) -> Array:
        """The name of each row's governing check, or None."""
        return self._of_judgements("governing", None)

    @cached_property
    def governed_in(self) -> Array:
        """For each row, the items of its governing subcase, by list; empty without such lists."""
        return self._found.governed_in(self._rows)

    @cached_property
    def utilisation(self) -> Array:
        """That of the governing check."""
        return self._of_judgements("utilisation", np.nan)

    def reasons(self, lang: Language = "en") -> Array:
        """Why a row is open, or has a bad or doubtful entry; None for every other row."""
        is_full = any(group.full_check for _, group in self._groups)
        worded = cache(lambda gaps: None if gaps is None else _reason(gaps).get(lang))
        reasons = np.array([worded(gaps) for gaps in self._of_judgements("causes", None)], object)
        if is_full:
            doubts = self.doubts(lang)
            for row in np.flatnonzero(doubts):
                reasons[row] = " ".join(filter(None, (doubts[row], reasons[row])))
        for at, refused in self._refused():
            reasons[at] = " ".join(problem.describe(lang) for problem in refused.problems)
        return reasons

    def doubts(self, lang: Language = "en") -> Array:
        """What each row's `Result.doubts` would say, as one text; None where there is none."""
        return self._found.doubt_texts(self._rows, lang)

    @cached_property
    def edition(self) -> Array:
        """The edition under which each row ran."""
        pieces = [(at, np.array([g.request.edition.header.edition])) for at, g in self._groups]
        return self._joined(pieces, None)

    @cached_property
    def _validities(self) -> dict[int, Validity]:
        """By the index of each date on which a row ran."""
        found = {}
        for at, group in self._groups:
            for index in np.unique(self._dates.of_row[at]).tolist():
                found[index] = self._on(group.request, index).validity(self._catalog)
        return found

    @cached_property
    def validity_status(self) -> Array:
        """For each row, the worst status over its coupling chain, on its own date."""
        codes = np.full(len(self._dates.distinct), STATUSES.index("unknown"))
        for index, validity in self._validities.items():
            codes[index] = STATUSES.index(validity.status)
        return _worded(np.broadcast_to(codes[self._dates.of_row], self._rows), STATUSES)

    @cached_property
    def validity(self) -> Validity:
        """With several dates, that of the worst."""
        nothing = [Validity(self._groups[0][1].request.date, {})] * len(self._refused())
        return max([*self._validities.values(), *nothing], key=lambda v: STATUSES.index(v.status))

    @property
    def exit_status(self) -> int:
        return exit_status_of(self.verdict.tolist(), self.validity.status == "valid")

    def row(self, index: int) -> Result:
        group, request = self._request_of(index)
        return result_of(self._catalog, request, None if group.full_check else group.names)

    def explain(self, index: int, name: str) -> Explanation:
        _, request = self._request_of(index)
        return explanation_of(self._catalog, request, request.rule_named(name).name)

    def _request_of(self, index: int) -> tuple[Group, Request]:
        index = range(self._rows)[index]
        at, part = next((at, p) for at, p in self._parts if isinstance(at, slice) or index in at)
        if isinstance(part, Refused):
            raise InputError(part.problems)
        if isinstance(at, slice):
            return part, part.request_of(index)
        request = part.request_of(int(np.searchsorted(at, index)))
        return part, self._on(request, int(self._dates.of_row[index]))

    def _on(self, request: Request, index: int) -> Request:
        day = self._dates.distinct[index]
        return (
            request
            if day in (None, request.date)
            else request._replace(date=day or request.date, date_is_today=False)
        )

    def _refused(self) -> list[tuple[Rows, Refused]]:
        return [(at, part) for at, part in self._parts if isinstance(part, Refused)]

    def _joined(self, pieces: Iterable[tuple[Rows, Array]], otherwise: Any) -> Array:
        return joined(self._rows, pieces, otherwise)


def _worded(codes: Array, words: Sequence[str]) -> Array:
    """As narrow as the words that occur, since each letter takes four bytes a row."""
    occurring = [word if (codes == code).any() else "" for code, word in enumerate(words)]
    return np.asarray(np.array(occurring).take(codes))


def _reason(gaps: tuple[Gap, ...]) -> Text:
    if not gaps:
        return Text("nothing was checked", "nichts wurde geprüft")
    parts = list(_causes(gaps)) or [Text("", "")]  # a doubt speaks for itself
    return Text(*("; ".join(words) for words in zip(*parts, strict=True)))


def _causes(gaps: tuple[Gap, ...]) -> Iterator[Text]:
    for gap in gaps:
        if gap.status == "undefined" and gap.reason not in (UNCONFIRMED, *DOUBT_REASONS):
            yield Text(*(f"{gap.subject}: {words.rstrip('.')}" for words in gap.reason))
    if names := ", ".join(dict.fromkeys(g.subject for g in gaps if g.status == "missing")):
        yield Text(f"needs {names}", f"benötigt {names}")
    if names := ", ".join(gap.subject for gap in gaps if gap.reason == UNCONFIRMED):
        yield Text(*(f"{words}: {names}" for words in UNCONFIRMED))
