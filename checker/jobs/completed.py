"""The text of a completed ship file, which keeps all that the designer wrote.

An entry that was not changed stays as it was typed, with its units and comments. One that was
changed is written anew, and its old lines are kept as comments at the end.
"""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise
from pathlib import PurePosixPath
from typing import NamedTuple

from checker.document.nodes import Mapping
from checker.document.yaml_reader import parse_yaml
from checker.forms.data import to_yaml
from checker.forms.form import Data
from checker.ship.names import fold, index_of
from checker.text import Text, printable
from checker.vocabulary.model import Field


class Original(NamedTuple):
    """The submission as it was opened."""

    name: str
    text: str  # "" for a workbook
    data: Data
    tables: Collection[str]  # the side files whose content is now written into the ship file
    notes: tuple[Text, ...]


def amended(original: Original, data: Data, root: Field) -> str:
    """The original's text with `data` worked into it. The caller must see that it reads back."""
    node = parse_yaml(original.text, original.name)
    assert isinstance(node, Mapping)
    lines = original.text.rstrip("\n").split("\n")
    starts = [place.line - 1 for place in node.key_places.values()]
    kept, replaced, waiting = lines[: starts[0]], [], dict(data)
    for key, (start, end) in zip(node.key_places, pairwise([*starts, len(lines)]), strict=True):
        entry, remarks = _parted(lines[start:end])
        name = _name_of(key, root)
        is_same = data.get(name) == original.data.get(name)
        if not is_same or _names_one_of(entry, original.tables):
            replaced += entry
            entry = to_yaml({name: waiting[name]}).splitlines() if name in waiting else []
        waiting.pop(name, None)
        kept += entry + remarks
    if waiting:
        kept += ["", *to_yaml(waiting).splitlines()]
    return "\n".join([*kept, *_record(original, replaced)]) + "\n"


def rewritten(original: Original, data: Data) -> str:
    """`data` written afresh, with the whole of the original's text below it."""
    return "\n".join(
        [to_yaml(data).rstrip("\n"), *_record(original, original.text.splitlines()), ""]
    )


def _parted(lines: list[str]) -> tuple[list[str], list[str]]:
    """An entry's own lines, and the comments and blank lines that lead to the next one."""
    end = len(lines)
    while end > 1 and lines[end - 1][:1] in ("", "#"):
        end -= 1
    return lines[:end], lines[end:]


def _name_of(key: str, root: Field) -> str:
    heading = index_of(root).heading(key)
    return heading.field.name if heading else fold(key)


def _names_one_of(entry: list[str], files: Iterable[str]) -> bool:
    return any(PurePosixPath(file).name in line for file in files for line in entry)


def _record(original: Original, replaced: list[str]) -> Iterator[str]:
    said = [f"Completed in the keelcheck workbench, from {original.name}."]
    said += (f"Note on reading it: {note}" for note in original.notes)
    said += ["As submitted, the entries that were rewritten read:", *replaced] if replaced else []
    yield ""
    yield from (f"# {printable(line)}".rstrip() for line in said)
