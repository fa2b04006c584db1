"""How well wear and age find the badly graded decks of some ledgers: python tests/benchmarks/grades.py TABLE...

A table that has trucks is ranked, with one section for all its decks. Any other is only sorted for a survey.
"""

import sys
from collections import Counter
from pathlib import Path

import slabcheck

SECTION = {
    "slab": {"span_m": 2.4, "thickness_mm": 230},
    "concrete": {"strength_mpa": 24},
    "rebar": {"main": {"bars": "D19@125"}, "distribution": {"bars": "D16@125"}},
}

print("| Ledger | Bridges | Set aside | Compared | III or IV | Wear | Age |\n|---|--:|--:|--:|--:|--:|--:|")
for table in sys.argv[1:]:
    run = slabcheck.rank(slabcheck.load(SECTION, cases=table))
    found, lists = run.grade_agreement, Counter(result.list for result in run.results)
    if run.exit_code or found is None:
        sys.exit(f"{table} has bad input, or too few grades")
    counts = " | ".join(f"{count:,}" for count in (lists.total(), lists["other"], found.count, found.bad))
    wear = "" if found.wear_auc is None else f"{found.wear_auc:.2f}"
    print(f"| {Path(table).stem} | {counts} | {wear} | {found.age_auc:.2f} |")
