"""A decisions file as YAML. docs/reference/decisions-file.md describes it."""

from collections.abc import Callable, Iterator
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from checker import review_record
from checker.document.entry import Entry
from checker.document.files import decode, read_bytes
from checker.document.nodes import Mapping, Node, Scalar, Sequence, is_null
from checker.document.yaml_reader import parse_yaml
from checker.problems import InputError, Place, Problems, refusal, suggest
from checker.review_record import Action, Decisions, Typed
from checker.text import msg

FORMAT = 1
_HEADING = """\
# The reviewer's own record of one job. Keep it apart from the designer's files.
# Fill in `job` by hand. A drawing is written as {number: GA-01, title: ..., revision: B}.
"""
_PARTS: dict[str, Any] = {
    "job": review_record.Job,
    "drawings": review_record.Drawing,
    "decisions": review_record.Decision,
    "own_findings": review_record.OwnFinding,
    "supplied": review_record.Supplied,
    "replies": review_record.Reply,
    "numbers": review_record.Numbered,
    "rounds": review_record.Round,
}
_LAST = ("numbers", "rounds")  # keelcheck's own bookkeeping, which people need not read
_NUMBER_LISTS = ("findings", "failed")
_UNWRITTEN = ("place",)
_MAY_BE_LEFT_OUT = {"item": None, "title": "", "figures": review_record.NO_FIGURES, "findings": ()}


def read_decisions(path: Path) -> Decisions:
    return parse_decisions(read_text(path), str(path))


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def parse_decisions(text: str, name: str) -> Decisions:
    root = Entry.of(parse_yaml(text, name))
    _check_format(root)
    assert isinstance(root.node, Mapping)
    entries = {key: node for key, node in root.node.entries.items() if key != "format"}
    with Problems() as problems:
        job: Decisions = _record(Decisions, Entry.of(root.node._replace(entries=entries)), problems)
        problems.raise_any()
        for part, key in (("numbers", "number"), ("own_findings", "id")):
            _refuse_repeats(root.at(part), key, problems)
    return job


def decisions_text(job: Decisions, earlier: str = "") -> str:
    """The file's text. What `earlier` holds and has not changed stays as it was typed."""
    data = {"format": FORMAT, **_data(job)}
    fresh = _HEADING + "\n".join(_dumped({key: value}) for key, value in data.items())
    try:
        amended = "".join(_amended(earlier, data)) if earlier.strip() else fresh
        return amended if _data(parse_decisions(amended, "")) == _data(job) else fresh
    except InputError:
        return fresh


def typed(node: Node) -> Typed:
    if isinstance(node, Mapping):
        return {key: typed(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [typed(item) for item in node.items]
    return "" if node.is_null else node.text


def _check_format(root: Entry) -> None:
    written = root.at("format")
    if root.has("name") or root.has("id") or not isinstance(root.node, Mapping):
        fix = msg("Name the reviewer's own file, which 'keelcheck decide' makes.")
        raise refusal(msg("This is not a decisions file."), Place(root.place.file), fix)
    if written.word != str(FORMAT):
        fix = msg(
            "Write 'format: {format}', or upgrade keelcheck if the file is from a newer one.",
            format=FORMAT,
        )
        raise refusal(msg("This format is not known."), written.place, fix)


def _record(form: Any, entry: Entry, problems: Problems) -> Any:
    """The named tuple `form`, from a mapping of its fields."""
    names = [name for name in form._fields if name not in _UNWRITTEN]
    if not (isinstance(entry.node, Mapping) or is_null(entry.node)):
        raise refusal(
            msg("This has the wrong form."),
            entry.place,
            msg("Give: {names}.", names=", ".join(names)),
        )
    values: dict[str, object] = {"place": entry.place} if "place" in form._fields else {}
    values |= {name: value for name, value in _MAY_BE_LEFT_OUT.items() if name in names}
    for key, written in entry.entries():
        if key not in names:
            problems.add(
                msg("'{key}' is not known here.", key=key), written.place, suggest(key, names)
            )
        elif not _is_blank(written):
            values[key] = None
            with problems.gather():
                values[key] = _value(form, key, written, problems)
    if lacking := [n for n in names if n not in values and n not in form._field_defaults]:
        fix = msg("Put it back, or delete the entry and record it again with keelcheck.")
        raise refusal(msg("This entry has no '{lacking}'.", lacking=lacking[0]), entry.place, fix)
    return form(**values)


def _value(form: Any, key: str, entry: Entry, problems: Problems) -> Any:
    if key == "job":
        return _record(review_record.Job, entry, problems)
    if key in _PARTS or key in _NUMBER_LISTS:
        if not entry.is_list:
            raise refusal(
                msg("'{key}' is a list.", key=key), entry.place, msg("Begin each entry with '- '.")
            )
        if key in _NUMBER_LISTS:
            return tuple(map(_whole, entry.items()))
        return tuple(_record(_PARTS[key], item, problems) for item in entry.items())
    if key in ("figures", "files"):
        if not isinstance(entry.node, Mapping):
            raise refusal(
                msg("'{key}' has the wrong form.", key=key), entry.place, msg("Write name: value.")
            )
        return {name: _word(figure) for name, figure in entry.entries()}
    readers: dict[object, Callable[[Entry], object]] = {int: _whole, date: _day, Action: _action}
    if key == "value":
        return typed(entry.node)
    return readers.get(form.__annotations__[key], _word)(entry)


def _is_blank(entry: Entry) -> bool:
    return isinstance(entry.node, Scalar) and not entry.word


def _word(entry: Entry) -> str:
    if not isinstance(entry.node, Scalar):
        raise refusal(msg("This takes one value."), entry.place, msg("Put quotes round the text."))
    return entry.word


def _whole(entry: Entry) -> int:
    if not (entry.word.isascii() and entry.word.isdigit() and len(entry.word) < 9):
        raise refusal(msg("This is not a whole number."), entry.node.place, msg("Correct it."))
    return int(entry.word)


def _day(entry: Entry) -> date:
    try:
        return date.fromisoformat(entry.word)
    except ValueError as error:
        raise refusal(
            msg("This is not a date."), entry.node.place, msg("Write it as 2024-12-31.")
        ) from error


def _action(entry: Entry) -> Action:
    if entry.word not in tuple(Action):
        fix = suggest(entry.word, Action)
        raise refusal(msg("'{name}' is not a decision.", name=entry.word), entry.node.place, fix)
    return Action(entry.word)


def _refuse_repeats(part: Entry, key: str, problems: Problems) -> None:
    seen = set()
    for written in (item.at(key) for item in part.items()):
        if written.word in seen:
            problems.add(
                msg("'{written}' is given twice.", written=written.word),
                written.place,
                msg("Delete one of them."),
            )
        seen.add(written.word)


def _data(thing: Any) -> Any:
    """Plain data. What is blank is left out, but for the job's particulars, to be filled in."""
    if hasattr(thing, "_fields"):
        keeps_blanks = isinstance(thing, review_record.Job)
        pairs = ((key, value) for key, value in thing._asdict().items() if key not in _UNWRITTEN)
        return {k: _data(v) for k, v in pairs if keeps_blanks or v or v == 0 or k == "value"}
    if isinstance(thing, tuple | list):
        return [_data(item) for item in thing]
    if isinstance(thing, dict):
        return {key: _data(value) for key, value in thing.items()}
    return str(thing) if isinstance(thing, str) else thing


def _amended(earlier: str, data: dict[str, Any]) -> Iterator[str]:
    before = {"format": FORMAT, **_data(parse_decisions(earlier, ""))}
    root = parse_yaml(earlier, "")
    assert isinstance(root, Mapping)
    lines = [f"{line}\n" for line in earlier.rstrip("\n").split("\n")]
    starts = [place.line - 1 for place in root.key_places.values()]
    added = [key for key in data if key not in root.entries and data[key] != before.get(key)]
    yield from lines[: starts[0]]
    for key, (start, end) in zip(root.entries, pairwise([*starts, len(lines)]), strict=True):
        if key in _LAST:
            yield from (f"{_dumped({name: data[name]})}\n" for name in added if name not in _LAST)
            added = [name for name in added if name in _LAST]
        old, new, block = before.get(key), data.get(key), lines[start:end]
        if old == new:
            yield from block
        elif old and isinstance(new, list) and new[: len(old)] == old:
            yield "".join(block).rstrip("\n") + "\n"
            yield _dumped({key: new[len(old) :]}).partition("\n")[2] + "\n"
        else:
            comments = (line.lstrip() for line in block if line.lstrip().startswith("#"))
            yield from (*comments, _dumped({key: new}) + "\n" if new else "")
    yield from (f"\n{_dumped({key: data[key]})}" for key in added)


def _dumped(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=98)


class _Dumper(yaml.SafeDumper):
    """Indents lists under their key, and keeps a list of numbers on one line."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> Any:
        return super().represent_sequence(tag, sequence, not any(type(n) is dict for n in sequence))

    def ignore_aliases(self, data: Any) -> bool:
        return True
