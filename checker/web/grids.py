"""A list as a grid: its rows, and the columns that each kind of row needs."""

from collections.abc import Collection, Iterator, Mapping
from itertools import count
from typing import NamedTuple

from checker.forms.form import Data
from checker.forms.inquiry import Asked, kind_of
from checker.ship.names import fields_of
from checker.vocabulary.model import Field, FieldType
from checker.web.answers import address_in
from checker.web.entries import Entry, Item
from checker.web.examples import example_row

ROWS_ON_A_PAGE = 100
_FEW_COLUMNS = 9  # so many are all shown at once


class Row(NamedTuple):
    item: Item  # of a new row, the data is what it is preset to
    title: str = ""  # as the report names it; "" for a new row
    missing: Collection[str] = ()  # the fields for which the review waits


class Columns(NamedTuple):
    usual: list[str]
    more: list[str]  # shown when asked for: other ways to a figure, and what is assumed


class Grid(NamedTuple):
    entry: Entry
    columns: list[Field]
    kind: str  # the column that says what a row is
    by_kind: dict[str, Columns]  # "" is for a row of no kind
    rows: list[Row]
    example: Data
    first: int = 0  # of the list's rows, the first that is shown
    is_whole: bool = True  # if not, it has only the rows and cells that are missing


def grid_of(
    entry: Entry,
    rows: list[Row],
    asked: Mapping[str, Asked],
    wanted: Collection[str],
    typed: Collection[str],
    first: int = 0,
    is_whole: bool = True,
) -> Grid:
    """`rows` are the list's own. After them come the kinds that are `wanted`, and a blank one."""
    owner, kind = entry.field, kind_of(entry.field)
    shown = rows[first : first + ROWS_ON_A_PAGE]
    if not rows and not entry.value and "count" in owner.fields:
        wanted = [key for key, one in asked.items() if one.needed]  # a list to tick off
    new = _new_rows(entry, wanted, typed, has_blank=is_whole or not entry.value)
    by_kind = _columns_by_kind(owner, asked)
    names = {name for row in shown for name in row.missing}
    if is_whole or new:
        names.update(*(one.usual + one.more for one in by_kind.values()))
        names.update(*(row.item.data for row in (*shown, *new)))
    cells = (address_in(name).removeprefix(f"{entry.address}.").split(".") for name in typed)
    names.update(cell[1] for cell in cells if len(cell) == 2 and cell[0].isdecimal())
    columns = [part for name, part in askable(owner).items() if name in names]
    example = {} if entry.value else example_row(owner, names)
    return Grid(
        entry, columns, kind.name if kind else "", by_kind, shown + new, example, first, is_whole
    )


def askable(owner: Field) -> dict[str, Field]:
    """What only the reviewer may give is recorded with the decisions, not in the ship."""
    return {name: part for name, part in fields_of(owner).items() if not part.is_reviewers}


def _columns_by_kind(owner: Field, asked: Mapping[str, Asked]) -> dict[str, Columns]:
    fields, kind = askable(owner), kind_of(owner)
    # Rows of a look-up table, or so many of a kind, need no names.
    is_named = not (owner.keys or (kind and "count" in fields))
    always = {"name"} if is_named else set()
    always |= {kind.name} if kind else set()
    judged = {
        key: one for key, one in asked.items() if one.read & fields.keys() - always - {"name"}
    }
    if not judged:
        names = [name for name in fields if is_named or name != "name"]
        rest = [name for name in fields if name not in names[:_FEW_COLUMNS]]
        return {"": Columns(names[:_FEW_COLUMNS], rest)}
    read = always.union(*(one.read for one in judged.values())) & fields.keys()
    # A lay-up or a weight list is a way in of its own, which nobody would seek among the rest.
    inner = {name for name in fields if fields[name].type in (FieldType.COUNTS, FieldType.LIST)}
    by_kind = {}
    for key, one in judged.items():
        usual = always | (one.read if len(read) <= _FEW_COLUMNS else one.needed | one.read & inner)
        more = {"name", *one.read} - usual
        by_kind[key] = Columns(*([n for n in fields if n in names] for names in (usual, more)))
    common = [name for name in fields if all(name in one.usual for one in by_kind.values())]
    others = [name for name in fields if name in read | {"name"} and name not in common]
    return {"": Columns(common, others)} | by_kind


def _new_rows(
    entry: Entry, wanted: Collection[str], typed: Collection[str], has_blank: bool
) -> list[Row]:
    """Rows that were typed and could not be saved keep their numbers."""
    rows = entry.value or []
    steps = (address_in(name).removeprefix(f"{entry.address}.").split(".") for name in typed)
    kept = sorted({int(n) for n, *_ in steps if n.isdecimal() and int(n) >= len(rows)})
    presets: list[Data] = []
    for one in (one for words in wanted for one in _kinds(entry.field, words.split(", "), rows)):
        presets += [one] if one and one not in presets else []
    numbers = count(max(kept, default=len(rows) - 1) + 1)
    fresh = [*presets, {}] if has_blank or (wanted and not presets) else presets
    new: list[tuple[int, Data]] = [(number, {}) for number in kept]
    new += ((next(numbers), one) for one in fresh)
    return [Row(Item(f"{entry.address}.{number}", entry.field, data)) for number, data in new]


def _kinds(owner: Field, words: list[str], rows: list[Data]) -> Iterator[Data]:
    """What a check asked for, as a row's choices: a row for each kind that would serve."""
    kind, kinds = kind_of(owner), []
    choices: Data = {}
    for word in words:
        fields = (f for f in owner.fields.values() if f.type is FieldType.CHOICE)
        field = next((field for field in fields if word in field.choices), None)
        if field and field is kind:
            kinds.append(word)
        elif field:
            choices.setdefault(field.name, word)
    if kind and choices and not kinds:
        # Only lifejackets have a size, say: offer the kind of the rows that have such a field.
        alike = {row[kind.name] for row in rows if kind.name in row and choices.keys() & row.keys()}
        kinds = list(alike) if len(alike) == 1 else []
    yield from ({kind.name: one} | choices for one in kinds) if kind and kinds else [choices]
