"""Z-36.1-72: no pass on inputs that contradict each other, go unread or slipped a unit."""

import pytest

from plate_adapter import TWO_SPANS, doubted
from plate_statics import single_span, two_spans
from support import ROOT, read_case

DATES = {"Z-36.1-71": {"valid_from": "2010-01-01", "valid_until": "2014-12-31"}}
CONTINUOUS, SITE = "continuous-beam", "site-record"


def stations(beam, step=500, decimals=3):
    """Of a beam in N and mm. Half of its load is permanent, and a third acts at bonding."""
    rows = []
    for x in sorted({*range(0, int(beam.length), step), *beam.kinks}):
        sides = [1] if x == 0 else [-1] if x == beam.length else [-1, 1] if x in beam.kinks else [1]
        M = beam.moment(x) / 1e6
        moments = {"M_Ed": round(M, 1), "M_Gd": round(M / 2, 1), "M_0": round(M / 3, 1)}
        position = f"{round(x / 1e3, decimals) * 1e3:.0f} mm"
        rows += [{"position": position, "V": beam.shear(x, s) / 1e3} | moments for s in sides]
    return rows


@pytest.fixture
def check(book):
    """Checks an example with some inputs changed; None takes one out."""

    def run(example, topic, justified=None, **inputs):
        path = TWO_SPANS if example == CONTINUOUS else ROOT / "examples" / f"plated-{example}.yaml"
        case = read_case(path, **inputs)
        case["confirmed"] = [*case["confirmed"], "single_arrangement"]
        case["inputs"] = {name: v for name, v in case["inputs"].items() if v is not None}
        case |= {"known_validity": DATES, "topics": [topic], "justified": justified or {}}
        return book.check(case).to_dict()

    return run


def status(result, name):
    return result["checks"][name]["status"]


# The beam's end anchorage takes 70 of 72.6 kN under 64 kN/m, so it fails under 72.
OVERLOADED = {"stations": stations(single_span(6000, 72))}

# example, topic, inputs, the check that fails, and the typed values that would let it pass
TYPED = [
    ("beam", "anchorage", OVERLOADED, "end_anchorage", {"F_LEd": 60}),
    ("beam", "anchorage", OVERLOADED, "end_anchorage", {"a_l": 100}),
    ("beam", "anchorage", {"x_start": 0.25}, "plate_end_gap", {"gap_support": 40}),
    ("slab", "shear", {"A_sl": 0.5}, "slab_concrete_shear", {"V_Ed": 20}),
    (
        "slab",
        "bending",
        {"stations": stations(single_span(4500, 27), 750)},  # 68.3 kNm against 2 * 32.95
        "strengthening_degree",
        {"M_Edv": 50},
    ),
    (CONTINUOUS, "anchorage", {"x_start": 3.3}, "plate_end_past_zero", {"e": 1.2}),
    (CONTINUOUS, "support", {"f_ctm_surf": 5}, "support_bond", {"W_c_o": 8000}),
    (CONTINUOUS, "support", {"f_ctm_surf": 5}, "support_bond", {"bar_stress_root": "square"}),
    (SITE, "bonding", {"T_work": 12, "humidity": 74}, "dew_point_margin", {"T_dew": 5}),
]


@pytest.mark.parametrize("row", TYPED, ids=lambda row: next(iter(row[4])))
def test_a_typed_value_does_not_beat_the_derived_one(check, row):
    example, topic, inputs, name, typed = row
    assert status(check(example, topic, **inputs), name) == "fail"
    result = check(example, topic, **inputs, **typed)
    assert (status(result, name), doubted(result)) == ("open", set(typed))


def test_a_justified_force_counts(check):
    result = check("beam", "anchorage", {"F_LEd": "measured"}, F_LEd=60, **OVERLOADED)
    assert status(result, "end_anchorage") == "pass"


def with_slip(field, factor):
    rows = stations(single_span(6000, 64))
    rows[2][field] *= factor
    return {"stations": rows}


UNDERLOADED = [row | {"M_Gd": 1.5 * row["M_Ed"]} for row in stations(single_span(6000, 20))]

CONTRADICTIONS = [
    ("beam", {"f_cm": 60}, "class_fits_strength"),
    ("beam", {"z_s": 520}, "lever_arm_fits"),
    ("beam", {"b_eff": 4000}, "flange_fits_span"),
    ("beam", {"n_L": 3}, "plates_fit"),
    ("beam", {"span": 9}, "span_fits"),
    ("beam", {"gamma_E": 1.5}, "mean_factor_fits"),
    ("beam", {"cover_found": 60}, "cover_fits_bars"),
    ("beam", {"x_end": 5.95}, "layout"),
    ("beam", with_slip("V", 2), "shear_fits"),
    ("beam", with_slip("M_Gd", 0.1), "permanent_line_fits"),
    ("beam", with_slip("M_0", 0.1), "bonding_line_fits"),
    ("beam", {"stations": UNDERLOADED}, "permanent_moment_fits"),
    ("beam", {"stations": None, "M_Edv": 80, "M_Ed0": 90}, "typed_bonding_moment_fits"),
    ("beam", OVERLOADED | {"M_Edv": 288, "x_start": None}, "typed_moment_fits"),
    ("slab", {"b_w": "10 m"}, "bars_fit_strip"),
    ("slab", {"bars": [{"n": 66.7, "d_s": 10, "d": 155}]}, "bars_fit_strip"),
    (CONTINUOUS, {"region": "cantilever", "cantilever_length": 5.9}, "cantilever_hogs"),
    ("slab", {"A_sl": 8}, "anchored_bars_fit"),
    ("slab", {"n_L": 1, "s_L": 400}, "plate_count_fits"),
    (CONTINUOUS, {"bond": "good"}, "bond_fits_position"),
    (CONTINUOUS, {"b_eff": 1500}, "flange_fits_member"),
    (CONTINUOUS, {"edge_left": 6.2, "edge_right": 6.6}, "support_fits"),
    (SITE, {"pull_off": [32, 34, 30, 33, 31]}, "pull_off_fits"),
]


@pytest.mark.parametrize("row", CONTRADICTIONS, ids=lambda row: row[2])
def test_a_contradiction_is_open_under_any_topic(check, row):
    example, inputs, name = row
    result = check(example, "survey" if example == SITE else "general", **inputs)
    assert (result["verdict"], doubted(result)) == ("open", {name})


WITHOUT_M_0 = [{k: v for k, v in row.items() if k != "M_0"} for row in OVERLOADED["stations"]]
SMALL_LOAD = {"stations": stations(two_spans(6000, 6000, 38, [(3000, 2000)]), 1000)}
TYPED_END = OVERLOADED | {"F_LEd": 60, "F_LG_d": 30, "M_Ed0": 90}

# Each fails by its stations, but lacks what it takes to derive the typed value.
UNDERIVED = [
    ("beam", "anchorage", TYPED_END | {"cot_theta": None}, "F_LEd"),
    ("beam", "anchorage", TYPED_END | {"stations": WITHOUT_M_0}, "F_LEd"),
    (
        "slab",
        "shear",
        {"A_sl": 0.5, "V_Ed": 20, "M_Edv": 40.5, "M_Ed0": 11, "x_end": None},
        "typed_shear_fits",
    ),
    (
        CONTINUOUS,
        "support",
        SMALL_LOAD | {"sigma_L_d_1": 100, "bond": None},
        "sigma_L_d_1",
    ),
    (CONTINUOUS, "support", SMALL_LOAD | {"A_Ed_uniform": 0}, "uniform_part_fits"),
]


@pytest.mark.parametrize("row", UNDERIVED, ids=lambda row: row[3])
def test_a_missing_input_does_not_silence_the_stations(check, row):
    example, topic, inputs, name = row
    result = check(example, topic, **inputs)
    assert (result["verdict"], doubted(result) - {"F_LG_d"}) == ("open", {name})


@pytest.mark.parametrize(
    ("topic", "name", "value"),
    [("plates", "c_nom", 2.5), ("shear", "F_anchor_Rd", 18000), ("bending", "f_yk", 4200)],
)
def test_a_bare_number_in_another_unit_is_open(check, topic, name, value):
    result = check("beam", topic, **{name: value})
    assert (result["verdict"], doubted(result)) == ("open", {name})


CURTAILED = [row | {"bar_share": 0.45} for row in stations(single_span(6000, 64))]
FEW_LINKS = [{"a_sw": 4, "alpha": 90, "f_ywk": 500}]  # 1.0 per mille against 0.16 * 3.2 / 500
WARM = {"T_work": 23, "T_air": 23, "T_curing": 23, "curing_in_doubt": False}

# example, topic, inputs, the check that they fail
UNREAD = [
    ("beam", "bending", {"stations": CURTAILED}, "strengthening_degree"),
    ("beam", "cover_line", {"stations": CURTAILED, "tension_line": "drawn"}, "tension_cover_left"),
    ("beam", "plates", {"x_splice": 3, "l_lap": 500}, "splice_force"),
    ("beam", "shear", {"l_lap_LB": 100}, "stirrup_lap_length"),
    ("beam", "shear", {"l_bond_LB": 300}, "bonded_over_web"),
    ("beam", "anchorage", {"pull_off": [2.0] * 5}, "design_within_pull_off"),
    ("beam", "anchorage", {"cube_strengths": [30, 32]}, "design_within_cubes"),
    ("slab", "bending", {"s_L": 950}, "spacing_in_bending"),
    ("slab", "bending", {"bar_surface": "plain"}, "thickness_in_bending"),
    ("beam", "cover_line", {"x_splice": 3, "l_lap": 500}, "splice_force_in_bending"),
    ("slab", "anchorage", {"cover_found": 5}, "design_within_cover"),
    (CONTINUOUS, "support", {"pull_off": [5.0] * 5}, "support_bond"),
    (CONTINUOUS, "shear", {"links": FEW_LINKS}, "least_shear_reinforcement"),
    (SITE, "survey", {"mortar_area": 0, "mortar_pull_off": [1.2]}, "mortar_confirmed"),
    (SITE, "site_tests", WARM | {"curing_pull_off": [9, 16, 16]}, "curing_test"),
]


@pytest.mark.parametrize("row", UNREAD, ids=lambda row: row[3])
def test_what_the_case_gives_is_read(check, row):
    example, topic, inputs, name = row
    assert status(check(example, topic, **inputs), name) == "fail"


BALCONY = {"region": "cantilever", "span": 4, "cantilever_length": 2, "s_L": 400}
BALCONY |= {"edge_left": 3.9, "edge_right": 4.1, "x_start": 0, "x_end": 5.1}


def test_the_bars_of_a_cantilever_are_verified_past_the_plates(check):
    rows = stations(single_span(4000, 16, overhang=2000), 250)
    assert check("slab", "cover_line", stations=rows, **BALCONY)["verdict"] == "pass"
    # At 5.25 m the shifted moment is 16 * 0.9**2 / 2 = 6.5 kNm; a tenth of the bars holds 3.5.
    rows = [row | {"bar_share": 0.1 if int(row["position"][:-3]) > 5200 else 1} for row in rows]
    assert status(check("slab", "cover_line", stations=rows, **BALCONY), "tension_cover") == "fail"


def test_plates_over_a_whole_short_back_span_need_no_overlap(check):
    rows = stations(single_span(2000, 16, overhang=2000), 250)  # hogging throughout
    short = BALCONY | {"span": 2, "edge_left": 1.9, "edge_right": 2.1, "x_end": 3.9}
    result = check("slab", "cover_line", stations=rows, **short)
    assert result["verdict"] == "pass"
    result = check("slab", "cover_line", stations=rows, **short | {"x_start": 0.3})
    assert status(result, "plate_end_past_zero") == "fail"


def test_only_a_monolithic_joint_lets_the_edge_count(check):
    heavier = {"stations": stations(two_spans(6000, 6000, 41), 1000), "A_Ed": None}
    heavier |= {"A_Ed_uniform": None}
    assert status(check(CONTINUOUS, "support", **heavier), "support_bond") == "fail"
    assert check(CONTINUOUS, "support", monolithic=True, **heavier)["verdict"] == "pass"


def test_a_direct_support_relieves_a_slab(check):
    # V_Rd_ct = 0.2 * (100 * 95/155000 * 20)**(1/3) * 155 = 33.2 kN.
    # V is 34.6 kN at the edge, and 32.1 at d.
    assert status(check("slab", "shear", A_sl=0.95), "slab_concrete_shear") == "fail"
    assert check("slab", "shear", A_sl=0.95, direct_support=True)["verdict"] == "pass"


SOUND = {
    "plates that end on the end supports": (CONTINUOUS, "cover_line", {"x_start": 0, "x_end": 12}),
    "a waiver without A_sl": (CONTINUOUS, "shear", {"A_sl": None, "stirrups_as_minimum": None}),
    "a slab that needs no plates": ("slab", "shear", {"stations": stations(single_span(4500, 9))}),
    "bending without the details of the plates": (
        "slab",
        "bending",
        dict.fromkeys(["span", "bar_surface", "bond", "spliced"]),
    ),
    "a typed moment that covers unplaced stations": (
        "slab",
        "bending",
        {"M_Edv": 40.5, "M_Ed0": 11.4, "x_start": None},
    ),
    "noise as axial force": ("slab", "general", {"N_Ed": -2e-12}),
    "a further good test on the mortar": (SITE, "survey", {"mortar_pull_off": [3.2, 3.9]}),
    "three tests on much mortar": (SITE, "survey", {"mortar_area": 7, "mortar_pull_off": [3] * 3}),
    "stations from right to left": (
        "beam",
        "bending",
        {"stations": stations(single_span(6000, 64))[::-1]},
    ),
    "close stations at rounded positions": (
        "slab",
        "bending",
        {"stations": stations(single_span(4500, 16), 45, decimals=2)},
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_member_passes(check, name):
    example, topic, inputs = SOUND[name]
    assert check(example, topic, **inputs)["verdict"] == "pass"


def test_a_drawn_cover_line_is_confirmed_only_by_its_name(book):
    case = read_case(ROOT / "examples" / "plated-slab.yaml", tension_line="drawn")
    for confirmed, expected in (("cover_line", "open"), ("cover_line_drawn", "pass")):
        result = book.check(case | {"topics": ["cover_line"], "confirmed": [confirmed]}).to_dict()
        assert status(result, "cover_line_drawn") == expected
