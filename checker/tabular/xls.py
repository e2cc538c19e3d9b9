"""The sheets of an Excel 97-2003 workbook (.xls)."""

import io
from datetime import datetime, timedelta
from typing import Any

import xlrd

from checker.document.nodes import Scalar
from checker.problems import Place
from checker.tabular.book import DAY_ZERO, Book, Sheet, stored, struck_out
from checker.tabular.grid import check_size


class OldWorkbook(Book):
    def __init__(self, data: bytes, file: str) -> None:
        super().__init__(file)
        with self.reading():
            self.book = xlrd.open_workbook(
                file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
        self.day_zero = datetime(1904, 1, 1) if self.book.datemode else DAY_ZERO
        self.sheets = {sheet.name: not sheet.visibility for sheet in self.book.sheets()}

    def sheet(self, title: str) -> Sheet:
        sheet = self.book.sheet_by_name(title)
        filled = [
            (row, column)
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
        ]
        check_size(0, 0, len(filled), self.place(title))
        return Sheet(
            {
                (r + 1, c + 1): self._scalar(sheet.cell(r, c), self.place(title, r + 1, c + 1))
                for r, c in filled
            },
            [(top + 1, bottom, left + 1, right) for top, bottom, left, right in sheet.merged_cells],
            {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden},
        )

    def _scalar(self, cell: Any, place: Place) -> Scalar:
        style, value = self.book.xf_list[cell.xf_index], cell.value
        number_format = getattr(self.book.format_map.get(style.format_key), "format_str", "") or ""
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            value = bool(value)
        elif cell.ctype == xlrd.XL_CELL_ERROR:
            value = xlrd.error_text_from_code.get(value, "#ERROR")
        elif cell.ctype == xlrd.XL_CELL_DATE:
            days = timedelta(days=value)
            value = days if "[h" in number_format.lower() else self.day_zero + days
        scalar = stored(value, place, number_format, self.day_zero)
        return struck_out(scalar) if self.book.font_list[style.font_index].struck_out else scalar
