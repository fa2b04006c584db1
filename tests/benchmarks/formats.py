"""The slower formats: JSON against CSV, and a ranking's workbook against XlsxWriter alone."""

import csv
import json
import sys
from pathlib import Path

import xlsxwriter
from python_calamine import CalamineWorkbook

from inventories import SLAB_HEADER, ledger, slabs
from timing import SCRATCH, SLABCHECK, fastest, judge, process

ROWS = 10_000
folder = Path(SCRATCH.name)


def saved(name, rows):
    with (folder / name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return folder / name


def json_and_csv():
    source = saved("slabs.csv", [SLAB_HEADER, *slabs(ROWS)])
    jobs = {
        kind: process(*SLABCHECK, "check", "--cases", source, "-o", folder / f"out.{kind}") for kind in ("json", "csv")
    }
    t = fastest(jobs, 3)
    if len({result["case"] for result in json.loads((folder / "out.json").read_bytes())["results"]}) != ROWS:
        sys.exit("the JSON lacks cases")
    return judge(f"check, {ROWS:,} slabs: JSON / CSV", t["json"] / t["csv"], 5, f"{t['json']:.2f} s / {t['csv']:.2f} s")


def xlsxwriter_alone(sheets):
    """Write cells that are ready, in one format, with the options that slabcheck uses."""
    with xlsxwriter.Workbook(folder / "alone.xlsx", {"constant_memory": True}) as book:
        look = book.add_format({"num_format": "0.0"})
        for cells in sheets:
            sheet = book.add_worksheet()
            for row, column, value in cells:
                (sheet.write_string if isinstance(value, str) else sheet.write_number)(row, column, value, look)


def ranking_as_xlsx():
    source, result = saved("ledger.csv", ledger(ROWS)), folder / "out.xlsx"
    rank = process(*SLABCHECK, "rank", "--cases", source, "--set", "steel.grade=SD295", "-o", result)
    rank()
    book = CalamineWorkbook.from_path(result)
    grids = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]
    book.close()
    sheets = [[(r, c, v) for r, row in enumerate(grid) for c, v in enumerate(row) if v != ""] for grid in grids]
    t = fastest({"rank": rank, "alone": lambda: xlsxwriter_alone(sheets)}, 3)
    detail = f"{t['rank']:.2f} s / {t['alone']:.2f} s, {sum(map(len, sheets)):,} cells in {len(sheets)} sheets"
    return judge(f"rank, {ROWS:,} decks: xlsx / XlsxWriter alone", t["rank"] / t["alone"], 1.4, detail)


sys.exit(not all([json_and_csv(), ranking_as_xlsx()]))
