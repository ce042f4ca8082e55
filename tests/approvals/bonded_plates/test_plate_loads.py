"""Z-36.1-72: members from their spans and loads, against all arrangements of the transcription."""

from functools import cache

import pytest

from plate_adapter import DAY, DOCUMENT, ask, checked, differences, doubted
from plate_arranged import Member, System
from plate_bending import Bending
from plate_bond import Anchorage, CrackElement
from plate_detailing import Detailing
from plate_line import Line
from plate_shear import Shear, Stirrups
from plate_statics import continuous, two_spans
from plate_systems import SOFFIT, TOP, by_loads, loaded_member, without
from plate_transcription import Transcription
from plate_verdicts import FAIL, NA, PASS, checks_of

# seed, member, spans, cantilevers, place, point loads and loads on a part
MEMBERS = [
    (0, "t_beam", 1, "", ("span", 1), True),
    (0, "slab", 3, "", ("span", 2), True),
    (0, "beam", 2, "", ("support", 2), True),
    (0, "t_beam", 3, "", ("support", 3), False),
    (0, "slab", 1, "L", ("support", 1), True),
    (0, "beam", 2, "R", ("support", 3), True),
    (0, "beam", 3, "LR", ("span", 1), False),  # too many parts for the engine to try all patterns
]
CHECKS = checks_of(Detailing, Bending, Line, Anchorage, CrackElement, Shear, Stirrups)
VALUES = ["edge_left", "edge_right", "span", "M_Edv", "M_Ed0", "V_Ed", "eta_B", "M_RdV"]
VALUES += ["F_L_E_left", "F_L_E_right", "F_LG_d"]

member = cache(loaded_member)
ONE_SPAN = Member(SOFFIT, System((6000,), (25, 20, 20)))
TWO_SPANS = Member(TOP, System((6000, 6000), (20 / 1.35, 10, 13)))


def test_the_statics_of_these_tests_agree_with_closed_formulas():
    general = continuous([0, 5000, 12000], 12000, 8, [(2000, 3e4)], [(0, 12000, 2)])
    closed = two_spans(5000, 7000, 10, [(2000, 3e4)])
    for x in (2000, 5000, 9000):
        assert general.moment(x) == pytest.approx(closed.moment(x))
    outer_spans = continuous([0, 4e3, 8e3, 12e3], 12e3, 0, (), [(0, 4e3, 10), (8e3, 12e3, 10)])
    assert outer_spans.moment(6000) == pytest.approx(-10 * 4000**2 / 20)


@pytest.mark.parametrize("key", MEMBERS, ids=lambda key: "-".join(map(str, [*key[1:4], *key[4]])))
def test_engine_agrees(book, key):
    case = member(*key)
    names = VALUES + CHECKS + ([] if case.region == "span" else ["e", "a_r_max"])
    assert not differences(ask(book, names, by_loads(case)), case)


def test_top_plates_that_hold_agree_too(book):
    names = ["support_bond", "support_bond_left", "support_yield"]
    assert [getattr(TWO_SPANS, name) for name in names] == [PASS] * 3
    assert not differences(ask(book, names, by_loads(TWO_SPANS)), TWO_SPANS)


@pytest.mark.parametrize("name", ["end_anchorage", "plate_end_past_zero"])
def test_the_members_pass_and_fail(name):
    assert {PASS, FAIL} <= {getattr(member(*key), name) for key in MEMBERS}


def test_the_variable_load_on_one_span_decides_the_length_of_top_plates(book):
    # 14.8 kN/m on the left and 29.8 on the right give M_B = -44.6 * 36/16 = -100.4 kNm.
    zero = 2 * (3 * 20 / 1.35 - (40 / 1.35 + 15) * 36 / 16 / 6) / (20 / 1.35)
    entry = checked(book, by_loads(TWO_SPANS), "cover_line")["checks"]["plate_end_past_zero"]
    got = ask(book, ["e"], by_loads(TWO_SPANS))["e"][0]
    assert got == pytest.approx(1e3 * (zero - 2.9) - TWO_SPANS.a_l)
    assert entry["status"] == FAIL
    assert entry["arrangement"] in ("Ginf+Q1", "Ginf+Q2")


def greatest(by_label):
    return {label for label, value in by_label.items() if value >= max(by_label.values()) - 1e-6}


@pytest.mark.parametrize("key", [MEMBERS[1], MEMBERS[3]], ids=["span", "support"])
def test_each_check_names_the_arrangement_that_governs(book, key):
    case = member(*key)
    shear = "slab_concrete_shear" if case.member == "slab" else "shear_stress_limit"
    expected = {
        "bending_resistance": case.each("M_Edv"),
        "strengthening_degree": case.each("M_Edv"),
        shear: case.each("V_Ed"),
    }
    if case.region == "span":
        expected["end_anchorage"] = case.each("F_LEd")
    else:
        states = case.states.items()
        expected["support_bond"] = {n: s.sigma_L_d_2 / s.sigma_L_Rd_2 for n, s in states}
    inputs = without(by_loads(case), "A_sl", "a_edge", "bond") | {"A_sl": 2, "a_edge": 25}
    checks = checked(book, inputs, "bending", "anchorage", "shear")["checks"]
    for name, by_label in expected.items():
        assert checks[name]["arrangement"] in greatest(by_label), name


def test_a_column_on_the_support_does_not_shorten_the_crack_spacing(book):
    inputs = by_loads(TWO_SPANS) | {"point_loads": [{"x_load": 6, "G_k": 600, "G_0": 0}]}
    assert ask(book, ["a_r_max"], inputs)["a_r_max"][0] == pytest.approx(2 * TWO_SPANS.l_e_0_max)


def test_the_best_anchorage_length_is_that_of_a_search(book):
    def use(l_t):
        c = Member(SOFFIT | {"l_t": l_t}, ONE_SPAN.system)
        bars = c.shifted(c.x_E_left) / c.M_Rd0
        return max(c.F_LEd * c.gamma_anchorage / c.T_k, c.F_LG_d / c.T_d_sustained, bars)

    got = ask(book, ["l_t"], without(by_loads(ONE_SPAN), "l_t"))["l_t"][0]
    assert got == pytest.approx(min([*range(200, 500, 10), ONE_SPAN.l_t_max], key=use))


SHEAR = [name for name in checks_of(Shear, Stirrups) if name not in ("leg_fits", "bonded_over_web")]


def shear_holds(inputs, cot_theta, **known):
    case = Transcription(inputs | {"cot_theta": cot_theta}, **known)
    return all(getattr(case, name) in (PASS, NA) for name in SHEAR)


@pytest.mark.parametrize("F_anchor_Rd", [12, 16])
def test_the_best_strut_is_the_steepest_that_holds(book, F_anchor_Rd):
    """A flatter one shifts the tension line further, once its shift exceeds that of Gl. (16)."""
    changed = {"F_anchor_Rd": F_anchor_Rd, "A_sl": 9, "links": [SOFFIT["links"][0] | {"a_sw": 3}]}
    known = {"V_Ed": ONE_SPAN.V_Ed, "eta_B": ONE_SPAN.eta_B}
    holding = [n / 50 for n in range(29, 151) if shear_holds(SOFFIT | changed, n / 50, **known)]
    got = ask(book, ["cot_theta"], without(by_loads(ONE_SPAN), "cot_theta") | changed)
    assert holding[0] > 2 * ONE_SPAN.a_1 / ONE_SPAN.z_s
    assert got["cot_theta"][0] == pytest.approx(holding[0])


PLATES = ["steel", "n_L", "b_L", "t_L", "s_L", "a_edge", "c_nom", "l_t", "x_start", "x_end"]


def test_stirrups_alone_carry_what_the_links_do_not(book):
    inputs = without(by_loads(ONE_SPAN), *PLATES, "has_stirrups") | {"plated": False, "A_sl": 9}
    inputs |= {"q_k": 11, "links": [{"a_sw": 4, "alpha": 90, "f_ywk": 420}], "l_bond_LB": 450}
    V_Ed, V_Eds = (1.35 * 25 + 1.5 * 11) * 2880, 0.4 * 420 / 1.15 * 464 * 1.5
    assert ask(book, ["V_EdL"], inputs)["V_EdL"][0] == pytest.approx(V_Ed - V_Eds)

    def unmet(**changed):
        result = checked(book, inputs | changed, "design", confirmed=["general", "shear", "fire"])
        return {name for name, e in result["checks"].items() if e["status"] not in (PASS, NA)}

    assert 50.25 * 4.5e6 < ONE_SPAN.M_Rd0 < 54.75 * 4.5e6
    assert unmet() == set()
    assert unmet(q_k=14) == {"bending_unplated"}
    assert unmet(shear_stirrups="none") == {"stirrup_waiver"}


STATIONS = [{"position": x, "M_Ed": 0, "V": 190 - 190 * x / 3, "M_Gd": 0, "M_0": 0} for x in (0, 6)]
PART = {"x_load_start": 1, "x_load_end": 2, "g_k_part": 5}
CONTRADICTIONS = [
    (ONE_SPAN, {"stations": STATIONS}, "loads_or_stations"),
    (ONE_SPAN, {"g_k": 3, "g_0": 3}, "own_weight_fits"),
    (ONE_SPAN, {"g_0": 46}, "bonding_load_fits"),
    (ONE_SPAN, {"point_loads": [{"x_load": 2, "G_k": 5, "G_0": 7}]}, "bonding_point_load_fits"),
    (ONE_SPAN, {"line_loads": [PART | {"g_0_part": 7}]}, "bonding_line_load_fits"),
    (ONE_SPAN, {"span": 6.3}, "span_fits_spans"),
    (ONE_SPAN, {"edge_left": 0.15}, "edges_fit_widths"),
    (TWO_SPANS, {"support_widths": [400, 400]}, "widths_fit"),
    (TWO_SPANS, {"region": "cantilever"}, "region_fits"),
    (TWO_SPANS, {"span_no": 1}, "region_fits"),
    (TWO_SPANS, {"edge_left": 5.9, "edge_right": 6.3}, "edges_fit_axes"),
]


@pytest.mark.parametrize("row", CONTRADICTIONS, ids=lambda row: row[2])
def test_a_contradiction_is_open(book, row):
    case, changed, name = row
    result = checked(book, by_loads(case) | changed, "general", confirmed=["general"])
    assert result["verdict"] == "open"
    assert name in doubted(result)


@pytest.mark.parametrize("case", [ONE_SPAN, TWO_SPANS], ids=["span", "support"])
def test_without_it_the_case_passes(book, case):
    assert checked(book, by_loads(case), "general", confirmed=["general"])["verdict"] == "pass"


@pytest.mark.parametrize(("name", "values"), [("q_k", [12, 26]), ("cantilever_right", [0, 2])])
def test_rows_give_what_single_cases_give(book, name, values):
    inputs = without(by_loads(ONE_SPAN), "l_t") | {"span_no": 1, "q_k": 22}
    case = {"document": DOCUMENT, "date": DAY, "topics": ["anchorage"], "inputs": inputs}
    many = book.check_many(case, {name: values}, values=["l_t", "F_LEd"])
    for i, value in enumerate(values):
        single = book.evaluate(DOCUMENT, ["l_t", "F_LEd"], inputs | {name: value}, on=DAY)
        line = (25, value if name == "q_k" else 22, 20)
        beam = System((6000,), line, right=0 if name == "q_k" else 1000 * value)
        expected = Member(SOFFIT | {"l_t": single.value("l_t")}, beam)
        assert many.values["l_t"][i] == pytest.approx(single.value("l_t"))
        assert many.values["F_LEd"][i] == pytest.approx(expected.F_LEd / 1e3)
        assert many.status["end_anchorage"][i] == expected.end_anchorage
