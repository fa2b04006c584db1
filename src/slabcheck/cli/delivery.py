"""From an analysis command's options to its output and exit code."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from pkgutil import resolve_name

from ..engine.outcome import BatchOutcome
from ..model.faults import Fault, Place, usage
from ..model.text import Text
from ..output.cases.case_result import CaseResult
from ..output.files.stream import Stream, refuse_input, replacing
from ..output.writers.base import Style, Writer
from ..reading.inputs import Inputs
from ..running.summary import Summary
from ..running.task import Task, outcomes
from .console import Messages, progress

# These are imported when asked for, as each format starts faster without the others.
_WRITERS = {
    "table": "slabcheck.output.writers.tables:TableWriter",
    "markdown": "slabcheck.output.writers.tables:TableWriter",
    "json": "slabcheck.output.writers.json:JsonWriter",
    "csv": "slabcheck.output.writers.csv:CsvWriter",
    "xlsx": "slabcheck.output.writers.xlsx.writer:XlsxWriter",
    "junit": "slabcheck.output.writers.junit:JunitWriter",
    "github": "slabcheck.output.writers.github:GithubWriter",
}
_OWN_WRITERS = {
    ("check", "table"): "slabcheck.output.writers.overview:OverviewWriter",
    ("check", "markdown"): "slabcheck.output.writers.overview:OverviewWriter",
    ("rank", "table"): "slabcheck.output.writers.rank.table:RankTableWriter",
    ("rank", "markdown"): "slabcheck.output.writers.rank.table:RankTableWriter",
    ("rank", "json"): "slabcheck.output.writers.rank.json:RankJsonWriter",
    ("rank", "csv"): "slabcheck.output.writers.rank.csv:RankCsvWriter",
    ("rank", "xlsx"): "slabcheck.output.writers.rank.xlsx:RankXlsxWriter",
}
_BY_SUFFIX = {".json": "json", ".csv": "csv", ".md": "markdown", ".xml": "junit", ".xlsx": "xlsx"}
_NO_TEXT = (".toml", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".docx", ".pdf")
_WORKBOOK_CASES = 1_048_576 - 2
"""Excel's rows, less those of the header."""
_EMPTY = Text("No case of this run has a value for: {}.", "次の列には、どのケースにも値がありません: {}。")
_KEPT = Text("{} was left as it is, as nothing was computed.", "計算できたケースがないため、{} は変更していません。")


def refuse_suffix(output: Path | None, offered: str) -> None:
    """Such a name is more likely that of an input, or of a format that another command writes."""
    suffix = output.suffix.lower() if output else ""
    if suffix in _NO_TEXT and suffix not in offered.split(", "):
        text = Text(
            "This is not written as {}. Name a file that ends in {}.", "{} では保存しません。{} にしてください。"
        )
        raise usage(str(output), text.fill(suffix, offered))


def format_of(chosen: str | None, output: Path | None, command: str) -> str:
    refuse_suffix(output, ".xlsx, .csv, .json, .md, .txt")
    implied = _BY_SUFFIX.get(output.suffix.lower() if output else "", "table")
    if chosen and (chosen == "xlsx") != (implied == "xlsx"):
        text = Text(
            "A workbook, and only a workbook, needs -o with a name that ends in .xlsx.",
            "xlsx 形式は -o に .xlsx のファイル名が必要です。他の形式に .xlsx の名前は使えません。",
        )
        raise usage("--format", text)
    return chosen or (implied if implied != "junit" or command == "check" else "table")


def _writer(stream: Stream, style: Style) -> Writer:
    own = None if style.tables else _OWN_WRITERS.get((style.command, style.format))
    writer: Writer = resolve_name(own or _WRITERS[style.format])(stream, style)
    return writer


def opened(output: Path | None, inputs: Iterable[Path] = ()) -> AbstractContextManager[Stream]:
    return replacing(output, inputs) if output else nullcontext(Stream(sys.stdout))


@contextmanager
def destination(output: Path | None, inputs: Inputs, summary: Summary, messages: Messages) -> Iterator[Stream]:
    """A run that computed nothing does not replace the results of one that did."""
    with opened(output, inputs.paths) as stream:
        yield stream
        if not summary.commands and stream.replaces:
            stream.discard = True
            messages.say(_KEPT.fill(output))


def watched(task: Task, inputs: Inputs, summary: Summary, messages: Messages) -> Iterator[BatchOutcome]:
    """A run's batches, with its messages and its progress on standard error."""
    with progress(lambda: inputs.count) as advance:
        for outcome in outcomes(task, inputs, summary):
            messages.note(inputs.remarks)
            messages.tell_errors(outcome)
            yield outcome
            advance(outcome.cases.size)
    messages.note(inputs.remarks)
    messages.tell(summary.faults())
    messages.finish()


def _check_plot(plot: Path, output: Path | None, inputs: Inputs) -> None:
    if plot.suffix.lower() not in (".svg", ".png", ".pdf"):
        text = Text("Name a file that ends in .svg, .png or .pdf.", ".svg、.png、.pdf のファイルを指定してください。")
        raise usage("--plot", text)
    if output and plot.resolve() == output.resolve():
        raise usage(
            "--plot",
            Text("-o names the same file. Choose another name.", "-o と同じファイルです。別の名前にしてください。"),
        )
    refuse_input(plot, inputs.paths)


def _check_style(style: Style) -> None:
    if style.explain and style.format not in ("table", "markdown", "json"):
        raise usage(
            "--explain",
            Text("This goes with table, markdown or json.", "table、markdown、json と組み合わせてください。"),
        )
    if style.tables and style.format not in ("table", "markdown"):
        raise usage("--table", Text("This goes with table or markdown.", "table か markdown と組み合わせてください。"))
    if style.columns and style.format not in ("csv", "xlsx"):
        raise usage("--columns", Text("This goes with csv or xlsx.", "csv か xlsx と組み合わせてください。"))


def run(
    task: Task,
    inputs: Inputs,
    style: Style,
    messages: Messages,
    output: Path | None,
    plot: Path | None = None,
    each_batch: Callable[[BatchOutcome], None] | None = None,
) -> int:
    from ..output.writers.tables import keep

    _check_style(style)
    if style.format == "xlsx":
        task = task._replace(most_cases=_WORKBOOK_CASES)
    if plot:
        _check_plot(plot, output, inputs)
    if style.format in ("table", "markdown", "xlsx"):
        # Programs find a case by its name, so for them "row 35" stays as it is.
        inputs.lang = style.lang
    summary, drawn, warned = (
        Summary(means=style.format in ("table", "markdown", "json")),
        list[CaseResult](),
        dict[str, Text](),
    )
    given: set[str] = set()
    with destination(output, inputs, summary, messages) as stream:
        writer = _writer(stream, style)
        for outcome in watched(task, inputs, summary, messages):
            writer.add(outcome)
            given.update(outcome.values)
            if each_batch:
                each_batch(outcome)
            if plot:
                keep(drawn, outcome)
            # CSV has room only for the codes of warnings, and a paper's table has none.
            if style.format == "csv" or style.tables:
                outcome.keep_first_warnings(warned)
        writer.finish(summary)
    messages.note(Fault(Place(""), text) for text in writer.remarks)
    if empty := [id for id in style.columns if id in outcome.evaluator.quantities and id not in given and given]:
        messages.note([Fault(Place("--columns"), _EMPTY.fill(", ".join(empty)))])
    for code, first in warned.items():
        messages.say(Text("warning: {} ({:,}): {}", "警告: {} ({:,}): {}").fill(code, summary.warnings[code], first))
    if plot and drawn:
        from ..output.figures.plots import write_plot
        from ..output.views.page import Page

        for text in write_plot(task.command, Page(drawn, summary, task.lang), plot, inputs.paths):
            messages.say(text)
    return summary.exit_code
