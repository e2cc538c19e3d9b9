"""Joining two people's changes to one ship, entry by entry."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from checker.forms.form import Data
from checker.text import Text
from checker.vocabulary.model import Field, FieldType


class Difference(NamedTuple):
    """An entry, or a row or list that cannot be compared in parts, with two values."""

    trail: tuple[Text | str, ...]  # the labels and row names that lead to it
    field: Field | None  # of a row, its list; None for what the vocabulary does not define
    one: Any
    other: Any

    @property
    def key(self) -> str:
        return " / ".join(map(str, self.trail))


Settle = Callable[[Difference], Any]


def merged(base: Data, mine: Data, theirs: Data, ship: Field, settle: Settle) -> Data:
    """Both sets of changes to `base`. Where they clash, `settle` picks mine (`one`) or theirs."""
    joined: Data = _merged(base, Difference((), ship, mine, theirs), settle)
    return joined


def differences(old: Data, new: Data, ship: Field) -> list[Difference]:
    def within(pair: Difference) -> Iterator[Difference]:
        if pair.one != pair.other:
            parts = _parts(pair)
            yield from [pair] if parts is None else (d for p in parts.values() for d in within(p))

    return list(within(Difference((), ship, old, new)))


def _merged(base: Any, pair: Difference, settle: Settle) -> Any:
    if pair.other in (base, pair.one):
        return pair.one
    if pair.one == base:
        return pair.other
    parts, before = _parts(pair), {} if base is None else _keyed(base)
    if parts is None or before is None:
        return settle(pair)
    values = {key: _merged(before.get(key), part, settle) for key, part in parts.items()}
    kept = {key: value for key, value in values.items() if value is not None}
    return list(kept.values()) if isinstance(pair.one, list) else kept


def _parts(pair: Difference) -> dict[str, Difference] | None:
    """The fields of two records, or the rows of two lists. None if they must be taken whole."""
    owner, one, other = pair.field, _keyed(pair.one), _keyed(pair.other)
    if one is None or other is None or (owner and owner.type is not FieldType.LIST):
        return None
    parts = {}
    for key in other | one:
        field = owner if isinstance(pair.one, list) else owner and owner.fields.get(key)
        label = field.label if field and field is not owner else key
        parts[key] = Difference((*pair.trail, label), field, one.get(key), other.get(key))
    return parts


def _keyed(value: Any) -> Data | None:
    """Rows are matched by name, never by position, which a deleted row would shift."""
    if isinstance(value, list) and all(isinstance(row, dict) for row in value):
        rows = {row.get("name") or row.get("kind"): row for row in value}
        return rows if len(rows) == len(value) and None not in rows else None
    return value if isinstance(value, dict) else None
