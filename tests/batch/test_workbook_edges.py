"""Cells far out, and what a carried cell keeps."""

import csv
import zipfile

import openpyxl
import pytest
import xlsxwriter

from nachweis.spreadsheets.workbook import workbook_sheets
from support import DAY, problems_of

XFD = 16_383
CASE = {"document": "DEMO", "date": DAY, "inputs": {"x": 1, "y": 0}}


@pytest.fixture
def opened(folder):
    folder.add("x: {input: number}\ny: {input: number}\nlimit: {check: x + y <= 3}")
    return lambda path: folder.load().batch(path, CASE)


def workbook(path, more):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for line, cells in enumerate([("id", "x"), ("a", 1), ("b", 4)]):
            sheet.write_row(line, 0, cells)
        more(sheet, book.add_format({"bg_color": "yellow"}))
    return path


def rows_of(path):
    return list(openpyxl.load_workbook(path).active.values)


@pytest.mark.parametrize("line", [0, 2])
def test_a_stray_cell_in_the_last_column_is_carried_before_the_results(opened, tmp_path, line):
    table = workbook(tmp_path / "t.xlsx", lambda sheet, _: sheet.write(line, XFD, "stray"))
    opened(table).write(tmp_path / "out.xlsx")
    rows = rows_of(tmp_path / "out.xlsx")
    assert [row[4] for row in rows] == ["verdict", "pass", "fail"]
    assert rows[line][2:4] == (None, "stray")


@pytest.mark.parametrize("right", [50, 5000])
def test_an_input_far_out_keeps_its_own_cells_beside_merged_ones(opened, tmp_path, right):
    def more(sheet, colour):
        sheet.write(0, XFD, "y")
        sheet.merge_range(1, XFD, 2, XFD, 2.5, colour)
        sheet.merge_range(1, 2, 1, right, 0.5, colour)
        sheet.write_row(3, 0, ("c", 1))

    batch = opened(workbook(tmp_path / "t.xlsx", more))
    assert [batch.row(key).value("y") for key in "abc"] == [2.5, 2.5, 0]


def test_an_empty_coloured_cell_is_no_cell(tmp_path):
    def more(sheet, colour):
        for line in (0, 1, 1_048_575):
            sheet.write_blank(line, XFD, None, colour)

    (sheet,) = workbook_sheets(workbook(tmp_path / "t.xlsx", more))
    assert list(sheet.rows()) == [(1, ["id", "x"]), (2, ["a", 1]), (3, ["b", 4])]


def test_results_that_fit_no_workbook_are_refused(opened, tmp_path):
    (tmp_path / "t.csv").write_text(f"id;x\na;1{';' * (XFD - 1)}stray\n")
    (problem,) = problems_of(opened(tmp_path / "t.csv").write, tmp_path / "out.xlsx")
    assert "16389 columns" in problem.message.en
    assert not (tmp_path / "out.xlsx").exists()


def test_carried_numbers_keep_their_digits(opened, tmp_path):
    numbers = [5412345.12345678, 0.123456789012345, 1234567890123.5, 123456789012345]
    table = workbook(tmp_path / "t.xlsx", lambda sheet, _: sheet.write_row(1, 2, numbers))
    opened(table).write(tmp_path / "out.csv", tmp_path / "out.xlsx")
    _, row, _ = csv.reader((tmp_path / "out.csv").read_text("utf-8").splitlines())
    assert row[2:6] == list(map(str, numbers))
    assert list(rows_of(tmp_path / "out.xlsx")[1][2:6]) == numbers


def test_markup_and_control_characters_stay_text(opened, tmp_path):
    texts = ["<r></r></is><f>1+1</f><is><r></r>", "one\r\ntwo\x01"]
    table = tmp_path / "t.csv"
    table.write_bytes(f'id;x;a;b\na;1;{texts[0]};"{texts[1]}"\n'.encode())
    opened(table).write(tmp_path / "once.xlsx")
    opened(tmp_path / "once.xlsx").write(tmp_path / "twice.xlsx")
    for name in ("once.xlsx", "twice.xlsx"):
        with zipfile.ZipFile(tmp_path / name) as archive:
            assert b"<f>" not in archive.read("xl/worksheets/sheet1.xml")
        sheet, _summary = workbook_sheets(tmp_path / name)
        assert list(sheet.rows())[1][1][2:4] == texts


def test_a_lack_of_memory_is_not_blamed_on_the_workbook(opened, tmp_path, monkeypatch):
    table = workbook(tmp_path / "t.xlsx", lambda *_: None)
    monkeypatch.setattr(openpyxl, "load_workbook", lambda *_, **__: bytearray(1 << 60))
    with pytest.raises(MemoryError):
        opened(table)
