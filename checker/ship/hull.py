"""A ship file's `hull` as geometry, with each fault placed in the file that holds it."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import PureWindowsPath
from weakref import WeakValueDictionary

import numpy as np

from checker.document.files import MEGABYTE, decode
from checker.formula.values import Rows
from checker.hull.assembly import Hull, Part, assemble, position_notes
from checker.hull.blending import blend
from checker.hull.compartments import Compartment
from checker.hull.equilibrium import Load
from checker.hull.errors import HullError, OffsetsError
from checker.hull.files import FORMATS, read_triangles
from checker.hull.mending import mend
from checker.hull.mesh import Floats, Mesh, X, Y, Z, place
from checker.hull.offsets import PortSide, mesh_from_points, port_side
from checker.hull.sections import Section, body_plan
from checker.hull.stability import Stability
from checker.hull.subdivision import Subdivision
from checker.problems import Place, Problems, refusal
from checker.ship.files import SideFiles
from checker.ship.ghs import read_ghs
from checker.ship.model import Record
from checker.ship.offsets.axes import Known
from checker.ship.offsets.table import read_offsets
from checker.ship.parent_hull import as_drawn, blend_share, origin_notes, scale_factors
from checker.text import Quantity, Text, either, msg, phrase
from checker.units import convert

LARGEST_MESH = 200 * MEGABYTE
_GHS = ("gf", "gf1", "gf2")
_LOADS_KEPT = 64


@dataclass(frozen=True, eq=False)
class HullModel:
    """A ship's hull, and the loads that have been solved on it."""

    hull: Hull
    lpp: float | None
    deck_edge: Floats
    notes: tuple[Text, ...]
    # A load lasts while a review holds it, and the latest for the next review of a search.
    _held: WeakValueDictionary[Load, Stability] = field(default_factory=WeakValueDictionary)
    _latest: deque[Stability] = field(default_factory=lambda: deque(maxlen=_LOADS_KEPT))
    _at_any_kg: WeakValueDictionary[Load, Stability] = field(default_factory=WeakValueDictionary)
    _divided: dict[tuple[Compartment, ...], Subdivision] = field(default_factory=dict)

    def divided_into(self, compartments: dict[str, Compartment]) -> Subdivision:
        if (key := tuple(compartments.values())) not in self._divided:
            self._divided[key] = Subdivision(self.hull.mesh, compartments)
        return self._divided[key]

    def under(self, load: Load) -> Stability:
        if (ship := self._held.get(load)) is None:
            like = self._at_any_kg.get(but_kg := replace(load, kg=0.0))
            ship = self._held[load] = Stability(self.hull, load, self.lpp, self.deck_edge, like)
            self._at_any_kg.setdefault(but_kg, ship)
        self._latest.append(ship)
        return ship

    @cached_property
    def body_plan(self) -> list[Section]:
        return body_plan(self.hull.mesh)


def attach_hull(ship: Record, files: SideFiles) -> Record:
    """The ship, with a `HullModel` as the attachment of its `hull` rows."""
    rows, where = ship.fields["hull"], ship.places["hull"]
    assert isinstance(rows, Rows)
    if not rows.items:
        return replace(ship, fields={k: v for k, v in ship.fields.items() if k != "hull"})
    notes: list[Text] = []
    parts = []
    with Problems() as problems:
        for row in rows.items:
            with problems.gather():
                parts.append(_part(row, ship, files, notes))

    lpp = _number(ship, "lpp")
    with placed(where):
        hull = assemble(parts, lpp or _number(ship, "lwl") or _number(ship, "loa"))
    notes += [Text(note.en, note.id) for note in position_notes(hull, lpp)]
    notes += _height_notes(hull, _number(ship, "depth"))

    with Problems() as problems:
        for row in (*_items(ship, "openings"), *_items(ship, "deck_edge")):
            with problems.gather():
                _check_point(row, hull.mesh)
    stated_edge = _items(ship, "deck_edge")
    deck_edge = points_of(stated_edge) if stated_edge else hull.deck_edge
    if stated_edge:
        notes.append(
            phrase("The deck edge is as the ship file lists it, and was not found from the hull.")
        )
    model = HullModel(hull, lpp, deck_edge, tuple(dict.fromkeys(notes)))
    return replace(ship, fields=ship.fields | {"hull": replace(rows, attachment=model)})


def points_of(rows: tuple[Record, ...]) -> Floats:
    return np.array([[row.fields[axis] for axis in "xyz"] for row in rows], dtype=float)


def _part(row: Record, ship: Record, files: SideFiles, notes: list[Text]) -> Part:
    if "file" not in row.fields:
        fix = msg("Name an offsets table, or an STL or OBJ mesh: '- {file: hull.csv}'.")
        raise refusal(msg("This part of the hull has no 'file'."), row.place, fix)
    source, unit = str(row.fields["file"]), str(row.fields.get("unit", "m"))
    is_pasted = "\n" in source.strip()
    name = row.name if is_pasted else source
    suffix = "" if is_pasted else PureWindowsPath(source).suffix[1:].lower()
    if suffix in FORMATS:
        bodies, said = _from_mesh(row, files, suffix, unit)
    elif suffix in _GHS:
        bodies, said = _from_ghs(row, files)
    else:
        bodies, said = _from_offsets(row, files, _known(row, ship))
    said += origin_notes(row, ship)
    notes += [phrase("{file}: {note}", file=name, note=note) for note in said]
    shift = [_number(row, axis) or 0.0 for axis in "xyz"]
    factors = scale_factors(row, ship)
    placed_bodies = tuple(body.moved(*shift).scaled(*factors) for body in bodies)
    return Part(name, placed_bodies, convert(1, unit, "m"))


def _from_mesh(
    row: Record, files: SideFiles, file_format: str, unit: str
) -> tuple[tuple[Mesh, ...], list[Text]]:
    _refuse_offset_keys(row)
    _, data = files.read(str(row.fields["file"]), row.places["file"], LARGEST_MESH)
    with placed(row.places["file"]):
        corners = read_triangles(data, file_format) * convert(1, unit, "m")
        mended = mend(corners, mirror=bool(row.fields.get("mirror")))
    return mended.bodies, [Text(note.en, note.id) for note in mended.notes]


def _from_ghs(row: Record, files: SideFiles) -> tuple[tuple[Mesh, ...], list[Text]]:
    _refuse_offset_keys(row)
    for key in ("unit", "mirror"):
        if row.fields.get(key) not in (None, False, "ft"):
            message = msg("A GHS file is always in feet, and says itself which sides it holds.")
            raise refusal(message, row.places[key], msg("Remove '{key}'.", key=key))
    path, data = files.read(str(row.fields["file"]), row.places["file"])
    with placed(row.places["file"]):
        return read_ghs(decode(data, str(path)), str(path))


def _refuse_offset_keys(row: Record) -> None:
    if row.fields.get("fair"):
        raise refusal(msg("Only offsets can be faired."), row.places["fair"], msg("Remove 'fair'."))
    for key in ("blend_with", "blend_share"):
        if key in row.fields:
            raise refusal(
                msg("Only offsets can be blended."),
                row.places[key],
                msg("Remove '{key}'.", key=key),
            )
    for key in ("station_spacing", "waterline_spacing"):
        if key in row.fields:
            raise refusal(
                msg("Only offsets have a spacing."),
                row.places[key],
                msg("Remove '{key}'.", key=key),
            )


def _known(row: Record, ship: Record) -> Known:
    return Known(
        str(row.fields.get("unit", "")),
        lpp=as_drawn(row, ship, "lpp"),
        breadth=as_drawn(row, ship, "breadth"),
        depth=as_drawn(row, ship, "depth"),
        draught=as_drawn(row, ship, "draught"),
        station_spacing=_number(row, "station_spacing"),
        waterline_spacing=_number(row, "waterline_spacing"),
        is_whole_hull=len({part.fields.get("file") for part in ship.rows("hull")}) == 1,
    )


def _from_offsets(
    row: Record, files: SideFiles, known: Known
) -> tuple[tuple[Mesh, ...], list[Text]]:
    if row.fields.get("mirror") and row.fields.get("y"):
        raise refusal(
            msg("Offsets always give both sides of a hull, so 'mirror' adds nothing here."),
            row.places["mirror"],
            msg("Remove it. For a second hull, list the file again with the opposite 'y'."),
        )
    side, notes = _port_side(row, "file", files, known)
    points = side.points
    if (share := blend_share(row)) is not None:
        other, more = _port_side(row, "blend_with", files, known)
        points, notes = blend(side, other, share), notes + more
    with placed(row.places["file"]):
        return (mesh_from_points(points),), notes


def _port_side(
    row: Record, key: str, files: SideFiles, known: Known
) -> tuple[PortSide, list[Text]]:
    table = read_offsets(files.grid(str(row.fields[key]), row.places[key]), known)
    try:
        side = port_side(
            table.stations, table.waterlines, table.half_breadths, fair=bool(row.fields.get("fair"))
        )
        if not side.points[..., Y].any():
            mesh_from_points(side.points)  # refused here, at the table that encloses nothing
    except OffsetsError as error:
        where = table.place(error.station, error.waterline)
        raise refusal(error.message, where, error.fix) from error
    if known.breadth and (width := 2 * side.points[..., Y].max()) > 1.5 * known.breadth:
        raise refusal(
            msg(
                "The offsets make a hull {width} m wide, but the ship's breadth is {breadth} m.",
                width=width,
                breadth=known.breadth,
            ),
            row.places[key],
            msg("Give half-breadths, not whole ones. If they are not in metres, add `unit: mm`."),
        )
    has_blanks = any(None in section for section in table.half_breadths)
    blanks = phrase("Blank offsets were taken to lie below the keel or above the deck.")
    return side, table.notes + [blanks] * has_blanks


def _height_notes(hull: Hull, depth: float | None) -> Iterator[Text]:
    """A bulwark or an open deckhouse, drawn as part of the hull, would add false buoyancy."""
    top = float(hull.mesh.high[Z])
    if depth and top > 1.02 * depth:
        yield phrase(
            "The hull reaches {top} above the baseline, where the ship's depth is {depth}. "
            "All of it was taken to be watertight.",
            top=Quantity(top, "m"),
            depth=Quantity(depth, "m"),
        )


def _check_point(row: Record, mesh: Mesh) -> None:
    """A point that is far from the ship would never go under."""
    if lacking := [axis for axis in "xyz" if axis not in row.fields]:
        fix = msg("Give x from the aft perpendicular, y to port and z from the baseline.")
        raise refusal(
            msg("'{row}' has no {names}.", row=row.name, names=either(lacking)), row.place, fix
        )
    (point,), size = points_of((row,)), mesh.high - mesh.low
    ceiling = mesh.high + np.array([size[X] / 10, size[Y] / 2, max(size[X] / 2, 3 * size[Z])])
    floor = mesh.low - size * np.array([0.1, 0.5, 0.0])
    if (outside := (point < floor) | (point > ceiling)).any():
        raise refusal(
            msg(
                "'{row}' is not on the ship: the hull lies between {place} and {other_place}.",
                row=row.name,
                place=place(mesh.low),
                other_place=place(mesh.high),
            ),
            row.places["xyz"[outside.argmax()]],
            msg("Give its position in metres, from the same origin as the hull's."),
        )


@contextmanager
def placed(where: Place | None) -> Iterator[None]:
    try:
        yield
    except HullError as error:
        raise refusal(error.message, where, error.fix) from error


def _number(record: Record, name: str) -> float | None:
    value = record.fields.get(name)
    return value if isinstance(value, float) else None


def _items(ship: Record, name: str) -> tuple[Record, ...]:
    rows = ship.fields.get(name)
    return rows.items if isinstance(rows, Rows) else ()
