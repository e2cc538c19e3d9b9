import pytest

import checker
from checker.forms.inquiry import inquire, whether_asked
from tests.support import write

RULES = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard
source: The tests
run: when_named
sections:
  - title: Plates
    for_each: members
    where: item.part == "deck"
    values:
      least:
        cases:
          - {when: material == "frp", then: item.deck_height}
          - {when: item.x > 10, then: item.spacing}
          - {otherwise: "if(item.y > 1, item.span, 1)"}
    checks:
      - {id: plate, title: Plate, actual: item.z, at_least: least}
  - title: Equipment
    checks:
      - id: rafts
        title: Rafts
        actual: sum_of(listed(lifesaving, row.kind == "liferaft" and row.side == "port"),
                       row.count * row.capacity)
        at_least: crew
"""


def ship_and_rules(tmp_path, fields):
    rules = checker.load_rules(write(tmp_path / "yard.yaml", RULES))
    path = write(tmp_path / "ship.yaml", f"format: 1\nname: A\n{fields}\n")
    return checker.load_ship(path, rules), rules


@pytest.mark.parametrize(
    ("material", "needed"),
    [("frp", {"z", "deck_height"}), ("steel", {"z", "x", "spacing", "y", "span"})],
)
def test_a_row_is_asked_for_each_branch_that_is_not_ruled_out(tmp_path, material, needed):
    members = inquire(*ship_and_rules(tmp_path, f"material: {material}"), [""]).rows["members"]
    assert (members["deck"].needed, members["frame"].needed) == (needed, set())


def test_a_kind_of_equipment_is_asked_only_for_what_is_read_of_it(tmp_path):
    inquiry = inquire(*ship_and_rules(tmp_path, "material: frp"), [""])
    assert inquiry.ship.needed == {"members", "lifesaving", "crew"}
    kinds = inquiry.rows["lifesaving"]
    assert kinds["liferaft"].needed == {"side", "count", "capacity"}
    assert kinds["lifebuoy"].needed == set()


@pytest.mark.parametrize(("passengers", "is_asked"), [(0, False), (40, True)])
def test_cabins_are_asked_about_only_if_there_are_passengers(tmp_path, passengers, is_asked):
    ship, rules = ship_and_rules(tmp_path, f"passengers: {passengers}")
    assert whether_asked(ship, rules.library)["passengers_in_cabins"] is is_asked
