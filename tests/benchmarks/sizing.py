"""`design --size` on 300 slabs, and on 300 whole decks, against one file."""

import random
import sys
from pathlib import Path

from timing import SCRATCH, SLABCHECK, SPECIMENS, fastest, judge, process

SLABS, TARGET = 300, 5
TABLES = {
    "bridge-deck.toml": ("slab.span_m", (1.8, 3.2), "slab.thickness_mm", (220, 280)),
    "girder-deck.toml": ("deck.spacing_m", (2.0, 3.0), "slab.thickness_mm", (230, 280)),
}

met, choose = [], random.Random(1)
for name, (span, spans, thickness, thicknesses) in TABLES.items():
    file, table = Path(SCRATCH.name, name), Path(SCRATCH.name, "slabs.csv")
    file.write_text((SPECIMENS / name).read_text("utf-8").partition("[[case]]")[0], "utf-8")
    rows = (f"{choose.uniform(*spans):.2f},{choose.randrange(*thicknesses, 10)}\n" for _ in range(SLABS))
    table.write_text(f"{span},{thickness}\n" + "".join(rows), "utf-8")
    command = (*SLABCHECK, "design", str(file), "--size", "--format", "csv")
    times = fastest({"one": process(*command), "many": process(*command, "--cases", str(table))}, 7)
    detail = f"{times['many']:.2f} s / {times['one']:.2f} s"
    met.append(judge(f"{SLABS} of {name} over one", times["many"] / times["one"], TARGET, detail))
sys.exit(not all(met))
