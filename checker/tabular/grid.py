"""A table as rows of cells, before anything is known of its headings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

from checker.document.nodes import Scalar
from checker.problems import InputError, Place, refusal
from checker.tabular.numbers import Notation, is_unit, marks_shown, unambiguous
from checker.text import formatted, msg

MOST_ROWS = 20_000
MOST_LINES = 5 * MOST_ROWS  # blank ones too
MOST_COLUMNS = 1000
MOST_CELLS = 300_000
MERGED = "merged with "  # stands in the cells under a figure that is merged down

_NO_VALUE = frozenset(("", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "n.a", "na"))

Row = list[Scalar]


@dataclass(frozen=True)
class Grid:
    """Rows may differ in length, and blank rows are left out. A stored number is not `quoted`."""

    rows: list[Row]
    place: Place
    separator: str = ""  # of a text; " " when only spaces part the cells, so a blank one is unseen
    usual_mark: str = ""  # the decimal mark of the document in which it stands

    def notation(
        self, cells: Sequence[Scalar] | None = None, hints: Sequence[Scalar] = ()
    ) -> Notation:
        """How numbers are written in these cells, or in all. `hints` count if they show nothing."""
        hinted = marks_shown(hint for hint in hints if hint.quoted)
        # A spreadsheet parts cells with commas only where its decimal mark is the point.
        usual_mark = min(hinted) if len(hinted) == 1 else "." if self.separator == "," else ""
        usual_mark = usual_mark or self.usual_mark
        return Notation(lambda: chain(*self.rows) if cells is None else cells, usual_mark)

    def values(self) -> list[list[float | str]]:
        """The cells, with each bare number as a number, for writing the table elsewhere."""
        notation = self.notation()
        return [[_number_or_text(cell, notation) for cell in row] for row in self.rows]

    def as_text(self) -> str:
        return "".join(
            "\t".join(" ".join(v.split()) if isinstance(v, str) else unambiguous(v) for v in row)
            + "\n"
            for row in self.values()
        )

    def transposed(self) -> "Grid":
        width = max(map(len, self.rows), default=0)
        check_size(len(self.rows), width, len(self.rows) * width, self.place)
        columns = [[cell_at(row, column) for row in self.rows] for column in range(width)]
        return replace(self, rows=[column for column in columns if any(c.text for c in column)])


def cell_at(row: Row, column: int) -> Scalar:
    return row[column] if column < len(row) else Scalar("", row[-1].place, True)


def trimmed(row: Row) -> Row:
    end = len(row)
    while end and not row[end - 1].text:
        end -= 1
    return row[:end]


def has_value(cell: Scalar) -> bool:
    return cell.text.lower() not in _NO_VALUE


def check_size(rows: int, columns: int, cells: int, place: Place) -> None:
    if rows > MOST_ROWS:
        raise too_large(msg("{most_rows} rows", most_rows=formatted(MOST_ROWS, ",")), place)
    if columns > MOST_COLUMNS:
        raise too_large(
            msg("{most_columns} columns", most_columns=formatted(MOST_COLUMNS, ",")), place
        )
    if cells > MOST_CELLS:
        raise too_large(msg("{most_cells} cells", most_cells=formatted(MOST_CELLS, ",")), place)


def too_large(limit: str, place: Place) -> InputError:
    fix = msg("Copy what the review needs to a new file.")
    return refusal(msg("This is larger than the limit of {limit}.", limit=limit), place, fix)


def _number_or_text(cell: Scalar, notation: Notation) -> float | str:
    try:
        value, unit = notation.read(cell)
    except InputError:
        return cell.text
    return value if not unit else f"{unambiguous(value)} {unit}" if is_unit(unit) else cell.text
