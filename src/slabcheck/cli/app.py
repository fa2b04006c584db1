"""The `slabcheck` command."""

from typing import Annotated

import typer

from ..model.version import __version__
from . import analysis, report, support
from .options import with_common

app = typer.Typer(
    no_args_is_help=True, pretty_exceptions_enable=False, context_settings={"help_option_names": ["-h", "--help"]}
)

for _command in (
    analysis.punching,
    analysis.design,
    analysis.impact,
    analysis.fatigue,
    analysis.sn,
    analysis.pier,
    analysis.check,
):
    app.command()(with_common(_command))
app.command()(with_common(report.report))
for _other in (support.init, support.specimens, support.schema, support.verify):
    app.command()(_other)


def _version(asked: bool) -> None:
    if asked:
        typer.echo(f"slabcheck {__version__}")
        raise typer.Exit


@app.callback()
def _slabcheck(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check concrete bridge-deck slabs and wall piers by Japanese practice.

    Exit codes: 0, all checks hold. 1, a check fails. 2, some input or the usage is wrong.
    """
