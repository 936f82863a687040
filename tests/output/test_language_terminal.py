"""French on the terminal: no text is missing, and the language changes no result."""

import ast
import json
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from string import Formatter

import pytest
from typer.testing import CliRunner

import tolcard
from tests.cli.support import WHOLE_HUB, Script, steps
from tests.support import ROOT
from tolcard.cli import app
from tolcard.cli.wizard.menus import run_wizard
from tolcard.expert.shop import load_shop
from tolcard.expert.translation import PROSE_FIELDS, SLOT, control_words, retold
from tolcard.files.language import speaking
from tolcard.files.language.catalogue import catalogue, catalogue_files
from tolcard.files.language.checks import PACKAGE, missing, source_texts
from tolcard.files.language.prose import wrapped
from tolcard.output.explain.phrases import PHRASES

EXAMPLES = ROOT / "examples"
HUB = str(EXAMPLES / "hub.yaml")
TRANSLATED_FOLDERS = (
    "advice", "association", "cards", "chains", "classes", "contacts", "datum-systems", "joints", "locating",
    "planning", "quality", "screening", "templates", "transfer",
)  # fmt: skip
ENGLISH = re.compile(r"(?<![\w-])(the|of|to|and|is|from|with|setup|along|about|because|spec|guaranteed)(?![\w-])", re.I)
LOOSE = """
part: loose
surfaces:
  base: {type: plane, at: [0, 0, 0], normal: -z, diameter: 80}
  end: {type: plane, at: [-40, 0, 10], normal: -x, diameter: 20}
  step: {type: plane, at: [40, 0, 10], normal: x, diameter: 20}
setups:
  - {id: 10, locate: [base], cuts: [step]}
requirements:
  length: {type: position, of: step, datums: [end], tolerance: 3}
"""


def run(*words, env=None):
    result = CliRunner().invoke(app, list(map(str, words)), env=env, catch_exceptions=False)
    return result.output


def english_in(text):
    """Lines quoted from the project file are the user's own."""
    return [line for line in text.splitlines() if ENGLISH.search(line) and not re.match(r" *\d+  \S", line)]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("folder", TRANSLATED_FOLDERS)
def test_every_rule_is_translated(folder):
    rules = [rule for rule in load_shop().rules.rules.values() if rule.place.file.startswith(f"rules/{folder}/")]
    texts = [text for rule in rules for text in (rule.title, rule.because)]
    concluded = [
        c.fields[name] for rule in rules for c in rule.conclusions for name in PROSE_FIELDS if name in c.fields
    ]
    texts += [text for text in concluded if not SLOT.fullmatch(text)]
    assert texts
    assert missing(texts, "fr") == [], f"add them to language/fr/rules-{folder}.yaml"


def test_a_translation_keeps_its_variables():
    french = catalogue("fr")
    assert [text for text in french if set(SLOT.findall(text)) != set(SLOT.findall(french[text]))] == []
    assert [text for text in PHRASES.values() if placeholders(text) != placeholders(french[text])] == []


def test_every_pattern_is_still_written_by_the_engine():
    """A pattern's words must be those of some string in the source, or it would silently stop matching."""
    rooms = ("model", "proof", "planning")
    paths = [PACKAGE / "expert/shop.py", *(path for room in rooms for path in (PACKAGE / room).rglob("*.py"))]
    sources = (ast.parse(path.read_bytes()) for path in paths)
    strings = "\n".join(str(n.value) for tree in sources for n in ast.walk(tree) if isinstance(n, ast.Constant))
    patterns = next(texts for path, texts in catalogue_files("fr") if path.stem == "engine")
    # These are joined from words that are written apart.
    assembled = ("{fixture} on a ", "a tolerance of 0 needs ")
    pieces = [piece for text in patterns if not text.startswith(assembled) for piece in re.split(r"\{\w+\}", text)]
    assert [piece for piece in pieces if piece not in strings] == []


def test_every_process_and_fixture_has_a_name():
    knowledge = load_shop().knowledge
    assert missing((name.replace("-", " ") for name in (*knowledge.processes, *knowledge.fixtures)), "fr") == []


def test_phrases_use_only_fields_that_their_facts_have():
    vocabulary = load_shop().rules.vocabulary
    assert [kind for kind, text in PHRASES.items() if not placeholders(text) <= set(vocabulary[kind].fields)] == []


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["consult", HUB], "Exigences : 1 garantie."),
        (["consult", HUB, "--method", "chains"], "translation suivant x : hole"),
        (["compare", HUB], "rationnelle : 1 sur 1"),
        (["advise", HUB, "C6"], "localisation de hole par rapport à spigot, nose"),
        (["chart", HUB], "Cotes fabriquées"),
        (["why", HUB, "C6", "--depth", "all"], "Elle s'étend sur plusieurs phases"),
        (["why", HUB, "10.1", "--depth", "all", "--method", "chains"], "ferme la chaîne"),
        (["why-not", HUB, "C6", "--datums", "nose"], "n'a jamais été candidat"),
        (["why-not", HUB, "--rule", "try-a-stop"], "ne s'est pas déclenchée"),
    ],
)
def test_a_command_speaks_french_throughout(words, expected):
    output = run(*words, "--lang", "fr")
    assert expected in " ".join(output.split())
    assert english_in(output) == []


def test_verify_says_what_is_wrong_in_french(tmp_path):
    cards = json.loads(run("consult", HUB, "--json"))
    del cards["cards"][0]["specs"][0]
    (tmp_path / "cards.json").write_text(json.dumps(cards))
    output = run("verify", HUB, tmp_path / "cards.json", "--lang", "fr")
    assert "Exigences : 1 non garantie." in output
    assert english_in(output) == []


def test_the_variable_is_the_default_and_the_option_overrides_it():
    assert "Essayer une butée" in run("rules", "list", env={"TOLCARD_LANG": "fr"})
    assert "Un appui de plus" in run("rules", "show", "try-a-stop", env={"TOLCARD_LANG": "fr_FR.UTF-8"})
    assert run("rules", "list", "--lang", "en", env={"TOLCARD_LANG": "fr"}) == run("rules", "list")
    with pytest.raises(tolcard.InputError, match="no language 'de'"):
        run("consult", HUB, "--lang", "de")


def test_a_shops_rule_keeps_its_own_words():
    shop = load_shop([EXAMPLES / "shop"])
    rule = next(rule for rule in shop.rules.rules.values() if shop.is_own(rule.id))
    output = run("rules", "show", rule.id, "--shop", EXAMPLES / "shop", "--lang", "fr")
    assert " ".join(rule.because.split()) in " ".join(output.split())


def test_the_language_changes_only_the_prose_of_a_result(tmp_path):
    (path := tmp_path / "loose.yaml").write_text(LOOSE)
    english, french = (json.loads(run("consult", path, "--json", "--lang", code)) for code in ("en", "fr"))
    (verdict,) = french["requirements"]
    assert verdict["reason"].startswith("la phase 10 laisse libre la translation suivant x")
    stops = [advice["text"] for advice in verdict["advice"] if advice["change"] == "add-stop"]
    assert stops == ["ajouter une butée sur end en phase 10"]
    for verdict in (*english["requirements"], *french["requirements"]):
        del verdict["description"], verdict["reason"]
        for advice in verdict["advice"]:
            del advice["text"]
    for card in (*english["cards"], *french["cards"]):
        del card["zero"], card["operations"]
    assert french == english


def test_names_are_never_translated():
    with speaking("fr"):
        assert control_words("position Ⓜ of pin to plane, bar (diameter)") == (
            "localisation Ⓜ de pin par rapport à plane, bar (diamètre)"
        )
        assert (
            retold("a datum rests on the high points of plane") == "une référence porte sur les points hauts de plane"
        )
        assert retold("size of the gauge is limited") == "size of the gauge is limited"


def test_a_sentence_within_a_sentence_is_retold():
    reason = "setup 20 leaves the translation along x and the rotation about z free"
    with speaking("fr"):
        assert retold(f"{reason}; the shop's rule 'r' (s.yaml:3) had a part in this") == (
            "la phase 20 laisse libre la translation suivant x et la rotation autour de z ; "
            "la règle d'atelier 'r' (s.yaml:3) y a contribué"
        )


def test_no_line_opens_with_a_colon():
    with speaking("fr"):
        assert wrapped("une phase : deux", 9) == ["une", "phase :", "deux"]


def test_english_loads_no_catalogue():
    code = (
        "import sys, tolcard\n"
        "opened = []\n"
        "sys.addaudithook(lambda event, details: event == 'open' and opened.append(str(details[0])))\n"
        f"tolcard.why(tolcard.consult({HUB!r}), 'C6')\n"
        "print(*(path for path in opened if path.endswith('.yaml')), sep='\\n')"
    )
    opened = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert HUB in opened
    assert [path for path in map(Path, opened.splitlines()) if path.is_relative_to(PACKAGE / "files/language")] == []


def test_why_and_trace_take_the_chain_method():
    derivation = run("why", HUB, "10.1", "--method", "chains", "--depth", "all").split("Lines of")[0]
    assert "It links shoulder to nose for the translation along x." in derivation
    assert "{" not in derivation
    assert "link-spec {" in run("trace", HUB, "--method", "chains")


def test_every_text_of_the_wizard_is_translated():
    texts, french = source_texts(PACKAGE / "cli/wizard"), catalogue("fr")
    assert "Which project file?" in texts
    assert missing(texts, "fr") == [], "add them to language/fr/wizard.yaml"
    assert [text for text in texts if placeholders(text) != placeholders(french[text])] == []


class Recorder(Script):
    def __init__(self, answers):
        super().__init__(answers)
        self.given = []

    def ask(self, question):
        self.given.append(answer := super().ask(question))
        return answer


class Replayer(Script):
    def ask(self, question):
        self.questions.append(question)
        if not self.answers:
            raise KeyboardInterrupt
        return self.answers.pop(0)


def test_the_wizard_asks_in_french_and_writes_the_same_file(tmp_path):
    english = Recorder(steps(WHOLE_HUB + "what next = See the cards | What next = Ask why | Why what = C6"))
    with suppress(KeyboardInterrupt):
        run_wizard(tmp_path / "en.yaml", english)
    french = Replayer(english.given)
    with suppress(KeyboardInterrupt), speaking("fr"):
        run_wizard(tmp_path / "fr.yaml", french)
    assert (tmp_path / "fr.yaml").read_bytes() == (tmp_path / "en.yaml").read_bytes()
    assert [question.key for question in french.questions] == [question.key for question in english.questions]
    assert "Exigences : 1 garantie." in french.said
    options = [text for question in french.questions for o in question.options for text in (o.label, o.hint)]
    asked = [text for question in french.questions for text in (question.text, question.help)]
    assert english_in("\n".join([*asked, *options, french.said.replace(str(tmp_path), "")])) == []
