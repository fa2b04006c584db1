"""`rank` on a national inventory, against `check` on the same table. Needs 3 GB of disk."""

import csv
import resource
import subprocess
import sys
from pathlib import Path

import numpy as np

from timing import ENVIRONMENT, SCRATCH, SLABCHECK, judge, process, seconds

ROWS = int(sys.argv[1]) if sys.argv[1:] else 700_000


def ledger(count):
    """Decks that all differ. One in fifty has bars that are unknown, and one in fifty no truck count."""
    yield (
        "管理番号",
        "橋名",
        "架設年次",
        "床版支間(m)",
        "床版厚(mm)",
        "設計基準強度(N/mm2)",
        "主鉄筋",
        "配力鉄筋",
        "大型車交通量",
        "漏水",
    )
    draw = np.random.default_rng(1)
    for k in range(count):
        span, thickness, strength, trucks = draw.uniform((1.8, 170, 21, 100), (3.6, 260, 36, 4000)).round(3).tolist()
        main = "不明" if k % 50 == 7 else f"D{(16, 19, 22)[k % 3]}@{100 + k % 83}"
        traffic = "" if k % 50 == 9 else round(trucks), "有無"[k % 7 > 1]
        yield f"{k:07d}", f"第{k}号橋", 1960 + k % 61, span, thickness, strength, main, f"D13@{100 + k % 151}", *traffic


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
