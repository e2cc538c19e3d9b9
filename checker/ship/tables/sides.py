"""Sides and datums that a table states away from its figures. None may go unheeded."""

from checker.problems import refusal
from checker.ship.directions import other_datum_in, sign_of
from checker.ship.tables.layout import Layout
from checker.ship.tables.stray_units import Figures
from checker.tabular.grid import Row, cell_at, has_value, trimmed
from checker.tabular.numbers import is_figure, shown
from checker.text import msg

_ON_CENTRE = ("c", "cl", "tengah")


def with_side_letters(layout: Layout, figures: Figures, read: set[int]) -> Layout:
    """The table with each column of letters, such as P and S, joined to the figures on its left."""
    signed = {n: heading for n, heading in figures.items() if heading.field.axis}
    width = max(map(len, layout.body), default=0) if signed else 0
    for n in sorted(set(range(width)) - read):
        if cell_at(layout.headings, n).text.startswith("#"):
            continue
        cells = [row[n] for row in layout.body if n < len(row) and has_value(row[n])]
        letters = [cell for cell in cells if cell.text.lower() not in _ON_CENTRE]
        meant = [
            column
            for column, heading in signed.items()
            if any(sign_of(cell.text, heading.field.axis) for cell in letters)
            and (column == n - 1 or all(sign_of(c.text, heading.field.axis) for c in letters))
        ]
        if n - 1 in meant:
            layout = layout._replace(body=[_joined(row, n) for row in layout.body])
        elif meant and not _follows_unread_figures(layout, n, read):
            _check_already_signed(layout, n, meant[0], figures)
    return layout


def check_datum(layout: Layout, figures: Figures) -> None:
    captions = [*layout.titles, *(row for row in layout.body if sum(map(has_value, row)) == 1)]
    datums = (other_datum_in(" ".join(cell.text for cell in row[:10])) for row in captions)
    if datum := next(filter(None, datums), ""):
        for n, heading in figures.items():
            if heading.field.axis == "x" and heading.datum is None:
                cell = layout.headings[n]
                message = msg(
                    "A caption gives {datum} as the datum, but {text} has none.",
                    datum=datum,
                    text=shown(cell.text),
                )
                fix = msg(
                    "Write '{field} from {datum} (+ fwd)', '(+ aft)' or 'from AP'.",
                    field=heading.field.name,
                    datum=datum,
                )
                raise refusal(message, cell.place, fix)


def _joined(row: Row, column: int) -> Row:
    figure, letter = cell_at(row, column - 1), cell_at(row, column)
    if not (has_value(figure) and has_value(letter)):
        return row
    if letter.text.lower() not in _ON_CENTRE:
        figure = figure._replace(text=f"{figure.text} {letter.text}")
    return trimmed([*row[: column - 1], figure, letter._replace(text=""), *row[column + 1 :]])


def _follows_unread_figures(layout: Layout, column: int, read: set[int]) -> bool:
    """Whether the letters belong to a column that is passed over, such as LCB."""
    figures = (is_figure(cell_at(row, column - 1).text) for row in layout.body)
    is_unheaded = not cell_at(layout.headings, column).text
    return is_unheaded and column > 0 and column - 1 not in read and any(figures)


def _check_already_signed(layout: Layout, letters: int, column: int, figures: Figures) -> None:
    heading = figures[column]
    for row in layout.body:
        side, figure = cell_at(row, letters), cell_at(row, column)
        sign = sign_of(side.text, heading.field.axis)
        is_negative = figure.text.startswith(("-", "−"))
        is_zero = not figure.text.strip("-−+0.,")
        if sign and has_value(figure) and not is_zero and is_negative != (sign != heading.sign):
            raise refusal(
                msg(
                    "{side} would change the sign of '{field}' in this row.",
                    side=shown(side.text),
                    field=heading.field.called,
                ),
                side.place,
                msg("Move this column to the right of the figures, or put '#' before its heading."),
            )
