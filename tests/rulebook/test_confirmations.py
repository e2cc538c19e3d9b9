import json

import pytest

from checker.writers.html.environment import with_links
from tests.support import HEADER, run, write

RULES = """\
uses: {base: base}
symbols: {L: {field: loa, unit: m}}
tables:
  k: {type: interpolated, outside: hold, evidence: secondary, rows: {0: 1, 100: 2}}
sections:
  - title: Deck
    applies: loa < 90
    values:
      least: {formula: margin * k(L) + base.extra, unit: m, clause: "2", evidence: unconfirmed}
      margin: {formula: 0.5, unit: m}
    checks:
      - {id: depth, title: Depth, clause: "3", reference: page 7, actual: depth, at_least: least}
      - {id: twin, title: Twin, actual: breadth, at_least: least}
      - {id: read, title: Read, evidence: text, actual: breadth, at_least: least}
      - {id: apart, title: Apart, evidence: text, actual: breadth, at_least: margin}
"""
BASE = "sections: [{title: B, values: {extra: {formula: 0.1, unit: m, evidence: secondary}}}]"
SHIP = "format: 1\nname: Boat\nrules: [trial]\nloa: 20\ndepth: 2\nbreadth: 5\n"
SIGNED = ("--by", "Reviewer A", "--source", "2024 edition, page 7")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "rules"))
    write(tmp_path / "rules/trial.yaml", HEADER + RULES)
    write(tmp_path / "rules/base.yaml", HEADER.replace("trial", "base") + BASE)
    return tmp_path / "rules"


@pytest.fixture
def report(tmp_path):
    ship = write(tmp_path / "ship.yaml", SHIP)
    return lambda *more: json.loads(run("check", ship, "--json", "-", *more).stdout)


def marks(report):
    checks = (check for check in report["checks"] if check["rule_set"] == "trial")
    return {check["id"]: (check["evidence"], check["confirmed_by"]) for check in checks}


def confirm(*arguments):
    return run("rules", "confirm", "trial", "--check", "depth", *arguments)


def test_a_confirmed_check_is_read_in_the_text_and_its_neighbours_are_not(report):
    assert confirm(*SIGNED).exit_code == 0
    assert marks(report()) == {
        "depth": ("text", "Reviewer A"),
        "twin": ("unconfirmed", None),
        "read": ("text", "Reviewer A"),
        "apart": ("text", None),
    }


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("trial", "formula: 0.5", "formula: 0.4"),
        ("trial", "100: 2", "100: 3"),
        ("trial", "outside: hold", "outside: 1"),
        ("trial", "loa < 90", "loa < 80"),
        ("trial", "field: loa", "field: breadth"),
        ("trial", "actual: depth, at_least", "actual: depth, more_than"),
        ("base", "0.1", "0.2"),
    ],
)
def test_it_lapses_and_says_so_when_a_figure_under_it_changes(folder, report, file, old, new):
    confirm(*SIGNED)
    path = folder / f"{file}.yaml"
    write(path, path.read_text(encoding="utf-8").replace(old, new))
    assert marks(report())["depth"] == ("unconfirmed", None)
    assert "has changed since Reviewer A read it" in json.dumps(report())
    confirm(*SIGNED)
    assert marks(report())["depth"] == ("text", "Reviewer A")
    assert "lapsed" not in json.dumps(report())


def test_it_outlasts_new_wording_and_layout(folder, report):
    confirm(*SIGNED)
    write(
        folder / "trial.yaml",
        "# New\n" + HEADER + RULES.replace("Depth", "D").replace("0.5", "0.50"),
    )
    assert marks(report())["depth"] == ("text", "Reviewer A")


def test_it_does_not_cover_a_changed_file_that_is_named_for_one_run(tmp_path, report):
    confirm(*SIGNED)
    other = write(tmp_path / "other.yaml", HEADER + RULES.replace("0.5", "0.4"))
    assert marks(report("--rules", other))["depth"] == ("unconfirmed", None)


def test_one_figure_can_be_confirmed_alone_and_any_can_be_withdrawn(report):
    confirm("--only", "least", *SIGNED)
    assert marks(report())["read"] == ("secondary", None)
    assert "Withdrew 1 confirmation." in confirm("--withdraw").output
    assert marks(report())["read"] == ("unconfirmed", None)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("trial", "--check", "dept", *SIGNED), "Did you mean 'depth'?"),
        (("trial", "--check", "depth", "--only", "lest", *SIGNED), "Did you mean 'least'?"),
        (("trial", "--check", "depth", "--by", "A"), "--source"),
        (("trial", "--check", "depth", "--by", " ", "--source", "p. 1"), "needs a name"),
        (("icll-freeboard", "--check", "freeboard", *SIGNED), "icll-freeboard@1966 or"),
    ],
)
def test_a_mistake_records_nothing(folder, arguments, said):
    result = run("rules", "confirm", *arguments)
    assert (result.exit_code, said in result.output) == (2, True)
    assert not (folder / "confirmations.json").exists()


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 1, "confirmations": [{"by": "A"}]}'])
def test_a_damaged_record_is_refused_and_left_as_it_is(folder, text):
    path = write(folder / "confirmations.json", text)
    assert "confirmations cannot be read" in confirm(*SIGNED).output
    assert path.read_text(encoding="utf-8") == text


PARTS = """\
sections:
  - title: Keel
    for_each: members
    where: item.part in ["keel", "bilge"] and item.spacing < 2
    values: {load: {formula: 1}}
  - title: Deck
    for_each: members
    where: not (item.part == "keel" or item.part == "bilge")
    values: {load: {formula: 2}}
  - title: Checks
    for_each: members
    where: item.part == "keel"
    checks:
      - {id: own, title: Own, actual: load, at_least: 1}
      - {id: all, title: All, actual: "sum_of(members, row.load)", at_least: 1}
"""


@pytest.mark.parametrize(("check", "loads"), [("own", 1), ("all", 2)])
def test_a_section_that_cannot_apply_with_the_check_is_not_confirmed_with_it(folder, check, loads):
    write(folder / "trial.yaml", HEADER + PARTS)
    output = run("rules", "confirm", "trial", "--check", check, *SIGNED).output
    assert output.count("value load") == loads


def test_the_result_gives_a_clause_s_reference(report):
    assert next(c for c in report()["checks"] if c["id"] == "depth")["reference"] == "page 7"


def test_only_a_web_address_in_a_reference_becomes_a_link():
    link = '<a href="https://example.org/a?b&amp;c" title="https://example.org/a?b&amp;c"'
    assert with_links("<b> https://example.org/a?b&c, p. 7").startswith(f"&lt;b&gt; {link}")
    for text in ("javascript:alert(1)", "file:///rules.pdf", "https://a.org@b.org/", "www.a.org"):
        assert with_links(text) == text
