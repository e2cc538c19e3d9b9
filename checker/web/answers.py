"""Working a form's answers into a ship's data, by the readers that ship files go through."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import Any, NamedTuple

from checker.document import nodes
from checker.document.yaml_reader import parse_yaml
from checker.forms.data import read_pasted, record_data, to_yaml
from checker.forms.form import Data, is_table
from checker.problems import InputError, Place, Problem, Problems, refusal
from checker.ship.files import SideFiles
from checker.ship.model import Record, Ship
from checker.ship.names import fields_of, index_of
from checker.ship.records import Reader
from checker.tabular.numbers import Notation
from checker.text import Text, msg
from checker.vocabulary.model import FieldType, Vocabulary
from checker.web.entries import DECLARED, NONE, Entry, Item, no_such, trail

# Before an input's name: it counts only if something else is typed for the same new item.
PRESET = "preset:"
# Before a list's address: the table pasted for it goes after its rows, not in their place.
APPEND = "append:"
# Before a list's address: the ship has no such items.
EMPTY = "empty:"
# Before an item's address: it is to be deleted.
REMOVE = "remove:"

Faults = dict[str, tuple[Problem, ...]]  # by the name of the input


class Answered(NamedTuple):
    data: Data  # with every answer that could be read
    unread: dict[str, str]  # the other inputs, by the names that they have in `data`
    faults: Faults
    notes: tuple[Text, ...]


def answered(
    before: Data, vocabulary: Vocabulary, typed: Mapping[str, str], refused: Faults | None = None
) -> Answered:
    """An input left as it was shown changes nothing; one that was emptied removes its value.

    The inputs that are `refused` already are treated as those that cannot be read.
    """
    known = {address_in(name): problems for name, problems in (refused or {}).items()}
    draft = _Draft(before, vocabulary)
    unread: list[tuple[Item, Entry, str, tuple[Problem, ...]]] = []
    notes: list[Text] = []
    found = [(*find(name, before, vocabulary), text) for name, text in _given(typed).items()]
    # The plies come before the lay-ups that count them; a list's cells before a table added to it.
    found.sort(key=lambda one: (not _is_counted(one[1], vocabulary), is_table(one[1].field)))
    for item, entry, text in found:
        if text.strip() == entry.text.strip():
            continue
        try:
            if entry.address in known:
                raise InputError(*known[entry.address])
            value, said = _read(text, item, entry, draft.data, vocabulary)
        except InputError as error:
            unread.append((item, entry, text, error.problems))
            continue
        notes += said
        row, keys = draft.row(item.address), _keys(item, entry)
        if typed.get(APPEND + entry.address) and entry.field.type is FieldType.LIST:
            value = [*row.get(keys[0], ()), *(value or ())]
        _put(row, keys, value)
    removed = [name.removeprefix(REMOVE) for name in typed if name.startswith(REMOVE)]
    removed, kept = [a for a in removed if a not in known], [a for a in removed if a in known]
    draft.remove(removed)
    faults = {REMOVE + draft.address_now(address): known[address] for address in kept}
    texts = dict.fromkeys(faults, "yes")
    for item, entry, text, problems in unread:
        if item.address not in removed:
            name = ".".join(filter(None, [draft.address_now(item.address), *_keys(item, entry)]))
            texts[name], faults[name] = text, problems
            texts |= {APPEND + name: "yes"} if typed.get(APPEND + entry.address) else {}
    return Answered(draft.data, texts, faults, tuple(notes))


def find(address: str, data: Data, vocabulary: Vocabulary) -> tuple[Item, Entry]:
    steps = address.split(".")
    is_declared = steps[-2:-1] == [DECLARED]
    item = trail(".".join(steps[: -2 if is_declared else -1]), data, vocabulary)[-1]
    if is_declared:
        return item, item.declared(steps[-1])
    if steps[-1] not in fields_of(item.owner):
        raise no_such(address)
    return item, item.entry(steps[-1])


def address_in(name: str) -> str:
    return name.rpartition(":")[2]


def ship_field_of(name: str) -> str:
    """The ship's own field or list that an input belongs to."""
    return address_in(name).partition(".")[0]


class _Draft:
    """A copy of the data, whose rows keep the addresses that the form gave them."""

    def __init__(self, data: Data, vocabulary: Vocabulary) -> None:
        self.data, self.vocabulary = deepcopy(data), vocabulary
        self._rows = {item.address: item.data for item in self._items()}

    def row(self, address: str) -> Data:
        """The item at `address`, which is added to its list if it is new."""
        if address not in self._rows:
            *parent, name, _ = address.split(".")
            self._rows[address] = {}
            self.row(".".join(parent)).setdefault(name, []).append(self._rows[address])
        return self._rows[address]

    def remove(self, addresses: list[str]) -> None:
        """Emptied rows go too. A list that loses its last is unknown again, rather than "none"."""
        for address in addresses:
            if not address:
                raise no_such(address)
            self._rows.get(address, {}).clear()
        for item in reversed(list(self._items())):
            for name in _lists_of(item):
                if item.data[name]:
                    _put(item.data, [name], list(filter(None, item.data[name])) or None)

    def address_now(self, address: str) -> str:
        """A row that was not kept gets a number past its list's end, as a new row has."""
        row = self._rows.get(address)
        if (now := next((i.address for i in self._items() if i.data is row), None)) is not None:
            return now
        *parent, name, number = address.split(".")
        rows = self._rows.get(".".join(parent), {}).get(name, ())
        steps = (self.address_now(".".join(parent)), name, str(len(rows) + int(number)))
        return ".".join(filter(None, steps))

    def _items(self, item: Item | None = None) -> Iterator[Item]:
        yield (item := item or Item("", self.vocabulary.ship, self.data))
        for name in _lists_of(item):
            for inner in item.items(name):
                yield from self._items(inner)


def _lists_of(item: Item) -> list[str]:
    fields = item.owner.fields
    return [name for name in item.data if name in fields and fields[name].type is FieldType.LIST]


def _given(typed: Mapping[str, str]) -> dict[str, str]:
    def item_of(name: str) -> str:
        return address_in(name).rpartition(".")[0]

    inputs = {n: text for n, text in typed.items() if not n.startswith((APPEND, EMPTY, REMOVE))}
    empty = (address_in(name) for name, text in typed.items() if name.startswith(EMPTY) and text)
    inputs |= {name: NONE for name in empty if not inputs.get(name, "").strip()}
    begun = {item_of(n) for n, text in inputs.items() if text.strip() and not n.startswith(PRESET)}
    return {
        name.removeprefix(PRESET): text
        for name, text in inputs.items()
        if not name.startswith(PRESET) or item_of(name) in begun
    }


def _is_counted(entry: Entry, vocabulary: Vocabulary) -> bool:
    return ship_field_of(entry.address) in index_of(vocabulary.ship).counted


def _keys(item: Item, entry: Entry) -> list[str]:
    return entry.address.removeprefix(item.address).lstrip(".").split(".")


def _read(
    text: str, item: Item, entry: Entry, data: Data, vocabulary: Vocabulary
) -> tuple[Any, tuple[Text, ...]]:
    field = entry.field
    if not text.strip():
        return None, ()
    if field.type is FieldType.LIST and text == NONE:
        return [], ()
    with Problems() as problems:
        reader = Reader(vocabulary, SideFiles(None), Notation(list), problems)
        if field.type in (FieldType.LIST, FieldType.COUNTS):
            counted = _counted_lists(data, reader)
        if field.type is FieldType.LIST:
            return _table(text, entry, vocabulary, Ship("", counted))
        if field.type is FieldType.CURVE:
            return _table(text, entry, vocabulary, None)
        keys, place = _keys(item, entry), Place("")
        node: Any = nodes.Scalar(text, place, quoted=True)
        for key in reversed(keys):
            node = nodes.Mapping({key: node}, place, {key: place})
        record = reader.record(node, item.owner, "")
        problems.extend(reader.doubts)
    value: Any = record_data(record, item.owner)
    for key in keys:
        value = value.get(key) if value else None  # a dash, say, is read as a blank
    return value, ()


def _counted_lists(data: Data, reader: Reader) -> Record:
    """The lists whose items are counted by name, such as plies. The reader keeps them."""
    ship = reader.vocabulary.ship
    lists = {name: data.get(name) for name in index_of(ship).counted}
    node = parse_yaml(to_yaml(lists), "")
    assert isinstance(node, nodes.Mapping)
    return reader.record(node, ship, "")


def _table(
    text: str, entry: Entry, vocabulary: Vocabulary, ship: Ship | None
) -> tuple[Any, tuple[Text, ...]]:
    value, notes = read_pasted(text, entry.field.path, vocabulary, ship)
    if value is None:
        raise refusal(msg("This table has headings and no rows."), fix=msg("Paste its rows too."))
    return value, notes


def _put(row: Data, keys: list[str], value: object) -> None:
    key, *inner = keys
    if inner:
        _put(row.setdefault(key, {}), inner, value)
        value = row[key] or None
    if value is None:
        row.pop(key, None)
    else:
        row[key] = value
