"""The exact integrals of the part of a closed mesh that lies below a plane, for many planes.

The immersed body is a sum of tetrahedra, each from a wet triangle to one point in the waterplane;
the waterplane itself then adds nothing. A tetrahedron's volume and moment are polynomials in that
point, so their coefficients are tabled once for each triangle, and the wet ones summed by a matrix
product. Only triangles that the water crosses are clipped. The cuts are the waterline, from which
Green's theorem gives the waterplane.
"""

import os
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from checker.hull.mesh import Flags, Floats, Indices, Mesh, join

FORWARD, PORT, UP = range(3)

# Planes are taken a few at a time, so that memory does not grow with their number.
_TRIANGLES_AT_ONCE = 1_000_000
# Fewer are quicker, since they stay in the cache, but only while there are this many planes.
_TRIANGLES_IN_CACHE, _ENOUGH_PLANES = 100_000, 28
# A product over this many triangles times planes stays in the cache, and on one thread.
_PRODUCT_SIZE = 14_000
# numpy lets go of the interpreter while it works. With more threads than this, or on a coarser
# mesh, they would mostly wait for each other.
_THREADS, _LEAST_FOR_THREADS = min(2, os.cpu_count() or 1), 10_000

# glibc gives large blocks back to the system, to be faulted in again at the next pass, until it has
# seen a larger one freed: see M_MMAP_THRESHOLD in mallopt(3). This one is never touched.
np.empty(16_000_000, dtype=np.uint8)

# Indexed by which corners are wet, one bit each: the corner that is alone on its side of the water,
# and whether the tip that it makes is to be added (it is wet) or taken from the whole triangle.
_LONE_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_TIP_SIGN = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])
_TURNS = [(_LONE_CORNER + turn) % 3 for turn in range(3)]  # that corner, then the other two
# Of the sums over tips, in the order of `Immersion`.
_DIVISORS = np.array([-6.0, -24, -24, -24, 1, 2, 6, 6, 12, 12, 24])


def earth_axes(heel: Floats, trim: Floats) -> Floats:
    """The earth's forward, port and up, in the ship's axes, indexed by plane, direction and axis.

    The ship heels to starboard about her own x axis, then trims by the head. In radians.
    """
    sh, ch, st, ct = np.sin(heel), np.cos(heel), np.sin(trim), np.cos(trim)
    axes = [ct, sh * st, ch * st, 0 * ct, ch, -sh, -st, sh * ct, ch * ct]
    return np.ascontiguousarray(np.array(axes).T).reshape(-1, 3, 3)


@dataclass(frozen=True)
class Immersion:
    """Integrals in earth axes about the ship's origin, one entry for each plane."""

    rows: Floats

    @property
    def volume(self) -> Floats:
        return self.rows[:, 0]

    @property
    def buoyancy(self) -> Floats:
        """The centre of buoyancy: forward, port, up."""
        return self.rows[:, 1:4]

    @property
    def wetted_area(self) -> Floats:
        return self.rows[:, 4]

    @property
    def waterplane_area(self) -> Floats:
        return self.rows[:, 5]

    @property
    def flotation(self) -> Floats:
        """The centre of flotation: forward, port."""
        return self.rows[:, 6:8]

    @property
    def bml(self) -> Floats:
        return self.rows[:, 8]

    @property
    def bmt(self) -> Floats:
        return self.rows[:, 9]

    @property
    def skew(self) -> Floats:
        """The waterplane's product of inertia over the volume: how trim moves B to port."""
        return self.rows[:, 10]


COLUMNS = 11


class Solid:
    """A closed mesh, made ready to be immersed.

    Each triangle counts by its `share`, so a space whose triangles have -0.95 gives up 95 % of its
    volume and waterplane.
    """

    def __init__(self, mesh: Mesh, share: Floats | None = None) -> None:
        self.size = float((mesh.high - mesh.low).max())
        self._share = np.ones(len(mesh.faces)) if share is None else share
        # Moments are summed about the middle, where they lose the fewest digits.
        self._middle = (mesh.low + mesh.high) / 2
        centred = Mesh(mesh.vertices - self._middle, mesh.faces)
        self._points, self._faces = centred.vertices, np.ascontiguousarray(mesh.faces.T)

        # With its apex at p, a tetrahedron's volume is `linear` . (1, p), and its centre is a
        # quarter of (p + the sum of the triangle's corners).
        corners, areas = centred.corners, mesh.vector_areas
        linear = np.c_[np.sum(corners[:, 0] * areas, axis=1), -areas] * self._share[:, None] / 3
        weights = np.c_[np.ones(len(corners)), corners.sum(axis=1)]
        self._areas = np.linalg.norm(areas, axis=1)
        moments = (linear[:, :, None] * weights[:, None]).reshape(-1, 16)
        self._table = np.c_[moments, self._areas * self._share]
        self.volume = float(linear[:, 0].sum())
        self._divide([mesh])

    @classmethod
    def of_each(cls, bodies: Sequence[Mesh]) -> "Solid":
        """Several bodies, each with water at a level of its own, in one pass: numpy takes little
        longer over many small meshes than over one.

        Levels are then indexed by plane and body, and what is returned goes body by body within
        each plane.
        """
        solid = cls(join(bodies))
        solid._divide(bodies)
        return solid

    def _divide(self, bodies: Sequence[Mesh]) -> None:
        faces = [len(body.faces) for body in bodies]
        self._vertex_runs = _runs(len(body.vertices) for body in bodies)
        self._face_runs, self._body = _runs(faces), np.repeat(np.arange(len(bodies)), faces)
        self.volumes = np.array([self._table[run, 0].sum() for run in self._face_runs])

    def reach(self, up: Floats) -> tuple[Floats, Floats]:
        """The heights of the lowest and highest points along each of some directions."""
        low, high = np.empty((2, len(up), len(self._vertex_runs)))
        starts = [run.start for run in self._vertex_runs]
        for batch in self._batches(len(up)):
            heights = up[batch] @ self._points.T
            low[batch] = np.minimum.reduceat(heights, starts, axis=1)
            high[batch] = np.maximum.reduceat(heights, starts, axis=1)
        middle = (up @ self._middle)[:, None]
        return (low + middle).ravel(), (high + middle).ravel()

    def immerse(self, axes: Floats, level: Floats) -> Immersion:
        """What lies under water that stands `level` above the origin, for each of `earth_axes`."""
        batches = self._batches(len(level))
        if len(batches) < 2:
            return Immersion(self._integrate(axes, level))
        parts = [axes[batch] for batch in batches], [level[batch] for batch in batches]
        if len(self._areas) < _LEAST_FOR_THREADS:
            return Immersion(np.concatenate(list(map(self._integrate, *parts))))
        with ThreadPoolExecutor(_THREADS) as pool:
            return Immersion(np.concatenate(list(pool.map(self._integrate, *parts))))

    def _batches(self, planes: int) -> list[slice]:
        triangles = len(self._areas)
        quickest = max(_ENOUGH_PLANES, _TRIANGLES_IN_CACHE // triangles)
        step = max(1, min(quickest, _TRIANGLES_AT_ONCE // triangles))
        return [slice(start, start + step) for start in range(0, planes, step)]

    def _integrate(self, axes: Floats, level: Floats) -> Floats:
        planes, bodies = len(axes), len(self._face_runs)
        # Indexed by direction, vertex and plane, and then measured from the apex.
        points = self._points @ np.ascontiguousarray(axes.transpose(1, 2, 0))
        axes, level = axes.repeat(bodies, axis=0), level.ravel()
        middle = axes @ self._middle
        depth = level - middle[:, UP]
        apex = axes[:, UP] * depth[:, None]
        for body, run in enumerate(self._vertex_runs):
            points[UP, run] -= np.ascontiguousarray(depth[body::bodies])

        a, b, c = (points[UP] < 0).view(np.uint8).take(self._faces, axis=0)
        wet_corners = a + b + c
        is_wet, sums = wet_corners > 1, np.empty((len(level), self._table.shape[1]))
        for body, run in enumerate(self._face_runs):
            sums[body::bodies] = _summed(self._table[run], is_wet[run])
        tabled = sums[:, :16].reshape(-1, 4, 4)
        whole = tabled[:, 0] + np.einsum("ki,kij->kj", apex, tabled[:, 1:])
        moment = np.einsum("kij,kj->ki", axes, whole[:, 1:] - 3 * apex * whole[:, :1]) / 4

        crossed = np.flatnonzero((wet_corners > 0) & (wet_corners < 3))
        face = crossed // planes
        code = (wet_corners + b + 3 * c).take(crossed).astype(np.intp)
        rows = self._tips(points, crossed - face * planes, face, code)
        rows[:, 0] += whole[:, 0]
        rows[:, 1:4] += moment
        rows[:, 4] += sums[:, 16]
        middle[:, UP] = level
        return _about_origin(rows, middle)

    def _tips(self, points: Floats, plane: Indices, face: Indices, code: Indices) -> Floats:
        """Sums over the triangles that the water crosses: their tips, and the waterline."""
        planes, flat = points.shape[2], points.reshape(3, -1)
        sign = _TIP_SIGN.take(code) * self._share.take(face)
        corners = (self._faces.take(len(self._areas) * turn.take(code) + face) for turn in _TURNS)
        tip, b, c = (flat.take(corner * planes + plane, axis=1) for corner in corners)
        b -= tip
        c -= tip
        to_b, to_c = -tip[UP] / b[UP], -tip[UP] / c[UP]
        p, q = tip[:UP] + to_b * b[:UP], tip[:UP] + to_c * c[:UP]

        # The triangle from the apex to the cut is both a slice of waterplane and the tip's base.
        area = sign * (q[FORWARD] * p[PORT] - p[FORWARD] * q[PORT])
        volume, ends = area * tip[UP], p + q
        terms = [
            volume,
            *(volume * (tip[:UP] + ends)),
            volume * tip[UP],
            sign * to_b * to_c * self._areas.take(face),
            area,
            *(area * ends),
            *(area * (ends * ends - p * q)),
            area * (ends[FORWARD] * ends[PORT] + p[FORWARD] * p[PORT] + q[FORWARD] * q[PORT]),
        ]
        bodies = len(self._face_runs)
        row = plane * bodies + self._body.take(face) if bodies > 1 else plane
        sums = np.array([np.bincount(row, term, planes * bodies) for term in terms], dtype=float)
        return np.asarray(sums.T / _DIVISORS)


def _runs(lengths: Iterable[int]) -> list[slice]:
    return [slice(*ends) for ends in pairwise(accumulate(lengths, initial=0))]


def _summed(table: Floats, chosen: Flags) -> Floats:
    """For each plane, the sum of the table's rows for the triangles chosen."""
    step = max(1, _PRODUCT_SIZE // max(1, chosen.shape[1]))
    runs = [slice(start, start + step) for start in range(0, len(table), step)]
    return np.asarray(sum(chosen[run].astype(float).T @ table[run] for run in runs))


def _about_origin(sums: Floats, apex: Floats) -> Floats:
    """Turn moments about the apex into centres, and second moments into metacentric radii."""
    rows, totals = sums.T.copy(), sums.T[[0, 5]]
    per_volume, per_area = 1 / np.where(totals > 0, totals, np.inf)
    forward, port = flotation = rows[6:8] * per_area
    rows[8:] -= totals[1] * np.array([forward * forward, port * port, forward * port])
    rows[8:] *= per_volume
    rows[1:4] = rows[1:4] * per_volume + apex.T
    rows[6:8] = flotation + apex.T[:UP]
    return rows.T
