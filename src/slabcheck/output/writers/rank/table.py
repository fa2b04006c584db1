"""Writes `table` and `markdown` for `rank`: the top of each list, and what holds for all of its decks."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from rich.cells import cell_len

from ....engine.outcome import BatchOutcome
from ....engine.remarks import Message
from ....model.key import PARTS
from ....model.text import Text, joined, plain
from ....running import deck_kinds, rank_messages
from ....running.rank import RankedBatch
from ....running.rank_messages import ASSUMED_DRY, NO_FORECAST, WEAK_IN_BENDING
from ....running.rankable import CAUSES
from ....running.ranking import BAD_INPUT, MAIN, PC, SURVEY, WORST, Ranking
from ....running.summary import Summary
from ...cases.case_result import CaseResult
from ...files.stream import Stream
from ...layout.blocks import Block, Paragraph, Row, Table
from ...layout.numbers import utilisation
from ...layout.widths import shortened
from ...views import rank as view
from ...views.common import about, case_label, keep_first_notes, warning_blocks
from ...views.page import CASE, NONE, Page
from ...views.verdicts import LISTED, counted
from ..base import Style, Writer
from ..tables import draw, explanations, keep

_MOST_ROWS = {MAIN: 60, PC: 60, SURVEY: 20, BAD_INPUT: 20}
"""The lists that are shown, and how much of each."""
_TYPE_WIDTH = 24
_WEAK = "!"
_CUT = Text(
    "{:,} more are not shown. Add --all, or -o FILE.xlsx.",
    "ほか {:,} 件は省略した。--all か -o FILE.xlsx で出力できる。",
)
_NEXT_STEP = Text(
    "Add -o FILE.xlsx for a workbook to fill in from the drawings and run again.",
    "記入欄付きのブックを -o FILE.xlsx で出力し、図面から記入して再実行すること。",
)
_AGE = Text("Age", "供用\n年数")
_CAUSE_HEADINGS = (plain("S"), Text("", "状態"), Text("Trucks\na day", "大型車\n台/日"), _AGE)
_TAKEDA, _BENDING = Text("Takeda\nrank", "竹田式\n順位"), Text("Bending\nratio", "曲げ\nの比")
_GRADE = Text(view.GRADE.en, "判定\n区分")
_LINE = Text("{} (line {})", "{} ({} 行目)")


class _ShownDeck(NamedTuple):
    """What the tables say of a deck, beyond its scores."""

    file: str
    name: str
    line: int | None
    type: str
    grade: str
    kind: Text
    defaults: list[Text]
    lacks: list[Text]
    warnings: list[Message]
    dry: bool
    causes: list[float]

    @classmethod
    def of(cls, outcome: RankedBatch, row: int) -> "_ShownDeck":
        cases = outcome.cases
        return cls(
            file=cases.labels.files[row],
            name=cases.labels.names[row],
            line=cases.place("", row).line,
            type=cases.value(deck_kinds.TYPE, row) or "",
            grade=cases.value(rank_messages.GRADE, row) or "",
            kind=view.deck_name(outcome, row),
            defaults=list(map(view.key_name, view.defaults_of(outcome, row))),
            lacks=view.reasons_for_no_rank(outcome, row),
            warnings=outcome.warnings(row),
            dry=bool(outcome.assumed_dry[row]),
            causes=[float(outcome.value(id)[row]) for id in CAUSES],
        )


def _short_type(words: str) -> str:
    """Fit a type into its column. xROAD's number and the way that the steel is joined are the first to go."""
    parts = unicodedata.normalize("NFKC", re.sub("^[①-⑳]", "", words)).split(PARTS)
    text = " ".join(parts)
    if cell_len(text) > _TYPE_WIDTH:
        text = re.sub(r"\([^()]*\)(?=_)", "", max(parts, key=len))
    return shortened(text, _TYPE_WIDTH)


def _printed(value: float, form: Callable[[float], str]) -> str:
    return NONE if np.isnan(value) else form(value)


class _Footnotes:
    """Says once what all the rows of a table share. A mark stands for what a row has beyond that."""

    def __init__(self, of_rows: Sequence[Sequence[Text]]) -> None:
        self._shared = tuple(text for text in of_rows[0] if all(text in texts for texts in of_rows))
        own = [tuple(text for text in texts if text not in self._shared) for texts in of_rows]
        self._marks = {texts: f"*{number}" for number, texts in enumerate(dict.fromkeys(filter(None, own)), 1)}
        self.marks = [self._marks.get(texts, "") for texts in own]

    def lines(self) -> list[Text]:
        marked = {self._shared: Text("All", "共通")} | {texts: plain(mark) for texts, mark in self._marks.items()}
        return [Text("{}: {}", "{}: {}").fill(mark, joined(texts, LISTED)) for texts, mark in marked.items() if texts]


class RankTableWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._decks: dict[int, _ShownDeck] = {}
        """By position in the run: the worst of each batch, and so of the run."""
        self._count = self._dry = 0
        self._warnings: dict[str, Text] = {}
        self._notes: dict[str, Message] = {}
        self._explained: list[CaseResult] = []
        self._most = dict.fromkeys(_MOST_ROWS) if style.everything else _MOST_ROWS

    def add(self, outcome: BatchOutcome) -> None:
        assert isinstance(outcome, RankedBatch)
        lists, order = outcome.scores.lists, outcome.order.sorted(outcome.scores)
        rows = [row for place, most in self._most.items() for row in order[lists[order] == place][:most].tolist()]
        # Those that are weak in bending are shown even from far down the list. Only the end of the run tells which they
        # are, so the highest ratios are kept, both of the whole batch and of the decks that are weak within it.
        by_bending, weak = (
            np.argsort(-outcome.scores.bending, kind="stable"),
            outcome.order.weak_in_bending(outcome.scores),
        )
        for candidates in (by_bending, by_bending[weak[by_bending]]):
            rows += candidates[: 2 * _MOST_ROWS[MAIN]].tolist()
        self._decks |= {self._count + row: _ShownDeck.of(outcome, row) for row in dict.fromkeys(rows)}
        self._count += outcome.cases.size
        self._dry += int(outcome.assumed_dry.sum())
        outcome.keep_first_warnings(self._warnings)
        keep_first_notes(outcome, self._notes)
        if self.style.explain:
            keep(self._explained, outcome)

    def _shown(self, ranking: Ranking, place: int) -> list[int]:
        """Pick the top of a list, and the weakest in bending of the rest."""
        whole = ranking.positions[ranking.all.lists[ranking.positions] == place]
        top = whole[: self._most[place]]
        rest = whole[len(top) :]
        weak = [at for at in rest[ranking.weak_in_bending[rest]].tolist() if at in self._decks]
        weakest = set(sorted(weak, key=lambda at: -ranking.all.bending[at])[:WORST])
        return [*top.tolist(), *(at for at in weak if at in weakest)]

    def _labels(self, shown: list[int]) -> dict[int, str]:
        """Name these decks. Two bridges of one name are told apart by their lines."""
        decks = {at: self._decks[at] for at in shown}
        several = len({deck.file for deck in decks.values()}) > 1
        labels = {at: case_label(deck.file, deck.name, several) for at, deck in decks.items()}
        uses = Counter(labels.values())
        twins = [at for at, label in labels.items() if uses[label] > 1 and decks[at].line]
        return labels | {at: _LINE.fill(labels[at], decks[at].line)(self.lang) for at in twins}

    def _table(self, title: Text, columns: Sequence[tuple[Text, Sequence[str]]], words: Sequence[Text] = ()) -> Table:
        """Make a table of the columns that have anything in them. Those headed by `words` are set to the left."""
        filled = [(heading, cells) for heading, cells in columns if any(cells)]
        rows = [Row(cells) for cells in zip(*(cells for _, cells in filled), strict=True)]
        left = [at for at, (heading, _) in enumerate(filled) if heading in words]
        return Table(title(self.lang), [heading(self.lang).strip() for heading, _ in filled], rows, 2, left)

    def _listed(self, title: Text, lines: Sequence[Text]) -> Iterator[Block]:
        if lines:
            yield Paragraph(title(self.lang), "strong")
            yield from (Paragraph(line(self.lang), lead="- ") for line in lines)

    def _cut(self, ranking: Ranking, place: int, shown: int) -> Iterator[Block]:
        if hidden := ranking.counts[place] - shown:
            yield Paragraph(_CUT.fill(hidden)(self.lang))

    def _ranked(self, ranking: Ranking, place: int, labels: dict[int, str]) -> Iterator[Block]:
        lang, by, scores = self.lang, ranking.order.id_of(place), ranking.all
        assert by is not None
        decks = [self._decks[at] for at in labels]
        defaults = _Footnotes([deck.defaults for deck in decks])
        forms: list[Callable[[float], str]] = [
            "{:.2f}".format,
            lambda wet: (Text("wet", "湿潤") if wet else Text("dry", "乾燥"))(lang),
            "{:.0f}".format,
            "{:.0f}".format,
        ]
        causes = [[_printed(deck.causes[k], form) for deck in decks] for k, form in enumerate(forms)]
        value = Text("Wear", "疲労度") if ranking.order.is_wear else Text("Value", "値")
        takeda = [str(ranking.takeda_ranks[at] or NONE) for at in labels]
        weak = [_WEAK * bool(ranking.weak_in_bending[at]) for at in labels]
        columns = [
            (view.RANK, [str(ranking.ranks[at]) for at in labels]),
            (CASE, list(labels.values())),
            (joined([value, by.unit], plain("\n")), [view.figure(float(scores.scores[at])) for at in labels]),
            *zip(_CAUSE_HEADINGS, causes, strict=True),
            (_TAKEDA, [] if ranking.has_one_section and place == MAIN else takeda),
            (_BENDING, [_printed(float(scores.bending[at]), utilisation) for at in labels]),
            (_GRADE, [deck.grade for deck in decks]),
            (plain(""), [own + mark for own, mark in zip(weak, defaults.marks, strict=True)]),
        ]
        yield self._table(view.title_of(ranking, place), columns)
        yield from self._cut(ranking, place, len(labels))
        if place == MAIN and (count := int(ranking.weak_in_bending.sum())):
            yield Paragraph(f"[{counted(count)(lang)}] {WEAK_IN_BENDING.text(lang)}", "warning", f"{_WEAK} ")
        yield from self._listed(Text("Defaults taken", "仮定値とした項目"), defaults.lines())

    def _survey(self, ranking: Ranking, labels: dict[int, str]) -> Iterator[Block]:
        decks = [self._decks[at] for at in labels]
        lacks, has_kinds = _Footnotes([deck.lacks for deck in decks]), (ranking.all.kinds != deck_kinds.UNKNOWN_DECK)
        columns = [
            (Text("Order", "調査順"), [str(ranking.survey_orders[at]) for at in labels]),
            (CASE, list(labels.values())),
            (_GRADE, [deck.grade for deck in decks]),
            (_AGE, [_printed(float(ranking.all.ages[at]), "{:.0f}".format) for at in labels]),
            (view.DECK, [deck.kind(self.lang) for deck in decks] if has_kinds.any() else []),
            (view.TYPE, [_short_type(deck.type) for deck in decks]),
            (plain(""), lacks.marks),
        ]
        yield self._table(view.title_of(ranking, SURVEY), columns, words=(view.DECK, view.TYPE))
        yield from self._cut(ranking, SURVEY, len(labels))
        yield from self._listed(view.LACKS, [*lacks.lines(), *([_NEXT_STEP] if self.style.inputs.sources else [])])

    def _refused(self, ranking: Ranking, labels: dict[int, str]) -> Iterator[Block]:
        rows = [Row([label, joined(self._decks[at].lacks)(self.lang)]) for at, label in labels.items()]
        yield Table(view.title_of(ranking, BAD_INPUT)(self.lang), [CASE(self.lang), ""], rows, words=(1,))
        yield from self._cut(ranking, BAD_INPUT, len(labels))

    def _remarks(self, summary: Summary, ranking: Ranking, labels: dict[int, str]) -> Iterator[Block]:
        lang, cut = self.lang, len(labels) < self._count
        if self._warnings:
            listed = [(label, w.code, w.text) for at, label in labels.items() for w in self._decks[at].warnings]
            yield from warning_blocks(listed, self._count, self._warnings if cut else {}, summary, lang)
        unsaid = (ASSUMED_DRY.code, NO_FORECAST.code)
        notes = [*view.set_aside(ranking), *(note.text for code, note in self._notes.items() if code not in unsaid)]
        yield from self._listed(Text("Notes", "注記"), notes + [NO_FORECAST.text] * bool(ranking.ranked_count))
        if self._dry:
            dry = about([label for at, label in labels.items() if self._decks[at].dry], self._count, lang)
            whose = f"[{counted(self._dry)(lang)}] " if cut else dry
            yield Paragraph(whose + ASSUMED_DRY.text(lang), "warning", "- ")

    def _blocks(self, summary: Summary) -> Iterator[Block]:
        lang, ranking = self.lang, summary.ranking
        assert ranking is not None
        yield from explanations(Page(self._explained, summary, lang))
        shown = {place: self._shown(ranking, place) for place in self._most if ranking.counts[place]}
        labels = self._labels([at for positions in shown.values() for at in positions])
        for place, positions in shown.items():
            own = {at: labels[at] for at in positions}
            if place <= PC:
                yield from self._ranked(ranking, place, own)
            else:
                yield from (self._survey if place == SURVEY else self._refused)(ranking, own)
        yield from self._remarks(summary, ranking, labels)
        yield from (Paragraph(text(lang)) for text in view.evidence(ranking))
        yield Paragraph(view.totals(ranking)(lang), "bad" if summary.exit_code else "strong")

    def finish(self, summary: Summary) -> None:
        draw(self._blocks(summary), self.stream, self.style.format)
