"""A list from a table: one item to a row, or one to a column."""

import re
from collections import defaultdict
from dataclasses import replace

from checker.document.nodes import Mapping, Scalar, Sequence
from checker.problems import Problems, refusal
from checker.ship.names import MEASURED, fold
from checker.ship.tables import short_name
from checker.ship.tables.columns import Column, Columns, Role, key_with_unit
from checker.ship.tables.curves import curve_node
from checker.ship.tables.layout import (
    Layout,
    Sought,
    Table,
    find_layout,
    is_numbering,
    unit_like,
    units_in_captions,
)
from checker.ship.tables.sides import check_datum, with_side_letters
from checker.ship.tables.stray_units import check_captions, with_row_units
from checker.tabular.grid import Grid, Row, cell_at, has_value
from checker.tabular.numbers import Notation, is_figure, shown
from checker.text import msg, phrase
from checker.vocabulary.model import Field, FieldType

_NAMED = (Role.FIELD, Role.DECLARED)
_TOTALS = ("total", "grandtotal", "jumlah", "jumlahtotal")
_STATEMENT = re.compile(r"total[^=]*=|[^\d=]+=[-0-9.,]+", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"[-0-9.,]+")


def list_table(grid: Grid, columns: Columns) -> Table | None:
    """None if the table has headings and no rows."""
    owner, table = columns.index.owner, short_name(grid.place)
    layout, notes = _layout(grid, columns), []
    if not owner.total_rows and layout.body and _is_closing_total(layout.body[-1]):
        notes.append(phrase("{table}: the closing total row was not read.", table=table))
        layout = layout._replace(body=layout.body[:-1])
    if owner.total_rows:
        layout = layout._replace(body=[row for row in layout.body if not _is_summary(row)])
    read = _read_columns(layout, columns)
    figures = {
        n: h for n, c in read.items() if _is_measured(c) and (h := columns.index.heading(c.key))
    }
    layout = with_side_letters(with_row_units(layout, figures), figures, set(read))
    check_datum(layout, figures)
    if all(column.role is not Role.POINT for column in read.values()):
        check_captions(layout, figures)
    if unread := "; ".join(_passed_over(layout, read, columns)):
        notes.append(
            phrase("{table}: these columns were not read: {columns}.", table=table, columns=unread)
        )
    curves = {c.field.name: c.field for c in read.values() if c.role is Role.POINT and c.field}
    curve_keys = {name: _curve_keys(layout, read, curve, grid) for name, curve in curves.items()}
    items = [item for row in layout.body if (item := _item(row, layout, read, curve_keys))]
    if not items and unread:
        message = msg(
            "This table has nothing under the headings that '{owner}' knows.", owner=owner.called
        )
        raise refusal(message, layout.headings[0].place, _known_headings(owner))
    if not items:
        return None
    return Table(Sequence(tuple(items), grid.place), _notation(grid, layout, read), tuple(notes))


def _notation(grid: Grid, layout: Layout, read: dict[int, Column]) -> Notation:
    """Only columns of figures show the decimal mark: an item's number, such as 1.1, does not."""
    measured = [n for n, c in read.items() if c.role is not Role.FIELD or _is_measured(c)]
    figures = [row[n] for row in layout.body for n in measured if n < len(row)]
    angles = [
        layout.headings[n]._replace(text=c.key) for n, c in read.items() if c.role is Role.POINT
    ]
    return grid.notation(figures, angles)


def _is_closing_total(row: Row) -> bool:
    return fold(next(cell.text for cell in row if cell.text)) in _TOTALS


def _is_summary(row: Row) -> bool:
    """Hydromax closes a load case with rows such as "Total Weight= 105.8 LCG=19.2"."""
    filled = [cell.text for cell in row if cell.text]
    if len(filled) == 1:
        return _STATEMENT.fullmatch(filled[0]) is not None
    return sum(bool(_STATEMENT.fullmatch(text)) for text in filled) > 1


def _is_measured(column: Column) -> bool:
    return column.field is not None and column.field.type in MEASURED


def _layout(grid: Grid, columns: Columns) -> Layout:
    def score(row: Row) -> int:
        words = (cell.text for cell in row if cell.text and not _BARE_NUMBER.fullmatch(cell.text))
        found = [column for text in words if (column := columns.find(text))]
        named = {c.field.name if c.field else c.key for c in found if c.role in _NAMED}
        angles = [c for c in found if c.role is Role.POINT and not c.key[-1].isdigit()]
        return 2 * len(named) + bool(named and angles)  # "10°" shows which way a grid runs

    def is_over_words(text: str) -> bool:
        column = columns.find(text)
        return column is not None and column.role is Role.FIELD and not _is_measured(column)

    owner = columns.index.owner
    sought = Sought(score, lambda text: columns.point(text) is not None, is_over_words)
    layout = find_layout(grid, sought) or find_layout(_cornered(grid, owner), sought)
    if layout is None:
        place = grid.rows[0][0].place if grid.rows else grid.place
        raise refusal(
            msg("This table has no headings for '{owner}'.", owner=owner.called),
            place,
            _known_headings(owner),
        )
    return layout


def _cornered(grid: Grid, owner: Field) -> Grid:
    """A grid of one number by angle, with that number's name put in its blank corner."""
    others = ("name", *owner.keys[:-1])
    required = [f for f in owner.fields.values() if not f.optional and f.name not in others]
    if [f.type for f in required] != [FieldType.NUMBER, FieldType.CURVE]:
        return grid
    for n, row in enumerate(grid.rows):
        if len(row) > 2 and all(is_figure(cell.text) for cell in row[1:]):
            if row[0].text:  # it may state a unit, which must not be lost
                break
            headings = [row[0]._replace(text=required[0].name), *row[1:]]
            return replace(grid, rows=[*grid.rows[:n], headings, *grid.rows[n + 1 :]])
    return grid


def _known_headings(owner: Field) -> str:
    names = dict.fromkeys(("name", *owner.fields))
    return msg("Head its columns with: {names}.", names=", ".join(list(names)[:30]))


def _read_columns(layout: Layout, columns: Columns) -> dict[int, Column]:
    read: dict[int, Column] = {}
    seen: dict[tuple[Role, str, str], Scalar] = {}
    with Problems() as problems:
        for n, (heading, unit) in enumerate(zip(layout.headings, layout.units, strict=True)):
            if (column := columns.find(heading.text)) is None:
                continue
            name = column.field.name if column.field else ""
            what = (column.role, name, "" if column.role is Role.FIELD else column.key)
            if (first := seen.setdefault(what, heading)) is not heading:
                message = msg(
                    "{first} and {heading} are the same column.",
                    first=shown(first.text),
                    heading=shown(heading.text),
                )
                problems.add(message, heading.place, msg("Put '#' before the one to pass over."))
            with problems.gather():
                if column.role is Role.FIELD:
                    column = column._replace(key=key_with_unit(heading, unit, columns.index.owner))
                elif column.role is Role.DECLARED and unit:
                    column = column._replace(key=f"{column.key} ({unit})")
            read[n] = column
    return read


def _passed_over(layout: Layout, read: dict[int, Column], columns: Columns) -> list[str]:
    """The headings of the filled columns that are not read."""
    present = {_meaning(column) for column in read.values()}
    filled: dict[int, Scalar] = {}
    for row in layout.body:
        for n, cell in enumerate(row):
            if n not in read and n not in filled and has_value(cell):
                filled[n] = cell
    unread = []
    with Problems() as problems:
        for n, cell in sorted(filled.items()):
            heading = cell_at(layout.headings, n)
            if heading.text:
                unread.append(" ".join(heading.text.split()))
                with problems.gather():
                    columns.check_not_misspelt(heading, present, is_figure(cell.text))
            elif n > min(read) and is_figure(cell.text) and not is_numbering(layout.body, n):
                fix = msg("Give it a heading, or '#' to pass it over.")
                problems.add(msg("This figure's column has no heading."), cell.place, fix)
    return unread


def _meaning(column: Column) -> str:
    if column.field is None:
        return f"declared.{column.key}"
    return column.key if column.role is Role.COUNT else column.field.name


def _curve_keys(layout: Layout, read: dict[int, Column], curve: Field, grid: Grid) -> list[str]:
    """The curve's two column names, with any units stated under the angles or in a title."""
    points = [n for n, c in read.items() if c.role is Role.POINT and c.field is curve]
    stated = {layout.units[n] for n in points}
    keys = []
    for part in curve.fields.values():
        units = {unit for text in stated if text and (unit := unit_like(text, part.unit))}
        units = units or units_in_captions(layout, part.unit)
        if len(units) > 1:
            message = msg(
                "This table states several units for '{curve}': {names}.",
                curve=curve.called,
                names=", ".join(sorted(units)),
            )
            raise refusal(message, grid.place, msg("State one, in the row under the headings."))
        keys.append(f"{part.name} ({units.pop()})" if units else part.name)
    for n in points:
        unit = layout.units[n]
        if unit and not any(unit_like(unit, part.unit) for part in curve.fields.values()):
            message = msg("'{unit}' is not a unit of '{curve}'.", unit=unit, curve=curve.called)
            raise refusal(message, layout.headings[n].place, msg("Use {unit}.", unit=curve.unit))
    return keys


def _item(
    row: Row, layout: Layout, read: dict[int, Column], curve_keys: dict[str, list[str]]
) -> Mapping | None:
    cells = [
        (n, column, row[n]) for n, column in read.items() if n < len(row) and has_value(row[n])
    ]
    if not cells:
        return None
    item = Mapping({}, cells[0][2].place, {})
    groups: dict[str, Mapping] = {}
    points = defaultdict(list)
    for n, column, cell in cells:
        heading = layout.headings[n]
        name = column.field.name if column.field else "declared"
        if column.role is Role.POINT:
            points[name].append((heading._replace(text=column.key), cell))
            continue
        into = (
            item
            if column.role is Role.FIELD
            else groups.setdefault(name, Mapping({}, cell.place, {}))
        )
        into.entries[column.key], into.key_places[column.key] = cell, heading.place
    groups |= {name: curve_node(curve_keys[name], p, p[0][1].place) for name, p in points.items()}
    for name, group in groups.items():
        if name in item.entries:
            raise refusal(
                msg("'{name}' is given in two ways.", name=name),
                group.place,
                msg("Keep one of the two."),
            )
        item.entries[name], item.key_places[name] = group, group.place
    return item
