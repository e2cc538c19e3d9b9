"""A loaded hull's stability: its upright state, its righting levers, and when points go under."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from checker.hull.assembly import Hull
from checker.hull.equilibrium import Attitudes, Load, float_at, joined
from checker.hull.errors import FloatError
from checker.hull.hydrostatics import (
    Hydrostatics,
    check_buoyancy,
    even_keel_draught,
    hydrostatics,
    perpendiculars,
)
from checker.hull.mesh import Floats, X

Side = Literal["starboard", "port", "both"]

CAPSIZED = 180
HEELS = tuple(range(CAPSIZED + 1))
ANGLE_TOLERANCE = 1e-5

# Sides are compared up to this heel. At 90° an off-centre G has no lever, and after it the other
# side is the worse, but only for a ship that has already capsized.
_COMPARED_TO = 80
# Levers nearer than this are the same: a symmetric hull is seldom meshed symmetrically.
_SAME_LEVER = 5e-4
# More trim than this at rest is a mistake in the LCG, not a loading condition.
_MOST_UPRIGHT_TRIM = math.radians(30)
_SIGNS: dict[Side, tuple[int, ...]] = {"starboard": (1,), "port": (-1,), "both": (1, -1)}


@dataclass(frozen=True, eq=False)
class Stability:
    """One load on one hull. Each thing is worked out when first asked for, and kept."""

    hull: Hull
    load: Load
    # Told each share of the long part of the work as it is done. The shares add up to 1.
    progress: Callable[[float], object] = lambda share: None

    def draught_at(self, x: float) -> float:
        trim, level = float(self._upright.trim[0]), float(self._upright.level[0])
        return level / math.cos(trim) + x * math.tan(trim)

    def upright(self, lpp: float | None = None) -> Hydrostatics:
        """The particulars at no heel and free trim."""
        amidships, length = perpendiculars(self.hull, lpp)
        trim = self.draught_at(0) - self.draught_at(length)
        draught = self.draught_at(amidships)
        return hydrostatics(self.hull, draught, density=self.load.density, trim=trim, lpp=lpp)

    @cached_property
    def worse_side(self) -> Side:
        """The side with the smaller levers, or "both" if each has them at some angle."""
        levers = self._all_round.righting_lever
        heels = np.arange(_COMPARED_TO + 1)
        port_gains = -levers[CAPSIZED - heels] - levers[CAPSIZED + heels]
        if np.isnan(port_gains).any():
            return "both"
        if port_gains.min() >= -_SAME_LEVER:
            return "starboard"
        return "port" if port_gains.max() <= _SAME_LEVER else "both"

    def gz(self, heels: Sequence[float] = HEELS, free_surface: float = 0.0) -> Floats:
        """Levers towards the worse side, NaN where no equilibrium was found.

        `free_surface` is the virtual rise of G, in metres. A negative heel is to the other side.
        """
        angles = np.array(heels, dtype=float)
        sides = [sign * self._levers(sign * angles) for sign in _SIGNS[self.worse_side]]
        return np.asarray(np.min(sides, axis=0) - free_surface * np.sin(np.radians(angles)))

    def unstable_in_trim(self) -> list[int]:
        """The heels at which only exact fore-and-aft symmetry keeps the hull from pitching over."""
        unstable = self._all_round.gml < 0
        return [heel for heel in HEELS if unstable[CAPSIZED + heel] or unstable[CAPSIZED - heel]]

    def immersion_angle(self, points: Floats) -> float | None:
        """The least heel to either side at which one of some points goes under, if any does."""
        dry = self._all_round.freeboard(points) > 0
        dry_on_both_sides = dry[CAPSIZED:] & dry[CAPSIZED::-1]
        if dry_on_both_sides.all():
            return None
        heel = int(dry_on_both_sides.argmin())
        wet_sides = [sign for sign in (1, -1) if not dry[CAPSIZED + sign * heel]]
        return min(self._crossing(points, sign, heel) for sign in wet_sides) if heel else 0.0

    @cached_property
    def _upright(self) -> Attitudes:
        load, mesh = self.load, self.hull.mesh
        check_buoyancy(self.hull, load.displacement, load.density)
        upright = float_at(self.hull.solid, load, 0)
        if not (upright.found[0] and abs(upright.trim[0]) <= _MOST_UPRIGHT_TRIM):
            raise FloatError(
                f"No upright equilibrium was found for {load.displacement:g} t at LCG "
                f"{load.lcg:g} m and KG {load.kg:g} m: the hull would stand on end.",
                "Measure LCG forward from the aft perpendicular, as the hull is: it runs from "
                f"x = {mesh.low[X]:g} to {mesh.high[X]:g} m.",
            )
        return upright

    @cached_property
    def _all_round(self) -> Attitudes:
        """Every whole degree from -180 to 180, each sought from its neighbours at 10° steps."""
        solid, heels, parts = self.hull.solid, np.arange(-CAPSIZED, CAPSIZED + 1), []
        coarse = float_at(solid, self.load, heels[::10], near=self._upright)
        for some in np.array_split(heels, 10):
            parts.append(float_at(solid, self.load, some, near=coarse))
            self.progress(len(some) / len(heels))
        return joined(parts)

    def _levers(self, heels: Floats) -> Floats:
        known = self._all_round
        if np.isin(heels, known.heel).all():
            return np.asarray(known.righting_lever[heels.astype(int) + CAPSIZED])
        return float_at(self.hull.solid, self.load, heels, near=known).righting_lever

    def _crossing(self, points: Floats, sign: int, wet_heel: int) -> float:
        """Where, in the degree before `wet_heel`, the lowest point meets the water."""
        dry, wet = wet_heel - 1.0, float(wet_heel)
        while wet - dry > ANGLE_TOLERANCE:
            heel = (dry + wet) / 2
            attitude = float_at(self.hull.solid, self.load, sign * heel, near=self._all_round)
            if not attitude.found[0]:
                raise FloatError(
                    f"No equilibrium was found at {heel:.1f}° of heel: the hull stands on end.",
                    "Check the condition's displacement, LCG and KG.",
                )
            dry, wet = (heel, wet) if attitude.freeboard(points)[0] > 0 else (dry, heel)
        return (dry + wet) / 2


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
