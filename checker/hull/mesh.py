"""A triangle mesh, and the few operations on one that the other modules share."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

X, Y, Z = range(3)

# Points nearer than this share of a mesh's size are one point. STL holds about seven digits.
PRECISION = 1e-6
# Beyond any ship in any unit, and far short of what would overflow a moment.
LARGEST_COORDINATE = 1e12
# As many as are read and floated in well under 2 GB.
MOST_TRIANGLES = 1_000_000


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles whose corners run anticlockwise when seen from the water."""

    vertices: Floats
    faces: Indices

    @property
    def corners(self) -> Floats:
        """Indexed by triangle, corner and axis."""
        return self.vertices[self.faces]

    @cached_property
    def low(self) -> Floats:
        return np.asarray(self.vertices.min(axis=0))

    @cached_property
    def high(self) -> Floats:
        return np.asarray(self.vertices.max(axis=0))

    @property
    def tolerance(self) -> float:
        return PRECISION * float((self.high - self.low).max())

    @cached_property
    def vector_areas(self) -> Floats:
        """Each triangle's outward normal, as long as the triangle is large."""
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.asarray(np.cross(b - a, c - a) / 2)

    @cached_property
    def volume(self) -> float:
        """Negative if the mesh is inside out. It means nothing unless the mesh is closed."""
        return float(np.sum((self.corners[:, 0] - self.low) * self.vector_areas) / 3)

    @property
    def sides(self) -> Indices:
        """The start and end of every side. Side `i` belongs to triangle `i // 3`."""
        return self.faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)

    def edges(self) -> tuple[Indices, Indices]:
        """The edge that each side lies on, and how many sides lie on each edge."""
        start, end = self.sides.T
        keys = np.minimum(start, end) * len(self.vertices) + np.maximum(start, end)
        _, edge, count = np.unique(keys, return_inverse=True, return_counts=True)
        return edge, count

    def joints(self) -> tuple[Indices, Indices]:
        """The pairs of sides that have an edge to themselves."""
        edge, count = self.edges()
        paired = np.flatnonzero(count[edge] == 2)
        paired = paired[np.argsort(edge[paired], kind="stable")]
        return paired[0::2], paired[1::2]

    def only(self, chosen: Indices | Flags) -> "Mesh":
        used, faces = np.unique(self.faces[chosen].ravel(), return_inverse=True)
        return Mesh(self.vertices[used], faces.reshape(-1, 3))

    def plus(self, faces: Indices) -> "Mesh":
        return Mesh(self.vertices, np.concatenate([self.faces, faces]))

    def moved(self, x: float, y: float, z: float) -> "Mesh":
        return Mesh(self.vertices + np.array([x, y, z]), self.faces)

    def scaled(self, x: float, y: float, z: float) -> "Mesh":
        return Mesh(self.vertices * np.array([x, y, z]), self.faces)

    def flipped(self) -> "Mesh":
        return Mesh(self.vertices, self.faces[:, ::-1])


def weld(corners: Floats) -> Mesh:
    """Join loose triangles where their corners meet, and drop those that collapse.

    Corners that are only near are joined along open edges alone: a closed mesh may be finer than
    the tolerance in places, and would be torn there.
    """
    points = corners.reshape(-1, 3) + 0.0
    first, faces = alike(points)
    mesh = _without_collapsed(points[first], faces.reshape(-1, 3))
    edge, count = mesh.edges()
    loose = np.unique(mesh.sides[count[edge] == 1])
    if not len(loose):
        return mesh
    merged = np.arange(len(mesh.vertices))
    # Two near points may lie either side of a grid line, but not of a line in each of four grids.
    for shift in (0.125, 0.375, 0.625, 0.875):
        cells = ((mesh.vertices[merged[loose]] - mesh.low) / mesh.tolerance + shift).astype(int)
        first, cell = alike(cells)
        merged[loose] = merged[loose[first[cell]]]
    return _without_collapsed(mesh.vertices, merged[mesh.faces])


def alike(rows: Floats | Indices) -> tuple[Indices, Indices]:
    """The first of each kind of row, and each row's kind: `np.unique`, several times faster."""
    order = np.lexsort(rows.T[::-1])
    ordered, is_first = rows[order], np.ones(len(rows), bool)
    is_first[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    kind = np.empty(len(rows), np.intp)
    kind[order] = np.cumsum(is_first) - 1
    return order[is_first], kind


def _without_collapsed(points: Floats, faces: Indices) -> Mesh:
    return Mesh(points, faces).only((faces != np.roll(faces, 1, axis=1)).all(axis=1))


def join(meshes: Sequence[Mesh]) -> Mesh:
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])])
    return Mesh(
        np.concatenate([mesh.vertices for mesh in meshes]),
        np.concatenate([mesh.faces + start for mesh, start in zip(meshes, starts, strict=True)]),
    )


def with_reflection(corners: Floats) -> Floats:
    """Both sides of a hull from one. Triangles on the centre plane are inside it, and go."""
    half = corners[(corners[:, :, Y] != 0).any(axis=1)]
    return np.concatenate([half, half[:, ::-1] * [1, -1, 1]])


def groups(count: int, first: Indices, second: Indices) -> Indices:
    """Label each of `count` things with the lowest one that a chain of links joins it to."""
    label = np.arange(count)
    while not np.array_equal(a := label[first], b := label[second]):
        np.minimum.at(label, np.maximum(a, b), np.minimum(a, b))
        while not np.array_equal(root := label[label], label):
            label = root
    return label


def place(point: Floats) -> str:
    """A point, as a message shows it."""
    x, y, z = np.round(point, 3) + 0.0
    return f"x = {x:g}, y = {y:g}, z = {z:g} m"
