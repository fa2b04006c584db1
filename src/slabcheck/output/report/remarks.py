"""Warnings and notes. The same words stand once, with the cases that they are about."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from ...analyses.fatigue import wear
from ...analyses.slab.geometry import REPAIRED
from ...engine.outcome import BESIDE_VERDICT, AnalysisResult
from ...model.text import Lang, Text
from ..layout.blocks import Tone
from ..views.common import LISTED
from ..working.wording import without_keys
from .document import Block, Paragraph
from .scope import BookCase, BookCases

_SKIPPED = ("check_skipped", "nothing_checked", "bending_not_checked")
"""The codes of the warnings that a check was not made."""
_NOT_COVERED = "not_covered"
"""The code of the notes on what a verdict leaves out."""
_LIST = re.compile(r"(?:Not checked|照査していない\w+): (.*)[.。]")


def _by_words(book_cases: BookCases, said: Callable[[BookCase], Iterable[str]]) -> dict[str, list[int]]:
    cases: dict[str, list[int]] = {}
    for case in book_cases.computed:
        for text in dict.fromkeys(said(case)):
            cases.setdefault(text, []).append(case.number)
    return cases


def _bullets(book_cases: BookCases, cases: dict[str, list[int]], tone: Tone = "") -> list[Block]:
    return [
        Paragraph([book_cases.tagged(text, numbers, book_cases.cases)], tone, True) for text, numbers in cases.items()
    ]


def _titled(title: Text, lang: Lang, items: list[Block]) -> list[Block]:
    return [Paragraph([title(lang)], "strong", leads=True), *items] if items else []


def _worded(case: BookCase, text: Text, lang: Lang) -> str:
    words = without_keys(text(lang), lang, case.result.outcome.evaluator.quantities)
    return words[0].upper() + words[1:] if words.startswith("the ") else words


def _warnings(book_cases: BookCases, picks: Callable[[str], bool]) -> list[Block]:
    def said(case: BookCase) -> Iterator[str]:
        found = case.result.outcome.warnings(case.result.row)
        return (_worded(case, text, book_cases.lang) for code, text in found if picks(code))

    return _bullets(book_cases, _by_words(book_cases, said), "warning")


def _notes(
    case: BookCase, answers: Iterable[AnalysisResult], picks: Callable[[str], bool], lang: Lang
) -> Iterator[str]:
    found = (note for answer in answers for note in answer.notes(case.result.row))
    return (_worded(case, text, lang) for code, text in found if picks(code))


def _not_covered(book_cases: BookCases) -> list[Block]:
    """The cases' lists are nearly the same, so each item stands once."""

    def said(case: BookCase) -> list[str]:
        return list(_notes(case, case.result.answers, lambda code: code == _NOT_COVERED, book_cases.lang))

    def items(case: BookCase) -> Iterator[str]:
        lists = (found[1] for text in said(case) if (found := _LIST.fullmatch(text)))
        return (item for listed in lists for item in listed.split(LISTED(book_cases.lang)))

    together: dict[tuple[int, ...], list[str]] = {}
    for item, numbers in _by_words(book_cases, items).items():
        together.setdefault(tuple(numbers), []).append(item)
    lines = {LISTED(book_cases.lang).join(same): list(numbers) for numbers, same in together.items()}
    sentences = _by_words(book_cases, lambda case: (text for text in said(case) if not _LIST.fullmatch(text)))
    return _bullets(book_cases, {text[0].upper() + text[1:]: numbers for text, numbers in lines.items()} | sentences)


def beside_verdicts(book_cases: BookCases) -> Iterator[Block]:
    def rested_on(case: BookCase) -> Iterator[str]:
        return _notes(
            case, case.result.answers, lambda code: code in BESIDE_VERDICT and code != _NOT_COVERED, book_cases.lang
        )

    left_out = _warnings(book_cases, lambda code: code in _SKIPPED) + _not_covered(book_cases)
    yield from _titled(Text("Not checked", "照査していない項目"), book_cases.lang, left_out)
    yield from _titled(
        Text("The verdicts rest on", "判定の前提"),
        book_cases.lang,
        _bullets(book_cases, _by_words(book_cases, rested_on)),
    )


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
        yield from _notes(case, printed, lambda code: code not in (*BESIDE_VERDICT, *unprinted), lang)

    yield from _titled(Text("Warnings", "警告"), lang, _warnings(book_cases, lambda code: True))
    yield from _titled(Text("No value", "値なし"), lang, _bullets(book_cases, _by_words(book_cases, omitted)))
    yield from _titled(Text("Notes", "注記"), lang, _bullets(book_cases, _by_words(book_cases, notes)))
