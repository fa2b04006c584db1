"""The commands that analyse."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Literal

from typer import Exit

from ..engine.outcome import BatchOutcome
from ..model.faults import usage
from ..model.outcomes import Command
from ..model.text import Text
from ..output.writers.base import Style
from ..reading.inputs import Inputs
from ..running.task import Task, read_number
from .console import Messages, speaking
from .delivery import format_of, run
from .help import japanese
from .options import Columns, Common, Explain, Format, Plot, cannot_go_with, format_option, option, table_option


def analyse(
    task: Task,
    common: Common,
    messages: Messages,
    format: str | None,
    columns: str | None,
    explain: bool,
    plot: Path | None = None,
    inputs: Inputs | None = None,
    each_batch: Callable[[BatchOutcome], None] | None = None,
    tables: Sequence[str] | None = None,
    **style: bool,
) -> int:
    """Run a task with the options that the analysis commands share, and return its exit code."""
    task = task._replace(strict=common.strict, lang=messages.lang, year=read_number("--year", common.year))
    chosen = format_of(format, common.output, task.command)
    inputs = inputs or common.inputs()
    kept = list(dict.fromkeys(filter(None, re.split(r"[,，、\s]+", columns or ""))))
    shown = Style(
        task.command, chosen, messages.lang, inputs, common.line, explain, columns=kept, tables=tables or (), **style
    )
    if tables and (task.fit or shown.curve):
        raise cannot_go_with("--table", "--fit" if task.fit else "--curve")
    return run(task, inputs, shown, messages, common.output, plot, each_batch)


def _analyse_and_exit(
    command: Command,
    common: Common,
    format: str | None,
    columns: str | None,
    explain: bool,
    plot: Path | None,
    tables: Sequence[str] | None,
    **style: bool,
) -> None:
    with speaking(common.lang) as messages:
        raise Exit(
            analyse(Task(command), common, messages, format, columns, explain, plot, None, None, tables, **style)
        )


@japanese("各式の押抜きせん断耐力を求め、設計荷重または試験値と比べます。")
def punching(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("punching")] = None,
) -> None:
    """Every punching capacity, against the design load or the test.

    Example: slabcheck punching specimens/abe-static.toml --table abe-5
    """
    _analyse_and_exit("punching", common, format, columns, explain, plot, table)


@japanese("等価走行回数、各 S-N 曲線による寿命、階段載荷での破壊、疲労寿命を求めます。")
def fatigue(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("fatigue")] = None,
) -> None:
    """Equivalent passes, life on each S-N curve, stepped failure and service life.

    Example: slabcheck fatigue specimens/abe-fatigue.toml --plot steps.svg
    """
    _analyse_and_exit("fatigue", common, format, columns, explain, plot, table)


@japanese("壁式橋脚のせん断耐力と曲げ耐力、破壊形態、曲げモーメント－曲率関係を求めます。")
def pier(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("pier")] = None,
    curve: Annotated[
        bool,
        option(
            None,
            "List the moment-curvature curve; in CSV, a row a point.",
            "曲げモーメント－曲率の各点を示します。CSV では 1 点 1 行です。",
            "--curve",
        ),
    ] = False,
) -> None:
    """A wall pier's shear and flexural capacity, failure mode and moment-curvature.

    Example: slabcheck pier specimens/gao-pier.toml --plot curve.png
    """
    _analyse_and_exit("pier", common, format, columns, explain, plot, table, curve=curve)


@japanese("入力のあるすべての照査を行い、1 ケース 1 行で示します。フォルダーの中も探します。")
def check(
    common: Common,
    format: Annotated[
        Literal["table", "json", "csv", "markdown", "xlsx", "junit", "github"] | None,
        format_option("table|json|csv|markdown|xlsx|junit|github"),
    ] = None,
    columns: Columns = None,
    explain: Explain = False,
    table: Annotated[list[str] | None, table_option("check")] = None,
    everything: Annotated[
        bool,
        option(
            None,
            "List every case of a long run, not only the worst.",
            "ケースが多くても、すべてを表示します。",
            "--all",
        ),
    ] = False,
) -> None:
    """Every analysis that each file has data for, a line a case. Folders are searched.

    Example: slabcheck check designs --strict --format junit -o checks.xml
    """
    _analyse_and_exit("check", common, format, columns, explain, None, table, everything=everything)


@japanese("伸縮装置付近の動的影響係数、各式の曲げモーメント、実測の衝撃係数を求めます。")
def impact(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("impact")] = None,
    span_m: Annotated[
        str | None, option("L", "The span, in place of a file.", "床版支間。ファイルの代わりに指定します。")
    ] = None,
    amplitude_percent: Annotated[str | None, option("KV", "The load amplitude.", "荷重振幅。")] = None,
    step_mm: Annotated[
        str | None,
        option(
            "H", "The step at the joint, in place of the amplitude.", "伸縮装置の段差。荷重振幅の代わりに指定します。"
        ),
    ] = None,
) -> None:
    """The dynamic factor at a joint, the moments by each rule, and measured impact factors.

    Example: slabcheck impact --span-m 2.5 --step-mm 20
    """
    given = {"slab.span_m": span_m, "impact.amplitude_percent": amplitude_percent, "impact.step_mm": step_mm}
    flags = {key: value for key, value in given.items() if value is not None}
    with speaking(common.lang) as messages:
        if not (common.files or common.cases or common.set or common.vary or span_m):
            raise usage("--span-m", Text("Give the span, or a file.", "支間かファイルを指定してください。"))
        inputs = common.inputs(flags)
        raise Exit(analyse(Task("impact"), common, messages, format, columns, explain, plot, inputs, tables=table))


@japanese("S-N 曲線と、その上の試験値を示します。湿潤時の曲線は --set slab.environment=wet を付けます。")
def sn(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("sn")] = None,
    s: Annotated[
        str | None,
        option(
            "S",
            "With no file: the life at this load over strength.",
            "ファイルなしで、この荷重比での寿命を求めます。",
            "--s",
        ),
    ] = None,
    passes: Annotated[
        str | None,
        option(
            "N",
            "With no file: the S allowed for this many passes.",
            "ファイルなしで、この走行回数に耐える荷重比を求めます。",
        ),
    ] = None,
    fit: Annotated[
        bool, option(None, "Fit a curve through the tests.", "試験値から曲線を回帰します。", "--fit")
    ] = False,
    slope: Annotated[
        str | None, option("M", "Fit at this fixed exponent m, such as 12.7.", "指数 m を固定して回帰します。例: 12.7")
    ] = None,
) -> None:
    """The S-N curves, with tests placed on them. For the wet curves, add --set slab.environment=wet.

    Example: slabcheck sn specimens/abe-fatigue.toml, or slabcheck sn --s 0.3
    """
    with speaking(common.lang) as messages:
        asked, filed, fit = (
            s is not None or passes is not None,
            bool(common.files or common.cases),
            fit or slope is not None,
        )
        if asked and (filed or fit):
            raise usage(
                "--s, --passes",
                Text("These go without a file and without --fit.", "ファイルや --fit とは併用できません。"),
            )
        if fit and (not filed or format_of(format, common.output, "sn") in ("csv", "xlsx")):
            text = Text(
                "This needs files of tests, and table, markdown or json output.",
                "試験のファイルと、table・markdown・json の出力が必要です。",
            )
            raise usage("--fit", text)
        # With nothing asked, the curves are read at the customary two million passes.
        at = read_number("--passes", passes if asked or filed else 2_000_000)
        task = Task("sn", fit=fit, exponent=read_number("--slope", slope), s=read_number("--s", s), passes=at)
        inputs = common.inputs(optional=True)
        raise Exit(analyse(task, common, messages, format, columns, explain, plot, inputs, tables=table))
