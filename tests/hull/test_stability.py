import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.hull import equilibrium
from checker.hull.equilibrium import Load
from checker.hull.errors import FloatError
from checker.hull.stability import HEELS, Stability, cross_curve
from tests.hull.shapes import SEA, barge, box, box_gz, hull_of, offsets_hull, prism_gz


@pytest.mark.parametrize("draught", [0.004, 0.1, 1, 2, 3, 3.9, 3.996])
def test_a_barge_matches_the_closed_form_at_every_degree(draught):
    expected = [box_gz(18, 4, draught, 4, heel) for heel in HEELS]
    assert barge(60, 18, 4, draught, kg=4).gz() == pytest.approx(expected, abs=1e-6)


@settings(max_examples=30)
@given(
    *(st.floats(*span) for span in [(5, 200), (1, 40), (0.5, 20), (0.01, 0.99), (0, 1.5), (0, 180)])
)
def test_any_box_matches_the_closed_form(length, breadth, depth, fill, height, heel):
    draught, kg = fill * depth, height * depth
    gz = barge(length, breadth, depth, draught, kg).gz([heel])[0]
    assert gz == pytest.approx(box_gz(breadth, depth, draught, kg, heel), abs=1e-5)


def test_a_deep_barge_has_capsized_by_50_degrees():
    assert barge(60, 18, 4, 3, kg=4).gz([50])[0] == pytest.approx(-0.172, abs=5e-4)


def test_a_pontoon_matches_its_published_maxsurf_curve():
    published = [0, 0.571, 0.869, 0.933, 0.911, 0.811, 0.649, 0.451, 0.231, 0]
    pontoon = Stability(hull_of(box(8, 4, 1.5)), Load(11.5, SEA, 4, 0, 0.75))
    assert pontoon.gz(range(0, 91, 10)) == pytest.approx(published, abs=5e-4)
    assert pontoon.upright.draught == pytest.approx(0.351, abs=5e-4)


@pytest.mark.parametrize("draught", [0.2, 0.5, 0.7])
def test_a_catamaran_is_followed_as_one_hull_lifts_clear(draught):
    hull = hull_of(box(20, 1.5, 1, at=(0, 2.25, 0)), box(20, 1.5, 1, at=(0, -2.25, 0)))
    sections, heels = [(1.5, 3, 0, 1), (-3, -1.5, 0, 1)], range(0, 181, 5)
    gz = Stability(hull, Load(60 * draught * SEA, SEA, 10, 0, 0.8)).gz(heels)
    assert gz == pytest.approx([prism_gz(sections, 3 * draught, 0.8, h) for h in heels], abs=1e-6)


def test_a_balance_that_only_symmetry_holds_is_told():
    # With one hull just under and the other dry there is no waterplane, and G is above B.
    hull = hull_of(box(8, 1.5, 1, at=(0, 2.25, 0)), box(8, 1.5, 1, at=(0, -2.25, 0)))
    assert 45 in Stability(hull, Load(12 * SEA, SEA, 4, 0, 0.8)).unstable_in_trim()
    assert barge(60, 18, 4, 3, kg=4).unstable_in_trim() == []


@pytest.mark.parametrize(("tcg", "side"), [(0.2, "port"), (-0.2, "starboard")])
def test_an_off_centre_load_is_judged_on_the_side_it_lists_to(tcg, side):
    ship, heels = barge(40, 10, 6, 3, kg=3.5, tcg=tcg), [0, 20, 47.5, 90, 120]
    expected = [box_gz(10, 6, 3, 3.5, h) - 0.2 * math.cos(math.radians(h)) for h in heels]
    assert ship.worse_side == side
    assert ship.gz(heels) == pytest.approx(expected, abs=1e-6)
    assert ship.gz([-20])[0] == pytest.approx(
        -box_gz(10, 6, 3, 3.5, 20) - 0.2 * math.cos(math.pi / 9)
    )


def test_a_hull_that_is_worse_each_way_in_turn_takes_the_lesser_lever():
    # A high float to port is no help at first; G to port makes that side worse until it dips.
    hull = hull_of(box(30, 4, 3), box(30, 1, 1, at=(0, 4, 2)))
    ship, heels = Stability(hull, Load(120 * SEA, SEA, 15, 0.05, 1.2)), range(0, 81, 10)
    both = [
        [
            prism_gz([(-2, 2, 0, 3), (*float_at, 2, 3)], 4, 1.2, h)
            + tcg * math.cos(math.radians(h))
            for h in heels
        ]
        for float_at, tcg in [((3.5, 4.5), 0.05), ((-4.5, -3.5), -0.05)]
    ]
    assert ship.worse_side == "both"
    assert ship.gz(heels) == pytest.approx(np.min(both, axis=0), abs=1e-6)


def test_free_surface_takes_its_sine_from_the_lever():
    gz = barge(40, 10, 6, 3, kg=3.5).gz([30], free_surface=0.4)[0]
    assert gz == pytest.approx(box_gz(10, 6, 3, 3.5, 30) - 0.2)


def test_cross_curves_are_levers_about_the_keel():
    kn = cross_curve(hull_of(box(40, 10, 6)), 800 * SEA, SEA, 20, [10, 45, 80])
    assert kn == pytest.approx([box_gz(10, 6, 2, 0, heel) for heel in (10, 45, 80)])


def deck_edge_angle(ship):
    return ship.immersion_angle(ship.hull.deck_edge)


def test_the_deck_edge_angle_is_solved_for():
    assert deck_edge_angle(barge(60, 18, 4, 3, kg=4)) == pytest.approx(
        math.degrees(math.atan(1 / 9)), abs=1e-4
    )


def test_the_deck_edge_angle_once_the_bilge_is_out():
    # The wet section is a triangle as high as the side: 4 * base / 2 = 18 * 1.
    assert deck_edge_angle(barge(60, 18, 4, 1, kg=4)) == pytest.approx(
        math.degrees(math.atan(4 / 9)), abs=1e-4
    )


@pytest.mark.parametrize("y", [4, -4])
def test_the_lowest_opening_floods_first_on_either_side(y):
    openings = np.array([[5, 0, 7.0], [20, y, 5.0], [30, -y, 5.5]])
    angle = barge(40, 10, 6, 3, kg=3.5).immersion_angle(openings)
    assert angle == pytest.approx(math.degrees(math.atan(2 / 4)), abs=1e-4)


def test_an_opening_under_water_floods_at_once_and_one_may_never():
    ship = barge(40, 10, 6, 1, kg=3)
    assert ship.immersion_angle(np.array([[20, 5, 0.5]])) == 0
    assert ship.immersion_angle(np.array([[20, 0, 3.0]])) is None


def test_gm_is_the_slope_of_the_curve_even_when_trimmed():
    ship = barge(40, 10, 6, 3, kg=3.5, lcg=17)
    slope = ship.gz([0.01])[0] / math.radians(0.01)
    assert ship.upright.kmt - 3.5 == pytest.approx(slope, abs=1e-5)
    assert ship.upright.trim > 2


@pytest.mark.parametrize(
    ("load", "words"),
    [
        (Load(500, SEA, 10, 0, 2), "cannot float 500 t: wholly under water it displaces 492 t"),
        (Load(492, SEA, 10, 0, 2), "cannot float"),
        (Load(0, SEA, 10, 0, 2), "above 0"),
        (Load(240, SEA, -0.5, 0, 2), "from the aft perpendicular"),
    ],
)
def test_a_load_that_cannot_float_gives_no_numbers(load, words):
    ship = Stability(hull_of(box()), load)
    for ask in (ship.gz, lambda: ship.upright, lambda: deck_edge_angle(ship)):
        with pytest.raises(FloatError, match=words):
            ask()


def curved_hull():
    x = np.linspace(0, 30, 13)
    fullness = (1 - ((x - 13) / 17) ** 2)[:, None]
    rows = (fullness * [0.5, 2.8, 3.6, 4, 4]).clip(0).tolist()
    return offsets_hull(x.tolist(), [0, 0.5, 1.5, 2.5, 4], rows)


@pytest.mark.parametrize("hull", [curved_hull(), hull_of(box(30, 8, 4))], ids=["curved", "box"])
@pytest.mark.parametrize(("fill", "tcg"), [(0.15, 0), (0.5, 0.1), (0.85, 0)])
def test_the_short_cuts_cost_no_accuracy(hull, fill, tcg, monkeypatch):
    """Against the search in brackets alone, from no first guess, which stops at 1e-8."""
    loads = [Load(fill * hull.solid.volume * SEA, SEA, 13.8, tcg, kg) for kg in (2, 2.02, 2.5)]
    first, heels = Stability(hull, loads[0]), np.arange(-180, 181)
    ships = [first, *(Stability(hull, load, like=first) for load in loads[1:])]
    quick = [(ship.gz(heels), deck_edge_angle(ship)) for ship in ships]

    monkeypatch.setattr(equilibrium, "_MOST_JOINT_STEPS", 0)
    for load, (levers, angle) in zip(loads, quick, strict=True):
        sign = -1 if tcg else 1
        exact = sign * equilibrium.float_at(hull.solid, load, sign * heels).righting_lever
        assert levers == pytest.approx(exact, abs=2e-5)
        either_side = np.outer([angle - 0.001, angle + 0.001], [1, -1])
        before, after = (equilibrium.float_at(hull.solid, load, both) for both in either_side)
        assert after.freeboard(hull.deck_edge).min() < 0
        assert angle == 0 or before.freeboard(hull.deck_edge).min() > 0
