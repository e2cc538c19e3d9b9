"""The outline of a solid as it is seen from the side or from above."""

import numpy as np

from checker.hull.clipping import extent
from checker.hull.mesh import Floats, Mesh, X, Y, Z
from checker.hull.sections import cut

Outline = tuple[tuple[float, float], ...]

_ALONG = np.array([1.0, 0.0, 0.0])
_MOST_LEVELS = 200


def silhouettes(mesh: Mesh, stations: int) -> tuple[Outline, Outline]:
    """In profile as (x, z), and in plan as (x, y). The stations are closest at the ends."""
    aft, fore = extent(mesh, X)
    along = (1 - np.cos(np.linspace(0.02, np.pi - 0.02, stations))) / 2
    cuts = [(x, cut(mesh, _ALONG, x)) for x in (aft + along * (fore - aft)).tolist()]

    def outline(axis: int) -> Outline:
        spans = [(x, span) for x, lines in cuts if (span := _span(lines, axis, mesh.tolerance))]
        return (*((x, low) for x, (low, _) in spans), *((x, high) for x, (_, high) in spans[::-1]))

    return outline(Z), outline(Y)


def _span(lines: Floats, axis: int, tolerance: float) -> tuple[float, float] | None:
    """Between which levels a section has any width. Lines of a clipped mesh may cancel."""
    (start, end), (left, right) = lines[:, :, axis].T, lines[:, :, Y + Z - axis].T
    levels = np.unique(np.r_[start, end])
    if len(levels) > _MOST_LEVELS:
        levels = np.linspace(levels[0], levels[-1], _MOST_LEVELS)
    between = (levels[1:] + levels[:-1])[:, None] / 2
    crossed = (end > between).astype(int) - (start > between)
    share = np.divide(between - start, end - start, out=np.zeros(crossed.shape), where=crossed != 0)
    wide = np.flatnonzero(abs((crossed * (left + share * (right - left))).sum(axis=1)) > tolerance)
    return (float(levels[wide[0]]), float(levels[wide[-1] + 1])) if len(wide) else None
