"""How a rule file declares a list that overrides inputs, and the list that it gets unasked."""

import jsonschema
import pytest

from support import BEAM, DAY, DOWELS, read_case, write_yaml

RULES = """
F: {input: number, unit: kN, usual: [1, 100], action: magnitude}
n: {input: integer, usual: [1, 9]}
bars: {input: list, fields: [n]}
n_all: {formula: n, over: bars, combine: sum}
holds: {check: F <= n_all * 10*kN}
"""
PARTS = "parts: {input: list, overrides: [bars, F]}\n"


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        ("parts: {input: list, overrides: [bar]}", "Unknown name 'bar'"),
        ("parts: {input: list, overrides: [n_all]}", "'n_all' is none"),
        ("parts: {input: list, overrides: [combinations]}", "'combinations' is none"),
        ("parts: {input: list, fields: [F], overrides: [F]}", "either a field"),
        ("parts: {input: list, fields: [n], counts_if: n > 1}", "'overrides' is missing"),
        ("parts: {input: list, overrides: [F], counts_if: n_all}", "'counts_if'"),
        (PARTS + "x: {formula: n_all, over: parts, combine: max}", "cannot read the list 'bars'"),
        (PARTS + "x: {condition: F > 0, over: parts, combine: any, with: {F: 0}}", "binds 'F'"),
        (PARTS + "x: {formula: n_all, with: {bars: parts}}", "cannot be rebound or passed on"),
    ],
)
def test_faults_of_such_a_list(folder, more, fault):
    (finding,) = folder.add(RULES + more).findings()
    assert fault in finding


def test_each_edition_gets_combinations_of_its_own_actions(folder):
    most = "F_most: {unit: kN, formula: F, over: combinations, combine: max}\n"
    folder.add(RULES + most + "fits: {check: F_most > 0, consistency: true}", valid_until=DAY)
    added = "G: {input: number, unit: kN, usual: [1, 9], action: signed}\nlow: {check: G <= F}"
    book = folder.add(added, edition="2", based_on="1", valid_from="2021-01-01").load()
    lists = [book.describe(f"DEMO@{edition}")["inputs"]["combinations"] for edition in "12"]
    assert [entry["overrides"] for entry in lists] == [["F"], ["F", "G"]]
    difference = book.diff("DEMO@1", "DEMO@2").to_dict()
    assert [list(difference[k]) for k in ("added", "removed", "changed")] == [["G", "low"], [], []]
    assert folder.findings() == []


def test_rules_named_combinations_or_name_stay_what_they_were(folder):
    book = folder.add(RULES + "combinations: {formula: 2 * n_all}").load()
    assert book.evaluate("DEMO", "combinations", {"bars": [3]}).value("combinations") == 6
    book = folder.add(RULES.replace("F", "name")).load()
    result = book.evaluate("DEMO", "holds", {"bars": [1], "combinations": [{"name": 8}]})
    assert (result.value("holds"), result.subcase_of("holds")) == (0.8, {"combinations": "1"})


def test_a_worked_example_gets_the_worst_of_its_items(folder):
    inputs = {"bars": [1], "F": 5, "combinations": [{"F": 8}, {"F": 12}]}
    example = {"overloaded": {"inputs": inputs, "expect": {"holds": "fail"}}}
    write_yaml(folder.add(RULES).path / "DEMO/1/a.examples.yaml", example)
    assert folder.load().test("DEMO").to_dict()["passed"] == 1


def test_the_schema_and_a_new_case_know_the_list(book):
    validator = jsonschema.Draft202012Validator(book.case_schema(DOWELS))
    for item, is_valid in (({"name": "LC1", "P_Ed": "1 kN"}, True), ({"t_w": 12}, False)):
        assert validator.is_valid(read_case(BEAM, combinations=[item]) | {"date": DAY}) == is_valid
    assert "  # combinations:\n" in book.new_case(DOWELS, on=DAY)
