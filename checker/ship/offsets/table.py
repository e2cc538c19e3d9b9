"""Finding the stations, waterlines and half-breadths of an offsets table, whichever way it runs."""

import math
import re
from dataclasses import dataclass, replace
from itertools import chain

from checker.problems import Place, Problems, once_each, refusal
from checker.ship.offsets import axes
from checker.ship.offsets.axes import LEAST_MILLIMETRES, STATION, WATERLINE, Known
from checker.ship.offsets.delftship import is_delftship, plain_offsets
from checker.ship.tables.layout import bare_unit, unit_like, units_stated
from checker.tabular.grid import Grid, Row, cell_at, has_value, too_large, trimmed
from checker.tabular.numbers import Notation, find_figure, shown
from checker.text import Text, formatted, msg, phrase
from checker.units import convert

MOST_OFFSETS = 62_500  # eight triangles each

_LAYOUT = msg("Begin with a row such as 'x, 0, 0.5, 1': a heading, then each waterline's height.")
_POSITION = re.compile(r"(?:x|jarak|distance)\b\D*", re.IGNORECASE)
_CORNER = re.compile(rf"((x|{STATION})\b\D*)?", re.IGNORECASE)
_SAYS_STATION = re.compile(rf"\b(?:x|{STATION})\b", re.IGNORECASE)
_SAYS_WATERLINE = re.compile(rf"\b(?:z|{WATERLINE})\b", re.IGNORECASE)
_SPACINGS = {
    name: re.compile(
        rf"(?:{word}\.? spacing|jarak (?:antar ?)?{word})[\s:=]*(\d[\d.,]*\s*(?:mm|cm|m|ft)\b)",
        re.IGNORECASE,
    )
    for name, word in (("station", STATION), ("waterline", WATERLINE))
}


@dataclass(frozen=True)
class Offsets:
    """In metres. `cells` is the table from its heading row down, with its stations down."""

    stations: list[float]
    waterlines: list[float]
    half_breadths: list[list[float | None]]
    cells: list[Row]
    notes: list[Text]

    def place(self, station: int | None, waterline: int | None) -> Place:
        row = self.cells[0 if station is None else station + 1]
        return cell_at(row, 0 if waterline is None else waterline + 1).place


def read_offsets(grid: Grid, known: Known) -> Offsets:
    if sum(len(row) - 1 for row in grid.rows[1:]) > MOST_OFFSETS:
        raise too_large(
            msg("{most_offsets} offsets", most_offsets=formatted(MOST_OFFSETS, ",")), grid.place
        )
    notes = []
    if is_delftship(grid):
        grid, has_contours = plain_offsets(grid)
        left_out = phrase("The deck line and contours were not read: the hull ends with its grid.")
        notes += [left_out] * has_contours
    titles, cells = _titles_and_table(grid)
    notation = grid.notation()
    known = _with_spacings(known, titles, notation)
    captions = [*titles, cells[0][:1], cells[0][1:2]]
    cells = _stations_down(replace(grid, rows=cells), known)
    (corner, *heights), rows = cells[0], cells[1:]
    _check_headings(cells[0])

    if not known.unit and _is_in_millimetres(rows, notation, captions, known):
        known = known._replace(unit="mm")
        notes.append(phrase("The half-breadths were read in millimetres."))
    _check_unit(captions, known.unit or "m")
    with once_each(), Problems() as problems:
        half_breadths = [
            _half_breadths(row, len(heights), grid, notation, known, problems) for row in rows
        ]
    if not rows or not heights:
        return Offsets([0.0] * len(rows), [], half_breadths, cells, notes)
    stations, on_stations = axes.stations(corner, [row[0] for row in rows], notation, known)
    top = _midship_top(heights, stations, half_breadths, notation)
    waterlines, on_waterlines = axes.waterlines(heights, top, notation, known)
    return Offsets(stations, waterlines, half_breadths, cells, notes + on_stations + on_waterlines)


def _titles_and_table(grid: Grid) -> tuple[list[Row], list[Row]]:
    for index, row in enumerate(grid.rows):
        if sum(bool(cell.text) for cell in row) == 1 or _states_spacing(row):
            continue
        titles, below = grid.rows[:index], grid.rows[index + 1 :]
        if below and _are_units(below[0]):
            return [*titles, below[0]], [row, *below[1:]]
        # Of two rows of headings, the first names the waterlines and the second gives heights.
        is_names = not any(find_figure(cell.text) for cell in row[1:])
        corner = below[0][0].text if below else ""
        if not (is_names and _CORNER.fullmatch(corner)) or axes.is_station_name(corner):
            return titles, [row, *below]
    raise refusal(msg("This is not a table of offsets."), grid.place, _LAYOUT)


def _are_units(row: Row) -> bool:
    return all(unit_like(bare_unit(cell.text), "m") for cell in row if has_value(cell))


def _joined(row: Row) -> str:
    return " ".join(cell.text for cell in row[:8])


def _states_spacing(row: Row) -> bool:
    return any(pattern.search(_joined(row)) for pattern in _SPACINGS.values())


def _with_spacings(known: Known, titles: list[Row], notation: Notation) -> Known:
    """With a caption such as "Jarak station: 1,3 m", where the ship file gives no spacing."""

    def stated(name: str) -> float | None:
        for row in titles:
            if found := _SPACINGS[name].search(_joined(row)):
                return axes.metres(row[0]._replace(text=found[1]), notation, "m")
        return None

    return known._replace(
        station_spacing=known.station_spacing or stated("station"),
        waterline_spacing=known.waterline_spacing or stated("waterline"),
    )


def _stations_down(table: Grid, known: Known) -> list[Row]:
    """The table without what is passed over: names beside distances, '#' columns, repeats."""
    rows = table.rows
    if _runs_across(rows, known):
        if table.separator:
            for row in rows[1:]:
                _check_width(row, len(trimmed(rows[0])), table)
        rows = table.transposed().rows
    if _POSITION.fullmatch(cell_at(rows[0], 1).text):
        rows = [row[1:] for row in rows if row[1:]]
    unread = {n for n, cell in enumerate(rows[0]) if n and cell.text.startswith("#")}
    rows = [[cell for n, cell in enumerate(row) if n not in unread] for row in rows]
    texts = [tuple(cell.text for cell in row) for row in rows]
    repeats = {n for n in range(1, len(rows)) if texts[n] in (texts[0], texts[n - 1])}
    heading, *body = (row for n, row in enumerate(rows) if n not in repeats)
    return [trimmed(heading) or heading, *body]


def _runs_across(rows: list[Row], known: Known) -> bool:
    corner, across, down = rows[0][0].text, rows[0][1:], [row[0] for row in rows[1:]]
    for lines, answer in (((down, across), False), ((across, down), True)):
        if any(axes.is_station_name(cell.text) for cell in lines[0]):
            return answer
        if any(axes.is_waterline_name(cell.text) for cell in lines[1]):
            return answer
    widest, longest = _largest(across), _largest(down)
    if _SAYS_STATION.search(corner) or find_figure(corner) or widest <= longest:
        return False
    is_length = known.lpp and math.isclose(
        convert(widest, known.unit or "m", "m"), known.lpp, rel_tol=0.3
    )
    return bool(_SAYS_WATERLINE.search(corner) or is_length)


def _largest(cells: Row) -> float:
    figures = (find_figure(cell.text) for cell in cells)
    return max((f.value(f.mark or f.separator) for f in figures if f and not f.unit), default=0.0)


def _check_headings(headings: Row) -> None:
    corner, *heights = headings
    if find_figure(corner.text) or axes.is_station_name(corner.text):
        raise refusal(msg("The table has no row of waterline heights."), corner.place, _LAYOUT)
    for cell in heights:
        if axes.waterline_figure(cell.text) is None:
            fix = msg("{layout} Put '#' before the heading of any other column.", layout=_LAYOUT)
            raise refusal(
                msg("{text} is not a waterline's height.", text=shown(cell.text)), cell.place, fix
            )


def _is_in_millimetres(
    rows: list[Row], notation: Notation, captions: list[Row], known: Known
) -> bool:
    """Only if they cannot be metres, and a caption or the ship's breadth says millimetres."""
    if not units_stated(captions, "m") <= {"mm"}:
        return False
    widest = _largest(list(chain(*(row[1:] for row in rows))))
    fits = known.breadth is not None and math.isclose(widest, 500 * known.breadth, rel_tol=0.1)
    return widest >= LEAST_MILLIMETRES and (fits or bool(units_stated(captions, "m")))


def _check_unit(captions: list[Row], unit: str) -> None:
    """A heading such as "x (ft)" must not be read in metres."""
    for row in captions:
        if others := units_stated([row], "m") - {unit_like(unit, "m")}:
            message = msg(
                "This says {others}, but the table's figures are taken in {unit}.",
                others=min(others),
                unit=unit,
            )
            fix = msg(
                "If all are in {others}, add `unit: {others}` to that part of the hull.",
                others=min(others),
            )
            raise refusal(message, row[0].place, fix)


def _half_breadths(
    row: Row, count: int, grid: Grid, notation: Notation, known: Known, problems: Problems
) -> list[float | None]:
    with problems.gather():
        _check_width(row, count + 1, grid)
        cells = (cell_at(row, column) for column in range(1, count + 1))
        return [
            axes.metres(c, notation, known.unit or "m") if has_value(c) else None for c in cells
        ]
    return []


def _check_width(row: Row, width: int, grid: Grid) -> None:
    # A sheet's rows end at their last filled cell; a short line of text has lost something.
    if len(trimmed(row)) > width or (grid.separator and len(row) < width):
        raise refusal(
            msg(
                "This row has {count} half-breadths for {width} headings.",
                count=len(trimmed(row)) - 1,
                width=width - 1,
            ),
            row[-1].place,
            msg("Give one for each, with '-' where the waterline misses the hull."),
        )


def _midship_top(
    heights: Row, stations: list[float], rows: list[list[float | None]], notation: Notation
) -> int:
    middle = (min(stations) + max(stations)) / 2
    _, section = min(zip(stations, rows, strict=True), key=lambda pair: abs(pair[0] - middle))
    given = [n for n, value in enumerate(section) if value is not None] or range(len(heights))
    figures = [cell._replace(text=axes.waterline_figure(cell.text) or "") for cell in heights]
    return max(given, key=lambda n: notation.read(figures[n])[0])
