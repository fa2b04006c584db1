"""What every command's output has: the checks, then the warnings and notes, then the totals."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import PurePath
from typing import Literal, NamedTuple

from ...analyses.slab.geometry import DECK
from ...engine.outcome import BESIDE_VERDICT, STATUSES, BatchOutcome, CheckResult
from ...model.text import Lang, Text, joined
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Row, Table, Tone
from ..layout.numbers import LONGEST_LIFE, compared, utilisation
from .page import VERDICT, Page

Verdict = Literal["ok", "ng", "error", "unchecked"]
WORDS = {
    "ok": Text("OK", "OK"),
    "ng": Text("NG", "NG"),
    "error": Text("ERROR", "エラー"),
    "unchecked": Text("not checked", "未照査"),
}
TONES: dict[str, Tone] = {"ok": "", "ng": "bad", "error": "bad", "unchecked": "warning"}
ANALYSES = {
    "impact": Text("impact", "動的影響"),
    "design": Text("design", "曲げ設計"),
    "punching": Text("punching", "押抜きせん断"),
    "fatigue": Text("fatigue", "疲労"),
    "sn": Text("sn", "S-N 曲線"),
    "pier": Text("pier", "橋脚"),
}
NOTHING_CHECKED = Text("not checked: no check applies to this case", "未照査: 該当する照査項目がありません")
GOVERNING, VALUE = Text("Governing check", "決定項目"), Text("Value", "計算値")
UNIT, RATIO, WARNINGS = Text("Unit", "単位"), Text("Ratio", "比"), Text("Warnings", "警告")
RESTS_ON = Text("What the verdicts rest on", "判定の前提")
LISTED = Text(", ", "、")
_MOST_IN_FULL = 12
_MOST_NAMED = 4
_MOST_LISTED = 20
"""Of more cases than this, a few names would say less than their count."""
_MOST_WORDINGS = 4
_LIKEWISE = Text(
    "Likewise, with other values. -o FILE.xlsx lists each.", "同様です。各ケースの内容は -o FILE.xlsx で出力します。"
)


def verdict_of(case: CaseResult) -> Verdict:
    return "unchecked" if case.status == "ok" and not case.checks else case.status


def analyses_of(case: CaseResult, lang: Lang) -> str:
    return LISTED(lang).join(ANALYSES[command](lang) for command in case.commands)


class PrintedCheck(NamedTuple):
    """A check as it is printed. `demand` is the structure's own side: for a minimum, what it provides."""

    label: str
    demand: str
    sign: str
    limit: str
    unit: str
    utilisation: str
    verdict: str

    def __str__(self) -> str:
        return f"{self.label}: {self.demand} {self.sign} {self.limit} {self.unit} ({self.utilisation})"


def printed_check(check: CheckResult, row: int, lang: Lang) -> PrintedCheck:
    demand, limit, failed = float(check.demand[row]), float(check.limit[row]), bool(check.failed[row])
    left, sign, right = compared(demand, limit, failed)
    if check.unit.en == "years" and limit > LONGEST_LIFE:
        left, right = f"{demand:g}", f"(> {LONGEST_LIFE})"
    sides = (right, "<" if failed else "≥", left) if check.criterion.minimum else (left, sign, right)
    used = utilisation(float(check.utilisation[row]))
    return PrintedCheck(check.criterion.label(lang), *sides, check.unit(lang), used, "NG" if failed else "OK")


def limit_heading(case: CaseResult) -> Text:
    return Text("Limit", "制限値" if case.given("standard") == "2017" else "許容値")


def check_table(case: CaseResult, title: str, lang: Lang, brief: bool = False) -> Table:
    rows = []
    for check in case.checks:
        governs, line = check is case.governing, printed_check(check, case.row, lang)
        tone: Tone = "bad" if line.verdict == "NG" else "strong" if governs else ""
        if tone or not brief:
            rows.append(Row([*line, Text("governs", "決定")(lang) if governs else ""], tone))
    headings = (Text("Check", "照査項目"), VALUE, Text("", ""), limit_heading(case), UNIT)
    last = (RATIO, Text("", VERDICT.ja), Text("", ""))
    return Table(title, [heading(lang) for heading in (*headings, *last)], rows)


def checks(page: Page) -> Iterator[Block]:
    """With many cases, only the checks that govern or fail. So too for the whole decks that a view left out."""
    cases = [case for case in page.cases if case.checks and case not in page.checks_shown]
    for case in cases:
        title = Text("Checks, {}: {}", "照査 {}: {}").fill(page.label(case), WORDS[case.status])(page.lang)
        brief = len(cases) > _MOST_IN_FULL or bool(page.checks_shown and case.meets(DECK))
        yield check_table(case, title, page.lang, brief)


def case_label(file: str, name: str, several_files: bool) -> str:
    stem = PurePath(file).stem
    return f"{stem}: {name}" if several_files and stem != name else name


def about(labels: Sequence[str], everyone: int, lang: Lang) -> str:
    """Which cases some words are about, unless it is all of them."""
    if len(labels) == everyone:
        return ""
    if len(labels) > _MOST_LISTED:
        return f"[{counted(len(labels))(lang)}] "
    more = Text(" and {:,} more", " ほか {:,} 件").fill(len(labels) - _MOST_NAMED)(lang)
    return f"[{', '.join(labels[:_MOST_NAMED])}{more if len(labels) > _MOST_NAMED else ''}] "


def beside_verdict(case: CaseResult) -> list[tuple[str, Text]]:
    """The notes that say what its verdict rests on, each with its code."""
    notes = (note for answer in case.answers for note in answer.notes(case.row))
    return list(dict.fromkeys(note for note in notes if note[0] in BESIDE_VERDICT))


def remarks_of(case: CaseResult, lang: Lang) -> list[tuple[Text, Tone, str]]:
    """Each with the heading that it stands under."""
    omitted: dict[str, list[str]] = {}
    for id, why in (pair for answer in case.answers for pair in answer.omitted(case.row).items()):
        omitted.setdefault(why(lang), []).append(Text(id, case.outcome.evaluator.quantities[id].label.ja)(lang))
    notes = [text(lang) for answer in case.answers for _, text in answer.notes(case.row)]
    own = [str(case.given("note"))] if case.given("note") else []
    found: list[tuple[Text, Tone, str]] = []
    found += [(WARNINGS, "warning", text(lang)) for _, text in case.outcome.warnings(case.row)]
    found += [
        (Text("No value", "値なし"), "", f"{LISTED(lang).join(dict.fromkeys(ids))}: {why}")
        for why, ids in omitted.items()
    ]
    return found + [(Text("Notes", "注記"), "", text) for text in dict.fromkeys(own + notes)]


def remarks(page: Page) -> Iterator[Block]:
    """The same words are printed once, with the cases that they are about."""
    sections: dict[tuple[Text, Tone], dict[str, list[str]]] = {}
    for case in page.cases:
        for heading, tone, text in remarks_of(case, page.lang):
            sections.setdefault((heading, tone), {}).setdefault(text, []).append(page.label(case))
    for (heading, tone), texts in sorted(sections.items(), key=lambda section: (not section[0][1], section[0][0].en)):
        yield Paragraph(heading(page.lang), "strong")
        for text, labels in texts.items():
            yield Paragraph(about(labels, len(page.cases), page.lang) + text, tone, "- ")


def keep_first_notes(outcome: BatchOutcome, firsts: dict[str, Text]) -> None:
    """For each code that `firsts` lacks, add the words of the first case that has it."""
    for answer in outcome.answers:
        for code, cases in answer.note_codes.items():
            if code not in firsts:
                firsts[code] = dict(answer.notes(int(cases.argmax())))[code]


def grouped(said: Iterable[tuple[str, str, Text]], everyone: int, tone: Tone, lang: Lang) -> Iterator[Block]:
    """From (case, code, words): the same words once, with their cases, and only a few wordings of each code."""
    codes: dict[str, dict[Text, list[str]]] = {}
    for label, code, text in said:
        codes.setdefault(code, {}).setdefault(text, []).append(label)
    for code, texts in codes.items():
        tag = Text(f"{code}: ", "")(lang) if tone == "warning" else ""
        for text, labels in islice(texts.items(), _MOST_WORDINGS):
            yield Paragraph(about(labels, everyone, lang) + tag + text(lang), tone, "- ")
        if rest := [label for labels in islice(texts.values(), _MOST_WORDINGS, None) for label in labels]:
            yield Paragraph(about(rest, 0, lang) + tag + _LIKEWISE(lang), tone, "- ")


def warning_blocks(
    listed: Iterable[tuple[str, str, Text]], everyone: int, firsts: Mapping[str, Text], summary: Summary, lang: Lang
) -> Iterator[Block]:
    """Those of the listed cases; or, where a table leaves cases out, the `firsts` of each code with its count."""
    if not firsts:
        yield Paragraph(WARNINGS(lang), "strong")
        yield from grouped(listed, everyone, "warning", lang)
        return
    title = Text("Warnings, each with its count of cases and an example", "警告 (ケース数と一例)")
    yield Paragraph(title(lang), "strong")
    worst = {code: Text("[{}] {}", "[{}] {}").fill(label, text) for label, code, text in reversed(list(listed))}
    for code, first in firsts.items():
        line = Text("{0} ({1:,}): {2}", "({1:,} ケース) {2}").fill(code, summary.warnings[code], worst.get(code, first))
        yield Paragraph(line(lang), "warning", "- ")


def totals(summary: Summary, lang: Lang) -> Paragraph:
    ok, ng, errors = (summary.statuses[status] for status in STATUSES)
    count, unchecked = ok + ng + errors, summary.unchecked
    parts = [
        *([Text("{:,} OK", "OK {:,}").fill(ok - unchecked)] if ok > unchecked or not unchecked else []),
        Text("{:,} NG", "NG {:,}").fill(ng),
        *([Text("{:,} not checked", "未照査 {:,}").fill(unchecked)] if unchecked else []),
        Text("{:,} with bad input", "入力エラー {:,}").fill(errors),
    ]
    text = Text("{}: {}.", "{}: {}。").fill(counted(count), joined(parts, LISTED))
    return Paragraph(text(lang), "bad" if ng or errors else "strong")


def counted(cases: int) -> Text:
    return Text("1 case", "1 ケース") if cases == 1 else Text("{:,} cases", "{:,} ケース").fill(cases)
