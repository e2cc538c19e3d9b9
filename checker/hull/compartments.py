"""The spaces inside a hull: each a box cut to the hull, several of those, or a mesh of its own."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from checker.hull.clipping import Box, clip, extent
from checker.hull.immersion import Solid
from checker.hull.mesh import Floats, Mesh, X, Y, Z, join
from checker.hull.overlap import NEGLIGIBLE, miscounted, overlaps

# A mesh drawn apart from the hull has other facets, and may stand out of it by this share.
MOST_OUTSIDE = 0.02


class Piece(NamedTuple):
    mesh: Mesh
    box: Box | None = None  # that it was cut by


@dataclass(frozen=True, eq=False)
class Compartment:
    """Moulded: neither permeability nor structure is taken off."""

    name: str
    pieces: tuple[Piece, ...]

    @cached_property
    def mesh(self) -> Mesh:
        return join([piece.mesh for piece in self.pieces])

    @cached_property
    def solid(self) -> Solid:
        return Solid(self.mesh)

    @property
    def volume(self) -> float:
        return self.mesh.volume

    @cached_property
    def centre(self) -> Floats:
        corners = self.mesh.corners - self.mesh.low
        sizes = np.linalg.det(corners)
        return np.asarray(self.mesh.low + sizes @ corners.sum(axis=1) / (4 * sizes.sum()))

    @cached_property
    def bounds(self) -> Box:
        """The least box that holds it."""
        low, high = zip(*(extent(self.mesh, axis) for axis in (X, Y, Z)), strict=True)
        return Box(low, high)


class Clash(NamedTuple):
    first: Compartment
    second: Compartment  # the same as `first` if two of its own pieces overlap
    volume: float


def cut_from(hull: Mesh, box: Box) -> Piece | None:
    """None if the box lies outside the hull."""
    if (mesh := clip(hull, box)) is None:
        return None
    # Most tanks are plain boxes, for which twelve triangles do as well as hundreds.
    least = Box(tuple(mesh.low.tolist()), tuple(mesh.high.tolist())).mesh()
    return Piece(least if math.isclose(least.volume, mesh.volume) else mesh, box)


def clashes(compartments: Sequence[Compartment]) -> Iterator[Clash]:
    pieces = [(owner, piece) for owner in compartments for piece in owner.pieces]
    for (first, one), (second, other) in combinations(pieces, 2):
        shared = _shared_volume(one, other)
        if shared > NEGLIGIBLE * min(one.mesh.volume, other.mesh.volume):
            yield Clash(first, second, shared)


def stands_outside(mesh: Mesh, hull: Mesh) -> bool:
    outside, _ = miscounted(join([hull, mesh.flipped()]), mesh.low, mesh.high)
    return outside > MOST_OUTSIDE * mesh.volume


def _shared_volume(one: Piece, other: Piece) -> float:
    if one.box and other.box and not one.box.shared_with(other.box):
        return 0.0
    for piece, box in ((one, other.box), (other, one.box)):
        if box:
            shared = clip(piece.mesh, box)
            return 0.0 if shared is None else shared.volume
    return sum(found.volume for found in overlaps([one.mesh, other.mesh]))
