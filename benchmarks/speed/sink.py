#!/usr/bin/env python3
"""Times Graetz and a three-dimensional FEniCSx solve on one heat sink, as whole processes, interleaved, and prints the medians as Markdown.

The peer is Debian's python3-dolfinx, with libopenblas0-pthread. The first round only warms caches, the peer's compiled forms among them.
"""
import argparse
import json
import math
import statistics
import subprocess
import time
from pathlib import Path

from process import timed

HERE = Path(__file__).resolve().parent
CASE = {"channel.shape": "rectangle", "channel.aspect": 2, "channel.upstream": 0, "channel.heated": 75, "channel.downstream": 0,
        "channel.ends": "danckwerts", "flow.pe": 2800, "substrate.base": 1.5, "substrate.fin": 1.5, "substrate.conductivity": 247,
        "output.stations": [3.0, 27.75, 67.5]}
LAUNCHER = str(HERE.parents[1] / "scripts/graetz")
GRAETZ = [LAUNCHER, "solve", "--json", *(f"--set={key}={json.dumps(value)}" for key, value in CASE.items())]
PEER = ["/usr/bin/python3", str(HERE / "sink_dolfinx.py"), "--power", "2.5", "--growth", "2"]
CONTENDERS = {
    "FEniCSx + MUMPS, tuned for 2e-4": PEER + "--degree 3 --cells 16 4 4 3 1".split(),
    "Graetz, default": GRAETZ,
    "FEniCSx + MUMPS, tuned for 3e-5": PEER + "--degree 4 --cells 14 4 4 3 1".split(),
    "Graetz, `--tol 3e-5`": GRAETZ + ["--tol", "3e-5"],
}


def measure(command: list[str]) -> list[float]:
    """Seconds, those after the peer's start-up, peak MiB and then Nu at each station, of one process."""
    run = timed(command)
    result = json.loads(run.output)
    return [run.seconds, result.get("seconds_of_work", math.nan), run.mebibytes, *(station["nu"] for station in result["stations"])]


def seconds_in_batch(count: int = 12) -> float:
    """The median of the later solves of one process. Each has another Pe, so that none reuses the factors of the last."""
    times = []
    with subprocess.Popen([LAUNCHER, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:
        assert batch.stdin is not None and batch.stdout is not None
        for index in range(count):
            start = time.perf_counter()
            print(json.dumps({"set": {**CASE, "flow.pe": 2800 + index}}), file=batch.stdin, flush=True)
            assert json.loads(batch.stdout.readline())["succeeded"]
            times.append(time.perf_counter() - start)
    return statistics.median(times[count // 2:])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    # The stored reference is good to 4e-5 only, which is too coarse to judge the tighter pair.
    truth = measure(GRAETZ + ["--tol", "1e-5"])[3:]
    rounds = [[measure(command) for command in CONTENDERS.values()] for _ in range(options.runs + 1)][1:]
    print("| | seconds | after start-up | MiB | error of Nu at x = 3 | 27.75 | 67.5 |\n|---|---:|---:|---:|---:|---:|---:|")
    for name, results in zip(CONTENDERS, zip(*rounds)):
        seconds, working, memory, *nus = (statistics.median(values) for values in zip(*results))
        errors = " | ".join(f"{abs(nu / exact - 1):.1e}" for nu, exact in zip(nus, truth))
        working = seconds_in_batch() if CONTENDERS[name] == GRAETZ else working
        print(f"| {name} | {seconds:.2f} | {working:.2f} | {memory:.0f} | {errors} |".replace("| nan ", "| "))
    print("\nThe errors are relative, against Graetz at --tol 1e-5: Nu = " + ", ".join(f"{nu:.6f}" for nu in truth) + ".")


if __name__ == "__main__":
    main()
