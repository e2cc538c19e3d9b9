"""The offsets that DELFTship exports: counts and flags, then a grid with contours round it."""

import re
from dataclasses import replace

from checker.document.nodes import Scalar
from checker.problems import InputError, Place, refusal
from checker.tabular.grid import Grid, Row
from checker.text import msg

_SETTING = re.compile(r"\s*([\d.,]+)\s*//\s*(.*)")
_COUNTS = ("number of waterlines", "number of stations")


def is_delftship(grid: Grid) -> bool:
    first = _SETTING.match(_line(grid.rows[0])) if grid.rows else None
    return first is not None and first[2].lower().startswith(_COUNTS[0])


def plain_offsets(grid: Grid) -> tuple[Grid, bool]:
    """The grid of half-breadths alone, and whether a deck line or contours stood round it."""
    found = [_SETTING.match(_line(row)) for row in grid.rows]
    settings = {setting[2].strip().lower(): setting[1] for setting in found if setting}
    rows = [_cells(row) for row, setting in zip(grid.rows, found, strict=True) if not setting]
    flags = {name for name, value in settings.items() if name.startswith("read") and value != "0"}
    if not rows or not all(settings.get(name, "").isdecimal() for name in _COUNTS):
        raise _damaged(grid.place)
    if "read flat of bottom" in flags:
        fix = msg("Export the offsets without it, or export the hull as STL.")
        raise refusal(msg("Offsets with a flat of bottom are not read."), grid.place, fix)
    waterlines, stations = (int(settings[name]) for name in _COUNTS)
    heights, *body = rows
    contours = [body.pop(0)] if "read aft contour" in flags and body else []
    if "read forward contour" in flags and body:
        contours.append(body.pop())
    elif len(body) < stations:  # a closing contour shows that the file is whole
        raise _damaged(rows[-1][0].place)
    width = 1 + waterlines + 2 * ("read deckline" in flags) + ("read contour" in flags)
    for expected, lines in ((waterlines, [heights, *contours]), (width, body)):
        if misfit := next((row for row in lines if len(row) != expected), None):
            raise _damaged(misfit[0].place)
    table = [[heights[0]._replace(text="x"), *heights], *(row[: 1 + waterlines] for row in body)]
    return replace(grid, rows=table, separator=" "), bool(flags)


def _line(row: Row) -> str:
    return row[0].place.excerpt or " ".join(cell.text for cell in row)


def _cells(row: Row) -> Row:
    """Spaces part the figures, which have no thousands mark whichever the decimal mark is."""
    place = row[0].place
    return [
        Scalar(w[0].replace(",", "."), place._replace(column=w.start() + 1, length=len(w[0])))
        for w in re.finditer(r"\S+", _line(row))
    ]


def _damaged(place: Place) -> InputError:
    message = msg("This DELFTship table does not match the counts at its top.")
    return refusal(message, place, msg("Export the offsets again, or export the hull as STL."))
