"""Liquid in a compartment: its level and centre when upright, and how it shifts with the ship."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from checker.hull.compartments import Compartment
from checker.hull.equilibrium import after_sinking, sink
from checker.hull.immersion import PORT, UP, Immersion, Solid, earth_axes
from checker.hull.mesh import Floats, Z

# An empty or a full tank has no surface to find, so each is taken this share from its end.
_NEARLY = 1e-6
# A level is kept if it misses by this share of the liquid, or of the space above it. A layer then
# makes up the rest, and leaves the centre wrong by about the square of this.
_NEAR_ENOUGH = 1e-2
_HEEL_STEP = 10
_ALL_ROUND = np.arange(-180.0, 181, _HEEL_STEP)
_LEVELS_TRIED = 41  # in seeking the widest surface


class Liquid(NamedTuple):
    compartment: Compartment
    share: float  # of the compartment's volume
    mass: float


def shift(liquids: Sequence[Liquid], axes: Floats) -> tuple[Floats, Floats]:
    """For each of `earth_axes`: the moment of their move from upright, in the ship's axes, and
    their free-surface moment in trim. Both are in t.m."""
    if not (slack := _slack(liquids)):
        return np.zeros((len(axes), 3)), np.zeros(len(axes))
    tanks = _together(slack)
    guess = _level_guess(tanks.surface_centres, axes[:, UP])
    level, wet = sink(tanks.solid, tanks.volume, axes, guess, tanks.tolerance)
    wet = after_sinking(wet, level, np.tile(tanks.volume, len(axes)))
    moment = np.einsum("ki,kij->kj", tanks.mass @ wet.buoyancy.reshape(*guess.shape, 3), axes)
    return moment - tanks.upright_moment, wet.bml.reshape(guess.shape) @ tanks.mass


def upright_moment(liquids: Sequence[Liquid]) -> Floats:
    """Of their weight about the ship's origin, in t.m."""
    slack = _slack(liquids)
    moment = _together(slack).upright_moment if slack else np.zeros(3)
    for liquid in liquids:
        if liquid not in slack:
            line = sounding(liquid.compartment, liquid.share)
            moment = moment + liquid.mass * np.array([line.lcg, line.tcg, line.vcg])
    return moment


def _slack(liquids: Sequence[Liquid]) -> tuple[Liquid, ...]:
    return tuple(liquid for liquid in liquids if 0 < liquid.share < 1)


class _Tanks:
    """Slack tanks, to be settled in one pass."""

    def __init__(self, liquids: Sequence[Liquid]) -> None:
        self.solid = Solid.of_each([liquid.compartment.mesh for liquid in liquids])
        self.volume = np.array([_volume(liquid.compartment, liquid.share) for liquid in liquids])
        share, self.mass = np.array([(liquid.share, liquid.mass) for liquid in liquids]).T
        self.tolerance = _NEAR_ENOUGH * np.minimum(1, 1 / share - 1)

    @cached_property
    def upright_moment(self) -> Floats:
        _, wet = sink(self.solid, self.volume, _heeled(0), np.full(len(self.mass), np.nan))
        return np.asarray(self.mass @ wet.buoyancy)

    @cached_property
    def surface_centres(self) -> Floats:
        """By heel of `_ALL_ROUND`, tank and axis."""
        axes, unknown = _heeled(*_ALL_ROUND), np.full((len(_ALL_ROUND), len(self.mass)), np.nan)
        level, wet = sink(self.solid, self.volume, axes, unknown, 1e-4)
        return np.asarray(np.c_[wet.flotation, level].reshape(*unknown.shape, 3) @ axes)


_together = lru_cache(maxsize=16)(_Tanks)


class Sounding(NamedTuple):
    """One line of a tank table, upright and with no trim. Moulded, in the ship's axes."""

    level: float  # above the compartment's lowest point
    volume: float
    lcg: float
    tcg: float
    vcg: float
    inertia: float  # of the surface, about its own fore-and-aft axis


@lru_cache(maxsize=4096)
def sounding(compartment: Compartment, share: float) -> Sounding:
    if 0 < share < 1:
        (found,) = _soundings(compartment, *_settled(compartment, share, _heeled(0)))
    else:
        (found,) = sounding_table(compartment, [height_of(compartment) if share else 0])
    return found._replace(volume=share * compartment.volume)


def sounding_table(compartment: Compartment, levels: Sequence[float]) -> list[Sounding]:
    """A level above the top of the compartment gives it full."""
    height = height_of(compartment)
    within = np.clip(levels, _NEARLY * height, (1 - _NEARLY) * height)
    level = compartment.bounds.low[Z] + within
    wet = compartment.solid.immerse(_heeled(*np.zeros(len(level))), level)
    found = _soundings(compartment, level, wet)
    return [line._replace(level=float(at)) for line, at in zip(found, levels, strict=True)]


def even_table(compartment: Compartment, steps: int) -> list[Sounding]:
    levels = np.linspace(0, height_of(compartment), steps + 1)
    return sounding_table(compartment, levels.tolist())


def height_of(compartment: Compartment) -> float:
    return compartment.bounds.high[Z] - compartment.bounds.low[Z]


@lru_cache(maxsize=4096)
def greatest_inertia(compartment: Compartment, share: float = 1.0) -> float:
    """Of the surface at any level from empty to that share."""
    levels = np.linspace(0, sounding(compartment, share).level, _LEVELS_TRIED)
    return max(line.inertia for line in sounding_table(compartment, levels.tolist()))


def heeled_inertia(compartment: Compartment, share: float, heel: float) -> float:
    """Of the surface at a heel to either side, whichever is the greater."""
    _, wet = _settled(compartment, share, _heeled(heel, -heel))
    return float((wet.bmt * wet.volume).max())


def shifting_moment(compartment: Compartment, share: float, heel: float) -> float:
    """The liquid's volume times how far it moves across, to the worse side. In m4."""
    axes = _heeled(heel, -heel)
    moment, _ = shift([Liquid(compartment, share, share * compartment.volume)], axes)
    return float(abs(np.einsum("ki,ki->k", axes[:, PORT], moment)).max())


def _heeled(*heels: float) -> Floats:
    return earth_axes(np.radians(heels), np.zeros(len(heels)))


def _settled(compartment: Compartment, share: float, axes: Floats) -> tuple[Floats, Immersion]:
    return sink(compartment.solid, _volume(compartment, share), axes, np.full(len(axes), np.nan))


def _volume(compartment: Compartment, share: float) -> float:
    return min(max(share, _NEARLY), 1 - _NEARLY) * compartment.volume


def _level_guess(centres: Floats, up: Floats) -> Floats:
    """A surface turns about its own centre, so it passes through that of a heel nearby."""
    heel = np.degrees(np.arctan2(up[:, PORT], up[:, UP]))
    before = np.searchsorted(_ALL_ROUND, heel).clip(1, len(_ALL_ROUND) - 1) - 1
    run = ((heel - _ALL_ROUND[before]) / _HEEL_STEP)[:, None, None]
    first, second = centres[before], centres[before + 1]
    return np.asarray(((first + run * (second - first)) * up[:, None]).sum(axis=2))


def _soundings(compartment: Compartment, level: Floats, wet: Immersion) -> list[Sounding]:
    above_bottom = level - compartment.bounds.low[Z]
    table = np.c_[above_bottom, wet.volume, wet.buoyancy, wet.bmt * wet.volume]
    return [Sounding(*line) for line in table.tolist()]
