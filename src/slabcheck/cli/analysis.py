"""The commands that analyse."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Literal

from typer import Exit, Option

from ..engine.answer import ERROR, Outcome
from ..model.faults import usage
from ..model.results import Command
from ..model.text import Text
from ..output.cases.shown import Shown, each
from ..output.files.stream import refuse_existing, refuse_input, replacing
from ..output.writers.base import Style
from ..reading.inputs import Inputs
from ..running.task import Task, read_number, read_sizes
from .console import Messages, speaking
from .delivery import format_of, run
from .options import FORMAT_HELP, Common, Explain, Format, Plot


def _run(
    task: Task,
    common: Common,
    messages: Messages,
    format: str | None,
    explain: bool,
    plot: Path | None = None,
    inputs: Inputs | None = None,
    each_batch: Callable[[Outcome], None] | None = None,
    **style: bool,
) -> int:
    task = task._replace(strict=common.strict, lang=messages.lang)
    chosen = format_of(format, common.output, task.command)
    shown = Style(task.command, chosen, messages.lang, explain, to_file=common.output is not None, **style)
    return run(task, inputs or common.inputs(), shown, messages, common.output, plot, each_batch)


def _plain(
    command: Command, common: Common, format: str | None, explain: bool, plot: Path | None = None, **style: bool
) -> None:
    with speaking(common.lang) as messages:
        raise Exit(_run(Task(command), common, messages, format, explain, plot, None, None, **style))


def punching(common: Common, format: Format = None, explain: Explain = False) -> None:
    """Every punching capacity, against the design load or the test.

    Example: slabcheck punching specimens/abe-static.toml
    """
    _plain("punching", common, format, explain)


def fatigue(common: Common, format: Format = None, explain: Explain = False, plot: Plot = None) -> None:
    """Equivalent passes, life on each S-N curve, stepped failure and service life.

    Example: slabcheck fatigue specimens/abe-fatigue.toml --plot steps.svg
    """
    _plain("fatigue", common, format, explain, plot)


def pier(
    common: Common,
    format: Format = None,
    explain: Explain = False,
    plot: Plot = None,
    curve: Annotated[bool, Option("--curve", help="List the moment-curvature curve; in CSV, a row a point.")] = False,
) -> None:
    """A wall pier's shear and flexural capacity, failure mode and moment-curvature.

    Example: slabcheck pier specimens/gao-pier.toml --plot curve.png
    """
    _plain("pier", common, format, explain, plot, curve=curve)


def check(
    common: Common,
    format: Annotated[
        Literal["table", "json", "csv", "markdown", "junit", "github"] | None,
        Option(help=FORMAT_HELP, show_default=False),
    ] = None,
    explain: Explain = False,
    everything: Annotated[bool, Option("--all", help="List every case of a long run, not only the worst.")] = False,
) -> None:
    """Every analysis that each file has data for, a line a case. Folders are searched.

    Example: slabcheck check designs --strict --format junit -o checks.xml
    """
    _plain("check", common, format, explain, everything=everything)


def impact(
    common: Common,
    format: Format = None,
    explain: Explain = False,
    plot: Plot = None,
    span_m: Annotated[str | None, Option(metavar="L", help="The span, in place of a file.")] = None,
    amplitude_percent: Annotated[str | None, Option(metavar="KV", help="The load amplitude.")] = None,
    step_mm: Annotated[
        str | None, Option(metavar="H", help="The step at the joint, in place of the amplitude.")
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
        raise Exit(_run(Task("impact"), common, messages, format, explain, plot, common.inputs(flags)))


def sn(
    common: Common,
    format: Format = None,
    explain: Explain = False,
    plot: Plot = None,
    s: Annotated[
        str | None, Option("--s", metavar="S", help="With no file: the life at this load over strength.")
    ] = None,
    passes: Annotated[str | None, Option(metavar="N", help="With no file: the S allowed for this many passes.")] = None,
    fit: Annotated[bool, Option("--fit", help="Fit a curve through the tests.")] = False,
    slope: Annotated[str | None, Option(metavar="M", help="Fit at this fixed exponent m, such as 12.7.")] = None,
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
        if fit and (not filed or format_of(format, common.output, "sn") == "csv"):
            text = Text(
                "This needs files of tests, and table, markdown or json output.",
                "試験のファイルと、table・markdown・json の出力が必要です。",
            )
            raise usage("--fit", text)
        # With nothing asked, the curves are read at the customary two million passes.
        at = read_number("--passes", passes if asked or filed else 2_000_000)
        task = Task("sn", fit=fit, exponent=read_number("--slope", slope), s=read_number("--s", s), passes=at)
        raise Exit(_run(task, common, messages, format, explain, plot, common.inputs(optional=True)))


def design(
    common: Common,
    format: Format = None,
    explain: Explain = False,
    size: Annotated[bool, Option("--size", help="Find the lightest bars that pass.")] = False,
    bars: Annotated[
        str | None, Option(metavar="D16,D19", help="With --size: only these sizes. Default: D13 to D25.")
    ] = None,
    write: Annotated[
        Path | None, Option(metavar="OUT.toml", help="With --size: save the input with those bars.")
    ] = None,
    force: Annotated[bool, Option("--force", help="Let --write replace a file that is not an input.")] = False,
) -> None:
    """Bending design of an RC slab: moments, stresses, limit states, thickness and detailing.

    Example: slabcheck design deck.toml --size --write sized.toml
    """
    with speaking(common.lang) as messages:
        if (write or bars) and not size:
            raise usage(
                "--write" if write else "--bars", Text("This goes with --size.", "--size と組み合わせてください。")
            )
        inputs, sized = common.inputs(), list[Shown]()
        if write:
            refuse_input(write, inputs.paths)
            if not force:
                refuse_existing(write, "--force")
        task = Task("design", sizes=read_sizes(bars.split(",") if bars else ()) if size else None)
        code = _run(
            task,
            common,
            messages,
            format,
            explain,
            None,
            inputs,
            lambda batch: sized.extend(each(batch) if write else ()),
        )
        if write and (code == ERROR or not all(case.table("candidates") for case in sized)):
            messages.say(
                Text(
                    "{} was not written: not every case has bars that pass.",
                    "配筋できないケースがあるため、{} は保存していません。",
                ).fill(write)
            )
        elif write:
            from ..output.files.saving import as_toml

            with replacing(write, inputs.paths) as stream:
                stream.write(as_toml(sized, write.parent))
            messages.say(Text("Wrote {}.", "{} を保存しました。").fill(write))
        raise Exit(code)
