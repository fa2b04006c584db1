"""Refuses values that no structure has, alone or together. The rules run on columns, for files and tables alike."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...formulas.punching import mean_prestress
from ...formulas.section import area_per_metre
from ...model.cases import Cases
from ...model.columns import Mask
from ...model.faults import Fault
from ...model.keys import LAYERS, SIZES, key_of
from ...model.steel import named_sizes, of_size
from ...model.text import Text
from .model_check import ValidatedLayer
from .ranges import implausible, why_implausible

SLAB_TABLES = ("slab", "deck", "rebar", "prestress", "wheel", "impact", "traffic", "repair")
_STRONGEST_STEEL = 2300
"""N/mm²."""


class BrokenRule(NamedTuple):
    """The cases that break a rule, the key to mend, and the columns that fill in the message."""

    cases: Mask
    path: str
    text: Text
    values: tuple[Any, ...] = ()


def _layer(cases: Cases, layer: str) -> Iterator[BrokenRule]:
    table, t = f"rebar.{layer}", cases.numbers("slab.thickness_mm")
    d, d_ = cases.numbers(f"{table}.depth_mm"), cases.numbers(f"{table}.compression_depth_mm")
    text = Text(
        "A depth of {:g} mm is not within the {:g} mm slab, in its lower 60 %. Measure it from the compression face.",
        "有効高さ {:g} mm が床版厚 {:g} mm の引張側 60 % の中にありません。圧縮縁から測ってください。",
    )
    yield BrokenRule((d >= t) | (d < 0.4 * t), f"{table}.depth_mm", text, (d, t))
    text = Text(
        "{:g} mm is past the middle of the {:g} mm slab. Measure it from the compression face.",
        "{:g} mm は床版厚 {:g} mm の中央を越えています。圧縮縁から測ってください。",
    )
    yield BrokenRule(d_ > t / 2, f"{table}.compression_depth_mm", text, (d_, t))
    closest = np.where(cases.chose("basis", "measured"), 0, 50)
    for bars, area in (("bars", "area_mm2"), ("compression", "compression_area_mm2")):
        column = cases.column(f"{table}.{bars}")
        spacing = column.map(lambda found: found.spacing)
        text = Text(
            "A spacing of {0:g} mm is not plausible. If it is in cm, write @{0:g}cm.",
            "間隔 {0:g} mm は小さすぎます。単位が cm なら @{0:g}cm と書きます。",
        )
        yield BrokenRule(spacing < closest, f"{table}.{bars}", text, (spacing,))
        text = Text(
            "{:.0f} mm² is over 6 % of the section, which no slab has. Check the bars and the thickness.",
            "{:.0f} mm² は断面の 6 % を超えます。配筋と床版厚を確認してください。",
        )
        from_bars = area_per_metre(cases.column(f"{table}.{bars}").map(lambda found: found.bar_area), spacing)
        for name, As in ((bars, from_bars), (area, cases.numbers(f"{table}.{area}"))):
            yield BrokenRule((As > 60 * t) & ~(spacing < closest), f"{table}.{name}", text, (As,))


def _steel(cases: Cases) -> Iterator[BrokenRule]:
    text = Text(
        "The tensile strength, {:g} N/mm², is under the yield strength, {:g}. Give both, as tested.",
        "引張強度 {:g} N/mm² が降伏強度 {:g} を下回ります。両方の値を与えてください。",
    )
    for size in (None, *named_sizes(cases)):
        table = f"{SIZES}.{size}" if size else "steel"
        fy, fu = of_size(cases, "yield_mpa", size), of_size(cases, "tensile_mpa", size)
        wrong, own = (fu < fy) & cases.has(table), cases.has(f"{table}.tensile_mpa")
        yield BrokenRule(wrong & own, f"{table}.tensile_mpa", text, (fu, fy))
        # A pier never uses the tensile strength that its grade implies.
        yield BrokenRule(wrong & ~own & ~cases.has("pier"), f"{table}.yield_mpa", text, (fu, fy))


def _prestress(cases: Cases) -> Iterator[BrokenRule]:
    paths = [f"prestress.{name}" for name in ("force_kn", "area_mm2", "spacing_mm", "depth_mm")]
    text = Text(
        "Missing. A prestressed slab needs force_kn, area_mm2, spacing_mm and depth_mm.",
        "ありません。PC 床版には force_kn、area_mm2、spacing_mm、depth_mm が必要です。",
    )
    for path in paths:
        yield BrokenRule(cases.has("prestress") & ~cases.has(path), path, text)
    force, area, spacing, _ = map(cases.numbers, paths)
    t, fc = cases.numbers("slab.thickness_mm"), cases.numbers("concrete.strength_mpa")
    text = Text("{:g} mm is not within the {:g} mm slab.", "{:g} mm は床版厚 {:g} mm の外です。")
    for path in ("prestress.depth_mm", "prestress.support_depth_mm"):
        yield BrokenRule(cases.numbers(path) >= t, path, text, (cases.numbers(path), t))
    text = Text(
        "prestress.force_kn over prestress.area_mm2 is {:.0f} N/mm², above prestress.tensile_mpa, {:g}. "
        "Give the effective force and the area of one tendon.",
        "prestress.force_kn を prestress.area_mm2 で割ると {:.0f} N/mm² で、prestress.tensile_mpa ({:g}) を超えます。"
        "1 本あたりの有効緊張力と断面積を与えてください。",
    )
    stress, strength = 1000 * force / area, cases.numbers("prestress.tensile_mpa")
    yield BrokenRule((stress > strength) & (stress <= _STRONGEST_STEEL), "prestress.force_kn", text, (stress, strength))
    text = Text(
        "That is {:.0f} N/mm² in the tendon, more than any steel holds. Give the force and the area of one tendon.",
        "PC 鋼材の応力度が {:.0f} N/mm² になります。1 本あたりの緊張力と断面積を与えてください。",
    )
    yield BrokenRule(stress > _STRONGEST_STEEL, "prestress.force_kn", text, (stress,))
    text = Text(
        "That is {:.1f} N/mm² in the concrete, over 60 % of its strength. Check the force and the spacing.",
        "プレストレスが {:.1f} N/mm² で、圧縮強度の 60 % を超えます。緊張力と間隔を確認してください。",
    )
    sigma = mean_prestress(force, spacing, t)
    yield BrokenRule(sigma > 0.6 * fc, "prestress.spacing_mm", text, (sigma,))


def _pier(cases: Cases) -> Iterator[BrokenRule]:
    length, column = cases.numbers("pier.length_mm"), cases.numbers("pier.column.length_mm")
    text = Text(
        "Two columns of {:g} mm leave no wall in a pier {:g} mm long. Shorten them, or lengthen the pier.",
        "長さ {:g} mm の柱 2 本では、全長 {:g} mm の橋脚に壁が残りません。柱か全長を見直してください。",
    )
    yield BrokenRule(2 * column >= length, "pier.column.length_mm", text, (column, length))
    width, wall = cases.numbers("pier.column.width_mm"), cases.numbers("pier.wall.thickness_mm")
    text = Text(
        "The wall, {:g} mm, is thicker than the columns, {:g} mm.", "壁厚 {:g} mm が柱の幅 {:g} mm を超えています。"
    )
    yield BrokenRule(wall > width, "pier.wall.thickness_mm", text, (wall, width))
    rows = cases.column("pier.column.rows")
    near = rows.map(lambda found: min(row["at_mm"] - row["bars"].diameter / 2 for row in found))
    far = rows.map(lambda found: max(row["at_mm"] + row["bars"].diameter / 2 for row in found))
    text = Text(
        "Bars reach from {:g} to {:g} mm, outside their column of {:g} mm. Measure at_mm from the pier's end face.",
        "鉄筋が {:g}～{:g} mm にあり、長さ {:g} mm の柱からはみ出します。at_mm は橋脚の端面から測ります。",
    )
    yield BrokenRule((near <= 0) | (far >= column), "pier.column.rows", text, (near, far, column))
    area = rows.map(lambda found: sum(row["bars"].number * row["bars"].bar_area for row in found))
    text = Text("{:.0f} mm² of bars is over 15 % of the column.", "鉄筋量 {:.0f} mm² は柱断面の 15 % を超えます。")
    yield BrokenRule(area > 0.15 * column * width, "pier.column.rows", text, (area,))


def _whole(cases: Cases) -> Iterator[BrokenRule]:
    text = Text(
        "One case is a slab or a pier, not both. Split the file.",
        "床版と橋脚は一つのケースに書けません。分けてください。",
    )
    yield BrokenRule(cases.has("pier") & cases.has(*SLAB_TABLES), "pier", text)
    span, overhang = cases.numbers("slab.span_m"), cases.numbers("slab.overhang_m")
    text = Text(
        "The overhang, {:g} m, ends before the wheel, which stands {:g} m out. Check both.",
        "張出し長 {:g} m が輪荷重位置までの支間 {:g} m より短くなっています。",
    )
    yield BrokenRule(
        cases.chose("slab.support", "cantilever") & (overhang < span), "slab.overhang_m", text, (overhang, span)
    )
    text = Text(
        "Only a group has a baseline. Add group.", "baseline はグループに対して指定します。group を加えてください。"
    )
    yield BrokenRule(cases.has("baseline") & ~cases.has("group"), "baseline", text)
    empty = cases.column("traffic.axles").map(lambda axles: not any(a["load_kn"] * a["per_day"] for a in axles), 0) > 0
    yield BrokenRule(
        empty, "traffic.axles", Text("No axle has both a load and a count.", "荷重と軸数がともに正の軸がありません。")
    )


def rules(cases: Cases) -> list[Iterator[BrokenRule]]:
    """List the rules between keys that these cases call for. Each runs only as it is iterated."""
    found = [_layer(cases, layer) for layer in LAYERS if cases.has(f"rebar.{layer}").any()]
    found += [rule(cases) for table, rule in (("prestress", _prestress), ("pier", _pier)) if cases.has(table).any()]
    return [*found, _steel(cases), _whole(cases)]


def _out_of_range(cases: Cases, path: str, measured: Mask) -> Mask:
    """Find the cases whose number is out of range, in the last layer that gives it. A file's was checked on reading."""
    wrong = np.zeros(cases.size, bool)
    for layer, rows in cases.stack:
        if (column := layer.columns.get(path)) is None:
            continue
        if isinstance(layer, ValidatedLayer):
            refused = layer.refuses(path, rows, measured)
        else:
            refused = np.asarray(implausible(key_of(path), column.data[rows], measured))
        wrong = np.where(column.given[rows], refused, wrong)
    return wrong & cases.columns[path].known


def validate(cases: Cases) -> Cases:
    """Refuse the cases that break a rule. The value at fault is then forgotten, so that it is reported only once."""
    measured, readable = cases.chose("basis", "measured"), ~cases.unreadable
    for path, column in list(cases.columns.items()):
        key = key_of(path)
        if key.kind == "number" and (wrong := _out_of_range(cases, path, measured) & readable).any():
            for row in np.flatnonzero(wrong).tolist():
                place = cases.place(path, row)
                cases.refuse(row, Fault(place, why_implausible(key, column.value(row), place.unit, measured[row])))
            cases.columns[path] = column.spoilt(wrong)
    for wrong, path, text, values in (broken for rule in rules(cases) for broken in rule):
        for row in np.flatnonzero(wrong & readable).tolist():
            cases.refuse(row, Fault(cases.place(path, row), text.fill(*(column[row] for column in values))))
        if path in cases.columns and wrong.any():
            cases.columns[path] = cases.columns[path].spoilt(wrong)
    return cases
