"""Whatever changes a callout's meaning is read rightly, or makes that one callout unsupported."""

import pytest

import tolcard
from tests.cad.support import Annotated, imported, plate, primitive, step_text
from tolcard.cad.annotations import read_annotations
from tolcard.cad.exchange import StepFile

MOST, ROUND = "MAXIMUM_MATERIAL_REQUIREMENT", "cylindrical or circular"


class Drawing(Annotated):
    """The plate, with the datums A, B and C and a named standard."""

    def __init__(self, solid, standard="ISO 1101:2017"):
        super().__init__(solid)
        self.add(f"DOCUMENT('{standard}','',$,$)")
        self.bottom, self.floor, self.tops = self.plane(z=0), self.plane(z=15), self.plane(z=20)
        self.left, self.right = self.plane(x=0), self.plane(x=100)
        self.bore, self.bores = self.hole(20, 30), self.hole(20, 30) + self.hole(80, 30)
        self.a, self.b, self.c = map(self.datum, "ABC", [*self.bottom, *self.plane(y=0), *self.left])

    def group(self, *faces, type="COMPOSITE_GROUP_SHAPE_ASPECT", text="multiple elements"):
        group = self.aspect(type=type, text=text)
        for face in faces:
            self.relate(group, self.aspect(face))
        return group

    def profile(self, faces=None, **options):
        return self.tolerance("SURFACE_PROFILE", 0.2, faces or self.floor, self.a, **options)

    def position(self, *datums, **options):
        return self.tolerance("POSITION", 0.2, self.bore, *(datums or (self.a, self.b, self.c)), **options)

    def zoned(self, entity):
        self.position(form=ROUND)
        self.add(entity.replace("ZONE#", self.zone))

    def diameter(self, **options):
        return self.size(self.bore, 8, 0, 0.1, **options)

    def thickness(self, **options):
        return self.distance(self.left, self.right, 100, -0.1, 0.1, **options)

    def noted(self, entity, text):
        shown = self.add(f"REPRESENTATION('',({self.add(note(text))}),$)")
        definition = self.add(f"PROPERTY_DEFINITION('semantic text','',{entity})")
        self.add(f"PROPERTY_DEFINITION_REPRESENTATION({definition},{shown})")

    def on_targets(self, *points):
        datum = self.datum("D")
        for at in points:
            self.target(datum, "point", at)
        self.tolerance("PARALLELISM", 0.1, self.floor, datum)


def note(text):
    return f"DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','{text}')"


def limits(file, low, high):
    named = {"lower limit": low, "upper limit": high}.items()
    return [f"MEASURE_REPRESENTATION_ITEM('{name}',LENGTH_MEASURE({value:.3f}),{file.unit})" for name, value in named]


@pytest.fixture(scope="module")
def solid(tmp_path_factory):
    return step_text(plate(), tmp_path_factory.mktemp("plate"))


def entries(file, folder):
    """The requirements by the number of their entity."""
    _, project = imported(file.save(folder))
    return {"#" + entry["note"].split("(#")[1].split(")")[0]: entry for entry in project["requirements"].values()}


def movable(file):
    file.on_targets((10, 10, 0), (90, 10, 0), (50, 50, 0))
    way = file.add("DIRECTION('movable direction',(0.,0.,1.))")
    index = max(index for index, line in enumerate(file.lines) if "WITH_PARAMETERS" in line)
    file.lines[index] = file.lines[index].replace("'',(", f"'',({way},")


def one_member_modified(file):
    file.position([file.datum("D", *file.hole(80, 30)), file.b])
    index = max(index for index, line in enumerate(file.lines) if "DATUM_REFERENCE_ELEMENT" in line)
    file.lines[index] = file.lines[index].replace(",$);", f",(SIMPLE_DATUM_REFERENCE_MODIFIER(.{MOST}.)));")


def in_radians(file):
    file.unit = file.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
    file.profile()


def reversed_composite(file):
    upper = file.tolerance("POSITION", 0.1, file.bore, file.a, file.b, file.c)
    file.add(f"GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',{upper},{file.position()})")


def unequal(file, displacement):
    file.profile(more=f"UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE({file.length(displacement)})")


SIZE_MODIFIERS = (
    "least squares association criteria",
    "maximum inscribed association criteria",
    "local size defined by a sphere",
    "range rank order size",
    "specific fixed cross section",
    "controlled radius",
    "square",
    "after plating",
)
DATUM_MODIFIERS = ("TRANSLATION", "POINT", "LINE", "ORIENTATION", "DEGREE_OF_FREEDOM_CONSTRAINT_X", "BASIC")
MODIFIERS = ("TANGENT_PLANE", "INDIVIDUALLY", "OFFSET_ZONE", "ASSOCIATED_MINMAX_FEATURE", "NOT_CONVEX")
# The words of the reason, and what to draw.
REFUSED = {
    "unequally disposed": lambda f: f.profile(more="UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE($)"),
    "disposed geometric": lambda f: f.position(more=f"UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE({f.length(0.1)})"),
    "one standard": lambda f: (f.add("DOCUMENT('ASME Y14.5','',$,$)"), unequal(f, 0.1)),
    "'max' is not": lambda f: f.diameter(items=[note("MAX")]),
    "future kind": lambda f: f.profile(more="FUTURE_KIND()"),
    "future link": lambda f: f.add(f"FUTURE_LINK('',{f.profile()})"),
    "which characteristic": lambda f: f.add(f"FUTURE_TOLERANCE('','',{f.length(0.1)},{f.aspect(*f.floor)})"),
    "auxiliary classification": lambda f: f.add(
        f"GEOMETRIC_TOLERANCE_AUXILIARY_CLASSIFICATION(.ALL_OVER.,{f.profile()})"
    ),
    "no value": in_radians,
    "uz+0.1": lambda f: f.profile(text="UZ+0.1"),
    "before coating": lambda f: f.noted(f.profile(), "BEFORE COATING"),
    "when hot": lambda f: f.add(f"PROPERTY_DEFINITION('note','when hot',{f.diameter()})"),
    "counts 2 features": lambda f: f.position(text="2X"),
    "simultaneous": lambda f: f.position(text="SIM REQT"),
    "does not refine": reversed_composite,
    "non uniform": lambda f: f.profile(form="non uniform"),
    "within a cone": lambda f: f.position(form="within a cone"),
    "non uniform zone": lambda f: f.zoned("NON_UNIFORM_ZONE_DEFINITION(ZONE#,())"),
    "boundaries": lambda f: f.zoned(f"TOLERANCE_ZONE_DEFINITION(ZONE#,({f.aspect(*f.floor)}))"),
    "affected plane": lambda f: f.zoned(
        f"SHAPE_ASPECT_RELATIONSHIP('affected plane association','',ZONE#,{f.aspect()})"
    ),
    "with offset": lambda f: f.zoned(f"PROJECTED_ZONE_DEFINITION_WITH_OFFSET(ZONE#,(),$,{f.length(9)},{f.length(2)})"),
    "between": lambda f: f.profile(f.group(*f.tops, type="BETWEEN_SHAPE_ASPECT")),
    "do not close": lambda f: f.profile(f.group(*f.floor, type="ALL_AROUND_SHAPE_ASPECT")),
    "parallel offset": lambda f: f.profile(f.group(*f.floor, type="PARALLEL_OFFSET")),
    "restricted area": lambda f: f.profile(f.aspect(*f.floor, text="restricted area")),
    "beside its faces": lambda f: f.profile([*f.floor, f.add("CIRCLE('',$,5.)")]),
    "in one zone": lambda f: f.tolerance("CYLINDRICITY", 0.1, f.bores, modifier="COMMON_ZONE"),
    "only some members": one_member_modified,
    "movable direction": movable,
    "point targets": lambda f: f.on_targets((10, 10, 0), (90, 10, 0), (10, 50, 0), (90, 50, 0)),
    "common tolerance": lambda f: f.size(f.bores, 8, 0, 0.1, items=[note("common tolerance")]),
    "future principle": lambda f: f.diameter(principle="future principle"),
    "envelope": lambda f: f.thickness(principle="envelope requirement"),
    "axis2 placement": lambda f: f.thickness(items=["AXIS2_PLACEMENT_3D('orientation',$,$,$)"]),
    "with path": lambda f: f.thickness(type="DIMENSIONAL_LOCATION_WITH_PATH"),
    "curved distance": lambda f: f.thickness(name="curved distance"),
    "that far apart": lambda f: f.distance(f.bore, f.bores[1:], 52, -0.1, 0.1, name="linear distance outer inner"),
    "two deviations": lambda f: f.size(f.bore, 8, 0.2, 0.1),
    "further value": lambda f: f.diameter(items=[f"MEASURE_REPRESENTATION_ITEM('over',LENGTH_MEASURE(5.),{f.unit})"]),
    "shafts, on a hole": lambda f: f.size(f.bore, 8, "G", "6", side="shaft"),
    "not those of its class": lambda f: f.size(f.bore, 8, "H", "7", items=limits(f, 8, 8.1)),
    "and the model has 8": lambda f: f.size(f.bore, 8.2, items=[note("theoretical")]),
    "and the model has 100": lambda f: f.distance(f.left, f.right, 100.3, items=[note("theoretical")]),
    "ISO 286": lambda f: f.size(f.bore, 8, "H", "6", source="ISO 965"),
    **{word: lambda f, word=word: f.diameter(items=[note(word)]) for word in SIZE_MODIFIERS},
    **{word.lower(): lambda f, word=word: f.profile(modifier=word) for word in MODIFIERS},
    **{word.lower(): lambda f, word=word: f.position(f.a, (f.b, word)) for word in DATUM_MODIFIERS},
}


@pytest.mark.parametrize("reason", REFUSED)
def test_what_is_not_understood_makes_its_own_callout_unsupported(solid, tmp_path, reason):
    file = Drawing(solid)
    file.tolerance("PARALLELISM", 0.1, file.floor, file.a)
    REFUSED[reason](file)
    result, project = imported(file.save(tmp_path))
    (refused,) = (entry["unsupported"] for entry in project["requirements"].values() if "unsupported" in entry)
    assert reason.replace("_", " ") in refused
    assert list(result.unsupported.values()) == [refused]


@pytest.mark.parametrize(
    ("standard", "value", "outward"), [("ASME Y14.5", 0.05, -0.05), ("ASME Y14.5", 0, -0.1), ("ISO 1101", 0.05, 0.05)]
)
def test_an_unequal_zone_is_read_as_its_standard_writes_it(solid, tmp_path, standard, value, outward):
    file = Drawing(solid, standard)
    unequal(file, value)
    result, project = imported(file.save(tmp_path))
    assert (project["requirements"]["profile_1"]["unequal"], result.unsupported) == (outward, {})


def test_a_face_with_a_datum_at_least_material_is_cut_on_its_own_datums(solid, tmp_path):
    file = Drawing(solid, "ASME Y14.5")
    for bore in file.bores:
        file.tolerance("POSITION", 0.2, [bore], file.a, file.b, file.c)
    file.diameter()
    least = (file.datum("D", *file.bore), "LEAST_MATERIAL_REQUIREMENT")
    file.tolerance("SURFACE_PROFILE", 0.5, file.right, file.a, least, file.b)
    result, project = imported(file.save(tmp_path), suggest_plan=True)
    (own,) = (setup for setup in project["setups"] if "face_xpos_2" in setup["cuts"])
    assert {"datum_A", "datum_D", "datum_B"} <= {*own["locate"], *own["cuts"]}
    assert "not-analysed" not in {v.verdict for v in tolcard.consult(result.project, advice=False).requirements}


def test_presentation_and_labels_change_nothing(solid, tmp_path):
    file = Drawing(solid)
    tolerance = file.profile(file.tops, text="2 SURFACES")
    file.add(f"DRAUGHTING_MODEL_ITEM_ASSOCIATION('','',{tolerance},$,$)")
    file.add(f"PROPERTY_DEFINITION('pmi validation property','',{tolerance})")
    file.position(text="position tolerance")
    file.diameter(principle="independency", items=[note("two point size"), note("statistical")])
    assert imported(file.save(tmp_path))[0].unsupported == {}


def test_a_shaft_keeps_its_envelope_and_its_class(tmp_path):
    file = Annotated(step_text(primitive("Cylinder", (0, 0, 0), 10, 40), tmp_path))
    shaft = file.faces("CYLINDRICAL_SURFACE")
    enveloped = file.size(shaft, 20, -0.021, 0, principle="envelope requirement")
    fitted = file.size(shaft, 20, "G", "6", side="shaft", source="ISO 286")
    found = entries(file, tmp_path)
    assert (found[enveloped]["limits"], found[enveloped]["modifier"]) == ([19.979, 20], "E")
    assert (found[fitted]["limits"], "modifier" in found[fitted]) == ("20 g6", False)


@pytest.mark.parametrize("standard", ["ISO 1101", "ASME Y14.5"])
def test_opposed_faces_stand_for_their_median_plane_only_if_the_file_says_so(solid, tmp_path, standard):
    file = Drawing(solid, standard)
    walls = file.plane(x=45) + file.plane(x=55)
    each = [file.group(*walls), file.aspect(*walls)]
    median = [file.size(walls, 10, name="thickness"), file.group(*walls, type="CENTRE_OF_SYMMETRY", text="")]
    tolerances = [file.tolerance("PERPENDICULARITY", 0.05, aspect, file.a) for aspect in (*each, *median)]
    position = file.tolerance("POSITION", 0.1, file.group(*walls), file.a, file.c)
    found = entries(file, tmp_path)
    faces = ["face_xneg_1", "face_xpos_1"]
    expected = [(faces, True), (faces, True), ("slot_w10_1", None), ("slot_w10_1", None)]
    assert [(found[id]["of"], found[id].get("each")) for id in tolerances] == expected
    assert found[position]["of"] == (faces if standard == "ISO 1101" else "slot_w10_1")


def test_faces_share_a_zone_if_anything_unites_them(solid, tmp_path):
    file = Drawing(solid)
    apart = [file.tolerance("FLATNESS", 0.1, file.tops), file.profile(file.tops, modifier="SEPARATE_ZONES")]
    united = [
        file.tolerance("FLATNESS", 0.1, file.tops, modifier="COMMON_ZONE"),
        file.tolerance("FLATNESS", 0.1, file.tops, text="2 COPLANAR SURFACES"),
        file.tolerance("FLATNESS", 0.1, file.group(*file.tops, type="CONTINUOUS_SHAPE_ASPECT")),
    ]
    found = entries(file, tmp_path)
    assert [found[id].get("each") for id in (*apart, *united)] == [True, True, None, None, None]
    assert not any("unsupported" in entry for entry in found.values())


def test_a_straightness_on_a_size_is_that_of_the_axis(solid, tmp_path):
    file = Drawing(solid)
    axis, lines = (file.tolerance("STRAIGHTNESS", 0.1, on) for on in (file.diameter(), file.bore))
    found = entries(file, tmp_path)
    assert (found[axis].get("zone"), found[lines].get("zone")) == ("diameter", None)


def test_a_directed_distance_has_its_origin_on_the_first_face(solid, tmp_path):
    file = Drawing(solid)
    directed = file.distance(file.right, file.left, 100, -0.1, 0.1, type="DIRECTED_DIMENSIONAL_LOCATION")
    plain = file.thickness()
    found = entries(file, tmp_path)
    assert [found[directed].get(key) for key in ("of", "origin", "unsupported")] == ["datum_C", True, None]
    assert "origin" not in found[plain]


def test_what_is_understood_is_what_consult_analyses(solid, tmp_path):
    file = Drawing(solid)
    file.profile()
    file.tolerance("PARALLELISM", 0.1, file.floor, file.a, file.datum("D", *file.floor))
    file.tolerance("CYLINDRICITY", 0.1, file.floor)
    file.diameter()
    result, _ = imported(file.save(tmp_path), suggest_plan=True)
    verdicts = tolcard.consult(result.project, advice=False).requirements
    assert result.unsupported == {v.id: v.reason for v in verdicts if v.verdict == "not-analysed"}
    assert (result.tolerances.held, result.tolerances.understood, result.dimensions.understood) == (3, 1, 1)


@pytest.mark.parametrize(
    ("entities", "standards"),
    [
        (["DOCUMENT('ISO 1101:2017','',$,$)", note("ASSY 14.5-B"), note("Y14.5-B")], ("iso",)),
        (["PRODUCT('ASME Y14.5 block','','',()) /* ISO 1101 */", note("ISO 11012")], ()),
        (["DOCUMENT('ISO 16792','',$,$)", note("ASME Y14.5M-1994 APPLIES")], ("asme",)),
        (["DOCUMENT('ASME Y14.41','',$,$)", note("TOLERANCING ISO 8015")], ("iso",)),
        (["DOCUMENT('ISO 1101','',$,$)", note("THREADS PER ASME Y14.5")], ("iso", "asme")),
        (["DOCUMENT('Y14.5','',$,$)"], ("asme",)),
    ],
)
def test_the_standard_is_named_by_a_document_or_a_note(entities, standards):
    file = Annotated()
    for entity in entities:
        file.add(entity)
    assert read_annotations(StepFile("part.stp", file.text)).standards == standards


def test_a_class_with_its_own_limits_and_a_true_basic_dimension_are_no_fault(solid, tmp_path):
    file = Drawing(solid)
    file.size(file.bore, 8, "H", "7", items=limits(file, 8, 8.015))
    file.distance(file.left, file.right, 100, items=[note("theoretical")])
    assert [entry.get("unsupported") for entry in entries(file, tmp_path).values()] == [None]


def test_a_garbled_entity_name_is_refused(solid, tmp_path):
    file = Drawing(solid)
    file.profile(file.aspect(*file.floor, type="SHAPE_AS#1PECT"))
    with pytest.raises(tolcard.InputError, match="malformed"):
        imported(file.save(tmp_path))
