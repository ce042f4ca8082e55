"""Labels sort a list's items into groups, such as load arrangements. The values are by hand."""

import pytest

from support import DAY, problems_of

RULES = """
line: {input: list, fields: [state, x, y]}
state: {input: label}
states: {groups: line}
x: {input: number, unit: m}
y: {input: number, unit: kN}
at: {input: number, unit: m}
limit: {input: number, unit: kN}
y_own: {unit: kN, over: line, interpolate: {along: x, at: at}, formula: y}
y_here: {unit: kN, across: states, worst: max, formula: y_own}
y_least: {unit: kN, across: states, worst: min, formula: y_own}
y_common: {unit: kN, regardless_of: states, formula: y_here}
y_peak: {unit: kN, over: line, combine: max, formula: y}
y_before: {unit: kN, over: line, combine: max, within: {along: x, up_to: at}, formula: y}
y_next: {unit: kN, with: {at: at + 1*m}, formula: y_own}
excess: {unit: kN, with: {at: x}, formula: y_common - y_own}
excess_max: {unit: kN, over: line, combine: max, formula: excess}
count: {over: states, combine: sum, formula: 1}
low: {check: y_here <= limit}
rise: {across: states, check: y_next - y_own <= limit}
"""
# At 1 m, A has 5 and B has 6. From there to 2 m, A rises by 5 and B falls by 2.
A = [{"state": "A", "x": 0, "y": 0}, {"state": "A", "x": 2, "y": 10}]
B = [{"state": 2, "x": 2, "y": 4}, {"state": 2.0, "x": 0, "y": 8}]
BOTH = [A[0], B[0], A[1], B[1]]


@pytest.fixture
def demo(folder):
    return folder.add(RULES).load()


def values(demo, names, **inputs):
    result = demo.evaluate("DEMO", names, {"line": BOTH, "at": 1} | inputs, on=DAY)
    return [result.value(name) for name in names]


def test_the_worst_group_counts_until_one_is_chosen(demo):
    assert values(demo, ["y_here", "y_least", "count"]) == [6, 5, 2]
    assert values(demo, ["y_here", "y_least", "y_common"], state="A") == [5, 5, 6]
    assert values(demo, ["y_here"], state=2) == [6]


def test_a_position_is_read_within_one_group(demo):
    result = demo.evaluate("DEMO", "y_own", {"line": BOTH, "at": 1}, on=DAY)
    assert result.missing == ["state"]
    assert values(demo, ["y_before", "y_peak"]) == [8, 10]
    assert values(demo, ["y_before", "y_peak"], state="A") == [0, 10]


def test_each_item_is_in_its_own_group_unless_a_rule_disregards_that(demo):
    assert values(demo, ["excess_max"]) == [8]  # A lies that far below B at 0 m


@pytest.mark.parametrize(("state", "at"), [("A", 2.5), ("A", 99), (2, -0.1), (2, -99), ("C", 1)])
def test_no_group_lends_its_items_to_another(demo, state, at):
    result = demo.evaluate("DEMO", "y_own", {"line": BOTH, "at": at, "state": state}, on=DAY)
    assert result.status("y_own") == "undefined"


def case(**inputs):
    return {"document": "DEMO", "date": DAY, "inputs": {"line": BOTH, "at": 1} | inputs}


def test_a_check_keeps_to_one_state_and_names_the_worst(demo):
    checks = demo.check(case(limit=4.5)).to_dict()["checks"]
    # The envelope would rise by only 10 - 6.
    assert (checks["rise"]["status"], checks["rise"]["arrangement"]) == ("fail", "A")
    assert checks["rise"]["comparison"] == "y_next - y_own = 5 kN <= limit = 4.5 kN"
    assert (checks["low"]["utilisation"], checks["low"]["arrangement"]) == (6 / 4.5, "2")


def test_rows_agree_with_single_cases(demo):
    many = demo.check_many(case(limit=5.5), {"at": [0, 0.75, 1]})
    assert many.values["low"] == pytest.approx([8 / 5.5, 6.5 / 5.5, 6 / 5.5])
    assert many.values["rise"] == pytest.approx([5 / 5.5] * 3)


def test_one_group_needs_no_label(demo):
    plain = [{"x": 0, "y": 0}, {"x": 2, "y": 10}]
    check = demo.check(case(line=plain, limit=10)).to_dict()["checks"]["low"]
    assert check["utilisation"] == 0.5
    assert "arrangement" not in check


def test_a_check_cannot_be_narrowed_to_one_group(demo):
    (problem,) = problems_of(demo.check, case(limit=5.5, state="A"))
    assert problem.name == "state"
    assert problems_of(demo.check_many, case(limit=5.5), {"state": ["A", "A"]})


def test_a_label_is_given_for_all_items_or_none(demo):
    (problem,) = problems_of(demo.check, case(line=[*A, {"x": 1, "y": 99}]))
    assert "Item 3 has no state" in problem.describe()


@pytest.mark.parametrize(
    ("rule", "fault"),
    [
        ("{condition: state == 'A'}", "is a label"),
        ("{groups: limit}", "needs a list with a label"),
        ("{across: line, worst: max, formula: 1}", "no rule with the key 'groups'"),
        ("{across: states, formula: 1}", "'worst' is missing"),
    ],
)
def test_faults_of_rules(folder, rule, fault):
    assert fault in " ".join(folder.add(f"{RULES}bad: {rule}").findings())
