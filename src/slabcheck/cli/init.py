"""The command that writes a starter file."""

from pathlib import Path
from typing import Annotated, NamedTuple

from typer import Argument

from ..model.text import Text
from ..output.files.stream import refuse_existing, replacing
from .console import speaking
from .help import japanese, said
from .options import Language, cannot_go_with, option


class Starter(NamedTuple):
    """A file in `starters/`, without its language and suffix, and the name that it is saved under by default."""

    template: str
    saved_as: str = "deck.toml"
    next_command: str = "check"


PLAIN_SLAB = Starter("deck")
STARTERS = {
    "--deck": Starter("whole-deck"),
    "--pc": Starter("pc-deck"),
    "--pier": Starter("pier", "pier.toml"),
    "--test": Starter("series", "series.toml", "punching"),
}


@japanese("すべての照査を満足する、説明付きのひな形を作ります。上書きはしません。")
def init(
    file: Annotated[
        Path | None,
        Argument(
            metavar="FILE",
            help=said(
                "Default: deck.toml, pier.toml or series.toml.", "既定は deck.toml、pier.toml、series.toml です。"
            ),
        ),
    ] = None,
    deck: Annotated[
        bool,
        option(
            None,
            "A whole deck from its girders, with the overhangs.",
            "主桁の配置から、張出し部を含む床版全体のひな形にします。",
            "--deck",
        ),
    ] = False,
    pc: Annotated[
        bool, option(None, "A prestressed deck on two girders.", "2 主桁の PC 床版のひな形にします。", "--pc")
    ] = False,
    pier: Annotated[
        bool, option(None, "A wall pier, not a deck.", "床版ではなく、壁式橋脚のひな形にします。", "--pier")
    ] = False,
    test: Annotated[
        bool,
        option(
            None,
            "A laboratory's series of static and stepped tests.",
            "静的試験と階段状載荷試験のひな形にします。",
            "--test",
        ),
    ] = False,
    lang: Language = None,
) -> None:
    """Write a commented starter file that passes every check. Nothing is overwritten.

    Example: slabcheck init deck.toml
    """
    flags = [flag for flag, given in {"--deck": deck, "--pc": pc, "--pier": pier, "--test": test}.items() if given]
    with speaking(lang) as messages:
        if len(flags) > 1:
            raise cannot_go_with(flags[0], flags[1])
        starter = STARTERS[flags[0]] if flags else PLAIN_SLAB
        target = file or Path(starter.saved_as)
        refuse_existing(target)
        template = Path(__file__).parent / "starters" / f"{starter.template}.{messages.lang}.toml"
        with replacing(target) as stream:
            stream.write(template.read_text("utf-8"))
        messages.say(
            Text("Wrote {0}. Next: slabcheck {1} {0}", "{0} を作りました。次は slabcheck {1} {0}").fill(
                target, starter.next_command
            )
        )
