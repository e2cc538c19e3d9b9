"""What `keelcheck hydro` says of a loading condition in each of the ship's damage cases."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.hull.damage import Breach, Damage, flooded
from checker.hull.hydrostatics import perpendiculars
from checker.hull.stability import Stability
from checker.problems import refusal
from checker.ship.geometry import hull_of, shapes_of
from checker.ship.model import Record
from checker.text import Quantity, Text, msg, phrase


@dataclass(frozen=True)
class Damaged:
    """A ship that is lost has no figures."""

    condition: str
    case: str
    outcome: str
    side: str
    heel: tuple[float, ...]
    gz: tuple[float | None, ...]
    heel_at_rest: float | None = None
    draught_aft: float | None = None
    draught_forward: float | None = None
    least_freeboard: float | None = None


def breaches_of(case: Record, ship: Record) -> list[Breach]:
    shapes, rows = shapes_of(ship), [row.link for row in case.rows("flooded") if row.link]
    if not rows:
        fix = msg("Name its compartments under 'flooded'.")
        raise refusal(
            msg("The damage case '{case}' floods nothing.", case=case.name), case.place, fix
        )
    if shapeless := next((row for row in rows if row.name not in shapes), None):
        message = msg(
            "'{shapeless}' is flooded in '{case}', but has no shape.",
            shapeless=shapeless.name,
            case=case.name,
        )
        raise refusal(message, shapeless.place, msg("Give its bounds or its mesh."))
    return [Breach(shapes[row.name], _permeability(row)) for row in rows]


def damage_notes(ship: Record) -> Iterator[Text]:
    rows = (row.link for case in ship.rows("damage_cases") for row in case.rows("flooded"))
    if names := [row.name for row in rows if row and "permeability" not in row.fields]:
        yield phrase(
            "These state no permeability, so the whole of each was flooded: {names}.",
            names="; ".join(dict.fromkeys(names)),
        )
    model = hull_of(ship)
    if model and ship.rows("damage_cases"):
        parts = model.divided_into(shapes_of(ship))
        for space in parts.unassigned:
            aft, fore = (Quantity(x, "m") for x in parts.ends([space.name]))
            yield phrase(
                "{volume} of the hull, from {aft} to {fore}, is in no compartment, so none of "
                "these cases floods it.",
                volume=Quantity(space.volume, "m3"),
                aft=aft,
                fore=fore,
            )


def damaged(
    names: tuple[str, str],
    ship: Stability,
    breaches: Sequence[Breach],
    free_surface: float,
    heels: Sequence[float],
) -> Damaged:
    """`names` are the condition's and the case's."""
    damage = flooded(ship, breaches, free_surface)
    levers = damage.levers_at(heels).tolist()
    gz = tuple(None if math.isnan(lever) else lever for lever in levers)
    return Damaged(*names, damage.outcome, damage.side, tuple(heels), gz, *_at_rest(damage))


def _at_rest(damage: Damage) -> tuple[float, ...]:
    if damage.outcome != "floats":
        return ()
    ship = damage.intact
    amidships, length = perpendiculars(ship.hull, ship.lpp)
    aft, forward = (damage.water_height(amidships + way * length / 2) for way in (-1, 1))
    return damage.heel, aft, forward, damage.clearance(ship.deck_edge)


def _permeability(compartment: Record) -> float:
    stated = compartment.fields.get("permeability")
    return stated if isinstance(stated, float) else 1.0
