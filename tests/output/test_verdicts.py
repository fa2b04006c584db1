"""What the formats say of a case, where more than its status matters."""

import re
from xml.etree import ElementTree

import pytest

from support import cli, cli_json, cli_rows, deck, specimen, write, write_table


@pytest.mark.parametrize(("lang", "words"), [("en", "not checked"), ("ja", "未照査")])
@pytest.mark.parametrize("format", ["table", "markdown", "junit", "github"])
def test_a_specimen_is_not_checked_and_never_ok(format, lang, words):
    done = cli("check", specimen("abe-static"), "--format", format, "--lang", lang)
    assert (done.exit_code, words in done.stdout, "OK" in done.stdout) == (0, True, False)


def test_programs_keep_the_status_and_can_tell():
    files = write("deck.toml", deck()), write("span.toml", {"slab.span_m": 2})
    assert {result["status"] for result in cli_json("check", *files)["results"]} == {"ok"}
    assert [(row["status"], row["checks_made"] == "0") for row in cli_rows("check", *files)] == [
        ("ok", False),
        ("ok", True),
    ]
    suite = ElementTree.fromstring(cli("check", *files, "--format", "junit").stdout_bytes).find("testsuite")
    assert (suite.get("skipped"), [case.find("skipped") is not None for case in suite]) == ("1", [False, True])
    assert "2 cases: 1 OK, 0 NG, 1 not checked, 0 with bad input." in cli("check", *files).stdout


def test_junit_repeats_no_name():
    table = write_table("cases.csv", [deck({"name": name}) for name in ("a", "a (2)", "a", "a", "a (3)")])
    suite = ElementTree.fromstring(cli("check", "--cases", table, "--format", "junit").stdout_bytes).find("testsuite")
    assert [case.get("name") for case in suite] == ["a", "a (2)", "a (3)", "a (4)", "a (3) (2)"]


def test_rows_with_errors_do_not_split_the_table():
    table = write_table("cases.csv", [deck({"slab.span_m": span}) for span in (2, 2000, 2, 2000, 2)])
    assert cli("check", "--cases", table).stdout.count("Verdict") == 1


def flowed(*args):
    return " ".join(cli(*args).stdout.split())


def test_check_says_once_what_its_verdicts_rest_on():
    given = {"slab.support": "simple"}
    rows = [deck({"name": "a"}), deck({"name": "b"}), deck({"name": "c"} | given)]
    shown = flowed("check", "--cases", write_table("cases.csv", rows))
    assert (shown.count('slab.support = "simple"'), shown.count("girder ends")) == (1, 1)
    assert "[a, b] The verdict takes these defaults" in shown


def test_a_long_run_keeps_the_notes_of_the_cases_that_it_leaves_out():
    rows = [deck({"rebar.main.bars": "D16@200"})] * 70 + [deck({"slab.support": "continuous"})]
    args = "check", "--cases", write_table("cases.csv", rows)
    notes = (note for result in cli_json(*args)["results"] for note in result["notes"])
    (mirrored,) = (note["message"] for note in notes if note["code"] == "mirrored_bars")
    assert f"[among the other cases] {mirrored}" in flowed(*args)


def test_check_shows_each_short_life():
    source = write("deck.toml", deck({"slab.environment": "wet", "traffic.axles": [{"load_kn": 150, "per_day": 900}]}))
    args = "check", source, "--vary", "slab.thickness_mm=170,180"
    lives = [r["values"]["shortest_life_years"] for r in cli_json(*args)["results"] if r["command"] == "fatigue"]
    assert [f"life is {life:.3g} years" in flowed(*args) for life in lives] == [True, True]


@pytest.mark.parametrize(("standard", "heading"), [("2012", "許容値"), ("2017", "制限値")])
def test_the_fields_terms_and_what_is_provided_first(standard, heading):
    source = write("deck.toml", deck({"standard": standard, "slab.cover_mm": 40}))
    assert f"計算値 {heading}" in flowed("punching", source, "--lang", "ja")
    assert "40.00 ≥ 30.00" in flowed("design", source, "--lang", "ja", "--set", "standard=2012")


@pytest.mark.parametrize("command", ["check", "rank"])
def test_japanese_tables_have_no_english_but_keys(command):
    rows = [deck({"traffic.age_years": 30}), deck({"traffic.trucks_per_day": None}), {"slab.span_m": 2}]
    shown = cli(command, "--cases", write_table("台帳.csv", rows), "--lang", "ja").stdout
    assert "2 行目" in shown
    assert re.findall(r"[a-z]{3,}", re.sub(r'[a-z_]*\.[a-z_.]+|"\w+"|standard', "", shown)) == []
