"""A curve's points, checked so that a spline through them means something."""

from itertools import pairwise

from checker.document.nodes import Mapping, Node, Scalar, Sequence
from checker.formula.curves import Curve
from checker.problems import InputError, Place, Problems, refusal, suggest
from checker.ship.directions import without_side
from checker.ship.names import Heading, index_of
from checker.ship.scalars import one_value, read_number
from checker.tabular.numbers import Notation, shown
from checker.text import formatted, msg
from checker.vocabulary.model import Field

MOST_POINTS = 5000

Column = tuple[Heading, list[Scalar]]


def curve_columns(node: Mapping | Sequence, field: Field) -> tuple[Column, Column]:
    """The two columns of a curve that is written in place, as columns or as points."""
    x, y = field.fields.values()
    columns: dict[str, Column] = {}
    for part in node.items if isinstance(node, Sequence) else (node,):
        if isinstance(part, Sequence) and len(part.items) == 2:
            part = Mapping(dict(zip(field.fields, part.items, strict=True)), part.place, {})
        if not isinstance(part, Mapping):
            raise _misshapen(field, part.place)
        _add_points(part, field, columns)
    if not columns:
        raise _misshapen(field, node.place)
    return columns[x.name], columns[y.name]


def read_curve(x: Column, y: Column, field: Field, place: Place, notation: Notation) -> Curve:
    (x_heading, x_cells), (y_heading, y_cells) = x, y
    if len(x_cells) != len(y_cells):
        raise refusal(
            msg(
                "'{field}' has {count} figures for '{other_field}' and {other_count} for "
                "'{third_field}'.",
                field=field.called,
                count=len(x_cells),
                other_field=x_heading.field.called,
                other_count=len(y_cells),
                third_field=y_heading.field.called,
            ),
            place,
            msg("Give one of each for every point. Inside [...], write decimals with a point."),
        )
    if not 2 <= len(x_cells) <= MOST_POINTS:
        fix = msg(
            "A curve takes from 2 to {most_points} points.", most_points=formatted(MOST_POINTS, ",")
        )
        raise refusal(
            msg(
                "'{field}' has {count} point(s).",
                field=field.called,
                count=formatted(len(x_cells), ","),
            ),
            place,
            fix,
        )
    with Problems() as problems:
        xs, ys = (_figures(column, notation, problems) for column in (x, y))
    if max(xs) <= 0 and _is_to_port(x):
        xs = tuple(abs(angle) for angle in xs)
    points = list(zip(xs, ys, strict=True))
    kept = [n for n, point in enumerate(points) if n == 0 or point != points[n - 1]]
    if 1 < len(kept) < len(points):  # a row repeated at the top of a page
        xs, ys = (tuple(figures[n] for n in kept) for figures in (xs, ys))
        x_cells = [x_cells[n] for n in kept]
    if all(a > b for a, b in pairwise(xs)):
        return Curve(xs[::-1], ys[::-1])
    for cell, (before, after) in zip(x_cells[1:], pairwise(xs), strict=True):
        if after - before < 1e-6:
            message = msg(
                "'{field}' must rise, but {after} follows {before}.",
                field=x_heading.field.called,
                after=after,
                before=before,
            )
            raise refusal(message, cell.place, msg("Put the points in order, and give each once."))
    return Curve(xs, ys)


def _is_to_port(column: Column) -> bool:
    """A curve that is wholly to port is counted that way, as one to starboard is."""
    heading, cells = column
    axis = heading.field.axis
    return axis == "heel" and (
        heading.sign < 0 or any(without_side(c.text, axis)[1] for c in cells)
    )


def _add_points(part: Mapping, field: Field, columns: dict[str, Column]) -> None:
    seen = set()
    for key, entry in part.entries.items():
        heading = index_of(field).heading(key)
        place = part.key_places.get(key, part.place)
        if heading is None:
            message = msg("{key} is not a column of '{field}'.", key=shown(key), field=field.called)
            raise refusal(message, place, suggest(key, field.fields))
        name = heading.field.name
        first, cells = columns.setdefault(name, (heading, []))
        if name in seen or first != heading:
            raise refusal(
                msg("'{name}' is given in two ways.", name=name), place, msg("Keep one of the two.")
            )
        seen.add(name)
        entries: tuple[Node, ...] = entry.items if isinstance(entry, Sequence) else (entry,)
        cells += (one_value(cell, name) for cell in entries)
    if len(seen) != 2:
        raise _misshapen(field, part.place)


def _figures(column: Column, notation: Notation, problems: Problems) -> tuple[float, ...]:
    heading, cells = column
    figures = []
    for cell in cells:
        try:
            figures.append(read_number(cell, heading, notation))
        except InputError as error:
            problems.extend(error.problems)
    return tuple(figures)


def _misshapen(field: Field, place: Place) -> InputError:
    x, y = field.fields
    fix = msg("Write {{x}: [0, 10, ...], {y}: [0, 0.12, ...]}, or name a file.", x=x, y=y)
    return refusal(
        msg("'{field}' needs both '{x}' and '{y}'.", field=field.called, x=x, y=y), place, fix
    )
