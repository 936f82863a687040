"""How good the drafted plans are on some STEP files: python -m benchmarks.plans FOLDER"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import tolcard


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--axes", type=int, default=5)
    arguments = parser.parse_args()
    print("| file | setups | analysed | guaranteed |\n|---|---|---|---|")
    with TemporaryDirectory() as folder:
        for step in sorted(arguments.folder.glob("*ap242*.stp")):
            tolcard.import_step(step, project := Path(folder) / f"{step.stem}.yaml")
            drafted = tolcard.draft_plan(project, axes=arguments.axes)
            analysed = sum(drafted.verdicts.values()) - drafted.verdicts.get("not-analysed", 0)
            figures = f"{len(drafted.setups)} | {analysed} | {drafted.verdicts.get('guaranteed', 0)}"
            print(f"| {step.stem} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
