"""The tables of `verify`."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby

from ...model.text import Lang, Text
from ...model.version import FORMAT
from ...running.printed import MISPRINTS, READ_BY_OCR
from ...running.verify import Recomputation
from ..layout.blocks import Block, Paragraph, Row, Table
from ..layout.numbers import half_up

_HEADINGS = (
    Text("Value", "値"),
    Text("Case", "ケース"),
    Text("Printed", "論文"),
    Text("Computed", "計算"),
    Text("Diff.\n%", "差\n%"),
    Text("", ""),
)


def difference(comparison: Recomputation) -> float | None:
    """Return the computed less the printed value, in per cent of the printed one."""
    return None if comparison.computed is None else 100 * (comparison.computed / comparison.claim.printed - 1)


def _row(comparison: Recomputation, reasons: list[Text]) -> Row:
    claim, computed, off = comparison.claim, comparison.computed, difference(comparison)
    decimals = claim.decimals + (claim.printed < 1e6)
    figures = (
        ("-", "-")
        if computed is None or off is None
        else (f"{half_up(computed):.{decimals}f}", f"{round(off, 2) + 0.0:+.2f}")
    )
    verdict = "NG" if not comparison.holds else f"*{reasons.index(claim.reason) + 1}" if claim.reason else "OK"
    return Row(
        [claim.id, claim.case, f"{claim.printed:.{claim.decimals}f}", *figures, verdict],
        "" if comparison.holds else "bad",
    )


def blocks(comparisons: Sequence[Recomputation], lang: Lang) -> Iterator[Block]:
    for title, found in groupby(comparisons, key=lambda comparison: comparison.claim.table):
        rows = list(found)
        reasons = list(dict.fromkeys(row.claim.reason for row in rows if row.claim.reason))
        yield Table(title, [heading(lang) for heading in _HEADINGS], [_row(row, reasons) for row in rows], labels=2)
        yield from (Paragraph(reason(lang), lead=f"*{number} ") for number, reason in enumerate(reasons, 1))
    yield Paragraph(Text("Other misprints and departures", "その他の誤植と相違")(lang), "strong")
    yield from (Paragraph(text(lang), lead="- ") for text in (*MISPRINTS, READ_BY_OCR))
    wrong = sum(not comparison.holds for comparison in comparisons)
    known = sum(comparison.holds and comparison.claim.reason is not None for comparison in comparisons)
    text = Text(
        "{} values: {} as printed, {} known departures (*) at their recomputed values, {} out of tolerance.",
        "{} 個の値: 論文と一致 {}、既知の相違 (*) で再計算値と一致 {}、許容差の外 {}。",
    )
    yield Paragraph(
        text.fill(len(comparisons), len(comparisons) - wrong - known, known, wrong)(lang), "bad" if wrong else "strong"
    )


def as_json(comparisons: Sequence[Recomputation], lang: Lang) -> str:
    rows = [
        {
            name: getattr(c.claim, name)
            for name in ("table", "specimen", "case", "id", "printed", "recomputed", "tolerance")
        }
        | {
            "computed": c.computed,
            "difference_percent": difference(c),
            "reason": c.claim.reason and c.claim.reason(lang),
        }
        | {"ok": c.holds}
        for c in comparisons
    ]
    return json.dumps({"format": FORMAT, "comparisons": rows}, indent=2, ensure_ascii=False) + "\n"
