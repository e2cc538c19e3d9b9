"""Ships that ought not to pass, each one change away from a ship that does."""

from datetime import date

import pytest

from tests.hull.ships import LOAD, barge_file
from tests.rules.ships import BARGE, COASTER, FERRY, SPEEDBOAT, TUG, arch, changed, failed, review
from tests.support import reviewed

STABILITY = ("intact_stability",)
BALLAST_ONLY = changed(COASTER, conditions=COASTER["conditions"][2:3])


def with_row(rows, position, **figures):
    ship = changed(COASTER)
    ship[rows][position] |= figures
    return ship


@pytest.mark.parametrize(
    ("ship", "check"),
    [
        (changed(SPEEDBOAT, arch(0.03, 30)), "gm"),
        (changed(SPEEDBOAT, passengers=60, crowding_distance=1.2), "crowding"),
        (changed(BARGE, {"gm": 0}), "positive-gm"),
        (changed(FERRY, {"gm": -0.1, "km": None}, type="warship"), "positive-gm"),
        (
            changed(
                FERRY, type="patrol", passengers=None, passengers_in_cabins=0, other_passengers=250
            ),
            "crowding",
        ),
    ],
)
def test_her_stability_fails(tmp_path, ship, check):
    result = review(tmp_path, ship, subjects=STABILITY)
    assert (result.verdict, check in failed(result, "mandatory")) == ("fail", True)


def test_a_ship_of_2011_needs_fire_pumps(tmp_path):
    ship = with_row("fire_equipment", 0, count=0) | {"keel_laid": date(2011, 3, 1)}
    assert "fire-pumps" in failed(review(tmp_path, ship), "mandatory")


@pytest.mark.parametrize(
    ("ship", "query"),
    [
        (changed(COASTER, draught=5.5, displacement=4500), "full-load-at-marks"),
        (with_row("conditions", 0, draught=5.1), "within-marks"),
        (changed(FERRY, {"passengers": 100}), "standard-passengers"),
        (changed(FERRY, {"crowding_moment": 2.4}, crowding_distance=None), "crowding-moment"),
        (changed(COASTER, wind_pressure=150), "reduced-wind"),
        (changed(COASTER, high_speed_craft=True), "high-speed-claim"),
        (changed(COASTER, type="pontoon"), "pontoon-with-engines"),
        (changed(COASTER, crew=0), "unmanned"),
        (changed(COASTER, engine_rooms=0), "no-engine-room"),
        (changed(COASTER, type="yacht"), "type-and-trade"),
        (changed(COASTER, keel_laid=date(1921, 3, 15)), "keel-date"),
        (with_row("conditions", 0, windage_area=31.8), "windage-area"),
        (with_row("conditions", 0, deck_edge_angle=45), "deck-edge-angle"),
        (changed(COASTER, bow_profile_area=420), "bow-area"),
        (changed(COASTER, load_line_length=72), "load-line-length"),
        (with_row("members", 1, thickness=100), "member-thickness"),
        (with_row("members", 1, spacing=0.062), "member-spacing"),
        (with_row("bulkheads", 2, x=450), "bulkhead-x"),
        (changed(TUG, bollard_pull=25), "bollard-pull"),
    ],
)
def test_a_contradiction_is_queried(tmp_path, ship, query):
    result = review(tmp_path, ship)
    assert query in failed(result, "query")
    assert result.verdict != "pass"


@pytest.mark.parametrize(
    ("ship", "point"),
    [
        (BALLAST_ONLY, "standard-conditions"),
        (changed(COASTER, {"flooding_angle": None}), "assumed-flooding_angle"),
        (changed(COASTER, {"free_surface_moment": None, "gm": None}), "free-surface"),
        (changed(COASTER, wind_pressure=300, service_range=None), "reduced-wind-shown"),
    ],
)
def test_an_open_point_holds_the_subject_but_not_a_partial_review(tmp_path, ship, point):
    by_subject = review(tmp_path, ship, subjects=STABILITY)
    assert point in {check.id for check in by_subject.open_points}
    assert by_subject.verdict == "incomplete"
    assert review(tmp_path, ship, "imo-is-2008").verdict == "pass"


def without_members(word):
    return changed(COASTER, members=[m for m in COASTER["members"] if word not in m["part"]])


DEPARTURE, _, *BALLAST = COASTER["conditions"]
COPIED = DEPARTURE | {"name": "Arrival", "standard_condition": "loaded_arrival"}


@pytest.mark.parametrize(
    ("ship", "point"),
    [
        (without_members("bulkhead"), "bulkhead-listed"),
        (without_members("floor"), "floors-listed"),
        (without_members("longitudinal"), "longitudinals-listed"),
        (changed(COASTER, conditions=[DEPARTURE, COPIED, *BALLAST]), "arrival-differs"),
        (changed(COASTER, service_range="L"), "range-of-service"),
        (changed(COASTER, crew=1), "small-crew"),
        (changed(COASTER, warm_climate_waiver=True), "warm-climate"),
    ],
)
def test_what_is_left_out_or_only_claimed_holds_a_full_review(tmp_path, ship, point):
    result = review(tmp_path, ship)
    assert (result.verdict, [check.id for check in result.open_points]) == ("incomplete", [point])


@pytest.mark.parametrize(
    "ship",
    [changed(COASTER, material="aluminium"), changed(COASTER, type="warship")],
    ids=["a structure that no set judges", "a merchant ship called a warship"],
)
def test_what_nobody_judged_is_no_pass(tmp_path, ship):
    assert review(tmp_path, ship).verdict == "incomplete"


@pytest.mark.parametrize(
    ("offsets", "query"),
    [("x,0,6\n0,6,6\n40,6,6\n", "hull-breadth"), ("x,0,6\n0,5,5\n55,5,5\n", "hull-length")],
)
def test_another_ships_hull_is_queried(tmp_path, offsets, query):
    path = barge_file(tmp_path, f"conditions: [{{name: A, {LOAD}}}]", offsets=offsets)
    assert query in failed(reviewed(path, "imo-a749"), "query")
