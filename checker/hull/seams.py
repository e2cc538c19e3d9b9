"""Where a mesh's triangles fail to meet."""

import numpy as np

from checker.hull.mesh import Floats, Indices, Mesh, groups

# Stitching holds every loose edge against every loose corner, so it has to stop somewhere.
MOST_LOOSE_EDGES = 20_000


def open_sides(mesh: Mesh) -> Indices:
    """The start and end of each side that no other side runs back along."""
    sides, (edge, _) = mesh.sides, mesh.edges()
    direction = np.sign(sides[:, 1] - sides[:, 0])
    balance = np.bincount(edge, weights=direction)
    return np.asarray(sides[balance[edge] * direction > 0])


def drawn_together(mesh: Mesh, gap: float) -> Mesh:
    """The mesh with each loose corner moved on to one within `gap`, on the larger surface."""
    edge, count = mesh.edges()
    sides = mesh.sides[count[edge] == 1]
    if not 0 < len(sides) <= MOST_LOOSE_EDGES:
        return mesh
    surface = groups(len(mesh.vertices), *mesh.sides.T)
    loose = np.unique(sides)
    loose = loose[np.argsort(-np.bincount(surface)[surface[loose]], kind="stable")]
    points = mesh.vertices[loose]
    target = np.arange(len(mesh.vertices))
    for n in range(1, len(loose)):
        squares = ((points[:n] - points[n]) ** 2).sum(axis=1)
        if squares[nearest := int(squares.argmin())] <= gap**2:
            target[loose[n]] = loose[nearest]
            points[n] = np.inf  # nothing follows it, so no corner moves further than the gap
    faces = target[mesh.faces]
    return Mesh(mesh.vertices, faces).only((faces != np.roll(faces, 1, axis=1)).all(axis=1))


def stitches(mesh: Mesh, gap: float = 0.0) -> Indices:
    """Triangles of no area that close the seams where a corner lies along another's edge.

    CAD programs mesh each surface by itself, so neighbours often divide a shared edge differently.
    """
    edge, count = mesh.edges()
    loose = mesh.sides[count[edge] == 1]
    faces: list[tuple[int, int, int]] = []
    if len(loose) <= MOST_LOOSE_EDGES:
        corners, tolerance = np.unique(loose), max(mesh.tolerance, gap)
        points = mesh.vertices[corners]
        for start, end in loose:
            between = corners[_along(points, mesh.vertices[start], mesh.vertices[end], tolerance)]
            faces += [(end, a, b) for a, b in zip([start, *between], between, strict=False)]
    return np.array(faces, dtype=np.intp).reshape(-1, 3)


def _along(points: Floats, start: Floats, end: Floats, tolerance: float) -> Indices:
    """The points that lie strictly between `start` and `end`, in order."""
    length = float(np.linalg.norm(end - start))
    direction = (end - start) / length
    distance = points @ direction - start @ direction
    near = np.flatnonzero((distance > tolerance / 4) & (distance < length - tolerance / 4))
    aside = points[near] - start - np.outer(distance[near], direction)
    on = near[np.linalg.norm(aside, axis=1) <= tolerance]
    return np.asarray(on[np.argsort(distance[on])])


def loops(sides: Indices) -> list[Indices] | None:
    """Open sides as rings of vertices, or None if they branch."""
    following = dict(sides.tolist())
    if len(following) != len(sides) or set(following) != set(following.values()):
        return None
    rings = []
    while following:
        ring = [next(iter(following))]
        while (vertex := following.pop(ring[-1])) != ring[0]:
            ring.append(vertex)
        rings.append(np.array(ring))
    return rings
