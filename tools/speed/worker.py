"""Runs one job after the other with whichever nachweis is on the path, and prints its seconds."""

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import yaml

import nachweis

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def stations(count: int) -> list[dict[str, float]]:
    """Those of the plated beam, closer together."""
    return [
        {"position": x, "M_Ed": 32 * x * (6 - x), "V": 64 * (3 - x)}
        | {"M_Gd": 17 * x * (6 - x), "M_0": 10 * x * (6 - x)}
        for x in np.linspace(0, 6, count).tolist()
    ]


def peak_memory(process: int | str = "self") -> float:
    """In bytes; 0 where it is not known. A child's resource usage would include its parent's."""
    try:
        status = Path(f"/proc/{process}/status").read_text("utf-8")
        return 1024 * float(status.split("VmHWM:")[1].split()[0])
    except (OSError, IndexError):
        return 0


def _seconds(book: nachweis.Rulebook, job: dict[str, Any]) -> float:
    folder = Path(job.get("folder", EXAMPLES))
    case = yaml.safe_load((folder / f"{job['example']}.yaml").read_text("utf-8"))
    if "stations" in job:
        case["inputs"]["stations"] = stations(job["stations"])
    random = np.random.default_rng(1)
    columns = {
        name: random.uniform(a, b, job["rows"]) for name, (a, b) in job.get("vary", {}).items()
    }
    start = time.perf_counter()
    _ = (book.check_many(case, columns) if columns else book.check(case)).verdict
    return time.perf_counter() - start


if __name__ == "__main__":
    rulebook = nachweis.load()
    for line in sys.stdin:
        print(json.dumps([_seconds(rulebook, json.loads(line)), peak_memory()]), flush=True)
