"""Where a loaded hull floats when it is held at an angle of heel and left free to sink and trim.

The waterplane gives the slopes for Newton's steps: its area for sinkage, and the longitudinal
metacentric height for trim. From a good guess both are stepped together, and the last small step is
taken on those slopes alone. Where that does not settle, each is sought inside a bracket, so a
waterplane that jumps (a float lifting clear, a deck going under) cannot lose the search.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from checker.hull.attitudes import MOST_TRIM, Attitudes, first_guess
from checker.hull.immersion import COLUMNS, FORWARD, PORT, UP, Immersion, Solid, earth_axes
from checker.hull.mesh import Flags, Floats, Indices

if TYPE_CHECKING:
    from checker.hull.liquids import Liquid

# An equilibrium is accepted when its volume is this near the load's, as a share of it, and B is
# this near the vertical through G, as a share of the hull's size.
VOLUME_TOLERANCE = 1e-8
LEVER_TOLERANCE = 1e-8
# A step is small if it moves the water by this share of the mean depth of the wet body, or of the
# dry one if that is less. The slopes then miss its effect by about the square of this.
_SMALL_STEP = 1e-4
_SMALL_STEP_FROM_KNOWN = 1e-3  # it saves a whole pass, and still misses by under 0.02 mm
_MOST_JOINT_STEPS = 8

_LONGEST_TRIM_STEP = np.radians(5)
_ON_END = 1e-4  # a search that is still driven this near to MOST_TRIM has lost
_MOST_STEPS = 60
# Within this much trim of where a liquid was last settled, its surface tells how it moves.
_LIQUID_TRIM_STEP = 2e-3


@dataclass(frozen=True)
class Load:
    """What the hull carries: its displacement in tonnes, and the solid centre of gravity."""

    displacement: float
    density: float
    lcg: float
    tcg: float
    kg: float
    liquids: tuple["Liquid", ...] = ()  # that shift. The figures above include them, upright
    fillings: tuple["Liquid", ...] = ()  # what the tanks hold, which a breach lets out

    @property
    def volume(self) -> float:
        return self.displacement / self.density

    @property
    def gravity(self) -> Floats:
        return np.array([self.lcg, self.tcg, self.kg])

    def settled(self, axes: Floats) -> tuple[Floats, Floats]:
        """At each attitude: G in the ship's axes, and what the liquids take from GML."""
        from checker.hull.liquids import shift  # it rests on this module

        moment, in_trim = shift(self.liquids, axes)
        return self.gravity + moment / self.displacement, in_trim / self.displacement


def float_at(
    solid: Solid, load: Load, heels: ArrayLike, near: Attitudes | None = None
) -> Attitudes:
    """The equilibrium at each heel. Positions `near`, in order of heel, shorten the search."""
    degrees = np.atleast_1d(np.asarray(heels, dtype=float))
    return _found(_Search(solid, load, np.radians(degrees), *first_guess(degrees, near)), degrees)


def float_like(solid: Solid, load: Load, other: Attitudes) -> Attitudes:
    """From the positions under a load of the same displacement, which often need no more search."""
    if not other.found.all():
        return float_at(solid, load, other.heel, other)
    search = _Search(solid, load, np.radians(other.heel), other.trim.copy(), other.level.copy())
    return _found(search, other.heel, other.immersion)


def _found(search: "_Search", degrees: Floats, known: Immersion | None = None) -> Attitudes:
    guess = search.trim.copy(), search.level.copy()
    search.step_jointly(known)
    if not search.found.all():
        search.step_in_brackets(np.flatnonzero(~search.found), *guess)
    trim, level, rows, found = search.trim, search.level, search.rows, search.found
    trim[~found] = level[~found] = rows[~found] = np.nan
    gravity = search.gravity(np.arange(len(trim)), earth_axes(search.heel, trim))
    return Attitudes(degrees, trim, level, Immersion(rows), found, gravity)


class _Search:
    """The trial position at each heel. `todo` numbers those that are being worked on."""

    def __init__(self, solid: Solid, load: Load, heel: Floats, trim: Floats, level: Floats) -> None:
        self.solid, self.load = solid, load
        self.heel, self.trim, self.level = heel, trim, level
        self.rows, self.found = np.empty((len(heel), COLUMNS)), np.zeros(len(heel), dtype=bool)
        self._in_ship, self._gml_loss = np.tile(load.gravity, (len(heel), 1)), np.zeros(len(heel))
        self._settled_at = np.full(len(heel), np.inf if load.liquids else 0.0)

    def step_jointly(self, known: Immersion | None) -> None:
        """`known` is what lies under water in the first positions."""
        volume, todo = self.load.volume, np.arange(len(self.heel))
        if np.isnan(self.level).any():
            self.level, _ = sink(self.solid, volume, earth_axes(self.heel, self.trim), self.level)
        least_volume = max(0.0, min(volume, self.solid.volume - volume))
        for _ in range(_MOST_JOINT_STEPS):
            axes = earth_axes(self.heel[todo], self.trim[todo])
            wet = known or self.solid.immerse(axes, self.level[todo])
            small, known = _SMALL_STEP_FROM_KNOWN if known else _SMALL_STEP, None
            self._settle(todo, axes)
            with np.errstate(all="ignore"):
                rise = (volume - wet.volume) / wet.waterplane_area
                wet = after_sinking(wet, self.level[todo], volume)
                lever, gml = self._imbalance(todo, axes, wet)
                turn = (-lever / gml).clip(-_LONGEST_TRIM_STEP, _LONGEST_TRIM_STEP)
                gyration = np.sqrt(wet.bml * volume / wet.waterplane_area)
                moved = (abs(rise) + abs(turn) * gyration) * wet.waterplane_area / least_volume
                moved = np.max([moved, abs(turn), abs(rise) / self.solid.size], axis=0)
                self.level[todo] = _level_after(self.level[todo] + rise, turn, wet)
                self.rows[todo] = _after_trimming(wet, turn).rows
            self.trim[todo] += turn
            self.found[todo] = (gml > 0) & (moved <= small)
            todo = todo[(gml > 0) & (moved > small) & (moved < 2)]
            if not len(todo):
                break
        self.found &= abs(self.trim) < MOST_TRIM

    def step_in_brackets(self, todo: Indices, first_trim: Floats, first_level: Floats) -> None:
        trim, level, volume = self.trim, self.level, self.load.volume
        trim[todo], level[todo] = first_trim[todo], first_level[todo]
        by_stern, by_head = np.full(len(trim), -MOST_TRIM), np.full(len(trim), MOST_TRIM)
        for _ in range(_MOST_STEPS):
            axes = earth_axes(self.heel[todo], trim[todo])
            level[todo], wet = sink(self.solid, volume, axes, level[todo])
            self.rows[todo] = wet.rows
            self._settle(todo, axes)
            lever, gml = self._imbalance(todo, axes, wet)
            balanced = abs(lever) <= LEVER_TOLERANCE * self.solid.size
            self.found[todo] = balanced & _displaces(wet, volume)

            now = trim[todo]
            by_head[todo] = np.where(lever > 0, now, by_head[todo])
            by_stern[todo] = np.where(lever > 0, by_stern[todo], now)
            # Where Newton would climb to an unstable balance, go the way the moment pushes instead.
            pushed = np.where(lever > 0, -np.inf, np.inf)
            turn = np.divide(-lever, gml, out=pushed, where=gml > 0)
            turn = turn.clip(-_LONGEST_TRIM_STEP, _LONGEST_TRIM_STEP)
            turn = np.where(balanced, 0, _within(now + turn, by_stern[todo], by_head[todo]) - now)
            level[todo] = _level_after(level[todo], turn, wet)
            trim[todo] += turn
            is_on_end = (abs(trim[todo]) > MOST_TRIM - _ON_END) & (turn * trim[todo] > 0)
            if not len(todo := todo[~balanced & ~is_on_end]):
                break

    def gravity(self, todo: Indices, axes: Floats) -> Floats:
        gravity: Floats = np.einsum("kij,kj->ki", axes, self._in_ship[todo])
        if self.load.liquids:
            gravity[:, FORWARD] += (self._gml_loss * (self.trim - self._settled_at))[todo]
        return gravity

    def _settle(self, todo: Indices, axes: Floats) -> None:
        is_stale = abs(self.trim - self._settled_at)[todo] > _LIQUID_TRIM_STEP
        if self.load.liquids and is_stale.any():
            stale = todo[is_stale]
            self._in_ship[stale], self._gml_loss[stale] = self.load.settled(axes[is_stale])
            self._settled_at[stale] = self.trim[stale]

    def _imbalance(self, todo: Indices, axes: Floats, wet: Immersion) -> tuple[Floats, Floats]:
        """How far B is forward of G, and how fast that grows with trim."""
        g_to_b = wet.buoyancy - self.gravity(todo, axes)
        return g_to_b[:, FORWARD], wet.bml + g_to_b[:, UP] - self._gml_loss[todo]


def after_sinking(wet: Immersion, level: Floats, volume: float | Floats) -> Immersion:
    """With a layer of the waterplane's shape added, to make up the volume."""
    after, kept = Immersion(wet.rows.copy()), (wet.volume / volume)[:, None]
    after.buoyancy[:] = kept * wet.buoyancy + (1 - kept) * np.column_stack([wet.flotation, level])
    after.volume[:] = volume
    for radius in (after.bml, after.bmt, after.skew):
        radius *= kept[:, 0]
    return after


def _after_trimming(wet: Immersion, turn: Floats) -> Immersion:
    after = Immersion(wet.rows.copy())
    after.buoyancy[:, FORWARD] += (wet.bml + wet.buoyancy[:, UP]) * turn
    after.buoyancy[:, PORT] += wet.skew * turn
    after.buoyancy[:, UP] -= wet.buoyancy[:, FORWARD] * turn
    return after


def _level_after(level: Floats, turn: Floats, wet: Immersion) -> Floats:
    """Trimming about the centre of flotation leaves the volume almost as it was."""
    return np.asarray(level * np.cos(turn) - wet.flotation[:, FORWARD] * np.sin(turn))


def sink(
    solid: Solid,
    volume: float | Floats,
    axes: Floats,
    guess: Floats,
    tolerance: float | Floats = VOLUME_TOLERANCE,
) -> tuple[Floats, Immersion]:
    """The water level at which each attitude displaces `volume`. A guess may be NaN.

    Each body of a solid of several has a volume, a tolerance and a column of levels.
    """
    shape = len(axes), len(solid.volumes)
    low, high, level = (one.reshape(shape) for one in (*solid.reach(axes[:, UP]), guess))
    usable = (low < level) & (level < high)
    level = np.where(usable, level, low + (high - low) * volume / solid.volumes)
    rows = np.empty((*shape, COLUMNS))

    todo = np.arange(len(level))
    for _ in range(_MOST_STEPS):
        now = level[todo]
        wet = solid.immerse(axes[todo], now)
        rows[todo] = wet.rows.reshape(*now.shape, COLUMNS)
        excess = wet.volume.reshape(now.shape) - volume
        is_near = abs(excess) <= tolerance * volume
        if is_near.all():
            break
        area = wet.waterplane_area.reshape(now.shape)
        high[todo] = np.where(excess > 0, now, high[todo])
        low[todo] = np.where(excess > 0, low[todo], now)
        step = np.divide(-excess, area, out=np.full(now.shape, np.inf), where=area > 0)
        level[todo] = np.where(is_near, now, _within(now + step, low[todo], high[todo]))
        todo = todo[~is_near.all(axis=1)]
    return level.ravel(), Immersion(rows.reshape(-1, COLUMNS))


def _displaces(wet: Immersion, volume: float) -> Flags:
    return np.asarray(abs(wet.volume - volume) <= VOLUME_TOLERANCE * volume)


def _within(proposed: Floats, low: Floats, high: Floats) -> Floats:
    return np.where((low < proposed) & (proposed < high), proposed, (low + high) / 2)
