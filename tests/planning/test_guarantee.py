"""Small inputs that invite a wrong guarantee. Each test says what part would otherwise get through."""

import math

import pytest
from ruamel.yaml import YAML

import tolcard
from tests.oracle import parts
from tests.support import CASES, WHOLE_CHAINS, case, consult, only, outline, problems, spec, verify

FOLDER = CASES / "guarantee"


def sample(name, **changes):
    return case(f"guarantee/{name}", **changes)


def cards_of(name):
    return YAML(typ="safe").load(FOLDER / f"{name}.cards.yaml")["cards"]


def verdicts(result):
    return {verdict.id: verdict.verdict for verdict in result.requirements}


def size_on_the_cards(result, name):
    (size,) = (each for each in result.specs.values() if each.type == "size" and each.of == (name,))
    return size


# The proof fails closed


def test_a_keyway_has_no_circularity():
    result = consult(sample("circularity-of-keyway"))
    assert only(result).verdict == "not-analysed" and not result.specs


def test_a_coaxiality_of_two_faces_proves_nothing_on_a_card():
    result = tolcard.verify(CASES / "hub.yaml", FOLDER / "cards-coaxiality-of-faces.yaml")
    assert only(result).verdict == "not-guaranteed" and "ignores spec 20.1" in result.warnings[0]


def test_nor_does_it_when_a_shops_template_writes_it():
    verdict = only(consult(case("hub"), [FOLDER / "template-coaxiality-of-faces.yaml"]))
    assert verdict.verdict == "not-guaranteed" and "face-from-face" in verdict.reason


def test_the_proof_refuses_a_callout_though_the_rules_let_it_through(tmp_path):
    (shop := tmp_path / "shop.yaml").write_text("disable: [flatness-of-round]")
    project = case("hub", requirements={"R": spec("flatness", "rim", 0.1)})
    assert only(consult(project, [shop])).verdict == "not-analysed"


@pytest.mark.parametrize(
    "callout",
    [
        spec("runout", "rim", 0.5, "spigot", modifier="M"),
        spec("profile", "rim", 0.5, "spigot", modifier="M"),
        spec("cylindricity", "rim", 0.5, modifier="M"),
        spec("position", "hole", 0.5, "spigot", "nose", zone="x", modifier="L"),
        spec("position", "rim", 0.5, {"surface": "nose", "modifier": "M"}, "spigot"),
        spec("runout", "rim", 0.5, "spigot", floats=True),
        spec("symmetry", "hole", 0.5, "spigot", "nose", zone="x"),
    ],
)
def test_a_sign_that_the_zone_cannot_take_is_not_analysed(callout):
    project = case("hub", requirements={"R": callout})
    assert only(consult(project)).verdict == only(verify(project, {30: [callout]})).verdict == "not-analysed"


# What is printed


def test_a_template_that_boxes_nothing_proves_nothing(tmp_path):
    text = (FOLDER / "template-coaxiality-of-faces.yaml").read_text()
    (shop := tmp_path / "shop.yaml").write_text(text.replace("characteristic: coaxiality", "characteristic: position"))
    verdict = only(consult(case("hub"), [shop]))
    assert verdict.verdict == "not-guaranteed" and "boxed" in verdict.reason and "face-from-face" in verdict.reason


def test_a_printed_card_proves_nothing_without_any_one_of_its_dimensions():
    project = sample("boxed-angles-rounded")
    cards = consult(project).to_dict()["cards"]
    boxed = cards[0]["specs"][0]["dimensions"]
    assert len(boxed) == 13 and verify(project, cards).guaranteed
    for index in range(len(boxed)):
        cards[0]["specs"][0]["dimensions"] = boxed[:index] + boxed[index + 1 :]
        assert not verify(project, cards).guaranteed


def test_rounded_angles_are_charged_at_their_radius():
    verdict = only(verify(sample("boxed-angles-rounded"), cards_of("boxed-angles-rounded")))
    off = 400 * math.radians(154.29 - 3 * 360 / 7)
    assert verdict.verdict == "not-guaranteed" and verdict.worst_case == pytest.approx(0.05 + 2 * off, rel=1e-3)


def test_an_angle_is_printed_with_the_decimals_that_its_radius_needs():
    (position,) = consult(sample("boxed-angles-rounded")).specs.values()
    angles = [each.value for each in position.dimensions if each.kind == "angle"]
    assert max(400 * math.radians(abs(angle - n * 360 / 7)) for n, angle in enumerate(angles, 1)) < 1.1e-5


# A card never allows more than the drawing


@pytest.mark.parametrize("fit", ["contact", "least-squares"])
def test_too_tight_cards_still_imply_the_drawing(fit):
    drawing = {"runout": spec("runout", "rim", 0.01, "spigot"), "fit": {"type": "size", "of": "rim", "limits": "g6"}}
    project = case("hub", requirements=drawing, datum_fit=fit)
    result = consult(project)
    for verdict in (*result.requirements, *verify(project, result.to_dict()["cards"]).requirements):
        assert verdict.verdict == "too-tight" and verdict.worst_case <= verdict.tolerance < verdict.achievable
    assert size_on_the_cards(result, "rim").limits == pytest.approx((79.971, 79.99))


def test_a_requirement_keeps_its_guarantee_when_a_too_tight_one_narrows_their_spec():
    drawing = {name: spec("flatness", "back", value) for name, value in (("fine", 0.001), ("coarse", 0.1))}
    project = case("hub", requirements=drawing)
    result = consult(project)
    assert verdicts(result) == {"fine": "too-tight", "coarse": "guaranteed"}
    assert verdicts(verify(project, result.to_dict()["cards"])) == verdicts(result)


# Two-point sizes and angles


def test_a_thickness_counts_the_hollow_of_its_base():
    """A base hollow by 0.08 under a perfect top is 11.92 thick."""
    project = sample("thickness-by-micrometer")
    assert only(consult(project)).achievable > 2 * 0.08
    result = consult(project, WHOLE_CHAINS)
    assert only(result).verdict == "too-tight" and only(result).achievable > 2 * 0.08
    specs = outline(result)
    assert specs["20 position top base"].tolerance + 2 * specs["10 flatness base"].tolerance <= 0.06
    project["requirements"]["thick"]["origin"] = True
    result = consult(project)
    assert list(outline(result)) == ["20 position top base"] and result.guaranteed


@pytest.mark.parametrize("fit", ["contact", "least-squares"])
def test_a_thickness_limits_no_bow(fit):
    result = verify(sample("thickness-proves-flatness", datum_fit=fit), cards_of("thickness-proves-flatness"))
    assert result.unmet == ({"F", "P"} if fit == "contact" else {"F"})


def test_a_thickness_places_a_face_once_its_base_is_flat_or_is_the_origin():
    project = sample("thickness-proves-flatness")
    thickness = {"type": "distance", "of": "top", "from": "bottom", "limits": "5 ±0.03"}
    result = verify(project, {10: [spec("flatness", "bottom", 0.015)], 20: [thickness]})
    assert result.verdicts["P"].worst_case == pytest.approx(0.06 + 2 * 0.015)
    assert verify(project, {20: [thickness | {"origin": True}]}).verdicts["P"].worst_case == pytest.approx(0.06)
    # What `verify` lists must not be read back as a position.
    assert verify(project, verify(project, {20: [thickness]}).to_dict()["cards"]).verdicts["P"].worst_case is None


@pytest.mark.parametrize(("of", "start"), [("top", "base"), ("base", "top")])
def test_a_thickness_on_a_card_proves_the_drawings_from_either_side(of, start):
    card = {"type": "distance", "of": of, "from": start, "limits": [11.98, 12.03]}
    assert only(verify(sample("thickness-by-micrometer"), {20: [card]})).worst_case == pytest.approx(0.06)


def test_a_cards_distance_runs_from_its_from_face():
    result = verify(sample("card-read-backwards"), cards_of("card-read-backwards"))
    assert result.guaranteed and not result.warnings and only(result).worst_case == pytest.approx(0.4, rel=1e-3)
    assert [each.of for each in result.specs.values()] == [("shoulder",), ("right",)]


def test_an_angles_leg_is_its_longest_chord():
    """A flat face can slope by the zone's width over the 10 that it measures upwards, not over its whole 40."""
    assert only(consult(sample("angle-of-slanted-face"))).tolerance == pytest.approx(10 * math.radians(0.1), rel=0.01)


def test_a_holes_class_on_a_shaft_is_questioned():
    assert "h8" in consult(sample("hole-class-on-shaft")).warnings[0]


@pytest.mark.parametrize(
    ("limits", "warnings"), [("6 h8", 1), ("js7 Ⓔ", 1), ("6 H8", 0), ("6 to 6.1", 0), ("6 to 7", 0)]
)
def test_and_so_is_a_shafts_class_on_a_hole(limits, warnings):
    project = case("hub", requirements={"R": {"type": "size", "of": "hole", "limits": limits}})
    assert sum("class" in warning for warning in consult(project).warnings) == warnings


# ASME


def test_a_position_does_not_hold_median_points():
    """A seat of radius 10 + 0.04 cos 3t has a position of 0, and needs a concentricity of 0.08."""
    project = sample("asme-concentricity")
    assert only(verify(project, cards_of("asme-concentricity"))).verdict == "not-guaranteed"
    result = consult(project)
    assert result.guaranteed and sorted(each.type for each in result.specs.values()) == ["cylindricity", "position"]


@pytest.mark.parametrize("method", ["rational", "chains"])
def test_asme_cards_have_no_coaxiality(method):
    result = tolcard.consult(FOLDER / "asme-coaxiality.yaml", method=method)
    types = {each.type for each in result.specs.values()}
    assert only(result).worst_case <= 3 and "position" in types
    assert types.isdisjoint({"coaxiality", "concentricity", "symmetry"})
    assert all(link.spec for chain in result.chains for link in chain.links)


def test_an_asme_pattern_is_spaced_by_a_position():
    project = sample("asme-pattern-as-perpendicularity")
    result = consult(project)
    assert result.guaranteed and not outline(result)["30 position b+c top"].floats
    cards = result.to_dict()["cards"]
    (pattern,) = (each for each in cards[-1]["specs"] if each["of"] == ["b", "c"])
    cards[-1]["specs"] = [spec("perpendicularity", ["b", "c"], pattern["tolerance"], "top")]
    assert not verify(project, cards).guaranteed


def test_separate_requirements_do_not_prove_simultaneous_ones():
    project, cards = sample("asme-each-proves-simultaneous"), cards_of("asme-each-proves-simultaneous")
    assert set(verdicts(verify(project, cards)).values()) == {"not-guaranteed"}
    del cards[0]["specs"][0]["each"]
    assert verify(project, cards).guaranteed


def test_a_common_datum_is_the_same_in_any_order():
    result = consult(sample("asme-simultaneous-common-datum-order"))
    assert set(verdicts(result).values()) == {"not-transferable"}


@pytest.mark.parametrize("order", ["HKSW", "KHSW"])
def test_a_simultaneous_slot_keeps_its_own_modifier(order):
    """With a width of 10 to 10.4, a recess in each wall breaks the least-material boundary."""
    project = sample("asme-simultaneous-mixed-modifiers")
    project["requirements"] = {name: project["requirements"][name] for name in order}
    result = consult(project)
    assert result.guaranteed and size_on_the_cards(result, "k").tolerance < 0.15
    assert not any(each.modifier in ("M", "L") for each in result.specs.values())


def test_a_card_states_the_boundary_that_its_other_specs_would_widen():
    project = sample("asme-card-widens-datum-boundary")
    result = consult(project)
    (copy,) = (each for each in result.specs.values() if each.datum_modifiers)
    assert result.guaranteed and copy.datum_boundaries == (None, 30)
    cards = result.to_dict()["cards"]
    (written,) = (each for card in cards for each in card["specs"] if each["id"] == copy.id)
    for boundary, holds in ((30, True), (29.95, False), (None, False)):
        written["datum_boundaries"] = [None, boundary]
        assert (verify(project, cards).verdicts["H"].verdict == "guaranteed") == holds
    del written["datum_boundaries"], written["datum_modifiers"]
    written["datums"] = ["A", "BⓂ[30]"]
    assert verify(project, cards).guaranteed


def test_asme_cards_say_that_a_datum_has_one_rest():
    assert all("one stable rest" in card.notes[0] for card in consult(sample("asme-rocking-datum-cancels")).cards[1:])
    assert not any(card.notes for card in consult(sample("asme-rocking-datum-cancels", standard="iso")).cards)


# Fixtures


@pytest.mark.parametrize(("name", "seated"), [("vee-on-widened-rough-size", "a0"), ("vee-size-not-tightened", "a")])
def test_a_v_sees_the_size_that_the_cards_allow(name, seated):
    result = consult(project := sample(name))
    size = size_on_the_cards(result, seated)
    (play,) = (a.value for a in result.assumptions if (a.surface, a.figure) == (seated, "repeatability"))
    assert result.guaranteed and "P" in size.serves and play >= size.tolerance / math.sqrt(2) * 0.9999
    assert all(play < each.achievable <= each.tolerance for each in result.cards[1].specs if each.datums)
    cards = result.to_dict()["cards"]
    (written,) = (each for each in cards[0]["specs"] if each["id"] == size.id)
    written |= {"tolerance": 0.2, "limits": [sum(size.limits) / 2 - 0.1, sum(size.limits) / 2 + 0.1]}
    assert verify(project, cards).verdicts["P"].verdict == "too-tight"


def test_a_size_keeps_its_limits_where_the_play_does_no_harm():
    project = sample("vee-size-not-tightened")
    project["requirements"]["P"]["tolerance"] = 0.2
    assert size_on_the_cards(consult(project), "a").limits == pytest.approx((39.8, 40))


def test_an_assumed_pin_has_the_play_of_the_hole():
    project = sample("pin-larger-than-smallest-hole")
    project["setups"][1]["locate"] = ["A", "b"]
    project["requirements"]["P"]["tolerance"] = 1
    (play,) = (a.value for a in consult(project).assumptions if (a.surface, a.figure) == ("b", "repeatability"))
    assert play == pytest.approx(10.1 - 9.986)


def test_a_pin_that_may_not_enter_is_warned_of():
    assert "may not go into b" in consult(sample("pin-larger-than-smallest-hole")).warnings[0]


# A free motion is free at any size


def test_two_holes_are_held_across_the_line_between_them_too():
    # Held along it alone, holes at (50, 15) and (55, 45) would pass, and lie 30.414 apart.
    result = consult(sample("hole-spacing-slides"))
    assert only(result).verdict == "guaranteed"
    assert [each.datums for each in result.specs.values()] == [(("A",), ("B",), ("C",))] * 2
    assert "slide past each other" in " ".join(tolcard.why(result, "30.1").split())


def test_without_the_rule_that_steadies_a_chain_nothing_is_promised(tmp_path):
    (shop := tmp_path / "shop.yaml").write_text("disable: [steady-the-chain]")
    assert only(consult(sample("hole-spacing-slides"), [shop])).verdict == "not-analysed"


@pytest.mark.parametrize("name", ["hole-spacing-turns", "vee-faces-turn"])
def test_a_setup_that_nothing_clocks_cannot_hold_what_a_quarter_turn_would_break(name):
    result = consult(sample(name))
    assert only(result).verdict == "not-transferable" and "rotation about z" in only(result).reason
    assert not result.specs


def test_a_wide_zone_does_not_steady_a_narrow_requirement():
    # Holes that are 1 apart across the line and 10.04 along it are 10.09 apart.
    project, cards = sample("hole-spacing-wide-slab"), cards_of("hole-spacing-wide-slab")
    assert only(verify(project, cards)).verdict == "not-guaranteed"
    for card in cards:
        card["specs"][1]["tolerance"] = 0.08
    assert only(verify(project, cards)).verdict in ("guaranteed", "too-tight")


# What a callout means beside the others


def test_an_angle_counts_the_twist_of_its_longer_leg():
    # A twist of 0.15 slopes the base's edges by 0.17°, and the limits allow 0.05°.
    result = consult(sample("angle-to-twisted-face"))
    assert only(result).verdict == "too-tight"
    values = {each.type: each.tolerance for each in result.specs.values()}
    assert math.degrees(2 * values["flatness"] / 50 + 2 * values["angularity"] / 40) <= 0.05


@pytest.mark.parametrize(
    "name, expected",
    [
        ("thickness-over-a-ring", {"P": "not-guaranteed"}),
        ("thickness-envelope-dropped", {"T": "not-analysed"}),
        ("asme-straightness-lifts-rule-1", {"S": "not-guaranteed"}),
        ("cone-axis-proves-runout", {"R": "not-guaranteed"}),
        ("size-recentred-by-another", {"S": "guaranteed", "R": "not-guaranteed"}),
    ],
)
def test_written_cards_prove_no_more_than_they_say(name, expected):
    assert verdicts(verify(sample(name), cards_of(name))) == expected


@pytest.mark.parametrize("ends, verdict", [((20, 60), "guaranteed"), ((20, 40), "not-guaranteed")])
def test_a_thickness_reads_round_a_through_hole_but_not_over_a_blind_one(ends, verdict):
    project = sample("thickness-over-a-ring")
    project["surfaces"]["spigot"] |= {"from": [ends[0], 0, 0], "to": [ends[1], 0, 0], "internal": True}
    assert only(verify(project, cards_of("thickness-over-a-ring"))).verdict == verdict


@pytest.mark.parametrize("key", [{"zone": "x"}, {"projected": 5}, {"floats": True}, {"modifier": "M"}])
def test_a_dimension_passes_over_no_key(key):
    distance = {"type": "distance", "of": "top", "from": "base", "limits": "12 ±0.05"}
    verdict = only(consult(sample("thickness-envelope-dropped", requirements={"T": distance | key})))
    assert verdict.verdict == "not-analysed" and next(iter(key)) in verdict.reason


@pytest.mark.parametrize("sign", [{}, {"modifier": "E"}])
def test_an_asme_size_beside_an_axis_straightness_is_an_envelope_only_if_it_says_so(sign):
    size, straightness = cards_of("asme-straightness-lifts-rule-1")[0]["specs"]
    project = sample("asme-straightness-lifts-rule-1", requirements={"S": size | sign, "T": straightness})
    result = consult(project)
    printed = size_on_the_cards(result, "pin")
    assert printed.modifier == sign.get("modifier") and bool(printed.remarks) == bool(sign)
    assert set(verdicts(verify(project, result.to_dict()["cards"])).values()) == {"guaranteed"}


@pytest.mark.parametrize("key", [{"floats": True}, {"zone": "x"}])
def test_nor_does_a_dimension_on_a_card(key):
    distance = {"type": "distance", "of": "top", "from": "base", "limits": "12 ±0.05"}
    project = sample("thickness-envelope-dropped", requirements={"T": distance})
    assert only(verify(project, {20: [distance | {"zone": "z"}]})).verdict == "guaranteed"
    assert only(verify(project, {20: [distance | key]})).verdict == "not-guaranteed"


def test_a_size_that_the_cards_add_stays_within_the_general_tolerance():
    result = consult(sample("card-size-exceeds-general-tolerance"))
    assert size_on_the_cards(result, "h").limits == (9.9, 10.1)
    assert "general tolerances" in " ".join(tolcard.why(result, size_on_the_cards(result, "h").id).split())


@pytest.mark.parametrize("key, modifiers", [({}, {"M"}), ({"regardless_of_size": True}, {"M", None})])
def test_a_lower_segment_may_hold_regardless_of_size(key, modifiers):
    project = sample("composite-lower-inherits-modifier")
    project["requirements"]["R"]["composite"] |= key
    assert {each.modifier for each in consult(project).specs.values() if each.type == "position"} == modifiers


def test_the_profile_of_a_hole_boxes_its_diameter():
    (profile,) = (each for each in consult(sample("profile-lacks-basic-diameter")).specs.values() if each.datums)
    assert "[⌀10]" in profile.remarks[0]


def test_verify_finds_the_proof_that_a_slab_and_a_round_zone_give_together():
    project = sample("slab-and-round-zone")
    assert only(verify(project, consult(project).to_dict()["cards"])).verdict == "too-tight"


def test_a_card_says_where_a_hole_that_clocks_it_lies():
    (card,) = consult(sample("card-lacks-clocking-of-datum")).cards
    assert card.notes == ("h2 lies [80] along x and [60] along y from h1.",)


def test_steadying_a_chain_keeps_the_specs_on_its_datums():
    project = parts.milled_part(181, requirements=4) | {"datum_fit": "contact"}
    verdict = only(consult(project | {"requirements": {"R3": project["requirements"]["R3"]}}))
    assert verdict.worst_case <= verdict.tolerance


def test_advice_moves_the_face_that_datum_targets_lie_on():
    result = consult(sample("advice-on-targets"), advice=True)
    assert any("together with A" in advice.text for verdict in result.requirements for advice in verdict.advice)


@pytest.mark.parametrize(
    "feature, verdict",
    [
        ({}, "not-guaranteed"),
        ({"type": "sphere", "at": [50, 30, -5], "diameter": 40, "internal": True}, "not-guaranteed"),
        (
            {"type": "cylinder", "from": [50, 0, 0], "to": [50, 60, 0], "diameter": 40, "internal": True},
            "not-guaranteed",
        ),
        (
            {"type": "cylinder", "from": [50, 30, 1], "to": [50, 30, 15], "diameter": 40, "internal": True},
            "not-guaranteed",
        ),
        ({"type": "cylinder", "from": [50, 0, 15], "to": [50, 60, 15], "diameter": 8, "internal": True}, "guaranteed"),
    ],
)
def test_no_micrometer_reads_over_a_groove_or_a_seat(feature, verdict):
    project = sample("thickness-over-a-slot")
    project["surfaces"]["G"] = feature or project["surfaces"]["G"]
    assert only(verify(project, cards_of("thickness-over-a-slot"))).verdict == verdict


def test_a_free_turn_does_not_magnify_a_lean_that_the_cards_allow():
    # With H leaning 0.19 towards y, and X turned by 12°, R would need 0.132.
    project = sample("two-free-turns-multiply")
    cards = {
        20: [spec("perpendicularity", "H", 0.016, "A", "B", zone="x"), spec("perpendicularity", "H", 0.25, "A")],
        30: [spec("parallelism", "X", 0.02, "A")],
    }
    cards[20].append(spec("cylindricity", "H", 0.003))
    assert verdicts(verify(project, cards))["R"] == "not-guaranteed"
    result = consult(project)
    assert result.guaranteed and verify(project, result.to_dict()["cards"]).guaranteed
    assert not any(each.of == ("X",) and each.datums == (("A",),) for each in result.specs.values())


def test_the_run_out_of_a_keyed_seat_does_not_bound_its_axis_as_a_whole_circles_does():
    # Radii of 16.039 and 15.961 on either side of the keyway run out by 0.078, and put the axis in ⌀0.1057.
    project, cards = sample("keyway-runout-proves-coaxiality"), cards_of("keyway-runout-proves-coaxiality")
    assert only(verify(project, cards)).worst_case >= 0.1057
    project["surfaces"]["keyway"] |= {"from": [130, 0, 15], "to": [150, 0, 20]}
    assert only(verify(project, cards)).verdict == "guaranteed"


def test_a_shops_own_specs_keep_to_the_general_tolerance_and_to_their_signs():
    name = "shop-size-exceeds-general-tolerance"
    result = consult(sample(name), [FOLDER / f"{name}.rules.yaml"])
    assert size_on_the_cards(result, "seat").limits == (31.85, 32.15)
    assert [each.zone for each in result.specs.values() if each.type == "runout"] == [None]


def test_the_lines_of_two_holes_are_straight_each_for_itself():
    holes = {
        name: {"type": "cylinder", "internal": True, "from": [x, 30, 10], "to": [x + 20, 30, 10], "diameter": 10}
        for name, x in (("one", 0), ("two", 80))
    }
    project = case("hub", requirements={"R": spec("straightness", ["one", "two"], 0.05)})
    project["surfaces"] |= holes
    project["setups"][-1]["cuts"] += list(holes)
    specs = consult(project).specs.values()
    assert [(each.of, each.zone) for each in specs] == [(("one",), None), (("two",), None)]


@pytest.mark.parametrize(
    "name", ["side-past-its-face-distorted", "side-past-its-face-coated", "pitch-at-two-heights-distorted"]
)
def test_a_short_end_that_leans_is_read_where_the_other_end_is(name):
    # It leans by the distortion, or by the coat's range, over its 10. At 40 beyond it, that is 4.5 times as much.
    result = consult(sample(name))
    first = result.requirements[0]
    assert first.verdict != "guaranteed" or max(term.coefficient for term in first.terms) >= 9


def test_a_chamfer_is_measured_after_its_diameter_is_ground():
    # Turned 1.4 long at 35°, it would finish 0.83 long.
    result = consult(sample("chamfer-then-ground"))
    assert [key for key in outline(result) if "distance" in key] == ["20 distance c nose"]


def test_two_holes_that_are_aimed_past_each_other_grow_apart():
    # On their boxed dimensions, 8 by 0.8 apart, the pitch is 8.04.
    pitch = consult(sample("pitch-aimed-sideways"), WHOLE_CHAINS).verdicts["r0"]
    true_miss = 2 * (math.hypot(8, 0.8) - 8)
    assert pitch.verdict == "not-guaranteed" and true_miss <= pitch.off_centre <= 1.2 * true_miss
    as_drawn = consult(sample("pitch-aimed-sideways")).verdicts["r0"]
    assert as_drawn.verdict == "too-tight" and "other limits aim it 0.0399 off" in as_drawn.reason
    assert as_drawn.achievable == pytest.approx(as_drawn.process_worst_case + true_miss)


@pytest.mark.parametrize("standard", ["asme", "iso"])
def test_an_asme_card_holds_a_thickness_to_rule_one(standard):
    # A strip that is 5.000 thick everywhere and bowed by 0.25 meets a two-point size, and not the envelope.
    card = consult(sample("asme-thickness", standard=standard)).cards[-1]
    assert any("Rule #1" in note for note in card.notes) == (standard == "asme")


@pytest.mark.parametrize("internal", [False, True])
def test_a_card_says_on_which_side_of_a_shape_its_earlier_state_lies(internal):
    project = sample("coated-cone")
    project["surfaces"]["k"]["internal"] = internal
    assert "k0 is cut 0.09 under k" in str(consult(project).cards[0].specs[0])
    project["surfaces"]["k0"]["allowance"] = 0.3
    project["setups"][1] = project["setups"][0] | {"id": 20, "cuts": [{"surface": "k", "accuracy": 0.004}]}
    assert "k0 leaves 0.3 on k" in str(consult(project).cards[0].specs[0])


def test_a_combined_zone_is_not_also_one_for_each():
    project = case("hub", requirements={"R": spec("position", ["hole", "rim"], "0.2 CZ", "nose", each=True)})
    assert "disagree" in problems(project)[0].cause
