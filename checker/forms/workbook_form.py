"""A submission as an .xlsx workbook, blank or filled in."""

import io
from datetime import date
from itertools import count
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from checker.forms import words
from checker.forms.form import Data, Form, Need, is_table, with_curves_across
from checker.forms.sheets import (
    LONGEST_TITLE,
    field_row,
    group_row,
    headings,
    shade_column,
    subheading,
    text_row,
    title_of,
    write,
)
from checker.ship import workbook as names
from checker.ship.load import FORMAT
from checker.ship.names import index_of
from checker.tabular.delimited import parse_grid
from checker.text import NO_TEXT, Text, printable
from checker.vocabulary.model import Field, FieldType

_BLANK_SHEETS = 2  # for each table that belongs to an item
_READY_ROWS = 200  # that have drop-down lists
_FIRST_ITEM_ROW = 4
_LONGEST_STEM = LONGEST_TITLE - 6  # leaves room for a number
_COLUMNS_NAMED = 8
_MARKS = {Need.REQUIRED: "*", Need.PERHAPS: "(*)", Need.OPTIONAL: ""}


def workbook_form(form: Form) -> bytes:
    """`form` is an outlined one."""
    writer = _Writer(form)
    writer.particulars()
    for part in (part for group in form.groups for part in group.fields):
        if writer.has_sheet(part):
            writer.table(writer.title(part), part, form.answers.get(part.name))
    writer.guide()
    return writer.saved()


class _Writer:
    def __init__(self, form: Form) -> None:
        self.form, self.say = form, form.say
        self.book: Any = openpyxl.Workbook()
        self.drop_downs: dict[tuple[str, ...], int] = {}  # the column of each on the hidden sheet

    def own(self, spellings: tuple[str, ...]) -> str:
        return self.say(Text(spellings[0], spellings[1]))

    def has_sheet(self, part: Field) -> bool:
        return is_table(part) and part.path not in self.form.without_sheet

    def title(self, part: Field) -> str:
        return title_of(part, self.form.ship, self.form.language)

    def marked(self, part: Field) -> str:
        return f"{self.say(part.label)} {_MARKS[self.form.need_of(part)]}".rstrip()

    def particulars(self) -> None:
        sheet, answers = self.book.active, self.form.answers
        sheet.title = self.own(names.SHIP_SHEETS)
        texts = [self.own(n) for n in (names.LABEL, names.VALUE, names.UNIT, names.KEY)]
        headings(sheet, [*texts, self.say(words.NOTE)], (40, 20, 8, 24, 42), tall=True)
        rows = count(2)
        for group in self.form.groups:
            if group is not self.form.groups[0]:  # the first stands under the headings
                group_row(sheet, next(rows), self.say(group.title))
            for part in group.fields:
                self.particular(sheet, next(rows), part, answers.get(part.name))
        if results := self.results(self.form.ship, [answers]):
            group_row(sheet, next(rows), self.say(words.DECLARED))
        for result in results:
            value = answers.get("declared", {}).get(result.name)
            key = f"declared.{result.name}"
            field_row(sheet, next(rows), (self.result_label(result), value, result.unit, key, ""))
        group_row(sheet, next(rows), self.say(words.THIS_FILE))
        rules, note = ", ".join(answers.get("rules", ())), self.say(words.RULES_HELP)
        field_row(sheet, next(rows), (self.say(words.RULES), rules, "", "rules", note))
        field_row(sheet, next(rows), (self.say(words.FORMAT), FORMAT, "", "format", ""))
        sheet.freeze_panes = "A2"

    def particular(self, sheet: Any, row: int, part: Field, answer: Any) -> None:
        if self.has_sheet(part):
            value = self.say(words.NONE) if answer == [] else None
            note = f"{self.say(words.ON_SHEET)} '{self.title(part)}'"
        else:
            value, note = self.cell_value(part, answer), self.note(part)
            self.prepare(sheet, f"B{row}", part, ())
        values = self.marked(part), value, "" if is_table(part) else part.unit, part.name, note
        field_row(sheet, row, values, self.form.need_of(part))

    def table(self, title: str, owner: Field, answer: Any) -> None:
        sheet = self.book.create_sheet(title)
        items: list[Data] = answer or []
        if answer and owner.type is FieldType.CURVE:
            items = [dict(zip(answer, p, strict=True)) for p in zip(*answer.values(), strict=True)]
        owner, items = with_curves_across(owner, items)
        parts, results = list(owner.fields.values()), self.results(owner, items)
        if owner.type is FieldType.LIST:
            parts.sort(key=lambda part: (part.name != "name", self.form.need_of(part)))
        labels = [*map(self.marked, parts), *map(self.result_label, results)]
        keys = [part.name for part in parts] + [f"declared.{r.name}" for r in results]
        headings(sheet, labels, [*map(self.width, (*parts, *results))])
        for column, (key, part) in enumerate(zip(keys, [*parts, *results], strict=True), 1):
            subheading(sheet, 2, column, key)
            subheading(sheet, 3, column, "" if is_table(part) else part.unit)
            shade_column(sheet, column, self.form.need_of(part))
        for column, part in enumerate(parts, 1):
            self.column(sheet, column, part, items)
        for column, result in enumerate(results, len(parts) + 1):
            for row, item in enumerate(items, _FIRST_ITEM_ROW):
                write(sheet, row, column, item.get("declared", {}).get(result.name))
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
            write(sheet, row, column, value)
        if self.has_sheet(part) and not items:
            titles = [self.own_sheet(part, None) for _ in range(_BLANK_SHEETS)]
        letter, last = get_column_letter(column), _FIRST_ITEM_ROW + len(items) + _READY_ROWS
        self.prepare(sheet, f"{letter}{_FIRST_ITEM_ROW}:{letter}{last}", part, tuple(titles))

    def own_sheet(self, part: Field, answer: Any) -> str:
        owner = self.form.ship
        for name in part.path.split(".")[:-1]:
            owner = owner.fields[name]
        title = self.free_title(title_of(part, owner, self.form.language, _LONGEST_STEM))
        self.table(title, part, answer)
        return title

    def pasted_sheet(self, part: Field, text: str) -> str:
        sheet = self.book.create_sheet(self.free_title(part.path.partition(".")[0]))
        for row, values in enumerate(parse_grid(text, sheet.title).values(), 1):
            for column, value in enumerate(values, 1):
                write(sheet, row, column, None if value == "" else value)
        return str(sheet.title)

    def free_title(self, stem: str) -> str:
        titles = (f"{stem[:_LONGEST_STEM]} {number}" for number in count(1))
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
        columns = ""
        if part.path in self.form.without_sheet:
            columns = f"{self.say(words.COLUMNS)}: {', '.join(list(part.fields)[:_COLUMNS_NAMED])}"
        notes = filter(None, (optional, how, self.say(part.help) or columns))
        return ". ".join(note[0].upper() + note[1:] for note in notes)

    def width(self, part: Field) -> int:
        wide = part.type in (FieldType.TEXT, FieldType.CHOICE, FieldType.CHOICES, FieldType.COUNTS)
        return 20 if wide else 13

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
        headings(sheet, [sheet.title], (70,), tall=True)
        for row, line in enumerate(words.WORKBOOK_GUIDE, 2):
            text_row(sheet, row, self.say(line))

    def saved(self) -> bytes:
        sheet = self.book.create_sheet(names.CHOICES_SHEET)
        sheet.sheet_state = "hidden"
        for options, column in self.drop_downs.items():
            for row, option in enumerate(options, 1):
                write(sheet, row, column, option)
        self.book.properties.creator = "keelcheck"
        saved = io.BytesIO()
        self.book.save(saved)
        return saved.getvalue()
