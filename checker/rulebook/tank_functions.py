"""The formula functions that ask a compartment's shape, and those that lay weights along the hull.

numpy is loaded only once a ship has either.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, cast

from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import Columns, FormulaError, Missing, Rows, Unknown, Value
from checker.rulebook.hull_functions import of_hull
from checker.ship.model import computed_row
from checker.text import phrase

if TYPE_CHECKING:
    from checker.hull.compartments import Compartment
    from checker.ship.hull import HullModel

_WEIGHT = 100  # of a call, in terms
_TABLE_STEPS = 20
_NO_HULL = Unknown((Missing("hull", phrase("Hull geometry")),))


def shapes_in(compartments: Rows) -> "dict[str, Compartment]":
    if compartments.attachment is None and compartments.items:
        raise FormulaError(phrase("This function needs the ship's whole list of compartments"))
    return cast("dict[str, Compartment]", compartments.attachment or {})


def _of_tank(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """A function of `compartments`, the name of one, then `takes`."""

    def call(compartments: Rows, name: str, *arguments: float) -> Value:
        shape = shapes_in(compartments).get(name)
        return _NO_HULL if shape is None else run(shape, *arguments)

    return Builtin(call, (_LIST, Slot(Kind.TEXT), *takes), gives, traced=True, weight=_WEIGHT)


def _at_fill(figure: str, unit: str) -> Builtin:
    def read(tank: "Compartment", fill: float) -> float:
        from checker.hull.liquids import sounding

        return float(getattr(sounding(tank, fill / 100), figure))

    return _of_tank(read, (_FILL,), Slot(unit=unit))


def volume_below(tank: "Compartment", level: float) -> float:
    from checker.hull.liquids import sounding_table

    return sounding_table(tank, [level])[0].volume


def volumes(tank: "Compartment") -> Columns:
    from checker.hull.liquids import even_table

    return Columns(tuple((line.level, line.volume) for line in even_table(tank, _TABLE_STEPS)))


def greatest_inertia(tank: "Compartment", fill: float) -> float:
    from checker.hull import liquids

    return liquids.greatest_inertia(tank, fill / 100)


def heeled_inertia(tank: "Compartment", fill: float, heel: float) -> float:
    from checker.hull import liquids

    return liquids.heeled_inertia(tank, fill / 100, heel)


def shifting_moment(tank: "Compartment", fill: float, heel: float) -> float:
    from checker.hull import liquids

    return liquids.shifting_moment(tank, fill / 100, heel)


def liquids_in(compartments: Rows, fillings: Columns) -> Rows | Unknown:
    """From each one's compartment, fill and mass. They are the list's attachment."""
    from checker.hull.liquids import Liquid

    shapes = shapes_in(compartments)
    if shapeless := [name for name, *_ in fillings.items if name not in shapes]:
        reason = phrase("These tanks have no bounds or mesh: {names}", names="; ".join(shapeless))
        return Unknown(reasons=(reason,))
    liquids = (
        Liquid(shapes[name], min(fill / 100, 1), mass) for name, fill, mass in fillings.items
    )
    rows = (computed_row("conditions.liquids", name, {}) for name, *_ in fillings.items)
    return Rows(tuple(rows), Missing("liquids"), tuple(liquids))


def still_water(
    model: "HullModel", density: float, weights: Columns, liquids: Rows | None = None
) -> Rows | Unknown:
    """From each weight's name, mass, LCG and two ends."""
    from checker.hull import girder
    from checker.hull.liquids import Liquid

    if astray := [name for name, _, lcg, aft, fore in weights.items if not aft <= lcg <= fore]:
        reason = phrase(
            "The LCG of these weights is not between their ends: {names}", names="; ".join(astray)
        )
        return Unknown(reasons=(reason,))
    held = cast("tuple[Liquid, ...]", liquids.attachment if liquids else ())
    stations = girder.still_water(
        model.hull,
        density,
        [girder.Weight(*figures) for _, *figures in weights.items],
        list(filter(None, map(girder.body_of, held))),
    )
    rows = (
        computed_row("conditions.stations", f"{one.x:.2f} m", one._asdict()) for one in stations
    )
    return Rows(tuple(rows), Missing("stations"))


_LIST, _COLUMNS = Slot(Kind.LIST), Slot(Kind.COLUMNS)
_FILL, _HEEL, _INERTIA = Slot(unit="%"), Slot(unit="deg"), Slot(unit="m4")

TANK_FUNCTIONS: dict[str, Builtin] = {
    "tank_volume": _of_tank(lambda tank: tank.volume, (), Slot(unit="m3")),
    "tank_volume_below": _of_tank(volume_below, (Slot(unit="m"),), Slot(unit="m3")),
    "tank_volumes": _of_tank(volumes, (), _COLUMNS),
    **{f"tank_{figure}": _at_fill(figure, "m") for figure in ("level", "lcg", "tcg", "vcg")},
    "tank_inertia": _at_fill("inertia", "m4"),
    "tank_greatest_inertia": _of_tank(greatest_inertia, (_FILL,), _INERTIA),
    "tank_heeled_inertia": _of_tank(heeled_inertia, (_FILL, _HEEL), _INERTIA),
    "tank_shifting_moment": _of_tank(shifting_moment, (_FILL, _HEEL), _INERTIA),
    "liquids_in": Builtin(liquids_in, (_LIST, _COLUMNS), _LIST, traced=True),
    "hull_stations": of_hull(still_water, (Slot(unit="t/m3"), _COLUMNS, _LIST), _LIST)._replace(
        optional=1
    ),
}
