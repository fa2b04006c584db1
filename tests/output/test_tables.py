import re

import pytest
from rich.cells import cell_len

from slabcheck.output.layout import numbers

from support import SPECIMENS, cli, cli_json, deck, specimen, write

RUNS = [
    ("punching", "abe-static"),
    ("punching", "pc-slab"),
    ("design", "bridge-deck"),
    ("design", "kida-design", "--size"),
    ("design", "long-and-cantilever", "--explain"),
    ("impact", "minakuchi-vibration"),
    ("fatigue", "abe-fatigue"),
    ("fatigue", "pc-slab"),
    ("fatigue", "bridge-deck"),
    ("sn", "abe-fatigue", "--slope", "12.7"),
    ("pier", "gao-pier", "--curve"),
]


def numbers_in(text):
    return set(re.findall(r"\d[\d,]*\.\d+|\d{1,3}(?:,\d{3})+", text))


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("run", RUNS, ids=" ".join)
def test_tables_fit_80_columns_and_cut_no_number(run, lang):
    """Markdown has no width, so it has every number whole."""
    args = run[0], specimen(run[1]), *run[2:], "--lang", lang
    table = cli(*args).stdout
    assert max(map(cell_len, table.splitlines())) <= 80
    assert numbers_in(cli(*args, "--format", "markdown").stdout) == numbers_in(table) != set()


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_overviews_fit_80_columns(lang):
    long_name = write("long.toml", deck({"name": "とても長い橋の名前" * 12, "test.programme": "pwri"}))
    for args in (("check", *SPECIMENS, long_name), ("design", long_name), ("fatigue", long_name), ("verify",)):
        assert max(map(cell_len, cli(*args, "--lang", lang).stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    ("command", "name", "row"),
    [
        ("impact", "minakuchi-vibration", r"S-D13-V20 +2 +0\.233 +S-D10-V20 +0\.61 +39 +0\.61"),
        ("sn", "abe-fatigue", r"R.RC-F-B1 +0\.946 +outside +1\.016 +inside"),
        ("pier", "gao-pier", r"Variance +0\.0048 +0\.0062"),
        ("fatigue", "bridge-deck", r"mid-bridge +> 1000 years"),
        ("punching", "abe-static", r"All cases +308\.8"),
    ],
)
def test_what_no_paper_prints_follows(command, name, row):
    assert re.search(row, cli(command, specimen(name)).stdout)


def test_kidas_four_cases_share_one_table_of_checks():
    shown = cli("design", specimen("kida-design")).stdout
    assert len(shown.splitlines()) < 70
    assert re.search(r"Main: steel stress +N/mm² +≤ 140\.0 +140\.4 NG +140\.5 NG +138\.9 +135\.2\n", shown)
    assert re.search(r"Verdict +NG +NG +OK +OK\n", shown)


def test_a_failing_detail_is_not_folded_away():
    cases = [{"name": "wide", "rebar.distribution.bars": "D25@310"}, {"name": "fine"}]
    shown = cli("design", write("deck.toml", deck({"case": cases}))).stdout
    assert re.search(r"Distribution: max. spacing +mm +≤ 300\.0 +310\.0 NG +125\.0\n", shown)


def test_many_cases_list_every_failure_in_one_table():
    shown = cli("design", write("deck.toml", deck()), "--vary", "slab.span_m=1.5:2.4:0.1").stdout
    assert shown.count("The checks that govern or fail") == 1
    failing = sum(
        not check["ok"]
        for result in cli_json("design", "deck.toml", "--vary", "slab.span_m=1.5:2.4:0.1")["results"]
        for check in result["checks"]
    )
    assert len(re.findall(r"\d +NG\n", shown)) == failing > 0


def test_equal_tables_are_printed_once():
    assert cli("fatigue", specimen("abe-fatigue")).stdout.count("Loss of strength") == 1


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        ((132.3 + 138.6) / 2, 1, "135.5"),
        (0.125, 2, "0.13"),
        (2.5, 0, "3"),
        (-2.675, 2, "-2.68"),
        (135.44999, 1, "135.4"),
    ],
)
def test_a_half_is_rounded_up(value, decimals, printed):
    assert numbers.fixed(value, decimals) == printed


def test_rounding_never_hides_a_failure():
    assert numbers.compared(140.0004, 140, failed=True) == ("140.0004", ">", "140.0000")
    assert numbers.utilisation(1.00004) == "1.00004"
    assert numbers.fixed(0.00042, 1) == "0.00042"


def test_explain_shows_the_formula_its_numbers_and_its_source():
    shown = " ".join(cli("punching", write("deck.toml", deck()), "--explain").stdout.split())
    assert "[jra_kn; JRA, Kida 11] P_a = τ_a·u_p·d/1000 = 1 × 1915.5 × 164.1/1000 = 314.34 kN" in shown


@pytest.mark.parametrize(("limit", "note"), [(None, "default, 2012 edition"), (140, "as given")])
def test_explain_tells_a_default_from_what_was_given(limit, note):
    source = write("deck.toml", deck({"limits.steel_mpa": limit}))
    assert f"σ_sa = 140 N/mm²  ({note})" in cli("design", source, "--explain").stdout


def test_a_users_text_stays_text():
    file = write("deck.toml", deck({"name": "[red]a|b\x1b[2J<i>*c*", "note": "[/bold] `x`"}))
    table, markdown = cli("design", file).stdout, cli("design", file, "--format", "markdown").stdout
    assert r"[red]a|b\x1b[2J<i>*c*" in table
    assert r"\[red\]a\|b\\x1b\[2J&lt;i&gt;\*c\*" in markdown
    assert "[/bold] `x`" in table
