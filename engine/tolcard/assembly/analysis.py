"""The whole analysis of an assembly."""

from tolcard.assembly.assemblability import fitting_of
from tolcard.assembly.loops import loops_of
from tolcard.assembly.model import Joint
from tolcard.assembly.network import Network
from tolcard.assembly.reader import open_assembly
from tolcard.assembly.result import AssemblyAnalysis, Fitting, JointReport
from tolcard.assembly.verdicts import judge
from tolcard.expert.shop import ShopPaths
from tolcard.files.problems import Place, refusal
from tolcard.files.storage import FilePath
from tolcard.proof.verdicts import NOT_GUARANTEED

MAX_SIDES = 96


def analyse_assembly(path: FilePath, *, shop: ShopPaths = (), sides: int | None = None) -> AssemblyAnalysis:
    """Say whether the parts of an assembly file always go together, and then meet its requirements.

    With `sides`, the worst cases take round zones and clearances as polygons outside them. Raises InputError.
    """
    check_sides(sides)
    return analyse(Network(open_assembly(path, shop), sides))


def check_sides(sides: int | None) -> None:
    if sides is not None and (sides % 2 or not 4 <= sides <= MAX_SIDES):
        raise refusal(Place("--sides"), f"a zone cannot have {sides} sides", f"give an even number, 4 to {MAX_SIDES}")


def analyse(network: Network) -> AssemblyAnalysis:
    assembly = network.assembly
    joints = tuple(map(_report, assembly.joints.values()))
    verdicts = tuple(judge(network, function) for function in assembly.functions.values())
    jammed = (
        Fitting(joint.parts, (joint.id,), NOT_GUARANTEED, jams=True, reason=f"some conforming parts jam at {joint.id}")
        for joint in assembly.joints.values()
        if joint.doubt and joint.doubt["jams"] == "yes"
    )
    fittings = (*jammed, *map(fitting_of, loops_of(network)))
    notes = (*assembly.warnings, *network.notes)
    return AssemblyAnalysis(assembly.name, assembly.units, joints, verdicts, fittings, notes, assembly)


def _report(joint: Joint) -> JointReport:
    gap = joint.touch.gap if joint.is_stop else None
    warning = f"{joint.doubt['why']}; {joint.doubt['fix']}" if joint.doubt else None
    return JointReport(joint.id, (joint.first, joint.second), joint.kind, joint.state, joint.clearance, gap, warning)
