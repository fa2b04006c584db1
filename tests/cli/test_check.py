import re
from pathlib import Path

import pytest

from support import DECK_TOML, cli, cli_rows, deck, write

GOOD, WEAK, WRONG = deck(), deck({"rebar.main.bars": "D16@150"}), deck({"slab.span_m": 2000})


@pytest.mark.parametrize(("files", "code"), [([GOOD], 0), ([GOOD, WEAK], 1), ([WRONG, GOOD, WEAK], 2)])
@pytest.mark.parametrize("format", ["table", "json", "csv", "markdown", "junit", "github"])
def test_exit_codes(files, code, format):
    done = cli("check", *(write(f"{k}.toml", file) for k, file in enumerate(files)), "--format", format)
    assert (done.exit_code, "0.toml:" in done.stderr) == (code, code == 2)
    assert done.stdout


def test_strict_fails_on_a_warning():
    write("deck.toml", deck({"traffic.trucks_per_day": None}))
    assert [cli("check", "deck.toml", *more).exit_code for more in ((), ("--strict",))] == [0, 1]


def test_a_line_a_case_with_its_governing_check_then_the_totals():
    shown = " ".join(cli("check", write("good.toml", GOOD), write("weak.toml", WEAK)).stdout.split())
    assert "good.toml (impact, design, punching, fatigue)" in shown
    assert "weak NG Main: steel stress" in shown
    assert shown.endswith("2 cases: 1 OK, 1 NG, 0 with bad input.")


@pytest.mark.parametrize(
    ("paths", "found"),
    [(["."], ["a", "b", "c"]), (["橋/*.toml"], ["b"]), (["**/c.*"], ["c"]), (["橋", "橋/b.toml"], ["b", "c"])],
)
def test_folders_and_patterns(paths, found):
    for name in ("a.toml", "橋/b.toml", "橋/old/c.TOML", ".venv/d.toml"):
        write(name, GOOD)
    assert [row["case"] for row in cli_rows("check", *paths)] == found


def test_another_tools_file_is_skipped_and_named_but_a_broken_deck_is_not():
    write("pyproject.toml", "[project]\nname = 'x'\n")
    write("good.toml", GOOD)
    done = cli("check", ".")
    assert (done.exit_code, "pyproject.toml: Skipped" in done.stderr) == (0, True)
    write("broken.toml", DECK_TOML.replace('"SD295"', "SD295"))
    assert cli("check", ".").exit_code == 2


@pytest.mark.parametrize("args", [[], ["empty"], ["*.toml"], ["missing.toml"]])
def test_finding_nothing_is_an_error(args):
    Path("empty").mkdir()
    done = cli("check", *args)
    assert (done.exit_code, done.stderr[:6]) == (2, "error:")


def test_a_long_run_shows_the_worst_and_says_how_to_get_the_rest():
    args = "check", write("deck.toml", GOOD), "--vary", "wheel.load_kn=100:199:1"
    brief, whole = cli(*args).stdout, cli(*args, "--all").stdout
    assert tuple(len(re.findall(r"kn=\d+\] +(OK|NG)", text)) for text in (brief, whole)) == (20, 100)
    assert brief.index("=199]") < brief.index("=180]") < brief.index("--all")
