import json
import math
import os
import re
import subprocess
import sys

import jsonschema
import pytest

from nachweis.terminal.explanation import explanation_report
from support import (
    BEAM,
    BRIDGE,
    DAY,
    DOWELS,
    FAILING,
    ROOT,
    edited,
    read_case,
    run,
    run_json,
    words,
)

EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
RESULT_SCHEMA = json.loads((ROOT / "schemas" / "result.schema.json").read_text("utf-8"))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_gives_its_exit_status_and_json_that_fits_the_schema(book, path):
    code, result = run_json("check", path)
    assert code == {"dowel-beam-failing": 1, "plated-beam": 3}.get(path.stem, 0)
    # The steps of a trace are thousands, and all alike.
    jsonschema.validate(result | {"trace": result["trace"][::10]}, RESULT_SCHEMA)
    assert result == book.check(path).to_dict()


def test_the_beam_by_hand():
    h_po = 30 + 0.13 * 250
    rho = 200_000 * 504 / (33_000 * 180 * 250)
    P_Rd = 250 / (4.5 * h_po) * 90 * h_po**1.5 * math.sqrt(30) * (1 + rho) / 1.25 / 1000
    _, result = run_json("check", BEAM)
    shear = result["checks"]["longitudinal_shear"]
    assert result["values"]["P_Rd"]["value"] == pytest.approx(P_Rd)
    assert shear["utilisation"] == pytest.approx(139 / P_Rd)
    assert (result["governing"], shear["governed_by"]["name"]) == ("longitudinal_shear", "P_po_k")
    assert result["topics_left_out"] == ["fabrication", "site"]


@pytest.mark.parametrize(
    ("change", "code", "shown"),
    [
        (("e_x: 250 mm", "e_x: 600 mm"), 1, "1.20 recess_spacing Spacing of the recesses Anl. 3"),
        (("C30/37", "C16/20"), 1, "C20/25 <= concrete = C16/20"),
        (("e_x: 250 mm", "e_x: 500.01 mm"), 1, ">1.00 recess_spacing"),
        (("e_x: 250 mm", "e_x: 500.01 mm"), 1, "e_x = 500.01 mm <= 500 mm"),
        (("h_c: 180 mm", ""), 3, "Missing h_c"),
        (("- flange_shear", ""), 3, "Open duties"),
        (("2020-06-01", "2024-01-01"), 3, "Validity EXPIRED as of 2024-01-01"),
        (("topics: [design]", ""), 3, "deviations, d_g, consistence"),
    ],
)
def test_exit_statuses(tmp_path, change, code, shown):
    result = run("check", edited(tmp_path, change))
    assert result.exit_code == code
    assert shown in words(result.stdout)


def test_a_failure_outranks_an_expired_approval():
    assert run("check", FAILING, "--on", "2024-01-01").exit_code == 1


def test_verdict_validity_and_failures_come_first():
    text = run("check", FAILING).stdout
    order = [
        text.index(word) for word in ("Verdict", "Validity", "Failed", "Open", "Passed", "Notes")
    ]
    assert order == sorted(order)
    assert "\x1b" not in text


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize(
    "command",
    [
        *(("check", path) for path in EXAMPLES),
        ("explain", BRIDGE, "service_shear"),
        ("explain", BRIDGE, "stress_limit"),
        ("explain", FAILING, "bar_layout"),
        ("eval", DOWELS, "P_Rd", "shape", "fatigue_strength"),
        ("needs", DOWELS, "design", "execution"),
        ("new", DOWELS, "design", "execution"),
        ("coverage", DOWELS),
        ("status",),
    ],
    ids=lambda command: command[0],
)
def test_output_fits_100_columns(command, lang):
    lines = run(*command, "--lang", lang).stdout.splitlines()
    assert len(lines) > 2
    assert [line for line in lines if len(line) > 100] == []


def test_german_output_has_german_words_numbers_and_dates():
    text = words(run("check", BEAM, "--lang", "de").stdout)
    assert "Ergebnis ERFÜLLT" in text
    assert "GÜLTIG zum Stichtag 01.06.2020" in text
    assert "0,75 longitudinal_shear Längsschub je Ausnehmung 2.2.2" in text
    assert (
        "min(633,89 kN; 231,2 kN; 266,25 kN)" in run("explain", BEAM, "P_Rk", "--lang", "de").stdout
    )


def test_output_survives_a_legacy_code_page():
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    command = [sys.executable, "-m", "nachweis", "check", str(BEAM), "--lang", "de"]
    done = subprocess.run(command, env=environment, capture_output=True, check=True)
    assert "ERFÜLLT" in done.stdout.decode("utf-8")


def test_eval_overrides_the_case_and_marks_a_pin():
    code, result = run_json("eval", DOWELS, "P_Rd", "--case", BEAM, "--set", "P_Rk=100 kN")
    jsonschema.validate(result, RESULT_SCHEMA)
    assert (code, result["values"]["P_Rd"]["value"]) == (0, 80)
    assert [(note["kind"], note["name"]) for note in result["notes"]] == [("pinned", "P_Rk")]


def test_eval_adds_the_scope_checks_that_fail():
    code, result = run_json("eval", DOWELS, "h_D", "--set", "shape=CL", "--set", "e_x=60 cm")
    assert (code, result["values"]["h_D"]["value"]) == (1, 240)
    assert list(result["checks"]) == ["recess_spacing"]


def test_eval_of_a_missing_value_is_open():
    code, result = run_json("eval", DOWELS, "h_D", "--set", "shape=CL", "--on", DAY)
    assert (code, result["verdict"], result["missing"]) == (3, "open", ["e_x"])


def test_eval_takes_a_list():
    assert run("eval", DOWELS, "cutting_tolerance", "--set", "deviations=[1, 2.5]").exit_code == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("eval", DOWELS, "P_RD"), "Did you mean 'P_Rd'?"),
        (("eval", DOWELS, "P_Rd", "--set", "e_x"), "NAME=VALUE"),
        (("eval", DOWELS, "P_Rd", "--set", "e_x=1", "--set", "e_x=2"), "set twice"),
        (("eval", DOWELS, "P_Rd", "--on", "31.04.2020"), "does not exist"),
        (("eval", "DIN-EN-1992-1-1", "f_ck", "--case", BEAM), f"The case is for {DOWELS}"),
        (("needs", DOWELS, "fatige"), "Did you mean 'fatigue'"),
        (("explain", BEAM, "nothing"), "Unknown name"),
        (("new", DOWELS, "nothing"), "Unknown topic"),
        (("new", DOWELS, "--on", "never"), "Expected a date"),
        (("status", "Z-1"), "Unknown document"),
        (("coverage", "Z-1"), "Unknown document"),
        (("test", "Z-1"), "Unknown document"),
    ],
)
def test_bad_arguments(arguments, message):
    result = run(*arguments)
    assert result.exit_code == 2
    assert message in words(result.stderr)


def test_needs_follows_the_branches():
    def missing(*settings):
        options = [part for setting in settings for part in ("--set", setting)]
        return set(run_json("needs", DOWELS, "P_Rd", *options)[1]["missing"])

    assert "e_y" in missing("n_strips=2")
    assert "e_y" not in missing("n_strips=1")
    waived = missing("flange_restraint=yes", "confinement=yes")
    assert waived == {"shape", "e_x", "t_w", "steel", "concrete", "A_b"}


def test_needs_shows_unit_range_and_clause():
    result = run("needs", DOWELS, "recess_spacing")
    assert result.exit_code == 3
    assert "e_x Spacing of the recesses Anl. 3 mm, > 0; usual: 60 to 1400; scope: 150*mm" in words(
        result.stdout
    )
    assert run("needs", DOWELS, "design", "--case", BEAM).exit_code == 0
    assert run("needs", DOWELS, "design", "--case", BEAM, "--on", "2025-01-01").exit_code == 3


def test_a_designer_is_not_asked_about_the_site():
    assert not {"d_g", "consistence", "deviations"} & {
        *run_json("needs", DOWELS, "design")[1]["missing"]
    }
    assert "conformity_declaration" not in run("new", DOWELS).stdout


@pytest.mark.parametrize("lang", ["en", "de"])
def test_a_new_case_is_open_until_it_is_filled_in(book, tmp_path, lang):
    path = tmp_path / "new.yaml"
    assert run("new", DOWELS, "--out", path, "--lang", lang).exit_code == 0
    blank = book.check(path).to_dict()
    assert {check["status"] for check in blank["checks"].values()} == {"open", "not_applicable"}
    text = re.sub(r": (no|nein)$", ": ja", path.read_text("utf-8"), flags=re.MULTILINE)
    for line in BRIDGE.read_text("utf-8").splitlines():
        if line.startswith(("  ", "title", "date")):
            text = text.replace(f"\n{line.partition(':')[0]}:\n", f"\n{line}\n")
    path.write_text(text, "utf-8")
    assert book.check(path).to_dict(trace=False) == book.check(BRIDGE).to_dict(trace=False)


def test_new_overwrites_nothing(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("mine", "utf-8")
    assert run("new", DOWELS, "--out", path).exit_code == 2
    assert path.read_text("utf-8") == "mine"


def test_explain_shows_formula_values_result_clause_and_what_governed():
    text = words(run("explain", BEAM, "P_Rd").stdout.replace("|", ""))
    for part in (
        "h_po = 62.5 mm Height of the pry-out cone 2.2.2",
        "= min(c_D_o + 0.07*e_x, c_D_u + 0.13*e_x) = min(50 mm + 0.07*250 mm, 30 mm + 0.13*250 mm)",
        "c_D_u + 0.13*e_x governs the min()",
        "P_po_k governs the min()",
        "case: e_x < 4.5*h_po here: e_x = 250 mm < 4.5*h_po = 281.3 mm",
        "DIN-EN-1992-1-1@2011-01, Tab. 3.1",
        "table row C30/37",
    ):
        assert part in text
    assert "h_po" not in run("explain", BEAM, "P_Rd", "--depth", "1").stdout


def test_each_step_of_a_trace_points_to_its_line():
    for step in run_json("explain", BRIDGE, "service_shear")[1]["trace"]:
        lines = (ROOT / "rules" / step["file"]).read_text("utf-8").splitlines()
        assert lines[step["line"] - 1] == f"{step['name']}:"
        assert step["clause"]


def test_the_numbers_put_in_give_the_result_shown():
    """Each substituted formula, typed into Python with its units as factors."""
    sizes = {"mm": 1, "mm2": 1, "mm3": 1, "mm4": 1, "kN": 1e3, "kNm": 1e6}
    sizes |= {"N/mm2": 1, "MPa": 1, "GPa": 1e3, "-": 1}
    names = {"sqrt": math.sqrt, "pi": math.pi, "mm": 1, "MPa": 1}
    compared = 0
    for check in ("service_shear", "fatigue_strength", "stress_limit", "confinement_area"):
        for step in run_json("explain", BRIDGE, check)[1]["trace"]:
            for working in step["workings"]:
                if working["role"] == "formula":
                    typed = re.sub(
                        r"([\d.e]+) (N/mm2|[A-Za-z]\w*)",
                        lambda found: f"({found[1]}*{sizes[found[2]]})",
                        working["substituted"].replace("n/a", "1e99"),
                    )
                    expected = step["value"] * sizes[step["unit"]]
                    assert eval(typed, names) == pytest.approx(expected, rel=2e-4), typed
                    compared += 1
    assert compared > 50


def test_status_lists_the_approvals():
    code, validity = run_json("status", "--on", DAY)
    assert (code, validity["documents"][DOWELS]["valid_until"]) == (3, "2023-05-14")
    assert validity["documents"]["Z-36.1-71"]["status"] == "unknown"
    assert run("status", DOWELS, "--on", DAY).exit_code == 0
    assert run("status", DOWELS, "--on", "2023-05-15").exit_code == 3


def test_the_waiver_is_checked_with_the_resistance_alone(tmp_path):
    changes = ("[design]", "[resistance]"), ("n_legs_conf: 2", "n_legs_conf: 0")
    code, result = run_json("check", edited(tmp_path, *changes, source=BRIDGE))
    assert (code, result["checks"]["confinement_minimum"]["status"]) == (1, "fail")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_check_of_every_example_can_be_explained(book, path):
    case = read_case(path)
    for name, check in book.check(case).to_dict(trace=False)["checks"].items():
        if check["status"] == "not_applicable" and path.stem.startswith("plated-"):
            continue  # these are costly, and the other documents have enough of them
        explanation = book.explain(case, name).to_dict("de")
        assert explanation["trace"][0]["status"] == check["status"]
        assert name in "".join(explanation_report(explanation, "de"))


def test_eval_names_the_limits_that_it_could_not_decide():
    _, result = run_json("eval", DOWELS, "P_Rd", "--case", BEAM, "--set", "a_edge_long=")
    (note,) = (note for note in result["notes"] if note["kind"] == "scope")
    assert note["text"].endswith("not verified: edge_distance_long.")


def test_needs_tells_what_is_certain_from_what_depends_on_a_branch():
    _, needs = run_json("needs", DOWELS, "P_Rd")
    certain = {name for name, entry in needs["inputs"].items() if not entry["conditional"]}
    assert certain == {"shape", "e_x", "t_w", "steel", "concrete", "A_b", "flange_restraint"}
    assert needs["validity"]["status"] == "expired"


def test_check_shows_the_inputs_as_understood():
    assert "a_edge_trans = 1250 mm" in run("check", BEAM).stdout


def test_a_new_case_offers_the_loads_before_the_forces_that_they_replace(book):
    text = book.new_case("Z-36.1-72", on="2012-03-15")
    assert text.index("\n  spans:") < text.index("\n  q_k:") < text.index("\n  stations:")
