"""A closed body through a row of sections, each a line of (y, z) points."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from checker.hull.errors import MeshFileError
from checker.hull.mesh import Floats, Mesh, weld, with_reflection
from checker.text import msg

# Points of one section times those of the next, summed over the body.
MOST_PAIRS = 3_000_000


def loft(stations: Sequence[float], sections: Sequence[Floats], *, halves: bool) -> Mesh:
    """With `halves`, each section runs from the centre plane round the port side and back."""
    if sum(len(a) * len(b) for a, b in pairwise(sections)) > MOST_PAIRS:
        raise MeshFileError(
            msg("The sections have too many points."), msg("Export fewer, or an STL mesh.")
        )
    lines = [_half(section) if halves else _anticlockwise(section) for section in sections]
    if not halves:
        lines = _rings(lines)
    lines = [line[np.r_[True, np.diff(line, axis=0).any(axis=1)]] for line in lines]
    lines = [np.c_[np.full(len(line), x), line] for x, line in zip(stations, lines, strict=True)]
    panels = [
        _fan(lines[0])[:, ::-1],
        *(_laced(*pair) for pair in pairwise(lines)),
        _fan(lines[-1]),
    ]
    corners = np.concatenate(panels)
    mesh = weld(with_reflection(corners) if halves else corners)
    if not len(mesh.faces) or abs(mesh.volume) <= mesh.tolerance**3:
        raise MeshFileError(msg("The sections enclose no volume."), msg("Export the hull again."))
    return mesh if mesh.volume > 0 else mesh.flipped()


def _anticlockwise(ring: Floats) -> Floats:
    y, z = ring.T
    return ring if y @ np.roll(z, -1) >= z @ np.roll(y, -1) else ring[::-1]


def _half(section: Floats) -> Floats:
    """From keel to deck, with both ends on the centre plane."""
    ring = _anticlockwise(np.r_[[[0, section[0, 1]]], section, [[0, section[-1, 1]]]])
    outboard = np.flatnonzero(ring[:, 0] > 0)
    return ring[outboard[0] - 1 : outboard[-1] + 2] if len(outboard) else ring[ring[:, 1].argsort()]


def _rings(sections: list[Floats]) -> list[Floats]:
    """Each section begun and ended at its point that is nearest to the middle of the keel."""
    points = np.concatenate(sections)
    keel = [(points[:, 0].min() + points[:, 0].max()) / 2, points[:, 1].min()]
    begun = (np.roll(s, -int(np.linalg.norm(s - keel, axis=1).argmin()), axis=0) for s in sections)
    return [np.r_[ring, ring[:1]] for ring in begun]


def _fan(line: Floats) -> Floats:
    """A flat end. Where the section is hollow, some triangles face backwards and cancel."""
    return np.stack([np.broadcast_to(line[0], line[1:].shape), line[:-1], line[1:]], axis=1)


def _laced(aft: Floats, fore: Floats) -> Floats:
    """The triangles that join each side of one section to the best-suited point of the other."""
    size = float(np.ptp(np.r_[aft, fore][:, 1:], axis=0).max())
    along_aft = _costs(aft[:, 1:], fore[:, 1:], size).tolist()
    along_fore = _costs(fore[:, 1:], aft[:, 1:], size).T.tolist()
    least = [list(accumulate(along_fore[0], initial=0.0))]
    for down, across in zip(along_aft, along_fore[1:], strict=True):
        row = [before + cost for before, cost in zip(least[-1], down, strict=True)]
        for j, cost in enumerate(across):
            row[j + 1] = min(row[j + 1], row[j] + cost)
        least.append(row)
    i, j, triangles = len(aft) - 1, len(fore) - 1, []
    while i or j:
        if i and least[i][j] == least[i - 1][j] + along_aft[i - 1][j]:
            triangles.append((aft[i - 1], aft[i], fore[j]))
            i -= 1
        else:
            triangles.append((aft[i], fore[j], fore[j - 1]))
            j -= 1
    return np.array(triangles).reshape(-1, 3, 3)


def _costs(line: Floats, other: Floats, size: float) -> Floats:
    """By side of `line` and point of `other`: how far apart they are, in place and in direction.

    Nearness alone would join a barge's side to the bottom of her rake.
    """
    sides, middles = np.diff(line, axis=0), (line[1:] + line[:-1]) / 2
    tangents = np.r_[[[1, 0]], _unit(np.diff(other, axis=0)), [[-1, 0]]]  # level at keel and deck
    before, after = tangents[:-1], tangents[1:]
    cosines = np.max([_unit(sides) @ t.T for t in (before, after, _unit(before + after))], axis=0)
    distances = np.linalg.norm(middles[:, None] - other[None], axis=2)
    return np.asarray(np.linalg.norm(sides, axis=1)[:, None] * (distances + size * (1 - cosines)))


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-12))
