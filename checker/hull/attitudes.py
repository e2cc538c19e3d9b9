"""Floating positions at several heels, and what they suggest of the heels between them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.hull.immersion import FORWARD, PORT, UP, Immersion, earth_axes
from checker.hull.mesh import Flags, Floats, Indices

# Beyond this a ship is standing on end, and heel has lost its meaning.
MOST_TRIM = np.radians(85)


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

    def only(self, chosen: Indices | Flags) -> "Attitudes":
        heel, trim, level, rows, found, gravity = (part[chosen] for part in _parts(self))
        return Attitudes(heel, trim, level, Immersion(rows), found, gravity)

    def freeboard(self, points: Floats) -> Floats:
        """How far the lowest of some points stands above the water."""
        return np.asarray((self.axes[:, UP] @ points.T).min(axis=1) - self.level)


def joined(*sets: Attitudes) -> Attitudes:
    """In order of heel."""
    heel, trim, level, rows, found, gravity = map(
        np.concatenate, zip(*map(_parts, sets), strict=True)
    )
    return Attitudes(heel, trim, level, Immersion(rows), found, gravity).only(heel.argsort())


def _parts(of: Attitudes) -> tuple[NDArray[Any], ...]:
    return of.heel, of.trim, of.level, of.immersion.rows, of.found, of.gravity


def first_guess(heels: Floats, near: Attitudes | None) -> tuple[Floats, Floats]:
    """Trim and level: on a cubic between known positions, and beyond them by turning the nearest
    about its centre of flotation."""
    if near is None or not near.found.any():
        return np.zeros(len(heels)), np.full(len(heels), np.nan)
    known = near.only(near.found)
    after = np.searchsorted(known.heel, heels)
    before, after = np.maximum(after - 1, 0), np.minimum(after, len(known.heel) - 1)
    span, run = np.radians([known.heel[after] - known.heel[before], heels - known.heel[before]])
    share = np.divide(run, span, out=np.zeros(len(heels)), where=span > 0)

    def between(values: Floats, slopes: Floats) -> Floats:
        rise = values[after] - values[before]
        bulge = (1 - share) * (slopes[before] * span - rise) - share * (slopes[after] * span - rise)
        return np.asarray(values[before] + share * (rise + (1 - share) * bulge))

    trim_slope, level_slope = _slopes(known)
    trim = between(known.trim, trim_slope).clip(-MOST_TRIM, MOST_TRIM)
    level = between(known.level, level_slope)
    if (beyond := span == 0).any():
        afloat = np.column_stack([known.immersion.flotation, known.level])
        pivot = np.einsum("ki,kij->kj", afloat, known.axes)[before]
        level[beyond] = np.sum(earth_axes(np.radians(heels), trim)[:, UP] * pivot, axis=1)[beyond]
    return trim, level


def _slopes(at: Attitudes) -> tuple[Floats, Floats]:
    """How fast trim and level change with heel, per radian."""
    wet, cos = at.immersion, np.cos(at.trim)
    upset = cos * wet.skew + np.sin(at.trim) * at.righting_lever
    trim = np.divide(upset, at.gml, out=np.zeros(len(cos)), where=at.gml > abs(upset))
    return trim, cos * wet.flotation[:, PORT] - wet.flotation[:, FORWARD] * trim
