"""`check` on many slabs: a table against the csv module alone, xlsx against CSV, and a folder against one file.

It needs 4 GB of disk.
"""

import csv
import resource
import sys
from collections import deque
from functools import partial
from itertools import chain, islice
from pathlib import Path

import xlsxwriter

from inventories import SLAB_HEADER, slabs
from timing import SCRATCH, SLABCHECK, fastest, judge, process, seconds

folder = Path(SCRATCH.name)


def table(count):
    source, result = folder / f"in{count}.csv", folder / "out.csv"
    with source.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(chain([SLAB_HEADER], slabs(count)))
    return source, result, process(*SLABCHECK, "check", "--cases", source, "--format", "csv", "-o", result)


def workbook(count):
    """The same slabs as Excel saves them: numbers as numbers, and text shared."""
    source = folder / f"in{count}.xlsx"
    with xlsxwriter.Workbook(source, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(chain([SLAB_HEADER], slabs(count))):
            sheet.write_row(line, 0, row)
    return process(*SLABCHECK, "check", "--cases", source, "--format", "csv", "-o", folder / "from-xlsx.csv")


def csv_alone(source, result):
    """Reading the input, and writing the output's cells, which are text already."""
    with source.open(encoding="utf-8", newline="") as file:
        taken = seconds(lambda: deque(csv.reader(file), 0))
    with (
        result.open(encoding="utf-8", newline="") as file,
        (folder / "copy.csv").open("w", newline="", encoding="utf-8") as copy,
    ):
        reader, writer = csv.reader(file), csv.writer(copy)
        while rows := list(islice(reader, 1000)):
            taken += seconds(partial(writer.writerows, rows))
    return taken


def files():
    (folder / "many").mkdir()
    for k, (name, span, t, fc, grade, main, other, *_) in enumerate(slabs(1000)):
        text = f'name = "{name}"\n[slab]\nspan_m = {span}\nthickness_mm = {t}\n[concrete]\nstrength_mpa = {fc}\n'
        text += f'[steel]\ngrade = "{grade}"\n[rebar.main]\nbars = "{main}"\n[rebar.distribution]\nbars = "{other}"\n'
        (folder / "many" / f"{k}.toml").write_text(text, "utf-8")
    jobs = {
        "one": process(*SLABCHECK, "check", folder / "many/0.toml"),
        "all": process(*SLABCHECK, "check", folder / "many"),
    }
    t = fastest(jobs, 3)
    return judge("1,000 files / one file", t["all"] / t["one"], 10, f"{t['all']:.2f} s / {t['one']:.2f} s")


met = [files()]
source, result, run = table(100_000)
small, floor = map(min, zip(*((seconds(run), csv_alone(source, result)) for _ in range(2)), strict=True))
met.append(judge("100,000 rows / the csv module", small / floor, 3, f"{small:.2f} s / {floor:.2f} s"))
t = fastest({"csv": run, "xlsx": workbook(100_000)}, 2)
met.append(judge("100,000 rows, xlsx / CSV", t["xlsx"] / t["csv"], 2, f"{t['xlsx']:.2f} s / {t['csv']:.2f} s"))
large = seconds(table(1_000_000)[2])
met.append(judge("time a row, 1,000,000 / 100,000", large / small / 10, 1.2, f"{large:.1f} s"))
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
met.append(judge("peak memory in GB", peak / 1e9, 1, ""))
sys.exit(not all(met))
