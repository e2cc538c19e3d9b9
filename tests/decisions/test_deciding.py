import pytest

import checker
from tests.decisions.conftest import RULES
from tests.support import run, write

DIM = [{"name": "Port", "power": 10}, {"name": "Stern", "power": 20}]


def verdicts(data):
    return data["verdict"], data["computed_verdict"]


@pytest.mark.parametrize(
    ("action", "verdict", "status"),
    [("accept", "pass", 0), ("condition", "pass", 0), ("reject", "fail", 1), ("remark", "fail", 1)],
)
def test_a_decision_counts_but_never_hides_what_was_computed(desk, action, verdict, status):
    desk.submit(mast=4)
    desk.decide("trial/mast", action)
    data = desk.result()
    (mast,) = (check for check in data["checks"] if check["id"] == "mast")
    assert verdicts(data) == (verdict, "fail")
    assert (mast["verdict"], mast["decision"]["action"]) == ("fail", action)
    shown = desk.run("check")
    assert shown.exit_code == status
    assert ("on the reviewer's decisions" in shown.stdout.splitlines()[0]) == (status == 0)


def test_the_later_decision_holds_and_a_remark_does_not_replace_it(desk):
    desk.submit(mast=4)
    for action in ("reject", "accept", "remark"):
        desk.decide("trial/mast", action)
    data = desk.result()
    assert data["verdict"] == "pass"
    assert [one["state"] for one in data["decisions"]] == ["superseded", "holds", "holds"]


def test_the_reviewer_can_reject_what_passes(desk):
    desk.decide("trial/mast", "reject")
    assert verdicts(desk.result()) == ("fail", "pass")


def test_a_decision_lapses_with_its_own_figures_and_no_others(desk):
    desk.submit(mast=4)
    desk.decide("trial/mast")
    desk.submit(mast="400 cm", lamp_range=300, breadth=7)
    assert desk.result()["verdict"] == "pass"
    desk.submit(mast=3.9)
    assert desk.result()["verdict"] == "fail"
    assert "Mast height went from 4 m to 3.9 m" in " ".join(desk.run("findings").stdout.split())


@pytest.mark.parametrize(
    ("old", "new", "has_lapsed"),
    [
        ("least_mast * 1", "least_mast * 1.1", True),
        ("least_mast * 1", "least_mast + 0", True),
        ("at_least: least_mast", "more_than: least_mast", True),
        ("at_least: 100", "at_least: 150", False),
        ("title: Mast, clause", "title: The mast, clause", False),
    ],
)
def test_a_decision_lapses_with_its_own_rule_and_no_other(desk, old, new, has_lapsed):
    desk.submit(mast=4)
    desk.decide("trial/mast")
    desk.rules(RULES.replace(old, new))
    (decision,) = desk.result()["decisions"]
    assert (decision["state"] == "lapsed", decision["rule_changed"]) == (has_lapsed, has_lapsed)


def test_advice_that_was_accepted_is_open_once_it_is_mandatory(desk):
    desk.rules(RULES.replace("id: mast,", "id: mast, level: advisory,"))
    desk.submit(mast=4)
    desk.decide("trial/mast")
    desk.rules()
    assert desk.result()["verdict"] == "fail"


def test_items_are_decided_one_by_one(desk):
    desk.submit(lamps=DIM)
    refused = desk.decide("trial/power")
    assert (refused.exit_code, "Port; Stern" in refused.stderr) == (2, True)
    desk.decide("trial/power", "accept", "--item", "Port")
    assert desk.result()["verdict"] == "fail"
    desk.decide("trial/power", "accept", "--item", "Stern")
    assert desk.result()["verdict"] == "pass"


def test_missing_data_is_accepted_item_by_item_and_for_this_ship_only(desk):
    lamps = [{"name": "Port"}, {"name": "Stern"}]
    desk.submit(lamps=lamps)
    assert desk.decide("missing:lamps.power").exit_code == 2
    desk.decide("missing:lamps.power", "accept", "--item", "Port")
    assert desk.result()["verdict"] == "incomplete"
    desk.decide("trial/power", "accept", "--item", "Stern")
    data = desk.result()
    assert (data["verdict"], [one["open"] for one in data["findings"]]) == ("pass", [False])
    desk.submit(lamps=lamps, breadth=9)
    assert desk.result()["verdict"] == "incomplete"


def test_accepting_missing_data_does_not_accept_the_figure_that_comes(desk):
    desk.submit(mast=None)
    desk.decide("missing:mast")
    desk.submit(mast=4)
    assert desk.result()["verdict"] == "fail"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [({"hull_form": "catamaran"}, "pass"), ({"mast": 4}, "fail"), ({"mast": None}, "incomplete")],
)
def test_a_decision_on_a_subject_closes_only_what_no_set_covers(desk, changes, verdict):
    desk.submit(**changes)
    told = desk.decide("navigation_radio").stdout
    assert desk.result()["verdict"] == verdict
    assert ("Decide its checks" in told) == (verdict != "pass")


def test_a_subject_judged_by_hand_rests_on_the_particulars_and_its_own_data(tmp_path):
    ship = (
        "format: 1\nname: S\ntype: warship\nbreadth: 6\nlifesaving: [{kind: lifebuoy, count: 4}]\n"
    )
    path, options = tmp_path / "ship.yaml", ("--subject", "lifesaving")
    options += ("--decisions", tmp_path / "decisions.yaml")
    run("decide", write(path, ship), "lifesaving", "accept", "--reason", "R", "--by", "A", *options)
    changed = (ship + "tpc: 2", ship.replace("6", "7"), ship.replace("4", "3"))
    statuses = [run("check", write(path, text), *options).exit_code for text in (ship, *changed)]
    assert statuses == [0, 0, 3, 3]


def test_the_python_api_takes_the_files_path(desk):
    rules = checker.load_rules(desk.rules())
    ship = checker.load_ship(desk.submit(mast=4), rules)
    desk.decide("trial/mast")
    result = checker.check(ship, rules, desk.file)
    assert (result.verdict, result.computed_verdict, result.review) == ("pass", "fail", "partial")


def test_an_own_finding_is_open_until_it_is_decided(desk):
    run("comment", "Show the lamp screens", "--by", "Reviewer A", "--decisions", desk.file)
    assert verdicts(desk.result()) == ("incomplete", "pass")
    desk.decide("1")
    assert desk.result()["verdict"] == "pass"


def test_decisions_beside_a_submission_are_not_read_unasked(desk):
    desk.submit(mast=4)
    desk.decide("trial/mast")
    assert run("check", desk.folder / "ship.json", "--rules", desk.rules()).exit_code == 1
    desk.submit(decisions="decisions.yaml")
    assert desk.run("check").exit_code == 2


@pytest.mark.parametrize(
    ("arguments", "reason", "told"),
    [(("trial/mats",), "R", "Did you mean 'trial/mast'?"), (("trial/mast",), " ", "a reason")],
)
def test_a_refused_decision_writes_nothing(desk, arguments, reason, told):
    refused = desk.decide(*arguments, reason=reason)
    assert (refused.exit_code, told in refused.stderr) == (2, True)
    assert desk.file.read_text() == "format: 1\n"


def test_no_one_decision_passes_the_rule_sets_whose_scope_is_unknown(tmp_path):
    ship = write(tmp_path / "ship.yaml", "format: 1\nname: S\n")
    options = ("--reason", "R", "--by", "A", "--decisions", tmp_path / "decisions.yaml")
    refused = run("decide", ship, "missing:material", "accept", *options)
    assert (refused.exit_code, "bki-steel/scope" in refused.stderr) == (2, True)
