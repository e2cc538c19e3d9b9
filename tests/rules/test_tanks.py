"""The invented grain carrier, and the ways in which she ought not to pass."""

import shutil

import pytest

import checker
from checker.resources import SHIPS
from tests.support import HEADER, find_check, find_value, run, write

SUBJECTS = ["intact_stability", "longitudinal_strength", "inclining"]


def changed(folder, old="", new="", subjects=SUBJECTS):
    text = (SHIPS / "grain-carrier.yaml").read_text(encoding="utf-8")
    assert old in text
    shutil.copy(SHIPS / "grain-carrier-hull.csv", folder)
    rules = checker.load_rules(subjects=subjects)
    ship = checker.load_ship(write(folder / "ship.yaml", text.replace(old, new)), rules)
    return checker.check(ship, rules)


def test_she_passes_and_the_report_draws_her(tmp_path):
    result = changed(tmp_path)
    assert (result.verdict, result.discrepancies) == ("pass", ())
    # Her three lightship weights: 1250 t at 5.0 m, 230 t at 3.8 m and 170 t at 12 m.
    assert find_value(result, "lightship_kg") == pytest.approx(9164 / 1650, abs=0.005)
    profile, plan = result.drawings
    (hold,) = (trace for trace in profile.traces if trace.tag == "5")
    xs, zs = zip(*hold.lines[0], strict=True)
    assert (min(xs), max(xs), min(zs), max(zs)) == pytest.approx((20, 52, 1.2, 8), abs=0.01)
    assert "5 Hold 2" in plan.caption.en
    page = checker.render(result, "html", lang="id")
    assert all(words in page for words in ("Tampak samping", "Momen lentur", "Garis regresi"))


@pytest.mark.parametrize(
    ("old", "new", "subject", "verdict", "check", "item"),
    [
        ("hogging: 150000", "hogging: 90000", 1, "fail", "hogging", "Ballast, departure"),
        ("width: 4500", "width: 3000", 1, "fail", "deck-modulus", None),
        (", x_aft: -2, x_fore: 98", "", 1, "incomplete", "shear", "Grain, arrival"),
        ("moment: 610", "moment: 6100", 0, "fail", "heel", "Grain, departure"),
        (
            "lcg: 47.5, vcg: 5.0",
            "lcg: 47.5, vcg: 4.8",
            2,
            "incomplete",
            "same-kg",
            "Grain, arrival",
        ),
    ],
)
def test_she_is_held(tmp_path, old, new, subject, verdict, check, item):
    result = changed(tmp_path, old, new, [SUBJECTS[subject]])
    assert result.verdict == verdict
    assert find_check(result, check, item).verdict != "pass"


def test_with_no_hull_the_tank_table_gives_the_weights_and_the_cross_curves_their_correction(
    tmp_path,
):
    ship = """
format: 1
name: Tabled
cross_curves:
  - {displacement: 900, kn: &kn {heel: [0, 30, 60], lever: [0, 3, 5]}}
  - {displacement: 1100, kn: *kn}
hydrostatics: [{displacement: 900, draught: 2, km: 6}, {displacement: 1100, draught: 3, km: 6}]
compartments:
  - {name: DB, kind: ballast, density: 1, soundings: [
      {level: 1, volume: 50, lcg: 20, vcg: 0.5, inertia: 100},
      {level: 3, volume: 150, lcg: 20, vcg: 1.5, inertia: 300}]}
conditions:
  - {name: A, items: [{mass: 900, vcg: 4}], fillings: [{compartment: DB, sounding: 2}]}
"""
    rules = checker.load_rules("imo-is-2008")
    result = checker.check(checker.load_ship(write(tmp_path / "s.yaml", ship), rules), rules)
    fluid_kg = (900 * 4 + 100 * 1 + 200) / 1000
    assert find_check(result, "gm", "A").actual == pytest.approx(6 - fluid_kg)
    assert find_value(result, "liquid_mass", "A") == pytest.approx(100)


def test_the_limiting_kg_counts_the_free_surface_of_a_tabled_tank(tmp_path):
    rules = write(
        tmp_path / "gm.yaml",
        HEADER + "sections: [{title: GM, for_each: conditions, checks: "
        "[{id: gm, title: GM, actual: item.gm, at_least: 0.15}]}]",
    )
    ship = """
format: 1
name: Tabled
compartments:
  - {name: DB, kind: ballast, density: 1, lcg: 20, vcg: 1,
     soundings: [{volume: 50, free_surface_moment: 200}, {volume: 150, free_surface_moment: 200}]}
conditions: [{name: A, displacement: 1000, km: 6, kg: 4, fillings: [{compartment: DB, fill: 50}]}]
"""
    done = run("solve", write(tmp_path / "s.yaml", ship), "--vary", "kg", "--rules", rules)
    assert "5.65" in done.stdout
