#!/usr/bin/env python3
"""Times Graetz and its peers as whole processes, interleaved, and prints the medians as Markdown.

    benchmarks/speed/run.py [--runs N] [--freefem]     against FEniCSx with MUMPS, and FreeFEM
    benchmarks/speed/run.py --scaling                  from 60,000 to 6 million unknowns

The peers are Debian's python3-dolfinx, freefem++ and libopenblas0-pthread.
"""
import argparse
import json
import math
import os
import re
import statistics
import time
from pathlib import Path

from process import timed

HERE = Path(__file__).resolve().parent
LAUNCHER = str(HERE.parents[1] / "scripts/graetz")
CASE = ["solve", "--json", "--set", "flow.pe=100", "--set", "flow.br=0.1"]

# A name, a command, and the variables that it adds to the environment.
Contender = tuple[str, list[str], dict[str, str]]


def large_mesh(along: int, across: int) -> list[str]:
    return [*CASE, "--set", "mesh.element=triangle", "--no-estimate", "--set", f"mesh.cells=[{along},{across}]"]


def graetz(along: int, across: int) -> list[str]:
    return [LAUNCHER, *large_mesh(along, across)]


def mumps(along: int, across: int) -> list[str]:
    return ["/usr/bin/python3", str(HERE / "graetz_dolfinx.py"), "-nx", str(along), "-nr", str(across),
            "-lu", "mumps", "-mat_mumps_icntl_7", "2"]


def measure(command: list[str], environment: dict[str, str]) -> tuple[float, float, int, float]:
    """Seconds, peak MiB, unknowns and Nu(50) of one process."""
    run = timed(command, environment=environment)
    peer = re.search(r"ndof=(\d+) Nu=(\S+)", run.output)
    if peer:
        return run.seconds, run.mebibytes, int(peer[1]), float(peer[2])
    result = json.loads(run.output)
    nu = next(station["nu"] for station in result["stations"] if station["x"] == 50)
    return run.seconds, run.mebibytes, result["unknowns"], nu


def stolen_seconds() -> float:
    """The CPU time that a virtual machine's host has kept from it: the eighth field of Linux's /proc/stat."""
    return int(Path("/proc/stat").read_text().split()[8]) / os.sysconf("SC_CLK_TCK")


def medians(contenders: list[Contender], runs: int) -> list[list[float]]:
    """Each round runs every contender once, so that drift in the machine hits all alike. The first only warms caches."""
    start, stolen = time.perf_counter(), stolen_seconds()
    rounds = [[measure(command, environment) for _, command, environment in contenders] for _ in range(runs + 1)][1:]
    share = (stolen_seconds() - stolen) / ((os.cpu_count() or 1) * (time.perf_counter() - start))
    print(f"\nThe host took {share:.1%} of the CPU time.")
    return [[statistics.median(values) for values in zip(*results)] for results in zip(*rounds)]


def race(along: int, across: int, runs: int, freefem: bool) -> None:
    size = ["-nx", str(along), "-nr", str(across)]
    contenders: list[Contender] = [
        ("FEniCSx + MUMPS, AMF", mumps(along, across), {}), ("Graetz", graetz(along, across), {}),
        ("Graetz without native BLAS", graetz(along, across), {"GRAETZ_BLAS": "java"})]
    if freefem:
        contenders.append(("FreeFEM + UMFPACK", ["FreeFem++-nw", "-v", "0", "-ns", str(HERE / "graetz.edp"), *size], {}))
    results = medians(contenders, runs)
    print(f"\n| [{along},{across}] | unknowns | seconds | of the peer's | MiB | Nu(50) |\n|---|---:|---:|---:|---:|---:|")
    for (name, _, _), (seconds, memory, unknowns, nu) in zip(contenders, results):
        print(f"| {name} | {unknowns:.0f} | {seconds:.2f} | {seconds / results[0][0]:.2f} | {memory:.0f} | {nu:.6f} |")


def scaling(runs: int) -> None:
    sides = [122, 218, 387, 688, 1224]
    results = medians([("", graetz(side, side), {}) for side in sides], runs)
    print("\n| unknowns | seconds | exponent | MiB | bytes / (N log2 N) |\n|---:|---:|---:|---:|---:|")
    previous: list[list[float]] = [[], *results]
    for before, (seconds, memory, unknowns, _) in zip(previous, results):
        exponent = f"{math.log(seconds / before[0]) / math.log(unknowns / before[2]):.2f}" if before else ""
        print(f"| {unknowns:.0f} | {seconds:.2f} | {exponent} | {memory:.0f} | "
              f"{memory * 2**20 / (unknowns * math.log2(unknowns)):.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--freefem", action="store_true")
    parser.add_argument("--scaling", action="store_true")
    options = parser.parse_args()
    if options.scaling:
        scaling(options.runs)
        return
    race(1500, 100, options.runs, options.freefem)
    race(387, 387, options.runs, options.freefem)


if __name__ == "__main__":
    main()
