"""A ± dimension is read between the right features, or not at all, and `consult` then analyses it."""

import math

import pytest

import tolcard
from tests.cad.support import Annotated, combined, imported, primitive, step_text
from tolcard.cad.exchange import StepFile


@pytest.fixture(scope="module")
def solid(tmp_path_factory):
    """100 × 60 × 20, with a chamfer of 2 at x = 100, z = 20.

    Holes of 8 at (20, 15) and (50, 15) have counterbores of 14, 6 deep. One of 6 at (80, 45) has a countersink of 10.
    One of 10 at (20, 45) is drilled 12 deep. A torus of radius 2 grooves the bottom.
    """
    block = primitive("Box", (0, 0, 0), 100, 60, 20)
    from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
    from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt

    tools = [BRepPrimAPI_MakeBox(gp_Ax2(gp_Pnt(97, -1, 21), gp_Dir(1, 0, 1), gp_Dir(1, 0, -1)), 9, 62, 9).Shape()]
    for x in (20, 50):
        tools += [primitive("Cylinder", (x, 15, -1), 4, 22), primitive("Cylinder", (x, 15, 14), 7, 7)]
    tools += [primitive("Cylinder", (80, 45, -1), 3, 22), primitive("Cone", (80, 45, 17), 2, 6, 4)]
    tools += [primitive("Cylinder", (20, 45, 8), 5, 13), primitive("Cone", (20, 45, 5), 0, 5, 3)]
    tools += [primitive("Torus", (50, 42, 0), 10, 2)]
    return step_text(combined("Cut", block, *tools), tmp_path_factory.mktemp("block"))


class Block(Annotated):
    def __init__(self, solid):
        super().__init__(solid)
        self.top, self.bottom, self.left = self.plane(z=20), self.plane(z=0), self.plane(x=0)
        self.first, self.second = (self.faces("CYLINDRICAL_SURFACE", x=x, y=15, z=-1) for x in (20, 50))
        self.bore, self.floors = self.faces("CYLINDRICAL_SURFACE", x=20, y=15, z=14), self.plane(z=14)
        self.sunk, self.blind = self.hole(80, 45), self.hole(20, 45)
        self.sink, self.groove = self.faces("CONICAL_SURFACE", x=80), self.faces("TOROIDAL_SURFACE")
        self.chamfer = self.faces("PLANE", x=97)

    def apart(self, first, second, nominal, **options):
        self.distance(first, second, nominal, -0.2, 0.2, **options)

    def between(self, first, second, nominal):
        self.valued(f"DIMENSIONAL_LOCATION('linear distance','',{first},{second})", nominal, -0.2, 0.2)

    def oriented(self, first, second, nominal, axis, first_axis):
        axes = ",".join(self.add(f"DIRECTION('',{tuple(map(float, each))})") for each in (axis, first_axis))
        self.apart(first, second, nominal, items=[f"AXIS2_PLACEMENT_3D('orientation',$,{axes})"])

    def angle(self, faces, degrees):
        self.unit = self.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
        self.valued(f"ANGULAR_SIZE({self.aspect(*faces)},'angle',.EQUAL.)", *map(math.radians, (degrees, -1, 1)))

    def rim(self, first, second):
        """The edges at which two features meet."""
        entities = StepFile("part.stp", self.base).entities

        def edges(entity):
            return {entity.id} if entity.is_a("EDGE_CURVE") else set().union(*map(edges, entity.references()))

        one, other = (set().union(*(edges(entities[int(id[1:])]) for id in faces)) for faces in (first, second))
        return [f"#{id}" for id in sorted(one & other)]

    def centre(self, faces):
        return self.aspect(*faces, type="CENTRE_OF_SYMMETRY")


def note(text):
    return [f"DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','{text}')"]


def distance(of, start, nominal, **keys):
    limits = pytest.approx([nominal - 0.2, nominal + 0.2])
    return {"type": "distance", "of": of, "from": start, "limits": limits} | keys


X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
TOP, LEFT, FLOOR, OTHER_FLOOR = "face_zpos_2", "face_xneg_1", "face_zpos_1", "face_zpos_3"
FIRST, SECOND, SUNK, BLIND = "hole_d8_1", "hole_d8_2", "hole_d6_1", "hole_d10_1"
# What to draw, and the requirements that it gives.
READ = {
    "hole to face": (lambda f: f.apart(f.left, f.first, 20), distance(FIRST, LEFT, 20)),
    "near side": (lambda f: f.apart(f.left, f.first, 16), distance(FIRST, LEFT, 16, of_side="near")),
    "far side": (lambda f: f.apart(f.first, f.left, 24), distance(LEFT, FIRST, 24, from_side="far")),
    "centres": (lambda f: f.apart(f.first, f.second, 30), distance(SECOND, FIRST, 30)),
    "named sides": (
        lambda f: f.apart(f.first, f.second, 30, name="linear distance outer inner"),
        distance(SECOND, FIRST, 30, from_side="far", of_side="near"),
    ),
    "along x": (lambda f: f.oriented(f.first, f.sunk, 60, Z, X), distance(SUNK, FIRST, 60, along="x")),
    "along y": (lambda f: f.oriented(f.first, f.sunk, 30, Y, X), distance(SUNK, FIRST, 30, along="y")),
    "median plane": (
        lambda f: f.between(f.centre(f.left + f.plane(x=100)), f.centre(f.first), 30),
        distance(FIRST, "tab_w100_1", 30),
    ),
    "wall": (lambda f: f.apart(f.first, f.bore, 3), distance("hole_d14_1", FIRST, 3)),
    "drilled depth": (lambda f: f.apart(f.top, f.blind, 12), distance(BLIND, TOP, 12)),
    "depth as a size": (lambda f: f.size(f.blind, 12, -0.2, 0.2, name="depth"), distance(BLIND, TOP, 12)),
    "depth to a floor": (lambda f: f.apart(f.top, f.bore, 6), distance(FLOOR, TOP, 6)),
    "through a hole": (lambda f: f.apart(f.top, f.first, 20), distance("face_zneg_1", TOP, 20)),
    "depth on floors": (
        lambda f: f.apart(f.floors[:1], f.floors[1:], 6),
        distance(FLOOR, TOP, 6),
        distance(OTHER_FLOOR, TOP, 6),
    ),
    "countersink's depth": (lambda f: f.apart(f.top, f.sink, 2), distance("cone_2", TOP, 2)),
    "chamfer": (lambda f: f.apart(f.chamfer, f.top, 2), distance("slope_1", TOP, 2)),
    "cone's diameter": (
        lambda f: f.size(f.sink, 10, 0, 0.4),
        {"type": "size", "of": "cone_2", "from": TOP, "limits": [10, 10.4]},
    ),
    "cone's rim": (
        lambda f: f.size(f.rim(f.sink, f.top), 10, 0, 0.4),
        {"type": "size", "of": "cone_2", "from": TOP, "limits": [10, 10.4]},
    ),
    "hole's rim": (lambda f: f.apart(f.left, f.rim(f.bore, f.top), 20), distance("hole_d14_1", LEFT, 20)),
    "depth to an edge": (
        lambda f: f.apart(f.top, f.rim(f.blind, f.faces("CONICAL_SURFACE", x=20)), 12),
        distance(BLIND, TOP, 12),
    ),
    "cone's angle": (lambda f: f.angle(f.sink, 90), {"type": "angle", "of": "cone_2", "limits": [89, 91]}),
    "torus": (
        lambda f: f.size(f.groove, 2, -0.2, 0.2, name="radius"),
        {"type": "size", "of": "torus_r2_1", "limits": [1.8, 2.2], "radius": True},
    ),
    "max": (
        lambda f: f.size(f.groove, 2, name="radius", items=note("MAX")),
        {"type": "size", "of": "torus_r2_1", "limits": "2 max", "radius": True},
    ),
    "min": (
        lambda f: f.distance(f.top, f.blind, 11.5, items=note("minimum")),
        distance(BLIND, TOP, 0, limits="11.5 min"),
    ),
    "average": (
        lambda f: f.size(f.first, 8, 0, 0.2, items=note("AVG")),
        {"type": "size", "of": FIRST, "limits": [8, 8.2]},
    ),
}
REFUSED = {
    "no such span": (lambda f: f.apart(f.left, f.first, 18), "that far apart"),
    "no orientation": (lambda f: f.apart(f.first, f.sunk, 60), "which direction"),
    "nearly the centres": (lambda f: f.apart(f.first, f.sunk, 67), "which direction"),
    "another orientation": (lambda f: f.oriented(f.left, f.first, 20, Z, Y), "that far apart"),
    "a centre is no side": (lambda f: f.between(f.aspect(*f.left), f.centre(f.first), 16), "that far apart"),
    "not the holes' depth": (lambda f: f.apart(f.blind, f.bore, 12), "that far apart"),
    "where a countersink ends a hole": (lambda f: f.apart(f.bottom, f.sunk, 18), "that far apart"),
    "either side": (lambda f: f.apart(f.first, f.second, 26), "which side"),
    "any side": (lambda f: f.distance(f.left, f.first, 5, items=note("MIN")), "which side"),
    "either direction": (lambda f: f.oriented(f.blind, f.second, 30, X, Y), "which direction"),
    "diameter at no face": (lambda f: f.size(f.sink, 8, 0, 0.4), "of a cone"),
    "another angle": (lambda f: f.angle(f.sink, 82), "another angle"),
    "radius of the ring": (lambda f: f.size(f.groove, 10, -0.2, 0.2, name="radius"), "another size"),
}


def consulted(file, folder):
    result, project = imported(file.save(folder), suggest_plan=True)
    verdicts = tolcard.consult(result.project, advice=False).requirements
    assert result.unsupported == {v.id: v.reason for v in verdicts if v.verdict == "not-analysed"}
    return project["requirements"], result.unsupported, {v.id: v.verdict for v in verdicts}


@pytest.mark.parametrize("case", READ)
def test_what_is_read(solid, tmp_path, case):
    file, (draw, *expected) = Block(solid), READ[case]
    draw(file)
    found, unsupported, _ = consulted(file, tmp_path)
    assert [{key: value for key, value in entry.items() if key != "note"} for entry in found.values()] == expected
    assert unsupported == {}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_in_doubt_is_unsupported(solid, tmp_path, case):
    file, (draw, words) = Block(solid), REFUSED[case]
    draw(file)
    (reason,) = imported(file.save(tmp_path))[0].unsupported.values()
    assert words in reason


def test_a_counterbores_floor_is_left_out_of_its_position(solid, tmp_path):
    file = Block(solid)
    datums = map(file.datum, "ABC", [*file.top, *file.plane(y=0), *file.left])
    faces = file.bore + file.faces("PLANE", x=20, z=14)
    file.tolerance("POSITION", 0.6, faces, *datums, modifier="MAXIMUM_MATERIAL_REQUIREMENT", form="cylindrical")
    found, _, verdicts = consulted(file, tmp_path)
    position = found["position_1"]
    assert (position["of"], position["zone"], verdicts["position_1"]) == ("hole_d14_1", "diameter", "guaranteed")
    assert "floor of the bore is left out" in position["note"]


@pytest.mark.parametrize(
    ("kind", "datums", "form"),
    [
        ("POSITION", 3, "cylindrical"),
        ("POSITION", 3, None),
        ("PERPENDICULARITY", 1, "cylindrical"),
        ("CYLINDRICITY", 0, None),
    ],
)
def test_a_callout_for_a_bore_leaves_out_its_floor(solid, tmp_path, kind, datums, form):
    file = Block(solid)
    frame = map(file.datum, "ABC"[:datums], [*file.top, *file.plane(y=0), *file.left])
    faces = file.bore + file.faces("PLANE", x=20, z=14)
    file.tolerance(kind, 0.6, faces, *frame, form=form)
    file.size(faces, 14, 0, 0.2)
    result, project = imported(file.save(tmp_path))
    assert result.unsupported == {} and len(project["requirements"]) == 2
    for entry in project["requirements"].values():
        assert entry["of"] == "hole_d14_1" and "floor of the bore is left out" in entry["note"]


def test_a_profile_holds_a_counterbores_floor_too(solid, tmp_path):
    file = Block(solid)
    file.tolerance("SURFACE_PROFILE", 0.6, file.bore + file.faces("PLANE", x=20, z=14))
    assert imported(file.save(tmp_path))[1]["requirements"]["profile_1"]["of"] == [FLOOR, "hole_d14_1"]


def test_a_depth_may_be_attached_to_a_counterbore_and_its_floor(solid, tmp_path):
    file = Block(solid)
    faces = file.bore + file.faces("PLANE", x=20, z=14)
    file.size(faces, 6, -0.2, 0.2, name="depth")
    file.apart(file.top, faces, 6)
    file.apart(file.left, faces, 20)
    result, project = imported(file.save(tmp_path))
    assert result.unsupported == {}
    assert sorted(entry["of"] for entry in project["requirements"].values()) == [FLOOR, FLOOR, "hole_d14_1"]


# What to draw, and the requirements that are warned of.
PATTERNS = {
    "a size on one": (lambda f: f.size(f.first, 8, 0, 0.1), ["size_1"]),
    "a position on one": (lambda f: f.tolerance("POSITION", 0.2, f.first, f.datum("A", *f.top)), ["position_1"]),
    "on both": (lambda f: f.size(f.first + f.second, 8, 0, 0.1), []),
    "one for each": (lambda f: (f.size(f.first, 8, 0, 0.1), f.size(f.second, 8, 0, 0.2)), []),
    "a lone hole": (lambda f: f.size(f.sunk, 6, 0, 0.1), []),
    "a distance": (lambda f: f.apart(f.left, f.first, 20), []),
    "from the other": (lambda f: f.tolerance("POSITION", 0.2, f.first, f.datum("A", *f.second)), []),
}


@pytest.mark.parametrize("case", PATTERNS)
def test_a_tolerance_on_one_hole_of_a_pattern_is_warned_of(solid, tmp_path, case):
    file, (draw, ids) = Block(solid), PATTERNS[case]
    draw(file)
    warnings = [warning for warning in imported(file.save(tmp_path))[0].warnings if "of: holes_d8_1" in warning]
    assert [warning.split(" only")[0] for warning in warnings] == [f"{id} is on {FIRST}" for id in ids]
