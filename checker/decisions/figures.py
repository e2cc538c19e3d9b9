"""A ship's figures as short texts, so that a file can record them and a change can be told."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import PureWindowsPath
from typing import NamedTuple

from checker.decisions.labels import FieldsByList, with_labels
from checker.formula.curves import Curve
from checker.formula.values import Rows, Value
from checker.review_record import Change, Figures
from checker.ship.model import Record, Ship
from checker.text import printable

MOST_FIGURES = 60  # of one list; beyond that, a digest stands for each item, or for them all
_LONGEST_TEXT = 60


def digest(parts: Iterable[object]) -> str:
    text = "\n".join(map(str, parts))
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


def printed(value: Value, unit: str = "", digits: int = 10) -> str:
    if isinstance(value, float):
        return f"{value + 0.0:.{digits}g} {unit}".rstrip()
    if isinstance(value, Curve):
        return "#" + digest(f"{number:.{digits}g}" for number in (*value.x, *value.y))
    if isinstance(value, frozenset):
        return ", ".join(sorted(value)) or "none"
    text = str(value).lower() if isinstance(value, bool) else str(value).strip()
    return text if len(text) <= _LONGEST_TEXT and text.isprintable() else "#" + digest([text])


def changes(old: Figures, new: Figures, fields: FieldsByList | None = None) -> tuple[Change, ...]:
    """With `fields`, people are told labels. Programs get the names as they were recorded."""
    names = (name for name in {**old, **new} if old.get(name) != new.get(name))
    found = (Change(name, old.get(name), new.get(name)) for name in names)
    return tuple(with_labels(one, fields) if fields else one for one in found)


class ShipFigures(NamedTuple):
    ship: Ship
    fields: FieldsByList
    most: int = MOST_FIGURES

    def of(self, names: Iterable[str]) -> dict[str, str]:
        """These fields of the ship."""
        record = self.ship.record
        given = (name for name in names if name in record.fields)
        return dict(pair for name in given for pair in self.of_field(record, name, name))

    def of_item(self, item: str) -> dict[str, str]:
        """All that is given of the items of this name."""
        record = self.ship.record
        rows = ((name, row) for name in record.fields for row in record.rows(name))
        named = (self._of_row(row, name) for name, row in rows if row.name == item)
        return dict(pair for pairs in named for pair in pairs)

    def of_field(self, record: Record, name: str, address: str) -> Iterator[tuple[str, str]]:
        value = record.fields[name]
        if not isinstance(value, Rows):
            field = self.fields.get(record.path, {}).get(name)
            yield address, self._with_file(value) or printed(value, field.unit if field else "")
            return
        by_row = {row.name: list(self._of_row(row, address)) for row in value.items}
        if not by_row:
            yield address, "none"
        elif sum(map(len, by_row.values())) <= self.most:
            yield from (pair for pairs in by_row.values() for pair in pairs)
        elif len(by_row) <= self.most:
            yield from ((_at(address, row), "#" + digest(sorted(by_row[row]))) for row in by_row)
        else:
            yield address, "#" + digest(sorted(p for pairs in by_row.values() for p in pairs))

    def _of_row(self, row: Record, owner: str) -> Iterator[tuple[str, str]]:
        address = _at(owner, row.name)
        names = [name for name in row.fields if name != "name"]
        for name in names:
            yield from self.of_field(row, name, f"{address}.{name}")
        for name, declared in row.declared.items():
            yield f"{address}.declared.{name}", printed(declared.value, declared.unit or "")
        if not names:
            yield address, "listed"

    def _with_file(self, value: Value) -> str:
        """A hull's file is not read into fields, so only its SHA-256 shows that it changed."""
        if not isinstance(value, str) or "." not in value:
            return ""
        wanted = PureWindowsPath(value.partition("#")[0])
        found = (sha for name, sha in self.ship.files[1:] if PureWindowsPath(name) == wanted)
        return next((f"{printed(value)} #{sha[:12]}" for sha in found), "")


def _at(owner: str, item: str) -> str:
    return f"{owner}[{printable(item)}]"
