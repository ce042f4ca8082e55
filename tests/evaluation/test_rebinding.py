import math

import numpy as np
import pytest

from support import DAY, TEXT, problems_of, run, words, write_yaml

BARS = """
    n: {input: integer, default: 1}
    d: {input: number, unit: mm}
    f: {input: number, unit: MPa}
    bars: {input: list, fields: [n, d], min_items: 0}
    A_bar: {unit: mm2, formula: n * d**2}
    thick_d: {unit: mm, applies: d > 10*mm, formula: d}
    force: {unit: N, over: bars, combine: sum, formula: A_bar * f}
    largest: {unit: mm, over: bars, combine: max, formula: d}
    least_thick: {unit: mm, over: bars, combine: min, formula: thick_d}
    mean_thick: {unit: mm, over: bars, combine: mean, formula: thick_d}
    any_thin: {over: bars, combine: any, condition: d < 10*mm}
    all_small: {over: bars, check: d <= 20*mm}
    d_here: {input: number, unit: mm}
    n_larger: {with: {d_here: d}, over: bars, combine: sum, formula: n if d > d_here else 0}
    pairs: {over: bars, combine: sum, formula: n * n_larger}
"""
ITEMS = [{"n": 2, "d": "16 mm"}, {"d": "0,8 cm"}, {"n": 3, "d": 12}]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("force", (2 * 256 + 64 + 3 * 144) * 10),
        ("largest", 16),
        ("least_thick", 12),
        ("mean_thick", 14),
        ("any_thin", True),
        ("pairs", 1 * 5 + 3 * 2),
    ],
)
def test_a_rule_per_item(folder, name, value):
    assert folder.add(BARS).entry(name, bars=ITEMS, f=10)["value"] == value


def test_a_check_over_a_list_shows_its_worst_item(folder):
    entry = folder.add(BARS).entry("all_small", bars=[{"d": 10}, {"d": 25}, {"d": 22}])
    assert (entry["status"], entry["utilisation"]) == ("fail", 1.25)
    assert entry["comparison"] == "d = 25 mm <= 20 mm"


def test_an_item_never_borrows_a_field_from_the_case(folder):
    entry = folder.add(BARS).entry("all_small", bars=[{"d": 10}, {"n": 2}], d=5)
    assert (entry["status"], entry["missing"]) == ("open", ["bars.d"])
    assert folder.entry("all_small", bars=[{"d": 30}, {"n": 2}])["status"] == "fail"


def test_a_missing_list_asks_for_itself_and_the_other_inputs(folder):
    assert folder.add(BARS).entry("force")["missing"] == ["f", "bars"]
    assert folder.entry("all_small")["status"] == "open"


def test_an_empty_list(folder):
    folder.add(BARS)
    assert folder.entry("force", bars=[])["value"] == 0
    assert folder.entry("any_thin", bars=[])["status"] == "undefined"
    assert folder.entry("largest", bars=[])["status"] == "undefined"
    assert folder.entry("all_small", bars=[])["status"] == "not_applicable"


def test_bad_items_are_named(folder):
    bars = [{"d": "3 kN"}, {"dd": 1}, 7]
    problems = problems_of(folder.add(BARS).entry, "force", bars=bars)
    assert [problem.name for problem in problems] == ["bars[1].d", "bars[2].dd", "bars[3]"]


def test_lists_work_on_columns(folder):
    inputs = {"bars": ITEMS, "f": np.array([1.0, 2.0, np.nan, 4.0])}
    many = folder.add(BARS).load().evaluate_many("DEMO", ["force", "pairs"], inputs, on=DAY)
    np.testing.assert_array_equal(many.values["force"], [1008, 2016, np.nan, 4032])
    np.testing.assert_array_equal(many.values["pairs"], [11] * 4)


def test_rebinding_leaves_the_case_itself_alone(folder):
    folder.add("""
        x: {input: number}
        k: {input: number}
        square: {formula: x**2}
        scaled: {formula: k * square}
        shifted: {with: {x: x + 1}, formula: scaled}
        twice: {with: {x: 10*x}, formula: shifted}
        fixed_inside: {with: {square: 5}, formula: shifted}
    """)
    values = folder.evaluate(["shifted", "scaled", "twice", "fixed_inside"], x=3, k=2)["values"]
    assert [entry["value"] for entry in values.values()] == [32, 18, 2 * 31**2, 10]


def test_a_rebound_input_that_is_missing_does_not_fall_back_on_its_default(folder):
    folder.add("""
        x: {input: number, default: 1}
        other: {input: number}
        y: {with: {x: other}, formula: 2*x}
    """)
    assert folder.entry("y")["missing"] == ["other"]


def test_a_cited_document_gets_only_what_is_passed_in(folder):
    folder.add("{x: {input: number}, k: {input: number}, y: {formula: k*x}}", document="NORM")
    rules = """
        x: {input: number}
        k: {input: number}
        whole: {of: NORM, with: {x: x + k, k: 10}, formula: y}
        partial: {of: NORM, with: {x: x}, formula: y}
    """
    folder.add(rules, cites=["NORM@1"])
    assert folder.entry("whole", x=1, k=2)["value"] == 30
    assert folder.entry("partial", x=1, k=2)["status"] == "undefined"
    (finding,) = folder.findings()
    assert "partial: The cited input 'k' gets no value" in finding


def test_confirming_a_duty_does_not_reach_into_a_cited_document(folder):
    folder.add(f"{{done: {{duty: {TEXT}}}}}", document="NORM")
    folder.add(f"{{done: {{duty: {TEXT}}}, c: {{of: NORM, check: done}}}}", cites=["NORM@1"])
    checks = folder.load().check({"document": "DEMO", "confirmed": ["done"]}).to_dict()["checks"]
    assert (checks["done"]["status"], checks["c"]["status"]) == ("pass", "open")


ROOTS = """
    A: {input: number, unit: mm2}
    trial: {input: number, unit: mm}
    side: {unit: mm, solve: {for: trial, between: [0, 100*mm]}, formula: trial**2 - A}
    area: {unit: mm2, solve: {for: A, between: [1*mm2, 900*mm2]}, formula: side - 7*mm}
    pole: {unit: mm, solve: {for: trial, between: [0, 3*mm]}, formula: A/(trial - pi/3*mm)}
    jump: {unit: mm, solve: {for: trial, between: [0, 3*mm]}, formula: 1 if trial > mm else -1}
    hole:
      unit: mm
      solve: {for: trial, between: [-3*mm, 3*mm]}
      formula: trial * sqrt(trial**2 - A)
"""


@pytest.mark.parametrize("area", [0, 1e-6, 2, 49, 10000])
def test_a_root_search(folder, area):
    assert folder.add(ROOTS).entry("side", A=area)["value"] == pytest.approx(math.sqrt(area), 1e-7)


def test_a_root_search_within_another(folder):
    assert folder.add(ROOTS).entry("area")["value"] == pytest.approx(49, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "area", "reason"),
    [
        ("side", 10001, "no solution"),
        ("pole", 1, "jump or a pole"),
        ("jump", 1, "jump or a pole"),
        ("hole", 1, "no finite value"),
    ],
)
def test_a_search_without_a_root_is_undefined(folder, name, area, reason):
    entry = folder.add(ROOTS).entry(name, A=area)
    assert entry["status"] == "undefined"
    assert reason in entry["reason"]


def test_a_search_asks_for_its_inputs_but_not_for_its_unknown(folder):
    assert folder.add(ROOTS).entry("side")["missing"] == ["A"]


def test_each_row_of_a_search_finds_what_it_finds_alone(folder):
    areas = [2, 20000, None, 49, 0, 1e-3]
    many = folder.add(ROOTS).load().evaluate_many("DEMO", ["side"], {"A": areas}, on=DAY)
    alone = [folder.entry("side", A=area) for area in areas]
    assert list(many.status["side"]) == [entry["status"] for entry in alone]
    expected = np.array([entry["value"] for entry in alone], dtype=float)
    np.testing.assert_allclose(many.values["side"], expected, rtol=1e-14)


def explained(folder, tmp_path, name, **inputs):
    case = write_yaml(tmp_path / "case.yaml", {"document": "DEMO", "date": DAY, "inputs": inputs})
    return words(run("explain", case, name, "--rules", folder.path).stdout)


def test_explain_shows_each_item(folder, tmp_path):
    text = explained(folder.add(BARS), tmp_path, "force", bars=ITEMS, f=10)
    assert "sum over bars: A_bar * f" in text
    assert "force[3] = 4320 N" in text
    assert "= 3 * (12 mm)**2" in text


def test_explain_shows_the_state_at_the_root(folder, tmp_path):
    text = explained(folder.add(ROOTS), tmp_path, "side", A=49)
    assert "the trial between 0 and 100*mm at which this is zero" in text
    assert "(7 mm)**2 - 49 mm2" in text


def test_endless_rebinding_meets_the_step_limit(folder, monkeypatch):
    monkeypatch.setattr("nachweis.limits.STEPS_PER_RUN", 1000)
    rules = ["x: {input: number}", "r0: {formula: x}"]
    for n in range(30):
        rules += [
            f"s{n}: {{with: {{x: x + 1}}, formula: r{n}}}",
            f"r{n + 1}: {{formula: r{n} + s{n}}}",
        ]
    (problem,) = problems_of(folder.add("\n".join(rules)).entry, "r30", x=1)
    assert "limit of 1000 steps" in problem.message.en


def test_the_longest_chain_allowed_runs_and_a_longer_one_is_refused(folder):
    def chain(length):
        steps = (f"r{n + 1}: {{formula: r{n} + 1}}" for n in range(length))
        return "\n".join(["r0: {input: number}", *steps])

    assert folder.add(chain(99)).entry("r99", r0=1)["value"] == 100
    assert "limit of 100" in problems_of(folder.add(chain(100)).entry, "r1")[0].message.en


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "root"),
    [
        ("x**3 - 100 if x < 4 else x**3 + 100", 0, 1000, None),
        ("1000/x**2 - 30 if x < 5 else -10", 0.001, 10, None),
        ("x**2 - 2", 0, 1e15, math.sqrt(2)),
        ("x - 5 if x < 5 else 1000*(x - 5)", 0, 9, 5),
        ("exp(x) - 1", -1, 2, 0),
        ("1/x - 4", 9, 1e-9, 0.25),
        ("x", "-1e30**10*1e8", "1e30**10*1e8", None),
    ],
)
def test_the_width_of_the_bracket_does_not_decide_what_is_a_root(
    folder, formula, lower, upper, root
):
    solve = f"{{for: x, between: [{lower}, {upper}]}}"
    folder.add(f"{{x: {{input: number}}, y: {{solve: {solve}, formula: {formula}}}}}")
    assert folder.entry("y")["value"] == (root if root is None else pytest.approx(root, 1e-11))


def test_a_value_that_an_input_could_not_hold_is_undefined(folder):
    folder.add("""
        x: {input: number, max: 10}
        n: {input: integer, default_formula: x/4}
        y: {with: {x: 100*x}, formula: 2*x}
    """)
    assert [folder.entry("y", x=x)["value"] for x in (0.1, 5)] == [20, None]
    assert [folder.entry("n", x=x)["value"] for x in (8, 9)] == [2, None]


def test_a_list_passed_to_a_cited_document_must_have_its_fields(folder):
    items = "items: {input: list, fields: [d]}\n"
    cited = "d: {input: number, unit: mm}\ntotal: {unit: mm, over: items, combine: sum, formula: d}"
    folder.add(items + cited, document="NORM")
    citing = items + "y: {unit: mm, of: NORM, with: {items: items}, formula: total}\nd: "
    folder.add(citing + "{input: number, unit: cm}", cites=["NORM@1"])
    assert folder.entry("y", items=[1, 2])["value"] == 30
    folder.add(citing + "{input: number, unit: kN}", cites=["NORM@1"])
    assert "Dimension mismatch in the field 'd'" in problems_of(folder.entry, "y")[0].message.en


def test_a_field_is_not_offered_as_an_input_of_the_case(folder):
    assert folder.add(BARS).load().needs("DEMO", "force").optional == []


def test_rows_without_a_pin_are_computed(folder):
    book = folder.add("{a: {input: number}, b: {formula: 2*a}, c: {check: b < 5}}").load()
    many = book.evaluate_many("DEMO", ["c"], {"a": 9, "b": [1, None]}, on=DAY)
    assert list(many.status["c"]) == ["pass", "fail"]


def test_shared_parts_are_not_worked_twice(folder):
    nested = "x"
    for _ in range(14):
        nested = f"(1 if 0<{nested}<2 else 0)"
    rules = ["x: {input: number}", f"c0: {{condition: {nested} < 4}}", "last: {check: c40}"]
    rules += [f"c{n + 1}: {{condition: c{n} and c{n}}}" for n in range(40)]
    assert folder.add("\n".join(rules)).entry("last", x=1)["utilisation"] == 0.25


def test_an_input_that_only_a_rebound_rule_reads_is_among_the_values(folder):
    rules = """
    x: {input: number}
    k: {input: number, default_formula: 2 * x}
    limit: {with: {x: 3}, check: k < x}
    """
    result = folder.add(rules).load().check({"document": "DEMO", "inputs": {"k": 1}})
    assert result.to_dict()["values"]["k"]["value"] == 1


def test_a_later_edition_keeps_the_citations_that_it_does_not_repeat(folder):
    for document, edition, value in (("A", "1", 2), ("A", "2", 3), ("B", "1", 5)):
        undated = {"kind": "standard", "valid_from": None, "valid_until": None}
        folder.add(f"k: {{formula: {value}}}", document, edition, **undated)
    rules = "a: {of: A, formula: k}\nb: {of: B, formula: k}\nboth: {formula: a * b}"
    folder.add(rules, cites=["A@1", "B@1"], valid_until="2020-01-31")
    folder.add(edition="2", based_on="1", valid_from="2020-02-01", cites=["A@2"])
    assert folder.entry("both")["value"] == 15
