"""Evaluates many rows of one edition, block by block, and keeps only the outcomes.

A block's columns fit the processor's cache, and its steps are dropped before the next begins. What
no varying input can change is evaluated once, in a frame of one row that all blocks inherit from.
"""

from collections.abc import Callable, Iterator
from math import inf
from typing import TypeVar

import numpy as np

from nachweis.cases.groups import Group
from nachweis.evaluation.frame import Frame, Lease, root_frame
from nachweis.evaluation.step import RowByRow, TooLarge
from nachweis.evaluation.untraced.plans import untraced_values
from nachweis.expressions.column import Column

Outcome = TypeVar("Outcome")
_ROWS = 64_000
_PLAIN_ROWS = 24_000
_CELLS = 30_000_000  # the numbers that the steps of a block hold; it may take twice as many


def plain_values(group: Group) -> Iterator[tuple[slice, dict[str, Column]]]:
    """Without steps, for as long as each row has each value."""
    request = group.request
    for start in range(0, group.rows, _PLAIN_ROWS):
        rows = slice(start, min(start + _PLAIN_ROWS, group.rows))
        given = group.given_within(rows)
        if (found := untraced_values(request.edition, group.names, given)) is None:
            return
        yield rows, found


def in_blocks(
    group: Group, job: Callable[[slice, Frame], Outcome], start: int = 0
) -> Iterator[tuple[slice, Outcome]]:
    """The first block is one row, which shows how much a row takes. `job` may be called again."""
    request = group.request
    lease = Lease(root_frame(request.edition, request.given, request.confirmed))
    shared, run = lease.frame, lease.frame.run
    shared.is_shown = False
    size, longest = 1 if group.varying else group.rows, _ROWS
    while start < group.rows:
        is_last = group.rows - start <= 1.2 * size  # a short rest would cost as much as a block
        rows = slice(start, group.rows if is_last else start + size)
        length = rows.stop - start if group.varying else 1
        given = {name: column.take(rows) for name, column in group.varying.items()}
        run.steps, run.cells, run.most_cells = 0, 1, 2 * _CELLS if length > 1 else inf
        frame = shared.of_cases(given, np.broadcast_to(0, rows.stop - start))
        try:
            outcome = job(rows, frame)
        except RowByRow:
            if length == 1:
                raise
            size = longest = 1
            continue
        except TooLarge:  # these rows take a costlier branch than those before
            size = max(1, length // 4)
            continue
        finally:
            frame.release()
        yield rows, outcome
        start, size = rows.stop, min(longest, 1 + _CELLS * length // run.cells)
