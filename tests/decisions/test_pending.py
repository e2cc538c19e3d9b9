"""A review that finds nothing does not wipe out what the job's record holds against the ship."""

import pytest

from tests.support import run

WEAK = [{"name": "Port", "power": 30}, {"name": "Stern", "power": 5}]
ONLY_PORT = WEAK[:1]


def open_findings(desk):
    result = desk.result()
    found = [(one["id"].split("/")[-1], one["item"]) for one in result["findings"] if one["open"]]
    return result["verdict"], found


def send(desk, **changes):
    desk.submit(**changes)
    return desk.written("--letter", "letter.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("lamps", [ONLY_PORT, [*ONLY_PORT, {"name": "Aft", "power": 30}]])
def test_a_failing_item_that_is_deleted_or_renamed_stays_open_until_it_is_decided(desk, lamps):
    send(desk, lamps=WEAK)
    for mast in (6, 7):  # it outlasts a further round
        letter = send(desk, lamps=lamps, mast=mast)
        assert ("Returned" in letter, "is no longer checked" in letter) == (True, True)
        assert "Open points: 1" in letter
        assert open_findings(desk) == ("incomplete", [("power", "Stern")])
    desk.decide("1")
    assert "Returned" not in send(desk, lamps=lamps, mast=7)
    assert "Returned" not in send(desk, lamps=lamps, mast=8)


def test_it_does_not_get_away_by_first_losing_its_figure(desk):
    send(desk, lamps=WEAK)
    send(desk, lamps=[*ONLY_PORT, {"name": "Stern"}])
    desk.submit(lamps=ONLY_PORT)
    assert open_findings(desk) == ("incomplete", [("power", "Stern")])


def test_one_that_was_mended_may_be_renamed_later(desk):
    send(desk, lamps=WEAK)
    send(desk)
    send(desk, lamps=ONLY_PORT)
    assert open_findings(desk) == ("pass", [])


@pytest.mark.parametrize(("action", "verdict"), [("accept", "pass"), ("condition", "incomplete")])
def test_a_failure_that_was_waived_outright_may_go(desk, action, verdict):
    desk.submit(lamps=WEAK)
    desk.decide("1", action)
    send(desk, lamps=WEAK)
    desk.submit(lamps=ONLY_PORT)
    assert open_findings(desk)[0] == verdict


def test_a_round_on_another_subject_neither_raises_it_nor_forgets_it(desk):
    send(desk, lamps=WEAK)
    ship, letter = desk.submit(lamps=None, mast=None, lamp_range=None), desk.folder / "other.html"
    run("check", ship, "--subject", "structure", "--decisions", desk.file, "--letter", letter)
    assert "is no longer checked" not in letter.read_text(encoding="utf-8")
    desk.submit(lamps=ONLY_PORT, mast=7)
    assert open_findings(desk) == ("incomplete", [("power", "Stern")])


def test_a_rejected_item_that_is_deleted_stays_open(desk):
    desk.decide("trial/power", "reject", "--item", "Stern")
    desk.submit(lamps=ONLY_PORT)
    assert open_findings(desk) == ("incomplete", [("power", "Stern")])
    desk.decide("trial/power", "accept", "--item", "Stern")
    assert open_findings(desk) == ("pass", [])


@pytest.mark.parametrize("action", ["reject", "condition"])
@pytest.mark.parametrize("name", ["navigation_radio", "mast"])
def test_a_lapsed_demand_on_what_passes_is_open_until_it_is_decided_again(desk, name, action):
    finding = "trial/mast" if name == "mast" else name
    desk.decide(finding, action)
    desk.submit(mast=7, breadth=7)
    assert open_findings(desk) == ("incomplete", [(name, None)])
    desk.decide(finding)
    assert open_findings(desk) == ("pass", [])


def test_a_rejected_failure_that_is_mended_is_closed(desk):
    desk.submit(mast=4)
    desk.decide("1", "reject")
    desk.submit()
    assert open_findings(desk) == ("pass", [])


@pytest.mark.parametrize("command", ["decide", "supply"])
def test_one_ships_record_does_not_pass_her_sister_unasked(desk, command):
    desk.submit(mast=4)
    desk.decide("1") if command == "decide" else desk.supply("least_mast", "3")
    assert open_findings(desk) == ("pass", [])
    ship = desk.folder / "ship.json"
    ship.write_text(ship.read_text().replace("Trial", "Sister"))
    assert open_findings(desk) == ("incomplete", [("job:ship", None)])
    desk.decide("job:ship")
    assert open_findings(desk) == ("pass", [])
    ship.write_text(ship.read_text().replace("Sister", "Third"))
    assert open_findings(desk) == ("incomplete", [("job:ship", None)])
