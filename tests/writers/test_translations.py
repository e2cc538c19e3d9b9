import ast
import re
from collections import Counter
from functools import cache
from pathlib import Path

import pytest
from jinja2 import nodes

import checker
from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.resources import TEMPLATES
from checker.text import PLACEHOLDER
from checker.writers.html.environment import environment
from checker.writers.wording.language import MESSAGES, TRANSLATIONS, catalogue

FOLDERS = pytest.mark.parametrize("folder", ["", MESSAGES], ids=["phrases", "messages"])
SENTENCE = re.compile(r"['A-Z_][^\n]* [a-z]{2,}[^\n]*[.?]")
# What takes English that no reviewer reads, or that is given with its Indonesian.
MAY_TAKE_ENGLISH = {"phrase", "msg", "Text", "Note", "option", "ValueError", "TypeError"}
ENGLISH_ONLY = {
    "cli/__init__.py": ["This is a fault in keelcheck, not in your files. Please report it."],
    "jobs/completed.py": ["Completed in the keelcheck workbench, from _."],
    "web/guards.py": [
        "The workbench answers only at http://_/.",
        "The workbench takes requests only from its own pages.",
    ],
}


@cache
def modules():
    root = Path(checker.__file__).parent
    paths = sorted(root.rglob("*.py"))
    return {p.relative_to(root).as_posix(): ast.parse(p.read_text(encoding="utf-8")) for p in paths}


def called(node):
    function = getattr(node, "func", None)
    return getattr(function, "id", None) or getattr(function, "attr", None)


def python_phrases(function):
    for file, tree in modules().items():
        for node in ast.walk(tree):
            if called(node) == function:
                yield getattr(node.args[0], "value", None), file


def template_phrases():
    for path in sorted(TEMPLATES.rglob("*.html")):
        for call in environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", "") == "_":
                yield getattr(call.args[0], "value", None), path.name


@cache
def phrases(folder):
    if folder != MESSAGES:
        return [*python_phrases("phrase"), *template_phrases()]
    return [(en, file) for en, file in python_phrases("msg") if not en or has_words(en)]


def has_words(english):
    return re.search("[A-Za-z]", PLACEHOLDER.sub("", english))


def bare_sentences(node):
    """The sentences under `node` that nothing would translate."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = getattr(node, "values", [node])
        text = "".join(str(p.value) if isinstance(p, ast.Constant) else "_" for p in parts)
        yield from [text] if SENTENCE.fullmatch(text) else []
    elif not is_docstring and getattr(node, "arg", "") != "help":
        children = ast.iter_child_nodes(node)
        if called(node) in MAY_TAKE_ENGLISH:
            children = node.keywords
        for child in children:
            yield from bare_sentences(child)


def test_every_phrase_is_written_out_where_these_tests_can_find_it():
    # The environment's `_` hands on the templates' phrases, which are found there.
    hidden = {file for english, file in phrases("") + phrases(MESSAGES) if english is None}
    assert hidden == {"writers/html/environment.py"}


def test_no_sentence_is_written_where_it_would_stay_in_english():
    found = {file: list(bare_sentences(tree)) for file, tree in modules().items()}
    bare = {file: sentences for file, sentences in found.items() if sentences}
    assert bare == ENGLISH_ONLY, "Write each with msg() or phrase()"


def test_no_message_is_put_into_a_plain_string():
    spoilt = [
        (file, node.lineno)
        for file, tree in modules().items()
        for node in ast.walk(tree)
        if isinstance(node, ast.FormattedValue | ast.BinOp | ast.AugAssign)
        and any(called(part) in ("msg", "suggest") for part in ast.iter_child_nodes(node))
    ]
    assert not spoilt, "Put messages together with msg() or joined()"


@FOLDERS
def test_every_phrase_has_its_indonesian(folder):
    known = catalogue("id", folder)
    lacking = {en: file for en, file in phrases(folder) if en and en not in known}
    assert not lacking, f"Add these to a file in {TRANSLATIONS / 'id' / folder}"


@FOLDERS
def test_no_translation_is_left_over(folder):
    assert not set(catalogue("id", folder)) - {english for english, _ in phrases(folder)}


@FOLDERS
def test_translations_keep_their_placeholders(folder):
    for english, indonesian in catalogue("id", folder).items():
        assert set(PLACEHOLDER.findall(english)) == set(PLACEHOLDER.findall(indonesian)), english


@FOLDERS
def test_no_two_files_translate_a_phrase_differently(folder):
    files = (plain(read_yaml(path)) for path in (TRANSLATIONS / "id" / folder).glob("*.yaml"))
    pairs = {pair for entries in files for pair in entries.items()}
    assert [english for english, n in Counter(en for en, _ in pairs).items() if n > 1] == []
