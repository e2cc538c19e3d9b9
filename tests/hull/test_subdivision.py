import math
import random
from itertools import pairwise

import pytest

from checker.hull.clipping import Box
from checker.hull.compartments import Compartment, Piece, cut_from
from checker.hull.damage_cases import Standard, bottom_cases, side_cases
from checker.hull.subdivision import Subdivision
from checker.hull.zone_damages import zone_damages
from tests.hull.shapes import box, hull_of, offsets_hull

SHELL = math.inf
ALL = (-SHELL, SHELL)
BARGE = hull_of(box(60, 12, 4)).mesh
THREE = {"A": [(0, 20)], "B": [(20, 40)], "C": [(40, 60)]}
WINGS = {
    "A": [(0, 20)],
    "S": [(20, 40), (-SHELL, -3.6), (1, SHELL)],
    "M": [(20, 40), (-3.6, 3.6), (1, SHELL)],
    "P": [(20, 40), (3.6, SHELL), (1, SHELL)],
    "D": [(20, 40), ALL, (-SHELL, 1)],
    "C": [(40, 60)],
}


def box_between(x, y=ALL, z=ALL):
    return Box(*zip(x, y, z, strict=True))


def divided(bounds, hull=BARGE):
    pieces = {name: cut_from(hull, box_between(*ends)) for name, ends in bounds.items()}
    return Subdivision(hull, {name: Compartment(name, (one,)) for name, one in pieces.items()})


def letters(parts, opened):
    return "".join(sorted(parts.spaces[number].name[0] for number in opened))


def named(parts, cases):
    return {letters(parts, case.opened) for case in cases}


@pytest.mark.parametrize(
    ("length", "expected"), [(5, "A B C AB BC"), (20, "A B C AB BC"), (20.01, "A B C AB BC ABC")]
)
def test_two_bulkheads_are_breached_only_if_they_are_closer_than_the_damage(length, expected):
    parts = divided(THREE)
    assert named(parts, side_cases(parts, 2.4, length, 2.4, ALL)) == set(expected.split())


@pytest.mark.parametrize(("inboard", "more"), [(2.4, ""), (2.41, "MS DMS MP DMP")])
def test_lesser_damages_and_both_sides_are_included(inboard, more):
    parts = divided(WINGS)
    one = Standard(parts.main_compartments(2.4, 4), 1, 5)
    cases = side_cases(parts, 2.4, 5, inboard, ALL, one)
    assert named(parts, cases) == {*f"A C D S P DS DP {more}".split()}
    sides = {letters(parts, case.opened): case.side for case in cases}
    assert (sides["DS"], sides["P"], sides["D"]) == ("starboard", "port", "both")


def test_a_compartment_shorter_than_the_damage_does_not_count():
    parts = divided({"A": [(0, 3)], "B": [(3, 28)], "C": [(28, 31)], "D": [(31, 60)]})
    one = Standard(parts.main_compartments(2.4, 4), 1, 5)
    assert named(parts, side_cases(parts, 2.4, 5, 2, ALL, one)) == {*"ABCD", "BC", "CD"}


def test_the_end_of_a_tank_is_no_main_bulkhead():
    parts = divided(WINGS | {"S": [(20, 30), (-SHELL, -3.6), (1, SHELL)]})
    assert parts.boundaries == [0, 20, 30, 40, 60]
    assert parts.main_compartments(2.4, 4) == [(0, 20), (20, 40), (40, 60)]


def test_depth_is_measured_from_the_waterline_where_the_damage_is():
    # The half-breadth falls from 6 m at x = 30 to 4 m at the bow.
    hull = offsets_hull([0, 30, 60], [0, 4], [[6, 6], [6, 6], [4, 4]]).mesh
    outer = {"S": [ALL, (-SHELL, -3)], "P": [ALL, (3, SHELL)]}
    parts = divided(outer | {"A": [(0, 40), (-3, 3)], "F": [(40, 60), (-3, 3)]}, hull)
    assert named(parts, side_cases(parts, 2, 5, 2, ALL)) == {"S", "P", "FS", "FP"}


@pytest.mark.parametrize(
    ("breadth", "height", "expected"),
    [(2, 1, "D"), (2, 1.2, "D DS DM DP DMS DMP"), (7.3, 1.2, "D DS DM DP DMS DMP DMPS")],
)
def test_bottom_damage(breadth, height, expected):
    parts = divided(WINGS)
    assert named(parts, bottom_cases(parts, 5, breadth, height, (20, 40))) == set(expected.split())


def test_hull_in_no_compartment_is_a_space_that_floods():
    parts = divided({"B": [(20, 40)], "T": [(45, 50), (-2, 2), (0, 1)]})
    assert [(one.name, one.volume) for one in parts.unassigned] == [
        ("Unassigned 1", pytest.approx(960)),
        ("Unassigned 2", pytest.approx(940)),
    ]
    assert named(parts, side_cases(parts, 2.4, 5, 2.4, ALL)) == {"B", "U", "BU"}
    assert divided(WINGS).unassigned == []


def test_a_compartment_drawn_as_a_mesh_is_taken_out_and_can_be_reached():
    tank = Compartment("T", (Piece(hull_of(box(10, 8, 2, at=(5, 0, 0))).mesh),))
    parts = Subdivision(BARGE, {"T": tank})
    assert [one.volume for one in parts.unassigned] == [pytest.approx(2880 - 160)]
    assert named(parts, side_cases(parts, 2.4, 5, 1.9, ALL)) == {"U"}
    assert named(parts, side_cases(parts, 2.4, 5, 2.1, ALL)) == {"U", "TU"}


@pytest.mark.parametrize("seed", range(5))
def test_no_box_of_damage_opens_a_set_that_was_not_listed(seed):
    chance = random.Random(seed)
    bounds, ends = {}, sorted([0, 60, *chance.sample(range(2, 58), 4)])
    for x in pairwise(ends):
        y, z = chance.uniform(-5.5, 5.5), chance.uniform(0.5, 3.5)
        for box_bounds in ([x, (-6, y), (0, z)], [x, (y, 6), (0, z)], [x, (-6, 6), (z, 4)]):
            bounds[chr(ord("A") + len(bounds))] = box_bounds
    parts, seen = divided(bounds), set()
    listed = named(parts, side_cases(parts, 2.4, 9, 4, ALL))
    for _ in range(3000):
        aft, inner = chance.uniform(0, 60), chance.uniform(2, 6)
        y = chance.choice([(inner, 6), (-6, -inner)])
        z = sorted(chance.uniform(0, 4) for _ in "zz")
        hole = box_between((aft, aft + chance.uniform(0, 9)), y, z)
        seen.add("".join(n for n, ends in bounds.items() if hole.shared_with(box_between(*ends))))
    assert seen <= listed
    assert len(seen) > len(listed) / 2


def test_zone_damages_go_by_bulkhead_and_by_deck():
    upper = {"U": [(0, 20), ALL, (3, SHELL)], "A": [(0, 20), ALL, (-SHELL, 3)]}
    parts = divided(WINGS | upper)
    found = zone_damages(parts, [(0, 20), (20, 40), (40, 60)], (2, 2.4), 18, 6)
    assert [
        (one.first, one.last, one.inboard, one.decks[1], [letters(parts, c) for c in one.cases])
        for one in found
        if one.side == "port" and one.last < 2
    ] == [
        (0, 0, (0, 6), 3, ["A"]),
        (0, 0, (0, 6), 4, ["AU"]),
        (0, 1, (0, 2.4), 3, ["ADP", "AP"]),
        (0, 1, (0, 2.4), 4, ["ADPU", "APU"]),
        (0, 1, (2.4, 6), 3, ["ADMP", "AMP"]),
        (0, 1, (2.4, 6), 4, ["ADMPU", "AMPU"]),
        (1, 1, (0, 2.4), 4, ["DP", "P"]),
        (1, 1, (2.4, 6), 4, ["DMP", "MP"]),
    ]
