"""Tables in requests. The server takes their content, and never a path."""

import base64
import json

import pytest
from fastapi.testclient import TestClient

from nachweis.web.server import create_app
from support import ROOT, read_case

JOINT = read_case(ROOT / "examples" / "joint-beam.yaml") | {"date": "2006-06-01"}
PLATES = "Z-36.1-72"
BARS = "n;d_s [mm];d [cm]\n3;20;55,5\n"


@pytest.fixture(scope="module")
def client(book):
    return TestClient(create_app(book), base_url="http://127.0.0.1:8000")


def test_no_route_reads_a_file(client, tmp_path):
    (tmp_path / "bars.csv").write_text(BARS, "utf-8")
    inputs = {"bars": {"file": str(tmp_path / "bars.csv")}}
    case, asked = {"document": PLATES, "inputs": inputs}, {"document": PLATES, "names": ["A_s"]}
    for route, body in [
        *((route, case) for route in ("api/check", "api/report", "page/state", "page/steps")),
        *((route, asked | {"inputs": inputs}) for route in ("api/eval", "api/needs")),
        *((route, asked | {"case": case}) for route in ("api/eval", "api/needs")),
        ("page/table", {"name": "t.csv", "content": "", "case": case}),
    ]:
        (problem,) = client.post(route, json=body).json()["problems"]
        assert (problem["name"], "reads no file" in problem["message"]) == ("bars", True), route
    as_yaml = f"document: {PLATES}\ninputs: {json.dumps(inputs)}"
    assert "reads no file" in client.post("page/read", content=as_yaml).text


@pytest.mark.parametrize("nested", [False, True])
def test_no_item_of_a_list_names_a_file(client, tmp_path, nested):
    (tmp_path / "t.csv").write_text(BARS if nested else "name;b_L\nA;100\n", "utf-8")
    table = {"file": str(tmp_path / "t.csv")}
    case = {"document": PLATES, "inputs": {"parts": [{"bars": table}] if nested else table}}
    for route in ("api/check", "page/state", "page/write"):
        assert "reads no file" in client.post(route, json=case).text, route
    assert "reads no file" in client.post("page/read", content=json.dumps(case)).text


def test_combinations_that_a_file_gives_as_a_table_are_kept(client):
    case = JOINT | {"inputs": JOINT["inputs"] | {"combinations": "name;V_Ed\nA;400\nB;650\n"}}
    opened = client.post("page/read", content=json.dumps(case)).json()
    assert "in B" in client.post("page/state", json=opened).json()["outcome"]["governs"]


def test_the_columns_of_a_pasted_block_are_assigned(client):
    text = "LK\tx [m]\tM_Ed\nA\t0\t0\nA\t2\t9\nB\t0\t0\nB\t2\t5\n"
    block = {"document": PLATES, "name": "stations", "text": text, "columns": {"position": "#2"}}
    (problem,) = client.post("page/pasted", json=block).json()["problems"]
    assert "«LK → arrangement»" in problem["message"]
    assert "`" not in problem["message"]
    block["columns"]["arrangement"] = "#1"
    items = client.post("page/pasted", json=block).json()
    assert items[3] == {"arrangement": "B", "position": "2 m", "M_Ed": "5"}


def test_a_pasted_block_is_read_and_opens_as_items(client):
    asked = {"document": PLATES, "names": ["A_s"], "inputs": {"bars": BARS}}
    bars = client.post("api/eval", json=asked).json()["inputs"]["bars"]["value"]
    assert [(bar["n"], bar["d"]) for bar in bars] == [(3, 555)]
    del asked["names"]
    opened = client.post("page/read", content=json.dumps(asked))
    assert opened.json()["inputs"] == {"bars": [{"n": "3", "d_s": "20 mm", "d": "55,5 cm"}]}


def test_the_name_of_an_upload_is_only_a_label(client, tmp_path):
    (tmp_path / "t.csv").write_text("V_Ed\n650", "utf-8")
    upload = {"name": str(tmp_path / "t.csv"), "case": JOINT}
    state = client.post("page/table", json=upload | {"content": ""}).json()
    assert (state["outcome"], "No header row" in state["problems"][0]) == (None, True)
    content = base64.b64encode(b"V_Ed\n400").decode()
    state = client.post("page/table", json=upload | {"content": content}).json()
    assert state["outcome"]["verdict"] == "pass"
    assert client.post("page/table", json=upload | {"content": "a"}).status_code == 422


def test_a_row_names_the_combination_that_governs(client):
    loads = [{"name": "A", "V_Ed": 300}, {"name": "B", "V_Ed": 650}]
    case = JOINT | {"inputs": JOINT["inputs"] | {"combinations": loads}}
    upload = {"name": "t.csv", "case": case, "content": base64.b64encode(b"b_w\n400").decode()}
    (row,) = client.post("page/table", json=upload).json()["outcome"]["rows"]
    assert (row["verdict"], row["governing"].endswith(" in B")) == ("fail", True)
