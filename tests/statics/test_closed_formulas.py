"""The statics against the formulas of the handbooks, and their limits."""

import random
from itertools import product

import numpy as np
import pytest

from nachweis.statics.beam import Beam, Load
from nachweis.statics.patterns import patterns

L = 6.0
LOADED = {"spans": [6, 6], "g_k": 10, "q_k": 4, "g_0": 8}


def forces_at(beam, load, x):
    """Moment, shear and reaction of the whole load, just left of x."""
    stations = beam.stations([load, Load(x, x)])
    return np.sum(beam.forces(load, stations), axis=1)[:, list(stations.position).index(x)]


@pytest.mark.parametrize(
    ("beam", "load", "x", "expected"),
    [
        (Beam([L]), Load(0, L), L / 2, (L**2 / 8, 0, 0)),
        (Beam([L]), Load(2, 2), 2, (2 * 4 / L, 4 / L, 0)),
        (Beam([L]), Load(0, L / 2), L, (0, -L / 8, L / 8)),
        (Beam([L, L]), Load(0, 2 * L), L, (-(L**2) / 8, -5 * L / 8, 10 * L / 8)),
        (Beam([L, L]), Load(0, L), L, (-(L**2) / 16, -9 * L / 16, 5 * L / 8)),
        (Beam([L, L]), Load(L / 2, L / 2), L, (-3 * L / 32, -19 / 32, 11 / 16)),
        (Beam([L, L]), Load(L, L), L, (0, 0, 1)),
        (Beam([4, L]), Load(0, 10), 4, (-(4**3 + L**3) / 80, -2 - 3.5 / 4, 5 + 3.5 / 4 + 3.5 / L)),
        (Beam([L, L, L]), Load(0, 3 * L), L, (-0.1 * L**2, -0.6 * L, 1.1 * L)),
        (Beam([L], left=2), Load(0, 0), 2, (-2, -1, 1 + 2 / L)),
        (Beam([L], right=2), Load(L, L + 2), L, (-2, -2 / L, 2 + 2 / L)),
        (Beam([L, L], right=2), Load(14, 14), L, (2 / 4, 0.5 / L, -3 / L)),
    ],
)
def test_a_unit_load_gives_the_forces_of_the_handbook(beam, load, x, expected):
    assert forces_at(beam, load, x) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("parts", range(5, 9))
def test_the_patterns_give_the_same_extremes_as_all_arrangements(parts):
    dice, every = random.Random(parts), np.array(list(product((0, 1), repeat=parts)))
    some = np.array(patterns(parts), float)
    assert len(some) < len(every)
    for left, right in list(product((0, 1.5), repeat=2)) * 5:
        count = parts - bool(left) - bool(right)
        beam = Beam([dice.uniform(1, 12) for _ in range(count)], left, right)
        places = np.linspace(0, beam.length, 150).tolist()
        loads = [Load(0, beam.length), *(Load(x, x) for x in dice.sample(places[:-1], 3))]
        stations = beam.stations([*loads, *(Load(x, x) for x in places[:-1])])
        lines = sum(dice.uniform(1, 30) * np.array(beam.forces(one, stations)) for one in loads)
        for extreme in (np.min, np.max):
            expected = extreme(every @ lines, axis=1)
            np.testing.assert_allclose(extreme(some @ lines, axis=1), expected, atol=1e-9)


def stations(book, **inputs):
    result = book.evaluate("Z-36.1-72", "stations", LOADED | inputs, "2012-03-15")
    return result.to_dict(trace=False)["values"]["stations"]


def test_each_arrangement_of_two_spans_has_its_moment_at_the_support(book):
    found = {s["arrangement"]: s["M_Ed"] for s in stations(book)["value"] if s["position"] == 6}
    live = {"+Q1+Q2": 1 / 8, "+Q1": 1 / 16, "+Q2": 1 / 16, "": 0}
    expected = {
        variant + parts: -(factor * 10 / 8 + 1.5 * 4 * share) * 6**2
        for (variant, factor), (parts, share) in product(
            {"Gsup": 1.35, "Ginf": 1}.items(), live.items()
        )
    }
    assert found == pytest.approx(expected)


def test_loads_at_the_typed_end_stand_on_a_beam_whose_lengths_do_not_add_up_exactly(book):
    geometry = {"spans": [4.1, 4.07, 8.03], "cantilever_right": 1.001}
    found = stations(book, point_loads=[{"x_load": 17.201, "Q_k": 10}], **geometry)["value"]
    tips = [s["V"] for s in found if s["position"] == 17.201]
    assert (min(tips), max(tips)) == pytest.approx((0, 15))


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"point_loads": [{"x_load": 12.1, "Q_k": 5}]}, "off the beam"),
        ({"line_loads": [{"x_load_start": 3, "x_load_end": 3, "q_k_part": 5}]}, "after its start"),
        ({"line_loads": [{"x_load_start": 4, "x_load_end": 3, "q_k_part": 5}]}, "after its start"),
        ({"spans": [5] * 30}, "limit of 20000"),
        ({"spans": [5] * 2000}, "limit of 20000"),
    ],
)
def test_a_beam_that_cannot_be_solved_has_no_stations(book, inputs, reason):
    found = stations(book, **inputs)
    assert found["status"] == "undefined"
    assert reason in found["reason"]
