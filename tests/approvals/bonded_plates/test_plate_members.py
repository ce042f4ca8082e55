"""Z-36.1-72: whole members, from the stations to the checks, against the transcription."""

from functools import cache

import pytest

from plate_adapter import DAY, DOCUMENT, ask, ask_many, differences
from plate_bending import Bending
from plate_bond import Anchorage, CrackElement
from plate_cases import member_cases
from plate_detailing import Detailing
from plate_line import Line
from plate_shear import Shear, Stirrups
from plate_verdicts import FAIL, NA, OPEN, PASS, checks_of

# seed, member, region, point loads, curtailed bars
MEMBERS = [
    (0, "slab", "span", False, True),
    (7, "beam", "span", True, True),
    (0, "t_beam", "span", True, False),
    (0, "slab", "inner_support", True, False),
    (0, "beam", "inner_support", False, False),
    (0, "t_beam", "inner_support", True, True),
    (0, "slab", "cantilever", True, True),
    (0, "beam", "cantilever", True, False),
    (0, "t_beam", "cantilever", False, True),
]
WAYS = 4  # to plate each member; one run of `evaluate_many` costs little more than one case

CHECKS = checks_of(Detailing, Bending, Line, Anchorage, CrackElement, Shear, Stirrups)
COVER = ["bending_resistance", "tension_cover", "tension_cover_left", "tension_cover_right"]
COVER += ["local_zone_left", "local_zone_right"]
VALUES = ["M_Edv", "M_Ed0", "V_Ed", "a_1", "a_l", "M_Rd0", "M_RdV", "eta_B", "beta", "eps_Lk_lim"]
VALUES += ["x_E_left", "x_E_right", "F_L_E_left", "F_L_E_right", "F_LEd", "F_LG_d", "l_t_required"]
VALUES += ["F_L_max", "F_L_splice"]
TOP_VALUES = ["e", "a_r_max", "sigma_L_d_1", "sigma_L_d_2", "sigma_L_Rd_2"]


def label(member):
    _, kind, region, point_loads, curtailed = member
    return "-".join(
        [kind, region, "points" if point_loads else "uniform"] + ["curtailed"] * curtailed
    )


@cache
def cases(member):
    return member_cases(*member, WAYS)


@cache
def answers(book, member):
    _, kind, region, *_ = member
    names = VALUES + CHECKS + (["gap_support"] if region == "span" else TOP_VALUES)
    names += ["x", "v_Rd_slab"] if kind == "slab" else ["V_Eds", "strut_use", "stirrup_need"]
    return ask_many(book, names, [case.inputs for case in cases(member)])


def left_out(case):
    names = set() if case.spliced else {"F_L_splice"}
    if case.region != "span" and case.e < 0:
        names.add("e")  # of a plate that ends too early, only the failed check matters
    return names


@pytest.mark.parametrize("member", MEMBERS, ids=label)
def test_engine_agrees(book, member):
    for case, got in zip(cases(member), answers(book, member), strict=True):
        assert not differences(got, case, names=set(got) - left_out(case)), case.inputs


@pytest.mark.parametrize("member", MEMBERS, ids=label)
def test_checks_at_single_places_decide_the_whole_cover_line(book, member):
    got = [all(row[name][0] in (PASS, NA) for name in COVER) for row in answers(book, member)]
    assert got == [case.covered_throughout for case in cases(member)]


@pytest.mark.parametrize("member", MEMBERS, ids=label)
def test_stations_do_not_understate_the_permanent_force(book, member):
    for case, got in zip(cases(member), answers(book, member), strict=True):

        def exact(x, case=case):
            return case.sense * case.loads.permanent.moment(x)

        forces = [case.plate_force(x, exact) for x in (case.x_E_left, case.x_E_right)]
        assert got["F_LG_d"][0] >= max(forces) - 0.01


@pytest.mark.parametrize("member", [m for m in MEMBERS if m[2] != "span" and not m[3]], ids=label)
def test_moment_at_bonding_under_top_plates_is_exact_for_uniform_loads(book, member):
    case = cases(member)[0]
    places = case.grid(21)
    rows = ask_many(book, ["M_0_here"], [case.inputs | {"x_here": x / 1e3} for x in places])
    exact = [max(-case.loads.bonding.moment(x), 0) for x in places]
    assert [row["M_0_here"][0] for row in rows] == pytest.approx(exact, abs=1)


@pytest.mark.parametrize("member", MEMBERS, ids=label)
def test_sound_stations_contradict_nothing(book, member):
    names = ["layout", "signs_fit", "shear_fits", "bonding_moment_fits"]
    names += ["permanent_line_fits", "bonding_line_fits"]
    names += ["span_fits"] if member[2] == "span" else ["support_fits", "support_fits_span"]
    names += ["cantilever_fits"] if member[2] == "cantilever" else []
    for row in ask_many(book, names, [case.inputs for case in cases(member)]):
        assert row == dict.fromkeys(names, (PASS, None))


def all_cases():
    return [case for member in MEMBERS for case in cases(member)]


def failures(case):
    return {name for name in CHECKS if getattr(case, name) == FAIL}


def is_consistent(book, case):
    """The dice do not keep these relations, and a contradiction would leave the checks open."""
    names = ["plates_fit", "anchored_bars_fit", "lever_arm_fits", "leg_fits", "mean_factor_fits"]
    names += ["flange_fits_span", "local_length_fits"]
    return all(status in (PASS, NA) for status, _ in ask(book, names, case.inputs).values())


def test_check_of_a_whole_case_fails_the_same_checks(book):
    spans = [case for case in all_cases() if case.region == "span" and is_consistent(book, case)]
    case = max(spans, key=lambda case: len(failures(case)))
    file = {"document": DOCUMENT, "date": DAY, "topics": ["design"], "inputs": case.inputs}
    moduli = {"E_s", "E_Lk", "E_LBk", "E_cm"} & case.inputs.keys()
    file["justified"] = dict.fromkeys(moduli, "measured")
    checks = book.check(file).to_dict()["checks"]
    expected = {name: getattr(case, name) for name in CHECKS}
    # This one fails only by the bounds of M_Gd and M_0 between the stations.
    assert (case.is_exact, case.sustained_anchorage) == (False, FAIL)
    assert {name: checks[name]["status"] for name in CHECKS} == expected | {
        "sustained_anchorage": OPEN
    }


MAIN_CHECKS = [
    *checks_of(Line, Anchorage),
    *("bending_resistance", "strengthening_degree", "support_bond", "support_bond_left"),
    *("slab_concrete_shear", "slab_plate_shear", "stirrup_share"),
]


@pytest.mark.parametrize("name", MAIN_CHECKS)
def test_cases_pass_and_fail_each_main_check(name):
    assert {PASS, FAIL} <= {getattr(case, name) for case in all_cases()}


def on_top(c):
    return c.region != "span"


# The first function picks the cases for which the second is a question.
BRANCHES = {
    "shift of a slab by the standard": (lambda c: c.member == "slab", lambda c: c.a_l > c.a_1),
    "shift of a beam by the standard": (lambda c: c.member != "slab", lambda c: c.a_l > c.a_1),
    "l_t_max governs": (bool, lambda c: c.l_t > c.l_t_max),
    "enclosed anchorage": (lambda c: c.has_stirrups, lambda c: c.gamma_anchorage == 1.25),
    "left point E governs": (lambda c: c.F_LEd, lambda c: c.F_LEd == c.F_L_E_left),
    "point E is free of force": (on_top, lambda c: c.F_L_E_left == 0),
    "no length suffices": (bool, lambda c: c.l_t_required is None),
    "summit between stations": (lambda c: not on_top(c), lambda c: c.x_M_max not in c.places),
    "end span of a continuous beam": (
        lambda c: not on_top(c),
        lambda c: c.loads.design.length > c.span + 1,
    ),
    "curtailed bars raise eta_B": (
        lambda c: c.bar_steps,
        lambda c: c.eta_B > c.M_Edv / c.M_Rd0 * 1.01,
    ),
    "point loads shorten the element": (on_top, lambda c: c.A_Ed_uniform < 0.99 * c.A_Ed),
    "crack 2 beyond yield": (on_top, lambda c: c.support_yield == FAIL),
    "crack 1 is free of stress": (on_top, lambda c: c.sigma_L_d_1 == 0),
    "covered throughout": (bool, lambda c: c.covered_throughout),
}


@pytest.mark.parametrize("branch", BRANCHES)
def test_cases_fall_on_both_sides_of_each_branch(branch):
    among, taken = BRANCHES[branch]
    assert {bool(taken(case)) for case in all_cases() if among(case)} == {True, False}
