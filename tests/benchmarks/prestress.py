"""A PC strip's ultimate moment beside concreteproperties, sagging and hogging. Needs the `peers` extra.

The moments that are compared are those of `slabcheck design`. They differ where a tendon lies inside the stress block,
as the peer takes away the concrete in its place. Each program is timed on one section that it has already built.
"""

import sys
from itertools import product

from concreteproperties import stress_strain_profile as laws
from concreteproperties.material import Concrete, SteelBar, SteelStrand
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.library import rectangular_section

import slabcheck
from slabcheck.formulas import prestress

from timing import fastest, judge

TENSILE, EFFECTIVE, YIELD, MODULUS = 1850, 1000, 345, 200_000
STRIPS = [
    # Thickness, fc, the tendons' area a metre, their depth in the span and over a support, and the bars' area.
    (320, 40, 1040, 195, 150, 1014),
    (220, 50, 1540, 125, 110, 507),
    (400, 60, 500, 300, 140, 507),
    (250, 30, 2500, 150, 80, 2292),
    (220, 30, 3400, 130, 110, 3000),
]
"""From a tendon on its level branch to one that is still elastic."""


def ours(t, fc, tendons, depth, support_depth, bars):
    slab = {"slab": {"span_m": 4, "support": "continuous", "thickness_mm": t}, "concrete.strength_mpa": fc}
    slab |= {"steel.grade": "SD345", "rebar.distribution": {"bars": "D19@100", "depth_mm": t - 60}}
    slab |= {f"rebar.{layer}": {"area_mm2": bars, "depth_mm": t - 40} for layer in ("main", "support")}
    one = {"area_mm2": tendons / 4, "force_kn": EFFECTIVE * tendons / 4000, "spacing_mm": 250, "tensile_mpa": TENSILE}
    slab |= {"prestress": one | {"depth_mm": depth, "support_depth_mm": support_depth}}
    (result,) = slabcheck.run("design", slabcheck.load(slab)).results
    assert not result.errors, result.errors
    return result.values["main_pc_ultimate_knm"], result.values["support_pc_ultimate_knm"]


def theirs(t, fc, tendons, tendon_depth, bars, bar_depth):
    block = laws.RectangularStressBlock(fc, alpha=0.85, gamma=0.8, ultimate_strain=0.0035)
    concrete = Concrete("concrete", 2.4e-6, laws.ConcreteLinear(30_000), "grey", block, 3)
    corners = {0.84 * TENSILE / MODULUS: 0.84 * TENSILE, 0.015: 0.93 * TENSILE, 1: 0.93 * TENSILE + 1e-6}
    strains, stresses = ([*(-x for x in reversed(xs)), 0, *xs] for xs in (corners.keys(), corners.values()))
    strand = SteelStrand("tendon", 7.85e-6, laws.StrandProfile(strains, stresses, 0.84 * TENSILE), "red", EFFECTIVE)
    steel = SteelBar("bar", 7.85e-6, laws.SteelElasticPlastic(YIELD, MODULUS, 1), "black")
    geometry = rectangular_section(d=t, b=1000, material=concrete)
    for x, (area, material, depth) in product(
        (125, 375, 625, 875), [(tendons, strand, tendon_depth), (bars, steel, bar_depth)]
    ):
        geometry = add_bar(geometry, area / 4, material, x, t - depth)
    return PrestressedSection(geometry)


worst = 0
for t, fc, tendons, depth, support_depth, bars in STRIPS:
    sagging = theirs(t, fc, tendons, depth, bars, t - 40).ultimate_bending_capacity().m_xy / 1e6
    hogging = theirs(t, fc, tendons, support_depth, bars, 40).ultimate_bending_capacity(positive=False).m_xy / 1e6
    pairs = list(zip(ours(t, fc, tendons, depth, support_depth, bars), (sagging, hogging), strict=True))
    print(f"t = {t}, fc = {fc}, Ap = {tendons}:", "; ".join(f"{own:.2f} and {peer:.2f} kN·m" for own, peer in pairs))
    worst = max(worst, *(abs(own / peer - 1) for own, peer in pairs))
print(f"The greatest difference is {worst:.2%}.")
assert worst < 0.02

t, fc, tendons, depth, _, bars = STRIPS[0]
section = theirs(t, fc, tendons, depth, bars, t - 40)


def ultimate_moment():
    slope, layers = prestress.hardening_slope(TENSILE), (bars, t - 40, YIELD, MODULUS, tendons, depth)
    x = prestress.failure_axis(*layers, EFFECTIVE, TENSILE, slope, fc)
    return prestress.failure_moment(x, *layers, prestress.tendon_stress_at_failure(x, depth, EFFECTIVE, TENSILE, slope))


ms = {
    name: 1e3 * s
    for name, s in fastest({"own": ultimate_moment, "peer": section.ultimate_bending_capacity}, 10).items()
}
detail = f"{ms['own']:.2f} ms / {ms['peer']:.1f} ms"
sys.exit(not judge("PC ultimate moment / concreteproperties", ms["own"] / ms["peer"], 0.1, detail))
