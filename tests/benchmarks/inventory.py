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

import numpy as np
import xlsxwriter

from timing import SCRATCH, SLABCHECK, fastest, judge, process, seconds

folder = Path(SCRATCH.name)
HEADER = "橋名,支間(m),床版厚(mm),設計基準強度(N/mm2),鉄筋の種類,主鉄筋,配力筋,"
HEADER += "床版の区分,舗装厚(mm),大型車交通量,段差(mm),管理番号"


def slabs(count):
    """No two are alike, and nearly every number in them differs."""
    random = np.random.default_rng(1)
    for start in range(0, count, 10_000):
        draws = random.random((min(10_000, count - start), 10)).tolist()
        for k, (a, b, c, d, e, f, g, h, i, j) in enumerate(draws, start):
            yield (
                f"第{k}号橋",
                f"{1.5 + 2.5 * a:.5f}",
                f"{180 + 100 * b:.2f}",
                f"{21 + 19 * c:.3f}",
                ("SD295", "SD345")[d < 0.5],
                f"D{(16, 19, 22)[int(3 * e)]}@{100 + int(100 * f)}",
                f"D{(13, 16, 19)[k % 3]}@{100 + int(150 * g)}",
                ("単純版", "連続版")[k % 2],
                f"{50 + 30 * h:.1f}",
                int(4000 * i),
                f"{30 * j:.1f}" if j > 0.5 else "",
                f"A-{k:07d}",
            )


def table(count):
    source, result = folder / f"in{count}.csv", folder / "out.csv"
    with source.open("w", encoding="utf-8", newline="") as file:
        file.write(HEADER + "\r\n")
        csv.writer(file).writerows(slabs(count))
    return source, result, process(*SLABCHECK, "check", "--cases", source, "--format", "csv", "-o", result)


def workbook(count):
    """The same slabs as Excel saves them: numbers as numbers, and text shared."""
    source = folder / f"in{count}.xlsx"
    with xlsxwriter.Workbook(source, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(chain([HEADER.split(",")], slabs(count))):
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
