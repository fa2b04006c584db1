"""The papers' tables, held against their pages. A value that `verify` lists as a departure is the recomputed one."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from slabcheck.output.layout.blocks import SAME_AS_ABOVE, Row, Table
from slabcheck.output.layout.ruled import BOX_RULES, ruled_tables
from slabcheck.output.views.paper_tables import TABLES

from support import cli, deck, process, specimen, write

# For each: its specimens, its spanning headers, and some rows, with a blank for a cell that is merged from above.
PAGES = {
    "abe-3": ("abe-static", "", "R.RC-R-B1|265.8|265.9|1.04", "R.RC-R-B2|265.9||"),
    "abe-4": (
        "abe-fatigue",
        "実験走行回数および等価走行回数",
        "R.RC-F-A1|実験走行回数|40,000|40,000|40,000|4,501|124,501|271,134,365|-",
        "|等価走行回数|2,593,805|26,274,781|186,107,271|62,019,644|276,995,501||",
    ),
    "abe-5": ("abe-static", "", "R.RC-R-A1|250.8|247.5|0.99", "R.RC-R-B2|265.9||0.93"),
    "abe-6": ("abe-fatigue", "", "R.RC-F-B1||265.9|0.271|274,760,559", "R.RC-F-A1|72|247.5|0.291|265,273,229"),
    "kida-1": (
        "kida-design",
        "条件 曲げモーメント 鉄筋量 鉄筋応力度≦許容応力度",
        "Kv20|200|21|3.495|31.015|34.510|24.092|1655|1589|140.5 > 140|112.9 ≤ 140",
    ),
    "kida-2": (
        "kida-design",
        "条件 鉄筋量 使用限界状態 終局限界状態",
        "code|200|21|30|34.495|1655|828|35.59|1.03|54.89|1.59",
    ),
    "kida-3": (
        "kida-punching",
        "条件 鉄筋量 押抜きせん断耐荷力式",
        "code|200|21|138.46|1589|1589|455.1|314.3|316.4|272.7",
        "Kv40|200|21|160.31|1986|1589|472.5||325.1|281.4",
    ),
    # By hand from the 2012 values: βn is 1.708 and 1.775, and the case's own edition changes nothing.
    "takeda-1": ("pc-slab", "提案式 棒部材", "dry|221.2|229.8|129.5|112.3|116.6", "2007|221.2|229.8|129.5|112.3|116.6"),
    "minakuchi-2": (
        "minakuchi-vibration",
        "最大耐荷力",
        "S-D10-V20-1|132.3|110.3|88.2|135.5|押抜きせん断破壊",
        "S-D13-V20-2|150.3|125.3|100.2||",
    ),
    "minakuchi-3": (
        "minakuchi-vibration",
        "計測荷重 実験衝撃係数",
        "S-D10-V30-1|77.0|59.7|42.4|29.0|0.491|0.485|0.482|0.475|0.486|0.491|0.485",
        "|86.7|71.8|56.8|20.8|0.372|0.378|0.392|0.385|0.391||",
    ),
    "gao-4": (
        "gao-pier",
        "せん断耐力 曲げ耐力",
        "No.2|400.67|396.18|286.44|309.24|257.88|321.00",
        "No.2|1.25|1.23|0.89|0.96|0.80|",
    ),
    "materials": ("gao-pier", "", "No.3|38.1|24.4", "D16|385|184", "D13|345|(200)"),
}


def printed(name, *more):
    return cli(TABLES[name].command or "check", specimen(PAGES[name][0]), "--table", name, *more).stdout


def rows_in(text, rule="│"):
    lines = (line.split(rule)[1:-1] for line in text.splitlines() if line.startswith(rule))
    return ["|".join(cell.strip() for cell in cells) for cells in lines]


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_as_on_its_page(name, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")
    _, headers, *rows = PAGES[name]
    table, markdown = printed(name, "--lang", "ja"), printed(name, "--lang", "ja", "--format", "markdown")
    assert set(rows) <= set(rows_in(table))
    assert set(rows) <= set(rows_in(markdown.replace("&gt;", ">"), "|"))
    assert table.count("┌") == (2 if name in ("abe-6", "materials") else 1)
    assert re.search(".*".join(headers.split()), rows_in(table)[0])


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("name", TABLES)
def test_a_table_fits_80_columns_with_straight_edges(name, lang):
    table = printed(name, "--lang", lang)
    assert max(map(cell_len, table.splitlines())) <= 80
    pieces = re.findall("(?s)┌.*?┘\n", table)
    assert {len(set(map(cell_len, piece.splitlines()))) for piece in pieces} == {1}


def test_a_table_is_split_only_between_its_spanning_headers(monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    table = printed("kida-1")
    assert table.count("┌") > 1
    assert [table.count(header) for header in ("Slab", "Moment", "Steel", "Stress")] == [1] * 4


@pytest.mark.parametrize(("encoding", "locale"), [("utf-8", "ja_JP.UTF-8"), ("cp932", "C.UTF-8")])
def test_rules_are_ascii_where_box_characters_may_be_wide(encoding, locale):
    args = "design", specimen("kida-design"), "--table", "kida-2", "--lang", "ja"
    lines = process(*args, PYTHONIOENCODING=encoding, LC_ALL=locale).stdout.splitlines()[1:]
    assert {line[:1] for line in lines} == {b"+", b"|"}
    # In cp932 a character has as many cells as bytes, Σ included.
    assert len({len(line) if encoding == "cp932" else cell_len(line.decode()) for line in lines}) == 1


def as_text(lines):
    return "\n".join("".join(text for text, _ in line) for line in lines)


def test_merged_cells_and_spanning_headers_by_hand():
    rows = [Row(["a", "1", "5"]), Row(["b", "2", SAME_AS_ABOVE]), Row(["c", "3", "6"])]
    table = Table("", ["N", "x", "y"], rows, spans=[(), ("S",), ("S",)])
    assert as_text(ruled_tables(table, 80, BOX_RULES, cell_len)).split("\n") == [
        "┌───┬───────┐",
        "│ N │   S   │",
        "│   ├───┬───┤",
        "│   │ x │ y │",
        "├───┼───┼───┤",
        "│ a │ 1 │ 5 │",
        "│ b │ 2 │   │",
        "├───┼───┼───┤",
        "│ c │ 3 │ 6 │",
        "└───┴───┴───┘",
    ]


@given(st.lists(st.text("ab 橋、", min_size=1, max_size=60), min_size=1, max_size=4), st.integers(40, 120), st.data())
def test_any_names_and_width_give_whole_numbers_in_straight_pieces(names, room, data):
    spans = [(), *data.draw(st.lists(st.sampled_from([(), ("A",), ("B", "c"), ("B", "d")]), min_size=1, max_size=14))]
    rows = [Row([name, *(f"{100 * r + k}.25" for k in range(1, len(spans)))]) for r, name in enumerate(names)]
    table = Table("", ["h"] * len(spans), rows, spans=spans)
    pieces = re.split("(?<=┘)\n", as_text(ruled_tables(table, room, BOX_RULES, cell_len)))
    widths = [set(map(cell_len, piece.split("\n"))) for piece in pieces]
    assert all(len(own) == 1 and max(own) <= room for own in widths)
    assert sorted(re.findall(r"[\d.]+", "".join(pieces))) == sorted(cell for row in rows for cell in row.cells[1:])


@pytest.mark.parametrize(
    ("command", "name", "titles"),
    [
        ("punching", "abe-static", ["Abe et al., Table 3", "Abe et al., Table 5"]),
        ("punching", "minakuchi-vibration", ["Minakuchi et al., Table 2"]),
        ("punching", "kida-punching", ["Kida et al., Table 3"]),
        ("punching", "pc-slab", ["Takeda and Sato, Table 1"]),
        ("fatigue", "abe-fatigue", ["Abe et al., Table 4"]),
    ],
)
def test_a_default_run_leads_with_the_table_that_fits(command, name, titles):
    shown = cli(command, specimen(name)).stdout
    assert re.findall(r"(?m)^.*Table \d", shown) == titles
    assert shown.startswith(titles[0])


def test_only_the_named_tables_are_printed_and_the_warnings_go_to_standard_error():
    done = cli("punching", specimen("abe-static"), "--table", "abe-5", "--table", "ABE-3", "-o", "tables.md")
    assert re.findall(r"(?m)^### .*?(Table \d|$)", Path("tables.md").read_text("utf-8")) == ["Table 5", "Table 3"]
    assert "matsui_range" in done.stderr
    failing = cli("design", specimen("kida-design"), "--table", "kida-2")
    assert (failing.exit_code, "2 NG" in failing.stderr) == (1, True)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (("--table", "abe5"), "has: abe-3, abe-5, kida-3"),
        (("--table", "abe-4"), "a table of `slabcheck fatigue`"),
        (("--table", "takeda-1"), "It needs [prestress]"),
        (("--table", "abe-5", "--format", "json"), "goes with table or markdown"),
    ],
)
def test_a_table_that_cannot_be_printed_is_refused(more, words):
    done = cli("punching", specimen("abe-static"), *more, "-o", write("out.txt", "kept"))
    assert (done.exit_code, words in done.stderr, Path("out.txt").read_text()) == (2, True, "kept")


def test_a_series_of_unlike_specimens():
    """One table has every load; a run-out is marked and enters no mean; what a table leaves out is named."""
    cli("init", "--test")
    done = cli("fatigue", "series.toml", "--table", "abe-4", "--format", "markdown")
    rows = rows_in(done.stdout.replace("&gt;", ">"), "|")
    # 40,000 × (100/72)^12.7 + 40,000 × (120/72)^12.7 + 9,800 × (140/72)^12.7, from the terms of Abe's table 4.
    assert rows[6].startswith("B-F1|n|40,000|40,000|9,800|89,800|74,464,867 (n=1)|")
    assert rows[8] == "B-F2 (run-out)|n|40,000|40,000|-|> 80,000||"
    assert "leaves out A-S1, A-S2, B-S1, B-S2" in done.stderr


def test_a_users_text_stays_text_in_a_ruled_table():
    mode = {"test.max_load_kn": 300, "impact.amplitude_percent": 20, "test.failure_mode": "[red]a\x1b[2J\nb"}
    assert r"[red]a\x1b[2J b" in cli("punching", write("slab.toml", deck({"basis": "measured"} | mode))).stdout
