import json
import pickle
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker import InputError, check, load_rules, load_ship
from checker.cli import keelcheck
from checker.decisions.figures import changes
from checker.ship.names import index_of
from checker.text import Text, either, formatted, joined, labelled, msg
from checker.writers.html import report
from checker.writers.wording.decisions import changes_sentence
from checker.writers.wording.labels import labels_of
from checker.writers.wording.language import Language, catalogue

ENGLISH, INDONESIAN = Language("en"), Language("id")
SHIPS = Path(__file__).parents[2] / "ships"
BAD_SHIP = "format: 1\nname: Bahari\ntype: tugg\ndepth: -2.5\n"


@pytest.fixture
def bad_ship(tmp_path):
    (tmp_path / "ships").mkdir()
    (path := tmp_path / "ships" / "bahari.yaml").write_text(BAD_SHIP)
    return path


@pytest.fixture(scope="module")
def vocabulary():
    return load_rules().library.vocabulary


def run(*arguments):
    return CliRunner().invoke(keelcheck, list(map(str, arguments)))


def test_a_message_is_its_english_and_keeps_its_parts_between_processes():
    message = msg("Use {names}.", names=either([formatted(1234.5, ",.1f"), msg("a curve")]))
    assert json.dumps(message) == '"Use 1,234.5 or a curve."'
    assert INDONESIAN.message(pickle.loads(pickle.dumps(message))) == "Gunakan 1 234,5 atau kurva."


def test_the_users_own_text_is_neither_translated_nor_filled_in():
    message = joined(" ", ["a curve", msg("There is no sheet '{name}'.", name="{name} 1.5")])
    assert INDONESIAN.message(message) == "a curve Lembar '{name} 1.5' tidak ada."


def test_a_label_comes_with_the_name_unless_they_are_one_word():
    message = msg("Did you mean '{near}'?", near=labelled("tug", Text("Tug", "Kapal tunda")))
    assert ENGLISH.message(message) == message == "Did you mean 'tug'?"
    assert INDONESIAN.message(message) == "Apakah maksud Anda 'Kapal tunda' (tug)?"


def test_a_program_gets_the_english_with_the_fields_names(bad_ship):
    with pytest.raises(InputError) as refused:
        load_ship(bad_ship)
    assert [one.message for one in refused.value.problems] == [
        "'tugg' is not a choice for 'type'.",
        "'depth' cannot be -2.5 m.",
    ]
    assert run("check", bad_ship).stderr == f"{refused.value}\n"


def test_a_command_refuses_in_indonesian_and_shows_the_place(bad_ship):
    done = run("check", bad_ship, "--lang", "id")
    assert done.exit_code == 2
    assert f"{bad_ship}:4: 'Tinggi' (depth) tidak mungkin bernilai -2,5 m." in done.stderr
    assert "  | depth: -2.5\n" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["rules", "test", "nothing"], "Set aturan 'nothing' tidak ada."),
        (["import", "a.pdf", "-o", "a.txt"], "Draf berupa berkas YAML."),
        (["rules", "confirm", "imo-is-2008", "--check", "gm"], "Berikan --by dan --source"),
    ],
)
def test_a_command_that_writes_no_report_takes_a_language_too(arguments, words):
    assert words in run(*arguments, "--lang", "id").stderr


def test_a_fleet_refuses_in_indonesian_but_its_json_is_english(bad_ship, tmp_path):
    done = run("check", bad_ship.parent, "--lang", "id", "--html", tmp_path / "out", "--json", "-")
    assert "bukan pilihan untuk" in done.stderr
    assert "bukan pilihan untuk" in (tmp_path / "out" / "index.html").read_text(encoding="utf-8")
    assert "is not a choice for 'type'" in json.loads(done.stdout)["problems"][0]


def test_the_messages_catalogue_is_not_read_for_a_report():
    catalogue.cache_clear()
    page = report(check(load_ship(SHIPS / "steel-midship.yaml")), "id")
    assert "Yang menentukan: suku ke-" in page  # a formula's term, told without its code
    assert catalogue.cache_info().currsize == 1


def test_a_report_shows_an_unnamed_item_by_the_label_of_its_kind():
    language = Language("id", labels=labels_of(load_rules().library.fields_by_list))
    assert language.item("fire_pump #2") == "Pompa pemadam utama #2"
    assert language.item("Fire pump aft") == "Fire pump aft"
    assert INDONESIAN.item("fire_pump") == "fire_pump"


def test_a_change_is_told_by_labels_and_recorded_by_names(vocabulary):
    fields = {"": vocabulary.ship.fields, "conditions": vocabulary.at("conditions").fields}
    old = {"type": "tug", "conditions[No. 1].displacement": "1.5 t", "verdict": "pass", "t_B": "1"}
    new = {"type": "fishing", "conditions[No. 1].displacement": "2 t", "verdict": "fail"}
    found = changes(old, new, fields)
    assert found == changes(old, new)
    told = [changes_sentence([one], INDONESIAN) for one in found]
    assert told == [
        "Jenis kapal berubah dari Kapal tunda menjadi Kapal ikan",
        "Displasemen [No. 1] berubah dari 1,5 t menjadi 2 t",
        "hasil berubah dari memenuhi menjadi tidak memenuhi",
        "t_B tidak lagi dicantumkan",
    ]


@pytest.mark.parametrize(
    ("owner", "label", "name"),
    [
        ("conditions.gz", "Sudut oleng", "heel"),
        ("cross_curves.kn", "Sudut oleng", "heel"),
        ("conditions", "Lengan pengoleng saat pengawalan", "escort_lever"),
    ],
)
def test_a_released_label_that_has_changed_is_still_read(vocabulary, owner, label, name):
    assert index_of(vocabulary.at(owner)).heading(label).field.name == name
