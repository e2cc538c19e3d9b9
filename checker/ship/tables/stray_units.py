"""Units that a list's table states away from its headings. None may go unheeded."""

from checker.document.nodes import Scalar
from checker.problems import refusal
from checker.ship.names import Heading
from checker.ship.tables.layout import UNITS_CAPTIONS, Layout, bare_unit, unit_like, units_stated
from checker.tabular.grid import Row, cell_at, has_value, trimmed
from checker.tabular.numbers import find_figure, shown
from checker.text import msg

Figures = dict[int, Heading]  # the columns of figures that are read, by position


def with_row_units(layout: Layout, figures: Figures) -> Layout:
    """The table with each unit of a "Unit" column moved to the figure on its left."""
    for n, heading in enumerate(layout.headings):
        if heading.text.lower() in UNITS_CAPTIONS:
            layout = layout._replace(body=[_moved(row, n, figures) for row in layout.body])
    return layout


def check_captions(layout: Layout, figures: Figures) -> None:
    """A caption such as "All sizes in mm" does not say which columns it means, so ask."""
    captions = [*layout.titles, *(row for row in layout.body if sum(map(has_value, row)) == 1)]
    for n, heading in figures.items() if captions else ():
        field = heading.field
        if heading.unit or not field.unit:
            continue
        others = units_stated(captions, field.unit) - {field.unit}
        if others and any(_is_bare(cell_at(row, n)) for row in layout.body):
            cell, other = layout.headings[n], min(others)
            message = msg(
                "A caption gives {other}, but {text} has no unit of its own.",
                other=other,
                text=shown(cell.text),
            )
            fix = msg(
                "Write '{text} ({other})' or '{text} ({unit})'.",
                text=cell.text,
                other=other,
                unit=field.unit,
            )
            raise refusal(message, cell.place, fix)


def _moved(row: Row, column: int, figures: Figures) -> Row:
    cell = cell_at(row, column)
    unit = bare_unit(cell.text)
    fitting = {
        n: name
        for n, heading in figures.items()
        if unit and heading.field.unit and (name := unit_like(unit, heading.field.unit))
        if _is_bare(cell_at(row, n))
    }
    if column - 1 in fitting:
        figure = row[column - 1]._replace(text=f"{row[column - 1].text} {unit}")
        return trimmed([*row[: column - 1], figure, cell._replace(text=""), *row[column + 1 :]])
    for n, name in fitting.items():
        if not figures[n].unit and name != figures[n].field.unit:
            message = msg(
                "It is not clear whether '{unit}' is the unit of '{field}'.",
                unit=unit,
                field=figures[n].field.called,
            )
            fix = msg("Put the unit in the figure's heading, or in the next cell to its right.")
            raise refusal(message, cell.place, fix)
    return row


def _is_bare(cell: Scalar) -> bool:
    figure = find_figure(cell.text)
    return figure is not None and not figure.unit
