"""The command that ranks an inventory."""

from typing import Annotated

from typer import Exit

from ..running.task import Task
from .analysis import analyse
from .console import speaking
from .help import japanese
from .options import Columns, Common, Explain, Format, Plot, option

_BY = option(
    "ID", "Rank by this result. Default: matsui_wear_years.", "順位付けに使う結果の ID。既定は matsui_wear_years です。"
)
_REVERSE = option(None, "Begin from the other end.", "逆の順に並べます。", "--reverse")
_ALL = option(
    None, "List every deck of a long run, not only the worst.", "件数が多くても、すべてを表示します。", "--all"
)


@japanese(
    "台帳の床版を累積疲労度の大きい順に並べ、図面を調べるべき橋を示します。\n\n"
    "台帳は --cases で指定します。順位には、断面、大型車交通量、供用年数か架設年次が必要です。"
    "不足のある床版は判定区分の悪い順・古い順に示し、RC 床版のない橋は対象外とします。"
    "-o FILE.xlsx のブックに記入して、再度実行できます。順位は点検の優先度の目安であり、予測ではありません。"
    "終了コードは、入力に誤りがなければ 0 です。"
)
def rank(
    common: Common,
    format: Format = None,
    columns: Columns = None,
    explain: Explain = False,
    plot: Plot = None,
    by: Annotated[str | None, _BY] = None,
    reverse: Annotated[bool, _REVERSE] = False,
    everything: Annotated[bool, _ALL] = False,
) -> None:
    """Rank a ledger's decks by their wear, and list those whose drawings to pull.

    Give a ledger with --cases. A rank needs the section, the truck count, and the age or the year opened. Decks that
    lack something follow, worst grade and oldest first, and bridges with no RC deck are set aside. -o FILE.xlsx writes
    a workbook to fill in and run again. A rank guides inspection, and is no forecast. The exit code is 0 unless some
    input is bad.

    Example: slabcheck rank specimens/old-deck.toml -o ranks.xlsx --plot ranks.png
    """
    with speaking(common.lang) as messages:
        task = Task("rank", by=by, reverse=reverse)
        raise Exit(analyse(task, common, messages, format, columns, explain, plot, everything=everything))
