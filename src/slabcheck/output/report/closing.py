"""What closes the book: the sources, the rules marked †, and the record."""

import datetime
from collections.abc import Iterable, Iterator

from ...engine.declare import Criterion
from ...model.text import Lang, Text, plain
from ...model.version import __version__
from ...reading.inputs import Inputs
from ...reading.values.typed import printable
from ..files.digest import digest
from ..views.common import LISTED
from ..working.sources import credited, source_in
from .document import Block, BookTable, Column, headed, paragraph, row
from .equations import WorkedEquations
from .uses import plain_label

_SOURCES = {
    "JRA": Text(
        "Specifications for Highway Bridges (道路橋示方書), Japan Road Association", "日本道路協会: 道路橋示方書"
    ),
    "JSCE": Text("Standard Specifications for Concrete Structures", "土木学会: コンクリート標準示方書"),
    "Abe": Text(
        "Abe, Ono, Kiuchi, Takahashi, Onishi and Hisada (2020), "
        "取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
        "阿部・小野・木内・高橋・大西・久田 (2020): 取替RC床版の押抜きせん断耐荷力および疲労寿命推定法に関する実験研究",
    ),
    "Kida": plain(
        "Kida, Abe, Sawano and Minakuchi, Estimate Equations of Transverse Shear Load-Carrying Capacity and Design "
        "Method of RC Slab of Highway Bridge"
    ),
    "Gao": Text(
        "Gao, Otsuka, Kajita and Yoshizawa, 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
        "高・大塚・梶田・吉澤: 耐震壁を有する門型RCラーメン橋脚のせん断耐力と曲げ耐力に関する検討",
    ),
    "Takeda": Text(
        "Takeda and Sato, 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
        "竹田・佐藤: 輪荷重走行試験におけるPC床版の疲労寿命予測に関する検討",
    ),
    "Minakuchi": Text(
        "Minakuchi, Abe, Sawano, Kida and Iwasaki, 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
        "水口・阿部・澤野・木田・岩崎: 伸縮継手通過時の動的影響を考慮したRC床版の設計曲げモーメント",
    ),
    "Miner": Text(
        "The linear damage rule. Its use for service life goes beyond the papers.",
        "線形累積損傷則。供用寿命への適用は論文の範囲外です。",
    ),
}
_NUMBERS = Text(
    "A number after a name is that paper's equation or section.", "名前に続く数字は、その論文の式または節の番号です。"
)
_UNCONFIRMED = Text(
    "These rest, wholly or in part, on rules that were not checked against the text of their standard. "
    "Confirm them before signing.",
    "次の値と照査は、規準の原文と照合していない規定を含みます。承認の前に確認してください。",
)
_DISCLAIMER = Text(
    "slabcheck supports an engineer's judgement. It is no certified implementation of any standard.",
    "slabcheck は技術者の判断を補助するもので、規準への適合を認証されたプログラムではありません。",
)


def _pairs(rows: Iterable[tuple[str, str]]) -> BookTable:
    return BookTable([Column([], "label"), Column([], "text")], [row(*pair) for pair in rows])


def _criteria(working: WorkedEquations) -> list[Criterion]:
    return [check.criterion for case in working.book_cases.computed for check in case.result.checks]


def _sources(working: WorkedEquations) -> Iterator[Block]:
    """Only those that the book cites."""
    sources = {step.source for step in working.steps} | {criterion.source for criterion in _criteria(working)}
    cited = " ".join(map(credited, sources))
    lang = working.lang
    if rows := [(source_in(name, lang), text(lang)) for name, text in _SOURCES.items() if name in cited]:
        yield _pairs(rows)
        yield paragraph(_NUMBERS(lang), "faint")


def _unconfirmed(working: WorkedEquations) -> Iterator[Block]:
    lang = working.lang
    marked = [(step.quantity.id, step.quantity.label) for step in working.steps if "†" in step.source + step.how.en]
    marked += [(criterion.id, criterion.label) for criterion in _criteria(working) if "†" in criterion.source]
    if labels := dict.fromkeys(plain_label(id, label, lang) for id, label in marked):
        yield paragraph(_UNCONFIRMED(lang))
        yield paragraph(Text("; ", "、")(lang).join(labels), "faint")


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
    lang = working.lang
    yield from headed(2, Text("Sources", "出典")(lang), _sources(working))
    title = Text("Rules not checked against their standard (†)", "規準の原文と照合していない規定 (†)")
    yield from headed(2, title(lang), _unconfirmed(working))
    yield from headed(2, Text("Record", "計算の記録")(lang), _record(inputs, lang))
