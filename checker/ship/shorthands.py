"""Shorthand as drawings have it, such as `FB 100x8`, spelt out into the fields that it states."""

import re
from functools import cache

from checker.document.nodes import Mapping, Node, Scalar
from checker.problems import Problems
from checker.ship.names import index_of
from checker.ship.scalars import is_blank
from checker.tabular.numbers import find_figure, shown
from checker.text import PLACEHOLDER, msg
from checker.vocabulary.model import Field, FieldType, Shorthand

# A hyphen straight after a letter, as in "Fr-25", is not taken for a minus sign.
_FIGURE = r"(?:(?<![^\W\d])[-−])?[0-9]+(?:[.,][0-9]+)?"
_TOKEN = re.compile(r"\{\w+\}|[^\s.]")
_GAP = r"\s*(?:(?<=[^\W\d])\.\s*)?"  # spaces, and the point of an abbreviation, may be left out
_LONGEST = 100


def spelt_out(record: Mapping, owner: Field, problems: Problems) -> Mapping:
    """The record, with each shorthand replaced by the fields that it states."""
    if not any(part.shorthands for part in owner.fields.values()):
        return record
    index = index_of(owner)
    keys = {heading.field.name: key for key in record.entries if (heading := index.heading(key))}
    entries, places = dict(record.entries), dict(record.key_places)
    for name, key in keys.items():
        cell, field = record.entries[key], index.fields[name]
        if not (field.shorthands and isinstance(cell, Scalar)) or _is_plain(cell, field):
            continue
        entries.pop(key, None)
        stated = _stated_by(cell.text, field)
        if stated is None:
            problems.add(
                msg("{text} cannot be read as '{name}'.", text=shown(cell.text), name=name),
                cell.place,
                _fix(field),
            )
        for part, text in (stated or {}).items():
            other = entries.pop(keys.get(part, part), entries.get(part))
            if other is not None and not is_blank(other) and not _agrees(other, text):
                message = msg(
                    "'{part}' is {text} by {other_text}, and is given here as well.",
                    part=part,
                    text=text,
                    other_text=shown(cell.text),
                )
                problems.add(message, other.place, msg("Keep one of the two."))
            entries[part], places[part] = cell._replace(text=text, quoted=True), places[key]
    return record._replace(entries=entries, key_places=places)


def _is_plain(cell: Scalar, field: Field) -> bool:
    """Whether the cell is for the field's ordinary reader, to take or to refuse."""
    if is_blank(cell) or not any(map(str.isdigit, cell.text)):
        return True
    if field.type is FieldType.CHOICE:
        return index_of(field).choices.find(cell.text) is not None
    return not cell.text.lstrip()[0].isalpha()


def _stated_by(text: str, field: Field) -> dict[str, str] | None:
    for shorthand in field.shorthands if len(text) <= _LONGEST else ():
        if found := _pattern(shorthand.written).fullmatch(text.strip()):
            own = {field.name: shorthand.means} if shorthand.means else {}
            return own | found.groupdict()
    return None


@cache
def _pattern(written: str) -> re.Pattern[str]:
    def piece(token: str) -> str:
        if named := PLACEHOLDER.fullmatch(token):
            return f"(?P<{named[1]}>{_FIGURE})"
        return "[x×*]" if token == "x" else re.escape(token)

    return re.compile(_GAP.join(map(piece, _TOKEN.findall(written))), re.IGNORECASE)


def _agrees(other: Node, text: str) -> bool:
    """Whether a figure in a column of its own only repeats the shorthand's."""
    one = find_figure(other.text) if isinstance(other, Scalar) else None
    two = find_figure(text)
    if not (one and two) or one.unit or one.reads_both_ways:
        return False
    return one.value(one.mark) == two.value(two.mark)


def _fix(field: Field) -> str:
    plain = msg("one of its choices") if field.choices else "a number"
    return msg(
        "Write {plain}, or: {names}.",
        plain=plain,
        names="; ".join(map(_described, field.shorthands)),
    )


def _described(shorthand: Shorthand) -> str:
    return PLACEHOLDER.sub(lambda named: named[1].upper(), shorthand.written)
