"""A floating body followed as it heels. Only the heels that are asked for are solved, each once."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from checker.hull.attitudes import Attitudes, joined
from checker.hull.equilibrium import Load, float_at, float_like
from checker.hull.immersion import Solid
from checker.hull.mesh import Floats

# With more trim than this at rest, a ship is no longer afloat as a ship.
MOST_TRIM_AT_REST = math.radians(30)
ANGLE_TOLERANCE = 1e-5  # degrees

_COARSE_STEP = 10  # other heels are sought from their neighbours at these steps
_MOST_TRIALS = 40
_ALIKE = 2e-5  # m


class Heeling:
    """Heels are in degrees, to starboard. One `like` it differs only in where G is. Positions
    `near` are the `outline` of one that floats almost as it does."""

    def __init__(
        self, solid: Solid, load: Load, like: "Heeling | None" = None, near: Attitudes | None = None
    ) -> None:
        self.solid, self.load, self._like = solid, load, like
        near = like.upright if like else near
        self.solved: Attitudes = float_at(solid, load, near.heel if near else 0, near)
        self.upright: Attitudes = self.solved.only(self.solved.heel == 0)

    @property
    def outline(self) -> Attitudes:
        """The few positions from which the others were sought. Upright alone, if any is unsure."""
        coarse = self.solved.only(self.solved.heel % _COARSE_STEP == 0)
        return coarse if (coarse.gml > 0).all() else self.upright

    def at(self, heels: ArrayLike) -> Attitudes:
        wanted, solved = np.asarray(heels, dtype=float), self.solved
        if len(new := _unsolved(wanted, solved)):
            self.solved = solved = self._with(new, solved)
        return solved.only(np.searchsorted(solved.heel, wanted))

    def is_symmetric(self, most: float) -> bool:
        """Whether she floats alike to either side of the centreline, at steps up to that heel."""
        steps = np.arange(0, most + 1, _COARSE_STEP)
        at = self.at(np.r_[steps, -steps])
        lever = np.where(at.heel, np.sign(at.heel) * at.righting_lever, 0)
        figures = np.c_[lever, at.level, at.trim * self.solid.size]
        starboard, port = np.split(figures, 2)
        return bool((abs(starboard - port) <= _ALIKE).all())

    def where_zero(
        self,
        measure: Callable[[Attitudes], Floats],
        start: ArrayLike,
        end: ArrayLike,
        tolerance: float = ANGLE_TOLERANCE,
    ) -> Attitudes:
        """Between each two heels, over which `measure` changes sign, the position where it is zero.

        This is false position, with Anderson and Björck's rule for an end that will not move.
        """
        first, last = self.at(start), self.at(end)
        kept, at_kept, at_last = first.heel, measure(first), measure(last)
        for _ in range(_MOST_TRIALS):
            rise, is_solved = at_last - at_kept, at_last == 0
            step = np.divide(at_last * (kept - last.heel), rise, out=0 * kept, where=~is_solved)
            if not last.found.all() or not (abs(step) > tolerance).any():
                break
            trial = float_at(self.solid, self.load, last.heel + step, self.solved)
            at_trial = measure(trial)
            has_crossed = at_trial * at_last < 0
            kept = np.where(has_crossed, last.heel, kept)
            share = 1 - np.divide(at_trial, at_last, out=0 * kept, where=~is_solved)
            at_kept = np.where(has_crossed, at_last, at_kept * np.where(share > 0, share, 0.5))
            last, at_last = trial, at_trial
        return last

    def _with(self, new: Floats, solved: Attitudes) -> Attitudes:
        if self._like and not len(_unsolved(new, self._like.solved)):
            return joined(solved, float_like(self.solid, self.load, self._like.at(new)))
        low, high = math.floor(new[0] / _COARSE_STEP), math.ceil(new[-1] / _COARSE_STEP)
        for stage in (_COARSE_STEP * np.arange(low, high + 1.0), new):
            if len(heels := _unsolved(stage, solved)):
                solved = joined(solved, float_at(self.solid, self.load, heels, solved))
        return solved


def _unsolved(heels: Floats, solved: Attitudes) -> Floats:
    return np.array(sorted({*heels.tolist()} - {*solved.heel.tolist()}))
