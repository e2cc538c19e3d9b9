"""The formula functions that flood a hull, and that ask how she then floats."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, cast

from checker.formula.curves import Curve
from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import Columns, FormulaError, Opaque, Rows, Unknown, Value
from checker.rulebook.hull_functions import of_geometry, of_hull
from checker.rulebook.load_functions import LOAD, NEVER, or_never
from checker.rulebook.subdivision_functions import SPACES, subdivision_in
from checker.text import phrase

if TYPE_CHECKING:
    from checker.hull.damage import Damage
    from checker.hull.mesh import Floats
    from checker.hull.stability import Stability
    from checker.ship.hull import HullModel

# Cases are counted as they are generated, so one need not count as all that it costs.
_WEIGHT = 20
_RECALLED = 512  # floodings, of a few kilobytes each
_TOO_NEAR = 0.05  # degrees: a point this near another would only unsettle the spline
WHY_LOST = {
    "sinks": phrase("The ship sinks"),
    "capsizes": phrase("The ship capsizes"),
    "unsteady": phrase("No equilibrium was found that is stable in trim"),
}


def flooded(ship: "Stability", spaces: Rows, opened: Columns, correction: float) -> Value:
    """From each opened space's name and permeability."""
    from checker.hull import damage

    shapes, shares = subdivision_in(spaces).by_name, dict(_columns(opened, str, float))
    if shapeless := [name for name in shares if name not in shapes]:
        reason = phrase("These tanks have no bounds or mesh: {names}", names="; ".join(shapeless))
        return Unknown(reasons=(reason,))
    if not all(0 <= share <= 1 for share in shares.values()):
        raise FormulaError(phrase("A share must lie between 0 and 1"))
    breaches = tuple(damage.Breach(shapes[name], share) for name, share in shares.items())
    return _as_value(_recalled(damage.flooded, ship, breaches, correction))


def stage(final: "Damage", share: float) -> Value:
    from checker.hull.damage import at_stage

    if not 0 <= share <= 1:
        raise FormulaError(phrase("A share must lie between 0 and 1"))
    return _as_value(_recalled(at_stage, final, share))


def outcome(damage: "Damage") -> Value:
    return (
        Unknown(reasons=(WHY_LOST["unsteady"],)) if damage.outcome == "unsteady" else damage.outcome
    )


def gz(damage: "Damage") -> Curve:
    """The point of rest is among the points, so that the curve is exactly zero there."""
    rest, points = damage.heel, zip(_WHOLE_DEGREES, damage.levers.tolist(), strict=False)
    kept = ((x, y) for x, y in points if abs(x - rest) > _TOO_NEAR or x == 0 < rest)
    return Curve(*zip(*sorted([*kept, (rest, 0.0)]), strict=True))


def vanishing_angle(damage: "Damage") -> float:
    """Sought from the first point beyond rest, where the lever is zero too."""
    curve = gz(damage)
    start = next((x for x in curve.x if x > damage.heel), damage.heel)
    found = curve.down_crossing(start, curve.x[-1]) if curve(start) > 0 else damage.heel
    return curve.x[-1] if found is None else found


def clearance(damage: "Damage", points: Columns) -> Value:
    if not points.items:
        return Unknown(reasons=(phrase("There are no points to measure"),))
    return damage.clearance(_points(points))


def angle(damage: "Damage", points: Columns) -> float:
    return or_never(damage.immersion_angle(_points(points))) if points.items else NEVER


def waterline(damage: "Damage") -> Columns:
    mesh = damage.intact.hull.mesh
    ends = (float(mesh.low[0]), float(mesh.high[0]))
    return Columns(tuple((x, damage.water_height(x)) for x in ends))


def deck_line(model: "HullModel", below: float, height: float | None = None) -> Columns:
    from checker.hull.subdivision import deck_at, whole_deck_edge

    found, edge = model.hull.deck_edge, model.deck_edge
    edge = found if edge is found else whole_deck_edge(found, edge)
    points = edge if height is None else deck_at(model.hull.mesh, edge, height)
    return Columns(tuple((x, y, z - below) for x, y, z in points.tolist()))


def floodable_length(ship: "Stability", x: float, permeability: float, line: Columns) -> Value:
    if not line.items:
        return Unknown(reasons=(phrase("There are no points to measure"),))
    if not 0 <= permeability <= 1:
        raise FormulaError(phrase("A share must lie between 0 and 1"))
    return _recalled_length(ship, x, permeability, line.items)


@lru_cache(_RECALLED)
def _recalled_length(
    ship: "Stability", x: float, permeability: float, line: tuple[Any, ...]
) -> float:
    from checker.hull import floodable

    return floodable.floodable_length(ship, x, permeability, _points(Columns(line)))


@lru_cache(_RECALLED)
def _recalled(flood: Callable[..., "Damage"], *arguments: Hashable) -> "Damage":
    """One ship is often reviewed again with little changed: after a decision, or in a trial."""
    return flood(*arguments)


def _as_value(damage: "Damage") -> Opaque:
    names = "; ".join(breach.compartment.name for breach in damage.breaches)
    described = phrase("open to the sea: {names}", names=names) if names else phrase("intact")
    return Opaque(attachment=damage, description=described)


def _columns(columns: Columns, *types: type) -> tuple[Any, ...]:
    if columns.items and tuple(map(type, columns.items[0])) != types:
        raise FormulaError(phrase("These are not the columns that the function takes"))
    return columns.items


def _points(points: Columns) -> "Floats":
    import numpy as np

    return cast("Floats", np.array(_columns(points, float, float, float)))


def _afloat(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """A figure that a lost ship does not have."""

    def call(damage: "Damage", *arguments: Value) -> Value:
        why = WHY_LOST.get(damage.outcome)
        return Unknown(reasons=(why,)) if why else run(damage, *arguments)

    return of_geometry(call, (_DAMAGE, *takes), gives, _WEIGHT)


_WHOLE_DEGREES = tuple(map(float, range(181)))
_DAMAGE, _COLUMNS, _SHARE = Slot(Kind.DAMAGE), Slot(Kind.COLUMNS), Slot(unit="")
_METRES, _ANGLE = Slot(unit="m"), Slot(unit="deg")
_OUTCOME = Slot(Kind.TEXT, choices=frozenset(["floats", "sinks", "capsizes"]))
_SIDE = Slot(Kind.TEXT, choices=frozenset(["starboard", "port", "both"]))

DAMAGE_FUNCTIONS: dict[str, Builtin] = {
    "flooded": of_geometry(flooded, (LOAD, SPACES, _COLUMNS, _METRES), _DAMAGE, _WEIGHT),
    "damage_stage": of_geometry(stage, (_DAMAGE, _SHARE), _DAMAGE, _WEIGHT),
    "damage_outcome": of_geometry(outcome, (_DAMAGE,), _OUTCOME, 0),
    "damage_displacement": of_geometry(lambda one: one.displacement, (_DAMAGE,), Slot(unit="t"), 0),
    "damage_heel": _afloat(lambda one: one.heel, (), _ANGLE),
    "damage_side": _afloat(lambda one: one.side, (), _SIDE),
    "damage_gz": _afloat(gz, (), Slot(Kind.CURVE, "m")),
    "damage_vanishing_angle": _afloat(vanishing_angle, (), _ANGLE),
    "damage_draught": _afloat(lambda one, x: one.water_height(x), (_METRES,), _METRES),
    "damage_clearance": _afloat(clearance, (_COLUMNS,), _METRES),
    "damage_angle": _afloat(angle, (_COLUMNS,), _ANGLE),
    "damage_waterline": _afloat(waterline, (), _COLUMNS),
    "deck_line": of_hull(deck_line, (_METRES, _METRES), _COLUMNS)._replace(optional=1),
    "floodable_length": of_geometry(floodable_length, (LOAD, _METRES, _SHARE, _COLUMNS), _METRES),
}
