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
    "台帳の床版を、累積疲労度の大きい順に並べます。\n\n"
    "台帳は --cases で指定します。順位は点検の優先度の目安であり、予測ではありません。"
    "断面のほかに、大型車交通量と、供用年数か架設年次が必要です。"
    "不足のある床版は、不足している項目とともに最後に示します。終了コードは、入力に誤りがなければ 0 です。"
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
    """Rank an inventory of decks by their wear, worst first.

    Give a ledger with --cases. A rank guides inspection, and is no forecast. Beside the section, it needs the truck
    count, and the age or the year opened. A deck that lacks something is listed last, with what it lacks. The exit code
    is 0 unless some input is bad.

    Example: slabcheck rank specimens/old-deck.toml -o ranks.xlsx --plot ranks.png
    """
    with speaking(common.lang) as messages:
        task = Task("rank", by=by, reverse=reverse)
        raise Exit(analyse(task, common, messages, format, columns, explain, plot, everything=everything))
