"""Moving a key the way that should help turns no check from OK to NG, nor the other way round.

Each pair is a worse and a better slab, so one comparison covers both ways. Ratios are compared, not only verdicts,
since a ratio that runs backwards is a verdict that does at some other load.
"""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import slabcheck

from strategies import decks, whole_decks
from support import codes, deck, one, values

AXLES = [{"load_kn": 120, "per_day": 900}, {"load_kn": 200, "per_day": 30}]
SERVICE = {"traffic.axles": AXLES, "traffic.design_life_years": 100, "traffic.age_years": 30}
REPAIR = {"repair.overlay_mm": 50, "repair.milled_mm": 10}
TENDONS = {"prestress.force_kn": 250, "prestress.area_mm2": 313, "prestress.spacing_mm": 500, "prestress.depth_mm": 100}
TENDONS |= {"prestress.tensile_mpa": 1850, "limits.tension_mpa": 1.0}
SIDES = {"deck.noise_barrier_kn_m": 1.0, "deck.wind_height_m": 3.0, "deck.right.wind_height_m": 2.0}
SIDES |= {"deck.right.overhang_m": 1.6, "deck.right.parapet_kn_m": 0.8, "deck.right.railing_height_m": 1.2}
SIDES |= {"deck.right.footway_width_mm": 2000, "deck.right.footway_depth_mm": 250}

SCALED = {
    "slab.span_m": 0.9,
    "slab.thickness_mm": 1.05,
    "slab.pavement_mm": 0.8,
    "slab.overhang_m": 0.95,
    "deck.spacing_m": 0.9,
    "deck.overhang_m": 0.95,
    "deck.kerb_height_mm": 0.8,
    "deck.parapet_kn_m": 0.5,
    "deck.parapet_offset_mm": 1.5,
    "deck.collision_kn_m": 0.5,
    "deck.collision_height_m": 0.9,
    "deck.noise_barrier_kn_m": 0.5,
    "deck.wind_height_m": 0.9,
    "deck.right.overhang_m": 0.95,
    "deck.right.footway_depth_mm": 0.9,
    "deck.right.railing_height_m": 0.9,
    "deck.right.parapet_kn_m": 0.5,
    "deck.right.wind_height_m": 0.9,
    "concrete.strength_mpa": 1.1,
    "traffic.trucks_per_day": 0.5,
    "traffic.design_life_years": 0.5,
    "prestress.force_kn": 1.2,
    "prestress.tensile_mpa": 1.1,
    "limits.tension_mpa": 1.5,
    "repair.overlay_mm": 1.2,
    "repair.milled_mm": 0.5,
}
"""The factor by which a key helps, where the slab has it."""
PAIRS = {
    "wheel.load_kn": (110, 100),
    "wheel.width_mm": (450, 500),
    "wheel.length_mm": (200, 250),
    "impact.amplitude_percent": (35, 15),
    "slab.environment": ("wet", "dry"),
    "slab.edges": ("two-simple-two-free", "four-simple"),
    "slab.girder_factor": (1.1, 1),
    "slab.spans": (2, 3),
    "slab.salt_class": ("II", "III"),
    "steel.grade": ("SD295", "SD345"),
    "limits.steel_mpa": (110, 120),
    "limits.concrete_mpa": (7, 8),
    "limits.dead_steel_mpa": (80, 100),
    "traffic.age_years": (40, 20),
    "traffic.axles": ([*AXLES, {"load_kn": 220, "per_day": 5}], AXLES),
    "steel.tensile_mpa": (490, 540),
    "rebar.main.compression": ("D13@300", "D13@150"),
    "basis": ("design", "measured"),
    **{f"factors.{name}": (1.3, 1.2) for name in ("concrete", "member", "dead", "live")},
    **{f"factors.{name}": (0.7, 0.8) for name in ("xi1", "xi2", "phi_y", "phi_u")},
}
"""The worse value, then the better."""

WEIGHT = ("slab.thickness_mm", "repair.overlay_mm", "repair.milled_mm")
"""More concrete is also more dead load. That is no fault, and it can outweigh the depth that top bars gain."""


def moves(slab):
    yield from ((key, slab[key], slab[key] * factor) for key, factor in SCALED.items() if key in slab)
    yield from ((key, *pair) for key, pair in PAIRS.items() if key != "slab.spans" or "deck.girders" not in slab)
    for key in (key for key in slab if key.endswith(".bars")):
        size, spacing = slab[key].split("@")
        yield key, slab[key], f"{size}@{0.9 * int(spacing):g}"


def excused(key, slab, check, before, results):
    """A rule that rightly cuts the other way, or a paper's formula that runs backwards and says so."""
    warned = {code for result in results for code in codes(result)}
    if key == "prestress.force_kn" and check.id.endswith("_pc_ultimate"):
        # The secondary moment grows with the force, and counts where it adds.
        return True
    if "prestress.force_kn" in slab and check.id.endswith(
        ("_dead", "_reversed", "_total", "compression", "tendon_stress")
    ):
        # Prestress and dead load act against each other, so each face has its own direction: see test_prestress.py.
        return key in ("prestress.force_kn", "slab.thickness_mm", "slab.span_m", "slab.pavement_mm")
    if check.id.endswith("spacing_min"):
        return key.endswith(".bars")
    if key in WEIGHT and "repair.overlay_mm" in slab and not check.id.startswith(("punching", "service_life")):
        return (
            check.id.startswith(("support", "overhang", "right_overhang")) or slab.get("slab.support") == "cantilever"
        )
    if key in ("slab.span_m", "deck.spacing_m") and check.id.startswith(("punching", "service_life")):
        return True  # The code's impact factor, 20/(50 + L), is larger on a shorter span.
    if check.id.endswith("dead_stress"):
        return key in WEIGHT
    if check.id.endswith(("_service", "_ultimate")) and key in ("concrete.strength_mpa", "rebar.main.compression"):
        part = check.id.partition("_")[0]
        stresses = [c for r in results for c in r.checks if c.id.startswith(part) and c.id.endswith("_stress")]
        return check.ok or not all(stress.ok for stress in stresses) or "kida_backwards" in warned
    if check.id.endswith("_limit3") and key == "rebar.main.compression":
        return check.utilisation < 1.005 * before  # The stress block ends short of the axis, where such bars lie.
    if check.id.startswith("punching_abe"):
        return check.utilisation < 0.9 or "abe_backwards" in warned
    if check.id == "service_life":
        return check.utilisation < 0.25 or bool(warned & {"abe_backwards", "takeda_backwards", "matsui_backwards"})
    return False


@st.composite
def slabs(draw):
    slab = draw(decks() | whole_decks()) | SERVICE
    if "deck.girders" in slab:
        return slab | draw(st.sampled_from([{}, REPAIR, SIDES]))
    return slab | draw(st.sampled_from([{}, {"standard": "2017"}, {"slab.zone": "end"}, REPAIR, TENDONS]))


@pytest.mark.slow
@settings(max_examples=40)
@given(slabs())
def test_no_check_moves_against_its_key(slab):
    tried = list(moves(slab))
    cases = [{"name": f"{key} {side}", key: pair[side]} for key, *pair in tried for side in (0, 1)]
    by_case = {}
    for result in slabcheck.run("check", slabcheck.load(slab | {"case": cases})).results:
        by_case.setdefault(result.case, []).append(result)
    compared = 0
    for key, *_ in tried:
        worse, better = by_case[f"{key} 0"], by_case[f"{key} 1"]
        before = {check.id: check.utilisation for result in worse for check in result.checks}
        for check in (check for result in better for check in result.checks if check.id in before):
            compared += 1
            assert check.utilisation <= before[check.id] * (1 + 1e-9) or excused(
                key, slab, check, before[check.id], better
            ), (key, check)
    assert compared > len(tried)


@pytest.mark.parametrize(
    ("slab", "key", "better"),
    [
        ({"rebar.main.bars": "D16@250"}, "rebar.distribution.bars", "D16@100"),
        ({"rebar.main.bars": "D22@100", "rebar.distribution.bars": "D22@140"}, "slab.thickness_mm", 215),
    ],
)
def test_where_takedas_formula_runs_backwards_it_warns(slab, key, better):
    axles = {"traffic.axles": [{"load_kn": 200, "per_day": 100}]}
    before, after = one("fatigue", deck(slab | axles)), one("fatigue", deck(slab | axles | {key: better}))
    assert after.values["takeda_life_years"] < before.values["takeda_life_years"]
    assert "takeda_backwards" in codes(before) & codes(after)
    # Neither a verdict nor a life in years rests on the strength alone.
    assert "takeda_backwards" not in codes(one("punching", deck(slab))) | codes(one("fatigue", deck(slab)))


def test_where_abes_formula_decides_it_warns_that_it_runs_backwards():
    heavy = deck({"wheel.load_kn": 200})
    weaker = one("punching", heavy | {"steel.tensile_mpa": 400})
    assert weaker.values["abe_running_kn"] > values("punching", heavy)["abe_running_kn"]
    assert "abe_backwards" in codes(weaker)
