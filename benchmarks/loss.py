"""How much of a drawing's tolerance the transfer wastes: python -m benchmarks.loss"""

import argparse
import copy
from pathlib import Path

import numpy as np

from tests.oracle import parts
from tests.support import consult

BASELINE = Path(__file__).with_name("locators-only.yaml")
# Each tolerance is this many times the process worst case.
SCARCE = 1.2


def scarce(project):
    """Spare tolerance is spent on simpler cards, so loss matters only where there is none."""
    needed = {verdict.id: verdict.process_worst_case for verdict in consult(project).requirements}
    project = copy.deepcopy(project)
    for id, entry in project["requirements"].items():
        tolerance = round(SCARCE * (needed[id] or 0), 4)
        if tolerance and "limits" in entry:
            middle = sum(entry["limits"]) / 2
            entry["limits"] = [round(middle - tolerance / 2, 9), round(middle + tolerance / 2, 9)]
        elif tolerance:
            entry["tolerance"] = tolerance
    return project


def losses(projects, shop=()):
    return [v.loss for project in projects for v in consult(project, shop).requirements if v.loss is not None]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=60, help="parts of each kind, with 6 requirements each")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    arguments = parser.parse_args()
    seeds = range(arguments.first, arguments.first + arguments.seeds)
    projects = [make(seed) for seed in seeds for make in (parts.turned_part, parts.milled_part)]
    print("| fit | choice | requirements | median | 90th percentile | greatest |\n|---|---|---|---|---|---|")
    for fit in ("least-squares", "contact"):
        fitted = [scarce(project | {"datum_fit": fit}) for project in projects]
        for choice, shop in (("tolcard", ()), ("locators only", [BASELINE])):
            found = losses(fitted, shop)
            figures = f"{len(found)} | {np.median(found):.2f} | {np.percentile(found, 90):.2f} | {max(found):.2f}"
            print(f"| {fit} | {choice} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
