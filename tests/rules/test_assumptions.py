"""Leaving a figure out never helps a ship unremarked."""

import copy
import random

import pytest

from tests.rules.ships import COASTER, FERRY, SPEEDBOAT, TUG, changed, review

# Each of these is stated to be worse than what would be assumed without it.
BURDENS = {
    "other_persons": 1,
    "deck_recess_volume": 5,
    "freeboard_waterplane_area": 950,
    "design_trim": -0.1,
    "bilge_main_depth": 7.5,
    "fire_parties": 2,
    "dangerous_goods": True,
}
SHIPS = {"coaster": changed(COASTER, **BURDENS), "ferry": FERRY, "tug": TUG, "boat": SPEEDBOAT}
ALWAYS_TRIED = {*BURDENS, "flooding_angle", "free_surface_moment", "passenger_mass"}
OTHERS_TRIED = 8
ROUNDING = 0.001  # figures that repeat one another agree only so far


def figures(ship):
    """Each as its list, its row there and its name. One condition stands for all."""
    for name, value in ship.items():
        if isinstance(value, list):
            rows = value[:1] if name == "conditions" else value
            yield from (
                (name, n, key) for n, row in enumerate(rows) for key in row if key != "name"
            )
        elif name not in ("format", "name"):
            yield None, 0, name


def without(ship, rows, position, name):
    ship = copy.deepcopy(ship)
    del (ship[rows][position] if rows else ship)[name]
    return ship


def margins(result):
    judged = (c for c in result.checks if c.level == "mandatory" and c.margin is not None)
    return {(c.rule_set, c.id, c.item): c.margin for c in judged if c.verdict in ("pass", "fail")}


def remarks(result):
    unsettled = [c for c in result.checks if c.level == "mandatory" and c.verdict == "incomplete"]
    return {
        *((c.rule_set, c.id, c.item) for c in (*result.open_points, *unsettled)),
        *((one.name, one.item) for one in result.relied_on),
    }


@pytest.mark.parametrize("kind", SHIPS)
def test_a_figure_whose_absence_improves_a_margin_is_asked_for_or_listed(tmp_path, kind):
    ship = SHIPS[kind]
    whole, every = review(tmp_path, ship), list(figures(ship))
    tried = {one for one in every if one[2] in ALWAYS_TRIED}
    tried |= set(random.Random(15).sample(every, OTHERS_TRIED))
    before, unremarked = margins(whole), {}
    for figure in tried:
        result = review(tmp_path, without(ship, *figure))
        gains = [
            key for key, now in margins(result).items() if now > before.get(key, now) + ROUNDING
        ]
        if gains and remarks(result) <= remarks(whole):
            unremarked[figure] = gains
    assert before
    assert unremarked == {}
