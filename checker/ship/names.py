"""Finding the field or choice that a key, a heading or a cell names."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Generic, NamedTuple, TypeVar

from checker.problems import Place
from checker.ship.directions import direction_in
from checker.tabular.numbers import is_unit
from checker.text import Text
from checker.vocabulary.model import Field, FieldType
from checker.vocabulary.own_fields import as_written

T = TypeVar("T")

_NOISE = re.compile(r"(?<!\d)[.,]|[.,](?!\d)|[\s_:()\[\]'\"/*\u200b-\u200f\ufeff\u2010-\u2015-]")
_BRACKETED = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]][\s:*]*", re.DOTALL)
_LONGEST_NAME = 200
_MOST_WORDS = 8
_MOST_INDEXES = 2000

NAME = Field(
    "name", "name", FieldType.TEXT, Text("Name", "Nama"), Place(""), spellings=("item name",)
)


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """A name without its letter case, spacing and punctuation."""
    return _NOISE.sub("", unicodedata.normalize("NFKC", text).casefold())


class Spellings(Generic[T]):
    """Things by name. Earlier ranks win; a name that two things of one rank share finds neither."""

    def __init__(self, *ranks: Iterable[tuple[str, T]]) -> None:
        self._ranks = [[(name, thing) for name, thing in rank if name] for rank in ranks]
        self.exact: dict[str, list[T]] = {}
        for pairs in self._ranks:
            self.exact = _grouped(pairs) | self.exact

    @cached_property
    def folded(self) -> dict[str, list[T]]:
        """Made when first needed: most files use each field's own name."""
        folded: dict[str, list[T]] = {}
        for pairs in self._ranks:
            folded = _grouped((fold(name), thing) for name, thing in pairs) | folded
        return folded

    def candidates(self, name: str) -> list[T]:
        return self.exact.get(name) or self.folded.get(fold(name), [])

    def find(self, name: str) -> T | None:
        found = self.candidates(name)
        return found[0] if len(found) == 1 else None


class Heading(NamedTuple):
    """What a key or a column heading says."""

    field: Field
    unit: str = ""  # as it was written
    sign: int = 1
    datum: float | None = None  # of a lengthwise position: its share of Lpp, if one is named
    is_signed: bool = False  # the heading itself says which way is positive


class Index:
    """The names under which one field's parts and choices go."""

    def __init__(self, owner: Field) -> None:
        self.owner = owner
        self.fields = fields_of(owner)
        # A name that a stored file could use must not pass to a field that came later.
        self.parts = Spellings(
            *_ranks([field for field in self.fields.values() if not field.came_later]),
            *_ranks([field for field in self.fields.values() if field.came_later]),
        )
        choices = owner.choices.items()
        self.choices = Spellings(
            ((name, name) for name in owner.choices),
            ((s, name) for name, choice in choices for s in choice.spellings),
            ((s, name) for name, choice in choices for s in (choice.label.en, choice.label.id)),
        )
        self.counted = set(_counted(owner))  # the lists that a field of counts refers to
        self.has_axes = any(field.axis for field in self.fields.values())
        self.heading = lru_cache(maxsize=1024)(self._heading)

    def _heading(self, text: str) -> Heading | None:
        if not self.parts.find(text) and (directed := self._directed(text)):
            return directed
        for name, unit in readings(text):
            if found := self.parts.find(name) or self._named_twice(name):
                field = self.fields[found[0]]
                if not unit or field.type in MEASURED:
                    return Heading(field, unit, found[1])
        return None

    def _directed(self, text: str) -> Heading | None:
        """A heading such as "TCG (+ve stbd) m" or "LCG dari midship"."""
        if not self.has_axes or len(text) > _LONGEST_NAME:
            return None
        words = text.replace("(", " (").split()
        for n in range(min(len(words) - 1, _MOST_WORDS), 0, -1):
            if found := self.parts.find(" ".join(words[:n])):
                field = self.fields[found[0]]
                said = direction_in(" ".join(words[n:]), field.axis)
                if said is None:
                    return None
                return Heading(field, said.unit, said.sign or found[1], said.datum, bool(said.sign))
        return None

    def _named_twice(self, text: str) -> tuple[str, int] | None:
        """The part that both halves name, as in "Sarat (T)" or "Righting lever GZ"."""
        words = text.replace("(", " (").split()
        for n in range(1, len(words) if len(words) <= _MOST_WORDS else 0):
            found = self.parts.find(" ".join(words[:n]))
            if found and found == self.parts.find(" ".join(words[n:])):
                return found
        return None


MEASURED = (FieldType.NUMBER, FieldType.INTEGER)
_INDEXES: dict[int, Index] = {}  # an index keeps its field alive, so the id stays that field's


def index_of(field: Field) -> Index:
    if id(field) not in _INDEXES and len(_INDEXES) >= _MOST_INDEXES:
        _INDEXES.clear()
    return _INDEXES.get(id(field)) or _INDEXES.setdefault(id(field), Index(field))


def fields_of(owner: Field) -> dict[str, Field]:
    """The parts that a ship file may give. Every item of a list may have a name."""
    given = {name: part for name, part in owner.fields.items() if not part.computed_only}
    return {"name": NAME} | given if owner.type is FieldType.LIST else given


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to split a heading into a name and a unit: `GZ`, `GZ (ft)`, `GZ m`, `gz_m`."""
    if len(heading) > _LONGEST_NAME:
        return
    yield heading, ""
    if bracketed := _BRACKETED.fullmatch(unicodedata.normalize("NFKC", heading)):
        yield bracketed[1], bracketed[2].strip()
        return
    for gap in re.finditer(r"\s+(?:in|dalam)\s+|[\s_,/]+|(?<=\w)(?=[°%])", heading):
        if (unit := heading[gap.end() :].strip()) and is_unit(unit):
            yield heading[: gap.start()], unit


def _ranks(fields: list[Field]) -> Iterator[list[tuple[str, tuple[str, int]]]]:
    """Fields' names, then their other spellings, then their labels; each with its sign."""
    yield [(as_written(f.name), (f.name, 1)) for f in fields]
    yield [(s, (f.name, 1)) for f in fields for s in f.spellings] + [
        (s, (f.name, -1)) for f in fields for s in f.reversed_spellings
    ]
    yield [(s, (f.name, 1)) for f in fields for s in (f.label.en, f.label.id)]


def _counted(owner: Field) -> Iterator[str]:
    for part in owner.fields.values():
        yield from (part.of,) if part.of else _counted(part)


def _grouped(pairs: Iterable[tuple[str, T]]) -> dict[str, list[T]]:
    groups: dict[str, list[T]] = {}
    for name, thing in pairs:
        if thing not in groups.setdefault(name, []):
            groups[name].append(thing)
    return groups
