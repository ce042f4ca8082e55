"""One line for each member, and the rows that are none."""

import openpyxl
import pytest

from exports import DOWEL, Export
from nachweis.cases.tables import table as tables

RFEM = """Stab;Knoten;Stelle;Kräfte [kN];
Nr.;Nr.;x [m];N;V_Ed
Querschnitt-Nr. 1: Rechteck 40/100;;;;
1;1;0,00;0;300
;2;6,00;0;-380
;Max Vz;0,00;0;300
;Min Vz;6,00;0;-380
2;2;0,00;0;400
;3;6,00;0;-100
;Max Vz;1,50;0;650
;Min Vz;6,00;0;-100
3;3;0,00;0;700
"""


@pytest.fixture
def export(tmp_path):
    return Export(tmp_path)


def facts(rows, *keys):
    return [tuple(row[key] for key in keys) for row in rows]


def test_each_member_has_the_row_that_governs(export, monkeypatch):
    monkeypatch.setattr(tables, "_BLOCK_ROWS", 2)
    rows = export.save(RFEM).rows("--group", "Stab")
    assert facts(rows, "id", "verdict", "row", "rows") == [
        ("1", "pass", 2, 2),
        ("2", "fail", 5, 3),
        ("3", "fail", 6, 1),
    ]
    assert rows[1]["carried"]["x [m]"] == "1,50"
    done = export.run("--group", "Stab Nr.")
    assert (done.exit_code, done.stdout.splitlines()[1][:20]) == (1, "1;2;6,00;0;-380;pass")
    assert "Members 2 FAIL, 1 PASS" in export.told("--group", "Stab")
    assert "650 kN" in export.run("--group", "Stab", "--row", "2").stdout
    export.run("--group", "Stab", "--out", export.folder / "out.xlsx")
    lines = list(openpyxl.load_workbook(export.folder / "out.xlsx").active.values)
    assert [line[4:6] for line in lines[1:]] == [(-380, "pass"), (650, "fail"), (700, "fail")]


def test_a_member_is_no_better_than_its_worst_row(export):
    export.save(
        "Pos;P_Ed [kN];Datum\nA;170;01.06.2020\nB;170;01.06.2020\nA;viel;01.06.2020\n"
        "B;100;01.06.2024\nB;;01.06.2020\nC;x;01.06.2020\nC;400;01.06.2020"
    )
    assert facts(export.rows("--group", "Pos", case=DOWEL), "verdict", "validity", "from_case") == [
        ("open", "valid", []),
        ("pass", "expired", ["P_Ed"]),
        ("fail", "valid", []),
    ]


def test_a_member_may_be_named_by_two_columns_or_by_a_part_of_one(export):
    export.save("Story;Beam;V_Ed\nS1;B1;400\nS2;B1;650\nS1;B1;300")
    rows = export.rows("--group", "Story", "--group", "Beam")
    assert facts(rows, "id", "verdict") == [("S1 B1", "pass"), ("S2 B1", "fail")]
    export.save("Bar/Node/Case;V_Ed\n 1/ 1/ 3 (C);400\n 1/ 2/ 4 (C);650\n 2/ 2/ 3 (C);300")
    assert facts(export.rows("--group", "Bar"), "id", "verdict") == [("1", "fail"), ("2", "pass")]


@pytest.mark.parametrize(
    "total",
    [
        *("Summe;;700", "ΣV;;700,4", "Total:;;-700", "Gesamtergebnis;;700", ";Summe;700"),
        *("Max;;400", "MIN;;300", "max V;;400", ";Maximum;400", "Mittelwert;;350", "Summe;;"),
        "MAX;;400\nBar;;2\nCase;;1",
    ],
)
def test_a_total_is_no_member(export, total):
    export.save(f"Stab;LF;V_Ed [kN]\n1;LK1;300\n2;LK1;400\n{total}")
    assert export.verdicts() == export.verdicts("--group", "Stab") == ["pass", "pass"]
    assert "only sum up or head others" in export.told()


def test_subtotals_and_a_total_on_top(export):
    export.save("id;V_Ed\nSumme;1300\nA;300\nA;400\nA Ergebnis;700\nB;300\nB;300\nSumme B;600")
    assert facts(export.rows(), "id") == [("A",), ("A",), ("B",), ("B",)]


@pytest.mark.parametrize(
    "rows",
    [
        "1;300\nMax;650",
        "1;300\n2;100\nGesamt;650",
        "min;300\nmax;650",
        "1;700\n2;300\nMaxhütte;650",
    ],
)
def test_a_label_does_not_hide_a_force_that_no_other_row_has(export, rows):
    assert export.save(f"id;V_Ed [kN]\n{rows}").read_as("V_Ed")[-1] == 650


def test_the_sum_of_a_members_load_cases_is_checked(export):
    export.save("Lastfall;V_Ed [kN]\nG;400\nQ;250\nSumme;650")
    assert export.verdicts() == ["pass", "pass", "fail"]


def test_the_steps_of_an_envelope_are_rows(export):
    export.save("Stab;x;;V_Ed\n1;0;max;700\n;;min;-700\n2;0;max;300\n;;min;-650")
    assert export.verdicts("--group", "Stab") == ["fail", "fail"]


@pytest.mark.parametrize(
    "text",
    [
        "id;V_Ed;b_w [cm]\nA;400;40\nB;100;15\nMax;400;15",
        "id;V_Ed\nRand;300\nInnen;350\nMittel;650",
        "id;V_Ed\nA;0,3 MN\nB;400\nMax;0,65 MN",
        "id;V_Ed\nG;300\nQ;350\nSumme;650",
        "id;V_Ed\nLF1;300\nLF2;350\nGesamt;650",
        "Stab;LF;V_Ed\n1;1;300\n;2;350\n;Summe;650",
    ],
)
def test_a_labelled_row_that_is_a_case_of_its_own_is_checked(export, text):
    assert export.save(text).verdicts() == ["pass", "pass", "fail"]


def test_extremes_of_each_column_are_no_case(export):
    export.save("id;V_Ed;b_w [cm]\nA;400;40\nB;100;45\nMax;400;45\nMin;100;40\nMax_V;400;40")
    assert facts(export.rows(), "id") == [("A",), ("B",)]


def test_a_faulty_total_is_not_explained_away(export):
    assert export.save("id;V_Ed\nA;400\nMax;#DIV/0!").verdicts() == ["pass", "open"]


@pytest.mark.parametrize(
    "rows",
    [
        "A;0;1;400\nMax;3;1;400\nB;0;1;100\nMax;3;1;650",
        "A;0;1;400\nB;0;1;100\nLK2 - GZT;;;\n;0;2;650",
        "A;;;\n;0;1;400\nB;;;\n;0;1;650",
        "A;0;1;400\nB;0;1;650\nName;Combination key;;\nULS/1;1.35*LC1;;",
    ],
)
def test_a_row_counts_for_its_own_member(export, rows):
    found = export.save(f"Name;x;LK;V_Ed\n{rows}").rows("--group", "Name")
    assert facts(found, "id", "verdict") == [("A", "pass"), ("B", "fail")]
