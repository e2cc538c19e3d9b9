import io
import re

import openpyxl
import pytest
import yaml

from tests.support import run, write

RULES = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard
source: The tests
run: when_named
inputs:
  yard_factor: {type: number, label: Yard factor, given_by: reviewer}
sections:
  - title: Ship
    checks:
      - {id: depth, title: Depth, actual: depth, at_least: 2, unit: m}
      - {id: breadth, title: Breadth, actual: breadth, at_least: 5, unit: m}
      - {id: factor, title: Factor, applies: loa > 50, actual: yard_factor, at_least: 1}
  - title: Stability
    for_each: conditions
    checks:
      - {id: gm, title: GM, actual: item.gm, at_least: 0.35, unit: m}
"""
SHIP = """\
format: 1
name: Trial
rules: [yard]
loa: 20
depth: 1.9
breadth: 4
conditions: [{name: Out}, {name: Home}]
"""


@pytest.fixture
def opened(visitor, own_rules):
    """Findings 1 and 2 are the depth and the breadth, and 3 is the missing GM."""
    write(own_rules / "yard.yaml", RULES)
    visitor.upload({"ship.yaml": SHIP})
    visitor.accept_request()
    visitor.get(f"{visitor.ship}/findings")
    return visitor


def decide(visitor, number, action="accept", **more):
    sent = {"number": number, "action": action, "reason": "Seen", "by": "Reviewer A"} | more
    return visitor.post(f"{visitor.ship}/findings/decide", sent)


def listed(visitor):
    """Each finding's number, with its title and state."""
    page = visitor.get(f"{visitor.ship}/findings").text
    pattern = r'(?s)<article id="finding-(\d+)"[^>]*: ([^"]*)">.*?<span class="badge">([^<]*)'
    return {int(number): (title, state) for number, title, state in re.findall(pattern, page)}


def recorded(visitor):
    return yaml.safe_load((visitor.bench.current.folder / "decisions.yaml").read_bytes())


def revise(visitor, text):
    return visitor.upload({"ship.yaml": text}, f"{visitor.ship}/revisions")


def test_decisions_close_findings_and_never_hide_what_was_computed(opened):
    decide(opened, 1)
    decide(opened, 2, "condition")
    assert "item by item" in opened.words(decide(opened, 3))
    decide(opened, 3, item="Out")
    assert opened.result()["verdict"] == "incomplete"
    decide(opened, 3, item="Home")
    result = opened.result()
    assert (result["verdict"], result["computed_verdict"]) == ("pass", "fail")
    assert opened.verdicts()["depth", None] == "fail"
    assert b"Partial review: no approval is given" in opened.download("letter.html")
    assert run("job", "check", opened.bench.current.folder).exit_code == 0


def test_a_decision_made_on_the_command_line_shows_in_the_workbench(opened):
    folder = opened.bench.current.folder
    run("job", "decide", folder, "2", "reject", "--reason", "Too narrow", "--by", "Reviewer B")
    assert listed(opened)[2] == ("Breadth", "Rejected")
    assert "Too narrow" in run("job", "findings", folder).stdout


def test_a_decision_without_a_name_is_refused_and_its_reason_kept(opened):
    response = decide(opened, 1, reason="Doubler fitted", by=" ")
    assert (response.status_code, "Doubler fitted</textarea>" in response.text) == (422, True)
    assert not recorded(opened).get("decisions")


def test_a_finding_keeps_its_number_when_another_is_answered(opened):
    opened.answer({"depth": "3", "loa": "60"})
    titles = {number: title for number, (title, _) in listed(opened).items()}
    assert titles == {2: "Breadth", 3: "GM, corrected", 4: "Yard factor"}


def test_nobody_decides_on_figures_or_over_a_decision_that_they_have_not_seen(opened, new_visitor):
    seen = re.search(r'name="@seen" value="([^"]*)"', opened.get(f"{opened.ship}/findings").text)[1]
    shown = {"@revision": opened.bench.current.last.number, "@seen": seen}
    colleague = new_visitor()
    colleague.get(f"{opened.ship}/")
    decide(colleague, 1, "reject", **shown)
    response = decide(opened, 1, reason="Mine", **shown)
    assert (response.status_code, "Mine</textarea>" in response.text) == (409, True)
    colleague.answer({"breadth": "1"})
    assert decide(opened, 2, **{"@revision": shown["@revision"]}).status_code == 409
    assert [one["action"] for one in recorded(opened)["decisions"]] == ["reject"]


def test_a_reviewer_s_own_finding_holds_the_job_open(opened):
    sent = {"text": "No bilge pump is drawn", "by": "Reviewer A", "about": "fire"}
    assert "No bilge pump is drawn" in opened.post(f"{opened.ship}/findings/own", sent).text
    assert listed(opened)[4] == ("Fire-fighting equipment", "Open")


def test_what_only_the_reviewer_can_give_is_asked_among_the_findings(opened):
    opened.answer({"loa": "60"})
    assert 'name="yard_factor"' not in opened.get(f"{opened.ship}/data/?part=all").text
    assert "Give this figure" in opened.get(f"{opened.ship}/findings").text
    sent = {"field": "yard_factor", "value": "0,9", "by": "Reviewer A"}
    opened.post(f"{opened.ship}/findings/supply", sent)
    assert opened.verdicts()["factor", None] == "fail"
    opened.post(f"{opened.ship}/findings/supply", {"field": "yard_factor"})
    assert opened.verdicts()["factor", None] == "incomplete"


def test_a_revision_shows_what_changed_and_keeps_the_decisions_that_hold(opened):
    decide(opened, 1)
    decide(opened, 2)
    text = (
        SHIP.replace("1.9", "1.8").replace("Out}", "Out, gm: 0.1}").replace("Home", "Home, gm: 1")
    )
    shown = " ".join(opened.words(revise(opened, text)).split())
    for words in ("Closed: 1 3", "Still open: 1 1", "New: 1 4", "Accepted: 1 2", "Depth1.9 m1.8 m"):
        assert words in shown
    assert "Lapsed, since" in opened.get(f"{opened.ship}/findings").text


def test_a_revision_that_nobody_looked_at_still_has_its_round(visitor):
    visitor.upload({"ship.yaml": "format: 1\nname: Trial\n"})
    assert "against the round before" in revise(visitor, "format: 1\nname: Trial\nloa: 9\n").text
    assert [str(one["revision"]) for one in recorded(visitor)["rounds"]] == ["1", "2"]


def test_answers_are_carried_over_only_when_asked_and_never_over_the_designer_s(opened):
    opened.answer({"depth": "3", "breadth": "6", "conditions.0.gm": "0.5"})
    revise(opened, SHIP.replace("breadth: 4", "breadth: 4.5"))
    assert opened.verdicts()["depth", None] == "fail"
    assert "before you sign" in opened.get(f"{opened.ship}/letter").text
    opened.post(f"{opened.ship}/revisions/answers")
    assert "before you sign" not in opened.get(f"{opened.ship}/letter").text
    ship = yaml.safe_load(opened.download("ship.yaml"))
    assert (ship["depth"], ship["breadth"], ship["conditions"][0]["gm"]) == (3, 4.5, 0.5)


def test_a_figure_that_the_reviewer_changed_is_marked_as_theirs(opened):
    opened.answer({"depth": "3"})
    letter = " ".join(opened.words(opened.get(f"{opened.ship}/letter/itself")).split())
    assert re.search(r"Depth: 3\S* m \(submitted: 1.9\S* m\)", letter)
    assert "ship-completed.yaml" in letter


def test_replies_are_read_back_and_settle_nothing(opened):
    book = openpyxl.load_workbook(io.BytesIO(opened.download("comments.xlsx")))
    cells = [cell for row in book.active.iter_rows() for cell in row]
    heading = next(cell for cell in cells if cell.value == "Designer's reply")
    book.active.cell(heading.row + 1, heading.column, "A doubler is fitted")
    book.save(sheet := io.BytesIO())
    shown = opened.words(opened.upload({"back.xlsx": sheet.getvalue()}, f"{opened.ship}/replies"))
    assert ("New replies: 1" in shown, "A doubler is fitted" in shown) == (True, True)
    assert opened.result()["verdict"] == "fail"
    assert opened.upload({"back.pdf": "x"}, f"{opened.ship}/replies").status_code == 422


@pytest.mark.parametrize("packed", ["job.zip", "beside", "revision"])
def test_decisions_that_come_with_a_submission_are_not_taken_up(opened, packed):
    decide(opened, 1)
    theirs = (opened.bench.current.folder / "decisions.yaml").read_bytes()
    files = {"ship.yaml": SHIP, "decisions.yaml": theirs}
    opened.upload({"job.zip": opened.download("job.zip")} if packed == "job.zip" else files)
    if packed == "revision":
        opened.upload(files, f"{opened.ship}/revisions")
    opened.accept_request()
    assert {state for _, state in listed(opened).values()} <= {"Open", "New"}
    assert not recorded(opened).get("decisions")


def test_particulars_reach_the_letter_and_are_not_overwritten_unseen(opened):
    address, blank = f"{opened.ship}/letter", {"@was:owner": '""', "@was:yard": '""'}
    drawing = {"drawings.0.number": "GA-01", "drawings.0.title": "Lines", "drawings.1.number": ""}
    opened.post(address, blank | drawing | {"owner": "Owner A", "yard": ""})
    response = opened.post(address, blank | {"owner": "Owner B", "yard": "Yard B"})
    assert (response.status_code, "Owner: Owner A" in response.text) == (409, True)
    letter = opened.download("letter.html").decode()
    assert [words in letter for words in ("Owner A", "Yard B", "GA-01", "Owner B")] == [1, 1, 1, 0]
