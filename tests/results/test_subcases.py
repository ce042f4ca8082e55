"""A case with lists that override inputs gets the worst of each check."""

import json
import pickle
import re

import jsonschema
import numpy as np
import pytest

import nachweis
from subcase_rules import COMBINATIONS, EVERY_LIST, PARTS, RULES, STRETCHES, beam
from support import BEAM, DAY, ROOT, RuleFolder, problems_of, read_case, run, words, write_yaml


@pytest.fixture(scope="module")
def demo_folder(tmp_path_factory):
    return RuleFolder(tmp_path_factory.mktemp("rules")).add(RULES)


@pytest.fixture(scope="module")
def demo(demo_folder):
    return demo_folder.load()


def notes_of(data, kind):
    return {note["name"]: note.get("found_in") for note in data["notes"] if note["kind"] == kind}


def test_each_check_gets_its_worst_subcase_and_names_it(demo):
    data = demo.check(beam(**EVERY_LIST)).to_dict()
    found = {n: (c["utilisation"], c.get("governed_in")) for n, c in data["checks"].items()}
    assert found == {
        "cover": (20 / 25, None),
        "bending": (120 / 160, {"parts": "support", "combinations": "LC1"}),
        "shear": (72 / 80, {"stretches": "right", "combinations": "LC2"}),
        "member_shear": (72 / 200, None),
        "top": (240 / 400, {"parts": "support", "combinations": "LC1"}),
        "top_bars": (None, {"parts": "support"}),
    }
    assert (data["verdict"], data["governing"]) == ("pass", "shear")
    assert data["governed_in"] == {"parts": "support", "stretches": "right", "combinations": "LC2"}
    # Each plate overlaps one stretch.
    assert [tuple(subcase["items"].values()) for subcase in data["subcases"]] == [
        ("span", "left", "LC1"),
        ("span", "left", "LC2"),
        ("support", "right", "LC1"),
        ("support", "right", "LC2"),
    ]
    outcomes = [(i["name"], i["governing"], i["utilisation"]) for i in data["items"]["parts"]]
    assert outcomes == [("span", "shear", 0.72), ("support", "shear", 0.9)]
    jsonschema.validate(data, json.loads((ROOT / "schemas/result.schema.json").read_text()))


def test_fail_outranks_open_and_open_outranks_pass(demo):
    parts = [{"b": 100}, {"name": "blank"}, {"name": "thin", "b": 55}]
    result = demo.check(beam(b=None, parts=parts[:2]))
    assert (result.verdict, result.subcase_of("bending")) == ("open", {"parts": "blank"})
    assert result.to_dict()["missing_in"] == {"b": [{"parts": "blank"}]}
    result = demo.check(beam(b=None, F=120, parts=parts))
    assert (result.verdict, result.subcase_of("bending")) == ("fail", {"parts": "thin"})
    assert result.missing == ["b"]
    assert [own.verdict for own in result.subcases] == ["pass", "open", "fail"]


def test_a_failed_check_names_each_item_that_fails(demo):
    check = demo.check(beam(combinations=[{"F": 210}, {}, {"F": 300}])).to_dict()["checks"][
        "bending"
    ]
    assert (check["governed_in"], check["also_in"]) == (
        {"combinations": "3"},
        [{"combinations": "1"}],
    )


def test_the_report_shows_each_item_and_no_check_twice(demo):
    parts = [*PARTS, {"name": "like span", "x_end": 3}]
    report = demo.report(beam(**EVERY_LIST | {"parts": parts}))
    steps = [b for b in report.blocks if b["is"] == "step" and b["title"][0]["is"] == "strong"]
    headings = [b["text"] for b in report.blocks if b["is"] == "heading" and b["level"] == 2]
    assert [text for text in headings if "  " in text or ":" in text] == [
        "A  Scope",
        "B  Invented",
        "C  left / LC2: Invented",
        "D  right / LC1: Invented",
        "E  right / LC2: Invented",
        "F  span / LC1: Invented",
        "G  support / LC1: Invented",
        "H  support / LC2: Invented",
        "like span / LC1: Checks with the same numbers as above",
    ]
    assert len(steps) == 2 + 3 + 3 + 2  # what no item changes, shear, bending, top
    html = report.html()
    targets = set(re.findall(r'id="([^"]+)"', html))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= targets
    assert "Invented (1) in right / LC2, utilisation 0.90" in html


def test_combinations_give_what_separate_cases_give(book):
    loads = [{"P_Ed": 120}, {"P_Ed": 190, "P_Ed_max": 210}, {"P_Ed": 60, "F_t_Ed": "10 kN"}]
    whole = book.check(read_case(BEAM, combinations=loads))
    singles = [book.check(read_case(BEAM, **own)).to_dict(trace=False) for own in loads]
    for subcase, single in zip(whole.subcases, singles, strict=True):
        assert subcase.to_dict(trace=False)["checks"] == single["checks"]
    assert [single["verdict"] for single in singles] == ["pass", "fail", "pass"]
    assert (whole.verdict, whole.governing) == ("fail", singles[1]["governing"])
    assert whole.value("uplift_tension") == singles[2]["checks"]["uplift_tension"]["utilisation"]
    assert whole.subcase_of("uplift_tension") == {"combinations": "3"}


def test_a_value_is_the_governing_subcases_or_else_anothers(demo):
    result = demo.check(beam(c=100, parts=[PARTS[1], {"name": "span", "b": 55}]))
    assert (result.value("F_Rd"), result.subcase_of("F_Rd")) == (110, {"parts": "span"})
    value = result.to_dict()["values"]["F_top"]
    assert (value["value"], value["taken_from"]) == (200, {"parts": "support"})


def test_a_rule_over_the_list_sees_each_item_and_the_case(demo):
    assert demo.check(beam(combinations=[{"V": 20}, {"F": 10}])).value("V_most") == 50
    assert demo.check(beam(V=None, combinations=[{"V": 20}, {"q": 12}])).value("V_most") == 60
    assert demo.check(beam()).value("V_most") == 50


def test_a_typed_value_is_held_against_the_derived_one_in_the_list_too(demo):
    case = beam(V_Rd=900, combinations=[{"name": "LC1", "V": 20, "q": 50}, {"F": 10, "q": 10}])
    assert demo.check(case).status("member_shear") == "open"  # 50 kN/m give 250 kN
    assert list(demo.check_many(case, {"c": [25, 30, 35]}).status["member_shear"]) == ["open"] * 3


def test_a_value_typed_in_one_item_is_doubted_where_another_rests_on_it(folder):
    book = folder.add(RULES + "both: {check: V_most + F <= 250*kN}").load()
    combinations = [{"name": "LC1", "V": 20, "q": 30, "F": 10}, {"name": "LC2", "q": 4, "F": 110}]
    case = beam(V=None, V_Rd=900, combinations=combinations)  # LC2 with 150 kN gives 260 kN
    result, many = book.check(case), book.check_many(case, {"c": [25, 30, 35]})
    (doubt,) = result.doubts()
    said = "In LC2: combinations[1].V = 20 kN was typed, but the other inputs give 150 kN"
    assert doubt["text"].startswith(said) and list(many.doubts()) == [doubt["text"]] * 3
    assert (result.to_dict()["verdict"], set(many.verdict)) == ("open", {"open"})
    assert book.check(case | {"justified": {"combinations.V": "measured"}}).verdict == "pass"


def test_a_doubt_stands_once_and_names_its_item(demo):
    combinations = [{"name": "LC1", "V": 0.05}, {"name": "LC2", "V": 60}]
    result = demo.check(beam(c=0.025, parts=PARTS, combinations=combinations))
    found = [(doubt["name"], doubt.get("found_in")) for doubt in result.doubts()]
    assert found == [("c", None), ("V", [{"combinations": "LC1"}])]
    assert result.doubts()[1]["text"].startswith("In LC1: V = 0.05 kN was given without a unit")
    assert (result.verdict, result.governing) == ("open", None)
    for name in ("V", "combinations.V", "combinations"):
        case = beam(justified={name: "an idle state"}, V=None, combinations=combinations)
        data = demo.check(case).to_dict()
        assert (data["verdict"], data["justified"]) == ("pass", {name: "an idle state"})


def test_only_what_no_subcase_reads_is_unused(demo):
    assert notes_of(demo.check(beam(**EVERY_LIST)).to_dict(), "unused") == {}
    data = demo.check(beam(parts=[{"b": 90, "x_end": 3}, {"b": 95, "hogging": True}])).to_dict()
    assert list(notes_of(data, "unused")) == ["b", "parts[1].x_end"]
    assert notes_of(data, "default")["hogging"] == [{"parts": "1"}]


def test_an_item_that_another_list_leaves_out_keeps_the_case_open(demo):
    data = demo.check(beam(parts=PARTS, stretches=STRETCHES[1:])).to_dict()
    assert data["verdict"] == "open"
    assert data["doubts"][0]["text"].startswith("span is not checked: no item of stretches counts")
    assert [item["verdict"] for item in data["items"]["parts"]] == ["open", "pass"]
    weak = [STRETCHES[0], {"x_from": 20, "V_Rd": 10}]
    data = demo.check(beam(parts=PARTS, stretches=weak)).to_dict()
    assert [item["verdict"] for item in data["items"]["stretches"]] == ["pass", None]
    assert data["verdict"] == "pass"
    nothing = demo.check(beam(stretches=weak[1:]))
    assert (nothing.verdict, nothing.to_dict()["checks"], nothing.value("F")) == ("open", {}, None)
    assert "Nothing is checked" in demo.report(beam(stretches=weak[1:])).html()


@pytest.mark.parametrize("place", [{"x_from": 4500}, {}])
def test_an_unusual_or_absent_number_leaves_no_item_out(demo, place):
    result = demo.check(beam(x_from=20, stretches=[STRETCHES[0], place | {"V_Rd": 10}]))
    assert (result.verdict, result.subcase_of("shear")) == ("fail", {"stretches": "2"})


def test_bad_items_are_named_with_file_and_line(demo, tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text(
        "document: DEMO\ninputs:\n  parts:\n    - name: A\n    - name: A\n      b: -3\n"
        "      c: 20\n      bars:\n        - {n: two}\n      bb: 1\n    - 7\n"
    )
    found = [(p.place.line, p.name, p.message.en[:14]) for p in problems_of(demo.check, path)]
    assert found == [
        (5, "parts[2]", "Two items are "),
        (6, "parts[2].b", "Expected more "),
        (7, "parts[2].c", "This cannot di"),
        (9, "parts[2].bars[1].n", found[3][2]),
        (10, "parts[2].bb", "Unknown field."),
        (11, "parts[3]", "Expected {name"),
    ]


def test_nothing_is_shadowed_in_silence(demo):
    case = beam(combinations=COMBINATIONS)
    for problems in (
        problems_of(demo.evaluate, "DEMO", "bending", {"F": 1}, case=case),
        problems_of(demo.check_many, case, {"F [kN]": [1, 2]}),
        problems_of(demo.check_many, beam(), {"F": 1, "combinations": COMBINATIONS}),
    ):
        assert [p.describe()[:38] for p in problems] == ["F: The items of combinations set this,"]
    many = beam(parts=[{}] * 30, combinations=[{}] * 20)
    assert "600 subcases" in problems_of(demo.check, many)[0].describe()


def test_two_lists_cannot_set_one_name(folder):
    book = folder.add(RULES.replace("overrides: [b,", "overrides: [F, b,")).load()
    (problem,) = problems_of(book.check, beam(parts=[{"F": 10}], combinations=COMBINATIONS))
    assert problem.describe().startswith("combinations[1].F: An item of parts sets this too.")
    assert book.check(beam(parts=[{"F": 150}], combinations=[{"V": 10}])).value("bending") == 0.75


def test_an_edition_without_the_list_refuses_it(folder):
    folder.add(RULES, valid_until="2020-12-31")
    folder.add(edition="2", based_on="1", removes=["parts"], valid_from="2021-01-01")
    book, case = folder.load(), beam(parts=[{"b": "1 mm"}])
    assert "does not know this list" in problems_of(book.check, case, on="2022-01-01")[0].describe()
    assert list(book.check_many(case, {}, on=[DAY, "2022-01-01"]).verdict) == ["fail", "open"]


@pytest.mark.parametrize("names", [None, ["F_top", "F_Rd"], ["shear", "V_most"]])
def test_many_rows_agree_with_single_cases(demo, names):
    lists = {
        "parts": [{"name": "span", "b": 70}, {"name": "support", "hogging": True}],
        "stretches": [{"x_from": 1, "V_Rd": 150}, STRETCHES[1]],
        "combinations": [{"name": "LC1", "F": 120}, {"name": "LC2", "F": 60, "V": 90}],
    }
    columns = {
        "x_end": [4, 10, 0.7, 4, 4, 4, 4, 400, 4],
        "c": [25, 25, 25, 15, None, 0.025, 25, 25, "thick"],
        "q": [None, None, None, None, 10, 10, 40, None, None],
    }
    case, values = beam(c=None, **lists), ["F_top", "F_Rd", "V"]
    many = demo.check_many(case, columns, values=values)
    if names:
        many = demo.evaluate_many("DEMO", names, columns, case=case, fill_from_case=True)
    assert {"fail", "open", "pass"} == set(many.verdict)
    for row in range(len(many) - 1):
        own = beam(**lists, **{name: column[row] for name, column in columns.items()})
        single = demo.evaluate("DEMO", names, case=own) if names else demo.check(own)
        assert (many.verdict[row], many.governing[row]) == (single.verdict, single.governing), row
        assert many.governed_in[row] == single.to_dict()["governed_in"]
        assert (many.doubts()[row] or "") == " ".join(d["text"] for d in single.doubts())
        assert bool(many.reasons()[row]) == (single.verdict == "open")
        for name in many.values:
            number = many.values[name][row]
            assert many.status[name][row] == single.status(name)
            assert (None if np.isnan(number) else number) == pytest.approx(single.value(name))
    assert many.verdict[-1] == many.row(-1).verdict == "open"


def test_records_replay_and_explain_the_governing_subcase(demo):
    case = beam(**EVERY_LIST)
    result = pickle.loads(pickle.dumps(demo.check(case)))
    chosen = demo.evaluate("DEMO", "bending", case=case, only_in="LC2")
    for own in (result, result.subcases[1], chosen):
        assert demo.replay(json.loads(json.dumps(own.to_dict()))).differences == []
    assert chosen.value("bending") == 100 / 160
    record = result.to_dict()
    stored, fresh = nachweis.read_record(record).explain("bending"), demo.explain(case, "bending")
    for trace in (stored.to_dict()["trace"], fresh.to_dict()["trace"]):
        assert trace[0]["comparison"] == "F = 120 kN <= F_Rd = 160 kN"
    record["case"]["inputs"]["parts"][0]["b"] = 90
    assert "bending in span / left / LC1" in [d["name"] for d in demo.replay(record).differences]


def test_needs_follows_each_subcase(demo):
    case = beam(confirmed=(), b=None, parts=PARTS)
    needs = demo.needs("DEMO", "main", case=case).to_dict()
    assert (needs["missing"], needs["missing_in"]) == (["b"], {"b": [{"parts": "span"}]})
    assert needs["unconfirmed"] == ["top_bars"]


def test_the_terminal_names_the_items(demo_folder, tmp_path):
    path, own = (
        write_yaml(tmp_path / "case.yaml", beam(**EVERY_LIST)),
        ("--rules", demo_folder.path),
    )
    text = words(run("check", path, *own).stdout)
    assert "Governs shear (1) in right / LC2, utilisation 0.90" in text
    assert "0.72 span PASS shear 0.90 support PASS shear" in text
    assert "in support / LC1: F = 120 kN <= F_Rd = 160 kN" in text
    assert "Inputs in support b = 80 mm" in text
    text = words(run("eval", "DEMO", "F_Rd", "--case", path, *own).stdout)
    assert "in span: 200 kN in support: 160 kN" in text
    text = words(run("explain", path, "bending", "--in", "parts=span", *own).stdout)
    assert "Only in span" in text and "Shown in span / LC1" in text and "F_Rd = 200 kN" in text
    assert "no item 'spam'" in run("explain", path, "F", "--in", "spam", *own).stderr


def test_the_probe_varies_the_items(folder):
    book = folder.add(RULES.replace("F <= F_Rd}", "F <= F_Rd or F > 300*kN}")).load()
    findings = book.probe("DEMO", beam(F=None, combinations=[{"F": 150}, {"F": 160}])).findings
    (finding,) = (own for own in findings if own.kind == "more_load")
    assert finding.names[0] == "combinations" and book.check(finding.case).verdict == "pass"
