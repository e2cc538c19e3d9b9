"""A load case: its weights, and the totals that close it."""

from dataclasses import replace

from checker.booklet.pairs import pairs_in, read_pairs
from checker.booklet.reading import WEIGHTS, Reading, put
from checker.booklet.sections import statements
from checker.booklet.words import words
from checker.document.nodes import Mapping, Sequence
from checker.formula.values import Rows
from checker.ship.model import Record
from checker.ship.names import Heading, index_of
from checker.ship.totals import is_total_name
from checker.tabular.grid import Grid, Row
from checker.tabular.numbers import is_figure
from checker.vocabulary.model import Field

# The condition's field that each figure of the total row gives.
TOTALS = {
    "mass": "displacement",
    "lcg": "lcg",
    "tcg": "tcg",
    "vcg": "kg",
    "free_surface_moment": "free_surface_moment",
}


def read_weights(grid: Grid, datum: str, reading: Reading) -> Record | None:
    """`datum` is the one that the booklet states for lengths, if that is not AP."""
    conditions, field = reading.condition_field(), reading.condition_field(WEIGHTS)
    rows, closing = _parted(grid.rows, conditions)
    # A row of words alone heads a group of weights.
    rows = [row for n, row in enumerate(rows) if n < 2 or sum(bool(c.text) for c in row) > 1]
    if datum:
        rows = [[c._replace(text=_from(datum, c.text)) for c in row] for row in rows[:2]] + rows[2:]
        rows.insert(0, [grid.rows[0][0]._replace(text=f"Long. datum: {datum}")])
    record = Record(conditions.path, "", grid.place)
    with reading.reader(grid.notation()) as reader:
        table = reader.table(replace(grid, rows=rows), field)
        if table is None or not isinstance(table.node, Sequence):
            return None
        reader = replace(reader, notation=table.notation)
        reader.notes.extend(table.notes)
        items = reader.value(table.node, Heading(field), record)
        assert isinstance(items, Rows)
        put(record, WEIGHTS, items, grid.place)
        lines = [line for line in table.node.items if isinstance(line, Mapping)]
        total = reader.item(lines[-1], field, "")
    if lines[-1].place is not items.items[-1].place and _is_grand_total(total):
        for name, whole in TOTALS.items():
            if name in total.fields:
                put(record, whole, total.fields[name], total.places[name])
    if pairs := pairs_in(closing, conditions):
        stated = read_pairs(pairs, conditions, table.notation, reading)
        record.fields.update(stated.fields)
        record.places.update(stated.places)
    return record


def _is_grand_total(row: Record) -> bool:
    return not str(row.fields.get("name", "")).lower().startswith("sub")


def _from(datum: str, heading: str) -> str:
    return words("forward_arm").sub(f"LCG from {datum} (+ fwd)", heading)


def _parted(rows: list[Row], conditions: Field) -> tuple[list[Row], list[Row]]:
    """The list, and the rows after it such as "VCG fluid 4.77" or "LCG=23.8 m", as pairs."""
    index, field = index_of(conditions), conditions.fields[WEIGHTS]
    end, closing = len(rows), []
    while end:
        cells = [cell for cell in rows[end - 1] if cell.text]
        cells = cells[1:] if len(cells) > 1 and cells[0].text.isdecimal() else cells  # its number
        stated = statements(cells)
        is_pair = len(cells) == 2 and is_figure(cells[1].text) and index.heading(cells[0].text)
        if stated and (len(stated) > 1 or len(cells) == 1):
            closing += stated
            if cells[0].text.endswith("=") and is_total_name(cells[0].text.split()[0], field):
                closing.append([cells[0]._replace(text=TOTALS["mass"]), cells[1]])
        elif is_pair and any(_is_total(row, field) for row in rows[max(end - 4, 0) : end - 1]):
            closing.append(cells)
        else:
            break
        end -= 1
    return rows[:end], closing


def _is_total(row: Row, field: Field) -> bool:
    return any(is_total_name(cell.text, field) for cell in row[:2] if cell.text)
