"""What closes the book: the sources, the rules marked †, and the record."""

import datetime
from collections.abc import Iterable, Iterator

from ...engine.sources import RULES_KEY, Source, UncheckedRule, credited, reference_of, unchecked_in
from ...model.text import Lang, Text
from ...model.version import __version__
from ...reading.inputs import Inputs
from ...reading.values.typed import printable
from ...running.rules.office import OfficeRules
from ..files.digest import digest
from ..views.columns import brief_blocks
from ..views.verdicts import LISTED
from .document import Block, BookColumn, BookTable, from_view, headed, paragraph, row
from .equations import WorkedEquations
from .scope import BookCase

_NUMBERS = Text(
    "A number after a name is that paper's equation or section.", "名前に続く数字は、その論文の式または節の番号である。"
)
_UNCONFIRMED = Text(
    "These rules were not checked against the text of their standard. Confirm them before signing; slabcheck rules "
    "makes a form to record that.",
    "次の規定は、規準の原文と照合していない。承認の前に確認すること。確認の結果は、規定の確認票に記録できる。",
)
_STATED = Text(
    "The user states that these rules agree with the standard. slabcheck has not verified that statement.",
    "次の規定は、使用者が規準と一致することを確認したと記録したものである。本プログラムはその内容を検証していない。",
)
_CHECKED_BY = Text("Checked by {}", "確認者: {}")
_DISCLAIMER = Text(
    "slabcheck supports an engineer's judgement. It is no certified implementation of any standard.",
    "slabcheck は技術者の判断を補助するもので、規準への適合を認証されたプログラムではない。",
)


def _pairs(rows: Iterable[tuple[str, str]]) -> BookTable:
    return BookTable([BookColumn([], "label"), BookColumn([], "text")], [row(*pair) for pair in rows])


def _cited(working: WorkedEquations) -> list[tuple[BookCase, Source]]:
    """Every source that the book's working, checks and remarks cite, with its case."""
    found = [(use.case, use.step.source) for use in working.uses]
    for case in working.book_cases.computed:
        result = case.result
        found += [(case, check.criterion.source) for check in result.checks]
        said = (pair for answer in result.answers for pair in answer.remarks().items())
        found += [(case, remark.source) for remark, cases in said if cases[result.row]]
    return found


def _sources(cited: Iterable[tuple[BookCase, Source]], lang: Lang) -> Iterator[Block]:
    references = (reference_of(item) for _, source in cited for item in credited(source))
    titles = {own.name(lang): own.title(lang) for own in sorted(references, key=lambda own: not own.is_standard)}
    if titles:
        yield _pairs(titles.items())
        yield paragraph(_NUMBERS(lang), "faint")


def _unconfirmed(cited: Iterable[tuple[BookCase, Source]], lang: Lang) -> Iterator[Block]:
    rules: dict[UncheckedRule, None] = {}
    for case, source in cited:
        rules |= {rule: None for rule in unchecked_in(source) if case.result.is_unconfirmed([rule])}
    if rules:
        yield paragraph(_UNCONFIRMED(lang))._replace(leads=True)
        yield from (
            paragraph(f"{rule.name(lang)}: {rule.words(lang)}", "faint")._replace(bullet=True) for rule in rules
        )


def _confirmed(cited: Iterable[tuple[BookCase, Source]], lang: Lang) -> Iterator[Block]:
    """Under each person and date, their rules with the clauses that they gave."""
    signed: dict[str, dict[UncheckedRule, dict[str, None]]] = {}
    for case, source in cited:
        office, edition = case.result.given(RULES_KEY), str(case.result.given("standard"))
        for rule in unchecked_in(source):
            if isinstance(office, OfficeRules) and not case.result.is_unconfirmed([rule]):
                entry = office.entry_of(rule, edition)
                who = ", ".join(filter(None, (entry.checked_by, entry.date)))
                signed.setdefault(who, {}).setdefault(rule, {})[case.result.cited([rule])(lang)] = None
    if signed:
        yield paragraph(_STATED(lang))
    for who, rules in signed.items():
        yield paragraph(_CHECKED_BY.fill(who)(lang))._replace(leads=True)
        for rule, clauses in rules.items():
            yield paragraph(f"{LISTED(lang).join(clauses)}: {rule.words(lang)}", "faint")._replace(bullet=True)


def _record(inputs: Inputs, lang: Lang) -> Iterator[Block]:
    rows = [
        (Text("Program", "プログラム"), f"slabcheck {__version__}"),
        (Text("Calculated on", "計算日"), datetime.date.today().isoformat()),
    ]
    files = [f"{printable(path)}\n{digest(path) or '-'}" for path in sorted(inputs.paths)]
    rows += [(Text("Input and SHA-256", "入力と SHA-256"), "\n".join(files))] if files else []
    rows += (
        [(Text("Replaced by options", "オプションで置き換えた値"), LISTED(lang).join(inputs.options))]
        if inputs.options
        else []
    )
    yield _pairs((label(lang), text) for label, text in rows)._replace(role="record")
    yield paragraph(_DISCLAIMER(lang), "faint")


def references(working: WorkedEquations, inputs: Inputs) -> Iterator[Block]:
    lang, cited = working.lang, _cited(working)
    yield from headed(2, Text("Sources", "出典")(lang), _sources(cited, lang))
    title = Text("Rules not checked against their standard (†)", "規準の原文と照合していない規定 (†)")
    yield from headed(2, title(lang), _unconfirmed(cited, lang))
    title = Text("Rules that the user has confirmed", "使用者が確認した規定")
    yield from headed(2, title(lang), _confirmed(cited, lang))
    tables = from_view(brief_blocks(inputs.sources_in(lang), lang))
    yield from headed(2, Text("How the tables were read", "表の読込み")(lang), tables)
    yield from headed(2, Text("Record", "計算の記録")(lang), _record(inputs, lang))
