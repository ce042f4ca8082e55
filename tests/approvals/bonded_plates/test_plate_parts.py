"""Z-36.1-72: one case for a whole member. The forces are those of the closed formulas."""

import pytest

from support import ROOT, read_case

SIMPLE = ROOT / "examples" / "plated-simple-beam.yaml"
CONTINUOUS = ROOT / "examples" / "plated-continuous-beam.yaml"
W = 1.35 * 14 + 1.5 * 12  # kN/m on the simple beam of 5 m


def links(area):
    return [{"a_sw": area, "alpha": 90, "f_ywk": 500}]


def shear(book, **inputs):
    return book.check(read_case(SIMPLE, **inputs) | {"topics": ["shear"], "confirmed": ["shear"]})


def test_a_simple_beam_takes_25_entries(book):
    result = book.check(SIMPLE)
    assert len(read_case(SIMPLE)["inputs"]) <= 25
    assert result.exit_status == 0
    assert result.value("M_Edv") == pytest.approx(W * 25 / 8)
    assert (result.value("x_start"), result.value("x_end")) == pytest.approx((0.17, 4.83))


def test_each_part_has_the_forces_of_its_worst_arrangement(book):
    result = book.check(CONTINUOUS)
    g, q = 1.35 * 14.8, 1.5 * 10
    end_reaction = (3 / 8 * g + 7 / 16 * q) * 6  # with the variable load on that span alone
    sagging = end_reaction**2 / (2 * (g + q))
    moments = [part.value("M_Edv") for part in result.subcases]
    assert moments == pytest.approx([sagging, (g + q) * 36 / 8, sagging])
    checks = result.to_dict(trace=False)["checks"]
    assert (checks["support_bond"]["arrangement"], result.exit_status) == ("Gsup+Q1+Q2", 0)
    assert checks["bending_unplated"]["arrangement"] == "Gsup+Q2"


@pytest.mark.parametrize("direct", [False, True])
def test_each_stretch_has_its_own_shear(book, direct):
    stretches = [{"x_from": 3.75}, {"x_from": 0}, {"x_from": 1.5, "links": links(3.5)}]
    result = shear(book, stretches=stretches, direct_support=direct)
    at_end = W * (2.5 - 0.12 - 0.455 * direct)
    expected = [at_end, at_end, W * 1.25]
    assert [one.value("V_Ed_red") for one in result.subcases] == pytest.approx(expected)


def test_weak_links_fail_only_where_the_shear_is_high(book):
    # 3.5 cm2/m carry 0.35 * 435 * 387 * 1.2 = 70.7 kN, which is the shear 1.92 m off midspan.
    def verdict(start):
        stretches = [{"x_from": 0}, {"x_from": start, "links": links(3.5)}, {"x_from": 3}]
        return shear(book, stretches=stretches, cot_theta=1.2).verdict

    assert (verdict(0.6), verdict(0.55)) == ("pass", "fail")


def test_stretches_must_begin_where_the_member_does(book):
    result = shear(book, stretches=[{"x_from": 1, "links": links(9)}], links=links(1))
    assert [doubt["name"] for doubt in result.doubts()] == ["stretches_fit"]
    assert result.verdict == "open"


def test_combinations_share_the_degree_of_strengthening(book):
    typed = read_case(SIMPLE, region="span", cot_theta=1.5)
    for name in ("spans", "support_widths", "g_k", "q_k", "g_0"):
        del typed["inputs"][name]
    typed["inputs"]["tension_line"] = "drawn"
    combinations = [{"M_Edv": 150, "V_Ed": 40}, {"M_Edv": 60, "V_Ed": 90}]
    inputs = {"combinations": combinations}
    result = book.evaluate("Z-36.1-72", ["V_EdL", "M_Rd0"], inputs, case=typed)
    share = 1 - result.value("M_Rd0") / 150
    forces = [one.value("V_EdL") for one in result.subcases]
    assert share > 0.3
    assert forces == pytest.approx([40 * share, 90 * share])


@pytest.mark.parametrize(
    "more",
    [
        {"point_loads": [{"x_load": 0.45, "Q_k": 40}, {"x_load": 0.125, "Q_k": 2}]},
        {"line_loads": [{"x_load_start": 0, "x_load_end": 0.2, "q_k_part": 100}]},
    ],
)
def test_a_load_at_the_edge_does_not_hide_a_point_load_before_the_section(book, more):
    loads = {"point_loads": [{"x_load": 0.45, "Q_k": 40}]} | more
    alone = W * (2.5 - 0.12 - 0.455) + 1.5 * 40 * 4.55 / 5
    assert shear(book, direct_support=True, **loads).value("V_Ed_red") > alone


def top_plates(**inputs):
    case = read_case(CONTINUOUS)
    part = case["inputs"].pop("parts")[1]
    del part["name"]
    case["inputs"] |= part | {"support_widths": [240]} | inputs
    return case


def test_a_cantilever_may_be_shorter_than_the_way_to_its_first_crack(book):
    tip = [{"x_load": 0, "Q_k": 60}]
    case = top_plates(
        spans=[6], cantilever_left=0.4, support_no=1, x_start=0, x_end=3.5, point_loads=tip
    )
    assert book.check(case).status("support_yield") == "pass"


def test_a_support_without_plates_has_its_shear_on_both_sides(book):
    case = top_plates(plated=False, direct_support=True)
    del case["inputs"]["x_start"], case["inputs"]["x_end"]
    w = 1.35 * 14.8 + 1.5 * 10
    assert book.check(case).value("V_Ed_red") == pytest.approx(w * (5 / 8 * 6 - 0.12 - 0.505))


def test_no_topic_confirms_that_a_support_is_held_down(book):
    # The far support gets 14 * (5/2 - 2/5) = 29.4 kN, less 1.5 * (12 * 2 + 2 Q) / 5.
    def status(force):
        tip = [{"x_load": 7, "Q_k": force}]
        case = read_case(SIMPLE, cantilever_right=2, span_no=1, point_loads=tip)
        return book.check(case).status("supports_held_down")

    assert (status(36.9), status(37.1)) == ("not_applicable", "open")
