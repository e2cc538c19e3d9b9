import checker
from checker.decisions.supplied import marked


def test_a_supplied_figure_is_used_and_marked_as_the_reviewers(desk):
    desk.submit(mast=None)
    desk.supply("mast", "650 cm")
    data = desk.result()
    assert (data["verdict"], data["supplied"][0]["value"]) == ("pass", 6.5)
    page = desk.written("--html", "report.html").read_text(encoding="utf-8")
    assert "reviewer&#39;s figure" in page
    assert "as submitted" not in page


def test_it_gives_way_to_a_new_figure_of_the_designers(desk):
    desk.submit(lamps=[{"name": "Port"}])
    desk.supply("power", "30", "--item", "Port")
    desk.submit(lamps=[{"name": "Port", "power": 10}])
    data = desk.result()
    assert (data["verdict"], data["supplied"][0]["state"]) == ("fail", "lapsed")


def test_what_only_the_reviewer_gives_lapses_with_the_particulars(desk):
    desk.submit(mast=4)
    desk.supply("least_mast", "3")
    assert desk.result()["verdict"] == "pass"
    desk.submit(mast=4, breadth=9)
    assert desk.result()["verdict"] == "fail"


def test_a_whole_list_can_be_supplied_and_withdrawn(desk):
    desk.submit(lamps=None)
    desk.supply("lamps", "[{name: Port, power: 30}]")
    assert desk.result()["verdict"] == "pass"
    desk.supply("lamps", "--withdraw")
    assert desk.result()["verdict"] == "incomplete"


def test_it_is_refused_as_a_ship_file_would_be(desk):
    refused = desk.supply("breadth", "-3")
    assert (refused.exit_code, "cannot be -3 m" in refused.stderr) == (2, True)


def test_a_completed_ship_is_marked_where_she_differs(desk):
    rules = checker.load_rules(desk.rules())
    lamps = [{"name": "Port", "power": 40}, {"name": "Mast", "power": 30}]
    paths = (desk.submit(), desk.submit("completed.json", lamps=lamps))
    submitted, completed = (checker.load_ship(path, rules) for path in paths)
    ship = marked(submitted, completed, rules.library.vocabulary, "Reviewer A")
    assert [(one.address, one.submitted, one.value) for one in ship.given] == [
        ("lamps[Port].power", 30, 40),
        ("lamps", None, "Mast"),
        ("lamps", "Stern", None),
    ]
    checks = checker.check(ship, rules).checks
    assert [check.item for check in checks if check.has_reviewers_figure] == ["Port", "Mast"]
