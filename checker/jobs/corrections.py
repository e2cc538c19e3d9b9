"""Putting right a file that was refused: cells of a workbook, or lines of a text."""

import io
import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from typing import Any
from zipfile import ZipFile

from checker.document.files import decode
from checker.document.nodes import NUMBER, Scalar
from checker.jobs.model import Correction
from checker.problems import Place, refusal
from checker.tabular.book import Book
from checker.tabular.formats import open_book
from checker.text import msg

Cell = tuple[str, int, int]  # the sheet's title, and the row and the column from 1

_FIGURE = re.compile(rf"({NUMBER.pattern}) ?(\D.*)?")
_EDITABLE = (".xlsx", ".xlsm")


def corrected_text(name: str, content: bytes, text: str) -> tuple[bytes, list[Correction]]:
    old, new = decode(content, name).splitlines(), text.splitlines()
    corrections = [
        Correction(name, f"{name}:{a + 1}", " ".join(old[a:b]).strip(), " ".join(new[c:d]).strip())
        for action, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
        if action != "equal"
    ]
    return "".join(f"{line}\n" for line in new).encode("utf-8", "replace"), corrections


def corrected_workbook(
    name: str, content: bytes, cells: Mapping[Cell, tuple[str, str]], titles: Mapping[str, str]
) -> tuple[bytes, list[Correction]]:
    """An .xlsx copy. `cells` gives each one's old and new text, and `titles` the sheets' new ones.

    Nothing here can calculate, so each formula gives way to the value that was stored with it.
    """
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = open_book(content, name)
    with book.reading():
        copy = _with_values(content) if name.lower().endswith(_EDITABLE) else _converted(book)
    corrections = []
    for (title, row, column), (old, new) in cells.items():
        _write(copy[title], row, column, ILLEGAL_CHARACTERS_RE.sub("", new))
        corrections.append(Correction(name, str(book.place(title, row, column)), old, new))
    for old, new in titles.items():
        taken = {title.casefold() for title in copy.sheetnames if title != old}
        if not re.fullmatch(r"[^\x00-\x1f\\/*?:\[\]]{1,31}", new) or new.casefold() in taken:
            fix = msg(
                "Give it a name of its own, of up to 31 characters, with none of \\ / * ? : [ ]."
            )
            raise refusal(msg("A sheet cannot be called '{new}'.", new=new), Place(name), fix)
        copy[old].title = "\u200b"  # openpyxl would take a change of case alone for a clash
        copy["\u200b"].title = new
        corrections.append(Correction(name, f"{name}, {old}", old, new))
    saved = io.BytesIO()
    copy.save(saved)
    return saved.getvalue(), corrections


def name_of_copy(name: str) -> str:
    return name if name.lower().endswith(_EDITABLE) else f"{name}.xlsx"


def _with_values(content: bytes) -> Any:
    import openpyxl

    stored, written = (
        openpyxl.load_workbook(io.BytesIO(content), data_only=only, keep_links=False)
        for only in (True, False)
    )
    with ZipFile(io.BytesIO(content)) as archive:  # openpyxl takes the flag's absence for 'yes'
        is_stale = re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml"))
    for sheet, cell in _formulas(written):
        value = stored[sheet.title][cell.coordinate]
        # One that was never calculated stays a formula, to be refused until it is typed over.
        if value.data_type == "str" or not (value.value is None or (is_stale and value.value == 0)):
            cell.value = value.value
            cell.data_type = "s" if cell.data_type == "f" else cell.data_type
    return written


def _formulas(book: Any) -> Iterator[tuple[Any, Any]]:
    for sheet in book.worksheets:
        # iter_rows would make every cell up to the farthest one.
        yield from ((sheet, cell) for cell in sheet._cells.values() if cell.data_type == "f")


def _converted(book: Book) -> Any:
    import openpyxl

    copy = openpyxl.Workbook()
    copy.remove(copy.worksheets[0])
    for title, is_visible in book.sheets.items():
        sheet = copy.create_sheet(title)
        sheet.sheet_state = "visible" if is_visible else "hidden"
        cells, merged, hidden_rows = book.sheet(title)
        for (row, column), scalar in cells.items():
            _copy(scalar, sheet, row, column)
        for top, bottom, left, right in merged:
            sheet.merge_cells(start_row=top, end_row=bottom, start_column=left, end_column=right)
        for row in hidden_rows:
            sheet.row_dimensions[row].hidden = True
    return copy


def _copy(scalar: Scalar, sheet: Any, row: int, column: int) -> None:
    """A stored number stays one, since as text its decimal mark could be read two ways."""
    figure = None if scalar.quoted or scalar.text.count("-") > 1 else _FIGURE.fullmatch(scalar.text)
    if figure is None:
        _write(sheet, row, column, scalar.text)
    elif figure[2] == "%":
        sheet.cell(row, column, float(figure[1]) / 100).number_format = "0.00%"
    else:
        unit = f'" {figure[2]}"' if figure[2] else ""
        sheet.cell(row, column, float(figure[1])).number_format = f"General{unit}"


def _write(sheet: Any, row: int, column: int, text: str) -> None:
    """As text, which is read as a typed figure would be, and is never a formula."""
    for span in list(sheet.merged_cells.ranges):
        if span.min_row <= row <= span.max_row and span.min_col <= column <= span.max_col:
            first = sheet.cell(span.min_row, span.min_col).value
            sheet.unmerge_cells(span.coord)
            if isinstance(first, str):  # a word that is merged down holds for each row
                for below in range(span.min_row + 1, span.max_row + 1):
                    _write(sheet, below, span.min_col, first)
    cell = sheet.cell(row, column)
    cell.value, cell.style = text or None, "Normal"
    if text:
        cell.data_type = "s"
