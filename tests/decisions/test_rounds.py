import json
from collections import Counter

import openpyxl
import pytest

from tests.support import run

FIRST = {"mast": 4, "lamp_range": 50, "lamps": [{"name": "Port"}, {"name": "Stern"}]}
SECOND = {"lamp_range": 60, "lamps": [{"name": "Port", "power": 5}, {"name": "Stern"}]}


def rows(path):
    return {
        row[0]: row for row in openpyxl.load_workbook(path).active.iter_rows(6, values_only=True)
    }


def replied(path, replies):
    book = openpyxl.load_workbook(path)
    for row in book.active.iter_rows(6):
        row[7].value = replies.get(row[0].value)
    book.save(path)
    return path


def test_a_finding_keeps_its_number_and_diff_counts_as_the_sheet_does(desk):
    old = desk.submit("old.json", **FIRST)
    desk.submit(**FIRST)
    first = rows(desk.written("--comments", "first.xlsx"))
    assert {n: row[5] for n, row in first.items()} == {1: "Mast", 2: "Range", 3: "Power"}
    new = desk.submit(**SECOND)
    second = rows(desk.written("--comments", "second.xlsx"))
    assert {n: (row[5], row[8]) for n, row in second.items()} == {
        1: ("Mast", "Closed"),
        2: ("Range", "Open"),
        3: ("Power", "Open"),
        4: ("Lamp power", "New"),
    }
    choice = ("--subject", "navigation_radio", "--also", desk.rules())
    told = json.loads(run("diff", old, new, *choice, "--json", "-").stdout)
    counts = [len(told["findings"][key]) for key in ("closed", "still_open", "new")]
    assert counts == list(Counter(row[8] for row in second.values()).values())
    letter = desk.written("--letter", "letter.html").read_text(encoding="utf-8")
    assert "Mast height went from 4 m to 6 m" in letter
    assert "round 2" in letter


def test_a_number_is_never_given_to_another_finding(desk):
    for changes in ({"mast": 4}, {}, {"lamp_range": 50}, {"mast": 3}):
        desk.submit(**changes)
        sheet = rows(desk.written("--comments", "sheet.xlsx"))
    assert {n: (row[5], row[8]) for n, row in sheet.items()} == {
        1: ("Mast", "New"),
        2: ("Range", "Closed"),
    }


@pytest.mark.parametrize("lang", ["en", "id"])
def test_replies_are_read_back_once_and_settle_nothing(desk, lang):
    desk.submit(**FIRST)
    sheet = replied(desk.written("--comments", "sheet.xlsx", "--lang", lang), {2: "See E-3"})
    told = [run("replies", sheet, "--decisions", desk.file).stdout for _ in range(2)]
    assert [text.splitlines()[-1] for text in told] == ["New replies: 1.", "New replies: 0."]
    again = rows(desk.written("--comments", "again.xlsx"))
    assert (again[2][8], again[2][10]) == ("Open", "Reply, round 1: See E-3.")


def test_a_sheet_of_another_job_is_refused(desk):
    desk.submit(mast=4)
    sheet = replied(desk.written("--comments", "other.xlsx"), {1: "Raised"})
    desk.file.unlink()
    desk.submit(lamp_range=50)
    desk.written("--comments", "sheet.xlsx")
    refused = run("replies", sheet, "--decisions", desk.file)
    assert (refused.exit_code, "H6" in refused.stderr) == (2, True)
