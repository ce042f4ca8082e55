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
