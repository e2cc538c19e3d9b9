import json
import math
from itertools import product
from pathlib import Path

import pytest
import yaml

from checker.resources import SHIPS
from tests.support import HEADER, find_value, reviewed, run, write

LIMITS = Path(__file__).parents[2] / "docs" / "examples" / "hospital-ship-limits.yaml"
HOSPITAL = (
    *("optimise", SHIPS / "hospital-ship-design.yaml", "--also", LIMITS),
    *("--vary", "lpp=38.5:43", "--vary", "breadth=7.2:8"),
    *("--vary", "draught=2.2:2.5", "--vary", "depth=3:4", "--minimise", "building_cost"),
)
SHIP = "format: 1\nname: S\nlpp: 40\nbreadth: 9\ndepth: 4\n"
BOTH = ("--vary", "lpp=20:60", "--vary", "breadth=5:15")
DECK = "{id: deck, title: Deck, actual: lpp * breadth, at_least: 300}"
BOX = "x,0,4\n0,{0},{0}\n40,{0},{0}\n"


def optimised(folder, checks, *options, ship=SHIP, cost="lpp + 4 * breadth", inputs="{}"):
    rules = f"""{HEADER}inputs: {inputs}
sections:
  - title: All
    values: {{cost: {{formula: "{cost}"}}}}
    checks: [{checks}]
"""
    files = write(folder / "ship.yaml", ship), "--rules", write(folder / "rules.yaml", rules)
    aim = () if {"--minimise", "--maximise"} & set(options) else ("--minimise", "cost")
    done = run("optimise", *files, *aim, *options, "--json", folder / "out.json")
    answer = folder / "out.json"
    return done, json.loads(answer.read_text(encoding="utf-8")) if done.exit_code != 2 else None


def ids(checks):
    return {check["id"] for check in checks}


@pytest.mark.parametrize(
    "check",
    [
        DECK,
        DECK.replace("at_least", "more_than"),
        DECK.replace("300", "300, at_most: 300"),
        "{id: deck, title: Deck, require: lpp * breadth >= 300}",
    ],
    ids=["at least", "more than", "exactly", "no margin"],
)
def test_the_closed_form_is_met(tmp_path, check):
    """The least of L + 4B with LB = 300 is 2 sqrt(1200)."""
    done, answer = optimised(tmp_path, check, *BOTH)
    assert answer["objective"] == pytest.approx(2 * math.sqrt(1200), rel=1e-3)
    assert answer["fields"]["lpp"] * answer["fields"]["breadth"] >= 300 * (1 - 1e-9)
    assert (done.exit_code, answer["verdict"], ids(answer["governed_by"])) == (0, "pass", {"deck"})


def test_the_same_input_gives_the_same_answer(tmp_path):
    assert optimised(tmp_path, DECK, *BOTH)[1] == optimised(tmp_path, DECK, *BOTH)[1]


def test_the_deeper_of_two_hollows_is_found(tmp_path):
    cost = "min((lpp - 40)^2 + 5, (lpp - 23)^2 + 1)"
    _, answer = optimised(tmp_path, DECK.replace("300", "1"), "--vary", "lpp=20:60", cost=cost)
    assert answer["fields"] == {"lpp": pytest.approx(23, abs=0.02)}


def test_a_count_stays_whole(tmp_path):
    check = "{id: seats, title: Seats, actual: passengers, at_most: lpp * breadth / 7}"
    options = "--vary", "passengers=1:100", "--maximise", "passengers"
    _, answer = optimised(tmp_path, check, *options, ship=SHIP + "passengers: 10\n")
    assert (answer["fields"], ids(answer["governed_by"])) == ({"passengers": 51}, {"seats"})


def test_a_query_binds(tmp_path):
    options = "--vary", "draught=2:6", "--maximise", "draught"
    _, answer = optimised(tmp_path, DECK, *options, ship=SHIP + "draught: 2\n")
    assert answer["objective"] <= 4
    assert {check["rule_set"] for check in answer["governed_by"]} == {"submission"}


@pytest.mark.parametrize(("options", "least"), [((), 300 / 9), (("--bind", "trial/long"), 45)])
def test_advice_binds_only_when_asked(tmp_path, options, least):
    checks = f"{DECK}, {{id: long, title: Long, level: advisory, actual: lpp, at_least: 45}}"
    _, answer = optimised(tmp_path, checks, "--vary", "lpp=20:60", *options)
    assert answer["fields"]["lpp"] == pytest.approx(least, abs=0.002)


def test_if_nothing_passes_the_nearest_miss_is_shown_and_not_written(tmp_path):
    options = "--vary", "lpp=20:30", "--vary", "breadth=5:9", "--output", tmp_path / "best.yaml"
    done, answer = optimised(tmp_path, DECK, *options)
    assert (done.exit_code, answer["verdict"], ids(answer["unmet"])) == (1, "fail", {"deck"})
    assert answer["fields"] == {"lpp": 30, "breadth": 9}
    assert "short by 30" in done.stdout
    assert not (tmp_path / "best.yaml").exists()


def test_a_check_that_lacks_its_data_leaves_the_answer_incomplete(tmp_path):
    checks = f"{DECK}, {{id: crew, title: Crew, actual: crew, at_least: 3}}"
    done, answer = optimised(tmp_path, checks, *BOTH)
    assert (done.exit_code, answer["verdict"], ids(answer["unmet"])) == (3, "incomplete", {"crew"})


def test_a_design_beyond_the_scope_of_every_check_is_no_answer(tmp_path):
    check = "{id: wide, title: Wide, applies: lpp >= 30, actual: breadth, at_least: 1}"
    _, answer = optimised(tmp_path, check, "--vary", "lpp=20:60")
    assert answer["fields"]["lpp"] == pytest.approx(30, abs=0.02)


@pytest.mark.parametrize(
    ("given", "cost", "check", "named"),
    [
        ("outfit_weight: 5", "lpp * outfit_weight", DECK, "outfit_weight"),
        (
            "gross_tonnage: 400",
            "lpp",
            DECK.replace("title", "applies: gross_tonnage > 1, title"),
            "gross_tonnage",
        ),
        (
            "conditions: [{name: A, gm: 1}]",
            "lpp + sum_of(conditions, row.gm)",
            DECK,
            "conditions.gm",
        ),
        (
            "hydrostatics: [{draught: 1, displacement: 300, km: 5},"
            " {draught: 3, displacement: 900, km: 4}]",
            "lpp + interpolate(hydrostatics, row.draught, row.km, 2)",
            DECK,
            "hydrostatics.km",
        ),
    ],
)
def test_a_figure_that_cannot_follow_stops_the_run_until_it_is_held(
    tmp_path, given, cost, check, named
):
    options = {"ship": f"{SHIP}{given}\n", "cost": cost}
    done, _ = optimised(tmp_path, check, "--vary", "lpp=20:60", **options)
    assert done.exit_code == 2
    assert f"--hold {named}" in done.stderr
    held = named.partition(".")[0]
    done, answer = optimised(tmp_path, check, "--vary", "lpp=20:60", "--hold", held, **options)
    assert answer["held"] == [held]
    assert f"Held as submitted: {held}." in done.stdout


def test_a_length_that_is_left_behind_is_named(tmp_path):
    done, _ = optimised(tmp_path, DECK, "--vary", "lwl=40:44", ship=SHIP + "lwl: 41\n")
    assert "--hold lpp" in done.stderr


def test_an_input_of_ones_own_says_how_it_moves(tmp_path):
    inputs = "{paint: {type: number, label: Paint, moves_with: [lpp^2]}}"
    options = {"ship": SHIP + "paint: 16\n", "cost": "paint", "inputs": inputs}
    _, answer = optimised(tmp_path, DECK, "--vary", "lpp=50:60", **options)
    assert (answer["objective"], answer["moved"]) == (25, ["paint"])
    assert answer["unchanged"] == ["breadth", "depth"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--vary", "lpp"), "not a field with its bounds"),
        (("--vary", "lpp=43:38"), "lower bound first"),
        (("--vary", "lpp=1:inf"), "not a field with its bounds"),
        (("--vary", "lpp=0:40"), "must be more than 0"),
        (("--vary", "crew=1:2.5"), "whole number"),
        ((*BOTH, "--vary", "LBP=1:2"), "varied twice"),
        ((*BOTH, "--hold", "lpp"), "both varied and held"),
        ((*BOTH, "--hold", "gm"), "conditions.gm"),
        ((*BOTH, "--bind", "trail"), "trial"),
        ((*BOTH, "--minimise", "cots"), "cost"),
        ((*BOTH, "--minimise", "building_cost"), "--also design-weights"),
        ((*BOTH, "--minimise", "crew"), "Give: crew"),
        ((*BOTH, "--minimise", "cost", "--maximise", "cost"), "one of"),
    ],
)
def test_a_problem_that_is_badly_put_is_refused(tmp_path, options, words):
    done, _ = optimised(tmp_path, DECK, *options)
    assert done.exit_code == 2
    assert words in done.stderr


def test_stability_moves_with_the_hull_and_the_answer_is_a_ship_file(tmp_path):
    """A box of 40 m at 820 t has T = 20 / B, and GM = 10 / B + B³ / 240 - KG."""
    write(tmp_path / "box.csv", BOX.format(4.5))
    ship = SHIP + (
        "hull: [{file: box.csv}]\nopenings: [{x: 20, y: 4.5, z: 4}]\n"
        "conditions: [{name: A, displacement: 820, kg: 3, lcg: 20}]\n"
    )
    check = '{id: gm, title: GM, actual: "min_of(conditions, row.gm)", at_least: 0.38333333}'
    best = tmp_path / "out" / "best.yaml"
    options = "--vary", "breadth=7:10", "--hold", "conditions", "--output", best
    done, answer = optimised(tmp_path, check, *options, ship=ship)
    assert answer["fields"]["breadth"] == pytest.approx(8, abs=0.002)
    assert answer["moved"] == ["hull", "openings.y"]
    assert "not her own hull" in done.stdout
    result = reviewed(best, tmp_path / "rules.yaml")
    assert (result.verdict, find_value(result, "cost")) == ("pass", answer["objective"])
    assert "own-hull" in {check.id for check in result.open_points}
    assert "exists already" in optimised(tmp_path, check, *options, ship=ship)[0].stderr


def test_the_share_of_a_blend_is_varied_and_the_displacement_follows(tmp_path):
    """At 2 m, boxes 8.2 and 9 m wide displace 672.4 and 738 t; 705.2 t lies half way."""
    write(tmp_path / "a.csv", BOX.format(4.1))
    write(tmp_path / "b.csv", BOX.format(4.5))
    ship = SHIP + (
        "draught: 2\ndisplacement: 672.4\n"
        "hull: [{name: H, file: a.csv, blend_with: b.csv, blend_share: 0}]\n"
    )
    check = "{id: carries, title: Carries, actual: displacement, at_least: 705.2}"
    options = "--vary", "blend_share=0:100", "--minimise", "displacement"
    _, answer = optimised(tmp_path, check, *options, ship=ship)
    assert answer["fields"] == {"hull[H].blend_share": pytest.approx(50, abs=0.01)}


def test_the_hospital_ship_needs_her_outfit_and_machinery_held():
    assert "--hold machinery_weight --hold outfit_weight\n" in run(*HOSPITAL).stderr


def _meets_the_thesis(length, breadth, draught, depth):
    froude = 12 * 1852 / 3600 / math.sqrt(9.81 * 1.04 * length)
    limits = (
        *((38.5, length, 43), (7.2, breadth, 8), (2.2, draught, 2.5), (3, depth, 4)),
        *((0.295, froude, 0.312), (5.35, length / breadth, 5.5)),
        *((3.2, breadth / draught, 3.27), (17.5, length / draught, 17.6)),
    )
    return all(low - 1e-9 <= figure <= high + 1e-9 for low, figure, high in limits)


def _building_cost(length, breadth, _, depth):
    steel = 161.58 * length * breadth * depth / (38.5 * 7.2 * 3)
    return steel * 639.23 + 88.338 * 2546.71 + 27.742 * 3033.81


def test_the_hospital_ship_meets_her_limits_and_no_point_of_a_grid_is_cheaper(tmp_path):
    held = "--hold", "outfit_weight", "--hold", "machinery_weight"
    done = run(*HOSPITAL, *held, "--json", "-", "--output", tmp_path / "best.yaml", "--lang", "id")
    answer = json.loads(done.stdout)
    found = answer["fields"].values()
    assert (done.exit_code, _meets_the_thesis(*found)) == (0, True)
    assert answer["objective"] == pytest.approx(_building_cost(*found))
    assert {"breadth-draught", "length-draught"} <= ids(answer["governed_by"])
    spans = (38.5, 43), (7.2, 8), (2.2, 2.5)
    axes = ([low + (high - low) * n / 40 for n in range(41)] for low, high in spans)
    grid = [point for point in product(*axes, (3, 3.5, 4)) if _meets_the_thesis(*point)]
    assert answer["objective"] <= min(_building_cost(*point) for point in grid)
    # The least breadth fixes the least draught, and that the least length.
    least = _building_cost(17.5 * 7.2 / 3.27, 7.2, 7.2 / 3.27, 3)
    assert answer["objective"] == pytest.approx(least, rel=2e-4)
    text = (tmp_path / "best.yaml").read_text(encoding="utf-8")
    assert yaml.safe_load(text)["lwl"] == pytest.approx(1.04 * answer["fields"]["lpp"])
    assert "# Ditahan sesuai pengajuan: outfit_weight, machinery_weight." in text


def test_a_design_does_not_pass_by_leaving_a_check_with_no_answer(tmp_path):
    check = (
        "{id: wide, title: Wide, if_missing: open_point, actual: breadth, "
        "at_least: 'if(breadth < 6, lwl, 8)'}, {id: long, title: Long, actual: lpp, at_least: 1}"
    )
    done, answer = optimised(tmp_path, check, "--vary", "breadth=4:12")
    assert (done.exit_code, answer["fields"]) == (0, {"breadth": pytest.approx(8, abs=0.01)})
    # An open point that no design could settle does not stop the search.
    done, answer = optimised(tmp_path, check, "--vary", "breadth=4:5")
    assert (done.exit_code, answer["fields"]) == (0, {"breadth": 4})
