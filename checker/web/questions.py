"""The form for what a review found missing."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from checker.findings import Gap
from checker.forms.form import Data
from checker.jobs.ships import data_of
from checker.result import Result
from checker.ship.model import Ship
from checker.vocabulary.model import Field, FieldType, Vocabulary
from checker.web.entries import Entry, Item, named_items
from checker.writers.wording.findings import by_kind

MOST_ITEMS = 100  # asked about at once, for one field


class NewRow(NamedTuple):
    """A row of a kind that a list lacks. It is added only if its `count` is filled in."""

    address: str
    presets: tuple[Entry, ...]
    number: Entry | None  # None where the list's rows are not counted


class Question(NamedTuple):
    gap: Gap
    field: Field | None  # None if what is missing is not a field
    entries: tuple[tuple[str, Entry], ...] = ()  # each with the name of its item
    rows: tuple[NewRow, ...] = ()


def questions(ship: Ship, result: Result, vocabulary: Vocabulary) -> dict[int, Question]:
    """By the number that each has in the report."""
    root = Item("", vocabulary.ship, data_of(ship, vocabulary))
    items = list(named_items(root, ship.record))
    new_rows = count()
    asked: set[str] = set()
    found = {}
    for number, gap in by_kind(result).gaps.items():
        name, names = gap.field.name, set(gap.items)
        field = vocabulary.at(gap.field.list).fields.get(name)
        entries = []
        rows: list[NewRow] = []
        for item, titles in items if field else ():
            if item.owner.path != gap.field.list or (names and titles[-1] not in names):
                continue
            entry = item.entry(name)
            if entry.field.type is FieldType.LIST and (gap.field.wanted or entry.value):
                rows += _new_rows(entry, gap.field.wanted, new_rows)
            elif entry.value in (None, []) and entry.address not in asked:
                asked.add(entry.address)
                entries.append((" / ".join(titles), entry))
        found[number] = Question(gap, field, tuple(entries), tuple(rows))
    return found


def _new_rows(entry: Entry, wanted: str, numbers: Iterator[int]) -> Iterator[NewRow]:
    owner, rows = entry.field, entry.value or []
    for presets in _kinds(owner, wanted.split(", "), rows):
        item = Item(f"{entry.address}.{len(rows) + next(numbers)}", owner, presets)
        number = item.entry("count") if presets and "count" in owner.fields else None
        yield NewRow(item.address, tuple(map(item.entry, presets)), number)


def _kinds(owner: Field, words: list[str], rows: list[Data]) -> list[Data]:
    """What a check asked for, as a row's choices: a row for each `kind` that would serve."""
    choices: Data = {}
    kinds = []
    for word in words:
        fields = (f for f in owner.fields.values() if f.type is FieldType.CHOICE)
        name = next((field.name for field in fields if word in field.choices), None)
        if name == "kind":
            kinds.append(word)
        elif name:
            choices.setdefault(name, word)
    if not kinds and choices and "kind" in owner.fields:
        # Only lifejackets have a size, say: offer the kind of the rows that have such a field.
        alike = {row.get("kind") for row in rows if choices.keys() & row.keys()}
        return [{"kind": alike.pop() if len(alike) == 1 else None} | choices]
    return [{"kind": kind} | choices for kind in kinds] or [choices]
