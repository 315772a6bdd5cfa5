#!/usr/bin/env python3
# Fits the two constants of Nu = Nu0 / (1 + c Kn) to the developed slip flow in a tube, through graetz batch. It needs Python 3.10.
# Run: python3 examples/fit.py

import json
import statistics
import subprocess
from pathlib import Path

GRAETZ = Path(__file__).resolve().parents[1] / "scripts/graetz"

with subprocess.Popen([GRAETZ, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:

    def developed_nu(kn: float) -> float:
        assert batch.stdout is not None
        print(json.dumps({"command": "developed", "set": {"flow.pe": 100, "flow.kn": kn}}), file=batch.stdin, flush=True)
        answer = json.loads(batch.stdout.readline())
        if "error" in answer:
            raise SystemExit(answer["error"])
        return answer["nu"]

    kns = [0.01 * i for i in range(11)]
    nus = [developed_nu(kn) for kn in kns]

# 1/Nu is a straight line in Kn.
slope, intercept = statistics.linear_regression(kns, [1 / nu for nu in nus])
worst = max(abs(1 / (intercept + slope * kn) / nu - 1) for kn, nu in zip(kns, nus))
print(f"Nu = {1 / intercept:.3f} / (1 + {slope / intercept:.3f} Kn), within {100 * worst:.1f} % up to Kn = 0.1")
