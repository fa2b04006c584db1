"""The list of the parts that are checked in bending, each put together from its moments and its kinds of section."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.conditions import ALWAYS, Condition, above, any_of, has
from ...engine.declare import Criterion, Quantity, ResultGroup
from ...engine.placement import Part
from ...engine.remarks import Omission, remark
from ...engine.rules import formula
from ...formulas import section as strip
from ...model.text import Text
from .. import sources, topics
from ..slab import parts, section
from ..slab.geometry import BENDING_THICKNESS, HAUNCHED, REINFORCED, THICKNESS
from ..slab.loads import L
from ..slab.section import Section
from . import limits, moments, reversed_moments, tendons
from .checked import CheckedPart, Checks, PartMoments, PartRow, check_of
from .load_cases import LOAD_CASES, Loading
from .overhang import OVERHANGS, Overhang
from .prestressed import Prestressed, Tendon
from .reinforced import Cracked, Reinforced, Stresses, cracked, detailing
from .resistance import Resistance

_DEAD, _LIVE, _TOTAL = Text("Dead moment", "死荷重 M"), Text("Live moment", "活荷重 M"), Text("Dead and live", "合計 M")
_FOOTWAY = Text("Crowd and rail", "歩道荷重 M")
_AREA, _DEPTH = Text("Area", "鉄筋量"), Text("Depth", "有効高さ")
_TOP_BARS = section.DISTRIBUTION.bars.compression_keys

REINFORCED_SECTIONS: dict[Part, Reinforced] = {}
PRESTRESSED_SECTIONS: dict[Part, Prestressed] = {}
LOADINGS: list[Loading] = []
OMISSIONS: list[Omission] = []


def _thickness(
    part: Part,
    asked: Quantity,
    provided: Quantity,
    id: str | None = None,
    when: Condition = ALWAYS,
    ordinary: bool = False,
) -> Criterion:
    kind = "ordinary_min_thickness" if ordinary else "min_thickness"
    label = (
        Text("min. thickness without the haunch", "ハンチを除く最小床版厚")
        if ordinary
        else Text("min. thickness", "最小床版厚")
    )
    heading = Text("No haunch", "一般部厚") if ordinary else Text("Thickness", "床版厚")
    keys = ["slab.thickness_mm"]
    return check_of(
        part,
        kind,
        label,
        asked,
        provided,
        keys,
        [sources.JRA],
        topics.THICKNESS,
        when,
        id=id,
        heading=heading,
        detailing=True,
        minimum=True,
    )


def _ordinary_rows(own: PartMoments) -> list[PartRow]:
    return [*([PartRow(_DEAD, own.dead)] if own.dead else []), PartRow(_LIVE, own.live), PartRow(_TOTAL, own.total)]


def _with_bars(
    own: Section, acting: PartMoments, rows: Sequence[PartRow], prestressed: Prestressed | None, more: Checks
) -> CheckedPart:
    """A part with bars of its own. In a PC slab it is `prestressed`, or else still reinforced."""
    bars, resistance = own.bars, Resistance(own)
    REINFORCED_SECTIONS[bars.part] = Reinforced(resistance, acting, REINFORCED if prestressed else ALWAYS)
    kinds = [more, REINFORCED_SECTIONS[bars.part].checks()]
    if prestressed:
        PRESTRESSED_SECTIONS[bars.part] = prestressed
        kinds.append(prestressed.checks())
    widest = limits.WIDEST_SPACING if prestressed else limits.WIDEST
    return CheckedPart(
        part=bars.part,
        span=acting.span,
        total=acting.total,
        bar_keys=bars.keys,
        area=bars.area,
        bars=bars,
        moments=[*rows, *(row for kind in kinds for row in kind.moments)],
        figures=[
            PartRow(_AREA, bars.area, 0),
            PartRow(_DEPTH, own.depth, 1),
            *(row for kind in kinds for row in kind.figures),
        ],
        results=[group for kind in kinds for group in kind.results],
        criteria=[*(criterion for kind in kinds for criterion in kind.criteria), *detailing(resistance, widest)],
    )


def _main() -> CheckedPart:
    acting = PartMoments(L, moments.MAIN_TOTAL, moments.MAIN_LIVE, moments.DEAD)
    tendon = Tendon(tendons.SPAN_DEPTH, tendons.SPAN_ECCENTRICITY, tendons.secondary_moments(parts.MAIN, "span"))
    prestressed = Prestressed(section.MAIN, acting, tendon, hogging=False, loads=reversed_moments.IN_SPAN)
    thickness = [
        _thickness(parts.MAIN, limits.MIN_THICKNESS, BENDING_THICKNESS, "min_thickness"),
        # A girder end is thickened from the ordinary slab, which must be thick enough itself.
        _thickness(parts.MAIN, limits.MIN_THICKNESS, THICKNESS, "ordinary_min_thickness", HAUNCHED, ordinary=True),
    ]
    return _with_bars(section.MAIN, acting, _ordinary_rows(acting), prestressed, Checks([], thickness))


def _distribution() -> CheckedPart:
    acting = PartMoments(L, moments.DISTRIBUTION_LIVE, moments.DISTRIBUTION_LIVE)
    return _with_bars(section.DISTRIBUTION, acting, _ordinary_rows(acting), None, Checks([], []))


def _support() -> CheckedPart:
    acting = PartMoments(L, moments.SUPPORT_TOTAL, moments.SUPPORT_LIVE, moments.SUPPORT_DEAD)
    secondary = tendons.secondary_moments(parts.SUPPORT, "support")
    tendon = Tendon(tendons.SUPPORT_DEPTH, tendons.SUPPORT_ECCENTRICITY, secondary)
    prestressed = Prestressed(section.SUPPORT, acting, tendon, hogging=True, loads=reversed_moments.OVER_SUPPORT)
    return _with_bars(section.SUPPORT, acting, _ordinary_rows(acting), prestressed, Checks([], []))


def _overhang(own: Overhang) -> CheckedPart:
    loadings = [load_case(own) for load_case in LOAD_CASES]
    LOADINGS.extend(loadings)
    acting = PartMoments(own.span, own.total, own.live, own.dead, loadings)
    tendon = Tendon(tendons.SUPPORT_DEPTH, tendons.eccentricity(own.part, tendons.SUPPORT_DEPTH, own.thickness))
    rows = [
        PartRow(_DEAD, own.dead),
        PartRow(_LIVE, own.wheel),
        PartRow(_FOOTWAY, own.footway),
        PartRow(_TOTAL, own.total),
    ]
    rows += [PartRow(loading.heading, loading.moment) for loading in loadings]
    # A load that is added to the ordinary moment is a result even where it is 0.
    results = [ResultGroup([load.moment], own.when & load.when if load.envelope else own.when) for load in loadings]
    results.append(ResultGroup((own.impact.code, own.impact.factor), own.when & own.has_wheel))
    more = Checks(results, [_thickness(own.part, own.min_thickness, own.thickness)])
    return _with_bars(own.section, acting, rows, Prestressed(own.section, acting, tendon, hogging=True), more)


def _on_distribution_bars(part: Part, own: Overhang, steel: Cracked, moment: Quantity, when: Condition) -> CheckedPart:
    """A part that has only the stresses of some of the distribution bars."""
    stresses = Stresses(part, steel, moment, when)
    rows = _ordinary_rows(PartMoments(own.span, moment, moment))
    figures = [PartRow(_AREA, steel.area, 0), PartRow(_DEPTH, steel.depth, 1)]
    return CheckedPart(
        part, own.span, moment, steel.keys, steel.area, None, rows, figures, stresses.results, stresses.criteria
    )


def _tip_top(own: Overhang) -> CheckedPart:
    """At a girder end, the top distribution bars of an overhang that a wheel can reach."""
    part, area, depth = own.side.parts.tip_top, section.DISTRIBUTION.bars.compression_area, section.DISTRIBUTION.depth
    axis = parts.quantity_of(
        part,
        "axis_mm",
        "x",
        Text("Neutral axis (n = 15)", "中立軸 (n = 15)"),
        topic=topics.STRESSES,
        source=[sources.JRA, sources.KIDA.equation("4")],
        rules=[formula(strip.cracked_axis, area, depth, 0, 0, strip.MODULAR_RATIO, symbols={area: "A_s"})],
        unless=[
            remark(
                _TOP_BARS[0],
                ~above(area, 0),
                "An overhang needs top distribution bars at a girder end. Give rebar.distribution.compression.",
                "桁端部の張出し部には上側配力鉄筋が必要である。rebar.distribution.compression を与えること。",
            )
        ],
    )
    words = Text(
        "the overhang's top distribution bars at a girder end (no rebar.distribution.compression)",
        "桁端部の張出し部の上側配力鉄筋 (rebar.distribution.compression の入力がない)",
    )
    OMISSIONS.append(Omission("top_distribution_bars", words, part.when & own.has_wheel & ~has(*_TOP_BARS)))
    steel = Cracked(area, depth, axis, _TOP_BARS)
    return _on_distribution_bars(part, own, steel, own.tip_top_live, has(*_TOP_BARS) & own.has_wheel)


def _all_parts() -> Iterator[CheckedPart]:
    yield from (_main(), _distribution(), _support())
    bottom_bars = cracked(REINFORCED_SECTIONS[parts.DISTRIBUTION].resistance)
    for own in OVERHANGS:
        yield _overhang(own)
        yield _on_distribution_bars(own.side.parts.tip, own, bottom_bars, own.tip_live, ALWAYS)
        yield _tip_top(own)


CHECKED_PARTS = {checked.part: checked for checked in _all_parts()}
"""The sections of a deck, as a designer lists them."""
SECTIONS = {part: own.resistance.section for part, own in REINFORCED_SECTIONS.items()}
"""Of the parts that have bars of their own."""


class BarLayer(NamedTuple):
    """Bars that `--size` finds, in the cases picked by `when`. They go under the key `path`."""

    id: str
    heading: Text
    path: str
    when: Condition


TOP_DISTRIBUTION = BarLayer(
    "distribution_top",
    Text("Top distribution", "上側配力鉄筋"),
    _TOP_BARS[0],
    any_of(own.side.parts.tip_top.when & own.has_wheel for own in OVERHANGS),
)
BAR_LAYERS = [
    *(
        BarLayer(part.id, Text(part.title.en, checked.bars.what.ja), checked.bars.path, part.when)
        for part, checked in CHECKED_PARTS.items()
        if checked.bars
    ),
    TOP_DISTRIBUTION,
]
