"""Random slabs and piers, as dotted keys."""

from hypothesis import strategies as st

from slabcheck.model.keys import KEYS


def tenths(low, high):
    return st.integers(round(10 * low), round(10 * high)).map(lambda number: number / 10)


def spaced(*sizes):
    return st.builds("{}@{}".format, st.sampled_from(sizes), st.integers(90, 310))


steps = st.lists(
    st.fixed_dictionaries({"load_kn": st.integers(60, 400), "passes": st.integers(2, 200_000)}), min_size=1, max_size=5
)
axles = st.lists(
    st.fixed_dictionaries({"load_kn": st.integers(20, 300), "per_day": st.integers(1, 40)}), min_size=1, max_size=5
)


@st.composite
def decks(draw):
    """Valid for every slab command, whether or not they pass."""
    support = draw(st.sampled_from(["simple", "continuous", "cantilever"]))
    span = draw(tenths(0.2, 1.5) if support == "cantilever" else tenths(1.2, 6))
    needed = {
        "slab.thickness_mm": st.integers(160, 340),
        "concrete.strength_mpa": tenths(18, 70),
        "steel.grade": st.sampled_from(["SD295", "SD345", "SR235"]),
        "rebar.main.bars": spaced("D13", "D16", "D19", "D22", "φ16", "D16D19"),
        "rebar.distribution.bars": spaced("D10", "D13", "D16", "D19"),
    }
    optional = {
        "slab.pavement_mm": st.integers(40, 90),
        "slab.cover_mm": st.integers(25, 40),
        "impact.amplitude_percent": st.integers(1, 60),
        "traffic.trucks_per_day": st.integers(0, 5000),
        "wheel.load_kn": st.integers(50, 160),
        "rebar.main.compression": st.sampled_from(["none", "D13@250"]),
    }
    keys = draw(st.fixed_dictionaries(needed, optional=optional)) | {"slab.support": support, "slab.span_m": span}
    return keys | ({"slab.overhang_m": round(span + 0.5, 1)} if support == "cantilever" else {})


@st.composite
def whole_decks(draw):
    """Valid for every slab command, by either edition and in either zone."""
    needed = {
        "standard": st.sampled_from(["2012", "2017"]),
        "slab.zone": st.sampled_from(["ordinary", "ordinary", "end"]),
        "deck.girders": st.integers(2, 6),
        "deck.spacing_m": tenths(1.8, 3.6),
        "deck.overhang_m": tenths(0.7, 1.8),
        "deck.flange_mm": st.integers(200, 700),
        "deck.haunch_mm": st.integers(40, 120),
        "deck.kerb_width_mm": st.integers(300, 600),
        "deck.kerb_height_mm": st.integers(150, 400),
        "deck.parapet_kn_m": tenths(0.5, 9),
        "deck.parapet_offset_mm": st.integers(100, 300),
        "deck.collision_kn_m": st.integers(5, 40),
        "deck.collision_height_m": tenths(0.6, 1.1),
        "slab.thickness_mm": st.integers(200, 320),
        "slab.pavement_mm": st.integers(40, 90),
        "concrete.strength_mpa": st.integers(24, 40),
        "steel.grade": st.sampled_from(["SD295", "SD345"]),
        "rebar.main.bars": spaced("D16", "D19", "D22"),
        "rebar.distribution.bars": spaced("D13", "D16", "D19"),
        "rebar.overhang.bars": spaced("D16", "D19", "D22"),
        "traffic.trucks_per_day": st.integers(100, 4000),
    }
    return draw(st.fixed_dictionaries(needed))


@st.composite
def extreme_slabs(draw):
    """Numbers at and between the very ends of their ranges. Many of these are refused."""
    basis = draw(st.sampled_from(["design", "measured"]))
    slab = draw(decks()) | {"basis": basis, "traffic.axles": draw(axles), "test.steps": draw(steps)}
    tables = ("slab", "concrete", "steel", "wheel", "factors", "limits", "test")
    numbers = [key for key in KEYS.values() if key.kind == "number" and key.path.startswith(tables)]
    for key in draw(st.lists(st.sampled_from(numbers), max_size=4)):
        low, high = (basis == "measured" and key.specimen) or key.plausible
        slab[key.path] = draw(st.sampled_from([low, high]) | st.floats(low, high))
    return slab


@st.composite
def piers(draw):
    """Of round bars, which can be scaled. The axial load is up to 0.15·A·fc."""
    column, width, wall = draw(st.integers(200, 300)), draw(st.integers(180, 300)), draw(st.integers(60, 150))
    length, fc = 2 * column + draw(st.integers(200, 900)), draw(tenths(21, 70))
    row = st.fixed_dictionaries(
        {
            "bars": st.builds("{}-φ{}".format, st.integers(2, 4), st.integers(9, 19)),
            "at_mm": st.integers(25, column - 25),
        }
    )
    area = 2 * column * width + (length - 2 * column) * wall
    return {
        "basis": "measured",
        "pier.length_mm": length,
        "pier.shear_span_mm": round(length * draw(tenths(1, 3))),
        "pier.axial_load_kn": round(draw(tenths(0, 1.5)) * area * fc / 10_000),
        "pier.column.length_mm": column,
        "pier.column.width_mm": width,
        "pier.column.rows": draw(st.lists(row, min_size=2, max_size=4)),
        "pier.column.hoops": f"φ6@{draw(st.integers(40, 100))}",
        "pier.wall.thickness_mm": wall,
        "pier.wall.vertical": f"{draw(st.integers(2, 8))}-φ9",
        "pier.wall.horizontal": f"φ9@{draw(st.integers(60, 100))}",
        "concrete.strength_mpa": fc,
        "steel.grade": draw(st.sampled_from(["SD295", "SD490"])),
    }
