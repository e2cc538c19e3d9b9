"""A blank submission as commented YAML."""

import textwrap
from collections.abc import Iterator

import yaml

from checker.forms import words
from checker.forms.form import Form, is_table
from checker.ship.load import FORMAT
from checker.vocabulary.model import Field, FieldType

_COMMENT_COLUMN = 34
_WIDTH = 100


def yaml_form(form: Form) -> str:
    lines = [f"# {form.say(line)}" for line in words.YAML_GUIDE]
    lines.append(f"format: {FORMAT}")
    rules = f"{form.say(words.RULES)}. {form.say(words.RULES_HELP)}"
    lines += _line(f"rules: {_inline(form.answers.get('rules'))}", rules)
    lines += _fields(form, form.ship, "")
    return "\n".join(lines) + "\n"


def _fields(form: Form, owner: Field, indent: str) -> Iterator[str]:
    topic = None
    for part in sorted(owner.fields.values(), key=is_table):
        if not owner.path and (is_table(part) or part.place.file != topic):
            yield ""
        topic = part.place.file
        answer = "" if owner.path else _inline(form.answers.get(part.name))
        yield from _line(f"{indent}{part.name}: {answer}", _hint(form, part, owner))
        if part.type is FieldType.CURVE:
            yield from _fields(form, part, f"{indent}  ")
        elif part.type is FieldType.LIST:
            first, *others = _fields(form, part, f"{indent}    ")
            yield from (f"{indent}  - {first.lstrip()}", *others)
    if results := form.declared.get(owner.path):
        if not owner.path:
            yield ""
        yield from _line(f"{indent}declared:", form.say(words.DECLARED))
        for result in results:
            yield from _line(f"{indent}  {result.name}:", _hint(form, result, owner))


def _hint(form: Form, part: Field, owner: Field) -> str:
    label = form.say(part.label)
    if part.unit and part.type is not FieldType.CURVE:
        label += f" [{part.unit}]"
    if part.path in form.if_blank:
        label += f" ({form.say(form.if_blank[part.path])})"
    counts = "[A, B]" if part.names_only else "{A: 3, B: 2}"
    how = {
        FieldType.BOOLEAN: "true | false",
        FieldType.DATE: form.say(words.DATE),
        FieldType.CHOICE: " | ".join(part.choices),
        FieldType.CHOICES: f"{form.say(words.ANY_OF)} [{', '.join(part.choices)}]",
        FieldType.LIST: form.say(words.LIST),
        FieldType.COUNTS: f"{counts}, {form.say(words.COUNTS)} '{part.of}'",
    }.get(part.type, "[0, ...]" if owner.type is FieldType.CURVE else "")
    return ". ".join(filter(None, (f"{label}: {how}" if how else label, form.say(part.help))))


def _line(entry: str, comment: str) -> list[str]:
    first, *others = textwrap.wrap(comment, _WIDTH - _COMMENT_COLUMN - 2) or [""]
    head = f"{entry.rstrip()}  ".ljust(_COMMENT_COLUMN)
    return [f"{head}# {first}", *(f"{' ' * _COMMENT_COLUMN}# {line}" for line in others)]


def _inline(answer: object) -> str:
    if answer is None:
        return ""
    listed = yaml.safe_dump([answer], default_flow_style=True, allow_unicode=True, width=10_000)
    return listed.strip()[1:-1]
