"""A pier of `strategies.piers` as a sum over thin strips, written apart from the product's exact integrals."""

import numpy as np

STRIPS = 8000


def jsce_law(source):
    fc = source["concrete.strength_mpa"]

    def stress(strain):
        u = np.clip(strain / 0.002, 0, 1)
        return min(0.85, 1 - 0.003 * fc) * fc * u * (2 - u)

    return stress


def cover(source):
    return min(row["at_mm"] for row in source["pier.column.rows"])


def yield_strength(source):
    return int(source["steel.grade"][2:])


def jra_law(source):
    """The stress as a function of strain, and the limit strain."""
    fc, modulus = source["concrete.strength_mpa"], source["concrete.modulus_mpa"]
    diameter, spacing = map(int, source["pier.column.hoops"][1:].split("@"))
    span = (source["pier.column.width_mm"] - 2 * cover(source)) / (source["pier.column.hoop_legs"] - 1)
    held = min(np.pi * diameter**2 / (spacing * span), 0.018) * min(yield_strength(source), 345)
    peak, at, slope = fc + 0.76 * held, 0.002 + 0.0132 * held / fc, 11.2 * fc**2 / held
    n = modulus * at / (modulus * at - peak)

    def stress(strain):
        rising = np.clip(strain, 0, at)
        return np.where(
            strain > at, peak - slope * (strain - at), modulus * rising * (1 - (rising / at) ** (n - 1) / n)
        )

    return stress, at + peak / (2 * slope)


def resultants(source, law, strain, curvature_per_m, lost=0):
    """The force (kN) and the moment (kN·m) of a plane with `strain` at the depth `lost`, where concrete starts."""
    length, column = source["pier.length_mm"], source["pier.column.length_mm"]
    parts = [
        (lost, column, "column.width"),
        (column, length - column, "wall.thickness"),
        (length - column, length, "column.width"),
    ]
    centres = (np.arange(STRIPS) + 0.5) / STRIPS
    y = np.concatenate([start + (end - start) * centres for start, end, _ in parts])
    areas = np.repeat([(end - start) * source[f"pier.{key}_mm"] / STRIPS for start, end, key in parts], STRIPS)

    def strain_at(depth):
        return strain - curvature_per_m * (depth - lost) / 1000

    count = int(source["pier.wall.vertical"].split("-")[0])
    bars = [(column + (length - 2 * column) * (k + 0.5) / count, "1-φ9") for k in range(count)]
    bars += [(at, row["bars"]) for row in source["pier.column.rows"] for at in (row["at_mm"], length - row["at_mm"])]
    steel, fy = [], yield_strength(source)
    for at, text in bars:
        number, diameter = map(int, text.split("-φ"))
        steel.append(number * np.pi * diameter**2 / 4 * np.clip(200_000 * strain_at(at), -fy, fy))
    depths, forces = np.append(y, [at for at, _ in bars]), np.append(law(strain_at(y)) * areas, steel)
    return forces.sum() / 1e3, forces @ (length / 2 - depths) / 1e6
