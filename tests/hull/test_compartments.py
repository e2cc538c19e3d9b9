"""Boxes cut to a hull, against closed forms and against the hull's own volume."""

import math
from itertools import pairwise, product

import numpy as np
import pytest

from checker.hull.clipping import Box
from checker.hull.compartments import Compartment, clashes, cut_from
from checker.hull.immersion import earth_axes
from tests.hull.shapes import box, hull_of, offsets_hull

INF = math.inf


def compartment(hull, *boxes, name="Tank"):
    return Compartment(name, tuple(cut_from(hull.mesh, Box(*one)) for one in boxes))


def curved_hull():
    """Wigley's form, whose sections are hollow nowhere and whose ends are points."""
    x, z = np.linspace(0, 40, 21), np.linspace(0, 4, 9)
    rows = 4 * np.outer(1 - (x / 20 - 1) ** 2, 1 - (1 - z / 4) ** 2)
    return offsets_hull(x.tolist(), z.tolist(), rows.tolist())


def test_a_box_inside_the_hull_is_itself():
    tank = compartment(hull_of(box(60, 12, 4)), ((25, -4, 0.5), (35, 2, 3.5)))
    assert tank.volume == pytest.approx(10 * 6 * 3)
    assert tank.centre == pytest.approx([30, -1, 2])


def test_a_bound_that_is_left_out_or_lies_on_the_shell_is_the_shell():
    hull = hull_of(box(60, 12, 4))
    for bounds in (((50, 3, -INF), (INF, INF, INF)), ((50, 3, 0), (60, 6, 4))):
        tank = compartment(hull, bounds)
        assert tank.volume == pytest.approx(10 * 3 * 4)
        assert tank.bounds == ((50, 3, 0), (60, 6, 4))


def test_a_wing_of_a_vee_hull_is_a_triangular_prism():
    hull = offsets_hull([0, 20], [0, 4], [[0, 4], [0, 4]])
    wing = compartment(hull, ((5, 1, -INF), (15, INF, INF)))
    assert wing.volume == pytest.approx(10 * 3 * 3 / 2)
    assert wing.centre == pytest.approx([10, 2, 3])
    assert wing.bounds.low == pytest.approx((5, 1, 1))


def test_a_hollow_section_has_its_true_bottom():
    hull = offsets_hull([0, 20], [0, 2, 2.5, 4], [[0.2, 0.2, 4, 4]] * 2)
    wing = compartment(hull, ((5, 2.1, -INF), (15, INF, INF)))
    assert wing.bounds.low[2] == pytest.approx(2.25)
    assert wing.volume == pytest.approx(10 * 1.9 * (1.5 + 0.25 / 2))


def test_a_box_across_a_catamaran_takes_both_hulls_and_not_the_gap():
    hull = hull_of(box(20, 2, 3, at=(0, 4, 0)), box(20, 2, 3, at=(0, -4, 0)))
    both = compartment(hull, ((5, -INF, -INF), (10, INF, INF)))
    wet = both.solid.immerse(earth_axes(np.zeros(1), np.zeros(1)), np.array([1.0]))
    assert wet.volume[0] == pytest.approx(20)
    assert wet.bmt[0] * 20 == pytest.approx(2 * (5 * 2**3 / 12 + 10 * 4**2))
    assert cut_from(hull.mesh, Box((5, -2, 0), (10, 2, 3))) is None


def test_tanks_that_fill_a_curved_hull_add_up_to_it():
    hull = curved_hull()
    cuts = ([-INF, 3.3, 10, 27.1, INF], [-INF, -1.2, 0, 2.5, INF], [-INF, 1, 2.7, INF])
    boxes = (Box(*zip(*spans, strict=True)) for spans in product(*map(pairwise, cuts)))
    pieces = filter(None, (cut_from(hull.mesh, one) for one in boxes))
    tanks = [Compartment(str(n), (piece,)) for n, piece in enumerate(pieces)]
    assert sum(tank.volume for tank in tanks) == pytest.approx(hull.mesh.volume, rel=1e-9)
    moment = sum(tank.volume * tank.centre for tank in tanks)
    assert moment[:2] / hull.mesh.volume == pytest.approx([20, 0], abs=1e-2)
    assert not list(clashes(tanks))


def test_boxes_that_meet_only_outside_the_hull_do_not_overlap():
    hull = offsets_hull([0, 20], [0, 4], [[0, 4], [0, 4]])
    bottom = compartment(hull, ((0, -INF, -INF), (10, INF, 1)))
    wing = compartment(hull, ((0, 2, -INF), (10, INF, INF)))
    centre = compartment(hull, ((5, -1, -INF), (20, 1, INF)))
    ((first, second, volume),) = clashes([bottom, wing, centre])
    assert (first, second, volume) == (bottom, centre, pytest.approx(5))
