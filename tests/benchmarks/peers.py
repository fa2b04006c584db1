"""The plane-section analysis beside structuralcodes and OpenSeesPy, on peer-section.toml. Needs the `peers` extra.

Each program is timed on a section that it has already built, except OpenSeesPy, whose model is spent by a run; its
building is left out of its time.
"""

import importlib.util
import os
import sys
import time
from pathlib import Path

import numpy as np

from timing import SPECIMENS, fastest, judge

# On Linux, OpenSeesPy finds its bundled libraries only through the loader's path, which is read when a process starts.
if (package := importlib.util.find_spec("openseespylinux")) and "openseespylinux" not in os.environ.get(
    "LD_LIBRARY_PATH", ""
):
    libraries = str(Path(package.origin).parent / "lib")
    os.execve(sys.executable, [sys.executable, *sys.argv], os.environ | {"LD_LIBRARY_PATH": libraries})

import openseespy.opensees as ops
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from slabcheck.analyses import pier
from slabcheck.analyses.pier.fibre import section_of
from slabcheck.engine.evaluator import Evaluator
from slabcheck.formulas import fibre
from slabcheck.reading.inputs import Inputs

(cases,) = Inputs([SPECIMENS / "peer-section.toml"]).batches()
section, N = section_of(Evaluator(cases, pier.ANALYSIS.quantities), 0), 156_000.0
middle, concrete = section.middle, section.concrete
bars = list(zip(middle - section.depths, section.areas, section.fy, section.Es, strict=True))


def structuralcodes(integrator):
    side = [(width / 2, middle - y) for k, width in enumerate(section.widths) for y in section.edges[k : k + 2]]
    law = ParabolaRectangle(concrete.peak_stress, eps_0=-concrete.peak_strain, eps_u=-concrete.limit_strain)
    geometry = SurfaceGeometry(
        Polygon(side[::-1] + [(-x, y) for x, y in side]), GenericMaterial(2400, law), concrete=True
    )
    for y, area, fy, modulus in bars:
        # Without a large ultimate strain, it stops at twice the yield strain.
        steel = GenericMaterial(7850, ElasticPlastic(modulus, fy, eps_su=1.0))
        geometry = add_reinforcement(geometry, (0, y), (4 * area / np.pi) ** 0.5, steel)
    calculator = BeamSection(geometry, integrator=integrator).section_calculator
    return lambda: abs(calculator.calculate_bending_strength(n=-N).m_y)


def opensees(curvature):
    """The seconds that 100 steps take, and the last moment."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("Concrete01", 1, -concrete.peak_stress, -concrete.peak_strain, -concrete.peak_stress, -1.0)
    for tag, (_, _, fy, modulus) in enumerate(bars, 2):
        ops.uniaxialMaterial("ElasticPP", tag, modulus, fy / modulus)
    ops.section("Fiber", 1)
    for start, end, width in zip(section.edges, section.edges[1:], section.widths, strict=False):
        ops.patch("rect", 1, round((end - start) / 10), 1, middle - end, -width / 2, middle - start, width / 2)
    for tag, (y, area, _, _) in enumerate(bars, 2):
        ops.fiber(y, 0.0, area, tag)
    for node, fixed in ((1, (1, 1, 1)), (2, (0, 1, 0))):
        ops.node(node, 0.0, 0.0)
        ops.fix(node, *fixed)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -N, 0.0, 0.0)
    ops.integrator("LoadControl", 0.0)
    ops.system("BandGeneral")
    ops.test("NormUnbalance", 1e-2, 50)
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.algorithm("Newton")
    ops.analysis("Static")
    ops.analyze(1)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(2, 0.0, 0.0, 1.0)
    ops.integrator("DisplacementControl", 2, 3, curvature / 100)
    start, moments = time.perf_counter(), []
    for _ in range(100):
        assert ops.analyze(1) == 0
        moments.append(ops.getLoadFactor(2))
    return time.perf_counter() - start, moments[-1]


last = fibre.ultimate(section, N)
jobs = {name: structuralcodes(name) for name in ("marin", "fiber")}
moments = {"slabcheck": last.moment[0], "OpenSeesPy": opensees(last.curvature[0])[1]}
moments |= {f"structuralcodes {name}": job() for name, job in jobs.items()}
print("Ultimate moment, kN·m:", ", ".join(f"{name} {moment / 1e6:.2f}" for name, moment in moments.items()))
assert np.allclose(list(moments.values()), last.moment[0], rtol=0.01)

theirs = []
jobs["ultimate"] = lambda: fibre.ultimate(section, N)
jobs["curve"] = lambda: fibre.moment_curvature(section, N)
jobs["opensees"] = lambda: theirs.append(opensees(last.curvature[0])[0])
ms = {name: 1e3 * taken for name, taken in fastest(jobs, 20).items()}
peer, curve = min(ms["marin"], ms["fiber"]), 1e3 * min(theirs)
met = [
    judge(
        "ultimate moment / structuralcodes' faster integrator",
        ms["ultimate"] / peer,
        0.1,
        f"{ms['ultimate']:.2f} ms / {peer:.1f} ms",
    ),
    judge("100-point curve / OpenSeesPy", ms["curve"] / curve, 1, f"{ms['curve']:.2f} ms / {curve:.2f} ms"),
]
sys.exit(not all(met))
