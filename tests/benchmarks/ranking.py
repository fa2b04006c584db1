"""`rank` on a national inventory, against `check` on the same table. Needs 3 GB of disk."""

import csv
import resource
import sys
from pathlib import Path

from ledger import HEADER, slabs

from timing import SCRATCH, SLABCHECK, judge, process, seconds

ROWS = int(sys.argv[1]) if sys.argv[1:] else 700_000
source, result = Path(SCRATCH.name, "in.csv"), Path(SCRATCH.name, "out.csv")
with source.open("w", encoding="utf-8", newline="") as file:
    file.write(f"{HEADER},架設年次\r\n")
    # One deck in twenty lacks its year, and so has no rank.
    csv.writer(file).writerows((*slab, 1960 + k % 61 if k % 20 else "") for k, slab in enumerate(slabs(ROWS)))

process(*SLABCHECK, "rank", "--help")()  # Compiles the bytecode.
rank = seconds(process(*SLABCHECK, "rank", "--cases", source, "-o", result))
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
check = seconds(process(*SLABCHECK, "check", "--cases", source, "-o", result))
met = [
    judge(f"rank / check, {ROWS:,} rows to CSV", rank / check, 1.5, f"{rank:.1f} s / {check:.1f} s"),
    judge("peak memory of rank in GB", peak / 1e9, 1, ""),
]
sys.exit(not all(met))
