"""Z-36.1-72: typed stations under several arrangements, and how few of them will do."""

import pytest

from plate_adapter import ask, checked, differences, doubted
from plate_arranged import Member, System
from plate_cases import Loads, stations
from plate_statics import single_span
from plate_systems import SOFFIT, TOP, arranged, by_stations, without
from plate_transcription import Transcription
from plate_verdicts import FAIL, NA, OPEN, PASS

BEAM = without(SOFFIT, "support_widths")
LASTING = single_span(6000, 34), single_span(6000, 20)


def test_gl_36_takes_the_degree_of_the_member(book):
    """A load of 106 kN stands at midspan or near the support."""
    inputs = BEAM | {"bars": BEAM["bars"][:1], "z_s": 471}
    rows, alone = [], []
    for label, at in (("middle", 3000), ("end", 700)):
        loads = Loads(single_span(6000, 34, [(at, 106e3)]), *LASTING)
        places = sorted({at, *range(0, 6001, 1000)})
        rows += [row | {"arrangement": label} for row in stations(loads, places, [])]
        alone.append(Transcription(inputs, loads=loads, places=places))
    member = Transcription(inputs, eta_B=alone[0].eta_B, V_Ed=alone[1].V_Ed)
    use = member.V_EdL / member.web / member.tau_LB
    assert [case.stirrup_share for case in alone] == [PASS, PASS]
    assert (round(member.eta_B, 2), round(member.V_EdL / 1e3), round(use, 2)) == (1.67, 77, 1.09)

    inputs |= {"stations": rows}
    assert not differences(ask(book, ["eta_B", "V_Ed", "V_EdL"], inputs), member)
    checks = checked(book, inputs, "bending", "shear")["checks"]
    assert checks["stirrup_share"]["utilisation"] == pytest.approx(use, abs=1e-3)
    assert checks["strengthening_degree"]["arrangement"] == "middle"
    assert checks["shear_stress_limit"]["arrangement"] == "end"


UNEQUAL = Member(TOP | {"x_start": 1.5, "x_end": 10.5}, System((6000, 7000), (15, 10, 13)))


def test_typed_arrangements_give_what_the_loads_give(book):
    names = ["M_Edv", "M_Ed0", "V_Ed", "e", "F_LEd", "F_LG_d", "a_r_max", "tension_cover"]
    names += ["support_bond", "support_bond_left", "support_yield", "plate_end_past_zero"]
    rows = arranged(UNEQUAL.system, 2)
    assert not differences(ask(book, names, by_stations(UNEQUAL, rows)), UNEQUAL)


def test_each_side_of_a_support_has_its_own_load_at_bonding(book):
    beam = System((6000, 6000), (10, 10, 5), patches=((6000, 12000, (10, 0, 10)),))
    state = Member(TOP, beam).states["Gsup+Q1+Q2"]
    inputs = by_stations(state, arranged(beam, 2, [state.name]))
    got = ask(book, ["sigma_L_d_1", "sigma_L_d_2", "sigma_L_d_2_left"], inputs)
    expected = state.sigma_L_d_1, state.sigma_L_d_2, state.left_stresses[1]
    assert [value for value, _ in got.values()] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("labels", "confirmed", "expected"),
    [
        (["Gsup+Q1+Q2"], ["support", "cover_line", "anchorage"], OPEN),
        (["Gsup+Q1+Q2"], ["single_arrangement"], PASS),
        (["Gsup+Q1+Q2", "Ginf+Q1"], [], NA),
    ],
)
def test_top_plates_under_one_arrangement_raise_a_duty(book, labels, confirmed, expected):
    inputs = by_stations(UNEQUAL, arranged(UNEQUAL.system, 2, labels))
    result = checked(book, inputs, "support", confirmed=confirmed)
    assert result["checks"]["single_arrangement"]["status"] == expected


def sampled(loads, places, inputs=BEAM):
    exact = Transcription(inputs, loads=loads, places=list(places), is_exact=True)
    return inputs | {"stations": stations(loads, list(places), [])}, exact


EVEN = Loads(single_span(6000, 64), *LASTING)
RESULTS = ["M_Edv", "M_Ed0", "V_Ed", "M_RdV", "F_LEd", "F_LG_d", "end_anchorage"]


@pytest.mark.parametrize("step", [3000, 600, 150])
def test_under_an_even_load_the_number_of_stations_does_not_matter(book, step):
    inputs, exact = sampled(EVEN, range(0, 6001, step))
    assert exact.end_anchorage == PASS
    assert not differences(ask(book, RESULTS, inputs), exact)


def test_the_summit_of_the_permanent_moment_may_lie_between_stations(book):
    inputs, _ = sampled(EVEN, [0, 1000, 6000])
    got = ask(book, ["M_shifted"], inputs | {"permanent_only": True, "x_here": 2.7})
    assert got["M_shifted"][0] == pytest.approx(34 * 6000**2 / 8)


def test_with_stations_on_the_supports_alone_a_check_is_open_and_says_why(book):
    inputs, exact = sampled(EVEN, [0, 6000])
    inputs["stations"] = [row | {"M_Ed": "0 kNm", "M_Gd": "0 kNm"} for row in inputs["stations"]]
    result = checked(book, inputs, "anchorage")
    for name in ("end_anchorage", "sustained_anchorage"):
        assert (getattr(exact, name), result["checks"][name]["status"]) == (PASS, OPEN)
    assert doubted(result) == {"sparse_bounds"}


@pytest.mark.parametrize("places", [(0, 6000), (0, 1500, 6000), (0, 1000, 5000, 6000)], ids=str)
def test_a_missing_station_at_midspan_does_not_hide_gl_4(book, places):
    """Most of the load acts at bonding, and the chord of M_0 would understate the bars' strain."""
    loads = Loads(single_span(6000, 80), single_span(6000, 62), single_span(6000, 45))
    inputs, exact = sampled(loads, places, BEAM | {"bars": BEAM["bars"][:1]})
    assert (exact.eps_Lk_lim < 3e-3, exact.bending_resistance) == (True, FAIL)
    got = ask(book, ["bending_resistance", "bending_high_bonding"], inputs)
    assert {FAIL, OPEN} & {status for status, _ in got.values()}
