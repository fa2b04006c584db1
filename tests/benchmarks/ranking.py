"""`rank` on a national inventory, against `check` on the same table. Needs 3 GB of disk."""

import csv
import resource
import subprocess
import sys
from pathlib import Path

from inventories import ledger
from timing import ENVIRONMENT, SCRATCH, SLABCHECK, judge, process, seconds

ROWS = int(sys.argv[1]) if sys.argv[1:] else 700_000


def timed(command):
    # Under `check`, an unknown is bad input.
    line = *SLABCHECK, command, "--cases", source, "--set", "steel.grade=SD295", "-o", source.with_name("out.csv")
    codes = []
    taken = seconds(lambda: codes.append(subprocess.run(line, env=ENVIRONMENT, capture_output=True).returncode))
    with source.with_name("out.csv").open("rb") as file:
        if (codes[0], sum(1 for _ in file)) != ({"rank": 0, "check": 2}[command], ROWS + 1):
            sys.exit(f"{command} failed")
    source.with_name("out.csv").unlink()
    return taken


source = Path(SCRATCH.name, "in.csv")
with source.open("w", encoding="utf-8", newline="") as file:
    csv.writer(file).writerows(ledger(ROWS))
process(*SLABCHECK, "rank", "--help")()  # Compiles the bytecode.
rank = timed("rank")
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
check = timed("check")
met = [
    judge(f"rank / check, {ROWS:,} rows to CSV", rank / check, 1.5, f"{rank:.1f} s / {check:.1f} s"),
    judge("peak memory of rank in GB", peak / 1e9, 1, ""),
]
sys.exit(not all(met))
