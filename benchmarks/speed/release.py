#!/usr/bin/env python3
"""Runs a released commit beside this tree on jobs that ask for an accuracy, and prints the results as Markdown.

    benchmarks/speed/release.py [--commit HASH] [--runs N] [--only-ours]

The commit is unpacked and built under target/. Times and memory are those of whole processes.
"""
import argparse
import json
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from process import timed

ROOT = Path(__file__).resolve().parents[2]
JUNCTION = "flow.pe=10 wall.kind=temperature"
SOLVES = [
    (JUNCTION, "1e-7"),
    (JUNCTION, "1e-9"),
    ("flow.pe=0.01", "1e-10"),
    ("flow.pe=100", "1e-10"),
    ("flow.pe=1e6", "1e-10"),
    (JUNCTION + " wall.outer=isothermal mesh.element=triangle", None),
    ("flow.pe=107 channel.heated=7530 wall.n=-5.5 channel.shape=plates", None),
    ("flow.pe=100", None),
]
SWEEPS = [
    "flow.br=0:0.1:20 flow.kn=0:0.1:5 flow.pe=1:1000:10:log",
    "flow.kn=0:0.1:10 flow.pe=1:1000:10:log",
]
TIGHT_GROUPS = {"flux", "flux-infinite", "edge", "step"}


@dataclass
class Run:
    seconds: float
    mebibytes: float
    verdict: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.mebibytes:.0f} MiB, {self.verdict}"


def run_once(tree: Path, arguments: list[str]) -> Run:
    with tempfile.TemporaryDirectory() as scratch:
        run = timed([str(tree / "scripts/graetz"), *arguments, "--json"], range(4), folder=scratch)
    missed = any(" is not reached" in warning for warning in json.loads(run.output)["warnings"])
    return Run(run.seconds, run.mebibytes, "fails" if run.code > 1 else "not met" if run.code or missed else "met")


def compare(name: str, arguments: list[str], trees: list[Path], runs: int) -> None:
    rounds = [[run_once(tree, arguments) for tree in trees] for _ in range(runs)]
    results = [Run(statistics.median(run.seconds for run in each), statistics.median(run.mebibytes for run in each),
                   each[0].verdict) for each in zip(*rounds)]
    first, ours = results[0], results[-1]
    print(f"| {name} | {first} | {ours} | {ours.seconds / first.seconds:.2f} | {ours.mebibytes / first.mebibytes:.2f} |",
          flush=True)


def flagged(flag: str, words: list[str]) -> list[str]:
    return [each for word in words for each in (flag, word)]


def unpack(commit: str) -> Path:
    tree = ROOT / "target" / f"release-{commit}"
    if not tree.exists():
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
        tree.mkdir(parents=True)
        subprocess.run(["tar", "-x"], cwd=tree, input=archive, check=True)
    return tree


def tight_references() -> None:
    lines = (ROOT / "benchmarks/reference/cases.jsonl").read_text().splitlines()
    cases = [case["set"] for case in map(json.loads, lines) if case["group"] in TIGHT_GROUPS]
    runs = [run_once(ROOT, ["solve", "--tol", "1e-10",
                            *flagged("--set", [f"{key}={json.dumps(value)}" for key, value in case.items()])])
            for case in cases]
    print(f"\n--tol 1e-10 is met on {sum(run.verdict == 'met' for run in runs)} of {len(runs)} references, in at most "
          f"{max(run.seconds for run in runs):.1f} s and {max(run.mebibytes for run in runs):.0f} MiB.")
    for case, run in zip(cases, runs):
        if run.verdict != "met":
            print(f"    {case}: {run}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--commit", default="9642e79")
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--only-ours", action="store_true")
    options = parser.parse_args()
    trees = [ROOT] if options.only_ours else [unpack(options.commit), ROOT]
    for tree in trees:
        subprocess.run([tree / "scripts/graetz", "solve", "--set", "flow.pe=1"], check=True, capture_output=True)
    print("| job | released | now | time | memory |\n|---|---|---|---:|---:|")
    for keys, tolerance in SOLVES:
        accuracy = ["--tol", tolerance] if tolerance else []
        compare(f"`{' '.join([keys, *accuracy])}`", ["solve", *flagged("--set", keys.split()), *accuracy], trees,
                options.runs)
    for ranges in SWEEPS:
        compare(f"sweep over `{ranges}`", ["sweep", "--out", "sweep", *flagged("--vary", ranges.split())], trees,
                options.runs)
    tight_references()


if __name__ == "__main__":
    main()
