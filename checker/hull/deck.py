"""The deck: laying one on a hull that has none, and finding its edge."""

import math
from collections.abc import Sequence

import numpy as np

from checker.hull.mesh import Flags, Floats, Indices, Mesh, X, Z, groups

# A surface is deck if it faces up and slopes less than this.
STEEPEST_DECK = math.radians(45)
# Bodies below this share of the largest one's volume are floats and appendages, not hulls.
LEAST_HULL = 0.2
# Patches below this share of a hull's deck area are ledges and the tops of bulbs, not decks.
LEAST_DECK = 0.05
TOUCHING = 0.005  # metres between a deck and what stands on it
_POINTS_ON_EDGE = 1000


def deck_over(body: Mesh, rim: Indices) -> Indices | None:
    """Triangles that close the ring `rim`, or None unless it can only be the edge of the deck.

    That is so if it lies level at the very top of the body, or if it is a sheer line: it reaches
    the top, goes round most of the plan, and lines drawn across it make a gentle surface.
    """
    deck = Mesh(body.vertices, _across(body.vertices, rim))
    below_top = body.high[Z] - body.vertices[rim, Z]
    if below_top.max() <= body.tolerance:
        return deck.faces
    areas = deck.vector_areas
    plan, size = areas[:, Z], np.linalg.norm(areas, axis=1)
    plan = plan * np.sign(plan.sum())  # the body may yet prove to be inside out
    steep = size[plan < size * math.cos(STEEPEST_DECK)].sum()
    upward = body.vector_areas[:, Z]
    whole_plan = max(upward[upward > 0].sum(), -upward[upward < 0].sum())
    is_sheer = below_top.min() <= body.tolerance and plan.sum() > whole_plan / 2
    return deck.faces if is_sheer and steep <= 1e-4 * size.sum() else None


def _across(vertices: Floats, rim: Indices) -> Indices:
    """Lace the two sides of a ring together, from aft forward."""
    ring = np.roll(rim, -int(vertices[rim, X].argmin()))
    x = vertices[ring, X]
    left, right, faces = 0, len(ring) - 1, []
    while right - left > 1:
        if x[left + 1] <= x[right - 1]:
            faces.append((left + 1, left, right))
            left += 1
        else:
            faces.append((left, right, right - 1))
            right -= 1
    return np.asarray(ring[np.array(faces)])


def deck_edge(bodies: Sequence[Mesh]) -> Floats:
    """Points all round the edges of the decks of the main hull or hulls.

    Where one body stands on the edge of another, the side goes on up to the upper one's deck.
    """
    largest = max(body.volume for body in bodies)
    lows, highs = np.array([b.low for b in bodies]), np.array([b.high for b in bodies])
    hulls = [n for n, body in enumerate(bodies) if body.volume >= LEAST_HULL * largest]
    exposed = []
    for n in hulls:  # it grows as upper bodies are found
        lines = _edge(bodies[n])
        low, high = lines.min(axis=(0, 1)) - TOUCHING, lines.max(axis=(0, 1)) + TOUCHING
        beside = ((lows <= high) & (highs >= low)).all(axis=1) & (
            highs[:, Z] > low[Z] + 2 * TOUCHING
        )
        beside[n] = False
        points, covered = _along(lines) if beside.any() else lines[:, 0], []
        for other in map(int, np.flatnonzero(beside)):
            if (under := _are_under(points, bodies[other])).any():
                covered.append(under)
                hulls += [other] * (other not in hulls)
        exposed.append(points[~np.any(covered, axis=0)] if covered else lines.reshape(-1, 3))
    return np.asarray(np.unique(np.concatenate(exposed), axis=0))


def _edge(body: Mesh) -> Floats:
    """By line, end and axis."""
    areas = body.vector_areas
    flat = areas[:, Z] > np.linalg.norm(areas, axis=1) * math.cos(STEEPEST_DECK)
    flat &= areas[:, Z] > body.tolerance**2  # a triangle of no area faces any way
    if not flat.any():
        top = body.vertices[body.vertices[:, Z] >= body.high[Z] - body.tolerance]
        return np.stack([top, top], axis=1)
    tops = Mesh(body.vertices, body.faces[flat])
    patch = groups(len(tops.vertices), *tops.sides.T)[tops.faces[:, 0]]
    plan = np.bincount(patch, weights=areas[flat, Z])
    decks = tops.only(plan[patch] >= min(LEAST_DECK * plan.sum(), plan.max()))
    edge, count = decks.edges()
    return np.asarray(decks.vertices[decks.sides[count[edge] == 1]])


def _along(lines: Floats) -> Floats:
    """Points close enough together to show where an upper body begins."""
    steps = np.linspace(0, 1, max(2, _POINTS_ON_EDGE // len(lines)))[:, None, None]
    return np.asarray((lines[:, 0] * (1 - steps) + lines[:, 1] * steps).reshape(-1, 3))


def _are_under(points: Floats, body: Mesh) -> Flags:
    """Which points touch a triangle of the body that faces down."""
    areas, corners = body.vector_areas, body.corners
    down = -areas[:, Z] > np.linalg.norm(areas, axis=1) * math.cos(STEEPEST_DECK)
    low, high = points[:, Z].min() - TOUCHING, points[:, Z].max() + TOUCHING
    down &= (corners[:, :, Z].max(axis=1) >= low) & (corners[:, :, Z].min(axis=1) <= high)
    under = np.zeros(len(points), bool)
    for triangle, area in zip(corners[down], areas[down], strict=True):
        near = (points >= triangle.min(axis=0) - TOUCHING) & (
            points <= triangle.max(axis=0) + TOUCHING
        )
        inward = np.cross(area, np.roll(triangle, -1, axis=0) - triangle)
        inward /= np.linalg.norm(inward, axis=1, keepdims=True)
        inside = (points @ inward.T - (triangle * inward).sum(axis=1) >= -TOUCHING).all(axis=1)
        on_plane = abs((points - triangle[0]) @ area) <= TOUCHING * np.linalg.norm(area)
        under |= near.all(axis=1) & inside & on_plane
    return under
