"""A condition's key points and its table of criteria."""

from checker.booklet.reading import Reading, put
from checker.booklet.words import criteria, words
from checker.document.nodes import Mapping, Scalar
from checker.problems import refusal
from checker.ship.declared import read_declared
from checker.ship.model import Record
from checker.ship.names import Heading, readings
from checker.ship.scalars import read_number
from checker.ship.tables.layout import bare_unit, unit_like
from checker.tabular.grid import Grid, Row, cell_at, has_value
from checker.tabular.numbers import is_figure, is_unit, shown
from checker.text import msg

FLOODING, DECK_EDGE = "flooding_angle", "deck_edge_angle"


def column_of(grid: Grid, path: str, form: str = "{}") -> int | None:
    """The first column whose heading begins with these words, whatever its line breaks."""
    pattern = words(path, form)
    return next((n for n, cell in enumerate(grid.rows[0]) if pattern.match(cell.text)), None)


def read_key_points(grid: Grid, column: int, reading: Reading) -> Record:
    record = Record(reading.condition_field().path, "", grid.place)
    field, notation = reading.condition_field(FLOODING), grid.notation()
    units = (unit_like(unit, field.unit) for _, unit in readings(grid.rows[0][column].text) if unit)
    heading = Heading(field, next(filter(None, units), ""))
    angles: dict[str, list[tuple[float, Scalar, str]]] = {}
    for row in grid.rows[1:]:
        cell, label = cell_at(row, column), " ".join(c.text for c in row[:column] if c.text)
        kind = _kind_of_point(label)
        if not kind or (kind != FLOODING and not is_figure(cell.text)):
            continue
        if words("key_points.never").match(cell.text):
            cell = cell._replace(text="none")
        angles.setdefault(kind, []).append((read_number(cell, heading, notation), cell, label))
    for name in (FLOODING, DECK_EDGE):
        if name in angles:
            angle, cell, _ = min(angles[name])
            put(record, name, angle, cell.place)
    flooding = min(angles[FLOODING])[0] if FLOODING in angles else float("inf")
    for angle, cell, label in sorted(angles.get("other", []))[:1]:
        if angle < flooding:
            message = msg(
                "{label} goes under at {angle}°, and was not taken as flooding.",
                label=shown(label),
                angle=angle,
            )
            reading.doubt(
                message,
                cell.place,
                msg("If water gets in there, correct '{flooding}'.", flooding=FLOODING),
            )
    return record


def _kind_of_point(label: str) -> str:
    if words("key_points.uncounted").search(label):
        return "other"
    if words("key_points.flooding").search(label):
        return FLOODING
    if words("key_points.deck_edge").search(label):
        return DECK_EDGE
    return "" if not label or words("key_points.ignored").search(label) else "other"


def read_criteria(grid: Grid, column: int, reading: Reading) -> Record:
    """The designer's results. The limits beside them are never read: those are the rules'."""
    conditions, notation = reading.condition_field(), grid.notation()
    record = Record(conditions.path, "", grid.place)
    known = reading.vocabulary.declarable.get(conditions.path, {})
    unit_column = column_of(grid, "criteria.unit", "{}$")
    waiting = ""  # a result whose own row is blank, with its working in the rows below
    for row in grid.rows[1:]:
        cell = cell_at(row, column)
        if any(words("criteria.failed").fullmatch(one.text) for one in row[column:]):
            label = shown(" ".join(one.text for one in row[:2]).strip())
            reading.doubt(
                msg("The booklet itself shows {label} as not met.", label=label), cell.place
            )
        name = _result_named(row[:column])
        if name or (row[0].text and len(row) > column):
            waiting = name
        if any(words("criteria.outcome").match(one.text) for one in row[:column]):
            name, waiting = waiting, ""
        if not name or not has_value(cell) or name in (*record.fields, *record.declared):
            continue
        if is_unit(unit := _unit(row, column, unit_column)) and unit:
            cell = cell._replace(text=f"{cell.text} {unit}")
        if name in conditions.fields:
            value = read_number(cell, Heading(conditions.fields[name]), notation)
            put(record, name, value, cell.place)
        elif name in known:
            node = Mapping({name: cell}, cell.place, {name: cell.place})
            record.declared.update(read_declared(node, known, notation))
            if record.declared[name].unit is None and criteria()[name].between:
                raise refusal(
                    msg("The area {text} has no unit that is known.", text=shown(cell.text)),
                    cell.place,
                )
    return record


def _result_named(cells: Row) -> str:
    found = (c.name for c in criteria().values() for cell in cells if c.words.search(cell.text))
    return next(found, "")


def _unit(row: Row, column: int, unit_column: int | None) -> str:
    return bare_unit(cell_at(row, column + 1 if unit_column is None else unit_column).text)
