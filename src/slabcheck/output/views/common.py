"""The warnings and notes that every command's output ends with."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import PurePath

from ...engine.outcome import BatchOutcome
from ...engine.remarks import Message, not_checked
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Tone
from .omissions import coverage_of, left_unchecked
from .page import Page
from .verdicts import LISTED, WARNINGS, counted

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
_MOST_NAMED = 4
_MOST_LISTED = 20
"""Of more cases than this, a few names would say less than their count."""
_MOST_WORDINGS = 4
_LIKEWISE = Text(
    "Likewise, with other values. -o FILE.xlsx lists each.", "同様です。各ケースの内容は -o FILE.xlsx で出力します。"
)


def analyses_of(case: CaseResult, lang: Lang) -> str:
    return LISTED(lang).join(ANALYSES[command](lang) for command in case.commands)


def case_label(file: str, name: str, several_files: bool) -> str:
    stem = PurePath(file).stem
    return f"{stem}: {name}" if several_files and stem != name else name


def about(labels: Sequence[str], everyone: int, lang: Lang) -> str:
    """Name the cases that a message is about, unless it is all of them."""
    if len(labels) == everyone:
        return ""
    if len(labels) > _MOST_LISTED:
        return f"[{counted(len(labels))(lang)}] "
    more = Text(" and {:,} more", " ほか {:,} 件").fill(len(labels) - _MOST_NAMED)(lang)
    return f"[{', '.join(labels[:_MOST_NAMED])}{more if len(labels) > _MOST_NAMED else ''}] "


def beside_verdict(case: CaseResult) -> list[Message]:
    """Return the notes that say what a case's verdict rests on."""
    return [note for note in case.notes if note.beside_verdict]


def remarks_of(case: CaseResult, lang: Lang) -> list[tuple[Text, Tone, str]]:
    """List a case's warnings, missing values and notes, each with the heading that it stands under."""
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
    """Yield the warnings and notes. The same words are printed once, with the cases that they are about."""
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
    """Yield each (case, code, words) once for all its cases, and only a few wordings of each code."""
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
    """Yield the listed cases' warnings; or, where a table leaves cases out, an example of each code with its count."""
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
