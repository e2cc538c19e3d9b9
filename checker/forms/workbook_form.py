"""A submission as an .xlsx workbook, blank or filled in."""

import io
from datetime import date
from itertools import count
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from checker.forms import words
from checker.forms.form import Data, Form, is_table, with_curves_across
from checker.ship import workbook as names
from checker.ship.load import FORMAT
from checker.ship.names import index_of
from checker.tabular.delimited import parse_grid
from checker.text import NO_TEXT, Text, printable
from checker.vocabulary.model import Field, FieldType

_BLANK_SHEETS = 3  # for each table that belongs to an item
_READY_ROWS = 200  # that have drop-down lists
_FIRST_ITEM_ROW = 4
_LONGEST_TITLE = 31  # Excel's limit

_HEADING = Font("Calibri", size=11, bold=True, color="FFFFFF")
_HEADING_FILL = PatternFill("solid", fgColor="1F3A5F")
_QUIET = Font("Calibri", color="5F6B7A", size=9)
_QUIET_FILL = PatternFill("solid", fgColor="EEF2F6")
_INPUT_FILL = PatternFill("solid", fgColor="FFFBE6")
_RULED = Border(bottom=Side("hair", color="9AA5B1"))


def workbook_form(form: Form) -> bytes:
    writer = _Writer(form)
    writer.particulars()
    for part in filter(is_table, form.ship.fields.values()):
        writer.table(part.name[:_LONGEST_TITLE], part, form.answers.get(part.name))
    writer.guide()
    return writer.saved()


class _Writer:
    def __init__(self, form: Form) -> None:
        self.form, self.say = form, form.say
        self.book: Any = openpyxl.Workbook()
        self.drop_downs: dict[tuple[str, ...], int] = {}  # the column of each on the hidden sheet

    def own(self, spellings: tuple[str, ...]) -> str:
        return self.say(Text(spellings[0], spellings[1]))

    def particulars(self) -> None:
        sheet, answers = self.book.active, self.form.answers
        sheet.title = self.own(names.SHIP_SHEETS)
        headings = [self.own(n) for n in (names.LABEL, names.VALUE, names.UNIT, names.KEY)]
        _headings(sheet, [*headings, self.say(words.NOTE)], (48, 30, 9, 30, 70))
        rows = count(2)
        for part in sorted(self.form.ship.fields.values(), key=is_table):
            row, answer = next(rows), answers.get(part.name)
            if is_table(part):
                note = f"{self.say(words.ON_SHEET)} '{part.name}'"
                value = self.say(words.NONE) if answer == [] else None
                _field_row(sheet, row, self.say(part.label), value, "", part.name, note)
                continue
            value = self.cell_value(part, answer)
            _field_row(
                sheet, row, self.say(part.label), value, part.unit, part.name, self.note(part)
            )
            self.prepare(sheet, f"B{row}", part, ())
        for result in self.results(self.form.ship, [answers]):
            value = answers.get("declared", {}).get(result.name)
            key = f"declared.{result.name}"
            _field_row(sheet, next(rows), self.result_label(result), value, result.unit, key, "")
        rules = ", ".join(answers.get("rules", ())) or None
        note = self.say(words.RULES_HELP)
        _field_row(sheet, next(rows), self.say(words.RULES), rules, "", "rules", note)
        _field_row(sheet, next(rows), self.say(words.FORMAT), FORMAT, "", "format", "")
        sheet.freeze_panes = "A2"

    def table(self, title: str, owner: Field, answer: Any) -> None:
        sheet = self.book.create_sheet(title)
        items: list[Data] = answer or []
        if answer and owner.type is FieldType.CURVE:
            items = [dict(zip(answer, p, strict=True)) for p in zip(*answer.values(), strict=True)]
        owner, items = with_curves_across(owner, items)
        parts, results = list(owner.fields.values()), self.results(owner, items)
        labels = [self.say(part.label) for part in parts] + [self.result_label(r) for r in results]
        keys = [part.name for part in parts] + [f"declared.{r.name}" for r in results]
        widths = [self.width(part) for part in parts] + [
            max(len(k), 16) for k in keys[len(parts) :]
        ]
        _headings(sheet, labels, widths)
        sheet.row_dimensions[1].height = 48
        for column, (key, part) in enumerate(zip(keys, [*parts, *results], strict=True), 1):
            for row, text in ((2, key), (3, "" if is_table(part) else part.unit)):
                cell = _write(sheet, row, column, text or None)
                cell.font, cell.fill = _QUIET, _QUIET_FILL
        for column, part in enumerate(parts, 1):
            self.column(sheet, column, part, items)
        for column, result in enumerate(results, len(parts) + 1):
            for row, item in enumerate(items, _FIRST_ITEM_ROW):
                _write(sheet, row, column, item.get("declared", {}).get(result.name))
        sheet.freeze_panes = f"B{_FIRST_ITEM_ROW}"

    def column(self, sheet: Any, column: int, part: Field, items: list[Data]) -> None:
        titles = []
        for row, item in enumerate(items, _FIRST_ITEM_ROW):
            answer = item.get(part.name)
            if is_table(part) and answer:
                titles.append(self.own_sheet(part, answer))
                value = titles[-1]
            elif part.name == "file" and "\n" in (answer or ""):
                value = self.pasted_sheet(part, str(answer))
            else:
                value = self.cell_value(part, answer)
            _write(sheet, row, column, value)
        if is_table(part) and not items:
            titles = [self.own_sheet(part, None) for _ in range(_BLANK_SHEETS)]
        letter, last = get_column_letter(column), _FIRST_ITEM_ROW + len(items) + _READY_ROWS
        self.prepare(sheet, f"{letter}{_FIRST_ITEM_ROW}:{letter}{last}", part, tuple(titles))

    def own_sheet(self, part: Field, answer: Any) -> str:
        title = self.free_title(part.name)
        self.table(title, part, answer)
        return title

    def pasted_sheet(self, part: Field, text: str) -> str:
        sheet = self.book.create_sheet(self.free_title(part.path.partition(".")[0]))
        for row, values in enumerate(parse_grid(text, sheet.title).values(), 1):
            for column, value in enumerate(values, 1):
                _write(sheet, row, column, None if value == "" else value)
        return str(sheet.title)

    def free_title(self, stem: str) -> str:
        titles = (f"{stem[: _LONGEST_TITLE - 6]} {number}" for number in count(1))
        return next(title for title in titles if title not in self.book)

    def results(self, owner: Field, items: list[Data]) -> list[Field]:
        """The declared values that the form offers, and any others that are filled in."""
        offered = {result.name: result for result in self.form.declared.get(owner.path, ())}
        for name in (name for item in items for name in item.get("declared", ())):
            offered.setdefault(name, Field(name, name, FieldType.NUMBER, Text(name), owner.place))
        return list(offered.values())

    def result_label(self, result: Field) -> str:
        return f"{self.say(result.label)} ({self.say(words.AS_DECLARED)})"

    def note(self, part: Field) -> str:
        counts = "A; B" if part.names_only else "3 x A + 2 x B"
        how = {
            FieldType.DATE: self.say(words.DATE),
            FieldType.CHOICES: f"{self.say(words.ANY_OF)}: {', '.join(part.choices)}",
            FieldType.COUNTS: f"{counts}, {self.say(words.COUNTS)} '{part.of}'",
        }.get(part.type, self.say(words.SHEET_NAME) if is_table(part) else "")
        optional = self.say(self.form.if_blank.get(part.path, NO_TEXT))
        notes = filter(None, (optional, how, self.say(part.help)))
        return ". ".join(note[0].upper() + note[1:] for note in notes)

    def width(self, part: Field) -> int:
        wide = part.type in (FieldType.TEXT, FieldType.CHOICE, FieldType.CHOICES, FieldType.COUNTS)
        return max(28 if wide else 15, len(part.name))

    def choice(self, part: Field, name: str) -> str:
        """A choice's label, if that reads back as the choice."""
        label = self.say(part.choices[name].label)
        return label if index_of(part).choices.find(label) == name else name

    def cell_value(self, part: Field, answer: Any) -> Any:
        if answer is None:
            return None
        match part.type:
            case FieldType.BOOLEAN:
                return self.say(words.YES if answer else words.NO)
            case FieldType.CHOICE:
                return self.choice(part, answer)
            case FieldType.CHOICES | FieldType.LIST:
                return ", ".join(answer) or self.say(words.NONE)
            case FieldType.COUNTS if part.names_only:
                return "; ".join(answer)
            case FieldType.COUNTS:
                return "; ".join(f"{name}: {number}" for name, number in answer.items())
            case FieldType.DATE:
                return date.fromisoformat(answer)
        return answer

    def prepare(self, sheet: Any, cells: str, part: Field, titles: tuple[str, ...]) -> None:
        """Give the cells their drop-down list and their note. Neither stops other entries."""
        options = titles
        if part.type is FieldType.BOOLEAN:
            options = (self.say(words.YES), self.say(words.NO))
        elif part.choices:
            options = tuple(self.choice(part, name) for name in part.choices)
        elif ":" not in cells and part.type in (FieldType.TEXT, FieldType.DATE):
            sheet[cells].number_format = "@" if part.type is FieldType.TEXT else "yyyy-mm-dd"
        note = printable(self.note(part))[:255] if ":" in cells else ""
        if not (options or note):
            return
        rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=note or None)
        if options:
            letter = get_column_letter(
                self.drop_downs.setdefault(options, len(self.drop_downs) + 1)
            )
            rule.type = "list"
            rule.formula1 = f"{names.CHOICES_SHEET}!${letter}$1:${letter}${len(options)}"
        rule.add(cells)
        sheet.add_data_validation(rule)

    def guide(self) -> None:
        sheet = self.book.create_sheet(self.own(names.GUIDE_SHEETS), 1)
        _headings(sheet, [sheet.title], (110,))
        for row, line in enumerate(words.WORKBOOK_GUIDE, 2):
            _write(sheet, row, 1, self.say(line)).alignment = Alignment(
                wrap_text=True, vertical="center"
            )
            sheet.row_dimensions[row].height = 36

    def saved(self) -> bytes:
        sheet = self.book.create_sheet(names.CHOICES_SHEET)
        sheet.sheet_state = "hidden"
        for options, column in self.drop_downs.items():
            for row, option in enumerate(options, 1):
                _write(sheet, row, column, option)
        self.book.properties.creator = "keelcheck"
        saved = io.BytesIO()
        self.book.save(saved)
        return saved.getvalue()


def _write(sheet: Any, row: int, column: int, value: Any) -> Any:
    cell = sheet.cell(row, column, printable(value) if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"  # text that begins with "=" stays text
    return cell


def _headings(sheet: Any, texts: list[str], widths: Any) -> None:
    for column, (text, width) in enumerate(zip(texts, widths, strict=True), 1):
        cell = _write(sheet, 1, column, text)
        cell.font, cell.fill = _HEADING, _HEADING_FILL
        cell.alignment = Alignment(wrap_text=True, vertical="center")
        sheet.column_dimensions[get_column_letter(column)].width = width


def _field_row(
    sheet: Any, row: int, label: str, value: Any, unit: str, key: str, note: str
) -> None:
    texts = (label, value, unit or None, key, note or None)
    cells = [_write(sheet, row, column, text) for column, text in enumerate(texts, 1)]
    for cell in cells:
        cell.border = _RULED
    cells[1].fill, cells[1].alignment = _INPUT_FILL, Alignment(horizontal="left")
    cells[3].font = cells[4].font = _QUIET
