import json
import math

import pytest

from tests.support import HEADER, run, write

# GZ = 0.5 sin(heel). Raising G by d leaves (0.5 - d)(1 - cos 30°) under the curve to 30°.
HEELS = list(range(0, 91, 5))
SHIP = f"""format: 1
name: S
passengers: 10
depth: 3
draught: 2
conditions:
  - name: Full. load
    kg: 3
    gm: 0.5
    gz: {{heel: {HEELS}, lever: {[round(0.5 * math.sin(math.radians(a)), 8) for a in HEELS]}}}
"""
RULES = (
    HEADER
    + """sections:
  - title: Ship
    values: {reserve: {formula: depth - draught, unit: m}}
    checks:
      - {id: freeboard, title: F, actual: reserve, at_least: 0.3}
      - {id: seats, title: P, actual: passengers, at_most: 37.5}
  - title: Stability
    for_each: conditions
    checks:
      - {id: area, title: A, actual: "area(item.gz, 0, 30)", at_least: 0.055}
      - {id: gm, title: GM, actual: item.gm, at_least: 0.15, at_most: 0.9}
"""
)


def solved(folder, field, ship=SHIP, rules=RULES, options=("--json", "-")):
    files = write(folder / "ship.yaml", ship), "--rules", write(folder / "rules.yaml", rules)
    done = run("solve", *files, "--vary", field, *options)
    return done, json.loads(done.stdout)["solutions"][0] if options and done.stdout else None


def limit(solution, end):
    return solution[end]["value"], solution[end]["governed_by"][0]["id"]


@pytest.mark.parametrize(
    "field", ["kg", "KG", "conditions.kg", "conditions[Full. load].kg", "Full. load.kg"]
)
def test_highest_kg_moves_gm_and_the_curve(tmp_path, field):
    done, solution = solved(tmp_path, field)
    exact = 3.5 - 0.055 / (1 - math.cos(math.radians(30)))
    assert limit(solution, "highest") == (math.floor(exact * 1000) / 1000, "area")
    assert (limit(solution, "lowest"), done.exit_code) == ((2.6, "gm"), 0)


@pytest.mark.parametrize(
    ("field", "expected"),
    [("draught", (2.7, "freeboard")), ("Sarat", (2.7, "freeboard")), ("passengers", (37, "seats"))],
)
def test_ship_fields(tmp_path, field, expected):
    _, solution = solved(tmp_path, field)
    assert (limit(solution, "highest"), solution["lowest"]) == (expected, None)


def test_a_narrow_range_is_found_from_a_ship_that_fails(tmp_path):
    rules = RULES.replace("at_most: 0.9", "at_most: 0.42")
    _, solution = solved(tmp_path, "kg", rules=rules)
    assert (solution["lowest"]["value"], solution["highest"]["value"]) == (3.08, 3.089)


def test_says_so_when_no_value_passes(tmp_path):
    done, _ = solved(
        tmp_path, "kg", rules=RULES.replace("at_most: 0.9", "at_most: 0.3"), options=()
    )
    assert (done.exit_code, "No value passes" in done.stdout, "Highest" in done.stdout) == (
        1,
        True,
        False,
    )


def test_a_failure_elsewhere_is_not_hidden(tmp_path):
    done, solution = solved(tmp_path, "draught", SHIP.replace("passengers: 10", "passengers: 40"))
    assert (done.exit_code, solution["verdict"], solution["unmet"][0]["id"]) == (1, "fail", "seats")


def test_a_declared_result_does_not_stand_still_and_pass(tmp_path):
    done, _ = solved(tmp_path, "draught", SHIP.replace("depth: 3", "declared: {reserve: 1}"))
    assert done.exit_code == 3


@pytest.mark.parametrize(
    ("field", "hint"), [("draugt", "'draught'"), ("Ful load.kg", "'Full. load'")]
)
def test_an_unknown_field_or_item_gets_the_nearest(tmp_path, field, hint):
    done, _ = solved(tmp_path, field)
    assert (done.exit_code, hint in done.stderr) == (2, True)


def test_a_value_beyond_the_scope_of_every_check_does_not_pass(tmp_path):
    check = "{id: a, title: A, applies: depth < 5, actual: depth, at_least: 2.5}"
    _, solution = solved(
        tmp_path, "depth", rules=f"{HEADER}sections: [{{title: S, checks: [{check}]}}]"
    )
    assert solution["highest"] == {"value": 4.999, "governed_by": []}


def test_a_date_that_reads_two_ways_is_refused_as_check_refuses_it(tmp_path):
    rules = RULES + "in_force: {by: keel_laid, from: 2010-04-01}"
    done, _ = solved(tmp_path, "draught", SHIP + "keel_laid: 03/04/2010", rules)
    assert (done.exit_code, "2010-04-03 or 2010-03-04" in done.stderr) == (2, True)


def test_a_check_of_another_item_that_reads_the_figure_still_governs(tmp_path):
    ship = f"{SHIP}  - {{name: Light, kg: 2.8}}\n"
    spread = """sections:
  - title: Spread
    for_each: conditions
    checks: [{id: spread, title: S, actual: "max_of(conditions, row.kg) - item.kg", at_most: 0.5}]
"""
    _, solution = solved(tmp_path, "conditions[Full. load].kg", ship, HEADER + spread)
    assert (solution["lowest"]["value"], solution["highest"]["value"]) == (2.3, 3.3)
    assert solution["highest"]["governed_by"][0]["item"] == "Light"


def test_a_value_at_which_no_formula_covers_the_item_does_not_pass(tmp_path):
    ship = f"{SHIP}  - {{name: Light, kg: 2.8}}\n"
    rules = """must_cover: [conditions]
sections:
  - title: S
    for_each: conditions
    where: item.kg <= 4
    checks: [{id: c, title: C, require: "true"}]
"""
    done, solution = solved(tmp_path, "conditions[Light].kg", ship, HEADER + rules)
    assert (done.exit_code, limit(solution, "highest")) == (0, (4, "covered"))
