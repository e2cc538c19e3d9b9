"""A ship file's `compartments` as geometry, with each fault placed at the row that holds it."""

import math
from dataclasses import replace
from pathlib import PureWindowsPath

from checker.formula.values import Rows
from checker.hull.clipping import Box
from checker.hull.compartments import Compartment, Piece, clashes, cut_from, stands_outside
from checker.hull.files import FORMATS, read_triangles
from checker.hull.mending import mend
from checker.hull.mesh import Mesh, place
from checker.problems import Problems, refusal
from checker.ship.files import SideFiles
from checker.ship.geometry import hull_of
from checker.ship.hull import LARGEST_MESH, placed
from checker.ship.model import Record
from checker.text import Text, formatted, msg, phrase
from checker.units import convert

_LOW, _HIGH = ("x_aft", "y_starboard", "z_bottom"), ("x_fore", "y_port", "z_top")


def attach_compartments(ship: Record, files: SideFiles, notes: list[Text]) -> Record:
    """The ship, with each `Compartment` by name as the attachment of its `compartments` rows.

    One that is known only by its tank table has no shape, and is left out of the attachment.
    """
    rows, model = ship.fields["compartments"], hull_of(ship)
    assert isinstance(rows, Rows)
    hull = model.hull.mesh if model else None
    shapes = {}
    with Problems() as problems:
        for row in rows.items:
            with problems.gather():
                _check_name(row)
                if pieces := _pieces(row, hull, files, notes):
                    shapes[row.name] = Compartment(row.name, pieces)
        places = {row.name: row.place for row in rows.items}
        for first, second, volume in clashes(list(shapes.values())):
            which = msg(
                "The compartments '{first}' and '{second}'", first=first.name, second=second.name
            )
            problems.add(
                msg(
                    "{what} overlap by {volume} m³.",
                    what=msg("Two parts of {first}", first=repr(first.name))
                    if first is second
                    else which,
                    volume=formatted(volume, ".3g"),
                ),
                places[second.name],
                msg(
                    "Correct their bounds; one that is left out is the shell. Give a stepped "
                    "space as several boxes under 'parts'."
                ),
            )
    if shapes and hull is None:
        notes.append(
            phrase(
                "There is no hull to cut these compartments to, so each was taken as given: "
                "{names}.",
                names="; ".join(shapes),
            )
        )
    return replace(ship, fields=ship.fields | {"compartments": replace(rows, attachment=shapes)})


def _check_name(row: Record) -> None:
    """A filling or a damage case must be able to say which one it means."""
    given = " ".join(str(row.fields["name"]).split())
    if given != row.name:
        fix = msg("Give each its own name. Put the boxes of one space under 'parts'.")
        raise refusal(
            msg("Two compartments are named '{given}'.", given=given), row.places["name"], fix
        )


def _pieces(
    row: Record, hull: Mesh | None, files: SideFiles, notes: list[Text]
) -> tuple[Piece, ...]:
    boxes = [part for part in (row, *row.rows("parts")) if part is not row or _is_bounded(row)]
    if "mesh" in row.fields:
        if boxes:
            message = msg("The compartment '{row}' has both a mesh and bounds.", row=row.name)
            raise refusal(message, row.places["mesh"], msg("Keep one of the two."))
        return _from_mesh(row, hull, files, notes)
    has_table = bool(row.rows("soundings"))
    if not boxes and not (has_table or {"volume", "capacity"} & row.fields.keys()):
        boxes = [row]
    bounds = [_box(part, row.name) for part in boxes]
    if hull is not None:
        return tuple(
            _cut(hull, box, part, row.name) for box, part in zip(bounds, boxes, strict=True)
        )
    is_closed = all(math.isfinite(sum(box.high) - sum(box.low)) for box in bounds)
    return tuple(Piece(box.mesh(), box) for box in bounds if is_closed and not has_table)


def _is_bounded(row: Record) -> bool:
    return any(name in row.fields for name in (*_LOW, *_HIGH))


def _box(row: Record, name: str) -> Box:
    low, high = (
        tuple(value if isinstance(value := row.fields.get(key), float) else shell for key in keys)
        for keys, shell in ((_LOW, -math.inf), (_HIGH, math.inf))
    )
    for least, most, a, b in zip(_LOW, _HIGH, low, high, strict=True):
        if a >= b:
            raise refusal(
                msg(
                    "The compartment '{name}' is empty: {least} is {a} m and {most} is {b} m.",
                    name=name,
                    least=least,
                    a=a,
                    most=most,
                    b=b,
                ),
                row.places[most],
                msg("{most} must be the greater: x runs forward, y to port and z up.", most=most),
            )
    return Box(low, high)


def _cut(hull: Mesh, box: Box, row: Record, name: str) -> Piece:
    if (piece := cut_from(hull, box)) is None:
        message = msg(
            "The compartment '{name}' is empty: its box lies outside the hull.", name=name
        )
        raise refusal(message, row.place, _where_the_hull_is(hull))
    return piece


def _from_mesh(
    row: Record, hull: Mesh | None, files: SideFiles, notes: list[Text]
) -> tuple[Piece, ...]:
    source, where = str(row.fields["mesh"]), row.places["mesh"]
    if (suffix := PureWindowsPath(source).suffix[1:].lower()) not in FORMATS:
        raise refusal(
            msg("'{source}' is not a mesh.", source=source),
            where,
            msg("Export the compartment as STL or OBJ."),
        )
    _, data = files.read(source, where, LARGEST_MESH)
    scale = convert(1, str(row.fields.get("mesh_unit", "m")), "m")
    with placed(where):
        mended = mend(read_triangles(data, suffix) * scale)
    notes += [phrase("{file}: {note}", file=source, note=Text(n.en, n.id)) for n in mended.notes]
    if hull is not None and any(stands_outside(body, hull) for body in mended.bodies):
        message = msg("The mesh of the compartment '{row}' stands outside the hull.", row=row.name)
        fix = msg(
            "{extent} If the mesh is not in metres, give 'mesh_unit'.",
            extent=_where_the_hull_is(hull),
        )
        raise refusal(message, where, fix)
    return tuple(map(Piece, mended.bodies))


def _where_the_hull_is(hull: Mesh) -> str:
    return msg(
        "The hull lies between {place} and {other_place}. Use the same origin.",
        place=place(hull.low),
        other_place=place(hull.high),
    )
