"""The hull and its compartments, drawn in profile and in plan."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.drawing import Axis, Drawing, Trace
from checker.engine.fields import Fields
from checker.ship.geometry import hull_of, shapes_of
from checker.ship.model import Record
from checker.text import NO_TEXT, Text, phrase

if TYPE_CHECKING:
    from checker.hull.mesh import Mesh

_HULL_STATIONS, _COMPARTMENT_STATIONS = 48, 10


def compartment_views(fields: Fields) -> tuple[Drawing, ...]:
    """Each compartment is coloured by its use and numbered. The plan's caption is the key."""
    ship, shapes = fields.ship, shapes_of(fields.ship)
    if not shapes:
        return ()
    rows = [row for row in ship.rows("compartments") if row.name in shapes]
    pairs = [
        traced(Trace("space", _use(fields, row), (), str(number)), [piece.mesh])
        for number, row in enumerate(rows, 1)
        for piece in shapes[row.name].pieces
    ]
    if model := hull_of(ship):
        pairs.insert(0, traced(Trace("outline", NO_TEXT, ()), model.hull.bodies, _HULL_STATIONS))
    profile, plan = views(pairs)
    key = "; ".join(f"{number} {row.name}" for number, row in enumerate(rows, 1))
    return profile, plan._replace(caption=Text(key, key))


def traced(
    trace: Trace, meshes: "Sequence[Mesh]", stations: int = _COMPARTMENT_STATIONS
) -> tuple[Trace, Trace]:
    """The trace with the outlines of some solids as its lines: in profile, and in plan."""
    from checker.hull.silhouette import silhouettes

    profile, plan = zip(*(silhouettes(mesh, stations) for mesh in meshes), strict=True)
    return trace._replace(lines=profile), trace._replace(lines=plan)


def views(pairs: Sequence[tuple[Trace, Trace]]) -> tuple[Drawing, Drawing]:
    profile, plan = (tuple(t for t in view if all(t.lines)) for view in zip(*pairs, strict=True))
    along = Axis(phrase("Forward of AP"), "m")
    return (
        Drawing(phrase("Profile"), along, Axis(Text("z"), "m"), profile, to_scale=True),
        Drawing(phrase("Plan, port side up"), along, Axis(Text("y"), "m"), plan, to_scale=True),
    )


def _use(fields: Fields, row: Record) -> Text:
    choices = fields.library.vocabulary.at("compartments.kind").choices
    choice = choices.get(str(row.fields.get("kind")))
    return choice.label if choice else phrase("Use not stated")
