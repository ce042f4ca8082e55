"""Rows of a case that has load combinations or parts."""

import json

import openpyxl
import pytest
import yaml

from exports import DOWEL, Export
from support import ROOT, write_yaml


@pytest.fixture
def export(tmp_path):
    return Export(tmp_path)


@pytest.fixture
def case(tmp_path):
    """The second combination is the heavier one."""
    tree = yaml.safe_load(DOWEL.read_text("utf-8"))
    tree["inputs"]["combinations"] = [{"name": "LC1", "P_Ed": 120}, {"name": "LC2", "P_Ed": 170}]
    return write_yaml(tmp_path / "case.yaml", tree)


@pytest.mark.parametrize("group", [(), ("--group", "id")])
def test_every_format_names_the_governing_item(export, case, book, group):
    export.save("id;t_w\nB1;12")
    assert export.rows(*group, case=case)[0]["governed_in"] == {"combinations": "LC2"}
    lines = (line.split(";") for line in export.run(*group, case=case).stdout.splitlines())
    assert dict(zip(*lines, strict=True))["governed in"] == "LC2"
    export.run(*group, "--out", export.folder / "out.xlsx", "--lang", "de", case=case)
    sheet = openpyxl.load_workbook(export.folder / "out.xlsx").active
    assert dict(zip(*sheet.values, strict=True))["maßgebend in"] == "LC2"
    assert "in LC2" in export.run(*group, "--row", "B1", case=case).stdout
    record = json.loads(export.run(*group, "--row", "B1", "--format", "json", case=case).stdout)
    assert (record["governed_in"], record["from_case"]) == ({"combinations": "LC2"}, [])
    assert book.replay(record).differences == []


def test_a_case_without_items_has_no_such_column(export):
    assert "governed in" not in export.save("id;t_w\nB1;12").run(case=DOWEL).stdout
    assert "governed_in" not in export.rows(case=DOWEL)[0]


def test_a_column_that_an_item_sets_is_refused_at_its_heading(export, case):
    told = export.save("Titel\nid;P_Ed [kN]\nB1;900").refusal(case=case)
    assert "t.csv:2: P_Ed [kN]: The items of combinations set this" in told


@pytest.mark.parametrize("example", ["plated-simple-beam", "plated-continuous-beam"])
def test_loads_in_columns_give_what_they_give_in_the_case(export, book, example):
    path = ROOT / "examples" / f"{example}.yaml"
    tree = yaml.safe_load(path.read_text("utf-8"))
    rows = export.save("g_k [kN/m];q_k [kN/m]\n14,8;10\n30;1").rows(case=path)
    for row, (g_k, q_k) in zip(rows, [(14.8, 10), (30, 1)], strict=True):
        tree["inputs"] |= {"g_k": f"{g_k} kN/m", "q_k": f"{q_k} kN/m"}
        own = book.check(tree).to_dict(trace=False)
        for key in ("verdict", "governing", "governed_in"):
            assert row.get(key) == own.get(key)
        assert row["utilisation"] == pytest.approx(own["checks"][own["governing"]]["utilisation"])
    assert [row["verdict"] for row in rows] == ["pass", "fail"]
