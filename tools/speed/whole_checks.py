"""Times the full check of two examples, and the command `batch` on long files."""

import os
import subprocess
import sys
import tempfile
import time
import timeit
from functools import partial
from pathlib import Path

import numpy as np
import yaml

import nachweis
from speed.against_release import RELEASE, ROOT, release
from speed.dowels import seeded_cases
from speed.worker import EXAMPLES, peak_memory

ROWS = 100_000
VARIED = {
    "dowel-beam": {"e_x": (200, 250), "t_w": (10, 20), "M_pl_Rd": (600, 1000)},
    "girder-slab-ec2": {"V_Ed": (60, 180), "s_girder": (300, 700)},
}
MEMORY_TARGET, GROWTH_TARGET = 1e9, 12


def time_examples(book: nachweis.Rulebook) -> bool:
    print(f"Full check: one case; {ROWS} rows; how many times faster a row is")
    random = np.random.default_rng(1)
    for name, spans in VARIED.items():
        case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))
        single = min(timeit.repeat(partial(book.check, case), number=1, repeat=7))
        columns = {key: random.uniform(*span, ROWS) for key, span in spans.items()}
        start = time.perf_counter()
        passed = np.mean(book.check_many(case, columns).verdict == "pass")
        many = time.perf_counter() - start
        figures = f"{single * 1000:8.1f} ms{many:9.2f} s{single * ROWS / many:8.0f}"
        print(f"  {name:<20}{figures}   ({passed:.0%} pass)", flush=True)
    return True


def time_tables(_: nachweis.Rulebook) -> bool:
    print("batch, from CSV to CSV, with the full check of dowel-beam")
    with tempfile.TemporaryDirectory() as folder, release() as released:
        table = Path(folder) / "cases.csv"
        _write_table(table, ROWS)
        short, _peak = _time_batch(table, ROOT, f"{ROWS} rows")
        _write_table(table, 10 * ROWS)
        contenders = {f"{10 * ROWS} rows": ROOT, f"the same at {RELEASE}": released}
        turns = [[_time_batch(table, c, name) for name, c in contenders.items()] for _n in range(2)]
    (long, peak), (then, _peak) = map(min, zip(*turns, strict=True))
    print(f"  ten times the rows take {long / short:.1f} times as long")
    print(f"  {then / long:.2f} times as fast as {RELEASE}")
    return bool(long / short < GROWTH_TARGET and peak < MEMORY_TARGET and long <= then)


def _write_table(table: Path, rows: int) -> None:
    cases = seeded_cases(rows)
    recess = np.where(cases["shape"] == "CL", 0.4, 0.27) * cases["e_x"]
    cases["h_c"] = (cases["c_D_o"] + recess + cases["c_D_u"]).round(1)  # or the rows contradict
    with table.open("w", encoding="cp1252") as file:
        file.write(";".join(["id", *cases]) + "\n")
        for number, row in enumerate(zip(*cases.values(), strict=True)):
            file.write(";".join([f"Träger {number}", *map(str, row)]).replace(".", ",") + "\n")


def _time_batch(table: Path, checkout: Path, title: str) -> tuple[float, float]:
    case, results = checkout / "examples" / "dowel-beam.yaml", table.with_name("results.csv")
    options = ["--case", case, "--value", "P_Rd", "--out", results]
    environment = os.environ | {"PYTHONPATH": str(checkout / "engine")}
    command = [sys.executable, "-m", "nachweis", "batch", str(table), *map(str, options)]
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, env=environment) as process:
        while process.poll() is None:
            peak = max(peak, peak_memory(process.pid))
            time.sleep(0.02)
    seconds = time.perf_counter() - start
    if process.returncode not in (0, 1, 3):
        raise SystemExit(f"batch ended with status {process.returncode}.")
    memory = f"{peak / 1e6:6.0f} MB" if peak else "  memory is measured on Linux only"
    print(f"  {title:<28}{seconds:8.1f} s{memory}", flush=True)
    return seconds, peak
