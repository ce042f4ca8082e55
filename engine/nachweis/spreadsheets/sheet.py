"""A table file as rows of cells, and the dialect in which it was written."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from nachweis import limits
from nachweis.errors import InputError, Invalid, Place, Problem
from nachweis.files.decoding import decode, encoding_of, read_bytes
from nachweis.text import Text
from nachweis.units.registry import known_unit

Row = tuple[int, list[Any]]  # with its line in the file
HEAD_ROWS = 50  # in which the header is looked for
_TURNED_ROWS = 100  # so few are gone again before the garbage collector looks at them
_DELIMITERS = ";\t,|"  # a single column is cut by the first, which leaves a decimal comma whole
_NUMBER = re.compile(r"[-+−\d.,]*\d")
_DECLARED = re.compile(r'"?sep=(.)"?(\r\n|\r|\n)', re.IGNORECASE)


class Source(NamedTuple):
    path: Path
    content: bytes | None = None  # of a table that was pasted or uploaded; `path` only names it

    def read(self) -> bytes:
        return read_bytes(self.path, limits.TABLE_BYTES) if self.content is None else self.content


class Dialect(NamedTuple):
    delimiter: str
    encoding: str
    newline: str = "\r\n"
    has_mark: bool = False  # a byte-order mark
    decimal: str = "."


class Range(NamedTuple):
    """Of merged cells: lines and positions, with both ends."""

    top: int
    bottom: int
    left: int
    right: int


class Sheet(NamedTuple):
    rows: Callable[[], Iterator[Row]]  # those that are not empty, anew on each call
    dialect: Dialect | None  # None for a workbook
    name: str | None = None
    is_visible: bool = True
    merged: Callable[[], list[Range]] = list


class Block(NamedTuple):
    first: int  # how many rows came before
    lines: tuple[int, ...]
    columns: list[tuple[Any, ...]]  # as typed
    overlong: list[int]  # the indexes of rows with a cell that has no heading
    short: list[int]  # and of those that end before a column that is read


def is_filled(cell: object) -> bool:
    return bool(cell.strip()) if isinstance(cell, str) else cell is not None


def as_columns(
    rows: Iterator[Row], width: int
) -> tuple[tuple[int, ...], list[int], list[tuple[Any, ...]]]:
    """The lines, the length of each row, and at least `width` columns."""
    lines: list[int] = []
    lengths: list[int] = []
    columns: list[list[Any]] = [[] for _ in range(width)]
    while part := list(islice(rows, _TURNED_ROWS)):
        own_lines, cells = zip(*part, strict=True)
        turned = list(zip_longest(*cells, fillvalue=""))
        columns += ([""] * len(lines) for _ in range(len(turned) - len(columns)))
        turned += [("",) * len(part)] * (len(columns) - len(turned))
        for column, own in zip(columns, turned, strict=True):
            column += own
        lines += own_lines
        lengths += map(len, cells)
    return tuple(lines), lengths, list(map(tuple, columns))


def label_of(cell: object) -> str:
    """A cell as a name. The 1 of a workbook is the `1` of a text file."""
    text = " ".join(str(cell).split()) if cell is not None else ""
    return text.removesuffix(".0") if isinstance(cell, float) else text


def text_sheets(source: Source, may_be_aligned: bool = False) -> list[Sheet]:
    """One reading for each delimiter that it may have; if it `may_be_aligned`, also for spaces."""
    path, data = source.path, source.read()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Invalid(
            Text(
                "This kind of workbook cannot be read. Save it as .xlsx or .csv.",
                "Diese Art Arbeitsmappe ist nicht lesbar. Speichern Sie sie als .xlsx oder .csv.",
            )
        )
    encoding, has_mark = encoding_of(data)
    text = decode(data).rstrip("\x1a")
    del data
    newline = found[0] if (found := re.search(r"\r\n|\r|\n", text)) else "\r\n"
    delimiters = "\t" + _DELIMITERS if path.suffix.lower() == ".tsv" else _DELIMITERS
    if declared := _DECLARED.match(text):
        delimiters, text = declared[1], "\n" + text[declared.end() :]
    compact = text.encode("utf-8", "replace")  # a StringIO would take four bytes a letter
    sheets = [
        Sheet(_reader(path, compact, mark), Dialect(mark, encoding, newline, has_mark))
        for mark in dict.fromkeys(delimiters)
    ]
    if may_be_aligned and not declared and not re.search("[;\t|]", text):
        sheets.append(Sheet(partial(_aligned_rows, text), Dialect(" ", encoding)))
    return sheets


def _aligned_rows(text: str) -> Iterator[Row]:
    """A unit stays with the name or the number before it, unless the row holds only units."""
    for line, content in enumerate(text.splitlines(), 1):
        cells: list[str] = []
        for word in content.split():
            last = cells[-1] if cells else "["
            is_bracket = word[0] in "[(" and last[0] not in "[("
            if is_bracket or (_NUMBER.fullmatch(last) and word[0].isalpha() and known_unit(word)):
                cells[-1] += f" {word}"
            else:
                cells.append(word)
        if cells:
            yield line, cells


def _reader(path: Path, data: bytes, delimiter: str) -> Callable[[], Iterator[Row]]:
    def rows() -> Iterator[Row]:
        lines = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="")
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        line = 1
        try:
            for cells in reader:
                if "".join(cells).strip():
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error as error:
            message = Text(
                f"The quotation marks of this row do not pair up ({error}).",
                f"Die Anführungszeichen dieser Zeile passen nicht zusammen ({error}).",
            )
            raise InputError([Problem(message, Place(str(path), line))]) from None

    return rows


def head_of(sheet: Sheet) -> list[Row]:
    """The first rows, as far as they can be read with this delimiter."""
    head: list[Row] = []
    try:
        for row in islice(sheet.rows(), HEAD_ROWS):
            head.append(row)
    except InputError:
        if sheet.dialect is None:
            raise
    return head
