"""A curve from a table, with angles down the rows or across the columns."""

import re

from checker.document.nodes import Mapping, Scalar, Sequence
from checker.problems import Place, refusal
from checker.ship.names import index_of, readings
from checker.ship.tables import short_name
from checker.ship.tables.columns import key_with_unit
from checker.ship.tables.layout import (
    Layout,
    Sought,
    Table,
    find_layout,
    unit_like,
    units_in_captions,
)
from checker.ship.tables.sides import with_side_letters
from checker.tabular.grid import Grid, Row, cell_at, has_value
from checker.tabular.numbers import is_figure, is_unit, shown
from checker.text import Text, msg, phrase
from checker.vocabulary.model import Field

_WORD = re.compile(r"\w+")
_WORDS_ONLY = re.compile(r"[^\W\d]{2}\D+")


def curve_table(grid: Grid, field: Field) -> Table | None:
    """None if the table has headings and no points."""
    index = index_of(field)

    def score(row: Row) -> int:
        return len({found.field.name for cell in row if (found := index.heading(cell.text))})

    layout = find_layout(grid, Sought(score)) or _unheaded(grid, field)
    x, y = (_column(layout, field, name, grid.place) for name in field.fields)
    _check_no_rival(layout, y, field.unit)
    if angles := index.heading(layout.headings[x].text):
        layout = with_side_letters(layout, {x: angles}, {x, y})
    pairs = _without_footer([(cell_at(row, x), cell_at(row, y)) for row in layout.body])
    points = [(a, b) for a, b in pairs if has_value(b) and not _is_remark(a, b)]
    if not points:
        return None
    keys = [_key(layout, column, field) for column in (x, y)]
    gaps = [a.text for a, b in pairs if is_figure(a.text) and not has_value(b)]
    node = curve_node(keys, points, layout.headings[x].place)
    notation = grid.notation([cell for point in points for cell in point])
    return Table(node, notation, (gap_note(grid.place, gaps),) if gaps else ())


def curve_node(keys: list[str], points: list[tuple[Scalar, Scalar]], place: Place) -> Mapping:
    columns = (Sequence(cells, place) for cells in zip(*points, strict=True))
    return Mapping(dict(zip(keys, columns, strict=True)), place, {})


def gap_note(place: Place, angles: list[str]) -> Text:
    return phrase(
        "{table}: the curve has no figure at {angles}.",
        table=short_name(place),
        angles="; ".join(angles[:20]),
    )


def _key(layout: Layout, column: int, field: Field) -> str:
    """A column's heading with its unit, which may be in the heading, under it or in a caption."""
    cell, unit = layout.headings[column], layout.units[column]
    heading = index_of(field).heading(cell.text)
    if heading and not (heading.unit or unit):
        unit = " or ".join(sorted(units_in_captions(layout, heading.field.unit, column)))
    return key_with_unit(cell, unit, field)


def _check_no_rival(layout: Layout, column: int, unit: str) -> None:
    """Of "GZ" and "GZ corrected", the one with the known name may not be the one that is meant."""
    chosen = layout.headings[column]
    name = set(_WORD.findall(list(readings(chosen.text))[-1][0].casefold()))
    for n, heading in enumerate(layout.headings):
        words = _WORD.findall(heading.text.casefold())
        if n == column or heading.text.startswith("#") or not name <= set(words[: len(name) + 1]):
            continue
        stated = (layout.units[n], *(written for _, written in readings(heading.text)))
        if any(text and is_unit(text) and not unit_like(text, unit) for text in stated):
            continue  # such as the area under the curve
        if sum(is_figure(cell_at(row, n).text) for row in layout.body) > 1:
            message = msg(
                "The curve could be {chosen} or {heading}.",
                chosen=shown(chosen.text),
                heading=shown(heading.text),
            )
            fix = msg(
                "Head the one to read {chosen}, and put '#' before the other.",
                chosen=shown(chosen.text),
            )
            raise refusal(message, heading.place, fix)


def _without_footer(pairs: list[tuple[Scalar, Scalar]]) -> list[tuple[Scalar, Scalar]]:
    """Rows such as "Max GZ" that follow the last point are not points."""
    end = len(pairs)
    while end and _WORDS_ONLY.fullmatch(pairs[end - 1][0].text):
        end -= 1
    return pairs[:end] or pairs


def _is_remark(x: Scalar, y: Scalar) -> bool:
    """Words under the table, as against a point that is mistyped in both its cells."""
    return not is_figure(y.text) and re.match(r"\W*[^\W\d]{3}", x.text) is not None


def _column(layout: Layout, field: Field, name: str, place: Place) -> int:
    index = index_of(field)
    headings = [index.heading(cell.text) for cell in layout.headings]
    found = [n for n, heading in enumerate(headings) if heading and heading.field.name == name]
    if len(found) > 1:  # one may be only the title of a table that runs across
        found = [n for n in found if any(cell_at(row, n).text for row in layout.body)] or found[:1]
    if len(found) > 1:
        first, second = (layout.headings[n] for n in found[:2])
        message = msg(
            "{first} and {second} both give '{name}'.",
            first=shown(first.text),
            second=shown(second.text),
            name=name,
        )
        raise refusal(message, second.place, msg("Keep one curve to a table."))
    if not found:
        part = field.fields[name]
        names = ", ".join(dict.fromkeys((name, part.label.en, *part.spellings)))
        where = layout.headings[0].place if layout.headings else place
        fix = msg("Head it with one of these, and any unit: {names}.", names=names)
        raise refusal(
            msg("The table for '{field}' has no '{name}'.", field=field.called, name=name),
            where,
            fix,
        )
    return found[0]


def _unheaded(grid: Grid, field: Field) -> Layout:
    """Two columns of figures and nothing else can only be the angles and their values."""
    if not grid.rows or not all(
        len(row) == 2 and is_figure(row[0].text) and is_figure(row[1].text) for row in grid.rows
    ):
        return Layout([], grid.rows[0] if grid.rows else [], [], [])
    return Layout([], [Scalar(name, grid.place) for name in field.fields], ["", ""], grid.rows)
