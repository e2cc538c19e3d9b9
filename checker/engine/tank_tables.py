"""What `keelcheck hydro` says of the compartments, and of shear and bending in still water."""

from dataclasses import dataclass

from checker.engine.fields import Fields
from checker.formula.trace import Step
from checker.formula.values import Failed, Rows, Unknown
from checker.hull.liquids import Sounding, even_table
from checker.ship.geometry import shapes_of
from checker.ship.model import Record
from checker.text import Text, phrase

_TABLE_STEPS = 10


@dataclass(frozen=True)
class CompartmentTable:
    name: str
    volume: float  # moulded
    capacity: float
    lcg: float
    tcg: float
    vcg: float
    inertia: float  # the greatest, at any level
    soundings: tuple[Sounding, ...]  # less the structure; none for a space that holds no liquid


@dataclass(frozen=True)
class Strength:
    condition: str
    max_shear: float  # its size, whichever its sign
    max_shear_at: float
    max_moment: float  # the furthest from zero; hogging is positive
    max_moment_at: float
    x: tuple[float, ...]
    shear: tuple[float, ...]
    moment: tuple[float, ...]


def compartment_tables(fields: Fields) -> tuple[CompartmentTable, ...]:
    """Of those that have a shape."""
    ship, shapes = fields.ship, shapes_of(fields.ship)
    filled = {one.name for each in ship.rows("conditions") for one in each.rows("fillings")}
    tables = []
    for row in (row for row in ship.rows("compartments") if row.name in shapes):
        names = ("net_share", "volume", "capacity", "lcg", "tcg", "vcg", "inertia")
        net, volume, capacity, lcg, tcg, vcg, inertia = (
            _number(fields.step(row, name)) for name in names
        )
        is_tank = row.name in filled or row.fields.keys() & {"density", "soundings"}
        soundings = tuple(
            line._replace(volume=net * line.volume, inertia=net * line.inertia)
            for line in (even_table(shapes[row.name], _TABLE_STEPS) if is_tank else ())
        )
        tables.append(
            CompartmentTable(row.name, volume, capacity, lcg, tcg, vcg, inertia, soundings)
        )
    return tuple(tables)


def has_extents(ship: Record) -> bool:
    weights = (weight for each in ship.rows("conditions") for weight in each.rows("items"))
    return any(weight.fields.keys() & {"x_aft", "x_fore"} for weight in weights)


def strength(condition: Record, stations: Rows) -> Strength:
    x, shear, moment = (
        tuple(row.fields[name] for row in stations.items) for name in ("x", "shear", "moment")
    )
    (most_shear, shear_at), (most_moment, moment_at) = (
        max(zip(curve, x, strict=True), key=lambda point: round(abs(point[0]), 3))
        for curve in (shear, moment)
    )
    return Strength(
        condition.name, abs(most_shear), shear_at, most_moment, moment_at, x, shear, moment
    )


def why_no_strength(stations: Unknown | Failed) -> Text:
    if isinstance(stations, Failed) or stations.reasons:
        reason = stations.reason if isinstance(stations, Failed) else stations.reasons[0]
        return phrase("Shear and bending were not worked out: {reason}", reason=reason)
    lacking = (f"{one.name} ({one.item})" if one.item else one.name for one in stations.missing)
    return phrase("Shear and bending need these figures: {names}.", names="; ".join(lacking))


def _number(step: Step) -> float:
    assert isinstance(step.value, float)
    return step.value
