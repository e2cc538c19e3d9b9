"""Every name that the first release gave to programs and to stored files still stands."""

import json
from pathlib import Path

import pytest
import yaml

from checker.rulebook.build import document_of
from checker.rulebook.load import shipped_library
from checker.ship.names import index_of
from tests.support import run

HERE = Path(__file__).parent
NAMES = yaml.safe_load((HERE / "names.yaml").read_text(encoding="utf-8"))


def keys_of(data, path=""):
    if isinstance(data, dict):
        for key, value in data.items():
            yield path + key
            yield from keys_of(value, f"{path}{key}.")
    for item in data if isinstance(data, list) else ():
        yield from keys_of(item, path)


@pytest.mark.parametrize(("command", "flags"), NAMES["flags"].items())
def test_flags(command, flags):
    words = run(*command.split(), "--help").output.replace(",", " ").split()
    assert set(flags) <= set(words)


def test_routes(tmp_path):
    from checker.web.app import create_app
    from checker.web.state import Workbench

    rules = create_app(Workbench(tmp_path, tmp_path / "scratch"), 8350).url_map.iter_rules()
    assert set(NAMES["routes"]) <= {f"{m} {rule.rule}" for rule in rules for m in rule.methods}


@pytest.mark.parametrize(("command", "keys"), NAMES["json_keys"].items())
def test_json_keys(command, keys, monkeypatch):
    monkeypatch.chdir(HERE / "files" / "ships")
    printed = json.loads(run(*command.split(), "--json", "-").stdout)
    assert set(keys) - set(keys_of(printed)) == set()


@pytest.mark.parametrize(("name", "released"), NAMES["rule_sets"].items())
def test_the_names_within_a_rule_set(name, released):
    library = shipped_library()
    (rule_set,) = (one for one in library.sets if one.name == name)
    sections = document_of(rule_set, library).root.at("sections").items()
    now = {
        "checks": [check.id for section in rule_set.sections for check in section.checks],
        "sections": [section.at("id").word for section in sections],
        "values": [value for section in rule_set.sections for value in section.values],
        "tables": rule_set.tables,
        "functions": rule_set.functions,
        "symbols": rule_set.symbols,
    }
    assert [(k, n) for k, names in released.items() for n in names if n not in now[k]] == []


def test_fields_keep_their_types_units_and_choices():
    for path, (kind, unit, *choices) in NAMES["fields"].items():
        field = shipped_library().vocabulary.at(path)
        assert (field.type, field.unit, field.came_later) == (kind, unit, False), path
        assert set(choices) <= set(field.choices), path


def test_no_later_field_is_hidden_by_a_released_spelling():
    library = shipped_library()
    for index in (index_of(library.vocabulary.at(path)) for path in library.fields_by_list):
        assert [n for n, field in index.fields.items() if index.heading(n).field is not field] == []
