"""Where a ship's record meets its geometry. numpy is loaded only for a ship that has some.

The readers attach a shape to the rows that describe it. All else asks for it here.
"""

from typing import TYPE_CHECKING, cast

from checker.formula.values import Rows
from checker.ship.files import SideFiles
from checker.ship.model import Record
from checker.text import Text

if TYPE_CHECKING:
    from checker.hull.compartments import Compartment
    from checker.ship.hull import HullModel


def with_geometry(ship: Record, files: SideFiles, notes: list[Text]) -> Record:
    if "hull" in ship.fields:
        from checker.ship.hull import attach_hull

        ship = attach_hull(ship, files)
        _take_in_sheets(ship, files)
    if ship.rows("compartments"):
        from checker.ship.compartments import attach_compartments

        ship = attach_compartments(ship, files, notes)
    return ship


def hull_of(ship: Record) -> "HullModel | None":
    return cast("HullModel | None", _attached(ship, "hull"))


def shapes_of(ship: Record) -> "dict[str, Compartment]":
    """By name, the compartments that have a shape."""
    return cast("dict[str, Compartment]", _attached(ship, "compartments") or {})


def _attached(ship: Record, name: str) -> object:
    rows = ship.fields.get(name)
    return rows.attachment if isinstance(rows, Rows) else None


def _take_in_sheets(ship: Record, files: SideFiles) -> None:
    """Put its table in place of a sheet's name, so that the ship can be written out elsewhere."""
    for part in ship.rows("hull"):
        for key in part.fields.keys() & {"file", "blend_with"}:
            if files.own_book and files.is_own(source := str(part.fields[key])):
                part.fields[key] = files.grid(source, part.place).as_text()
