import re

import pytest
from rich.cells import cell_len
from typer.main import get_command

from slabcheck.cli.app import build_app

from support import cli

PAGES = [(), *((name,) for name in get_command(build_app()).commands)]
PROSE = r"[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}|Usage|Options|Arguments|Commands|Example|Default"


def prose(text):
    """English words in a row, outside what the user would type."""
    return re.findall(PROSE, re.sub(r"slabcheck [ -~]*", "", text))


@pytest.mark.parametrize("page", PAGES, ids=" ".join)
def test_help_names_every_option_in_both_languages(page):
    english, japanese = cli(*page, "--help").stdout, cli(*page, "--help", "--lang", "ja").stdout
    command = get_command(build_app()).commands[page[0]] if page else get_command(build_app())
    for parameter in (parameter for parameter in command.params if parameter.param_type_name == "option"):
        shown = f"{max(parameter.opts, key=len)} {'' if parameter.is_flag else parameter.metavar}".strip()
        assert shown in english
        assert shown in japanese
    assert "bool" not in english
    assert (prose(japanese), bool(prose(english))) == ([], True)
    assert max(map(cell_len, (english + japanese).splitlines())) <= 80


def test_help_follows_the_locale_and_lang_wherever_it_stands(monkeypatch):
    assert "使い方" in cli("--lang=ja", "check", "-h").stdout
    assert "衝撃係数" in cli("--lang", "ja", "impact", "--span-m", "2").stdout
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "使い方" in cli("check", "-h").stdout
    assert "Usage" in cli("check", "-h", "--lang", "en").stdout


def test_no_arguments_show_the_help():
    done = cli()
    assert (done.exit_code, "Commands" in done.stdout) == (2, True)


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("chek", "check"),
        ("check --formt csv", "--format"),
        ("check --format pdf", "junit"),
        ("check --cases", "--cases"),
        ("check --strict=1", "--strict"),
        ("init a b", "b"),
    ],
)
def test_usage_errors_in_both_languages(line, named):
    english, japanese = cli(*line.split()), cli("--lang", "ja", *line.split())
    assert (english.exit_code, japanese.exit_code, prose(japanese.stderr)) == (2, 2, [])
    assert named in english.stderr
    assert named in japanese.stderr
