import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.hull.errors import HalfHullError, HullError, OpenHullError
from checker.hull.mending import DECKED, FLATS, NARROWED, REPEATED, STITCHED, TURNED, mend
from checker.hull.offsets import mesh_from_offsets
from tests.hull.shapes import BOTTOM, BOW, DECK, PORT, STARBOARD, STERN, box, without

HALF = box(20, 3, 4, at=(0, 1.5, 0))


def mended(corners, **options):
    result = mend(corners, **options)
    return [round(body.volume, 3) for body in result.bodies], set(result.notes)


def test_a_sound_mesh_needs_no_note():
    assert mended(box()) == ([480], set())


@given(st.sets(st.integers(0, 11), min_size=1))
def test_any_inward_normals_are_turned(inward):
    corners = box()
    corners[list(inward)] = corners[list(inward), ::-1]
    assert mended(corners) == ([480], {TURNED})


def test_each_body_is_turned_by_itself():
    assert mended(np.r_[box(), box(4, 1, 1, at=(0, 9, 0))[:, ::-1]]) == ([480, 4], {TURNED})


def test_corners_that_differ_by_rounding_are_one():
    noise = np.random.default_rng(1).uniform(-2e-6, 2e-6, (12, 3, 3))
    assert mended(box() + noise) == ([480], set())


@pytest.mark.parametrize("extra", [box()[:1], box()[:5, ::-1], box(), box()[:, ::-1]])
def test_repeated_triangles_count_once(extra):
    assert mended(np.r_[box(), extra]) == ([480], {REPEATED})


def test_solids_that_share_a_wall_become_one():
    assert mended(np.r_[box(), box(at=(20, 0, 0))]) == ([960], {REPEATED})


def test_a_corner_along_an_edge_is_stitched():
    a, b, c = box()[0]
    split = [[a, (3 * a + b) / 4, c], [(3 * a + b) / 4, (a + b) / 2, c], [(a + b) / 2, b, c]]
    assert mended(np.r_[box()[1:], split]) == ([480], {STITCHED})


def test_a_closed_mesh_finer_than_the_tolerance_is_left_alone():
    a, b, c = box()[0]
    near = a + 1e-8 * (b + c - 2 * a)
    corners = np.r_[box()[1:], [[a, b, near], [b, c, near], [c, a, near]]]
    assert len(mend(corners).bodies[0].faces) == 14


@pytest.mark.parametrize("other_side", [[[2, 1, 0], [3, 2, 0]], [[3, 1, 0], [3, 2, 1]]])
def test_a_stem_of_no_thickness_is_removed(other_side):
    wedge = mesh_from_offsets([0, 20], [0, 4], [[3, 3], [0, 0]]).corners
    stem = np.array([(20, 0, 0), (21, 0, 0), (21, 0, 4), (20, 0, 4)], float)
    volumes, notes = mended(np.r_[wedge, stem[[[0, 1, 2], [0, 2, 3], *other_side]]])
    assert (volumes, FLATS in notes) == ([240], True)


def test_a_seam_of_a_millimetre_is_closed_and_one_of_a_centimetre_is_not():
    corners = box()
    corners[PORT] += (0, 0.001, 0)
    assert mended(corners) == ([480], {NARROWED})
    corners[PORT] += (0, 0.009, 0)
    with pytest.raises(OpenHullError, match="not closed"):
        mend(corners)


def test_a_half_that_is_a_millimetre_over_the_centre_is_mirrored():
    half = without(box(20, 3.001, 4, at=(0, 1.4995, 0)), STARBOARD)
    assert mended(half, mirror=True)[0] == [480]


def test_an_open_deck_is_closed():
    assert mended(without(box(), DECK)) == ([480], {DECKED})
    assert mended(without(box(), DECK)[:, ::-1]) == ([480], {DECKED, TURNED})


def test_an_open_deck_with_sheer_is_closed_straight_across():
    rows = [[2, 2, 2], [3, 3, None], [3, 3, None], [1, 1, 1]]
    whole = mesh_from_offsets([0, 6, 14, 20], [0, 2, 3], rows)
    shell = whole.corners[whole.vector_areas[:, 2] <= 1e-9]
    (body,) = mend(shell).bodies
    # Simpson's rule is exact for breadth times height, each linear between stations.
    ends = (12 + 4 * 5 * 2.5 + 12) + (12 + 4 * 4 * 2.5 + 6)
    assert body.volume == pytest.approx(8 * 12 + ends, rel=0.005)


@pytest.mark.parametrize(
    "missing", [[BOTTOM], [BOTTOM[:1]], [PORT], [BOW[:1]], [DECK, STERN], [DECK, BOTTOM]]
)
def test_any_other_hole_is_refused(missing):
    with pytest.raises(OpenHullError, match=r"hole with \d+ open edges, between x = "):
        mend(without(box(), *missing))


def test_a_loose_sheet_is_refused():
    with pytest.raises(OpenHullError, match="encloses no volume"):
        mend(np.r_[box(), box(at=(0, 0, 1))[DECK]])


@pytest.mark.parametrize("missing", [[STARBOARD], [STARBOARD, DECK]])
def test_a_half_hull_needs_mirror(missing):
    with pytest.raises(HalfHullError, match="Add `mirror: true`"):
        mend(without(HALF, *missing))
    assert mended(without(HALF, *missing), mirror=True)[0] == [480]


def test_a_closed_half_and_a_distant_hull_can_be_mirrored():
    assert mended(HALF, mirror=True) == ([480], set())
    assert mended(box(at=(0, -5, 0)), mirror=True) == ([480, 480], set())


def test_a_whole_hull_cannot_be_mirrored():
    with pytest.raises(HalfHullError, match="Remove `mirror: true`"):
        mend(box(), mirror=True)


@given(st.lists(st.integers(0, 11), min_size=1, max_size=24))
def test_any_selection_of_triangles_is_the_box_or_is_refused(chosen):
    try:
        volumes, _ = mended(box()[chosen])
    except HullError:
        assert not set(chosen) >= set(range(10))
    else:
        assert volumes == [480]
