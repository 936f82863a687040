"""Set up a private environment on first use, then run tolcard in it. Needs only Python 3.11 or later.

python run.py consult examples/hub.yaml     any tolcard command
python run.py test [pytest arguments]       the tests
python run.py test --cad [pytest arguments] the same with the STEP tests, which need Open CASCADE
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("TOLCARD_VENV", ROOT / ".venv"))
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extras: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{extras}".encode()).hexdigest()
    stamp = ENVIRONMENT / f"installed-{wanted[:16]}"
    if stamp.exists():
        return
    print(f"Installing tolcard into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's message is above.")
    stamp.touch()


def run_tests(arguments: list[str]) -> int:
    set_up("[test,cad]" if "--cad" in arguments else "[test]")
    for_pytest = [argument for argument in arguments if argument != "--cad"]
    status = subprocess.call([str(PYTHON), "-m", "pytest", "-q", "-n", "auto", *for_pytest], cwd=ROOT)
    if subprocess.call([str(PYTHON), "-c", "import OCP, shapely"], stderr=subprocess.DEVNULL):
        print("The STEP tests are skipped without Open CASCADE. To install it and run them: python run.py test --cad")
    return status


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("tolcard needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        return run_tests(arguments[1:])
    set_up("")
    return subprocess.call([str(PYTHON), "-m", "tolcard", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
