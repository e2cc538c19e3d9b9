"""Every set of spaces that a damage of a given extent can open, wherever it falls.

A smaller damage can be the worse, so each lesser length, depth and height is tried too.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.hull.errors import HullError
from checker.hull.mesh import Floats
from checker.hull.subdivision import NEAR, Subdivision, Zone
from checker.text import formatted, msg

MOST_CASES = 20_000
SIDES = ("starboard", "port")

Opened = frozenset[int]  # spaces, by their numbers


class Case(NamedTuple):
    opened: Opened
    side: str
    compartments: int = 0  # how many main ones it opens, at the least; 0 if they are not counted


class Standard(NamedTuple):
    """A damage opens at most so many main compartments. One shorter than `spacing` is not one."""

    zones: Sequence[Zone]
    most: float
    spacing: float

    def opened(self, aft: float, fore: float) -> int:
        met = [n for n, (start, end) in enumerate(self.zones) if start < fore and aft < end]
        inner = (self.zones[n] for n in met if 0 < n < len(self.zones) - 1)
        return max(1, len(met) - sum(end - start < self.spacing - NEAR for start, end in inner))


def side_cases(
    parts: Subdivision,
    draught: float,
    length: float,
    inboard: float,
    heights: tuple[float, float],
    standard: Standard | None = None,
) -> list[Case]:
    """`inboard` is measured from the shell at the draught."""
    found: dict[Opened, Case] = {}
    bands, shell = parts.bands_within(*heights), parts.shell_at(draught)
    for number, side in enumerate(SIDES):
        depths = shell[number, :, None, None] - parts.sides[number][:, bands]
        depths[depths > inboard - NEAR] = np.inf
        tried = set()
        for aft, fore, depth in _stretches(parts.stations, depths, length, standard):
            count = standard.opened(aft, fore) if standard else 0
            order = np.unique(depth.round(4), return_inverse=True)[1]
            if (key := (count, order.tobytes(), (depth < np.inf).tobytes())) not in tried:
                tried.add(key)
                for opened in _lesser(depth):
                    _add(found, Case(opened, side, count))
    return in_order(parts, list(found.values()))


def bottom_cases(
    parts: Subdivision, length: float, breadth: float, height: float, within: Zone
) -> list[Case]:
    """`height` is above the baseline."""
    found: dict[Opened, Case] = {}
    along = (within[0] < parts.stations) & (parts.stations < within[1])
    # By station, side, band and space. Negated, so that the least is what reaches furthest.
    inward = -parts.sides[:, along][:, :, parts.bands_within(-math.inf, height)].swapaxes(0, 1)
    tried = set()
    for _, _, reach in _stretches(parts.stations[along], inward, length):
        if (key := reach.tobytes()) in tried:
            continue
        tried.add(key)
        starboard, port = reach[0], -reach[1]
        walls = sorted({-math.inf, math.inf, *starboard.ravel().tolist(), *port.ravel().tolist()})
        for first, last in _runs(walls, breadth):
            is_hit = (starboard < walls[last + 1]) & (port > walls[first])
            for up_to in np.logical_or.accumulate(is_hit):
                _add(found, Case(frozenset(np.flatnonzero(up_to).tolist()), "bottom"))
    return in_order(parts, list(found.values()))


def in_order(parts: Subdivision, cases: list[Case]) -> list[Case]:
    """From aft forward, and the smaller first."""

    def place(case: Case) -> tuple[Zone, int, list[int]]:
        names = [parts.spaces[number].name for number in case.opened]
        return parts.ends(names), len(names), sorted(case.opened)

    return sorted(cases, key=place)


def refuse_too_many(cases: int) -> None:
    if cases > MOST_CASES:
        raise HullError(
            msg(
                "These compartments give more than the limit of {most_cases} damage cases.",
                most_cases=formatted(MOST_CASES, ","),
            ),
            msg("Join small tanks that always flood together into one compartment."),
        )


def _runs(bounds: Sequence[float], longest: float) -> Iterator[tuple[int, int]]:
    """The first and last of the neighbouring strips between bounds that a damage can touch."""
    for first in range(len(bounds) - 1):
        for last in range(first, len(bounds) - 1):
            if last > first and bounds[last] - bounds[first + 1] > longest - NEAR:
                break
            yield first, last


def _stretches(
    stations: Floats, depths: Floats, length: float, standard: Standard | None = None
) -> Iterator[tuple[float, float, Floats]]:
    """The ends of each stretch of hull, and the least of the depths along it."""
    for first, aft in enumerate(stations.tolist()):
        ahead = stations[first : np.searchsorted(stations, aft + max(length, NEAR / 8))]
        least = np.minimum.accumulate(depths[first : first + len(ahead)])
        changes = (least[1:] != least[:-1]).reshape(len(least) - 1, least[0].size).any(axis=1)
        for last in np.flatnonzero(np.r_[True, changes]):
            if standard and standard.opened(aft, float(ahead[last])) > standard.most:
                break
            yield aft, float(ahead[last]), least[last]


def _lesser(depth: Floats) -> Iterator[Opened]:
    """From how deep each space lies in each band: what each height and depth of damage opens."""
    for bottom in range(len(depth)):
        for least in np.minimum.accumulate(depth[bottom:]).round(4):
            for reach in set(least[least < np.inf].tolist()):
                yield frozenset(np.flatnonzero(least <= reach).tolist())


def _add(found: dict[Opened, Case], case: Case) -> None:
    if earlier := found.get(case.opened):
        side = case.side if case.side == earlier.side else "both"
        case = Case(case.opened, side, min(case.compartments, earlier.compartments))
    if case.opened:
        found[case.opened] = case
        refuse_too_many(len(found))
