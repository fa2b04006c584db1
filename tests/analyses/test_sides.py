"""A deck with two unlike sides, footways, wind and noise barriers."""

import numpy as np
import pytest
from pytest import approx

from support import cli_json, codes, failed, one, unlike_sides, values, whole_deck, write

SIDE_KEYS = (
    *("overhang_m", "kerb_width_mm", "kerb_height_mm", "parapet_kn_m", "parapet_offset_mm", "collision_kn_m"),
    *("collision_height_m", "footway_width_mm", "footway_depth_mm", "noise_barrier_kn_m", "wind_height_m"),
)
WALL = dict(zip(SIDE_KEYS, (1.2, 445, 250, 5.2, 130, 22, 0.9, 0, None, 1.0, 3.1), strict=True))
FOOTWAY = dict(zip(SIDE_KEYS, (1.7, 400, 350, 0.6, 200, 0, 0, 2500, 230, 0, 0), strict=True))


def bridge(left, right, changes=None):
    sides = {f"deck.{name}": value for name, value in left.items()}
    return whole_deck(sides | {f"deck.right.{name}": value for name, value in right.items()} | (changes or {}))


def by_strips(side, flange=0.4, haunch=0.08, t=0.23, pavement=0.08):
    """The dead and the crowd moment about the root, summed over 20,000 strips from the edge."""
    root, kerb, footway = side["overhang_m"] - flange / 4, side["kerb_width_mm"] / 1000, side["footway_width_mm"] / 1000
    x = (np.arange(20_000) + 0.5) * root / 20_000
    on_kerb, on_footway = x < kerb, (x >= kerb) & (x < kerb + footway)
    concrete = (
        t + haunch * np.minimum(x / (side["overhang_m"] - flange / 2), 1) + on_kerb * side["kerb_height_mm"] / 1000
    )
    weight = 24.5 * concrete + 23 * on_footway * (side["footway_depth_mm"] or 0) / 1000
    weight += 22.5 * pavement * ~(on_kerb | on_footway)
    standing = (side["parapet_kn_m"] + side["noise_barrier_kn_m"]) * (root - side["parapet_offset_mm"] / 1000)
    return (weight * (root - x)).mean() * root + standing, (5 * on_footway * (root - x)).mean() * root


@pytest.mark.parametrize("width", [600, 1000, 1200, 2500])
def test_dead_and_crowd_moments_against_thin_strips(width):
    footway = FOOTWAY | {"footway_width_mm": width}
    found = values("design", bridge(WALL, footway))
    dead, crowd = by_strips(footway)
    assert (found["overhang_dead_knm"], found["right_overhang_dead_knm"]) == approx(
        (by_strips(WALL)[0], dead), rel=2e-4
    )
    # The rail's thrust acts 1.1 m above the footway, and is taken about the slab's mid-depth.
    assert found["right_overhang_footway_knm"] == approx(crowd + 2.5 * (1.1 + 0.23 + 0.115), rel=2e-4)
    assert found["right_overhang_span_m"] == approx(max(0, 1.6 - 0.4 - width / 1000 - 0.25))
    parts = (found[f"right_overhang_{name}_knm"] for name in ("dead", "live", "footway"))
    assert found["right_overhang_total_knm"] == approx(sum(parts))


def swapped(id):
    if id.startswith("right_"):
        return id.removeprefix("right_")
    return f"right_{id}" if id.startswith(("overhang_", "tip_")) else id


@pytest.mark.parametrize("standard", ["2012", "2017"])
@pytest.mark.parametrize("zone", ["ordinary", "end"])
def test_a_mirrored_bridge_gives_mirrored_results(standard, zone):
    def design(left, right, bars):
        more = {"standard": standard, "slab.zone": zone, "rebar.distribution.compression": "D16@125"}
        more |= {"rebar.overhang.bars": bars[0], "rebar.right_overhang.bars": bars[1]}
        return one("design", bridge(left, right, more))

    first, second = design(WALL, FOOTWAY, ("D22@125", "D16@150")), design(FOOTWAY, WALL, ("D16@150", "D22@125"))
    assert {swapped(id): value for id, value in first.values.items()} == approx(second.values)
    assert {swapped(c.id): c.utilisation for c in first.checks} == approx({c.id: c.utilisation for c in second.checks})
    assert first.verdict == second.verdict


def test_a_right_side_like_the_left_changes_nothing():
    alone, both = one("design", bridge(WALL, {})), one("design", bridge(WALL, WALL))
    assert {id: both.values[id] for id in alone.values} == approx(alone.values)
    assert all(value == approx(both.values[swapped(id)]) for id, value in both.values.items())
    assert (both.verdict, codes(both)) == (alone.verdict, codes(alone))


def test_wind_by_hand():
    # W = 3.0 × 3.1 × (1.55 + 0.115), and the live load with half of it is the greater.
    old, new = (one("design", bridge(WALL, {}, {"standard": year})) for year in ("2012", "2017"))
    dead, live = old.values["overhang_dead_knm"], old.values["overhang_live_knm"]
    assert old.values["overhang_wind_knm"] == approx(15.4845)
    assert old.values["overhang_wind_total_knm"] == approx(dead + live + 15.4845 / 2)
    assert new.values["overhang_wind_factored_knm"] == approx(1.05 * dead + 1.25 * (live + 15.4845 / 2))
    limits = {check.id: check.limit for check in old.checks if check.load_case == "wind"}
    assert limits == approx({"overhang_wind_steel_stress": 175, "overhang_wind_concrete_stress": 10})
    assert {check.id for check in new.checks if check.load_case == "wind"} == {
        "overhang_wind_limit1",
        "overhang_wind_limit3",
    }
    assert "inward_wind" in codes(old) - codes(one("design", bridge(WALL | {"wind_height_m": 2}, {})))


@pytest.mark.parametrize(("name", "moment"), [("SC", 12.935), ("SB", 24.09), ("SA", 38.24), ("SS", 58.275)])
def test_a_parapet_class_gives_the_collision(name, moment):
    # Its load × (its height + 0.08 + 0.115).
    found = values("design", unlike_sides({"deck.parapet_class": name, "deck.right.collision_kn_m": None}))
    assert found["overhang_collision_knm"] == approx(moment)
    # The right takes the class, and its footway is 150 mm above the pavement.
    assert found["right_overhang_collision_knm"] > moment


def test_a_key_on_the_right_replaces_its_alternatives_and_zero_drops_what_goes_with_it():
    right = values("design", whole_deck({"deck.right.parapet_class": "SB"}))
    assert (right["overhang_collision_knm"], right["right_overhang_collision_knm"]) == approx((15.535, 24.09))
    result = one("design", unlike_sides())
    assert (result.values["right_overhang_collision_knm"], codes(result)) == (0, set())
    assert not {"right_overhang_wind_knm", "right_overhang_barrier_knm"} & result.values.keys()


def test_a_footway_past_the_girder_loads_the_span():
    loads = [
        values("design", unlike_sides({"deck.right.footway_width_mm": w}))["dead_load_kn_m2"] for w in (1200, 1400)
    ]
    assert loads == approx([24.5 * 0.23 + 22.5 * 0.08, 24.5 * 0.23 + 23 * 0.23])


@pytest.mark.parametrize(("salt", "cover"), [(None, 30), ("III", 50), ("II", 70), ("S", 70)])
def test_cover_by_salt_class(salt, cover):
    result = one("design", whole_deck({"slab.salt_class": salt}))
    assert {check.demand for check in result.checks if check.id.endswith("_cover")} == {cover}
    assert ("salt" in result.not_checked, "coating" in [note.code for note in result.notes]) == (not salt, salt == "S")


def test_a_girder_end_holds_the_ordinary_slab_to_its_minimum_and_checks_top_bars():
    end = {"slab.zone": "end", "slab.thickness_mm": 190, "deck.haunch_mm": 120}
    without = one("design", whole_deck(end))
    assert "ordinary_min_thickness" in failed(without)
    assert "min_thickness" not in failed(without)
    assert ("top_distribution_bars" in without.not_checked, "tip_top" in without.sections) == (True, False)
    given = one("design", whole_deck(end | {"rebar.distribution.compression": "D13@250"}))
    # 2 × (0.15 × 0.25 + 0.13) × 100 = 33.5 on 506.8 mm² at d = 252.95, where x = 54.88.
    assert given.values["tip_top_steel_stress_mpa"] == approx(33.5e6 / (506.8 * (252.95 - 54.88 / 3)), rel=1e-4)
    assert (given.sections["tip_top"], "top_distribution_bars" in given.not_checked) == ("ng", False)
    none = one("design", whole_deck({"slab.zone": "end", "rebar.distribution.compression": "none"}))
    assert none.sections["tip_top"] == "not_checked"


def test_a_wide_kerb_may_be_a_footway():
    assert "wide_kerb" in codes(one("design", whole_deck({"deck.overhang_m": 2.0, "deck.kerb_width_mm": 1500})))


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        ({"deck.footway_width_mm": 2000}, ("deck.footway_width_mm", "deck.footway_depth_mm")),
        ({"deck.right.footway_depth_mm": 200}, ("deck.right.footway_width_mm", "deck.right.footway_depth_mm")),
        ({"deck.noise_barrier_kn_m": 1}, ("deck.noise_barrier_kn_m", "deck.wind_height_m")),
        ({"deck.right.noise_barrier_kn_m": 1}, ("deck.right.noise_barrier_kn_m", "deck.right.wind_height_m")),
        ({"deck.parapet_class": "SB"}, ("deck.parapet_class", "deck.collision_kn_m")),
        ({"deck.footway_width_mm": 4600, "deck.footway_depth_mm": 200}, ("deck.footway_width_mm", "deck.spacing_m")),
        (
            {"deck.footway_width_mm": 2000, "deck.footway_depth_mm": 200, "deck.right.overhang_m": 1.0},
            ("deck.footway_width_mm", "deck.right.footway_width_mm"),
        ),
        ({"deck.right.overhang_m": 2.6}, ("deck.right.overhang_m", "deck.right.kerb_width_mm")),
    ],
)
def test_bad_input_names_its_keys(changes, keys):
    run = cli_json("check", write("deck.toml", whole_deck(changes)))
    said = " ".join(f"{error['key']} {error['message']}" for result in run["results"] for error in result["errors"])
    assert run["exit_code"] == 2
    assert all(key in said for key in keys), said


def test_quantities_by_hand():
    found = values("design", whole_deck({"rebar.support.bars": "D19@150"}))
    # 10.2 × 0.23, two kerbs, and haunches over 4 flanges, 6 slopes of 0.24 and two of 1.0.
    assert found["deck_concrete_m3"] == approx(2.346 + 2 * 0.6 * 0.33 + 0.08 * (1.6 + 6 * 0.12 + 1.0))
    assert found["deck_formwork_m2"] == approx(10.2 - 1.6 + 2 * 0.23 + 4 * 0.33)
    # With half as much again in compression: 6.5 m of D19@150, 3.7 m of D22@150 and 10.2 m of D16@125.
    assert found["deck_steel_kg"] == approx(7850e-6 * 1.5 * (6.5 * 1910 + 3.7 * 2580.667 + 10.2 * 1588.8), rel=1e-6)
