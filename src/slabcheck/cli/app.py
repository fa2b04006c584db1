"""The `slabcheck` command."""

import sys
from pkgutil import resolve_name
from typing import Annotated

import typer

from ..model.version import __version__
from ..output.files.stream import Stream
from .help import Command, Commands, japanese, said
from .options import Language, with_common

# Each is imported when asked for, as one command starts faster without the others.
_ON_INPUT_FILES = {
    "punching": "slabcheck.cli.analysis:punching",
    "design": "slabcheck.cli.design:design",
    "impact": "slabcheck.cli.analysis:impact",
    "fatigue": "slabcheck.cli.analysis:fatigue",
    "sn": "slabcheck.cli.analysis:sn",
    "pier": "slabcheck.cli.analysis:pier",
    "check": "slabcheck.cli.analysis:check",
    "rank": "slabcheck.cli.rank:rank",
    "report": "slabcheck.cli.report:report",
    "rules": "slabcheck.cli.rules:rules",
}
"""The commands that take the options of `Common`."""
_COMMANDS = _ON_INPUT_FILES | {
    "columns": "slabcheck.cli.columns:columns",
    "init": "slabcheck.cli.init:init",
    "specimens": "slabcheck.cli.support:specimens",
    "schema": "slabcheck.cli.support:schema",
    "verify": "slabcheck.cli.support:verify",
}


def _version(asked: bool) -> None:
    if asked:
        Stream(sys.stdout).write(f"slabcheck {__version__}\n")
        raise typer.Exit


_VERSION = said("Show the version.", "バージョンを表示します。")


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


def build_app(asked: str = "") -> typer.Typer:
    """The program with only the command that is `asked` for; or with all of them, if that is none."""
    app = typer.Typer(
        cls=Commands,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_slabcheck)
    for name in [asked] if asked in _COMMANDS else _COMMANDS:
        command = resolve_name(_COMMANDS[name])
        app.command(cls=Command)(with_common(command) if name in _ON_INPUT_FILES else command)
    return app
