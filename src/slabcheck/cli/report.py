"""The command that writes the calculation book."""

from collections.abc import Iterable
from typing import Annotated

from typer import Exit

from ..engine.outcome import BatchOutcome
from ..model.faults import usage
from ..model.text import Text
from ..reading.inputs import Inputs
from ..running.summary import Summary
from ..running.task import Task
from .console import speaking
from .delivery import destination, watched
from .help import japanese
from .options import Common, option

_SUFFIXES = (".html", ".htm", ".docx", ".xlsx")
_NAME_IT = Text(
    "Name the file to write, ending in .html, .docx or .xlsx, as in -o deck.html.",
    "-o deck.html のように、.html、.docx、.xlsx のいずれかで出力先を指定してください。",
)
_FULL = option(
    None,
    "Add the working of the papers' formulas: punching, fatigue and other moments.",
    "詳細版。論文の式 (押抜きせん断、疲労、他の算定法によるモーメント) の計算過程も載せます。",
    "--full",
)


def _drawn(suffix: str, run: Iterable[BatchOutcome], inputs: Inputs, summary: Summary, task: Task, full: bool) -> bytes:
    """Each format's libraries are imported only for it. A workbook has every value, with or without `full`."""
    if suffix == ".xlsx":
        from ..output.live.workbook import workbook

        return workbook(run, inputs, summary, task.lang, strict=task.strict)
    from ..output.report.book import book, document

    if suffix == ".docx":
        from ..output.report.word import as_word

        return as_word(document(run, inputs, summary, task.lang, full))
    return book(run, inputs, summary, task.lang, full).encode()


@japanese("設計計算書を保存します。-o の拡張子により、A4 印刷用の HTML、Word、または再計算できる Excel になります。")
def report(common: Common, full: Annotated[bool, _FULL] = False) -> None:
    """Write the calculation book (設計計算書). By the suffix of -o it is HTML, Word, or Excel that recalculates.

    Example: slabcheck report deck.toml -o deck.docx --lang ja
    """
    with speaking(common.lang) as messages:
        suffix = common.output.suffix.lower() if common.output else ""
        if suffix not in _SUFFIXES:
            raise usage("-o", _NAME_IT)
        inputs, summary, task = common.inputs(), Summary(), common.task("check", messages.lang)
        inputs.lang = messages.lang
        with destination(common.output, inputs, summary, messages) as stream:
            run = watched(task, inputs, summary, messages)
            stream.write_bytes(_drawn(suffix, run, inputs, summary, task, full))
            stream.discard = not summary.commands
        if summary.commands:
            messages.say(Text("Wrote {}.", "{} を保存しました。").fill(common.output))
        raise Exit(summary.exit_code)
