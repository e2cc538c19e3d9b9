"""The numbered comment sheet that goes back to the designer."""

import io
import math
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from checker.result import CheckResult, Result
from checker.text import Text, phrase, printable
from checker.writers.wording import sentences
from checker.writers.wording.findings import Gap, findings, gap_name
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS, status

_COLUMNS = (
    (phrase("No."), 5),
    (phrase("Kind"), 17),
    (phrase("Rule set"), 16),
    (phrase("Clause"), 14),
    (phrase("Item"), 22),
    (phrase("Subject"), 30),
    (phrase("Comment"), 58),
    (phrase("Designer's reply"), 44),
)
_FONT = "Calibri"  # as the other cells have
_HEADING_ROW = 5
_LONGEST_CELL = 32_767  # Excel's limits
_TALLEST_ROW = 409
_NOT_XML = re.compile("[\ufffe\uffff]")
_RULE = Side(style="thin", color="B8C0C8")
_BOX = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")


class _Comment(NamedTuple):
    number: int
    kind: str
    rule_set: str
    clause: str
    item: str
    subject: str
    comment: str
    reply: str = ""


def comment_sheet(result: Result, lang: str = "en") -> bytes:
    language = Language(lang, typeset=True)
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = language.say(phrase("Comments"))
    _write_heading(sheet, result, language)
    comments = sorted(_comments(result, language))
    for row, comment in enumerate(comments, _HEADING_ROW + 1):
        _write_row(sheet, row, comment)
    if not comments:
        _put(sheet, _HEADING_ROW + 1, 1, language.say(phrase("There are no comments.")))
    _lay_out(sheet, len(comments))
    return _saved(book, datetime.combine(result.date, time()))


def _comments(result: Result, language: Language) -> Iterator[_Comment]:
    found = findings(result)
    for checks in (found.failures, found.queries, found.unjudged, found.advice):
        for number, check in checks.items():
            yield _of_check(number, check, language)
    for number, gap in found.gaps.items():
        yield _of_gap(number, gap, language)
    clauses = {
        (step.name, step.item): (rule_set.id, step.clause)
        for rule_set in result.rule_sets
        for section in rule_set.sections
        for step in section.values
    }
    for number, differing in found.discrepancies.items():
        figures = sentences.discrepancy_sentence(differing, language)
        request = phrase(
            "The figures differ: {figures}. Please explain or correct.", figures=figures
        )
        yield _Comment(
            number,
            language.say(phrase("Discrepancy")),
            *clauses.get((differing.name, differing.item), ("", "")),
            differing.item or "",
            sentences.discrepancy_label(differing, language),
            language.say(request),
        )


def _of_check(number: int, check: CheckResult, language: Language) -> _Comment:
    requests: dict[str, Text] = {
        "fail": phrase("Please revise the design."),
        "query": phrase("Please clarify."),
        "advice": phrase("For guidance only."),
    }
    told = [sentences.figures_sentence(check, language), sentences.remarks(check, language)]
    if check.actual is not None:
        told[0] = f"{language.say(phrase('Actual'))}: {told[0]}"
    if status(check) == "query" and check.comment:
        del told[0]  # the limits of a cross-check are nothing that the design must meet
    if status(check) in requests and not any(told):
        told.append(language.say(phrase("Not met.")))
    told.append(language.say(requests.get(status(check), phrase("This could not be judged."))))
    return _Comment(
        number,
        language.say(STATUS_WORDS[status(check)]),
        check.rule_set,
        check.clause,
        check.item or "",
        language.say(check.title),
        " ".join(filter(None, told)),
    )


def _of_gap(number: int, gap: Gap, language: Language) -> _Comment:
    titles = "; ".join(dict.fromkeys(language.say(check.title) for check in gap.checks))
    request = phrase(
        "Please supply this ({name}). It is needed for: {checks}.",
        name=gap.field.name,
        checks=titles,
    )
    return _Comment(
        number,
        language.say(phrase("Missing data")),
        ", ".join(dict.fromkeys(check.rule_set for check in gap.checks)),
        ", ".join(dict.fromkeys(check.clause for check in gap.checks if check.clause)),
        "; ".join(gap.items),
        gap_name(gap, language),
        language.say(request),
    )


def _write_heading(sheet: Worksheet, result: Result, language: Language) -> None:
    _put(sheet, 1, 1, language.say(phrase("Comment sheet: {ship}", ship=result.ship)))
    sheet.cell(1, 1).font = Font(name=_FONT, bold=True, size=14)
    verdict = STATUS_WORDS[result.verdict]
    told = phrase("Verdict: {verdict}. Date: {date}.", verdict=verdict, date=str(result.date))
    _put(sheet, 2, 1, language.say(told))
    basis = ", ".join(f"{each.id}@{each.edition}" for each in result.rule_sets)
    _put(sheet, 3, 1, f"{language.say(phrase('Basis of the review'))}: {basis}")
    _write_row(sheet, _HEADING_ROW, tuple(language.say(title) for title, _ in _COLUMNS))
    for cell in sheet[_HEADING_ROW]:
        cell.font = Font(name=_FONT, size=11, bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="16324F")


def _write_row(sheet: Worksheet, row: int, contents: tuple[int | str, ...]) -> None:
    lines = 1
    for column, (content, (_, width)) in enumerate(zip(contents, _COLUMNS, strict=True), 1):
        _put(sheet, row, column, content)
        sheet.cell(row, column).alignment = _WRAPPED
        sheet.cell(row, column).border = _BOX
        lines = max(lines, math.ceil(len(str(content)) / (0.9 * width)))
    sheet.row_dimensions[row].height = min(15 * lines + 4, _TALLEST_ROW)


def _put(sheet: Worksheet, row: int, column: int, content: int | str) -> None:
    cell = sheet.cell(row, column)
    if isinstance(content, int):
        cell.value = content
    elif content:
        cell.value = _NOT_XML.sub("\ufffd", printable(content))[:_LONGEST_CELL]
        cell.data_type = "s"  # or a name that begins with "=" would be a formula
        cell.quotePrefix = content.startswith(("=", "+", "-", "@"))  # and stay text when edited


def _lay_out(sheet: Worksheet, rows: int) -> None:
    for letter, (_, width) in zip("ABCDEFGH", _COLUMNS, strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = f"A{_HEADING_ROW + 1}"
    sheet.auto_filter.ref = f"A{_HEADING_ROW}:H{_HEADING_ROW + rows}"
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
