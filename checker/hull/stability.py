"""A loaded hull's stability: its upright state, its righting levers, and when points go under."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from checker.hull.assembly import Hull
from checker.hull.equilibrium import Load, float_at
from checker.hull.errors import FloatError
from checker.hull.heeling import MOST_TRIM_AT_REST, Heeling
from checker.hull.hydrostatics import (
    Hydrostatics,
    check_buoyancy,
    even_keel_draught,
    hydrostatics,
    perpendiculars,
)
from checker.hull.mesh import Floats, Indices, X
from checker.text import msg

Side = Literal["starboard", "port", "both"]

CAPSIZED = 180
HEELS = tuple(range(CAPSIZED + 1))

# Sides are compared up to this heel. At 90° an off-centre G has no lever, and after it the other
# side is the worse, but only for a ship that has already capsized.
_COMPARED_TO = 80
# Levers nearer than this are the same: a symmetric hull is seldom meshed symmetrically.
SAME_LEVER = 5e-4
# Where a hull and its load are the same to either side at these heels, one side serves for both.
_SAMPLED = np.arange(0, 91, 5)
SIGNS: dict[Side, tuple[int, ...]] = {"starboard": (1,), "port": (-1,), "both": (1, -1)}


@dataclass(frozen=True, eq=False)
class Stability:
    """One load on one hull. Each thing is worked out when first asked for, and kept."""

    hull: Hull
    load: Load
    lpp: float | None = None
    stated_deck_edge: Floats | None = None
    like: "Stability | None" = None  # a load that floats almost as this one does

    @property
    def deck_edge(self) -> Floats:
        return self.hull.deck_edge if self.stated_deck_edge is None else self.stated_deck_edge

    def draught_at(self, x: float) -> float:
        upright = self._heeling.upright
        trim, level = float(upright.trim[0]), float(upright.level[0])
        return level / math.cos(trim) + x * math.tan(trim)

    @cached_property
    def upright(self) -> Hydrostatics:
        """The particulars at no heel and free trim."""
        amidships, length = perpendiculars(self.hull, self.lpp)
        trim = self.draught_at(0) - self.draught_at(length)
        draught = self.draught_at(amidships)
        return hydrostatics(self.hull, draught, density=self.load.density, trim=trim, lpp=self.lpp)

    @cached_property
    def is_symmetric(self) -> bool:
        return bool(abs(self._port_gains(_SAMPLED)).max() <= SAME_LEVER / 2)

    @cached_property
    def worse_side(self) -> Side:
        """The side with the smaller levers, or "both" if each has them at some angle."""
        if self.is_symmetric:
            return "starboard"
        port_gains = self._port_gains(np.arange(_COMPARED_TO + 1))
        if np.isnan(port_gains).any():
            return "both"
        if port_gains.min() >= -SAME_LEVER:
            return "starboard"
        return "port" if port_gains.max() <= SAME_LEVER else "both"

    def gz(self, heels: Sequence[float] = HEELS, free_surface: float = 0.0) -> Floats:
        """Levers towards the worse side, NaN where no equilibrium was found.

        `free_surface` is the virtual rise of G, in metres. A negative heel is to the other side.
        """
        angles, signs = np.array(heels, dtype=float), np.array(SIGNS[self.worse_side])[:, None]
        levers = self._heeling.at((signs * angles).ravel()).righting_lever.reshape(len(signs), -1)
        return np.asarray((signs * levers).min(axis=0) - free_surface * np.sin(np.radians(angles)))

    def first_lost(self) -> float | None:
        """Of the heels solved so far, the least at which the hull would stand on end."""
        solved = self._heeling.solved
        is_judged = np.isin(np.sign(solved.heel), SIGNS[self.worse_side])
        return min(abs(solved.heel[is_judged & ~solved.found]).tolist(), default=None)

    def unstable_in_trim(self) -> list[int]:
        """The heels at which only exact fore-and-aft symmetry keeps the hull from pitching over.

        They are sought only if one of the heels solved so far is such.
        """
        self._heeling.at(_SAMPLED)
        if not (self._heeling.solved.gml < 0).any():
            return []
        unstable = self._heeling.at(np.arange(-CAPSIZED, CAPSIZED + 1)).gml < 0
        return [heel for heel in HEELS if unstable[CAPSIZED + heel] or unstable[CAPSIZED - heel]]

    def immersion_angle(self, points: Floats) -> float | None:
        """The least heel to either side at which one of some points goes under, if any does."""
        solved = self._heeling.at(np.r_[-_SAMPLED, _SAMPLED])
        last = int(min(abs(solved.heel[~(solved.freeboard(points) > 0)]), default=CAPSIZED))
        freeboard = self._heeling.at(np.arange(-last, last + 1)).freeboard(points)
        is_wet = ~(np.array([freeboard[last:], freeboard[last::-1]]) > 0)
        if not is_wet.any():
            return None
        if not (heel := int(is_wet.any(axis=0).argmax())):
            return 0.0
        signs = np.array(SIGNS["both"])[is_wet[:, heel]]
        dry, wet = signs * (heel - 1), signs * heel
        crossing = self._heeling.where_zero(lambda at: at.freeboard(points), dry, wet)
        if not crossing.found.all():
            raise FloatError(
                msg(
                    "No equilibrium was found near {heel}° of heel: the hull stands on end.",
                    heel=heel,
                ),
                msg("Check the condition's displacement, LCG and KG."),
            )
        return float(abs(crossing.heel).min())

    @cached_property
    def _unchecked(self) -> Heeling:
        check_buoyancy(self.hull, self.load.displacement, self.load.density)
        return Heeling(self.hull.solid, self.load, self.like._unchecked if self.like else None)

    @cached_property
    def _heeling(self) -> Heeling:
        load, mesh, heeling = self.load, self.hull.mesh, self._unchecked
        if not abs(heeling.upright.trim[0]) <= MOST_TRIM_AT_REST:
            raise FloatError(
                msg(
                    "No upright equilibrium was found for {displacement} t at LCG {lcg} m and "
                    "KG {kg} m: the hull would stand on end.",
                    displacement=load.displacement,
                    lcg=load.lcg,
                    kg=load.kg,
                ),
                msg(
                    "Measure LCG forward from the aft perpendicular, as the hull is: it runs "
                    "from x = {low} to {high} m.",
                    low=mesh.low[X],
                    high=mesh.high[X],
                ),
            )
        return heeling

    def _port_gains(self, heels: Indices) -> Floats:
        """How much greater the lever is to port than to starboard."""
        levers = self._heeling.at(np.r_[heels, -heels]).righting_lever
        return np.asarray(-levers.reshape(2, -1).sum(axis=0))


def even_keel_lcb(hull: Hull, displacement: float, density: float) -> float:
    draught = even_keel_draught(hull, displacement, density)
    return hydrostatics(hull, draught, density=density).lcb


def cross_curve(
    hull: Hull, displacement: float, density: float, lcg: float, heels: Sequence[float]
) -> Floats:
    """KN to starboard at free trim: the levers with G on the baseline."""
    check_buoyancy(hull, displacement, density)
    load = Load(displacement, density, lcg, 0.0, 0.0)
    return float_at(hull.solid, load, heels).righting_lever
