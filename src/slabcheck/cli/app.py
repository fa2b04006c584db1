"""The `slabcheck` command."""

import sys
from typing import Annotated

import typer

from ..model.version import __version__
from ..output.files.stream import Stream
from . import analysis, columns, design, init, rank, report, rules, support
from .help import Command, Commands, japanese, said
from .options import Language, with_common

app = typer.Typer(
    cls=Commands,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for _command in (
    analysis.punching,
    design.design,
    analysis.impact,
    analysis.fatigue,
    analysis.sn,
    analysis.pier,
    analysis.check,
    rank.rank,
    report.report,
    rules.rules,
):
    app.command(cls=Command)(with_common(_command))
for _other in (columns.columns, init.init, support.specimens, support.schema, support.verify):
    app.command(cls=Command)(_other)


def keep_only(name: str) -> None:
    """Drop the other commands, if this names one. Typer builds every command's options before it runs any."""
    named = [command for command in app.registered_commands if command.callback and command.callback.__name__ == name]
    if named:
        app.registered_commands = named


def _version(asked: bool) -> None:
    if asked:
        Stream(sys.stdout).write(f"slabcheck {__version__}\n")
        raise typer.Exit


_VERSION = said("Show the version.", "バージョンを表示します。")


@app.callback()
@japanese(
    "道路橋のコンクリート床版と壁式橋脚を照査します。\n\n"
    "終了コード: 0 はすべての照査を満足、1 は NG あり、2 は入力や使い方の誤り、または異常終了です。"
)
def _slabcheck(
    version: Annotated[bool, typer.Option("--version", callback=_version, is_eager=True, help=_VERSION)] = False,
    lang: Language = None,
) -> None:
    """Check concrete bridge-deck slabs and wall piers by Japanese practice.

    Exit codes: 0, all checks hold. 1, a check fails. 2, some input or the usage is wrong, or the run broke off.
    """
