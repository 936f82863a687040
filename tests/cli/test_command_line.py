"""The commands and the API, as other programs rely on them."""

import json

import tolcard
from tests.support import CASES, command


def test_json_has_the_agreed_shape_and_the_same_bytes_on_every_run():
    first, second = (command("consult", CASES / "hub.yaml", "--json", PYTHONHASHSEED=seed) for seed in "12")
    result = json.loads(first.stdout)
    spec, verdict = result["cards"][2]["specs"][0], result["requirements"][0]
    assert (first.returncode, first.stderr, first.stdout) == (0, "", second.stdout)
    assert result == tolcard.consult(CASES / "hub.yaml").to_dict()
    agreed = {"id": "30.1", "type": "position", "of": ["hole"], "zone": [1, 0, 0], "datums": [["back"]]}
    agreed |= {"tolerance": 0.135, "achievable": 0.1, "template": "6-5/parallel", "serves": ["C6"]}
    assert {key: spec[key] for key in agreed} == agreed
    assert (result["format"], verdict["terms"][0]) == (1, {"spec": "30.1", "coefficient": 1.0})


def test_cards_fit_80_columns_and_show_users_text_as_it_is(tmp_path):
    text = (CASES / "hub.yaml").read_text().replace("shoulder", '"[red]:smile:[/]"').replace("Lathe", '"[/bold]"')
    (tmp_path / "hub.yaml").write_text(text)
    shown = command("consult", tmp_path / "hub.yaml", PYTHONIOENCODING="ascii").stdout
    assert max(map(len, shown.splitlines())) <= 80
    for expected in ("from [red]:smile:[/]", "Setup 10 · [/bold]", "from back", "C6 guaranteed"):
        assert expected in " ".join(shown.split())


def test_exit_codes(tmp_path):
    assert command("consult", CASES / "unlocated.yaml").returncode == 1
    refused = command("consult", tmp_path / "absent.yaml")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "absent.yaml: cannot read" in refused.stderr
    assert "Traceback" not in refused.stderr


def test_an_example_is_written_out_once_and_its_cards_verify(tmp_path):
    assert "hub" in command("example").stdout
    assert command("example", "hub", cwd=tmp_path).returncode == 0
    assert command("example", "hub", cwd=tmp_path).returncode == 2
    (tmp_path / "cards.json").write_text(json.dumps(tolcard.consult(tmp_path / "hub.yaml").to_dict()))
    assert command("verify", "hub.yaml", "cards.json", cwd=tmp_path).returncode == 0


def test_every_public_name_loads():
    assert all(callable(getattr(tolcard, name)) for name in tolcard.__all__)
