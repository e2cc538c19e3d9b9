"""The sheets of an .xlsx workbook as grids."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from checker.document.nodes import Scalar
from checker.problems import Place, Problems
from checker.tabular.book import (
    NO_STORED_VALUE,
    Book,
    Sheet,
    Span,
    check_unpacked,
    stored,
    struck_out,
)
from checker.tabular.grid import MOST_CELLS, MOST_LINES, check_size, too_large
from checker.text import formatted, msg

_MOST_TAGS = 7 * MOST_CELLS
_MOST_FORMATTED = 400_000
_MOST_VISITS = 10 * MOST_CELLS  # the gaps between cells cost time too
_VALUE = re.compile(rb"</(?:\w+:)?(?:v|t|f)>")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row r="([0-9]+)"[^<>]* hidden="(?:1|true)"')
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')

Cells = dict[tuple[int, int], Any]  # openpyxl's cells, by row and column


class Workbook(Book):
    def __init__(self, data: bytes, file: str) -> None:
        super().__init__(file)
        self.data = data
        with self.reading():
            self.archive = zipfile.ZipFile(io.BytesIO(data))
            self._check_size()
            self.formulas = self._open(stored=False)
        self.stored: Any = None
        self.sheets = {s.title: s.sheet_state == "visible" for s in self.formulas.worksheets}

    def sheet(self, title: str) -> Sheet:
        sheet = self.formulas[title]
        xml = self.archive.read(sheet._worksheet_path)  # read-only sheets do not list their merges
        filled_rows = sum(bool(_VALUE.search(row)) for row in _ROW_END.split(xml))
        check_size(filled_rows, 0, 0, self.place(title))
        cells = {at: c for at, c in self._cells(sheet) if c.value is not None}
        self._take_stored_values(title, cells)
        return Sheet(
            {at: self._scalar(cell, self.place(title, *at)) for at, cell in cells.items()},
            map(_span, _MERGED.findall(xml)),
            set(map(int, _HIDDEN_ROW.findall(xml))),
        )

    def _scalar(self, cell: Any, place: Place) -> Scalar:
        scalar = stored(cell.value, place, cell.number_format or "", self.formulas.epoch)
        return struck_out(scalar) if cell.font and cell.font.strike else scalar

    def _cells(self, sheet: Any) -> Iterator[tuple[tuple[int, int], Any]]:
        sheet.reset_dimensions()  # some writers state them wrongly, which would cut the table short
        visits = 0
        for row, cells in enumerate(sheet.iter_rows(), 1):
            visits += len(cells) + 1
            if visits > _MOST_VISITS:
                raise too_large(
                    msg("{most_cells} cells", most_cells=formatted(MOST_CELLS, ",")),
                    self.place(sheet.title),
                )
            yield from (((row, column), cell) for column, cell in enumerate(cells, 1))

    def _take_stored_values(self, title: str, cells: Cells) -> None:
        formulas = {at for at, cell in cells.items() if cell.data_type == "f"}
        if not formulas:
            return
        self.stored = self.stored or self._open(stored=True)
        # A program that cannot calculate stores nothing, or stores 0 and asks for a calculation.
        stale = re.search(rb'fullCalcOnLoad="(?:1|true)"', self.archive.read("xl/workbook.xml"))
        with Problems() as problems:
            for at, cell in self._cells(self.stored[title]):
                if at not in formulas:
                    continue
                cells[at] = cell
                if (cell.value is None and cell.data_type != "str") or (stale and cell.value == 0):
                    problems.add(NO_STORED_VALUE[0], self.place(title, *at), NO_STORED_VALUE[1])

    def _check_size(self) -> None:
        place = Place(self.file)
        check_unpacked(self.archive, place)
        tags = 0
        for part in self.archive.infolist():
            xml = self.archive.read(part) if part.filename.endswith(".xml") else b""
            tags += xml.count(b"<")
            if tags > _MOST_TAGS or len(_VALUE.findall(xml)) > MOST_CELLS:
                raise too_large(
                    msg("{most_cells} cells", most_cells=formatted(MOST_CELLS, ",")), place
                )
            if xml.count(b"<row") > MOST_LINES:
                raise too_large(
                    msg(
                        "{most_lines} rows, with those that are only formatted",
                        most_lines=formatted(MOST_LINES, ","),
                    ),
                    place,
                )
            if xml.count(b"<c ") > _MOST_FORMATTED:
                limit = msg(
                    "{most_formatted} cells, with those that are only formatted",
                    most_formatted=formatted(_MOST_FORMATTED, ","),
                )
                raise too_large(limit, place)

    def _open(self, *, stored: bool) -> Any:
        source = io.BytesIO(self.data)
        return openpyxl.load_workbook(source, read_only=True, data_only=stored, keep_links=False)


def _span(reference: bytes) -> Span:
    left, top, right, bottom = (n or 0 for n in range_boundaries(reference.decode()))
    return top, bottom, left, right
