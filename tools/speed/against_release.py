"""Times full checks beside the release of format 1, and measures what many stations take."""

import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import nachweis

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "4ec243a"
PLATES = {"t_L": (5, 6), "b_L": (100, 120)}  # they enter every root search
TOO_WIDE = PLATES | {"b_L": (110, 130)}  # half of them do not fit the beam
_BULK = {"example": "plated-beam", "rows": 20_000}
# Each job with its rounds, and how many times as fast it must be.
JOBS: dict[str, tuple[dict[str, Any], int, float]] = {
    "plated-beam": ({"example": "plated-beam"}, 9, 4),
    "plated-beam, 20,000 rows": (_BULK | {"vary": PLATES}, 2, 3),
    "  half of them contradictory": (_BULK | {"vary": TOO_WIDE}, 2, 2),
    "bond-cfrp-slab": ({"example": "bond-cfrp-slab"}, 9, 3),
}
FROM_LOADS = "plated-continuous-beam"
MEMORY_TARGET = 300e6

Worker = Callable[[dict[str, Any]], list[float]]


@contextmanager
def _worker(checkout: Path) -> Iterator[Worker]:
    command = [sys.executable, str(Path(__file__).with_name("worker.py"))]
    environment = os.environ | {"PYTHONPATH": str(checkout / "engine")}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, env=environment) as process:

        def run(job: dict[str, Any]) -> list[float]:
            assert process.stdin and process.stdout
            print(json.dumps(job), file=process.stdin, flush=True)
            return list(json.loads(process.stdout.readline()))

        yield run


@contextmanager
def release() -> Iterator[Path]:
    archive = subprocess.check_output(["git", "archive", "--format=zip", RELEASE], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
        yield Path(folder)


def time_against_release(_: nachweis.Rulebook) -> bool:
    print(f"Full check: commit {RELEASE}; now; how many times as fast")
    met = True
    with release() as folder, _worker(folder) as released, _worker(ROOT) as current:
        for name, (job, rounds, target) in JOBS.items():
            turns = [(released(job)[0], current(job)[0]) for _round in range(rounds)]
            met &= _speed_up(name, turns) >= target
    return met


def time_from_loads(_: nachweis.Rulebook) -> bool:
    print(f"plated-beam of commit {RELEASE}; two spans from loads, now; how many times as fast")
    with release() as folder, _worker(folder) as released, _worker(ROOT) as current:
        typed = {"example": "plated-beam", "folder": str(folder / "examples")}
        turns = [(released(typed)[0], current({"example": FROM_LOADS})[0]) for _round in range(9)]
    return _speed_up(FROM_LOADS, turns) >= 1


def _speed_up(name: str, turns: list[tuple[float, float]]) -> float:
    then, now = map(min, zip(*turns, strict=True))
    print(f"  {name:<28}{then:8.3f} s{now:8.3f} s{then / now:8.1f}", flush=True)
    return float(then / now)


def time_stations(_: nachweis.Rulebook) -> bool:
    print("plated-beam with more stations, in a process of its own each")
    jobs: list[dict[str, Any]] = [{"stations": count} for count in (500, 1000, 2000)]
    peaks = []
    for job in [*jobs, {"stations": 500, "vary": PLATES, "rows": 600}]:
        with _worker(ROOT) as current:
            seconds, peaks_now = zip(
                *(current({"example": "plated-beam"} | job) for _n in range(3)), strict=True
            )
        peaks.append(max(peaks_now))
        size = f"{job['stations']} stations, rows: {job.get('rows', 1)}"
        print(f"  {size:<28}{min(seconds):8.2f} s{peaks[-1] / 1e6:6.0f} MB", flush=True)
    return bool(max(peaks[: len(jobs)]) <= MEMORY_TARGET)
