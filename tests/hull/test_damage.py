"""Bilging, against closed forms, published exercises and separate calculations for boxes."""

import math
from dataclasses import replace

import numpy as np
import pytest

from checker.hull.clipping import Box
from checker.hull.compartments import Compartment, cut_from
from checker.hull.damage import Breach, at_stage, flooded
from checker.hull.equilibrium import Load
from checker.hull.floodable import floodable_length
from checker.hull.liquids import Liquid
from checker.hull.stability import Stability
from tests.hull.shapes import SEA, barge, box, box_gz, hull_of, offsets_hull, prism_gz

ALL = (-math.inf, math.inf)
HEELS = [0, 5, 10, 15, 20, 30]


def space(hull, x, y=ALL, z=ALL):
    return Compartment("Space", (cut_from(hull.mesh, Box(*zip(x, y, z, strict=True))),))


def bilged(ship, permeability, *bounds, free_surface=0.0):
    return flooded(ship, [Breach(space(ship.hull, *bounds), permeability)], free_surface)


def the_barge(kg=4.0):
    return barge(60, 12, 4, 2.4, kg)


# Heel, draughts aft and forward, least freeboard; then the levers at HEELS.
@pytest.mark.parametrize(
    ("kg", "damage", "at_rest", "levers"),
    [
        (
            4,
            (0.95, (24, 36)),
            (0, 2.9630, 2.9630, 1.0370),
            (0, 0.1348, 0.2767, 0.3215, 0.2634, 0.0264),
        ),
        (
            4,
            (1, (55, 60)),
            (0, 1.8839, 3.4860, 0.5140),
            (0, 0.1695, 0.3385, 0.4626, 0.5099, 0.3444),
        ),
        (
            4,
            (0.95, (24, 36), (-6, -3.6)),
            (5.747, 2.5139, 2.5139, 0.8823),
            (-0.1896, -0.0252, 0.1488, 0.3333, 0.4175, 0.3359),
        ),
        (
            4,
            (0.95, (40, 60), (-6, -3.6)),
            (12.194, 2.1286, 3.1849, -0.4814),
            (-0.3578, -0.2189, -0.0697, 0.0815, 0.1559, 0.0487),
        ),
        (
            4,
            (0.95, (40, 60), (3.6, 6)),
            (12.194, 2.1286, 3.1849, -0.4814),
            (-0.3578, -0.2189, -0.0697, 0.0815, 0.1559, 0.0487),
        ),
        (
            5.55,
            (0.95, (24, 36)),
            (5.463, 2.9630, 2.9630, 0.4633),
            (0, -0.0003, 0.0075, -0.0797, -0.2667, -0.7486),
        ),
    ],
    ids=["midship", "bow", "wing", "bow wing", "bow wing to port", "loll"],
)
def test_the_barge_matches_a_separate_calculation(kg, damage, at_rest, levers):
    ship = the_barge(kg)
    found = bilged(ship, *damage)
    heights = (found.water_height(0), found.water_height(60), found.clearance(ship.deck_edge))
    assert found.heel == pytest.approx(at_rest[0], abs=1e-3)
    assert heights == pytest.approx(at_rest[1:], abs=1e-4)
    assert found.levers[HEELS] == pytest.approx(levers, abs=1e-4)


@pytest.mark.parametrize(
    ("particulars", "damage", "draught", "trim"),
    [
        ((40, 6, 4, 2, 1.9), (1, (15, 25)), 2.6667, 0),
        ((150, 24, 12, 5, 11.2), (1, (65, 85)), 5.7692, 0),
        ((150, 20, 12, 5, 6), (1 / 6, (67.5, 82.5)), 5.0847, 0),
        ((64, 10, 6, 5, 2.5), (0.25, (58, 64), ALL, (0, 3.5)), 5.0820, 0.4457),
    ],
)
def test_exercises_from_derrett(particulars, damage, draught, trim):
    found, length = bilged(barge(*particulars), *damage), particulars[0]
    assert found.water_height(length / 2) == pytest.approx(draught, abs=1e-4)
    assert found.water_height(length) - found.water_height(0) == pytest.approx(trim, abs=1e-4)


@pytest.mark.parametrize("permeability", [0, 1e-9])
def test_no_permeability_gives_the_intact_curve(permeability):
    hull = offsets_hull([0, 10, 24, 30], [0, 1, 4], [[0, 2, 3], [2, 4, 4], [0, 2, 3.5], [0, 0, 0]])
    ship = Stability(hull, Load(200, SEA, 12, 0, 2))
    found = bilged(ship, permeability, (5, 12), (1, 9), free_surface=0.1)
    assert found.levers == pytest.approx(ship.gz(range(91), 0.1), abs=1e-3)
    assert found.water_height(3) == pytest.approx(ship.draught_at(3), abs=1e-6)


def test_a_catamaran_with_one_hull_holed_matches_a_calculation_in_the_plane():
    # Holed amidships, she does not trim: each hull is a prism, and one is 7.6 m the shorter.
    hull = hull_of(box(20, 2, 2, at=(0, 3, 0)), box(20, 2, 2, at=(0, -3, 0)))
    found = bilged(Stability(hull, Load(48 * SEA, SEA, 10, 0, 1.5)), 0.95, (6, 14), (-9, 0))

    def lever(heel):
        sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
        across = (np.arange(4000) + 0.5) / 2000
        y, length = np.r_[across + 2, across - 4], np.repeat([20, 20 - 7.6], 4000) / 2000
        low, high = -10, 10
        for _ in range(50):
            depth = (((level := (low + high) / 2) - y * sin) / cos).clip(0, 2)
            low, high = (level, high) if depth @ length < 48 else (low, level)
        return -1.5 * sin - (y * cos - depth / 2 * sin) * depth @ length / 48

    assert found.side == "starboard"
    assert found.levers[:61:5] == pytest.approx([lever(h) for h in range(0, 61, 5)], abs=1e-5)
    assert lever(found.heel) == pytest.approx(0, abs=1e-5)


@pytest.mark.parametrize(
    ("kg", "bounds", "outcome"),
    [
        (4, [(10, 50)], "sinks"),
        (4, [(38, 60)], "sinks"),  # by the head, with buoyancy to spare
        (5.9, [(24, 36)], "capsizes"),
        (4, [(0, 60), (-6, -3)], "capsizes"),
    ],
)
def test_a_lost_ship_is_an_outcome(kg, bounds, outcome):
    found = bilged(the_barge(kg), 0.95, *bounds)
    assert found.outcome == at_stage(found, 0.5).outcome == outcome


def test_a_capsized_ship_still_has_levers_at_any_heel():
    draught, found = 2.4 * 60 / 48.6, bilged(the_barge(5.9), 0.95, (24, 36))
    assert found.levers_at([12.5, 120]) == pytest.approx(
        [box_gz(12, 4, draught, 5.9, heel) for heel in (12.5, 120)], abs=1e-6
    )


def test_an_opening_goes_under_towards_the_list_or_to_either_side_if_upright():
    upright, draught = bilged(the_barge(), 0.95, (24, 36)), 2.4 * 60 / 48.6
    for y in (5, -5):
        expected = math.degrees(math.atan((3.7 - draught) / 5))
        assert upright.immersion_angle(np.array([[30, y, 3.7]])) == pytest.approx(
            expected, abs=3e-3
        )
    listed = bilged(the_barge(), 0.95, (24, 36), (-6, -3.6))
    assert listed.immersion_angle(np.array([[30, 6, 3.7]])) is None
    assert listed.immersion_angle(np.array([[30, -6, 2.6]])) == listed.heel


def test_the_liquid_of_a_breached_tank_is_lost_with_its_free_surface():
    hull = hull_of(box(60, 12, 4))
    tank = space(hull, (24, 36))
    oil = (Liquid(tank, 0.5, 250),)  # its centre is 1 m up
    laden = Stability(hull, Load(1771.2 + 250, SEA, 30, 0, (1771.2 * 4 + 250) / 2021.2, oil, oil))
    found = flooded(laden, [Breach(tank, 0.95)])
    assert found.displacement == pytest.approx(1771.2)
    assert found.levers[HEELS] == pytest.approx(
        (0, 0.1348, 0.2767, 0.3215, 0.2634, 0.0264), abs=1e-4
    )
    assert flooded(laden, [Breach(tank, 0)]).levers == pytest.approx(laden.gz(range(91)), abs=1e-6)


def test_a_stage_of_flooding_is_a_free_liquid_over_the_intact_displacement():
    final = bilged(the_barge(), 0.95, (24, 36))
    depth = 2.4 * 60 / 48.6 / 2
    water = 0.95 * 144 * depth
    draught = (1728 + water) / 720
    # Each is a moment about the keel, of the hull's buoyancy and of the water inside.
    moment = (1728 + water) * box_gz(12, 4, draught, 0, 10) - water * box_gz(12, 4, depth, 0, 10)
    half = at_stage(final, 0.5)
    assert half.water_height(30) == pytest.approx(draught)
    assert half.levers[10] == pytest.approx(moment / 1728 - 4 * math.sin(math.radians(10)))
    dry = at_stage(final, 0).levers_at(range(91))
    assert dry == pytest.approx(the_barge().gz(range(91)), abs=1e-5)


def test_an_upright_ship_is_not_taken_as_symmetric_when_a_space_above_the_water_is_open():
    ship = the_barge()
    to_port, to_starboard = (bilged(ship, 1, ALL, y, (3, 4)) for y in [(4, 6), (-6, -4)])
    section = [(-6, 6, 0, 3), (-4, 6, 3, 4)]
    assert to_port.side == to_starboard.side == "both"
    for found in (to_port, to_starboard):
        assert found.levers[20] == pytest.approx(prism_gz(section, 28.8, 4, 20), abs=1e-4)


def test_a_symmetric_ship_wets_a_point_to_either_side_at_the_same_heel():
    found, freeboard = bilged(the_barge(), 0.95, (24, 36)), 4 - 2.4 * 60 / 48.6
    for y in (-6, 6):
        angle = found.immersion_angle(np.array([[30, y, 4]]))
        assert angle == pytest.approx(math.degrees(math.atan(freeboard / 6)), abs=0.01)


@pytest.mark.parametrize("kg", [1, 5, 7])
def test_a_flooding_started_from_the_same_at_another_kg_is_as_if_solved_afresh(kg):
    ship = the_barge()
    opened = [Breach(space(ship.hull, (40, 60), (-6, -3.6)), 0.95)]
    first = flooded(ship, opened)
    kept = at_stage(first, 0.5)
    load = replace(ship.load, kg=kg)
    started = flooded(Stability(ship.hull, load, like=ship), opened)
    afresh = flooded(Stability(ship.hull, load), opened)
    assert kept.outcome == "floats"
    for one, other in [(started, afresh), (at_stage(started, 0.5), at_stage(afresh, 0.5))]:
        assert one.outcome == other.outcome
        assert one.levers == pytest.approx(other.levers, abs=2e-5)


def stage_lever(spaces, heel, kg):
    """Of the barge, level in trim, from (length, y0, y1, depth of water) of each flooded space.

    The hull's buoyancy and each body of water are the closed form's, about their own keels.
    """
    angle, water, moment = math.radians(heel), 0, -1728 * kg * math.sin(math.radians(heel))
    for length, y0, y1, depth in spaces:
        volume = 0.95 * length * (y1 - y0) * depth
        lever = box_gz(y1 - y0, 4, depth, 0, heel) - (y0 + y1) / 2 * math.cos(angle)
        water, moment = water + volume, moment - volume * lever
    return (moment + (1728 + water) * box_gz(12, 4, (1728 + water) / 720, 0, heel)) / 1728


@pytest.mark.parametrize("share", [1 / 3, 2 / 3])
@pytest.mark.parametrize("kg", [3, 4])
@pytest.mark.parametrize(
    "bounds",
    [
        [(12, -6, 6)],
        [(12, -6, -3.6)],
        [(12, -6, -3.6), (6, -3.6, 0), (4, 0, 6)],
        [(12, -6, -3.6), (8, 2.4, 6)],  # a slight list
    ],
)
def test_the_levers_of_a_stage_are_those_of_the_closed_form(bounds, kg, share):
    # She is wall-sided at rest, where the water stands at `draught - slope * y`.
    ys = np.array([(-6, 6), *((y0, y1) for _, y0, y1 in bounds)])
    lengths = np.array([60, *(-0.95 * length for length, _, _ in bounds)])
    area, first, second = (lengths @ np.diff(ys**n)[:, 0] / n for n in (1, 2, 3))
    inertia, centre = second - first**2 / area, first / area
    bm, kb = inertia / 1728, 1728 / area / 2
    slopes = np.roots([bm / 2, 0, kb + bm - kg, -centre])
    slope = slopes[abs(slopes.imag).argmin()].real
    spaces = [
        (length, y0, y1, share * (2 * kb - slope * ((y0 + y1) / 2 - centre)))
        for length, y0, y1 in bounds
    ]
    expected = np.array([stage_lever(spaces, heel, kg) for heel in range(90)])
    away = [(length, -y1, -y0, depth) for length, y0, y1, depth in spaces]
    ship = the_barge(kg)
    opened = [space(ship.hull, (30 - x / 2, 30 + x / 2), (y0, y1)) for x, y0, y1 in bounds]

    stage = at_stage(flooded(ship, [Breach(one, 0.95) for one in opened]), share)

    if stage.side == "port" or stage.heel < 1:
        other = np.array([stage_lever(away, heel, kg) for heel in range(90)])
        expected = np.minimum(expected, other) if stage.heel < 1 else other
    assert stage.levers[:90] == pytest.approx(expected[: len(stage.levers)], abs=1e-4)
    assert len(stage.levers) > np.flatnonzero(expected > 0)[-1] + 4


@pytest.mark.parametrize(
    ("x", "length"), [(30, 60 * (1 - 2.4 / 3.924) / 0.95), (20, 13.898), (10, 8.815), (5, 7.232)]
)
def test_floodable_length(x, length):
    ship = the_barge()
    margin_line = ship.deck_edge - [0, 0, 0.076]
    assert floodable_length(ship, x, 0.95, margin_line) == pytest.approx(length, abs=1e-3)


def test_nothing_is_floodable_if_the_line_is_wet_already():
    ship = the_barge()
    assert floodable_length(ship, 30, 0.95, ship.deck_edge - [0, 0, 2]) == 0


def test_a_slight_list_does_not_hide_the_levers_of_the_other_side():
    # A space above the water, to port, gives her no list but takes away her levers on that side.
    upright = the_barge()
    listing = Stability(upright.hull, replace(upright.load, tcg=-0.002))
    one, other = (bilged(ship, 1, ALL, (3, 6), (3, 4)) for ship in (upright, listing))
    assert (one.side, other.side) == ("both", "starboard")
    assert other.levers_at([20, 20.5]) == pytest.approx(one.levers_at([20, 20.5]), abs=0.003)
    assert other.levers[20] < upright.gz([20])[0] - 0.1
