import hashlib

import pytest

import checker
from checker.problems import InputError
from tests.support import HEADER, find_check, reviewed, run, write

DECK = """\
reference: https://example.org/standard
inputs:
  rail: {type: number, unit: m}
sections:
  - id: deck
    title: Deck
    values:
      least_rail: {formula: double(0.5), unit: m, clause: "2.1", reference: page 7}
"""
RAILS = """\
sections:
  - id: deck
    checks:
      - {id: rail, title: Rail, clause: "3.1", evidence: text, actual: rail, at_least: least_rail}
"""
DOUBLE = 'functions:\n  double: {takes: {x: ""}, formula: 2 * x, clause: "1.1"}\n'
EXAMPLES = """\
examples:
  - {name: High, based_on: boat, expect: {rail: pass}, figures: {least_rail: 1}}
  - {name: Low, based_on: [boat], ship: {rail: 0.9}, expect: {rail: fail}}
"""


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "shared/01-double.yaml", DOUBLE)
    write(tmp_path / "trial/set.yaml", HEADER + "shared: [01-double.yaml]\n")
    write(tmp_path / "trial/02-deck.yaml", DECK)
    write(tmp_path / "trial/03-rails.yaml", RAILS)
    write(tmp_path / "trial/examples/03-rails.yaml", EXAMPLES)
    write(tmp_path / "trial/examples/ships.yaml", "ships:\n  boat: {loa: 10, rail: 1.1}\n")
    return tmp_path / "trial"


@pytest.fixture
def ship(tmp_path_factory):
    return write(tmp_path_factory.mktemp("ships") / "ship.yaml", "format: 1\nname: A\nrail: 1.2\n")


def loaded(folder):
    return checker.load_rules(folder).library.editions["trial"][0]


@pytest.mark.parametrize("name", [".", "..", "set.yaml", "03-rails.yaml", "examples/ships.yaml"])
def test_a_folder_or_any_file_of_it_names_the_whole_set(folder, ship, name):
    assert find_check(reviewed(ship, (folder / name).resolve()), "rail").limits.low == 1.0


def test_its_examples_share_a_ship_and_it_lints_clean(folder):
    assert "trial@1: 2 passed, 0 failed\n" in run("rules", "test", "--strict", folder).output
    assert "No problems in 1 rule set." in run("rules", "lint", folder).output


def test_the_record_has_every_chapter_and_a_digest_of_them_all(folder):
    paths = [
        folder / "set.yaml",
        folder.parent / "shared/01-double.yaml",
        *sorted(folder.glob("0*")),
    ]
    digests = [hashlib.sha256(path.read_bytes()).hexdigest() for path in paths]
    listing = "".join(f"{d}  {path.name}\n" for d, path in zip(digests, paths, strict=True))
    rule_set = loaded(folder)
    assert rule_set.sha256 == hashlib.sha256(listing.encode()).hexdigest()
    assert rule_set.files[1] == ("shared/01-double.yaml", digests[1])


def test_an_override_changes_a_shared_function_by_its_name(folder, ship):
    change = "extends: trial@1\nchanges: {functions: {double: {formula: 3 * x}}}\n"
    override = write(folder.parent / "local.yaml", HEADER.replace("trial", "local") + change)
    result = reviewed(ship, folder, override)
    assert find_check(result, "rail", rule_set="local").limits.low == 1.5


def test_a_chapter_s_reference_holds_for_its_own_clauses_that_have_none(folder):
    write(folder / "03-rails.yaml", "reference: https://example.org/rails\n" + RAILS)
    assert loaded(folder).references == {"2.1": ("page 7",), "3.1": ("https://example.org/rails",)}


def test_a_whole_set_that_lies_beside_a_file_called_set_stays_a_set_of_its_own(folder):
    write(folder / "2024.yaml", HEADER.replace("trial", "other") + "sections: []\n")
    assert [one.name for one in checker.load_rules(folder).named] == ["other@1", "trial@1"]


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("04-more.yaml", DOUBLE, "04-more.yaml:2: 'double' is already given at"),
        ("04-more.yaml", "sections: [{id: deck, title: Deck}]", "'title' is already given at"),
        ("04-more.yaml", RAILS, "The id 'rail' is already used at"),
        ("04-more.yaml", "applies: loa > 9", "'applies' does not belong in this file"),
        ("04-more.yaml", "- loa", "This file has the wrong form"),
        ("04-more.yaml", "tables: {t: {type: keyed}}", "04-more.yaml:1: 't' has no 'outside'"),
        ("more.yaml", DOUBLE, "its name begins with a number"),
        ("set.yaml", HEADER + "shared: [01-duble.yaml]", "Did you mean '01-double.yaml'"),
        ("set.yaml", HEADER + "shared: [../../deck.yaml]", "is outside the folder"),
    ],
)
def test_mistakes_are_refused_at_their_place(folder, name, text, said):
    write(folder / name, text)
    with pytest.raises(InputError, match=said):
        loaded(folder)


def test_an_example_of_a_ship_that_is_not_there_fails(folder):
    write(folder / "examples/03-rails.yaml", EXAMPLES.replace("on: boat", "on: bot"))
    assert "Did you mean 'boat'?" in run("rules", "test", folder).output
