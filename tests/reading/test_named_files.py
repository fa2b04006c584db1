"""No output replaces a file that an input names, however broken that input is."""

from pathlib import Path

import pytest
from ledgers import csv_file

from slabcheck.model import keys
from slabcheck.model.traffic import AxleFile, NamedFile
from slabcheck.reading.inputs import Inputs
from slabcheck.reading.values import names

from support import DECK_TOML, cli, deck, write

AXLES = "load_kn\n100\n"


def assert_kept(*arguments, axles="axles.csv"):
    write(axles, AXLES)
    done = cli("check", *arguments, write("good.toml", deck()), "-o", axles)
    assert (done.exit_code, Path(axles).read_text()) == (2, AXLES)
    assert "This is an input" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        'axle_file = "data/軸重.csv"\nspan_m = = 2',
        'axle_file = "data/軸重.csv',
        "axle_file = data/軸重.csv  # 4月",
        "axle_file ＝ “data\\軸重.csv”\n[",
        'axel_file = "data/軸重.csv"',
        'axles = 1\naxle_file = "data/軸重.csv"',
        'axle_file = "other.csv"\naxle_file = "data/軸重.csv"',
        'axle_file = "data/軸重.csv"\n[[case]]\ntraffic.axle_file = "other.csv"',
        '[[case]]\nslab.span_m = "x"\ntraffic = { axle_file = "data/軸重.csv" }',
    ],
)
def test_a_file_with_a_fault(text, encoding):
    assert_kept(write("site/broken.toml", DECK_TOML + text, encoding), axles="site/data/軸重.csv")


def test_a_newer_format_and_a_windows_path():
    assert_kept(write("new.toml", 'format = 99\ntraffic.axle_file = "axles.csv"'))
    assert_kept(write("tab.toml", DECK_TOML + 'axle_file = "data\\traffic.csv"'), axles="data/traffic.csv")


@pytest.mark.parametrize(
    "text",
    [
        "name,traffic.axle_file / A,axles.csv,one cell too many / B,",
        "name,traffic.axle_fiel / A,axles.csv / B,",
        "name,slab.span_m,軸重ファイル / A,2, / name,slab.span_mm,軸重ファイル / B,2000,axles.csv",
    ],
)
def test_a_cell_of_a_table(text):
    assert_kept("--cases", csv_file(text))


def test_a_value_that_an_option_gives_or_replaces():
    assert_kept("--set", "traffic.axle_file=axles.csv")
    assert_kept("--vary", "traffic.axle_file=other.csv,axles.csv")
    write("other.csv", AXLES)
    table = csv_file("name,軸重ファイル,軸重計測日数 / A,axles.csv,1")
    assert_kept("--cases", table, "--set", "traffic.axle_file=other.csv")


def test_any_key_of_kind_path_names_an_input(monkeypatch):
    """A text key stands in for a second path, which is declared by its kind alone."""
    key = keys.KEYS["note"]._replace(kind="path")
    monkeypatch.setitem(names.all_spellings(), "note", names.Spelling(key, None))
    inputs = Inputs([write("site/deck.toml", deck({"note": "rules.toml", "traffic.axle_file": "axles.csv"}))])
    assert inputs.paths == {Path("site", name) for name in ("deck.toml", "rules.toml", "axles.csv")}
    (cases,) = inputs.batches(lambda cases, paths: dict.fromkeys(paths, ~cases.has("note")))
    assert [type(cases.value(path, 0)) for path in ("note", "traffic.axle_file")] == [NamedFile, AxleFile]
