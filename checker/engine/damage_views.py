"""A flooded ship, drawn in profile and in section with her waterline."""

from typing import TYPE_CHECKING

from checker.drawing import Axis, Drawing, Line, Trace
from checker.engine.arrangement import traced, views
from checker.rulebook.damage_functions import WHY_LOST
from checker.text import NO_TEXT, Text, phrase

if TYPE_CHECKING:
    from checker.hull.damage import Damage
    from checker.hull.mesh import Mesh

_HULL_STATIONS = 32
_BEYOND_THE_SIDE = 1.1  # how far the waterline is drawn in section, in half-breadths
_FLOODED, _WATERLINE = phrase("Open to the sea"), phrase("Waterline at rest")


def damage_views(damage: "Damage", item: str | None) -> tuple[Drawing, ...]:
    """A ship that is lost has no waterline, and the caption says why."""
    hull = damage.intact.hull
    pieces = [piece.mesh for breach in damage.breaches for piece in breach.compartment.pieces]
    pairs = [traced(Trace("outline", NO_TEXT, ()), hull.bodies, _HULL_STATIONS)]
    pairs += (traced(Trace("space", _FLOODED, ()), [piece]) for piece in pieces)
    profile, plan = (view._replace(item=item) for view in views(pairs))
    if damage.outcome != "floats":
        return profile._replace(caption=WHY_LOST[damage.outcome]), plan
    ends = (float(hull.mesh.low[0]), float(hull.mesh.high[0]))
    water = Trace("line", _WATERLINE, (tuple((x, damage.water_height(x)) for x in ends),))
    profile = profile._replace(traces=(*profile.traces, water))
    return (profile, _section(damage, pieces, item)) if damage.heel and pieces else (profile,)


def _section(damage: "Damage", pieces: "list[Mesh]", item: str | None) -> Drawing:
    """Through the middle of the largest space that is flooded."""
    largest = max((breach.compartment for breach in damage.breaches), key=lambda one: one.volume)
    x, hull = float(largest.centre[0]), damage.intact.hull.mesh
    sides = (_BEYOND_THE_SIDE * float(end[1]) for end in (hull.low, hull.high))
    traces = (
        Trace("outline", NO_TEXT, _cut(hull, x)),
        *(Trace("fill", _FLOODED, (_in_turn(lines),)) for p in pieces if (lines := _cut(p, x))),
        Trace("line", _WATERLINE, (tuple((y, damage.water_height(x, y)) for y in sides),)),
    )
    title = phrase("Section from forward")
    return Drawing(title, Axis(Text("y"), "m"), Axis(Text("z"), "m"), traces, item, to_scale=True)


def _cut(mesh: "Mesh", x: float) -> tuple[Line, ...]:
    import numpy as np

    from checker.hull.sections import cut

    lines = cut(mesh, np.array([1.0, 0.0, 0.0]), x)[:, :, 1:].tolist()
    return tuple((tuple(start), tuple(end)) for start, end in lines)


def _in_turn(lines: tuple[Line, ...]) -> Line:
    """One path that fills as the section does: out from a fixed point along each line, and back."""
    hub = lines[0][0]
    return tuple(point for line in lines for point in (hub, *line))
