"""The formula functions that ask the hull. numpy is loaded only once a ship has one."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from checker.formula.curves import Curve
from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import FormulaError, Rows, Unknown, Value
from checker.hull.errors import HullError
from checker.text import Text, phrase

if TYPE_CHECKING:
    from checker.hull.stability import Stability
    from checker.ship.hull import HullModel

# The angle of a point that never goes under.
NEVER = 180.0
# How far to windward a curve is carried, where it cannot be had by reflection.
_WINDWARD = 90
_SAME_LEVER = 0.001
_WEIGHT = 1000  # floating a hull takes at least as long as this many terms


def gz(model: "HullModel", ship: "Stability", free_surface: float) -> Curve:
    """The curve as far as equilibria were found, so that what needs more of it is incomplete."""
    levers = _until_lost(ship.gz(free_surface=free_surface).tolist())
    if len(levers) < 2:
        raise FormulaError(phrase("No equilibrium was found once the hull heels"))
    windward = _until_lost(ship.gz(range(0, -_WINDWARD - 1, -1), free_surface).tolist())
    is_reflection = all(
        abs(to_lee + to_wind - 2 * levers[0] * math.cos(math.radians(heel))) < _SAME_LEVER
        for heel, (to_lee, to_wind) in enumerate(zip(levers, windward, strict=False))
    )
    before = [] if is_reflection else windward[:0:-1]
    return Curve(tuple(map(float, range(-len(before), len(levers)))), (*before, *levers))


def flooding_angle(model: "HullModel", ship: "Stability", openings: Rows) -> float | Unknown:
    from checker.ship.hull import points_of

    if not openings.items:
        return Unknown((openings.origin,))
    return _or_never(ship.immersion_angle(points_of(openings.items)))


def deck_edge_angle(model: "HullModel", ship: "Stability") -> float:
    return _or_never(ship.immersion_angle(model.deck_edge))


def draught(model: "HullModel", ship: "Stability", x: float) -> float:
    return ship.draught_at(x)


def lcb(model: "HullModel", displacement: float, density: float) -> float:
    from checker.hull.stability import even_keel_lcb

    return even_keel_lcb(model.hull, displacement, density)


def extent(model: "HullModel", axis: int) -> float:
    return float(model.hull.mesh.high[axis] - model.hull.mesh.low[axis])


def depth(model: "HullModel") -> float:
    """To the lowest point of the deck edge, so that sheer and deckhouses add nothing."""
    return float(model.hull.deck_edge[:, 2].min())


def _until_lost(levers: list[float]) -> list[float]:
    return levers[: next((i for i, lever in enumerate(levers) if math.isnan(lever)), None)]


def _or_never(angle: float | None) -> float:
    return NEVER if angle is None else angle


def of_hull(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """A function whose first argument is `hull`."""

    def call(hull: Rows, *arguments: Value) -> Value:
        if hull.attachment is None:
            raise FormulaError(phrase("This function needs the ship's whole `hull`"))
        try:
            return run(hull.attachment, *arguments)
        except HullError as error:
            raise FormulaError(Text(str(error))) from error

    return Builtin(call, (_LIST, *takes), gives, traced=True, weight=_WEIGHT)


def _of_load(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """A function of `hull`, the five figures of a load, `takes`, and any liquids that shift."""

    def call(model: "HullModel", *arguments: Any) -> Value:
        from checker.hull.equilibrium import Load

        figures, rest = arguments[: len(_LOAD)], arguments[len(_LOAD) :]
        load = Load(*figures, *(liquids.attachment or () for liquids in rest[len(takes) :]))
        return run(model, model.under(load), *rest[: len(takes)])

    return of_hull(call, (*_LOAD, *takes, _LIST), gives)._replace(optional=1)


def _particular(name: str, gives: Slot) -> Builtin:
    def read(model: "HullModel", ship: "Stability") -> Value:
        value: float | None = getattr(ship.upright(model.lpp), name)
        if value is None:
            return Unknown(reasons=(phrase("The waterline is not above the baseline"),))
        return value

    return _of_load(read, (), gives)


def _at_waterline(name: str, gives: Slot) -> Builtin:
    def read(model: "HullModel", draught: float, trim: float, lpp: float) -> float:
        from checker.hull.hydrostatics import hydrostatics

        upright = hydrostatics(model.hull, draught, density=1.0, trim=trim, lpp=lpp)
        return float(getattr(upright, name))

    return of_hull(read, (_METRES, _METRES, _METRES), gives)


_LIST, _METRES, _ANGLE = Slot(Kind.LIST), Slot(unit="m"), Slot(unit="deg")
_LOAD = (Slot(unit="t"), Slot(unit="t/m3"), _METRES, _METRES, _METRES)

HULL_FUNCTIONS: dict[str, Builtin] = {
    "hull_gz": _of_load(gz, (_METRES,), Slot(Kind.CURVE, "m")),
    "hull_flooding_angle": _of_load(flooding_angle, (_LIST,), _ANGLE),
    "hull_deck_edge_angle": _of_load(deck_edge_angle, (), _ANGLE),
    "hull_draught": _of_load(draught, (_METRES,), _METRES),
    "hull_km": _particular("kmt", _METRES),
    "hull_kb": _particular("kb", _METRES),
    "hull_waterline_length": _particular("lwl", _METRES),
    "hull_waterline_breadth": _particular("bwl", _METRES),
    "hull_block_coefficient": _particular("cb", Slot(unit="")),
    "hull_volume": _at_waterline("volume", Slot(unit="m3")),
    "hull_km_at": _at_waterline("kmt", _METRES),
    "hull_kb_at": _at_waterline("kb", _METRES),
    "hull_lcb_at": _at_waterline("lcb", _METRES),
    "hull_lcb": of_hull(lcb, _LOAD[:2], _METRES),
    "hull_length": of_hull(lambda model: extent(model, 0), (), _METRES),
    "hull_breadth": of_hull(lambda model: extent(model, 1), (), _METRES),
    "hull_depth": of_hull(depth, (), _METRES),
}
