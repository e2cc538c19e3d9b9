"""Users' text stays text in every output."""

import csv
import io
import json
import os

import openpyxl
import pytest

from checker.resources import open_own
from checker.writers.fleet import csv_line
from tests.support import run, write

HIDDEN = "\x1b\x85\u200f\u202e\u2066\ufffe"


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "name", ["=1+1", "KM Bahari;=6*7;x", 'a;"=6*7"', "a\t@b", "a\n+b", "a, -b"]
)
def test_no_cell_is_a_formula_under_any_separator(name, separator):
    rows = csv.reader(io.StringIO(csv_line(["file", name, "pass"]), None), delimiter=separator)
    assert [cell for row in rows for cell in row if cell.lstrip().startswith(tuple("=+-@"))] == []


def test_an_ordinary_name_is_left_alone():
    assert csv_line(["KM Bahari - 2; B+", 3]) == "KM Bahari - 2; B+,3\r\n"


def test_control_and_direction_characters_reach_no_output(tmp_path):
    odd = {"format": 1, "name": f"KM{HIDDEN}Bahari", "conditions": [{"name": f"Out{HIDDEN}"}]}
    ship = write(tmp_path / "ships/a.json", json.dumps(odd))
    run("check", ship.parent, "--html", tmp_path / "out", "--comments", tmp_path / "out")
    run("init", tmp_path / "out/form.xlsx", "--from", ship)
    texts = [
        (tmp_path / "out" / n).read_text("utf-8") for n in ("a.html", "index.html", "summary.csv")
    ]
    for name in ("a-comments.xlsx", "form.xlsx"):
        book = openpyxl.load_workbook(tmp_path / "out" / name)
        texts.append("".join(str(cell) for sheet in book for row in sheet.values for cell in row))
    assert [("Bahari" in text, set(HIDDEN) & set(text)) for text in texts] == [(True, set())] * 5


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="files have no owner's number here")
def test_a_cached_file_of_another_user_is_not_read(tmp_path, monkeypatch):
    cached = write(tmp_path / "cached", "code")
    with open_own(cached) as file:
        assert file.read() == b"code"
    monkeypatch.setattr(os, "getuid", lambda: cached.stat().st_uid + 1)
    with pytest.raises(PermissionError):
        open_own(cached)
