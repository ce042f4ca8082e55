"""Times the statics beside PyNite: the import, and a beam of two spans under its arrangements."""

import subprocess
import sys
import time
from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

import nachweis
from nachweis.statics.beam import Beam, Load
from nachweis.statics.patterns import patterns
from speed.pynite_peer import PyniteBeam

SPANS, PERMANENT, VARIABLE = (6.0, 6.0), 14.8, 10.0
FACTORS = list(product((1.35, 1.0), patterns(len(SPANS))))
WHOLE = Load(0, sum(SPANS))
STATIONS = Beam(SPANS).stations([WHOLE])
ROUNDS, IMPORT_ROUNDS = 15, 5
_TIMED_IMPORT = (
    "import numpy, time; t = time.perf_counter(); import {}; print(time.perf_counter() - t)"
)


def by_pynite() -> Any:
    beam = PyniteBeam(SPANS)
    beam.add_line_load("G", PERMANENT, *WHOLE)
    beam.add_line_load("Q", VARIABLE, *WHOLE)
    combinations = {
        str(index): {("G", n): factor for n in beam.parts}
        | {("Q", n): 1.5 * is_on for n, is_on in zip(beam.parts, pattern, strict=True)}
        for index, (factor, pattern) in enumerate(FACTORS)
    }
    beam.solve(combinations)
    places = list(zip(*(part.tolist() for part in STATIONS), strict=True))
    found = [
        [(*beam.forces(name, x, is_right), beam.reaction(name, x)) for x, is_right in places]
        for name in combinations
    ]
    return np.moveaxis(np.array(found), 2, 0)


def by_statics() -> Any:
    beam = Beam(SPANS)
    sizes = [f * PERMANENT + 1.5 * VARIABLE * np.array(pattern) for f, pattern in FACTORS]
    return np.array(sizes) @ np.array(beam.forces(WHOLE, beam.stations([WHOLE])))


def _seconds(run: Callable[[], Any]) -> float:
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def _import_seconds(module: str) -> float:
    """In a new process that has NumPy already."""
    return float(subprocess.check_output([sys.executable, "-c", _TIMED_IMPORT.format(module)]))


def time_statics(_: nachweis.Rulebook) -> bool:
    """There is no target. The results must agree."""
    print(f"Two spans, {len(FACTORS)} arrangements: PyNite; nachweis; how many times as fast")
    np.testing.assert_allclose(by_statics(), by_pynite(), rtol=1e-6, atol=1e-5)
    imports = [
        (_import_seconds("Pynite"), _import_seconds("nachweis.statics.beam"))
        for _round in range(IMPORT_ROUNDS)
    ]
    solutions = [(_seconds(by_pynite), _seconds(by_statics)) for _round in range(ROUNDS)]
    for name, turns in {"import": imports, "forces and reactions": solutions}.items():
        theirs, ours = map(min, zip(*turns, strict=True))
        print(f"  {name:<28}{theirs * 1e3:9.2f} ms{ours * 1e3:9.2f} ms{theirs / ours:8.0f}")
    return True
