"""A table of offsets, made into a closed mesh."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.hull.errors import OffsetsError
from checker.hull.fairing import fair_curve, subdivide
from checker.hull.mesh import LARGEST_COORDINATE, Floats, Mesh, weld, with_reflection
from checker.text import msg

# Straight lines on this grid lose under 0.1 % of the volume of a parabolic hull.
FAIR_STATIONS = 60
FAIR_WATERLINES = 24


class PortSide(NamedTuple):
    stations: Floats  # from aft
    waterlines: Floats  # from below
    points: Floats  # by station, waterline and axis


def mesh_from_offsets(
    stations: Sequence[float],
    waterlines: Sequence[float],
    half_breadths: Sequence[Sequence[float | None]],
    *,
    fair: bool = False,
) -> Mesh:
    """The hull with one row of half-breadths at each station, closed at bottom, top and ends.

    A section runs from its first number to its last, so `None` below them raises the keel and
    `None` above them lowers the deck.
    """
    return mesh_from_points(port_side(stations, waterlines, half_breadths, fair=fair).points)


def port_side(
    stations: Sequence[float],
    waterlines: Sequence[float],
    half_breadths: Sequence[Sequence[float | None]],
    *,
    fair: bool = False,
) -> PortSide:
    _check_axis(stations, msg("station"))
    _check_axis(waterlines, msg("waterline"))
    for station, row in enumerate(half_breadths):
        _check_row(row, station, stations[station], waterlines)

    along, up = np.argsort(stations), np.argsort(waterlines)
    x, heights = np.array(stations, float)[along], np.array(waterlines, float)[up]
    table = np.array(half_breadths, float)[along][:, up]
    return _faired(x, heights, table) if fair else _straight(x, heights, table)


def mesh_from_points(grid: Floats) -> Mesh:
    mesh = weld(with_reflection(_panels(_closed(grid))))
    if not len(mesh.faces) or mesh.volume <= mesh.tolerance**3:
        raise OffsetsError(
            msg("The offsets enclose no volume."),
            msg("Give half-breadths above 0 on at least two waterlines."),
        )
    return mesh


def _check_axis(values: Sequence[float], name: str) -> None:
    if len(values) < 2:
        raise OffsetsError(
            msg(
                "An offsets table needs at least two {name}s, and this one has {count}.",
                name=name,
                count=len(values),
            ),
            msg(
                "Put the stations' x down the first column and the waterlines' z across the "
                "first row."
            ),
        )
    direction = values[-1] - values[0]
    for index, (before, value) in enumerate(pairwise(values), start=1):
        if not 0 < (value - before) * direction < LARGEST_COORDINATE**2:
            raise OffsetsError(
                msg(
                    "The {name} at {value} is out of order: it follows {before}.",
                    name=name,
                    value=value,
                    before=before,
                ),
                msg(
                    "List each {name} once, in order. For a step, put two a millimetre apart.",
                    name=name,
                ),
            ).at(**{name: index})


def _check_row(
    row: Sequence[float | None], station: int, x: float, waterlines: Sequence[float]
) -> None:
    if len(row) != len(waterlines):
        raise OffsetsError(
            msg(
                "The station at {x} has {count} half-breadths for {other_count} waterlines.",
                x=x,
                count=len(row),
                other_count=len(waterlines),
            ),
            msg("Give one cell for each waterline."),
        ).at(station)
    given = [index for index, value in enumerate(row) if value is not None]
    if not given:
        raise OffsetsError(
            msg("The station at {x} has no half-breadths.", x=x),
            msg("Fill them in, with 0 where the hull comes to a point, or remove the row."),
        ).at(station)
    for index in range(given[0], given[-1] + 1):
        value, cell = (
            row[index],
            msg("at station {x}, waterline {waterlines}", x=x, waterlines=waterlines[index]),
        )
        if value is None:
            raise OffsetsError(
                msg("The half-breadth {cell} is blank, between two that are given.", cell=cell),
                msg("Fill it in. Only cells below the keel or above the deck may be blank."),
            ).at(station, index)
        if not 0 <= value < LARGEST_COORDINATE:
            raise OffsetsError(
                msg("The half-breadth {cell} is {value}.", cell=cell, value=value),
                msg("Give the distance from the centre plane, which is 0 or more."),
            ).at(station, index)


def _straight(x: Floats, heights: Floats, table: Floats) -> PortSide:
    """A blank takes the nearest given point."""
    y = np.array([np.interp(heights, *_section(heights, row)) for row in table])
    return PortSide(x, heights, _grid(x, y, _between_keel_and_deck(heights, heights, table)))


def _faired(x: Floats, heights: Floats, table: Floats) -> PortSide:
    fine_x, fine_z = subdivide(x, FAIR_STATIONS), subdivide(heights, FAIR_WATERLINES)
    y = np.array([fair_curve(*_section(heights, row), fine_z) for row in table])
    z = _between_keel_and_deck(fine_z, heights, table)
    y, z = (np.array([fair_curve(x, line, fine_x) for line in part.T]).T for part in (y, z))
    # Rounding must neither cross the centre plane nor let one waterline pass another.
    points = _grid(fine_x, np.where(y > 1e-12, y, 0), np.maximum.accumulate(z, axis=1))
    return PortSide(fine_x, fine_z, points)


def _section(heights: Floats, row: Floats) -> tuple[Floats, Floats]:
    given = ~np.isnan(row)
    return heights[given], row[given]


def _between_keel_and_deck(z: Floats, heights: Floats, table: Floats) -> Floats:
    return np.array([np.clip(z, *_section(heights, row)[0][[0, -1]]) for row in table])


def _grid(x: Floats, y: Floats, z: Floats) -> Floats:
    return np.stack(np.broadcast_arrays(x[:, None], y, z), axis=-1)


def _closed(grid: Floats) -> Floats:
    """The grid with a border on the centre plane, which makes the bottom, deck and ends."""
    closed = np.pad(grid, ((1, 1), (1, 1), (0, 0)), mode="edge")
    closed[[0, -1], :, 1] = closed[:, [0, -1], 1] = 0
    return closed


def _panels(grid: Floats) -> Floats:
    """Four triangles about the middle of each panel.

    Two would do, but the volume of a twisted panel would then depend on the diagonal chosen.
    """
    ring = [grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]]
    middle = ((ring[0] + ring[2]) + (ring[1] + ring[3])) / 4
    fans = [np.stack([a, b, middle], axis=-2) for a, b in pairwise([*ring, ring[0]])]
    return np.concatenate(fans).reshape(-1, 3, 3)
