"""Times one whole process, for the benchmarks beside this file."""
import os
import subprocess
import time
from dataclasses import dataclass
from typing import Container, Optional


@dataclass
class Finished:
    seconds: float
    mebibytes: float
    code: int
    output: str


def timed(command: list[str], codes: Container[int] = (0,), environment: Optional[dict[str, str]] = None,
          folder: Optional[str] = None) -> Finished:
    """Ends the benchmark if the exit code is none of these. The environment adds to this process's own."""
    start = time.perf_counter()
    process = subprocess.Popen(command, env={**os.environ, **(environment or {})}, cwd=folder, text=True,
                               stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    assert process.stdout is not None
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    code = os.waitstatus_to_exitcode(status)
    if code not in codes:
        raise SystemExit(f"This ended with {code}: {' '.join(command)}")
    return Finished(time.perf_counter() - start, usage.ru_maxrss / 1024, code, output)
