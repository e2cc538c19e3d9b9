"""Liquid in a tank 10 m long, 8 m wide and 3 m high, against a separate calculation for boxes."""

import pytest

from checker.hull import liquids
from checker.hull.clipping import Box
from checker.hull.compartments import Compartment, cut_from
from tests.hull.shapes import box, hull_of, offsets_hull

TANK = Compartment("T", (cut_from(hull_of(box(60, 12, 4)).mesh, Box((25, -4, 0), (35, 4, 3))),))


@pytest.mark.parametrize(
    ("share", "moments"),
    [
        (0.5, [37.329, 75.242, 155.594, 204.132, 212.226, 184.817]),
        (0.1, [36.742, 54.089, 65.296, 68.021, 66.889, 58.200]),
        (0.98, [13.875, 15.321, 15.875, 15.365, 14.228, 10.666]),
    ],
)
def test_the_real_shift(share, moments):
    found = [liquids.shifting_moment(TANK, share, heel) for heel in (5, 10, 20, 30, 40, 60)]
    assert found == pytest.approx(moments, abs=1e-3)


def test_a_nearly_full_tank_has_a_narrow_surface_once_it_heels():
    assert liquids.sounding(TANK, 0.98).inertia == pytest.approx(10 * 8**3 / 12)
    assert liquids.heeled_inertia(TANK, 0.98, 5) == pytest.approx(30.64, abs=0.01)


def test_the_table_of_a_vee_is_that_of_a_triangle():
    hull = offsets_hull([0, 20], [0, 4], [[0, 4], [0, 4]])
    vee = Compartment("V", (cut_from(hull.mesh, Box((5, -9, -9), (15, 9, 3))),))
    at_two = (2, 10 * 2 * 2, 10, 0, 4 / 3, 10 * 4**3 / 12)
    assert liquids.sounding_table(vee, [2])[0] == pytest.approx(at_two, abs=1e-9)
    assert liquids.sounding(vee, 4 / 9) == pytest.approx(at_two, abs=1e-5)
    assert liquids.greatest_inertia(vee) == pytest.approx(10 * 6**3 / 12, rel=1e-5)
