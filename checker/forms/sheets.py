"""How the sheets of a workbook form are named, and how they look on screen and on paper."""

import math
import re
from collections.abc import Sequence
from typing import Any

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from checker.forms.form import Need
from checker.ship.names import index_of
from checker.text import printable
from checker.vocabulary.model import Field

LONGEST_TITLE = 31  # Excel's limit
_NOT_IN_A_TITLE = re.compile(r"[\[\]:*?/\\']")
_PAGE_WIDTH = 210  # in characters: on A4 turned sideways, this is still large enough to read

_HEADING = Font("Calibri", size=11, bold=True, color="FFFFFF")
_HEADING_FILL = PatternFill("solid", fgColor="1F3A5F")
_GROUP = Font("Calibri", size=11, bold=True, color="1F3A5F")
_GROUP_FILL = PatternFill("solid", fgColor="D5DFEC")
_QUIET = Font("Calibri", color="5F6B7A", size=9)
_QUIET_FILL = PatternFill("solid", fgColor="EEF2F6")
_INPUT_FILLS = {
    Need.REQUIRED: PatternFill("solid", fgColor="FFE699"),
    Need.PERHAPS: PatternFill("solid", fgColor="FFF8DC"),
    Need.OPTIONAL: PatternFill(),
}
_HAIR = Side("hair", color="9AA5B1")
_RULED, _BOXED = Border(bottom=_HAIR), Border(_HAIR, _HAIR, _HAIR, _HAIR)
_WRAPPED = Alignment(wrap_text=True, vertical="center")
_QUIET_LINE, _QUIET_PER_CHARACTER = 12, 1.15  # points high; and how many fit in one of width


def title_of(part: Field, owner: Field, language: str, room: int = LONGEST_TITLE) -> str:
    """Its label in that language, if that fits and reads back as the table; else its name.

    The names are English already, and programs that fill in a form know the sheets by them.
    """
    label = part.label.id if language == "id" else ""
    heading = index_of(owner).heading(label)
    fits = len(label) <= room and not _NOT_IN_A_TITLE.search(label)
    return label if fits and heading and heading.field.path == part.path else part.name[:room]


def write(sheet: Any, row: int, column: int, value: Any) -> Any:
    cell = sheet.cell(row, column, printable(value) if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"  # text that begins with "=" stays text
    return cell


def headings(
    sheet: Any, texts: Sequence[str], widths: Sequence[int], *, tall: bool = False
) -> None:
    """The first row, repeated on each page. A `tall` sheet is printed upright."""
    for column, (text, width) in enumerate(zip(texts, widths, strict=True), 1):
        cell = write(sheet, 1, column, text)
        cell.font, cell.fill, cell.alignment = _HEADING, _HEADING_FILL, _WRAPPED
        cell.border = _BOXED
        sheet.column_dimensions[get_column_letter(column)].width = width
    lines = max(
        math.ceil(1.3 * len(text) / width) for text, width in zip(texts, widths, strict=True)
    )
    sheet.row_dimensions[1].height = 15 * lines + 4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    setup, margins = sheet.page_setup, sheet.page_margins
    setup.paperSize, setup.orientation = sheet.PAPERSIZE_A4, "portrait" if tall else "landscape"
    setup.fitToWidth, setup.fitToHeight = math.ceil(sum(widths) / _PAGE_WIDTH), 0
    margins.left = margins.right = 0.4
    margins.top = margins.bottom = 0.7
    margins.footer = 0.3
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "&P / &N"
    sheet.print_title_rows = "1:1"
    if setup.fitToWidth > 1:
        sheet.print_title_cols = "A:A"


def subheading(sheet: Any, row: int, column: int, text: str) -> None:
    cell = write(sheet, row, column, text or None)
    cell.font, cell.fill = _QUIET, _QUIET_FILL
    cell.alignment = Alignment(shrink_to_fit=True)


def group_row(sheet: Any, row: int, title: str) -> None:
    for column in range(1, sheet.max_column + 1):
        cell = write(sheet, row, column, title if column == 1 else None)
        cell.font, cell.fill = _GROUP, _GROUP_FILL


def field_row(sheet: Any, row: int, values: Sequence[Any], need: Need = Need.OPTIONAL) -> None:
    """A label, a value, a unit, a field's name and a note."""
    cells = [write(sheet, row, n, None if one == "" else one) for n, one in enumerate(values, 1)]
    for cell in cells:
        cell.border, cell.alignment = _RULED, _WRAPPED
    label, value, _, key, note = cells
    _as_input(value, need)
    value.alignment = Alignment(horizontal="left", vertical="center")
    key.font = note.font = _QUIET
    widths = [sheet.column_dimensions[cell.column_letter].width for cell in (label, note)]
    label_lines = math.ceil(len(label.value or "") / widths[0])
    note_lines = math.ceil(len(note.value or "") / widths[1] / _QUIET_PER_CHARACTER)
    sheet.row_dimensions[row].height = max(15 * label_lines, _QUIET_LINE * note_lines) + 1


def text_row(sheet: Any, row: int, text: str) -> None:
    write(sheet, row, 1, text).alignment = _WRAPPED
    sheet.row_dimensions[row].height = 15 * math.ceil(len(text) / 62) + 12


def _as_input(cell: Any, need: Need) -> None:
    cell.fill, cell.border = _INPUT_FILLS[need], _BOXED


def shade_column(sheet: Any, column: int, need: Need) -> None:
    """The column's own style, so that no blank cell is stored and rows are added at the top."""
    _as_input(sheet.column_dimensions[get_column_letter(column)], need)
