"""The catalogue of texts."""

from pathlib import Path

import pytest

from tolcard import InputError
from tolcard.files.language import LANGUAGES, current_language, decimal, speaking, tr
from tolcard.files.language.catalogue import catalogue, catalogue_files
from tolcard.files.language.checks import faults, missing, source_texts
from tolcard.model.controls import TYPES


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_text_in_the_source_is_translated(language):
    texts = source_texts()
    assert "too tight" in texts
    assert {text: texts[text] for text in missing(texts, language)} == {}
    assert list(faults(catalogue_files(language))) == []
    assert {name.replace("-", " ") for name in TYPES} <= set(catalogue(language))


def test_a_missing_text_is_found(tmp_path):
    source = 'from tolcard.files.language import tr\ntr("flatness" if a else "Not in {any} catalogue", any=1)\n'
    (tmp_path / "a.py").write_text(source)
    assert missing(source_texts(tmp_path), "fr") == ["Not in {any} catalogue"]
    (tmp_path / "a.py").write_text('from tolcard.files.language import tr\ntr(f"Setup {id}")\n')
    with pytest.raises(ValueError, match=r"a\.py:2"):
        source_texts(tmp_path)


def test_faulty_translations_are_found():
    files = [(Path("a"), {"{n} holes": "{m} trous", "cut": "", "hole": "trou"}), (Path("b"), {"hole": "alésage"})]
    assert len(list(faults(files))) == 3


def test_the_language_lasts_for_its_block_only():
    with speaking("fr_FR.UTF-8"):
        assert (tr("flatness"), decimal("0.05")) == ("planéité", "0,05")
        with speaking(None):
            assert current_language() == "fr"
    assert (tr("flatness"), decimal("0.05")) == ("flatness", "0.05")


def test_values_are_never_read_as_placeholders():
    assert tr("{a} and {text}", a="{text}", text="{0.__class__}") == "{text} and {0.__class__}"


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match="no language 'de'"), speaking("de"):
        pass
