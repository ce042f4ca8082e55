"""The results of one block of rows, as plain lists that any writer can take."""

from typing import Any, NamedTuple

import numpy as np

from nachweis.expressions.column import Array
from nachweis.results.many import ManyResults
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.sheet import Block
from nachweis.text import Language, Text


class Outcomes(NamedTuple):
    block: Block
    inputs: dict[str, Cells]
    ids: list[Any]
    verdict: list[str]
    validity: list[str]
    governing: list[str | None]
    utilisation: list[float | None]
    reason: list[str | None]
    values: dict[str, list[Any]]
    status: dict[str, list[str]]
    from_case: list[tuple[str, ...]]  # the inputs whose cells are empty, and have a stand-in
    members: list[tuple[Any, int]] | None = None  # the governing row's id, and the count of rows
    governed_in: list[dict[str, str]] | None = None  # where the case has subcases


def outcomes_of(
    many: ManyResults,
    block: Block,
    inputs: dict[str, Cells],
    ids: list[Any],
    names: list[str],
    from_case: list[tuple[str, ...]],
    unread: dict[int, Text],
    lang: Language,
    has_subcases: bool,
) -> Outcomes:
    """The rows `unread` are open for the reason given, whatever `many` says."""

    def listed(array: Array, if_unread: Any = None) -> list[Any]:
        entries = array.astype(object)
        if array.dtype.kind == "f":
            entries[np.isnan(array)] = None
        entries[list(unread)] = if_unread
        return list(entries.tolist())

    known = [name for name in names if name in many.units]  # another edition may lack one
    absent = np.full(len(many), None)
    return Outcomes(
        block,
        inputs,
        ids,
        listed(many.verdict, "open"),
        listed(many.validity_status, "unknown"),
        listed(many.governing),
        listed(many.utilisation),
        listed(many.reasons(lang), [why.get(lang) for why in unread.values()]),
        {n: listed(many.values_of(n) if n in known else absent) for n in names},
        {
            n: listed(many.status_of(n), "undefined") if n in known else ["undefined"] * len(many)
            for n in names
        },
        from_case,
        governed_in=listed(many.governed_in, {}) if has_subcases else None,
    )
