"""Test over calculated strength on a table of wall tests: python tests/benchmarks/wall_scatter.py TABLE.csv"""

import sys

import numpy as np

import slabcheck

run = slabcheck.run("pier", slabcheck.load(cases=sys.argv[1]))
if run.exit_code:
    sys.exit(str(next(result.errors or result.checks for result in run.results if result.status != "ok")))


def governed_by(*ids):
    return lambda result: result.values["lateral_capacity_kn"] in [result.values[id] for id in ids]


def warned(code):
    return lambda result: code in {warning.code for warning in result.warnings}


GROUPS = {
    "all": lambda _: True,
    "shear governs": governed_by("shear_1_kn"),
    "flexure governs": governed_by("flexure_1_kn", "flexure_fibre_kn"),
    "with `shear_span_held`": warned("shear_span_held"),
    "without `shear_span_held`": lambda result: not warned("shear_span_held")(result),
    "with `thin_wall`": warned("thin_wall"),
}

print("| Walls | Count | Mean | CoV | Least | Under 1 | Under 1/1.3 |\n|---|--:|--:|--:|--:|--:|--:|")
for label, belongs in GROUPS.items():
    found = [result.values for result in run.results if belongs(result)]
    if not found:
        print(f"| {label} | 0 | | | | | |")
        continue
    ratios = np.array([values["test_kn"] / values["lateral_capacity_kn"] for values in found])
    figures = [f"{figure:.2f}" for figure in (ratios.mean(), ratios.std() / ratios.mean(), ratios.min())]
    shares = [f"{100 * (ratios < 1 / factor).mean():.0f} %" for factor in (1, 1.3)]
    print(f"| {' | '.join([label, str(len(ratios)), *figures, *shares])} |")
