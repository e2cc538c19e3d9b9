"""The shipped rules and the catalogues, held to docs/maintainers/indonesian.md."""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml

from checker.resources import RULES
from checker.writers.wording.language import MESSAGES, catalogue

PAGE = Path(__file__).parents[2] / "docs" / "maintainers" / "indonesian.md"
PROSE = {"label", "title", "help", "comment", "assumption", "no_formula", "not_covered", "scope"}
CODE = re.compile(r"`|\b[a-z]+_[a-z_]+\b|[<>=]=|\d \* \w|\w \* \d|\b(sqrt|min|max|abs|if)\(")
ENGLISH_IN_A_CITATION = re.compile(r"\b(annex|table|chapter|code|regulation|resolution)s?\b", re.I)


def glossary():
    """Each row's English words, and the Indonesian ones that must not stand for them."""
    section = PAGE.read_text(encoding="utf-8").partition("## Glossary")[2].partition("\n## ")[0]
    rows = [line.split("|")[1:4] for line in section.splitlines() if line.startswith("| ")][1:]
    return [
        [[word.strip() for word in cell.split(",") if word.strip()] for cell in r] for r in rows
    ]


def has_any(words, text):
    text = re.sub(r"\{[^}]*\}", "", text)
    return any(re.search(rf"\b{word}(s|ed|ing|nya|an)?\b", text, re.I) for word in words)


def entries(node, key=""):
    """Each text in a rule file, with the key that holds it. Examples are not shown in a report."""
    if isinstance(node, dict) and "en" not in node:
        for name, part in node.items():
            yield from entries(part, name) if name not in ("examples", "ships") else ()
    elif isinstance(node, list):
        for part in node:
            yield from entries(part, key)
    elif isinstance(node, dict | str):
        yield key, node


@cache
def rule_texts():
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    paths = (path for path in RULES.rglob("*.yaml") if path.parent.name != "examples")
    return [one for path in paths for one in entries(yaml.load(path.read_bytes(), loader))]


def prose():
    pairs = [(str(t["en"]), str(t.get("id", ""))) for _, t in rule_texts() if isinstance(t, dict)]
    return [*pairs, *catalogue("id").items()]


@pytest.mark.parametrize("row", [row for row in glossary() if row[2]], ids=lambda row: row[0][0])
def test_no_term_is_translated_by_a_word_that_the_glossary_rules_out(row):
    english, _, never = row
    # A sentence may speak of both heel and roll, and then needs both words.
    owners = [word for other, words, _ in glossary() if set(words) & set(never) for word in other]
    wrong = [
        indonesian
        for text, indonesian in (*prose(), *catalogue("id", MESSAGES).items())
        if has_any(english, text) and has_any(never, indonesian) and not has_any(owners, text)
    ]
    assert not wrong


def test_the_glossary_keeps_heel_and_roll_apart():
    rows = {english[0]: (words, never) for english, words, never in glossary()}
    assert rows["heel"][0][0] in rows["roll"][1]
    assert rows["roll"][0][0] in rows["heel"][1]


def test_every_text_of_a_shipped_rule_is_in_both_languages():
    lacking = [english for english, indonesian in prose() if not indonesian]
    for key, text in rule_texts():
        is_citation = key in ("clause", "source") and ENGLISH_IN_A_CITATION.search(str(text))
        is_prose = key in PROSE and re.search("[a-z]{4}", str(text))  # "KG" needs no translation
        if isinstance(text, str) and (is_prose or is_citation):
            lacking.append(text)
    assert not lacking


def test_prose_holds_no_backticks_names_or_formulas():
    texts = (text for pair in prose() for text in pair)
    assert not [text for text in texts if CODE.search(re.sub(r"\{[^}]*\}", "", text))]
