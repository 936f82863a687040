"""Times the analysis of assemblies, and sets the adaptive zones' paper beside its own sampling law.

Run it from a checkout: python -m benchmarks.assemblies. The exit code is 1 if a budget is missed.
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.assembly.support import random_tower, saved, with_drawings
from tolcard.assembly.analysis import analyse_assembly
from tolcard.assembly.hyperboloid import two_pin_fit
from tolcard.expert.shop import load_shop

EXAMPLES = Path(__file__).parents[1] / "examples"
MEGABYTES = 500

# Boukebbab, Amara and Linares (2002), table 1: J1/2, J2/2, Lx, Lz, x, y, the depth of C3, and the share in the fit.
PUBLISHED = """
0.02 0.04 41.88 135.57 33.38 1.95 99.85 60.45
0.01 0.03 41.96 92.14 153.97 -157.50 126.47 62.67
0.02 0.04 52.53 96.61 151.03 -85.77 119.47 63.94
0.01 0.04 54.77 100.76 -60.19 -138.45 148.18 66.97
0.01 0.04 60.13 127.44 62.04 154.73 112.99 69.70
0.02 0.03 66.14 140.80 73.96 124.95 114.93 70.89
0.01 0.03 66.79 119.36 -146.18 14.83 127.72 72.19
0.02 0.03 66.85 94.30 -145.71 120.30 121.42 73.35
0.01 0.04 67.33 144.27 -59.51 -72.63 104.00 75.43
0.02 0.04 130.18 122.26 45.78 -94.29 123.35 89.22
0.02 0.03 130.28 117.96 21.72 142.42 92.21 90.40
0.02 0.03 130.73 112.49 -128.78 5.74 101.38 90.88
0.02 0.04 135.18 109.95 -19.34 -141.69 102.51 91.30
0.02 0.03 136.93 92.21 76.20 -56.01 81.17 91.73
0.02 0.04 148.62 112.85 67.54 -85.15 87.13 91.93
0.02 0.04 149.10 96.78 -39.87 14.62 89.38 91.98
0.02 0.03 154.50 139.34 43.68 -115.19 116.08 92.18
0.02 0.03 154.74 99.65 6.61 134.67 108.49 94.09
0.02 0.03 154.81 111.16 34.19 110.24 120.54 94.67
0.01 0.03 156.73 113.06 -90.35 45.16 110.45 98.98
0.01 0.04 158.24 95.02 64.27 -87.61 97.87 99.26
"""


def peak_megabytes() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def timed(name: str, path: Path, budget: float) -> bool:
    start, busy = time.perf_counter(), time.process_time()
    result = analyse_assembly(path)
    elapsed, busy, peak = time.perf_counter() - start, time.process_time() - busy, peak_megabytes()
    bounded = sum(verdict.worst_case is not None for verdict in result.requirements)
    print(
        f"{name}: {len(result.joints)} joints, {bounded} of {len(result.requirements)} requirements bounded; "
        f"{elapsed:.2f} s of {budget:g} ({busy:.2f} s of processor), peak {peak or 0:.0f} MB"
    )
    return elapsed < budget and (peak or 0) < MEGABYTES and bounded == len(result.requirements)


def share_in_fit(geometry: list[float], random: np.random.Generator, count: int = 300_000) -> float:
    """By the paper's equations, with each of its polar parameters drawn uniformly."""
    first, second, spacing, length, x, y, depth = geometry
    near, far = (random.uniform(0, first, count) * np.exp(2j * np.pi * random.random(count)) for _ in range(2))
    spans = [np.sqrt(second**2 - end.real**2) for end in (near, far)]
    low = np.maximum(-spans[0] - near.imag, -spans[1] - far.imag)
    high = np.minimum(spans[0] - near.imag, spans[1] - far.imag)
    turn, z = random.uniform(low, high) / spacing, random.uniform(0, depth, count)
    shift = near + (far - near) * z / length + 1j * turn * complex(x, y)
    shift *= complex(x, -y) / np.hypot(x, y)
    fit = two_pin_fit(2 * first, 2 * second, spacing, float(np.hypot(x, y)), depth - length)
    return float(fit.holds(shift.real, shift.imag, z - depth / 2).mean())


def main() -> int:
    load_shop()
    with tempfile.TemporaryDirectory() as folder:
        tower = random_tower(4, count=50)
        met = [
            timed("spectrometer", EXAMPLES / "spectrometer.yaml", 1),
            timed("50 parts with zones", saved(tower, Path(folder)), 10),
            timed("50 parts with datums", saved(with_drawings(tower), Path(folder)), 10),
        ]
    rows = [list(map(float, line.split())) for line in PUBLISHED.strip().splitlines()]
    random = np.random.default_rng(0)
    published, found = np.array([(row[-1], 100 * share_in_fit(row[:-1], random)) for row in rows]).T
    print(
        f"share in the fit, {len(rows)} geometries: published {published.min():.0f} to {published.max():.0f} %, "
        f"found {found.min():.0f} to {found.max():.0f} %; mean difference {np.abs(found - published).mean():.1f} "
        f"points, correlation {np.corrcoef(found, published)[0, 1]:.2f}"
    )
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
