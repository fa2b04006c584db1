"""An OK rests on nothing that was ignored, assumed in silence or left unchecked."""

import pytest
from pytest import approx

import slabcheck

from support import ROOT, cli, codes, deck, failed, one, pier, values, whole_deck, write

CANTILEVER = {"slab.support": "cantilever", "slab.span_m": 0.3, "slab.overhang_m": 1.0, "slab.thickness_mm": 280}
AXLES = {"traffic.axles": [{"load_kn": 250, "per_day": 3000}]}


def checked(source, **options):
    return slabcheck.run("check", slabcheck.load(source), **options)


def said(results, code, kind="warnings"):
    return [notice.message for result in results for notice in getattr(result, kind) if notice.code == code]


def test_a_measured_structure_gets_every_check():
    run = checked(deck({"basis": "measured", "rebar.main.bars": "D10@300"}))
    assert run.exit_code == 1
    assert {"main_steel_stress"} <= failed(run.results[1])
    assert len(run.results[2].checks) == 4


def test_a_specimen_gets_none():
    run = checked(deck({"basis": "measured", "rebar.main.bars": "D10@300", "test.max_load_kn": 300}))
    assert [check for result in run.results for check in result.checks] == []


def test_a_measured_slab_without_a_span_still_opens_and_says_what_it_lacks():
    results = checked(deck({"basis": "measured", "slab.span_m": None})).results
    assert {result.status for result in results} == {"ok"}
    assert said(results, "bending_not_checked")
    assert "slab.span_m" in said(results, "check_skipped")[0]


@pytest.mark.parametrize("command", ["design", "punching", "fatigue", "impact", "sn", "check"])
@pytest.mark.parametrize(
    ("change", "key", "why"),
    [
        ({"slab.overhang_m": 1.7}, "slab.overhang_m", 'slab.support is not "cantilever"'),
        ({"slab.spans": 2}, "slab.spans", 'slab.support is not "continuous"'),
        ({"slab.length_m": 1.5}, "slab.length_m", 'basis is "design"'),
        ({"slab.dead_load_kn_m2": 7, "slab.pavement_mm": 80}, "slab.pavement_mm", "slab.dead_load_kn_m2 is given"),
        ({"options.moments": "bands"}, "options.moments", "there is no [impact]"),
        ({"options.prestress": "2007"}, "options.prestress", "there is no [prestress]"),
        ({"steel.sizes.D22.yield_mpa": 345}, "steel.sizes.D22.yield_mpa", "other keys"),
        ({"factors.xi1": 0.8}, "factors.xi1", 'standard is not "2017"'),
        ({"test.exponent": 10}, "test.exponent", "there is no test.steps"),
        ({"traffic.axle_file_days": 7}, "traffic.axle_file_days", "there is no traffic.axle"),
        ({"rebar.overhang.bars": "D22@100"}, "rebar.overhang.bars", "there is no deck.girders"),
        ({"repair.environment": "dry"}, "repair.environment", 'slab.environment is not "wet"'),
    ],
)
def test_a_key_that_nothing_uses_is_named_once_with_the_reason(command, change, key, why):
    run = slabcheck.run(command, slabcheck.load(deck(change)), strict=True)
    (message,) = said(run.results, "unused_key")
    assert (key in message, why in message, run.exit_code) == (True, True, 1), message


@pytest.mark.parametrize("command", ["design", "punching", "fatigue", "impact"])
def test_a_key_that_only_another_command_uses_is_fine(command):
    others = {"slab.edges": "four-simple", "slab.pavement_mm": 50, "wheel.width_mm": 400, "traffic.age_years": 9}
    assert "unused_key" not in codes(one(command, deck(others | {"note": "x", "project.title": "y"})))


def test_a_slabs_key_on_a_pier_is_named():
    assert "limits.steel_mpa" in said(checked(pier({"limits.steel_mpa": 120})).results, "unused_key")[0]


def test_in_a_batch_each_case_has_its_own_reason():
    cases = [{"slab.spans": 2}, {"slab.spans": 2, "slab.support": "continuous"}, {"slab.overhang_m": 2.5}]
    results = slabcheck.run("design", slabcheck.load(deck() | {"case": cases})).results
    assert [[message.split()[2] for message in said([r], "unused_key")] for r in results] == [
        ["slab.spans,"],
        [],
        ["slab.overhang_m,"],
    ]


def test_the_defaults_that_a_verdict_takes_are_noted():
    (bare,) = said(checked(deck()).results, "defaults", "notes")
    (full,) = said(checked(deck({"slab.support": "continuous", "slab.cover_mm": 30})).results, "defaults", "notes")
    assert 'slab.support = "simple"' in bare and "slab.cover_mm = 30" in bare and "slab.spans" not in bare
    assert "slab.spans = 3" in full and "slab.support" not in full and "cover" not in full


@pytest.mark.parametrize(
    ("source", "listed", "unlisted"),
    [
        (deck(), "girder ends; the slab near a joint; the overhang; collision and wind", "footways"),
        (deck({"impact.step_mm": 20}), "girder ends", "joint"),
        (deck({"slab.zone": "end"}), "collision", "girder ends"),
        (whole_deck(), "the 2025 edition", "collision"),
    ],
)
def test_one_line_says_what_was_not_checked(source, listed, unlisted):
    (line,) = said([one("design", source)], "not_covered", "notes")
    assert (listed in line, unlisted in line) == (True, False)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"slab.support": "continuous"}, set()),
        ({"slab.support": "continuous", "rebar.main.compression": "none"}, {"light_top_bars"}),
        ({"slab.support": "continuous", "rebar.main.compression": "D16@220"}, {"light_top_bars"}),
        ({"slab.support": "continuous", "rebar.main.compression": "D16@110"}, set()),
        ({"slab.support": "continuous", "rebar.main.compression": "none", "rebar.support.bars": "D16@110"}, set()),
        (CANTILEVER, {"no_edge_load"}),
        (CANTILEVER | {"slab.extra_dead_moment_knm": 0}, set()),
        ({"rebar.support.bars": "D16@110"}, {"support_bars_not_used"}),
        ({"rebar.main.depth_mm": 172, "rebar.distribution.depth_mm": 172}, {"bars_in_one_plane"}),
        ({"rebar.main.depth_mm": 172, "rebar.distribution.depth_mm": 156}, set()),
        ({"rebar.main.compression_depth_mm": 54}, {"bars_in_one_plane"}),
        ({"rebar.main.depth_mm": 172, "slab.cover_mm": 50}, {"cover_conflict"}),
        ({"rebar.main.depth_mm": 172, "slab.cover_mm": 30}, set()),
        ({"rebar.main.depth_mm": 172, "slab.centre_cover_mm": 30}, {"cover_conflict"}),
        ({"rebar.main.compression": "D22@200", "rebar.main.compression_depth_mm": 15}, {"compression_cover"}),
        ({"rebar.main.compression": "D22@200"}, {"compression_cover"}),
    ],
)
def test_input_that_speaks_against_an_assumption_warns_and_still_opens(change, expected):
    result = one("design", deck(change))
    assert (codes(result), result.errors) == (expected, [])


@pytest.mark.parametrize(("spacing", "noted"), [(100, False), (110, True), (125, False)])
def test_a_stress_between_120_and_140_gets_the_advice(spacing, noted):
    """By hand 115, 126 and 142 N/mm². The last fails, which says enough."""
    result = one("design", deck({"rebar.main.bars": f"D16@{spacing}", "rebar.distribution.bars": "D16@100"}))
    assert bool(said([result], "steel_advice", "notes")) == noted


def test_a_cover_to_the_centre():
    assert values("design", deck({"slab.centre_cover_mm": 40}))["main_depth_mm"] == 170


def test_a_short_life_without_a_design_life_warns_and_check_shows_it():
    source = deck(AXLES | {"slab.environment": "wet"})
    life = values("fatigue", source)["shortest_life_years"]
    done = cli("check", write("deck.toml", source), "--strict")
    assert (life < 100, done.exit_code, f"{life:.3g} years" in " ".join(done.stdout.split())) == (True, 1, True)
    assert "short_life" not in codes(one("fatigue", source | {"traffic.design_life_years": 50}))


def test_a_shorter_structure_is_no_stronger():
    short = {"slab.length_m": 1.5, "slab.span_m": 1.5}
    assert values("punching", deck(short))["abe_max_kn"] == approx(values("punching", deck())["abe_max_kn"])


@pytest.mark.parametrize("starter", sorted((ROOT / "src/slabcheck/cli/starters").glob("*.toml")), ids=lambda p: p.stem)
def test_a_starter_passes_strictly_with_few_notes(starter):
    done = cli("check", starter, "--strict")
    assert (done.exit_code, done.stdout.count("\n- ") <= 8) == (0, True), done.stdout
