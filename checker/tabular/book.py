"""A file of named sheets as grids. Each format's reader has only to give a sheet's cells."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from string import ascii_uppercase
from typing import NamedTuple
from warnings import catch_warnings
from zipfile import ZipFile

from checker.document.files import MEGABYTE
from checker.document.nodes import Scalar
from checker.problems import InputError, Place, refusal
from checker.tabular.grid import MERGED, MOST_ROWS, Grid, Row, check_size, too_large
from checker.tabular.numbers import is_figure, is_unit
from checker.text import Text, msg, phrase

DAY_ZERO = datetime(1899, 12, 30)  # a date is stored as the days since, unless the book says 1904
LARGEST_UNPACKED = 40 * MEGABYTE
NO_STORED_VALUE = (
    msg("This formula has no stored value."),
    msg("Open the workbook in Excel or LibreOffice and save it, or type the value."),
)
_MOST_PARTS = 5000
_YEARS = range(1900, 2100)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_THOUSANDS = re.compile(r"[0#?](,+)(?![,0#?])")

Cells = dict[tuple[int, int], Scalar]  # by row and column, from 1
Span = tuple[int, int, int, int]  # the first and last row, then the first and last column


class Sheet(NamedTuple):
    cells: Cells
    merged: Iterable[Span] = ()
    hidden_rows: Collection[int] = ()


class Book(ABC):
    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: dict[str, bool] = {}  # each title, and whether that sheet is visible
        self.grids: dict[str, Grid] = {}
        self.notes: list[Text] = []  # on what was read but cannot be seen in a spreadsheet

    @abstractmethod
    def sheet(self, title: str) -> Sheet: ...

    def visible(self) -> list[str]:
        return [title for title, is_visible in self.sheets.items() if is_visible]

    def grid(self, title: str) -> Grid:
        if title not in self.grids:
            with self.reading():
                self.grids[title] = self._grid(title, self.sheet(title))
        return self.grids[title]

    def place(self, title: str, row: int = 1, column: int = 1) -> Place:
        sheet = title if re.fullmatch(r"\w+", title) else f"'{title}'"
        return Place(self.file, row, cell=f"{sheet}!{_letters(column)}{row}")

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            with catch_warnings(action="ignore"):  # about styles and other unread parts
                yield
        except InputError:
            raise
        except Exception as error:  # the libraries let through whatever a damaged part raises
            fix = msg("Open it in Excel or LibreOffice, and save it as .xlsx with no password.")
            raise refusal(msg("This workbook cannot be read."), Place(self.file), fix) from error

    def _grid(self, title: str, sheet: Sheet) -> Grid:
        cells = {at: cell for at, cell in sheet.cells.items() if cell.text}
        self._fill_merged(title, cells, sheet.merged)
        widths = dict(sorted(cells))
        farthest = max(cells, key=lambda at: at[1], default=(1, 1))
        check_size(len(widths), farthest[1], sum(widths.values()), self.place(title, *farthest))
        self._note_hidden(
            title, [n for n in widths if n in sheet.hidden_rows or not self.sheets[title]]
        )
        rows: list[Row] = [
            [
                cells.get((row, column)) or Scalar("", self.place(title, row, column), True)
                for column in range(1, width + 1)
            ]
            for row, width in widths.items()
        ]
        return Grid(rows, self.place(title))

    def _note_hidden(self, title: str, rows: list[int]) -> None:
        if rows:
            listed = ", ".join(map(str, rows[:20])) + ", ..." * (len(rows) > 20)
            self.notes.append(
                phrase("{sheet}: these hidden rows were read: {rows}.", sheet=title, rows=listed)
            )

    def _fill_merged(self, title: str, cells: Cells, spans: Iterable[Span]) -> None:
        """A word merged down holds for each row, and a unit merged across for each column.

        A figure might be shared or repeated, so it is made unreadable.
        """
        for top, bottom, column, right in spans:
            if first := cells.get((top, column)):
                check_size(0, 0, len(cells) + bottom - top, first.place)
                text = first.text if first.quoted else f"{MERGED}{_letters(column)}{top}"
                for row in range(top + 1, min(bottom, top + MOST_ROWS) + 1):
                    cells[row, column] = Scalar(text, self.place(title, row, column), True)
                if right > column and is_unit(first.text.strip("()[]")):
                    check_size(0, right, 0, first.place)
                    for n in range(column + 1, right + 1):
                        cells[top, n] = first._replace(place=self.place(title, top, n))


def check_unpacked(archive: ZipFile, place: Place) -> None:
    parts = archive.infolist()
    if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
        raise too_large(
            msg(
                "{largest_unpacked} MB, once unpacked",
                largest_unpacked=LARGEST_UNPACKED // MEGABYTE,
            ),
            place,
        )


def stored(
    value: object, place: Place, number_format: str = "", day_zero: datetime = DAY_ZERO
) -> Scalar:
    """A cell's value as the text that a person would have typed for it."""
    if isinstance(value, bool):
        return Scalar(str(value).lower(), place)
    if isinstance(value, int | float):
        return _as_shown(value, number_format, place)
    if isinstance(value, timedelta):
        return Scalar(f"{value / timedelta(hours=1):.15g} h", place)
    if isinstance(value, datetime) and (serial := (value - day_zero).days) in _YEARS:
        return Scalar(str(serial), place)  # a year typed in a date's cell is stored as a day
    if isinstance(value, date):
        return Scalar(value.isoformat()[:10], place)
    return Scalar("" if value is None else str(value).strip(), place, True)


def struck_out(cell: Scalar) -> Scalar:
    """A figure that is refused if it is ever read."""
    return Scalar(f"(struck out) {cell.text}", cell.place, True) if is_figure(cell.text) else cell


def _as_shown(value: float, number_format: str, place: Place) -> Scalar:
    """A stored number, with any unit that its format shows after it."""
    positive = number_format.partition(";")[0]
    digits = _LITERAL.sub("", positive)
    if "%" in digits:
        return Scalar(f"{value * 100:.15g}%", place)
    unit = "".join(a or b for a, b in _LITERAL.findall(positive)).strip()
    # Each comma after the last digit divides by a thousand: 12000 is shown as "12 t".
    shown = value / 1000 ** sum(map(len, _THOUSANDS.findall(digits)))
    if unit.strip("-.") and is_unit(unit):
        return Scalar(f"{shown:.15g} {unit}", place)
    if shown != value and not unit:  # the heading's unit could be meant for either
        return Scalar(f"(shown as {shown:.15g}) {value:.15g}", place, True)
    return Scalar(f"{value:.15g}", place)


def _letters(column: int) -> str:
    return _letters((column - 1) // 26) + ascii_uppercase[(column - 1) % 26] if column else ""
