"""Each quantity says which way is worse. That is held against the checks, and against structures made weaker."""

import re

import pytest

import slabcheck
from slabcheck.analyses import topics
from slabcheck.running import check
from slabcheck.running.rankable import QUANTITIES, order_by

from support import cli_json, deck, pc_deck, pier, unlike_sides, write_table

RESULTS = {id: quantity for id, quantity in QUANTITIES.items() if quantity.listed}


def test_more_of_a_demand_is_worse_and_less_of_a_limit():
    asked = {}
    for criterion in (criterion for analysis in check.ANALYSES for criterion in analysis.criteria):
        for side, worse in zip(criterion.sides, ("more", "less"), strict=True):
            if side in RESULTS:
                asked.setdefault(side, set()).add(worse)
    # A spacing is bounded on both sides. And a pier's flexural capacity is a demand on its shear capacity.
    one_way = {id: worse for id, (worse, *other) in asked.items() if not other and id != "flexure_1_kn"}
    assert len(one_way) > 80
    assert {id: worse for id, worse in one_way.items() if RESULTS[id].worse != worse} == {}


def weaker(source):
    """Thinner, of poorer materials with less steel, and older under more trucks."""
    shares = {"slab.thickness_mm": 0.9, "concrete.strength_mpa": 0.85, "prestress.force_kn": 0.9}
    shares |= {"traffic.age_years": 1.5, "traffic.trucks_per_day": 2, "pier.wall.thickness_mm": 0.9}
    shares |= {"pier.column.width_mm": 0.9, "prestress.area_mm2": 0.9, "prestress.depth_mm": 0.88}
    changed = source | {key: source[key] * share for key, share in shares.items() if key in source}
    for key, bars in source.items():
        if isinstance(bars, str) and "@" in bars:
            size, spacing = bars.split("@")
            changed[key] = f"{size}@{int(spacing) * 1.3:.0f}"
    return changed | {"steel.grade": "SD295"}


IN_SERVICE = {"traffic.age_years": 30, "traffic.axles": [{"load_kn": 160, "per_day": 500}], "steel.grade": "SD345"}
STEPS = {"test.steps": [{"load_kn": load, "passes": 40_000} for load in range(150, 450, 20)]}
STRUCTURES = [
    deck(IN_SERVICE | {"slab.support": "continuous", "repair.overlay_mm": 40}),
    deck(IN_SERVICE | STEPS | {"basis": "measured", "test.max_load_kn": 600}),
    *(
        make(IN_SERVICE | {"standard": standard, "slab.zone": zone})
        for make in (unlike_sides, pc_deck)
        for standard, zone in (("2012", "end"), ("2017", "ordinary"))
    ),
    pier({"pier.wall.thickness_mm": 150}),
]
# A weaker structure may well have the better of these. It is lighter, it uses less material, and it has less prestress
# to put a face in tension. A repair does more for it. A ratio to a test is worse where the formula overrates.
OTHER_TOPICS = (topics.LOADS, topics.MOMENTS, topics.QUANTITIES, topics.RATIO_TO_TEST)
OTHER_KINDS = re.compile(
    r".*(axis|block|eccentricity)_mm|(top|bottom)_.*_mpa|(pc_demand|prestress|reversed)_knm|.*_repair_gain"
    r"|prestress_factor|steel_kg_m2|tendon_failure_mpa|hoop_span_mm|confined_(slope_mpa|exponent)|yield_curvature_per_m"
)


@pytest.mark.parametrize("source", STRUCTURES)
def test_a_weaker_structure_is_the_worse_by_every_value(source):
    sound, weak = (slabcheck.run("check", slabcheck.load(own)).results for own in (source, weaker(source)))
    assert not any(result.errors for result in (*sound, *weak))
    sound, weak = ({id: x for result in results for id, x in result.values.items()} for results in (sound, weak))
    found = {id: "more" if weak[id] > x else "less" for id, x in sound.items() if weak.get(id, x) != pytest.approx(x)}
    assert len(found) > 20
    against = [RESULTS[id] for id, worse in found.items() if RESULTS[id].worse != worse]
    assert [q for q in against if q.topic not in OTHER_TOPICS and not OTHER_KINDS.fullmatch(q.generic.kind)] == []


def test_every_life_and_every_resistance_goes_smallest_first():
    """By the words of their labels, which the declarations do not look at."""
    words = ("life", "passes", "capacity", "strength", "limit of", "limit state", "ultimate moment", "yield moment")
    named = [id for id, quantity in RESULTS.items() if any(word in quantity.label.en.lower() for word in words)]
    ratios = [id for id in named if " over " in RESULTS[id].label.en]
    assert [id for id in named if order_by(id).least_first == (id in ratios)] == []


@pytest.mark.parametrize("by", ["main_limit1_knm", "main_limit3_knm", "matsui_wear_passes", "takeda_wear_passes"])
def test_the_weak_deck_comes_first(by):
    rows = [deck({"name": name, "standard": "2017", "slab.thickness_mm": t}) for name, t in (("a", 260), ("b", 170))]
    results = cli_json("rank", "--cases", write_table("ledger.csv", rows), "--by", by)["results"]
    assert [(result["case"], result["rank"]) for result in results] == [("b", 1), ("a", 2)]
