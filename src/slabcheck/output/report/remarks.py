"""Warnings and notes. The same words stand once, with the cases that they are about."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from ...analyses.fatigue import wear
from ...analyses.slab.geometry import REPAIRED
from ...engine.outcome import AnalysisResult
from ...engine.remarks import Message
from ...model.text import Lang, Text, joined
from ..layout.blocks import Tone
from ..views.omissions import coverage_of, left_unchecked
from ..working.wording import without_keys
from .document import Block, BookParagraph
from .scope import BookCase, BookCases


def _by_words(book_cases: BookCases, said: Callable[[BookCase], Iterable[str]]) -> dict[str, list[int]]:
    cases: dict[str, list[int]] = {}
    for case in book_cases.computed:
        for text in dict.fromkeys(said(case)):
            cases.setdefault(text, []).append(case.number)
    return cases


def _bullets(book_cases: BookCases, cases: dict[str, list[int]], tone: Tone = "") -> list[Block]:
    return [
        BookParagraph([book_cases.tagged(text, numbers, book_cases.cases)], tone, True)
        for text, numbers in cases.items()
    ]


def _titled(title: Text, lang: Lang, items: list[Block]) -> list[Block]:
    return [BookParagraph([title(lang)], "strong", leads=True), *items] if items else []


def _worded(case: BookCase, text: Text, lang: Lang) -> str:
    words = without_keys(text(lang), lang, case.result.outcome.evaluator.quantities)
    return words[0].upper() + words[1:] if words.startswith("the ") else words


def _warnings(book_cases: BookCases, picks: Callable[[Message], bool]) -> list[Block]:
    def said(case: BookCase) -> Iterator[str]:
        return (_worded(case, warning.text, book_cases.lang) for warning in filter(picks, case.result.warnings))

    return _bullets(book_cases, _by_words(book_cases, said), "warning")


def _notes(
    case: BookCase, answers: Iterable[AnalysisResult], picks: Callable[[Message], bool], lang: Lang
) -> Iterator[str]:
    found = (note for answer in answers for note in answer.notes(case.result.row))
    return (_worded(case, note.text, lang) for note in filter(picks, found))


def _omissions(book_cases: BookCases) -> list[Block]:
    lang, cases, lines = book_cases.lang, book_cases.computed, {}
    for omissions, positions in left_unchecked([coverage_of(case.result) for case in cases]):
        text = _worded(cases[positions[0]], joined((own.text for own in omissions), Text("; ", "、")), lang)
        lines[text[0].upper() + text[1:]] = [cases[position].number for position in positions]
    return _bullets(book_cases, lines)


def beside_verdicts(book_cases: BookCases) -> Iterator[Block]:
    lang = book_cases.lang

    def rested_on(case: BookCase) -> Iterator[str]:
        return _notes(case, case.result.answers, lambda note: note.beside_verdict, lang)

    left_out = _warnings(book_cases, lambda warning: warning.incomplete) + _omissions(book_cases)
    yield from _titled(Text("Not checked", "照査していない項目"), lang, left_out)
    eased = _warnings(book_cases, lambda warning: warning.beside_verdict)
    notes = _bullets(book_cases, _by_words(book_cases, rested_on))
    yield from _titled(Text("The verdicts rest on", "判定の前提"), lang, eased + notes)


def remarks(book_cases: BookCases, whole: Sequence[BookCase]) -> Iterator[Block]:
    """`whole` are the cases of which every value is printed. The others need no notes on what is not."""
    lang = book_cases.lang

    def omitted(case: BookCase) -> Iterator[str]:
        labels: dict[Text, list[str]] = {}
        for answer in case.result.answers if case in whole else ():
            for id, why in answer.omitted(case.result.row).items():
                labels.setdefault(why, []).append(answer.evaluator.quantities[id].label(lang))
        for why, names in labels.items():
            yield f"{Text('; ', '、')(lang).join(dict.fromkeys(names))}: {_worded(case, why, lang)}"

    def notes(case: BookCase) -> Iterator[str]:
        shown = case.result
        yield from [str(shown.given("note"))] if shown.given("note") else []
        printed = (
            answer
            for answer in shown.answers
            if case in whole
            or any(check.made[shown.row] for check in answer.checks)
            or (answer.analysis.command == "fatigue" and shown.meets(REPAIRED))
        )
        unprinted = () if case in whole or shown.meets(REPAIRED) else [note.code for note in wear.NOTES]
        yield from _notes(case, printed, lambda note: not note.beside_verdict and note.code not in unprinted, lang)

    yield from _titled(Text("Warnings", "警告"), lang, _warnings(book_cases, lambda _: True))
    yield from _titled(Text("No value", "値なし"), lang, _bullets(book_cases, _by_words(book_cases, omitted)))
    yield from _titled(Text("Notes", "注記"), lang, _bullets(book_cases, _by_words(book_cases, notes)))
