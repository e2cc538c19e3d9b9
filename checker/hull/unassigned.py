"""The parts of a hull that belong to no compartment. No bulkhead is known to divide them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.hull.clipping import Box, clip
from checker.hull.compartments import MOST_OUTSIDE, Compartment, Piece
from checker.hull.mesh import Mesh, X, Z, groups, join

_LEAST = 1e-6  # of the hull's volume


def unassigned(hull: Mesh, compartments: Sequence[Compartment]) -> list[tuple[Piece, ...]]:
    """The pieces of each connected part, from aft forward."""
    if sum(one.volume for one in compartments) >= (1 - _LEAST) * hull.volume:
        return []
    pieces = [piece for one in compartments for piece in one.pieces]
    cells = [c for c in _free(hull, Box(), pieces, X) if c.mesh.volume > _LEAST * hull.volume]
    if not cells:
        return []
    low, high = (np.array([box_of(cell)[end] for cell in cells]) for end in (0, 1))
    shared = np.minimum(high[:, None], high) - np.maximum(low[:, None], low)
    share_a_face = (shared >= 0).all(axis=2) & ((shared > 0).sum(axis=2) == 2)
    group = groups(len(cells), *np.nonzero(share_a_face))
    return [tuple(cells[n] for n in np.flatnonzero(group == one)) for one in np.unique(group)]


def box_of(piece: Piece) -> Box:
    return piece.box or Box(tuple(piece.mesh.low.tolist()), tuple(piece.mesh.high.tolist()))


def _free(mesh: Mesh, cell: Box, pieces: Sequence[Piece], axis: int) -> Iterator[Piece]:
    """What the pieces leave of a cell, which is cut at their bounds along each axis in turn."""
    if axis > Z or not pieces:
        yield from _less_meshes(mesh, cell, pieces)
        return
    bounds = {end[axis] for piece in pieces for end in box_of(piece)}
    for low, high in pairwise(sorted(bounds | {-math.inf, math.inf})):
        part = Box(_put(cell.low, axis, low), _put(cell.high, axis, high))
        within = [piece for piece in pieces if box_of(piece).shared_with(part)]
        is_taken = any(piece.box and piece.box.shared_with(part) == part for piece in within)
        if not is_taken and (clipped := clip(mesh, part)):
            yield from _free(clipped, part, within, axis + 1)


def _less_meshes(mesh: Mesh, cell: Box, pieces: Iterable[Piece]) -> Iterator[Piece]:
    """A compartment drawn as a mesh has other facets than the hull, which leave slivers."""
    holes = [hole.flipped() for piece in pieces if (hole := clip(piece.mesh, cell))]
    rest = join([mesh, *holes])
    if rest.volume > MOST_OUTSIDE * mesh.volume:
        yield Piece(rest, cell)


def _put(point: tuple[float, ...], axis: int, value: float) -> tuple[float, ...]:
    return (*point[:axis], value, *point[axis + 1 :])
