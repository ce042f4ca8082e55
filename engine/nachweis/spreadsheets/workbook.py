"""Reads the sheets of an .xlsx file, so that a faulty cell never looks like an empty one."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any
from xml.parsers import expat

from nachweis import limits
from nachweis.errors import InputError, Place, Problem
from nachweis.extras import optional
from nachweis.spreadsheets.formats import Measured, Shown, unit_shown
from nachweis.spreadsheets.gaps import Gaps, positions_of
from nachweis.spreadsheets.sheet import Range, Row, Sheet, Source, is_filled
from nachweis.text import Text

_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F])_")  # openpyxl leaves it as it stands in the file


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        message = Text(
            f"This is no readable .xlsx workbook ({error}).",
            f"Das ist keine lesbare .xlsx-Arbeitsmappe ({error}).",
        )
        raise InputError([Problem(message, Place(str(path)))]) from None


def workbook_sheets(path: Path, content: bytes | None = None) -> list[Sheet]:
    openpyxl, data = optional("openpyxl", "excel"), Source(path, content).read()
    with _reading(path), warnings.catch_warnings(action="ignore"):
        unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > limits.UNPACKED_BYTES:
            raise ValueError(f"it unpacks to more than {limits.UNPACKED_BYTES} bytes")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
    return [_sheet(path, sheet) for sheet in book.worksheets]


def _sheet(path: Path, sheet: Any) -> Sheet:
    def used() -> Iterator[int]:
        yield from (position for area in ranges() for position in positions_of(area))
        yield from (position for _, filled in _filled_rows(path, sheet) for position in filled)

    def rows() -> Iterator[Row]:
        return ((line, gaps.row(filled)) for line, filled in _filled_rows(path, sheet))

    def merged() -> list[Range]:
        return list(map(gaps.merged, ranges()))

    ranges, gaps = cache(partial(_merged, path, sheet)), Gaps(used)
    return Sheet(rows, None, sheet.title, sheet.sheet_state == "visible", merged)


def _merged(path: Path, sheet: Any) -> list[Range]:
    """openpyxl knows the merged cells only of a sheet that it holds in memory as a whole."""

    def note(tag: str, attributes: dict[str, str]) -> None:
        if tag.endswith("mergeCell"):
            left, top, right, bottom = boundaries(attributes["ref"])
            ranges.append(Range(top, bottom, left - 1, right - 1))

    boundaries = optional("openpyxl", "excel").utils.range_boundaries
    ranges: list[Range] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = note
    with _reading(path), sheet._get_source() as source:
        parser.ParseFile(source)
    return ranges


def _filled_rows(path: Path, sheet: Any) -> Iterator[tuple[int, dict[int, Any]]]:
    """By line and position. `sheet.rows` would make up all cells before a merely coloured one."""

    @cache
    def unit_of(style: int) -> Shown | None:
        return unit_shown(read_only.ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format)

    read_only = optional("openpyxl.cell.read_only", "excel")
    with _reading(path):
        both = zip(_parsed(sheet, stored=True), _parsed(sheet, stored=False), strict=True)
        for (line, cells), (_, formulas) in both:
            filled = {
                cell["column"] - 1: content
                for cell, formula in zip(cells, formulas, strict=True)
                if is_filled(content := _content(cell, formula["value"], unit_of))
            }
            if filled:
                yield line, filled


def _parsed(sheet: Any, stored: bool) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    """The cells that the file holds: with their stored values, or else with their formulas."""
    book, reader = sheet.parent, optional("openpyxl.worksheet._reader", "excel")
    with sheet._get_source() as source:
        yield from reader.WorkSheetParser(
            source,
            sheet._shared_strings,
            data_only=stored,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        ).parse()


def _content(cell: dict[str, Any], formula: Any, unit_of: Callable[[int], Shown | None]) -> Any:
    value = cell["value"]
    if value is None:
        # A formula that was never calculated shows as its text, and so spoils its row.
        never_calculated = formula is not None and cell["data_type"] != "str"
        return str(getattr(formula, "text", formula)) if never_calculated else None
    if type(value) is str:
        return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), value)
    if type(value) in (int, float) and (shown := unit_of(cell["style_id"])):
        return Measured(value * shown.scale, shown.unit)
    return value
