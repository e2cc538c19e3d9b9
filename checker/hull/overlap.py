"""Space that lies inside two bodies at once, or twice inside one.

Vertical lines are dropped through the bodies. Going down, a line enters a body at each triangle
that faces up and leaves at each that faces down, so a running count says how many it is inside.
Bodies that only touch share no length of any line.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.hull.errors import OverlapError
from checker.hull.mesh import Floats, Indices, Mesh, X, Y, Z, join
from checker.text import msg

LINES = 64  # each way
MOST_PAIRS = 6000  # of bodies whose bounds meet; each body also pairs with itself
_PAIRS_IN_FULL = 50  # beyond these, small bodies get fewer lines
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
    pairs: list[tuple[int, int]] = []
    for i, body in enumerate(bodies):
        shared = np.minimum(highs[i], highs[: i + 1]) - np.maximum(lows[i], lows[: i + 1])
        pairs += ((i, int(j)) for j in np.flatnonzero((shared > body.tolerance).all(axis=1))[::-1])
        if len(pairs) > MOST_PAIRS:
            raise OverlapError(
                msg("The hull has too many bodies among one another to look for overlaps."),
                msg("Export the outer skin alone, with its solids united into one."),
            )
    lines = int(np.clip(LINES * (_PAIRS_IN_FULL / max(len(pairs), 1)) ** 0.5, 8, LINES))
    largest = max(body.volume for body in bodies)
    for i, j in pairs:
        pair = [bodies[i]] if i == j else [bodies[i], bodies[j]]
        smaller = min(mesh.volume for mesh in pair)
        low, high = np.maximum(lows[i], lows[j]), np.minimum(highs[i], highs[j])
        is_small = smaller < largest / _PAIRS_IN_FULL or len(pairs) > 10 * _PAIRS_IN_FULL
        volume, point = miscounted(join(pair), low, high, lines if is_small else LINES)
        if volume > NEGLIGIBLE * smaller:
            yield Overlap(j, i, volume, point)


def miscounted(mesh: Mesh, low: Floats, high: Floats, lines: int = LINES) -> tuple[float, Floats]:
    """The volume over a rectangle that is inside neither once nor not at all, and a point of it."""
    cell = (high - low)[:Z] / lines
    corners = mesh.corners
    corners[:, :, :Z] = (corners[:, :, :Z] - low[:Z]) / cell - _STAGGER
    batches = np.split(corners, range(_TRIANGLES_AT_ONCE, len(corners), _TRIANGLES_AT_ONCE))
    hits = [_piercings(batch, lines) for batch in batches]
    line, z, entering = (np.concatenate(a) for a in zip(*hits, strict=True))
    if len(line) < 2:
        return 0.0, low
    order = np.lexsort((-z, line))
    line, z, inside = line[order], z[order], np.cumsum(entering[order])
    inside -= np.r_[0, inside][np.searchsorted(line, line)]  # each line starts outside
    wrong = (line[1:] == line[:-1]) & ((inside[:-1] < 0) | (inside[:-1] > 1))
    lengths = -np.diff(z) * wrong
    worst = int(lengths.argmax())
    x, y = low[:Z] + cell * (np.array(divmod(line[worst], lines)) + _STAGGER)
    return float(lengths.sum() * cell.prod()), np.array([x, y, z[worst] - lengths[worst] / 2])


def _piercings(corners: Floats, lines: int) -> tuple[Indices, Floats, Indices]:
    """The line, height and direction of each hit, with the lines at whole values of x and y."""
    first = np.ceil(corners[:, :, :Z].min(axis=1)).clip(0, lines).astype(np.intp)
    last = np.floor(corners[:, :, :Z].max(axis=1)).clip(-1, lines - 1).astype(np.intp)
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
    return (i * lines + j)[hit], z, np.sign(total).astype(np.intp)
