"""What every command's output has: the checks, then the warnings and notes, then the totals."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import PurePath

from ...analyses.slab.geometry import DECK
from ...engine.outcome import BatchOutcome
from ...engine.remarks import Message, not_checked
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Row, Table, Tone
from .omissions import coverage_of, left_unchecked
from .page import VERDICT, Page
from .verdicts import LISTED, RATIO, UNIT, VALUE, WARNINGS, WORDS, counted, limit_heading, printed_check

ANALYSES = {
    "impact": Text("impact", "動的影響"),
    "design": Text("design", "曲げ設計"),
    "punching": Text("punching", "押抜きせん断"),
    "fatigue": Text("fatigue", "疲労"),
    "sn": Text("sn", "S-N 曲線"),
    "pier": Text("pier", "橋脚"),
}
RESTS_ON = Text("What the verdicts rest on", "判定の前提")
_NOTES = Text("Notes", "注記")
_MOST_IN_FULL = 12
_MOST_NAMED = 4
_MOST_LISTED = 20
"""Of more cases than this, a few names would say less than their count."""
_MOST_WORDINGS = 4
_LIKEWISE = Text(
    "Likewise, with other values. -o FILE.xlsx lists each.", "同様です。各ケースの内容は -o FILE.xlsx で出力します。"
)


def analyses_of(case: CaseResult, lang: Lang) -> str:
    return LISTED(lang).join(ANALYSES[command](lang) for command in case.commands)


def check_table(case: CaseResult, title: str, lang: Lang, brief: bool = False) -> Table:
    rows = []
    for check in case.checks:
        governs, line = check is case.governing, printed_check(case, check, lang)
        tone: Tone = "bad" if check.failed[case.row] else "strong" if governs else ""
        if tone or not brief:
            rows.append(Row([*line, Text("governs", "決定")(lang) if governs else ""], tone))
    headings = (Text("Check", "照査項目"), VALUE, Text("", ""), limit_heading(case), UNIT)
    last = (RATIO, Text("", VERDICT.ja), Text("", ""))
    return Table(title, [heading(lang) for heading in (*headings, *last)], rows)


def checks(page: Page) -> Iterator[Block]:
    """With many cases, only the checks that govern or fail. So too for the whole decks that a view left out."""
    cases = [case for case in page.cases if case.checks and case not in page.checks_shown]
    for case in cases:
        title = Text("Checks, {}: {}", "照査 {}: {}").fill(page.label(case), WORDS[case.verdict])(page.lang)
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


def beside_verdict(case: CaseResult) -> list[Message]:
    """The notes that say what its verdict rests on."""
    return [note for note in case.notes if note.beside_verdict]


def remarks_of(case: CaseResult, lang: Lang) -> list[tuple[Text, Tone, str]]:
    """Each with the heading that it stands under."""
    omitted: dict[str, list[str]] = {}
    for id, why in (pair for answer in case.answers for pair in answer.omitted(case.row).items()):
        omitted.setdefault(why(lang), []).append(Text(id, case.outcome.evaluator.quantities[id].label.ja)(lang))
    notes = [note.text(lang) for note in case.notes]
    own = [str(case.given("note"))] if case.given("note") else []
    found: list[tuple[Text, Tone, str]] = []
    found += [(WARNINGS, "warning", warning.text(lang)) for warning in case.warnings]
    found += [
        (Text("No value", "値なし"), "", f"{LISTED(lang).join(dict.fromkeys(ids))}: {why}")
        for why, ids in omitted.items()
    ]
    return found + [(_NOTES, "", text) for text in dict.fromkeys(own + notes)]


def remarks(page: Page) -> Iterator[Block]:
    """The same words are printed once, with the cases that they are about."""
    sections: dict[tuple[Text, Tone], dict[str, list[str]]] = {}
    for case in page.cases:
        for heading, tone, text in remarks_of(case, page.lang):
            sections.setdefault((heading, tone), {}).setdefault(text, []).append(page.label(case))
    for omissions, positions in left_unchecked([coverage_of(case) for case in page.cases]):
        labels = [page.label(page.cases[position]) for position in positions]
        sections.setdefault((_NOTES, ""), {})[not_checked(omissions)(page.lang)] = labels
    for (heading, tone), texts in sorted(sections.items(), key=lambda section: (not section[0][1], section[0][0].en)):
        yield Paragraph(heading(page.lang), "strong")
        for text, labels in texts.items():
            yield Paragraph(about(labels, len(page.cases), page.lang) + text, tone, "- ")


def keep_first_notes(outcome: BatchOutcome, firsts: dict[str, Message]) -> None:
    """For each code that `firsts` lacks, add the note of the first case that has it."""
    for answer in outcome.answers:
        for code, cases in answer.note_codes.items():
            if code not in firsts:
                firsts[code] = next(note for note in answer.notes(int(cases.argmax())) if note.code == code)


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
