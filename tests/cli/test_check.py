import json
import os
import re
import subprocess
import sys

import pytest

import checker
from checker.resources import SHIPS
from tests.support import HEADER, reviewed, run, write

RAILS = (
    HEADER
    + """inputs: {rail: {type: number, unit: m}}
sections:
  - title: Deck
    checks: [{id: rail, clause: "4.1", title: Rail, evidence: text, actual: rail, at_least: 1.0}]
"""
)


@pytest.fixture
def rules(tmp_path):
    return write(tmp_path / "rails.yaml", RAILS)


def ship(folder, fields):
    return write(folder / "ship.yaml", f"format: 1\nname: KM Δ\n{fields}")


@pytest.mark.parametrize(
    ("fields", "status"), [("rail: 1", 0), ("rail: 90 cm", 1), ("rial: 1", 2), ("", 3)]
)
def test_exit_status(tmp_path, rules, fields, status):
    assert run("check", ship(tmp_path, fields), "--rules", rules).exit_code == status


def test_changing_a_limit_changes_the_verdict_with_no_other_step(tmp_path, rules):
    arguments = ("check", ship(tmp_path, "rail: 90 cm"), "--rules", rules)
    assert run(*arguments).exit_code == 1
    write(rules, RAILS.replace("at_least: 1.0", "at_least: 0.9"))
    assert run(*arguments).exit_code == 0


def test_json_alone_on_standard_output(tmp_path, rules):
    data = json.loads(
        run("check", ship(tmp_path, "rail: 75 cm"), "--rules", rules, "--json", "-").stdout
    )
    assert (data["format"], data["ship"], data["verdict"]) == (1, "KM Δ", "fail")
    expected = {
        "rule_set": "trial",
        "id": "rail",
        "item": None,
        "clause": "4.1",
        "level": "mandatory",
        "evidence": "text",
        "verdict": "fail",
        "basis": "computed",
        "actual": 0.75,
        "at_least": 1.0,
        "at_most": None,
        "unit": "m",
        "margin": -0.25,
        "missing": [],
    }
    assert expected.items() <= data["checks"][0].items()


def test_a_refusal_leaves_the_last_report_alone(tmp_path):
    report = write(tmp_path / "report.html", "signed")
    done = run("check", ship(tmp_path, "breadth: -1\nlao: 3"), "--html", report)
    assert (done.exit_code, done.stdout, report.read_text(encoding="utf-8")) == (2, "", "signed")
    assert "ship.yaml:3" in done.stderr
    assert "ship.yaml:4" in done.stderr


def test_an_output_may_not_replace_an_input(tmp_path):
    path = ship(tmp_path, "")
    assert run("check", path, "--html", path).exit_code == 2
    assert path.read_text(encoding="utf-8").startswith("format: 1")


def test_an_unknown_rule_set_gets_the_nearest():
    done = run("check", SHIPS / "patrol-model.yaml", "--rules", "imo-a794")
    assert (done.exit_code, "Did you mean 'imo-a749'?" in done.stderr) == (2, True)


def test_a_console_with_a_narrow_code_page_gets_every_letter(tmp_path):
    done = subprocess.run(
        [sys.executable, "-m", "checker", "check", ship(tmp_path, "")],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        check=False,
    )
    assert (done.returncode, "KM Δ".encode() in done.stdout) == (3, True)


def test_the_public_names():
    assert set(checker.__all__) == {
        "InputError",
        "__version__",
        "check",
        "load_rules",
        "load_ship",
        "render",
    }
    assert run("--version").stdout == f"keelcheck {checker.__version__}\n"
    result = reviewed("patrol-model.yaml")
    assert json.loads(checker.render(result, "json"))["verdict"] == "incomplete"
    assert checker.render(result, "text").startswith("ERC_WP 80: INCOMPLETE")
    assert checker.render(result, lang="id").lstrip().startswith("<!DOCTYPE html>")


def test_if_one_output_cannot_be_written_none_is(tmp_path):
    report = write(tmp_path / "out/report.html", "signed")
    done = run("check", ship(tmp_path, ""), "--html", report, "--json", tmp_path / "out")
    assert (done.exit_code, report.read_text(encoding="utf-8")) == (2, "signed")
    assert list(report.parent.iterdir()) == [report]


@pytest.mark.parametrize("name", ["gz.csv", "limits.csv", "rails.yaml", "another-ship.yaml"])
@pytest.mark.parametrize("command", ["check", "diff", "solve", "hydro"])
def test_no_command_replaces_a_table_a_rule_file_or_another_ship(tmp_path, command, name):
    write(tmp_path / "gz.csv", "heel,lever\n0,0\n10,0.1\n20,0.2\n30,0.3\n40,0.4\n")
    write(tmp_path / "limits.csv", "key,value\n1,2\n")
    write(tmp_path / "another-ship.yaml", "format: 1")
    table = "tables: {T: {type: keyed, outside: incomplete, file: limits.csv}}"
    rules = write(tmp_path / "rails.yaml", RAILS + table)
    path = ship(tmp_path, "rail: 1\nconditions: [{name: C, gz: gz.csv}]")
    more = {"diff": [path], "solve": ["--vary", "rail"]}.get(command, [])
    before = (tmp_path / name).read_bytes()
    done = run(command, path, *more, "--rules", rules, "--json", tmp_path / name)
    assert "This file is an input" in done.stderr
    assert (tmp_path / name).read_bytes() == before


@pytest.mark.parametrize("options", ["--html - --json -", "--html a --json ./a", "--comments -"])
def test_outputs_that_would_collide_are_refused(tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    done = run("check", ship(tmp_path, ""), *options.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert [path.name for path in tmp_path.iterdir()] == ["ship.yaml"]


def test_one_run_gives_the_problems_of_the_rules_and_of_the_ship(tmp_path):
    rules = write(tmp_path / "rails.yaml", RAILS.replace("actual: rail", "actual: rial"))
    done = run("check", ship(tmp_path, "rail: 1\nbreadth: -1"), "--rules", rules)
    places = re.findall(r"\w+\.yaml:\d+", done.stderr)
    assert (done.exit_code, places) == (2, ["rails.yaml:10", "ship.yaml:4"])


def test_a_rule_file_that_cannot_be_read_does_not_make_the_ships_fields_unknown(tmp_path):
    done = run("check", ship(tmp_path, "rail: 1"), "--rules", write(tmp_path / "r.yaml", "id: ["))
    assert (done.exit_code, "ship.yaml" in done.stderr) == (2, False)


def test_a_name_that_the_system_cannot_take_is_refused(tmp_path):
    assert run("check", tmp_path / f"{'a' * 300}.yaml").exit_code == 2


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe as another error")
def test_a_pipe_that_closes_early_does_not_read_as_a_ship_that_fails(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "checker", "check", ship(tmp_path, "")]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_rule_file_given_as_a_ship_gets_one_message(rules):
    done = run("check", rules)
    assert (done.stderr.count("rails.yaml:"), "with --also" in done.stderr) == (1, True)
