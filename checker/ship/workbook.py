"""A whole ship in one workbook, as the tree that YAML would have given.

One sheet holds the particulars, a field to a row. Each list has a sheet of its own name. A table
that belongs to one item, such as a condition's GZ curve, is on a sheet that the item's cell names.
"""

import re
from difflib import get_close_matches
from itertools import pairwise
from typing import TYPE_CHECKING

from checker.document.nodes import Mapping, Scalar, Sequence
from checker.problems import Problems, refusal
from checker.ship.names import MEASURED, fold, index_of
from checker.ship.tables.columns import DECLARED, key_with_unit
from checker.ship.tables.layout import bare_unit
from checker.tabular.grid import Grid, Row, cell_at, has_value
from checker.tabular.numbers import is_figure, is_unit, shown
from checker.text import Text, msg, phrase
from checker.vocabulary.model import Field, FieldType

if TYPE_CHECKING:
    from checker.tabular.book import Book

# The first of each is written in English forms, and the second in Indonesian ones.
SHIP_SHEETS = ("Ship", "Kapal", "Particulars", "Data kapal", "Ukuran utama")
GUIDE_SHEETS = ("Guide", "Petunjuk")
CHOICES_SHEET = "Choices"
LABEL = ("Item", "Uraian", "Field", "Parameter", "Description", "Label", "Key")
VALUE = ("Value", "Nilai")
UNIT = ("Unit", "Satuan")
KEY = ("Field name", "Nama isian")

TABLES = (FieldType.LIST, FieldType.CURVE)


def ship_document(book: "Book", root: Field, problems: Problems) -> tuple[Mapping, str]:
    """The ship's tree, in which each list names its sheet, and the title of the ship's sheet."""
    index = index_of(root)
    lists = {t: h.field for t in book.sheets if (h := index.heading(t)) and h.field.type in TABLES}
    known = {fold(name) for name in SHIP_SHEETS}
    titles = [title for title in book.sheets if fold(title) in known]
    by_trim = _sheets_by_trim(book, root)
    titles += [title for title in book.visible() if title not in lists and title not in by_trim]
    if not titles or not book.grid(titles[0]).rows:
        fix = msg("Run 'keelcheck init ship.xlsx' for a blank workbook.")
        raise refusal(msg("This workbook has no sheet of particulars."), book.place("Ship"), fix)
    ship = particulars(book.grid(titles[0]), root, problems)
    for title in lists:
        place = book.place(title)
        already = [e.text.casefold() for e in ship.entries.values() if isinstance(e, Scalar)]
        grid = book.grid(title)
        if title.casefold() not in already and grid.rows and not _is_notes(grid, lists[title]):
            key = f"{title} "  # apart from a row for the same list, which may say "none"
            ship.entries[key], ship.key_places[key] = Scalar(title, place, True), place
    for title, field in by_trim.items():
        _add_sheet(ship, Scalar(title, book.place(title), True), field, root)
    return ship, titles[0]


def _sheets_by_trim(book: "Book", root: Field) -> dict[str, Field]:
    """Sheets with a name such as "Hydrostatics trim 0.5", and the list that each is a part of."""
    names = {title: re.split(r"(?i)trim|even keel", title)[0] for title in book.visible()}
    headings = {t: index_of(root).heading(name) for t, name in names.items() if name != t}
    return {title: one.field for title, one in headings.items() if one and one.field.keys}


def _add_sheet(ship: Mapping, sheet: Scalar, field: Field, root: Field) -> None:
    headings = ((key, index_of(root).heading(key)) for key in ship.entries)
    key = next((key for key, one in headings if one and one.field is field), f"{field.name} ")
    named = ship.entries.get(key, Sequence((), sheet.place))
    sheets = named.items if isinstance(named, Sequence) else (named,)
    if not any(
        isinstance(s, Scalar) and s.text.casefold() == sheet.text.casefold() for s in sheets
    ):
        ship.entries[key] = Sequence((*sheets, sheet), sheet.place)
        ship.key_places.setdefault(key, sheet.place)


def particulars(grid: Grid, root: Field, problems: Problems) -> Mapping:
    """The fields of a sheet that has a name, a value and perhaps a unit on each row."""
    rows, (label, value, unit, key), headed = _columns(grid, root)
    ship, declared = Mapping({}, grid.place, {}), Mapping({}, grid.place, {})
    for row in rows:
        name, cell = cell_at(row, key), cell_at(row, value)
        loose = [c for n, c in enumerate(row) if n > value and n not in headed and has_value(c)]
        unit_cell = cell_at(row, unit)
        if not unit_cell.text and loose and is_unit(bare_unit(loose[0].text)):
            unit_cell = loose[0]
        written_unit = bare_unit(unit_cell.text).strip("-")
        with problems.gather():
            name = _agreed_name(cell_at(row, label), name, root)
            if name.text.startswith("#"):
                continue
            _check_one_field(row[value + 1 :], cell_at(row, key), root)
            if not has_value(cell):
                is_field = index_of(root).heading(name.text) or DECLARED.fullmatch(name.text)
                _check_nothing_strayed([cell_at(row, value + 1), *(loose if is_field else ())])
            elif found := DECLARED.fullmatch(name.text):
                _put(
                    declared,
                    f"{found[1]} ({written_unit})".removesuffix(" ()"),
                    cell,
                    name,
                    problems,
                )
            elif name.text:
                _put(ship, _key(name, unit_cell, root), cell, name, problems)
            else:
                raise refusal(
                    msg("This value has no field beside it."), cell.place, msg("Name the field.")
                )
    if declared.entries:
        ship.entries["declared"], ship.key_places["declared"] = declared, grid.place
    return ship


def unread_sheets(book: "Book", read: set[str], root: Field, problems: Problems) -> list[Text]:
    """Say which filled sheets were passed over, and refuse those that look meant to be read."""
    ours = {fold(title) for title in (*GUIDE_SHEETS, CHOICES_SHEET)}
    index = index_of(root)
    lists = {
        s: n for s, [(n, _), *_] in index.parts.folded.items() if index.fields[n].type in TABLES
    }
    tables = [f for one in root.fields.values() for f in one.fields.values() if f.type in TABLES]
    inner = {fold(field.name): field for field in tables}
    in_indonesian = {fold(field.label.id): field for field in tables if field.label.id}
    unread = []
    for title in book.visible():
        if title in read or fold(title) in ours or title.startswith("#"):
            continue
        rows, place = book.grid(title).rows, book.place(title)
        # A form's sheet is numbered, and so is a copy of it. A user's own may have the bare label.
        stem = fold(title).rstrip("0123456789")
        numbered = in_indonesian.get(stem) if stem != fold(title) else None
        is_blank_form = stem in inner or numbered or len(rows) < 2
        if is_blank_form and not any(is_figure(cell.text) for row in rows for cell in row):
            continue
        aside = msg("If it is not to be read, put '#' before the sheet's name.")
        field = inner.get(fold(re.split(r"[\s_\d-]", title)[0]), numbered)
        near = get_close_matches(fold(title), lists, n=1, cutoff=0.8)
        if field and not _is_notes(book.grid(title), field):
            fix = msg(
                "Write '{title}' under '{field}' on '{path}'. {aside}",
                title=title,
                field=field.name,
                path=field.path.split(".")[0],
                aside=aside,
            )
            problems.add(msg("No row names the sheet '{title}'.", title=title), place, fix)
        elif near and not _is_notes(book.grid(title), index.fields[lists[near[0]]]):
            fix = msg("Did you mean '{lists}'? {aside}", lists=lists[near[0]], aside=aside)
            problems.add(msg("The sheet '{title}' is not a known list.", title=title), place, fix)
        else:
            unread.append(title)
    return (
        [phrase("These sheets were not read: {sheets}.", sheets="; ".join(unread))]
        if unread
        else []
    )


def _is_notes(grid: Grid, field: Field) -> bool:
    """A sheet may have had its name before the list did. Two of the list's headings tell."""
    if not field.came_later:
        return False
    lines = [*grid.rows[:20], [cell_at(row, 0) for row in grid.rows[:50]]]
    headings = ((index_of(field).heading(cell.text) for cell in line) for line in lines)
    own = {name for name, part in field.fields.items() if not part.computed_only}
    telling = own - {"name"} if len(own) > 2 else own
    return all(len({one.field.name for one in line if one} & telling) < 2 for line in headings)


def _columns(grid: Grid, root: Field) -> tuple[list[Row], tuple[int, int, int, int], set[int]]:
    """The rows of fields, the columns of their label, value, unit and name, and all headed ones."""
    absent = max(map(len, grid.rows)) + 1
    for at, row in enumerate(grid.rows[:20]):
        texts = [fold(cell.text) for cell in row]
        label, value, unit, key = (
            next((n for n, text in enumerate(texts) if text in map(fold, names)), absent)
            for names in (LABEL, VALUE, UNIT, KEY)
        )
        if 0 < value < absent:
            columns = (value - 1 if label == absent else label, value, unit, key)
            return grid.rows[at + 1 :], columns, {n for n, text in enumerate(texts) if text}
    rows = [kept for row in grid.rows if (kept := _as_three_cells(row, root))]
    starts = [[n for n, cell in enumerate(row) if cell.text] for row in rows]
    first = min((filled[0] for filled in starts if len(filled) > 1), default=0)
    if all(
        not (text := cell_at(row, first).text) or is_figure(text)
        for row in rows
        if row[first + 1 :]
    ):
        first += 1  # the rows are numbered
    if _has_units_first(rows, first, root):
        is_heading = not is_unit(bare_unit(cell_at(rows[0], first + 1).text).strip("-"))
        is_heading &= bool(cell_at(rows[0], first + 2).text)
        return rows[is_heading:], (first, first + 2, first + 1, absent), set()
    return rows, (first, first + 1, first + 2, absent), set()


def _has_units_first(rows: list[Row], label: int, root: Field) -> bool:
    """Whether the sheet's figures stand as in "LBP | m | 48.5"."""
    headings = ((row, index_of(root).heading(cell_at(row, label).text)) for row in rows)
    measured = [row for row, one in headings if one and one.field.type in MEASURED]
    pairs = [(cell_at(row, label + 1).text, cell_at(row, label + 2).text) for row in measured]
    return not any(is_figure(unit) for unit, _ in pairs) and any(
        unit and is_unit(bare_unit(unit)) and is_figure(value) for unit, value in pairs
    )


def _as_three_cells(row: Row, root: Field) -> Row:
    """A name, a value and a unit, from rows such as "Lebar | B | = | 7.2 | m" or "Lebar: 7.2 m"."""
    cells = [cell for cell in row if cell.text not in (":", "=")]
    index = index_of(root)
    for n, cell in enumerate(cells):
        name, *value = re.split(r"\s*[:=]\s*", cell.text, maxsplit=1)
        if not (heading := index.heading(name)):
            continue
        if any(value) and n == len(cells) - 1:
            return [*cells[:n], cell._replace(text=name), cell._replace(text=value[0])]
        symbol = index.heading(cell_at(cells, n + 1).text)
        if symbol and symbol.field is heading.field and heading.field.type in MEASURED:
            del cells[n + 1]
        break
    return cells


def _agreed_name(label: Scalar, name: Scalar, root: Field) -> Scalar:
    """A form's row has both a label and a field's name. A copied row must not keep an old one."""
    if not name.text or label.text.startswith("#"):
        return label
    by_label, by_name = (index_of(root).heading(cell.text) for cell in (label, name))
    if by_label and by_name and by_label.field is not by_name.field:
        own = by_name.field.label
        if fold(label.text) not in (fold(own.en), fold(own.id)):  # a form may mark it with *
            message = msg(
                "This row is labelled {label} but names '{field}'.",
                label=shown(label.text),
                field=by_name.field.called,
            )
            raise refusal(message, name.place, msg("Correct one of the two."))
    return name


def _key(name: Scalar, unit: Scalar, root: Field) -> str:
    heading = index_of(root).heading(name.text)
    written = bare_unit(unit.text).strip("-")
    if heading is None or heading.field.type not in MEASURED or not written:
        return name.text
    return key_with_unit(name._replace(place=unit.place), written, root)


def _check_one_field(rest: Row, own_name: Scalar, root: Field) -> None:
    """A second block of fields beside the first would go unread."""
    filled = [cell for cell in rest if has_value(cell) and cell.text not in (":", "=")]
    for name, value in pairwise(filled):
        heading = (
            name is not own_name and not is_unit(name.text) and index_of(root).heading(name.text)
        )
        if heading and (is_figure(value.text) or heading.field.type not in MEASURED):
            message = msg("{name} is a second field on this row.", name=shown(name.text))
            raise refusal(
                message, name.place, msg("Move it to a row of its own, under the others.")
            )


def _check_nothing_strayed(cells: Row) -> None:
    for cell in cells:
        if is_figure(cell.text):
            fix = msg("Move it to the cell beside its name.")
            raise refusal(msg("This figure is not in the column of values."), cell.place, fix)


def _put(into: Mapping, key: str, value: Scalar, name: Scalar, problems: Problems) -> None:
    if key in into.entries:
        message = msg(
            "{name} is already given, at {cell}.",
            name=shown(name.text),
            cell=into.key_places[key].cell,
        )
        problems.add(message, name.place, msg("Keep one of the two."))
    into.entries[key], into.key_places[key] = value, name.place
