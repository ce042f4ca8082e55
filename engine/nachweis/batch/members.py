"""One line for each member: that of its row which governs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

import numpy as np

from nachweis.batch.outcomes import Outcomes
from nachweis.cases.tables.layout import Layout
from nachweis.errors import InputError, Place, Problem
from nachweis.results.exit_status import GRAVITY
from nachweis.rulebook.validity import STATUSES
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.sheet import Block, is_filled
from nachweis.text import Text

_NAMELESS = Text(
    "This row names no member, nor does one above it.",
    "Diese Zeile nennt kein Bauteil, und auch keine darüber.",
)


@dataclass
class _Member:
    rank: tuple[int, float] = (-1, 0)
    row: Any = None  # the Outcomes of its governing row alone
    rows: int = 0
    validity: str = "valid"
    from_case: tuple[str, ...] = ()


class Members:
    """A member's rows need not stand together. One without a name is of the member above it."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._members: dict[tuple[str, ...], _Member] = {}
        self._last: list[Any] = [None] * len(layout.group)

    def add(self, found: Outcomes) -> None:
        best: dict[tuple[str, ...], tuple[int, list[Any]]] = {}
        for index, name in enumerate(self._names(found.block)):
            member = self._members.get(name) or self._members.setdefault(name, _Member())
            member.rows += 1
            if (validity := found.validity[index]) != member.validity:
                member.validity = max(validity, member.validity, key=STATUSES.index)
            if found.from_case[index]:
                member.from_case = (*dict.fromkeys(member.from_case + found.from_case[index]),)
            ratio, verdict = found.utilisation[index], found.verdict[index]
            rank = GRAVITY[verdict], float(verdict == "fail") if ratio is None else ratio
            if rank > member.rank:
                member.rank, best[name] = rank, (index, list(self._last))
        for name, (index, cells) in best.items():
            self._members[name].row = self._row(found, index, cells)

    def _names(self, block: Block) -> Iterator[tuple[str, ...]]:
        group, meant, name = self._layout.group, self._layout.member_names, None
        columns = (block.columns[column.position] for column in group)
        for line, *cells in zip(block.lines, *columns, strict=True):
            if line in meant:
                at, own = meant[line]
                cells = [own if g.position == at else c for g, c in zip(group, cells, strict=True)]
            cells = [c if is_filled(c) else old for c, old in zip(cells, self._last, strict=True)]
            if name is None or cells != self._last:
                if not any(map(is_filled, cells)):
                    raise InputError([Problem(_NAMELESS, Place(self._layout.file, line))])
                self._last = cells
                name = tuple(c.name_in(cell) for c, cell in zip(group, cells, strict=True))
            yield name

    def _row(self, found: Outcomes, index: int, names: list[Any]) -> Outcomes:
        """A copy, so that the block can go."""
        at, cells = slice(index, index + 1), [(own[index],) for own in found.block.columns]
        for column, name in zip(self._layout.group, names, strict=True):
            cells[column.position] = (name,)
        return Outcomes(
            Block(0, found.block.lines[at], cells, [], []),
            {key: Cells(own.values[at].astype(object)) for key, own in found.inputs.items()},
            found.ids[at],
            found.verdict[at],
            found.validity[at],
            found.governing[at],
            found.utilisation[at],
            found.reason[at],
            {name: values[at] for name, values in found.values.items()},
            {name: status[at] for name, status in found.status.items()},
            found.from_case[at],
            governed_in=found.governed_in and found.governed_in[at],
        )

    def outcomes(self) -> Outcomes:
        """The validity is the worst of a member's rows, and the empty cells are those of all."""
        members = list(self._members.values())
        rows: list[Outcomes] = [member.row for member in members]
        cells = ([column[0] for column in row.block.columns] for row in rows)
        columns = list(zip_longest(*cells, fillvalue=""))
        first = rows[0]
        return Outcomes(
            Block(0, tuple(row.block.lines[0] for row in rows), columns, [], []),
            {k: Cells(np.concatenate([r.inputs[k].values for r in rows])) for k in first.inputs},
            [" ".join(filter(None, name)) for name in self._members],
            [row.verdict[0] for row in rows],
            [member.validity for member in members],
            [row.governing[0] for row in rows],
            [row.utilisation[0] for row in rows],
            [row.reason[0] for row in rows],
            {name: [row.values[name][0] for row in rows] for name in first.values},
            {name: [row.status[name][0] for row in rows] for name in first.status},
            [member.from_case for member in members],
            [(member.row.ids[0], member.rows) for member in members],
            first.governed_in and [items for row in rows for items in row.governed_in or ()],
        )
