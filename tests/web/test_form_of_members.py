"""The form and the outcome for a member that is given by its spans and loads."""

from nachweis.web.form import state_of
from support import ROOT, read_case, run

PLATES = "Z-36.1-72"
EMPTY = {"document": PLATES, "date": "2012-03-15", "topics": ["design"]}


def example(name):
    return read_case(ROOT / "examples" / f"plated-{name}-beam.yaml")


def fields_of(state):
    return {field["name"]: field for group in state["groups"] for field in group["fields"]}


def test_the_empty_form_begins_with_the_offered_inputs(book):
    first = {field["name"]: field for field in state_of(book, EMPTY, "en")["groups"][0]["fields"]}
    for name in ("spans", "g_k", "point_loads", "cantilever_left"):
        assert (first[name]["optional"], first[name]["missing"]) == (False, False)
    assert first["parts"]["optional"]


def test_needs_begins_with_them_too():
    text = run("needs", PLATES, "design", "--on", "2012-03-15").stdout
    assert text.index("To begin with") < text.index("\n  spans") < text.index("\nNeeded")


def test_an_input_is_optional_only_where_its_default_holds(book):
    before = fields_of(state_of(book, EMPTY, "en"))
    state = state_of(book, example("simple"), "de")
    after = fields_of(state)
    for name in ("l_t", "x_start", "loading"):
        assert (before[name]["optional"], before[name]["taken_as"]) == (False, None)
        assert after[name]["optional"]
    assert after["x_start"]["taken_as"] == "0,17 m"  # half the support, and 5 cm
    chosen = [entry["text"] for entry in state["outcome"]["chosen"]]
    assert chosen == [after["l_t"]["taken_as"], after["cot_theta"]["taken_as"]]


def test_what_the_parts_give_is_not_asked_for_and_their_choices_are_named(book):
    state = state_of(book, example("continuous"), "en")
    fields, outcome = fields_of(state), state["outcome"]
    assert [fields["b_L"][key] for key in ("optional", "varies", "missing")] == [True, True, False]
    assert "in support 2 under arrangement Gsup+Q1+Q2" in outcome["governs"]
    assert "mm in span 1; " in outcome["chosen"][0]["text"]
