"""Shear and bending of a 60 x 12 x 4 m barge of 600 t, against a separate calculation."""

import numpy as np
import pytest

from checker.hull.clipping import Box
from checker.hull.girder import GRAVITY, Body, Weight, still_water
from tests.hull.shapes import SEA, box, hull_of, offsets_hull
from tests.hull.test_compartments import curved_hull

BARGE, OWN = hull_of(box(60, 12, 4)), Weight(600, 30, 0, 60)


def in_tonnes(hull, weights, liquids=()):
    x, shear, moment = np.array(still_water(hull, SEA, weights, liquids)).T
    return x, shear / GRAVITY, moment / GRAVITY


def extreme(values):
    return values[abs(values).argmax()]


@pytest.mark.parametrize(
    ("cargo", "at_40", "shear", "moment", "place"),
    [
        ([(900, 30, 20, 40)], -3000, 300, -4500, 30),
        ([(300, 5, 0, 10), (300, 55, 50, 60)], 2500, 200, 3000, 30),
        ([(500, 45, 35, 55)], -798.61, 109.375, -870.87, 43.54),
        ([(200, 45, 45, 45)], -444.44, 106.25, -843.75, 45),
    ],
)
def test_sagging_hogging_trimmed_and_a_point_load(cargo, at_40, shear, moment, place):
    x, shears, moments = in_tonnes(BARGE, [OWN, *(Weight(*one) for one in cargo)])
    assert abs(shears).max() == pytest.approx(shear, rel=1e-4)
    assert extreme(moments) == pytest.approx(moment, rel=1e-4)
    assert x[abs(moments).argmax()] == pytest.approx(place, abs=0.01)
    assert np.interp(40, x, moments) == pytest.approx(at_40, rel=2e-3)


def test_five_holds_as_published():
    """A box of 100 x 10 m and 2050 t, from scribd.com/document/516273119, with our signs."""
    holds = enumerate((650, 500, 300, 600, 600))
    cargo = [Weight(mass, 20 * n + 10, 20 * n, 20 * n + 20) for n, mass in holds]
    x, shear, moment = in_tonnes(hull_of(box(100, 10, 8)), [Weight(2050, 50, 0, 100), *cargo])
    assert np.interp([20, 40, 60, 80], x, shear) == pytest.approx([120, 90, -140, -70], abs=0.01)
    assert extreme(moment) == pytest.approx(3652.17, abs=0.1)


def test_a_liquid_weighs_where_it_lies():
    liquid = Body(Box((20, -5, 0), (40, 5, 3)).mesh(), 1.5)
    assert extreme(in_tonnes(BARGE, [OWN], [liquid])[2]) == pytest.approx(-900 * (60 - 20) / 8)


def test_a_diamond_under_an_even_weight_hogs_by_a_twenty_fourth():
    diamond = offsets_hull([0, 20, 40], [0, 4], [[0, 0], [5, 5], [0, 0]])
    assert extreme(in_tonnes(diamond, [Weight(400, 20, 0, 40)])[2]) == pytest.approx(400 * 40 / 24)


def test_the_curves_close_on_a_trimmed_curved_hull_with_lopsided_and_overhanging_weights():
    weights = [Weight(150, 18, 0, 40), Weight(60, 6, 4, 30), Weight(5, 41, 41, 41)]
    _, shear, moment = in_tonnes(curved_hull(), weights)
    assert [shear[0], moment[0], shear[-1], moment[-1]] == pytest.approx([0] * 4, abs=2e-3)
    assert moment.max() > 100
