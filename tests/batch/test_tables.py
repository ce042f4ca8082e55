import codecs
import csv
import json
from datetime import datetime

import openpyxl
import pytest
import xlsxwriter

from nachweis.cases.tables import table as tables
from support import DAY, problems_of, run, words, write_yaml

RULES = """
F: {input: number, unit: kN}
area: {input: number, unit: mm2, above: 0}
k: {input: number, default: 1}
share: {input: number, unit: "%", default: 100}
aa: {input: number, default: 1}
AA: {input: number, default: 1}
grade: {input: choice, choices: ["4.6", "8.8"]}
stress: {unit: MPa, formula: k * share * F / area}
limit: {check: stress <= 100*MPa}
"""
CLEAN = "id,F [kN],area [cm2]\nSüd,1250,125.5\nNord,1250.5,100\n"
STRESSES = [1250_000 / 12550, 1250_500 / 10000]
GERMAN = "id;F [kN];area [cm²]\r\nSüd;1.250;125,5\r\nNord;1.250,50;100\r\n"


class Project:
    def __init__(self, folder, path):
        self.path, self.rules = path, folder.add(RULES).path
        self.case = write_yaml(
            path / "case.yaml", {"document": "DEMO", "date": DAY, "inputs": {"area": 1000}}
        )

    def run(self, content, *options, name="t.csv", encoding="utf-8"):
        if content is not None:
            (self.path / name).write_bytes(content.encode(encoding))
        return run(
            "batch",
            self.path / name,
            "--case",
            self.case,
            "--rules",
            self.rules,
            "--value",
            "stress",
            *options,
        )

    def rows(self, content, *options, **keywords):
        done = self.run(content, "--format", "json", *options, **keywords)
        assert done.exit_code != 2, done.stderr
        return json.loads(done.stdout)

    def stresses(self, *arguments, **keywords):
        return [row["values"]["stress"]["value"] for row in self.rows(*arguments, **keywords)]


@pytest.fixture
def project(folder, tmp_path):
    return Project(folder, tmp_path)


def test_the_result_of_each_row(project):
    south, north = project.rows(CLEAN)
    assert (south["id"], south["verdict"], south["validity"], north["verdict"]) == (
        "Süd",
        "pass",
        "valid",
        "fail",
    )
    assert (north["governing"], north["utilisation"]) == ("limit", pytest.approx(1.2505))
    assert north["values"]["stress"] == {
        "status": "ok",
        "value": 125.05,
        "unit": "MPa",
        "clause": "1",
    }
    assert project.run(CLEAN).exit_code == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(
    "text",
    [
        GERMAN,
        GERMAN.replace(";", "\t"),
        "sep=;\r\n" + GERMAN,
        "Stützen, Stand Juni;;\r\n;;\r\n" + GERMAN.replace("\r\n", "\r\n;;\r\n\r\n"),
        " ID ; f  [ KN ] ; Area (cm2) \nSüd ; 1 250 ; 125,5 \nNord;1250,5 kN; 100",
        "id;F kN;area / cm2\nSüd;1250;125,5\nNord;1250,5;100",
        "id;F;area\n;[kN];cm2\nSüd;1250;125,5\nNord;1250,5;100",
        'id,F,area [cm2],\r"Süd","1,250",125.5,\rNord,"1,250.5",100,\r',
    ],
)
def test_as_spreadsheets_save_it(project, text, encoding):
    assert project.rows(text, encoding=encoding) == project.rows(CLEAN)


@pytest.mark.parametrize(
    ("text", "options", "force"),
    [
        ("id;F\na;1.250", ["--decimal", "comma"], 1250),
        ("id;F\na;1.250", ["--decimal", "point"], 1.25),
        ("id;F\na;1,250", [], 1.25),
        ("id,F\na,1.250", [], 1.25),
        ("id;F\na;1.250\nb;0.125", [], 1.25),
        ("id;F;k\na;1.250;1,0", [], 1250),
        ("id\tF\na\t1.250 kN\nb\t1.000.000", [], 1250),
        ("F\n12,5", [], 12.5),
    ],
)
def test_the_decimal_mark_follows_from_the_table_or_the_flag(project, text, options, force):
    assert project.stresses(text, *options)[0] == pytest.approx(force)


@pytest.mark.parametrize(
    "text", ["id;F\na;1.250", "id\tF\na\t1,250", "F;k\n1.250;1.0", "F\tk\n1.250\t1\n1,5\t1\n1.5\t1"]
)
def test_a_decimal_mark_that_cannot_be_told_is_not_guessed(project, text):
    done = project.run(text)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "t.csv:2: F" in done.stderr
    assert "--decimal comma" in words(done.stderr)


def test_a_later_block_settles_the_mark_of_an_earlier_one(project, monkeypatch):
    monkeypatch.setattr(tables, "_BLOCK_ROWS", 2)
    rows = project.rows("F;x\n1.250;a\n3;b\n4;c\n5;d\n1,5;e")
    assert [(r["id"], r["values"]["stress"]["value"]) for r in rows] == list(
        enumerate([1250, 3, 4, 5, 1.5], 1)
    )


def test_an_empty_cell_takes_the_case_or_the_default_or_is_missing(project):
    rows = project.rows("F;area;k\n50;;\n;500;1")
    assert [row["values"]["stress"]["value"] for row in rows] == [50, None]
    assert [(row["verdict"], row["reason"]) for row in rows] == [
        ("pass", None),
        ("open", "needs F"),
    ]


@pytest.mark.parametrize("cells", ["nan,1", "#DIV/0!,1", "1_0,1", "5 mm,1", "5,-1", "5,1,5", "-,1"])
def test_a_bad_row_spoils_no_other(project, cells):
    rows = project.rows(f"F,area\n50,1000\n{cells}\n60,1000")
    assert [row["verdict"] for row in rows] == ["pass", "open", "pass"]
    assert [bool(row["reason"]) for row in rows] == [False, True, False]
    assert project.run(None).exit_code == 3


def test_each_row_has_its_own_date(project):
    rows = project.rows("F;Datum\n1;31.12.2024\n1;01.01.2025\n1;\n1;bald")
    assert [row["validity"] for row in rows] == ["valid", "expired", "valid", "unknown"]
    assert project.run("F;Datum\n1;01.01.2025").exit_code == 3


def test_an_unused_column_is_named_and_a_misspelt_one_refused(project):
    done = project.run("F;aera;Geschoss;grade\n1;5;007;8,8")
    assert (done.exit_code, "--map aera=area" in done.stderr) == (2, True)
    done = project.run(None, "--ignore", "aera")
    assert done.stdout.splitlines()[1].startswith("1;5;007;8,8;pass;valid;limit;0,01;1;")
    assert ("grade: No check" in words(done.stderr), "Geschoss" in done.stderr) == (True, False)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "No header row"),
        ("F;area", "no rows"),
        ("F;f [N]\n1;1", "two columns"),
        ("Aa\n1", "letter case matters"),
        ("F [mm]\n1", "Expected a force"),
        ('F;x\n1;a\n2;"b\n3;c', "t.csv:3"),
        ("PK\x03\x04", "Save it as .xlsx"),
    ],
)
def test_a_bad_table_leaves_the_old_output_alone(project, text, cause):
    out = project.path / "out.csv"
    out.write_text("earlier", "utf-8")
    done = project.run(text, "--out", out)
    assert (done.exit_code, cause in words(done.stderr)) == (2, True), done.stderr
    assert out.read_text("utf-8") == "earlier"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json"])
def test_an_interrupted_run_leaves_nothing(project, folder, name, monkeypatch):
    def interrupt(done, total):
        seen.append((done, total))
        if done:
            raise KeyboardInterrupt

    monkeypatch.setattr(tables, "_BLOCK_ROWS", 1)
    project.run(CLEAN)
    before, seen = set(project.path.iterdir()), []
    with pytest.raises(KeyboardInterrupt):
        folder.load().batch(project.path / "t.csv", project.case).write(
            project.path / name, progress=interrupt
        )
    assert (set(project.path.iterdir()), seen) == (before, [(0, 2), (1, 2)])


def test_the_input_is_never_replaced(project):
    done = project.run(CLEAN, "--out", project.path / "rules" / ".." / "t.csv")
    assert (done.exit_code, "would replace the input" in words(done.stderr)) == (2, True)
    assert (project.path / "t.csv").read_text("utf-8") == CLEAN


@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("cp1252", b""), ("utf-8-sig", codecs.BOM_UTF8), ("utf-16", codecs.BOM_UTF16)],
)
def test_csv_follows_the_dialect_of_the_input(project, encoding, mark):
    project.run(GERMAN, "--out", project.path / "out.csv", encoding=encoding)
    data = (project.path / "out.csv").read_bytes()
    assert data.startswith(mark)
    assert (
        data.decode(encoding).split("\r\n")[2]
        == "Nord;1.250,50;100;fail;valid;limit;1,2505;125,05;"
    )
    assert "Süd" in data.decode(encoding)


def test_user_text_stays_text(project):
    texts = ["=1+1", "+A1", "-A1", "@SUM(A1)", "two\rlines"]
    table = "F,=note\n" + "".join(f'-5,"{text}"\n' for text in texts)
    project.run(table, "--out", project.path / "out.csv")
    with (project.path / "out.csv").open(encoding="utf-8", newline="") as file:
        written = list(csv.reader(file))
    assert [row[1] for row in written] == [f"'{text}" for text in ("=note", *texts[:4])] + texts[4:]
    assert written[1][0] == "-5"
    project.run(table, "--out", project.path / "out.xlsx")
    sheet = openpyxl.load_workbook(project.path / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["B"][1:5]] == [
        (t, "s") for t in texts[:4]
    ]
    assert (sheet["A2"].value, sheet["G2"].value) == (-5, -5)


def test_a_workbook_gives_the_results_of_its_csv_and_can_be_read_again(project):
    project.run(GERMAN, "--out", project.path / "once.xlsx")
    assert project.stresses(None, name="once.xlsx") == pytest.approx(STRESSES)
    assert "verdict (old)" in project.run(None, name="once.xlsx").stdout


def test_faulty_cells_of_a_workbook_are_not_empty(project):
    with xlsxwriter.Workbook(project.path / "t.xlsx") as book:
        book.add_worksheet("Cover").write(0, 0, "Project 12")
        sheet, percent = book.add_worksheet("Forces"), book.add_format({"num_format": "0.0%"})
        sheet.write_row(2, 1, ["F", "area", "share", "date"])
        sheet.write_column(3, 1, [50] * 4)
        sheet.write_formula(3, 2, "=1/0", None, "#DIV/0!")
        sheet.write_formula(4, 2, "=250*2", None, 500)
        sheet.write(5, 3, 0.01125, percent)
        sheet.write(6, 4, datetime(2025, 1, 1), book.add_format({"num_format": "dd.mm.yyyy"}))
        book.add_worksheet("More").write_column(0, 0, ["F", 7])
    assert project.stresses(None, name="t.xlsx") == [None, 100, pytest.approx(0.5625), 50]
    assert project.rows(None, name="t.xlsx")[3]["validity"] == "expired"
    assert "and not: More" in words(project.run(None, name="t.xlsx").stderr)
    assert project.stresses(None, "--sheet", "more", name="t.xlsx") == [7]


def test_a_formula_that_was_never_calculated_is_not_empty(project):
    book = openpyxl.Workbook()
    for row in (["F", "area"], [50, "=250*2"]):
        book.active.append(row)
    book.save(project.path / "t.xlsx")
    assert project.rows(None, name="t.xlsx")[0]["verdict"] == "open"
    assert project.run("no zip", name="t.xlsx").exit_code == 2


@pytest.mark.parametrize(
    ("title", "warned"),
    [
        ("Projekt;Halle 3;Datum;01.06.2020", False),
        ("Projekt;Datum\nHalle 3;01.06.2020", False),
        ("area;10", True),
        ("area [cm2];10;grade;8.8", True),
        ("Achse;K", False),
        ("Achse;k", True),
    ],
)
def test_a_title_is_not_the_header(project, title, warned):
    assert project.stresses(f"{title}\nid;F [kN]\na;900") == [900]
    assert ("above the header" in words(project.run(None).stderr)) == warned


def test_a_title_that_names_an_input_loses_to_a_header_without_id(project):
    assert project.stresses("area;10\nPos;F\n1;900") == [900]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("id;F\na;900\n\nid;F;area\nb;1;1000", 1),
        ("F\n900\nF;area\n1;1000", 1),
        ("id;Datum\na;01.01.2030\nid;F\nb;1", 1),
        ("id;F [kN]\na;1\n\nid;F [MN]\nb;0,9", 4),
        ("F;area\n1;1000\narea;F\n1;1000", 3),
        ("Pos;F;note\na;1;x\nPos;Nr;F [MN]\nb;1;0,9", 3),
        ("id;F\n;N\na;1\nid;F\nb;900", 4),
        ("id;F\n" + "a;1\n" * 60 + "id;area\nb;1", 62),
    ],
)
def test_a_second_header_is_refused(project, text, line):
    done = project.run(text)
    assert (done.exit_code, done.stdout) == (2, "")
    assert f"t.csv:{line}:" in done.stderr
    assert "looks like a header" in words(done.stderr)


@pytest.mark.parametrize("header", ["id;F [MN]", "id;F\n;MN"])
def test_a_repeated_header_is_skipped(project, header):
    assert project.stresses(f"{header}\na;0,05\n{header}\nb;0,9") == [50, 900]


def test_a_cell_that_happens_to_be_a_name_is_no_header(project):
    rows = project.rows("id;F;grade;Achse\nF;1;;k\nk;;;F\nc;1;k;")
    assert [row["verdict"] for row in rows] == ["pass", "open", "open"]


@pytest.mark.parametrize("remark", ["siehe Pos. 3.1", "wie B1.2", "3.1 oben", "2.5 m"])
def test_a_remark_says_nothing_of_the_decimal_mark(project, remark):
    assert project.stresses(f"F;k\n1.250;1,0\n{remark};1") == [1250, None]


@pytest.mark.parametrize(
    "header", ["F;k\nMN;1", "F;k\n[MN];[1]", "F [MN];k\n;[1]", "F [MN];k [1]", "F [MN];k\nMN;-"]
)
def test_units_in_the_heading_or_below(project, header):
    assert project.stresses(f"{header}\n0,9;1") == [900]
    assert project.run(None).stdout.startswith("F [MN];k")
    assert project.stresses(project.run(None).stdout) == [900]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("F [MN]\nkN\n0,9", "t.csv:2: F [MN]: The heading has the unit 'MN'"),
        ("F;area\n1;1000\nMN;mm2\n0,9;1000", "t.csv:3: area: This cell holds only a unit"),
        ("F;area\nMN;1\n0,9;1000", "t.csv:2: F: This cell holds only a unit"),
        ("F\n[Mp]\n1", "Unknown unit"),
    ],
)
def test_units_in_doubt_are_refused(project, text, cause):
    done = project.run(text)
    assert (done.exit_code, cause in words(done.stderr)) == (2, True), done.stderr


def test_short_and_empty_rows_are_named(project, monkeypatch):
    monkeypatch.setattr(tables, "_BLOCK_ROWS", 3)
    told = words(project.run("id;F;area\na;1;\n" + "b;1\n" * 7 + "Stand Juni;;").stderr)
    assert "count as empty: 7 (line 3, 4, 5, 6, 7, ...)." in told
    assert "the case itself: 1 (line 10)." in told
    assert "Warnings" not in project.run("F;Datum\n1;\n;01.06.2020").stderr


def test_between_commas_a_cell_under_no_heading_has_slipped(project):
    rows = project.rows("F,area,\n10,5,900\n10,900,")
    assert [row["verdict"] for row in rows] == ["open", "pass"]
    assert project.rows("F;area;\n10;900;note")[0]["verdict"] == "pass"


def save_workbook(project, sheets, hidden=(), merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.active = sheet
    book.save(project.path / "t.xlsx")


def test_a_cover_and_a_hidden_sheet_give_way(project):
    cover = [["Datum", "01.06.2020"], ["Datum", "Juni"], ["area", 10]]
    save_workbook(project, {"Cover": cover, "Old": [["F"], [1]], "New": [["F"], [900]]}, ["Old"])
    assert project.stresses(None, name="t.xlsx") == [900]
    assert "it is hidden" in words(project.run(None, "--sheet", "Old", name="t.xlsx").stderr)


def test_a_merged_cell_holds_for_each_of_its_rows(project):
    rows = [["Title"], ["id", "F", "area"], ["a", 50, 100], ["b"], ["c", 60], ["d", 70]]
    save_workbook(project, {"Forces": rows}, merged=["A1:C1", "B3:B4", "C3:C5"])
    assert project.stresses(None, name="t.xlsx") == [500, 500, 600, 70]


@pytest.mark.parametrize(
    ("first", "second", "old"), [("de", "en", "Ergebnis (old)"), ("en", "de", "verdict (alt)")]
)
def test_results_in_the_other_language_are_marked_as_old(project, first, second, old):
    assert old in project.run(project.run(CLEAN, "--lang", first).stdout, "--lang", second).stdout


@pytest.mark.parametrize(
    ("cells", "cause"),
    [("viel;", "t.csv:3: F [kN]: Expected a force"), ("1;bald", "t.csv:3: date")],
)
def test_a_bad_cell_is_an_error_of_its_row_in_full(project, cells, cause):
    done = project.run(f"id;F [kN];date\na;1;\nb;{cells}", "--row", "b")
    assert (done.exit_code, cause in words(done.stderr)) == (2, True), done.stderr
    assert project.run(None, "--row", "a").exit_code == 0


def test_one_row_in_full(project, folder):
    done = project.run(CLEAN, "--row", "Nord")
    assert (done.exit_code, "stress = 125.1 MPa <= 100 MPa" in done.stdout) == (1, True)
    table = folder.load().batch(project.path / "t.csv", project.case)
    assert folder.load().replay(table.row("Süd").to_dict()).differences == []
    assert "No row" in problems_of(table.row, "West")[0].message.en


def test_stray_quotation_marks_that_swallow_a_row_are_named(project):
    done = project.run('F;note\n1;"a\n900;b"\n2;c')
    assert "may have swallowed other rows: 1 (line 2)" in words(done.stderr)
