"""Time and memory of whole commands, each in a fresh process: python -m benchmarks.speed (Linux or macOS)"""

import compileall
import json
import os
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import tolcard
from tests.oracle import parts

HUB = Path(__file__).parents[1] / "examples" / "hub.yaml"


def measure(*arguments, runs=1):
    """The least CPU time in seconds, and the peak memory in MB."""
    found = []
    for _ in range(runs):
        child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            sys.exit(f"failed: {arguments}")
        found.append((usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 1024)))
    return min(found)


def report(name, figures):
    print(f"| {name} | {figures[0]:.2f} s | {figures[1]:.0f} MB |", flush=True)


def main():
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    compileall.compile_dir(Path(tolcard.__file__).parent, quiet=1)  # as pip does on installing
    print("| job | CPU time | memory |\n|---|---|---|")
    report("import pydantic, networkx, rich and numpy", measure("-c", "import pydantic, networkx, rich, numpy", runs=5))
    report("consult the hub", measure("-m", "tolcard", "consult", HUB, runs=5))
    report("simulate a million hubs", measure("-m", "tolcard", "simulate", HUB, "--parts", 1_000_000, runs=3))
    many = parts.large_part(0, requirements=2000, datum_fit="contact")
    few = many | {"requirements": dict(list(many["requirements"].items())[:200])}
    with tempfile.TemporaryDirectory() as folder:
        for fit, (project, runs) in product(("least-squares", "contact"), ((few, 3), (many, 1))):
            (path := Path(folder) / "part.yaml").write_text(json.dumps(project | {"datum_fit": fit}))
            figures = measure("-m", "tolcard", "consult", path, "--json", runs=runs)
            report(f"{len(project['requirements']):,} requirements, {fit}", figures)


if __name__ == "__main__":
    main()
