"""Space that lies inside two bodies at once, or twice inside one.

Vertical lines are dropped through the bodies. Going down, a line enters a body at each triangle
that faces up and leaves at each that faces down, so a running count says how many it is inside.
Bodies that only touch share no length of any line.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.hull.mesh import Floats, Indices, Mesh, X, Y, Z, join

LINES = 64  # each way
# An overlap below this share of the smaller body is the rounding of surfaces meant to touch.
NEGLIGIBLE = 1e-3
# Irrational, so that no line runs exactly through an edge drawn between round numbers.
_STAGGER = np.array([2**0.5 - 1, 3**-0.5])
_TRIANGLES_AT_ONCE = 512


@dataclass(frozen=True)
class Overlap:
    first: int
    second: int  # the same as `first` if the body passes through itself
    volume: float
    point: Floats


def overlaps(bodies: Sequence[Mesh]) -> Iterator[Overlap]:
    lows, highs = np.array([b.low for b in bodies]), np.array([b.high for b in bodies])
    for i, body in enumerate(bodies):
        low, high = np.maximum(lows[i], lows), np.minimum(highs[i], highs)
        for j in np.flatnonzero((high - low > body.tolerance).all(axis=1)[: i + 1])[::-1]:
            pair = [body] if i == j else [body, bodies[j]]
            volume, point = miscounted(join(pair), low[j], high[j])
            if volume > NEGLIGIBLE * min(mesh.volume for mesh in pair):
                yield Overlap(int(j), i, volume, point)


def miscounted(mesh: Mesh, low: Floats, high: Floats) -> tuple[float, Floats]:
    """The volume over a rectangle that is inside neither once nor not at all, and a point of it."""
    cell = (high - low)[:Z] / LINES
    corners = mesh.corners
    corners[:, :, :Z] = (corners[:, :, :Z] - low[:Z]) / cell - _STAGGER
    batches = np.split(corners, range(_TRIANGLES_AT_ONCE, len(corners), _TRIANGLES_AT_ONCE))
    line, z, entering = (np.concatenate(a) for a in zip(*map(_piercings, batches), strict=True))
    if len(line) < 2:
        return 0.0, low
    order = np.lexsort((-z, line))
    line, z, inside = line[order], z[order], np.cumsum(entering[order])
    inside -= np.r_[0, inside][np.searchsorted(line, line)]  # each line starts outside
    wrong = (line[1:] == line[:-1]) & ((inside[:-1] < 0) | (inside[:-1] > 1))
    lengths = -np.diff(z) * wrong
    worst = int(lengths.argmax())
    x, y = low[:Z] + cell * (np.array(divmod(line[worst], LINES)) + _STAGGER)
    return float(lengths.sum() * cell.prod()), np.array([x, y, z[worst] - lengths[worst] / 2])


def _piercings(corners: Floats) -> tuple[Indices, Floats, Indices]:
    """The line, height and direction of each hit, with the lines at whole values of x and y."""
    first = np.ceil(corners[:, :, :Z].min(axis=1)).clip(0, LINES).astype(np.intp)
    last = np.floor(corners[:, :, :Z].max(axis=1)).clip(-1, LINES - 1).astype(np.intp)
    along, across = (last - first + 1).clip(0).T
    count = along * across
    face = np.repeat(np.arange(len(corners)), count)
    nth = np.arange(len(face)) - (np.cumsum(count) - count)[face]
    i, j = first[face, X] + nth // across[face], first[face, Y] + nth % across[face]

    x, y = corners[face, :, X] - i[:, None], corners[face, :, Y] - j[:, None]
    weights = x[:, [1, 2, 0]] * y[:, [2, 0, 1]] - x[:, [2, 0, 1]] * y[:, [1, 2, 0]]
    hit = (weights > 0).all(axis=1) | (weights < 0).all(axis=1)
    total = weights[hit].sum(axis=1)
    z = (weights[hit] * corners[face[hit], :, Z]).sum(axis=1) / total
    return (i * LINES + j)[hit], z, np.sign(total).astype(np.intp)
