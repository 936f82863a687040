"""What the tolcard at hand offers, as plain data. `freeze.py` stores it, and the tests compare with what is stored."""

import inspect
import json
from collections import defaultdict
from dataclasses import fields, is_dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import get_args, get_type_hints

from ruamel.yaml import YAML
from typer.main import get_command
from typer.testing import CliRunner

import tolcard
from tolcard.cli import app

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/runs.txt"))
# Ways into the engine's own working, which may change.
PRIVATE = {"reasoning", "Mobility.rules", "PairJoint.fact", "AssemblyAnalysis.assembly"}
# JSON objects whose keys are data, by command.
MAPS = {"trace": ("firings[].about", "facts[].fields"), "import": ("surfaces", "unsupported")}
JSON_TYPES = {dict: "object", list: "list", str: "text", bool: "bool", int: "number", float: "number"}


@cache
def frozen(release, name):
    return YAML(typ="safe").load(release / f"{name}.yaml")


def run(*arguments):
    """Standard output. In this process, since starting one for each command would take most of the time."""
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False, env={"TOLCARD_LANG": None})
    assert result.exit_code in (0, 1), result.output
    return result.stdout


def parameters(function):
    """As Python writes them, without annotations: ["path", "*", "shop=[]"]."""
    written = []
    for each in inspect.signature(function).parameters.values():
        if each.kind == each.KEYWORD_ONLY and "*" not in written:
            written.append("*")
        if each.name != "self" and each.name not in PRIVATE:
            name = str(each.replace(annotation=each.empty, default=each.empty))
            name += "/" if each.kind == each.POSITIONAL_ONLY else ""
            written.append(name if each.default is each.empty else f"{name}={json.dumps(each.default, default=str)}")
    return written


def members(kind):
    """The fields in order, the properties, and the methods with their parameters; then the type of each."""
    own = {name: member for base in kind.__mro__[::-1] if is_ours(base) for name, member in vars(base).items()}
    own = {name: member for name, member in own.items() if not name.startswith("_")}
    getters = {name: getattr(member, "fget", None) or getattr(member, "func", None) for name, member in own.items()}
    getters = {name: getter for name, getter in getters.items() if getter}
    methods = {name: member for name, member in own.items() if inspect.isfunction(member)}
    names = [field.name for field in fields(kind)] if is_dataclass(kind) else list(getattr(kind, "_fields", ()))
    names = [name for name in names if PRIVATE.isdisjoint((name, f"{kind.__name__}.{name}"))]
    hints = get_type_hints(kind)
    types = {name: hints[name] for name in names} | {name: returned(getter) for name, getter in getters.items()}
    methods = {name: parameters(method) for name, method in methods.items()}
    return {"fields": names, "properties": sorted(getters), "methods": methods}, types


def is_ours(kind):
    return isinstance(kind, type) and kind.__module__.startswith("tolcard.")


def returned(function):
    return get_type_hints(function).get("return")


def class_in(annotation):
    """The class of tolcard's that an annotation such as `tuple[Card, ...] | None` holds, if any."""
    return annotation if is_ours(annotation) else next(filter(None, map(class_in, get_args(annotation))), None)


def class_at(route):
    """A class that has no public name is known by the way to it, such as `trace.events`, so it may be renamed."""
    first, *steps = route.split(".")
    public = getattr(tolcard, first)
    kind = public if isinstance(public, type) else class_in(returned(public))
    for step in steps:
        kind = class_in(members(kind)[1][step])
    return kind


def commands(command=None, name="tolcard"):
    """For each command, its arguments in order and its flags under every spelling."""
    command = command or get_command(app)
    arguments, flags = [], {}
    for each in command.params:
        if each.param_type_name == "argument":
            arguments.append(("required" if each.required else "optional") + ("..." if each.nargs == -1 else ""))
            continue
        traits = ["switch" if each.is_flag else "value", *(t for t in ("required", "multiple") if getattr(each, t))]
        traits += [f"${each.envvar}"] if each.envvar else []
        traits += [] if each.default is None else [f"default={json.dumps(each.default, default=str)}"]
        flags |= {spelling: list(traits) for spelling in each.opts + each.secondary_opts}
    found = {name: {"arguments": arguments, "flags": flags}}
    for word, below in getattr(command, "commands", {}).items():
        found |= commands(below, f"{name} {word}")
    return found


def runs(release):
    """The lines of `runs.txt`, by the JSON that they print. A STEP assembly gives keys that an assembly file cannot."""
    found = defaultdict(list)
    for line in (release / "runs.txt").read_text(encoding="utf-8").splitlines():
        found[line.split()[0] + (" of STEP" if ".stp" in line else "")].append(line.split())
    return found


def lacking_extra(name):
    needed = ("OCP", "shapely") if name.endswith("STEP") else ("scipy",) if name == "domain" else ()
    return [package for package in needed if not find_spec(package)]


def json_types(lines):
    """The types found at each path of what these commands print. `absent` means that some object lacks the key."""
    found = {}

    def visit(path, values):
        found[path] = {JSON_TYPES.get(type(value), "null") for value in values}
        if items := [item for value in values if isinstance(value, list) for item in value]:
            visit(f"{path}[]", items)
        objects = [] if path in MAPS.get(lines[0][0], ()) else [value for value in values if isinstance(value, dict)]
        for key in dict.fromkeys(key for each in objects for key in each):
            below = f"{path}.{key}".lstrip(".")
            visit(below, [each[key] for each in objects if key in each])
            found[below] |= {"absent"} if any(key not in each for each in objects) else set()

    visit("", [json.loads(run(*line, "--json")) for line in lines])
    return {path: sorted(types) for path, types in found.items() if path}


def project_contents(name):
    """What a consultation shows of the file itself, as against what it works out."""
    result = tolcard.consult(name, advice=False)
    found = [f"part {result.part} in {result.units} to {result.standard}, {result.datum_fit}"]
    found += [f"requirement {id}" for id in result.verdicts if not id.startswith(("stock:", "boundary:"))]
    for card in (card for card in result.cards if card.setup != "stock"):
        found += [f"setup {card.setup} on {card.machine} in {card.fixture}"]
        seats = [name.partition("@")[0] for seat in card.locators for name in seat.surfaces]
        found += [f"setup {card.setup} locates on {name}" for name in seats]
        found += [f"setup {card.setup} cuts {name}" for name in card.cuts]
    return found + [f"{spec.of[0]} is fixed at {spec.tolerance:g}" for spec in result.specs.values() if spec.fixed]


def cards_contents(project, cards):
    return [
        f"{card.setup}: {spec.id} {spec.type} {spec.tolerance:.6g} of {'+'.join(spec.of)}"
        + "".join(f" | {'+'.join(datum)}" for datum in spec.datums)
        for card in tolcard.verify(project, cards).cards
        for spec in card.specs
    ]


def assembly_contents(name):
    result = tolcard.analyse_assembly(name)
    found = [f"assembly {result.name} in {result.units}", *(f"requirement {id}" for id in result.verdicts)]
    return found + [f"joint {joint.id} between {' and '.join(sorted(joint.between))}" for joint in result.joints]


def gauge_contents(*arguments):
    return [f"serial {part['serial']}" for part in json.loads(run("gauge", *arguments, "--json"))["parts"]]


CONTENTS = {
    "project.yaml": lambda: project_contents("project.yaml"),
    "tight.yaml": lambda: project_contents("tight.yaml"),
    "cards.yaml": lambda: cards_contents("tight.yaml", "cards.yaml"),
    "cards.json": lambda: cards_contents("project.yaml", "cards.json"),
    "assembly.yaml": lambda: assembly_contents("assembly.yaml"),
    "measured.csv": lambda: gauge_contents("assembly.yaml", "base", "measured.csv"),
}
