import pytest
from jsonschema import Draft202012Validator

import checker
from checker.document.nodes import plain
from checker.document.yaml_reader import parse_yaml, read_yaml
from checker.resources import example_ships
from checker.vocabulary.schema import ship_schema
from tests.support import run


@pytest.fixture(scope="module")
def validator():
    return Draft202012Validator(ship_schema(checker.load_rules().library.vocabulary))


def test_it_is_a_schema(validator):
    assert Draft202012Validator(Draft202012Validator.META_SCHEMA).is_valid(validator.schema)


@pytest.mark.parametrize("path", example_ships().values(), ids=lambda path: path.stem)
def test_every_example_fits(validator, path):
    assert [error.message for error in validator.iter_errors(plain(read_yaml(path)))] == []


def test_a_blank_form_fits(validator, tmp_path):
    run("init", tmp_path / "s.yaml")
    assert validator.is_valid(plain(read_yaml(tmp_path / "s.yaml")))


@pytest.mark.parametrize(
    "line",
    [
        "bredth: 7",
        "breadth: -7",
        "breadth: wide",
        "crew: 2.5",
        "type: submarine",
        "declared: {gtt: 3}",
        "conditions: [{floding_angle: 30}]",
        "conditions: [{gz: {heel: [0, 10]}}]",
    ],
)
def test_a_fault_does_not_fit(validator, line):
    assert not validator.is_valid(plain(parse_yaml(f"format: 1\nname: A\n{line}", "s.yaml")))
