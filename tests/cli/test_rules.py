import pytest

from tests.support import HEADER, reviewed, run, write

YARD = (
    HEADER
    + """\
inputs:
  guardrail_height: {type: number, unit: m, label: Guardrail height}
sections:
  - title: Deck
    checks:
      - {id: guardrail, clause: "4.1", title: Guardrail height, evidence: text,
         actual: guardrail_height, at_least: 1.0, unit: m}
examples:
  - name: A low rail fails
    ship: {loa: 12, guardrail_height: 90 cm}
    expect: {guardrail: fail}
"""
)
BOAT = "format: 1\nname: Boat\nrules: [imo-a749]\nconditions: [{name: Full, gm: 0.2}]\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """The user's own rules folder."""
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "own"))
    return tmp_path / "own"


@pytest.mark.parametrize(
    ("arguments", "text", "status", "shown"),
    [
        (["test"], YARD, 0, "1 passed, 0 failed; 1 gap"),
        (["test", "--strict"], YARD, 1, "No example expects pass"),
        (["test", "--mutate"], YARD, 1, "1 of 1 number unprotected"),
        (["test"], YARD.replace("90 cm", "1.2"), 1, "0 passed, 1 failed"),
        (["test"], YARD.partition("examples")[0], 1, "0 passed, 0 failed"),
        (["test"], YARD.replace("actual: g", "actual: xg"), 2, "Did you mean"),
        (["lint"], YARD, 0, "No problems in 1 rule set."),
        (["lint"], YARD.replace("evidence: text,", ""), 1, "1 warning in"),
        (["lint"], YARD.replace("actual: guardrail_height", "actual: lao"), 1, "1 error and"),
        (["show"], YARD, 0, "Required: at least 1"),
        (["diff"], YARD, 2, "neither replaces nor extends"),
    ],
    ids=range(11),
)
def test_exit_statuses(tmp_path, arguments, text, status, shown):
    result = run("rules", *arguments, write(tmp_path / "yard.yaml", text))
    assert (result.exit_code, shown in result.output) == (status, True), result.output


@pytest.mark.parametrize("command", ["list", "show", "copy", "lint", "test", "diff"])
@pytest.mark.parametrize("name", ["imo-a794", "absent.yaml"])
def test_an_unknown_set_is_refused(command, name):
    assert run("rules", command, name).exit_code == 2


def test_list_marks_your_own_sets_and_names_the_folder(folder):
    write(folder / "yard.yaml", YARD)
    output = run("rules", "list").output
    assert "Trial (your own)" in output
    assert str(folder) in output


def test_lint_reports_a_broken_file_in_your_folder(folder):
    write(folder / "yard.yaml", YARD.replace("actual: guardrail_height", "actual: lao"))
    result = run("rules", "lint", "trial")
    assert (result.exit_code, "'lao' is not known" in result.output) == (1, True)


def test_the_rule_book_goes_to_a_file_or_down_a_pipe(tmp_path):
    run("rules", "show", "itc-1969", "--html", tmp_path / "book.html")
    piped = run("rules", "show", "itc-1969", "--html").stdout
    assert (tmp_path / "book.html").read_text(encoding="utf-8") == piped
    assert piped.startswith("<!DOCTYPE html>")


def test_the_rule_book_never_replaces_a_rule_file(tmp_path):
    path = write(tmp_path / "yard.yaml", YARD)
    assert run("rules", "show", "itc-1969", "--html", path).exit_code == 2
    assert path.read_text(encoding="utf-8") == YARD


def test_an_override_from_copy_to_review(folder, tmp_path):
    ship = write(tmp_path / "ships" / "boat.yaml", BOAT)
    assert run("rules", "copy", "imo-a749", "--check", "gm").exit_code == 0
    (path,) = folder.rglob("*.yaml")
    write(path, path.read_text(encoding="utf-8").replace("at_least: 0.15", "at_least: 0.3"))

    result = reviewed(ship)
    assert (result.verdict, result.rule_sets[0].changed_locally) == ("fail", True)
    book = run("rules", "show", "imo-a749").output.splitlines()
    (marked,) = (line for line in book if "changed locally]" in line)
    assert "Check gm:" in marked
    for names in (["imo-a749"], [path], ["imo-a749", path]):
        output = run("rules", "diff", *names, "--ships", ship.parent).output
        assert "was 0.15 m, is now 0.3 m (stricter)" in output
        assert "INCOMPLETE -> FAIL" in output
        assert "short by 0.1" in output


@pytest.mark.parametrize("lang", ["en", "id"])
def test_an_override_begins_with_examples_that_run_and_the_values_under_its_check(folder, lang):
    run("rules", "copy", "bki-steel", "--check", "bottom-thickness", "--lang", lang)
    (path,) = folder.rglob("*.yaml")
    text = path.read_text(encoding="utf-8")
    assert "  #   t_B:\n" in text
    write(path, text.replace("\n  # ", "\n  "))
    assert "2 passed, 0 failed" in run("rules", "test", "bki-steel").output


def test_show_gives_one_check_with_what_it_rests_on():
    output = run("rules", "show", "bki-steel", "--check", "bottom-thickness").output
    assert ("Wave coefficient" in output, "deckhouse walls" in output) == (True, False)


def test_copy_never_overwrites_unasked(folder):
    run("rules", "copy", "itc-1969")
    (path,) = folder.rglob("04-*.yaml")
    shipped = path.read_bytes()
    path.write_bytes(shipped + b"# mine\n")
    assert run("rules", "copy", "itc-1969").exit_code == 2
    assert path.read_bytes().endswith(b"# mine\n")
    assert run("rules", "copy", "itc-1969", "--force").exit_code == 0
    assert path.read_bytes() == shipped


def test_copy_never_leaves_two_files_for_one_set(folder):
    run("rules", "copy", "itc-1969")
    (path,) = folder.rglob("set.yaml")
    path.parent.rename(folder / "mine")
    assert run("rules", "copy", "itc-1969", "--force").exit_code == 2
    assert not path.exists()


def test_copy_suggests_the_check_that_was_meant(folder):
    assert "Did you mean 'gm'?" in run("rules", "copy", "imo-a749", "--check", "gmm").output
    assert not folder.exists()


def test_diff_reports_a_bad_ship_and_goes_on(tmp_path):
    old = write(tmp_path / "old.yaml", YARD)
    new = write(tmp_path / "new.yaml", YARD.replace("at_least: 1.0", "at_least: 1.2"))
    write(tmp_path / "ships" / "a.yaml", "format: 1\nname: A\nlao: 3\n")
    write(tmp_path / "ships" / "b.yaml", "format: 1\nname: B\nguardrail_height: 1.1\n")
    result = run("rules", "diff", old, new, "--ships", tmp_path / "ships")
    assert result.exit_code == 2
    assert "PASS -> FAIL" in result.stdout
    assert "a.yaml:3" in result.stderr
