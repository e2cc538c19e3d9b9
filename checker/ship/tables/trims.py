"""Look-up tables that come as one for each trim: under captions, or on a sheet each."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from checker.document.nodes import Mapping, Scalar, Sequence
from checker.problems import refusal
from checker.ship.directions import direction_in
from checker.ship.names import index_of
from checker.ship.tables.layout import Table
from checker.tabular.grid import MERGED, Grid, Row, has_value
from checker.tabular.numbers import is_figure, is_unit, shown
from checker.text import msg
from checker.vocabulary.model import Field

Stated = tuple[str, Scalar]  # a key, such as "trim (+ve by stern)", and its figure

_TRIM = re.compile(
    r"(?<![^\W_])trim(?P<before>\s*\([^()]*\)|\s+by (?:the )?\w+)?[\s:=_]*"
    r"(?P<figure>[-+−]? ?\d+(?:[.,]\d+)?)(?P<after>(?:[^,;]|,(?=\d))*)",
    re.IGNORECASE,
)
_LEVEL = re.compile(r"even keel|level trim|level keel|lunas rata|tanpa trim", re.IGNORECASE)
_MOMENT = re.compile(r"\bmomen|\bMTC\b|\bMCT\b", re.IGNORECASE)  # "moment to trim 1 cm"
_FIX = msg("State a trim in a caption such as 'Trim = 0.5 m by the stern', or in a column 'trim'.")


def lookup_tables(
    grids: list[Grid], owner: Field, table_of: Callable[[Grid], Table | None]
) -> Iterator[Table]:
    """The tables in these grids, each row with the trim that is stated for it."""
    trim = next(
        (f for f in owner.fields.values() if f.name in owner.keys and f.axis == "trim"), None
    )
    pieces = [p for grid in grids for p in (_pieces(grid, trim) if trim else [(grid, None)])]
    for grid, stated in pieces:
        table = table_of(grid)
        if table and trim and isinstance(table.node, Sequence):
            rows = [item for item in table.node.items if isinstance(item, Mapping)]
            rows = _with_trims(rows, stated, owner, trim)
            if len(pieces) > 1 and not _key_of(trim, rows[0], owner):
                message = msg(
                    "This is one of several tables for '{owner}', and states no trim.",
                    owner=owner.called,
                )
                raise refusal(
                    message, grid.place, msg("{fix} Or name one table: FILE#SHEET.", fix=_FIX)
                )
            table = table._replace(node=table.node._replace(items=tuple(rows)))
        if table:
            yield table


def states_trim(text: str) -> bool:
    return bool(_TRIM.search(text) or _LEVEL.search(text)) and not _MOMENT.search(text)


def _pieces(grid: Grid, trim: Field) -> list[tuple[Grid, Stated | None]]:
    """The grid cut at each caption that states a trim, with its headings over every piece."""
    captions = {n: found for n, row in enumerate(grid.rows) if (found := _caption(row, trim))}
    if not captions:
        sheet = Scalar(grid.place.cell.rpartition("!")[0].strip("'"), grid.place, True)
        return [(grid, _caption([sheet], trim))]
    starts = list(captions)
    above = grid.rows[: starts[0]]
    pieces = [grid.rows[a + 1 : b] for a, b in zip(starts, [*starts[1:], None], strict=True)]
    if any(map(_has_data, above)):
        if len(starts) > 1 or any(map(_has_data, pieces[0])):
            message = msg("The rows above this caption have no trim of their own.")
            raise refusal(
                message, grid.rows[starts[0]][0].place, msg("Put a caption over each table.")
            )
        return [(replace(grid, rows=above + pieces[0]), captions[starts[0]])]
    tables: list[tuple[Grid, Stated | None]] = []
    headings: list[Row] = []
    for rows, stated in zip(pieces, captions.values(), strict=True):
        if not any(map(_has_data, rows)):
            above = above + rows
            continue
        rows = [*(headings if headings and _begins_with_figure(rows[0]) else above), *rows]
        first = next((n for n, row in enumerate(rows) if _begins_with_figure(row)), 0)
        headings, above = rows[:first], [row for row in above if sum(map(has_value, row)) == 1]
        tables.append((replace(grid, rows=rows), stated))
    return tables or [(replace(grid, rows=above), None)]


def _with_trims(
    items: list[Mapping], stated: Stated | None, owner: Field, trim: Field
) -> list[Mapping]:
    """The rows, where one with no trim has that of the row above, or else the caption's."""
    filled = []
    for item in items:
        key = _key_of(trim, item, owner)
        cell = item.entries.get(key)
        if isinstance(cell, Scalar) and not cell.text.startswith(MERGED):
            stated = key, cell
        elif stated:
            key, cell = stated
            item = Mapping(
                item.entries | {key: cell}, item.place, item.key_places | {key: cell.place}
            )
        filled.append(item)
    return filled


def _key_of(trim: Field, row: Mapping, owner: Field) -> str:
    headings = ((key, index_of(owner).heading(key)) for key in row.entries)
    return next((key for key, heading in headings if heading and heading.field is trim), "")


def _caption(row: Row, trim: Field) -> Stated | None:
    cells = [cell for cell in row if cell.text]
    text = " ".join(cell.text for cell in cells[:20])[:300]
    if not states_trim(text) or sum(is_figure(cell.text) for cell in cells) > 1 + ("=" in text):
        return None
    place = cells[0].place
    if not (found := _TRIM.search(text)):
        return trim.name, Scalar("0", place, True)
    if not re.search("[1-9]", found["figure"]) and not re.match(r"\s*\d", found["after"]):
        return trim.name, Scalar("0", place, True)
    words = f"{found['before'] or ''} {found['after']}".replace("(", " (").split()
    # What follows may go on to other matters, such as the density.
    for end in range(len(words), -1, -1):
        said, rest = " ".join(words[:end]), " ".join(words[end:])
        if is_unit(said.strip("() ")) or direction_in(said, trim.axis):
            if re.match(r"\d", rest) or any(direction_in(w, trim.axis) for w in words[end:]):
                break
            return f"{trim.name} {said}".strip(), Scalar(found["figure"], place, True)
    raise refusal(msg("The trim in {text} is not understood.", text=shown(text)), place, _FIX)


def _begins_with_figure(row: Row) -> bool:
    return is_figure(row[0].text)


def _has_data(row: Row) -> bool:
    """Two figures or more, as against a title or a row of angles over cross curves."""
    figures = [cell.text for cell in row if is_figure(cell.text)]
    return len(figures) > 1 and (_begins_with_figure(row) or not _are_angles(row))


def _are_angles(row: Row) -> bool:
    return all(re.fullmatch(r"\d{1,3}(?:[.,]0+)? ?(?:°|deg)?", cell.text) for cell in row[1:])
