"""Where a loaded hull floats when it is held at an angle of heel and left free to sink and trim.

Both searches take Newton's steps, since the waterplane gives the slopes: its area for sinkage, and
the longitudinal metacentric height for trim. Both keep a bracket, and halve it when a step would
leave it, so a waterplane that jumps (a float lifting clear, a deck going under) cannot lose them.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from checker.hull.immersion import COLUMNS, FORWARD, PORT, UP, Immersion, Solid, earth_axes
from checker.hull.mesh import Flags, Floats

if TYPE_CHECKING:
    from checker.hull.liquids import Liquid

# An equilibrium is accepted when its volume is this near the load's, as a share of it, and B is
# this near the vertical through G, as a share of the hull's size.
VOLUME_TOLERANCE = 1e-8
LEVER_TOLERANCE = 1e-8

# Beyond this a ship is standing on end, and heel has lost its meaning.
MOST_TRIM = np.radians(85)
_LONGEST_TRIM_STEP = np.radians(5)
_MOST_STEPS = 60
# Within this much trim of where a liquid was last settled, its surface tells how it moves.
_LIQUID_TRIM_STEP = 3e-4


@dataclass(frozen=True)
class Load:
    """What the hull carries: its displacement in tonnes, and the solid centre of gravity."""

    displacement: float
    density: float
    lcg: float
    tcg: float
    kg: float
    liquids: tuple["Liquid", ...] = ()  # that shift. The figures above include them, upright

    @property
    def volume(self) -> float:
        return self.displacement / self.density

    @property
    def gravity(self) -> Floats:
        return np.array([self.lcg, self.tcg, self.kg])

    def settled(self, axes: Floats) -> tuple[Floats, Floats]:
        """At each attitude: G in the ship's axes, and what the liquids take from GML."""
        gravity, loss = np.tile(self.gravity, (len(axes), 1)), np.zeros(len(axes))
        for moment, in_trim in (liquid.shift(axes) for liquid in self.liquids):
            gravity += moment / self.displacement
            loss += in_trim / self.displacement
        return gravity, loss


@dataclass(frozen=True)
class Attitudes:
    """One floating position for each heel. Where none was `found`, the numbers are NaN."""

    heel: Floats  # degrees, to starboard
    trim: Floats  # radians, by the head
    level: Floats  # of the water above the ship's origin
    immersion: Immersion
    found: Flags
    gravity: Floats  # forward, port and up, with the liquids shifted

    @property
    def axes(self) -> Floats:
        return earth_axes(np.radians(self.heel), self.trim)

    @property
    def righting_lever(self) -> Floats:
        """The lever that turns the ship back to port."""
        return np.asarray(self.gravity[:, PORT] - self.immersion.buoyancy[:, PORT])

    @property
    def gml(self) -> Floats:
        """The longitudinal metacentric height. Below zero, the least push would upset the trim."""
        g_to_b = self.immersion.buoyancy[:, UP] - self.gravity[:, UP]
        return np.asarray(self.immersion.bml + g_to_b)

    def freeboard(self, points: Floats) -> Floats:
        """How far the lowest of some points stands above the water."""
        return np.asarray((self.axes[:, UP] @ points.T).min(axis=1) - self.level)


def joined(parts: list[Attitudes]) -> Attitudes:
    return Attitudes(
        np.concatenate([part.heel for part in parts]),
        np.concatenate([part.trim for part in parts]),
        np.concatenate([part.level for part in parts]),
        Immersion(np.concatenate([part.immersion.rows for part in parts])),
        np.concatenate([part.found for part in parts]),
        np.concatenate([part.gravity for part in parts]),
    )


def float_at(
    solid: Solid, load: Load, heels: ArrayLike, near: Attitudes | None = None
) -> Attitudes:
    """The equilibrium at each heel. Positions `near`, in order of heel, shorten the search."""
    degrees = np.atleast_1d(np.asarray(heels, dtype=float))
    heel, count = np.radians(degrees), len(degrees)
    trim, level = _first_guess(degrees, near)
    by_stern, by_head = np.full(count, -MOST_TRIM), np.full(count, MOST_TRIM)
    rows, found = np.empty((count, COLUMNS)), np.zeros(count, dtype=bool)
    in_ship, gravity = np.empty((count, 3)), np.empty((count, 3))
    gml_loss, settled_at = np.empty(count), np.full(count, np.inf)

    todo = np.arange(count)
    for _ in range(_MOST_STEPS):
        axes = earth_axes(heel[todo], trim[todo])
        level[todo], wet = sink(solid, load.volume, axes, level[todo])
        rows[todo] = wet.rows
        if (is_stale := abs(trim - settled_at)[todo] > _LIQUID_TRIM_STEP).any():
            stale = todo[is_stale]
            in_ship[stale], gml_loss[stale] = load.settled(axes[is_stale])
            settled_at[stale] = trim[stale]
        gravity[todo] = np.einsum("kij,kj->ki", axes, in_ship[todo])
        gravity[todo, FORWARD] += (gml_loss * (trim - settled_at))[todo]
        g_to_b = wet.buoyancy - gravity[todo]
        lever, gml = g_to_b[:, FORWARD], wet.bml + g_to_b[:, UP] - gml_loss[todo]
        balanced = abs(lever) <= LEVER_TOLERANCE * solid.size
        found[todo] = balanced & _displaces(wet, load.volume)

        now = trim[todo]
        by_head[todo] = np.where(lever > 0, now, by_head[todo])
        by_stern[todo] = np.where(lever > 0, by_stern[todo], now)
        # Where Newton would climb to an unstable balance, go the way the moment pushes instead.
        newton = np.divide(-lever, gml, out=np.where(lever > 0, -np.inf, np.inf), where=gml > 0)
        step = newton.clip(-_LONGEST_TRIM_STEP, _LONGEST_TRIM_STEP)
        step = _within(now + step, by_stern[todo], by_head[todo]) - now

        todo, step, flotation = todo[~balanced], step[~balanced], wet.flotation[~balanced, FORWARD]
        if not len(todo):
            break
        # Trimming about the centre of flotation leaves the volume almost as it was.
        level[todo] = level[todo] * np.cos(step) - flotation * np.sin(step)
        trim[todo] += step

    trim[~found] = level[~found] = rows[~found] = np.nan
    return Attitudes(degrees, trim, level, Immersion(rows), found, gravity)


def sink(solid: Solid, volume: float, axes: Floats, guess: Floats) -> tuple[Floats, Immersion]:
    """The water level at which each attitude displaces `volume`. A guess may be NaN."""
    low, high = solid.reach(axes[:, UP])
    usable = (low < guess) & (guess < high)
    level = np.where(usable, guess, low + (high - low) * volume / solid.volume)
    rows = np.empty((len(level), COLUMNS))

    todo = np.arange(len(level))
    for _ in range(_MOST_STEPS):
        wet = solid.immerse(axes[todo], level[todo])
        rows[todo] = wet.rows
        off = ~_displaces(wet, volume)
        todo, excess, area = todo[off], wet.volume[off] - volume, wet.waterplane_area[off]
        if not len(todo):
            break
        now = level[todo]
        high[todo] = np.where(excess > 0, now, high[todo])
        low[todo] = np.where(excess > 0, low[todo], now)
        step = np.divide(-excess, area, out=np.full(len(todo), np.inf), where=area > 0)
        level[todo] = _within(now + step, low[todo], high[todo])
    return level, Immersion(rows)


def _displaces(wet: Immersion, volume: float) -> Flags:
    return np.asarray(abs(wet.volume - volume) <= VOLUME_TOLERANCE * volume)


def _within(proposed: Floats, low: Floats, high: Floats) -> Floats:
    return np.where((low < proposed) & (proposed < high), proposed, (low + high) / 2)


def _first_guess(heels: Floats, near: Attitudes | None) -> tuple[Floats, Floats]:
    if near is None or not near.found.any():
        return np.zeros(len(heels)), np.full(len(heels), np.nan)
    known = near.heel[near.found]
    trim, level = (np.interp(heels, known, part[near.found]) for part in (near.trim, near.level))
    return trim, level
