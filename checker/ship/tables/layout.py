"""Finding a table in a grid: its headings, their units, and which way it runs."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from checker.document.nodes import Node, Scalar
from checker.problems import refusal
from checker.ship.tables import SECOND_TABLE_FIX
from checker.tabular.grid import Grid, Row, cell_at, has_value, trimmed
from checker.tabular.numbers import Notation, is_figure, is_unit
from checker.text import Text, msg
from checker.units import UnitError, find_unit

_TITLE_ROWS = 50  # how far down the headings may be
_TITLE_COLUMNS = 4
_UNIT_IN_TITLE = re.compile(r"(?:[(\[]|\b(?:in|dalam) )([^()\[\]\s,;]+)")
_NOT_UNITS = ("", "KM")  # "kapal motor", before a ship's name
UNITS_CAPTIONS = ("unit", "units", "satuan")


class Sought(NamedTuple):
    """How to know the headings of the table that is sought."""

    score: Callable[[Row], int]  # how much a row looks like them
    is_angle: Callable[[str], bool] = lambda _: False
    is_over_words: Callable[[str], bool] = lambda _: False


class Table(NamedTuple):
    """A grid once it is understood."""

    node: Node
    notation: Notation
    notes: tuple[Text, ...] = ()


class Layout(NamedTuple):
    """A table turned, if need be, so that its headings are a row."""

    titles: list[Row]
    headings: Row
    units: list[str]  # one for each heading, from the row under them; "" where there is none
    body: list[Row]


def find_layout(grid: Grid, sought: Sought) -> Layout | None:
    """The table whose headings score highest, or None if nothing scores."""
    down = [sought.score(row) for row in grid.rows[:_TITLE_ROWS]]
    columns = ([cell_at(row, n) for row in grid.rows[:200]] for n in range(_TITLE_COLUMNS))
    if max(map(sought.score, columns)) > max(down, default=0):
        if grid.separator in (" ", ","):
            _check_even([row for row in grid.rows if sought.score(row[:1])], grid.separator)
        rows = _with_wrapped_units(grid).transposed().rows
        return _split(rows, [sought.score(row) for row in rows[:_TITLE_COLUMNS]], sought, "")
    return _split(grid.rows, down, sought, grid.separator) if any(down) else None


def units_in_captions(layout: Layout, like: str, column: int | None = None) -> set[str]:
    """The units of this kind that are stated in the rows of words above or below the headings."""
    rows = [row for row in (*layout.titles, *layout.body) if not _has_figures(row)]
    if column is not None:  # a bare unit belongs to the column in which it stands
        rows = [
            [c for n, c in enumerate(row) if n in (0, column) or not is_unit(bare_unit(c.text))]
            for row in rows
        ]
    return units_stated(rows, like)


def units_stated(rows: list[Row], like: str) -> set[str]:
    """The units of this kind in "KN (ft)", "GZ in cm" or a bare "cm"; "Trim 20 (cm)" has none."""
    texts = (cell.text for row in rows if not _has_figures(row) for cell in row)
    words = (text for text in texts if text not in _NOT_UNITS and not re.search(r"\d", text))
    stated = (unit for text in words for unit in (text, *_UNIT_IN_TITLE.findall(text)))
    return {unit for text in stated if (unit := unit_like(text, like))}


def unit_like(text: str, like: str) -> str:
    """The name of the unit so spelt, if it is of the same kind as `like`."""
    try:
        return find_unit(text, like).name
    except UnitError:
        return ""


def bare_unit(text: str) -> str:
    return text.strip("()[] ")


def is_numbering(rows: list[Row], column: int) -> bool:
    """Whether the column only numbers the rows: 1, 2, 3."""
    return all(cell_at(row, column).text == str(number) for number, row in enumerate(rows, 1))


def _with_wrapped_units(grid: Grid) -> Grid:
    """In text copied from a printed page, a row's unit may have wrapped on to the next line."""
    rows: list[Row] = []
    for row in grid.rows:
        if rows and len(row) == 1 and has_value(row[0]) and is_unit(bare_unit(row[0].text)):
            label, *figures = rows.pop()
            row = [label._replace(text=f"{label.text} {row[0].text}"), *figures]
        rows.append(row)
    return replace(grid, rows=rows)


def _split(rows: list[Row], scores: list[int], sought: Sought, separator: str) -> Layout:
    at = scores.index(max(scores))
    while scores[at + 1 : at + 2] == [scores[at]] and not _has_figures(rows[at + 1]):
        at += 1  # labels over names, or the same headings in two languages
    _check_no_table_above(rows[: at + 1], scores)
    headings, titles = rows[at], rows[:at]
    _check_not_restarted(rows[at:])
    body = [row for row in rows[at + 1 :] if not _is_aside(row, headings)]
    if _lost_its_corner(headings, body, separator):
        headings = [headings[0]._replace(text=""), *headings]
    if separator == " ":
        body = [_aligned(row, headings) for row in body]
    if body and _are_subheadings(body[0], headings, sought.is_angle):
        titles = [*titles, headings[1:]]  # what spans the angles may state their unit
        headings = _joined(headings, body.pop(0), sought.is_angle)
    units = [""] * len(headings)
    if body and _are_units(body[0], headings, sought):
        under = body.pop(0)
        texts = (cell_at(under, n).text for n in range(len(headings)))
        units = [bare_unit(t) if t != h.text else "" for t, h in zip(texts, headings, strict=True)]
    if separator == ",":
        _check_even([headings, *(row for row in body if len(row) > len(headings))], separator)
    return Layout(titles, headings, ["" if u == "-" else u for u in units], body)


def _has_figures(row: Row) -> bool:
    return any(is_figure(cell.text) for cell in row)


def _is_aside(row: Row, headings: Row) -> bool:
    """A comment, or the headings again at the top of a printed page."""
    if row[0].text.startswith("# ") and not _has_figures(row):
        return True
    return _are_alike(row, headings)


def _are_alike(row: Row, other: Row) -> bool:
    return len(row) == len(other) and all(a.text == b.text for a, b in zip(row, other, strict=True))


def _check_not_restarted(rows: list[Row]) -> None:
    """Under repeated headings a page goes on, but a second table starts with the same row."""
    firsts = [
        next((row for row in rows[n + 1 : n + 4] if _has_figures(row)), None)
        for n, row in enumerate(rows)
        if _are_alike(row, rows[0])
    ]
    for row in firsts[1:]:
        if row and firsts[0] and _are_alike(row, firsts[0]):
            raise refusal(msg("A second table begins here."), row[0].place, SECOND_TABLE_FIX)


def _lost_its_corner(headings: Row, body: list[Row], separator: str) -> bool:
    """Rows are numbered, and the blank heading over the numbers was lost in pasting."""
    if not (body and headings[0].text) or _has_figures([cell_at(row, 1) for row in body]):
        return False
    if not is_numbering(body, 0):
        return False
    corner = body[-1][0].place
    if separator == " " and corner.column + corner.length < headings[0].place.column:
        return True
    return any(len(row) == len(headings) + 1 for row in body)


def _check_no_table_above(rows: list[Row], scores: list[int]) -> None:
    for n, row in enumerate(rows[:-1]):
        looks_like_headings = 2 * scores[n] > max(scores) and not _has_figures(row)
        if looks_like_headings and any(map(_has_figures, rows[n + 1 : -1])):
            message = msg("A second table begins here, with other headings.")
            raise refusal(
                message, rows[-1][-1].place, msg("Put all the rows under one row of headings.")
            )


def _are_units(row: Row, headings: Row, sought: Sought) -> bool:
    texts = []
    for column, cell in enumerate(row):
        above = cell_at(headings, column).text
        if has_value(cell) and cell.text != above and cell.text.lower() not in UNITS_CAPTIONS:
            if sought.is_over_words(above):  # "PS" and "L" are units, but here a side or a profile
                return False
            texts.append(cell.text)
    # A column that is not read may have a unit that is not known.
    units = sum(is_unit(bare_unit(text)) for text in texts)
    return 2 * units >= len(texts) and not any(map(is_figure, texts))


def _are_subheadings(row: Row, headings: Row, is_angle: Callable[[str], bool]) -> bool:
    """Angles on a row of their own, under one heading that spans them."""
    first = next(n for n, cell in enumerate(headings) if cell.text)
    corner = cell_at(row, first).text
    return (
        (corner == headings[first].text or is_unit(bare_unit(corner)))
        and not any(is_angle(cell.text) for cell in headings)
        and sum(is_angle(cell.text) for cell in row) > len(trimmed(headings))
    )


def _joined(headings: Row, under: Row, is_angle: Callable[[str], bool]) -> Row:
    joined = []
    for column, cell in enumerate(under):
        above = cell_at(headings, column)
        if is_angle(cell.text):
            joined.append(cell)
        elif cell.text and cell.text != above.text:
            joined.append(above._replace(text=f"{above.text} ({bare_unit(cell.text)})"))
        else:
            joined.append(above)
    return joined


def _aligned(row: Row, headings: Row) -> Row:
    """A row that only spaces part, with each cell put under its heading."""
    places = [[n for n, above in enumerate(headings) if _overlap(cell, above)] for cell in row]
    if not headings[0].text and not places[0]:
        places[0] = [0]
    under = {over[0]: cell for over, cell in zip(places, row, strict=True) if len(over) == 1}
    if len(under) == len(row) and _is_in_columns(headings):
        return [under.get(n, Scalar("", row[0].place, True)) for n in range(len(headings))]
    if len(row) == len(headings) or (len(row) == 1 and not _has_figures(row)):
        return row
    message = msg(
        "This row has {count} cells under {other_count} headings.",
        count=len(row),
        other_count=len(headings),
    )
    raise refusal(message, row[0].place, msg("Part the cells with tabs or semicolons."))


def _is_in_columns(row: Row) -> bool:
    return "  " in row[0].place.excerpt.strip()


def _overlap(a: Scalar, b: Scalar) -> bool:
    p, q = a.place, b.place
    return bool(b.text) and p.column < q.column + q.length and q.column < p.column + p.length


def _check_even(rows: list[Row], separator: str) -> None:
    """A decimal comma or an unseen blank cell would move every later figure along."""
    for row in rows[1:]:
        if len(row) > len(rows[0]) or (separator == " " and len(row) < len(rows[0])):
            message = msg(
                "This row has {count} cells where {other_count} are expected.",
                count=len(row),
                other_count=len(rows[0]),
            )
            fix = msg("Part the cells with tabs or semicolons, or write decimals with a point.")
            raise refusal(message, row[-1].place, fix)
