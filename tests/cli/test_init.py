import openpyxl
import pytest
import yaml

import checker
from checker.resources import SHIPS
from tests.support import HEADER, find_check, reviewed, run, write

RULES = """
inputs:
  rail_height: {type: number, unit: m, label: {en: Rail height, id: Tinggi pagar}}
  hook_load: {type: number, unit: kN, label: Hook load}
  rail_kind: {type: choice, label: Rail, choices: {pipe: {en: Pipe rail, id: Pipa}, wire: Wire}}
sections:
  - title: Deck
    checks:
      - {id: rail, title: Rail, applies: rail_kind == "pipe", actual: rail_height, at_least: 1}
      - {id: odd, title: Odd, level: query, actual: speed, at_most: 50}
  - title: Towing
    applies: type == "tug"
    checks: [{id: hook, title: Hook, actual: hook_load, at_least: 10}]
  - title: Stability
    for_each: conditions
    checks: [{id: gz, title: GZ, actual: "value_at(item.gz, 10)", at_least: 0.1}]
"""


@pytest.fixture
def rule_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write(tmp_path / "trial.yaml", HEADER + RULES)


@pytest.mark.parametrize(("kind", "has_hook"), [("tug", True), ("yacht", False)])
def test_a_form_asks_for_what_the_rules_in_play_read(tmp_path, rule_file, kind, has_hook):
    assert run("init", "--type", kind, "--rules", rule_file, "--lang", "id").exit_code == 0
    text = (tmp_path / "ship.yaml").read_text(encoding="utf-8")
    form = yaml.safe_load(text)
    assert (form["type"], "hook_load" in form) == (kind, has_hook)
    assert "Tinggi pagar [m]" in text
    assert not {"speed", "members", "lifesaving"} & form.keys()


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("name", ["form.yaml", "form.xlsx"])
def test_the_whole_form_says_nothing_until_it_is_filled_in(tmp_path, name, lang):
    run("init", tmp_path / name, "--set", "name=KM Uji", "--lang", lang)
    ship = checker.load_ship(tmp_path / name)
    assert (ship.record.fields, ship.notes) == ({"name": "KM Uji"}, ())


def test_a_workbook_filled_in_from_its_drop_down_lists(tmp_path, rule_file):
    run("init", "s.xlsx", "--type", "yacht", "--rules", rule_file, "--lang", "id")
    book = openpyxl.load_workbook("s.xlsx")
    cells = {row[3].value: row[1] for row in book["Kapal"].iter_rows()}
    rules = book["Kapal"].data_validations.dataValidation
    (source,) = (rule.formula1 for rule in rules if cells["rail_kind"].coordinate in rule)
    options = [cell.value for (cell,) in book["Choices"][source.partition("!")[2]]]
    assert options == ["Pipa", "Wire"]
    for name, value in (("name", "KM Uji"), ("rail_kind", options[0]), ("rail_height", "90 cm")):
        cells[name].value = value
    names = [cell.value for cell in book["Kondisi pemuatan"][2]]
    book["Kondisi pemuatan"].append(
        [{"name": "Full", "gz": "Kurva GZ 2"}.get(name) for name in names]
    )
    for point in ((0, 0), (10, 0.125), (20, 0.2)):
        book["Kurva GZ 2"].append(point)
    book.save("s.xlsx")
    result = reviewed(tmp_path / "s.xlsx", rule_file)
    assert (find_check(result, "rail").actual, result.verdict) == (0.9, "fail")
    assert find_check(result, "gz", "Full").actual == pytest.approx(0.125)


def test_an_example_is_copied_with_its_side_files(tmp_path):
    assert run("init", tmp_path, "--example", "hospital-ship").exit_code == 0
    for name in ("hospital-ship.yaml", "hospital-ship-half-tanks.tsv"):
        assert (tmp_path / name).read_bytes() == (SHIPS / name).read_bytes()


def test_an_example_as_a_workbook_keeps_its_hull_file(tmp_path):
    run("init", tmp_path / "boat.xlsx", "--example", "boat-monohull")
    files = checker.load_ship(tmp_path / "boat.xlsx").files
    assert [name for name, _ in files] == ["boat.xlsx", "boat-hull.csv"]


def test_nothing_is_written_if_any_file_would_be_lost(tmp_path):
    mine = write(tmp_path / "hospital-ship-half-tanks.tsv", "mine")
    refused = run("init", tmp_path, "--example", "hospital-ship")
    assert (refused.exit_code, "--force" in refused.stderr) == (2, True)
    assert (list(tmp_path.iterdir()), mine.read_bytes()) == ([mine], b"mine")
    assert run("init", tmp_path, "--example", "hospital-ship", "--force").exit_code == 0
    assert mine.read_bytes() != b"mine"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--type", "tugg"], "Did you mean 'tug'?"),
        (["--example", "hospital"], "Did you mean 'hospital-ship'?"),
        (["--set", "loa"], "Write --set loa=VALUE"),
        (["ship.docx"], "End the name with .yaml"),
        (["ship.json"], "cannot be a blank form"),
    ],
)
def test_a_refusal_says_what_to_do(tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    refused = run("init", *arguments)
    assert (refused.exit_code, message in refused.stderr) == (2, True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("words", [["xlsx"], ["--format", "xlsx"], ["-o", "ship.xlsx"]])
def test_ways_to_ask_for_a_workbook(tmp_path, rule_file, words):
    run("init", *words, "--rules", rule_file)
    assert openpyxl.load_workbook(tmp_path / "ship.xlsx").sheetnames[0] == "Ship"


def test_example_with_no_name_lists_them():
    assert "hospital-ship" in run("init", "--example").output.splitlines()
