"""Freeze the tolcard at hand as a release: python -m tests.promises.freeze NEW EARLIER. It needs every extra.

A new folder starts with the typed files and `runs.txt` of the earlier release. Add to them what is new since, renew
`unfinished.yaml` with the wizard if its questions changed, and run this again.
"""

import json
import re
import shutil
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

from ruamel.yaml import YAML

import tolcard
from tests.promises import offered

# Results hand out these objects of the engine's. Only the members listed are for programs.
PARTLY_PUBLIC = {
    "trace.events.rule": ("id", "title", "because", "source", "place"),
    "Spec.control": (),
    "analyse_mobility.contacts.bearing": (),
    "analyse_mobility.contacts.facts": ("kind", "fields"),
    "analyse_mobility.parts.freedom": ("motions", "dimension", "two_way"),
}


def api():
    public = {name: getattr(tolcard, name) for name in tolcard.__all__}
    routes = {kind: name for name, kind in public.items() if isinstance(kind, type)}
    for name, function in public.items():
        if not isinstance(function, type) and (kind := offered.class_in(offered.returned(function))):
            routes.setdefault(kind, name)
    classes, queue = {}, list(routes)
    for kind in queue:
        route, (members, types) = routes[kind], offered.members(kind)
        if route in PARTLY_PUBLIC:
            members = {"properties": list(PARTLY_PUBLIC[route])}
            types = {name: types[name] for name in PARTLY_PUBLIC[route]}
        if listed := {key: found for key, found in members.items() if found}:
            classes[route] = listed
        for name, annotation in types.items():
            if (inner := offered.class_in(annotation)) and inner not in routes:
                routes[inner] = f"{route}.{name}"
                queue.append(inner)
    return {"names": {name: offered.parameters(each) for name, each in public.items()}, "classes": classes}


def rules():
    catalogue, given, concluded = offered.run("rules", "catalogue"), {}, {}
    for name, origin, fields in re.findall(r"(?m)^\| `([\w-]+)` \| (engine|rules) \| .* \| (.*) \|$", catalogue):
        types = re.findall(r"`([\w-]+)` ([^;]+)", fields)
        types = {field: kind[7:].split(", ") if kind.startswith("one of ") else kind for field, kind in types}
        (given if origin == "engine" else concluded)[name] = types
    return {"ids": re.findall(r"(?m)^### (\S+)$", catalogue), "given": given, "concluded": concluded}


def knowledge():
    tolcard.save(tolcard.consult("loose.yaml"), "plain.json")
    tables = json.loads(Path("plain.json").read_text(encoding="utf-8"))["knowledge"]
    rows = {
        table: [name for row, entry in tables[table].items() for name in (row, *entry.get("also_called", ()))]
        for table in ("processes", "fixtures", "holders", "classes", "characteristics")
    }
    return {"rows": rows, "grades": list(tables["grades"]["microns"]), "aliases": tables["aliases"]}


def freeze(release):
    with chdir(release / "files"):
        Path("cards.json").write_text(offered.run("consult", "project.yaml", "--no-advice", "--json"), "utf-8")
        tolcard.save(tolcard.consult("project.yaml", advice=False), "saved.json")
    with tempfile.TemporaryDirectory() as folder, chdir(shutil.copytree(release / "files", Path(folder, "files"))):
        shapes = {name: offered.json_types(lines) for name, lines in offered.runs(release).items()}
        contents = {name: read() for name, read in offered.CONTENTS.items()}
        found = {"json": shapes, "contents": contents, "knowledge": knowledge()}
    yaml = YAML(typ="safe", pure=True)
    yaml.width, yaml.sort_base_mapping_type_on_output = 120, False
    for name, data in (found | {"api": api(), "commands": offered.commands(), "rules": rules()}).items():
        yaml.default_flow_style = False if name == "contents" else None
        yaml.dump(data, release / f"{name}.yaml", transform=lambda text: text.replace(" \n", "\n"))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    new, earlier = (Path(__file__).resolve().parent / name for name in sys.argv[1:])
    if not new.exists():
        shutil.copytree(earlier, new)
    freeze(new)
