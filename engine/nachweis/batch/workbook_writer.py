"""Writes the results as a workbook, with the summary and the warnings on a second sheet."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any

from nachweis.batch.outcomes import Outcomes
from nachweis.batch.writers import NUMBER, Target, Write
from nachweis.errors import InputError, Problem
from nachweis.extras import optional
from nachweis.files.characters import encodable
from nachweis.phrases.tables import WARNINGS, summary_lines
from nachweis.text import Text

_SHEET_ROWS, _SHEET_COLUMNS, _CELL_LETTERS = 1_048_576, 16_384, 32_767
_COLOURS = {"pass": "#d9f0d9", "fail": "#f8d0cc", "open": "#fdeeb8"}


@contextmanager
def xlsx_writer(target: Target) -> Iterator[Write]:
    table, headings = target.table, target.headings()
    _refuse_oversize(0 if table.layout.group else table.rows, len(headings))

    def put(row: int, column: int, cell: Any, style: Any = None) -> None:
        if isinstance(cell, bool | int | float | date):
            sheet.write(row, column, cell, style)
        elif cell is not None and cell != "":
            sheet.write_string(row, column, encodable(str(cell))[:_CELL_LETTERS], style)

    def write(found: Outcomes) -> None:
        rows = found.block.first + len(found.ids)
        _refuse_oversize(rows, len(headings))
        sheet.autofilter(0, 0, rows, len(headings) - 1)
        columns: list[Sequence[Any]] = list(found.block.columns[: table.width])
        for column in table.layout.inputs:
            columns[column.position] = _as_numbers(
                columns[column.position], found.inputs[column.key].values
            )
        for index, cells in enumerate(zip(*columns, *target.results(found), strict=True)):
            for position, cell in enumerate(cells):
                style = colours[found.verdict[index]] if position == table.width else None
                put(found.block.first + index + 1, position, cell, style)

    with _workbook(target.path) as (book, sheet):
        bold = book.add_format({"bold": True})
        colours = {key: book.add_format({"bg_color": colour}) for key, colour in _COLOURS.items()}
        for position, heading in enumerate(headings):
            is_name = position == table.width + 2 or position >= target.reason_position
            sheet.set_column(
                position, position, 30 if is_name else min(max(len(heading) + 4, 12), 40)
            )
            put(0, position, heading, bold)
        sheet.freeze_panes(1, 0)
        yield write
        _write_summary(book, target, bold)


def _write_summary(book: Any, target: Target, bold: Any) -> None:
    summary, lang = target.summary, target.lang
    name = WARNINGS if summary.warnings else Text("Summary", "Übersicht")
    sheet, wrapped = book.add_worksheet(name.get(lang)), book.add_format({"text_wrap": True})
    sheet.set_column(0, 0, 14)
    sheet.set_column(1, 1, 110)
    warnings = enumerate(warning.describe(lang) for warning in summary.warnings)
    lines = [("" if index else WARNINGS.get(lang), text) for index, text in warnings]
    for row, (label, text) in enumerate([*lines, *summary_lines(summary.to_dict(lang), lang)]):
        sheet.write_string(row, 0, label, bold)
        sheet.write_string(row, 1, encodable(text)[:_CELL_LETTERS], wrapped)


def _refuse_oversize(rows: int, columns: int) -> None:
    """XlsxWriter would drop what lies beyond, without an error."""
    if rows >= _SHEET_ROWS:
        message = Text(
            f"A workbook holds fewer than {_SHEET_ROWS} rows. Write a .csv file.",
            f"Eine Arbeitsmappe fasst weniger als {_SHEET_ROWS} Zeilen. Schreiben Sie eine .csv.",
        )
        raise InputError([Problem(message)])
    if columns > _SHEET_COLUMNS:
        message = Text(
            f"With the results there are {columns} columns, and a workbook holds "
            f"{_SHEET_COLUMNS}. Delete columns at the table's right, or write a .csv file.",
            f"Mit den Ergebnissen sind es {columns} Spalten; eine Arbeitsmappe fasst "
            f"{_SHEET_COLUMNS}. Löschen Sie rechts Spalten, oder schreiben Sie eine .csv.",
        )
        raise InputError([Problem(message)])


@contextmanager
def _workbook(path: Path) -> Iterator[tuple[Any, Any]]:
    """With its first sheet. XlsxWriter keeps the rows in files that it removes only on success."""
    library = optional("xlsxwriter", "excel")
    with (
        tempfile.TemporaryDirectory(prefix="nachweis-", ignore_cleanup_errors=True) as folder,
        path.open("wb") as file,
    ):
        options = {
            "constant_memory": True,
            "default_date_format": "yyyy-mm-dd",
            "nan_inf_to_errors": True,
            "tmpdir": folder,
            "use_zip64": True,
        }
        book = library.Workbook(file, options)
        sheet = book.add_worksheet()
        try:
            yield book, sheet
            book.close()
        except library.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the OSError, which tells a full disk from a bad path
        finally:
            for each in book.worksheets():
                for handle in (each.row_data_fh, each.fh):  # Windows removes no open file
                    with suppress(OSError):
                        handle.close()


def _as_numbers(typed: Sequence[Any], read: Any) -> list[Any]:
    """An input that was read as a plain number is written as one."""
    pairs = zip(typed, read.tolist(), strict=True)
    return [
        _as_number(number) if isinstance(c, str) and NUMBER.fullmatch(c) else c
        for c, number in pairs
    ]


def _as_number(read: Any) -> Any:
    try:
        return float(str(read).replace(",", "."))
    except ValueError:
        return read
