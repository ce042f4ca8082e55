"""Times nachweis beside hand-written NumPy, two other rules engines, PyNite and its release.

    python tools/run.py tools/benchmark_speed.py [PART...]

The parts are numbers, columns, single, examples, release, statics, loads, stations and tables.
Without a name all run. It exits 1 if a target is missed.
"""

import platform
import sys
import time
from collections.abc import Callable, Mapping
from importlib.metadata import version
from typing import Any

import numpy as np

import nachweis
from speed.against_release import time_against_release, time_from_loads, time_stations
from speed.beams import time_statics
from speed.dowels import FIXED, by_numpy, numbers_by_numpy, seeded_cases, seeded_numbers
from speed.openfisca_peer import openfisca_function
from speed.whole_checks import time_examples, time_tables
from speed.zen_peer import zen_function

DOCUMENT, DAY = "Z-26.4-56", "2020-06-01"
ROWS, SINGLE_CASES, ROUNDS = 1_000_000, 200, 15


def side_by_side(contenders: Mapping[str, Callable[[], Any]], count: int) -> dict[str, float]:
    """They take turns, so that a busy machine slows all alike. Returns the best time of a case."""
    expected = next(iter(contenders.values()))()
    for name, run in contenders.items():
        np.testing.assert_allclose(run(), expected, rtol=1e-5 if name == "openfisca-core" else 1e-9)
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(ROUNDS):
        for name, run in contenders.items():
            start = time.perf_counter()
            run()
            times[name].append((time.perf_counter() - start) / count)
    bests = {name: min(seconds) for name, seconds in times.items()}
    first = next(iter(bests.values()))
    for name, best in bests.items():
        print(f"  {name:<28}{best * 1e6:10.3f} us a case{best / first:8.2f}")
    return bests


def _ours(book: nachweis.Rulebook, inputs: dict[str, Any]) -> dict[str, Callable[[], Any]]:
    def run(with_verdict: bool) -> Any:
        many = book.evaluate_many(DOCUMENT, "P_Rd", inputs | FIXED, DAY)
        return (with_verdict and many.verdict, many.values["P_Rd"])[1]

    return {"nachweis": lambda: run(False), "nachweis, with the scope": lambda: run(True)}


def time_numbers(book: nachweis.Rulebook) -> bool:
    print(f"P_Rd, {ROWS} rows of numbers")
    cases = seeded_numbers(ROWS)
    ours = _ours(book, cases | {"shape": "CL", "concrete": "C30/37"})
    contenders = {"NumPy": lambda: numbers_by_numpy(cases)} | ours
    found = side_by_side(contenders, ROWS)
    np.ones(3 * ROWS)  # once this is freed, glibc keeps NumPy's temporaries between rounds
    print("The same, in a process that reuses its memory")
    side_by_side(contenders, ROWS)
    with_verdict = found["nachweis, with the scope"]
    return found["nachweis"] <= 1.5 * found["NumPy"] and with_verdict <= 2 * found["nachweis"]


def time_columns(book: nachweis.Rulebook) -> bool:
    print(f"P_Rd, {ROWS} rows of numbers and text")
    cases, openfisca = seeded_cases(ROWS), openfisca_function()
    contenders: dict[str, Callable[[], Any]] = {"NumPy": lambda: by_numpy(cases)}
    contenders |= _ours(book, cases) | {"openfisca-core": lambda: openfisca(cases)}
    found = side_by_side(contenders, ROWS)
    return found["nachweis"] <= min(1.5 * found["NumPy"], found["openfisca-core"])


def time_single(book: nachweis.Rulebook) -> bool:
    print(f"P_Rd, {SINGLE_CASES} cases one at a time")
    table = seeded_cases(SINGLE_CASES)
    columns = [{name: c[i : i + 1] for name, c in table.items()} for i in range(SINGLE_CASES)]
    plain = [{name: c.item() for name, c in case.items()} for case in columns]
    whole = [case | FIXED for case in plain]
    zen, openfisca = zen_function(), openfisca_function()

    def ours(case: dict[str, Any], with_verdict: bool) -> Any:
        result = book.evaluate(DOCUMENT, "P_Rd", case, DAY)
        return (with_verdict and result.verdict, result.value("P_Rd"))[1]

    contenders = {
        "nachweis": lambda: [ours(case, False) for case in whole],
        "nachweis, with the scope": lambda: [ours(case, True) for case in whole],
        "zen-engine": lambda: [zen(case) for case in plain],
        "openfisca-core": lambda: [openfisca(case)[0] for case in columns],
    }
    found = side_by_side(contenders, SINGLE_CASES)
    return found["nachweis"] <= 0.7 * min(found["zen-engine"], found["openfisca-core"])


def main(names: list[str]) -> int:
    parts = {
        "numbers": time_numbers,
        "columns": time_columns,
        "single": time_single,
        "examples": time_examples,
        "release": time_against_release,
        "statics": time_statics,
        "loads": time_from_loads,
        "stations": time_stations,
        "tables": time_tables,
    }
    if not parts.keys() >= set(names):
        print(__doc__, file=sys.stderr)
        return 2
    peers = ("numpy", "zen-engine", "openfisca-core", "PyNiteFEA")
    libraries = (f"{name} {version(name)}" for name in peers)
    print(f"Python {platform.python_version()}, {platform.machine()}, {', '.join(libraries)}")
    book = nachweis.load()
    missed = [name for name, part in parts.items() if name in (names or parts) and not part(book)]
    print(f"Targets missed: {', '.join(missed) or 'none'}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
