"""The damages of a subdivision index: each run of zones, to each longitudinal bulkhead and deck.

How likely each one is, and how well the ship bears it, is for the rule to say.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.hull.damage_cases import SIDES, Opened, refuse_too_many
from checker.hull.mesh import Flags, Floats
from checker.hull.subdivision import NEAR, Subdivision, Zone


class ZoneDamage(NamedTuple):
    side: str
    first: int  # of the zones
    last: int
    inboard: tuple[float, float]  # it ends between these distances from the shell
    decks: tuple[float, float]  # and its top is between these heights
    is_lowest: bool
    is_highest: bool
    cases: tuple[Opened, ...]  # from the keel up; then from each deck under the water up


def zone_damages(
    parts: Subdivision,
    zones: Sequence[Zone],
    draughts: tuple[float, float],
    longest: float,
    half_breadth: float,
) -> list[ZoneDamage]:
    """`draughts` are the lightest and the deepest. Distances inboard are taken at the deepest."""
    found: list[ZoneDamage] = []
    within = [(aft < parts.stations) & (parts.stations < fore) for aft, fore in zones]
    present = np.array([parts.is_present[zone].any(axis=0) for zone in within])
    shell = parts.shell_at(draughts[1])
    for number, side in enumerate(SIDES):
        depths = shell[number, :, None] - parts.sides[number].max(axis=1)
        mean = np.array([_mean_depth(depths[zone], parts.stations[zone]) for zone in within])
        for first, last in _runs(zones, longest):
            depth = mean[first : last + 1].min(axis=0).round(3)
            there = present[first : last + 1].any(axis=0)
            inner = sorted({*depth[(depth.min() < depth) & (depth < half_breadth - NEAR)].tolist()})
            for inboard in pairwise([0.0, *inner, half_breadth]):
                is_hit = there & ((depth < inboard[1] - NEAR) | (depth == depth.min()))
                found += (
                    ZoneDamage(side, first, last, inboard, *rest)
                    for rest in _by_deck(is_hit, parts.decks, draughts)
                )
            refuse_too_many(len(found))
    return found


def _runs(zones: Sequence[Zone], longest: float) -> Iterator[tuple[int, int]]:
    for first, (_, first_fore) in enumerate(zones):
        for last in range(first, len(zones)):
            if zones[last][0] - first_fore < longest:
                yield first, last


def _mean_depth(depths: Floats, stations: Floats) -> Floats:
    """Of each space from the shell, along a zone, but at most twice its least. inf if not there."""
    is_there, depths = depths < np.inf, depths.clip(0)
    lengths = np.diff(np.r_[stations[:1], (stations[1:] + stations[:-1]) / 2, stations[-1:]])
    weights = np.where(is_there, lengths[:, None] + NEAR**2, 0)
    total, length = (np.where(is_there, depths, 0) * weights).sum(axis=0), weights.sum(axis=0)
    mean = np.divide(total, length, out=np.full(len(total), np.inf), where=length > 0)
    return np.asarray(np.minimum(mean, 2 * depths.min(axis=0, initial=np.inf)))


def _by_deck(
    is_hit: Flags, decks: Floats, draughts: tuple[float, float]
) -> Iterator[tuple[tuple[float, float], bool, bool, tuple[Opened, ...]]]:
    """`is_hit` is by band and space. A deck counts if it is above water, and shuts a space off."""
    below = np.logical_or.accumulate(is_hit)
    shuts_off = (below[1:] != below[:-1]).any(axis=1) & below[:-1].any(axis=1)
    tops = [*(np.flatnonzero(shuts_off & (decks[1:-1] > draughts[0])) + 1).tolist(), len(is_hit)]
    for under, top in pairwise([0, *tops]):
        bottoms = (band for band in range(top) if not band or decks[band] < draughts[1])
        cases = (frozenset(np.flatnonzero(is_hit[b:top].any(axis=0)).tolist()) for b in bottoms)
        heights = (float(decks[under]), float(decks[top]))
        yield heights, not under, top == len(is_hit), tuple(dict.fromkeys(filter(None, cases)))
