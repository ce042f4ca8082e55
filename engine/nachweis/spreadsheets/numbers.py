"""Tells a table's decimal mark, and reads its columns of numbers.

Only a number such as 1.250 or 1,250 needs the mark. It is never guessed.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from nachweis.errors import Invalid
from nachweis.spreadsheets.cells import Cells
from nachweis.spreadsheets.formats import Measured
from nachweis.text import Text, quoted
from nachweis.units.numbers import read_quantity
from nachweis.units.registry import Unit

OTHER_MARK = {".": ",", ",": "."}
_START, _END = r"(?<![\d.,])", r"(?![\d.,eE])"
_AMBIGUOUS = re.compile(rf"{_START}[1-9]\d{{0,2}}([.,])\d{{3}}{_END}")
_THREE = {mark: re.compile(rf"\{mark}\d{{3}}") for mark in ".,"}  # a quick test before that
_EXTREME = re.compile(r"(?<=\d) *(?:>>|<<)(?= *(?:\0|$))")  # Robot marks an envelope's values so
_LEADING = re.compile(r"[-+−]?\d*[.,]?\d+(?:[eE][-+]?\d+)?")
_GROUPED = {
    mark: re.compile(rf"{_START}[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?![\d{mark}eE])") for mark in ".,"
}
_SIGNS = {  # of a decimal mark, once the ambiguous numbers are out of the way
    mark: re.compile(rf"(?m)^[^\d\n]*[\d{other}' ]*\{mark}\d+(?![\d.,])|\d(\{other}\d{{3}}){{2}}")
    for mark, other in OTHER_MARK.items()
}


def is_number(cell: str, unit: Unit) -> bool:
    """With at most a unit of this kind, and whichever its decimal mark is."""
    try:
        read_quantity(_unmarked(cell), unit, point_is_decimal=True)
    except Invalid:
        return False
    return True


class Evidence:
    """What the numbers of one column show. A remark such as `see 3.1` shows nothing."""

    def __init__(self, unit: Unit) -> None:
        self._unit = unit
        self.marks: set[str] = set()
        self.doubtful: dict[str, tuple[int, str]] = {}  # the first line and cell, by its mark

    def add(self, lines: Sequence[int], cells: Sequence[Any]) -> None:
        """Single cells are read only where a search of the whole block finds something new."""
        texts = [cell for cell in cells if type(cell) is str]
        text = "\n".join(texts)
        for mark in (m for m in OTHER_MARK if m not in self.doubtful and _THREE[m].search(text)):
            if cell := self._first(texts, text, partial(_is_doubtful, mark)):
                self.doubtful[mark] = lines[cells.index(cell)], cell
        unseen = [m for m in OTHER_MARK if m not in self.marks and (m in text or not self.marks)]
        self.marks.update(m for m in unseen if self._first(texts, text, partial(_shows, m)))

    def _first(self, cells: list[str], joined: str, test: Callable[[str], bool]) -> str | None:
        fitting = filter(test, dict.fromkeys(cells) if test(joined) else ())
        return next((cell for cell in fitting if is_number(cell, self._unit)), None)

    def mark(self, of_table: set[str], delimiter: str | None) -> str | None:
        """The column's own signs count first, then the other columns', then the delimiter."""
        marks = self.marks or of_table
        if not self.marks and delimiter == ";":
            # Other programs write 1.250 between semicolons too, and mean the point.
            marks = marks | {","} if marks or "." not in self.doubtful else marks
        elif not marks and delimiter == "," and "," not in self.doubtful:
            marks = {"."}
        return next(iter(marks)) if len(marks) == 1 else None


def _is_doubtful(mark: str, text: str) -> bool:
    return mark in _AMBIGUOUS.findall(text)


def _shows(mark: str, text: str) -> bool:
    return bool(_SIGNS[mark].search(_AMBIGUOUS.sub("", text)))


def cannot_tell(cell: str, comma: str, point: str) -> Text:
    """With the two ways to say it."""
    return Text(
        f"The table does not show whether {quoted(cell)} has a decimal mark or a thousands "
        f"mark. Pass {comma} or {point}.",
        f"Die Tabelle zeigt nicht, ob {quoted(cell)} ein Dezimal- oder ein Tausenderzeichen "
        f"enthält. Geben Sie {comma} oder {point} an.",
    )


def number_cells(cells: Sequence[Any], mark: str) -> Cells:
    """Floats if all are plain numbers; else texts, each of which has only one reading."""
    with suppress(TypeError, ValueError):  # a cell that is no text, or no plain number
        text = _ungrouped("\0".join(cells), mark)
        text = _EXTREME.sub("", text) if ">>" in text or "<<" in text else text
        parts = text.replace(",", ".").split("\0")
        if len(parts) == len(cells) and "_" not in text:
            blank = np.array([not part for part in parts]) if "" in parts else None
            filled = parts if blank is None else (part or "1" for part in parts)
            return Cells(np.fromiter(map(float, filled), float, len(parts)), blank)
    shown = (str(cell) if type(cell) is Measured else cell for cell in cells)
    plain = (plain_number(cell, mark) if isinstance(cell, str) else cell for cell in shown)
    return Cells(np.fromiter(plain, object, len(cells)))


def _ungrouped(text: str, mark: str) -> str:
    other = OTHER_MARK[mark]
    if other not in text:
        return text
    return _GROUPED[other].sub(lambda number: number[0].replace(other, ""), text)


def plain_number(cell: str, mark: str) -> str:
    """So spelled that it has one reading without its neighbours."""
    return _AMBIGUOUS.sub(r"\g<0>0", _ungrouped(_unmarked(cell), mark))


def _unmarked(cell: str) -> str:
    """The apostrophe is that which keeps a cell text in a spreadsheet."""
    return _EXTREME.sub("", cell.strip().removeprefix("'"))


def rough_number(cell: Any, mark: str) -> float | None:
    """The number that a cell begins with, whatever its unit."""
    found = _LEADING.match(plain_number(cell, mark) if isinstance(cell, str) else str(cell))
    return float(found[0].replace(",", ".").replace("−", "-")) if found else None
