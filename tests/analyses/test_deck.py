"""A whole deck, girder ends and the 2017 edition."""

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from strategies import whole_decks
from support import cli, codes, deck, failed, one, values, whole_deck, write


def by_strips(slab):
    """The moment about the root of all that stands outside it, from strips 0.01 mm wide. x runs in from the edge."""
    overhang, flange, haunch = 1000 * slab["deck.overhang_m"], slab["deck.flange_mm"], slab["deck.haunch_mm"]
    root = overhang - flange / 4
    x = np.arange(0.005, root, 0.01)
    share = 1 if slab["slab.zone"] == "end" else np.minimum(x / (overhang - flange / 2), 1)
    top = np.where(x < slab["deck.kerb_width_mm"], 24.5 * slab["deck.kerb_height_mm"], 22.5 * slab["slab.pavement_mm"])
    load = 24.5 * (slab["slab.thickness_mm"] + haunch * share) + top
    parapet = slab["deck.parapet_kn_m"] * max(0, root - slab["deck.parapet_offset_mm"]) / 1000
    return (load * (root - x)).sum() * 0.01 / 1e9 + parapet


@settings(max_examples=25)
@given(whole_decks())
def test_the_overhangs_dead_moment_is_a_sum_over_thin_strips(slab):
    assert values("design", slab)["overhang_dead_knm"] == approx(by_strips(slab), rel=1e-6)


def test_what_lies_inside_the_root_adds_nothing():
    slab = whole_deck({"slab.zone": "ordinary", "deck.kerb_width_mm": 1200, "deck.parapet_offset_mm": 1150})
    assert values("design", slab)["overhang_dead_knm"] == approx(by_strips(slab), rel=1e-6)


def plain(slab, changes):
    kept = {key: value for key, value in slab.items() if not key.startswith(("deck.", "rebar.overhang"))}
    return values("design", kept | changes)


@settings(max_examples=25)
@given(whole_decks())
def test_a_decks_parts_equal_the_same_parts_as_plain_slabs(slab):
    slab |= {"impact.step_mm": 20, "deck.collision_kn_m": 0}
    whole, girders = values("design", slab), slab["deck.girders"]
    thickness = slab["slab.thickness_mm"] + slab["deck.haunch_mm"] * (slab["slab.zone"] == "end")
    support = {"slab.support": "continuous", "slab.spans": girders - 1} if girders > 2 else {}
    span = plain(slab, support | {"slab.span_m": slab["deck.spacing_m"], "slab.thickness_mm": thickness})
    assert {id: whole[id] for id in span} == approx(span)
    if whole["overhang_span_m"] < 0.05:
        return
    cantilever = {
        "slab.support": "cantilever",
        "slab.span_m": whole["overhang_span_m"],
        "slab.overhang_m": whole["overhang_root_m"],
        "slab.thickness_mm": whole["overhang_thickness_mm"],
        "rebar.main.bars": slab["rebar.overhang.bars"],
    }
    own = plain(slab, cantilever)
    same = ["live_knm", "depth_mm", "axis_mm", *(["limit1_knm", "limit3_knm"] if "main_limit1_knm" in own else [])]
    assert [whole[f"overhang_{id}"] for id in same] == approx([own[f"main_{id}"] for id in same])
    assert whole["overhang_min_thickness_mm"] == own["min_thickness_mm"]
    assert whole["tip_live_knm"] == approx(own["distribution_live_knm"])
    per_moment = own["main_steel_stress_mpa"] / own["main_total_knm"]
    assert whole["overhang_steel_stress_mpa"] == approx(per_moment * whole["overhang_total_knm"])


def test_the_example_by_hand():
    """l = 1.1 m and L′ = 0.25 m. D22@150 at 268.9 mm has x = 110.7 mm; D19@150 at 190.45 mm has x = 79.66 mm."""
    found = values("design", whole_deck())
    live, collision = 100 * 0.25 / (1.3 * 0.25 + 0.25), 13 * (1 + 0.08 + 0.115)
    expected = {
        "overhang_thickness_mm": 310,
        "overhang_min_thickness_mm": 280,
        "overhang_live_knm": live,
        "tip_live_knm": 16.75,
        "overhang_collision_knm": collision,
        "overhang_factored_knm": 1.05 * 13.312 + 1.25 * live + collision,
        "overhang_limit1_knm": 0.9 * 0.85 * 2580.7 * 345 * (268.9 - 110.7 / 3) / 1e6,
        "main_dead_stress_mpa": 5.026e6 / (1910 * (190.45 - 79.66 / 3)),
        "main_limit3_knm": 74.39,
        "distribution_factored_knm": 30,
    }
    assert {id: found[id] for id in expected} == approx(expected, rel=1e-3)


def test_each_edition_has_its_own_checks():
    new, old = (
        {c.id: c.limit for c in one("design", whole_deck({"standard": year})).checks} for year in ("H29", "H24")
    )
    assert {"main_limit1", "overhang_limit3", "support_dead_stress", "min_strength"} <= set(new) - set(old)
    assert {"main_service", "overhang_ultimate", "overhang_collision_steel_stress"} <= set(old) - set(new)
    assert (new["tip_steel_stress"], old["tip_steel_stress"], old["overhang_collision_steel_stress"]) == (120, 140, 210)


@pytest.mark.parametrize(
    ("key", "value", "id", "ratio"),
    [
        ("factors.xi1", 0.72, "main_limit1_knm", 0.8),
        ("factors.xi2", 0.72, "main_limit3_knm", 0.8),
        ("factors.phi_y", 0.68, "main_limit1_knm", 0.8),
        ("factors.phi_u", 0.6, "main_limit3_knm", 0.75),
        ("factors.live", 1.5, "distribution_factored_knm", 1.2),
        ("factors.dead", 1.26, "dead_load_factor", 1.2),
        ("limits.dead_steel_mpa", 80, "dead_steel_limit_mpa", 0.8),
        ("slab.girder_factor", 1.2, "min_thickness_mm", 270 / 230),
    ],
)
def test_each_number_can_be_replaced(key, value, id, ratio):
    assert values("design", whole_deck({key: value}))[id] == approx(ratio * values("design", whole_deck())[id])


def test_a_girder_end_doubles_the_codes_moment_whatever_the_joint():
    joint = {"impact.step_mm": 30}
    near, end = values("design", deck(joint)), values("design", deck(joint | {"slab.zone": "end"}))
    assert end["main_live_knm"] == approx(2 * 31)
    assert end["distribution_live_knm"] == near["distribution_live_knm"]


def test_punching_and_fatigue_take_the_slab_between_the_girders_without_its_haunch():
    between = {key: value for key, value in whole_deck().items() if not key.startswith(("deck.", "rebar.overhang"))}
    for command, id in (("punching", "abe_static_kn"), ("punching", "jsce_kn"), ("fatigue", "matsui_wear_rate")):
        end = one(command, whole_deck({"slab.zone": "end"}))
        assert end.values[id] == approx(values(command, between | {"slab.span_m": 2.6})[id])
        assert (codes(end), "overhang_punching" in end.not_checked) == ({"girder_end"}, True)


def test_a_wheel_exactly_at_the_root_loads_nothing():
    found = values("design", whole_deck({"deck.overhang_m": 0.95}))
    assert (found["overhang_live_knm"], found["tip_live_knm"]) == (0, 0)


@pytest.mark.parametrize(
    ("change", "keys"),
    [
        ({"deck.kerb_width_mm": 1300}, "deck.kerb_width_mm deck.overhang_m"),
        ({"deck.overhang_m": 2.6}, "deck.overhang_m deck.kerb_width_mm"),
        ({"deck.spacing_m": 1.0, "deck.flange_mm": 1100}, "deck.flange_mm deck.spacing_m"),
        ({"deck.collision_height_m": None}, "deck.collision_kn_m deck.collision_height_m"),
        ({"deck.collision_kn_m": None}, "deck.collision_kn_m deck.collision_height_m"),
        ({"slab.span_m": 2.6}, "slab.span_m deck.spacing_m"),
        ({"slab.support": "simple"}, "slab.support deck.girders"),
        ({"deck.girders": None}, "deck.girders"),
        ({"deck.overhang_m": None}, "deck.overhang_m"),
        ({"deck.girders": 2, "rebar.overhang.bars": None}, "rebar.overhang.bars"),
        ({"rebar.main.depth_mm": 190}, "rebar.main.depth_mm"),
        ({"slab.dead_load_kn_m2": 8}, "slab.dead_load_kn_m2"),
    ],
)
@pytest.mark.parametrize("command", ["design", "check"])
def test_bad_input_names_its_keys(command, change, keys):
    done = cli(command, write("deck.toml", whole_deck(change)))
    assert (done.exit_code, [key for key in keys.split() if key not in done.stderr]) == (2, [])


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        ({"deck.parapet_kn_m": None, "deck.parapet_offset_mm": None}, {"no_edge_load"}),
        ({"deck.kerb_height_mm": None}, {"no_edge_load"}),
        ({"deck.collision_kn_m": None, "deck.collision_height_m": None}, {"no_edge_load"}),
        ({"deck.collision_kn_m": 0, "deck.collision_height_m": None, "deck.parapet_kn_m": 0}, set()),
        ({"deck.parapet_offset_mm": None}, {"parapet_at_edge"}),
        ({"rebar.overhang.bars": "D25@150"}, {"bar_size"}),
        ({"rebar.distribution.compression": "D13@250"}, {"light_compression_bars"}),
        ({"concrete.strength_mpa": 21}, {"weak_concrete"}),
        ({"steel.grade": "SD295"}, {"weak_steel"}),
        ({"steel.grade": "SD295", "standard": "2012"}, set()),
        ({"limits.steel_mpa": 140}, {"limit_raised"}),
    ],
)
def test_warnings(change, expected):
    assert codes(one("design", whole_deck(change))) == expected


def test_without_a_haunch_the_overhang_is_too_thin():
    assert "overhang_min_thickness" in failed(one("design", whole_deck({"deck.haunch_mm": 0})))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_table_has_a_column_for_each_section_and_marks_what_fails(lang):
    printed = cli("design", write("deck.toml", whole_deck({"impact.step_mm": 20})), "--lang", lang).stdout
    (stresses,) = (line.split()[4:] for line in printed.splitlines() if line.startswith("σs ≤ 120"))
    assert stresses == ["122.8", "NG", "110.3", "122.8", "NG", "100.0", "75.4"]
    assert "γD=1.05†" in printed
