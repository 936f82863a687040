"""Shared by the tests: projects as dicts, and the product run on them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import tolcard
from tolcard.files.document import parse_document
from tolcard.model.reading.cardfile import read_cards
from tolcard.planning.advise.trials import with_advice
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.study.study import study_of
from tolcard.planning.verify.written import verify_cards

CASES = Path(__file__).parent / "cases"
ROOT = Path(__file__).parents[1]
# For the tests of a chain, which an ordinary card would replace by something simpler.
WHOLE_CHAINS = [CASES / "shops" / "whole-chains.yaml"]
# A general note leaves tolerance unused, which would hide a proof that counts too little.
NO_NOTE = [CASES / "shops" / "no-note.yaml"]
# For the tests that need some plan, and not the best.
ONE_PLAN = [CASES / "shops" / "one-plan.yaml"]


def case(name, **changes):
    return YAML(typ="safe").load(CASES / f"{name}.yaml") | changes


def study(project, shop=()):
    text = project if isinstance(project, str) else json.dumps(project, indent=1)
    return study_of(parse_document(text, "part.yaml"), shop)


def consult(project, shop=(), advice=False):
    result = run_consultation(study(project, shop))
    return with_advice(result) if advice else result


def verify(project, cards):
    """`cards` is the list in a result, or a dict from setup to specs."""
    if isinstance(cards, dict):
        cards = [{"setup": setup, "specs": specs} for setup, specs in cards.items()]
    opened = study(project)
    return verify_cards(opened, read_cards(parse_document(json.dumps({"cards": cards}), "cards.yaml"), opened.project))


def spec(kind, of, tolerance, *datums, **more):
    return {"type": kind, "of": of, "tolerance": tolerance, "datums": list(datums)} | more


def only(result):
    (verdict,) = result.requirements
    return verdict


def outline(result):
    """Each spec as 'setup type of datums'."""
    return {
        " ".join([card.setup, spec.type, "+".join(spec.of), *("+".join(datum) for datum in spec.datums)]): spec
        for card in result.cards
        for spec in card.specs
    }


def problems(project):
    with pytest.raises(tolcard.InputError) as refusal:
        consult(project)
    return refusal.value.problems


def command(*arguments, cwd=None, **environment):
    return subprocess.run(
        [sys.executable, "-m", "tolcard", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=os.environ | environment,
    )
