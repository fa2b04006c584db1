"""The command that writes the calculation book."""

from typer import Exit

from ..model.faults import usage
from ..model.text import Text
from ..running.summary import Summary
from ..running.task import Task
from .console import speaking
from .delivery import destination, watched
from .options import Common


def report(common: Common) -> None:
    """Write the calculation book (設計計算書): one HTML file, to print on A4.

    Example: slabcheck report deck.toml -o deck.html --lang ja
    """
    from ..output.report.book import book

    with speaking(common.lang) as messages:
        if common.output is None or common.output.suffix.lower() not in (".html", ".htm"):
            raise usage(
                "-o",
                Text("Name the file to write, as in -o deck.html.", "-o deck.html のように出力先を指定してください。"),
            )
        inputs, summary = common.inputs(), Summary()
        with destination(common.output, inputs, summary, messages) as stream:
            run = watched(Task("check", common.strict, messages.lang), inputs, summary, messages)
            stream.write(book(run, inputs, summary, messages.lang))
            stream.discard = not summary.commands
        if summary.commands:
            messages.say(Text("Wrote {}.", "{} を保存しました。").fill(common.output))
        raise Exit(summary.exit_code)
