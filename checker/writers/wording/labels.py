"""The labels of choices, for the places where a result holds only their names."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from checker.text import Text
from checker.vocabulary.model import Field


class Labels(NamedTuple):
    kinds: Mapping[str, Text]  # of the items of lists
    choices: Mapping[str, Text]


NO_LABELS = Labels({}, {})


def labels_of(fields_by_list: Mapping[str, Mapping[str, Field]]) -> Labels:
    fields = [field for of_list in fields_by_list.values() for field in of_list.values()]
    # A table's key of one word, such as "open", need not be the choice that is spelt so.
    choices = {name: label for name, label in _agreed(fields).items() if "_" in name}
    return Labels(_agreed(field for field in fields if field.name == "kind"), choices)


def _agreed(fields: Iterable[Field]) -> dict[str, Text]:
    """The choices that have the same label wherever they stand."""
    found: dict[str, set[Text]] = {}
    for field in fields:
        for name, choice in field.choices.items():
            found.setdefault(name, set()).add(choice.label)
    return {name: labels.pop() for name, labels in found.items() if len(labels) == 1}
