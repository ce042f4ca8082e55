"""The stations of Z-36.1-72 from spans and loads, against a finite element program."""

import random
from itertools import product

import numpy as np
import pytest

from speed.pynite_peer import PyniteBeam

BEAMS = 100
PERMANENT = {"Gsup": 1.35, "Ginf": 1.0}
LINES = {"G": "g_k", "Q": "q_k", "G_0": "g_0"}
POINTS = {"G": "G_k", "Q": "Q_k", "G_0": "G_0"}


def seeded_beam(seed):
    """Lengths are eighths of a metre, so that a load can stand exactly on a support or a tip."""
    dice = random.Random(seed)
    spans = [dice.randint(12, 72) / 8 for _ in range(1 + seed % 4)]
    left, right = (dice.choice([0, dice.randint(4, 24) / 8]) for _ in range(2))
    peer = PyniteBeam(spans, left, right)
    inputs = {"spans": spans, "cantilever_left": left, "cantilever_right": right}
    inputs |= {"point_loads": [], "line_loads": []}

    def place():
        anywhere = dice.randint(0, int(8 * peer.length)) / 8
        return dice.choice([anywhere, anywhere, dice.choice([0, peer.length, *peer.supports])])

    def sizes(names, suffix=""):
        return {name + suffix: dice.randint(10, 400) / 10 for name in names.values()}

    inputs |= sizes(LINES)
    for action, name in LINES.items():
        peer.add_line_load(action, inputs[name], 0, peer.length)
    for x in (place() for _ in range(dice.randint(0, 3))):
        inputs["point_loads"].append(load := {"x_load": x} | sizes(POINTS))
        for action, name in POINTS.items():
            peer.add_point_load(f"{action} point", load[name], x)
    for start, end in (sorted([place(), place()]) for _ in range(dice.randint(0, 2))):
        if start < end:
            load = {"x_load_start": start, "x_load_end": end} | sizes(LINES, "_part")
            inputs["line_loads"].append(load)
            for action, name in LINES.items():
                peer.add_line_load(action, load[f"{name}_part"], start, end)
    return inputs, peer, dice


def stations_of(book, inputs):
    """For each arrangement its fields, in kN and m."""
    result = book.evaluate("Z-36.1-72", "stations", inputs, "2012-03-15")
    step = result.frame.step("stations")
    fields, rules = dict(step.column.domain.fields), step.frame.edition.rules
    labels = fields.pop("arrangement")
    known = {n: field.data / rules[n].unit.size for n, field in fields.items() if not field.gaps}
    return {
        label: {name: values[labels.data == code] for name, values in known.items()}
        for code, label in enumerate(labels.domain.labels)
    }


def factors(peer, of_actions, loaded=None, kinds=("", " point")):
    return {
        (action + kind, part): factor
        for (action, factor), kind, part in product(of_actions.items(), kinds, peer.parts)
        if action != "Q" or f"Q{part}" in loaded
    }


@pytest.mark.parametrize("first", range(0, BEAMS, 25))
def test_forces_and_reactions_agree_with_pynite(book, first):
    for seed in range(first, first + 25):
        inputs, peer, dice = seeded_beam(seed)
        found = stations_of(book, inputs)
        label = dice.choice(list(found))
        variant, *loaded = label.split("+")
        design = {"G": PERMANENT[variant], "Q": 1.5}
        peer.solve(
            {
                "design": factors(peer, design, loaded),
                "uniform": factors(peer, design, loaded, kinds=[""]),
                "permanent": factors(peer, {"G": 1.35}),
                "bonding": factors(peer, {"G_0": 1}),
            }
        )
        x = found[label]["position"].tolist()
        places = [(at, at == before) for at, before in zip(x, [0, *x], strict=False)]
        expected = {
            "R_Ed": [peer.reaction("design", at) for at in x],
            "R_Ed_uniform": [peer.reaction("uniform", at) for at in x],
        }
        lines = {"design": "M_Ed V", "permanent": "M_Gd V_Gd", "bonding": "M_0 V_0"}
        for name, fields in lines.items():
            forces = np.transpose([peer.forces(name, *place) for place in places])
            expected |= zip(fields.split(), forces, strict=True)
        for name, values in expected.items():
            assert found[label][name] == pytest.approx(values, abs=1e-5), (seed, label, name)
        assert {0, peer.length, *peer.supports} <= set(x)
        assert len(peer.parts) > 4 or len(found) == 2 * 2 ** len(peer.parts)


def test_the_seeded_beams_have_loads_in_each_awkward_place():
    seen = []
    for inputs, peer, _ in map(seeded_beam, range(BEAMS)):
        for x in (load["x_load"] for load in inputs["point_loads"]):
            seen += ["on a support"] * (x in peer.supports)
            seen += ["left tip"] * (x == 0 < peer.supports[0])
            seen += ["right tip"] * (x == peer.length > peer.supports[-1])
        for load in inputs["line_loads"]:
            seen += ["across"] * any(
                load["x_load_start"] < x < load["x_load_end"] for x in peer.supports
            )
    assert min(map(seen.count, ("on a support", "left tip", "right tip", "across"))) >= 3
