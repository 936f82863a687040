"""What the table does not list is not analysed on a drawing, and proves nothing on a card."""

from itertools import product

import pytest

from tests.oracle.specimens import SUBJECTS, datums_for, entry_for, specimen
from tests.proof.walking import IMPLIED, LISTED, MESH_ERROR, cards_for, label, sample, verdicts, worst_share
from tests.support import consult
from tolcard import InputError

ORIENTATIONS = ("parallelism", "perpendicularity", "angularity")
ON_THE_MIDDLE = ("position", "coaxiality", "concentricity", "symmetry", *ORIENTATIONS)
CHARACTERISTICS = sorted({case[0] for case in LISTED})
ZONES = ("none", "diameter", "sphere", "planes")
SIGNS = ("", "M", "L", "E", "P", "MP", "LP")


def is_another_spelling(characteristic, kind, zone, sign, standard):
    """Whether it is read as a listed callout."""
    if characteristic == "size":
        zone, sign = "none", sign.removesuffix("P")
    elif zone == "none" and characteristic in ON_THE_MIDDLE and kind not in ("plane", "slot", "prism", "free-form"):
        zone = "planes" if characteristic == "symmetry" else "sphere" if kind == "sphere" else "diameter"
    elif zone == "planes" and kind == "slot" and characteristic != "straightness":
        zone = "none"  # the two planes are the slot's own
    elif zone != "planes" and characteristic not in (*ON_THE_MIDDLE, "straightness"):
        zone = "none"  # a diameter sign means nothing to a zone on the skin
    return (characteristic, kind, zone, sign, standard) in LISTED


def is_read_as_a_profile(characteristic, kind, zone, sign, _):
    return (
        characteristic in ("position", *ORIENTATIONS)
        and kind in ("prism", "free-form")
        and (zone, sign) == ("none", "")
    )


UNLISTED = [
    case
    for case in product(CHARACTERISTICS, SUBJECTS, ZONES, SIGNS, ("iso", "asme"))
    if case not in LISTED and not is_another_spelling(*case)
]
# Most of the complement is far from any row. These are one cell from one, where a slip is likeliest.
NEAR = [case for case in UNLISTED if any(sum(map(str.__ne__, case, row)) == 1 for row in LISTED if row[0] == case[0])]


def is_refused_outright(characteristic, kind, zone, sign, _):
    return sign[:1] in ("M", "L") if characteristic == "size" else sign == "E"


CASES = sample([case for case in NEAR if not is_refused_outright(*case)], 60)
CASES += sample([case for case in UNLISTED if case not in NEAR and not is_refused_outright(*case)], 20)[:1000]


@pytest.mark.parametrize("case", [case for case in CASES if not is_read_as_a_profile(*case)], ids=label)
def test_an_unlisted_callout_is_not_analysed(case):
    assert consult(specimen(*case)).verdicts["R"].verdict == "not-analysed"


@pytest.mark.parametrize("case", CASES, ids=label)
def test_an_unlisted_callout_proves_nothing_on_a_card(case):
    project = specimen(*case)
    written = project["requirements"]["R"]
    alike = {each[:3] for each in LISTED if each[1] == case[1] and each[0] != "size"}
    datums = written.get("datums")
    wide = {
        label(each): entry_for(*each, "", datums if datums_for(*each) else None) | {"tolerance": 5}
        for each in sorted(alike)
        if datums or not datums_for(*each)
    }
    project["requirements"] = wide | {"R": written}
    assert [key for key, verdict in verdicts(project, [written]).items() if verdict.verdict in IMPLIED] == []


@pytest.mark.parametrize("case", [("size", "cylinder", "none", "M", "iso"), ("flatness", "slot", "none", "E", "iso")])
def test_a_modifier_of_the_wrong_family_is_refused(case):
    with pytest.raises(InputError):
        consult(specimen(*case))


@pytest.mark.parametrize("kind", ["prism", "free-form"])
def test_the_position_of_a_shape_with_no_axis_is_read_as_its_profile(kind):
    project = specimen("position", kind, "none", "", "iso")
    assert 0.1 < worst_share(specimen("profile", kind, "none", "", "iso"), cards_for(project)) <= MESH_ERROR
