"""Rows of cases, read and grouped by the edition under which they run."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from nachweis.cases.request import Request
from nachweis.errors import Problem
from nachweis.expressions.column import Array, Column, pick


class Group(NamedTuple):
    request: Request  # with the inputs that hold for every row
    varying: dict[str, Column]
    rows: int
    names: list[str]
    full_check: bool

    def checks(self) -> list[str]:
        return self.request.edition.verifications(self.request.topics) if self.full_check else []

    def request_of(self, row: int) -> Request:
        own = {name: column.take(np.array([row])) for name, column in self.varying.items()}
        return self.request_within(np.array([row]))._replace(given=self.request.given | own)

    def given_within(self, rows: slice) -> dict[str, Column]:
        return self.request.given | {name: own.take(rows) for name, own in self.varying.items()}

    def request_within(self, rows: Array | slice) -> Request:
        bare = {name: pick(mask, rows) for name, mask in self.request.bare.items()}
        return self.request._replace(bare=bare)


Rows = Array | slice


class Refused(NamedTuple):
    """Rows that cannot be evaluated at all."""

    problems: tuple[Problem, ...]


class Dates(NamedTuple):
    distinct: list[date | None]
    of_row: Array  # indexes into `distinct`; a single one holds for every row


class ReadRows(NamedTuple):
    parts: Sequence[tuple[Rows, Group | Refused]]
    dates: Dates
    length: int
