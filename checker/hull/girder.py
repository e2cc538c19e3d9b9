"""Shear force and bending moment in still water: the hull as a beam under weight and buoyancy.

Weight acts down and is summed forward from the aft end, so hogging is positive. Each weight is a
trapezium. A solid, whether displaced water or a tank's liquid, is summed over its triangles in
closed form, so the curves are exact at every station and close to zero of themselves.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hull.assembly import Hull
from checker.hull.clipping import Box, clip
from checker.hull.equilibrium import Load
from checker.hull.errors import FloatError
from checker.hull.liquids import Liquid, sounding
from checker.hull.mesh import Floats, Mesh, X, Z
from checker.hull.stability import Stability
from checker.text import msg

GRAVITY = 9.81  # kN to the tonne
_STATIONS = 101
_RAMPS_AT_ONCE = 4000
_MOST_TRIALS = 8
_BALANCED = 1e-7  # B is this near the station of G, as a share of the hull's length


class Weight(NamedTuple):
    """It acts at one point if its two ends are the same."""

    mass: float
    lcg: float
    aft: float
    fore: float


class Body(NamedTuple):
    """A solid of even density, which is below zero for the water that the hull displaces."""

    mesh: Mesh
    density: float


class Station(NamedTuple):
    x: float
    shear: float  # kN
    moment: float  # kN.m


class _Ramps(NamedTuple):
    """Amounts that are each spread as a triangle: those that rise from `aft`, or fall from it."""

    aft: Floats
    fore: Floats
    rising: Floats
    falling: Floats

    def summed(self, x: Floats, times: int) -> Floats:
        """What lies aft of each x, integrated so many more times. A point at x is not yet aft."""
        total = np.zeros(len(x))
        for start in range(0, len(self.aft), _RAMPS_AT_ONCE):
            aft, fore, rising, falling = (part[start:][:_RAMPS_AT_ONCE] for part in self)
            length, past = fore - aft, (x[:, None] - fore).clip(0)
            run = (x[:, None] - aft).clip(0, length)
            along = np.divide(run, length, out=(past > 0).astype(float), where=length > 0)
            # A falling triangle is twice an even spread, less a rising one.
            even = along * run**times / math.factorial(times + 1)
            rise = 2 * along**2 * run**times / math.factorial(times + 2)
            if times:
                arm = past**times / times
                even += arm + (times == 2) * past * length / 2
                rise += arm + (times == 2) * past * length / 3
            total += rise @ (rising - falling) + even @ (2 * falling)
        return total


def still_water(
    hull: Hull, density: float, weights: Sequence[Weight], liquids: Sequence[Body] = ()
) -> list[Station]:
    """Even stations, both sides of each weight's ends, and the peaks of the moment."""
    spread = _spread(weights)
    ends = [hull.mesh.low[X], hull.mesh.high[X], *spread.aft, *spread.fore]
    ends += [end[X] for body in liquids for end in (body.mesh.low, body.mesh.high)]
    bow = np.array([max(ends) + 1])
    mass, moment = (float(sums[0]) for sums in _loads(bow, spread, _faces(liquids)))
    wet = _displaced(hull, density, mass, bow[0] - moment / mass)
    faces = _faces([*liquids, Body(wet, -density)])

    points = np.nextafter(spread.aft[spread.aft == spread.fore], np.inf)
    even = np.linspace(min(ends), max(ends), _STATIONS).round(9)
    x = np.unique(np.r_[even, ends, points])
    shear, bending = _loads(x, spread, faces)
    turns = np.flatnonzero((shear[:-1] * shear[1:] < 0) & (np.diff(x) > hull.mesh.tolerance))
    peaks = x[turns] - shear[turns] * np.diff(x)[turns] / np.diff(shear)[turns]
    table = np.r_[np.c_[x, shear, bending], np.c_[peaks, *_loads(peaks, spread, faces)]]
    # What is left where a curve should be zero is the tolerance of the balance.
    table[:, 1:] *= abs(table[:, 1:]) > 2 * _BALANCED * mass * np.array([1, np.ptp(x)])
    return [
        Station(at, GRAVITY * q + 0.0, GRAVITY * m + 0.0) for at, q, m in sorted(table.tolist())
    ]


def body_of(liquid: Liquid) -> Body | None:
    """As it lies when the ship is upright. None if the tank is empty."""
    tank = liquid.compartment
    top = tank.bounds.low[Z] + sounding(tank, liquid.share).level
    mesh = clip(tank.mesh, Box(high=(math.inf, math.inf, top))) if liquid.mass else None
    return None if mesh is None else Body(mesh, liquid.mass / mesh.volume)


def _loads(x: Floats, spread: _Ramps, faces: _Ramps) -> tuple[Floats, Floats]:
    """Shear in t and moment in t.m. The faces aft of x sum to the mass per metre there."""
    return spread.summed(x, 0) + faces.summed(x, 1), spread.summed(x, 1) + faces.summed(x, 2)


def _spread(weights: Sequence[Weight]) -> _Ramps:
    """A centre beyond the middle third leaves a triangle, which stops short of the far end."""
    mass, lcg, aft, fore = np.array(weights, dtype=float).reshape(-1, 4).T
    aft, fore = np.maximum(aft, fore - 3 * (fore - lcg)), np.minimum(fore, aft + 3 * (lcg - aft))
    along = np.divide(lcg - aft, fore - aft, out=np.full(len(mass), 0.5), where=fore > aft)
    rising = mass * (3 * along - 1)
    return _Ramps(aft, fore, rising, mass - rising)


def _faces(bodies: Sequence[Body]) -> _Ramps:
    """Each triangle's area as seen from astern, times its density, spread along its length."""
    areas = np.concatenate([[], *(-body.density * body.mesh.vector_areas[:, X] for body in bodies)])
    corners = np.concatenate([np.empty((0, 3)), *(body.mesh.corners[:, :, X] for body in bodies)])
    aft, middle, fore = np.sort(corners[areas != 0], axis=1).T
    areas, none = areas[areas != 0], np.zeros(len(aft))
    rising = areas * np.divide(middle - aft, fore - aft, out=none.copy(), where=fore > aft)
    return _Ramps(
        np.r_[aft, middle], np.r_[middle, fore], np.r_[rising, none], np.r_[none, areas - rising]
    )


def _displaced(hull: Hull, density: float, mass: float, lcg: float) -> Mesh:
    """The wet body whose centre is at the station of G, sheared so that its waterline is level.

    A beam has no height. With G at the height of B, a trimmed ship balances as the beam must.
    """
    mesh, height = hull.mesh, 0.0
    for _ in range(_MOST_TRIALS):
        ship = Stability(hull, Load(mass, density, lcg, 0.0, height))
        upright = ship.upright
        if abs(upright.lcb - lcg) <= _BALANCED * (mesh.high[X] - mesh.low[X]):
            vertices = mesh.vertices.copy()
            aft = ship.draught_at(0)
            vertices[:, Z] -= aft + (ship.draught_at(1) - aft) * vertices[:, X]
            if wet := clip(Mesh(vertices, mesh.faces), Box(high=(math.inf, math.inf, 0))):
                return wet
        height = upright.kb
    raise FloatError(
        msg("The hull could not be balanced under {mass} t at LCG {lcg} m.", mass=mass, lcg=lcg),
        msg("Check the weights and their centres."),
    )
