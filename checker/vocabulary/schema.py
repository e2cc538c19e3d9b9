"""The JSON Schema of a ship file, for completion and early warnings in an editor.

It describes the plain form, with each field and choice under its own name. The loader also takes
other spellings, and checks what a schema cannot, such as the kind of a unit.
"""

from typing import Any

from checker.vocabulary.model import Field, FieldType, Vocabulary

Schema = dict[str, Any]

_WITH_UNIT = r"^\s*[-+−]?\s*[.,]?[0-9]"
_TABLE = {"type": "string", "description": "The name of a table file, or a pasted table"}


def ship_schema(vocabulary: Vocabulary) -> Schema:
    record = _record(vocabulary.ship, vocabulary)
    own = {
        "$schema": {"type": "string"},
        "format": {"const": 1, "title": "File format"},
        "read_from": {"title": "Where 'keelcheck import' read each figure", "type": "object"},
        "rules": {
            "title": "The rule sets that are the basis of the review, each as ID or ID@EDITION",
            "type": ["array", "string", "null"],
            "items": {"type": "string"},
        },
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "keelcheck ship file",
        **record,
        "required": ["format", "name"],
        "properties": own | record["properties"],
    }


def _record(owner: Field, vocabulary: Vocabulary) -> Schema:
    properties = {
        name: _field(part, vocabulary)
        for name, part in owner.fields.items()
        if not (part.computed_only or part.is_reviewers)
    }
    results = sorted(vocabulary.declarable.get(owner.path, {}))
    figure = {"type": ["number", "string", "null"], "pattern": _WITH_UNIT}
    properties["declared"] = {
        "title": "The designer's own results",
        **_closed(dict.fromkeys(results, figure)),
        "type": ["object", "null"],
    }
    return _closed(properties)


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _field(field: Field, vocabulary: Vocabulary) -> Schema:
    schema: Schema = {"title": f"{field.label} [{field.unit}]" if field.unit else str(field.label)}
    if field.help:
        schema["description"] = str(field.help)
    if field.type is FieldType.LIST:
        items = _record(field, vocabulary)
        return schema | {"anyOf": [{"type": ["array", "null"], "items": items}, _TABLE]}
    if field.type is FieldType.CURVE:
        columns = {
            name: {"type": ["array", "null"], "items": _field(part, vocabulary), "minItems": 2}
            for name, part in field.fields.items()
        }
        curve = _closed(columns) | {"type": ["object", "null"], "required": list(columns)}
        return schema | {"anyOf": [curve, _TABLE]}
    if field.shorthands:
        return schema | {"anyOf": [_value(field), {"type": "string", "pattern": "[0-9]"}]}
    return schema | _value(field)


def _value(field: Field) -> Schema:
    choices = list(field.choices)
    match field.type:
        case FieldType.NUMBER | FieldType.INTEGER:
            kinds = [str(field.type), "string", "null"]
            words = "" if field.none_means is None else "|^(none|tidak ada)$"
            return {"type": kinds, "pattern": _WITH_UNIT + words} | _bounds(field)
        case FieldType.BOOLEAN:
            return {"enum": [True, False, "yes", "no", "ya", "tidak", None]}
        case FieldType.CHOICE:
            return {"enum": [*choices, *(int(c) for c in choices if c.isdecimal()), None]}
        case FieldType.CHOICES:
            return {"type": ["array", "string", "null"], "items": {"enum": choices}}
        case FieldType.COUNTS if field.names_only:
            return {"type": ["array", "string", "null"], "items": {"type": ["string", "number"]}}
        case FieldType.COUNTS:
            count = {"type": "integer", "minimum": 0}
            return {"type": ["object", "string", "null"], "additionalProperties": count}
        case FieldType.DATE:
            return {"type": ["string", "null"], "format": "date"}
    return {"type": ["string", "number", "null"]}


def _bounds(field: Field) -> Schema:
    low, high, low_strict, high_strict = field.bounds
    ends = {
        "exclusiveMinimum" if low_strict else "minimum": low,
        "exclusiveMaximum" if high_strict else "maximum": high,
    }
    return {keyword: end for keyword, end in ends.items() if end is not None}
