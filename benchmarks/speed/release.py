#!/usr/bin/env python3
"""Times everyday jobs beside a released commit, interleaved, and prints the medians as Markdown.

    benchmarks/speed/release.py [--commit HASH] [--runs N]    sweeps, converge, a gas, and two large meshes
    benchmarks/speed/release.py --accuracy                    this tree alone, on jobs that ask for an accuracy

The commit is unpacked and built under target/. Times and memory are those of whole processes. The large meshes are
also solved by FEniCSx with MUMPS, from Debian's python3-dolfinx, unless --no-peer is given.
"""
import argparse
import json
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from process import timed
from run import large_mesh, mumps

ROOT = Path(__file__).resolve().parents[2]
SWEEP = "sweep --out sweep --vary flow.kn=0:0.1:10 --vary flow.pe=1:1000:30:log"
JOBS = [
    SWEEP,
    SWEEP + " --tol 1e-5",
    SWEEP + " --method series",
    "converge examples/microtube.toml",
    "solve examples/gas-pressures.toml",
]
LARGE_MESHES = [(1500, 100), (387, 387)]
JUNCTION = "--set flow.pe=10 --set wall.kind=temperature"
TO_AN_ACCURACY = [
    "--set flow.pe=100",
    "--set flow.pe=100 --tol 1e-7",
    "--set flow.pe=100 --tol 1e-10",
    "--set flow.pe=1e6 --tol 1e-10",
    JUNCTION + " --tol 1e-7",
    JUNCTION + " --tol 1e-9",
]
TIGHT_GROUPS = {"flux", "flux-infinite", "edge", "step"}


@dataclass
class Run:
    seconds: float
    mebibytes: float
    met: bool

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.mebibytes:.0f} MiB" + ("" if self.met else ", not met")


def graetz(tree: Path, arguments: list[str]) -> list[str]:
    """Every tree gets this tree's examples."""
    return [str(tree / "scripts/graetz"), *(str(ROOT / word) if word.startswith("examples/") else word for word in arguments)]


def run_once(command: list[str]) -> Run:
    with tempfile.TemporaryDirectory() as scratch:
        run = timed(command, range(2), folder=scratch)
    return Run(run.seconds, run.mebibytes, run.code == 0)


def medians(commands: list[list[str]], runs: int) -> list[Run]:
    """Each round runs every command once, so that drift in the machine hits all alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(runs)]
    return [Run(statistics.median(run.seconds for run in each), statistics.median(run.mebibytes for run in each),
                all(run.met for run in each)) for each in zip(*rounds)]


def unpack(commit: str) -> Path:
    tree = ROOT / "target" / f"release-{commit}"
    if not tree.exists():
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
        tree.mkdir(parents=True)
        subprocess.run(["tar", "-x"], cwd=tree, input=archive, check=True)
    return tree


def build(tree: Path) -> None:
    timed(graetz(tree, ["solve", "--set", "flow.pe=1"]))


def beside_release(release: Path, runs: int, peer: bool) -> None:
    print("| job | released | now | time | memory |\n|---|---|---|---:|---:|")
    for job in JOBS:
        old, new = medians([graetz(tree, job.split()) for tree in (release, ROOT)], runs)
        print(f"| `{job}` | {old} | {new} | {new.seconds / old.seconds:.2f} | {new.mebibytes / old.mebibytes:.2f} |", flush=True)
    if not peer:
        return
    run_once(mumps(10, 10))  # It compiles its forms once.
    print("\n| cells | FEniCSx + MUMPS | released | of the peer's time | now | of the peer's time |\n|---|---|---|---:|---|---:|")
    for cells in LARGE_MESHES:
        other, old, new = medians([mumps(*cells), *(graetz(tree, large_mesh(*cells)) for tree in (release, ROOT))], runs)
        print(f"| {cells} | {other} | {old} | {old.seconds / other.seconds:.2f} | {new} | {new.seconds / other.seconds:.2f} |",
              flush=True)


def to_an_accuracy(runs: int) -> None:
    print("| solve | |\n|---|---|")
    for flags, run in zip(TO_AN_ACCURACY, medians([graetz(ROOT, ["solve", *flags.split()]) for flags in TO_AN_ACCURACY], runs)):
        print(f"| `{flags}` | {run} |")
    lines = (ROOT / "benchmarks/reference/cases.jsonl").read_text().splitlines()
    cases = [case["set"] for case in map(json.loads, lines) if case["group"] in TIGHT_GROUPS]
    tight = [run_once(graetz(ROOT, ["solve", "--tol", "1e-10", *(f"--set={key}={json.dumps(value)}" for key, value in case.items())]))
             for case in cases]
    print(f"\n--tol 1e-10 is met on {sum(run.met for run in tight)} of {len(tight)} references, in at most "
          f"{max(run.seconds for run in tight):.1f} s and {max(run.mebibytes for run in tight):.0f} MiB.")
    for case, run in zip(cases, tight):
        if not run.met:
            print(f"    {case}: {run}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--commit", default="df698c0")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--accuracy", action="store_true")
    parser.add_argument("--no-peer", action="store_true")
    options = parser.parse_args()
    build(ROOT)
    if options.accuracy:
        to_an_accuracy(options.runs)
    else:
        release = unpack(options.commit)
        build(release)
        beside_release(release, options.runs, not options.no_peer)


if __name__ == "__main__":
    main()
