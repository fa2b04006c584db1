"""What the benchmarks share. Each figure is a ratio of times taken in one run, turn and turn about."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SPECIMENS = Path(__file__).parents[2] / "specimens"
SLABCHECK = [sys.executable, "-m", "slabcheck"]
SCRATCH = tempfile.TemporaryDirectory()
# Compiled bytecode for every process alike, as after an ordinary install.
ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": f"{SCRATCH.name}/bytecode"}


def process(*command):
    def run():
        done = subprocess.run(command, env=ENVIRONMENT, capture_output=True, text=True)
        if done.returncode not in (0, 1) or "Traceback" in done.stderr:
            sys.exit(f"{command} failed: {done.stderr[-1000:]}")

    return run


def seconds(job):
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def fastest(jobs, rounds):
    """The least time of each job. The first round only warms the caches."""
    times = [[seconds(job) for job in jobs.values()] for _ in range(rounds + 1)]
    return dict(zip(jobs, map(min, zip(*times[1:], strict=True)), strict=True))


def judge(label, ratio, target, detail):
    met = ratio <= target
    print(f"{label:<52} {ratio:7.3f}  target {target:<4g} {'met' if met else 'MISSED':<6} {detail}")
    return met
