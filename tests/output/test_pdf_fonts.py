"""The warning for characters that no font has."""

from functools import partial

import pytest
from typer.testing import CliRunner

import tolcard
from tolcard.cli import app

typst = pytest.importorskip("typst")


@pytest.fixture(autouse=True)
def only_typsts_own_fonts(monkeypatch):
    """They have Latin, Greek and Cyrillic, and no Chinese."""
    monkeypatch.setattr(typst, "compile", partial(typst.compile, ignore_system_fonts=True))


def hub(folder, part="Hub", surface="hole"):
    text = tolcard.example_text("hub").replace("part: Hub", f"part: {part}").replace("hole", surface)
    (folder / "hub.yaml").write_text(text, encoding="utf-8")
    return folder / "hub.yaml"


def test_a_program_gets_a_warning_that_names_each_lacking_character_once(tmp_path):
    result = tolcard.consult(hub(tmp_path, part="Втулка 軸軸", surface="é孔"))
    with pytest.warns(UserWarning, match="shows boxes for 孔 軸\\. Install") as caught:
        tolcard.write_report(result, tmp_path / "cards.pdf", setup="30")
    assert [warning.filename for warning in caught] == [__file__]
    assert (tmp_path / "cards.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("lang", ["en", "fr"])
def test_text_that_the_fonts_cover_gets_none(tmp_path, lang):
    result = tolcard.consult(hub(tmp_path, part="Втулка ⌀40", surface="alésage_du_côté_gauche"))
    tolcard.write_report(result, tmp_path / "cards.pdf", lang=lang)


def test_the_command_warns_on_standard_error_in_its_language_and_still_succeeds(tmp_path):
    arguments = ["report", hub(tmp_path, part="軸"), "-o", tmp_path / "cards.pdf", "--setup", "10", "--lang", "fr"]
    run = CliRunner().invoke(app, list(map(str, arguments)))
    assert (
        run.stderr == "Le PDF affiche des cases à la place de 軸. Installez une police qui contient ces caractères.\n"
    )
    assert run.exit_code == 0 and "軸" not in run.stdout
