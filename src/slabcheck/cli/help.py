"""`--help` and usage errors, in the user's language.

Typer holds one string for each help, and words of its own in English. So it parses, and this module speaks.
"""

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from typer import BadParameter
from typer.core import TyperCommand, TyperGroup

from ..engine.outcome import ERROR
from ..model.faults import Fault, Place
from ..model.text import Lang, Text, plain
from ..output.files.stream import Stream
from ..output.layout.blocks import Block, Paragraph, Verbatim
from .console import Messages
from .language import asked_in, language

_Function = TypeVar("_Function", bound=Callable[..., None])

_HELPS: dict[str, Text] = {}
_JAPANESE_ABOUT: dict[str, str] = {}
_TYPERS_OWN = {
    "--help": Text("Show this help.", "このヘルプを表示します。"),
    "--install-completion": Text("Install completion for this shell.", "このシェルに入力補完を設定します。"),
    "--show-completion": Text("Print the script of that completion.", "入力補完のスクリプトを表示します。"),
}
_USAGE_ERRORS = {
    r"No such option:? '?([^\s']+)": Text("There is no option {}.", "オプション {} はありません。"),
    r"No such command '(.*?)'": Text("There is no command {}.", "コマンド {} はありません。"),
    r"Missing command": Text("Name a command.", "コマンドを指定してください。"),
    r"Option '(.*?)' requires an argument": Text("{} needs a value.", "{} には値が必要です。"),
    r"Option '(.*?)' does not take a value": Text("{} takes no value.", "{} に値は付けられません。"),
    r"Invalid value for '(.*?)'.*?('.*') is not one of (.*)\.": Text(
        "{} cannot be {}. Choose from {}.", "{} に {} は使えません。{} から選んでください。"
    ),
    r"Invalid value for '(.*?)'.*?('.*') is not readable": Text("{}: {} cannot be read.", "{}: {} を読み込めません。"),
    r"Got unexpected extra arguments?(?:\(s\))? \((.*)\)": Text(
        "Too many arguments: {}.", "余分な引数があります: {}。"
    ),
}
_SUGGESTED = r"(?:Possible options:|Did you mean(?: one of:)?) (.*?)[?)]"
_INDENT = 26


class Invocation(NamedTuple):
    lang: Lang
    line: Sequence[str]


def said(en: str, ja: str) -> str:
    """The help of an option or an argument."""
    _HELPS[en] = Text(en, ja)
    return en


def japanese(about: str) -> Callable[[_Function], _Function]:
    """What a command's docstring says before its example."""

    def keep(command: _Function) -> _Function:
        _JAPANESE_ABOUT[command.__name__] = about
        return command

    return keep


def _about(command: Any, lang: Lang) -> tuple[list[str], list[str]]:
    """A command's paragraphs, and its examples."""
    english, _, examples = command.help.partition("Example: ")
    about = Text(english, _JAPANESE_ABOUT.get(command.callback.__name__, english))(lang)
    return [" ".join(part.split()) for part in about.strip().split("\n\n")], examples.split(", or ") if examples else []


def _entry(name: str, text: str, indent: int = _INDENT) -> Iterator[Block]:
    if len(name) + 4 > indent:
        yield Paragraph(name, lead="  ")
        name = ""
    yield Paragraph(text, lead=f"  {name}".ljust(indent))


def _page(command: Any, context: Any, lang: Lang) -> Iterator[Block]:
    parameters, commands = command.get_params(context), getattr(command, "commands", {})
    arguments = [parameter for parameter in parameters if parameter.param_type_name == "argument"]
    options = [parameter for parameter in parameters if parameter.param_type_name == "option"]
    words = [Text("COMMAND", "コマンド")(lang)] * bool(commands)
    words += [f"[{argument.metavar}]" + "..." * (argument.nargs < 0) for argument in arguments]
    usage = Text("Usage: {} {}[OPTIONS]", "使い方: {} {}[オプション]")
    yield Paragraph(usage.fill(context.command_path, "".join(f"{word} " for word in words))(lang), "strong")
    paragraphs, examples = _about(command, lang)
    yield from map(Paragraph, paragraphs)
    if examples:
        yield Verbatim("\n".join(Text("Example: {}", "例: {}").fill(example.strip())(lang) for example in examples))
    if commands:
        yield Paragraph(Text("Commands", "コマンド")(lang), "strong")
    for name, member in commands.items():
        yield from _entry(name, _about(member, lang)[0][0], max(map(len, commands)) + 4)
    for heading, listed in ((Text("Arguments", "引数"), arguments), (Text("Options", "オプション"), options)):
        if listed:
            yield Paragraph(heading(lang), "strong")
        for parameter in listed:
            flags = ", ".join(sorted((name for name in parameter.opts if name[0] == "-"), key=len))
            text = _TYPERS_OWN.get(max(parameter.opts, key=len)) or _HELPS.get(parameter.help) or plain(parameter.help)
            yield from _entry(f"{flags} {parameter.metavar or ''}".strip(), text(lang))


def _show(command: Any, context: Any) -> None:
    from ..output.layout.terminal import draw

    draw(_page(command, context, context.obj.lang), Stream(sys.stdout))


def _usage_error(error: Any) -> Text:
    """Words that are not known here stay as Typer has them."""
    message = error.format_message()
    matches = ((re.match(pattern, message, re.DOTALL), text) for pattern, text in _USAGE_ERRORS.items())
    known = next((text.fill(*found.groups()) for found, text in matches if found), None)
    suggested = re.search(_SUGGESTED, message) if known else None
    return Text("{}{} See `{} --help`.", "{}{}使い方は `{} --help` で表示します。").fill(
        known or message,
        Text(" Did you mean {}?", "{} ではありませんか。").fill(suggested[1]) if suggested else "",
        error.ctx.command_path if error.ctx else "slabcheck",
    )


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _show(self, ctx)


class Commands(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _show(self, ctx)

    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> None:
        args = sys.argv[1:] if args is None else args
        lang = language(asked_in(args))
        settings |= {"standalone_mode": False, "obj": Invocation(lang, ["slabcheck", *args])}
        # `--lang` before the command serves as that after it.
        settings["default_map"] = {name: {"lang": lang} for name in self.commands}
        # Typer exports no name for the base of its usage errors.
        usage_errors: Any = BadParameter.__base__
        try:
            code = super().main(args or ["--help"], *more, **settings)
        except usage_errors as error:
            Messages(lang).tell([Fault(Place(""), _usage_error(error))])
            code = ERROR
        sys.exit(code if args else ERROR)
