"""Nothing is lost or overwritten."""

import os
import re
import subprocess
import sys
import time
import tomllib
from pathlib import Path

import pytest

from slabcheck.output.writers.json import JsonWriter

from support import SLABCHECK, SPECIMENS, cli, cli_json, deck, specimen, write, write_table


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("kind", [(), ("--deck",), ("--pc",), ("--pier",)])
def test_a_starter_passes_every_check_without_a_warning(kind, lang):
    assert cli("init", "start.toml", *kind, "--lang", lang).exit_code == 0
    run = cli_json("check", "start.toml", "--strict")
    assert run["exit_code"] == 0
    assert sum(len(result["checks"]) for result in run["results"]) >= 2


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_footway_and_the_girder_end_in_the_starters_comments_pass(lang):
    cli("init", "--deck", "--lang", lang)
    above, heading, below = Path("deck.toml").read_text("utf-8").partition("# [deck.right]")
    Path("deck.toml").write_text(above + re.sub(r"(?m)^# (?=\[|[\w.]+ = )", "", heading + below), "utf-8")
    results = cli_json("design", "deck.toml", "--strict")["results"]
    assert [(result["verdict"], result["sections"]["right_overhang"]) for result in results] == [("ok", "ok")] * 3


def test_specimens_are_copied_whole_and_again():
    assert [cli("specimens", "a/b").exit_code for _ in range(2)] == [0, 0]
    assert contents() == {Path("a/b", path.name): path.read_bytes() for path in SPECIMENS}


@pytest.mark.parametrize(
    "line",
    [
        "init",
        "init new.toml --deck --pier",
        "specimens .",
        "design deck.toml --size --write pc-slab.toml",
        "design deck.toml --size --write deck.toml --force",
        "design deck.toml -o deck.toml",
        "design deck.toml --cases cases.csv -o ./cases.csv",
        "design deck.toml -o axles.csv",
        "design missing.toml -o old.json",
        "design deck.toml -o no/such/folder.json",
        "report deck.toml -o old.json",
    ],
)
def test_what_is_refused_changes_no_file(line):
    write("deck.toml", deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": 1}))
    write_table("cases.csv", [{"name": "a"}])
    for name in ("axles.csv", "old.json", "pc-slab.toml"):
        write(name, "load_kn\n100\n")
    before = contents()
    assert (cli(*line.split()).exit_code, contents()) == (2, before)


def test_a_full_disk_leaves_the_old_results(monkeypatch):
    def fail(*_):
        raise OSError(28, os.strerror(28))

    write("old.json", "old")
    monkeypatch.setattr(JsonWriter, "finish", fail)
    assert cli("punching", specimen("abe-static"), "-o", "old.json").exit_code == 2
    assert contents() == {Path("old.json"): b"old"}


def test_a_whole_run_replaces_them():
    write("old.json", "old")
    assert cli("punching", specimen("abe-static"), "-o", "old.json").stdout == ""
    assert Path("old.json").read_text("utf-8") == cli("punching", specimen("abe-static"), "--format", "json").stdout


@pytest.mark.parametrize("name", ["bridge-deck", "kida-design", "long-and-cantilever"])
def test_a_sized_file_is_complete_and_passes(name):
    sized = cli_json("design", specimen(name), "--size", "--write", "sized.toml")["results"]
    again = cli_json("design", "sized.toml")
    assert again["exit_code"] == 0
    assert [(r["case"], r["values"]) for r in again["results"]] == [(r["case"], r["values"]) for r in sized]
    assert f'bars = "{sized[0]["tables"]["candidates"][0]["main"]}"' in Path("sized.toml").read_text("utf-8")


def test_a_sized_file_still_finds_its_axles():
    write("site/axles.csv", "load_kn\n100\n")
    write("site/deck.toml", deck({"traffic.axle_file": "axles.csv", "traffic.axle_file_days": 1}))
    cli("design", "site/deck.toml", "--size", "--write", "sized.toml")
    assert "shortest_life_years" in cli_json("fatigue", "sized.toml")["results"][0]["values"]


def test_bars_that_fail_are_not_saved():
    done = cli("design", write("deck.toml", deck({"slab.thickness_mm": 180})), "--size", "--write", "sized.toml")
    assert (done.exit_code, Path("sized.toml").exists()) == (1, False)


def test_design_draws_the_deck():
    cli("init", "--deck")
    assert cli("design", "deck.toml", "--plot", "deck.png").exit_code == 0
    assert Path("deck.png").read_bytes().startswith(b"\x89PNG")


def test_a_sized_file_keeps_its_columns():
    write("deck.toml", deck({"columns.版厚": "slab.thickness_cm"}))
    cli("design", "deck.toml", "--size", "--write", "sized.toml")
    assert tomllib.loads(Path("sized.toml").read_text("utf-8"))["columns"] == {"版厚": "slab.thickness_cm"}


@pytest.mark.skipif(sys.platform != "linux", reason="needs a device that is always full")
@pytest.mark.parametrize("full", ["stdout", "stderr"])
def test_output_that_cannot_be_written_is_an_error_and_no_verdict(full):
    with Path("/dev/full").open("w") as device:
        command = [*SLABCHECK, "check", write("deck.toml", deck()), *["missing.toml"] * (full == "stderr")]
        assert subprocess.run(command, **{"stdout": subprocess.DEVNULL, full: device}).returncode == 2


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_terminated_run_leaves_no_temporary_file():
    Path("tmp").mkdir()
    Path("out.xlsx").write_text("old")
    command = [*SLABCHECK, "check", write("deck.toml", deck()), "--vary", "slab.span_m=1:4:0.0001", "-o", "out.xlsx"]
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(Path("tmp").resolve())}) as running:
        while not list(Path().glob(".slabcheck-*")):
            assert running.poll() is None
            time.sleep(0.02)
        running.terminate()
    assert (running.returncode, Path("out.xlsx").read_text()) == (143, "old")
    assert sorted(path.name for path in Path().rglob("*")) == ["deck.toml", "out.xlsx", "tmp"]
