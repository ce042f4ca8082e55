"""Z-36.1-72: an envelope asks no less than its arrangements, and fails only where they do."""

from functools import cache

import pytest

from plate_adapter import ask, checked, differences, doubted
from plate_arranged import Member, System
from plate_systems import (
    SOFFIT,
    TOP,
    by_stations,
    envelope_columns,
    envelope_rows,
    loaded_member,
)
from plate_verdicts import FAIL, OPEN, PASS

END_SPAN = SOFFIT | {"b_eff": 1000}
CASES = {
    "end span": lambda: Member(END_SPAN, System((6000, 7000), (25, 25, 20))),
    "support": lambda: Member(
        TOP | {"x_start": 0.8, "x_end": 11.2}, System((6000,) * 2, (14, 9, 13))
    ),
    "uneven span": lambda: loaded_member(0, "slab", 3, "", ("span", 2), True),
    "cantilever": lambda: loaded_member(0, "beam", 2, "R", ("support", 3), True),
}
FORCES = ["M_Edv", "V_Ed", "eta_B", "F_LEd", "F_LG_d"]
CHECKS = ["bending_resistance", "end_anchorage", "sustained_anchorage", "tension_cover_left"]
CHECKS += ["tension_cover_right", "support_bond", "support_bond_left", "plate_end_past_zero"]


@cache
def case_of(name):
    return CASES[name]()


def enveloped(case, parts):
    return by_stations(case, envelope_columns(case.system, parts))


@pytest.mark.parametrize(("name", "parts"), list(zip(CASES, [2, 7, 3, 2], strict=True)))
def test_an_envelope_is_on_the_safe_side(book, name, parts):
    case = case_of(name)
    names = FORCES + CHECKS + ["e"] * (case.region != "span")
    got = {name: value for name, (value, _) in ask(book, names, enveloped(case, parts)).items()}
    assert [n for n in FORCES if got[n] < getattr(case, n) * (1 - 1e-6)] == []
    assert [n for n in CHECKS if got[n] == PASS and getattr(case, n) != PASS] == []
    assert case.region == "span" or got["e"] <= case.e + 0.01


@pytest.mark.parametrize(("name", "labelled"), [("end span", False), ("support", True)])
def test_rows_give_what_columns_give(book, name, labelled):
    case = case_of(name)
    names = FORCES + ([] if case.region == "span" else ["e", "sigma_L_d_1", "sigma_L_d_2"])
    rows = by_stations(case, envelope_rows(case.system, 3, labelled)) | {"envelope": True}
    assert ask(book, names, rows) == ask(book, names, enveloped(case, 3))


@pytest.mark.parametrize("parts", [1, 3])
def test_the_most_favourable_reading_fails_nothing_that_the_arrangements_pass(book, parts):
    case = case_of("end span")
    inputs = enveloped(case, parts) | {"envelope_bounds": False}
    assert not differences(ask(book, CHECKS, inputs), case)


def test_what_fails_only_by_the_bounds_is_open(book):
    case = Member(END_SPAN, System((6000,), (25, 20, 20)))
    inputs = enveloped(case, 1)
    inputs["stations"] = [row | {"M_Gd": "0 kNm"} for row in inputs["stations"]]
    result = checked(book, inputs, "anchorage")
    assert (case.end_anchorage, result["checks"]["end_anchorage"]["status"]) == (PASS, OPEN)
    assert doubted(result) == {"envelope_bounds"}


def test_what_no_arrangement_could_pass_fails(book):
    case = Member(END_SPAN, System((6000,), (50, 40, 20)))
    checks = checked(book, enveloped(case, 2), "bending")["checks"]
    assert case.strengthening_degree == checks["strengthening_degree"]["status"] == FAIL


def test_an_envelope_that_is_not_declared_is_a_contradiction(book):
    case = case_of("support")
    inputs = by_stations(case, envelope_rows(case.system, 4, labelled=True))
    assert ask(book, ["shear_fits"], inputs)["shear_fits"][0] == OPEN


def test_the_shear_of_an_envelope_must_fit_its_moments(book):
    inputs = enveloped(case_of("end span"), 7)
    assert ask(book, ["envelope_fits"], inputs)["envelope_fits"][0] == PASS
    for row in inputs["stations"]:
        row.update(V_Ed_max=row["V_Ed_max"] / 2, V_Ed_min=row["V_Ed_min"] / 2)
    assert ask(book, ["envelope_fits"], inputs)["envelope_fits"][0] == OPEN
