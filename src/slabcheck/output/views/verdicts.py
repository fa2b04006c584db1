"""Verdicts and checks in words, as every output prints them."""

from typing import NamedTuple

from ...engine.outcome import CheckResult
from ...model.outcomes import Verdict
from ...model.text import Lang, Text, joined
from ...model.units import UNITS
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import Paragraph, Tone
from ..layout.numbers import LONGEST_LIFE, compared, utilisation

WORDS: dict[Verdict, Text] = {
    "ok": Text("OK", "OK"),
    "ng": Text("NG", "NG"),
    "error": Text("ERROR", "エラー"),
    "partial": Text("partial", "一部未照査"),
    "not_checked": Text("not checked", "未照査"),
}
TONES: dict[Verdict, Tone] = {"ok": "", "ng": "bad", "error": "bad", "partial": "warning", "not_checked": "warning"}
NOTHING_CHECKED = Text("not checked: no check applies to this case", "未照査: 該当する照査項目がない")
GOVERNING, VALUE = Text("Governing check", "決定項目"), Text("Value", "計算値")
UNIT, RATIO, WARNINGS = Text("Unit", "単位"), Text("Ratio", "比"), Text("Warnings", "警告")
LISTED = Text(", ", "、")


class PrintedCheck(NamedTuple):
    """A check as it is printed. `value` is the structure's own side: for a minimum, what it provides."""

    label: str
    value: str
    sign: str
    bound: str
    unit: str
    utilisation: str
    verdict: str

    @property
    def comparison(self) -> str:
        return f"{self.value} {self.sign} {self.bound}"

    def __str__(self) -> str:
        return f"{self.label}: {self.comparison} {self.unit} ({self.utilisation})"


def is_beyond_meaning(value: float, unit: Text) -> bool:
    """Whether this is a life so long that it is printed only as being over a bound."""
    return unit == UNITS["years"].label and value > LONGEST_LIFE


def printed_check(case: CaseResult, check: CheckResult, lang: Lang) -> PrintedCheck:
    criterion, failed = check.criterion, bool(check.failed[case.row])
    own, asked = map(case.number, criterion.printed_sides)
    value, sign, bound = compared(own, asked, failed)
    if criterion.at_least:
        sign = "<" if failed else "≥"
    if is_beyond_meaning(own, criterion.unit):
        value, bound = f"(> {LONGEST_LIFE})", f"{asked:g}"
    used = utilisation(float(check.utilisation[case.row]))
    return PrintedCheck(criterion.label(lang), value, sign, bound, criterion.unit(lang), used, "NG" if failed else "OK")


def failing_warning(case: CaseResult, lang: Lang) -> str:
    """For a case that is NG only by its warnings, their codes. Else nothing."""
    codes = dict.fromkeys(warning.code for warning in case.failing_warnings)
    return Text("warning: {}", "警告: {}").fill(", ".join(codes))(lang) if codes else ""


def limit_heading(case: CaseResult) -> Text:
    return Text("Limit", "制限値" if case.given("standard") == "2017" else "許容値")


def totals(summary: Summary, lang: Lang) -> Paragraph:
    counts = summary.verdicts
    incomplete = counts["partial"] + counts["not_checked"]
    parts = [
        *([Text("{:,} OK", "OK {:,}").fill(counts["ok"])] if counts["ok"] or not incomplete else []),
        Text("{:,} NG", "NG {:,}").fill(counts["ng"]),
        *([Text("{:,} partial", "一部未照査 {:,}").fill(counts["partial"])] if counts["partial"] else []),
        *([Text("{:,} not checked", "未照査 {:,}").fill(counts["not_checked"])] if counts["not_checked"] else []),
        Text("{:,} with bad input", "入力エラー {:,}").fill(counts["error"]),
    ]
    text = Text("{}: {}.", "{}: {}。").fill(counted(counts.total()), joined(parts, LISTED))
    return Paragraph(text(lang), "bad" if counts["ng"] or counts["error"] else "strong")


def counted(cases: int) -> Text:
    return Text("1 case", "1 ケース") if cases == 1 else Text("{:,} cases", "{:,} ケース").fill(cases)
