"""Reading STEP's text and its annotations. None of this needs the cad extra."""

import gzip
import sys

import pytest

import tolcard.cad
from tests.cad.support import EMPTY, HEADER, Annotated
from tolcard import InputError
from tolcard.cad.annotations import read_annotations
from tolcard.cad.exchange import StepFile, read_step
from tolcard.cad.vocabulary import CHARACTERISTICS
from tolcard.planning.draft.importer import import_step


def annotations(file):
    return read_annotations(StepFile("part.stp", file.text))


def with_faces(count, **options):
    file = Annotated(**options)
    return file, [file.add("ADVANCED_FACE('',(),$,.T.)") for _ in range(count)]


def numbers(*references):
    return tuple(int(reference[1:]) for reference in references)


def test_strings_comments_and_broken_lines():
    data = "#1 = /* ; */ A('it''s; #2=(', /* ' */ (1.5E\n1,-2),.T.,$,#2);#2=(B('\\X2\\00D8\\X0\\8 \\X\\B1')C(M(3.)));"
    step = StepFile("part.stp", EMPTY.replace("DATA;\n", "DATA;\n" + data))
    first, second = step.entities.values()
    assert first.parts == {"A": ["it's; #2=(", [15, -2], "t", None, second]}
    assert second.parts == {"B": ["Ø8 ±"], "C": [("M", [3])]}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding):
    text = EMPTY.replace("DATA;\n", "DATA;\n#1=PRODUCT('Pièce');\n").replace("\n", "\r\n")
    (tmp_path / "part.stp").write_bytes(text.encode(encoding))
    assert read_step(tmp_path / "part.stp").entities[1].parts == {"PRODUCT": ["Pièce"]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "part.stp:1: this is not a STEP file"),
        (b"solid cube\nfacet normal 0 0 1;", "not a STEP file"),
        (bytes(range(256)), "not a STEP file"),
        (gzip.compress(EMPTY.encode(), mtime=0), "compressed"),
        (f"{HEADER}#1=A('open".encode(), "part.stp:6: the file is cut short"),
        (f"{HEADER}#1=A();\n".encode(), "cut short"),
        (EMPTY.replace("DATA;\n", "DATA;\n#1=A();\n#1=B();\n").encode(), "part.stp:7: the entity #1 is defined twice"),
        (
            EMPTY.replace("DATA;\n", "DATA;\n#1=FLATNESS_TOLERANCE((;\n").encode(),
            "part.stp:6: the entity #1 is malformed",
        ),
        (EMPTY.replace("DATA;\n", "DATA;\n#1=ADVANCED_FACE('#3',(),#2);").encode(), "#1 refers to #2, which is not"),
        (EMPTY.encode(), "no faces with exact geometry"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_and_nothing_is_written(tmp_path, content, message):
    (tmp_path / "part.stp").write_bytes(content)
    with pytest.raises(InputError, match=message):
        import_step(tmp_path / "part.stp", tmp_path / "part.yaml")
    assert [path.name for path in tmp_path.iterdir()] == ["part.stp"]


def test_without_the_extra_it_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "tolcard.cad.kernel", None)
    monkeypatch.delattr(tolcard.cad, "kernel", raising=False)
    with pytest.raises(InputError, match=r"tolcard\[cad\]"):
        import_step(with_faces(1)[0].save(tmp_path), tmp_path / "part.yaml")


def test_every_characteristic_is_read_as_a_simple_and_as_a_complex_instance():
    file, (face,) = with_faces(1)
    for type in CHARACTERISTICS:
        file.add(f"{type}('','',{file.length(0.1)},{file.aspect(face)})")
        file.tolerance(type.removesuffix("_TOLERANCE"), 0.1, [face])
    found = annotations(file).tolerances
    assert len({tolerance.type for tolerance in found}) == 15
    assert [(t.value.value, t.feature.faces, t.remarks) for t in found] == [(0.1, numbers(face), ())] * 30


def test_a_frame_with_inches_a_common_datum_and_modifiers():
    file, faces = with_faces(4, inches=True)
    a, b, c = (file.datum(letter, face) for letter, face in zip("ABC", faces, strict=False))
    most = "MAXIMUM_MATERIAL_REQUIREMENT"
    file.tolerance("POSITION", 0.01, faces[3:], (c, most), [a, b], modifier=most, form="cylindrical or circular")
    (tolerance,) = annotations(file).tolerances
    assert (tolerance.value.value, tolerance.value.unit) == pytest.approx((0.254, 25.4))
    assert [(str(r), r.modifiers) for r in tolerance.references] == [("C", (most.lower(),)), ("A-B", ())]
    assert tolerance.references[1].datums[1].feature.faces == numbers(faces[1])
    assert tolerance.remarks == (most.lower(), "cylindrical or circular")


def test_the_older_schemas_order_datums_by_precedence_and_list_faces_in_a_representation():
    file, faces = with_faces(3)
    a, b = file.datum("A", faces[0]), file.datum("B", faces[1])
    second = file.add(f"REFERENCED_MODIFIED_DATUM(2,{a},.MAXIMUM_MATERIAL_CONDITION.)")
    first, aspect = file.add(f"DATUM_REFERENCE(1,{b})"), file.aspect()
    shape = file.add(f"SHAPE_REPRESENTATION('',({faces[2]}),$)")
    file.add(f"SHAPE_DEFINITION_REPRESENTATION({file.add(f'PROPERTY_DEFINITION($,$,{aspect})')},{shape})")
    file.add(f"PARALLELISM_TOLERANCE('','',{file.length(0.2)},{aspect},({second},{first}))")
    (tolerance,) = annotations(file).tolerances
    assert [(str(r), r.modifiers) for r in tolerance.references] == [("B", ()), ("A", ("maximum_material_condition",))]
    assert tolerance.feature.faces == numbers(faces[2])


def test_a_tolerance_on_a_size_of_nested_and_circular_groups_finds_the_faces():
    file, faces = with_faces(2)
    outer, inner = file.aspect(type="COMPOSITE_GROUP_SHAPE_ASPECT"), file.aspect(type="COMPOSITE_SHAPE_ASPECT")
    for pair in ((outer, inner), (inner, outer), (inner, file.aspect(faces[0])), (outer, file.aspect(faces[1]))):
        file.relate(*pair)
    size = file.add(f"DIMENSIONAL_SIZE({outer},'diameter')")
    file.add(f"STRAIGHTNESS_TOLERANCE('','',{file.length(0.1)},{size})")
    assert sorted(annotations(file).tolerances[0].feature.faces) == list(numbers(*faces))


def test_a_tolerance_with_nothing_in_it_is_still_counted():
    file = Annotated()
    file.add("POSITION_TOLERANCE('',$,#7,#8,(#9))")
    file.add("GEOMETRIC_TOLERANCE($,$,$,$)")
    dangling, bare = annotations(file).tolerances
    assert (dangling.value, [str(reference) for reference in dangling.references], bare.type) == (None, ["?"], None)


def test_dimensions_have_limits_a_fit_or_no_tolerance():
    file, faces = with_faces(2)
    file.size(faces[:1], 8, 0.2, -0.1)
    file.size(faces[:1], 8, "H", "7")
    file.distance(faces[:1], faces[1:], 20)
    found = [(d.limits, d.fit, d.is_toleranced, len(d.features)) for d in annotations(file).dimensions]
    assert found == [((7.9, 8.2), "", True, 1), (None, "H7", True, 1), (None, "", False, 2)]
