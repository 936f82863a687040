"""How long `inspect` takes on 10,000 parts of 40 lines, and in how much memory: python -m benchmarks.inspection"""

import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import tolcard

PARTS, STEPS = 10_000, 40


def stairs():
    """Each step is drawn from the one before, and cut from the base in one of two setups."""
    faces = {
        f"step_{n}": {"type": "plane", "normal": "z", "from": [10 * n, 0, n], "to": [10 * n + 10, 40, n]}
        for n in range(1, STEPS + 1)
    }
    base = {"type": "plane", "normal": "-z", "from": [0, 0, 0], "to": [10 * STEPS + 10, 40, 0]}
    drawing = {
        f"R{n}": {"type": "position", "of": f"step_{n}", "datums": [f"step_{n - 1}"], "tolerance": 0.3}
        for n in range(2, STEPS + 1, 2)
    }
    cuts = [[{"surface": name, "accuracy": 0.01} for name in list(faces)[start::2]] for start in (0, 1)]
    setups = [
        {"id": 10 * n, "locate": [{"surface": "base", "repeatability": 0.005}], "cuts": own}
        for n, own in enumerate(cuts, 1)
    ]
    return {"datum_fit": "least-squares", "surfaces": faces | {"base": base}, "requirements": drawing, "setups": setups}


def main():
    with TemporaryDirectory() as folder:
        (project := Path(folder) / "stairs.yaml").write_text(json.dumps(stairs()))
        specs = [spec for spec in tolcard.consult(project, advice=False).specs.values() if spec.check == "measure"]
        errors = np.random.default_rng(0).normal(size=(PARTS, len(specs))) * [spec.tolerance / 5 for spec in specs]
        columns = [
            sum(s.written_limits) / 2 + e if s.written_limits else 2 * np.abs(e)
            for s, e in zip(specs, errors.T, strict=True)
        ]
        header = ",".join(spec.id for spec in specs)
        np.savetxt(sheet := Path(folder) / "batch.csv", np.transpose(columns), "%.4f", ",", header=header, comments="")
        start = time.perf_counter()
        run = subprocess.run(
            [sys.executable, "-m", "tolcard", "inspect", project, sheet, "--json"], capture_output=True
        )
        seconds, megabytes = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"{PARTS} parts of {len(specs)} lines: {seconds:.1f} s, {megabytes:.0f} MB", json.loads(run.stdout)["counts"])


if __name__ == "__main__":
    main()
