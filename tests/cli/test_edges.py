"""Redirections, code pages, colours and errors that nobody foresaw."""

import csv
import html
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import rich.console

from slabcheck.output.files.stream import Stream
from slabcheck.output.layout.blocks import Paragraph
from slabcheck.output.layout.terminal import draw

from support import SLABCHECK, cli, cli_rows, deck, process, specimen, write, write_table

pytestmark = pytest.mark.slow
POSIX = pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdout")


def sabotaged(statement, *args, **environment):
    """The command, in a process where the totals run this statement first."""
    code = (
        "import logging, warnings\nfrom slabcheck.running.summary import Summary\nadd = Summary.add\n"
        f"def spoilt(*args):\n    {statement}\n    add(*args)\n"
        "Summary.add = spoilt\nfrom slabcheck.cli.main import main\nmain()"
    )
    command = [sys.executable, "-c", code, "design", write("deck.toml", deck()), *args]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


@pytest.mark.parametrize("error", ["KeyError('x')", "MemoryError", "EOFError", "BaseException('panic')"])
def test_an_unforeseen_error_exits_2_in_a_line_and_keeps_the_old_file(error):
    write("old.json", "old")
    done = sabotaged(f"raise {error}", "-o", "old.json")
    assert (done.returncode, len(done.stderr.strip().splitlines()), Path("old.json").read_text()) == (2, 1, "old")
    assert b"no verdict" in done.stderr


def test_an_unforeseen_error_can_be_traced():
    done = sabotaged("1 / 0", SLABCHECK_DEBUG="1")
    assert (done.returncode, b"Traceback" in done.stderr) == (2, True)


def test_a_librarys_warnings_do_not_leak():
    done = sabotaged("warnings.warn('odd'); logging.getLogger('matplotlib').warning('odd')")
    assert (done.returncode, done.stderr) == (0, b"")


@POSIX
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/dev/stderr", "link"])
def test_writing_to_an_open_log_adds_to_it(name):
    Path("link").symlink_to("/dev/stdout")
    with write("log", "before\n").open("a") as log:
        subprocess.run([*SLABCHECK, "impact", "--span-m", "2", "-o", name], stdout=log, stderr=log, check=True)
        log.write("after\n")
    assert Path("log").read_text("utf-8") == f"before\n{cli('impact', '--span-m', '2').stdout}after\n"


def test_forced_colour_reaches_a_pipe_and_no_file():
    args, forced = ("design", write("deck.toml", deck())), {"FORCE_COLOR": "1", "TERM": "xterm", "NO_COLOR": ""}
    process(*args, "-o", "named.txt", **forced)
    with Path("redirected.txt").open("w") as file:
        subprocess.run([*SLABCHECK, *args], stdout=file, env=os.environ | forced, check=True)
    for name in ("named.txt", "redirected.txt"):
        assert (b"\x1b" in Path(name).read_bytes(), b"1 OK" in Path(name).read_bytes()) == (False, True)
    assert sys.platform == "win32" or b"\x1b[" in process(*args, **forced).stdout


@pytest.mark.parametrize("legacy", [False, True])
def test_a_legacy_console_gets_no_escape_codes(monkeypatch, legacy):
    monkeypatch.setattr(rich.console, "detect_legacy_windows", lambda: legacy)
    monkeypatch.setenv("TERM", "xterm")
    console = io.StringIO()
    console.isatty = lambda: True
    draw([Paragraph("NG", "bad")], Stream(console))
    assert ("\x1b" in console.getvalue(), "NG" in console.getvalue()) == (not legacy, True)


@pytest.mark.parametrize(
    ("name", "memo", "encoding"), [("髙橋", "①", "cp932"), ("𠮷田橋", "", "utf-8-sig"), ("橋", "5 m²", "utf-8-sig")]
)
def test_redirected_csv_keeps_its_code_page_unless_that_would_lose_text(name, memo, encoding):
    table = write_table("cases.csv", [{"name": name, "slab.span_m": 2, "memo": memo}])
    done = process("impact", "--cases", table, "--format", "csv", PYTHONIOENCODING="cp932")
    (row,) = csv.DictReader(io.StringIO(done.stdout.decode(encoding)))
    assert (row["case"], row["memo"], b"UTF-8" in done.stderr) == (name, memo, encoding != "cp932")


def test_redirected_markdown_and_annotations_keep_names():
    args = "check", write("deck.toml", deck({"name": "𠮷田橋", "rebar.main.bars": "D16@150"})), "--format"
    assert "𠮷田橋" in html.unescape(process(*args, "markdown", PYTHONIOENCODING="cp932").stdout.decode("cp932"))
    assert "𠮷田橋" in process(*args, "github", PYTHONIOENCODING="cp1252").stdout.decode()


@pytest.mark.parametrize("args", [["schema"], ["verify", "--format", "json"]])
def test_what_powershell_would_redirect_as_utf16_can_be_saved(args):
    assert cli(args[0], "-o", "out.json").stdout == ""
    assert json.loads(Path("out.json").read_text("utf-8")) == json.loads(cli(*args).stdout)
    write("deck.toml", "mine")
    assert (cli(args[0], "-o", "deck.toml").exit_code, Path("deck.toml").read_text()) == (2, "mine")


@pytest.mark.parametrize(
    "options",
    ["--sheet a", "--column a=name", "--cases t.csv --column a", "--cases t.csv --column a=name --column a=note"],
)
def test_a_misused_table_option_is_named(options):
    write_table("t.csv", [{"a": "x", "slab.span_m": 2}])
    done = cli("impact", specimen("kida-design"), *options.split())
    assert (done.exit_code, done.stdout, done.stderr.split()[1]) == (2, "", f"{options.split()[-2]}:")


def test_a_header_may_hold_an_equals_sign():
    write_table("t.csv", [{"name": "a", "L=": 3}])
    (row,) = cli_rows("impact", "--cases", "t.csv", "--column", "L==slab.span_m")
    assert float(row["code_impact_factor"]) == pytest.approx(20 / 53)
