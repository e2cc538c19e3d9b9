"""A ship with some compartments open to the sea, by lost buoyancy: free to sink, trim and heel.

Only the positions are kept, and not the flooded mesh, so a case takes a few kilobytes.
"""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from checker.hull.attitudes import Attitudes
from checker.hull.compartments import Compartment
from checker.hull.equilibrium import Load
from checker.hull.errors import FloatError
from checker.hull.heeling import MOST_TRIM_AT_REST, Heeling
from checker.hull.hydrostatics import check_buoyancy
from checker.hull.immersion import UP, Solid, earth_axes
from checker.hull.liquids import Liquid, upright_moment
from checker.hull.mesh import Floats, Mesh, Z, join
from checker.hull.stability import SAME_LEVER, SIGNS, Side, Stability
from checker.text import msg

# "unsteady": the only balance found is one that the least push would upset in trim.
Outcome = Literal["floats", "sinks", "capsizes", "unsteady"]

HEELS = np.arange(91.0)
_SAMPLED = HEELS[10::10]
_PAST_VANISHING = 4  # degrees, so that the end of the curve does not bend the spline before it
_NO_LEVER = 1e-6  # m
_UPRIGHT = 1e-3  # degrees
_SLIGHT_LIST = 1.0  # degrees: a small shift of weight would take her over to the other side


class Breach(NamedTuple):
    compartment: Compartment
    permeability: float


class Waterline(NamedTuple):
    """Each is one figure, or one for each of several positions."""

    heel: Floats  # degrees, to starboard
    trim: Floats
    level: Floats

    @property
    def axes(self) -> Floats:
        return earth_axes(np.radians(self.heel), self.trim)

    def heights(self, points: Floats) -> Floats:
        """Above the water, by position and point."""
        return np.asarray(self.axes[:, UP] @ points.T - self.level[:, None])


class _Heeled(NamedTuple):
    """Towards one side, at each of `HEELS` for as long as she is followed and stays afloat."""

    waterlines: Waterline
    levers: Floats
    rest: Waterline

    def mirrored(self) -> "_Heeled":
        waterlines, rest = (one._replace(heel=-one.heel) for one in (self.waterlines, self.rest))
        return _Heeled(waterlines, self.levers, rest)


@dataclass(frozen=True, eq=False)
class Damage:
    """Heels count towards the list. With none, or a slight one, each figure is the worse side's.

    Those of the ship at rest mean something only if she `floats`.
    """

    intact: Stability
    breaches: tuple[Breach, ...]
    is_final: bool  # else the floodwater is in the load, and the hull keeps its buoyancy
    free_surface: float  # the intact virtual rise of G
    load: Load  # without the liquid that is lost
    displacement: float  # the levers are moments over this
    outcome: Outcome
    side: Side = "both"
    _sides: tuple[_Heeled, ...] = ()
    _outline: Attitudes | None = None

    @property
    def levers(self) -> Floats:
        """At each of `HEELS`, as far as she was followed. Empty for a ship that is lost."""
        sides = [side.levers for side in self._sides] or [np.empty(0)]
        count = min(map(len, sides))
        return np.asarray(np.min([levers[:count] for levers in sides], axis=0))

    def levers_at(self, heels: Sequence[float]) -> Floats:
        """At any heels, even for a ship that capsizes. NaN where she has no equilibrium."""
        angles, levers = np.array(heels, dtype=float), self.levers
        if np.isin(angles, HEELS[: len(levers)]).all():
            return np.asarray(levers[angles.astype(int)])
        solid, load = _body(self)
        if self.outcome == "sinks" or not can_float(solid, load):
            return np.full(len(angles), np.nan)
        heeling = Heeling(solid, load)
        signs = SIGNS["both" if len(self._sides) > 1 else self.side]
        sides = [sign * _levers(self, heeling.at(sign * angles)) for sign in signs]
        return np.asarray(np.min(sides, axis=0))

    @property
    def rest(self) -> Waterline:
        return max(self._rests, key=lambda rest: abs(float(rest.heel[0])))

    @property
    def heel(self) -> float:
        heel = abs(float(self.rest.heel[0]))
        return heel if heel > _UPRIGHT else 0.0

    def water_height(self, x: float, y: float = 0.0) -> float:
        """Above the baseline, along the ship's own z axis."""
        return -_clearance(self.rest, np.array([[x, y, 0.0]]))

    def clearance(self, points: Floats) -> float:
        """How far the lowest of some points is above the water, along the ship's own z axis."""
        return min(_clearance(rest, points) for rest in self._rests)

    def immersion_angle(self, points: Floats) -> float | None:
        """The first heel from rest at which one of some points is under, if there is one."""
        angles = (_immersion_angle(side, points) for side in self._sides)
        return min((angle for angle in angles if angle is not None), default=None)

    @property
    def _rests(self) -> list[Waterline]:
        return [side.rest for side in self._sides]


# The first of each flooding that is still in use. The same at another KG starts from it.
_at_any_kg: WeakValueDictionary[Hashable, Damage] = WeakValueDictionary()


def flooded(ship: Stability, breaches: Iterable[Breach], free_surface: float = 0.0) -> Damage:
    """A space that the sea cannot enter is not breached, and keeps its liquid."""
    check_buoyancy(ship.hull, ship.load.displacement, ship.load.density)
    opened = tuple(breach for breach in breaches if breach.permeability > 0)
    load = _emptied(ship.load, {breach.compartment for breach in opened})
    return _solved(Damage(ship, opened, True, free_surface, load, load.displacement, "sinks"))


def at_stage(final: Damage, share: float) -> Damage:
    """With that share of each space's floodwater come in, and of its own liquid gone out.

    The water is an added weight with a free surface. The levers are still over the displacement
    without it, so that they compare with the final ones. They end soon after they vanish.
    """
    if final.outcome != "floats":
        return final
    ship, rest = final.intact, final.rest
    held = {liquid.compartment: liquid for liquid in ship.load.fillings}
    load, displacement, mixed = final.load, final.displacement, []
    for space, permeability in final.breaches:
        wet = float(space.solid.immerse(rest.axes, rest.level).volume[0])
        own = held.get(space, Liquid(space, 0, 0))
        fill = min(1, share * wet / space.volume + (1 - share) * own.share)
        mass = share * permeability * wet * load.density + (1 - share) * own.mass
        mixed.append(Liquid(space, fill, mass))
        displacement += (1 - share) * own.mass
    load = _with_liquids(load, (*load.liquids, *mixed))
    return _solved(
        Damage(ship, final.breaches, False, final.free_surface, load, displacement, "sinks"), share
    )


def less_spaces(hull: Mesh, spaces: Sequence[tuple[Mesh, float]]) -> Solid:
    """The hull, with a share of each space's buoyancy taken from it."""
    meshes, shares = [hull, *(mesh for mesh, _ in spaces)], [1, *(-share for _, share in spaces)]
    return Solid(join(meshes), np.repeat(np.array(shares, float), [len(m.faces) for m in meshes]))


def can_float(solid: Solid, load: Load) -> bool:
    return load.volume < solid.volume * (1 - 1e-9)


def _body(damage: Damage) -> tuple[Solid, Load]:
    hull, spaces = damage.intact.hull, [(one.mesh, share) for one, share in damage.breaches]
    return less_spaces(hull.mesh, spaces) if damage.is_final else hull.solid, damage.load


def _levers(damage: Damage, at: Attitudes) -> Floats:
    free_surface = damage.free_surface * damage.intact.load.displacement
    righting = at.righting_lever * damage.load.displacement
    return np.asarray((righting - free_surface * np.sin(np.radians(at.heel))) / damage.displacement)


def _solved(sunk: Damage, share: float | None = None) -> Damage:
    key = sunk.intact.like or sunk.intact, sunk.breaches, share
    like = _at_any_kg.get(key)
    damage = _afloat(sunk, like._outline if like else None)
    _at_any_kg.setdefault(key, damage)
    return damage


def _afloat(sunk: Damage, near: Attitudes | None) -> Damage:
    """How she floats, or else `sunk`."""
    solid, load = _body(sunk)
    if not can_float(solid, load):
        return sunk
    heeling = Heeling(solid, load, near=near)
    if not abs(heeling.upright.trim[0]) <= MOST_TRIM_AT_REST:
        return sunk
    if heeling.upright.gml[0] <= 0:
        return replace(sunk, outcome="unsteady")
    levers = partial(_levers, sunk)
    upset = float(levers(heeling.upright)[0])
    side: Side = "both" if abs(upset) <= SAME_LEVER else "starboard" if upset < 0 else "port"
    sides = []
    is_mirrored = side == "both" and heeling.is_symmetric(HEELS[-1])
    signs = SIGNS["starboard" if is_mirrored else side]
    heels = HEELS if sunk.is_final else _past_vanishing(sunk, heeling, signs)
    heeling.at(np.outer(signs, heels).ravel())  # both sides in one pass
    for sign in signs:
        at = _while_afloat(heeling, sign * heels)
        righting = sign * levers(at)
        rights = np.flatnonzero(righting[1:] > _NO_LEVER)
        if not len(rights):
            outcome: Outcome = "capsizes" if len(righting) == len(HEELS) else "sinks"
            return replace(sunk, outcome=outcome, side=side)
        before = int(rights[0])
        rest = at.only(np.array([before]))
        if righting[before] < -_NO_LEVER:
            rest = heeling.where_zero(levers, [sign * before], [sign * (before + 1)], _UPRIGHT / 10)
        if not abs(rest.trim[0]) <= MOST_TRIM_AT_REST:
            return sunk
        sides.append(_Heeled(_waterline(at), righting, _waterline(rest)))
    if is_mirrored:
        sides.append(sides[0].mirrored())
    elif side != "both" and abs(sides[0].rest.heel[0]) < _SLIGHT_LIST:
        away = -SIGNS[side][0]
        at = _while_afloat(heeling, away * heels)
        sides.append(_Heeled(_waterline(at), away * levers(at), sides[0].rest))
    return replace(sunk, outcome="floats", side=side, _sides=tuple(sides), _outline=heeling.outline)


def _past_vanishing(damage: Damage, heeling: Heeling, signs: tuple[int, ...]) -> Floats:
    """`HEELS`, until just after the levers to each side have been positive and then negative."""
    heels = np.outer(signs, _SAMPLED)
    righting = np.sign(heels) * _levers(damage, heeling.at(heels.ravel())).reshape(heels.shape)
    has_vanished = np.logical_or.accumulate(righting > _NO_LEVER, axis=1) & (righting < 0)
    last = min(_SAMPLED[has_vanished.all(axis=0)], default=HEELS[-1])
    return HEELS[: int(last) + _PAST_VANISHING + 1]


def _while_afloat(heeling: Heeling, heels: Floats) -> Attitudes:
    at = heeling.at(heels)
    return at.only(np.logical_and.accumulate(at.found & (at.gml > 0)))


def _waterline(at: Attitudes) -> Waterline:
    return Waterline(at.heel, at.trim, at.level)


def _emptied(load: Load, spaces: set[Compartment]) -> Load:
    kept = tuple(one for one in load.liquids if one.compartment not in spaces)
    if lost := [one for one in load.fillings if one.compartment in spaces]:
        load = _with(load, -sum(one.mass for one in lost), -upright_moment(lost))
    return replace(load, liquids=kept)


def _with_liquids(load: Load, liquids: tuple[Liquid, ...]) -> Load:
    """With these in place of those that shift in it now."""
    mass = sum(one.mass for one in liquids) - sum(one.mass for one in load.liquids)
    moment = upright_moment(liquids) - upright_moment(load.liquids)
    return replace(_with(load, mass, moment), liquids=liquids)


def _with(load: Load, mass: float, moment: Floats) -> Load:
    displacement = load.displacement + mass
    if displacement <= 0:
        raise FloatError(
            msg("Without the liquid in her breached tanks, the ship would weigh nothing."),
            msg("Add the lightship to the condition's weights."),
        )
    lcg, tcg, kg = ((load.displacement * load.gravity + moment) / displacement).tolist()
    return replace(load, displacement=displacement, lcg=lcg, tcg=tcg, kg=kg)


def _clearance(at: Waterline, points: Floats) -> float:
    return float(at.heights(points).min() / at.axes[0, UP, Z])


def _immersion_angle(side: _Heeled, points: Floats) -> float | None:
    """Each point's height is taken as straight between two whole degrees."""
    start = abs(float(side.rest.heel[0]))
    beyond = abs(side.waterlines.heel) > start
    heels = np.r_[start, abs(side.waterlines.heel[beyond])]
    heights = np.r_[side.rest.heights(points), side.waterlines.heights(points)[beyond]]
    if not (is_wet := (heights <= 0).any(axis=1)).any():
        return None
    if not (wet := int(is_wet.argmax())):
        return start
    above, below = heights[wet - 1 : wet + 1, heights[wet] <= 0]
    return float(heels[wet - 1] + (heels[wet] - heels[wet - 1]) * (above / (above - below)).min())
