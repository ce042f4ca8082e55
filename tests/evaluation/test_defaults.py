"""Defaults that hold under a condition, and values that the evaluator chooses."""

import pytest

from support import DAY

RULES = """
indoors: {input: boolean, offered: true}
load: {input: number, unit: kN, provided: given(indoors) and indoors, default: 6}
room: {input: number, unit: kN}
grip:
  input: number
  unit: mm
  provided: not given(fixed)
  best: {between: [5*mm, 95*mm], step: 10*mm, for: [holds, fits]}
fixed: {input: boolean}
holds: {check: load <= grip * 0.2*kN/mm}
fits: {check: grip * 0.1*kN/mm <= room}
"""


@pytest.fixture
def demo(folder):
    return folder.add(RULES).load()


def case(**inputs):
    return {"document": "DEMO", "date": DAY, "inputs": inputs}


def test_a_default_holds_only_where_it_is_provided(demo):
    assert demo.check(case(indoors=True, grip=50, room=9)).value("load") == 6
    assert demo.check(case(indoors=True, load=7, grip=50, room=9)).value("load") == 7
    assert demo.check(case(indoors=False, grip=50, room=9)).missing == ["load"]
    many = demo.check_many(case(grip=50, room=9), {"indoors": [True, False, None]})
    assert many.verdict.tolist() == ["pass", "open", "open"]


def test_hosts_do_not_take_it_for_a_plain_default(demo):
    entry = demo.describe("DEMO", DAY)["inputs"]["load"]
    assert "default" not in entry
    assert entry["provided"] == {"condition": "given(indoors) and indoors", "default": 6}


def test_an_offered_input_is_optional(demo):
    needs = demo.needs("DEMO", "main", on=DAY)
    assert "indoors" in needs.optional
    assert "indoors" not in needs.missing


# 30 / grip and grip / (10 room) are equal at grip = sqrt(300 room), in mm and kN.
@pytest.mark.parametrize(
    ("room", "grip", "verdict"),
    [(12, 60, "pass"), (3, 30, "pass"), (99, 95, "pass"), (1, 20, "fail")],
)
def test_the_best_value_has_the_least_utilisation(demo, room, grip, verdict):
    result = demo.check(case(load=6, room=room))
    assert (result.value("grip"), result.verdict) == (grip, verdict)
    notes = [note["text"] for note in result.to_dict()["notes"] if note["name"] == "grip"]
    assert notes == [f"Not given; the best admissible value is {grip} mm."]


def test_each_row_makes_its_own_choice(demo):
    rows = {"room": [12, 3, 1, 12], "grip": [None, None, None, 20]}
    many = demo.check_many(case(load=6), rows, values="grip")
    assert many.values["grip"].tolist() == [60, 30, 20, 20]
    assert many.verdict.tolist() == ["pass", "pass", "fail", "fail"]
    # `holds` reads no column, and must still see the choice of its row.
    assert demo.check_many(case(load=6), {"room": [12, 3]}).values["holds"].tolist() == [0.5, 1]


def test_no_choice_is_made_without_its_inputs_or_its_condition(demo):
    result = demo.check(case(load=6))
    assert (result.status("holds"), result.missing) == ("open", ["room"])
    assert demo.check(case(load=6, room=12, fixed=True)).missing == ["grip"]


def test_among_passing_values_the_least_cost_counts_first(folder):
    demo = folder.add(RULES.replace("fits]}", "fits], least: grip}")).load()
    assert demo.check(case(load=6, room=12)).value("grip") == 30


def test_choices_that_wait_for_each_other_end(folder):
    folder.add("""
    a: {input: number, best: {between: [1, 2], step: 1, for: [both]}}
    b: {input: number, best: {between: [1, 2], step: 1, for: [other]}}
    c: {formula: b}
    both: {check: a <= c}
    other: {check: b <= a}
    """)
    assert folder.load().check(case(a=2)).value("b") == 1
    assert folder.load().check(case()).verdict in ("fail", "open")


def test_a_later_default_replaces_the_condition_too(folder):
    folder.add(RULES, valid_until="2020-01-31")
    later = {"based_on": "1", "valid_from": "2020-02-01"}
    folder.add("load: {amends: true, default: 8}", edition="2", **later)
    assert folder.load().check(case(grip=50, room=9)).value("load") == 8


def test_items_are_numbered(folder):
    folder.add("""
    lengths: {input: list, fields: [l], numbered_by: i}
    l: {input: number}
    i: {input: integer}
    weighted: {over: lengths, combine: sum, formula: i * l}
    """)
    assert folder.entry("weighted", lengths=[5, 7, 2])["value"] == 25
