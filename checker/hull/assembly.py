"""A whole hull from its parts, held against the little that is known of its ship."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.hull.deck import deck_edge
from checker.hull.errors import (
    AxesError,
    HalfHullError,
    Note,
    OpenHullError,
    OverlapError,
    ScaleError,
)
from checker.hull.immersion import Solid
from checker.hull.mesh import Floats, Mesh, X, Y, Z, join, place
from checker.hull.overlap import overlaps
from checker.text import formatted, msg

# How long a hull may be, as a share of the length that its ship is said to have.
LENGTH_RATIOS = (0.7, 1.5)
LONGEST_SHIP = 600.0
# Twice a body's volume over its area, as a share of its least dimension. A cube has a third.
THINNEST_HULL = 0.06
# What a drawing's unit may have been, in metres. Used only to suggest a fix.
_DRAWING_UNITS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}


@dataclass(frozen=True)
class Part:
    """A hull or a float in its place. `scale` is the metres to one unit of its file."""

    name: str
    bodies: tuple[Mesh, ...]
    scale: float = 1.0


@dataclass(frozen=True, eq=False)
class Hull:
    """Closed bodies that face outward and do not overlap."""

    bodies: tuple[Mesh, ...]

    @cached_property
    def mesh(self) -> Mesh:
        return join(self.bodies)

    @cached_property
    def solid(self) -> Solid:
        return Solid(self.mesh)

    @cached_property
    def deck_edge(self) -> Floats:
        return deck_edge(self.bodies)


def assemble(parts: Sequence[Part], ship_length: float | None = None) -> Hull:
    hull = Hull(tuple(body for part in parts for body in part.bodies))
    _check_scale(parts, ship_length)
    _check_proportions(hull.mesh)
    _check_sides(hull.mesh)
    owners = [part for part in parts for _ in part.bodies]
    _check_not_plating(hull, owners)
    _check_overlap(hull, owners)
    return hull


def position_notes(hull: Hull, lpp: float | None) -> list[Note]:
    """Signs that the hull was drawn about another origin than the centres of gravity were."""
    low, high, notes = hull.mesh.low, hull.mesh.high, []
    if abs(low[Z]) > 0.01 * (high[Z] - low[Z]):
        notes.append(
            Note(
                f"The hull's lowest point is at z = {low[Z]:.3f} m. Draught and KG are measured "
                "from z = 0; if that is not the baseline, move the hull with `z`.",
                f"Titik terendah lambung berada di z = {low[Z]:.3f} m. Sarat dan KG diukur dari "
                "z = 0; jika itu bukan garis dasar, geser lambung dengan `z`.",
            )
        )
    if lpp and abs((low[X] + high[X]) / 2 - lpp / 2) > lpp / 5:
        notes.append(
            Note(
                f"The hull runs from x = {low[X]:.3f} to {high[X]:.3f} m. LCG is measured from "
                "x = 0; if that is not the aft perpendicular, move the hull with `x`.",
                f"Lambung membentang dari x = {low[X]:.3f} sampai {high[X]:.3f} m. LCG diukur dari "
                "x = 0; jika itu bukan garis tegak buritan, geser lambung dengan `x`.",
            )
        )
    if not _is_centred(hull.mesh, Y):
        notes.append(
            Note(
                f"The hull is not symmetric: it runs from y = {low[Y]:.3f} to {high[Y]:.3f} m. "
                "TCG is measured from y = 0.",
                f"Lambung tidak simetris: membentang dari y = {low[Y]:.3f} sampai {high[Y]:.3f} m. "
                "TCG diukur dari y = 0.",
            )
        )
    return notes


def _check_scale(parts: Sequence[Part], ship_length: float | None) -> None:
    meshes = [join(part.bodies) for part in parts]
    lengths = [float(mesh.high[X] - mesh.low[X]) for mesh in meshes]
    length = max(m.high[X] for m in meshes) - min(m.low[X] for m in meshes)
    longest = parts[lengths.index(max(lengths))]
    if ship_length is None:
        if length > LONGEST_SHIP:
            raise ScaleError(
                msg("The hull is {length} m long, which no ship is.", length=length),
                msg(
                    "If {longest} is in millimetres, add `unit: mm` to that part.",
                    longest=longest.name,
                ),
            )
        return
    least, most = (ratio * ship_length for ratio in LENGTH_RATIOS)
    if least <= length <= most:
        return
    message = msg(
        "The hull is {length} m long, but the ship's length is {ship_length} m.",
        length=length,
        ship_length=ship_length,
    )
    plausible = [part_length for part_length in lengths if part_length <= most]
    for unit, metres in _DRAWING_UNITS.items():
        rescaled = max([max(lengths) / longest.scale * metres, *plausible])
        if metres != longest.scale and least <= rescaled <= most:
            raise ScaleError(
                message,
                msg(
                    "If {longest} is in {unit}, give it `unit: {unit}`.",
                    longest=longest.name,
                    unit=unit,
                ),
            )
    raise ScaleError(
        message,
        msg(
            "See that x runs along the ship, as a distance and not a station number, and that "
            "the hull is this ship's."
        ),
    )


def _check_proportions(mesh: Mesh) -> None:
    length, breadth, height = mesh.high - mesh.low
    if max(breadth, height) > 10 * length:
        raise ScaleError(
            msg(
                "The hull is {length} m long, {breadth} m wide and {height} m high.",
                length=length,
                breadth=breadth,
                height=height,
            ),
            msg("Use one unit for all three, with x along the ship."),
        )


def _check_sides(mesh: Mesh) -> None:
    starboard, port = mesh.low[Y], mesh.high[Y]
    if _is_centred(mesh, Z) and not _is_centred(mesh, Y):
        raise AxesError(
            msg(
                "The hull seems to lie on its side: it is centred on z = 0, and runs from y = "
                "{starboard} to {port} m.",
                starboard=starboard,
                port=port,
            ),
            msg("Export it with x forward, y to port and z up from the baseline."),
        )
    if min(port, -starboard) <= 0.01 * (port - starboard):
        raise HalfHullError(
            msg(
                "The hull lies on one side of the centre plane, from y = {starboard} to {port} m.",
                starboard=starboard,
                port=port,
            ),
            msg(
                "If it is half a hull, add `mirror: true`. If it is one of two, list the "
                "other. If it is whole, move it by y = {port}.",
                port=-(port + starboard) / 2,
            ),
        )


def _is_centred(mesh: Mesh, axis: int) -> bool:
    return bool(abs(mesh.low[axis] + mesh.high[axis]) <= 0.01 * (mesh.high - mesh.low)[axis])


def _check_not_plating(hull: Hull, owners: Sequence[Part]) -> None:
    """Of an open boat that is drawn with its thickness, only the plating would float."""
    sizes = [body.high - body.low for body in hull.bodies]
    largest = max(size.prod() for size in sizes)
    for body, size, part in zip(hull.bodies, sizes, owners, strict=True):
        if size.prod() < largest / 5:  # a fin or a rudder is rightly thin
            continue
        thickness = 2 * body.volume / np.linalg.norm(body.vector_areas, axis=1).sum()
        if thickness < THINNEST_HULL * size.min():
            raise OpenHullError(
                msg(
                    "{part} is a hollow shell about {thickness} mm thick, of which only the "
                    "plating would float.",
                    part=part.name,
                    thickness=formatted(1000 * thickness, ".0f"),
                ),
                msg("Export the outer surface alone, with no thickness."),
            )


def _check_overlap(hull: Hull, owners: Sequence[Part]) -> None:
    for overlap in overlaps(hull.bodies):
        first, second = owners[overlap.first], owners[overlap.second]
        amount = msg(
            "by about {volume} m³, near {place}",
            volume=formatted(overlap.volume, ".3g"),
            place=place(overlap.point),
        )
        if first is second:
            raise OverlapError(
                msg("Surfaces within {first} overlap {amount}.", first=first.name, amount=amount),
                msg("Export the outer skin alone, with its solids united into one."),
            )
        raise OverlapError(
            msg(
                "The parts {first} and {second} overlap {amount}, which would be counted twice.",
                first=first.name,
                second=second.name,
                amount=amount,
            ),
            msg(
                "Move them apart with `x`, `y` or `z`, or unite them into one mesh. They may touch."
            ),
        )
