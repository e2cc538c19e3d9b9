"""Fillings, shear and bending through `keelcheck hydro`, on a barge of 60 x 12 x 4 m.

At 2.4 m it displaces 1771.2 t, with KM 6.2 m. The figures are from a separate calculation.
"""

import json

import pytest

from tests.support import run, write

BARGE = "format: 1\nname: Barge\nlpp: 60\nhull: [{file: hull.csv}]\n"
TANK = "{name: T1, x_aft: 25, x_fore: 35, y_starboard: -4, y_port: 4, z_top: 3, density: 1"
HEELS = (5, 10, 20, 30, 40, 60)
FROZEN = [0.1934, 0.3955, 0.7580, 0.6775, 0.3103, -0.6401]
FREE = [0.1723, 0.3530, 0.6701, 0.5623, 0.1905, -0.7444]
INERTIA = 10 * 8**3 / 12


def hydro_run(folder, ship, *options):
    write(folder / "hull.csv", "x,0,4\n0,6,6\n60,6,6\n")
    return run("hydro", write(folder / "ship.yaml", BARGE + ship), *options)


def hydro(folder, ship):
    done = hydro_run(folder, ship, "--json", "-")
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


def filled(folder, filling, tank="", more="displacement: 1771.2, lcg: 30, kg: 4"):
    ship = f"compartments: [{TANK}{tank}}}]\nconditions:\n"
    tables = hydro(
        folder, f"{ship}- {{name: A, {more}, fillings: [{{compartment: T1, {filling}}}]}}"
    )
    (condition,) = tables["conditions"]
    levers = dict(zip(condition["heel"], condition["gz"], strict=True))
    return condition, [levers[heel] for heel in HEELS]


@pytest.mark.parametrize("amount", ["fill: 50 %", "volume: 120", "mass: 120", "sounding: 1.5"])
def test_a_filling_is_added_to_the_weights_and_its_real_shift_counts_once(tmp_path, amount):
    solid = f"{{mass: 1651.2, lcg: 30, vcg: {(1771.2 * 4 - 120 * 0.75) / 1651.2}}}"
    condition, levers = filled(tmp_path, amount, more=f"items: [{solid}]")
    figures = [condition[name] for name in ("displacement", "kg", "gm")]
    assert figures == pytest.approx([1771.2, 4, 2.2 - 0.2409], abs=1e-4)
    assert levers == pytest.approx(FREE, abs=1e-4)


def test_the_designers_own_free_surface_moment_does_not_count_it_again(tmp_path):
    stated = f"displacement: 1771.2, lcg: 30, kg: 4, free_surface_moment: {INERTIA}"
    assert filled(tmp_path, "fill: 50", more=stated)[1] == pytest.approx(FREE, abs=1e-4)


@pytest.mark.parametrize(
    ("kind", "fill", "moment", "loss_at_30"),
    [
        ("ballast", 0, 0, 0),
        ("ballast", 10, INERTIA, 68.021),
        ("ballast", 98, 0, 0),
        ("other_liquid", 98, 0, 15.365),
        ("other_liquid", 100, 0, 0),
        ("liquid_cargo", 100, 30.64, 15.365),
        ("fresh_water", 50, INERTIA, 204.132),
        ("fresh_water", 100, INERTIA, INERTIA / 2),
    ],
)
def test_which_tanks_count_as_slack(tmp_path, kind, fill, moment, loss_at_30):
    condition, levers = filled(tmp_path, f"fill: {fill}", f", kind: {kind}")
    assert condition["free_surface_correction"] * 1771.2 == pytest.approx(moment, abs=0.01)
    assert levers[3] == pytest.approx(FROZEN[3] - loss_at_30 / 1771.2, abs=1e-4)


def test_only_the_worst_pair_of_a_consumable_is_slack_beside_those_that_are(tmp_path):
    tables = hydro(
        tmp_path,
        """
compartments:
  - {name: P1, kind: fuel_oil, density: 0.9, x_aft: 10, x_fore: 20, y_starboard: 2}
  - {name: S1, kind: fuel_oil, density: 0.9, x_aft: 10, x_fore: 20, y_port: -2}
  - {name: P2, kind: fuel_oil, density: 0.9, x_aft: 40, x_fore: 50, y_starboard: 2}
  - {name: S2, kind: fuel_oil, density: 0.9, x_aft: 40, x_fore: 50, y_port: -2}
  - {name: Day, kind: fuel_oil, density: 0.9, x_aft: 28, x_fore: 31, y_starboard: -1, y_port: 1}
  - {name: Hold, x_fore: 10}
conditions:
  - {name: A, displacement: 1771.2, lcg: 30, kg: 4, fillings: [{compartment: Day, fill: 50},
     {compartment: P1, fill: 100}, {compartment: S1, fill: 100},
     {compartment: P2, fill: 98}, {compartment: S2, fill: 98}]}
""",
    )
    moment = tables["conditions"][0]["free_surface_correction"] * 1771.2
    assert moment == pytest.approx(0.9 * (2 * 10 * 4**3 + 3 * 2**3) / 12, abs=0.01)


@pytest.mark.parametrize(
    ("whole", "line", "tcg"), [("", "", 0), (", tcg: -2", "", -2), ("", ", tcg: -4", -4)]
)
def test_a_tank_known_by_its_table_counts_beside_one_with_a_shape(tmp_path, whole, line, tcg):
    lines = (f"{{volume: {v}, lcg: 30, vcg: 1, inertia: 50{line}}}" for v in (10, 100))
    ship = f"""
compartments:
  - {{name: Wing, density: 1, x_aft: 25, x_fore: 35, y_starboard: 4}}
  - {{name: Table, density: 1, soundings: [{", ".join(lines)}]{whole}}}
conditions:
  - {{name: A, items: [{{mass: 870, lcg: 30, vcg: 3}}],
     fillings: [{{compartment: Wing, fill: 100}}, {{compartment: Table, fill: 50}}]}}
"""
    (condition,) = hydro(tmp_path, ship)["conditions"]
    assert condition["tcg"] == pytest.approx((80 * 5 + 50 * tcg) / 1000, abs=1e-5)
    assert condition["free_surface_correction"] == pytest.approx(50 / 1000)


def test_a_long_slack_tank_adds_to_the_trim(tmp_path):
    """Wall-sided: t (GML + BML t²/2) = 1 m, where the liquid takes its own inertia from both."""
    ship = """
compartments: [{name: T, x_aft: 10, x_fore: 50, density: 1.025}]
conditions: [{name: A, displacement: 1771.2, lcg: 29, kg: 4,
              fillings: [{compartment: T, fill: 40}]}]
"""
    radius = (60**3 - 40**3) / 1728
    slope = hydro(tmp_path, ship)["conditions"][0]["trim"] / 60
    assert slope * (1.2 + radius - 4 + radius * slope**2 / 2) == pytest.approx(1, abs=1e-5)


def test_the_table_of_compartments(tmp_path):
    tables = hydro(tmp_path, f"compartments: [{TANK}, structure_deduction: 2, vcg: 1.2}}]")
    (tank,) = tables["compartments"]
    figures = [tank[key] for key in ("volume", "capacity", "lcg", "tcg", "vcg")]
    assert figures == pytest.approx([240, 235.2, 30, 0, 1.5], abs=1e-5)
    assert tank["soundings"][5] == pytest.approx(
        {"level": 1.5, "volume": 117.6, "lcg": 30, "tcg": 0, "vcg": 0.75, "inertia": 0.98 * INERTIA}
    )
    assert [(one["name"], one["item"]) for one in tables["discrepancies"]] == [("vcg", "T1")]


def test_shear_and_bending_count_the_fillings_and_ask_for_the_extent_of_a_large_weight(tmp_path):
    ship = """
compartments: [{name: T, x_aft: 20, x_fore: 40, density: 1}]
conditions:
  - {name: Sagging, fillings: [{compartment: T, mass: 900}],
     items: [&own {name: Own, mass: 600, lcg: 30, vcg: 2, x_aft: 0, x_fore: 60}]}
  - {name: Small, items: [*own, {name: Crew, mass: 8, lcg: 30, vcg: 5}]}
  - {name: Large, items: [*own, {name: Crane, mass: 80, lcg: 30, vcg: 5}]}
  - {name: Astray, items: [*own, {name: Sand, mass: 80, lcg: 30, vcg: 5, x_aft: 0, x_fore: 20}]}
"""
    tables = hydro(tmp_path, ship)
    sagging, small = tables["strength"]
    assert (sagging["max_shear"], sagging["max_moment"]) == pytest.approx((2943, -44145))
    assert (sagging["shear"][-1], sagging["moment"][-1]) == pytest.approx((0, 0), abs=0.01)
    assert small["max_moment"] == pytest.approx(-9.81 * 8 * 60 / 8)
    notes = " ".join(tables["notes"])
    assert "Large: Shear and bending need these figures: x_aft (Crane); x_fore (Crane)" in notes
    assert "not between their ends: Sand" in notes
    assert "-44145.0" in hydro_run(tmp_path, ship).stdout


@pytest.mark.parametrize(
    ("condition", "said"),
    [
        ("fillings: [{compartment: T2, fill: 50}]", "'T2' is not among the 'compartments'"),
        ("fillings: [{compartment: T1}]", "has no amount"),
        ("fillings: [{compartment: T1, fill: 0.3}]", "write '30 %'"),
        ("fillings: [{compartment: T1, fill: 9}, {compartment: T1, fill: 9}]", "filled twice"),
        ("fillings: [{compartment: T1, fill: 9}], items: [{name: t1, mass: 9}]", "counted twice"),
        ("fillings: [{compartment: Dry, fill: 9}]", "'Dry' has no density"),
        (
            "fillings: [{compartment: Bare, fill: 9}]",
            "'Bare' is filled, but has no lcg, vcg, inertia",
        ),
        ("stations: [{x: 0, moment: 0}]", "'stations' is not a field"),
    ],
)
def test_a_filling_that_could_not_be_counted_is_refused(tmp_path, condition, said):
    tanks = f"[{TANK}}}, {{name: Dry, x_fore: 5}}, {{name: Bare, volume: 5, density: 1}}]"
    done = hydro_run(tmp_path, f"compartments: {tanks}\nconditions: [{{name: A, {condition}}}]")
    assert done.exit_code == 2
    assert said in done.output
