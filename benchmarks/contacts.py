"""How long the contacts of a generated STEP assembly take to find: python benchmarks/contacts.py [PARTS ...]

Each job runs three times, as a new process with its start-up, and the median by the clock is given. "Contacts" stops
when they are found and named; "command" is all of `tolcard mobility FILE`.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.Message import Message
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TopoDS import TopoDS_Compound

RUNS = 3
# It collects garbage as seldom as the command does, and as the command does it leaves the last collection out.
CONTACTS = """
import gc, pathlib, sys
gc.set_threshold(200_000, 10, 1000)
from tolcard.cad.exchange import read_step
from tolcard.assembly.mobility.detection import read_solids, survey
from tolcard.expert.shop import load_shop
solids = read_solids(read_step(pathlib.Path(sys.argv[1])), lambda *_: None)
contacts, clashes, _ = survey(solids, load_shop().rules, lambda *_: None)
print(f"{len(solids)} parts, {len(contacts)} contacts, {len(clashes)} interferences")
gc.freeze()
"""
JOBS = {"contacts": ["-c", CONTACTS], "command": ["-m", "tolcard", "mobility"]}
PARTS_IN_CELL, CONTACTS_IN_CELL, CELLS_IN_ROW = 8, 15, 5


def rod(x, y, low, high, radius):
    return BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(x, y, low), gp_Dir(0, 0, 1)), radius, high - low).Shape()


def drilled(shape, y, *xs):
    for x in xs:
        shape = BRepAlgoAPI_Cut(shape, rod(x, y, -50, 50, 4)).Shape()
    return shape


def cell(x, y):
    """Two plates, held by two bolts with a washer and a nut each. No two solids share their geometry."""
    holes = x + 15, x + 45
    for z in (0, 10):
        yield drilled(BRepPrimAPI_MakeBox(gp_Pnt(x, y - 15, z), 60, 30, 10).Shape(), y, *holes)
    for hole in holes:
        yield BRepAlgoAPI_Fuse(rod(hole, y, -12, 20, 4), rod(hole, y, 20, 25, 7)).Shape()
        yield drilled(rod(hole, y, -2, 0, 9), y, hole)
        yield drilled(BRepPrimAPI_MakeBox(gp_Pnt(hole - 6, y - 6, -8), 12, 12, 6).Shape(), y, hole)


def write(path, parts):
    """Cells stand in rows, and their plates touch those next to them. Returns the number of contacts."""
    whole, builder, cells = TopoDS_Compound(), BRep_Builder(), parts // PARTS_IN_CELL
    builder.MakeCompound(whole)
    for index in range(cells):
        for shape in cell(60 * (index % CELLS_IN_ROW), 30 * (index // CELLS_IN_ROW)):
            builder.Add(whole, shape)
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    writer = STEPControl_Writer()
    writer.Transfer(whole, STEPControl_AsIs)
    writer.Write(str(path))
    neighbours = sum((index % CELLS_IN_ROW > 0) + (index >= CELLS_IN_ROW) for index in range(cells))
    return CONTACTS_IN_CELL * cells + 2 * neighbours


def run(arguments, expected):
    """Seconds by the clock, and the most memory."""
    started, memory = time.perf_counter(), "memory not measured"
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, encoding="utf-8") as process:
        output = process.stdout.read()
        if hasattr(os, "wait4"):
            memory = f"{os.wait4(process.pid, 0)[2].ru_maxrss / (1e6 if sys.platform == 'darwin' else 1e3):.0f} MB"
    assert expected in output, output[:200]
    return time.perf_counter() - started, memory


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for size in map(int, sys.argv[1:] or (80, 800)):
            file = Path(folder) / f"{size}.stp"
            tally = f"{size // PARTS_IN_CELL * PARTS_IN_CELL} parts, {write(file, size)} contacts"
            for job, arguments in JOBS.items():
                runs = sorted(run([*arguments, file], f"{tally}, 0 interferences") for _ in range(RUNS))
                seconds, memory = runs[RUNS // 2]
                print(f"{tally}, {job}: {seconds:.1f} s ({runs[0][0]:.1f} to {runs[-1][0]:.1f}), {memory}", flush=True)
