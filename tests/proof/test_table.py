"""Every callout and every datum that the proof accepts, against the inspector's gauge for it."""

from itertools import product

import pytest

from tests.oracle.metrology import Bench
from tests.oracle.specimens import datums_for, entry_for, specimen, with_sign
from tests.proof.walking import (
    IMPLIED,
    LISTED,
    MESH_ERROR,
    cards_for,
    label,
    last_card,
    sample,
    tells_good_from_bad,
    verdicts,
    worst_share,
)
from tests.support import consult
from tolcard.proof.accepted import DATUM_SIGNS, FRAMES

PLACING = ("position", "parallelism", "perpendicularity", "angularity")


@pytest.mark.parametrize("case", LISTED, ids=label)
def test_a_listed_callout_has_a_gauge_and_is_analysed(case):
    project = specimen(*case)
    assert tells_good_from_bad(project)
    assert consult(project).verdicts["R"].verdict == "guaranteed"


@pytest.mark.parametrize("case", sample(LISTED, 40), ids=label)
def test_no_part_meets_the_cards_and_fails_a_listed_callout(case):
    project = specimen(*case)
    # The lower bound shows that the search did find a part. An envelope leaves none of a form's tolerance at M.
    least = -1e-6 if case[0] in ("flatness", "straightness") and case[3:] == ("M", "asme") else 0.1
    assert least < worst_share(project, cards_for(project)) <= MESH_ERROR


def consequences(case, datums):
    """The other callouts on that surface, to the same datums, that a card with this one might be taken to prove."""
    for other in (each for each in LISTED if (each[1], each[4]) == (case[1], case[4]) and each != case):
        characteristic, kind, zone, sign, _ = other
        is_a_synonym = characteristic in ("parallelism", "perpendicularity", "coaxiality")
        has_no_direction = zone == "diameter" and datums == ["knob"]
        if is_a_synonym or has_no_direction or characteristic == "size" or sign not in ("", "M", case[3]):
            continue
        if not datums_for(characteristic, kind, zone):
            yield label(other), entry_for(characteristic, kind, zone, sign)
        elif datums:
            yield label(other), entry_for(characteristic, kind, zone, sign, datums)


def wrongly_proved(case):
    """With the callout and the sizes on a card: {what is proved: the share of it that some part uses}."""
    project = specimen(*case)
    written = project["requirements"].pop("R")
    sizes, specs = project["requirements"], [written, *project["requirements"].values()]
    wide = {key: entry | {"tolerance": 5} for key, entry in consequences(case, written.get("datums"))}
    judged = verdicts(project | {"requirements": sizes | wide | {"copy": written}}, specs)
    assert judged["copy"].verdict in IMPLIED
    proved = {key: wide[key] | {"tolerance": judged[key].worst_case} for key in wide if judged[key].verdict in IMPLIED}
    shares = {
        key: worst_share(project | {"requirements": sizes | {"R": entry}}, last_card(project, specs))
        for key, entry in (proved | {"copy": written}).items()
    }
    return {key: share for key, share in shares.items() if not -1e-6 < share <= MESH_ERROR}


def places_an_asme_shape(case):
    return case[0] in PLACING and case[1] in ("cone", "revolution", "torus") and case[2::2] == ("diameter", "asme")


# An ASME card holds each member of a group alone, and one centre has no direction.
ON_CARDS = [case for case in LISTED if (case[0], case[1], case[4]) != ("angularity", "sphere", "asme")]


@pytest.mark.parametrize("case", sample(ON_CARDS, 16), ids=label)
def test_what_a_callout_on_a_card_is_taken_to_prove_holds_of_a_part_that_passes_its_gauge(case):
    known = {f"straightness-{case[1]}-diameter-asme"} if places_an_asme_shape(case) else set()
    assert wrongly_proved(case).keys() <= known


def test_an_asme_position_does_not_prove_that_a_cone_is_straight():
    assert wrongly_proved(("position", "cone", "diameter", "", "asme")) == {}


# A datum of each kind, and the datums that go before it when it is not the first.
DATUM_OF_KIND = {
    "plane": ("deck", ["wall"]),
    "cylinder": ("bore", ["deck"]),
    "thread": ("tapped", ["deck"]),
    "sphere": ("knob", ["deck"]),
    "slot": ("groove", ["deck"]),
    "cone": ("taper", ["deck"]),
    "revolution": ("neck", ["deck"]),
    "torus": ("ring", ["deck"]),
    "prism": ("boss", ["deck"]),
    "free-form": ("dome", ["deck"]),
    "targets": ("stops", ["wall"]),
}
STANDARDS = ("iso", "asme")
DATUM_CASES = [
    (kind.value, sign, rank, standard)
    for kind, signs in DATUM_SIGNS.items()
    for sign, rank, standard in product(signs, ("primary", "secondary"), STANDARDS)
]


def on_a_datum(kind, sign, rank, standard):
    name, earlier = DATUM_OF_KIND[kind]
    name = "two stops" if (kind, rank) == ("targets", "secondary") else name
    datums = with_sign([*earlier, name] if rank == "secondary" else [name], sign)
    return specimen("position", "cylinder", "diameter", "", standard, datums)


FRAME_CASES = [
    (characteristic.value, sign, standard)
    for characteristic, frame in FRAMES.items()
    for standard in STANDARDS
    for sign in ["", *("ML" if standard in frame.shifts_under else ""), *(["floats"] if frame.may_float else [])]
]


def in_a_frame(characteristic, sign, standard):
    kind = {"symmetry": "slot", "perpendicularity": "plane"}.get(characteristic, "cylinder")
    zone = "diameter" if kind == "cylinder" and not characteristic.endswith(("profile", "runout")) else "none"
    datums = ["groove" if kind == "slot" else "bore"]
    project = specimen(characteristic, kind, zone, "", standard, with_sign(datums, sign.removesuffix("floats")))
    project["requirements"]["R"]["floats"] = sign == "floats"
    return project


FRAMED = [(on_a_datum, *case) for case in DATUM_CASES] + [(in_a_frame, *case) for case in FRAME_CASES]


def framed(build, *case):
    project = build(*case)
    # Nothing that the proof knows keeps these datums in their boundaries, so they are only ever copied.
    if "L" in case or case == ("sphere", "M", "secondary", "iso"):
        first, second = project["setups"]
        project["setups"] = [first | {"cuts": first["cuts"] + second["cuts"]}]
    return project


@pytest.mark.parametrize("case", FRAMED, ids=lambda case: label(case[1:]))
def test_a_listed_datum_has_a_gauge_and_is_analysed(case):
    project = framed(*case)
    assert tells_good_from_bad(project)
    assert consult(project).verdicts["R"].verdict == "guaranteed"


@pytest.mark.parametrize("case", sample(FRAMED, 16), ids=lambda case: label(case[1:]))
def test_no_part_meets_the_cards_and_fails_a_callout_to_a_listed_datum(case):
    project = framed(*case)
    assert 0.05 < worst_share(project, cards_for(project)) <= MESH_ERROR


def test_an_asme_size_beside_a_straightness_of_the_axis_proves_no_envelope():
    project = specimen("straightness", "cylinder", "diameter", "", "asme")
    specs = list(project["requirements"].values())
    del project["requirements"]["R"]
    is_proved = verdicts(project, specs)["size of it"].verdict in IMPLIED
    assert not is_proved or worst_share(project, last_card(project, specs), "size of it") <= MESH_ERROR


@pytest.mark.parametrize(
    "case",
    [
        ("coaxiality", "plane", "none", "", "iso"),
        ("circularity", "slot", "none", "", "iso"),
        ("position", "cone", "diameter", "M", "iso"),
        ("concentricity", "cylinder", "diameter", "M", "asme"),
        ("size", "cone", "none", "", "iso"),
    ],
    ids=label,
)
def test_the_inspector_refuses_a_callout_that_it_has_no_definition_of(case):
    with pytest.raises(NotImplementedError):
        Bench(specimen(*case), []).drawing.requirement("R")
