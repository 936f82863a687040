"""The tables of kinds, against everything else that has to know each kind."""

import ast

from tolcard.expert.shop import load_shop
from tolcard.files.language.checks import PACKAGE
from tolcard.model.controls import Characteristic
from tolcard.model.surfaces import Kind


def test_the_rules_and_the_tables_know_every_kind():
    shop = load_shop()
    vocabulary = shop.rules.vocabulary
    assert set(vocabulary["surface"].fields["type"]) == set(Kind)
    assert set(vocabulary["requirement"].fields["type"]) == set(Characteristic) == set(shop.knowledge.characteristics)


def test_the_consultation_compares_no_kind_by_its_name():
    """The type checker cannot see a misspelt name, nor find it when a kind is added."""
    names = {*Kind, *Characteristic} - {"angle"}  # A boxed dimension's kind may be an angle too.
    found = [
        f"{path.name}:{node.lineno}"
        for room in ("model", "proof", "planning", "cad")
        for path in (PACKAGE / room).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Compare) and getattr(node.left, "attr", "") in ("kind", "type", "written_as")
        if any(isinstance(part, ast.Constant) and part.value in names for part in ast.walk(node))
    ]
    assert found == []
