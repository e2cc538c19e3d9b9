"""What each table of a booklet is, by its headings. The readers of side tables then read it."""

from collections.abc import Iterator
from dataclasses import replace

from checker.booklet.pairs import pairs_in, read_pairs
from checker.booklet.reading import GZ, WEIGHTS, Kind, Part, Reading, put
from checker.booklet.results import column_of, read_criteria, read_key_points
from checker.booklet.sections import Titled
from checker.booklet.weights import read_weights
from checker.booklet.words import words
from checker.document.nodes import Sequence
from checker.formula.curves import Curve
from checker.problems import refusal
from checker.ship.model import Record
from checker.ship.names import Heading, index_of
from checker.ship.tables.columns import Columns
from checker.ship.tables.trims import lookup_tables, states_trim
from checker.tabular.grid import Grid, Row
from checker.tabular.numbers import is_figure
from checker.text import msg
from checker.vocabulary.model import Field

HYDROSTATICS, CROSS_CURVES = "hydrostatics", "cross_curves"
_FIXED = " (fixed)"  # after a trim
_HEADING_ROWS = 3
_NEAREST_CAPTIONS = 3  # which may state a unit


def part_in(table: Titled, datum: str, reading: Reading) -> Part | None:
    """None if it is none of a condition's tables. One that is, but is not clear, is refused."""
    grid, conditions = table.grid, reading.condition_field()
    if (column := column_of(grid, "key_points.heading")) is not None:
        return Part(Kind.KEY_POINTS, read_key_points(grid, column, reading))
    column = column_of(grid, "criteria.actual")
    if column is not None and column_of(grid, "criteria.heading") is not None:
        return Part(Kind.CRITERIA, read_criteria(grid, column, reading))
    if _is_headed(grid, conditions.fields[WEIGHTS], {"vcg"}, {"mass", "unit_mass"}):
        record = read_weights(grid, datum, reading)
        return Part(Kind.WEIGHTS, record) if record else None
    if _is_headed(grid, conditions.fields[GZ], {"lever"}):
        return _curve(table, reading)
    pairs = [p for p in pairs_in(grid.rows, conditions) if p.heading.field.name != "name"]
    if len(pairs) > 1 or (pairs and len(grid.rows) < 3):
        return Part(Kind.EQUILIBRIUM, read_pairs(pairs, conditions, grid.notation(), reading))
    return None


def lookup_in(table: Titled, reading: Reading) -> str:
    """The name of the look-up table that this is; "" if it is none."""
    grid, ship = table.grid, reading.vocabulary.ship
    if _is_headed(grid, reading.condition_field(GZ), {"lever"}):
        return ""
    if _is_headed(grid, ship.fields[HYDROSTATICS], {"displacement"}, {"km", "bm"}, {"draught"}):
        # A summary of the conditions has these headings too, and is no table of the hull.
        is_summary = _is_headed(grid, reading.condition_field(), {"name", "kg_fluid"})
        return "" if is_summary else HYDROSTATICS
    cross_curves = ship.fields[CROSS_CURVES]
    if _is_headed(grid, cross_curves, {"displacement"}):
        point = Columns(cross_curves, {}, {}).point
        has_angles = any(sum(bool(point(c.text)) for c in row) > 2 for row in _edges(grid))
        texts = (c.text for row in (table.captions[-10:], *_edges(grid)) for c in row)
        if has_angles and any(map(words("cross_curves").search, texts)):
            return CROSS_CURVES
    return ""


def read_lookup(table: Titled, name: str, reading: Reading) -> list[Record]:
    """Its rows, each with any trim that a caption states."""
    field, rows = reading.vocabulary.ship.fields[name], list[Record]()
    trims = [line for line in table.captions if states_trim(line.text)][-1:]
    near = [line for line in table.captions[-_NEAREST_CAPTIONS:] if not states_trim(line.text)]
    unmarked = [[c._replace(text=c.text.removesuffix(_FIXED)) for c in r] for r in table.grid.rows]
    grid = replace(table.grid, rows=[*([line] for line in trims + near), *unmarked])
    with reading.reader(grid.notation()) as reader:
        for found in lookup_tables([grid], field, lambda piece: reader.table(piece, field)):
            assert isinstance(found.node, Sequence)
            reader.notes.extend(found.notes)
            rows += replace(reader, notation=found.notation).items(found.node, field)
    if name == CROSS_CURVES and not all("kn" in row.fields for row in rows):
        raise refusal(msg("Its angles were not understood."), table.grid.place)
    return rows


def _curve(table: Titled, reading: Reading) -> Part | None:
    field, grid = reading.condition_field(GZ), table.grid
    record = Record(reading.condition_field().path, "", grid.place)
    captions = ([line] for line in table.captions[-_NEAREST_CAPTIONS:])
    grid = replace(grid, rows=[*captions, _as_angles(grid.rows[0], field), *grid.rows[1:]])
    with reading.reader(grid.notation()) as reader:
        curve = reader.from_grid(grid, Heading(field), record)
        for note in reader.notes:  # a lever is missing
            reading.doubt(str(note).partition(": ")[2].capitalize(), grid.place)
        reader.notes.clear()
    if not isinstance(curve, Curve):
        return None
    put(record, GZ, curve, grid.place)
    return Part(Kind.CURVE, record)


def _as_angles(headings: Row, curve: Field) -> Row:
    """Hydromax heads each column as "10 Starb. Heel", over a corner that may be blank."""
    found = [words("heeled", r"(\d[\d.,]*)\W*(?:deg\W*)?{}").fullmatch(c.text) for c in headings]
    first = next((n for n, cell in enumerate(headings) if found[n] or is_figure(cell.text)), 0)
    if not (first and any(found)):
        return headings
    row = [c._replace(text=f[1]) if f else c for c, f in zip(headings, found, strict=True)]
    row[first - 1] = row[first - 1]._replace(text=next(iter(curve.fields)))
    return row


def _is_headed(grid: Grid, field: Field, *wanted: set[str]) -> bool:
    """Whether one edge of the table names a part of the field from each of these sets."""
    index = index_of(field)
    for edge in _edges(grid):
        headings = (index.heading(cell.text) for cell in edge if not is_figure(cell.text))
        named = {heading.field.name for heading in headings if heading}
        if all(named & choices for choices in wanted):
            return True
    return False


def _edges(grid: Grid) -> Iterator[Row]:
    """The rows and columns in which headings may stand."""
    yield from grid.rows[:_HEADING_ROWS]
    for n in range(2):
        yield [row[n] for row in grid.rows[:100] if n < len(row)]
