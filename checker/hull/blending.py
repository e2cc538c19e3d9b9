"""A hull between two others."""

import numpy as np

from checker.hull.mesh import Floats
from checker.hull.offsets import PortSide

_DECIMALS = 6  # of a share of the length or the height: lines that are nearer are one line


def blend(first: PortSide, second: PortSide, share: float) -> Floats:
    """The points that lie `share` of the way from those of one table to those of another.

    Two points correspond if they lie at the same share of their own tables' length and height,
    so the tables need not have the same stations, waterlines or size.
    """
    along = np.union1d(_as_shares(first.stations), _as_shares(second.stations))
    up = np.union1d(_as_shares(first.waterlines), _as_shares(second.waterlines))
    return (1 - share) * _resampled(first, along, up) + share * _resampled(second, along, up)


def _as_shares(values: Floats) -> Floats:
    return np.asarray(np.round((values - values[0]) / (values[-1] - values[0]), _DECIMALS))


def _resampled(side: PortSide, along: Floats, up: Floats) -> Floats:
    stations, waterlines = _as_shares(side.stations), _as_shares(side.waterlines)
    points = np.apply_along_axis(lambda line: np.interp(along, stations, line), 0, side.points)
    return np.apply_along_axis(lambda line: np.interp(up, waterlines, line), 1, points)
