import numpy as np
import pytest

from checker.hull.errors import OpenHullError, OverlapError
from tests.hull.shapes import DECK, box, hull_of, without


@pytest.mark.parametrize("joint", [1.0, 3.9])
def test_the_deck_of_stacked_parts_is_the_upper_ones(joint):
    hull = hull_of(box(20, 6, joint), box(20, 6, 4 - joint, at=(0, 0, joint)))
    assert hull.deck_edge[:, 2] == pytest.approx([4] * 4)


def test_a_forecastle_raises_the_edge_only_where_it_stands():
    edge = hull_of(box(), box(5, 6, 2, at=(15, 0, 4))).deck_edge
    assert edge[edge[:, 2] == 4, 0].max() == pytest.approx(15, abs=0.1)
    assert set(edge[edge[:, 2] == 6, 0]) == {15, 20}


def test_a_deckhouse_leaves_the_edge_alone():
    edge = hull_of(box(), box(5, 4, 2, at=(5, 0, 4))).deck_edge
    assert edge.tolist() == [[0, -3, 4], [0, 3, 4], [20, -3, 4], [20, 3, 4]]


def test_an_open_boat_drawn_with_its_plating_is_refused():
    outer, inner = box(12, 4, 1.5), box(11.96, 3.96, 1.48, at=(0.02, 0, 0.02))
    ring = [(0, 0), (0, 1), (0, 2), (1, 2)]
    a, b = (np.array([skin[DECK][at] for at in ring]) for skin in (outer, inner))
    rim = [t for n in range(4) for t in ((a[n - 1], a[n], b[n]), (a[n - 1], b[n], b[n - 1]))]
    with pytest.raises(OpenHullError, match="hollow shell about 20 mm thick"):
        hull_of(np.r_[without(outer, DECK), without(inner, DECK), rim])


def test_a_thin_fin_is_no_shell():
    assert hull_of(box(), box(3, 0.02, 1, at=(8, 0, -1))).solid.volume == pytest.approx(480.06)


def test_an_overlap_is_found_among_many_small_bodies():
    cubes = [box(1, 1, 1, at=(2 * n, 0, 0)) for n in range(100)]
    with pytest.raises(OverlapError):
        hull_of(np.concatenate([*cubes, box(1, 0.8, 0.8, at=(0.5, 0, 0.1))]))
