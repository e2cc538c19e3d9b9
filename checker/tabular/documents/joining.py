"""A table that was cut by a page's end, or was too wide for the page, made one table again."""

from dataclasses import replace
from itertools import pairwise

from checker.tabular.documents.model import Block, Document
from checker.tabular.grid import Grid, Row, cell_at
from checker.tabular.numbers import find_figure, is_figure

_FEWEST_ANGLES = 4


def joined(document: Document) -> list[Block]:
    blocks: list[Block] = []
    for block in document.blocks:
        last = blocks[-1] if blocks else None
        if isinstance(block, Grid) and isinstance(last, Grid) and (whole := _whole(last, block)):
            blocks[-1] = whole
        else:
            blocks.append(block)
    return blocks


def is_row_of_angles(texts: list[str]) -> bool:
    """A label and then rising figures, which head a table that runs across."""
    figures = [find_figure(text) for text in texts[1:]]
    values = [figure.value(figure.separator) for figure in figures if figure]
    return (
        _FEWEST_ANGLES <= len(values) == len(figures)
        and not is_figure(texts[0])
        and all(a < b for a, b in pairwise(values))
    )


def _whole(first: Grid, second: Grid) -> Grid | None:
    pairs = zip(first.rows, second.rows, strict=False)
    alike = next((n for n, (a, b) in enumerate(pairs) if _texts(a) != _texts(b)), None)
    if alike is None:  # headings that were left alone at the foot of a page, or a plain repeat
        return second if len(second.rows) >= len(first.rows) else None
    if alike:
        body, rest = first.rows[alike:], second.rows[alike:]
        starts_again = body[0][0].text and body[0][0].text == rest[0][0].text
        if starts_again and (is_figure(body[0][0].text) or _labels(body) == _labels(rest)):
            return None
        return replace(first, rows=first.rows + rest)
    if _goes_on_across(first, second):
        width = _width(first)
        rows = zip(first.rows, second.rows, strict=True)
        return replace(first, rows=[[cell_at(a, n) for n in range(width)] + b[1:] for a, b in rows])
    return replace(first, rows=first.rows + second.rows) if _goes_on_down(first, second) else None


def _goes_on_across(first: Grid, second: Grid) -> bool:
    """The same labels down the side, under other headings."""
    return (
        len(first.rows) > 1
        and _width(first) > 2
        and _labels(first.rows) == _labels(second.rows)
        and set(_texts(first.rows[0])[1:]).isdisjoint(_texts(second.rows[0])[1:])
    )


def _goes_on_down(first: Grid, second: Grid) -> bool:
    """On a new page with no headings, and with its figures in the columns that held figures."""
    top = second.rows[0]
    page_before, page = (row[0].place.cell.rpartition(",")[0] for row in (first.rows[-1], top))
    if _width(second) > _width(first) or is_row_of_angles(_texts(top)):
        return False
    above = {n for row in first.rows for n in _figures(row)}
    if not above:  # headings alone, which may be all that is ruled
        return len(first.rows) < 3 and bool(_figures(top)) and _width(second) == _width(first)
    if page == page_before:
        return False
    if not _figures(top):  # such as an opening that is "Not immersed", or else new headings
        others = (*first.rows[1:], *second.rows[1:])
        is_alike = any(cell_at(row, 1).text == cell_at(top, 1).text != "" for row in others)
        return is_alike and _width(second) == _width(first)
    if _width(second) < _width(first) and all(_texts(top)) and len(_figures(top)) < 3:
        return False  # labels and figures, where a short row would have had blank cells
    used = {n for row in first.rows[1:] for n, cell in enumerate(row) if cell.text}
    if len(_figures(top) & above) > 2:  # a column may have been blank so far
        above |= _figures(top) - used
    words = {n for n, cell in enumerate(top) if cell.text} - _figures(top)
    return _figures(top) <= above and not words & _figures(first.rows[-1])


def _figures(row: Row) -> set[int]:
    return {n for n, cell in enumerate(row) if is_figure(cell.text)}


def _labels(rows: list[Row]) -> list[str]:
    return [row[0].text.replace(" ", "") for row in rows]


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row]


def _width(grid: Grid) -> int:
    return max(map(len, grid.rows))
