"""Floodable length: how much of the hull, centred at a station, may be opened to the sea."""

import math

from checker.hull.clipping import Box, clip
from checker.hull.damage import can_float, less_spaces
from checker.hull.equilibrium import float_at
from checker.hull.heeling import MOST_TRIM_AT_REST
from checker.hull.mesh import Floats, X
from checker.hull.stability import Stability

_TOLERANCE = 1e-6  # of the hull's length
_STRIDE = 0.1  # likewise. A longer one could step over a length at which the line is wet
_MOST_TRIALS = 60


def floodable_length(ship: Stability, x: float, permeability: float, line: Floats) -> float:
    """The longest at which the points of `line` stay dry, upright and at free trim.

    What reaches past an end of the hull floods nothing, and still counts as length.
    """
    mesh, load = ship.hull.mesh, ship.load
    near = float_at(ship.hull.solid, load, 0)

    def clearance(length: float) -> float:
        """NaN if she is lost."""
        nonlocal near
        aft, fore = (x - length / 2, -math.inf, -math.inf), (x + length / 2, math.inf, math.inf)
        space = clip(mesh, Box(aft, fore)) if length else None
        solid = less_spaces(mesh, [(space, permeability)] if space else [])
        if not can_float(solid, load):
            return math.nan
        at = float_at(solid, load, 0, near)
        if not (abs(at.trim[0]) <= MOST_TRIM_AT_REST and at.gml[0] > 0):
            return math.nan
        near = at
        return float(at.freeboard(line)[0])

    dry, wet = 0.0, 2 * max(x - float(mesh.low[X]), float(mesh.high[X]) - x)
    last, at_last = dry, clearance(dry)
    if not at_last > 0:
        return 0.0
    tolerance, stride = _TOLERANCE * ship.hull.solid.size, _STRIDE * ship.hull.solid.size
    trial = stride
    for _ in range(_MOST_TRIALS):  # the secant method, kept inside a bracket
        at_trial = clearance(trial)
        dry, wet = (trial, wet) if at_trial > 0 else (dry, trial)
        fall = at_last - at_trial
        step = at_trial * (trial - last) / fall if fall else math.nan
        if abs(step) <= tolerance:
            return trial + step
        if wet - dry <= tolerance:
            break
        if not math.isnan(at_trial):
            last, at_last = trial, at_trial
        trial = min(trial + step if dry < trial + step < wet else (dry + wet) / 2, dry + stride)
    return dry
