"""The part of a closed mesh that lies inside a box.

Each cut is closed by a fan of triangles from one point. Where the cut is hollow or in several
pieces, some of the fan faces backwards and cancels what reaches too far. So every integral over
the result is exact, but its wetted area and its own `low` and `high` are not: use `extent`.
"""

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from checker.hull.mesh import Floats, Mesh, weld

# Less than this share of a volume is rounding.
NOTHING = 1e-10
_SLIVER = 1e-4  # of a length


class Box(NamedTuple):
    """Bounds along x, y and z. An infinite one cuts nothing."""

    low: tuple[float, ...] = (-math.inf,) * 3
    high: tuple[float, ...] = (math.inf,) * 3

    def shared_with(self, other: "Box") -> "Box | None":
        low, high = tuple(map(max, self.low, other.low)), tuple(map(min, self.high, other.high))
        return Box(low, high) if all(a < b for a, b in zip(low, high, strict=True)) else None

    def mesh(self) -> Mesh:
        corners = np.array(np.meshgrid(*zip(self.low, self.high, strict=True), indexing="ij"))
        sides = np.array(
            [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
        )
        return Mesh(corners.reshape(3, -1).T, sides[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3))


def clip(mesh: Mesh, box: Box) -> Mesh | None:
    """None if the box holds nothing of the mesh."""
    corners = mesh.corners
    for axis, (low, high) in enumerate(zip(box.low, box.high, strict=True)):
        corners = _kept(_kept(corners, axis, low, -1), axis, high, 1)
    return weld(corners) if _volume(corners) > NOTHING * mesh.volume else None


def extent(mesh: Mesh, axis: int) -> tuple[float, float]:
    """Between which planes the volume of a clipped mesh lies."""
    corners = mesh.corners

    def end(side: int) -> float:
        levels = np.unique(mesh.vertices[:, axis])[::side].tolist()

        def holds_any(level: float) -> bool:
            return _volume(_kept(corners, axis, level, side)) > NOTHING * mesh.volume

        # Most often the mesh's own end is the true one, and one trial shows it.
        first, next_to_it = levels[0], levels[0] + (levels[-1] - levels[0]) * _SLIVER
        if holds_any(next_to_it):
            return float(first)
        return float(levels[max(bisect_left(levels, True, key=holds_any) - 1, 0)])

    return end(1), end(-1)


def _kept(corners: Floats, axis: int, bound: float, side: int) -> Floats:
    """The closed part below a plane (side 1), or above it (side -1)."""
    beyond = side * (corners[:, :, axis] - bound)
    if not (beyond > 0).any():
        return corners
    inside = beyond < 0
    count = inside.sum(axis=1)
    crossed = (count == 1) | (count == 2)
    if not crossed.any():
        return np.asarray(corners[count == 3])

    # Turn each crossed triangle so that its first corner is alone on its side of the plane.
    is_tip_kept = count[crossed] == 1
    lone = (inside[crossed] == is_tip_kept[:, None]).argmax(axis=1)
    tip, b, c = (corners[crossed][np.arange(len(lone)), (lone + turn) % 3] for turn in range(3))

    def crossing(other: Floats) -> Floats:
        # Always from the outer end, so that the two triangles on an edge get the very same point.
        inner, outer = np.where(is_tip_kept[:, None], (tip, other), (other, tip))
        share = (bound - outer[:, axis]) / (inner - outer)[:, axis]
        point: Floats = outer + share[:, None] * (inner - outer)
        point[:, axis] = bound
        return point

    p, q = crossing(b), crossing(c)
    hub = np.broadcast_to(p[0], p.shape)
    tips = [(tip, p, q), (hub, q, p)]
    stumps = [(p, b, c), (p, c, q), (hub, p, q)]
    return np.concatenate(
        [
            corners[count == 3],
            *(np.stack(triangle, axis=1)[is_tip_kept] for triangle in tips),
            *(np.stack(triangle, axis=1)[~is_tip_kept] for triangle in stumps),
        ]
    )


def _volume(corners: Floats) -> float:
    return float(np.linalg.det(corners - corners[:1, :1]).sum() / 6)
