"""The warning on unused keys, held to experiment: a key is named exactly when its value moves no result."""

import pytest

import slabcheck
from slabcheck.model.keys import KEYS

from support import deck, unlike_sides, whole_deck

AXLES = [{"load_kn": 120, "per_day": 900}]
STEPS = [{"load_kn": 100, "passes": 20_000}, {"load_kn": 140, "passes": 5000}]
TENDONS = {"prestress.force_kn": 250, "prestress.area_mm2": 313, "prestress.spacing_mm": 500, "prestress.depth_mm": 100}
TENDONS |= {"prestress.tensile_mpa": 1850}
SLABS = {
    "simple": deck(),
    "continuous at a joint": deck({"slab.support": "continuous", "impact.step_mm": 25, "traffic.axles": AXLES}),
    "cantilever": deck({"slab.support": "cantilever", "slab.span_m": 0.4, "slab.overhang_m": 1.2}),
    "prestressed": deck(TENDONS | {"traffic.trucks_per_day": None}),
    "specimen": deck({"basis": "measured", "test.steps": STEPS, "slab.span_m": 1.5}),
    "whole deck": whole_deck(),
    "unlike sides": unlike_sides({"deck.right.wind_height_m": 2.0}),
    "repaired end": whole_deck({"standard": "2012", "slab.zone": "end", "repair.overlay_mm": 50, "repair.step_mm": 25}),
}
VALUES = {
    "slab.length_m": (1.5, 1.7),
    "slab.cover_mm": (30, 35),
    "slab.centre_cover_mm": (40, 45),
    "slab.spans": (2, 3),
    "slab.overhang_m": (2.1, 2.2),
    "slab.pavement_mm": (50, 80),
    "slab.dead_load_kn_m2": (7, 8),
    "slab.girder_factor": (1, 1.2),
    "slab.edges": ("four-simple", "two-simple-two-free"),
    "slab.environment": ("dry", "wet"),
    "deck.haunch_mm": (60, 80),
    "deck.kerb_height_mm": (200, 300),
    "deck.railing_height_m": (1.1, 1.2),
    "deck.right.railing_height_m": (1.1, 1.2),
    "deck.right.kerb_height_mm": (200, 300),
    "rebar.right_overhang.bars": ("D19@100", "D22@100"),
    "slab.salt_class": ("III", "II"),
    "concrete.modulus_mpa": (25_000, 28_000),
    "steel.tensile_mpa": (500, 550),
    "steel.modulus_mpa": (190_000, 200_000),
    "steel.sizes.D16.yield_mpa": (350, 380),
    "steel.sizes.D22.yield_mpa": (350, 380),
    "steel.sizes.D22.tensile_mpa": (500, 550),
    "rebar.support.compression": ("D13@200", "D16@200"),
    "rebar.overhang.bars": ("D19@100", "D22@100"),
    "wheel.width_mm": (400, 500),
    "impact.amplitude_percent": (30, 35),
    "traffic.age_years": (10, 20),
    "traffic.opened_year": (1970, 1980),
    "traffic.design_life_years": (50, 100),
    "traffic.counted_trucks_per_day": (500, 1000),
    "traffic.axle_file_days": (1, 7),
    "test.exponent": (10, 12),
    "test.outcome": ("failed", "planned"),
    "repair.step_mm": (5, 30),
    "options.jsce": ("standard", "kida"),
    "options.moments": ("dynamic", "bands"),
    "options.prestress": ("2012", "2007"),
    "options.beam_width": ("matsui", "printed"),
    **dict.fromkeys(("factors.concrete", "factors.member", "factors.dead", "factors.live"), (1.1, 1.2)),
    **dict.fromkeys(("factors.xi1", "factors.xi2", "factors.phi_y", "factors.phi_u"), (0.7, 0.8)),
    **{path: KEYS[path].plausible for path in KEYS if path.startswith("limits.")},
    "limits.tension_mpa": (0.5, 1),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", SLABS)
def test_a_key_is_named_exactly_when_it_moves_nothing(name):
    cases = [{"name": f"{key} {side}", key: pair[side]} for key, pair in VALUES.items() for side in (0, 1)]
    inputs, figures, named, refused = slabcheck.load(SLABS[name] | {"case": cases}), {}, set(), set()
    for command in ("check", "design"):
        for result in slabcheck.run(command, inputs).results:
            key = result.case.split()[0]
            figures.setdefault(result.case, []).append((result.values, result.checks))
            if command == "check":
                refused |= {key} if result.errors else set()
                told = (w.message for w in result.warnings if w.code.endswith(("unused_key", "not_used", "skipped")))
                named |= {key for message in told if key in message or "Not used" not in message}
    idle = {key for key in VALUES if figures[f"{key} 0"] == figures[f"{key} 1"]}
    assert idle - refused == named - refused
    assert 5 < len(named) < len(VALUES) - 5
