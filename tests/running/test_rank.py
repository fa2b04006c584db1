"""`rank`, in each format."""

import csv
import io
import random
from pathlib import Path

import openpyxl
import pytest
from rich.cells import cell_len

import slabcheck
from slabcheck.reading import limits

from support import cli, cli_json, cli_rows, deck, ranked, specimen, write, write_table

OLD = {"traffic.age_years": 40, "slab.environment": "dry"}


def old(name, changes=None):
    return deck({"name": name} | OLD | (changes or {}))


def table(*rows):
    return "--cases", write_table("ledger.csv", rows)


def inventory(count):
    draw = random.Random(1)
    return [
        old(
            f"deck {k}",
            {
                "slab.span_m": draw.uniform(2, 3.5),
                "slab.thickness_mm": draw.uniform(170, 240),
                "slab.environment": draw.choice(["dry", "wet"]),
                "rebar.main.bars": draw.choice(["D16@125", "D19@150", "D19@100"]),
                "impact.step_mm": draw.choice([None, 10, 25]),
                "traffic.trucks_per_day": draw.randrange(50, 4000),
                "traffic.age_years": draw.randrange(5, 60),
            },
        )
        for k in range(count)
    ]


@pytest.mark.parametrize("mix", [[(60, 2.0)], [(30, 3.0), (80, 0.5), (120, 0.01)]])
def test_the_order_is_that_of_the_damage_under_any_one_mix_of_axles(mix):
    """Miner's sum over the deck's years, on Matsui's curve. A mix is loads, each with its count for a truck."""
    decks, damage = inventory(40), {}
    for source in decks:
        axles = [{"load_kn": load, "per_day": count * source["traffic.trucks_per_day"]} for load, count in mix]
        (result,) = slabcheck.run("fatigue", slabcheck.load(source | {"traffic.axles": axles})).results
        damage[result.case] = result.values["matsui_damage_per_day"] * source["traffic.age_years"]
    assert list(ranked(*table(*decks))) == sorted(damage, key=damage.get, reverse=True)


def test_every_format_has_one_order_over_many_batches(monkeypatch):
    decks = inventory(25)
    decks[3], decks[11] = old("no age", {"traffic.age_years": None}), old("wrong", {"slab.span_m": 2000})
    args = table(*decks)
    whole = cli_json("rank", *args)
    monkeypatch.setattr(limits, "BATCH", 4)
    expected = [(r["case"], r["rank"], r["takeda_rank"]) for r in whole["results"]]
    assert [(r["case"], r["rank"], r["takeda_rank"]) for r in cli_json("rank", *args)["results"]] == expected
    assert [rank for _, rank, _ in expected] == [*range(1, 24), None, None]
    by_takeda = sorted(whole["results"][:23], key=lambda result: -result["values"]["takeda_wear_years"])
    assert [result["takeda_rank"] for result in by_takeda] == list(range(1, 24))
    rows = cli_rows("rank", *args)
    assert [(r["case"], int(r["rank"] or 0) or None, int(r["takeda_rank"] or 0) or None) for r in rows] == expected
    assert [float(r["bending_ratio"]) for r in rows[:23]] == [
        r["values"]["bending_ratio"] for r in whole["results"][:23]
    ]
    cli("rank", *args, "-o", "out.xlsx")
    header, *cells = openpyxl.load_workbook("out.xlsx").active.values
    columns = [header.index(name) for name in ("name", "Rank", "Rank on Takeda's curve")]
    assert [tuple(row[at] for at in columns) for row in cells] == expected
    shown = cli("rank", *args, "--format", "markdown").stdout
    places = [shown.index(f"| {name} |") for name, *_ in expected]
    assert places == sorted(places)
    # Spearman's formula for ranks without ties.
    squares = sum((rank - takeda) ** 2 for _, rank, takeda in expected[:23])
    assert whole["agreement"]["spearman"] == pytest.approx(1 - 6 * squares / (23 * (23**2 - 1)))
    assert whole["agreement"]["shared"] == sum(takeda <= 10 for *_, takeda in expected[:10])


@pytest.mark.parametrize(
    ("key", "cell"),
    [
        ("traffic.age_years", None),
        ("traffic.trucks_per_day", None),
        ("slab.thickness_mm", None),
        ("rebar.main.bars", "不明"),
        ("traffic.age_years", "―"),
        ("slab.cover_mm", "N/A"),
        ("slab.environment", "不明"),
        ("impact.step_mm", "不明"),
    ],
)
def test_a_lack_is_listed_last_and_is_no_error(key, cell):
    args = table(old("lacking", {key: cell}), old("whole"))
    done, (whole, lacking) = cli("rank", *args), ranked(*args).values()
    assert (done.exit_code, "error" in done.stderr, key in done.stdout) == (0, False, True)
    assert (whole["rank"], lacking["rank"], lacking["lacks"], lacking["status"]) == (1, None, [key], "ok")
    assert "matsui_wear_years" not in lacking["values"]


def test_unknown_never_takes_the_files_value():
    args = write("defaults.toml", old("d")), *table({"name": "a", "slab.thickness_mm": "不明"}, {"name": "b"})
    assert [(name, result["rank"]) for name, result in ranked(*args).items()] == [("b", 1), ("a", None)]


def test_an_unknown_that_only_bending_needs_costs_only_the_bending_ratio():
    results = ranked(*table(old("a", {"slab.support": "不明"}), old("b")))
    assert [(r["rank"], "bending_ratio" in r["values"]) for r in results.values()] == [(1, False), (2, True)]


def test_only_bad_input_or_strict_fails():
    weak = old("weak", {"rebar.main.bars": "D13@200", "slab.span_m": 4.5})
    assert cli("rank", *table(weak)).exit_code == 0
    assert cli("rank", *table(weak), "--strict").exit_code == 1
    assert cli("rank", *table(weak, old("b", {"slab.span_m": "two", "slab.cover_mm": "不明"}))).exit_code == 2


def test_each_row_names_its_defaults_and_says_where_it_was_assumed_dry():
    own = {"slab.environment": "wet", "concrete.strength_mpa": 24}
    args = write("defaults.toml", old("d", {"slab.environment": None})), *table({"name": "a"} | own, {"name": "b"})
    a, b = ranked(*args).values()
    assert set(b["defaults"]) - set(a["defaults"]) == set(own)
    assert {"slab.cover_mm", "slab.thickness_mm"} <= set(a["defaults"])
    assert ["assumed_dry" in {note["code"] for note in r["notes"]} for r in (a, b)] == [False, True]
    assert "[b] The slab is taken as dry" in cli("rank", *args).stdout


def test_pc_slabs_have_a_list_of_their_own():
    traffic = "--set", "traffic.age_years=30", "--set", "traffic.trucks_per_day=900"
    args = specimen("pc-slab"), write("rc.toml", deck()), *traffic
    rows = cli_rows("rank", *args)
    assert [(row["rank"], row["ranked_by"][:6]) for row in rows] == [("1", "matsui"), *((n, "takeda") for n in "123")]
    assert rows[1]["case"] == "wet"
    designed = next(row for row in cli_rows("design", *args) if row["case"] == "wet")
    assert rows[1]["bending_ratio"] == designed["utilisation"]
    assert [row["rank"] for row in cli_rows("rank", *args, "--by", "takeda_wear_years")] == list("1234")


@pytest.mark.parametrize(
    ("options", "order"),
    [
        ("", "busy thin"),
        ("--reverse", "thin busy"),
        ("--by main_steel_stress_mpa", "thin busy"),
        ("--by jsce_kn", "thin busy"),
        ("--by matsui_life_passes", "thin busy"),
    ],
)
def test_the_worst_comes_first_by_any_id(options, order):
    args = table(old("busy", {"traffic.trucks_per_day": 9000}), old("thin", {"slab.thickness_mm": 200}))
    assert list(ranked(*args, *options.split())) == order.split()


def test_an_id_that_does_not_apply_gives_no_rank_and_a_wrong_one_is_refused():
    args = table(old("simple"), old("continuous", {"slab.support": "continuous"}))
    results = ranked(*args, "--by", "support_steel_stress_mpa")
    assert [(name, result["rank"]) for name, result in results.items()] == [("continuous", 1), ("simple", None)]
    done = cli("rank", *args, "--by", "matsui_wear")
    assert (done.exit_code, "matsui_wear_years" in done.stderr) == (2, True)


def test_piers_have_no_wear_but_other_ids():
    args = specimen("gao-pier"), "--set", "group=a"
    assert {result["rank"] for result in ranked(*args).values()} == {None}
    # Gao's No.1 came closest to failing in shear.
    assert next(iter(ranked(*args, "--by", "shear_margin"))) == "No.1"


def test_the_age_counts_to_the_year():
    args = table(old("a", {"traffic.age_years": None, "traffic.opened_year": "S43"}))
    for command in ("rank", "fatigue", "check"):
        assert float(cli_rows(command, *args, "--year", "2030")[0]["age_years"]) == 62
    assert "2030" in cli("rank", *args, "--year", "2030").stdout


@pytest.mark.parametrize(("lang", "words"), [("en", "no forecast"), ("ja", "予測")])
def test_a_long_table_fits_and_says_what_a_rank_is(lang, words):
    args = "rank", *table(*inventory(70), old("deck 1")), "--lang", lang
    brief, whole = cli(*args).stdout, cli(*args, "--all").stdout
    assert max(map(cell_len, whole.splitlines())) <= 80
    assert ["\n61  " in text for text in (brief, whole)] == [False, True]
    assert words in " ".join(brief.split())
    assert words in " ".join(cli("rank", "--help", "--lang", lang).stdout.split())


def test_the_plot_names_the_worst(monkeypatch):
    from matplotlib.axes import Axes

    named, annotate = [], Axes.annotate
    monkeypatch.setattr(Axes, "annotate", lambda axes, *a, **k: named.append(a[:2]) or annotate(axes, *a, **k))
    done = cli("rank", *table(*inventory(15)), "--format", "csv", "--plot", "rank.png")
    worst = list(csv.DictReader(io.StringIO(done.stdout)))[:10]
    assert named == [
        (f"{row['rank']}. {row['case']}", (float(row["bending_ratio"]), float(row["matsui_wear_years"])))
        for row in worst
    ]
    assert Path("rank.png").read_bytes().startswith(b"\x89PNG")


def test_the_api_gives_what_json_prints():
    table(*inventory(6), old("lacking", {"traffic.age_years": None, "traffic.opened_year": 1968}))
    inputs = slabcheck.load(cases="ledger.csv")
    printed = cli_json("rank", "--cases", "ledger.csv", "--year", "2030")
    assert slabcheck.rank(inputs, year=2030).model_dump() == printed
    assert slabcheck.run("rank", inputs, year=2030).model_dump() == printed
    with pytest.raises(slabcheck.InputError):
        slabcheck.rank(inputs, by="wear")
