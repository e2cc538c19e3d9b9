"""The numbers of a table: its cells, keys and band edges, and what it gives outside its rows."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from checker.authoring.mutants import Mutant, Spot, are_whole, neighbours
from checker.document.entry import Entry
from checker.document.nodes import NUMBER
from checker.formula.compare import Bounds
from checker.formula.tables import Row, Table
from checker.problems import Place
from checker.text import msg

T = TypeVar("T")


def table_spots(table: Table, entry: Entry, sought: Iterable[object]) -> Iterator[Spot]:
    """`entry` is the table as written, and `sought` the keys that the examples looked up."""
    written = entry.at("rows").items() or [row for _, row in entry.at("rows").entries()]
    if table.total is None:
        yield from _cells(table, written)
        if table.type == "interpolated":
            yield from _keys(table)
        yield from _columns(table, entry.at("columns").items())
    if table.type == "banded":
        yield from _edges(table, written, are_whole(sought))
    yield from _outside(table, entry.at("outside"))


def _spot(
    table: Table,
    value: float,
    place: Place,
    wrong: Iterable[float],
    changed: Callable[[float], Table],
    *,
    either_way: bool = False,
) -> Spot:
    mutants = tuple(Mutant(to, table=changed(to)) for to in wrong)
    owner = msg("the table '{table}'", table=table.name)
    return Spot(value, owner, place, table.place, mutants, either_way or not value)


def _cells(table: Table, written: list[Entry]) -> Iterator[Spot]:
    is_count = are_whole(value for row in table.rows for value in row.values)
    for position, row in enumerate(table.rows):
        for column, place in enumerate(_cell_places(row, written[position] if written else None)):
            value = row.values[column]
            wrong = neighbours(value, is_count=is_count)
            yield _spot(table, value, place, wrong, partial(_with_cell, table, position, column))


def _keys(table: Table) -> Iterator[Spot]:
    keys = [row.key for row in table.rows if isinstance(row.key, float)]
    for position, row in enumerate(table.rows):
        if any(near.values != row.values for near in _around(table.rows, position)):
            place = row.place if row.place.column else _figures_in(row.place)[0]
            wrong, changed = _between(keys, position), partial(_with_key, table, position)
            yield _spot(table, keys[position], place, wrong, changed, either_way=True)


def _columns(table: Table, written: list[Entry]) -> Iterator[Spot]:
    keys = [column for column in table.columns if isinstance(column, float)]
    for position, key in enumerate(keys):
        if any(len(set(_around(row.values, position))) > 1 for row in table.rows):
            place = written[position].place if written else table.place
            wrong, changed = _between(keys, position), partial(_with_column, table, keys, position)
            yield _spot(table, key, place, wrong, changed, either_way=True)


def _edges(table: Table, written: list[Entry], is_count: bool) -> Iterator[Spot]:
    """The edge that two bands share moves in both. One that changes nothing is left alone."""
    bands = [row.key for row in table.rows if isinstance(row.key, Bounds)]
    beyond = [(table.below,), *(row.values for row in table.rows), (table.above,)]
    for position, edge in enumerate([bands[0].low, *(band.high for band in bands)]):
        sides = beyond[position : position + 2]
        if edge is not None and sides[0] != sides[1] and ("hold",) not in sides:
            band = written[max(position - 1, 0)]
            keys = ("at_most", "less_than") if position else ("at_least", "more_than")
            place = next(band.at(key).node.place for key in keys if band.has(key))
            wrong = neighbours(edge, is_count=is_count)
            yield _spot(table, edge, place, wrong, partial(_with_edge, table, edge))


def _outside(table: Table, written: Entry) -> Iterator[Spot]:
    by_ends: dict[tuple[str, ...], Entry] = {(end,): entry for end, entry in written.entries()}
    for ends, entry in (by_ends or {("below", "above"): written}).items():
        if (value := entry.number) is not None:
            changed = partial(_with_outside, table, ends)
            yield _spot(table, value, entry.node.place, neighbours(value), changed)


def _cell_places(row: Row, written: Entry | None) -> list[Place]:
    if written is None:
        return _figures_in(row.place)[-len(row.values) :]
    cells = written.at("value") if written.has("value") else written
    return [cell.node.place for cell in cells.items() or [cells]]


def _figures_in(line: Place) -> list[Place]:
    """Where the numbers stand in a line of a CSV file."""
    has_decimal_commas = ";" in line.excerpt or "\t" in line.excerpt
    text = line.excerpt.replace(",", ".") if has_decimal_commas else line.excerpt
    figures = NUMBER.finditer(text)
    return [line._replace(column=found.start() + 1, length=len(found[0])) for found in figures]


def _around(items: Sequence[T], position: int) -> Sequence[T]:
    return items[max(position - 1, 0) : position + 2]


def _between(keys: list[float], position: int) -> list[float]:
    """A key's mutants, kept short of the keys beside it."""
    key = keys[position]
    room = min(abs(key - other) for other in _around(keys, position) if other != key) / 2
    return [min(max(to, key - room), key + room) for to in neighbours(key)]


def _with_row(table: Table, position: int, row: Row) -> Table:
    return table._replace(rows=(*table.rows[:position], row, *table.rows[position + 1 :]))


def _with_cell(table: Table, position: int, column: int, value: float) -> Table:
    row = table.rows[position]
    values = (*row.values[:column], value, *row.values[column + 1 :])
    return _with_row(table, position, row._replace(values=values))


def _with_key(table: Table, position: int, key: float) -> Table:
    return _with_row(table, position, table.rows[position]._replace(key=key))


def _with_column(table: Table, keys: list[float], position: int, key: float) -> Table:
    return table._replace(columns=(*keys[:position], key, *keys[position + 1 :]))


def _with_edge(table: Table, old: float, new: float) -> Table:
    def moved(row: Row) -> Row:
        assert isinstance(row.key, Bounds)
        low, high = (new if end == old else end for end in (row.key.low, row.key.high))
        return row._replace(key=row.key._replace(low=low, high=high))

    return table._replace(rows=tuple(map(moved, table.rows)))


def _with_outside(table: Table, ends: tuple[str, ...], value: float) -> Table:
    below = value if "below" in ends else table.below
    return table._replace(below=below, above=value if "above" in ends else table.above)
