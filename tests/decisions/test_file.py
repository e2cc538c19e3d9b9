from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.decisions.file import decisions_text, parse_decisions, read_decisions
from checker.decisions.record import one_line
from checker.problems import InputError
from checker.review_record import Action, Decision, Decisions, Drawing, Job
from tests.support import run, write

WORDS = st.one_of(st.text(), st.sampled_from(["null", "~", "1.10", "a: b", "# c", "<<", "- d"]))
LINES = WORDS.map(one_line).filter(bool)


@given(LINES, LINES, LINES)
def test_any_text_reads_back_as_it_was_written(name, reason, figure):
    decision = Decision("a/b", name, Action.ACCEPT, reason, name, date.min, "0", {name: figure})
    job = Decisions(Job(owner=reason, drawings=(Drawing(figure),)), (decision,))
    assert parse_decisions(decisions_text(job), "file") == job


def test_what_was_typed_by_hand_is_kept(desk):
    desk.submit(mast=4)
    typed = "# Ours\nformat: 1\njob:\n  ship: Trial\n  number: 007   # from the register\n"
    write(desk.file, typed)
    desk.decide("trial/mast", "remark")
    write(desk.file, desk.file.read_text().replace("decisions:\n", "decisions:\n  # Ask\n"))
    desk.decide("trial/mast")
    assert desk.file.read_text().startswith(typed)
    assert "# Ask" in desk.file.read_text()
    job = read_decisions(desk.file)
    assert (job.job.number, len(job.decisions)) == ("007", 2)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("format: 2", "format is not known"),
        ("format: 1\nname: A ship", "not a decisions file"),
        ("format: 1\njob: {ownr: A}", "Did you mean 'owner'"),
        ("format: 1\ndecisions: all", "is a list"),
        ("format: 1\ndecisions: [{finding: fire, action: accept}]", "has no 'reason'"),
        ("format: 1\ndecisions: [{action: approve}]", "not a decision"),
        ("format: 1\nnumbers: [{number: 1, finding: a}, {number: 1, finding: b}]", "twice"),
    ],
)
def test_a_faulty_file_is_refused_with_its_place(text, told):
    with pytest.raises(InputError, match=told) as refused:
        parse_decisions(text, "job.yaml")
    assert refused.value.problems[0].place.file == "job.yaml"


def test_no_slip_of_a_name_costs_a_file(desk):
    ship = desk.folder / "ship.json"
    before = ship.read_text()
    assert run("comment", "Text", "--by", "A", "--decisions", ship).exit_code == 2
    assert desk.run("check", "--letter", desk.file).exit_code == 2
    assert (ship.read_text(), desk.file.read_text()) == (before, "format: 1\n")
    desk.file.unlink()
    assert desk.run("check").exit_code == 2
