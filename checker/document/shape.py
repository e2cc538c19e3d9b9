"""Holding a tree against the rule file's JSON Schema, and saying what is wrong in plain words."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from checker.document.nodes import Mapping, Node, Sequence, is_null, plain
from checker.problems import Place, Problem, suggest
from checker.text import either, msg

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_WORDS = {
    "object": msg("named entries (name: value)"),
    "array": msg("a list"),
    "string": msg("text"),
    "number": msg("a number"),
    "boolean": msg("true or false"),
}


@cache
def rule_file_schema() -> dict[str, Any]:
    text = Path(__file__).with_name("rule-file.schema.yaml").read_text(encoding="utf-8")
    schema: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return schema


def shape_problems(node: Node, definition: str = "") -> Iterator[Problem]:
    """What keeps `node` from being a rule file, or one of the schema's definitions."""
    from jsonschema import Draft202012Validator

    schema = rule_file_schema()
    if definition:
        schema = {"$ref": f"#/$defs/{definition}", "$defs": schema["$defs"]}
    for error in Draft202012Validator(schema).iter_errors(plain(node)):
        yield from _explained(error, *_follow(node, error))


def _follow(node: Node, error: "ValidationError") -> tuple[Node, str, Place]:
    """The node in error, and the name and place of the key that holds it."""
    name, owner, key_place = msg("This file"), msg("this file"), node.place
    for step in error.absolute_path:
        if isinstance(node, Mapping):
            name, key_place, node = f"'{step}'", node.key_places[str(step)], node.entries[str(step)]
            owner = name
        elif isinstance(node, Sequence):
            node = node.items[int(step)]
            name, key_place = msg("This item of {name}", name=owner), node.place
            owner = msg("this item of {name}", name=owner)
    return node, name, key_place


def _explained(error: "ValidationError", node: Node, name: str, at: Place) -> Iterator[Problem]:
    wanted: Any = error.validator_value
    schema: Any = error.schema
    if error.validator == "additionalProperties" and isinstance(node, Mapping):
        for key in node.entries:
            if key not in schema["properties"]:
                fix = suggest(key, schema["properties"])
                yield Problem(msg("'{key}' is not known here.", key=key), node.key_places[key], fix)
    elif error.validator == "required" and isinstance(node, Mapping):
        for key in wanted:
            if key not in node.entries:
                yield Problem(
                    msg("{name} has no '{key}'.", name=name, key=key),
                    at,
                    msg("Add '{key}:'.", key=key),
                )
    elif is_null(node) or error.validator in ("minItems", "minProperties"):
        yield Problem(msg("{name} is empty.", name=name), at, msg("Fill it in, or delete it."))
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        words = either(_TYPE_WORDS[kind] for kind in kinds)
        yield Problem(
            msg("{name} has the wrong form.", name=name),
            node.place,
            msg("Write {words}.", words=words),
        )
    elif error.validator == "enum":
        fix = suggest(str(error.instance), (str(option).lower() for option in wanted))
        yield Problem(msg("{name} cannot be this.", name=name), node.place, fix)
    elif error.validator == "const":
        fix = msg(
            "Write 'format: {wanted}', or upgrade keelcheck if the file is from a newer one.",
            wanted=wanted,
        )
        yield Problem(msg("This format is not known."), node.place, fix)
    elif error.validator == "pattern":  # only an id has one
        yield Problem(
            msg("{name} cannot be this.", name=name),
            node.place,
            msg("Use letters, digits and hyphens, with no spaces."),
        )
    else:
        yield Problem(
            msg("In {name}, {message}.", name=name, message=error.message), at, msg("Add it.")
        )
