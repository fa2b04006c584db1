"""Test over calculated strength on a table of punching tests: python tests/benchmarks/scatter.py TABLE.csv

The table is in UTF-8, with dotted keys. Abe's formula needs a tensile strength, which is taken as fy/0.7.
"""

import csv
import sys
from pathlib import Path

import numpy as np

import slabcheck

RANGES = {"jsce": None, "jra": "jra_range", "abe_static": "abe_range", "abe_max": "abe_range"}
RANGES |= {"matsui_beam": "matsui_range", "takeda": "takeda_range"}

with Path(sys.argv[1]).open(encoding="utf-8-sig", newline="") as file:
    cases = [{key: cell for key, cell in row.items() if "." in key or key == "basis"} for row in csv.DictReader(file)]
for case in cases:
    case["steel.tensile_mpa"] = float(case["steel.yield_mpa"]) / 0.7
run = slabcheck.run("punching", slabcheck.load({"case": cases}))
if run.exit_code:
    sys.exit(str(next(result.errors for result in run.results if result.errors)))

print("| Method | Tests | Count | Mean | CoV | Least |\n|---|---|--:|--:|--:|--:|")
for method, code in RANGES.items():
    answered = [result for result in run.results if f"{method}_to_test" in result.values]
    unwarned = [result for result in answered if code not in {warning.code for warning in result.warnings}]
    for label, results in (("all", answered), (f"without `{code}`", unwarned))[: 1 + bool(code)]:
        ratios = 1 / np.array([result.values[f"{method}_to_test"] for result in results])
        figures = f"{ratios.mean():.2f} | {ratios.std() / ratios.mean():.2f} | {ratios.min():.2f}"
        print(f"| `{method}_kn` | {label} | {len(ratios)} | {figures} |")
