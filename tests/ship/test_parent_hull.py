import pytest

import checker
from checker.ship.geometry import hull_of
from tests.support import reviewed, write

SMALL = "x,0,2\n0,2,2\n20,2,2\n"  # 20 × 4 × 2 m
WIDE = "x,0,0.5,2\n0,3,3,3\n7,3,3,3\n20,3,3,3\n"  # 20 × 6 × 2 m, on other lines
LARGE = "x,0,3\n0,3,3\n24,3,3\n"  # 24 × 6 × 3 m
WEDGE = "x,0,2\n0,2,2\n20,0,0\n"


def ship_with(folder, part, second=WIDE, particulars="lpp: 20"):
    write(folder / "a.csv", SMALL)
    write(folder / "b.csv", second)
    text = f"format: 1\nname: S\n{particulars}\nhull: [{{file: a.csv, {part}}}]\n"
    return write(folder / "ship.yaml", text)


def mesh_of(path):
    return hull_of(checker.load_ship(path).record).hull.mesh


@pytest.mark.parametrize(
    ("second", "share", "volume"),
    [
        (WIDE, 0, 160),
        (WIDE, 25, 20 * 4.5 * 2),
        (WIDE, 100, 240),
        (LARGE, 50, 22 * 5 * 2.5),
        (WEDGE, 50, (160 + 80) / 2),
    ],
)
def test_a_blend_has_the_volume_that_arithmetic_gives(tmp_path, second, share, volume):
    ship = ship_with(tmp_path, f"blend_with: b.csv, blend_share: {share} %", second)
    assert mesh_of(ship).volume == pytest.approx(volume)


def test_a_hull_is_scaled_from_its_parents_dimensions(tmp_path):
    part = "parent_lpp: 20, parent_breadth: 4, parent_depth: 2"
    mesh = mesh_of(ship_with(tmp_path, part, particulars="lpp: 50\nbreadth: 2.5\ndepth: 3"))
    assert [*mesh.low, *mesh.high] == pytest.approx([0, -1.25, 0, 50, 1.25, 3])


@pytest.mark.parametrize("part", ["parent_lpp: 18", "blend_with: b.csv, blend_share: 10"])
def test_the_report_says_that_the_hull_is_not_her_own(tmp_path, part):
    result = reviewed(ship_with(tmp_path, part))
    assert "own-hull" in {check.id for check in result.open_points}
    assert "not her own hull" in checker.render(result)


@pytest.mark.parametrize(
    ("part", "second", "words"),
    [
        ("blend_with: b.csv", WIDE, "needs 'blend_with' and 'blend_share'"),
        ("blend_share: 10", WIDE, "needs 'blend_with' and 'blend_share'"),
        ("blend_with: b.csv, blend_share: 10", "x,0,2\n0,0,0\n20,0,0\n", "b.csv"),
        ("parent_depth: 2", WIDE, "Give 'depth'"),
    ],
)
def test_what_cannot_be_scaled_or_blended_is_refused(tmp_path, part, second, words):
    with pytest.raises(checker.InputError, match=words):
        checker.load_ship(ship_with(tmp_path, part, second))
