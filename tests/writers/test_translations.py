import ast
from collections import Counter
from functools import cache
from pathlib import Path

from jinja2 import nodes

import checker
from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.resources import TEMPLATES
from checker.text import PLACEHOLDER
from checker.writers.html.environment import environment
from checker.writers.wording.language import TRANSLATIONS, catalogue


def python_phrases():
    for path in sorted(Path(checker.__file__).parent.rglob("*.py")):
        source = path.read_text(encoding="utf-8")
        for node in ast.walk(ast.parse(source)) if "phrase(" in source else ():
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "phrase":
                yield getattr(node.args[0], "value", None), path.name


def template_phrases():
    for path in sorted(TEMPLATES.rglob("*.html")):
        for call in environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", "") == "_":
                yield getattr(call.args[0], "value", None), path.name


@cache
def phrases():
    return [*python_phrases(), *template_phrases()]


def test_every_phrase_is_written_out_where_these_tests_can_find_it():
    # The environment's `_` hands on the templates' phrases, which are found there.
    hidden = {file for english, file in phrases() if not isinstance(english, str)}
    assert hidden == {"environment.py"}


def test_every_phrase_has_its_indonesian():
    known = catalogue("id")
    lacking = {english: file for english, file in phrases() if english and english not in known}
    assert not lacking, f"Add these to a file in {TRANSLATIONS / 'id'}"


def test_no_translation_is_left_over():
    assert not set(catalogue("id")) - {english for english, _ in phrases()}


def test_translations_keep_their_placeholders():
    for english, indonesian in catalogue("id").items():
        assert set(PLACEHOLDER.findall(english)) == set(PLACEHOLDER.findall(indonesian)), english


def test_no_two_files_translate_a_phrase_differently():
    files = (plain(read_yaml(path)) for path in (TRANSLATIONS / "id").glob("*.yaml"))
    pairs = {pair for entries in files for pair in entries.items()}
    assert [english for english, n in Counter(en for en, _ in pairs).items() if n > 1] == []
