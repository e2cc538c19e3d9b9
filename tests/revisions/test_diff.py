import json

import pytest

from tests.support import HEADER, run, write

RULES = (
    HEADER
    + """sections:
  - {title: S, for_each: conditions, checks: [{id: gm, title: GM, actual: item.gm, at_least: 0.15}]}
"""
)


def compared(folder, old, new, *options):
    def ship(name, gms):
        conditions = ", ".join(f"{{name: {key}, gm: {gm}}}" for key, gm in gms.items())
        return write(folder / name, f"format: 1\nname: S\nconditions: [{conditions}]")

    rules = write(folder / "rules.yaml", RULES)
    return run("diff", ship("old.yaml", old), ship("new.yaml", new), "--rules", rules, *options)


def test_inputs_findings_and_margins(tmp_path):
    old = {"A": 0.1, "B": 0.2, "C": 0.1, "D": 0.1, "E": 0.5}
    new = {"A": 0.3, "B": 0.1, "D": 0.1, "E": "50 cm"}
    done = compared(tmp_path, old, new, "--json", "-")
    data = json.loads(done.stdout)
    assert [(one["path"], one["old"], one["new"]) for one in data["inputs"]] == [
        ("conditions[A].gm", 0.1, 0.3),
        ("conditions[B].gm", 0.2, 0.1),
        ("conditions", "C", None),
    ]
    kinds = ("closed", "opened", "dropped", "still_open", "moved")
    assert ["".join(one["item"] for one in data[kind]) for kind in kinds] == [
        "A",
        "B",
        "C",
        "D",
        "AB",
    ]
    assert (data["moved"][0]["new"]["margin"], done.exit_code) == (pytest.approx(0.15), 1)


def test_taking_a_failing_condition_out_is_not_shown_as_closing_its_finding(tmp_path):
    shown = compared(tmp_path, {"A": 0.1, "B": 0.2}, {"B": 0.2}).stdout
    assert "Findings no longer checked (1)" in shown
    assert "Findings closed" not in shown


def test_nothing_changed(tmp_path):
    assert "Nothing changed." in compared(tmp_path, {"A": 0.2}, {"A": "20 cm"}).stdout


def test_a_hull_file_that_changed_under_the_same_name_is_an_input_changed(tmp_path):
    for folder, half_breadth in (("old", 1), ("new", 2)):
        write(tmp_path / folder / "hull.csv", f"x,0,1\n0,1,1\n5,1,{half_breadth}\n9,1,1")
        write(tmp_path / folder / "ship.yaml", "format: 1\nname: S\nhull: [{file: hull.csv}]")
    done = run("diff", tmp_path / "old/ship.yaml", tmp_path / "new/ship.yaml", "--json", "-")
    assert [one["path"] for one in json.loads(done.stdout)["inputs"]] == ["hull.csv"]
