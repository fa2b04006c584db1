import re

import pytest
from rich.cells import cell_len

from slabcheck.output.layout import numbers

from support import SPECIMENS, cli, deck, specimen, write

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
    ("command", "name", "title", "row"),
    [
        ("punching", "abe-static", "Table 5 (表-5)", r"R.RC-R-A1 +250\.8 +247\.5 +0\.99"),
        ("fatigue", "abe-fatigue", "Table 4 (表-4)", r"Neq .* 276,995,501"),
        ("design", "kida-design", "Table 1 (表-1)", r"140\.4 +> +140\.0 +N/mm² +1\.003 +NG +governs"),
        ("impact", "minakuchi-vibration", "Table 3 (表-3)", r"S-D13-V20 +2 +0\.233 +S-D10-V20 +0\.61 +39 +0\.61"),
        ("sn", "abe-fatigue", "Table 6 (表-6)", r"R.RC-F-A2 +72 +255\.8 +0\.281 +276,995,501 .* inside"),
        ("pier", "gao-pier", "Table 4 (表-4)", r"No\.1 +352\.93 +352\.89 +284\.78 +299\.12 +309\.23 +257\.88 +304\.75"),
        ("fatigue", "bridge-deck", "Service life", r"mid-bridge +> 1000 years"),
    ],
)
def test_the_papers_tables(command, name, title, row):
    shown = cli(command, specimen(name)).stdout
    assert title in shown
    assert re.search(row, shown)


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
