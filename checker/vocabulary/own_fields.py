"""A user's own field wins over a shipped one of the same name that came later.

Both stay in the vocabulary. The user's is kept under its name with a prime, and is the one that
ship files and the user's rule files mean. The shipped one can no longer be given.
"""

import os
from functools import cache

from checker.document.entry import Entry
from checker.problems import Place
from checker.resources import RULES
from checker.vocabulary.model import Field

PRIME = "'"


def came_later(path: str, place: Place) -> bool:
    """Whether a user may have taken this field's name before keelcheck did."""
    return _is_shipped(place) and path not in first_release()


def displaces(definition: Entry, field: Field) -> bool:
    """Whether this defines a field of the user's own. A copy of a shipped file keeps its labels."""
    is_new = definition.has("type") and definition.at("label").text != field.label
    return field.came_later and is_new and not _is_shipped(definition.place)


def meant(owner: Field, name: str, place: Place) -> str:
    """The name under which `owner` keeps the field that is called `name` at `place`."""
    return name + PRIME if name + PRIME in owner.fields and not _is_shipped(place) else name


def as_written(name: str) -> str:
    return name.replace(PRIME, "")


def _is_shipped(place: Place) -> bool:
    return place.file.startswith(f"{RULES}{os.sep}")


@cache
def first_release() -> frozenset[str]:
    """The paths of its fields, and the ids of its rule sets, each followed by @."""
    text = (RULES / "first-release.txt").read_text(encoding="utf-8")
    return frozenset(text.splitlines())
