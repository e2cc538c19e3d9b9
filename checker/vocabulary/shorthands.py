"""Reading a field's `shorthands`, and refusing those that could not be spelt out."""

from checker.document.entry import Entry
from checker.problems import Problems, suggest
from checker.text import PLACEHOLDER, msg
from checker.vocabulary.model import Field, FieldType, Shorthand


def shorthands_in(entry: Entry) -> tuple[Shorthand, ...]:
    written = entry.at("shorthands").items()
    return tuple(Shorthand(one.at("written").word, one.at("means").word) for one in written)


def check_shorthands(definitions: Entry, fields: dict[str, Field], problems: Problems) -> None:
    """`fields` are those of one list, once these definitions have been added."""
    numbers = [n for n, f in fields.items() if f.type in (FieldType.NUMBER, FieldType.INTEGER)]
    for name, entry in definitions.entries():
        for one in entry.at("shorthands").items() if name in fields else ():
            written, means = one.at("written").word, one.at("means").word
            named = PLACEHOLDER.findall(written)
            if not (written[:1].isalpha() and named and len(set(named)) == len(named)):
                fix = msg(
                    "Begin it with a letter, and name each field once: 'FB {height} x {width}'."
                )
                problems.add(msg("This shorthand cannot be read."), one.place, fix)
            for unknown in (part for part in named if part not in numbers):
                message = msg(
                    "'{unknown}' is not a number field beside '{name}'.", unknown=unknown, name=name
                )
                problems.add(message, one.place, suggest(unknown, numbers))
            if means and means not in fields[name].choices:
                fix = suggest(means, fields[name].choices, msg("Delete 'means'."))
                problems.add(
                    msg("'{means}' is not a choice for '{name}'.", means=means, name=name),
                    one.place,
                    fix,
                )
