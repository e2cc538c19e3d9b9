"""The numbered comment sheet that goes back to the designer."""

import io
import math
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from string import ascii_uppercase

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from checker.decisions.rounds import closed_findings, unanswered
from checker.findings import findings, grouped
from checker.result import Result
from checker.review_record import Key, reference_of
from checker.text import phrase, printable
from checker.writers.wording.comments import Comment, comment_of
from checker.writers.wording.language import Language
from checker.writers.wording.rounds import closed_comment, reply_sentence, round_sentence
from checker.writers.wording.verdict import stamp

NUMBER, REPLY, REFERENCE = phrase("No."), phrase("Designer's reply"), phrase("Reference")
_COLUMNS = (
    (NUMBER, 5),
    (phrase("Kind"), 17),
    (phrase("Rule set"), 16),
    (phrase("Clause"), 14),
    (phrase("Item"), 22),
    (phrase("Subject"), 30),
    (phrase("Comment"), 58),
    (REPLY, 44),
)
_JOB_COLUMNS = (
    (phrase("Status"), 14),
    (phrase("Reviewer's decision"), 36),
    (phrase("Earlier replies"), 30),
    (REFERENCE, 0),  # hidden: by it, a reply is known to be to this job's finding
)
_FONT = "Calibri"  # as the other cells have
_HEADING_ROW = 5
_LONGEST_CELL = 32_767  # Excel's limits
_TALLEST_ROW = 409
_RULE = Side(style="thin", color="B8C0C8")
_BOX = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")


def comment_sheet(result: Result, lang: str = "en") -> bytes:
    """With a decisions file, it also gives each finding's state, and those that are closed."""
    language = Language(lang, typeset=True)
    columns = (*_COLUMNS, *(_JOB_COLUMNS if result.job is not None else ()))
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = language.say(phrase("Comments"))
    _write_heading(sheet, result, [language.say(title) for title, _ in columns], language)
    rows = sorted(_rows(result, language))
    for row, contents in enumerate(rows, _HEADING_ROW + 1):
        _write_row(sheet, row, contents[: len(columns)])
    if not rows:
        _put(sheet, _HEADING_ROW + 1, 1, language.say(phrase("There are no comments.")))
    _lay_out(sheet, [width for _, width in columns], len(rows))
    return _saved(book, datetime.combine(result.date, time()))


def _rows(result: Result, language: Language) -> Iterator[tuple[int | str, ...]]:
    found = findings(result)
    replies = grouped(result.job.replies if result.job else (), lambda reply: reply.number)

    def row(key: Key, one: Comment) -> tuple[int | str, ...]:
        earlier = " ".join(reply_sentence(reply, language) for reply in replies.get(one.number, ()))
        told = (one.kind, one.rule_set, one.clause, one.item, one.subject, one.comment)
        return (one.number, *told, "", one.status, one.decision, earlier, reference_of(key))

    for finding in found:
        yield row(finding.key, comment_of(finding, result, language))
    gone = closed_findings(result, found)
    dropped = unanswered((one.key for one in gone), result)
    for one in gone:
        yield row(one.key, closed_comment(one, one.key in dropped, language))


def _write_heading(sheet: Worksheet, result: Result, titles: list[str], language: Language) -> None:
    _put(sheet, 1, 1, language.say(phrase("Comment sheet: {ship}", ship=result.ship)))
    sheet.cell(1, 1).font = Font(name=_FONT, bold=True, size=14)
    verdict = stamp(result, language)
    told = phrase("Verdict: {verdict}. Date: {date}.", verdict=verdict, date=str(result.date))
    _put(sheet, 2, 1, language.say(told))
    basis = ", ".join(f"{each.id}@{each.edition}" for each in result.rule_sets)
    _put(sheet, 3, 1, f"{language.say(phrase('Basis of the review'))}: {basis}")
    _write_row(sheet, _HEADING_ROW, tuple(titles))
    if result.job is not None:
        _put(sheet, 4, 1, round_sentence(result, language))
    for cell in sheet[_HEADING_ROW]:
        cell.font = Font(name=_FONT, size=11, bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="16324F")


def _write_row(sheet: Worksheet, row: int, contents: tuple[int | str, ...]) -> None:
    lines = 1
    for column, (content, (_, width)) in enumerate(
        zip(contents, (*_COLUMNS, *_JOB_COLUMNS), strict=False), 1
    ):
        _put(sheet, row, column, content)
        sheet.cell(row, column).alignment = _WRAPPED
        sheet.cell(row, column).border = _BOX
        lines = max(lines, math.ceil(len(str(content)) / (0.9 * width)) if width else 1)
    sheet.row_dimensions[row].height = min(15 * lines + 4, _TALLEST_ROW)


def _put(sheet: Worksheet, row: int, column: int, content: int | str) -> None:
    cell = sheet.cell(row, column)
    if isinstance(content, int):
        cell.value = content
    elif content:
        cell.value = printable(content)[:_LONGEST_CELL]
        cell.data_type = "s"  # or a name that begins with "=" would be a formula
        cell.quotePrefix = content.startswith(("=", "+", "-", "@"))  # and stay text when edited


def _lay_out(sheet: Worksheet, widths: list[int], rows: int) -> None:
    for letter, width in zip(ascii_uppercase, widths, strict=False):
        sheet.column_dimensions[letter].width = width or 1
        sheet.column_dimensions[letter].hidden = not width
    sheet.freeze_panes = f"A{_HEADING_ROW + 1}"
    sheet.auto_filter.ref = (
        f"A{_HEADING_ROW}:{ascii_uppercase[len(widths) - 1]}{_HEADING_ROW + rows}"
    )
    sheet.print_title_rows = f"{_HEADING_ROW}:{_HEADING_ROW}"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_margins = PageMargins(left=0.4, right=0.4, top=0.5, bottom=0.7, footer=0.3)
    sheet.page_setup.fitToHeight = 0
    sheet.page_setup.fitToPage = True
    if sheet.oddFooter is not None:
        sheet.oddFooter.right.text = "&P / &N"


def _saved(book: Workbook, day: datetime) -> bytes:
    """`Workbook.save` stamps the time of day on the book and on each part; this does not."""
    book.properties.creator = "keelcheck"
    book.properties.created = book.properties.modified = day
    stamped, steady = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as parts, zipfile.ZipFile(steady, "w") as archive:
        for name in parts.namelist():
            archive.writestr(zipfile.ZipInfo(name), parts.read(name), zipfile.ZIP_DEFLATED)
    return steady.getvalue()
