"""The least cost at which every limit is met. It knows nothing of ships.

The designs that pass may be a sliver that no sample hits, so SLSQP follows the margins into it from
several starts. A limit that is only met or not, a step in a formula, or a whole number gives it no
slope to follow: where the starts disagree, differential evolution searches as well.
"""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize

from checker.progress import tracked

Point = tuple[float, ...]
Limit = tuple[Hashable, int]  # what is limited, and 1 from below, -1 from above, or 0 for the whole
Shares = NDArray[np.float64]  # of each free range, from 0 to 1

_SEED = 1
_SAMPLES_PER_FIELD = 6
_STARTS = 4
_ITERATIONS, _GENERATIONS, _POPULATION_PER_FIELD = 25, 80, 10
_PROBE = 1e-5  # the share of a range over which a slope is measured
_CUSHION = 1e-6  # keeps an answer off a limit that is itself excluded
_SAME_COST = 2e-4  # nor is more than this given up for a rounder figure
_DECIMALS = range(3, 7)
_FAR = 1e3  # the scaled cost of a design that has none


class Range(NamedTuple):
    low: float
    high: float
    is_whole: bool = False


class Outcome(NamedTuple):
    cost: float | None
    margins: Mapping[Limit, float]  # each as a share of its limit; negative is a shortfall
    unmet: frozenset[Limit]  # with or without a margin


class Search:
    def __init__(self, trial: Callable[[Point], Outcome], ranges: Sequence[Range]) -> None:
        self._trial, self.ranges = trial, ranges
        self.seen: dict[Point, Outcome] = {}
        self.set_aside: frozenset[Limit] = frozenset()  # limits that no design could meet

    def sample(self, present: Sequence[float | None]) -> None:
        """The design as it is, the two extreme corners, and a Latin hypercube."""
        random, count = np.random.default_rng(_SEED), _SAMPLES_PER_FIELD * len(self.ranges)
        lows, highs, _ = zip(*self.ranges, strict=True)
        spread = [
            low + (high - low) * (random.permutation(count) + 0.5) / count
            for low, high, _ in self.ranges
        ]
        now = [low if one is None else one for one, low in zip(present, lows, strict=True)]
        for point in tracked([now, lows, highs, *zip(*spread, strict=True)], lambda _: ""):
            self.outcome(self._within(point))

    def best(self) -> Point:
        """The cheapest design that passes; if there is none, the nearest miss."""
        costs = [one.cost for one in self.seen.values() if one.cost is not None]
        self._scale = (max(costs) - min(costs)) or abs(costs[0]) or 1.0
        self._sloping = self._limits_that_vary()
        ranked = sorted(self.seen, key=self._rank)
        starts = ranked[: len(ranked) * 3 // 4 + 1 : max(1, len(ranked) // _STARTS)][:_STARTS]
        ends = [self._descend(start) for start in tracked(starts, lambda _: "")]
        if not self._agree(ends):
            self._evolve()
            self._descend(self._leader())
        return self._rounded(self._leader())

    def outcome(self, point: Point) -> Outcome:
        if point not in self.seen:
            self.seen[point] = self._trial(point)
        return self.seen[point]

    def passes(self, point: Point) -> bool:
        outcome = self.outcome(point)
        return outcome.cost is not None and outcome.unmet <= self.set_aside

    def _within(self, point: Sequence[float]) -> Point:
        inside = (
            min(max(float(x), r.low), r.high) for x, r in zip(point, self.ranges, strict=True)
        )
        return tuple(
            float(round(x)) if r.is_whole else x for x, r in zip(inside, self.ranges, strict=True)
        )

    def _rank(self, point: Point) -> tuple[bool, float]:
        cost, margins, unmet = self.outcome(point)
        if cost is not None and self.passes(point):
            return False, cost
        shortfall = sum(-margins.get(limit, -1.0) for limit in unmet - self.set_aside)
        # The order of a set differs from run to run, and with it the last digit of a sum.
        return True, round(shortfall, 12) + _FAR * (cost is None)

    def _leader(self) -> Point:
        return min(self.seen, key=self._rank)

    def _is_as_good(self, point: Point, other: Point) -> bool:
        (fails, figure), (other_fails, best) = self._rank(point), self._rank(other)
        slack = _SAME_COST * (abs(best) or (0 if fails else self._scale))
        return fails == other_fails and figure <= best + slack

    def _agree(self, ends: Sequence[Point]) -> bool:
        """Whether slopes alone have evidently led to the best."""
        leader = self._leader()
        unmet = {limit for end in ends for limit in self.outcome(end).unmet} - self.set_aside
        is_smooth = unmet <= set(self._sloping) and not any(one.is_whole for one in self.ranges)
        return is_smooth and sum(self._is_as_good(end, leader) for end in ends) > len(ends) / 2

    def _limits_that_vary(self) -> list[Limit]:
        outcomes = list(self.seen.values())
        limits = dict.fromkeys(limit for one in outcomes for limit in one.margins)
        figures = {n: [one.margins[n] for one in outcomes if n in one.margins] for n in limits}
        return [n for n in limits if max(figures[n]) - min(figures[n]) > _CUSHION]

    def _descend(self, start: Point, fixed: Sequence[int] = ()) -> Point:
        free = [
            n
            for n, one in enumerate(self.ranges)
            if n not in fixed and not one.is_whole and one.high > one.low
        ]
        if not free:
            return start
        end = self._slsqp(start, free, 0.0)
        if not self.passes(end) and self._rank(end)[1] < _PROBE:
            end = self._slsqp(start, free, _CUSHION)
        return min(end, start, key=self._rank)

    def _slsqp(self, start: Point, free: list[int], cushion: float) -> Point:
        lows, highs = (np.array([self.ranges[n][end] for n in free]) for end in (0, 1))

        def point_at(shares: Shares) -> Point:
            point = np.array(start)
            point[free] = lows + shares * (highs - lows)
            return self._within(point.tolist())

        def cost(shares: Shares) -> float:
            figure = self.outcome(point_at(shares)).cost
            return _FAR if figure is None else (figure - base) / self._scale

        def margins(shares: Shares) -> list[float]:
            _, known, unmet = self.outcome(point_at(shares))
            absent = {limit: -1.0 for limit in unmet - self.set_aside if limit not in known}
            return [known.get(n, absent.get(n, 1.0)) - cushion for n in self._sloping] or [1.0]

        base = self.outcome(start).cost or 0.0
        found = optimize.minimize(
            cost,
            (np.array(start)[free] - lows) / (highs - lows),
            method="SLSQP",
            bounds=[(0, 1)] * len(free),
            constraints={"type": "ineq", "fun": margins},
            options={"maxiter": _ITERATIONS, "ftol": 1e-9, "eps": _PROBE},
        )
        return point_at(found.x) if np.isfinite(found.x).all() else start

    def _evolve(self) -> None:
        def energy(values: Shares) -> float:
            """Every design that passes comes before every one that does not."""
            fails, figure = self._rank(self._within(values.tolist()))
            return 2 + figure if fails else math.atan((figure - base) / self._scale)

        leader = self._leader()
        base = self.outcome(leader).cost or 0.0
        optimize.differential_evolution(
            energy,
            [(one.low - one.is_whole / 2, one.high + one.is_whole / 2) for one in self.ranges],
            maxiter=_GENERATIONS,
            popsize=_POPULATION_PER_FIELD,
            tol=0,
            atol=1e-4,
            recombination=0.9,
            seed=_SEED,
            polish=False,
        )

    def _rounded(self, best: Point) -> Point:
        """Each figure in turn is rounded, the smallest first, and the rest are searched again."""
        point, fixed = best, []
        for n in sorted(range(len(best)), key=lambda n: abs(best[n])):
            fixed.append(n)
            for figure in _rounder_than(point[n]):
                rounder = self._within((*point[:n], figure, *point[n + 1 :]))
                if not self._is_as_good(rounder, best) and self.passes(best):
                    rounder = self._descend(rounder, fixed)
                if self._is_as_good(rounder, best):
                    point = rounder
                    break
        return point


def _rounder_than(figure: float) -> list[float]:
    """Its neighbours with few decimals and then with more, the nearer of each two first."""
    found = []
    for decimals in _DECIMALS:
        nearer = round(figure, decimals)
        found += [nearer, round(nearer + math.copysign(10**-decimals, figure - nearer), decimals)]
    return found
