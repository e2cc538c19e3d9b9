"""The formula functions that ask the bare hull. numpy is loaded only once a ship has one."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from checker.formula.signature import Builtin, Kind, Slot
from checker.formula.values import FormulaError, Rows, Value
from checker.hull.errors import HullError
from checker.text import phrase

if TYPE_CHECKING:
    from checker.ship.hull import HullModel

_WEIGHT = 1000  # floating a hull takes at least as long as this many terms


def lcb(model: "HullModel", displacement: float, density: float) -> float:
    from checker.hull.stability import even_keel_lcb

    return even_keel_lcb(model.hull, displacement, density)


def extent(model: "HullModel", axis: int) -> float:
    return float(model.hull.mesh.high[axis] - model.hull.mesh.low[axis])


def depth(model: "HullModel") -> float:
    """To the lowest point of the deck edge, so that sheer and deckhouses add nothing."""
    return float(model.hull.deck_edge[:, 2].min())


def of_geometry(
    run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot, weight: int = _WEIGHT
) -> Builtin:
    """A function that is handed the geometry of its first argument, in place of the argument."""

    def call(first: Rows, *arguments: Value) -> Value:
        if first.attachment is None:
            raise FormulaError(phrase("This function needs the ship's whole hull"))
        try:
            return run(first.attachment, *arguments)
        except HullError as error:
            raise FormulaError(error.text) from error

    return Builtin(call, takes, gives, traced=True, weight=weight)


def of_hull(run: Callable[..., Value], takes: tuple[Slot, ...], gives: Slot) -> Builtin:
    """A function whose first argument is `hull`."""
    return of_geometry(run, (Slot(Kind.LIST), *takes), gives)


def _at_waterline(name: str, gives: Slot) -> Builtin:
    def read(model: "HullModel", draught: float, trim: float, lpp: float) -> float:
        from checker.hull.hydrostatics import hydrostatics

        upright = hydrostatics(model.hull, draught, density=1.0, trim=trim, lpp=lpp)
        return float(getattr(upright, name))

    return of_hull(read, (_METRES, _METRES, _METRES), gives)


_METRES = Slot(unit="m")

HULL_FUNCTIONS: dict[str, Builtin] = {
    "hull_volume": _at_waterline("volume", Slot(unit="m3")),
    "hull_km_at": _at_waterline("kmt", _METRES),
    "hull_kb_at": _at_waterline("kb", _METRES),
    "hull_lcb_at": _at_waterline("lcb", _METRES),
    "hull_lcb": of_hull(lcb, (Slot(unit="t"), Slot(unit="t/m3")), _METRES),
    "hull_length": of_hull(lambda model: extent(model, 0), (), _METRES),
    "hull_breadth": of_hull(lambda model: extent(model, 1), (), _METRES),
    "hull_depth": of_hull(depth, (), _METRES),
}
