"""The command that checks a design, or finds its bars and saves them."""

import re
from pathlib import Path
from typing import Annotated

from typer import Exit

from ..engine.outcome import ERROR, BatchOutcome
from ..model.text import Text
from ..output.cases.case_result import CaseResult, each
from ..output.files.stream import refuse_existing, refuse_input, replacing
from ..running.task import Task, read_sizes, read_spacings
from .analysis import analyse
from .console import speaking
from .help import japanese
from .options import Columns, Common, Explain, Format, Plot, goes_with, option, table_option


def _items(option: str | None) -> list[str]:
    return [item for item in re.split("[,，、]", option or "") if item.strip()]


@japanese("RC 床版・PC 床版の曲げ設計: 曲げモーメント、応力度、限界状態、床版厚、構造細目を照査します。")
def design(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    table: Annotated[list[str] | None, table_option("design")] = None,
    size: Annotated[
        bool,
        option(
            None,
            "Find the lightest bars that pass, and the thickness if none is given.",
            "照査を満足する最も軽い配筋を探します。床版厚がなければ、それも求めます。",
            "--size",
        ),
    ] = False,
    bars: Annotated[
        str | None,
        option(
            "D16,D19",
            "With --size: only these sizes. Default: D13 to D22, then D25.",
            "--size で使う鉄筋径。既定は D13 から D22、足りなければ D25 です。",
        ),
    ] = None,
    spacings: Annotated[
        str | None,
        option(
            "100,125,150",
            "With --size: only these spacings, in mm.",
            "--size で使う鉄筋間隔 (mm)。",
        ),
    ] = None,
    write: Annotated[
        Path | None,
        option(
            "OUT.toml",
            "With --size: save the input with those bars.",
            "--size で求めた配筋を入力ファイルとして保存します。",
        ),
    ] = None,
    force: Annotated[
        bool,
        option(
            None,
            "Let --write replace a file that is not an input.",
            "--write で、入力以外の既存ファイルを上書きします。",
            "--force",
        ),
    ] = False,
) -> None:
    """Bending design of an RC or PC slab: moments, stresses, limit states, thickness and detailing.

    Example: slabcheck design deck.toml --size --write sized.toml
    """
    with speaking(common.lang) as messages:
        for name, given in {"--write": write, "--bars": bars, "--spacings": spacings}.items():
            if given and not size:
                raise goes_with(name, "--size")
        inputs, sized = common.inputs(), list[CaseResult]()
        if write:
            refuse_input(write, inputs.paths)
            if not force:
                refuse_existing(write, "--force")
        task = Task(
            "design", sizes=read_sizes(_items(bars)) if size else None, spacings=read_spacings(_items(spacings))
        )

        def keep(batch: BatchOutcome) -> None:
            sized.extend(each(batch) if write else ())

        code = analyse(task, common, messages, format, columns, explain, plot, inputs, keep, table)
        if write and (code == ERROR or not all(case.table("candidates") for case in sized)):
            messages.say(
                Text(
                    "{} was not written: not every case has bars that pass.",
                    "照査を満足する配筋がないケースがあるため、{} は保存していません。",
                ).fill(write)
            )
        elif write:
            from ..output.files.saving import as_toml

            with replacing(write, inputs.paths) as stream:
                stream.write(as_toml(sized, write.parent, inputs.columns))
            messages.say(Text("Wrote {}.", "{} を保存しました。").fill(write))
        raise Exit(code)
