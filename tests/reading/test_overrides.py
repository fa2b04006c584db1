"""`--set` and `--vary`."""

import numpy as np
import pytest

from slabcheck.reading.inputs import Inputs

from support import cli, cli_rows, deck, write, write_table


@pytest.mark.parametrize(
    ("typed", "spans"),
    [
        ("2:2.3:0.1", ["2", "2.1", "2.2", "2.3"]),
        ("3:2:-0.5", ["3", "2.5", "2"]),
        ("2,2.5", ["2", "2.5"]),
        ("２：３：１", ["2", "3"]),
    ],
)
def test_a_sweep_includes_its_stop(typed, spans):
    rows = cli_rows("impact", "--vary", f"slab.span_m={typed}")
    assert [row["slab.span_m"] for row in rows] == spans
    assert [float(row["main_code_knm"]) for row in rows] == pytest.approx([12 * float(span) + 7 for span in spans])


def test_sweeps_multiply_with_each_other_and_with_rows():
    table = write_table("cases.csv", [{"name": "a"}, {"name": "b"}])
    sweeps = "--vary", "slab.thickness_cm=21,22,23", "--vary", "rebar.main.bars=D16@100,D19@125"
    rows = cli_rows("design", write("deck.toml", deck()), "--cases", table, *sweeps)
    assert len({row["case"] for row in rows}) == 12
    assert (rows[-1]["case"], rows[-1]["main_depth_mm"]) == (
        "b [slab.thickness_cm=23, rebar.main.bars=D19@125]",
        "190.45",
    )


def test_a_row_replaces_a_case_and_a_setting_replaces_both():
    file = write("deck.toml", {"slab.span_m": 2, "case": [{"slab": {"span_m": 3}}]})
    table = "--cases", write_table("cases.csv", [{"slab.span_m": 4}])
    moments = [
        cli_rows("impact", file, *more)[0]["main_code_knm"]
        for more in ((), table, (*table, "--set", "slab.span_mm=5000"))
    ]
    assert list(map(float, moments)) == pytest.approx([43, 55, 67])


@pytest.mark.parametrize(
    ("options", "why"),
    [
        ("--set slab.span_m", "not KEY=VALUE"),
        ("--set slab.spam_m=2", "slab.span_m?"),
        ("--set slab.thickness_mm=21", "thickness_cm"),
        ("--vary slab.span_m=2:3:0", "START:STOP:STEP"),
        ("--vary slab.span_m=2,,3", "empty"),
        ("--vary slab.span_m=2:3:1e-9", "over the limit"),
        ("--vary slab.span_m=2:3:0.0001 --vary slab.thickness_mm=200:300:0.1", "over the limit"),
        ("--set slab.span_m=2 --vary slab.span_mm=2000,3000", "Keep one"),
    ],
)
def test_a_bad_option(options, why):
    done = cli("design", write("deck.toml", deck()), *options.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert why in done.stderr


def test_a_swept_group_keeps_its_name_in_cases_taken_from_it_and_its_place():
    file = write("deck.toml", 'group = "a"\nbaseline = "b"\n')
    (cases,) = Inputs([file], sweeps={"slab.span_m": "2,3"}).batches()
    taken = cases.take(np.array([1]))
    assert [taken.value(path, 0) for path in ("group", "baseline")] == ["a [slab.span_m=3]", "b [slab.span_m=3]"]
    assert taken.place("baseline", 0)[:2] == ("deck.toml", 2)
