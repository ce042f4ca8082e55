"""Two spans of 6 m carry 1.2 x 10 kN/m or 0.9 x 10 kN/m, and 1.6 x 5 kN/m span by span."""

import re
from html import unescape

import pytest

from beam_document import BEAM_RULES, TWO_SPANS
from nachweis.results.force_lines import diagram_of
from proofreader import faults_of
from support import DAY, RuleFolder, run, words, write_yaml

TYPED = [
    {"state": state, "x": x, "M": q * x * (6 - x) / 2, "V": q * (3 - x)}
    for state, q in (("full", 20), ("empty", 10))
    for x in (0, 2, 6)
]


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return RuleFolder(tmp_path_factory.mktemp("rules")).add(BEAM_RULES)


@pytest.fixture(scope="module")
def demo(rules):
    return rules.load()


def case(**inputs):
    return {"document": "DEMO", "date": DAY, "inputs": inputs}


def text_of(html):
    bare = re.sub(r"</t[dh]>|</p>", " ", html.partition("<body>")[2]).replace("\u200b", "")
    return words(unescape(re.sub(r"<[^>]*>", "", bare)))


@pytest.fixture(scope="module")
def report(demo):
    return demo.report(case(**TWO_SPANS))


def test_system_loads_and_forces_stand_before_the_checks(report):
    html = report.html()
    titles = re.findall(r"<h3[^>]*>(.*?)</h3>", html)[1:]
    assert titles == ["System", "Loads", "Internal forces", "A  Invented"]
    assert re.findall(r'<img alt="(.*?)"', html)[1:] == titles[:3]
    assert faults_of(html) == []
    assert 'id="input-forces"' not in html
    assert report.pdf().startswith(b"%PDF")


def test_the_sketches_are_labelled(report):
    figures = {block["title"]: block["svg"] for block in report.blocks if block["is"] == "figure"}
    texts = {title: set(re.findall(r"<!-- (.*?) -->", svg)) for title, svg in figures.items()}
    assert texts["System"] == {"1", "2", "3", "6 m", "Patch: 1 – 2 m"}
    assert texts["Loads"] == {"G: dead load", "10 kN/m", "Q", "5 kN/m"}
    assert texts["Internal forces"] >= {"57.6", "−90", "75", "−75", "48", "−48"}


@pytest.mark.parametrize(
    "line",
    [
        "Q1 = span 1, Q2 = span 2",
        "8 arrangements: up+Q1+Q2, up+Q1, up+Q2, up, down+Q1+Q2",
        # A = 3/8 x 12 x 6 + 7/16 x 8 x 6 = 48, so the summit is 48^2 / 40 at 48 / 20.
        "span 1 57.6 2.4 up+Q1 −90 6 up+Q1+Q2",
        "span 2 75 6 up+Q1+Q2 −48 12 up+Q2",
        "1 48 up+Q1 17.25 down+Q2",  # 3/8 x 9 x 6 - 8 x 6 / 16
        "2 150 up+Q1+Q2 67.5 down",
        "the greatest of 8 values is that of up+Q1 ",
        "utilisation 0.90; arrangement up+Q1 ",  # 48 x 3 - 20 x 9 / 2 = 54, of 60
        "taken over all, whichever is at hand",
        "not given; it may be left out if",
    ],
)
def test_the_report_says(report, line):
    assert line in text_of(report.html())


def test_the_first_page_names_the_arrangement_and_the_best_value(report):
    first = text_of(report.html()).partition("Contents")[0]
    assert re.search(r"Governs .* under arrangement up\S*, utilisation", first)
    assert re.search(r"Chosen .*M\W?R = 60 kNm", first)


def test_a_short_list_of_one_field_stands_in_its_row(demo):
    text = text_of(demo.report(case(**TWO_SPANS | {"spans": [6, 7.5]}), lang="de").html())
    assert "6 m; 7,5 m" in text
    assert "(spans)" not in text


def test_a_factor_leads_to_its_step_and_a_best_value_is_marked(report):
    html = report.html()
    factor = re.search(r'id="(step-LD\d)">(?:(?!</section>).)*>high<', html, re.DOTALL)[1]
    assert re.search(rf'data-step="{factor}"[^>]*>1\.2<', html)
    assert re.search(r"chosen: M\W?R\W?=\W?60\W?kNm", text_of(html))


def test_forces_from_the_statics_are_rounded_like_any_result(demo):
    html = "".join(
        re.findall("<math.*?</math>", demo.report(case(**TWO_SPANS | {"spans": [6, 7.3]})).html())
    )
    assert "kNm" in html
    assert re.findall(r"\d\.\d{7,}", html) == []


@pytest.mark.parametrize(
    ("forces", "drawn"),
    [
        (TYPED, ["Internal forces"]),
        (TYPED[:3], []),
        ([item | {"M_top": 100} for item in TYPED[:3]], ["Internal forces"]),
    ],
)
def test_typed_forces_are_drawn_where_there_are_several_lines(demo, forces, drawn):
    html = demo.report(case(forces=forces)).html()
    assert re.findall(r'<img alt="(.*?)"', html)[1:] == drawn
    assert faults_of(html) == []


@pytest.mark.parametrize(("sign", "summit"), [(1, (90, 3, "full")), (-1, (80, 2, "full"))])
def test_a_typed_moment_is_a_parabola_only_where_the_shear_fits(demo, sign, summit):
    result = demo.check(case(forces=[item | {"V": sign * item["V"]} for item in TYPED]))
    value, x, label = diagram_of(result.frame.step("forces"), ["M"], "V").extreme(1, 0, 6000)
    assert (value / 1e6, x / 1e3, label) == pytest.approx(summit)


def test_a_beam_without_one_of_its_loads_is_not_drawn(demo):
    html = demo.report(case(spans=[6], g=10), lang="de").html()
    assert html.count("<img") == 1
    assert "benötigt q" in text_of(html)
    assert faults_of(html) == []


@pytest.mark.parametrize(
    "line",
    [
        "The items are numbered from 1 by: i",
        "it may be left out if: spans",
        "Statics of a beam with the spans spans",
        "(moment; shear; reaction) down",
        "in the sketch: Patch",
        "One item for each label in the list: forces",
        "Unless one is at hand, the greatest of: states",
        "Always taken over all: states",
        "It must hold in each of: states",
        "is open: Too rough",
        "among the values that pass, least",
        "a name or a number",
        "forms offer it if: not",
    ],
)
def test_each_key_is_set_for_proofreading(demo, line):
    assert line in text_of(demo.report_rules("DEMO").html())


def test_explain_shows_the_beam_its_arrangements_and_the_choice(rules, tmp_path):
    path = write_yaml(tmp_path / "case.yaml", case(**TWO_SPANS))
    text = words(run("explain", path, "bending", "--rules", rules.path).stdout.replace("| ", ""))
    for line in (
        "linear statics of a beam of 12 m, supported at 0 m; 6 m; 12 m",
        "Q: q = 5 kN/m at 0 m ... 12 m",
        "M, V, R (up): high * G + 1.6 * Q = 1.2 * G + 1.6 * Q",
        "one for each label in forces",
        "the deciding one is shown: up+Q1 ",
        "M = 54 kNm (Invented, 1)",
        "M_R = 60 kNm Invented (chosen)",
        "free choice from 10 kNm to 200 kNm in steps of 10 kNm best for bending",
    ):
        assert line in text


SUBCASE_RULES = """
rows: {input: list, fields: [a, is_in], numbered_by: i}
a: {input: number, unit: m}
is_in: {input: boolean, default: true}
i: {input: integer}
b: {input: number, unit: m}
c: {input: number, unit: m, provided: has_b, default_formula: 2 * b}
has_b: {condition: given(b)}
bays: {input: list, overrides: [b, c], counts_if: b > 0}
total: {unit: m, over: rows, combine: sum, formula: a if is_in else 0}
least: {unit: m, over: rows, combine: min, within: {along: a}, formula: a}
fits: {check: total + least <= b + c}
"""


def test_inputs_that_items_leave_out_and_values_that_they_share(folder):
    book = folder.add(SUBCASE_RULES).load()
    rows, bays = [{"a": 1}, {"a": 2, "is_in": False}], [{"b": 3}, {"b": 4, "c": 1}]
    html = book.report(case(rows=rows, bays=bays)).html()
    text = text_of(html)
    assert re.search(r"No\. a \[m\] is\S+ 1 1 yes 2 2 no", text)
    assert "–: not given." in text
    assert "not given; derived, since" in text
    assert "with the label at hand" in text
    assert re.search(r"as in step \w+; least", text)
    assert faults_of(html) == []
    assert "a subcase counts only if: b" in text_of(book.report_rules("DEMO").html())
