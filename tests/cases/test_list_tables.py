"""A list input from a table file, or from a pasted block."""

import json

import openpyxl
import pytest
from jsonschema import Draft202012Validator

from support import DAY, problems_of, run, write_yaml

RULES = """
points: {input: list, fields: [position, M, M_0, n]}
position: {input: number, unit: m}
M: {input: number, unit: kNm, action: signed}
M_0: {input: number, unit: kNm, action: signed, default: 0}
n: {input: number, default: 1}
tests: {input: list, fields: [f]}
f: {input: number, unit: MPa}
largest: {unit: kNm, over: points, combine: max, formula: M}
k: {input: number, default: 1}
limit: {check: k * largest <= 2000*kNm}
"""
EXPORT = (
    "Stab;Stelle;Kräfte [kN];Momente [MNm];\r\nNr.;x [cm];N;M_y;M_0\r\n"
    "1;0,0;5;0,000;0,010\r\n;150,0;5;1,250;\r\n"
)
COLUMNS = {"position": "x", "M": "M_y"}
POINTS = [(0, 0, 10), (1.5, 1250, None)]


@pytest.fixture
def project(folder, tmp_path):
    book = folder.add(RULES).load()

    def check(table=None, name="points", **entry):
        (tmp_path / "case").mkdir(exist_ok=True)
        if table is not None:
            (tmp_path / "case" / "t.csv").write_bytes(table.encode("cp1252"))
        value = entry.pop("value", None) or {"file": "t.csv"} | entry
        case = {"document": "DEMO", "date": DAY, "inputs": {name: value}}
        return book.check(write_yaml(tmp_path / "case" / "c.yaml", case))

    return check


def points(result):
    items = result.to_dict()["inputs"]["points"]["value"]
    assert all(item.get("n") is None for item in items)  # the axial force is no count
    return [(item["position"], item["M"], item.get("M_0")) for item in items]


def test_a_record_replays_without_the_file(project, folder, tmp_path):
    result = project(EXPORT, columns=COLUMNS)
    assert (points(result), result.verdict) == (POINTS, "pass")
    record = json.loads(json.dumps(result.to_dict()))
    (tmp_path / "case" / "t.csv").unlink()
    assert folder.load().replay(record).differences == []
    assert "no such file" in problems_of(project)[0].message.en


def test_a_workbook(project, tmp_path):
    book = openpyxl.Workbook()
    for row in (["x", "M_y", "M_0"], ["m", "MNm", "kNm"], [0, 0, 10], [1.5, 1.25]):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    assert points(project(file="..\\t.xlsx", columns=COLUMNS)) == POINTS
    book.copy_worksheet(book.active)
    book.save(tmp_path / "t.xlsx")
    (problem,) = problems_of(project, file="../t.xlsx", columns=COLUMNS)
    assert "`sheet: Sheet`" in problem.message.en


@pytest.mark.parametrize(
    "block",
    [
        "position\tM [kNm]\n0\t0\n1,5\t1.250\n",
        "position,M\n0,0\n1.5,1250\n",
        "Position [m]   M [MNm]\n  0,0   0\n  1,5   1,25\n",
        "position M\n0 m  0 kNm\n150 cm  1250 kNm\n",
        "position M\ncm kNm\n0 0\n150 1250\n",
        {"text": "dx;M\n[mm];[kNm]\n0,0+;0\n1500,0-;1250", "columns": {"position": "dx"}},
        {"text": "x;M_y\n0;0\n1,5;1250\nMax;1250", "columns": COLUMNS},
    ],
)
def test_a_pasted_block(project, block):
    assert points(project(value=block)) == [(0, 0, None), (1.5, 1250, None)]


@pytest.mark.parametrize("block", ["2,5\n3 MPa\n", "f [MPa]\n2,5\n3\n"])
def test_a_single_field_needs_no_heading(project, block):
    items = project(name="tests", value=block).to_dict()["inputs"]["tests"]["value"]
    assert items == [{"f": 2.5}, {"f": 3}]


def test_the_rows_of_several_members_are_not_mixed(project):
    table = EXPORT + "2;0,0;5;3,000;0\r\n;150,0;5;0,000;0\r\n"
    (problem,) = problems_of(project, table, columns=COLUMNS)
    assert "`where: {Stab Nr.: 1}`" in problem.message.en
    assert points(project(columns=COLUMNS, where={"Stab": 1})) == POINTS
    assert project(columns=COLUMNS, where={"Stab": 2}).verdict == "fail"
    assert len(points(project(columns=COLUMNS, ignore="Stab"))) == 4


@pytest.mark.parametrize(
    ("table", "entry", "place", "cause"),
    [
        ("position;M\n0;1\n1;viel", {}, "t.csv:3", "points[2].M: Expected a moment"),
        ("position,M\n0,1\n1,5,2", {}, "t.csv:3", "more cells than the header"),
        ("position M M_0\n0 1 2\n1 5", {}, "t.csv:3", "Between spaces"),
        ("position;M;M0\n0;1;1", {}, "t.csv:1", "`columns: {M_0: M0}`"),
        ("position;M [Mp]\n0;1", {}, "t.csv:1", "Unknown unit"),
        ("position\tM\n0\t1.250", {}, "t.csv:2", "`decimal: comma`"),
        ("position;My [kNm]\n0;1", {}, "t.csv:1", "No force is read"),
        ("x;My\n0;1", {}, "t.csv:1", "No header row names a field"),
        ("x;M\n0;1", {"columns": {"position": "dx"}}, "c.yaml:7", "no such column"),
        ("x;M\n0;1", {"columns": {"place": "x"}}, "c.yaml:7", "no field of the list"),
        ("x;M\n0;1", {"colums": {}}, "c.yaml:4", "Did you mean 'columns'"),
        ("x;M\n0;1", {"columns": "x"}, "c.yaml:4", "'columns' cannot be"),
        ("x;M\n0;1", {"where": {"x": 7}}, "t.csv:1", "No row fits"),
        ("x;M\n0;1", {"file": "c.yaml"}, "c.yaml:4", "ends in one of .csv"),
    ],
)
def test_a_fault_names_its_place(project, table, entry, place, cause):
    told = problems_of(project, table, **entry)[0].describe()
    assert (f"{place}: " in told, cause in told) == (True, True), told


@pytest.mark.parametrize(
    ("value", "is_valid"),
    [
        ({"file": "t.csv", "columns": COLUMNS}, True),
        ("M\n1\n", True),
        ({"fil": "t"}, False),
        ("1", False),
    ],
)
def test_an_editor_knows_these_forms(folder, value, is_valid):
    schema = folder.add(RULES).load().case_schema("DEMO")
    case = {"document": "DEMO", "inputs": {"points": value}}
    assert Draft202012Validator(schema).is_valid(case) == is_valid


def test_results_do_not_replace_the_table_of_a_list(project, folder, tmp_path):
    project(EXPORT, columns=COLUMNS)
    case, rows = tmp_path / "case" / "c.yaml", tmp_path / "rows.csv"
    rows.write_text("k\n1\n2", "utf-8")
    options = ("batch", rows, "--case", case, "--rules", folder.path)
    assert [row["verdict"] for row in json.loads(run(*options, "--format", "json").stdout)] == [
        "pass",
        "fail",
    ]
    assert run(*options, "--out", case.with_name("t.csv")).exit_code == 2
    assert case.with_name("t.csv").read_bytes() == EXPORT.encode("cp1252")


LABELLED = RULES.replace("[position,", "[state, position,") + "state: {input: label}\n"
WITH_ITEMS = f"""{RULES}
parts: {{input: list, overrides: [points, k]}}
V: {{input: number, unit: kN, action: magnitude}}
N: {{input: number, unit: kN, action: signed, default: 0}}
shear: {{check: V + N <= 100*kN}}
"""


@pytest.fixture
def checked(folder, tmp_path):
    def check(rules, table, **inputs):
        (tmp_path / "t.csv").write_text(table, "utf-8")
        case = {"document": "DEMO", "date": DAY, "inputs": inputs}
        return folder.add(rules).load().check(write_yaml(tmp_path / "c.yaml", case))

    return check


def test_load_cases_stay_apart_under_the_label_of_the_list(checked):
    table = "LK;position;M\nLK 1;0;10\n;1,5;20\n2;0;30\n;1,5;40\n"
    (problem,) = problems_of(checked, LABELLED, table, points={"file": "t.csv"})
    assert "`columns: {state: LK}`" in problem.message.en
    result = checked(LABELLED, table, points={"file": "t.csv", "columns": {"state": "LK"}})
    items = result.to_dict()["inputs"]["points"]["value"]
    assert [(item["state"], item["M"]) for item in items] == [
        ("LK 1", 10),
        ("LK 1", 20),
        ("2", 30),
        ("2", 40),
    ]


def test_a_load_case_of_its_own_in_each_row_is_not_dropped(checked):
    table = "LK;position;M\nA;0;10\nB;1;20\n"
    (problem,) = problems_of(checked, LABELLED, table, points={"file": "t.csv"})
    assert "The rows differ in LK (A, B)" in problem.message.en


def test_a_list_within_an_item_comes_from_a_table(checked, folder, tmp_path):
    parts = [
        {"name": "left", "points": {"file": "t.csv"}},
        {"name": "right", "points": "position M\n0 2500\n"},
    ]
    result = checked(WITH_ITEMS, "position;M [MNm]\n0;1,5\n", V=10, parts=parts)
    assert [own.value("limit") for own in result.subcases] == pytest.approx([0.75, 1.25])
    record = json.loads(json.dumps(result.to_dict()))
    (tmp_path / "t.csv").unlink()
    assert folder.load().replay(record).differences == []


def test_load_combinations_come_from_a_table(checked, folder, tmp_path):
    table = "LK;Kräfte [MN];\n;N;V_z\nLK1;0;0,05\nLK2;0,01;-0,11\n"
    entry = {"file": "t.csv", "columns": {"name": "LK", "V": "V_z"}}
    result = checked(WITH_ITEMS, table, combinations=entry, points=[{"M": 1}], V=10)
    assert result.value("shear") == pytest.approx(1.2)
    assert result.subcase_of("shear") == {"combinations": "LK2"}
    record = json.loads(json.dumps(result.to_dict()))
    (tmp_path / "t.csv").unlink()
    assert folder.load().replay(record).differences == []


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("name;N;V\nA;1;50\nB;1;\n", "t.csv:3: combinations: V: The cell is empty"),
        ("name;N;V_z [kN]\nA;1;500\n", "`columns: {V: V_z}`"),
        ("Stab;V\n1;50\n1;60\n2;70\n", "`where: {Stab: 1}`"),
    ],
)
def test_no_combination_falls_back_on_the_load_of_the_case(checked, table, cause):
    entry = {"file": "t.csv"}
    problems = problems_of(checked, WITH_ITEMS, table, combinations=entry, points=[{"M": 1}], V=10)
    assert cause in problems[0].describe()
