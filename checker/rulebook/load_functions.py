"""The formula functions of a load: a hull with what it carries, as one value."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from checker.formula.curves import Curve
from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import FormulaError, Opaque, Rows, Unknown, Value
from checker.rulebook.hull_functions import of_geometry, of_hull
from checker.text import Quantity, phrase

if TYPE_CHECKING:
    from checker.hull.stability import Stability
    from checker.ship.hull import HullModel

# The angle of a point that never goes under.
NEVER = 180.0
# How far to windward a curve is carried, where it cannot be had by reflection.
_WINDWARD = 90
_SAME_LEVER = 0.001


def load_on(model: "HullModel", *figures: Any) -> Opaque:
    """From the five figures of a load, then any liquids that shift and what the tanks hold."""
    from checker.hull.equilibrium import Load

    parts: list[Any] = [one.attachment or () if isinstance(one, Rows) else one for one in figures]
    load = Load(*parts)
    described = phrase(
        "{displacement} at KG {kg}",
        displacement=Quantity(load.displacement, "t"),
        kg=Quantity(load.kg, "m"),
    )
    return Opaque(attachment=model.under(load), description=described)


def gz(ship: "Stability", free_surface: float) -> Curve:
    """The curve as far as equilibria were found, so that what needs more of it is incomplete."""
    levers = until_lost(ship.gz(free_surface=free_surface).tolist())
    if len(levers) < 2:
        raise FormulaError(phrase("No equilibrium was found once the hull heels"))
    before = [] if ship.is_symmetric else _to_windward(ship, levers, free_surface)
    return Curve(tuple(map(float, range(-len(before), len(levers)))), (*before, *levers))


def _to_windward(ship: "Stability", levers: list[float], free_surface: float) -> list[float]:
    """The levers before upright; none if they are a reflection of those after it."""
    windward = until_lost(ship.gz(range(0, -_WINDWARD - 1, -1), free_surface).tolist())
    is_reflection = all(
        abs(to_lee + to_wind - 2 * levers[0] * math.cos(math.radians(heel))) < _SAME_LEVER
        for heel, (to_lee, to_wind) in enumerate(zip(levers, windward, strict=False))
    )
    return [] if is_reflection else windward[:0:-1]


def flooding_angle(ship: "Stability", openings: Rows) -> float | Unknown:
    from checker.ship.hull import points_of

    if not openings.items:
        return Unknown((openings.origin,))
    return or_never(ship.immersion_angle(points_of(openings.items)))


def until_lost(levers: list[float]) -> list[float]:
    return levers[: next((i for i, lever in enumerate(levers) if math.isnan(lever)), None)]


def or_never(angle: float | None) -> float:
    return NEVER if angle is None else angle


def _particular(name: str) -> Callable[["Stability"], Value]:
    def read(ship: "Stability") -> Value:
        value: float | None = getattr(ship.upright, name)
        if value is None:
            return Unknown(reasons=(phrase("The waterline is not above the baseline"),))
        return value

    return read


def _with_five_figures(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """The same function, with `hull` and the figures of the load in place of the load."""

    def call(model: "HullModel", *arguments: Value) -> Value:
        load = load_on(model, *arguments[: len(_FIGURES)])
        return run(load.attachment, *arguments[len(_FIGURES) :])

    return of_hull(call, (*_FIGURES, *takes), gives)


LOAD = Slot(Kind.LOAD)
_LIST, _METRES, _ANGLE = Slot(Kind.LIST), Slot(unit="m"), Slot(unit="deg")
_FIGURES = (Slot(unit="t"), Slot(unit="t/m3"), _METRES, _METRES, _METRES)

# Each is a function of a load: what else it takes, and what it gives.
_OF_A_LOAD: dict[str, tuple[Callable[..., Value], tuple[Slot, ...], Slot]] = {
    "gz": (gz, (_METRES,), Slot(Kind.CURVE, "m")),
    "flooding_angle": (flooding_angle, (_LIST,), _ANGLE),
    "deck_edge_angle": (lambda ship: or_never(ship.immersion_angle(ship.deck_edge)), (), _ANGLE),
    "draught": (lambda ship, x: ship.draught_at(x), (_METRES,), _METRES),
    "km": (_particular("kmt"), (), _METRES),
    "kb": (_particular("kb"), (), _METRES),
    "waterline_length": (_particular("lwl"), (), _METRES),
    "waterline_breadth": (_particular("bwl"), (), _METRES),
    "block_coefficient": (_particular("cb"), (), Slot(unit="")),
}

LOAD_FUNCTIONS: dict[str, Builtin] = {
    "load_on": of_hull(load_on, (*_FIGURES, _LIST, _LIST), LOAD)._replace(optional=2, weight=10),
    **{
        f"load_{name}": of_geometry(run, (LOAD, *takes), gives)
        for name, (run, takes, gives) in _OF_A_LOAD.items()
    },
    **{f"hull_{name}": _with_five_figures(*parts) for name, parts in _OF_A_LOAD.items()},
}
