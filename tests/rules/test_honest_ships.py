"""A false alarm costs trust. Honest ships of every size finish their review without one."""

import math

import pytest
import yaml

import checker
from tests.rules.ships import BARGE, COASTER, FERRY, SPEEDBOAT, TUG, changed, failed, review
from tests.support import reviewed

# Model-written figures that are usual for each kind of ship. `top` is the mean height of her side
# above the deck, and `plate` her bottom plating in mm.
FLEET = """
kind        type            material  loa  lpp  B    D    T    Cb   kn crew pax  GT     top plate
skiff       fishing         frp       6    5.4  1.6  0.7  0.25 0.45 18 2    0    1      0.1 5
canoe       fishing         wood      10   8.5  0.9  0.7  0.35 0.50 8  2    0    1      0.1 30
pilot_boat  patrol          aluminium 12   10.8 3.9  1.9  0.8  0.42 32 3    4    18     1.2 6
speedboat   passenger       frp       15   13.4 3.4  1.5  0.6  0.45 28 3    40   19     1.3 12
seiner      fishing         wood      19   16   4.6  2.1  1.5  0.55 9  25   0    33     1.0 50
harbour_tug tug             steel     24   22   11.3 4.6  3.6  0.55 12 6    0    290    3.0 12
line_tug    tug             steel     28   25.2 8.2  3.8  3.0  0.58 10 10   0    206    2.2 10
fast_ferry  passenger       aluminium 38   34   7    2.9  1.2  0.42 30 8    300  240    3.2 6
landing     cargo           steel     55   50   12   3.2  2.4  0.82 9  12   0    600    2.0 10
ro_ro_ferry ro_ro_passenger steel     56   50   14   3.8  2.7  0.68 12 20   400  1500   7.0 10
supplier    supply          steel     63   57   16.8 5.3  4.2  0.76 12 20   0    1900   6.0 12
deck_barge  pontoon         steel     91.4 87.8 24.4 5.5  4.3  0.88 0  0    0    3100   4.0 12
liner       passenger       steel     146  130  23.4 8.2  5.9  0.58 20 140  2000 14600  15  14
bulker      bulk_carrier    steel     190  183  32.3 18   12.8 0.85 14 22   0    32000  3.0 18
box_ship    container       steel     300  286  48   24.6 14.5 0.68 23 24   0    95000  18  24
crude       tanker          steel     330  320  60   30   22   0.82 15 28   0    160000 2.0 22
"""
_HEADINGS, *_ROWS = (line.split() for line in FLEET.strip().splitlines())
KINDS = {row[0]: dict(zip(_HEADINGS, map(yaml.safe_load, row), strict=True)) for row in _ROWS}


def condition(name, draught, *, lpp, B, D, T, Cb, top, pax, **_):
    side = D - draught + top
    return {
        "name": name,
        "draught": draught,
        "displacement": 1.025 * lpp * B * draught * Cb * (draught / T) ** 0.15,
        "trim": 0.5 * (T - draught),
        "kg": 0.7 * D,
        "deck_edge_angle": math.degrees(math.atan(2 * (D - draught) / B)),
        "windage_area": lpp * side,
        "windage_lever": draught / 2 + 0.6 * side,
        "underwater_lateral_area": 0.9 * lpp * draught,
        "crowding_moment": pax * 0.075 * 0.3 * B,
    }


def ship_of(kind):
    lpp, breadth, depth, draught = (kind[name] for name in ("lpp", "B", "D", "T"))
    persons, spacing = kind["crew"] + kind["pax"], min(0.3 + lpp / 200, 0.95)
    place = {"x": lpp / 2, "spacing": spacing, "thickness": kind["plate"]}
    frame = {"span": min(depth, 5.5), "height": min(40 + 3 * lpp, 700), "z": depth / 2}
    return {
        **{name: kind[name] for name in ("type", "material", "loa", "lpp", "crew")},
        "format": 1,
        "name": kind["kind"],
        "hull_form": "monohull",
        "load_line_length": lpp,
        "breadth": breadth,
        "depth": depth,
        "draught": draught,
        "speed": kind["kn"],
        "block_coefficient": kind["Cb"],
        "passengers": kind["pax"],
        "gross_tonnage": kind["GT"],
        "displacement": 1.025 * lpp * breadth * draught * kind["Cb"],
        "enclosed_volume": (kind["GT"] + 0.5) / (0.2 + 0.02 * math.log10(3.5 * kind["GT"])),
        "tpc": 1.025 * lpp * breadth * (1 + 2 * kind["Cb"]) / 300,
        "conditions": [condition("Full", draught, **kind), condition("Light", draught / 2, **kind)],
        "members": [
            {"name": "Bottom", "part": "bottom_shell", "z": 0, **place},
            {"name": "Frame", "part": "frame", **place, **frame},
        ],
        "bulkheads": [
            {"kind": "aft_peak", "x": 0.06 * lpp},
            {"kind": "collision", "x": 0.93 * lpp},
        ],
        "lifesaving": [
            {"kind": "lifejacket", "count": math.ceil(1.35 * persons)},
            {"kind": "liferaft", "count": math.ceil(persons / 10), "capacity": 25},
            {"kind": "lifebuoy", "count": math.ceil(2 + lpp / 10)},
        ],
        "fire_equipment": [
            {"kind": "portable_extinguisher", "count": math.ceil(2 + lpp / 3)},
            {"kind": "hydrant", "count": math.ceil(lpp / 4)},
        ],
    }


@pytest.mark.parametrize("kind", KINDS)
def test_real_proportions_raise_no_query(tmp_path, kind):
    result = review(tmp_path, ship_of(KINDS[kind]), "submission")
    assert failed(result, "query") == set()
    assert sum(check.verdict == "pass" for check in result.checks) > 30


@pytest.mark.parametrize(
    "name", ["complete-ship", "steel-midship", "general-cargo", "fishing-vessel", "boat-outrigger"]
)
def test_an_honest_example_raises_no_query(name):
    assert failed(reviewed(f"{name}.yaml"), "query") == set()


@pytest.mark.parametrize("ship", [TUG, BARGE, SPEEDBOAT, FERRY], ids=lambda ship: ship["type"])
def test_an_everyday_ship_finishes_her_stability_review(tmp_path, ship):
    result = review(tmp_path, ship, subjects=("intact_stability",))
    assert [check.id for check in result.open_points] == []
    assert result.verdict == "pass"


def test_a_tropical_condition_may_lie_deeper(tmp_path):
    ship = changed(COASTER)
    ship["conditions"][0] |= {"draught": 5.1, "load_line_zone": "tropical"}
    assert review(tmp_path, ship).verdict == "pass"


def test_a_high_speed_craft_is_not_held_to_the_solas_equipment(tmp_path):
    ship = changed(FERRY, voyage="short_international", high_speed_craft=True, speed=25)
    ran = {one.id for one in review(tmp_path, ship).rule_sets}
    assert "imo-hsc-2000" in ran
    assert not ran & {"solas-lsa", "solas-fire"}


def test_the_report_does_not_list_the_working_of_queries_that_found_nothing():
    assert "Lowest that it can lie" not in checker.render(reviewed("complete-ship.yaml"))
