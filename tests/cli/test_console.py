"""The command as a process: consoles, pipes, locales and help."""

import json
import os
import subprocess
import sys

import pytest
from typer.main import get_command

import slabcheck
from slabcheck.cli.app import build_app

from support import SLABCHECK, cli, deck, process, specimen, write


@pytest.mark.parametrize("encoding", ["cp932", "ascii"])
def test_a_console_that_lacks_characters(encoding):
    write("deck.toml", deck({"name": "𠮷田橋"}))
    table = process("design", "deck.toml", "--lang", "ja", "--explain", PYTHONIOENCODING=encoding)
    data = process("design", "deck.toml", "--format", "json", PYTHONIOENCODING=encoding)
    assert (table.returncode, table.stderr) == (0, b"")
    assert "<=" in table.stdout.decode(encoding)
    assert json.loads(data.stdout.decode("ascii"))["results"][0]["case"] == "𠮷田橋"


@pytest.mark.parametrize("format", ["table", "json", "csv"])
def test_a_closed_pipe_keeps_the_verdict(format):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*SLABCHECK, "design", write("deck.toml", deck()), "--format", format]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_progress_bar_only_on_a_terminal():
    args = ["impact", "--span-m", "2", "--vary", "wheel.load_kn=50:150:0.005", "-o", "out.csv"]
    assert process(*args).stderr == b""
    ours, theirs = os.openpty()
    subprocess.run([*SLABCHECK, *args], stderr=theirs, env=os.environ | {"TERM": "xterm"}, check=True)
    os.write(theirs, b"\n")
    assert b"/20001" in os.read(ours, 1 << 16)


@pytest.mark.parametrize(
    ("locale", "word"), [("ja_JP.UTF-8", "衝撃係数"), ("Japanese_Japan.932", "衝撃係数"), ("de_DE", "Code")]
)
def test_the_language_follows_the_locale(monkeypatch, locale, word):
    monkeypatch.setenv("LC_ALL", locale)
    assert word in cli("impact", "--span-m", "2").stdout


def test_a_plain_run_imports_nothing_heavy():
    imported = process("punching", specimen("abe-static"), PYTHONPROFILEIMPORTTIME="1").stderr.decode().split()
    assert {"numpy", "matplotlib", "openpyxl", "jinja2", "plotille"} & set(imported) == {"numpy"}


def test_version_and_completion():
    assert cli("--version").stdout == f"slabcheck {slabcheck.__version__}\n"
    done = process(_SLABCHECK_COMPLETE="complete_bash", COMP_WORDS="slabcheck p", COMP_CWORD="1")
    assert done.stdout.split() == [b"punching", b"pier"]


@pytest.mark.parametrize("name", get_command(build_app()).commands)
def test_each_commands_help_has_an_example_that_runs(name):
    assert "Example: slabcheck" in cli(name, "--help").stdout
    cli("specimens")
    write("designs/deck.toml", deck())
    write("ledger.csv", "橋名,床版厚(mm)\nA,210\n")
    if name != "init":
        write("deck.toml", deck())
    for example in get_command(build_app()).commands[name].help.partition("Example: ")[2].split(", or "):
        assert cli(*example.partition(">")[0].split()[1:]).exit_code == 0
